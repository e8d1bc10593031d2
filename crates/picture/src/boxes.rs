//! Orthogonal drawings: as pictures, and as files for other programs.

mod dot;
mod figure;
mod graphml;

pub use figure::BoxFigure;
