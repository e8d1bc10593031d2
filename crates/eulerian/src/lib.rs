#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod bit_set;
mod block_tree;
mod check;
mod complex;
mod dual;
mod gluing;
mod rooted;
#[cfg(test)]
mod samples;
#[cfg(feature = "serde")]
mod saved;
mod screening;
mod separating;
mod sides;
mod survey;
mod triangulation;

pub use block_tree::{Atom, Block, BlockTree, NotAtoms, Seam};
pub use check::{
    TriangulationFlaw, check_block_tree, check_dual, check_obstacles, check_odd_roots,
    check_parity, check_separating_triangles, check_two_edge_cut,
};
pub use complex::{Complex, NodeId, TriangleId};
pub use dual::{Dual, DualError};
pub use orthohedra_graph::{Axis, Graph, IdMap, Lists, Rotation, Shade, Translate, VertexId};
pub use rooted::{RootError, Rooted};
pub use screening::screen_for_odd_root;
pub use separating::{Parity, SeparatingTriangle};
pub use triangulation::{NotTriconnected, Triangulation};
