//! The area of the solid's projection along an axis, by a sweep with a segment tree, as for Klee's
//! measure problem.

use crate::mesh::{Levels, Mesh};
use alloc::{vec, vec::Vec};
use orthohedra_geometry::{Axis, FaceId};
use orthohedra_graph::Table;

/// The area of the union of the faces that look forward along an axis. O(n log n).
pub(super) fn area(
    mesh: &Mesh,
    levels: &Levels,
    looks_forward: &Table<FaceId, bool>,
    axis: Axis,
) -> u128 {
    let faces = levels.ids().filter(|&face| mesh.axes[face] == axis && looks_forward[face]);
    let sides = faces.flat_map(|face| mesh.sides(face, levels).step_by(2));
    let mut events: Vec<_> = sides.map(|side| (side.at, side.ends)).collect();
    events.sort_unstable();
    let mut depths = Depths::new(events.iter().flat_map(|&(_, ends)| ends).collect());
    let (mut area, mut before) = (0, 0);
    for (at, [start, end]) in events {
        area += u128::from(at.abs_diff(before)) * u128::from(depths.covered_length());
        // The faces run counter-clockwise, so the sweep enters one at a side that runs backward.
        depths.step(end, 1);
        depths.step(start, -1);
        before = at;
    }
    area
}

/// An interval of the sweep line. The *depth* of a point is the number of faces that cover it. Here
/// depths are relative to the depth just before the interval.
#[derive(Clone, Copy, Default)]
struct Interval {
    /// The depth at its end.
    rise: i32,
    least: i32,
    /// The length on which the depth is least.
    least_length: u32,
}

impl Interval {
    fn then(self, after: Self) -> Self {
        let least = self.least.min(self.rise + after.least);
        let length = |depth, length| if depth == least { length } else { 0 };
        let least_length = length(self.least, self.least_length)
            + length(self.rise + after.least, after.least_length);
        Self { rise: self.rise + after.rise, least, least_length }
    }
}

/// How many faces cover each point of the sweep line.
struct Depths {
    stops: Vec<i32>,
    /// A complete binary tree with its root at 1. Leaf k runs from stop k to the next.
    tree: Vec<Interval>,
}

impl Depths {
    fn new(mut stops: Vec<i32>) -> Self {
        stops.sort_unstable();
        stops.dedup();
        let leaves = stops.len().next_power_of_two();
        let mut tree = vec![Interval::default(); 2 * leaves];
        for (leaf, pair) in tree[leaves..].iter_mut().zip(stops.windows(2)) {
            leaf.least_length = pair[1].abs_diff(pair[0]);
        }
        (1..leaves).rev().for_each(|node| tree[node] = tree[2 * node].then(tree[2 * node + 1]));
        Self { stops, tree }
    }

    /// Adds to the depth of all that lies after a stop.
    fn step(&mut self, stop: i32, change: i32) {
        let mut node = self.tree.len() / 2 + self.stops.partition_point(|&other| other < stop);
        self.tree[node].rise += change;
        self.tree[node].least += change;
        while node > 1 {
            node /= 2;
            self.tree[node] = self.tree[2 * node].then(self.tree[2 * node + 1]);
        }
    }

    /// The length of the sweep line that is covered. The result is right once all sides at one
    /// position of the sweep have been added, because the last leaf then has depth 0 and no leaf
    /// has less.
    fn covered_length(&self) -> u32 {
        self.stops[self.stops.len() - 1].abs_diff(self.stops[0]) - self.tree[1].least_length
    }
}
