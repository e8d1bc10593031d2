//! Orthogonal drawings: as pictures, and as files for other programs.

mod dot;
mod drawing;
mod figure;
mod frame;
mod graphml;
mod style;

pub use figure::BoxFigure;
pub use style::{Arrowhead, Stroke, Style};
