//! The first phase: where the boxes lie in relation to each other.
//!
//! Each box gets a cell of a coarse grid, or several if it is large, and each container gets the
//! rectangle around its members. The members of one container form a [`level`]. They get first places
//! by [`stress`] minimization or in [`layers`], and are then [`anneal`]ed on a [`board`] that estimates the crossings,
//! bends, length and backward edges. The levels take turns from the inside out, in several rounds,
//! so that the members of a container and the things around it adapt to each other.

mod anneal;
mod board;
mod costs;
mod layers;
mod level;
mod motion;
mod stress;

use super::geometry::{Area, Heading, Point, add, bounds, extent, padded};
use super::part::{Part, Spacing};
use super::random::Random;
use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::vec::Vec;
use anneal::Annealer;
use board::Board;
use core::cmp::Reverse;
use level::{ItemId, Level};
use motion::Motion;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Id, Lists, Table, VertexId};

/// The most cells that a box covers along one axis.
const MOST_CELLS: i64 = 8;

/// The most cells of a board.
const LARGEST_BOARD: i64 = 1 << 24;

/// Annealing forgets the first placement of a level with up to so many items.
const SMALL_LEVEL: usize = 16;

/// The temperatures at which two first placements are smoothed before they are compared.
const QUENCH: [f32; 2] = [6.0, 2.0];

/// The steps for each node below which all annealing stays at the temperatures of [`QUENCH`].
const STEPS_FOR_HEAT: usize = 3_000;

/// A pass through all levels.
struct Round {
    temperatures: [f32; 2],
    /// By how many cells a container may grow on each side.
    growth: i64,
    /// Its share of the steps, in sixteenths.
    share: usize,
}

/// The first round knows nothing of what lies outside a container.
const ROUNDS: [Round; 4] = [
    Round { temperatures: [16.0, 4.0], growth: 2, share: 3 },
    Round { temperatures: [18.0, 4.0], growth: 1, share: 6 },
    Round { temperatures: [10.0, 3.0], growth: 1, share: 4 },
    Round { temperatures: [6.0, 1.0], growth: 0, share: 3 },
];

/// The single round of a part without containers.
const FLAT_ROUND: Round = Round { temperatures: [18.0, 1.5], growth: 2, share: 16 };

/// Places the boxes of a part, in about so many steps for each node. No two boxes touch, and each lies
/// strictly inside its container. The coordinates have roughly the scale of the final drawing.
pub(super) fn place(
    part: &Part,
    steps_per_node: usize,
    random: &mut Random,
    watch: &mut Watch,
) -> Result<Table<VertexId, Area>, LayoutError> {
    let mut cells = footprints(part);
    let (edges, inner_directions) = (edges_by_level(part), inner_directions(part));
    let containers = part.nodes.ids().rev().filter(|&node| part.is_container(node));
    let levels: Vec<Option<VertexId>> = containers.map(Some).chain([None]).collect();
    let rounds: &[Round] = if levels.len() == 1 { &[FLAT_ROUND] } else { &ROUNDS };
    for (number, round) in rounds.iter().enumerate() {
        for &container in &levels {
            let is_inside = |end| container.is_none_or(|container| part.holds(container, end));
            let is_known =
                |&edge: &EdgeId| number > 0 || part.links[edge].ends.into_iter().all(is_inside);
            let edges = edges[container.unwrap_or(part.nodes.next_id())].iter().copied();
            let level =
                Level::new(part, &cells, &inner_directions, container, edges.filter(is_known));
            let count = level.items.len();
            if count > 1 {
                let growth = if container.is_some() { round.growth } else { 2 };
                // A level of fewer than eight items has few placements, so each item needs fewer steps.
                let steps = steps_per_node.saturating_mul(count * count.clamp(4, 8) * round.share)
                    / (16 * 8);
                let mut board = match number {
                    0 => start(level, steps / 8, random, watch)?,
                    _ => settle(level, growth, random)?,
                };
                // With few steps, the annealing could not undo the disorder that heat makes.
                let is_hurried = steps_per_node < STEPS_FOR_HEAT;
                let temperatures = if is_hurried { QUENCH } else { round.temperatures };
                let before = (count > SMALL_LEVEL).then(|| (board.cost(), board.level.clone()));
                Annealer::new(&mut board, random).run(temperatures, steps, watch)?;
                if let Some((_, level)) = before.filter(|&(cost, _)| cost < board.cost()) {
                    board.level = level;
                }
                if number == 0 && container.is_some() {
                    board.level.close_gaps();
                }
                board.level.write(part, &mut cells);
            }
            if let Some(container) = container {
                cells[container] =
                    bounds(part.members(Some(container)).flat_map(|member| cells[member]));
            }
        }
    }
    Ok(to_scale(part, &cells))
}

/// The first placement of a level. A large level tries both methods, each with so many steps of annealing.
fn start(
    mut level: Level,
    steps: usize,
    random: &mut Random,
    watch: &mut Watch,
) -> Result<Board, LayoutError> {
    let (mut layered, growth) = (level.clone(), ROUNDS[0].growth);
    let is_small = level.items.len() <= SMALL_LEVEL;
    let has_layers = layers::stack(&mut layered).is_some();
    if has_layers && is_small && layered.direction.is_some() && random.coin() {
        return settle(layered, growth, random);
    }
    stress::spread(&mut level, random);
    let mut spread = settle(level, growth, random)?;
    let layered = (has_layers && !is_small).then(|| settle(layered, growth, random).ok());
    let Some(mut layered) = layered.flatten() else { return Ok(spread) };
    for board in [&mut spread, &mut layered] {
        Annealer::new(board, random).run(QUENCH, steps, watch)?;
    }
    Ok(if layered.cost() < spread.cost() { layered } else { spread })
}

