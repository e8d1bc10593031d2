//! The order in which a regular edge labeling puts the faces along each axis (Appendix IV).
//!
//! The paper's graph Δ_xy is a DAG on all nodes of the dual. At a convex vertex, the face that is
//! perpendicular to the axis comes after the other two faces. At a concave vertex it comes before
//! them. In each block, the only source of the DAG is the back face.

use alloc::vec::Vec;
use orthohedra_cover::{Bend, Labeling};
use orthohedra_eulerian::{Complex, NodeId};
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Axis, Lists, Table};

define_id! {
    /// A node and a bend.
    struct Bends;
}

impl Bends {
    fn of(node: NodeId, bend: Bend) -> Self {
        Self::new(2 * node.get() + u32::from(bend == Bend::Concave))
    }
}

/// The DAGs of all three axes.
pub(crate) struct FaceOrders<'a> {
    complex: &'a Complex,
    /// For each blue triangle with this bend at this node, the corners of the next axis and of the
    /// previous one.
    beside: Lists<Bends, [NodeId; 2]>,
}

impl<'a> FaceOrders<'a> {
    pub(crate) fn new(complex: &'a Complex, labeling: &Labeling) -> Self {
        let entries = labeling.bends().flat_map(|(blue, bend)| {
            Axis::ALL.iter().map(move |axis| {
                let corner = |axis| complex.corner(blue, axis);
                (Bends::of(corner(*axis), bend), [corner(axis.next()), corner(axis.previous())])
            })
        });
        Self { complex, beside: Lists::grouped(2 * complex.node_count(), entries) }
    }

    pub(crate) fn along(&self, axis: Axis) -> FaceOrder<'_> {
        let count = |node, bend| self.beside.span(Bends::of(node, bend)).len() as u32;
        let predecessors = |node| match self.complex.axis(node) == axis {
            true => 2 * count(node, Bend::Convex),
            false => count(node, Bend::Concave),
        };
        let waiting_for = self.complex.nodes().map(predecessors).collect();
        FaceOrder { beside: &self.beside, axis, waiting_for, ready: Vec::with_capacity(16) }
    }
}

/// A topological order of one DAG, by Kahn's algorithm with a stack.
pub(crate) struct FaceOrder<'a> {
    beside: &'a Lists<Bends, [NodeId; 2]>,
    axis: Axis,
    waiting_for: Table<NodeId, u32>,
    /// The nodes that wait for none, each with its axis.
    ready: Vec<(NodeId, Axis)>,
}

/// Receives the nodes of a block in topological order.
pub(crate) trait Visitor {
    /// Receives the next node. `is_face` tells whether its face is perpendicular to the axis.
    fn node(&mut self, node: NodeId, is_face: bool);

    /// A successor of the last node.
    fn successor(&mut self, node: NodeId);
}

impl FaceOrder<'_> {
    /// Goes through the block that has this back face.
    #[inline]
    pub(crate) fn visit(&mut self, back_face: NodeId, visitor: &mut impl Visitor) {
        let Self { beside, axis, .. } = *self;
        self.ready.push((back_face, axis));
        while let Some((node, own_axis)) = self.ready.pop() {
            visitor.node(node, own_axis == axis);
            if own_axis == axis {
                for &[next, previous] in &beside[Bends::of(node, Bend::Concave)] {
                    self.release(next, axis.next(), visitor);
                    self.release(previous, axis.previous(), visitor);
                }
            } else {
                for corners in &beside[Bends::of(node, Bend::Convex)] {
                    self.release(corners[usize::from(own_axis == axis.next())], axis, visitor);
                }
            }
        }
    }

    /// Notes that one more predecessor of a node has been visited.
    #[inline(always)]
    fn release(&mut self, node: NodeId, axis: Axis, visitor: &mut impl Visitor) {
        visitor.successor(node);
        self.waiting_for[node] -= 1;
        if self.waiting_for[node] == 0 {
            self.ready.push((node, axis));
        }
    }
}
