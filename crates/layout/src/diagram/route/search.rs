//! The cheapest route for one edge among all others, by A* search through the gates.

use super::channels::{Channels, Sequel, Step, Strand};

use crate::diagram::geometry::{Area, Heading, Point, gaps};
use crate::diagram::part::{Part, Spacing};
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// A search starts from about so many slots of one gate at most.
const MOST_START_SLOTS: usize = 16;

/// The estimate of the remaining cost is multiplied by a *greed*, in these units.
const GREED_UNIT: i64 = 8;

/// At this greed a search runs to its end, however long that takes.
const GREATEST_GREED: i64 = 512 * GREED_UNIT;

/// What it costs, in gaps, that a forward edge leaves or enters a box against its direction.
const CONTRARY_PRICE: i64 = 8;

/// A step that the search has reached.
#[derive(Clone, Copy)]
struct State {
    step: Step,
    cost: i64,
    previous: Option<u32>,
    /// The state that was reached before it with the same cell and heading.
    sibling: Option<u32>,
    is_closed: bool,
}

/// The edge that is being routed. If one end holds the other, the search starts at the outer one.
struct Errand {
    source: VertexId,
    target: VertexId,
    /// The innermost container that holds both ends. The route stays inside it.
    arena: Option<VertexId>,
    /// The rectangle of the middles of the target's cells.
    goal: Area,
    /// The way in which the search should run.
    direction: Option<Heading>,
    /// Whether the target of the edge lies ahead of its source.
    is_forward: bool,
}

pub(super) struct Router<'a> {
    part: &'a Part,
    pub(super) channels: Channels,
    /// The gap between boxes, which is the unit of most costs.
    gap: i64,
    bend_cost: i64,
    crossing_cost: i64,
    cramped_price: i64,
    /// The number of routes at each side of each box.
    loads: Table<VertexId, [i64; 4]>,
    states: Vec<State>,
    /// For each cell and heading, the latest state. It is stale unless that state has this cell.
    latest: Vec<u32>,
    heap: BinaryHeap<Reverse<(i64, Reverse<u32>)>>,
    greed: i64,
    /// Whether the walk around a cell has passed one end of each route in it.
    is_open: Table<EdgeId, bool>,
    /// The crossings on the way to each slot of one gate.
    tolls: Vec<i64>,
    /// The work so far, in states and strands.
    pub(super) steps: usize,
}

impl<'a> Router<'a> {
    pub(super) fn new(part: &'a Part, channels: Channels, cramped_price: i64) -> Self {
        let gap = 2 * part.spacing.boxes;
        let mut router = Self {
            part,
            gap,
            bend_cost: gap * part.prices.bend,
            crossing_cost: gap * part.prices.crossing,
            cramped_price,
            loads: Table::filled(part.nodes.len(), [0; 4]),
            states: Vec::new(),
            latest: alloc::vec![0; 4 * channels.owners.len()],
            heap: BinaryHeap::new(),
            greed: GREED_UNIT,
            is_open: Table::filled(part.links.len(), false),
            tolls: Vec::new(),
            steps: 0,
            channels,
        };
        part.links.ids().for_each(|edge| router.count_ports(edge, 1));
        router
    }

    fn count_ports(&mut self, edge: EdgeId, change: i64) {
        let (path, [first, second]) = (&self.channels.paths[edge], self.part.links[edge].ends);
        if let (Some(start), Some(end)) = (path.first(), path.last()) {
            self.loads[first][start.heading.index()] += change;
            self.loads[second][end.heading.opposite().index()] += change;
        }
    }

