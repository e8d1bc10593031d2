//! Deciding exactly whether points and faces bound a simple orthogonal polyhedron.
//!
//! | step | rules out |
//! |---|---|
//! | `Surface::new` | faces that are not axis-parallel, or do not fit together at a vertex |
//! | `check_sphere` | several connected components, and handles (a genus above 0) |
//! | `coplanar` | any contact between edges or faces in one plane |
//! | `check_reflex_angles`, `piercing` | perpendicular faces that pass through each other |
//!
//! These steps suffice. Every vertex lies on one face perpendicular to each axis. So wherever two
//! edges touch, or a vertex or an edge lies on a face, two coplanar faces touch as well. Once that
//! is ruled out, two faces can cross only along a segment that is interior to both. At each end of
//! that segment, either an edge of one face pierces the other face, or the faces share a vertex at
//! which both have a reflex angle.

mod coplanar;
mod dominance;
mod grid;
mod piercing;
mod rank_set;

use crate::surface::Surface;
use crate::{Class, Polyhedron, PolyhedronFlaw};
use alloc::vec;
use grid::Grid;
use orthohedra_graph::{Axis, Table, VertexId};

/// The classes that a simple orthogonal polyhedron belongs to.
///
/// Only [`check_polyhedron`] constructs a `Verdict`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Verdict {
    hidden: Option<VertexId>,
    is_xyz: bool,
}

impl Verdict {
    /// The strictest class that the polyhedron belongs to.
    pub fn class(&self) -> Class {
        let stricter = [Class::Corner, Class::Xyz].into_iter().find(|&class| self.is(class));
        stricter.unwrap_or(Class::Simple)
    }

    /// Whether the polyhedron meets the definition of a class.
    ///
    /// The classes are not nested: a corner polyhedron with two edges on one line is not an xyz
    /// polyhedron.
    pub fn is(&self, class: Class) -> bool {
        match class {
            Class::Corner => self.hidden.is_some(),
            Class::Xyz => self.is_xyz,
            Class::Simple => true,
        }
    }

    /// The hidden vertex of a corner polyhedron, at which its three back faces meet. `None` for any
    /// other polyhedron.
    pub fn hidden(&self) -> Option<VertexId> {
        self.hidden
    }
}

/// Checks that the points and faces form a simple orthogonal polyhedron, and returns the classes
/// that it belongs to.
///
/// The check is exact for all coordinates. If the faces have n corners in total, it takes
/// O(n log² n) time in the worst case, and O(n) space.
///
/// ```
/// use orthohedra_geometry::{Class, PolyhedronFlaw, check_polyhedron};
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// assert_eq!(check_polyhedron(&cube)?.class(), Class::Corner);
///
/// let mirrored = cube.map_points(|[x, y, z]| [-x, y, z]);
/// assert_eq!(check_polyhedron(&mirrored), Err(PolyhedronFlaw::InsideOut));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`PolyhedronFlaw`] found. Flaws of a single face are reported first, then flaws at a
/// single vertex, then flaws of the whole surface.
#[doc(alias = "self-intersection", alias = "is_valid")]
pub fn check_polyhedron(polyhedron: &Polyhedron) -> Result<Verdict, PolyhedronFlaw> {
    let surface = Surface::new(polyhedron)?;
    check_sphere(&surface)?;
    let grid = Grid::new(&surface);
    let mut is_xyz = true;
    for axis in Axis::ALL {
        is_xyz &= coplanar::check_planes(&surface, &grid, axis)? == coplanar::EdgesOnALine::One;
    }
    check_reflex_angles(&surface)?;
    piercing::check_no_piercing(&surface, &grid, polyhedron)?;

    // The lexicographically smallest vertex is a convex corner, so its faces must be back faces.
    let least = grid.ranks.iter().min_by_key(|&(_, ranks)| ranks).ok_or(PolyhedronFlaw::Empty)?.0;
    if surface.facings[surface.stars[least].faces[Axis::X]].forward {
        return Err(PolyhedronFlaw::InsideOut);
    }
    let back_faces = surface.facings.values().iter().filter(|facing| !facing.forward).count();
    Ok(Verdict { hidden: (back_faces == 3).then_some(least), is_xyz })
}

fn check_sphere(surface: &Surface) -> Result<(), PolyhedronFlaw> {
    let (vertex_count, face_count) = (surface.stars.len(), surface.facings.len());
    // The checker has its own graph search, so that it shares no code with what built the shape.
    let start = VertexId::new(0);
    let (mut is_reached, mut open) = (Table::filled(vertex_count, false), vec![start]);
    is_reached[start] = true;
    while let Some(vertex) = open.pop() {
        for neighbor in surface.stars[vertex].neighbors {
            if !core::mem::replace(&mut is_reached[neighbor], true) {
                open.push(neighbor);
            }
        }
    }
    if let Some((apart, _)) = is_reached.iter().find(|&(_, &is_reached)| !is_reached) {
        return Err(PolyhedronFlaw::Disconnected([start, apart]));
    }
    // Euler's formula, with 3n/2 edges.
    match (2 + vertex_count / 2 - face_count) / 2 {
        0 => Ok(()),
        handles => Err(PolyhedronFlaw::Handles(handles)),
    }
}

fn check_reflex_angles(surface: &Surface) -> Result<(), PolyhedronFlaw> {
    for (vertex, star) in surface.stars.iter() {
        for axis in Axis::ALL {
            if star.reflex[axis] && star.reflex[axis.next()] {
                let faces = [star.faces[axis], star.faces[axis.next()]];
                return Err(PolyhedronFlaw::FacesCross(faces, vertex));
            }
        }
    }
    Ok(())
}
