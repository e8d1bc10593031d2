#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(test)]
extern crate std;

mod check;
mod class;
mod convexity;
mod flaw;
mod keyed;
mod outline;
mod polyhedron;
pub mod projection;
mod skeleton;
mod surface;
mod triangulate;
mod xyz;

pub use check::{Verdict, check_polyhedron};
pub use class::{Class, ParseClassError};
pub use convexity::{Convexity, ConvexityFlaw, check_convexity, convexity_of};
pub use flaw::PolyhedronFlaw;
pub use keyed::KeyedPolyhedron;
pub use orthohedra_graph::{
    Axis, EdgeId, FaceId, Graph, IdMap, Lists, Rotation, Translate, VertexId,
};
pub use polyhedron::{Point, Polyhedron, PolyhedronError};
pub use skeleton::{SkeletonFlaw, check_skeleton, skeleton};
pub use triangulate::triangulate;
pub use xyz::{XyzError, to_xyz};
