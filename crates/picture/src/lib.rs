#![doc = include_str!("../README.md")]

mod boxes;
mod color;
mod document;
mod error;
mod graph;
mod long_line;
mod number;
mod page;
#[cfg(feature = "png")]
mod png;
mod sheet;
mod subdivision;
#[doc(hidden)]
pub mod toolkit;
mod tree;

pub use boxes::{Arrowhead, BoxFigure, Stroke, Style};
pub use color::Color;
pub use document::Picture;
pub use error::PictureError;
pub use graph::GraphFigure;
pub use orthohedra_graph::{Axis, DartId, EdgeId, Graph, VertexId};
pub use sheet::ContactSheet;
pub use subdivision::SubdivisionFigure;
pub use tree::TreeFigure;
