//! What all checkers need to compute for a complex: its spheres, its connected regions, and its
//! 3-cycles.

use super::flaw::{TriangulationFlaw as Flaw, require};
use crate::{Complex, NodeId, TriangleId};
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use orthohedra_graph::{Axis, Shade, Table};

/// For each triangle, the lowest that it can reach without crossing a wall. O(n).
pub(super) fn regions(
    complex: &Complex,
    is_wall: impl Fn(TriangleId, Axis) -> bool,
) -> Table<TriangleId, TriangleId> {
    let (mut lowest, mut open) = (Table::filled(complex.triangle_count(), None), Vec::new());
    let region_of = |start| {
        open.push(start);
        while let Some(triangle) = open.pop() {
            if lowest[triangle].is_none() {
                lowest[triangle] = Some(start);
                let ways = Axis::ALL.into_iter().filter(|&axis| !is_wall(triangle, axis));
                open.extend(ways.map(|axis| complex.across(triangle, axis)));
            }
        }
        lowest[start].unwrap_or(start)
    };
    complex.triangles().map(region_of).collect()
}

/// The ends of a triangle's edge of this colour.
pub(super) fn ends(complex: &Complex, triangle: TriangleId, axis: Axis) -> [NodeId; 2] {
    [axis.next(), axis.previous()].map(|end| complex.corner(triangle, end))
}

/// Checks that a complex is `count` properly coloured spheres, and returns their regions. O(n).
pub(super) fn check_spheres(
    complex: &Complex,
    count: usize,
) -> Result<Table<TriangleId, TriangleId>, Flaw> {
    let mut degrees = Table::<NodeId, usize>::filled(complex.node_count(), 0);
    for triangle in complex.triangles() {
        for axis in Axis::ALL {
            let (across, corner) = (complex.across(triangle, axis), complex.corner(triangle, axis));
            let fits = across.shade() != triangle.shade()
                && complex.across(across, axis) == triangle
                && ends(complex, across, axis) == ends(complex, triangle, axis)
                && complex.axis(corner) == axis;
            require(fits, Flaw::WrongTriangle(triangle))?;
            degrees[corner] += 1;
        }
    }
    for (node, &degree) in degrees.iter() {
        let ring = complex.ring(node).filter(|&at| complex.corner(at, complex.axis(node)) == node);
        require([ring.count(), complex.degree(node)] == [degree; 2], Flaw::WrongNode(node))?;
    }
    // Each piece is a closed surface. With t triangles it has t/2 + 2 nodes iff it is a
    // sphere, by Euler's formula, and otherwise fewer.
    let pieces = regions(complex, |_, _| false);
    let piece_count = pieces.iter().filter(|&(triangle, &lowest)| triangle == lowest).count();
    let node_count = complex.triangle_count() / 2 + 2 * count;
    require([piece_count, complex.node_count()] == [count, node_count], Flaw::NotSpheres)?;
    Ok(pieces)
}

/// The corners of all 3-cycles that are not faces, by colour, unless there are parallel edges.
///
/// Each has one XY edge. Trying the neighbours of that edge's end of lower degree takes O(n)
/// steps in all, as Chiba and Nishizeki show, and each step looks up two edges in O(log n).
pub(super) fn separating_cycles(complex: &Complex) -> Result<BTreeSet<[NodeId; 3]>, Flaw> {
    // Each edge lies in one red triangle.
    let reds = complex.triangles().filter(|triangle| triangle.shade() == Shade::Red);
    let mut edges = BTreeSet::new();
    for edge in reds.clone().flat_map(|red| Axis::ALL.map(|axis| ends(complex, red, axis))) {
        require(edges.insert(edge), Flaw::ParallelEdges(edge))?;
    }
    let mut cycles = BTreeSet::new();
    for red in reds {
        let [x, y] = ends(complex, red, Axis::Z);
        let faces = [red, complex.across(red, Axis::Z)].map(|face| complex.corner(face, Axis::Z));
        let lower = core::cmp::min_by_key(x, y, |&node| complex.degree(node));
        for z in complex.ring(lower).map(|triangle| complex.corner(triangle, Axis::Z)) {
            if !faces.contains(&z) && edges.contains(&[y, z]) && edges.contains(&[z, x]) {
                cycles.insert([x, y, z]);
            }
        }
    }
    Ok(cycles)
}
