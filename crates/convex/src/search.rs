//! The search: solve the clauses so far, build the shape that the solution describes, and add the
//! clauses that this shape violates.

mod candidate;
mod order;
mod solver;

use crate::compact::compact;
use crate::formula::Clauses;
use crate::{Options, Problem, Refutation, check_shape};
use candidate::Candidate;
use hashbrown::HashSet;
use orthohedra_geometry::{Polyhedron, convexity_of};
use orthohedra_graph::Axis;
use solver::Solver;
use std::fmt;
use std::ops::ControlFlow;

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    conflicts: u64,
    effort: u64,
}

impl Progress {
    /// The number of conflicts so far.
    pub fn conflicts(&self) -> u64 {
        self.conflicts
    }

    /// The number of conflicts after which the search gives up.
    pub fn effort(&self) -> u64 {
        self.effort
    }
}

/// The answer to a [`Problem`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// A convex polyhedron with the graph's vertex ids. Its coordinates start at 0, and faces share
    /// a plane where that is safe. [`check_shape`] checks it.
    Convex(Polyhedron),
    /// The graph has no convex polyhedron. [`check_refutation`](crate::check_refutation) checks the
    /// proof.
    NotConvex(Refutation),
    /// The search ended without an answer.
    Undecided(Undecided),
}

/// Why a search ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Undecided {
    /// The [effort](crate::Options::effort) is spent.
    EffortSpent,
    /// The caller's function stopped the search.
    Stopped,
    /// The formula has a solution, but the exact checker rejects its shape. No graph is known for
    /// which this happens.
    Rejected,
}

impl fmt::Display for Undecided {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Undecided::EffortSpent => "the effort is spent",
            Undecided::Stopped => "the search was stopped",
            Undecided::Rejected => "the formula has a solution that is not a convex polyhedron",
        })
    }
}

/// The [`Outcome`] of a search, and the effort that it took.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decision {
    outcome: Outcome,
    conflicts: u64,
}

impl Decision {
    /// The answer.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The answer.
    pub fn into_outcome(self) -> Outcome {
        self.outcome
    }

    /// The number of conflicts that the search took.
    pub fn conflicts(&self) -> u64 {
        self.conflicts
    }
}

type Watch<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

pub(crate) fn decide(problem: &Problem, watch: Watch<'_>) -> Decision {
    let Options { convexity, effort, shares_planes, .. } = problem.options;
    if convexity_of(&problem.given) >= Some(convexity) {
        let shape = compact(&problem.given, shares_planes);
        return Decision { outcome: Outcome::Convex(shape), conflicts: 0 };
    }
    let (formula, structure) = (&problem.formula, &problem.formula.structure);
    let mut solver = Solver::new(formula, effort, watch);
    let mut levels = structure.patches.values().iter().map(|patch| patch.given_level).collect();
    formula.local_clauses(&mut Clauses::new(&mut |clause| solver.add(clause, &levels)));

    // Solutions with many branching faces seldom describe a polyhedron, and take long to rule out.
    // Large faces have the most use for branching, so they are the first to be allowed it.
    let mut patches: Vec<_> = structure.patches.ids().collect();
    patches.sort_by_key(|&patch| structure.patches[patch].corner_count);
    let spread = Axis::ALL.map(|view| formula.silhouette_is_spread(view));
    solver.prefer(spread.into_iter().chain(patches.into_iter().map(|it| formula.unbranched(it))));

    let (mut crossings, mut compared_atoms) = (Vec::new(), HashSet::new());
    let outcome = loop {
        match solver.solve() {
            Ok(true) => {}
            Ok(false) => break Outcome::NotConvex(Refutation { crossings, ..solver.take_proof() }),
            Err(reason) => break Outcome::Undecided(reason),
        }
        let candidate = Candidate::new(formula, &solver, &levels);
        let violations = candidate.violations();
        if violations.is_empty() {
            let shape = candidate.polyhedron(&problem.given).map(|it| compact(&it, shares_planes));
            let shape = shape.filter(|shape| check_shape(problem, shape).is_ok());
            break shape.map_or(Outcome::Undecided(Undecided::Rejected), Outcome::Convex);
        }
        levels = candidate.into_levels();
        solver.count_conflicts(violations.len() as u64);
        let mut add = |clause: &[_]| solver.add(clause, &levels);
        let clauses = &mut Clauses::new(&mut add);
        for sides in violations {
            let [one, other] = sides.map(|side| structure.atom(side));
            if compared_atoms.insert([one.min(other), one.max(other)]) {
                formula.parallel_clauses([one, other], clauses);
            }
            formula.crossing_clauses(sides, clauses);
            crossings.push(sides);
        }
    };
    Decision { outcome, conflicts: solver.conflicts() }
}
