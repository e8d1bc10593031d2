//! The third phase: coordinates for a shape.
//!
//! The [`grid`] gives an initial drawing, which is valid but wastes space. The [`ports`] fix where
//! each dart leaves its box. Boxes and segments that must move together share one of the coordinate
//! [`variables`], which are [`compact`]ed along x and y in turn. The [`search`] does that from
//! several initial drawings.

mod compact;
mod grid;
mod mesh;
mod ports;
mod routes;
mod search;
mod slide;
mod variables;

pub(crate) use ports::Margins;
pub(crate) use routes::{Figure, draw};
