//! The second phase: the side by which each edge leaves its box, and its bends.
//!
//! This is the Kandinsky model, in which several darts may leave the same side of a box. One of
//! them leaves from the middle of the side. Each of the others *forks*, which means that its first
//! bend leads away from the middle dart. So no box has to stretch to meet its neighbours.
//!
//! A bridge constrains no face. So the [`angles`] are found separately for each 2-edge-connected
//! component (see [`pieces`]), in a [`search`] through its embeddings. The bridges then take the
//! [`sides`] that are still free.

mod angles;
mod chains;
mod flips;
mod model;
mod nesting;
mod pieces;
mod search;
mod sides;

pub(crate) use model::{Hand, Shape, Side};
pub(crate) use search::OuterFace;
pub(crate) use sides::{shape_of_points, shapes_of_boxes};
