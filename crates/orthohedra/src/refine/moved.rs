//! A helper for both kinds of candidate shapes, which must keep the faces of the starting shape and
//! their ids.

use crate::{Point, Polyhedron, VertexId};

/// The faces of one shape, with each vertex at another point.
pub(super) fn with_points(shape: &Polyhedron, point: impl Fn(VertexId) -> Point) -> Polyhedron {
    let points = (0..shape.points().len() as u32).map(VertexId::new).map(point).collect();
    Polyhedron::new(points, shape.faces().clone()).expect("only the coordinates have changed")
}
