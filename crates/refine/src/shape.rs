//! A polyhedron whose faces can be moved, one at a time, without ever making it invalid.

mod clearance;
mod planes;

use crate::mesh::{Levels, Mesh, Side};
use alloc::vec::Vec;
use orthohedra_geometry::{Axis, Class, FaceId};
use orthohedra_graph::Table;
use planes::{Entry, Planes, Rectangle};

/// A simple orthogonal polyhedron of some class, with an index of its faces.
pub(crate) struct Shape<'a> {
    pub(crate) mesh: &'a Mesh,
    class: Class,
    pub(crate) levels: Levels,
    pub(crate) looks_forward: Table<FaceId, bool>,
    pub(crate) planes: Planes,
    /// The walls whose outward normal would be reversed by the move that was tested last.
    pub(crate) reversed_walls: Vec<FaceId>,
    /// The sides of another face, while the moving one is compared with it.
    near_sides: Vec<Side>,
    /// How many faces and corners the moves have looked at.
    pub(crate) work: u64,
}

impl<'a> Shape<'a> {
    /// The levels must give a polyhedron of the class, and lie in `0..level_count`. This takes O(n) time.
    pub(crate) fn new(mesh: &'a Mesh, class: Class, levels: Levels, level_count: i32) -> Self {
        let mut planes = Planes::new(level_count, levels.len());
        for (face, &level) in levels.iter() {
            let mut bounds = Rectangle::EMPTY;
            mesh.sides(face, &levels).for_each(|side| bounds.include(side.across, side.at));
            planes.insert(mesh.axes[face], level, Entry { bounds, face });
        }
        let looks_forward = levels.ids().map(|face| mesh.signed_area(face, &levels) > 0).collect();
        let (reversed_walls, near_sides) = (Vec::new(), Vec::new());
        Self { mesh, class, levels, looks_forward, planes, reversed_walls, near_sides, work: 0 }
    }

    #[inline]
    fn bounds(&self, face: FaceId) -> &Rectangle {
        self.planes.bounds(self.mesh.axes[face], self.levels[face], face)
    }

    /// Makes the move that [`Shape::can_move`] has just allowed.
    #[inline]
    pub(crate) fn commit(&mut self, face: FaceId, to: i32) {
        for wall in self.reversed_walls.drain(..) {
            self.looks_forward[wall] ^= true;
        }
        let (axis, from) = (self.mesh.axes[face], core::mem::replace(&mut self.levels[face], to));
        let entry = self.planes.remove(axis, from, face);
        self.planes.insert(axis, to, entry);
        for pair in self.mesh.corners[face].chunks_exact(2) {
            self.stretch(pair[0].wall, axis.next(), 1, from, to);
            self.stretch(pair[1].wall, axis.previous(), 0, from, to);
        }
    }

    /// Updates the bounding rectangle of a wall after one of its sides has moved.
    #[inline]
    fn stretch(&mut self, wall: FaceId, axis: Axis, coordinate: usize, from: i32, to: i32) {
        let bounds = self.planes.bounds_mut(axis, self.levels[wall], wall);
        let corners = &self.mesh.corners[wall];
        if corners.len() == 4 {
            let [a, b] = [coordinate, coordinate + 2].map(|at| self.levels[corners[at].wall]);
            (bounds.low[coordinate], bounds.high[coordinate]) = (a.min(b), a.max(b));
        } else if from == if to > from { bounds.low[coordinate] } else { bounds.high[coordinate] } {
            (bounds.low[coordinate], bounds.high[coordinate]) = (to, to);
            for pair in corners.chunks_exact(2) {
                bounds.include(coordinate, self.levels[pair[coordinate].wall]);
            }
            self.work += corners.len() as u64;
        } else {
            bounds.include(coordinate, to);
        }
    }
}
