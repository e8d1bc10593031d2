//! The boundary of one face as a sequence of axis-parallel steps, which gives the direction of its
//! normal and its reflex corners.

use crate::{Point, Polyhedron, PolyhedronFlaw};
use alloc::vec::Vec;
use orthohedra_graph::{Axis, FaceId};

/// The direction of a side of a face.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub(crate) axis: Axis,
    pub(crate) rises: bool,
}

/// The most recently traced face. The buffers are reused from face to face.
pub(crate) struct Outline {
    /// The point of each corner.
    pub(crate) points: Vec<Point>,
    /// The step into each corner, and then that into the first corner again.
    steps: Vec<Step>,
    /// The axis that the face is perpendicular to.
    pub(crate) axis: Axis,
    /// Whether the outward normal points in the positive direction of the axis. The value is
    /// meaningless if the face crosses itself.
    pub(crate) looks_forward: bool,
}

impl Outline {
    pub(crate) fn new() -> Self {
        Self { points: Vec::new(), steps: Vec::new(), axis: Axis::X, looks_forward: false }
    }

    /// Follows a face, which must lie in an axis plane and turn at every corner.
    pub(crate) fn trace(
        &mut self,
        polyhedron: &Polyhedron,
        face: FaceId,
    ) -> Result<(), PolyhedronFlaw> {
        let corners = &polyhedron.faces()[face];
        if corners.len() < 3 {
            return Err(PolyhedronFlaw::ShortFace(face));
        }
        self.points.clear();
        self.points.extend(corners.iter().map(|&vertex| polyhedron.point(vertex)));
        let first = self.points[0];
        let is_flat = |&axis: &Axis| self.points.iter().all(|point| point[axis] == first[axis]);
        self.axis = Axis::ALL.into_iter().find(is_flat).ok_or(PolyhedronFlaw::TiltedFace(face))?;

        let (across, along) = (self.axis.next(), self.axis.previous());
        self.steps.clear();
        let mut before = corners.len() - 1;
        for (corner, to) in self.points.iter().enumerate() {
            let (from, ends) = (self.points[before], [corners[before], corners[corner]]);
            let axis = match (from[across] == to[across], from[along] == to[along]) {
                (false, true) => across,
                (true, false) => along,
                (true, true) => return Err(PolyhedronFlaw::CollapsedEdge(ends)),
                (false, false) => return Err(PolyhedronFlaw::SlantedEdge(ends)),
            };
            self.steps.push(Step { axis, rises: from[axis] < to[axis] });
            before = corner;
        }
        self.steps.push(self.steps[0]);

        let mut left_turns = 0;
        for (corner, &vertex) in corners.iter().enumerate() {
            if self.step_into(corner).axis == self.step_from(corner).axis {
                return Err(PolyhedronFlaw::NotPerpendicular(vertex));
            }
            left_turns += usize::from(self.turns_left(corner));
        }
        self.looks_forward = 2 * left_turns > corners.len();
        Ok(())
    }

    #[inline]
    pub(crate) fn step_into(&self, corner: usize) -> Step {
        self.steps[corner]
    }

    #[inline]
    pub(crate) fn step_from(&self, corner: usize) -> Step {
        self.steps[corner + 1]
    }

    #[inline]
    pub(crate) fn is_reflex(&self, corner: usize) -> bool {
        self.turns_left(corner) != self.looks_forward
    }

    /// Whether the boundary turns left at a corner, seen from the positive end of the face's axis.
    #[inline]
    fn turns_left(&self, corner: usize) -> bool {
        let (into, from) = (self.step_into(corner), self.step_from(corner));
        (into.rises == from.rises) == (from.axis == into.axis.next())
    }
}
