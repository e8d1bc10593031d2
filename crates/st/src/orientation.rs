//! Directing the edges without a cycle, so that all paths lead from s to t.

use crate::obstacle::{Obstacle, refuse_loops};
use crate::{Dag, DirectedCycle, StNumbering};
use orthohedra_graph::{DartId, EdgeId, Graph, Table, VertexId};

/// An acyclic orientation in which every vertex but the source has an arc in, and every vertex but
/// the sink has an arc out. Two vertices without an edge count as one too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BipolarOrientation {
    source: VertexId,
    sink: VertexId,
    arcs: Graph,
    is_forward: Table<EdgeId, bool>,
}

impl BipolarOrientation {
    /// Orients a graph without loops that is biconnected once an edge from `source` to `sink` is
    /// added, whether or not it has one. O(n + m) time and space.
    pub fn new(graph: &Graph, source: VertexId, sink: VertexId) -> Result<Self, Obstacle> {
        let numbering = StNumbering::new(graph, source, sink)?;
        refuse_loops(graph)?;
        let rises = |&[u, v]: &[VertexId; 2]| numbering.number(u) < numbering.number(v);
        let is_forward: Table<_, _> = graph.all_ends().iter().map(rises).collect();
        let arcs =
            graph.edges().map(|(edge, [u, v])| if is_forward[edge] { [u, v] } else { [v, u] });
        let arcs = Graph::from_ends(graph.vertex_count(), arcs.collect())
            .expect("turning edges around keeps a graph valid");
        Ok(Self { source, sink, arcs, is_forward })
    }

    /// The vertex with no arc in.
    pub fn source(&self) -> VertexId {
        self.source
    }

    /// The vertex with no arc out.
    pub fn sink(&self) -> VertexId {
        self.sink
    }

    /// The dart of the input that runs along an edge toward the sink. O(1).
    #[inline]
    pub fn dart(&self, edge: EdgeId) -> DartId {
        if self.is_forward[edge] { edge.forward() } else { edge.backward() }
    }

    /// The graph with the same ids, and each edge's tail as its first end, as [`Dag`] reads it.
    pub fn arcs(&self) -> &Graph {
        &self.arcs
    }
}

/// Why an orientation is not a bipolar orientation of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BipolarOrientationFlaw {
    /// It belongs to a graph with other vertices or edges.
    #[error("the orientation is of another graph")]
    OtherGraph,
    /// It is not acyclic.
    #[error(transparent)]
    Cycle(#[from] DirectedCycle),
    /// An arc enters the source or leaves the sink.
    #[error("edge {0} enters the source or leaves the sink")]
    Backward(EdgeId),
    /// A third vertex lacks an arc in or an arc out.
    #[error("vertex {0} is a second source or sink")]
    ThirdPole(VertexId),
}

/// Checks an orientation against the definition. O(n + m) time and space.
pub fn check_bipolar_orientation(
    graph: &Graph,
    orientation: &BipolarOrientation,
) -> Result<(), BipolarOrientationFlaw> {
    let &BipolarOrientation { source, sink, ref arcs, .. } = orientation;
    let n = graph.vertex_count();
    let follows_dart = |(edge, ends)| {
        let dart = orientation.dart(edge);
        ends == [graph.tail(dart), graph.head(dart)]
    };
    let is_same_size = (arcs.vertex_count(), arcs.edge_count()) == (n, graph.edge_count());
    if !is_same_size || !arcs.edges().all(follows_dart) {
        return Err(BipolarOrientationFlaw::OtherGraph);
    }
    Dag::new(arcs)?;
    let (mut is_entered, mut is_left) = (Table::filled(n, false), Table::filled(n, false));
    for (edge, [tail, head]) in arcs.edges() {
        if head == source || tail == sink {
            return Err(BipolarOrientationFlaw::Backward(edge));
        }
        (is_left[tail], is_entered[head]) = (true, true);
    }
    let mut others = graph.vertices().filter(|&vertex| vertex != source && vertex != sink);
    let pole = others.find(|&vertex| !is_entered[vertex] || !is_left[vertex]);
    pole.map_or(Ok(()), |vertex| Err(BipolarOrientationFlaw::ThirdPole(vertex)))
}

#[test]
fn the_checker_rejects_each_flaw() {
    use BipolarOrientationFlaw::*;
    let check = |edges: &[(u32, u32)]| {
        let arcs = Graph::from_edges(edges.iter().copied()).unwrap();
        let (source, sink) = (VertexId::new(0), VertexId::new(1));
        let is_forward = Table::filled(edges.len(), true);
        check_bipolar_orientation(
            &arcs.clone(),
            &BipolarOrientation { source, sink, arcs, is_forward },
        )
    };
    assert_eq!(check(&[(0, 2), (2, 3), (3, 1)]), Ok(()));
    assert!(matches!(check(&[(0, 2), (2, 3), (3, 2), (3, 1)]), Err(Cycle(_))));
    assert_eq!(check(&[(0, 1), (2, 0)]), Err(Backward(EdgeId::new(1))));
    assert_eq!(check(&[(0, 1), (1, 2)]), Err(Backward(EdgeId::new(1))));
    assert_eq!(check(&[(0, 1), (0, 2)]), Err(ThirdPole(VertexId::new(2))));
    assert_eq!(check(&[(0, 1), (2, 1)]), Err(ThirdPole(VertexId::new(2))));
}
