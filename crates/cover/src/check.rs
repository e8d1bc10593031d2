//! Checking a cycle cover and a regular edge labeling against their definitions.

use crate::{Bend, Cover, Labeling};
use orthohedra_eulerian::{Axis, NodeId, Rooted, TriangleId};
use orthohedra_graph::Table;

/// Why a [`Cover`] or a [`Labeling`] is not valid for a rooted triangulation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CoverFlaw {
    /// The cover or labeling has a different number of triangles than the triangulation.
    #[error("it has {found} triangles, and the triangulation has {expected}")]
    WrongSize {
        /// The number of triangles in the cover or labeling.
        found: usize,
        /// The number of triangles in the triangulation.
        expected: usize,
    },
    /// This triangle or an adjacent one has the wrong kind of entry. In a cover, exactly the white
    /// triangles other than the root must have an apex. In a labeling, exactly the blue triangles
    /// must have a bend.
    #[error("triangle {0} or one beside it is marked wrongly for its colour")]
    WrongTriangle(TriangleId),
    /// A node is on too many or too few cover edges. For a labeling, the count is the number of
    /// triangles in which the directions of the node's edges fail to alternate.
    #[error("node {node} is on {found} cover edges instead of {expected}")]
    WrongDegree {
        /// The node.
        node: NodeId,
        /// The number of cover edges at the node.
        found: u32,
        /// The required number: 0 for a corner of the root, and 2 for any other node.
        expected: u32,
    },
    /// A triangle adjacent to the root is convex, which means that all edge directions are
    /// reversed.
    #[error("triangle {0} lies beside the root, and is not concave")]
    Reversed(TriangleId),
}

/// Checks that every white triangle except the root has one cover edge, and that these edges form
/// cycles through all nodes except the corners of the root. O(n) time and space.
///
/// ```
/// use orthohedra_cover::{Axis, Cover, TriangleId, check_cover, sweep};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// let cover = sweep(&rooted);
/// assert!(check_cover(&rooted, &cover).is_ok());
///
/// let turned = rooted.complex().triangles().map(|triangle| cover.apex(triangle).map(Axis::next));
/// assert!(check_cover(&rooted, &Cover::from_apexes(turned)).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`CoverFlaw`] found: [`CoverFlaw::WrongSize`], [`CoverFlaw::WrongTriangle`] or
/// [`CoverFlaw::WrongDegree`]. The function accepts arbitrary apexes for any number of triangles,
/// without panicking.
pub fn check_cover(rooted: &Rooted<'_>, cover: &Cover) -> Result<(), CoverFlaw> {
    let complex = rooted.complex();
    check_size(rooted, cover.apex.len())?;
    let mut is_white: Table<TriangleId, _> =
        cover.apex.values().iter().map(Option::is_some).collect();
    for &root in rooted.roots() {
        if core::mem::replace(&mut is_white[root], true) {
            return Err(CoverFlaw::WrongTriangle(root));
        }
    }
    check_alternation(rooted, |triangle| is_white[triangle])?;
    let mut degrees = Table::filled(complex.node_count(), 0);
    for (triangle, apex) in cover.apexes() {
        degrees[complex.corner(triangle, apex.next())] += 1;
        degrees[complex.corner(triangle, apex.previous())] += 1;
    }
    check_degrees(rooted, &degrees)
}

/// Checks that a labeling is regular. Around each corner of the root, incoming and outgoing edges
/// must alternate. Around every other node they must alternate except in exactly two white
/// triangles. O(n) time and space.
///
/// [`Labeling`] has an example.
///
/// # Errors
/// The first [`CoverFlaw`] found. The function accepts arbitrary bends for any number of triangles,
/// without panicking.
pub fn check_labeling(rooted: &Rooted<'_>, labeling: &Labeling) -> Result<(), CoverFlaw> {
    let complex = rooted.complex();
    check_size(rooted, labeling.bend.len())?;
    check_alternation(rooted, |triangle| labeling.bend(triangle).is_none())?;
    for &root in rooted.roots() {
        if labeling.bend(root).is_some() {
            return Err(CoverFlaw::WrongTriangle(root));
        }
        let beside = Axis::ALL.map(|axis| complex.across(root, axis));
        if let Some(&blue) = beside.iter().find(|&&blue| labeling.bend(blue) != Some(Bend::Concave))
        {
            return Err(CoverFlaw::Reversed(blue));
        }
    }
    let mut exceptions = Table::filled(complex.node_count(), 0);
    for white in complex.triangles().filter(|&triangle| labeling.bend(triangle).is_none()) {
        for axis in Axis::ALL {
            let node = complex.corner(white, axis);
            let leaves =
                |edge| labeling.arc(complex, white, edge).is_some_and(|[tail, _]| tail == node);
            exceptions[node] += u32::from(leaves(axis.next()) == leaves(axis.previous()));
        }
    }
    check_degrees(rooted, &exceptions)
}

fn check_size(rooted: &Rooted<'_>, found: usize) -> Result<(), CoverFlaw> {
    let expected = rooted.complex().triangle_count();
    if found == expected { Ok(()) } else { Err(CoverFlaw::WrongSize { found, expected }) }
}

/// Checks that white and blue triangles alternate.
fn check_alternation(
    rooted: &Rooted<'_>,
    is_white: impl Fn(TriangleId) -> bool,
) -> Result<(), CoverFlaw> {
    let complex = rooted.complex();
    // Every edge has one red end, and the red triangles are the even ones.
    for red in complex.triangles().step_by(2) {
        if Axis::ALL.iter().any(|&axis| is_white(complex.across(red, axis)) == is_white(red)) {
            return Err(CoverFlaw::WrongTriangle(red));
        }
    }
    Ok(())
}

fn check_degrees(rooted: &Rooted<'_>, degrees: &Table<NodeId, u32>) -> Result<(), CoverFlaw> {
    let mut wanted = Table::filled(degrees.len(), 2u8);
    for &root in rooted.roots() {
        for axis in Axis::ALL {
            wanted[rooted.complex().corner(root, axis)] = 0;
        }
    }
    match degrees.iter().find(|&(node, &found)| found != u32::from(wanted[node])) {
        Some((node, &found)) => {
            Err(CoverFlaw::WrongDegree { node, found, expected: wanted[node].into() })
        }
        None => Ok(()),
    }
}
