//! Simple Eulerian triangulations, and the roots for which they have a cycle cover.

use crate::separating::ParallelEdges;
use crate::sides::{Inside, Sides};
use crate::survey::Survey;
use crate::{Complex, Dual, DualError, Parity, SeparatingTriangle, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::{Rotation, Shade, VertexId};

/// An Eulerian triangulation without parallel edges. It is the dual of a 3-connected cubic
/// bipartite plane graph.
///
/// ```
/// use orthohedra_eulerian::{Triangulation, check_odd_roots};
/// # let rotation = orthohedra_generate::Family::Nested.generate(14, 0)?.rotation().unwrap().clone();
///
/// // `rotation` is two cubes, each without one vertex, joined by three edges.
/// let triangulation = Triangulation::new(&rotation)?;
/// assert_eq!(triangulation.separating_triangles().len(), 1);
///
/// let roots = triangulation.odd_roots();
/// assert_eq!(roots.len(), 8);
/// check_odd_roots(&triangulation, &roots)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "even triangulation", alias = "Barnette graph")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Triangulation {
    dual: Dual,
    pub(crate) survey: Survey,
}

/// The error for a dual that has parallel edges. It holds the dual, and the corresponding 2-edge
/// cut of the cubic graph.
///
/// ```
/// use orthohedra_eulerian::{Dual, Triangulation, check_two_edge_cut};
/// # let two_cubes = orthohedra_generate::Family::TwoCubes.generate(0, 0)?.rotation().unwrap().clone();
///
/// // `two_cubes` is two cubes, each without one edge, joined by two edges.
/// let refusal = Triangulation::try_from(Dual::new(&two_cubes)?).unwrap_err();
/// check_two_edge_cut(refusal.dual(), refusal.cut())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "2-edge cut")]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph falls apart without two of its edges")]
pub struct NotTriconnected {
    dual: Dual,
    cut: [[VertexId; 2]; 2],
}

impl NotTriconnected {
    /// Two edges whose removal disconnects the cubic graph. Each is given from its red endpoint to
    /// its black endpoint.
    pub fn cut(&self) -> [[VertexId; 2]; 2] {
        self.cut
    }

    /// The dual.
    pub fn dual(&self) -> &Dual {
        &self.dual
    }
}

impl From<NotTriconnected> for Dual {
    fn from(refusal: NotTriconnected) -> Self {
        refusal.dual
    }
}

impl From<Triangulation> for Dual {
    fn from(triangulation: Triangulation) -> Self {
        triangulation.dual
    }
}

impl TryFrom<Dual> for Triangulation {
    type Error = NotTriconnected;

    /// Finds the separating triangles and the odd roots, or two parallel edges. O(n) time and space.
    fn try_from(dual: Dual) -> Result<Self, NotTriconnected> {
        match Survey::new(dual.complex()) {
            Ok(survey) => Ok(Self { dual, survey }),
            Err(ParallelEdges { red, axis }) => {
                Err(NotTriconnected { cut: red.map(|triangle| dual.edge(triangle, axis)), dual })
            }
        }
    }
}

impl Triangulation {
    /// Builds the dual of a 3-connected cubic bipartite plane graph. O(n) time and space.
    ///
    /// # Errors
    /// - Any [`DualError`] that [`Dual::new`] returns.
    /// - [`DualError::NotTriconnected`] if the graph has a 2-edge cut. To get the cut itself, build
    ///   a [`Dual`] and convert it with `try_from`.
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

    /// All separating triangles. The list is empty if and only if the triangulation is 4-connected.
    pub fn separating_triangles(&self) -> &[SeparatingTriangle] {
        &self.survey.cuts
    }

    /// The parity of each separating triangle with respect to `root`, or `None` if `root` is not in
    /// the triangulation. O(n).
    pub fn parities(&self, root: TriangleId) -> Option<Vec<Parity>> {
        if root.index() >= self.complex().triangle_count() {
            return None;
        }
        if self.survey.cuts.is_empty() {
            return Some(Vec::new());
        }
        let sides = Sides::new(self.complex(), [root]);
        let parity =
            |cut| if sides.inside(cut).shade == root.shade() { Parity::Even } else { Parity::Odd };
        Some(self.survey.cuts.iter().map(parity).collect())
    }

    /// The *odd roots*, in ascending order: the triangles with respect to which every separating
    /// triangle is odd. They correspond to the vertices that a corner polyhedron can hide. O(n)
    /// time and space.
    ///
    /// Each separating triangle has a red side and a black side, named for the triangles along it.
    /// An odd root always lies on the side that has its own shade.
    pub fn odd_roots(&self) -> Vec<TriangleId> {
        self.survey.odd_roots.clone()
    }

    /// A proof that there is no odd root: at most four separating triangles, at least one of which
    /// is even for every root. Returns `None` if there is an odd root. O(n) time and space.
    ///
    /// A red odd root must lie on the red side of every separating triangle. So two separating
    /// triangles with disjoint red sides rule out every red root. The same holds for black.
    ///
    /// ```
    /// use orthohedra_eulerian::{Triangulation, check_obstacles};
    /// # let rotation = orthohedra_generate::Family::NotCorner.generate(0, 0)?.rotation().unwrap().clone();
    ///
    /// // `rotation` is a smallest 3-connected graph without a corner polyhedron.
    /// let triangulation = Triangulation::new(&rotation)?;
    /// assert!(triangulation.odd_roots().is_empty());
    /// check_obstacles(&triangulation, &triangulation.obstacles().unwrap())?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn obstacles(&self) -> Option<Vec<SeparatingTriangle>> {
        let complex = self.complex();
        let Survey { cuts, insides, .. } = &self.survey;
        let mut obstacles = Vec::new();
        for shade in [Shade::Red, Shade::Black] {
            let side_size = |inside: &Inside| match inside.size {
                size if inside.shade == shade => size,
                size => complex.triangle_count() as u32 - size,
            };
            let (&smallest, _) =
                cuts.iter().zip(insides).min_by_key(|(_, inside)| side_size(inside))?;
            // No side of this shade lies within the smallest. So a cut that is even for a root in
            // there, whose side of this shade misses that root, misses the smallest side entirely.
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
        Some(self.survey.cuts[place])
    }
}
