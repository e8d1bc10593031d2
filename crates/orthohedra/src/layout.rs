//! Computing the coordinate of each face from a regular edge labeling, one axis at a time.

use crate::face_order::{FaceOrder, FaceOrders};
use crate::planes::{Frame, Planes, Side, Spacing};
use crate::settle::{Parts, Settler};
use crate::threads::Threads;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_cover::Labeling;
use orthohedra_eulerian::{Complex, NodeId, Rooted, TriangleId};
use orthohedra_graph::{Axis, Table};

/// How a block is glued to an earlier one. The *anchor* is the vertex of the earlier block at which
/// it is attached.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Joint {
    pub(crate) anchor: TriangleId,
    /// The axis of the anchor's edge on which the block sits, unless it replaces the anchor.
    /// On every other axis the block's back face is the anchor's face.
    pub(crate) edge: Option<Axis>,
    /// The directions of the anchor's edges, in the coordinates of the anchor's block.
    pub(crate) octant: [Side; 3],
}

/// The coordinate of each node along its own axis. Each root but the first has a joint.
pub(crate) fn coordinates(
    rooted: &Rooted<'_>,
    labeling: &Labeling,
    joints: &[Joint],
    spacing: Spacing,
    threads: Threads,
) -> Table<NodeId, i32> {
    let complex = rooted.complex();
    let orders = FaceOrders::new(complex, labeling);
    let layout = |axis| AxisLayout::new(rooted, orders.along(axis), joints, spacing, axis);
    let children_first = (0..rooted.roots().len()).rev();
    let by_axis = if spacing == Spacing::Shared && !joints.is_empty() {
        let (mut layouts, mut settler) = (Axis::ALL.map(layout), Settler::default());
        for block in children_first {
            let mut depths = layouts.each_mut().map(|layout| layout.measure(block));
            settler.settle(complex, &mut layouts.each_mut().map(|l| l.parts(block)), &mut depths);
            Axis::ALL.into_iter().for_each(|axis| layouts[axis].reserve(block, depths[axis]));
        }
        threads.map(layouts, AxisLayout::place)
    } else {
        threads.map(Axis::ALL, |axis| {
            let mut layout = layout(axis);
            for block in children_first.clone() {
                let depth = layout.measure(block);
                layout.reserve(block, depth);
            }
            layout.place()
        })
    };
    complex.nodes().map(|node| by_axis[complex.axis(node)][node]).collect()
}

/// The room made for a block.
#[derive(Clone, Copy, Default)]
struct BlockBox {
    /// How many faces of the axis the block has.
    face_count: u32,
    /// How far it lies from the face of its anchor.
    distance: i32,
}

struct AxisLayout<'a> {
    complex: &'a Complex,
    roots: &'a [TriangleId],
    joints: &'a [Joint],
    axis: Axis,
    order: FaceOrder<'a>,
    planes: Planes,
    boxes: Vec<BlockBox>,
    /// The faces of the blocks measured so far, one block after another.
    faces: Vec<NodeId>,
    /// How far the boxes at each anchor reach so far, and to which side. Empty unless planes are
    /// shared.
    reach: Table<TriangleId, i32>,
}

impl<'a> AxisLayout<'a> {
    fn new(
        rooted: &'a Rooted<'_>,
        order: FaceOrder<'a>,
        joints: &'a [Joint],
        spacing: Spacing,
        axis: Axis,
    ) -> Self {
        let (complex, roots) = (rooted.complex(), rooted.roots());
        let will_settle = spacing == Spacing::Shared && !joints.is_empty();
        Self {
            complex,
            roots,
            joints,
            axis,
            order,
            planes: Planes::new(complex.node_count(), spacing),
            boxes: vec![BlockBox::default(); roots.len()],
            faces: Vec::with_capacity(complex.node_count() / 2),
            reach: Table::filled(if will_settle { complex.triangle_count() } else { 0 }, 0),
        }
    }

    fn joint(&self, block: usize) -> Option<&'a Joint> {
        self.joints.get(block.checked_sub(1)?)
    }

    fn is_along_edge(&self, block: usize) -> bool {
        self.joint(block).is_some_and(|joint| joint.edge == Some(self.axis))
    }

    /// Positions the faces of a block, after those of all later ones, and returns its depth.
    fn measure(&mut self, block: usize) -> i32 {
        let back_face = self.complex.corner(self.roots[block], self.axis);
        let (start, faces_before) = (i32::from(self.is_along_edge(block)), self.faces.len());
        let depth = self.planes.measure(&mut self.order, back_face, start, &mut self.faces);
        self.boxes[block].face_count = (self.faces.len() - faces_before) as u32;
        depth
    }

    /// The block that was measured last, for settling.
    fn parts(&mut self, block: usize) -> Parts<'_> {
        Parts {
            start: i32::from(self.is_along_edge(block)),
            faces: &self.faces[self.faces.len() - self.boxes[block].face_count as usize..],
            planes: &mut self.planes,
            reach: &self.reach,
        }
    }

    /// Makes room for a block at its anchor.
    fn reserve(&mut self, block: usize, depth: i32) {
        let Some(&Joint { anchor, octant, .. }) = self.joint(block) else { return };
        let (side, taken) =
            (octant[self.axis], self.reach.get(anchor).map_or(0, |reach| reach.abs()));
        let clearance = if self.is_along_edge(block) { taken } else { 0 };
        let face = self.complex.corner(anchor, self.axis);
        let distance = self.planes.reserve(face, side, depth, clearance);
        self.boxes[block].distance = distance;
        if !self.reach.is_empty() {
            self.reach[anchor] = side.sign() * taken.max(distance + depth);
        }
    }

    /// Places the blocks, parents first, and returns the coordinates of the faces of this axis.
    fn place(mut self) -> Table<NodeId, i32> {
        let Self { complex, axis, .. } = self;
        let mut coordinate = Table::filled(complex.node_count(), 0);
        let mut faces = self.faces.iter().rev();
        for (block, room) in self.boxes.iter().enumerate() {
            let anchor_face = |joint: &Joint| complex.corner(joint.anchor, axis);
            let frame = self.joint(block).map_or(Frame::WHOLE, |joint| {
                self.planes.frame_at(anchor_face(joint)).moved(joint.octant[axis], room.distance)
            });
            for &face in faces.by_ref().take(room.face_count as usize) {
                coordinate[face] = self.planes.place(face, frame);
            }
            if let Some(joint) = self.joint(block).filter(|joint| joint.edge != Some(axis)) {
                coordinate[complex.corner(self.roots[block], axis)] =
                    coordinate[anchor_face(joint)];
            }
        }
        coordinate
    }
}
