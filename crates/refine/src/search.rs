//! The entry points. They turn a polyhedron into the levels of its faces, run the [`plan`], and
//! turn the best levels back into a polyhedron.

use crate::anneal::Annealer;
use crate::clock::{Clock, Progress};
use crate::mesh::{Levels, Mesh};
use crate::record::{Ranking, Record, Score, size_budget};
use crate::starts::{self, Draws};
use crate::{Goal, Measures, Options, Refinement, Report, Shortfall, plan};
use core::ops::ControlFlow;
use orthohedra_geometry::{
    Class, Convexity, Polyhedron, PolyhedronFlaw, check_polyhedron, convexity_of,
};
use orthohedra_graph::toolkit::Random;

/// Why a search cannot start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RefineError {
    /// An input shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// An input shape does not belong to the class that is to be kept.
    #[error("the shape is not of class {0}, so that cannot be kept")]
    WrongClass(Class),
    /// The alternative shape that was chosen does not have the faces of the first input shape.
    #[error("the other starts must have the faces of the first")]
    OtherFaces,
    /// An input shape does not have the convexity that is to be kept.
    #[error("the shape is not convex for {0}, so that cannot be kept")]
    NotConvex(Convexity),
}

/// Searches for a better shape with the same vertices and faces.
///
/// The search takes time in proportion to the [effort](Options::effort). Checking the input and the
/// result adds O(n log² n). The space is O(n). The [crate] has an example.
///
/// # Errors
/// [`Polyhedron`](RefineError::Polyhedron) if `start` is not a simple orthogonal polyhedron, and
/// [`WrongClass`](RefineError::WrongClass) if it does not belong to the class to keep.
pub fn refine(start: &Polyhedron, options: Options) -> Result<Refinement, RefineError> {
    refine_with(start, options, |_| ControlFlow::Continue(()))
}

