//! A first placement, in which distances in the plane follow distances in the graph.
//!
//! The stress is lowered by stochastic gradient descent, as in Zheng, Pawar and Goodman's *Graph
//! Drawing by Stochastic Gradient Descent*. Only the distances to a few pivots are used.

use super::level::{ItemId, Level};
use super::motion::Motion;
use crate::diagram::geometry::extent;
use crate::diagram::random::Random;
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::{Id, Table};

const MOST_PIVOTS: usize = 32;

const ITERATIONS: usize = 24;

/// The items are spread over at least the first and at most the second multiple of their own area.
const SPREAD: [f32; 2] = [2.0, 8.0];

/// The cosine and sine of a sixteenth of a right angle.
const SMALL_TURN: [f32; 2] = [0.995_184_7, 0.098_017_14];

type Position = [f32; 2];

/// Two items and the distance that they should have.
struct Term {
    items: [ItemId; 2],
    distance: f32,
    /// The share of the correction that the second item makes.
    share: f32,
}

/// A square root that is good to three digits. The core library has none.
fn square_root(value: f32) -> f32 {
    let guess = f32::from_bits((value.to_bits() >> 1) + (1.0_f32.to_bits() >> 1));
    (guess + value / guess) / 2.0
}

/// The width plus the height of an item, in cells.
fn girth(level: &Level, item: ItemId) -> u32 {
    let [width, height] = extent(level.items[item].area);
    (width + height + 2) as u32
}

/// Four times the distance from a pivot to each item, or `u32::MAX` for those that it cannot reach.
fn distances_from(level: &Level, pivot: ItemId) -> Table<ItemId, u32> {
    let mut distances = Table::filled(level.items.len(), u32::MAX);
    let mut heap = BinaryHeap::from([Reverse((0, pivot))]);
    distances[pivot] = 0;
    while let Some(Reverse((distance, item))) = heap.pop() {
        if distance > distances[item] {
            continue;
        }
        for neighbor in level.neighbors(item) {
            let further = distance.saturating_add(girth(level, item) + girth(level, neighbor));
            if further < distances[neighbor] {
                distances[neighbor] = further;
                heap.push(Reverse((further, neighbor)));
            }
        }
    }
    distances
}

fn terms(level: &Level, random: &mut Random) -> Vec<Term> {
    let mut terms = Vec::new();
    let mut pivot = ItemId::from_index(random.below(level.items.len()));
    let mut nearest = Table::filled(level.items.len(), u32::MAX);
    // If nearly all items are pivots, they must give way too. A few pivots would only be thrown about.
    let share = (MOST_PIVOTS as f32 / level.items.len() as f32).min(1.0) / 2.0;
    for _ in 0..level.items.len().min(MOST_PIVOTS) {
        for (item, &distance) in &distances_from(level, pivot) {
            nearest[item] = distance.min(nearest[item]);
            if item != pivot && distance < u32::MAX {
                terms.push(Term { items: [item, pivot], distance: distance as f32 / 4.0, share });
            }
        }
        pivot = nearest.ids().max_by_key(|&item| nearest[item]).unwrap_or(pivot);
    }
    for item in level.items.ids() {
        terms.extend(level.neighbors(item).map(|neighbor| Term {
            items: [item, neighbor],
            distance: (girth(level, item) + girth(level, neighbor)) as f32 / 4.0,
            share: 0.5,
        }));
    }
    (1..terms.len()).for_each(|last| terms.swap(last, random.below(last + 1)));
    terms
}

fn descend(level: &Level, positions: &mut Table<ItemId, Position>, random: &mut Random) {
    let terms = terms(level, random);
    let longest = terms.iter().map(|term| term.distance).fold(1.0, f32::max);
    // The rate falls from the square of the longest distance to about 1, over 16 iterations.
    let decay = (0..3).fold(longest, |value, _| square_root(value)).max(1.1);
    let mut rate = longest * longest;
    for _ in 0..ITERATIONS {
        for &Term { items: [a, b], distance, share } in &terms {
            let offset = [0, 1].map(|axis| positions[a][axis] - positions[b][axis]);
            let length = square_root(offset[0] * offset[0] + offset[1] * offset[1] + 1e-6);
            let pull = (rate / (distance * distance)).min(1.0) * (length - distance) / length;
            for axis in 0..2 {
                positions[a][axis] -= (1.0 - share) * pull * offset[axis];
                positions[b][axis] += share * pull * offset[axis];
            }
        }
        turn_to_suit(level, positions);
        push_forward(level, positions);
        rate /= decay;
    }
}

