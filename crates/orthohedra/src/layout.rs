//! From a regular edge labeling to the coordinate of each face, one axis at a time.

use crate::planes::{Frame, Planes, Side, Spacing};
use orthohedra_cover::{Bend, Labeling};
use orthohedra_eulerian::{Complex, NodeId, Rooted, TriangleId};
use orthohedra_graph::{Axis, Graph, Table, VertexId};
use orthohedra_st::Dag;

/// How a block is glued to an earlier one.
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
) -> Table<NodeId, i32> {
    let mut coordinate = Table::filled(rooted.complex().node_count(), 0);
    for axis in Axis::ALL {
        let dag = face_order(rooted.complex(), labeling, axis);
        let layout =
            AxisLayout { complex: rooted.complex(), roots: rooted.roots(), joints, axis, dag };
        let mut planes = Planes::new(coordinate.len(), spacing);
        let boxes = layout.measure(&mut planes, spacing);
        layout.place(&mut planes, &boxes, &mut coordinate);
    }
    coordinate
}

/// The paper's Δ_xy: a face of this axis lies above the other two at a convex vertex, and below
/// them at a concave one. In each block the source is the back face.
fn face_order(complex: &Complex, labeling: &Labeling, axis: Axis) -> Dag {
    let mut arcs = Vec::with_capacity(complex.triangle_count());
    for (blue, bend) in labeling.bends() {
        let [face, one, other] = [axis, axis.next(), axis.previous()]
            .map(|corner| VertexId::new(complex.corner(blue, corner).get()));
        arcs.extend(match bend {
            Bend::Convex => [[one, face], [other, face]],
            Bend::Concave => [[face, one], [face, other]],
        });
    }
    let arcs = Graph::from_ends(complex.node_count(), arcs).expect("it is smaller than the graph");
    Dag::new(&arcs).expect("a regular edge labeling is acyclic, by Appendix IV")
}

fn node(vertex: VertexId) -> NodeId {
    NodeId::new(vertex.get())
}

/// The room made for a block.
#[derive(Clone, Copy, Default)]
struct BlockBox {
    /// How many nodes the block has. They are a stretch of the topological order.
    node_count: u32,
    /// How far it lies from the face of its anchor.
    distance: i32,
}

struct AxisLayout<'a> {
    complex: &'a Complex,
    roots: &'a [TriangleId],
    joints: &'a [Joint],
    axis: Axis,
    dag: Dag,
}

impl AxisLayout<'_> {
    fn joint(&self, block: usize) -> Option<&Joint> {
        self.joints.get(block.checked_sub(1)?)
    }

    /// Measures the blocks, children first, and makes room for each at its anchor.
    fn measure(&self, planes: &mut Planes, spacing: Spacing) -> Vec<BlockBox> {
        let Self { complex, axis, .. } = *self;
        // How far the boxes at each anchor reach so far. Only a block on an edge has company.
        let is_crowded =
            spacing == Spacing::Shared && self.joints.iter().any(|joint| joint.edge.is_some());
        let mut reach = is_crowded.then(|| Table::filled(complex.triangle_count(), 0));
        let mut boxes = vec![BlockBox::default(); self.roots.len()];
        let mut unmeasured = self.dag.order();
        for (block, &root) in self.roots.iter().enumerate().rev() {
            let back_face = complex.corner(root, axis);
            let start = unmeasured.iter().rposition(|&vertex| node(vertex) == back_face);
            let order;
            (unmeasured, order) =
                unmeasured.split_at(start.expect("the back faces are in ascending order"));
            let is_along_edge = self.joint(block).is_some_and(|joint| joint.edge == Some(axis));
            let depth = planes.measure(
                i32::from(is_along_edge),
                order.iter().map(|&vertex| (node(vertex), complex.axis(node(vertex)) == axis)),
                |from| self.dag.successors()[VertexId::new(from.get())].iter().copied().map(node),
            );
            boxes[block].node_count = order.len() as u32;
            if let Some(joint) = self.joint(block) {
                let mut alone = 0;
                let reach = reach.as_mut().map_or(&mut alone, |reach| &mut reach[joint.anchor]);
                let clearance = if is_along_edge { *reach } else { 0 };
                let face = complex.corner(joint.anchor, axis);
                boxes[block].distance = planes.reserve(face, joint.octant[axis], depth, clearance);
                *reach = i32::max(*reach, boxes[block].distance + depth);
            }
        }
        boxes
    }

    /// Places the blocks, parents first.
    fn place(&self, planes: &mut Planes, boxes: &[BlockBox], coordinate: &mut Table<NodeId, i32>) {
        let Self { complex, axis, .. } = *self;
        let mut order = self.dag.order().iter().copied().map(node);
        for (block, room) in boxes.iter().enumerate() {
            let anchor_face = |joint: &Joint| complex.corner(joint.anchor, axis);
            let frame = self.joint(block).map_or(Frame::WHOLE, |joint| {
                planes.frame_at(anchor_face(joint)).moved(joint.octant[axis], room.distance)
            });
            for face in order.by_ref().take(room.node_count as usize) {
                if complex.axis(face) == axis {
                    coordinate[face] = planes.place(face, frame);
                }
            }
            if let Some(joint) = self.joint(block).filter(|joint| joint.edge != Some(axis)) {
                coordinate[complex.corner(self.roots[block], axis)] =
                    coordinate[anchor_face(joint)];
            }
        }
    }
}
