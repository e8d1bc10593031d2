//! A grid of cells that knows what a placement costs.
//!
//! Each wire is taken to be straight or to have one bend. Each cell counts the wires that pass it,
//! so the crossings of a wire are found by walking along it, whatever the size of the diagram.

use super::costs::{BEND, CROSSING, FRAME, HEAD_ON, LENGTH};
use super::level::{ItemId, Level, WireId};
use crate::diagram::geometry::{Area, Heading, Point, extent, gaps, padded};
use alloc::vec::Vec;
use core::ops::Range;
use orthohedra_graph::Table;

#[derive(Clone, Copy, Default)]
struct Cell {
    occupant: Option<ItemId>,
    /// The resistance of the occupant.
    resistance: i32,
    /// The weight of the wires that pass straight through, by their heading away from their end.
    passing: [i32; 4],
    /// The same for the wires that turn here.
    turning: [i32; 4],
}

/// A straight run from an end of a wire to its bend, or to the other end.
#[derive(Clone, Copy)]
struct Leg {
    /// The index of the end's cell.
    start: usize,
    heading: Heading,
    /// The number of steps. The second leg of a straight wire has none.
    length: usize,
}

/// The course of a wire.
#[derive(Clone, Copy)]
pub(super) struct Course {
    legs: [Leg; 2],
    /// The cost that does not depend on other wires and items.
    own_cost: i64,
}

pub(super) struct Board {
    pub(super) level: Level,
    /// The cells that items may cover. One more ring of cells holds the ends outside the container.
    pub(super) room: Area,
    row_length: usize,
    cells: Vec<Cell>,
    /// The number of items in each column and in each row of the room.
    loads: [Vec<u32>; 2],
    pub(super) courses: Table<WireId, Course>,
}

impl Board {
    /// A board on which no item and no wire lies yet.
    pub(super) fn new(mut level: Level, room: Area) -> Self {
        let [low, high] = padded(room, 1);
        let terminals = level.wires.values_mut().iter_mut().flat_map(|wire| &mut wire.terminals);
        for terminal in terminals.filter(|terminal| terminal.item.is_none()) {
            terminal.area = terminal.area.map(|at| [0, 1].map(|i| at[i].clamp(low[i], high[i])));
        }
        let [columns, rows] = extent(room).map(|length| length as usize + 1);
        Self {
            level,
            room,
            row_length: columns + 2,
            cells: alloc::vec![Cell::default(); (columns + 2) * (rows + 2)],
            loads: [columns, rows].map(|count| alloc::vec![0; count]),
            courses: Table::default(),
        }
    }

    /// Lays all wires, once all items lie on the board.
    pub(super) fn lay_wires(&mut self) {
        for wire in self.level.wires.ids() {
            self.courses.push(self.best_course(wire).0);
            self.count_wire(wire, 1);
        }
    }

    #[inline]
    fn index(&self, [x, y]: Point) -> usize {
        (y - self.room[0][1] + 1) as usize * self.row_length + (x - self.room[0][0] + 1) as usize
    }

    #[inline]
    fn stride(&self, heading: Heading) -> isize {
        heading.sign() as isize * [1, self.row_length as isize][heading.axis()]
    }

    #[inline]
    pub(super) fn has_room_for(&self, [low, high]: Area) -> bool {
        (0..2).all(|axis| self.room[0][axis] <= low[axis] && high[axis] <= self.room[1][axis])
    }

    /// The indices of the cells of a rectangle in the room, row by row.
    #[inline]
    fn rows(&self, [low, high]: Area) -> impl Iterator<Item = Range<usize>> + use<> {
        let (first, row_length, width) =
            (self.index(low), self.row_length, (high[0] - low[0]) as usize + 1);
        (0..(high[1] - low[1]) as usize + 1)
            .map(move |row| first + row * row_length..first + row * row_length + width)
    }

