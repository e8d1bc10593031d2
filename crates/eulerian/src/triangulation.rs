//! Simple Eulerian triangulations, and the roots for which they have a cycle cover.

use crate::separating::{self, ParallelEdges};
use crate::sides::{Sides, toward_black};
use crate::{Complex, Dual, DualError, Parity, SeparatingTriangle, TriangleId};
use orthohedra_graph::{Rotation, Shade, Table, VertexId};

/// An Eulerian triangulation without parallel edges: the dual of a 3-connected graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triangulation {
    dual: Dual,
    separating: Vec<SeparatingTriangle>,
}

/// A dual with parallel edges, and the 2-edge cut that they stand for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph falls apart without two of its edges")]
pub struct NotTriconnected {
    dual: Dual,
    cut: [[VertexId; 2]; 2],
}

impl NotTriconnected {
    /// The ends of two edges that disconnect the cubic graph.
    pub fn cut(&self) -> [[VertexId; 2]; 2] {
        self.cut
    }

    /// The dual.
    pub fn dual(&self) -> &Dual {
        &self.dual
    }
}

impl TryFrom<Dual> for Triangulation {
    type Error = NotTriconnected;

    /// Finds the separating triangles, or two parallel edges. O(n) time and space.
    fn try_from(dual: Dual) -> Result<Self, NotTriconnected> {
        match separating::find_all(dual.complex()) {
            Ok(separating) => Ok(Self { dual, separating }),
            Err(ParallelEdges { red, axis }) => {
                Err(NotTriconnected { cut: red.map(|triangle| dual.edge(triangle, axis)), dual })
            }
        }
    }
}

impl Triangulation {
    /// The dual of a 3-connected cubic bipartite plane graph. O(n) time and space.
    pub fn new(rotation: &Rotation) -> Result<Self, DualError> {
        Dual::new(rotation)?.try_into().map_err(|_| DualError::NotTriconnected)
    }

    /// The same triangulation, with its maps to and from the cubic graph.
    #[inline]
    pub fn dual(&self) -> &Dual {
        &self.dual
    }

    /// The triangles and nodes.
    #[inline]
    pub fn complex(&self) -> &Complex {
        self.dual.complex()
    }

    /// All separating triangles. There are none just if the triangulation is 4-connected.
    pub fn separating_triangles(&self) -> &[SeparatingTriangle] {
        &self.separating
    }

    /// The parity of each separating triangle, or `None` if `root` is not a triangle. O(n).
    pub fn parities(&self, root: TriangleId) -> Option<Vec<Parity>> {
        if root.index() >= self.complex().triangle_count() {
            return None;
        }
        if self.separating.is_empty() {
            return Some(Vec::new());
        }
        let sides = Sides::new(self.complex(), root);
        let parity =
            |cut| if sides.inside(cut).shade == root.shade() { Parity::Even } else { Parity::Odd };
        Some(self.separating.iter().map(parity).collect())
    }

    /// The roots for which every separating triangle is odd, ascending. They are the vertices
    /// that a corner polyhedron can hide. O(n) time and space.
    ///
    /// Such a root lies on the side of its own shade of every separating triangle.
    pub fn odd_roots(&self) -> Vec<TriangleId> {
        let complex = self.complex();
        if self.separating.is_empty() {
            return complex.triangles().collect();
        }
        let start = TriangleId::new(0);
        let sides = Sides::new(complex, start);
        // On how many black sides each triangle lies: first as a difference from its parent.
        let mut black_sides = Table::filled(complex.triangle_count(), 0i32);
        for cut in &self.separating {
            black_sides[start] += i32::from(sides.inside(cut).shade == Shade::Red);
            for child in sides.crossings(cut) {
                black_sides[child] -= toward_black(child) as i32;
            }
        }
        for &triangle in sides.order() {
            if let Some(parent) = sides.parent(triangle) {
                black_sides[triangle] += black_sides[parent];
            }
        }
        let wanted = |triangle: TriangleId| match triangle.shade() {
            Shade::Red => 0,
            Shade::Black => self.separating.len() as i32,
        };
        let mut roots = Vec::with_capacity(complex.triangle_count());
        roots.extend(
            complex.triangles().filter(|&triangle| black_sides[triangle] == wanted(triangle)),
        );
        roots
    }

    /// At most four separating triangles such that every root makes one of them even, or `None`
    /// if there is an odd root. O(n) time and space.
    ///
    /// Two with disjoint red sides rule out every red root, and likewise for black.
    pub fn obstacles(&self) -> Option<Vec<SeparatingTriangle>> {
        let complex = self.complex();
        let sides = Sides::new(complex, TriangleId::new(0));
        let mut obstacles = Vec::new();
        for shade in [Shade::Red, Shade::Black] {
            let side_size = |cut: &&SeparatingTriangle| match sides.inside(cut) {
                inside if inside.shade == shade => inside.size,
                inside => complex.triangle_count() - inside.size,
            };
            let smallest = *self.separating.iter().min_by_key(side_size)?;
            // The smallest side holds no other of its shade, so one that misses this root is
            // disjoint from it.
            let root = smallest.side(complex, shade)[0];
            for cut in [smallest, self.even_triangle(root)?] {
                if !obstacles.contains(&cut) {
                    obstacles.push(cut);
                }
            }
        }
        Some(obstacles)
    }

    /// Some separating triangle that is even for this root.
    pub(crate) fn even_triangle(&self, root: TriangleId) -> Option<SeparatingTriangle> {
        let place = self.parities(root)?.iter().position(|&parity| parity == Parity::Even)?;
        Some(self.separating[place])
    }
}
