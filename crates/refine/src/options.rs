//! The goal of a search, and its effort.

use crate::relaxed::MOST_RELAXED_FACES;
use core::fmt;
use orthohedra_geometry::{Class, Convexity};

/// The default effort for each pair of faces of a shape that is small enough for relaxed annealing.
const MOVES_PER_FACE_PAIR: u64 = 2000;

/// The most default effort for such a shape. It keeps a default search to a few seconds.
const MOST_RELAXED_MOVES: u64 = 20_000_000;

/// The default effort for each face of a larger shape, so that each face is still moved many times.
const MOVES_PER_FACE: u64 = 1000;

/// The least default effort for a larger shape. Its moves are cheaper, so these take about as long as
/// [`MOST_RELAXED_MOVES`].
const LEAST_STRICT_MOVES: u64 = 28_000_000;

/// What makes one shape better than another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Goal {
    /// Minimize the [size](crate::Measures::size).
    Small,
    /// First bring the [hidden share](crate::Measures::hidden_share) down to 5%, and then minimize
    /// the size. The search tries to stay within 1.5 times the size that [`Goal::Small`] finds.
    Open,
}

impl Goal {
    /// The name that `Display` writes: `small` or `open`.
    pub const fn name(self) -> &'static str {
        match self {
            Goal::Small => "small",
            Goal::Open => "open",
        }
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// The options of a search. The same shape and options give the same result on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) goal: Goal,
    pub(crate) class: Class,
    pub(crate) convexity: Option<Convexity>,
    pub(crate) seed: u64,
    effort: Option<u64>,
}

impl Options {
    /// The options for a search with the default effort and seed 0, whose result may be any simple
    /// orthogonal polyhedron.
    pub fn new(goal: Goal) -> Self {
        Self { goal, class: Class::Simple, convexity: None, seed: 0, effort: None }
    }

    /// Sets the number of moves to try. A move that inspects many faces or cells counts as several.
    ///
    /// For a shape of f ≤ 320 faces, the default is 2000 f² moves, but at most 20 million. For a
    /// larger shape, whose moves are cheaper, it is 1000 f, but at least 28 million. The default of
    /// [`Goal::Open`] is twice as much, because it first spends half of its effort on the search of
    /// [`Goal::Small`].
    #[must_use]
    pub fn effort(self, moves: u64) -> Self {
        Self { effort: Some(moves), ..self }
    }

    /// Sets the seed of the random moves.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Requires the result to belong to a class. The input shape must belong to it too.
    #[must_use]
    pub fn keep(self, class: Class) -> Self {
        Self { class, ..self }
    }

    /// Requires the result to be orthogonally convex by this definition. The input shape must be so
    /// too. A convex shape hides nothing, so [`Goal::Open`] then does the same as [`Goal::Small`].
    #[must_use]
    pub fn keep_convex(self, convexity: Convexity) -> Self {
        Self { goal: Goal::Small, convexity: Some(convexity), ..self }
    }

    /// The goal of the search.
    pub fn goal(&self) -> Goal {
        self.goal
    }

    /// The convexity that is kept, if any.
    pub fn convexity(&self) -> Option<Convexity> {
        self.convexity
    }

    /// The class that is kept.
    pub fn class(&self) -> Class {
        self.class
    }

    /// Whether it pays to give [`refine_among_from`](crate::refine_among_from) a start that hides
    /// little, for a shape with this many faces.
    ///
    /// That is so for [`Goal::Open`] above 320 faces, if no class has to be kept. The search opens a
    /// smaller shape by itself, and would only spend effort on shrinking such a start.
    pub fn needs_open_start(&self, face_count: usize) -> bool {
        self.goal == Goal::Open && self.class == Class::Simple && face_count > MOST_RELAXED_FACES
    }

    pub(crate) fn effort_for(&self, face_count: usize) -> u64 {
        let faces = face_count as u64;
        let small = match face_count <= MOST_RELAXED_FACES {
            true => (MOVES_PER_FACE_PAIR * faces * faces).min(MOST_RELAXED_MOVES),
            false => (MOVES_PER_FACE * faces).max(LEAST_STRICT_MOVES),
        };
        self.effort.unwrap_or(if self.goal == Goal::Open { 2 * small } else { small })
    }
}
