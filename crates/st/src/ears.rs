//! Open ear decomposition: building a biconnected graph from one edge, by repeatedly adding a path
//! between two existing vertices.
//!
//! This is Schmidt's chain decomposition. It processes the back edges of a depth-first search in
//! the preorder of their ancestor endpoints. Each back edge starts a chain, which follows that edge
//! down and then climbs the tree until it meets a visited vertex. In a biconnected graph, only the
//! first chain is a cycle.
//!
//! | Schmidt | here |
//! |---|---|
//! | the first chain | the first two ears, as its tree edge at the root is split off |
//! | any later chain | an ear |
//! | visited | `is_old` |

use crate::obstacle::{Obstacle, biconnected_lowpoints, refuse_loops};
use crate::permutation::directions;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{
    Dart, DartId, Graph, IdMap, Lists, PartsError, Preorder, SearchForest, Table, Translate,
};

define_id! {
    /// The id of an ear. Ears are numbered from 0.
    pub struct EarId;
}

/// An open ear decomposition: a partition of the edges into m − n + 2 paths, called *ears*.
///
/// The first ear is a single edge. Each later ear joins two different vertices of earlier ears, and
/// all its inner vertices are new. So the first two ears form a cycle.
///
/// ```
/// use orthohedra_st::{EarDecomposition, Graph, check_ear_decomposition};
///
/// // A square with a diagonal.
/// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)])?;
/// let decomposition = EarDecomposition::new(&graph)?;
/// check_ear_decomposition(&graph, &decomposition)?;
/// assert_eq!(decomposition.ear_count(), 3);
/// for darts in decomposition.ears() {
///     let heads: Vec<_> = darts.iter().map(|&dart| graph.head(dart).get()).collect();
///     println!("from {} through {heads:?}", graph.tail(darts[0]));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "chain decomposition", alias = "open ear decomposition")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct EarDecomposition {
    pub(crate) ears: Lists<EarId, DartId>,
}

impl EarDecomposition {
    /// Finds an open ear decomposition of a biconnected graph without loops. O(n + m) time and
    /// space.
    ///
    /// The method is Schmidt's chain decomposition. Each ear follows a back edge down, and then
    /// climbs the depth-first tree until it meets an earlier ear.
    ///
    /// # Errors
    /// An [`Obstacle`] if the graph has fewer than two vertices, is disconnected, or has a cut
    /// vertex or a loop. [`check_obstacle`](crate::check_obstacle) verifies it.
    pub fn new(graph: &Graph) -> Result<Self, Obstacle> {
        let forest = SearchForest::new(graph);
        biconnected_lowpoints(&forest)?;
        refuse_loops(graph)?;
        let downward = forest.back_edges().iter().flat_map(|(at, edges)| {
            edges.iter().map(move |edge| (edge.ancestor, (edge.dart.twin(), at)))
        });
        let downward = Lists::grouped(graph.vertex_count(), downward);
        let mut ears = Lists::with_capacity(downward.items().len() + 1, graph.edge_count());
        let mut is_old = Table::<Preorder, _>::filled(graph.vertex_count(), false);
        is_old.values_mut()[..2].fill(true);
        ears.push(forest.tree_dart(Preorder::new(1)));
        for &(dart, mut at) in downward.items() {
            ears.push_item(dart);
            while !core::mem::replace(&mut is_old[at], true)
                && let Some((parent, down)) = forest.parent(at).zip(forest.tree_dart(at))
            {
                ears.push_item(down.twin());
                at = parent;
            }
            ears.close();
        }
        Ok(Self { ears })
    }

    /// Wraps a decomposition from another source, so that
    /// [`check_ear_decomposition`](crate::check_ear_decomposition) can verify it. Each ear is given
    /// as the darts along it. If your decomposition starts with a cycle, split one edge off that
    /// cycle to be the first ear. O(m) time and space.
    ///
    /// # Errors
    /// - [`PartsError::Malformed`] if the first ear is not a single edge, or if an ear is empty.
    /// - [`PartsError::UnknownEdge`] or [`PartsError::RepeatedEdge`] if the ears do not use each of
    ///   the edges `0..m` exactly once, where m is the total number of darts given.
    pub fn from_ears(
        ears: impl IntoIterator<Item = impl IntoIterator<Item = DartId>>,
    ) -> Result<Self, PartsError> {
        let ears: Lists<EarId, DartId> = ears.into_iter().collect();
        if !matches!(ears.slices().next(), Some([_])) {
            return Err(PartsError::Malformed("the first ear must be a single edge"));
        }
        if ears.slices().any(<[_]>::is_empty) {
            return Err(PartsError::Malformed("an ear needs an edge"));
        }
        directions(ears.items().len(), ears.items().iter().copied())?;
        Ok(Self { ears })
    }

    /// The number of ears.
    pub fn ear_count(&self) -> usize {
        self.ears.len()
    }

    /// The darts along one ear. O(1).
    ///
    /// # Panics
    /// If there is no such ear.
    pub fn ear(&self, ear: EarId) -> &[DartId] {
        &self.ears[ear]
    }

    /// The darts along each ear, from the first ear to the last.
    pub fn ears(&self) -> impl DoubleEndedIterator<Item = &[DartId]> + ExactSizeIterator + Clone {
        self.ears.slices()
    }
}

/// A decomposition translates to the darts along each ear.
impl Translate for EarDecomposition {
    type Output<V, E> = Vec<Vec<Dart<V, E>>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(&self.ears)
    }
}
