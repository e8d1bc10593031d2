//! Pictures of the skeletons of a small SPQR tree.

use crate::names::Names;
use crate::straight::spread;
use orthohedra_picture::{Color, GraphFigure, Picture};
use orthohedra_planar::embed;
use orthohedra_spqr::{Node, NodeKind, SpqrForest};

/// The most nodes of a forest, and edges of a skeleton, that are drawn.
const MOST_NODES: usize = 24;
const MOST_EDGES: usize = 36;

/// The skeleton of a node with its virtual edges in colour, unless it or the forest is too large.
pub(super) fn picture(forest: &SpqrForest, node: Node, names: Names) -> Option<Picture> {
    let is_small = forest.node_count() <= MOST_NODES && node.edge_count() <= MOST_EDGES;
    let skeleton = is_small.then(|| node.skeleton())?;
    let graph = skeleton.graph();
    let embedding = (graph.vertex_count() > 2).then(|| embed(graph).ok()).flatten();
    let figure = match embedding {
        Some(embedding) => GraphFigure::new(graph, spread(&embedding).points().iter().copied()),
        None if graph.vertex_count() == 2 => GraphFigure::new(graph, [[0, 0], [1, 0]]),
        None => GraphFigure::circular(graph, []),
    };
    let room_for_each = if node.kind() == NodeKind::Rigid { 20 } else { 11 };
    let virtual_edges = graph.edges().filter(|&(edge, _)| skeleton.edge(edge).real().is_none());
    figure
        .labels(graph.vertices().map(|vertex| names.labels.get(skeleton.vertex(vertex))))
        .edge_colors(virtual_edges.map(|(edge, _)| (edge, Color::ACCENT)))
        .size(56 + room_for_each * graph.vertex_count() as u32)
        .draw()
        .ok()
}
