//! Serialization with serde. Each type is deserialized through its validating constructor.

use crate::subdivision::PathId;
use crate::{Drawing, Embedding, Kuratowski, KuratowskiKind, NotOuterplanar, OuterplanarKind};
use alloc::vec::Vec;
use orthohedra_graph::{DartId, Lists, Rotation, VertexId};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

// The fields are generic so that one struct borrows for saving and owns for loading.

#[derive(Serialize, Deserialize)]
#[serde(rename = "Embedding")]
struct SavedEmbedding<R> {
    rotation: R,
    outer_darts: Vec<DartId>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Subdivision")]
struct SavedWitness<K, P> {
    kind: K,
    branch_vertices: Vec<VertexId>,
    paths: P,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Drawing")]
struct SavedDrawing<P> {
    points: P,
}

impl Serialize for Embedding {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        SavedEmbedding { rotation: self.rotation(), outer_darts: self.outer_darts() }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Embedding {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let saved = SavedEmbedding::<Rotation>::deserialize(deserializer)?;
        Self::from_parts(saved.rotation, saved.outer_darts).map_err(D::Error::custom)
    }
}

macro_rules! save_as_witness {
    ($($witness:ident of $kind:ident),*) => {$(
        impl Serialize for $witness {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let branch_vertices = self.branch_vertices().to_vec();
                SavedWitness { kind: self.kind(), branch_vertices, paths: &self.0.paths }
                    .serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $witness {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let SavedWitness::<$kind, Lists<PathId, DartId>> { kind, branch_vertices, paths } =
                    SavedWitness::deserialize(deserializer)?;
                let paths = paths.slices().map(|path| path.iter().copied());
                Self::from_parts(kind, branch_vertices, paths).map_err(D::Error::custom)
            }
        }
    )*};
}

save_as_witness!(Kuratowski of KuratowskiKind, NotOuterplanar of OuterplanarKind);

impl Serialize for Drawing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        SavedDrawing { points: self.points() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Drawing {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let saved = SavedDrawing::<Vec<[u32; 2]>>::deserialize(deserializer)?;
        Self::from_points(saved.points).map_err(D::Error::custom)
    }
}
