//! The one error of all figures.

#[cfg(feature = "geometry")]
use orthohedra_geometry::projection::{ProjectionError, View};
use orthohedra_graph::{EdgeId, VertexId};

/// The most cells on a contact sheet.
pub(crate) const MAX_CELLS: usize = 2500;

/// Why a figure cannot be drawn.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PictureError {
    /// The polyhedron is invalid, or not of the class that the figure needs.
    #[cfg(feature = "geometry")]
    #[error(transparent)]
    Projection(#[from] ProjectionError),
    /// The cover was asked for in a view that hides some of it.
    #[cfg(feature = "geometry")]
    #[error("the cover shows only from a direction with three positive components, not from {0}")]
    CoverOutOfSight(View),
    /// There is not one point for each vertex.
    #[error("there are {points} points for {vertices} vertices")]
    PointCount {
        /// The number of points.
        points: usize,
        /// The number of vertices.
        vertices: usize,
    },
    /// The graph has no such vertex.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// The graph has no such edge.
    #[error("the graph has no edge {0}")]
    UnknownEdge(EdgeId),
    /// Following parents from this node of a tree never reaches a root.
    #[error("the parents of node {0} do not lead to a root")]
    NoRoot(usize),
    /// A contact sheet already has [`MAX_CELLS`](crate::ContactSheet::MAX_CELLS) cells.
    #[error("a contact sheet holds at most {} pictures", MAX_CELLS)]
    SheetFull,
    /// There is not one path of two or more points for each edge.
    #[error("there are {routes} paths for {edges} edges")]
    RouteCount {
        /// The number of paths before the first that is too short.
        routes: usize,
        /// The number of edges.
        edges: usize,
    },
}
