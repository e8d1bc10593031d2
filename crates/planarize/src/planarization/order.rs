//! A good order in which to offer edges to a planar subgraph: those on short cycles first.
//!
//! Consider a mesh with a few long-range edges. If such an edge is kept early, it distorts the
//! embedding, and many edges of the mesh have to be dropped. It lies on no short cycle, so in this
//! order it comes only when the embedding of the mesh is already fixed.

use crate::error::PlanarizeError;
use crate::random::Random;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{CompactSort, Maybe};
use orthohedra_graph::{EdgeId, Graph, Id, Table, VertexId};

/// The most darts that the search for a short cycle through one edge visits.
const MOST_DARTS: usize = 100;

/// The steps that one such search counts as. Most of them end early.
const STEPS_PER_EDGE: usize = MOST_DARTS / 4;

/// Sorts the edges by the length of their shortest cycle. Ties are in random order, and edges for
/// which no cycle is found come last.
pub(super) fn short_cycles_first(
    graph: &Graph,
    random: &mut Random,
    watch: &mut Watch<'_>,
) -> Result<Vec<EdgeId>, PlanarizeError> {
    let adjacency = graph.adjacency();
    // For each vertex: the edge whose search last reached it, from which end, and at what distance.
    let mut seen = Table::<VertexId, _>::filled(graph.vertex_count(), (Maybe::none(), 0u8, 0u8));
    let mut queue = Vec::new();
    let mut cycle_length = |edge: EdgeId| {
        queue.clear();
        for (end, side) in graph.ends(edge).into_iter().zip(0..) {
            seen[end] = (Maybe::some(edge), side, 0);
            queue.push(end);
        }
        let (mut next, mut darts_left) = (0, MOST_DARTS);
        loop {
            let vertex = *queue.get(next)?;
            let (_, side, distance) = seen[vertex];
            next += 1;
            // A vertex of high degree is skipped, so that the search from the other end still gets
            // its turn.
            let Some(left) = darts_left.checked_sub(adjacency.degree(vertex)) else { continue };
            darts_left = left;
            for &dart in adjacency.darts(vertex).iter().filter(|dart| dart.edge() != edge) {
                let head = graph.head(dart);
                let (last_edge, other_side, other_distance) = seen[head];
                if last_edge != Maybe::some(edge) {
                    seen[head] = (Maybe::some(edge), side, distance + 1);
                    queue.push(head);
                } else if other_side != side {
                    return Some(distance + other_distance);
                }
            }
        }
    };
    let mut lengths = Table::<EdgeId, _>::with_capacity(graph.edge_count());
    for edge in EdgeId::range(graph.edge_count()) {
        watch.spend(STEPS_PER_EDGE)?;
        lengths.push(cycle_length(edge).unwrap_or(u8::MAX));
    }
    let mut order: Vec<_> = lengths.ids().collect();
    random.shuffle(&mut order);
    order.compact_sort_by_key(|&edge| lengths[edge]);
    Ok(order)
}
