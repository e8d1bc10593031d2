//! Ordering the planes of one axis, when blocks are glued into each other.
//!
//! A block is placed in a small box at its *anchor*, the vertex of its parent block at which it is
//! attached. The anchor's face therefore needs a *margin* of unused planes on that side. Blocks are
//! first measured bottom-up (children first), each in its own coordinates. They are then placed
//! top-down (parents first).
//!
//! Any numbering that respects a block's DAG gives a valid shape. Here the numbering still respects
//! the DAG when a face is moved anywhere within its margins. Suppose that two boxes had a point in
//! common. Moving the faces of both anchors to that point would give a valid shape with two
//! vertices at the same point, which is impossible. So no two boxes intersect.

use crate::face_order::{FaceOrder, Visitor};
use alloc::vec::Vec;
use orthohedra_eulerian::NodeId;
use orthohedra_graph::Table;

/// Whether faces may lie in one plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spacing {
    /// Each face has a plane of its own: its rank in a topological order.
    Distinct,
    /// Each face lies as low as the longest path to it allows, and boxes share margins.
    Shared,
}

/// A direction along the axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Below,
    Above,
}

impl Side {
    pub(crate) fn sign(self) -> i32 {
        match self {
            Side::Below => -1,
            Side::Above => 1,
        }
    }
}

/// The map from a block's own coordinates to those of the whole.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    origin: i32,
    sign: i32,
}

impl Frame {
    pub(crate) const WHOLE: Frame = Frame { origin: 0, sign: 1 };

    /// The frame of a box at this distance from the origin.
    pub(crate) fn moved(self, side: Side, distance: i32) -> Frame {
        let sign = self.sign * side.sign();
        Frame { origin: self.origin + sign * distance, sign }
    }
}

#[derive(Clone, Copy, Default)]
struct Slot {
    margins: [i32; 2],
    /// Once placed, the sign of its block's frame.
    sign: i32,
    /// Before measuring, the lowest free coordinate. After measuring, the face's coordinate in its
    /// block. After placing, its coordinate in the whole polyhedron.
    position: i32,
}

/// The positions of all faces along one axis.
pub(crate) struct Planes {
    slots: Table<NodeId, Slot>,
    spacing: Spacing,
}

impl Planes {
    pub(crate) fn new(node_count: usize, spacing: Spacing) -> Self {
        Self { slots: Table::filled(node_count, Slot::default()), spacing }
    }

    /// Positions the block of a back face from coordinate `start` up, and returns the highest that
    /// it needs. Its faces are added to `faces`, the back face first.
    pub(crate) fn measure(
        &mut self,
        order: &mut FaceOrder<'_>,
        back_face: NodeId,
        start: i32,
        faces: &mut Vec<NodeId>,
    ) -> i32 {
        let mut ruler = Ruler { planes: self, faces, start, free: start, end: start };
        order.visit(back_face, &mut ruler);
        ruler.end - 1
    }

    /// The position of a measured face in its own block.
    pub(crate) fn position(&self, face: NodeId) -> i32 {
        self.slots[face].position
    }

    /// Moves a measured face within its own block.
    pub(crate) fn shift(&mut self, face: NodeId, position: i32) {
        self.slots[face].position = position;
    }

    /// Makes room for a box of this depth beside a face that is not yet measured, and returns its
    /// distance from the face. That is at least `clearance`.
    pub(crate) fn reserve(&mut self, face: NodeId, side: Side, depth: i32, clearance: i32) -> i32 {
        let margin = &mut self.slots[face].margins[side as usize];
        let distance = match self.spacing {
            Spacing::Distinct => *margin,
            Spacing::Shared => clearance,
        };
        *margin = i32::max(*margin, distance + depth);
        distance
    }

    /// Places a measured face by the frame of its block, and returns its coordinate.
    pub(crate) fn place(&mut self, face: NodeId, frame: Frame) -> i32 {
        let slot = &mut self.slots[face];
        slot.position = frame.moved(Side::Above, slot.position).origin;
        slot.sign = frame.sign;
        slot.position
    }

    /// The frame of a placed face's block, moved to that face.
    pub(crate) fn frame_at(&self, face: NodeId) -> Frame {
        Frame { origin: self.slots[face].position, sign: self.slots[face].sign }
    }
}

/// Positions the faces of one block. Nodes of the other axes only pass bounds on.
struct Ruler<'a> {
    planes: &'a mut Planes,
    faces: &'a mut Vec<NodeId>,
    start: i32,
    /// The lowest coordinate that the last node leaves to its successors.
    free: i32,
    /// The lowest coordinate above all faces so far, and their margins.
    end: i32,
}

impl Visitor for Ruler<'_> {
    #[inline]
    fn node(&mut self, node: NodeId, is_face: bool) {
        let slot = &mut self.planes.slots[node];
        self.free = match self.planes.spacing {
            Spacing::Distinct => self.end,
            Spacing::Shared => slot.position.max(self.start),
        };
        if is_face {
            slot.position = self.free + slot.margins[Side::Below as usize];
            self.free = slot.position + slot.margins[Side::Above as usize] + 1;
            self.end = self.end.max(self.free);
            self.faces.push(node);
        }
    }

    #[inline]
    fn successor(&mut self, node: NodeId) {
        if self.planes.spacing == Spacing::Shared {
            let slot = &mut self.planes.slots[node];
            slot.position = slot.position.max(self.free);
        }
    }
}