    /// An item that covers a cell of a rectangle in the room, and passes a test.
    #[inline]
    pub(super) fn find_occupant(
        &self,
        area: Area,
        test: impl Fn(ItemId) -> bool,
    ) -> Option<ItemId> {
        for row in self.rows(area) {
            for cell in &self.cells[row] {
                if cell.occupant.is_some_and(&test) {
                    return cell.occupant;
                }
            }
        }
        None
    }

    /// What the wires that run through the cells of an item pay for that.
    #[inline]
    pub(super) fn obstruction(&self, item: ItemId) -> i64 {
        let (item, mut traffic) = (&self.level.items[item], 0);
        for row in self.rows(item.area) {
            for Cell { passing, turning, .. } in &self.cells[row] {
                traffic += i64::from(passing.iter().sum::<i32>() + turning.iter().sum::<i32>() / 2);
            }
        }
        item.resistance * traffic
    }

    /// Puts an item on its cells, or takes it off them. Its wires must not lie on the board.
    #[inline]
    pub(super) fn set_present(&mut self, item: ItemId, is_present: bool) {
        let (area, resistance) = (self.level.items[item].area, self.level.items[item].resistance);
        for row in self.rows(area) {
            for cell in &mut self.cells[row] {
                cell.occupant = is_present.then_some(item);
                cell.resistance = if is_present { resistance as i32 } else { 0 };
            }
        }
        for axis in 0..2 {
            for corner in area {
                let load = &mut self.loads[axis][(corner[axis] - self.room[0][axis]) as usize];
                *load = if is_present { *load + 1 } else { *load - 1 };
            }
        }
    }

    /// The cost of the placement, in which each crossing counts for both of its wires.
    pub(super) fn cost(&self) -> i64 {
        self.frame_cost()
            + self.courses.iter().map(|(wire, course)| self.cost_of(wire, course)).sum::<i64>()
    }

    pub(super) fn frame_cost(&self) -> i64 {
        let span = |loads: &Vec<u32>| {
            let is_used = |&load: &u32| load > 0;
            loads.iter().rposition(is_used).unwrap_or(0)
                - loads.iter().position(is_used).unwrap_or(0)
        };
        FRAME * self.loads.iter().map(span).sum::<usize>() as i64
    }

    /// What a wire between these cells costs even on an empty board.
    #[inline]
    pub(super) fn least_cost(&self, wire: WireId, [a, b]: [Area; 2]) -> i64 {
        let (wire, [x, y]) = (&self.level.wires[wire], gaps(a, b));
        let bend = if x > 0 && y > 0 { BEND } else { 0 };
        let mut cost = wire.weight * (LENGTH * (x.max(0) + y.max(0)) + bend);
        if let Some(direction) = self.level.direction {
            cost += match (direction.lead(a, b) > 0, direction.lead(b, a) > 0) {
                (true, _) => wire.cost_ahead[1],
                (_, true) => wire.cost_ahead[0],
                _ => wire.cost_beside,
            };
        }
        cost
    }

    /// The cheapest course for a wire that does not lie on the board, and its cost.
    pub(super) fn best_course(&self, wire: WireId) -> (Course, i64) {
        let terminals = &self.level.wires[wire].terminals;
        let [a, b] = [self.level.area_of(&terminals[0]), self.level.area_of(&terminals[1])];
        // The cells of the two ends that are nearest to each other.
        let nearest = |axis: usize| {
            let (low, high) = (a[0][axis].max(b[0][axis]), a[1][axis].min(b[1][axis]));
            match (low <= high, a[0][axis] < b[0][axis]) {
                (true, _) => [(low + high) >> 1; 2],
                (_, true) => [high, low],
                _ => [low, high],
            }
        };
        let ([from_x, to_x], [from_y, to_y]) = (nearest(0), nearest(1));
        let (from, to) = ([from_x, from_y], [to_x, to_y]);
        let least_cost = self.least_cost(wire, [a, b]);
        let leg = |from: Point, to: Point, axis: usize| Leg {
            start: self.index(from),
            heading: Heading::new(axis, to[axis] > from[axis]),
            length: from[axis].abs_diff(to[axis]) as usize,
        };
        let starting_along = |axis: usize| {
            let legs = [leg(from, to, axis), leg(to, from, 1 - axis)];
            let last =
                if legs[1].length > 0 { legs[1].heading } else { legs[0].heading.opposite() };
            let exit_cost = |end: usize, heading| {
                terminals[end].item.map_or(0, |item| {
                    terminals[end].exit_costs
                        [self.level.items[item].motion.heading_before(heading).index()]
                })
            };
            let own_cost = least_cost + exit_cost(0, legs[0].heading) + exit_cost(1, last);
            let course = Course { legs, own_cost };
            (course, self.cost_of(wire, &course))
        };
        if from_x == to_x || from_y == to_y {
            return starting_along(usize::from(from_x == to_x));
        }
        let (first, second) = (starting_along(0), starting_along(1));
        if second.1 < first.1 { second } else { first }
    }