    /// Finds a route for an edge that is no loop.
    ///
    /// A search that takes more than `patience` steps is given up. The edge then keeps its route. If
    /// it has none, the search starts again with more greed, which finds a worse route sooner.
    pub(super) fn route(&mut self, edge: EdgeId, patience: usize) {
        self.count_ports(edge, -1);
        let old = self.channels.remove(edge);
        let link = &self.part.links[edge];
        // A search from a hub would have to start from each gap between its routes.
        let [first, second] = link.ends.map(|end| self.loads[end].iter().sum::<i64>());
        let is_reversed = self.part.holds(link.ends[1], link.ends[0])
            || (first > second && !self.part.holds(link.ends[0], link.ends[1]));
        let [source, target] = if is_reversed { [link.ends[1], link.ends[0]] } else { link.ends };
        let middle =
            |bands: [usize; 2]| [0, 1].map(|axis| self.channels.middles[axis][bands[axis]]);
        let errand = Errand {
            source,
            target,
            arena: self.part.lineage(source).find(|&node| self.part.holds(node, target)),
            goal: self.channels.spans[target].map(middle),
            is_forward: link.direction.is_some_and(|way| {
                let [from, to] = link.ends.map(|end| self.channels.spans[end].map(middle));
                way.lead(from, to) > 0
            }),
            direction: link.direction.map(|way| if is_reversed { way.opposite() } else { way }),
        };
        let [from, to] = [source, target].map(|end| self.channels.spans[end][0]);
        // Even the most direct search takes a step for each band on its way.
        let patience = patience + 2 * (from[0].abs_diff(to[0]) + from[1].abs_diff(to[1]));
        self.greed = GREED_UNIT;
        let path = loop {
            let patience = if self.greed < GREATEST_GREED { patience } else { usize::MAX };
            match self.search(&errand, patience) {
                Some(last) => break self.path_to(last, is_reversed),
                None if !old.is_empty() => break old,
                None => self.greed *= 3,
            }
            assert!(patience < usize::MAX, "the gaps between the boxes join any two of them");
        };
        self.channels.insert(edge, path);
        self.count_ports(edge, 1);
    }

    fn path_to(&self, last: u32, is_reversed: bool) -> Vec<Step> {
        let states =
            core::iter::successors(Some(last), |&state| self.states[state as usize].previous);
        let mut path: Vec<Step> = states.map(|state| self.states[state as usize].step).collect();
        if is_reversed {
            for Step { cell, heading, .. } in &mut path {
                (*cell, *heading) = (self.channels.neighbor(*cell, *heading), heading.opposite());
            }
        } else {
            path.reverse();
        }
        path
    }

    /// Returns the last state of the cheapest route.
    fn search(&mut self, errand: &Errand, patience: usize) -> Option<u32> {
        self.states.clear();
        self.heap.clear();
        self.start(errand);
        let deadline = self.steps.saturating_add(patience);
        while let Some(Reverse((_, Reverse(id)))) =
            self.heap.pop().filter(|_| self.steps < deadline)
        {
            let state = &mut self.states[id as usize];
            if core::mem::replace(&mut state.is_closed, true) {
                continue;
            }
            let cell = self.channels.neighbor(state.step.cell, state.step.heading);
            if self.channels.owners[cell] == Some(errand.target) {
                return Some(id);
            }
            self.expand(errand, id, cell);
        }
        None
    }

    /// What it costs to attach a route to a side of a box, in this band.
    fn port_cost(&self, node: VertexId, side: Heading, band: usize) -> i64 {
        let (load, across) = (self.loads[node][side.index()], 1 - side.axis());
        let middles = &self.channels.middles[across];
        let [low, high] = self.channels.spans[node].map(|bands| middles[bands[across]]);
        let off_centre = (2 * middles[band] - low - high).abs() / 16;
        if self.part.is_container(node) {
            return off_centre;
        }
        let room_each = self.part.nodes[node].size[across] / (2 * load + 2);
        // A crossing is worse than a crowded side, or even a box that grows.
        let most = self.part.prices.crossing * 3 / 4;
        let usual = self.part.spacing.routes;
        let crowding = match room_each {
            _ if load == 0 => 0,
            room if room < Spacing::TIGHT => (self.cramped_price + load).min(most),
            room if room < usual => {
                (2 + load / 2 + self.cramped_price * (usual - room) / usual).min(most)
            }
            _ => 1,
        };
        // On a side with several bands, the ports of one band must fit between the boxes that bound it.
        let mut bands = self.channels.spans[node][side.end()];
        bands[across] = band;
        let ports = self.channels.strands(self.channels.cell(bands), side).len() as i64 + 1;
        let is_narrow = low < high
            && self.channels.width(across, band)
                < 2 * (ports * Spacing::TIGHT + self.part.spacing.routes / 2);
        off_centre + self.gap * crowding + if is_narrow { self.bend_cost + self.gap } else { 0 }
    }

    /// What it costs that a route leaves or enters a box against its direction.
    fn contrary_cost(&self, errand: &Errand, heading: Heading) -> i64 {
        match errand.direction {
            Some(direction) if direction == heading.opposite() => {
                self.gap * if errand.is_forward { CONTRARY_PRICE } else { 1 }
            }
            Some(direction) if direction != heading => self.gap / 4,
            _ => 0,
        }
    }

