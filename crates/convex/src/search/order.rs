//! Keeping the comparisons of planes free of cycles while the solver assigns them.
//!
//! This stands in for the O(n³) clauses of transitivity. Each patch has a height that satisfies all
//! comparisons so far. A new comparison may raise some heights, and it closes a cycle exactly if it
//! would raise its own lower end. Backtracking only removes comparisons, so the heights can stay.

use crate::Refutation;
use crate::refutation::Step;
use crate::structure::PatchId;
use batsat::{Lit, Theory, TheoryArg};
use orthohedra_graph::Table;
use std::cell::RefCell;
use std::rc::Rc;

/// The statement that one patch lies strictly below another.
#[derive(Clone, Copy)]
pub(super) struct Comparison {
    pub(super) low: PatchId,
    pub(super) high: PatchId,
    /// Whether its negation allows the two to lie in one plane.
    pub(super) may_tie: bool,
}

/// The statement that `to` lies above `from`, or level with it unless the arc is strict.
#[derive(Clone, Copy)]
struct Arc {
    from: PatchId,
    to: PatchId,
    is_strict: bool,
    /// The literal that makes the statement.
    lit: Lit,
}

pub(super) struct Order {
    /// For each of the solver's variables that compares patches, the literal that states it.
    comparisons: Vec<Option<(Lit, Comparison)>>,
    heights: Table<PatchId, u64>,
    leaving: Table<PatchId, Vec<Arc>>,
    /// For each literal of the solver's trail that has been seen, the start of its arc.
    seen: Vec<Option<PatchId>>,
    /// The length of `seen` at the start of each decision level.
    level_starts: Vec<usize>,
    /// The arcs that the newest one has raised a patch by, in breadth-first order.
    raises: Vec<Raise>,
    proof: Rc<RefCell<Refutation>>,
}

#[derive(Clone, Copy)]
struct Raise {
    arc: Arc,
    /// The index of the raise that caused this one.
    cause: usize,
    old_height: u64,
    new_height: u64,
}

impl Order {
    pub(super) fn new(patch_count: usize, proof: Rc<RefCell<Refutation>>) -> Self {
        Self {
            comparisons: Vec::new(),
            heights: Table::filled(patch_count, 0),
            leaving: Table::filled(patch_count, Vec::new()),
            seen: Vec::new(),
            level_starts: Vec::new(),
            raises: Vec::new(),
            proof,
        }
    }

    /// Says what a literal of the solver's newest variable means.
    pub(super) fn declare(&mut self, lit: Lit, comparison: Comparison) {
        self.comparisons.resize(lit.var().idx() as usize, None);
        self.comparisons.push(Some((lit, comparison)));
    }

    pub(super) fn comparisons(&self) -> impl Iterator<Item = Comparison> + Clone {
        self.comparisons.iter().flatten().map(|&(_, comparison)| comparison)
    }

    fn arc(&self, lit: Lit) -> Option<Arc> {
        let (stated, Comparison { low, high, may_tie }) =
            (*self.comparisons.get(lit.var().idx() as usize)?)?;
        Some(match lit == stated {
            true => Arc { from: low, to: high, is_strict: true, lit },
            false => Arc { from: high, to: low, is_strict: !may_tie, lit },
        })
    }

    /// Adds an arc, or else returns the arcs of a cycle that it would close.
    fn insert(&mut self, new: Arc) -> Result<(), Vec<Arc>> {
        self.raises.clear();
        self.raise(new, 0);
        let mut next = 0;
        while let Some(&Raise { arc: Arc { to, .. }, new_height, .. }) = self.raises.get(next) {
            // A later raise of the same patch supersedes this one.
            let count = if new_height == self.heights[to] { self.leaving[to].len() } else { 0 };
            for place in 0..count {
                let arc = self.leaving[to][place];
                if self.raise(arc, next) && arc.to == new.from {
                    return Err(self.undo_raises());
                }
            }
            next += 1;
        }
        self.leaving[new.from].push(new);
        Ok(())
    }

    /// Makes the heights satisfy an arc, and tells whether they had to change.
    fn raise(&mut self, arc: Arc, cause: usize) -> bool {
        let old_height = self.heights[arc.to];
        let new_height = self.heights[arc.from] + u64::from(arc.is_strict);
        if old_height < new_height {
            self.heights[arc.to] = new_height;
            self.raises.push(Raise { arc, cause, old_height, new_height });
        }
        old_height < new_height
    }

    /// Restores the heights, and returns the arcs that led to the last raise, in order.
    fn undo_raises(&mut self) -> Vec<Arc> {
        self.raises.iter().rev().for_each(|raise| self.heights[raise.arc.to] = raise.old_height);
        let cause = |&index: &usize| (index > 0).then(|| self.raises[index].cause);
        let chain = std::iter::successors(Some(self.raises.len() - 1), cause);
        let mut cycle: Vec<_> = chain.map(|index| self.raises[index].arc).collect();
        cycle.reverse();
        cycle
    }

    fn record(&self, cycle: &mut [Arc]) {
        let strict = cycle.iter().position(|arc| arc.is_strict);
        cycle.rotate_left(strict.expect("a cycle that raises its start has a strict arc"));
        let mut proof = self.proof.borrow_mut();
        proof.patches.extend(cycle.iter().map(|arc| arc.from));
        proof.steps.push(Step::Cycle(cycle.len() as u32));
    }
}

impl Theory for Order {
    fn partial_check(&mut self, solver: &mut TheoryArg) {
        while let Some(&lit) = solver.model().get(self.seen.len()) {
            let arc = self.arc(lit);
            if let Some(Err(mut cycle)) = arc.map(|arc| self.insert(arc)) {
                self.record(&mut cycle);
                return solver
                    .raise_conflict(&Vec::from_iter(cycle.iter().map(|arc| !arc.lit)), false);
            }
            self.seen.push(arc.map(|arc| arc.from));
        }
    }

    fn final_check(&mut self, solver: &mut TheoryArg) {
        self.partial_check(solver);
    }

    fn create_level(&mut self) {
        self.level_starts.push(self.seen.len());
    }

    fn pop_levels(&mut self, count: usize) {
        let level = self.level_starts.len() - count;
        for from in self.seen.drain(self.level_starts[level]..).flatten() {
            self.leaving[from].pop();
        }
        self.level_starts.truncate(level);
    }

    fn n_levels(&self) -> usize {
        self.level_starts.len()
    }

    fn explain_propagation(&mut self, _: Lit) -> &[Lit] {
        unreachable!("the order raises conflicts, and never propagates")
    }
}
