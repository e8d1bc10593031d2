//! One-dimensional compaction: shortening a valid drawing along one axis at a time.
//!
//! Two obstacles that see each other along the axis must keep their order and their least distance.
//! That keeps the drawing valid, with the same crossings. Minimizing the total length under these
//! constraints is the dual of a minimum-cost flow, whose node potentials are the negated
//! coordinates.

use super::slide::slide;
use crate::error::LayoutError;
use crate::flow::{Arc, Network, NodeId as VariableId, UNBOUNDED};
use crate::watch::Watch;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{Id, Table};

/// The extent of the whole drawing weighs as much as this many edges of that length, so that
/// compaction also shrinks the bounding box.
const BOUNDING_BOX_WEIGHT: i32 = 2;

/// The steps that [`Watch`] counts for sorting an obstacle and sweeping over it.
const STEPS_PER_OBSTACLE: usize = 16;

/// A coordinate at a fixed offset from a variable.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) variable: VariableId,
    pub(super) offset: i64,
}

impl Place {
    pub(super) fn at(self, positions: &Table<VariableId, i64>) -> i64 {
        positions[self.variable] + self.offset
    }
}

/// A rectangle that no other may overlap: a vertex, or a segment across the axis, with its margin.
pub(super) struct Obstacle {
    pub(super) variable: VariableId,
    /// Where it starts and ends along the axis, relative to its variable.
    pub(super) reach: [i64; 2],
    /// Where it starts and ends across the axis.
    pub(super) span: [Place; 2],
}

/// The data that all passes along one axis share.
pub(super) struct Problem {
    pub(super) obstacles: Vec<Obstacle>,
    /// The *pull* on each variable: how much the weighted length of the edges falls when the
    /// variable rises by one. It is the supply of its node in the flow.
    pulls: Table<VariableId, i32>,
}

/// The upper end of an obstacle: its variable, and its offset from there.
type UpperEnd = (VariableId, i64);

impl Problem {
    pub(super) fn new(variables: usize) -> Self {
        Self { obstacles: Vec::new(), pulls: Table::filled(variables, 0) }
    }

    /// Adds the length of a segment between two variables to the objective.
    pub(super) fn add_segment(&mut self, [low, high]: [VariableId; 2], weight: i32) {
        self.pulls[low] += weight;
        self.pulls[high] -= weight;
    }

    /// Returns new positions along the axis. They are optimal if `is_exact`, and otherwise come
    /// from the faster [`slide`].
    pub(super) fn pass(
        &self,
        along: &Table<VariableId, i64>,
        across: &Table<VariableId, i64>,
        is_exact: bool,
        watch: &mut Watch,
    ) -> Result<Table<VariableId, i64>, LayoutError> {
        let arcs = self.constraints(along, across)?;
        watch.spend(STEPS_PER_OBSTACLE * self.obstacles.len())?;
        let mut positions: Table<VariableId, i64> =
            along.values().iter().copied().chain(self.extent(along)).collect();
        if is_exact {
            let pulls = self
                .pulls
                .values()
                .iter()
                .copied()
                .chain([BOUNDING_BOX_WEIGHT, -BOUNDING_BOX_WEIGHT]);
            let mut network =
                Network::new(pulls.zip(positions.values().iter().map(|at| -at)), &arcs);
            network.solve(watch)?;
            positions
                .iter_mut()
                .for_each(|(variable, position)| *position = -network.potential(variable));
        } else {
            slide(&arcs, &self.pulls, &mut positions);
        }
        let low_side = positions[along.next_id()];
        Ok(along.ids().map(|variable| positions[variable] - low_side).collect())
    }

    /// The bounding box along the axis: where the first obstacle starts and the last one ends.
    pub(super) fn extent(&self, along: &Table<VariableId, i64>) -> [i64; 2] {
        let ends = self
            .obstacles
            .iter()
            .map(|obstacle| obstacle.reach.map(|reach| along[obstacle.variable] + reach));
        ends.fold([i64::MAX, i64::MIN], |[low, high], [start, end]| [low.min(start), high.max(end)])
    }

    /// The objective: the weighted lengths of the segments, measured between their variables, plus
    /// the weighted extent of the bounding box.
    pub(super) fn length(&self, along: &Table<VariableId, i64>) -> i128 {
        let [low, high] = self.extent(along);
        let variables = self.pulls.iter().map(|(variable, &pull)| (-pull, along[variable]));
        variables
            .chain([(BOUNDING_BOX_WEIGHT, high - low)])
            .map(|(a, b)| i128::from(a) * i128::from(b))
            .sum()
    }

    /// Finds the obstacles that see each other by a sweep along the axis, and returns an arc for
    /// each constraint. The low and the high side of the bounding box are the two nodes after the
    /// variables.
    fn constraints(
        &self,
        along: &Table<VariableId, i64>,
        across: &Table<VariableId, i64>,
    ) -> Result<Vec<Arc>, LayoutError> {
        let [low_side, high_side] = [0, 1].map(|side| VariableId::from_index(along.len() + side));
        let middle = |obstacle: &Obstacle| {
            2 * along[obstacle.variable] + obstacle.reach[0] + obstacle.reach[1]
        };
        let mut order: Vec<(i64, usize)> = self.obstacles.iter().map(middle).zip(0..).collect();
        order.compact_sort();
        // For the interval from each key to the next, the last obstacle that the sweep has passed.
        let mut skyline: BTreeMap<i64, UpperEnd> = BTreeMap::from([(i64::MIN, (low_side, 0))]);
        let mut distances: Vec<([VariableId; 2], i64)> = Vec::with_capacity(3 * order.len());
        let mut hidden = Vec::new();
        for (_, obstacle) in order {
            let Obstacle { variable, reach: [low, high], span } = self.obstacles[obstacle];
            let [start, end] = span.map(|place| place.at(across));
            if start >= end {
                continue;
            }
            let mut after = None;
            for (&key, &(below, reach)) in skyline.range(..=end).rev() {
                after.get_or_insert((key, (below, reach)));
                if key < end && below != variable {
                    distances.push(([below, variable], reach - low));
                }
                if key <= start {
                    break;
                }
                hidden.extend(Some(key).filter(|&key| key < end));
            }
            hidden.drain(..).for_each(|key| _ = skyline.remove(&key));
            skyline
                .extend(after.filter(|&(key, _)| key < end).map(|(_, upper_end)| (end, upper_end)));
            skyline.insert(start, (variable, high));
        }
        distances.extend(skyline.into_values().map(|(below, reach)| ([below, high_side], reach)));
        distances.sort_unstable_by_key(|&([a, b], distance)| {
            (u64::from(a.get()) << 32 | u64::from(b.get()), -distance)
        });
        distances.dedup_by_key(|&mut (ends, _)| ends);
        let arc = |(ends @ [below, above], distance): ([VariableId; 2], i64)| {
            debug_assert!(
                below == low_side || above == high_side || along[above] - along[below] >= distance
            );
            let cost = i32::try_from(-distance).map_err(|_| LayoutError::TooLarge)?;
            Ok(Arc { ends, capacity: UNBOUNDED, cost })
        };
        distances.into_iter().map(arc).collect()
    }
}
