//! Fixed graphs that have a name. Most are from Eppstein and Mumford's paper.

use crate::cubic::{Cubic, Port};
use crate::maps::{Rings, graph_of};
use crate::polyhedra::cube;
use orthohedra_graph::{DartId, Graph, Id, VertexId};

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

/// Five cubes in a ring, which is a cube with four more in a row on one edge.
pub(crate) fn five_cubes() -> Cubic {
    let mut graph = cube();
    (0..4).for_each(|_| graph.glue_into_edge(Port::new(0), &cube(), Port::new(0)));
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
