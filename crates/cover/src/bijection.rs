//! Covers and regular edge labelings determine each other (Appendix III of the paper).

use crate::{Bend, Cover, CoverFlaw, Labeling, check_cover, check_labeling};
use alloc::vec;
use orthohedra_eulerian::{Axis, Rooted};
use orthohedra_graph::Table;

impl Labeling {
    /// Converts a cycle cover to its regular edge labeling. The [`Bend`] switches between convex
    /// and concave across each cycle of the cover. O(n) time and space.
    ///
    /// # Errors
    /// The [`CoverFlaw`] that [`check_cover`] finds, if the cover is not valid for this rooted
    /// triangulation.
    pub fn from_cover(rooted: &Rooted<'_>, cover: &Cover) -> Result<Self, CoverFlaw> {
        check_cover(rooted, cover)?;
        let complex = rooted.complex();
        let mut bends = Table::filled(complex.triangle_count(), None);
        let mut is_reached = Table::filled(complex.triangle_count(), false);
        // A cover edge parts its white triangle from the blue one across it. So each white triangle
        // is queued with the bend of the two blue ones that it is not parted from. The spare entry
        // takes the writes for triangles that were reached before, which saves a branch.
        let mut queue = vec![Default::default(); complex.triangle_count() / 2 + 1];
        let cross = |white, axis, is_convex: bool| is_convex != (cover.apex[white] == Some(axis));
        for &root in rooted.roots() {
            is_reached[root] = true;
            queue[0] = (root, false);
            let (mut done, mut end) = (0, 1);
            while done < end {
                let (white, is_convex) = queue[done];
                done += 1;
                for axis in Axis::ALL {
                    let (blue, is_convex) =
                        (complex.across(white, axis), cross(white, axis, is_convex));
                    bends[blue] = Some(if is_convex { Bend::Convex } else { Bend::Concave });
                    // Repeated, this step circles a node. So it reaches all white triangles.
                    let next = complex.across(blue, axis.next());
                    queue[end] = (next, cross(next, axis.next(), is_convex));
                    end += usize::from(!core::mem::replace(&mut is_reached[next], true));
                }
            }
        }
        Ok(Self { bend: bends })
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
