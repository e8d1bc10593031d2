#![doc = include_str!("../README.md")]

mod embedding;
mod faces;
mod left_right;

pub use embedding::{Embedding, EmbeddingFlaw, UnknownDart, check_embedding};
pub use faces::Faces;
pub use left_right::{find_embedding, is_planar};
pub use orthohedra_graph::{
    DartId, EdgeId, FaceId, Graph, GraphError, Lists, Rotation, RotationError, VertexId,
};
