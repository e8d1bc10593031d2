//! The clauses about the angles of a face.
//!
//! A counter runs along each face from the corner that starts it. Where a face passes into an atom
//! that is flipped, the walk around the patch there runs backward, so the counter is negated.

use super::{Clauses, Formula, Literal, MOST_HALF_TURNS};
use crate::structure::Side;
use orthohedra_graph::{Axis, VertexId};

impl Formula {
    pub(super) fn face_clauses(&self, clauses: &mut Clauses<'_>) {
        self.corners().for_each(|(sides, is_start)| self.count_turn(sides, is_start, clauses));
        for (joined, [near, far]) in self.joints_between_atoms() {
            for count in 1 - MOST_HALF_TURNS..=MOST_HALF_TURNS {
                let carried = match near.patch == far.patch {
                    true => self.turns(far, count),
                    false => !self.turns(far, 1 - count),
                };
                clauses.equal_if(joined, self.turns(near, count), carried);
            }
        }
        let joints = self.structure.edges().flat_map(|(vertex, edge)| self.joints(vertex, edge));
        joints.for_each(|(joined, sides)| self.forbid_dent(joined, sides, clauses));
    }

    /// The sides before and after each corner of a patch, and whether the corner starts its face.
    pub(super) fn corners(&self) -> impl Iterator<Item = ([Side; 2], bool)> {
        self.structure.stars.iter().flat_map(|(vertex, star)| {
            let sides = |patch| star.walk(patch).map(|edge| Side { vertex, edge, patch });
            Axis::ALL.map(|patch| (sides(patch), star.starts_face[patch]))
        })
    }

    pub(super) fn joints_between_atoms(&self) -> impl Iterator<Item = (Literal, [Side; 2])> {
        let cuts =
            self.structure.edges().filter(|&(vertex, edge)| self.structure.is_cut(vertex, edge));
        cuts.flat_map(|(vertex, edge)| self.joints(vertex, edge))
    }

    /// Each way to pair a side at one end of an edge with a side at its other end, with the literal
    /// which says that those two lie in one face.
    pub(super) fn joints(&self, vertex: VertexId, edge: Axis) -> [(Literal, [Side; 2]); 4] {
        let other = self.structure.stars[vertex].neighbors[edge];
        let (a, b) = (edge.next(), edge.previous());
        [(a, a), (a, b), (b, a), (b, b)].map(|(near, far)| {
            let sides =
                [Side { vertex, edge, patch: near }, Side { vertex: other, edge, patch: far }];
            let [one, other] = sides.map(|side| (self.structure.atom(side), side.patch));
            (self.parallel(one, other), sides)
        })
    }

    /// Rule 6: the boundary of a face makes one full turn.
    ///
    /// The counter gains 1 at each clockwise vertex, and loses 1 at each reflex angle. So it is half
    /// the number of quarter turns, rounded down, and it gains 2 around the face.
    fn count_turn(&self, [before, after]: [Side; 2], is_start: bool, clauses: &mut Clauses<'_>) {
        let reflex = self.reflex_angle(before.vertex, before.patch);
        let mut gain = i32::from(self.structure.stars[before.vertex].is_clockwise);
        if is_start {
            clauses.any([self.turns(after, gain - 1)]);
            clauses.any([!self.turns(after, gain)]);
            gain -= 2;
        }
        for count in -MOST_HALF_TURNS - 3..=MOST_HALF_TURNS + 3 {
            let from = self.turns(before, count);
            let [if_convex, if_reflex] = [0, 1].map(|loss| self.turns(after, count + gain - loss));
            clauses.implies(&[if_convex], if_reflex);
            clauses.implies(&[from], if_reflex);
            clauses.implies(&[from, !reflex], if_convex);
            clauses.implies(&[if_convex], from);
            clauses.implies(&[if_reflex, reflex], from);
        }
    }

    /// Rule 7: no face has reflex edges that face each other across an edge with convex angles.
    fn forbid_dent(&self, joined: Literal, sides: [Side; 2], clauses: &mut Clauses<'_>) {
        let [a, b] = sides.map(|side| self.reflex_angle(side.vertex, side.patch));
        let [c, d] = sides.map(|side| self.reflex_edge(side.vertex, side.wall()));
        clauses.any([!joined, a, b, !c, !d]);
    }
}