/// The edges that matter in each container, and last those that matter outside all containers.
fn edges_by_level(part: &Part) -> Lists<VertexId, EdgeId> {
    let mut entries = Vec::new();
    for (edge, link) in &part.links {
        let [a, b] = link.ends;
        if part.holds(a, b) || part.holds(b, a) {
            continue;
        }
        let around =
            |inner, other| part.lineage(inner).skip(1).take_while(move |&c| !part.holds(c, other));
        let common = part.lineage(a).find(|&container| part.holds(container, b));
        let levels =
            around(a, b).chain(around(b, a)).chain([common.unwrap_or(part.nodes.next_id())]);
        entries.extend(levels.map(|level| (level, edge)));
    }
    Lists::grouped(part.nodes.len() + 1, entries.into_iter())
}

/// For each container, the direction of the edges that lie wholly inside it, if it has any.
fn inner_directions(part: &Part) -> Table<VertexId, Option<Heading>> {
    let mut directions = Table::filled(part.nodes.len(), None);
    for link in
        part.links.values().iter().filter(|link| link.direction.is_some() && !link.is_loop())
    {
        let around = part.lineage(link.ends[0]).filter(|&node| part.holds(node, link.ends[1]));
        around.for_each(|container| directions[container] = link.direction);
    }
    directions
}

/// The distance between the middles of two typical boxes that stand side by side.
fn pitch(part: &Part) -> Point {
    [0, 1].map(|axis| {
        let boxes = part.nodes.values().iter().filter(|node| node.descendants == 0);
        let mut sizes: Vec<i64> = boxes.map(|node| node.size[axis]).collect();
        sizes.compact_sort();
        sizes[sizes.len() / 2] + 2 * part.spacing.boxes
    })
}

/// The cells of each box, at the origin.
fn footprints(part: &Part) -> Table<VertexId, Area> {
    let pitch = pitch(part);
    let mut degrees = Table::filled(part.nodes.len(), 0);
    part.links.values().iter().flat_map(|link| link.ends).for_each(|end| degrees[end] += 1);
    let footprint = |node: VertexId| {
        let for_ports = degrees[node] * 2 * Spacing::TIGHT / 4;
        let cells = |axis: usize| {
            (part.nodes[node].size[axis].max(for_ports) + 2 * part.spacing.boxes) / pitch[axis]
        };
        [[0, 0], [0, 1].map(|axis| cells(axis).clamp(1, MOST_CELLS) - 1)]
    };
    part.nodes.ids().map(footprint).collect()
}

/// Puts the items on a board that is `growth` cells larger on each side than they need. Each item,
/// the largest first, takes a free place near its own.
fn settle(mut level: Level, growth: i64, random: &mut Random) -> Result<Board, LayoutError> {
    let mut order: Vec<ItemId> = level.items.ids().collect();
    order.compact_sort_by_key(|&item| {
        let [width, height] = extent(level.items[item].area);
        Reverse((width + height, level.incident[item].len()))
    });
    let mut room = padded(bounds(level.items.values().iter().flat_map(|item| item.area)), growth);
    loop {
        let [width, height] = extent(room);
        if width.saturating_mul(height) > LARGEST_BOARD {
            return Err(LayoutError::DiagramTooLarge);
        }
        let mut board = Board::new(level, room);
        let fits = order.iter().all(|&item| {
            let area = board.level.items[item].area;
            let tries = (0..4 * (width + height + 4)).map(|attempt| (attempt + 3) / 4);
            let mut shifts = tries.map(|radius| [0; 2].map(|_| random.within(radius)));
            let is_free = |&shift: &Point| {
                let area = area.map(|corner| add(corner, shift));
                board.has_room_for(area) && board.find_occupant(area, |_| true).is_none()
            };
            let Some(shift) = shifts.find(is_free) else { return false };
            board.level.apply(item, Motion::shift(shift));
            board.set_present(item, true);
            true
        });
        if fits {
            board.lay_wires();
            return Ok(board);
        }
        (level, room) = (board.level, padded(room, 1 + (width + height) / 16));
    }
}

/// Turns cells into coordinates. A container reaches one unit further than the members on its border.
fn to_scale(part: &Part, cells: &Table<VertexId, Area>) -> Table<VertexId, Area> {
    let mut reaches = Table::filled(part.nodes.len(), [[0_i64; 2]; 2]);
    for node in part.nodes.ids().rev() {
        let Some(parent) = part.nodes[node].parent else { continue };
        for (end, axis) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let is_on_border = cells[node][end][axis] == cells[parent][end][axis];
            let reach = 1 + if is_on_border { reaches[node][end][axis] } else { 0 };
            reaches[parent][end][axis] = reaches[parent][end][axis].max(reach);
        }
    }
    let deepest = reaches.values().iter().flatten().flatten().copied().max().unwrap_or(0);
    let gap = (2 * part.spacing.boxes).max(2 * deepest + 2);
    let sizes = pitch(part).map(|pitch| pitch - 2 * part.spacing.boxes);
    let corner = |node: VertexId, end: usize| {
        [0, 1].map(|axis| {
            let reach = reaches[node][end][axis];
            cells[node][end][axis] * (sizes[axis] + gap)
                + if end == 0 { -reach } else { sizes[axis] + reach }
        })
    };
    VertexId::range(part.nodes.len()).map(|node| [corner(node, 0), corner(node, 1)]).collect()
}
