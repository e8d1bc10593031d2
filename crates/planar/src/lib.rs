#![doc = include_str!("../README.md")]

mod embedding;
mod faces;
mod kuratowski;
mod left_right;
mod subdivision;

pub use embedding::{Embedding, EmbeddingFlaw, UnknownDart, check_embedding};
pub use faces::Faces;
pub use kuratowski::{Kuratowski, KuratowskiKind, check_kuratowski, embed};
pub use left_right::{find_embedding, is_planar};
pub use orthohedra_graph::{
    DartId, EdgeId, FaceId, Graph, GraphError, Lists, Rotation, RotationError, VertexId,
};
pub use subdivision::SubdivisionFlaw;
