//! Simulated annealing of the items on a board.

use super::board::{Board, Course};
use super::costs::FRAME;
use super::level::{ItemId, WireId};
use super::motion::Motion;
use crate::diagram::geometry::{Area, Heading, add, extent, gaps, meet, point_on};
use crate::diagram::random::Random;
use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{Id, Table};

/// The most items that move at once.
const LARGEST_GROUP: usize = 12;

/// The temperature falls in so many equal steps.
const STAGES: usize = 16;

/// What proposing a move counts for, in cells visited.
pub(super) const STEPS_PER_MOVE: usize = 16;

pub(super) struct Annealer<'a> {
    board: &'a mut Board,
    random: &'a mut Random,
    /// The proposed move.
    moves: Vec<(ItemId, Motion)>,
    /// The place of each item in the proposed move.
    places: Table<ItemId, Option<u8>>,
    /// The wires of the items that move, with their courses before the move.
    wires: Vec<(WireId, Course)>,
    /// The areas and motions of the items before the move.
    saved: Vec<(Area, Motion)>,
    steps: usize,
}

impl<'a> Annealer<'a> {
    pub(super) fn new(board: &'a mut Board, random: &'a mut Random) -> Self {
        let places = Table::filled(board.level.items.len(), None);
        Self {
            board,
            random,
            moves: Vec::new(),
            places,
            wires: Vec::new(),
            saved: Vec::new(),
            steps: 0,
        }
    }

    /// Cools from the first temperature to the second, in about so many steps.
    pub(super) fn run(
        &mut self,
        [hot, cold]: [f32; 2],
        steps: usize,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        for stage in 0..STAGES {
            let remaining = (STAGES - 1 - stage) as f32 / (STAGES - 1) as f32;
            let temperature = cold + (hot - cold) * remaining * (1.0 + remaining) / 2.0;
            let mut left = steps / STAGES;
            while left > 0 {
                self.steps = STEPS_PER_MOVE;
                if self.propose().is_some() {
                    let tolerance = (temperature * self.random.exponential()) as i64;
                    self.try_move(tolerance);
                }
                self.moves.drain(..).for_each(|(item, _)| self.places[item] = None);
                left = left.saturating_sub(self.steps);
                watch.spend(self.steps)?;
            }
        }
        Ok(())
    }

    /// Fills `moves` so that no two items will overlap, or fails.
    fn propose(&mut self) -> Option<()> {
        let item = ItemId::from_index(self.random.below(self.places.len()));
        match self.random.below(8) {
            0..5 => self.propose_jump(item),
            5 => self.propose_slide(item),
            _ => self.propose_branch(item),
        }
    }

    /// Adds an item to the move, unless it is in it already.
    fn enlist(&mut self, item: ItemId, motion: Motion) -> Option<()> {
        if self.places[item].is_none() {
            let found = &self.board.level.items[item];
            let is_allowed = self.moves.len() < LARGEST_GROUP
                && found.allows(motion)
                && self.board.has_room_for(motion.area(found.area));
            is_allowed.then_some(())?;
            let [width, height] = extent(found.area);
            self.steps +=
                ((width + 1) * (height + 1)) as usize + self.board.level.incident[item].len() / 4;
            self.places[item] = Some(self.moves.len() as u8);
            self.moves.push((item, motion));
        }
        Some(())
    }

    fn destination(&self, place: usize) -> Area {
        let (item, motion) = self.moves[place];
        motion.area(self.board.level.items[item].area)
    }

    /// An item that stays where a moving one is to go.
    fn obstacle(&self, place: usize) -> Option<ItemId> {
        self.board.find_occupant(self.destination(place), |other| self.places[other].is_none())
    }

    /// A random symmetry that an item allows.
    fn symmetry_of(&mut self, item: ItemId) -> Motion {
        let first = self.random.below(8);
        let mut symmetries = (first..first + 8).map(|number| Motion::symmetry(number % 8));
        symmetries
            .find(|&symmetry| self.board.level.items[item].allows(symmetry))
            .unwrap_or(Motion::REST)
    }

