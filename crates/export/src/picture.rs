//! Pictures of polyhedra as SVG and PNG, and an HTML page on which to turn one.
//!
//! A figure is a builder that collects what to show. Its `draw` method returns a [`Picture`], or
//! fails before any byte is written. The same figure gives the same bytes every time.
//!
//! The figures of graphs and trees are those of the crate `orthohedra-picture`.

mod hexagonal;
mod solid;
mod viewer;

pub use hexagonal::HexagonalFigure;
pub use orthohedra_geometry::Polyhedron;
pub use orthohedra_geometry::projection::{ProjectionError, View, ViewError};
pub use orthohedra_graph::{Axis, DartId, EdgeId, Graph, VertexId};
pub use orthohedra_picture::{
    Arrowhead, BoxFigure, Color, ContactSheet, GraphFigure, Picture, PictureError, Stroke, Style,
    SubdivisionFigure, TreeFigure,
};
pub use solid::SolidFigure;
pub use viewer::Viewer;

/// The fill of a face that is perpendicular to this axis. The top is lightest, as if lit from above.
pub(crate) fn face_color(axis: Axis) -> Color {
    Color::of_axis(axis).with_white([24, 14, 62][axis])
}
