//! Finding an edge that passes through a face, without testing every pair of an edge and a face.
//!
//! Move each vertex by −ε along all three axes, so that it lies in no face's plane. The *count* of
//! the vertex for an axis is the number of faces that a ray from the moved point meets in the
//! negative direction of that axis. Compare the counts at the two ends of an edge. The count at the
//! upper end is larger by the number of faces that the edge pierces, and by one more if the face at
//! the lower end covers the moved vertex.
//!
//! The indicator function of a face is a signed sum of quadrants, one starting at each corner. So
//! a count is a sum of signs over the vertices that are lower on all three axes: a dominance sum.
//! The three axes differ only in the signs, so one pass computes all counts.

use super::dominance::{Site, sums_below};
use super::grid::Grid;
use crate::surface::{Star, Surface};
use crate::{Polyhedron, PolyhedronFlaw};
use orthohedra_graph::{Axis, FaceId, VertexId};

/// The faces in each plane must be simple and clear of each other. O(n log² n).
pub(super) fn check_no_piercing(
    surface: &Surface,
    grid: &Grid,
    polyhedron: &Polyhedron,
) -> Result<(), PolyhedronFlaw> {
    let mut axes = Axis::ALL;
    axes.sort_by_key(|&axis| grid.plane_counts[axis]);
    let sites = surface.stars.iter().map(|(vertex, star)| {
        let signs = Axis::ALL.map(|axis| quadrant_sign(star, axis));
        Site::new(vertex, axes.map(|axis| grid.ranks[vertex][axis]), signs)
    });
    let faces_met = sums_below(sites.collect());

    for (low, star) in surface.stars.iter() {
        for axis in Axis::ALL.into_iter().filter(|&axis| star.rises[axis]) {
            let high = star.neighbors[axis];
            let expected = faces_met[low][axis] + i32::from(covers_shifted_vertex(star, axis));
            if faces_met[high][axis] != expected {
                let face = pierced_face(surface, polyhedron, [low, high], axis);
                return Err(PolyhedronFlaw::EdgePiercesFace([low, high], face));
            }
        }
    }
    Ok(())
}

/// The sign with which the quadrant above this vertex counts toward its face on `axis`.
#[inline]
fn quadrant_sign(star: &Star, axis: Axis) -> i8 {
    let edges_agree = star.rises[axis.next()] == star.rises[axis.previous()];
    if edges_agree != star.reflex[axis] { 1 } else { -1 }
}

/// Whether the vertex's own face on `axis` lies over the vertex moved by −ε on the other two axes.
#[inline]
fn covers_shifted_vertex(star: &Star, axis: Axis) -> bool {
    let both_edges_fall = !star.rises[axis.next()] && !star.rises[axis.previous()];
    both_edges_fall != star.reflex[axis]
}

/// A face that the edge is known to pierce: the same sum, taken one face at a time. O(n).
#[cold]
fn pierced_face(
    surface: &Surface,
    polyhedron: &Polyhedron,
    ends: [VertexId; 2],
    axis: Axis,
) -> FaceId {
    let [low, high] = ends.map(|end| polyhedron.point(end));
    let is_below = |&&vertex: &&VertexId| {
        [axis.next(), axis.previous()]
            .iter()
            .all(|&side| polyhedron.point(vertex)[side] < low[side])
    };
    let sign = |&vertex: &VertexId| i32::from(quadrant_sign(&surface.stars[vertex], axis));
    let pierced = surface.facings.iter().find(|&(face, facing)| {
        facing.axis == axis
            && low[axis] < facing.coordinate
            && facing.coordinate < high[axis]
            && polyhedron.faces()[face].iter().filter(is_below).map(sign).sum::<i32>() != 0
    });
    pierced.expect("the counts differ by the number of faces pierced").0
}
