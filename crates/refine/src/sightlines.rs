//! The hidden area of a shape, kept up to date as its faces move.
//!
//! An axis-parallel line that meets the solid in k intervals passes k faces that look forward and k
//! that look backward. All but two of these are hidden along that line. So it is enough to count
//! the faces that look forward on the line through each unit square.

use crate::mesh::Side;
use crate::shape::Shape;
use alloc::{vec, vec::Vec};
use orthohedra_geometry::{Axis, FaceId};

/// Updating a line is cheaper than inspecting a face, so this many count as one unit of work.
const LINES_PER_WORK: u64 = 4;

/// Half of the hidden area, and half of the surface area.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Areas {
    pub(crate) hidden: i64,
    pub(crate) surface: i64,
}

/// A rectangle of lines that each gain an interval, or each lose one.
#[derive(Clone, Copy)]
struct Patch {
    axis: Axis,
    /// The index of its first line. `strides` has the offsets to the next row and the next column.
    start: usize,
    strides: [usize; 2],
    lengths: [usize; 2],
    gains: bool,
}

/// The number of intervals in which each line meets the solid.
pub(crate) struct Sightlines {
    /// For each axis, a row for each level of the next axis.
    intervals: [Vec<u16>; 3],
    level_count: usize,
    areas: Areas,
    /// What the last move changed.
    patches: Vec<Patch>,
}

impl Sightlines {
    /// This takes time and space quadratic in the number of levels.
    pub(crate) fn new(shape: &Shape) -> Self {
        let level_count = shape.planes.level_count() as usize;
        let mut intervals = Axis::ALL.map(|_| vec![0u16; level_count * level_count]);
        // The corners are marked, and prefix sums along both directions then give the counts.
        for face in shape.levels.ids().filter(|&face| shape.looks_forward[face]) {
            let axis = shape.mesh.axes[face];
            for side in shape.mesh.sides(face, &shape.levels).step_by(2) {
                let row = &mut intervals[axis][side.at as usize * level_count..];
                let [start, end] = side.ends.map(|end| end as usize);
                (row[start], row[end]) = (row[start].wrapping_sub(1), row[end].wrapping_add(1));
            }
        }
        let mut areas = Areas::default();
        for axis in Axis::ALL {
            let mut above = vec![0u16; level_count];
            for row in intervals[axis].chunks_exact_mut(level_count) {
                let mut sum = 0u16;
                for (count, above) in row.iter_mut().zip(&mut above) {
                    sum = sum.wrapping_add(*count);
                    *above = above.wrapping_add(sum);
                    *count = *above;
                    areas.surface += i64::from(*count);
                    areas.hidden += i64::from(count.saturating_sub(1));
                }
            }
        }
        Self { intervals, level_count, areas, patches: Vec::new() }
    }

    #[inline]
    pub(crate) fn areas(&self) -> Areas {
        self.areas
    }

    /// Accounts for the move that [`Shape::can_move`] has just allowed, before it is made.
    #[inline]
    pub(crate) fn apply(&mut self, shape: &mut Shape, face: FaceId, to: i32) {
        let (axis, from) = (shape.mesh.axes[face], shape.levels[face]);
        self.patches.clear();
        for side in shape.mesh.sides(face, &shape.levels) {
            let looks_forward = shape.looks_forward[side.wall];
            if shape.reversed_walls.contains(&side.wall) {
                // The wall consists of strips that extend from its other sides: now to level
                // `from`, and after the move to level `to`.
                let others = shape.mesh.sides(side.wall, &shape.levels);
                for other in others.filter(|o| o.across != side.across && o.at != from) {
                    let depth = [other.at, if looks_forward { from } else { to }];
                    self.push(axis, &Side { ends: other.ends, ..side }, depth, !looks_forward);
                }
            } else if looks_forward {
                let gains = (side.run() > 0) ^ (side.across == 1) ^ (to < from);
                self.push(axis, &side, [from, to], gains);
            }
        }
        for place in 0..self.patches.len() {
            let patch = self.patches[place];
            shape.work += (patch.lengths[0] * patch.lengths[1]) as u64 / LINES_PER_WORK;
            self.apply_patch(patch);
        }
    }

    /// Undoes the last [`Sightlines::apply`].
    #[inline]
    pub(crate) fn revert(&mut self) {
        while let Some(patch) = self.patches.pop() {
            self.apply_patch(Patch { gains: !patch.gains, ..patch });
        }
    }

    /// Records the patch of lines through the rectangle that a side of a face sweeps between two
    /// levels.
    #[inline]
    fn push(&mut self, face_axis: Axis, side: &Side, [one, other]: [i32; 2], gains: bool) {
        let axis = if side.across == 0 { face_axis.next() } else { face_axis.previous() };
        let strides = if side.across == 0 { [1, self.level_count] } else { [self.level_count, 1] };
        let start = one.min(other) as usize * strides[0] + side.span()[0] as usize * strides[1];
        let lengths = [one.abs_diff(other) as usize, side.run().unsigned_abs() as usize];
        self.patches.push(Patch { axis, start, strides, lengths, gains });
    }

    #[inline]
    fn apply_patch(&mut self, Patch { axis, start, strides, lengths, gains }: Patch) {
        let (intervals, mut hidden) = (&mut self.intervals[axis], 0);
        let (change, shown) = if gains { (1, 0) } else { (-1, 1) };
        for step in 0..lengths[0] {
            let first = start + step * strides[0];
            for along in 0..lengths[1] {
                let count = &mut intervals[first + along * strides[1]];
                hidden += i64::from(*count > shown);
                *count = count.wrapping_add_signed(change);
            }
        }
        self.areas.hidden += i64::from(change) * hidden;
        self.areas.surface += i64::from(change) * (lengths[0] * lengths[1]) as i64;
    }
}
