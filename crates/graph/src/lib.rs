#![doc = include_str!("../README.md")]

mod axis;
mod bipartition;
mod blocks;
mod components;
mod graph;
mod id;
#[cfg(feature = "petgraph")]
mod interop;
mod lists;
mod rotation;
mod search;
mod table;

pub use axis::Axis;
pub use bipartition::{Bipartition, OddCycle, Shade};
pub use blocks::{BlockId, Blocks};
pub use components::{ComponentId, Components};
pub use graph::{Graph, GraphError, NotSimple};
#[doc(hidden)]
pub use id::Maybe;
pub use id::{DartId, EdgeId, FaceId, Id, VertexId};
pub use lists::Lists;
pub use rotation::{Rotation, RotationError};
pub use search::{BackEdge, Preorder, SearchForest};
pub use table::Table;
