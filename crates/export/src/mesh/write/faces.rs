//! What every format says of a face: its triangles, its axis and its colour.

use crate::picture;
use orthohedra_geometry::{Axis, FaceId, Lists, Polyhedron, VertexId};

pub(super) type Triangles = Lists<FaceId, [VertexId; 3]>;

/// The axis that a face or a triangle is perpendicular to, given its corners.
pub(super) fn axis_of(polyhedron: &Polyhedron, corners: &[VertexId]) -> Axis {
    let is_flat = |&axis: &Axis| {
        let mut coordinates = corners.iter().take(3).map(|&vertex| polyhedron.point(vertex)[axis]);
        let first = coordinates.next();
        coordinates.all(|other| Some(other) == first)
    };
    Axis::ALL.into_iter().find(is_flat).unwrap_or(Axis::Z)
}

/// The colour of the faces perpendicular to an axis, in sRGB, as in the pictures.
pub(super) fn face_color(axis: Axis) -> [u8; 3] {
    picture::face_color(axis).channels()
}
