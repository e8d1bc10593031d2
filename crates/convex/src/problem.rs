//! The question whether a graph has an orthogonally convex polyhedron.

use crate::formula::Formula;
use crate::structure::Structure;
use crate::{Cnf, Decision, Options, Progress, search};
use orthohedra_geometry::{Polyhedron, PolyhedronFlaw, check_polyhedron};
use std::fmt;
use std::ops::ControlFlow;

/// Why a problem cannot be posed or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConvexError {
    /// The given shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// The graph has this many vertices, which is more than [`Problem::MAX_VERTICES`].
    #[error(
        "the search for a convex shape takes at most {most} vertices, and the graph has {0}",
        most = Problem::MAX_VERTICES
    )]
    TooLarge(usize),
    /// The graph is too large for [`Problem::cnf`], which states the limits.
    #[error("the formula is written for at most {limit} vertices, and the graph has {vertices}")]
    TooLargeForCnf {
        /// The number of vertices of the graph.
        vertices: usize,
        /// The limit for a graph of its connectivity.
        limit: usize,
    },
}

/// The question whether some orthogonally convex polyhedron has the graph of a given polyhedron.
///
/// The [crate] has an example.
#[derive(Clone)]
pub struct Problem {
    pub(crate) given: Polyhedron,
    pub(crate) options: Options,
    pub(crate) formula: Formula,
}

impl Problem {
    /// The most vertices that a graph may have.
    pub const MAX_VERTICES: usize = 5_000;

    /// Poses the question for the graph of any simple orthogonal polyhedron. O(n²).
    ///
    /// # Errors
    /// [`ConvexError::TooLarge`] if it has more than [`Problem::MAX_VERTICES`] vertices, and
    /// [`ConvexError::Polyhedron`] if it is not a simple orthogonal polyhedron.
    pub fn new(given: &Polyhedron, options: Options) -> Result<Self, ConvexError> {
        if given.points().len() > Self::MAX_VERTICES {
            return Err(ConvexError::TooLarge(given.points().len()));
        }
        check_polyhedron(given)?;
        let formula = Formula::new(Structure::new(given, options.keeps_faces), options.convexity);
        Ok(Self { given: given.clone(), options, formula })
    }

    /// Searches for a convex polyhedron until it finds one, proves that there is none, or has spent
    /// its [effort](Options::effort).
    pub fn solve(&self) -> Decision {
        self.solve_with(|_| ControlFlow::Continue(()))
    }

    /// Like [`Problem::solve`], but calls `watch` at least once in every 256 conflicts. If `watch`
    /// breaks, the search ends undecided.
    pub fn solve_with(&self, mut watch: impl FnMut(Progress) -> ControlFlow<()>) -> Decision {
        search::decide(self, &mut watch)
    }

    /// The whole formula, for another solver. If that is unsatisfiable, there is no convex shape.
    ///
    /// # Errors
    /// [`ConvexError::TooLargeForCnf`] if the graph has more than 500 vertices, or more than 200 and
    /// several embeddings. A file at those limits has a few million clauses.
    pub fn cnf(&self) -> Result<Cnf<'_>, ConvexError> {
        let vertices = self.given.points().len();
        let limit = if self.formula.structure.atom_count == 1 { 500 } else { 200 };
        if vertices > limit {
            return Err(ConvexError::TooLargeForCnf { vertices, limit });
        }
        Ok(Cnf(&self.formula))
    }

    /// The options with which the problem was posed.
    pub fn options(&self) -> Options {
        self.options
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Problem");
        fields.field("given", &self.given).field("options", &self.options).finish_non_exhaustive()
    }
}