    /// A motion with this symmetry that takes an item in line with the other end of a wire.
    fn towards(&mut self, item: ItemId, (wire, end): (WireId, usize), symmetry: Motion) -> Motion {
        let level = &self.board.level;
        let (terminals, area) = (&level.wires[wire].terminals, level.items[item].area);
        let turned = symmetry.taking(area, area[0]);
        let (body, own) = (turned.area(area), turned.area(level.area_of(&terminals[end])));
        let other = level.area_of(&terminals[1 - end]);
        let other_body = terminals[1 - end].item.map_or(other, |item| level.items[item].area);
        let heading = self.random.pick(&Heading::ALL);
        let (axis, across) = (heading.axis(), 1 - heading.axis());
        let along = match self.random.below(4) {
            0 => 0,
            draw => heading.sign() * (1 + i64::from(draw == 1) - heading.lead(other_body, body)),
        };
        let slack = extent(own)[across] + extent(other)[across];
        let aside =
            other[0][across] - own[1][across] + self.random.below(slack as usize + 1) as i64;
        let aside = aside + if self.random.below(4) == 0 { self.random.within(2) } else { 0 };
        turned.then(Motion::shift(point_on(axis, along, aside)))
    }

    /// Moves one item, next to a neighbour or a short way. An item that is in the way takes its place.
    fn propose_jump(&mut self, item: ItemId) -> Option<()> {
        let area = self.board.level.items[item].area;
        let is_turned = area[0] != area[1] && self.random.coin();
        let symmetry = if is_turned { self.symmetry_of(item) } else { Motion::REST };
        let incident = &self.board.level.incident[item];
        let motion = if incident.is_empty() || self.random.below(4) == 0 {
            let radius = if is_turned { self.random.below(2) as i64 } else { 2 };
            symmetry.taking(area, add(area[0], [0; 2].map(|_| self.random.within(radius))))
        } else {
            let terminal = self.random.pick(incident);
            self.towards(item, terminal, symmetry)
        };
        (is_turned || motion.area(area) != area).then_some(())?;
        self.enlist(item, motion)?;
        let Some(other) = self.obstacle(0) else { return Some(()) };
        self.enlist(other, Motion::REST.taking(self.board.level.items[other].area, area[0]))?;
        let is_free = self.obstacle(0).or_else(|| self.obstacle(1)).is_none();
        (is_free && !meet(self.destination(0), self.destination(1))).then_some(())
    }

    /// Moves an item by one cell. It pushes what is in its way, and drags along the items whose
    /// straight wires would otherwise bend, or whose directed edges would turn sideways.
    fn propose_slide(&mut self, item: ItemId) -> Option<()> {
        let heading = self.random.pick(&Heading::ALL);
        let (motion, drags, tows) =
            (Motion::step(heading), self.random.below(4) > 0, self.random.coin());
        self.enlist(item, motion)?;
        let mut place = 0;
        while let Some(&(item, _)) = self.moves.get(place) {
            while let Some(other) = self.obstacle(place) {
                self.enlist(other, motion)?;
            }
            for index in 0..if drags { self.board.level.incident[item].len() } else { 0 } {
                let level = &self.board.level;
                let (wire, end) = level.incident[item][index];
                let terminals = &level.wires[wire].terminals;
                let [own, other] =
                    [level.area_of(&terminals[end]), level.area_of(&terminals[1 - end])];
                let is_beside = gaps(own, other)[heading.axis()] <= 0;
                let would_catch_up =
                    level.direction.is_some_and(|way| way.axis() == heading.axis())
                        && heading.lead(own, other) == 1;
                if let Some(neighbor) = terminals[1 - end].item
                    && (is_beside || would_catch_up || (tows && heading.lead(other, own) == 1))
                {
                    self.enlist(neighbor, motion)?;
                }
            }
            place += 1;
        }
        Some(())
    }