    fn start(&mut self, errand: &Errand) {
        let span = self.channels.spans[errand.source];
        for side in Heading::ALL {
            let (axis, across) = (side.axis(), 1 - side.axis());
            for band in span[0][across]..=span[1][across] {
                let mut bands = [band; 2];
                bands[axis] = span[side.end()][axis];
                let (mut cell, mut heading) = (self.channels.cell(bands), side);
                if errand.arena == Some(errand.source) {
                    (cell, heading) = (self.channels.neighbor(cell, side), side.opposite());
                }
                let cost =
                    self.port_cost(errand.source, side, band) + self.contrary_cost(errand, heading);
                let (next, count) = (
                    self.channels.neighbor(cell, heading),
                    self.channels.strands(cell, heading).len(),
                );
                let (at, rim) = (self.middle_of(next), self.channels.middles[axis][bands[axis]]);
                for slot in (0..count).step_by(1 + count / MOST_START_SLOTS).chain([count]) {
                    let cost = cost + (at[axis] - rim).abs();
                    self.reach(errand, Step { cell, heading, slot }, at, cost, None);
                }
            }
        }
    }

    #[inline]
    fn middle_of(&self, cell: usize) -> Point {
        let bands = self.channels.bands_of(cell);
        [0, 1].map(|axis| self.channels.middles[axis][bands[axis]])
    }

    /// A lower bound on the cost from a point to the goal.
    #[inline]
    fn estimate(&self, errand: &Errand, at: Point, heading: Heading) -> i64 {
        let apart = gaps([at; 2], errand.goal).map(|gap| gap.max(0));
        let is_behind = heading.lead(errand.goal, [at; 2]) > 0;
        let bends = if is_behind { 2 } else { i64::from(apart[1 - heading.axis()] > 0) };
        apart[0] + apart[1] + bends * self.bend_cost
    }

    /// Records a way to a step, which leads to the point `at`, unless a better way is known.
    #[inline]
    fn reach(&mut self, errand: &Errand, step: Step, at: Point, cost: i64, previous: Option<u32>) {
        let key = 4 * step.cell + step.heading.index();
        let is_current =
            |state: &State| state.step.cell == step.cell && state.step.heading == step.heading;
        let sibling = Some(self.latest[key])
            .filter(|&id| self.states.get(id as usize).is_some_and(is_current));
        let mut same_slot = None;
        for id in core::iter::successors(sibling, |&id| self.states[id as usize].sibling) {
            // A route in another slot could come over to this one, by crossing those in between.
            let other = &self.states[id as usize];
            let between = other.step.slot.abs_diff(step.slot) as i64;
            if other.cost + between * self.crossing_cost <= cost
                || (between == 0 && other.is_closed)
            {
                return;
            }
            same_slot = same_slot.or(Some(id).filter(|_| between == 0));
        }
        let id = same_slot.unwrap_or_else(|| {
            self.latest[key] = self.states.len() as u32;
            self.states.push(State { step, cost, previous, sibling, is_closed: false });
            self.latest[key]
        });
        (self.states[id as usize].cost, self.states[id as usize].previous) = (cost, previous);
        let priority =
            cost + self.estimate(errand, at, step.heading).saturating_mul(self.greed) / GREED_UNIT;
        self.heap.push(Reverse((priority, Reverse(id))));
    }

    /// What it costs to pass from one owner to another, or `None` if the route has no business there.
    #[inline]
    fn border_cost(
        &self,
        errand: &Errand,
        from: Option<VertexId>,
        to: Option<VertexId>,
    ) -> Option<i64> {
        if from == to || to == Some(errand.target) {
            return Some(0);
        }
        let holds =
            |container: Option<VertexId>, end| container.is_none_or(|c| self.part.holds(c, end));
        // Each border that must be crossed is free on the way to the target, and dear on the way back.
        let is_leaving = from.is_some_and(|from| self.part.nodes[from].parent == to);
        let (border, detour) = (if is_leaving { from } else { to }, 2 * self.bend_cost);
        match (holds(border, errand.source), holds(border, errand.target)) {
            (true, false) if border != Some(errand.source) => {
                Some(if is_leaving { 0 } else { detour })
            }
            (false, true) => Some(if is_leaving { detour } else { 0 }),
            _ => None,
        }
    }

