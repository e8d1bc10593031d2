//! The errors of the algorithms. The checkers report flaws of their own types.

use orthohedra_graph::{EdgeId, Graph, VertexId};

/// The most vertices that a graph may have if its edges are tested one by one. The limit keeps all
/// internal ids within 32 bits.
pub const MAX_VERTICES: usize = 1 << 26;

/// Why there is no answer. Rows and columns are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanarizeError {
    /// There are more than [`MAX_VERTICES`] vertices.
    #[error("the graph has more than {MAX_VERTICES} vertices")]
    TooManyVertices,
    /// There would be more than [`Graph::MAX_EDGES`] edges.
    #[error("the graph would have more than {} edges", Graph::MAX_EDGES)]
    TooManyEdges,
    /// The planarization would be larger than a [`Graph`] can be, or would have more crossings than
    /// [`Options::max_crossings`](crate::Options::max_crossings) allows.
    #[error("the drawing would have too many crossings")]
    TooManyCrossings,
    /// The graph does not have this vertex.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// An order names an edge that the graph does not have.
    #[error("the order has edge {0}, but the graph does not")]
    UnknownEdge(EdgeId),
    /// An order names this edge twice.
    #[error("the order has edge {0} twice")]
    RepeatedEdge(EdgeId),
    /// An order leaves this edge out.
    #[error("the order lacks edge {0}")]
    MissingEdge(EdgeId),
    /// There are fewer weights than edges, and this is the first edge without one.
    #[error("edge {0} has no weight")]
    MissingWeight(EdgeId),
    /// There are more weights than edges.
    #[error("there are {weights} weights for {edges} edges")]
    TooManyWeights {
        /// The number of weights.
        weights: usize,
        /// The number of edges.
        edges: usize,
    },
    /// The weight of this edge is NaN.
    #[error("the weight of edge {0} is NaN")]
    NanWeight(EdgeId),
    /// A row of a matrix does not have as many entries as there are rows.
    #[error("the matrix is not square: it has {rows} rows, but row {row} has {entries} entries")]
    NotSquare {
        /// The number of rows.
        rows: usize,
        /// The first row of another length.
        row: usize,
        /// Its length.
        entries: usize,
    },
    /// An entry of a matrix is NaN, and not on the diagonal.
    #[error("the entry in row {row}, column {column} is NaN")]
    NanEntry {
        /// Its row.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// An entry differs from its mirror image by more than the rounding that
    /// [`Similarities`](crate::Similarities) allows.
    #[error(
        "the matrix is not symmetric: entries ({row}, {column}) and ({column}, {row}) differ \
         by more than rounding; to use their mean, average the matrix with its transpose"
    )]
    NotSymmetric {
        /// The row of the entry above the diagonal.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// The caller's `watch` asked to stop.
    #[error("the work was stopped")]
    Stopped,
}
