//! Building a biconnected graph from one edge, by adding paths between vertices it already has.

use crate::obstacle::{Obstacle, biconnected_lowpoints, refuse_loops};
use orthohedra_graph::{
    DartId, EdgeId, Graph, Lists, Preorder, SearchForest, Table, VertexId, define_id,
};

define_id! {
    /// An ear, counted from 0.
    pub struct EarId;
}

/// An open ear decomposition: a partition of the edges into m − n + 2 paths.
///
/// The first is a single edge. Each later one joins two different vertices of earlier ears, and
/// passes only through new vertices. So the first two make a cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EarDecomposition {
    ears: Lists<EarId, DartId>,
}

impl EarDecomposition {
    /// Decomposes a biconnected graph without loops. O(n + m) time and space.
    ///
    /// This is Schmidt's chain decomposition: an ear goes down a back edge, and then up the tree
    /// until it meets an earlier ear.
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
            while !std::mem::replace(&mut is_old[at], true)
                && let Some((parent, down)) = forest.parent(at).zip(forest.tree_dart(at))
            {
                ears.push_item(down.twin());
                at = parent;
            }
            ears.close();
        }
        Ok(Self { ears })
    }

    /// The number of ears.
    pub fn ear_count(&self) -> usize {
        self.ears.len()
    }

    /// The darts along one ear. O(1).
    pub fn ear(&self, ear: EarId) -> &[DartId] {
        &self.ears[ear]
    }

    /// The darts along each ear, from the first ear to the last.
    pub fn ears(&self) -> impl DoubleEndedIterator<Item = &[DartId]> + ExactSizeIterator + Clone {
        self.ears.iter().map(|(_, darts)| darts)
    }
}

/// Why some paths are not an open ear decomposition of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EarDecompositionFlaw {
    /// This edge is missing, is used twice, or is not in the graph.
    #[error("edge {0} does not lie once in the graph and once in an ear")]
    Edge(EdgeId),
    /// This vertex lies on no ear.
    #[error("vertex {0} lies on no ear")]
    MissingVertex(VertexId),
    /// The ear is empty, its darts do not follow each other, or it passes through an old vertex.
    #[error("ear {0} is not a path through new vertices")]
    NotAPath(EarId),
    /// The ends of the ear are equal, or one of them is new.
    #[error("ear {0} does not join two different vertices of earlier ears")]
    NotOpen(EarId),
}

/// Checks a decomposition against the definition. O(n + m) time and space.
pub fn check_ear_decomposition(
    graph: &Graph,
    decomposition: &EarDecomposition,
) -> Result<(), EarDecompositionFlaw> {
    use EarDecompositionFlaw::*;
    let mut is_used = Table::filled(graph.edge_count(), false);
    for edge in decomposition.ears.items().iter().map(|dart| dart.edge()) {
        if !graph.has_edge(edge) || std::mem::replace(&mut is_used[edge], true) {
            return Err(Edge(edge));
        }
    }
    if let Some(edge) = is_used.ids().find(|&edge| !is_used[edge]) {
        return Err(Edge(edge));
    }
    let mut is_old = Table::filled(graph.vertex_count(), false);
    if let Some(&first) = decomposition.ears.items().first() {
        (is_old[graph.tail(first)], is_old[graph.head(first)]) = (true, true);
    }
    for (ear, darts) in decomposition.ears.iter() {
        let (&first, &last) = darts.first().zip(darts.last()).ok_or(NotAPath(ear))?;
        let (start, end) = (graph.tail(first), graph.head(last));
        if start == end || !is_old[start] || !is_old[end] {
            return Err(NotOpen(ear));
        }
        for step in darts.windows(2) {
            let vertex = graph.head(step[0]);
            if vertex != graph.tail(step[1]) || std::mem::replace(&mut is_old[vertex], true) {
                return Err(NotAPath(ear));
            }
        }
    }
    is_old.ids().find(|&vertex| !is_old[vertex]).map_or(Ok(()), |vertex| Err(MissingVertex(vertex)))
}

#[test]
fn the_checker_rejects_each_flaw() {
    use EarDecompositionFlaw::*;
    let edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0)];
    let check = |vertex_count, ears: &[&[u32]]| {
        let ears = ears.iter().map(|ear| ear.iter().map(|&edge| EdgeId::new(edge).forward()));
        let graph = Graph::new(vertex_count, edges).unwrap();
        check_ear_decomposition(&graph, &EarDecomposition { ears: ears.collect() })
    };
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4]]), Ok(()));
    assert_eq!(check(5, &[&[0], &[1, 2], &[3, 4]]), Err(MissingVertex(VertexId::new(4))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3]]), Err(Edge(EdgeId::new(4))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4], &[2]]), Err(Edge(EdgeId::new(2))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4], &[9]]), Err(Edge(EdgeId::new(9))));
    assert_eq!(check(4, &[&[0], &[3, 4], &[1, 2]]), Err(NotOpen(EarId::new(1))));
    assert_eq!(check(4, &[&[0, 1, 2], &[3, 4]]), Err(NotOpen(EarId::new(0))));
    assert_eq!(check(4, &[&[0], &[1, 4], &[2, 3]]), Err(NotAPath(EarId::new(1))));
    assert_eq!(check(4, &[&[0], &[], &[1, 2], &[3, 4]]), Err(NotAPath(EarId::new(1))));
}
