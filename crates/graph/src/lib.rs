#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod adjacency;
mod axis;
mod bipartition;
mod blocks;
mod check;
mod components;
mod graph;
mod id;
mod id_map;
#[cfg(feature = "petgraph")]
mod interop;
mod lists;
mod pair;
mod parts;
mod rotation;
#[cfg(feature = "serde")]
mod saved;
mod search;
mod table;
pub mod toolkit;
mod translate;
mod workspace;

pub use adjacency::NotSimple;
pub use axis::Axis;
pub use bipartition::{Bipartition, OddCycle, Shade};
pub use blocks::{BlockId, Blocks};
pub use check::{
    BipartitionFlaw, BlocksFlaw, ComponentsFlaw, OddCycleFlaw, check_bipartition, check_blocks,
    check_components, check_odd_cycle,
};
pub use components::{ComponentId, Components};
pub use graph::{Graph, GraphError};
pub use id::{DartId, EdgeId, FaceId, Id, VertexId};
pub use id_map::IdMap;
pub use lists::{Lists, ListsIter};
pub use pair::Pair;
pub use parts::PartsError;
pub use rotation::{Rotation, RotationError};
pub use search::{BackEdge, Preorder, SearchForest};
pub use table::Table;
pub use translate::{Dart, Translate};
pub use workspace::Workspace;

// The path that `toolkit::Maybe` has in 0.1.0.
#[doc(hidden)]
pub use toolkit::Maybe;

// For the expansion of `define_id!` in crates that do not name serde themselves.
#[cfg(feature = "serde")]
#[doc(hidden)]
pub use serde as __serde;