    /// Tries all ways out of the cell that a state has entered.
    fn expand(&mut self, errand: &Errand, id: u32, cell: usize) {
        let State { step: entry, cost, .. } = self.states[id as usize];
        let (bands, at) = (self.channels.bands_of(cell), self.middle_of(cell));
        let across = 1 - entry.heading.axis();
        let is_empty =
            Heading::ALL.iter().all(|&side| self.channels.strands(cell, side).is_empty());
        self.steps += 1;
        for heading in [Heading::new(across, false), Heading::new(across, true), entry.heading] {
            let axis = heading.axis();
            let band = bands[axis].wrapping_add_signed(heading.sign() as isize);
            let Some(&middle) = self.channels.middles[axis].get(band) else { continue };
            let owner = self.channels.owners[self.channels.neighbor(cell, heading)];
            let Some(border_cost) = self.border_cost(errand, self.channels.owners[cell], owner)
            else {
                continue;
            };
            let mut cost = cost + border_cost + (middle - at[axis]).abs();
            if heading != entry.heading {
                cost += self.bend_cost;
            }
            if owner == Some(errand.target) {
                cost += self.port_cost(errand.target, heading.opposite(), bands[1 - axis]);
                cost += self.contrary_cost(errand, heading);
            }
            let mut next = at;
            next[axis] = middle;
            if is_empty {
                self.reach(errand, Step { cell, heading, slot: 0 }, next, cost, Some(id));
                continue;
            }
            let slots = self.count_crossings(cell, entry, heading);
            for slot in slots.clone() {
                // A crossing that is not needed yet can be made later, at the same cost.
                let toll = self.tolls[slot];
                let is_beaten = |other: usize| slots.contains(&other) && self.tolls[other] < toll;
                if !is_beaten(slot.wrapping_sub(1)) && !is_beaten(slot + 1) {
                    let cost = cost + toll * self.crossing_cost;
                    self.reach(errand, Step { cell, heading, slot }, next, cost, Some(id));
                }
            }
        }
    }

    /// Fills `tolls` for the gate by which a route leaves a cell, and returns the slots that it may take.
    ///
    /// The routes in a cell are chords of its border. A new chord crosses those that have exactly one
    /// end on the way along the border from its entry to its exit.
    fn count_crossings(
        &mut self,
        cell: usize,
        entry: Step,
        exit: Heading,
    ) -> core::ops::Range<usize> {
        let Self { channels, is_open, tolls, steps, .. } = self;
        let (back, is_straight) = (entry.heading.opposite(), exit == entry.heading);
        let (behind, ahead) = (channels.strands(cell, back), channels.strands(cell, exit));
        let side = if is_straight { Heading::new(1 - exit.axis(), false) } else { exit };
        let passed = if side.sign() > 0 { &behind[entry.slot..] } else { &behind[..entry.slot] };
        let beside = if is_straight { channels.strands(cell, side) } else { &[] };
        let sequel = |strand: &Strand, gate: Heading| strand.sequels[1 - gate.end()];
        let mut open = 0;
        let mut pass = |strand: &Strand, gate: Heading| {
            if sequel(strand, gate) != Sequel::End {
                is_open[strand.edge] ^= true;
                open += if is_open[strand.edge] { 1 } else { -1 };
            }
            open
        };
        let on_the_way = passed
            .iter()
            .map(|strand| (strand, back))
            .chain(beside.iter().map(|strand| (strand, side)));
        tolls.clear();
        tolls.push(on_the_way.fold(0, |_, (strand, gate)| pass(strand, gate)));
        if is_straight || entry.heading.sign() > 0 {
            tolls.extend(ahead.iter().map(|strand| pass(strand, exit)));
        } else {
            tolls.extend(ahead.iter().rev().map(|strand| pass(strand, exit)));
            tolls.reverse();
        }
        passed.iter().chain(beside).chain(ahead).for_each(|strand| is_open[strand.edge] = false);
        *steps += (passed.len() + beside.len() + ahead.len()) / 16;
        if !is_straight {
            return 0..ahead.len() + 1;
        }
        // Two routes that both go straight through a cell cannot change sides in it.
        let before =
            passed.iter().filter(|strand| sequel(strand, back) == Sequel::Straight).count();
        let through =
            (0..ahead.len()).filter(|&slot| sequel(&ahead[slot], exit) == Sequel::Straight);
        let mut limits = [0]
            .into_iter()
            .chain(through.map(|slot| slot + 1))
            .chain([ahead.len() + 1])
            .skip(before);
        limits.next().unwrap_or(0)..limits.next().unwrap_or(0)
    }
}
