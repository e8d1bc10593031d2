#![doc = include_str!("../README.md")]

mod check;
mod flaw;
mod outline;
mod polyhedron;
pub mod projection;
mod skeleton;
mod surface;
mod triangulate;
mod xyz;

pub use check::{Verdict, check_polyhedron};
pub use flaw::PolyhedronFlaw;
pub use orthohedra_graph::{Axis, EdgeId, FaceId, Graph, Lists, Rotation, VertexId};
pub use polyhedron::{Class, Point, Polyhedron, PolyhedronError};
pub use skeleton::{SkeletonFlaw, check_skeleton, skeleton};
pub use triangulate::triangulate;
pub use xyz::{XyzError, to_xyz};
