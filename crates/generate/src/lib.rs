#![doc = include_str!("../README.md")]

mod cubic;
mod family;
mod general;
mod maps;
mod named;
mod polyhedra;
mod random;
mod sample;

pub use family::{Family, GenerateError, UnknownFamily};
pub use orthohedra_graph::{Graph, Rotation};
pub use sample::Sample;
