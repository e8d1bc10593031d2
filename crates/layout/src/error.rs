//! Why there is no drawing.

use crate::diagram::Diagram;
use crate::limits::{MAX_EDGES, MAX_VERTICES};
use core::fmt;
use orthohedra_graph::VertexId;

/// Why there is no drawing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LayoutError {
    /// No drawing was found within [`Options::max_crossings`](crate::Options::max_crossings).
    ///
    /// If `at_least` is above `limit`, there is no such drawing. Otherwise there may be one that the
    /// heuristic did not find.
    #[error(fmt = describe_too_dense)]
    TooDense {
        /// A proven lower bound on the number of crossings in any drawing of the graph.
        at_least: u64,
        /// The limit on crossings.
        limit: usize,
    },
    /// A coordinate would be above `i32::MAX`, or a component would have more than about 2²⁶
    /// segments.
    #[error("the drawing is too large for 32-bit numbers")]
    TooLarge,
    /// This vertex has more than four edges, but an edge can leave a point in only four directions.
    #[error("vertex {0} has more than four edges, so it cannot be drawn as a point")]
    DegreeAboveFour(VertexId),
    /// [`fewest_bends`](crate::fewest_bends) needs a connected graph.
    #[error("the graph is not connected")]
    NotConnected,
    /// The caller's `watch` asked to stop.
    #[error("the work was stopped")]
    Stopped,
    /// The graph has this many vertices, which is more than [`MAX_VERTICES`].
    #[error("the graph has {0} vertices, and a layout takes at most {MAX_VERTICES}")]
    TooManyVertices(usize),
    /// The graph has this many edges, which is more than [`MAX_EDGES`].
    #[error("the graph has {0} edges, and a layout takes at most {MAX_EDGES}")]
    TooManyEdges(usize),
    /// This container of a [`Diagram`] is its own parent, or the parent of a container around it.
    #[error("container {0} lies inside itself, because the containers are nested in a circle")]
    NestingCycle(VertexId),
    /// This vertex of a [`Diagram`] lies inside more than [`Diagram::MAX_DEPTH`] containers.
    #[error("vertex {0} lies inside more than {limit} nested containers", limit = Diagram::MAX_DEPTH)]
    NestingTooDeep(VertexId),
    /// The boxes of a [`Diagram`] that edges hold together would need a grid of more than 2²⁴ cells to be
    /// placed, or of more than 2²⁵ to be routed. That takes some hundred thousand boxes.
    #[error(
        "the diagram has too many connected boxes to be drawn with containers, labels or a direction"
    )]
    DiagramTooLarge,
}

fn describe_too_dense(at_least: &u64, limit: &usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if *at_least > *limit as u64 {
        write!(f, "the drawing would have at least {at_least} crossings, and the limit is {limit}")
    } else {
        write!(f, "no drawing was found within the limit of {limit} crossings")
    }
}
