//! Comparing single moves with the exact checker, for tests and fuzzers.

use crate::anneal::{State, Weights};
use crate::mesh::Mesh;
use crate::relaxed::Relaxed;
use crate::sightlines::Areas;
use crate::strict::Strict;
use crate::{Measures, RefineError};
use orthohedra_geometry::{Class, FaceId, Polyhedron, PolyhedronFlaw, check_polyhedron};

/// Relaxed moves are audited only with up to this many levels on each axis, and the hidden area
/// only with up to the square of this number.
const MOST_RELAXED_LEVELS: i32 = 48;

/// The levels on each axis beyond the extent of the shape, which let its outer faces move outwards.
const SPARE_LEVELS: i32 = 9;

/// How the search's evaluation of a move differs from the exact checker's. Moves are numbered from
/// 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MoveFlaw {
    /// The input shape is not a polyhedron of the class.
    #[error(transparent)]
    Start(#[from] RefineError),
    /// This move was allowed, although it makes the shape invalid or takes it out of its class.
    #[error("move {0} was allowed, though it is wrong")]
    Allowed(usize),
    /// This move was refused, although it is valid and passes no parallel face.
    #[error("move {0} was refused, though it is right")]
    Refused(usize),
    /// After this move, a size, an area or the number of defects is wrong.
    #[error("a size, an area or the number of defects is wrong after move {0}")]
    Miscounted(usize),
}

/// Tries moves as the search would, and compares each with the exact checker and the exact
/// measures. It returns the number of moves that were allowed, and takes O(n log² n) time for each
/// move.
///
/// A move is given as the index of a face, modulo the number of faces, and a signed step along that
/// face's axis.
///
/// # Errors
/// [`Start`](MoveFlaw::Start) if `start` is not a polyhedron of the class. Any other error is a bug
/// in this crate.
pub fn audit_moves(
    start: &Polyhedron,
    class: Class,
    moves: impl IntoIterator<Item = (usize, i8)>,
) -> Result<usize, MoveFlaw> {
    if !check_polyhedron(start).map_err(RefineError::from)?.is(class) {
        return Err(RefineError::WrongClass(class).into());
    }
    let mesh = Mesh::new(start);
    let ranks = mesh.ranks(&mesh.levels_of(start));
    let level_count =
        mesh.sides_of_box(&ranks).into_iter().max().unwrap_or(0) as i32 + SPARE_LEVELS;
    let mut strict = Strict::new(&mesh, class, &ranks, level_count);
    if level_count <= MOST_RELAXED_LEVELS.pow(2) {
        strict = strict.with_sightlines();
    }
    let mut relaxed = (level_count <= MOST_RELAXED_LEVELS)
        .then(|| Relaxed::new(&mesh, &ranks, level_count, true));
    let free = Weights { hidden: 0, contact: 0, inversion: 0 };
    let mut allowed = 0;
    for (number, (face, step)) in moves.into_iter().enumerate() {
        let face = FaceId::new((face % ranks.len()) as u32);
        let (mut levels, from) = (strict.levels().clone(), strict.levels()[face]);
        let to = from + i32::from(step);
        if to == from || !(0..level_count).contains(&to) {
            continue;
        }
        levels[face] = to;
        let verdict = check_polyhedron(&mesh.polyhedron(start, &levels));
        strict.try_move(face, to, 0, 0, &free);
        let is_allowed = strict.levels()[face] == to;
        match verdict.is_ok_and(|verdict| verdict.is(class)) {
            false if is_allowed => return Err(MoveFlaw::Allowed(number)),
            true if !is_allowed && step.unsigned_abs() == 1 => {
                return Err(MoveFlaw::Refused(number));
            }
            _ => allowed += usize::from(is_allowed),
        }
        let mut is_right = has_right_measures(&mesh, &strict);
        if let Some(relaxed) = &mut relaxed {
            relaxed.try_move(face, to, 0, 0, &free);
            is_right &= match verdict {
                Ok(_) => !relaxed.has_defects() && has_right_measures(&mesh, relaxed),
                Err(flaw) => {
                    relaxed.has_defects() || matches!(flaw, PolyhedronFlaw::FaceWithinFace(..))
                }
            };
            if !is_allowed {
                relaxed.try_move(face, from, 0, 0, &free);
            }
        }
        if !is_right {
            return Err(MoveFlaw::Miscounted(number));
        }
    }
    Ok(allowed)
}

fn has_right_measures(mesh: &Mesh, state: &impl State) -> bool {
    let levels = state.levels();
    let exact = Measures::of_levels(mesh, levels);
    let halves = [exact.hidden_area(), exact.surface_area()].map(|area| area as i64 / 2);
    state.areas().is_none_or(|Areas { hidden, surface }| halves == [hidden, surface])
        && state.compacted_size().is_none_or(|size| size == mesh.size(&mesh.ranks(levels)))
}
