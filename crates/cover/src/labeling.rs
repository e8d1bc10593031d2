//! Regular edge labelings, stored as the bend of each blue triangle.

use orthohedra_eulerian::{Axis, Complex, NodeId, TriangleId};
use orthohedra_graph::Table;

/// Whether a corner polyhedron is convex or concave at the vertex that a blue triangle represents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Bend {
    /// All three edges of the vertex lead toward lower coordinates.
    Convex,
    /// All three edges of the vertex lead toward higher coordinates. The three triangles adjacent
    /// to the root also count as concave: think of the back faces as the walls and floor of a room,
    /// with the polyhedron standing in its corner.
    Concave,
}

impl Bend {
    /// The other bend.
    #[inline]
    #[must_use]
    pub fn opposite(self) -> Bend {
        match self {
            Bend::Convex => Bend::Concave,
            Bend::Concave => Bend::Convex,
        }
    }
}

/// An edge labeling, which gives every edge of the triangulation a direction. The colour of an edge
/// is that of the corner opposite it (the paper's *rainbow partition*).
///
/// Every edge lies in one blue triangle, and every blue triangle is a directed cycle. So one
/// [`Bend`] for each blue triangle determines all directions.
/// [`check_labeling`](crate::check_labeling) tells whether the labeling is regular.
///
/// ```
/// use orthohedra_cover::{Axis, Labeling, TriangleId, check_labeling, sweep};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// let labeling = Labeling::from_cover(&rooted, &sweep(&rooted))?;
/// check_labeling(&rooted, &labeling)?;
///
/// // Around a blue triangle, one edge starts where another ends.
/// let (blue, _) = labeling.bends().next().unwrap();
/// let arcs = Axis::ALL.map(|axis| labeling.arc(rooted.complex(), blue, axis).unwrap());
/// assert!(arcs.iter().all(|[_, head]| arcs.iter().any(|[tail, _]| tail == head)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "regular edge labeling", alias = "REL")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(transparent))]
pub struct Labeling {
    pub(crate) bend: Table<TriangleId, Option<Bend>>,
}

impl Labeling {
    /// Creates a labeling from the bend of each triangle, in the order of the triangle ids. White
    /// triangles have `None`. The result is not checked.
    pub fn from_bends(bends: impl IntoIterator<Item = Option<Bend>>) -> Self {
        Self { bend: bends.into_iter().collect() }
    }

    /// The bend of a blue triangle, or `None` for a white one.
    #[inline]
    pub fn bend(&self, triangle: TriangleId) -> Option<Bend> {
        *self.bend.get(triangle)?
    }

    /// Each blue triangle with its bend.
    #[inline]
    pub fn bends(&self) -> impl Iterator<Item = (TriangleId, Bend)> + Clone {
        self.bend.iter().filter_map(|(triangle, &bend)| Some((triangle, bend?)))
    }

    /// The tail and the head of the triangle's edge of this colour. The edges of a convex triangle
    /// run X → Y → Z → X. Returns `None` if neither triangle at that edge has a bend.
    ///
    /// # Panics
    /// If the complex does not have the triangle.
    #[inline]
    pub fn arc(&self, complex: &Complex, triangle: TriangleId, axis: Axis) -> Option<[NodeId; 2]> {
        let bend = self.bend(triangle).or_else(|| self.bend(complex.across(triangle, axis)))?;
        let ends = match bend {
            Bend::Convex => [axis.next(), axis.previous()],
            Bend::Concave => [axis.previous(), axis.next()],
        };
        Some(ends.map(|end| complex.corner(triangle, end)))
    }
}

impl FromIterator<Option<Bend>> for Labeling {
    fn from_iter<I: IntoIterator<Item = Option<Bend>>>(bends: I) -> Self {
        Self::from_bends(bends)
    }
}
