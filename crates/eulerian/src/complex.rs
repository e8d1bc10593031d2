//! Triangulated spheres with three-coloured nodes. Corners and neighbours are indexed by colour, so
//! no rotation system is needed.

use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Axis, Id, Shade, Table};

define_id! {
    /// The id of a triangle, which corresponds to a vertex of the cubic graph. Red triangles have
    /// even ids, and black triangles have odd ids.
    pub struct TriangleId;
}

define_id! {
    /// The id of a *node*: a vertex of a triangulation, which corresponds to a face of the cubic
    /// graph.
    pub struct NodeId;
}

impl TriangleId {
    /// The triangle's class in the two-colouring. Its three adjacent triangles have the other
    /// shade.
    #[inline]
    pub const fn shade(self) -> Shade {
        if self.get().is_multiple_of(2) { Shade::Red } else { Shade::Black }
    }
}

/// The red ones among so many triangles, ascending.
#[inline]
pub(crate) fn reds(triangle_count: usize) -> impl Iterator<Item = TriangleId> + Clone {
    (0..triangle_count / 2).map(|red| TriangleId::from_index(2 * red))
}

/// One or more triangulated spheres with three-coloured nodes. The colours are the axes, and every
/// triangle has one corner of each colour.
///
/// The corners of a red triangle run X, Y, Z clockwise, and those of a black triangle run
/// counter-clockwise.
///
/// ```
/// use orthohedra_eulerian::{Axis, Dual, TriangleId};
/// # let cube = orthohedra_generate::Family::Cube.generate(0, 0)?.rotation().unwrap().clone();
///
/// // The dual of a cube is an octahedron.
/// let dual = Dual::new(&cube)?;
/// let (complex, triangle) = (dual.complex(), TriangleId::new(0));
/// let node = complex.corner(triangle, Axis::X);
/// assert_eq!((complex.axis(node), complex.degree(node)), (Axis::X, 4));
///
/// // The triangle across the Y edge shares the other two corners.
/// let beside = complex.across(triangle, Axis::Y);
/// assert!(complex.ring(node).any(|around| around == beside));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// Every method panics on a triangle or a node that the complex does not have.
#[doc(alias = "rainbow partition", alias = "3-coloring")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Complex {
    pub(crate) triangles: Table<TriangleId, Triangle>,
    pub(crate) nodes: Table<NodeId, Node>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Triangle {
    pub(crate) across: [TriangleId; 3],
    pub(crate) corners: [NodeId; 3],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Node {
    pub(crate) red_triangle: TriangleId,
    pub(crate) degree: u32,
    pub(crate) axis: Axis,
}

impl Complex {
    /// The number of triangles.
    #[inline]
    pub fn triangle_count(&self) -> usize {
        self.triangles.len()
    }

    /// The number of nodes.
    #[inline]
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The triangles, in ascending order.
    #[inline]
    pub fn triangles(
        &self,
    ) -> impl DoubleEndedIterator<Item = TriangleId> + ExactSizeIterator + Clone + use<> {
        self.triangles.ids()
    }

    /// The nodes, in ascending order.
    #[inline]
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + Clone + use<> {
        self.nodes.ids()
    }

    /// The adjacent triangle across the edge of this colour. That edge lies opposite the corner of
    /// the same colour.
    #[inline]
    pub fn across(&self, triangle: TriangleId, axis: Axis) -> TriangleId {
        self.triangles[triangle].across[axis]
    }

    /// The triangle's corner of this colour.
    #[inline]
    pub fn corner(&self, triangle: TriangleId, axis: Axis) -> NodeId {
        self.triangles[triangle].corners[axis]
    }

    /// The colour of a node.
    #[inline]
    pub fn axis(&self, node: NodeId) -> Axis {
        self.nodes[node].axis
    }

    /// The number of edges at a node, which is even.
    #[inline]
    pub fn degree(&self, node: NodeId) -> usize {
        self.nodes[node].degree as usize
    }

    /// The triangles around a node, in counter-clockwise order, starting with a red one.
    #[inline]
    pub fn ring(&self, node: NodeId) -> impl Iterator<Item = TriangleId> + Clone {
        let Node { red_triangle: mut at, degree, axis } = self.nodes[node];
        let (triangles, mut steps) = (self.triangles.values(), (axis.previous(), axis.next()));
        // Counting the steps lets a caller reserve room for them.
        (0..degree).map(move |_| {
            let next = triangles[at.index()].across[steps.0];
            steps = (steps.1, steps.0);
            core::mem::replace(&mut at, next)
        })
    }

    /// The triangles of the same shade around one corner of `triangle`. The iterator yields
    /// `triangle`, and then every second triangle around that corner.
    ///
    /// Each edge at that corner lies in exactly one of these triangles.
    #[inline]
    pub fn fan(
        &self,
        triangle: TriangleId,
        corner: Axis,
    ) -> impl Iterator<Item = TriangleId> + Clone {
        let (first, second) = (corner.previous(), corner.next());
        core::iter::successors(Some(triangle), move |&at| {
            Some(self.across(self.across(at, first), second)).filter(|&next| next != triangle)
        })
    }

    /// The triangle at which the ring of a node starts.
    #[inline]
    pub(crate) fn red_triangle(&self, node: NodeId) -> TriangleId {
        self.nodes[node].red_triangle
    }

    #[inline]
    pub(crate) fn red_fan(&self, node: NodeId) -> impl Iterator<Item = TriangleId> + Clone {
        self.fan(self.red_triangle(node), self.axis(node))
    }

    /// Euler's formula. If the complex has `count` components, it holds iff all are spheres.
    pub(crate) fn is_spheres(&self, count: usize) -> bool {
        self.node_count() == self.triangle_count() / 2 + 2 * count
    }
}

/// Ways to break a complex, for the tests of the checkers.
#[cfg(test)]
impl Complex {
    pub(crate) fn with_across(&self, triangle: TriangleId, axis: Axis, to: TriangleId) -> Self {
        let mut broken = self.clone();
        broken.triangles[triangle].across[axis] = to;
        broken
    }

    pub(crate) fn with_corner(&self, triangle: TriangleId, axis: Axis, node: NodeId) -> Self {
        let mut broken = self.clone();
        broken.triangles[triangle].corners[axis] = node;
        broken
    }
}
