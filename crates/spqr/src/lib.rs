#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(any(test, feature = "threads"))]
extern crate std;

mod assemble;
mod check;
#[cfg(feature = "embeddings")]
mod embeddings;
mod forest;
mod names;
mod node;
mod obstacle;
mod palm;
mod parts;
mod path_search;
mod rooting;
#[cfg(feature = "serde")]
mod saved;
mod separation;
mod skeleton;
mod store;
#[cfg(feature = "threads")]
mod threads;
mod translate;
mod tree;
mod triconnected;

pub use check::{SeparatorFlaw, SpqrFlaw, check_separator, check_spqr_forest, check_spqr_tree};
pub use forest::SpqrForest;
pub use names::{NodeId, NodeKind, SkeletonEdgeId};
pub use node::{Node, SkeletonEdge};
pub use obstacle::{NotBiconnected, NotTriconnected};
pub use parts::EdgePart;
pub use rooting::Rooting;
pub use skeleton::Skeleton;
pub use translate::{KeyedEdge, KeyedNode};
pub use tree::SpqrTree;
pub use triconnected::test_triconnected;

pub use orthohedra_graph::{
    BlockId, Blocks, DartId, EdgeId, Graph, GraphError, IdMap, Translate, VertexId, Workspace,
};

#[cfg(feature = "embeddings")]
pub use {
    embeddings::Embeddings,
    num_bigint::BigUint,
    orthohedra_planar::{Embedding, Kuratowski},
};
