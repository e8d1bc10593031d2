#![doc = include_str!("../README.md")]

mod block_tree;
mod complex;
mod dual;
mod rooted;
mod separating;
mod sides;
mod triangulation;

#[doc(hidden)]
pub use block_tree::{Atom, NotAtoms};
pub use block_tree::{Block, BlockTree, Seam};
pub use complex::{Complex, NodeId, TriangleId};
pub use dual::{Dual, DualError};
pub use orthohedra_graph::{Axis, Graph, Lists, Rotation, Shade, VertexId};
pub use rooted::{RootError, Rooted};
pub use separating::{Parity, SeparatingTriangle};
pub use triangulation::{NotTriconnected, Triangulation};
