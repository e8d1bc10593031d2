//! Bipolar orientation: directing the edges acyclically, so that s is the only source and t the
//! only sink.
//!
//! Each edge is directed from its endpoint with the lower st-number to the one with the higher.

use crate::StNumbering;
use crate::obstacle::{Obstacle, refuse_loops};
use alloc::vec::Vec;
use orthohedra_graph::{Dart, DartId, EdgeId, Graph, IdMap, Table, Translate, VertexId};

/// A bipolar orientation, or st-orientation. It is acyclic, every vertex except the source has an
/// incoming arc, and every vertex except the sink has an outgoing arc. A source and a sink with no
/// edges and no other vertices also count as a bipolar orientation.
///
/// ```
/// use orthohedra_st::{BipolarOrientation, IdMap};
///
/// let ids = IdMap::from_edges([("t", "a"), ("a", "s"), ("s", "t")])?;
/// let [s, t] = ["s", "t"].map(|name| ids.vertex(name).unwrap());
/// let arcs = ids.translate(BipolarOrientation::new(ids.graph(), s, t)?);
/// assert!(arcs.iter().map(|arc| (arc.tail, arc.head)).eq([("a", "t"), ("s", "a"), ("s", "t")]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "st-orientation", alias = "st-graph")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct BipolarOrientation {
    source: VertexId,
    sink: VertexId,
    arcs: Graph,
    is_forward: Table<EdgeId, bool>,
}

impl BipolarOrientation {
    /// Finds a bipolar orientation from `source` to `sink`. O(n + m) time and space.
    ///
    /// The graph must have no loops, and must be biconnected once an edge from `source` to `sink`
    /// is added. It need not contain that edge itself.
    ///
    /// # Errors
    /// Any [`Obstacle`] that [`StNumbering::new`] returns, or [`Obstacle::Loop`] if the graph has a
    /// loop. [`check_obstacle`](crate::check_obstacle) verifies it.
    pub fn new(graph: &Graph, source: VertexId, sink: VertexId) -> Result<Self, Obstacle> {
        let numbering = StNumbering::new(graph, source, sink)?;
        refuse_loops(graph)?;
        let rises = |&[u, v]: &[VertexId; 2]| numbering.number(u) < numbering.number(v);
        Ok(Self::unchecked(graph, [source, sink], graph.all_ends().iter().map(rises).collect()))
    }

    #[inline]
    pub(crate) fn unchecked(
        graph: &Graph,
        [source, sink]: [VertexId; 2],
        is_forward: Table<EdgeId, bool>,
    ) -> Self {
        let arcs =
            graph.edges().map(|(edge, [u, v])| if is_forward[edge] { [u, v] } else { [v, u] });
        let arcs = Graph::from_ends(graph.vertex_count(), arcs.collect())
            .expect("turning edges around keeps a graph valid");
        Self { source, sink, arcs, is_forward }
    }

    /// The source, which has no incoming arc.
    pub fn source(&self) -> VertexId {
        self.source
    }

    /// The sink, which has no outgoing arc.
    pub fn sink(&self) -> VertexId {
        self.sink
    }

    /// The dart of the input that runs along this edge in the direction of the orientation. O(1).
    ///
    /// # Panics
    /// If the graph does not have the edge.
    #[inline]
    pub fn dart(&self, edge: EdgeId) -> DartId {
        if self.is_forward[edge] { edge.forward() } else { edge.backward() }
    }

    /// The [`dart`](Self::dart) of each edge.
    pub fn darts(&self) -> impl DoubleEndedIterator<Item = DartId> + ExactSizeIterator + Clone {
        self.is_forward.ids().map(|edge| self.dart(edge))
    }

    /// The oriented graph. It has the same ids as the input, and the first endpoint of each edge is
    /// its tail, which is the form that [`Dag`](crate::Dag) reads.
    pub fn arcs(&self) -> &Graph {
        &self.arcs
    }
}

/// An orientation translates to the directed arc of each edge.
impl Translate for BipolarOrientation {
    type Output<V, E> = Vec<Dart<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.darts())
    }
}
