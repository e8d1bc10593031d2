//! Covers and regular edge labelings determine each other (Appendix III of the paper).

use crate::{Bend, Cover, CoverFlaw, Labeling, check_cover, check_labeling};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_eulerian::{Axis, Complex, Rooted, TriangleId};

impl Labeling {
    /// Converts a cycle cover to its regular edge labeling. The [`Bend`] switches between convex
    /// and concave across each cycle of the cover. O(n) time and space.
    ///
    /// # Errors
    /// The [`CoverFlaw`] that [`check_cover`] finds, if the cover is not valid for this rooted
    /// triangulation.
    pub fn from_cover(rooted: &Rooted<'_>, cover: &Cover) -> Result<Self, CoverFlaw> {
        check_cover(rooted, cover)?;
        Ok(Self::from_trusted_cover(rooted, cover))
    }

    /// Like [`Labeling::from_cover`], but skips the check. It is meant for a cover that an
    /// algorithm of this crate has returned for the same rooted triangulation.
    ///
    /// # Panics
    /// For a cover that [`check_cover`] rejects, the function may panic or return a wrong labeling.
    pub fn from_trusted_cover(rooted: &Rooted<'_>, cover: &Cover) -> Self {
        Self { bend: bends(rooted.complex(), rooted.roots(), cover.apex.values()).into() }
    }

    /// Converts a regular edge labeling to its cycle cover. In each white triangle, the cover edge
    /// is the one that is directed against the other two. O(n) time and space.
    ///
    /// # Errors
    /// The [`CoverFlaw`] that [`check_labeling`] finds, if the labeling is not regular for this
    /// rooted triangulation.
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
}

/// The bend of each triangle, by a breadth-first search of the white triangles.
fn bends(complex: &Complex, roots: &[TriangleId], apexes: &[Option<Axis>]) -> Vec<Option<Bend>> {
    let count = complex.triangle_count();
    let (apexes, mut bends, mut is_reached) =
        (&apexes[..count], vec![None; count], vec![false; count]);
    // A cover edge parts its white triangle from the blue one across it. So each white triangle
    // is queued with the bend of the two blue ones that it is not parted from. The spare entry
    // takes the writes for triangles that were reached before, which saves a branch.
    let mut queue = vec![Default::default(); count / 2 + 1];
    let cross = |white: TriangleId, axis, is_convex: bool| {
        is_convex ^ (apexes[white.index()].map_or(3, Axis::index) == Axis::index(axis))
    };
    for &root in roots {
        is_reached[root.index()] = true;
        queue[0] = (root, false);
        let (mut done, mut end) = (0, 1);
        while done < end {
            let (white, is_convex) = queue[done];
            done += 1;
            // Repeated, each of these steps circles a node. A step for Z would only undo the other
            // two, so they reach all white triangles.
            for axis in [Axis::X, Axis::Y] {
                let (blue, is_convex) =
                    (complex.across(white, axis), cross(white, axis, is_convex));
                // Every blue triangle lies across the X edge of exactly one white triangle.
                if axis == Axis::X {
                    bends[blue.index()] =
                        Some(if is_convex { Bend::Convex } else { Bend::Concave });
                }
                let next = complex.across(blue, axis.next());
                queue[end] = (next, cross(next, axis.next(), is_convex));
                end += usize::from(!core::mem::replace(&mut is_reached[next.index()], true));
            }
        }
    }
    bends
}
