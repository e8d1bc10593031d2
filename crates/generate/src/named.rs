//! Single graphs that have a name, most of them from the paper.

use crate::cubic::{Cubic, Port};
use crate::maps::{Rings, dual, from_neighbors, graph_of};
use crate::polyhedra::cube;
use orthohedra_graph::{DartId, Graph, Id, VertexId};

/// The dual of Δ11, which is K2,3 with two vertices in each face.
pub(crate) fn delta_11() -> Cubic {
    let (north, south) = (9, 10);
    let [middle, upper, lower] = [0, 1, 2].map(|kind| move |i: usize| 3 * (i % 3) + kind);
    let sectors = (0..3).flat_map(|i| {
        [
            vec![north, upper(i), lower(i), south, lower(i + 2), upper(i + 2)],
            vec![north, middle(i + 1), lower(i), middle(i)],
            vec![upper(i), middle(i + 1), south, middle(i)],
        ]
    });
    let poles = [
        (0..3).rev().flat_map(|i| [upper(i), middle(i)]).collect(),
        (0..3).flat_map(|i| [middle(i), lower(i)]).collect(),
    ];
    Cubic::from_rotation(&dual(from_neighbors(sectors.chain(poles))))
}

/// A cube whose edges have become hexagons: its vertices, and one more in each corner of a face.
pub(crate) fn truncated_rhombic_dodecahedron() -> Cubic {
    let cube = cube().into_rotation();
    let rings = Rings::new(&cube);
    let corner_after = |dart: DartId| 8 + dart.index();
    Cubic::from_fn(32, |vertex| match vertex.checked_sub(8).map(DartId::from_index) {
        None => [0, 1, 2].map(|i| corner_after(cube.darts(VertexId::from_index(vertex))[i])),
        Some(dart) => [
            corner_after(rings.previous(dart.twin())),
            corner_after(rings.next(dart).twin()),
            cube.graph().tail(dart).index(),
        ],
    })
}

pub(crate) fn two_cubes() -> Cubic {
    let mut graph = cube();
    graph.glue_into_edge(Port::new(0), &cube(), Port::new(0));
    graph
}

pub(crate) fn three_cubes() -> Cubic {
    let mut graph = Cubic::theta();
    for port in Port::range(3) {
        graph.glue_into_edge(port, &cube(), Port::new(0));
    }
    graph
}

pub(crate) fn k5() -> Graph {
    let ends = (0..5).flat_map(|u| (u + 1..5).map(move |v| [u, v].map(VertexId::new)));
    graph_of(5, ends.collect())
}

pub(crate) fn k33() -> Graph {
    let ends = (0..3).flat_map(|u| (3..6).map(move |v| [u, v].map(VertexId::new)));
    graph_of(6, ends.collect())
}
