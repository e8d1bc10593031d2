//! The clauses for two perpendicular edges that meet in a projection.
//!
//! There are O(n²) such pairs and few of them matter, so the search adds their clauses on demand.

use super::{Clauses, Formula, Literal};
use crate::structure::Side;

impl Formula {
    /// Rules 10 and 11, for the embeddings in which the patches of two sides are parallel and their
    /// edges perpendicular. The clauses use the variables that [`Self::parallel_clauses`] defines
    /// for the two atoms.
    pub(crate) fn crossing_clauses(&self, sides: [Side; 2], clauses: &mut Clauses<'_>) {
        let [one, other] = sides;
        let [a, b] = sides.map(|side| self.structure.atom(side));
        let aligned = [
            self.parallel((a, one.patch), (b, other.patch)),
            self.parallel((a, one.edge), (b, other.wall())),
        ];
        if aligned.contains(&Literal::constant(false)) || self.structure.are_adjacent(sides) {
            return;
        }
        let [p, q] = sides.map(|side| self.structure.patch(side));

        // Rule 10: of two faces that overlap in projection, the higher one looks up and the lower
        // one looks down.
        let (first_ways, second_ways) = (self.crosses(one, other), self.crosses(other, one));
        for first in &first_ways {
            for second in &second_ways {
                let mut overlap_implies = |either: [Literal; 2]| {
                    let overlap = aligned.iter().chain(first).chain(second);
                    clauses.any(overlap.map(|&condition| !condition).chain(either));
                };
                overlap_implies([self.forward(p), self.forward(q)]);
                overlap_implies([!self.forward(p), !self.forward(q)]);
                overlap_implies([!self.forward(p), self.below(q, p)]);
                overlap_implies([!self.forward(q), self.below(p, q)]);
            }
        }

        // Rule 11: two edges in one plane do not touch.
        if self.structure.may_share_face(p, q) {
            for first in self.touches(one, other) {
                for second in self.touches(other, one) {
                    let touch = aligned.into_iter().chain(first).chain(second);
                    let apart = [self.below(p, q), self.below(q, p)];
                    clauses.any(touch.map(|condition| !condition).chain(apart));
                }
            }
        }
    }

    /// The ways in which the edge of one side can cross the plane of the other's wall, after that
    /// plane has moved a little into the other's patch. Each way is a conjunction.
    fn crosses(&self, side: Side, other: Side) -> Vec<[Literal; 4]> {
        let (wall, caps) =
            (self.structure.wall(other), self.structure.caps(side.vertex, side.edge));
        // The move matters only if the edge may end on the wall.
        let mut moves = vec![([Literal::constant(true); 2], true)];
        if caps.iter().any(|&cap| self.structure.may_share_face(cap, wall)) {
            let (forward, reflex) =
                (self.forward(wall), self.reflex_edge(other.vertex, other.edge));
            // A patch lies behind its wall at a convex edge, and in front of it at a reflex edge.
            let case = |[a, b]: [bool; 2]| ([forward.is(a), reflex.is(b)], a == b);
            moves = [[false, false], [false, true], [true, false], [true, true]].map(case).into();
        }
        let ways = |([forward, reflex], moves_up): ([Literal; 2], bool)| {
            let above = |cap| if moves_up { self.below(wall, cap) } else { !self.below(cap, wall) };
            let [a, b] = caps.map(above);
            [[forward, reflex, a, !b], [forward, reflex, !a, b]]
        };
        moves.into_iter().flat_map(ways).collect()
    }

    /// The ways in which the edge of one side can reach the plane of the other's wall.
    fn touches(&self, side: Side, other: Side) -> [[Literal; 2]; 2] {
        let (wall, [a, b]) =
            (self.structure.wall(other), self.structure.caps(side.vertex, side.edge));
        [[a, b], [b, a]].map(|[low, high]| [!self.below(wall, low), !self.below(high, wall)])
    }
}
