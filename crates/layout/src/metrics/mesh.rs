//! A plane graph whose edges are straight and have known directions. Cutting its faces into
//! rectangles gives it coordinates.

use crate::direction::Direction;
use crate::shape::Hand;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{Maybe, define_id};
use orthohedra_graph::{Id, Table};

define_id! {
    /// A point of the mesh. The vertices of the graph come first, and keep their numbers.
    pub(super) struct PointId;
}

/// A point, and the direction in which a walk arrives at it.
pub(super) type Arrival = (PointId, Direction);

pub(super) struct Mesh {
    /// The neighbour of each point in each direction.
    links: Table<PointId, [Maybe<PointId>; 4]>,
    /// The side on which all walks keep their face. The comments below assume `Left`, and `Right`
    /// mirrors them.
    hand: Hand,
}

impl Mesh {
    pub(super) fn new(points: usize) -> Self {
        Self { links: Table::filled(points, Default::default()), hand: Hand::Left }
    }

    pub(super) fn with_hand(&self, hand: Hand) -> Self {
        Self { links: self.links.clone(), hand }
    }

    fn neighbor(&self, point: PointId, heading: Direction) -> Option<PointId> {
        self.links[point][heading].get()
    }

    pub(super) fn join(&mut self, from: PointId, heading: Direction, to: PointId) {
        self.links[from][heading] = Maybe::some(to);
        self.links[to][heading.opposite()] = Maybe::some(from);
    }

    /// Adds a neighbour of `from` in a direction. If there is an edge in that direction, the new
    /// point subdivides it.
    pub(super) fn extend(&mut self, from: PointId, heading: Direction) -> PointId {
        let new = self.links.push(Default::default());
        if let Some(beyond) = self.neighbor(from, heading) {
            self.join(new, heading, beyond);
        }
        self.join(from, heading, new);
        new
    }

    /// The number of left turns that a walk makes here to keep its face on the left. It is negative
    /// at a reflex corner.
    fn turn(&self, (point, heading): Arrival) -> i32 {
        let leads_on =
            |&turn: &i32| self.neighbor(point, heading.turned(self.hand.turn() * turn)).is_some();
        [1, 0, -1].into_iter().find(leads_on).unwrap_or(-2)
    }

    fn step(&self, (point, heading): Arrival, turn: i32) -> Arrival {
        let heading = heading.turned(self.hand.turn() * turn);
        (self.neighbor(point, heading).unwrap_or(point), heading)
    }

    fn is_arrival(&self, (point, heading): Arrival) -> bool {
        self.neighbor(point, heading.opposite()).is_some()
    }

    /// A reflex corner of the outer face whose extension meets no edge: the one before which the
    /// walk around that face has turned furthest to the left.
    pub(super) fn outermost_corner(&self) -> Option<Arrival> {
        let mut is_seen = Table::filled(self.links.len(), [false; 4]);
        for mut at in arrivals(self.links.len()).filter(|&at| self.is_arrival(at)) {
            let (mut winding, mut best) = (0, (i32::MIN, at));
            while !core::mem::replace(&mut is_seen[at.0][at.1], true) {
                let turn = self.turn(at);
                if turn < 0 && winding > best.0 {
                    best = (winding, at);
                }
                (winding, at) = (winding + turn, self.step(at, turn));
            }
            if winding < 0 {
                return Some(best.1);
            }
        }
        None
    }

    /// Extends an edge beyond `corner`, and attaches a rectangle there that encloses everything
    /// behind it. That is a subtree if the edge is its bridge, or the whole mesh if the corner is
    /// the outermost. The corners of the rectangle become the last four points.
    pub(super) fn add_frame(&mut self, (corner, heading): Arrival) {
        let foot = self.extend(corner, heading);
        let last = (1..=4).fold(foot, |at, turns| self.extend(at, heading.turned(turns)));
        self.join(last, heading.turned(1), foot);
    }

    /// Extends each reflex corner to the first edge of its face at which the walk from the corner
    /// has made one more left turn than right turns. The part that was walked is cut off as a
    /// rectangle, so this takes linear time.
    pub(super) fn cut_into_rectangles(&mut self) {
        let mut pending: Vec<(Arrival, i32)> = Vec::new();
        for mut at in arrivals(self.links.len().saturating_sub(4)) {
            if !self.is_arrival(at) || self.turn(at) >= 0 {
                continue;
            }
            let mut winding = 0;
            loop {
                let turn = self.turn(at);
                if turn < 0 {
                    pending.push((at, winding));
                }
                winding += turn;
                let (mut point, heading) = (at.0, at.1.turned(self.hand.turn() * turn));
                while let Some(((corner, ray), _)) = pending.pop_if(|(_, before)| *before < winding)
                {
                    point = self.extend(point, heading);
                    self.join(corner, ray, point);
                }
                if pending.is_empty() {
                    break;
                }
                at = self.step((point, heading), 0);
            }
        }
    }

    /// The coordinates along one axis that give each edge a length of at least 1, with each point
    /// as far back as possible against the direction `ahead`.
    pub(super) fn longest_paths(&self, ahead: Direction) -> Table<PointId, i64> {
        let across = ahead.turned(1);
        let line =
            |first| core::iter::successors(Some(first), |&point| self.neighbor(point, across));
        // Each maximal straight path across the axis is identified by its first point.
        let mut firsts = Table::filled(self.links.len(), PointId::default());
        let mut edges_behind = Table::filled(self.links.len(), 0_u32);
        let mut ready = Vec::new();
        for first in self.links.ids().filter(|&point| !self.is_arrival((point, across))) {
            for point in line(first) {
                firsts[point] = first;
                edges_behind[first] += u32::from(self.is_arrival((point, ahead)));
            }
            ready.extend(Some(first).filter(|&first| edges_behind[first] == 0));
        }
        let mut levels = Table::filled(self.links.len(), 0);
        while let Some(first) = ready.pop() {
            for next in line(first).filter_map(|point| self.neighbor(point, ahead)) {
                let next = firsts[next];
                levels[next] = i64::max(levels[next], levels[first] + 1);
                edges_behind[next] -= 1;
                ready.extend(Some(next).filter(|&next| edges_behind[next] == 0));
            }
        }
        firsts.values().iter().map(|&first| ahead.sign() * levels[first]).collect()
    }
}

fn arrivals(points: usize) -> impl Iterator<Item = Arrival> {
    PointId::range(points).flat_map(|point| Direction::ALL.map(|heading| (point, heading)))
}
