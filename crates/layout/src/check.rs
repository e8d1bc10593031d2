//! The checkers. They judge by geometry alone, and share no code with the algorithms.

mod boxes;
mod diagram;
mod flaw;
mod points;
mod sweep;

pub use boxes::check_layout;
pub use diagram::check_diagram;
pub use flaw::LayoutFlaw;
pub use points::check_grid_drawing;