/// Like [`refine`], but calls `watch` every 65,536 moves. If `watch` returns `Break`, the search
/// ends with the best shape so far.
///
/// ```
/// use orthohedra_refine::{Goal, Options, Polyhedron, refine_with};
/// use std::ops::ControlFlow;
/// # let points = (0..8).map(|v| [v & 1, v & 2, v & 4]).collect();
/// # let faces = [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
/// # let shape = Polyhedron::from_indices(points, faces)?;
///
/// let found = refine_with(&shape, Options::new(Goal::Small), |progress| {
///     if progress.size() <= 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
/// })?;
/// assert_eq!(found.report().result().size(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The errors of [`refine`].
pub fn refine_with(
    start: &Polyhedron,
    options: Options,
    watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Refinement, RefineError> {
    refine_among(start, |_| core::iter::empty(), options, watch)
}

/// Like [`refine_with`], for a caller who can build other shapes with the same faces.
///
/// `others` returns an iterator over these alternative shapes. The search takes at most
/// [`Draws::count`] of them, and continues from the smallest. If the class to keep is
/// [`Class::Corner`], nearly all effort goes into the alternatives, because no move changes which
/// edges of a corner polyhedron are convex.
///
/// # Errors
/// The errors of [`refine`], for `start` and for the smallest alternative.
/// [`OtherFaces`](RefineError::OtherFaces) if that alternative does not have the faces of `start`.
pub fn refine_among<I: Iterator<Item = Polyhedron>>(
    start: &Polyhedron,
    others: impl FnOnce(Draws) -> I,
    options: Options,
    watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Refinement, RefineError> {
    refine_among_from(start, others, None, options, watch)
}

/// Like [`refine_among`], for a caller who also has a shape that hides little, such as a convex one.
///
/// [`Goal::Open`] then spends the second half of its effort on shrinking `open_start`, because
/// keeping a shape open is far easier than opening it. [`Goal::Small`] does not use that shape, and
/// neither does [`Goal::Open`] if it hides a greater share than `start`. The result is still compared
/// with `start`.
///
/// # Errors
/// Those of [`refine_among`], which apply to `open_start` as they do to the alternative shapes.
pub fn refine_among_from<I: Iterator<Item = Polyhedron>>(
    start: &Polyhedron,
    others: impl FnOnce(Draws) -> I,
    open_start: Option<&Polyhedron>,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Refinement, RefineError> {
    require_kept(start, options)?;
    let before = Measures::of_checked(start);
    let effort = options.effort_for(start.faces().len());
    let small_effort = if options.goal == Goal::Open { effort / 2 } else { effort };
    let mut clock = Clock::new(effort, &mut watch);

    let other = starts::smallest(start, others, options, small_effort, &mut clock);
    for other in other.iter().chain(open_start) {
        require_kept(other, options)?;
        if other.faces() != start.faces() {
            return Err(RefineError::OtherFaces);
        }
    }
    let first = other.as_ref().unwrap_or(start);
    let mesh = Mesh::new(first);
    let ranks = mesh.ranks(&mesh.levels_of(first));
    let score_of = |levels: &Levels| Score::of(&Measures::of_levels(&mesh, levels));
    let unchanged = |ranking| Record { ranking, score: Score::of(&before), levels: None };
    let Options { class, convexity, .. } = options;
    let (random, record) = (Random::new(options.seed), unchanged(Ranking::Small));
    let mut annealer =
        Annealer { mesh: &mesh, original: start, class, convexity, random, clock, record };
    annealer.record.offer(score_of(&ranks), &ranks);

    plan::shrink(&mut annealer, &ranks, small_effort);
    let mut best = annealer.record.levels.as_ref().map(|levels| mesh.ranks(levels));
    let smallest = best.as_ref().map_or(before.size(), |levels| mesh.size(levels));
    if options.goal == Goal::Open {
        let small = best.as_ref().unwrap_or(&ranks);
        annealer.record =
            unchanged(Ranking::Open { start: Score::of(&before), budget: size_budget(smallest) });
        let first_score = score_of(&ranks);
        annealer.record.offer(first_score, &ranks);
        annealer.record.offer(score_of(small), small);
        let open_start = open_start.map(|shape| mesh.ranks_of_turned(shape));
        let open_start = open_start.filter(|it| score_of(it).share() <= Score::of(&before).share());
        open_start.iter().for_each(|levels| annealer.record.offer(score_of(levels), levels));
        if !(annealer.record.score.is_open() && annealer.record.score.size <= smallest) {
            // If the input shape is open and the smallest alternative is not, the search starts
            // from the input, because keeping a shape open is far easier than opening it.
            let is_only_input_open = Score::of(&before).is_open() && !first_score.is_open();
            let is_offered = open_start.is_some();
            let given =
                open_start.or_else(|| is_only_input_open.then(|| mesh.ranks_of_turned(start)));
            plan::open(&mut annealer, given.as_ref().unwrap_or(&ranks), is_offered, small, effort);
        }
        best = annealer.record.levels.take().map(|levels| mesh.moved_to(&levels, |_| 0));
    }

    let polyhedron = best.map_or_else(|| start.clone(), |levels| mesh.polyhedron(start, &levels));
    let (result, verdict) = Measures::with_verdict(&polyhedron).expect("the record is valid");
    let shortfall = Some(Shortfall { best: Score::of(&result), smallest })
        .filter(|it| options.goal == Goal::Open && (it.hides_too_much() || it.is_too_large()));
    let (moves, was_stopped) = (annealer.clock.moves(), annealer.clock.is_stopped());
    let report = Report { start: before, result, moves, was_stopped, shortfall };
    Ok(Refinement { polyhedron, verdict, report })
}

fn require_kept(start: &Polyhedron, options: Options) -> Result<(), RefineError> {
    if !check_polyhedron(start)?.is(options.class) {
        return Err(RefineError::WrongClass(options.class));
    }
    let lacking = options.convexity.filter(|&kept| convexity_of(start) < Some(kept));
    lacking.map_or(Ok(()), |kept| Err(RefineError::NotConvex(kept)))
}
