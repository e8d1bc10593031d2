//! Serialization of trees and forests with serde. Deserializing goes through `from_parts`.

use crate::store::Store;
use crate::{EdgePart, Node, NodeKind, SpqrForest, SpqrTree};
use alloc::vec::Vec;
use orthohedra_graph::Graph;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Serialize, Deserialize)]
#[serde(rename = "Spqr")]
struct Saved {
    graph: Graph,
    nodes: Vec<SavedNode>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Node")]
struct SavedNode {
    kind: NodeKind,
    edges: Vec<EdgePart>,
}

impl Saved {
    fn new(store: &Store) -> Self {
        let save = |node: Node<'_>| SavedNode {
            kind: node.kind(),
            edges: node.edges().map(EdgePart::from).collect(),
        };
        Self { graph: store.graph.clone(), nodes: store.nodes().map(save).collect() }
    }
}

macro_rules! save_as_nodes {
    ($($type:ident),*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                Saved::new(&self.store).serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let Saved { graph, nodes } = Saved::deserialize(deserializer)?;
                let nodes = nodes.into_iter().map(|node| (node.kind, node.edges));
                Self::from_parts(&graph, nodes).map_err(D::Error::custom)
            }
        }
    )*};
}

save_as_nodes!(SpqrTree, SpqrForest);
