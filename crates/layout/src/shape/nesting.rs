//! Arranging the blocks around each cut vertex.
//!
//! At a cut vertex, the largest incident face of each block is chosen, and these faces are merged
//! into one. So blocks lie side by side, and not inside each other's small faces.

use super::angles::with_previous;
use crate::topology::Kind;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{Blocks, DartId, Rotation, Table, VertexId};

pub(super) fn unnest(
    rotation: &Rotation,
    blocks: &Blocks,
    kinds: &Table<VertexId, Kind>,
) -> Rotation {
    let graph = rotation.graph();
    let block_of = |dart: &DartId| blocks.block(dart.edge());
    let mut darts = rotation.lists().clone();
    let mut next: Table<DartId, DartId> = graph.darts().collect();
    for vertex in graph.vertices() {
        darts[vertex].compact_sort_by_key(block_of);
        let groups = darts[vertex].chunk_by(|a, b| block_of(a) == block_of(b));
        groups.flat_map(with_previous).for_each(|[before, dart]| next[before.twin()] = dart);
    }

    // For each dart, the length and the first dart of the face on its left, in the embedding of its
    // block alone.
    let mut faces = Table::filled(next.len(), None);
    let mut walk = Vec::new();
    for first in graph.darts() {
        if faces[first].is_none() {
            walk.clear();
            let step = |&dart: &DartId| Some(next[dart]).filter(|&dart| dart != first);
            walk.extend(core::iter::successors(Some(first), step));
            walk.iter().for_each(|&dart| faces[dart] = Some((walk.len(), first)));
        }
    }

    for vertex in blocks.cut_vertices() {
        if kinds[vertex] == Kind::Point {
            // In another order, the two edges might touch instead of crossing.
            darts[vertex].copy_from_slice(rotation.darts(vertex));
            continue;
        }
        for group in darts[vertex].chunk_by_mut(|a, b| block_of(a) == block_of(b)) {
            group.rotate_left((0..group.len()).max_by_key(|&at| faces[group[at]]).unwrap_or(0));
        }
    }
    Rotation::new_trusted(graph, darts)
}
