//! Checking a bipolar orientation.

use crate::{BipolarOrientation, Dag, DirectedCycle};
use orthohedra_graph::{EdgeId, Graph, PartsError, Table, VertexId};

/// Why an orientation is not a bipolar orientation of a graph.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum BipolarOrientationFlaw {
    /// The orientation belongs to a graph with different vertices or edges.
    #[error("the orientation is of another graph")]
    OtherGraph,
    /// The orientation has a directed cycle.
    #[error(transparent)]
    Cycle(#[from] DirectedCycle),
    /// An arc enters the source or leaves the sink.
    #[error("edge {0} enters the source or leaves the sink")]
    Backward(EdgeId),
    /// A vertex other than the source and the sink has no incoming arc, or no outgoing arc.
    #[error("vertex {0} is a second source or sink")]
    ThirdPole(VertexId),
    /// The arguments of [`BipolarOrientation::from_darts`] are not two different vertices of the
    /// graph and one dart for each edge.
    #[error(transparent)]
    Parts(PartsError),
}

/// Checks a bipolar orientation against the definition. O(n + m) time and space.
///
/// ```
/// use orthohedra_st::{BipolarOrientation, Graph, VertexId, check_bipolar_orientation};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let orientation = BipolarOrientation::new(&path, VertexId::new(2), VertexId::new(0))?;
/// assert!(check_bipolar_orientation(&path, &orientation).is_ok());
/// assert!(check_bipolar_orientation(&Graph::from_edges([(0, 2), (1, 2)])?, &orientation).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`BipolarOrientationFlaw`] found: a different graph, a directed cycle, an arc into the
/// source or out of the sink, or a further source or sink.
pub fn check_bipolar_orientation(
    graph: &Graph,
    orientation: &BipolarOrientation,
) -> Result<(), BipolarOrientationFlaw> {
    let (source, sink, arcs) = (orientation.source(), orientation.sink(), orientation.arcs());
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