    /// Turns and moves an item together with a few items that lie beyond it, as seen from a neighbour.
    fn propose_branch(&mut self, item: ItemId) -> Option<()> {
        let incident = &self.board.level.incident[item];
        let (wire, end) = (!incident.is_empty()).then(|| self.random.pick(incident))?;
        let root = self.board.level.wires[wire].terminals[1 - end].item;
        let number = if self.random.coin() { self.random.below(8) } else { 0 };
        let motion = self.towards(item, (wire, end), Motion::symmetry(number));
        let area = self.board.level.items[item].area;
        (number > 0 || motion.area(area) != area).then_some(())?;
        let size = 2 + self.random.below(LARGEST_GROUP - 1);
        self.enlist(item, motion)?;
        let mut place = 0;
        while let Some(&(item, _)) = self.moves.get(place) {
            for index in 0..self.board.level.incident[item].len() {
                let (wire, end) = self.board.level.incident[item][index];
                let neighbor = self.board.level.wires[wire].terminals[1 - end].item;
                if let Some(neighbor) =
                    neighbor.filter(|_| neighbor != root && self.moves.len() < size)
                {
                    self.enlist(neighbor, motion)?;
                }
            }
            place += 1;
        }
        (0..self.moves.len()).all(|place| self.obstacle(place).is_none()).then_some(())
    }

    /// Makes the proposed move if it raises the cost by at most `tolerance`.
    fn try_move(&mut self, tolerance: i64) {
        let Self { board, moves, places, wires, saved, steps, .. } = self;
        // Most moves fail even by a bound that changes nothing on the board.
        let mut most_gain = 2 * FRAME;
        wires.clear();
        for &(item, motion) in moves.iter() {
            most_gain += board.obstruction(item);
            for &(wire, end) in &board.level.incident[item] {
                let terminals = &board.level.wires[wire].terminals;
                let [own, mut other] = [
                    board.level.area_of(&terminals[end]),
                    board.level.area_of(&terminals[1 - end]),
                ];
                if let Some(place) = terminals[1 - end].item.and_then(|other| places[other]) {
                    if end == 1 {
                        continue;
                    }
                    other = moves[usize::from(place)].1.area(other);
                }
                let areas =
                    if end == 0 { [motion.area(own), other] } else { [other, motion.area(own)] };
                let course = board.courses[wire];
                most_gain += board.cost_of(wire, &course) - board.least_cost(wire, areas);
                *steps += 2 + course.length() / 2;
                wires.push((wire, course));
            }
        }
        if most_gain + tolerance < 0 {
            return;
        }

        let mut allowance = tolerance + board.frame_cost();
        for (wire, course) in wires.iter() {
            board.count_wire(*wire, -1);
            allowance += board.cost_of(*wire, course);
            *steps += 8 + 2 * course.length();
        }
        saved.clear();
        for &(item, motion) in moves.iter() {
            allowance += board.obstruction(item);
            board.set_present(item, false);
            saved.push((board.level.items[item].area, board.level.items[item].motion));
            board.level.apply(item, motion);
        }
        for &(item, _) in moves.iter() {
            board.set_present(item, true);
            allowance -= board.obstruction(item);
        }
        allowance -= board.frame_cost();
        let mut laid = 0;
        while allowance >= 0 {
            let Some(&(wire, _)) = wires.get(laid) else { return };
            let (course, cost) = board.best_course(wire);
            board.courses[wire] = course;
            board.count_wire(wire, 1);
            (allowance, laid) = (allowance - cost, laid + 1);
        }

        wires[..laid].iter().for_each(|&(wire, _)| board.count_wire(wire, -1));
        moves.iter().for_each(|&(item, _)| board.set_present(item, false));
        for (&(item, _), &(area, motion)) in moves.iter().zip(saved.iter()) {
            (board.level.items[item].area, board.level.items[item].motion) = (area, motion);
            board.set_present(item, true);
        }
        for &(wire, course) in wires.iter() {
            board.courses[wire] = course;
            board.count_wire(wire, 1);
        }
    }
}
