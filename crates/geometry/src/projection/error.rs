//! The error type that all drawings share.

use crate::PolyhedronFlaw;

/// Why a polyhedron could not be drawn.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProjectionError {
    /// The shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// The drawing exists only for corner polyhedra, and the shape is not one.
    #[error("only a corner polyhedron has this drawing")]
    NotCorner,
    /// The visible regions have more boundary segments than the limit of
    /// [`Projection::new`](super::Projection::new), which is 2²² + 16 n for n vertices.
    #[error("from this direction the faces cut each other into too many visible pieces")]
    TooIntricate,
}
