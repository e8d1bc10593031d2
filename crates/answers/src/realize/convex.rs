//! The search for an orthogonally convex polyhedron, and the answers that it can end in.

use super::{Options, report_refinement, watch_refinement};
use crate::Host;
use crate::error::{Error, Result};
use orthohedra::convex::{self, Convexity, Outcome, Problem, Refutation, Undecided};
use orthohedra::{Class, Polyhedron, Realization, Refusal, Skeleton, refine};

/// The default effort of each attempt at a start for an open shape.
const START_CONFLICTS: u64 = 28_000;

/// If the effort is given in moves, each attempt gets one conflict for this many.
const MOVES_PER_CONFLICT: u64 = 2_000;

/// Why an answer has no polyhedron.
#[derive(Debug)]
#[non_exhaustive]
pub enum Absence {
    /// The graph has no polyhedron of the class that was asked for.
    Refused(Refusal),
    /// The graph has polyhedra, but no convex one. This is the question, and the proof.
    NotConvex(Box<(Problem, Refutation)>),
    /// The search for a convex polyhedron ended without an answer.
    Undecided {
        /// Why it ended.
        cause: Undecided,
        /// The number of conflicts that it had.
        conflicts: u64,
    },
}

impl Absence {
    /// The fixed name that JSON has for the reason, such as `not-convex`.
    pub fn reason(&self) -> &'static str {
        match self {
            Absence::Refused(refusal) => refusal.reason(),
            Absence::NotConvex(_) => "not-convex",
            Absence::Undecided { .. } => "undecided",
        }
    }
}

/// The question whether the graph of a polyhedron has a convex one of the class that is wanted.
pub(super) fn problem(
    given: &Realization,
    convexity: Convexity,
    wanted: &Options,
) -> Result<Problem> {
    let options = convex::Options::new(convexity).compact(wanted.class != Some(Class::Xyz));
    let options = wanted.effort.into_iter().fold(options, convex::Options::effort);
    Problem::new(given.polyhedron(), options).map_err(Error::misuse)
}

/// A shape from which `search` should start, if it needs one that hides little. The construction's
/// shapes of a corner polyhedron's graph are open enough.
pub(super) fn open_start(
    skeleton: &Skeleton,
    search: refine::Options,
    wanted: &Options,
    host: &mut dyn Host,
) -> Option<Polyhedron> {
    let search = search.keep(wanted.class.unwrap_or(Class::Simple));
    let face_count = skeleton.graph().vertex_count() / 2 + 2;
    if !search.needs_open_start(face_count) || skeleton.class() == Class::Corner {
        return None;
    }
    let conflicts = wanted.effort.map_or(START_CONFLICTS, |moves| moves / MOVES_PER_CONFLICT);
    skeleton.nearly_convex(conflicts, |progress| {
        host.proceed(format_args!("{} conflicts for a convex start", progress.conflicts()))
    })
}

/// Solves a problem, and refines its shape if that is wanted.
pub(super) fn solve(
    problem: Problem,
    wanted: &Options,
    host: &mut dyn Host,
) -> Result<Result<Realization, Absence>> {
    let decision = problem.solve_with(|progress| {
        let (conflicts, effort) = (progress.conflicts(), progress.effort());
        host.proceed(format_args!("{conflicts} of at most {effort} conflicts for a convex shape"))
    });
    let conflicts = decision.conflicts();
    let mut shape = match decision.into_outcome() {
        Outcome::Convex(shape) => shape,
        Outcome::NotConvex(proof) => return Ok(Err(Absence::NotConvex((problem, proof).into()))),
        Outcome::Undecided(Undecided::Stopped) => return Err(Error::misuse(Undecided::Stopped)),
        Outcome::Undecided(cause) => return Ok(Err(Absence::Undecided { cause, conflicts })),
    };
    if let Some(search) = wanted.refinement() {
        let search = search.keep(wanted.class.unwrap_or(Class::Simple));
        let search = search.keep_convex(problem.options().convexity());
        let refined = refine::refine_with(&shape, search, watch_refinement(host));
        let refined = refined.map_err(Error::unsound)?;
        report_refinement(refined.report(), host);
        shape = refined.into_polyhedron();
    }
    let shape = match wanted.class {
        Some(class) => Realization::from_parts(shape, class, None),
        None => Realization::from_polyhedron(shape),
    };
    shape.map(Ok).map_err(Error::unsound)
}
