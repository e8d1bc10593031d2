//! Deserialization with serde, which always goes through a validating constructor.
//!
//! Each struct of saved fields takes the name of its type, which some formats write.

use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Lists, VertexId};
use serde::de::Error;
use serde::{Deserialize, Deserializer};

impl<'de> Deserialize<'de> for crate::StNumbering {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct StNumbering {
            order: Vec<VertexId>,
        }
        let saved = StNumbering::deserialize(deserializer)?;
        Self::from_order(saved.order).map_err(D::Error::custom)
    }
}

impl<'de> Deserialize<'de> for crate::EarDecomposition {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct EarDecomposition {
            ears: Vec<Vec<DartId>>,
        }
        let saved = EarDecomposition::deserialize(deserializer)?;
        Self::from_ears(saved.ears).map_err(D::Error::custom)
    }
}

impl<'de> Deserialize<'de> for crate::DirectedCycle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct DirectedCycle {
            vertices: Vec<VertexId>,
        }
        let saved = DirectedCycle::deserialize(deserializer)?;
        Self::from_vertices(saved.vertices).map_err(D::Error::custom)
    }
}

impl<'de> Deserialize<'de> for crate::Dag {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Dag {
            successors: Lists<VertexId, VertexId>,
            order: Vec<VertexId>,
        }
        let saved = Dag::deserialize(deserializer)?;
        let arcs = saved
            .successors
            .iter()
            .flat_map(|(tail, heads)| heads.iter().map(move |&head| [tail, head]));
        let arcs = Graph::with_vertices(saved.successors.len(), arcs).map_err(D::Error::custom)?;
        Self::from_order(&arcs, saved.order).map_err(D::Error::custom)
    }
}

impl<'de> Deserialize<'de> for crate::BipolarOrientation {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct BipolarOrientation {
            source: VertexId,
            sink: VertexId,
            arcs: Graph,
            is_forward: Vec<bool>,
        }
        let saved = BipolarOrientation::deserialize(deserializer)?;
        if saved.is_forward.len() != saved.arcs.edge_count() {
            return Err(D::Error::custom("each edge needs one direction"));
        }
        let as_input = |((edge, [tail, head]), is_forward): ((EdgeId, [VertexId; 2]), bool)| {
            if is_forward {
                ([tail, head], edge.forward())
            } else {
                ([head, tail], edge.backward())
            }
        };
        let (ends, darts): (_, Vec<_>) =
            saved.arcs.edges().zip(saved.is_forward).map(as_input).unzip();
        let graph = Graph::from_ends(saved.arcs.vertex_count(), ends).map_err(D::Error::custom)?;
        Self::from_darts(&graph, saved.source, saved.sink, darts).map_err(D::Error::custom)
    }
}
