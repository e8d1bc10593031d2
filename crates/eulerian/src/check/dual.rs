//! Checking a dual against its cubic graph.

use super::flaw::{TriangulationFlaw as Flaw, require};
use super::spheres::{check_spheres, ends};
use crate::Dual;
use orthohedra_graph::{Axis, Rotation, Shade, Table, VertexId};

/// Checks that a dual is a single properly coloured triangulated sphere, with one triangle for each
/// vertex. It also checks that the neighbours of each triangle match those of its vertex, in the
/// same cyclic order. O(n) time and space.
///
/// [`Dual`] has an example.
///
/// # Errors
/// The first [`TriangulationFlaw`](Flaw) found. [`WrongSize`](Flaw::WrongSize) and
/// [`WrongVertex`](Flaw::WrongVertex) mean that the dual does not match this rotation system. The
/// other variants mean that it is not a properly coloured sphere.
pub fn check_dual(rotation: &Rotation, dual: &Dual) -> Result<(), Flaw> {
    let complex = dual.complex();
    let (found, expected) = (complex.triangle_count(), rotation.graph().vertex_count());
    require(found == expected, Flaw::WrongSize { found, expected })?;
    check_spheres(complex, 1)?;
    let mut has_triangle = Table::filled(expected, false);
    for triangle in complex.triangles() {
        let vertex = dual.vertex(triangle);
        let [x, y, z] = Axis::ALL.map(|axis| dual.vertex(complex.across(triangle, axis)));
        let [a, b, c] = if triangle.shade() == Shade::Red { [x, y, z] } else { [x, z, y] };
        let is_clockwise = [[a, b, c], [b, c, a], [c, a, b]]
            .into_iter()
            .any(|around| rotation.neighbors(vertex).eq(around));
        require(is_clockwise, Flaw::WrongVertex(vertex))?;
        require(!core::mem::replace(&mut has_triangle[vertex], true), Flaw::WrongVertex(vertex))?;
    }
    Ok(())
}

/// Checks that two edges of the cubic graph lie between the same two faces. Their dual edges then
/// form a cycle, so removing them disconnects the graph. O(n) time.
///
/// [`NotTriconnected`](crate::NotTriconnected) has an example.
///
/// # Errors
/// [`NotACut`](Flaw::NotACut) if the edges do not lie between the same two faces, if one is not in
/// the graph, or if the same edge is given twice.
pub fn check_two_edge_cut(dual: &Dual, cut: [[VertexId; 2]; 2]) -> Result<(), Flaw> {
    let faces_along = |edge: [VertexId; 2]| {
        let triangle = dual.find_triangle(edge[0])?;
        let axis = Axis::ALL.into_iter().find(|&axis| dual.edge(triangle, axis) == edge)?;
        Some(ends(dual.complex(), triangle, axis))
    };
    // Two edges between the same faces have one colour, so they are equal if they share an end.
    let are_two = !cut[1].contains(&cut[0][0]);
    let [one, other] = cut.map(faces_along);
    require(are_two && one.is_some() && one == other, Flaw::NotACut)
}
