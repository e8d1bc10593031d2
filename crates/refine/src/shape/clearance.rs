//! Whether a face can move to another level.
//!
//! The moving face sweeps a prism. Any part of the surface that touches this prism, other than the
//! face's own walls, is bounded by a parallel face within the prism. So it is enough to compare the
//! face with the faces in the planes that it passes, and in the plane where it stops.
//!
//! The face may stop only where it touches no other face. On its way, it may touch another face in
//! two ways:
//!
//! - The two faces touch at a corner of each, and these corners are joined by a leg. The leg then
//!   changes direction.
//! - They touch along a wall that lies entirely within the boundary of the prism. The outward
//!   normal of that wall is then *reversed*, as when a dent becomes a bump.

use super::Shape;
use super::planes::Rectangle;
use crate::mesh::{Corner, Side};
use orthohedra_geometry::{Class, FaceId};

// The tests below are cheaper than inspecting a face, so several count as one unit of work.
const RECTANGLES_PER_WORK: u64 = 4;
const SIDE_PAIRS_PER_WORK: u64 = 2;
const CORNER_PAIRS_PER_WORK: u64 = 8;

/// The contacts that a moving face may have in a plane.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Contact {
    Forbidden,
    /// The two kinds that let it pass.
    Passing,
}

impl Shape<'_> {
    /// Whether the shape stays a polyhedron of its class if a face moves to level `to`, which must
    /// be within the available levels.
    ///
    /// This never allows an invalid move. The only valid moves that it refuses are those that
    /// reverse a wall with an overhang.
    #[inline]
    pub(crate) fn can_move(&mut self, face: FaceId, to: i32) -> bool {
        let from = self.levels[face];
        self.reversed_walls.clear();
        let passed = from.min(to) + 1..from.max(to);
        let (mut hits_a_foot, mut passes_a_foot) = (false, false);
        for corner in &self.mesh.corners[face] {
            hits_a_foot |= self.levels[corner.foot] == to;
            passes_a_foot |= passed.contains(&self.levels[corner.foot]);
        }
        if hits_a_foot || passes_a_foot && !self.can_pass_feet(face, to) {
            return false;
        }
        let bounds = *self.bounds(face);
        let on_the_way = if passes_a_foot { Contact::Passing } else { Contact::Forbidden };
        self.is_clear(face, &bounds, to, Contact::Forbidden)
            && passed.into_iter().all(|level| self.is_clear(face, &bounds, level, on_the_way))
            && (self.class != Class::Xyz || self.has_own_lines(face, to))
    }

    /// Whether each wall stays a simple polygon at the legs that change direction. It also lists
    /// the walls that are reversed.
    fn can_pass_feet(&mut self, face: FaceId, to: i32) -> bool {
        if self.class == Class::Corner {
            // Of two front faces that are joined by a leg, neither can pass the other without
            // reversing a wall.
            return false;
        }
        let from = self.levels[face];
        let passed = from.min(to) + 1..from.max(to);
        for side in self.mesh.sides(face, &self.levels) {
            let is_passed = side.feet.map(|foot| passed.contains(&self.levels[foot]));
            if is_passed == [true; 2] {
                // In the wall's plane, this coordinate runs along the side.
                let (wall, along) = (self.bounds(side.wall), side.across);
                let depth = [wall.low[1 - along], wall.high[1 - along]];
                if [wall.low[along], wall.high[along]] == side.span()
                    && depth.iter().all(|level| *level == from || passed.contains(level))
                {
                    self.reversed_walls.push(side.wall);
                    continue;
                }
            }
            // Otherwise the wall's outline must continue in the same direction beyond the leg, like
            // a Z.
            for end in (0..2).filter(|&end| is_passed[end]) {
                let (point, other) = (side.ends[end], side.ends[1 - end]);
                let mut beyond = self.mesh.sides(side.feet[end], &self.levels);
                self.work += self.mesh.corners[side.feet[end]].len() as u64;
                let goes_on = |next: Side| next.span()[usize::from(other > point)] == point;
                let at_leg = |next: &Side| next.wall == side.wall && next.ends.contains(&point);
                if !beyond.find(at_leg).is_some_and(goes_on) {
                    return false;
                }
            }
        }
        true
    }

    /// Whether the face would have no other contacts at this level than the allowed ones.
    #[inline]
    fn is_clear(&mut self, face: FaceId, bounds: &Rectangle, level: i32, contact: Contact) -> bool {
        let axis = self.mesh.axes[face];
        let mut next = 0;
        self.work += 1 + self.planes.entries(axis, level).len() as u64 / RECTANGLES_PER_WORK;
        loop {
            let rest = &self.planes.entries(axis, level)[next..];
            let Some(skipped) = rest.iter().position(|other| other.bounds.meets(bounds)) else {
                return true;
            };
            let other = rest[skipped];
            if self.collides([face, other.face], [bounds, &other.bounds], contact) {
                return false;
            }
            next += skipped + 1;
        }
    }

    /// Compares two parallel faces whose rectangles meet.
    fn collides(
        &mut self,
        [face, other]: [FaceId; 2],
        bounds: [&Rectangle; 2],
        contact: Contact,
    ) -> bool {
        let counts = [face, other].map(|face| self.mesh.corners[face].len());
        if counts == [4, 4] && contact == Contact::Forbidden {
            return true;
        }
        let reaches = |side: &Side, bounds: &Rectangle| {
            let ([low, high], along) = (side.span(), 1 - side.across);
            (bounds.low[side.across] <= side.at)
                & (side.at <= bounds.high[side.across])
                & (low <= bounds.high[along])
                & (bounds.low[along] <= high)
        };
        self.near_sides.clear();
        let others = self.mesh.sides(other, &self.levels);
        self.near_sides.extend(others.filter(|side| reaches(side, bounds[0])));
        self.work += (counts[0] + counts[1]) as u64;
        if self.near_sides.is_empty() {
            return bounds[1].surrounds(bounds[0]) && self.holds_a_corner_of(other, face);
        }
        let has_same_normal = self.looks_forward[face] == self.looks_forward[other];
        let mut touches = false;
        for side in self.mesh.sides(face, &self.levels).filter(|side| reaches(side, bounds[1])) {
            let [low, high] = side.span();
            self.work += self.near_sides.len() as u64 / SIDE_PAIRS_PER_WORK;
            // Where two outlines touch at all, two perpendicular sides do.
            for near in &self.near_sides {
                let [near_low, near_high] = near.span();
                let meet = (near.across != side.across)
                    & (low <= near.at)
                    & (near.at <= high)
                    & (near_low <= side.at)
                    & (side.at <= near_high);
                if !meet {
                    continue;
                }
                let may_pass = contact == Contact::Passing
                    && near.ends.contains(&side.at)
                    && match side.ends.iter().position(|&end| end == near.at) {
                        Some(end) => {
                            side.feet[end] == other
                                && (has_same_normal || !self.reversed_walls.contains(&side.wall))
                        }
                        None => has_same_normal && self.is_reversed_at(&side, other, near.at),
                    };
                if !may_pass {
                    return true;
                }
                touches = true;
            }
        }
        !touches
            && (bounds[1].surrounds(bounds[0]) && self.holds_a_corner_of(other, face)
                || bounds[0].surrounds(bounds[1]) && self.holds_a_corner_of(face, other))
    }

    /// Whether the wall of a side is reversed, and `other` has a corner on that wall at this point.
    fn is_reversed_at(&self, side: &Side, other: FaceId, point: i32) -> bool {
        let is_on_wall = |near: Side| near.wall == side.wall && near.ends.contains(&point);
        self.reversed_walls.contains(&side.wall)
            && self.mesh.sides(other, &self.levels).any(is_on_wall)
    }

    /// Whether one face lies within another, given that their outlines are disjoint.
    fn holds_a_corner_of(&self, outer: FaceId, inner: FaceId) -> bool {
        let [u, v] = [0, 1].map(|place| self.levels[self.mesh.corners[inner][place].wall]);
        let crosses = |side: &Side| side.at > u && (side.ends[0] <= v) != (side.ends[1] <= v);
        self.mesh.sides(outer, &self.levels).step_by(2).filter(crosses).count() % 2 == 1
    }

    /// Whether no side of the face would lie on one line with a side of another face.
    fn has_own_lines(&mut self, face: FaceId, to: i32) -> bool {
        let corners = &self.mesh.corners[face];
        for other in self.planes.entries(self.mesh.axes[face], to) {
            let others = &self.mesh.corners[other.face];
            self.work += (corners.len() * others.len()) as u64 / CORNER_PAIRS_PER_WORK;
            for own in corners.chunks_exact(2) {
                let [u, v] = [0, 1].map(|place| self.levels[own[place].wall]);
                let is_in_line = |pair: &[Corner]| {
                    (self.levels[pair[0].wall] == u) | (self.levels[pair[1].wall] == v)
                };
                if others.chunks_exact(2).any(is_in_line) {
                    return false;
                }
            }
        }
        true
    }
}
