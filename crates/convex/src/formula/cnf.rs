//! The whole formula as a DIMACS file.

use super::{Clauses, Formula, Literal};
use crate::structure::{AtomId, PatchId};
use orthohedra_graph::Id;
use std::fmt;

/// The whole formula of a [`Problem`](crate::Problem). It displays as a DIMACS CNF file, which any
/// satisfiability solver reads.
///
/// The file has O(n³) clauses. They are made while they are written, in O(n) space.
#[doc(alias = "DIMACS")]
#[derive(Clone, Copy)]
pub struct Cnf<'a>(pub(crate) &'a Formula);

impl Cnf<'_> {
    pub(crate) fn for_each_clause(&self, mut take: impl FnMut(&[Literal])) {
        let (formula, clauses) = (self.0, &mut Clauses::new(&mut take));
        formula.local_clauses(clauses);
        for other in AtomId::range(formula.structure.atom_count) {
            AtomId::range(other.index())
                .for_each(|one| formula.parallel_clauses([one, other], clauses));
        }
        for (place, other) in formula.structure.sides().enumerate() {
            for one in formula.structure.sides().take(place) {
                formula.crossing_clauses([one, other], clauses);
            }
        }
        self.order_clauses(clauses);
    }

    /// Rule 9 for cycles of two and three patches, from which the longer ones follow.
    fn order_clauses(&self, clauses: &mut Clauses<'_>) {
        let (formula, structure) = (self.0, &self.0.structure);
        let comparable_before = |patch: PatchId| {
            let axis = structure.patches[patch].axis;
            PatchId::range(patch.index()).filter(move |&other| {
                structure.atom_count > 1 || structure.patches[other].axis == axis
            })
        };
        for a in structure.patches.ids() {
            for b in comparable_before(a) {
                clauses.any(formula.asymmetry_clause([a, b]));
                for c in comparable_before(b) {
                    // Without ties, it makes no difference where a cycle starts.
                    let may_tie = |[one, other]: [PatchId; 2]| structure.may_share_face(one, other);
                    let starts =
                        if [[a, b], [b, c], [c, a]].into_iter().any(may_tie) { 3 } else { 1 };
                    for &[p, q, r] in &[[a, b, c], [b, c, a], [c, a, b]][..starts] {
                        clauses.any(formula.cycle_clause(&[p, q, r]));
                        clauses.any(formula.cycle_clause(&[q, p, r]));
                    }
                }
            }
        }
    }
}

impl fmt::Display for Cnf<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut count = 0u64;
        self.for_each_clause(|_| count += 1);
        let (vertices, convexity) = (self.0.structure.stars.len(), self.0.convexity);
        writeln!(formatter, "c orthogonally convex ({convexity}) polyhedron, {vertices} vertices")?;
        let mut result = writeln!(formatter, "p cnf {} {count}", self.0.last_variable());
        self.for_each_clause(|clause| {
            result = result.and_then(|()| write_clause(formatter, clause))
        });
        result
    }
}

impl fmt::Debug for Cnf<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Cnf").finish_non_exhaustive()
    }
}

fn write_clause(formatter: &mut fmt::Formatter<'_>, clause: &[Literal]) -> fmt::Result {
    clause.iter().try_for_each(|literal| write!(formatter, "{} ", literal.dimacs()))?;
    formatter.write_str("0\n")
}
