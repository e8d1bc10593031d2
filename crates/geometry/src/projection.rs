//! Plane drawings of a polyhedron: its parallel projection with hidden surfaces removed, and two
//! drawings that only corner polyhedra have.
//!
//! ```
//! use orthohedra_geometry::projection::{Projection, View};
//! # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
//!
//! let view: View = "3,-2,1".parse()?;
//! let projection = Projection::new(&cube, view)?;
//! assert_eq!(projection.regions().len(), 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod clearest;
mod corner;
mod cover;
mod error;
mod hexagonal;
mod lattice;
mod outlines;
mod regions;
#[cfg(test)]
mod tests;
mod view;
mod visibility;

pub use cover::{CoverCurve, cover_curves};
pub use error::ProjectionError;
pub use hexagonal::HexagonalDrawing;
pub use regions::{Projection, Region};
pub use view::{FlatPoint, View, ViewError};
