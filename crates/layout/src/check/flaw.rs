//! The flaws that the checkers report.

use orthohedra_graph::{EdgeId, VertexId};

/// The rule that a drawing breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LayoutFlaw {
    /// The numbers of vertices or edges differ from the graph's.
    #[error("the drawing does not have one place for each vertex and one route for each edge")]
    OtherGraph,
    /// A box is smaller than was asked for.
    #[error("the box of vertex {0} is too small")]
    SmallBox(VertexId),
    /// Two boxes are closer than the gap, or two points are the same.
    #[error("vertices {0} and {1} are too close")]
    CloseVertices(VertexId, VertexId),
    /// A route has no segment, an empty or slanted one, or two in a row along the same axis.
    #[error("the route of edge {0} does not alternate between horizontal and vertical segments")]
    NotOrthogonal(EdgeId),
    /// A route does not start or end where it should.
    #[error("the route of edge {0} does not end on the boundary of vertex {1}")]
    LooseEnd(EdgeId, VertexId),
    /// A route meets a vertex other than at its own two ends.
    #[error("the route of edge {0} touches vertex {1}")]
    TouchesVertex(EdgeId, VertexId),
    /// Two segments run side by side closer than [`LANE`](crate::LANE), or meet without crossing.
    #[error("the routes of edges {0} and {1} touch or run too close")]
    CloseRoutes(EdgeId, EdgeId),
    /// The drawing does not have the number of crossings that it states. A drawing with points must
    /// have none.
    #[error("the drawing has {found} crossings, not {claimed}")]
    WrongCrossings {
        /// What the checker counts.
        found: usize,
        /// What the drawing says.
        claimed: usize,
    },
    /// The edges leave a vertex in another clockwise order than in the embedding.
    #[error("the edges of vertex {0} are not in the order of the embedding")]
    WrongOrder(VertexId),
    /// The embedding's outer face is drawn as a bounded one.
    #[error("another face is outside than in the embedding")]
    WrongOuterFace,
    /// A vertex is not strictly inside its container.
    #[error("vertex {0} is not inside its container")]
    OutsideContainer(VertexId),
    /// A route runs along the border of a container, or touches a container that holds neither of its
    /// ends, or leaves one that holds both.
    #[error("the route of edge {0} meets the border of container {1}")]
    TouchesContainer(EdgeId, VertexId),
    /// A label is missing or too small, or was not asked for.
    #[error("the label of edge {0} is missing, too small or not asked for")]
    WrongLabel(EdgeId),
    /// A title is missing or too small, was not asked for, or is not inside its container.
    #[error("the title of container {0} is missing, too small, not asked for or outside it")]
    WrongTitle(VertexId),
    /// A label is further than 10 from its route.
    #[error("the label of edge {0} is far from its route")]
    DistantLabel(EdgeId),
    /// A label touches a box, a border, a title, another label or the route of another edge.
    #[error("the label of edge {0} touches something other than its own route")]
    CoveredLabel(EdgeId),
    /// A title touches a box, a border, another title or a route.
    #[error("the title of container {0} touches something")]
    CoveredTitle(VertexId),
}
