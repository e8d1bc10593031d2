//! Checking separating triangles and their parities, by a flood fill of the two sides of each.

use super::flaw::{TriangulationFlaw as Flaw, require};
use super::spheres::{ends, regions, separating_cycles};
use crate::{Complex, NodeId, Parity, SeparatingTriangle, TriangleId, Triangulation};
use orthohedra_graph::{Axis, Shade, Table};

/// Checks that a list contains every separating triangle exactly once, and nothing else. O(n log n)
/// time and O(n) space.
///
/// [`SeparatingTriangle`] has an example.
///
/// # Errors
/// - [`NotSeparating`](Flaw::NotSeparating) or [`Repeated`](Flaw::Repeated) for the first entry
///   that is not a separating triangle, or that repeats an earlier entry.
/// - [`Missed`](Flaw::Missed) if a separating triangle is not in the list.
pub fn check_separating_triangles(
    triangulation: &Triangulation,
    cuts: &[SeparatingTriangle],
) -> Result<(), Flaw> {
    let complex = triangulation.complex();
    let mut unlisted = separating_cycles(complex)?;
    for &cut in cuts {
        require(unlisted.remove(&corners(complex, cut)?), Flaw::Repeated(cut))?;
    }
    unlisted.first().map_or(Ok(()), |&nodes| Err(Flaw::Missed(nodes)))
}

/// Checks that a separating triangle has this parity with respect to a root. O(n) time and space.
///
/// With [`Parity::Even`] it checks the witness of [`RootError::Even`](crate::RootError::Even).
///
/// [`Rooted`](crate::Rooted) has an example.
///
/// # Errors
/// - [`NotSeparating`](Flaw::NotSeparating) if `cut` is not a separating triangle.
/// - [`UnknownTriangle`](Flaw::UnknownTriangle) if `root` is not in the triangulation.
/// - [`WrongParity`](Flaw::WrongParity) if the separating triangle has the other parity.
pub fn check_parity(
    triangulation: &Triangulation,
    root: TriangleId,
    cut: SeparatingTriangle,
    parity: Parity,
) -> Result<(), Flaw> {
    let is_odd = odd_for_all(triangulation.complex(), &[cut])?;
    let is_odd = *is_odd.get(root).ok_or(Flaw::UnknownTriangle(root))?;
    require(is_odd == (parity == Parity::Odd), Flaw::WrongParity(root))
}

/// Checks that a list contains exactly the roots for which every separating triangle is odd. The
/// list may be in any order. With k separating triangles, the check takes O(kn + n log n) time and
/// O(n) space.
///
/// [`Triangulation`] has an example.
///
/// # Errors
/// - [`UnknownTriangle`](Flaw::UnknownTriangle) if a listed root is not in the triangulation.
/// - [`WrongParity`](Flaw::WrongParity) with a root that is wrongly listed or wrongly left out.
pub fn check_odd_roots(triangulation: &Triangulation, roots: &[TriangleId]) -> Result<(), Flaw> {
    let cuts = triangulation.separating_triangles();
    check_separating_triangles(triangulation, cuts)?;
    let is_odd = odd_for_all(triangulation.complex(), cuts)?;
    let mut is_listed = Table::filled(is_odd.len(), false);
    for &root in roots {
        *is_listed.get_mut(root).ok_or(Flaw::UnknownTriangle(root))? = true;
    }
    is_odd.ids().try_for_each(|at| require(is_odd[at] == is_listed[at], Flaw::WrongParity(at)))
}

/// Checks that, for every root, at least one of these separating triangles is even. O(n) time for
/// each of them, and O(n) space.
///
/// [`Triangulation::obstacles`] has an example.
///
/// # Errors
/// - [`NotSeparating`](Flaw::NotSeparating) if an entry is not a separating triangle.
/// - [`WrongParity`](Flaw::WrongParity) with a root for which all the entries are odd.
pub fn check_obstacles(
    triangulation: &Triangulation,
    obstacles: &[SeparatingTriangle],
) -> Result<(), Flaw> {
    let is_odd = odd_for_all(triangulation.complex(), obstacles)?;
    is_odd.ids().try_for_each(|root| require(!is_odd[root], Flaw::WrongParity(root)))
}

/// The corners of a cut, if its edges exist, close up, and do not bound a face.
fn corners(complex: &Complex, cut: SeparatingTriangle) -> Result<[NodeId; 3], Flaw> {
    let flaw = Flaw::NotSeparating(cut);
    let reds = Axis::ALL.map(|axis| cut.red_triangle(axis));
    require(reds.iter().all(|red| red.index() < complex.triangle_count()), flaw)?;
    let blacks = Axis::ALL.map(|axis| complex.across(reds[axis], axis));
    require(reds != [reds[0]; 3] && blacks != [blacks[0]; 3], flaw)?;
    let [[y, z], zx, xy] = Axis::ALL.map(|axis| ends(complex, reds[axis], axis));
    let x = xy[0];
    require([zx, xy] == [[z, x], [x, y]], flaw)?;
    Ok([x, y, z])
}

/// For each root, whether all these cuts are odd: whether it lies on their sides of its own shade.
fn odd_for_all(
    complex: &Complex,
    cuts: &[SeparatingTriangle],
) -> Result<Table<TriangleId, bool>, Flaw> {
    let mut is_odd = Table::filled(complex.triangle_count(), true);
    for &cut in cuts {
        let nodes = corners(complex, cut)?;
        let sides = regions(complex, |triangle, axis| {
            ends(complex, triangle, axis).iter().all(|end| nodes.contains(end))
        });
        let red_side = sides[cut.red_triangle(Axis::X)];
        for (root, &side) in sides.iter() {
            is_odd[root] &= (side == red_side) == (root.shade() == Shade::Red);
        }
    }
    Ok(is_odd)
}
