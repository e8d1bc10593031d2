//! The placement problem of one container: its members as rigid items, and the edges between them.

use super::costs::{BLOCKED, CROSSING, PRICE_UNIT};
use super::motion::Motion;
use crate::diagram::geometry::{Area, Heading, extent, gaps, point_on};
use crate::diagram::part::Part;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{CompactSort, define_id};
use orthohedra_graph::{EdgeId, Id, Lists, Table, VertexId};

define_id! {
    /// A direct member of the container.
    pub(super) struct ItemId;
}

define_id! {
    /// All edges between one pair of nodes.
    pub(super) struct WireId;
}

/// Parallel edges beyond this many add nothing to the weight of a wire.
const MOST_STRANDS: usize = 8;

/// What lies in the way of an edge inside an item is looked up only in items of up to so many nodes.
const MOST_OBSTACLES: usize = 256;

#[derive(Clone)]
pub(super) struct Item {
    pub(super) node: VertexId,
    /// The cells that it covers now.
    pub(super) area: Area,
    /// How it has moved since the level was read.
    pub(super) motion: Motion,
    /// It may not be transposed if it holds an oblong box.
    may_transpose: bool,
    /// The direction of the edges inside it, which it must keep.
    inner_direction: Option<Heading>,
    /// What it costs a wire to run through one of its cells.
    pub(super) resistance: i64,
}

