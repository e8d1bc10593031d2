//! A fast heuristic that replaces the flow in passes with too many variables.
//!
//! Each variable slides as far as its constraints allow. First all variables decrease, which makes
//! the drawing narrow. Then each moves in the direction that shortens its edges.

use crate::flow::{Arc, NodeId as VariableId};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{Lists, Table};

/// The last two `positions` are the low and the high side of the bounding box, which have no entry
/// in `pulls`. Each arc requires its head to exceed its tail by at least its negated cost.
pub(super) fn slide(
    arcs: &[Arc],
    pulls: &Table<VariableId, i32>,
    positions: &mut Table<VariableId, i64>,
) {
    let [above, below] = [0, 1].map(|end| {
        let neighbors = arcs.iter().map(|arc| (arc.ends[end], (arc.ends[1 - end], arc.cost)));
        Lists::grouped(positions.len(), neighbors)
    });
    let lower = |positions: &mut Table<VariableId, i64>, variable: VariableId| {
        let bounds =
            below[variable].iter().map(|&(other, cost)| positions[other] - i64::from(cost));
        positions[variable] = bounds.max().unwrap_or(positions[variable]);
    };
    let mut order = Vec::from_iter(pulls.ids());
    order.compact_sort_by_key(|&variable| positions[variable]);
    order
        .iter()
        .copied()
        .chain(positions.ids().last())
        .for_each(|variable| lower(positions, variable));
    // A variable without pull moves in both sweeps, to make room for the others.
    for &variable in order.iter().rev().filter(|&&variable| pulls[variable] >= 0) {
        let bounds =
            above[variable].iter().map(|&(other, cost)| positions[other] + i64::from(cost));
        positions[variable] = bounds.min().unwrap_or(positions[variable]);
    }
    order
        .iter()
        .filter(|&&variable| pulls[variable] <= 0)
        .for_each(|&variable| lower(positions, variable));
}
