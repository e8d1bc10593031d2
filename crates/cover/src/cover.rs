//! A cycle cover, stored as the apex of each white triangle.

use orthohedra_eulerian::{Axis, TriangleId};
use orthohedra_graph::Table;

/// A rooted cycle cover. It is stored as the *apex* of each white triangle except the root: the
/// corner opposite the triangle's cover edge. [`check_cover`](crate::check_cover) tells whether the
/// apexes really form a cover.
///
/// In this figure the root is the outer triangle, the blue triangles are shaded, and the edges of
/// the cover are marked.
///
#[doc = include_str!("../figures/cover.svg")]
///
/// ```
/// use orthohedra_cover::{Cover, TriangleId, check_cover, sweep};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// let cover = sweep(&rooted);
/// check_cover(&rooted, &cover)?;
///
/// // Its cycles pass all nodes but the three of the root, and they determine it.
/// let cycles = cover.cycles(&rooted)?;
/// assert_eq!(cycles.concat().len(), rooted.complex().node_count() - 3);
/// assert_eq!(Cover::from_cycles(&rooted, &cycles)?, cover);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "rooted cycle cover")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(transparent))]
pub struct Cover {
    pub(crate) apex: Table<TriangleId, Option<Axis>>,
}

impl Cover {
    /// Creates a cover from the colour of each triangle's apex, in the order of the triangle ids.
    /// Blue triangles and roots have `None`. The result is not checked.
    pub fn from_apexes(apexes: impl IntoIterator<Item = Option<Axis>>) -> Self {
        Self { apex: apexes.into_iter().collect() }
    }

    /// The colour of a triangle's apex, which is also the colour of its cover edge. It is `None`
    /// for a blue triangle or a root.
    #[inline]
    pub fn apex(&self, triangle: TriangleId) -> Option<Axis> {
        *self.apex.get(triangle)?
    }

    /// Each white triangle except the roots, with the colour of its apex.
    #[inline]
    pub fn apexes(&self) -> impl Iterator<Item = (TriangleId, Axis)> + Clone {
        self.apex.iter().filter_map(|(triangle, &apex)| Some((triangle, apex?)))
    }
}

impl FromIterator<Option<Axis>> for Cover {
    fn from_iter<I: IntoIterator<Item = Option<Axis>>>(apexes: I) -> Self {
        Self::from_apexes(apexes)
    }
}
