//! Compaction of a block, called *settling*: its faces, with the boxes attached to them, move down
//! an axis until they rest on each other.
//!
//! A margin keeps a whole face away from a box, although the box occupies only one corner of the
//! face. Settling keeps two objects apart along an axis only if their *shadows*, their projections
//! along that axis, overlap. It preserves the order of all such pairs, so no object passes through
//! another.

use crate::planes::Planes;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_eulerian::{Complex, NodeId, TriangleId};
use orthohedra_graph::{Axis, Table};

/// Settling compares all pairs of objects in a block. Blocks with more faces than this are not
/// settled, which keeps the total time linear.
const MOST_NODES: usize = 512;

/// One axis of a measured block.
pub(crate) struct Parts<'a> {
    /// The lowest position that it may use.
    pub(crate) start: i32,
    /// Its faces of this axis, the back face first.
    pub(crate) faces: &'a [NodeId],
    pub(crate) planes: &'a mut Planes,
    /// The signed extent of the box at each of its vertices.
    pub(crate) reach: &'a Table<TriangleId, i32>,
}

/// A closed range of positions.
#[derive(Clone, Copy)]
struct Span {
    low: i32,
    high: i32,
}

impl Span {
    const ALL: Self = Self { low: i32::MIN, high: i32::MAX };
    const EMPTY: Self = Self { low: i32::MAX, high: i32::MIN };

    fn new(position: i32, reach: i32) -> Self {
        Self { low: position + reach.min(0), high: position + reach.max(0) }
    }

    fn including(self, position: i32) -> Self {
        Self { low: self.low.min(position), high: self.high.max(position) }
    }

    fn meets(self, other: Self) -> bool {
        (self.low <= other.high) & (other.low <= self.high)
    }
}

/// A face, or a box that moves with one.
#[derive(Clone, Copy)]
struct Body {
    /// Along the axis, before the fall.
    span: Span,
    /// On the other two axes.
    shadow: [Span; 2],
    fall: i32,
}

/// Buffers that all blocks share.
#[derive(Default)]
pub(crate) struct Settler {
    faces: Vec<NodeId>,
    bodies: Vec<Body>,
}

impl Settler {
    /// Settles a block along each axis in turn, and lowers its depths to match.
    pub(crate) fn settle(
        &mut self,
        complex: &Complex,
        block: &mut [Parts; 3],
        depths: &mut [i32; 3],
    ) {
        if block.iter().map(|parts| parts.faces.len()).sum::<usize>() <= MOST_NODES {
            // Settling along one axis moves things together, so that more of them shade each other
            // along the other two. So the first axis gains most, and the longest goes first.
            let mut axes = Axis::ALL;
            axes.sort_by_key(|&axis| Reverse(depths[axis]));
            for axis in axes {
                depths[axis] = self.settle_along(complex, block, axis);
            }
        }
    }

    fn settle_along(&mut self, complex: &Complex, block: &mut [Parts; 3], axis: Axis) -> i32 {
        let Self { faces, bodies } = self;
        faces.clear();
        faces.extend(block[axis].faces);
        faces.sort_unstable_by_key(|&face| (block[axis].planes.position(face), face));
        bodies.clear();
        for &face in faces.iter() {
            let first = bodies.len();
            add_bodies(complex, block, face, bodies);
            let (fallen, falling) = bodies.split_at_mut(first);
            let room = |body: &Body| body.span.low - floor(fallen, body).max(block[axis].start);
            let fall = falling.iter().map(room).min().unwrap_or(0);
            falling.iter_mut().for_each(|body| body.fall = fall);
            let planes = &mut block[axis].planes;
            planes.shift(face, planes.position(face) - fall);
        }
        bodies.iter().map(|body| body.span.high - body.fall).max().unwrap_or(0)
    }
}

/// Adds the boxes on a face, and the face itself, with the rectangle around it as its shadow.
fn add_bodies(complex: &Complex, block: &[Parts; 3], face: NodeId, bodies: &mut Vec<Body>) {
    let axis = complex.axis(face);
    let (position, across) = (block[axis].planes.position(face), [axis.next(), axis.previous()]);
    let mut outline = [Span::EMPTY; 2];
    for corner in complex.ring(face) {
        let at = across.map(|other| block[other].planes.position(complex.corner(corner, other)));
        outline = [0, 1].map(|i| outline[i].including(at[i]));
        if block[axis].reach[corner] != 0 {
            let shadow = [0, 1].map(|i| Span::new(at[i], block[across[i]].reach[corner]));
            bodies.push(Body {
                span: Span::new(position, block[axis].reach[corner]),
                shadow,
                fall: 0,
            });
        }
    }
    // The back face is part of a larger face of the parent, so it lies under everything.
    let shadow = if face == block[axis].faces[0] { [Span::ALL; 2] } else { outline };
    bodies.push(Body { span: Span::new(position, 0), shadow, fall: 0 });
}

/// The lowest position that is clear of all that was below a body.
///
/// A body whose span overlaps this one's cannot be under it: the two did not meet before the fall,
/// so they lie side by side, even if the rectangles around them overlap.
fn floor(fallen: &[Body], body: &Body) -> i32 {
    let top = |other: &Body| {
        let is_shaded =
            other.shadow[0].meets(body.shadow[0]) & other.shadow[1].meets(body.shadow[1]);
        if is_shaded & (other.span.high < body.span.low) {
            other.span.high - other.fall + 1
        } else {
            0
        }
    };
    fallen.iter().map(top).max().unwrap_or(0)
}
