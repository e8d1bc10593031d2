#![doc = include_str!("../README.md")]

mod assemble;
mod check;
#[cfg(feature = "planar")]
mod embeddings;
mod forest;
mod node;
mod palm;
mod rooting;
mod separation;
mod skeleton;
mod sort;
mod split;
mod store;
mod tree;

pub use check::{SpqrFlaw, check_spqr_forest, check_spqr_tree};
pub use forest::SpqrForest;
pub use node::{Node, NodeId, NodeKind, SkeletonEdge, SkeletonEdgeId};
pub use rooting::Rooting;
pub use separation::{NotTriconnected, SeparatorFlaw, check_separator, test_triconnected};
pub use skeleton::Skeleton;
pub use tree::{NotBiconnected, SpqrTree};

pub use orthohedra_graph::{BlockId, Blocks, DartId, EdgeId, Graph, GraphError, VertexId};

#[cfg(feature = "planar")]
pub use {
    embeddings::Embeddings,
    num_bigint::BigUint,
    orthohedra_planar::{Embedding, Kuratowski},
};
