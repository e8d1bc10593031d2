//! The proof that a formula is unsatisfiable.

use crate::formula::Literal;
use crate::structure::{PatchId, Side};

/// A proof that a graph has no orthogonally convex polyhedron.
/// [`check_refutation`](crate::check_refutation) checks it.
///
/// It names the clauses of the formula that the search added on demand, and lists the clauses that
/// the solver learned. Each learned clause follows from the earlier ones by unit propagation, as in
/// a DRUP proof.
#[doc(alias = "proof", alias = "DRAT", alias = "DRUP")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Refutation {
    /// The pairs of sides whose crossing clauses are used.
    pub(crate) crossings: Vec<[Side; 2]>,
    /// The pairs of patches whose asymmetry clauses are used.
    pub(crate) asymmetries: Vec<[PatchId; 2]>,
    /// The patches of all cycles, one cycle after another.
    pub(crate) patches: Vec<PatchId>,
    /// The literals of all learned clauses, one clause after another.
    pub(crate) literals: Vec<Literal>,
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// The next so many patches form a cycle, whose clause the following learned clause may use.
    Cycle(u32),
    /// The next so many literals are a learned clause.
    Learn(u32),
    /// The learned clause with this [`fingerprint`] is no longer needed.
    Forget(u64),
}

impl Refutation {
    /// The number of learned clauses.
    pub fn learned_clauses(&self) -> usize {
        self.steps.iter().filter(|step| matches!(step, Step::Learn(_))).count()
    }
}

/// A hash of a clause that ignores the order of its literals. A collision cannot make a wrong proof
/// pass, because forgetting any clause is sound.
pub(crate) fn fingerprint(clause: impl Iterator<Item = Literal>) -> u64 {
    let mix = |literal: Literal| {
        let spread = (literal.dimacs() as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mixed = (spread ^ spread >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
        mixed ^ mixed >> 32
    };
    clause.map(mix).fold(0, u64::wrapping_add)
}
