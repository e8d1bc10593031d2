//! Recognising a corner polyhedron in linear time, without the general test for crossings.
//!
//! A *double staircase* is a polygon bounded by two monotone staircase paths. Suppose that every
//! face is a double staircase that does not touch itself. Then the front faces project to polygons
//! that all have the same orientation. Their shared edges cancel, so the number of front faces that
//! cover a point equals the winding number of the outer boundary of the three back faces around it,
//! which is one. The front faces therefore cannot cross each other. They also avoid the back faces,
//! provided that they stay off the three back planes.

use super::ProjectionError;
use crate::surface::{Facing, Surface};
use crate::{Polyhedron, check_polyhedron};
use alloc::vec::Vec;
use orthohedra_graph::{Axis, FaceId, VertexId};

/// The surface and the hidden vertex of a corner polyhedron. The error says why a shape is not one.
pub(super) fn require(polyhedron: &Polyhedron) -> Result<(Surface, VertexId), ProjectionError> {
    let surface = Surface::new(polyhedron)?;
    let Some(hidden) = hidden_vertex(polyhedron, &surface) else {
        check_polyhedron(polyhedron)?;
        return Err(ProjectionError::NotCorner);
    };
    Ok((surface, hidden))
}

/// The hidden vertex, if this is a valid corner polyhedron. O(n).
pub(super) fn hidden_vertex(polyhedron: &Polyhedron, surface: &Surface) -> Option<VertexId> {
    let (hidden, back) =
        surface.stars.iter().min_by_key(|&(vertex, _)| polyhedron.point(vertex))?;
    let origin = polyhedron.point(hidden);
    let mut staircase = Staircase::default();
    let mut fits = |(face, facing): (FaceId, &Facing)| {
        let is_back = face == back.faces[facing.axis];
        is_back != facing.forward
            && (is_back || facing.coordinate > origin[facing.axis])
            && staircase.trace(polyhedron, face, facing).is_some()
    };
    surface.facings.iter().all(&mut fits).then_some(hidden)
}

/// A diagonal cut across a face. With a and b the coordinates in the face's plane, it is the
/// stretch of the line a − b = `along` on which a + b lies between `low` and `high`.
#[derive(Clone, Copy)]
pub(super) struct Section {
    pub(super) along: i64,
    pub(super) low: i64,
    pub(super) high: i64,
}

/// The most recently traced face. The buffers are reused from face to face.
#[derive(Default)]
pub(super) struct Staircase {
    /// A cut at every corner, from one sharp corner to the other.
    pub(super) sections: Vec<Section>,
    /// (a − b, a + b) for each corner, from a sharp one along the low side and back to it.
    walk: Vec<[i64; 2]>,
}

impl Staircase {
    /// Cuts up a face and returns its two sharp corners, if it is a simple double staircase.
    pub(super) fn trace(
        &mut self,
        polyhedron: &Polyhedron,
        face: FaceId,
        facing: &Facing,
    ) -> Option<[VertexId; 2]> {
        let corners = &polyhedron.faces()[face];
        let turned = |vertex: VertexId| turn(polyhedron.point(vertex), facing.axis);
        let start = (0..corners.len()).min_by_key(|&corner| turned(corners[corner])[0])?;
        self.walk.clear();
        self.walk.extend(corners[start..].iter().chain(&corners[..=start]).map(|&v| turned(v)));
        if !facing.forward {
            self.walk.reverse();
        }
        let (walk, sections) = (&self.walk, &mut self.sections);
        let peak = walk.windows(2).position(|side| side[0][0] > side[1][0])?;
        if walk[peak..].windows(2).any(|side| side[0][0] < side[1][0]) {
            return None;
        }

        let point = |[along, across]: [i64; 2]| Section { along, low: across, high: across };
        sections.clear();
        sections.push(point(walk[0]));
        let (mut below, mut above) = (1, walk.len() - 2);
        while below < above {
            let along = walk[below][0].min(walk[above][0]);
            let low = height_at(walk[below - 1], walk[below], along);
            let high = height_at(walk[above + 1], walk[above], along);
            if low >= high {
                return None;
            }
            sections.push(Section { along, low, high });
            below += usize::from(walk[below][0] == along);
            above -= usize::from(walk[above][0] == along);
        }
        sections.push(point(walk[peak]));
        let steps = if facing.forward { peak } else { corners.len() - peak };
        Some([corners[start], corners[(start + steps) % corners.len()]])
    }
}

/// The coordinates (a − b, a + b) of [`Section`], in which a face is turned by 45°.
fn turn(point: crate::Point, axis: Axis) -> [i64; 2] {
    let (a, b) = (i64::from(point[axis.next()]), i64::from(point[axis.previous()]));
    [a - b, a + b]
}

/// Every side has a slope of 1 or −1 once it is turned.
fn height_at(from: [i64; 2], to: [i64; 2], along: i64) -> i64 {
    from[1] + (along - from[0]) * (to[1] - from[1]).signum()
}
