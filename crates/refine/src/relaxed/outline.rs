//! One face on the lattice: its corners, and the unit squares that it covers.

use crate::mesh::{Levels, Mesh};
use alloc::vec::Vec;
use orthohedra_geometry::{Axis, FaceId};

/// A corner, by its two coordinates in the face's plane.
#[derive(Clone, Copy)]
pub(super) struct OutlineCorner {
    pub(super) at: [i32; 2],
    /// The level at the far end of its leg.
    pub(super) foot: i32,
}

/// A unit square, by its lowest corner.
#[derive(Clone, Copy)]
pub(super) struct Square {
    pub(super) at: [i32; 2],
    /// The index of that corner at level 0.
    pub(super) index: i32,
    /// How often the outline runs counter-clockwise around it. It is not 0.
    pub(super) winding: i32,
}

/// A face whose outline may cross itself. The buffers are reused for one face after another.
pub(super) struct Outline {
    /// The stride of each axis in an array that covers the lattice.
    lattice: [i32; 3],
    pub(super) axis: Axis,
    /// The strides of the two coordinates of the face's plane, and of its level.
    pub(super) strides: [i32; 3],
    corners: Vec<OutlineCorner>,
    squares: Vec<Square>,
    sums: Vec<i32>,
}

impl Outline {
    pub(super) fn new(level_count: i32) -> Self {
        // A border lets every cell look at its neighbours.
        let lattice = [1, level_count + 1, (level_count + 1) * (level_count + 1)];
        let (corners, squares, sums) = (Vec::new(), Vec::new(), Vec::new());
        Self { lattice, axis: Axis::X, strides: lattice, corners, squares, sums }
    }

    /// The length of an array of the lattice.
    pub(super) fn cell_count(&self) -> usize {
        (self.lattice[1] * self.lattice[2]) as usize
    }

    /// The index of a point of the face's plane, at level 0.
    #[inline]
    pub(super) fn index(&self, [u, v]: [i32; 2]) -> i32 {
        (u + 1) * self.strides[0] + (v + 1) * self.strides[1] + self.strides[2]
    }

    /// The corners. The sides that start at even indices run along coordinate 1, and the others
    /// along coordinate 0.
    #[inline]
    pub(super) fn corners(&self) -> &[OutlineCorner] {
        &self.corners
    }

    #[inline]
    pub(super) fn squares(&self) -> &[Square] {
        &self.squares
    }

    /// Finds the corners of a face.
    #[inline]
    pub(super) fn trace(&mut self, mesh: &Mesh, levels: &Levels, face: FaceId) {
        let (axis, corners) = (mesh.axes[face], &mesh.corners[face]);
        self.axis = axis;
        self.strides = [axis.next(), axis.previous(), axis].map(|axis| self.lattice[axis]);
        self.corners.clear();
        let mut v = levels[corners[corners.len() - 1].wall];
        for pair in corners.chunks_exact(2) {
            let u = levels[pair[0].wall];
            let first = OutlineCorner { at: [u, v], foot: levels[pair[0].foot] };
            v = levels[pair[1].wall];
            self.corners.extend([first, OutlineCorner { at: [u, v], foot: levels[pair[1].foot] }]);
        }
    }

    /// Finds the squares of the face traced last.
    #[inline]
    pub(super) fn fill(&mut self) {
        self.squares.clear();
        let (mut low, mut high) = ([i32::MAX; 2], [i32::MIN; 2]);
        for &OutlineCorner { at: [u, v], .. } in self.corners.iter().step_by(2) {
            (low, high) = ([low[0].min(u), low[1].min(v)], [high[0].max(u), high[1].max(v)]);
        }
        if let [OutlineCorner { at: one, .. }, _, OutlineCorner { at: other, .. }, _] =
            self.corners[..]
        {
            let winding = ((one[0] - other[0]) * (other[1] - one[1])).signum();
            for u in low[0]..high[0] {
                for v in low[1]..high[1] {
                    self.squares.push(Square { at: [u, v], index: self.index([u, v]), winding });
                }
            }
            return;
        }
        // The corners are marked, and prefix sums along both directions then give the winding
        // numbers. The first row stays 0.
        let width = (high[1] - low[1] + 1) as usize;
        let place = |[u, v]: [i32; 2]| (u - low[0] + 1) as usize * width + (v - low[1]) as usize;
        self.sums.clear();
        self.sums.resize(place(high) + 1, 0);
        for pair in self.corners.chunks_exact(2) {
            self.sums[place(pair[0].at)] -= 1;
            self.sums[place(pair[1].at)] += 1;
        }
        for u in low[0]..high[0] {
            let mut in_row = 0;
            for v in low[1]..high[1] {
                let here = place([u, v]);
                in_row += self.sums[here];
                let winding = in_row + self.sums[here - width];
                self.sums[here] = winding;
                if winding != 0 {
                    self.squares.push(Square { at: [u, v], index: self.index([u, v]), winding });
                }
            }
        }
    }
}
