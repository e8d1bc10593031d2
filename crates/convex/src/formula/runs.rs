//! The clauses about the runs of reflex edges around a face.
//!
//! A wall rises from a face at each reflex edge. So a face with several runs of them carries several
//! towers, and the section of the solid *branches* there.

use super::{Clauses, Formula, Literal};
use crate::structure::Side;
use orthohedra_geometry::Convexity;
use std::collections::BTreeMap;

impl Formula {
    pub(super) fn run_clauses(&self, clauses: &mut Clauses<'_>) {
        for (sides, _) in self.corners().filter(|&(_, is_start)| !is_start) {
            self.count_change(sides, clauses);
        }
        for (joined, [near, far]) in self.joints_between_atoms() {
            // In a flipped atom the counter runs backward, so it is subtracted from 2.
            let [one, two] = self.changes(far);
            let carried = if near.patch == far.patch { [one, two] } else { [!two, !one] };
            for (own, carried) in self.changes(near).into_iter().zip(carried) {
                clauses.equal_if(joined, own, carried);
            }
            let [a, b] = [near, far].map(|side| self.unbranched(self.structure.patch(side)));
            clauses.equal_if(joined, a, b);
        }
        if self.convexity == Convexity::Lines {
            self.branching_clauses(clauses);
        }
    }

    /// Rule 8: around an unbranched face, the edges change between convex and reflex at most twice.
    fn count_change(&self, sides: [Side; 2], clauses: &mut Clauses<'_>) {
        let [before, after] = sides.map(|side| self.changes(side));
        let [a, b] = sides.map(|side| self.reflex_edge(side.vertex, side.edge));
        let unbranched = self.unbranched(self.structure.patch(sides[0]));
        clauses.implies(&[before[0]], after[0]);
        clauses.implies(&[before[1]], after[1]);
        for [a, b] in [[a, !b], [!a, b]] {
            clauses.implies(&[unbranched, a, b], after[0]);
            clauses.implies(&[unbranched, a, b, before[0]], after[1]);
            clauses.implies(&[unbranched, a, b], !before[1]);
        }
    }

    /// Rule 8: any other face has convex edges whose walls look in all four directions.
    fn branching_clauses(&self, clauses: &mut Clauses<'_>) {
        let structure = &self.structure;
        // For each claim about a patch, the literals of which one must justify it.
        let mut reasons = BTreeMap::<Literal, Vec<Literal>>::new();
        for (sides @ [_, leaving], is_start) in self.corners() {
            let patch = structure.patch(leaving);
            for (side, forward) in sides.into_iter().flat_map(|side| [(side, false), (side, true)])
            {
                let claim = self.face_exposes(patch, side.wall(), forward);
                if is_start {
                    clauses.any([self.unbranched(patch), claim]);
                }
                if side == leaving || structure.is_cut(side.vertex, side.edge) {
                    let reason = self.edge_exposes(side, forward);
                    clauses.implies(&[reason], !self.reflex_edge(side.vertex, side.edge));
                    clauses.implies(&[reason], self.forward(structure.wall(side)).is(forward));
                    reasons.entry(claim).or_default().push(reason);
                }
            }
        }
        for (joined, mut sides) in self.joints_between_atoms() {
            sides.sort_by_key(|&side| structure.atom(side));
            let [near, far] = sides;
            for (near_wall, far_wall) in [(near.edge, far.edge), (near.wall(), far.wall())] {
                for forward in [false, true] {
                    let reason = self.beyond_exposes(near, near_wall, forward);
                    let [claim, beyond] =
                        [(near, near_wall), (far, far_wall)].map(|(side, wall)| {
                            self.face_exposes(structure.patch(side), wall, forward)
                        });
                    clauses.implies(&[reason, joined], beyond);
                    reasons.entry(claim).or_default().push(reason);
                }
            }
        }
        for (claim, reasons) in reasons {
            clauses.any(reasons.into_iter().chain([!claim]));
        }
    }
}
