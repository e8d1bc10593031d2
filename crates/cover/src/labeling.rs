//! Regular edge labelings, and their bijection with covers (Appendix III of the paper).

use crate::{Cover, CoverFlaw, check_cover, check_labeling};
use orthohedra_eulerian::{Axis, Complex, NodeId, Rooted, TriangleId};
use orthohedra_graph::Table;

/// The shape of a corner polyhedron at the vertex of a blue triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bend {
    /// Its three edges lead toward lower coordinates.
    Convex,
    /// Its three edges lead toward higher coordinates. Beside the root, take the back faces for
    /// the walls of a room, which go on past the polyhedron.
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

/// A direction for every edge. The colours of the edges are those of the rainbow partition.
///
/// Every edge lies in one blue triangle, and every blue triangle is a directed cycle. So one
/// [`Bend`] for each says it all. [`check_labeling`] tells whether the labeling is regular.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Labeling {
    pub(crate) bend: Table<TriangleId, Option<Bend>>,
}

impl Labeling {
    /// The bend of each triangle in turn: `None` for white ones.
    pub fn from_bends(bends: impl IntoIterator<Item = Option<Bend>>) -> Self {
        Self { bend: bends.into_iter().collect() }
    }

    /// The labeling of a cover: the bend changes across each cycle. O(n) time and space.
    pub fn from_cover(rooted: &Rooted<'_>, cover: &Cover) -> Result<Self, CoverFlaw> {
        check_cover(rooted, cover)?;
        let complex = rooted.complex();
        let mut bends = Table::filled(complex.triangle_count(), None);
        let mut is_reached = Table::filled(complex.triangle_count(), false);
        // White triangles, with the bend on their side of the cycles.
        let mut queue = std::collections::VecDeque::new();
        for &root in rooted.roots() {
            is_reached[root] = true;
            queue.push_back((root, Bend::Concave));
            while let Some((white, bend)) = queue.pop_front() {
                for axis in Axis::ALL {
                    let blue = complex.across(white, axis);
                    if bends[blue].is_some() {
                        continue;
                    }
                    let cross = |white, axis, bend: Bend| {
                        if cover.apex[white] == Some(axis) { bend.opposite() } else { bend }
                    };
                    let bend = cross(white, axis, bend);
                    bends[blue] = Some(bend);
                    for onward in [axis.next(), axis.previous()] {
                        let next = complex.across(blue, onward);
                        if !std::mem::replace(&mut is_reached[next], true) {
                            queue.push_back((next, cross(next, onward, bend)));
                        }
                    }
                }
            }
        }
        Ok(Self { bend: bends })
    }

    /// The cover of a regular labeling: in each white triangle, the edge that runs against the
    /// other two. O(n) time and space.
    pub fn to_cover(&self, rooted: &Rooted<'_>) -> Result<Cover, CoverFlaw> {
        check_labeling(rooted, self)?;
        let complex = rooted.complex();
        Ok(Cover::from_apexes(complex.triangles().map(|triangle| {
            let beside = Axis::ALL.map(|axis| self.bend[complex.across(triangle, axis)]);
            Axis::ALL.into_iter().find(|&axis| {
                beside[axis] != beside[axis.next()] && beside[axis] != beside[axis.previous()]
            })
        })))
    }

    /// The bend of a blue triangle.
    #[inline]
    pub fn bend(&self, triangle: TriangleId) -> Option<Bend> {
        *self.bend.get(triangle)?
    }

    /// Each blue triangle with its bend.
    #[inline]
    pub fn bends(&self) -> impl Iterator<Item = (TriangleId, Bend)> + Clone {
        self.bend.iter().filter_map(|(triangle, &bend)| Some((triangle, bend?)))
    }

    /// The tail and the head of a triangle's edge of this colour, unless the labeling has no
    /// bend on either side of it. The edges of a convex triangle run X → Y → Z → X.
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