fn rotated([x, y]: Position, [cosine, sine]: [f32; 2]) -> Position {
    [cosine * x - sine * y, sine * x + cosine * y]
}

/// Turns the placement so that the mean of the directed edges points in their direction.
fn turn_to_suit(level: &Level, positions: &mut Table<ItemId, Position>) {
    let Some(direction) = level.direction else { return };
    let [x, y] = [0, 1].map(|axis| {
        let along = |([a, b], count): ([ItemId; 2], i64)| {
            count as f32 * (positions[b][axis] - positions[a][axis])
        };
        direction.sign() as f32 * level.arcs().map(along).sum::<f32>()
    });
    if x * x + y * y > 1e-3 {
        let length = square_root(x * x + y * y);
        let turn = if direction.axis() == 0 { [x, -y] } else { [y, x] }.map(|part| part / length);
        positions.values_mut().iter_mut().for_each(|position| *position = rotated(*position, turn));
    }
}

/// Moves the ends of each directed edge apart, until the target is ahead of the source.
fn push_forward(level: &Level, positions: &mut Table<ItemId, Position>) {
    let Some(direction) = level.direction else { return };
    for ([a, b], count) in level.arcs().filter(|&(_, count)| count != 0) {
        let (axis, sign) = (direction.axis(), (direction.sign() * count.signum()) as f32);
        let wanted = (girth(level, a) + girth(level, b)) as f32 / 4.0;
        let shortfall = (wanted - sign * (positions[b][axis] - positions[a][axis])).max(0.0);
        positions[a][axis] -= sign * shortfall / 2.0;
        positions[b][axis] += sign * shortfall / 2.0;
    }
}

/// Turns the placement so that its wires are as nearly parallel to the axes as they can be.
fn align_with_axes(level: &Level, positions: &mut Table<ItemId, Position>) {
    let length = |turn: [f32; 2]| {
        let offsets =
            level.arcs().map(|([a, b], _)| [0, 1].map(|i| positions[a][i] - positions[b][i]));
        offsets.flat_map(|offset| rotated(offset, turn)).map(f32::abs).sum::<f32>()
    };
    let turns = core::iter::successors(Some([1.0, 0.0]), |&turn| Some(rotated(turn, SMALL_TURN)));
    let best = turns.take(16).map(|turn| (length(turn), turn)).min_by(|a, b| a.0.total_cmp(&b.0));
    if let Some((_, turn)) = best {
        positions.values_mut().iter_mut().for_each(|position| *position = rotated(*position, turn));
    }
}

/// Moves the items of a level to their first places. They may overlap there.
pub(super) fn spread(level: &mut Level, random: &mut Random) {
    let covered = level.covered_cells() as f32;
    let mut anywhere = || square_root(covered) * random.below(1 << 16) as f32 / (1 << 16) as f32;
    let mut positions: Table<ItemId, Position> =
        level.items.ids().map(|_| [anywhere(), anywhere()]).collect();
    descend(level, &mut positions, random);
    if level.direction.is_none() {
        align_with_axes(level, &mut positions);
    }
    let [width, height] = [0, 1].map(|axis| {
        let along = positions.values().iter().map(|position| position[axis]);
        let largest = level.items.values().iter().map(|item| extent(item.area)[axis] + 1).max();
        along.clone().fold(f32::MIN, f32::max) - along.fold(f32::MAX, f32::min)
            + largest.unwrap_or(1) as f32
    });
    let area = (width * height).clamp(SPREAD[0] * covered, SPREAD[1] * covered);
    let scale = square_root(area / (width * height));
    let origin = positions.values()[0];
    for (item, position) in &positions {
        let area = level.items[item].area;
        let corner = [0, 1].map(|axis| {
            let at = scale * (position[axis] - origin[axis]) - extent(area)[axis] as f32 / 2.0;
            (at + 0.5_f32.copysign(at)) as i64
        });
        level.apply(item, Motion::REST.taking(area, corner));
    }
}
