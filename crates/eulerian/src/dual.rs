//! The dual of a cubic bipartite plane graph, coloured and numbered in search order (Appendix I).

mod colouring;
mod small;

pub use colouring::DualError;

use crate::{Complex, TriangleId};
use orthohedra_graph::{Axis, Rotation, Table, VertexId};

/// The dual of a simple, connected, cubic, bipartite plane graph. It may have parallel edges.
///
/// ```
/// use orthohedra_eulerian::{Axis, Dual, VertexId, check_dual};
/// # let cube = orthohedra_generate::Family::Cube.generate(0, 0)?.rotation().unwrap().clone();
///
/// let dual = Dual::new(&cube)?;
/// check_dual(&cube, &dual)?;
///
/// // The colours give each vertex one edge along each axis.
/// let triangle = dual.find_triangle(VertexId::new(5)).unwrap();
/// let [from, to] = dual.edge(triangle, Axis::Z);
/// assert!(from == VertexId::new(5) && cube.neighbors(from).any(|neighbor| neighbor == to));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// The methods that take a triangle panic if the dual does not have it.
#[doc(alias = "3-edge-coloring", alias = "bicubic")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dual {
    complex: Complex,
    vertex: Table<TriangleId, VertexId>,
}

impl Dual {
    /// Builds and colours the dual. O(n) time and space.
    ///
    /// # Errors
    /// A [`DualError`] if the rotation system is not a planar embedding of a simple, connected,
    /// cubic, bipartite graph. The variant is [`Empty`](DualError::Empty),
    /// [`NotCubic`](DualError::NotCubic), [`Disconnected`](DualError::Disconnected) or
    /// [`NotBipartitePlane`](DualError::NotBipartitePlane).
    pub fn new(rotation: &Rotation) -> Result<Self, DualError> {
        let (complex, vertex) =
            small::search(rotation).map_or_else(|| colouring::search(rotation), Ok)?;
        Ok(Self { complex, vertex })
    }

    /// The triangles and nodes.
    #[inline]
    pub fn complex(&self) -> &Complex {
        &self.complex
    }

    /// The vertex of the cubic graph that corresponds to a triangle.
    #[inline]
    pub fn vertex(&self, triangle: TriangleId) -> VertexId {
        self.vertex[triangle]
    }

    /// The triangle that corresponds to a vertex, or `None` if the cubic graph has no such vertex.
    /// This is a linear search, and takes O(n) time.
    pub fn find_triangle(&self, vertex: VertexId) -> Option<TriangleId> {
        self.vertex.iter().find_map(|(triangle, &other)| (other == vertex).then_some(triangle))
    }

    /// The endpoints of the edge of the cubic graph that leaves the triangle's vertex along an
    /// axis. That vertex comes first.
    #[inline]
    pub fn edge(&self, triangle: TriangleId, axis: Axis) -> [VertexId; 2] {
        [self.vertex[triangle], self.vertex[self.complex.across(triangle, axis)]]
    }
}

#[cfg(test)]
impl Dual {
    /// Breaks a dual, for the tests of the checkers.
    pub(crate) fn with_vertex(&self, triangle: TriangleId, vertex: VertexId) -> Self {
        let mut broken = self.clone();
        broken.vertex[triangle] = vertex;
        broken
    }
}
