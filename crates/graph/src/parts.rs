//! The error for an answer that is constructed from its parts, or deserialized.

use crate::{EdgeId, VertexId};

/// Why the given parts do not form a value of the requested type.
///
/// A constructor such as `from_parts` validates only the invariants of the type itself. To learn
/// whether the value is a correct answer for a graph, call the type's checker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum PartsError {
    /// This vertex is out of range.
    #[error("there is no vertex {0}")]
    UnknownVertex(VertexId),
    /// This vertex is listed more than once.
    #[error("vertex {0} is listed twice")]
    RepeatedVertex(VertexId),
    /// This vertex must be listed, but is not.
    #[error("vertex {0} is not listed")]
    MissingVertex(VertexId),
    /// This edge is out of range.
    #[error("there is no edge {0}")]
    UnknownEdge(EdgeId),
    /// This edge is listed more than once.
    #[error("edge {0} is listed twice")]
    RepeatedEdge(EdgeId),
    /// This edge must be listed, but is not.
    #[error("edge {0} is not listed")]
    MissingEdge(EdgeId),
    /// The parts break the rule that the message states. The message is meant for people, and may
    /// change between releases.
    #[error("{0}")]
    Malformed(&'static str),
}

/// Sorts a copy, because a table as long as the highest id could be huge.
pub(crate) fn refuse_repeats(vertices: &[VertexId]) -> Result<(), PartsError> {
    let mut sorted = vertices.to_vec();
    sorted.sort_unstable();
    let repeat = sorted.windows(2).find(|pair| pair[0] == pair[1]);
    repeat.map_or(Ok(()), |pair| Err(PartsError::RepeatedVertex(pair[0])))
}
