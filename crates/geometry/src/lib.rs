#![doc = include_str!("../README.md")]

pub mod planes;
mod polyhedron;
pub mod projection;

pub use orthohedra_graph::{Axis, FaceId, Lists, VertexId};
pub use polyhedron::{Class, Point, Polyhedron, PolyhedronError};
