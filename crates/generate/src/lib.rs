#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod cubic;
mod edit;
mod family;
mod general;
mod maps;
mod named;
mod polyhedra;
mod sample;

pub use edit::{Edit, EditError};
pub use family::{Family, GenerateError, UnknownName};
pub use orthohedra_graph::{Graph, Rotation, VertexId};
pub use sample::Sample;
