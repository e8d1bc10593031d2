//! The checker of a result. It uses the exact checker of polyhedra and the measures, but no code of
//! the search.

use crate::{Goal, Measures, Options};
use orthohedra_geometry::{Class, Convexity, Polyhedron, PolyhedronFlaw};

/// The greatest hidden share of an open shape, in percent. The checker has its own copy of this limit.
const OPEN_PERCENT: u128 = 5;

/// Why a shape is not a refinement of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RefinementFlaw {
    /// The input shape is not a simple orthogonal polyhedron.
    #[error("the start is not a simple orthogonal polyhedron: {0}")]
    Start(PolyhedronFlaw),
    /// The result is not a simple orthogonal polyhedron.
    #[error("the result is not a simple orthogonal polyhedron: {0}")]
    Result(PolyhedronFlaw),
    /// The result has another graph, or another embedding.
    #[error("the result does not have the faces of the start")]
    OtherFaces,
    /// The result is not of the class that was to be kept.
    #[error("the result is not of class {0}")]
    LostClass(Class),
    /// The result is larger than the input shape by more than the goal allows.
    #[error("the result is larger than the start")]
    Larger,
    /// The result hides more than 5% of its surface, and a greater share than the input shape does.
    #[error("the result hides more than the start")]
    HidesMore,
    /// The result does not have the convexity that was to be kept.
    #[error("the result is not convex for {0}")]
    LostConvexity(Convexity),
}

/// Checks that `result` is a polyhedron of the class to keep, that it has the faces of the input
/// shape `start`, and that it is no worse than that shape. It takes O(n log² n) time at worst, and
/// O(n) space.
///
/// For [`Goal::Small`], the result must not be larger than the input shape.
///
/// For [`Goal::Open`], the result must hide at most 5% of its surface, or no greater share than the
/// input shape does. It may be up to 50% larger than the input shape, but only if the input hides
/// more than 5% of its surface and the result hides a smaller share.
///
/// The [crate] has an example.
///
/// # Errors
/// The flaw for the first of these conditions that does not hold.
pub fn check_refinement(
    start: &Polyhedron,
    options: Options,
    result: &Polyhedron,
) -> Result<(), RefinementFlaw> {
    let before = Measures::new(start).map_err(RefinementFlaw::Start)?;
    let (after, verdict) = Measures::with_verdict(result).map_err(RefinementFlaw::Result)?;
    if start.faces() != result.faces() {
        return Err(RefinementFlaw::OtherFaces);
    }
    if !verdict.is(options.class) {
        return Err(RefinementFlaw::LostClass(options.class));
    }
    if let Some(kept) = options.convexity.filter(|&kept| after.convexity() < Some(kept)) {
        return Err(RefinementFlaw::LostConvexity(kept));
    }
    let is_open =
        |shape: &Measures| 100 * shape.hidden_area() <= OPEN_PERCENT * shape.surface_area();
    let mut largest = before.size();
    if options.goal == Goal::Open {
        if !is_open(&after) && after.hidden_share() > before.hidden_share() {
            return Err(RefinementFlaw::HidesMore);
        }
        if !is_open(&before) && after.hidden_share() < before.hidden_share() {
            largest += largest / 2;
        }
    }
    if after.size() > largest { Err(RefinementFlaw::Larger) } else { Ok(()) }
}
