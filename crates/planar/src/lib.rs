#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(test)]
extern crate std;

mod augment;
mod drawing;
mod embedding;
mod faces;
mod kuratowski;
mod left_right;
mod outerplanar;
mod plane_graph;
#[cfg(feature = "serde")]
mod saved;
mod subdivision;
mod translate;

pub use augment::{AugmentError, make_biconnected, make_connected, triangulate};
pub use drawing::{Drawing, DrawingFlaw, check_drawing};
pub use embedding::{Embedding, EmbeddingFlaw, UnknownDart, check_embedding};
pub use faces::Faces;
pub use kuratowski::{Kuratowski, KuratowskiKind, check_kuratowski, embed, embed_in};
pub use left_right::{find_embedding, find_embedding_in, is_planar};
pub use orthohedra_graph::{
    Dart, DartId, EdgeId, FaceId, Graph, GraphError, IdMap, Lists, NotSimple, Rotation,
    RotationError, Translate, VertexId, Workspace,
};
pub use outerplanar::{
    NotOuterplanar, OuterplanarError, OuterplanarFlaw, OuterplanarKind, check_not_outerplanar,
    check_outerplanar, embed_outerplanar,
};
pub use plane_graph::{Corner, EditError, PlaneGraph};
pub use subdivision::SubdivisionFlaw;
pub use translate::KeyedWitness;
