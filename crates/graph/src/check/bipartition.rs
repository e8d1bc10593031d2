//! Checking a two-colouring, and an odd cycle.

use crate::{Bipartition, EdgeId, Graph, OddCycle, Table, VertexId};

/// Why a colouring is not a bipartition of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum BipartitionFlaw {
    /// The number of shades differs from the number of vertices.
    #[error("the shades are of another graph")]
    OtherGraph,
    /// Both endpoints of this edge have the same shade.
    #[error("both ends of edge {0} have the same shade")]
    SameShade(EdgeId),
}

/// Checks that the endpoints of every edge have different shades. O(m) time, O(1) space.
///
/// ```
/// use orthohedra_graph::{Bipartition, BipartitionFlaw, EdgeId, Graph, Shade, check_bipartition};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let claim = Bipartition::from_shades([Shade::Black, Shade::Red, Shade::Red]);
/// assert_eq!(check_bipartition(&path, &claim), Err(BipartitionFlaw::SameShade(EdgeId::new(1))));
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// # Errors
/// - [`BipartitionFlaw::OtherGraph`] if the number of shades is not the number of vertices.
/// - [`BipartitionFlaw::SameShade`] with the first edge whose endpoints have the same shade.
pub fn check_bipartition(graph: &Graph, sides: &Bipartition) -> Result<(), BipartitionFlaw> {
    if sides.shades().len() != graph.vertex_count() {
        return Err(BipartitionFlaw::OtherGraph);
    }
    let clash = graph.edges().find(|&(_, [u, v])| sides.shade(u) == sides.shade(v));
    clash.map_or(Ok(()), |(edge, _)| Err(BipartitionFlaw::SameShade(edge)))
}

/// Why a list of vertices is not an odd cycle of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum OddCycleFlaw {
    /// The number of vertices is even.
    #[error("the cycle has even length")]
    EvenLength,
    /// This vertex is not in the graph, or is listed twice.
    #[error("vertex {0} does not lie once in the graph and once on the cycle")]
    Vertex(VertexId),
    /// These two vertices are consecutive on the cycle, but are not adjacent in the graph.
    #[error("no edge joins vertices {} and {}", .0[0], .0[1])]
    MissingEdge([VertexId; 2]),
}

/// Checks that a cycle is odd and lies in the graph. O(n + m) time, O(n) space.
///
/// ```
/// use orthohedra_graph::{Graph, OddCycle, VertexId, check_odd_cycle};
///
/// let claim = OddCycle::from_vertices([0, 1, 2].map(VertexId::new))?;
/// assert!(check_odd_cycle(&Graph::from_edges([(0, 1), (1, 2), (0, 2)])?, &claim).is_ok());
/// assert!(check_odd_cycle(&Graph::from_edges([(0, 1), (1, 2)])?, &claim).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`OddCycleFlaw`] found: an even length, an unknown or repeated vertex, or a missing
/// edge.
pub fn check_odd_cycle(graph: &Graph, cycle: &OddCycle) -> Result<(), OddCycleFlaw> {
    let vertices = cycle.vertices();
    if vertices.len().is_multiple_of(2) {
        return Err(OddCycleFlaw::EvenLength);
    }
    let steps = || vertices.iter().copied().zip(vertices.iter().copied().cycle().skip(1));
    // For each vertex of the cycle its successor, until an edge between them is seen.
    let mut awaited = Table::filled(graph.vertex_count(), None);
    for (vertex, next) in steps() {
        if !graph.has_vertex(vertex) || awaited[vertex].replace(next).is_some() {
            return Err(OddCycleFlaw::Vertex(vertex));
        }
    }
    for dart in graph.darts() {
        awaited[graph.tail(dart)].take_if(|next| *next == graph.head(dart));
    }
    let gap = steps().find(|&(vertex, _)| awaited[vertex].is_some());
    gap.map_or(Ok(()), |step| Err(OddCycleFlaw::MissingEdge(step.into())))
}
