//! Serialization with serde. Deserializing rebuilds each value, so it has the same guarantees as a
//! computed one.

use crate::{Dual, SeparatingTriangle, TriangleId, Triangulation};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{Axis, Rotation, Shade, VertexId};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A dual is serialized as the clockwise neighbours of each vertex. The list of vertex 0 starts
/// with its X edge, which is enough to reproduce the ids of all triangles and nodes.
impl Serialize for Dual {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut neighbors = vec![[VertexId::default(); 3]; self.complex().triangle_count()];
        for triangle in self.complex().triangles() {
            let [x, y, z] = Axis::ALL.map(|axis| self.edge(triangle, axis)[1]);
            neighbors[self.vertex(triangle).index()] = match triangle.shade() {
                Shade::Red => [x, y, z],
                Shade::Black => [x, z, y],
            };
        }
        neighbors.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Dual {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let neighbors = Vec::<[VertexId; 3]>::deserialize(deserializer)?.into_iter().collect();
        let rotation = Rotation::from_neighbors(&neighbors).map_err(Error::custom)?;
        Self::new(&rotation).map_err(Error::custom)
    }
}

/// A triangulation is serialized as its [`Dual`].
impl Serialize for Triangulation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.dual().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Triangulation {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Dual::deserialize(deserializer)?.try_into().map_err(Error::custom)
    }
}

/// A separating triangle is serialized as the red triangles along its X, Y and Z edges.
impl Serialize for SeparatingTriangle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Axis::ALL.map(|axis| self.red_triangle(axis)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for SeparatingTriangle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let red = <[TriangleId; 3]>::deserialize(deserializer)?;
        match red.iter().find(|triangle| triangle.shade() != Shade::Red) {
            Some(black) => Err(Error::custom(format_args!("triangle {black} is not red"))),
            None => Ok(Self { red }),
        }
    }
}
