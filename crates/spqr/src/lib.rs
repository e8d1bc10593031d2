#![doc = include_str!("../README.md")]

mod assemble;
mod forest;
mod node;
mod palm;
mod sort;
mod split;
mod store;
mod tree;

pub use forest::SpqrForest;
pub use node::{Node, NodeId, NodeKind, SkeletonEdge, SkeletonEdgeId};
pub use tree::{NotBiconnected, SpqrTree};

pub use orthohedra_graph::{BlockId, Blocks, DartId, EdgeId, Graph, GraphError, VertexId};
