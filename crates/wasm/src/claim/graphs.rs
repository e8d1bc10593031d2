//! Embeddings, SPQR trees, st-numberings and planar subgraphs from their JSON.

use super::shapes::Evidence;
use super::{Result, pairs, require, vertex, vertices};
use crate::caller::rejected;
use orthohedra::graph::Lists;
use orthohedra::spqr::{EdgePart, NodeKind, SpqrForest};
use orthohedra::st::StNumbering;
use orthohedra::{DartId, Rotation};
use orthohedra_answers::planar::Planarity;
use orthohedra_answers::spqr::Decomposition;
use orthohedra_answers::st::Numbering;
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_answers::{Graph, LabeledGraph, UnusedEdges};
use orthohedra_planar::Embedding;
use serde::Deserialize;
use std::collections::HashMap;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct PlanarityClaim {
    planar: bool,
    #[serde(default)]
    rotation: Vec<Vec<u32>>,
    edges_around: Option<Vec<Vec<u32>>>,
    #[serde(default)]
    witness: Evidence,
}

pub(super) fn planarity(claim: PlanarityClaim, input: LabeledGraph) -> Result<Planarity> {
    let graph = input.graph();
    let found = match claim.planar {
        true => Ok(Embedding::from_rotation(rotation(&claim, graph)?).map_err(rejected)?),
        false => {
            Err(claim.witness.of("not-planar", graph)?.to_subdivision(graph).map_err(rejected)?)
        }
    };
    Ok(Planarity::from_parts(input, found))
}

/// The numbers in `edges_around` serve only to pair the ends of parallel edges, so the graph may
/// list its edges in another order than before.
fn rotation(claim: &PlanarityClaim, graph: &Graph) -> Result<Rotation> {
    require(claim.rotation.len() == graph.vertex_count(), "rotation")?;
    let (mut unused, mut darts) = (UnusedEdges::new(graph), Lists::default());
    if claim.edges_around.is_none() && unused.has_parallel_edges() {
        return Err("the neighbours alone cannot tell parallel edges apart; \
            call embed with edgesAround: true"
            .into());
    }
    let mut twins = HashMap::<_, DartId>::new();
    for (tail, heads) in graph.vertices().zip(&claim.rotation) {
        for (place, &head) in heads.iter().enumerate() {
            let head = vertex(graph, head)?;
            let name =
                claim.edges_around.as_ref().and_then(|all| all.get(tail.index())?.get(place));
            let dart = match twins.remove(&(tail, head, name)) {
                Some(dart) => dart,
                None => {
                    let dart = unused.take([tail, head]).map_err(rejected)?;
                    twins.insert((head, tail, name), dart.twin());
                    dart
                }
            };
            darts.push_item(dart);
        }
        darts.close();
    }
    Rotation::new(graph, darts).map_err(rejected)
}

#[derive(Deserialize)]
pub(super) struct ForestClaim {
    biconnected: bool,
    triconnected: bool,
    nodes: Vec<NodeClaim>,
}

#[derive(Deserialize)]
struct NodeClaim {
    kind: String,
    edges: Vec<SkeletonEdgeClaim>,
}

#[derive(Deserialize)]
struct SkeletonEdgeClaim {
    ends: [u32; 2],
    twin: Option<usize>,
}

pub(super) fn decomposition(claim: ForestClaim, input: LabeledGraph) -> Result<Decomposition> {
    let graph = input.graph();
    let (mut unused, mut tree_edges, mut nodes) =
        (UnusedEdges::new(graph), HashMap::new(), Vec::new());
    for (own, node) in claim.nodes.iter().enumerate() {
        let kinds = [NodeKind::Series, NodeKind::Parallel, NodeKind::Rigid];
        let kind = kinds.into_iter().find(|kind| kind.name() == node.kind);
        let part = |edge: &SkeletonEdgeClaim| {
            let ends = pairs(graph, &[edge.ends])?[0];
            let Some(twin) = edge.twin else {
                return unused.take(ends).map(EdgePart::Real).map_err(rejected);
            };
            let next = tree_edges.len() as u32;
            let pair = *tree_edges.entry([own.min(twin), own.max(twin)]).or_insert(next);
            Ok(EdgePart::Virtual { ends, pair })
        };
        let parts = node.edges.iter().map(part).collect::<Result<Vec<_>>>()?;
        nodes.push((kind.ok_or_else(|| rejected("a node is not of the kind S, P or R"))?, parts));
    }
    let forest = SpqrForest::from_parts(graph, nodes).map_err(rejected)?;
    require(claim.biconnected == forest.is_biconnected(), "biconnected")?;
    require(claim.triconnected == forest.is_triconnected(), "triconnected")?;
    Ok(Decomposition::from_parts(input, forest))
}

#[derive(Deserialize)]
pub(super) struct NumberingClaim {
    source: Option<u32>,
    sink: Option<u32>,
    #[serde(default)]
    order: Vec<u32>,
    reason: Option<String>,
    #[serde(default)]
    witness: Evidence,
}

pub(super) fn numbering(claim: NumberingClaim, input: LabeledGraph) -> Result<Numbering> {
    let graph = input.graph();
    let terminals = claim.source.zip(claim.sink).map(|ends| pairs(graph, &[ends.into()]));
    let found = match &claim.reason {
        Some(reason) => Err(claim.witness.of(reason, graph)?.to_obstacle().map_err(rejected)?),
        None => {
            require(claim.source == claim.order.first().copied(), "source")?;
            require(claim.sink == claim.order.last().copied(), "sink")?;
            Ok(StNumbering::from_order(vertices(graph, &claim.order)?).map_err(rejected)?)
        }
    };
    Ok(Numbering::from_parts(input, terminals.transpose()?.map(|ends| ends[0]), found))
}

#[derive(Deserialize)]
pub(super) struct SubgraphClaim {
    kept: Vec<[u32; 2]>,
    dropped: usize,
}

pub(super) fn subgraph(
    claim: SubgraphClaim,
    input: LabeledGraph,
    priority: Priority,
) -> Result<Subgraph> {
    let kept = pairs(input.graph(), &claim.kept)?;
    let subgraph = Subgraph::from_ends(input, priority, kept).map_err(rejected)?;
    require(claim.dropped == subgraph.dropped_count(), "dropped")?;
    Ok(subgraph)
}
