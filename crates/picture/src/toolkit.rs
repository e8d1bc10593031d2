//! The parts from which figures are built, here and in `orthohedra-export`.
//!
//! They are public only so that export can draw polyhedra, and they may change in any release.

pub mod canvas;
pub mod fit;
pub mod html;
pub mod labels;
pub mod text;
