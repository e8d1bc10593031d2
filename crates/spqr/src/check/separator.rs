//! Checking the evidence that a graph is not biconnected or not triconnected.

use alloc::vec;
use orthohedra_graph::toolkit::Connectivity;
use orthohedra_graph::{Graph, VertexId};

/// Why the given vertices are not a separator of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SeparatorFlaw {
    /// The graph does not have this vertex.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// The other vertices are still connected, or there are none.
    #[error("the graph stays connected without these vertices")]
    StaysConnected,
}

/// Checks that removing these vertices leaves two or more components. O((n + m) α(n) + k) time for
/// k vertices, O(n) space.
///
/// Pass an empty list for a disconnected graph, one vertex for a cut vertex, or two for a
/// separation pair.
///
/// ```
/// use orthohedra_spqr::{Graph, VertexId, check_separator};
///
/// let square = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// assert!(check_separator(&square, &[0, 2].map(VertexId::new)).is_ok());
/// assert!(check_separator(&square, &[0, 1].map(VertexId::new)).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`SeparatorFlaw::UnknownVertex`] if a vertex is not in the graph.
/// - [`SeparatorFlaw::StaysConnected`] if the remaining graph is connected or empty.
pub fn check_separator(graph: &Graph, separator: &[VertexId]) -> Result<(), SeparatorFlaw> {
    let mut stays = vec![true; graph.vertex_count()];
    for &vertex in separator {
        *stays.get_mut(vertex.index()).ok_or(SeparatorFlaw::UnknownVertex(vertex))? = false;
    }
    let rest = Connectivity::without(graph, |_, ends| ends.iter().any(|end| !stays[end.index()]));
    // Each removed vertex is left over as a component of its own.
    let removed_count = stays.iter().filter(|&&stays| !stays).count();
    (rest.count() >= removed_count + 2).then_some(()).ok_or(SeparatorFlaw::StaysConnected)
}

#[test]
fn a_separator_must_leave_two_components() {
    let path = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    let verdict = |vertices: [u32; 3]| check_separator(&path, &vertices.map(VertexId::new));
    assert_eq!(verdict([1, 1, 1]), Ok(()));
    assert_eq!(verdict([1, 2, 3]), Ok(()));
    assert_eq!(verdict([0, 0, 0]), Err(SeparatorFlaw::StaysConnected));
    assert_eq!(verdict([0, 1, 4]), Err(SeparatorFlaw::StaysConnected));
    assert_eq!(verdict([1, 5, 3]), Err(SeparatorFlaw::UnknownVertex(VertexId::new(5))));
}
