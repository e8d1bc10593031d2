//! Checking connected components.

use crate::toolkit::Connectivity;
use crate::{Components, EdgeId, Graph, VertexId};

/// Why the given sets of vertices are not the connected components of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum ComponentsFlaw {
    /// The number of component labels differs from the number of vertices.
    #[error("the components are of another graph")]
    OtherGraph,
    /// This edge joins two components.
    #[error("edge {0} joins two components")]
    Joined(EdgeId),
    /// No path joins this vertex to the representative of its component.
    #[error("no path joins vertex {0} to the representative of its component")]
    Unreachable(VertexId),
}

/// Checks that each component is connected, and that no edge leaves one. O((n + m) α(n)) time,
/// O(n) space.
///
/// ```
/// use orthohedra_graph::{Components, Graph, check_components};
///
/// let graph = Graph::from_edges([(0, 1), (2, 3)])?;
/// assert!(check_components(&graph, &Components::from_labels([5, 5, 9, 9])).is_ok());
/// assert!(check_components(&graph, &Components::from_labels([5, 5, 5, 5])).is_err());
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// # Errors
/// - [`ComponentsFlaw::OtherGraph`] if the number of labels is not the number of vertices.
/// - [`ComponentsFlaw::Joined`] if an edge joins two of the components.
/// - [`ComponentsFlaw::Unreachable`] if one of the components is not connected.
pub fn check_components(graph: &Graph, components: &Components) -> Result<(), ComponentsFlaw> {
    if components.labels().len() != graph.vertex_count() {
        return Err(ComponentsFlaw::OtherGraph);
    }
    let of = |vertex| components.component(vertex);
    if let Some((edge, _)) = graph.edges().find(|&(_, [u, v])| of(u) != of(v)) {
        return Err(ComponentsFlaw::Joined(edge));
    }
    let paths = Connectivity::without(graph, |_, _| false);
    let representative = |vertex| components.representatives()[of(vertex).index()];
    let stray = graph.vertices().find(|&vertex| !paths.joins(vertex, representative(vertex)));
    stray.map_or(Ok(()), |vertex| Err(ComponentsFlaw::Unreachable(vertex)))
}