impl Item {
    #[inline]
    pub(super) fn allows(&self, motion: Motion) -> bool {
        (self.may_transpose || !motion.transposes)
            && self
                .inner_direction
                .is_none_or(|direction| motion.heading_before(direction) == direction)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Terminal {
    /// The item that holds the end. An end outside the container has none, and does not move.
    pub(super) item: Option<ItemId>,
    /// Whether the end is that item itself.
    pub(super) is_whole_item: bool,
    /// The cells of the end, when the level was read.
    pub(super) area: Area,
    /// What it costs to leave the item in each heading, because of the nodes in the way.
    pub(super) exit_costs: [i64; 4],
}

#[derive(Clone)]
pub(super) struct Wire {
    pub(super) terminals: [Terminal; 2],
    pub(super) weight: i64,
    /// The number of directed edges that start at the first terminal, less those that end there.
    balance: i64,
    /// What its directed edges cost if the terminals lie side by side.
    pub(super) cost_beside: i64,
    /// What they cost if the first or the second terminal lies ahead of the other.
    pub(super) cost_ahead: [i64; 2],
}

#[derive(Clone)]
pub(super) struct Level {
    pub(super) items: Table<ItemId, Item>,
    pub(super) wires: Table<WireId, Wire>,
    /// The wires of each item, each with the index of the item's terminal.
    pub(super) incident: Lists<ItemId, (WireId, usize)>,
    pub(super) direction: Option<Heading>,
}

impl Level {
    /// `edges` have an end inside the container, and not both ends inside one member.
    pub(super) fn new(
        part: &Part,
        cells: &Table<VertexId, Area>,
        inner_directions: &Table<VertexId, Option<Heading>>,
        container: Option<VertexId>,
        edges: impl Iterator<Item = EdgeId>,
    ) -> Self {
        let item = |node| {
            let is_square = |v| matches!(extent(cells[v]), [width, height] if width == height);
            let may_transpose = part.subtree(node).all(|v| part.is_container(v) || is_square(v));
            Item {
                node,
                area: cells[node],
                motion: Motion::REST,
                may_transpose,
                inner_direction: inner_directions[node],
                resistance: BLOCKED,
            }
        };
        let mut items: Table<ItemId, Item> = part.members(container).map(item).collect();
        let terminal = |end: VertexId| {
            let after = items.values().partition_point(|item| item.node <= end);
            let item = after.checked_sub(1).map(ItemId::from_index);
            let item = item.filter(|&item| part.holds(items[item].node, end));
            let exit_costs =
                item.map_or([0; 4], |item| exit_costs(part, cells, items[item].node, end));
            let is_whole_item = item.is_some_and(|item| items[item].node == end);
            Terminal { item, is_whole_item, area: cells[end], exit_costs }
        };

        let pair = |edge: EdgeId| {
            let [a, b] = part.links[edge].ends;
            [a.min(b), a.max(b)]
        };
        let mut edges: Vec<EdgeId> = edges.collect();
        edges.compact_sort_by_key(|&edge| pair(edge));
        let direction = edges.iter().find_map(|&edge| part.links[edge].direction);
        let wire = |parallel: &[EdgeId]| {
            let (ends, weight) = (pair(parallel[0]), parallel.len().min(MOST_STRANDS) as i64);
            let (mut balance, mut cost_beside, mut cost_ahead) = (0, 0, [0; 2]);
            for link in parallel.iter().map(|&edge| &part.links[edge]) {
                let source = usize::from(link.ends[0] != ends[0]);
                let [sideways, backward] = link.direction_prices();
                balance += i64::from(link.direction.is_some()) * [1, -1][source];
                cost_beside += PRICE_UNIT * sideways;
                cost_ahead[source] += PRICE_UNIT * backward;
            }
            Wire { terminals: ends.map(terminal), weight, balance, cost_beside, cost_ahead }
        };
        let wires: Table<WireId, Wire> =
            edges.chunk_by(|&a, &b| pair(a) == pair(b)).map(wire).collect();
        let ends = wires.iter().flat_map(|(id, wire)| {
            (0..2).filter_map(move |end| Some((wire.terminals[end].item?, (id, end))))
        });
        let incident = Lists::grouped(items.len(), ends);
        // A detour around an item crosses about a quarter of its wires, less those that run alongside.
        for (id, item) in items.iter_mut().filter(|(_, item)| !part.is_container(item.node)) {
            item.resistance += CROSSING * incident[id].len().saturating_sub(2) as i64 / 4;
        }
        Self { items, wires, incident, direction }
    }

    /// The cells that a terminal covers now.
    #[inline(always)]
    pub(super) fn area_of(&self, terminal: &Terminal) -> Area {
        match terminal.item {
            Some(item) if terminal.is_whole_item => self.items[item].area,
            Some(item) => self.items[item].motion.area(terminal.area),
            None => terminal.area,
        }
    }

    /// The wires between two items, each with its number of forward edges less that of backward edges.
    pub(super) fn arcs(&self) -> impl Iterator<Item = ([ItemId; 2], i64)> {
        self.wires.values().iter().filter_map(|wire| {
            let ends = [wire.terminals[0].item?, wire.terminals[1].item?];
            Some((ends, wire.balance))
        })
    }

    pub(super) fn covered_cells(&self) -> i64 {
        let extents = self.items.values().iter().map(|item| extent(item.area));
        extents.map(|[width, height]| (width + 1) * (height + 1)).sum()
    }

    /// The items that share a wire with an item.
    pub(super) fn neighbors(&self, item: ItemId) -> impl Iterator<Item = ItemId> {
        self.incident[item]
            .iter()
            .filter_map(|&(wire, end)| self.wires[wire].terminals[1 - end].item)
    }

    #[inline]
    pub(super) fn apply(&mut self, item: ItemId, motion: Motion) {
        let item = &mut self.items[item];
        (item.area, item.motion) = (motion.area(item.area), item.motion.then(motion));
    }

    /// Removes the rows and columns that no item covers. Otherwise the empty room in nested containers
    /// could multiply with each level.
    pub(super) fn close_gaps(&mut self) {
        let mut order: Vec<ItemId> = self.items.ids().collect();
        for axis in 0..2 {
            order.compact_sort_by_key(|&item| self.items[item].area[0][axis]);
            let (mut covered_to, mut removed) = (self.items[order[0]].area[0][axis], 0);
            for &item in &order {
                let [low, high] = self.items[item].area.map(|corner| corner[axis]);
                removed += (low - covered_to - 1).max(0);
                covered_to = covered_to.max(high);
                self.apply(item, Motion::shift(point_on(axis, -removed, 0)));
            }
        }
    }

    /// Moves all nodes along with their items.
    pub(super) fn write(&self, part: &Part, cells: &mut Table<VertexId, Area>) {
        for item in self.items.values() {
            part.subtree(item.node).for_each(|node| cells[node] = item.motion.area(cells[node]));
        }
    }
}

fn exit_costs(
    part: &Part,
    cells: &Table<VertexId, Area>,
    item: VertexId,
    end: VertexId,
) -> [i64; 4] {
    let mut costs = [0; 4];
    let others = part.subtree(item).take(MOST_OBSTACLES);
    for other in others.filter(|&other| !part.holds(other, end) && !part.holds(end, other)) {
        let apart = gaps(cells[end], cells[other]);
        for axis in (0..2).filter(|&axis| apart[1 - axis] <= 0) {
            costs[Heading::new(axis, cells[other][0][axis] > cells[end][0][axis]).index()] =
                BLOCKED;
        }
    }
    costs
}
