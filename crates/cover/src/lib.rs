#![doc = include_str!("../README.md")]

mod check;
mod cover;
mod covers;
mod labeling;
mod reduction;
mod sweep;

pub use check::{CoverFlaw, check_cover, check_labeling};
pub use cover::Cover;
pub use covers::{Covers, covers};
pub use labeling::{Bend, Labeling};
pub use orthohedra_eulerian::{Axis, NodeId, Rooted, TriangleId};
pub use reduction::reduction;
pub use sweep::sweep;
