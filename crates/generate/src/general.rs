//! Planar graphs that need not be cubic or bipartite.

use crate::cubic::Cubic;
use crate::maps::{Rings, dual, from_neighbors};
use orthohedra_graph::toolkit::Random;
use orthohedra_graph::{DartId, Id, Rotation};

pub(crate) fn path(vertices: usize) -> Rotation {
    from_neighbors((0..vertices).map(|vertex| {
        vertex.checked_sub(1).into_iter().chain(Some(vertex + 1).filter(|&next| next < vertices))
    }))
}

pub(crate) fn cycle(vertices: usize) -> Rotation {
    let n = vertices.max(3);
    from_neighbors((0..n).map(|vertex| [(vertex + 1) % n, (vertex + n - 1) % n]))
}

pub(crate) fn grid(vertices: usize) -> Rotation {
    let width = vertices.isqrt().max(2);
    let n = width * (vertices / width).max(2);
    from_neighbors((0..n).map(|vertex| {
        let north = vertex.checked_sub(width);
        let east = Some(vertex + 1).filter(|east| east % width > 0);
        let south = Some(vertex + width).filter(|&south| south < n);
        let west = (vertex % width > 0).then(|| vertex - 1);
        [north, east, south, west].into_iter().flatten()
    }))
}

/// Divides random faces of K4, which keeps the graph 3-connected.
pub(crate) fn cubic(vertices: usize, random: &mut Random) -> Rotation {
    // Long enough that large faces shrink faster than their neighbours make them grow.
    const LONGEST_WALK: usize = 10;
    let mut graph = Cubic::from_fn(4, |vertex| [1, 2, 3].map(|other| vertex ^ other));
    while graph.vertex_count() + 2 <= vertices {
        let first = graph.random_port(random);
        graph.divide_face(first, graph.random_port_on_face(first, 1, LONGEST_WALK, random));
    }
    graph.into_rotation()
}

pub(crate) fn triangulation(vertices: usize, random: &mut Random) -> Rotation {
    dual(cubic((2 * vertices).saturating_sub(4), random))
}

/// From a triangle, subdivides a random edge and doubles a random edge, in turn.
pub(crate) fn series_parallel(vertices: usize, random: &mut Random) -> Rotation {
    let mut rings = Rings::new(&cycle(3));
    for _ in 3..vertices {
        let split = DartId::from_index(random.below(2 * rings.edge_count()));
        let half = rings.add_edge();
        rings.move_after(half, split);
        rings.move_after(split, half.twin());

        let doubled = DartId::from_index(random.below(2 * rings.edge_count()));
        let copy = rings.add_edge();
        rings.move_after(copy, doubled);
        rings.move_after(copy.twin(), rings.previous(doubled.twin()));
    }
    rings.to_rotation()
}