    /// Whether a cell is outside the items that hold the ends of a wire.
    #[inline]
    fn is_outside(cell: &Cell, items: [Option<ItemId>; 2]) -> bool {
        cell.occupant.is_none() || (cell.occupant != items[0] && cell.occupant != items[1])
    }

    /// The cost of a course, with all that it crosses. It does not matter if it lies on the board.
    #[inline]
    pub(super) fn cost_of(&self, wire: WireId, course: &Course) -> i64 {
        let wire = &self.level.wires[wire];
        let items = [wire.terminals[0].item, wire.terminals[1].item];
        let (mut resistance, mut crossings, mut head_on) = (0, 0, 0);
        for leg in &course.legs {
            let (stride, mut index) = (self.stride(leg.heading), leg.start);
            let (across, oncoming) = (2 - 2 * leg.heading.axis(), leg.heading.opposite().index());
            for _ in 1..leg.length {
                index = index.wrapping_add_signed(stride);
                let cell = &self.cells[index];
                if Self::is_outside(cell, items) {
                    resistance += i64::from(cell.resistance);
                    crossings += i64::from(cell.passing[across] + cell.passing[across + 1]);
                    head_on += i64::from(cell.turning[oncoming]);
                }
            }
        }
        if let Some(cell) = self.bend_of(course).map(|index| &self.cells[index])
            && Self::is_outside(cell, items)
        {
            resistance += i64::from(cell.resistance);
            let oncoming = course.legs.map(|leg| cell.passing[leg.heading.opposite().index()]);
            head_on += i64::from(oncoming[0] + oncoming[1]);
        }
        course.own_cost + wire.weight * (resistance + CROSSING * crossings + HEAD_ON * head_on)
    }

    #[inline]
    fn bend_of(&self, course: &Course) -> Option<usize> {
        let Leg { start, heading, length } = course.legs[1];
        (length > 0).then(|| start.wrapping_add_signed(self.stride(heading) * length as isize))
    }

    /// Lays a wire along its course if `sign` is 1, and takes it up if `sign` is −1.
    #[inline]
    pub(super) fn count_wire(&mut self, id: WireId, sign: i32) {
        let (wire, course) = (&self.level.wires[id], self.courses[id]);
        let (items, change) =
            ([wire.terminals[0].item, wire.terminals[1].item], sign * wire.weight as i32);
        for leg in &course.legs {
            let (stride, mut index) = (self.stride(leg.heading), leg.start);
            for _ in 1..leg.length {
                index = index.wrapping_add_signed(stride);
                let cell = &mut self.cells[index];
                if Self::is_outside(cell, items) {
                    cell.passing[leg.heading.index()] += change;
                }
            }
        }
        if let Some(cell) = self.bend_of(&course).map(|index| &mut self.cells[index])
            && Self::is_outside(cell, items)
        {
            course.legs.iter().for_each(|leg| cell.turning[leg.heading.index()] += change);
        }
    }
}

impl Course {
    /// The number of cells that a walk along it visits.
    pub(super) fn length(&self) -> usize {
        self.legs[0].length + self.legs[1].length
    }
}
