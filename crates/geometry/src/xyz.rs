//! From a singly-intersecting polyhedron to an xyz polyhedron (Appendix VIII of the paper).

use crate::surface::Surface;
use crate::{Polyhedron, PolyhedronFlaw, check_polyhedron};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Axis, FaceId, Table};

/// Why [`to_xyz`] refuses a polyhedron.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum XyzError {
    /// The shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// Two faces share two edges. Those edges stay collinear however the planes are moved.
    #[error("the polyhedron is not singly-intersecting: faces {} and {} share two edges", .0[0], .0[1])]
    NotSinglyIntersecting([FaceId; 2]),
}

/// Turns a singly-intersecting polyhedron into an xyz polyhedron, by giving each face its own
/// plane. A polyhedron is *singly-intersecting* if no two faces share more than one edge.
///
/// The planes keep their order and are numbered from 0, so every coordinate is below n/4. The
/// vertices and faces keep their ids. The function takes O(n) space, and O(n log² n) time because
/// it checks its input.
///
/// ```
/// use orthohedra_geometry::to_xyz;
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// let brick = cube.clone().map_points(|[x, y, z]| [5 * x - 9, 7 * y, z]);
/// assert_eq!(to_xyz(&brick)?, cube);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`XyzError::Polyhedron`] if the input is not a simple orthogonal polyhedron.
/// - [`XyzError::NotSinglyIntersecting`] if two of its faces share two edges.
#[doc(alias = "singly-intersecting")]
pub fn to_xyz(polyhedron: &Polyhedron) -> Result<Polyhedron, XyzError> {
    check_polyhedron(polyhedron)?;
    let surface = Surface::new(polyhedron)?;
    check_singly_intersecting(&surface, polyhedron)?;
    let mut planes = Table::<FaceId, i32>::filled(surface.facings.len(), 0);
    for axis in Axis::ALL {
        for (plane, (_, face)) in (0..).zip(surface.faces_along(axis)) {
            planes[face] = plane;
        }
    }
    let points = surface.stars.values().iter().map(|star| star.faces.map(|face| planes[face]));
    let moved = Polyhedron::new(points.collect(), polyhedron.faces().clone());
    Ok(moved.expect("only the coordinates have changed"))
}

fn check_singly_intersecting(surface: &Surface, polyhedron: &Polyhedron) -> Result<(), XyzError> {
    let mut last_met_by = Table::filled(surface.facings.len(), Maybe::none());
    for (face, corners) in polyhedron.faces().iter() {
        let axis = surface.facings[face].axis;
        for star in corners.iter().map(|&vertex| &surface.stars[vertex]) {
            // The face leaves the vertex along the edge that it shares with this one.
            let other = star.faces[if star.clockwise { axis.next() } else { axis.previous() }];
            if core::mem::replace(&mut last_met_by[other], Maybe::some(face)).get() == Some(face) {
                return Err(XyzError::NotSinglyIntersecting([face, other]));
            }
        }
    }
    Ok(())
}
