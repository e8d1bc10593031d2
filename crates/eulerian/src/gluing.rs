//! Building a complex: triangles are glued edge to edge, and the nodes are then found by walking
//! around each corner.

use crate::complex::{Node, Triangle, reds};
use crate::{Complex, NodeId, TriangleId};
use orthohedra_graph::{Axis, Id, Shade, Table};

/// Every corner of a [`Gluing`]. An optional id would cost each `Complex::corner` a branch.
const UNTRACED: NodeId = NodeId::new(u32::MAX);

const UNGLUED: Triangle = Triangle { across: [TriangleId::new(0); 3], corners: [UNTRACED; 3] };

impl Complex {
    /// Forgets the nodes, so that edges can be glued anew.
    pub(crate) fn into_gluing(mut self) -> Gluing {
        self.triangles
            .values_mut()
            .iter_mut()
            .for_each(|triangle| triangle.corners = [UNTRACED; 3]);
        Gluing { triangles: self.triangles }
    }
}

/// Triangles whose edges are being glued in pairs, red to black. They have no nodes yet.
pub(crate) struct Gluing {
    triangles: Table<TriangleId, Triangle>,
}

impl Gluing {
    pub(crate) fn new(triangle_count: usize) -> Self {
        Self { triangles: Table::filled(triangle_count, UNGLUED) }
    }

    /// From the three neighbours of each triangle, which must name it in return.
    #[inline]
    pub(crate) fn from_neighbors(neighbors: impl Iterator<Item = [TriangleId; 3]>) -> Self {
        Self { triangles: neighbors.map(|across| Triangle { across, ..UNGLUED }).collect() }
    }

    #[inline]
    pub(crate) fn across(&self, triangle: TriangleId, axis: Axis) -> TriangleId {
        self.triangles[triangle].across[axis]
    }

    /// Glues one way only. The caller owes the other.
    #[inline]
    pub(crate) fn point(&mut self, from: TriangleId, axis: Axis, to: TriangleId) {
        self.triangles[from].across[axis] = to;
    }

    #[inline]
    pub(crate) fn glue(&mut self, one: TriangleId, axis: Axis, other: TriangleId) {
        self.point(one, axis, other);
        self.point(other, axis, one);
    }

    /// Adds so many pairs of a red and a black triangle, and returns them.
    pub(crate) fn add_pairs(
        &mut self,
        count: usize,
    ) -> impl Iterator<Item = [TriangleId; 2]> + use<> {
        let mut triangles = core::mem::take(&mut self.triangles).into_vec();
        let first = triangles.len();
        triangles.reserve_exact(2 * count);
        triangles.resize(first + 2 * count, UNGLUED);
        self.triangles = triangles.into();
        (0..count)
            .map(move |pair| [0, 1].map(|shade| TriangleId::from_index(first + 2 * pair + shade)))
    }

    /// Finds the nodes. The corners of `first`, which share none, get the lowest ids, in order.
    pub(crate) fn finish(mut self, first: &[TriangleId]) -> Complex {
        let mut nodes = Table::with_capacity(self.triangles.len() / 2 + 2 * first.len().max(1));
        first.iter().for_each(|&start| self.trace_corners(start, &mut nodes));
        reds(self.triangles.len()).for_each(|start| self.trace_corners(start, &mut nodes));
        Complex { triangles: self.triangles, nodes }
    }

    /// Gives a new node to each corner of `start` that has none.
    #[inline(always)]
    fn trace_corners(&mut self, start: TriangleId, nodes: &mut Table<NodeId, Node>) {
        for axis in Axis::ALL {
            if self.triangles[start].corners[axis] == UNTRACED {
                nodes.push(self.trace(start, axis, nodes.next_id()));
            }
        }
    }

    /// Walks around one corner of `start`, and gives that corner of each triangle to `node`.
    #[inline(always)]
    fn trace(&mut self, start: TriangleId, axis: Axis, node: NodeId) -> Node {
        let (mut at, mut degree) = (start, 0);
        loop {
            for step in [axis.previous(), axis.next()] {
                let triangle = &mut self.triangles[at];
                triangle.corners[axis] = node;
                at = triangle.across[step];
            }
            degree += 2;
            if at == start {
                let red_triangle = match start.shade() {
                    Shade::Red => start,
                    Shade::Black => self.across(start, axis.next()),
                };
                return Node { red_triangle, degree, axis };
            }
        }
    }
}
