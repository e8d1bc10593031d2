//! The rules by which a strict run keeps a shape orthogonally convex.
//!
//! The shape must hide no area. That leaves lines that graze two faces from opposite sides, and
//! those are ruled out by letting only faces that look the same way share a plane.

use crate::mesh::{Levels, Mesh, Side};
use crate::shape::Shape;
use orthohedra_geometry::FaceId;

/// The levels after each plane is split into one for the faces that look backward and a higher one
/// for those that look forward. This thickens the solid, so it stays convex.
pub(crate) fn with_one_way_planes(mesh: &Mesh, levels: &Levels) -> Levels {
    let ranks = mesh.ranks(levels);
    let split = |(face, rank): (_, &i32)| 2 * rank + i32::from(mesh.signed_area(face, &ranks) > 0);
    mesh.ranks(&ranks.iter().map(split).collect())
}

impl Shape<'_> {
    /// Whether all faces in each plane still look the same way after the move that
    /// [`Shape::can_move`] has just allowed.
    pub(crate) fn keeps_planes_one_way(&self, face: FaceId, to: i32) -> bool {
        let fits = |face: FaceId, level: i32, looks_forward: bool| {
            let mut entries = self.planes.entries(self.mesh.axes[face], level).iter();
            let other = entries.find(|entry| entry.face != face);
            other.is_none_or(|other| self.looks_forward[other.face] == looks_forward)
        };
        let reversed_fits =
            |&wall: &FaceId| fits(wall, self.levels[wall], !self.looks_forward[wall]);
        fits(face, to, self.looks_forward[face]) && self.reversed_walls.iter().all(reversed_fits)
    }

    /// Makes the move that [`Shape::can_move`] has just allowed, unless a section would then have
    /// several pieces. The shape must hide no area before and after. Tells whether it moved.
    pub(crate) fn commit_if_sections_stay_connected(&mut self, face: FaceId, to: i32) -> bool {
        let (from, corners) = (self.levels[face], &self.mesh.corners[face]);
        let passed = from.min(to)..from.max(to);
        // Only a leg that changes direction can change which edges are convex.
        if !corners.iter().any(|corner| passed.contains(&self.levels[corner.foot])) {
            self.commit(face, to);
            return true;
        }
        let reversed_walls = self.reversed_walls.clone();
        self.commit(face, to);
        // A piece of a section begins or ends at each face whose edges are all convex.
        let extreme_faces = self.levels.ids().filter(|&face| self.is_extreme(face)).count();
        self.work += 2 * self.levels.len() as u64;
        if extreme_faces != 6 {
            self.reversed_walls = reversed_walls;
            self.commit(face, from);
        }
        extreme_faces == 6
    }

    /// Whether every wall of a face looks away from it.
    fn is_extreme(&self, face: FaceId) -> bool {
        let is_convex = |side: Side| {
            let is_upper_side = (side.run() > 0) ^ (side.across == 1) ^ !self.looks_forward[face];
            self.looks_forward[side.wall] == is_upper_side
        };
        self.mesh.sides(face, &self.levels).all(is_convex)
    }
}
