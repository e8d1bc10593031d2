//! Serialization with serde. Each type is deserialized through its validating constructor.

use crate::{
    Bipartition, BlockId, Blocks, ComponentId, Components, DartId, EdgeId, Graph, Id, IdMap, Lists,
    OddCycle, PartsError, Rotation, Shade, Table, VertexId,
};
use alloc::vec::Vec;
use core::hash::Hash;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<I: Id, T: Serialize> Serialize for Table<I, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.values().serialize(serializer)
    }
}

impl<'de, I, T: Deserialize<'de>> Deserialize<'de> for Table<I, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(Self::from)
    }
}

impl<I: Id, T: Serialize> Serialize for Lists<I, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.slices())
    }
}

impl<'de, I: Id, T: Deserialize<'de>> Deserialize<'de> for Lists<I, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let lists = Vec::<Vec<T>>::deserialize(deserializer)?;
        if u32::try_from(lists.iter().map(Vec::len).sum::<usize>()).is_err() {
            return Err(D::Error::custom("the lists have 2^32 items or more"));
        }
        Ok(lists.into_iter().collect())
    }
}

/// Saves a type as a struct of the given fields, and loads it by the expression after `=>`.
macro_rules! saved_as {
    ($type:ident($this:ident) { $($field:ident: $owned:ty = $saved:expr),+ $(,)? } => $load:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                use serde::ser::SerializeStruct;
                let ($this, count) = (self, [$(stringify!($field)),+].len());
                let mut fields = serializer.serialize_struct(stringify!($type), count)?;
                $(fields.serialize_field(stringify!($field), &$saved)?;)+
                fields.end()
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                // The parts take the type's name, which some formats write and errors show.
                let ($($field,)+) = {
                    #[derive(Deserialize)]
                    struct $type {
                        $($field: $owned),+
                    }
                    let parts = $type::deserialize(deserializer)?;
                    ($(parts.$field,)+)
                };
                $load.map_err(D::Error::custom)
            }
        }
    };
}

saved_as! {
    Graph(graph) {
        vertex_count: usize = graph.vertex_count(),
        edges: Vec<[VertexId; 2]> = graph.all_ends(),
    } => Graph::from_ends(vertex_count, edges)
}

saved_as! {
    Rotation(rotation) {
        graph: Graph = rotation.graph(),
        darts: Lists<VertexId, DartId> = rotation.lists(),
    } => Rotation::new(&graph, darts)
}

saved_as! {
    Components(components) { labels: Vec<ComponentId> = components.labels() }
    => Ok::<_, PartsError>(Components::from_labels(labels))
}

saved_as! {
    Blocks(blocks) {
        vertex_count: usize = blocks.vertex_count(),
        edges: Lists<BlockId, EdgeId> = blocks.lists().0,
        vertices: Lists<BlockId, VertexId> = blocks.lists().1,
    } => Blocks::from_lists(vertex_count, edges, vertices)
}

saved_as! {
    Bipartition(sides) { shades: Vec<Shade> = sides.shades() }
    => Ok::<_, PartsError>(Bipartition::from_shades(shades))
}

saved_as! {
    OddCycle(cycle) { vertices: Vec<VertexId> = cycle.vertices() }
    => OddCycle::from_vertices(vertices)
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "IdMap")]
struct IdMapParts<V, E> {
    graph: Graph,
    vertex_keys: Vec<V>,
    edge_keys: Vec<E>,
    second_edge_keys: Vec<(E, EdgeId)>,
}

impl<V: Serialize, E: Serialize> Serialize for IdMap<V, E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        IdMapParts {
            graph: self.graph().clone(),
            vertex_keys: self.vertex_keys().iter().collect(),
            edge_keys: self.edge_keys().iter().collect(),
            second_edge_keys: self.second_keys().map(|(key, &edge)| (key, edge)).collect(),
        }
        .serialize(serializer)
    }
}

impl<'de, V, E> Deserialize<'de> for IdMap<V, E>
where
    V: Deserialize<'de> + Hash + Eq,
    E: Deserialize<'de> + Hash + Eq,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let IdMapParts { graph, vertex_keys, edge_keys, second_edge_keys } =
            IdMapParts::<V, E>::deserialize(deserializer)?;
        let mut ids = Self::from_keys(&graph, vertex_keys, edge_keys).map_err(D::Error::custom)?;
        for (key, edge) in second_edge_keys {
            if !graph.has_edge(edge) || !ids.add_second_key(key, edge) {
                return Err(D::Error::custom("a second key must be new, and name an edge"));
            }
        }
        Ok(ids)
    }
}
