//! Candidate shapes that are built by starting the construction at other vertices.
//!
//! The construction starts at vertex 0. That choice decides which block is the outermost, and so
//! which blocks lie in concavities of others. Few moves of the local search can change that.

use super::moved::with_points;
use crate::{Options, Polyhedron, Skeleton, VertexId};
use alloc::vec;
use orthohedra_geometry::skeleton;
use orthohedra_graph::Lists;
use orthohedra_refine::Draws;

/// Shapes with the same faces, from up to n random vertices. O(n) each.
pub(super) fn shapes(
    start: &Polyhedron,
    build: Options,
    mut draws: Draws,
) -> impl Iterator<Item = Polyhedron> {
    let count = start.points().len() as u64;
    (0..count).map(move |_| {
        let shift = draws.below(count as usize) as u64;
        let renamed = |v: VertexId| VertexId::new(((u64::from(v.get()) + shift) % count) as u32);
        let mut points = vec![[0; 3]; count as usize];
        for (vertex, &point) in (0..).map(VertexId::new).zip(start.points()) {
            points[renamed(vertex).index()] = point;
        }
        let faces: Lists<_, _> =
            start.faces().slices().map(|face| face.iter().copied().map(renamed)).collect();
        let copy = Polyhedron::new(points, faces).expect("only the numbers have changed");
        let rotation = skeleton(&copy).expect("it is a polyhedron");
        let shape = Skeleton::from_rotation(&rotation).and_then(|it| it.realize_with(build));
        let shape = shape.expect("it is the same graph").into_polyhedron();
        with_points(start, |vertex| shape.point(renamed(vertex)))
    })
}
