//! Graphs of simple orthogonal polyhedra: cubic, bipartite and plane, with no P node in the SPQR
//! tree. "The paper" is Eppstein and Mumford, *Steinitz Theorems for Orthogonal Polyhedra*.
//!
//! Gluing two such graphs together at a vertex or at an edge gives another such graph.

use crate::cubic::{Cubic, Port};
use crate::general;
use crate::maps::{Rings, dual, from_neighbors};
use alloc::vec;
use orthohedra_graph::toolkit::Random;
use orthohedra_graph::{DartId, Id};

/// The vertices that a cube adds when it takes the place of a vertex.
const CUBE_GAIN: usize = 6;

pub(crate) fn cube() -> Cubic {
    prism(8)
}

pub(crate) fn prism(vertices: usize) -> Cubic {
    let n = 4 * (vertices / 4).max(2);
    Cubic::from_fn(n, |vertex| {
        let (after, before) = ((vertex + 2) % n, (vertex + n - 2) % n);
        if vertex % 2 == 0 { [after, vertex + 1, before] } else { [before, vertex - 1, after] }
    })
}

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

/// Undoes the paper's Rule IV at random: lays a new quadrilateral across a face, between two
/// edges at an even distance. The two faces beyond those edges have one colour, so they do not
/// touch, and no separating triangle appears.
pub(crate) fn four_connected(vertices: usize, random: &mut Random) -> Cubic {
    // Long enough that large faces shrink faster than their neighbours make them grow.
    const LONGEST_WALK: usize = 8;
    // Each step adds four vertices, so the start fixes the size modulo 4: a cube has 8, Δ11 gives 18.
    let mut graph = if vertices >= 18 && vertices % 4 >= 2 { delta_11() } else { cube() };
    while graph.vertex_count() + 4 <= vertices {
        let first = graph.random_port(random);
        let second = graph.random_port_on_face(first, 2, LONGEST_WALK, random);
        graph.lay_quadrilateral(first, second);
    }
    graph
}

/// The dual of the barycentric subdivision of a random triangulation: a vertex on each side of
/// each dart.
pub(crate) fn subdivision(vertices: usize, random: &mut Random) -> Cubic {
    let rings = Rings::new(&general::triangulation(vertices / 12 + 2, random));
    let left = |dart: DartId| 2 * dart.index();
    let right = |dart: DartId| 2 * dart.index() + 1;
    Cubic::from_fn(4 * rings.edge_count(), |vertex| {
        let dart = DartId::from_index(vertex / 2);
        if vertex == left(dart) {
            [right(dart.twin()), right(dart), right(rings.previous(dart))]
        } else {
            [left(dart.twin()), left(rings.next(dart)), left(dart)]
        }
    })
}

/// Each cube replaces a vertex of the previous cube, which nests the separating triangles.
/// Successive replaced vertices lie in opposite classes of the bipartition, so the triangles
/// alternate in parity.
pub(crate) fn nested(vertices: usize, random: &mut Random) -> Cubic {
    nest_cubes(vertices, |graph, entry| graph.twin(entry.turn(1 + random.below(2))))
}

/// Each cube replaces the end of one and the same edge.
pub(crate) fn fan(vertices: usize) -> Cubic {
    nest_cubes(vertices, |_, entry| entry)
}

/// Glues one cube after another into the vertex at the port `anchor`. The edge that was at that
/// port then ends in the new cube; `next_anchor` is given that end, and chooses the next anchor.
fn nest_cubes(vertices: usize, mut next_anchor: impl FnMut(&Cubic, Port) -> Port) -> Cubic {
    let (mut graph, cube) = (cube(), cube());
    let mut anchor = Port::new(0);
    while graph.vertex_count() + CUBE_GAIN <= vertices {
        let outside = graph.twin(anchor);
        graph.glue_into_vertex(anchor, &cube, Port::new(0));
        anchor = next_anchor(&graph, graph.twin(outside));
    }
    graph
}

/// Half of the pieces lie in a row on one edge of a cube, and are added from both ends of that
/// edge. Each of the other pieces lies on an edge of the previous one.
pub(crate) fn chain(vertices: usize, random: &mut Random) -> Cubic {
    let mut graph = cube();
    let pieces = [cube(), prism(12)];
    let row = [Port::new(0), graph.twin(Port::new(0))];
    let mut deepest = row[0].turn(1);
    for goes_deeper in [false, true].into_iter().cycle() {
        let room = vertices.saturating_sub(graph.vertex_count());
        if room < 8 {
            break;
        }
        let piece = &pieces[usize::from(room >= 12 && random.below(4) == 0)];
        let opening = piece.random_port(random);
        if goes_deeper {
            graph.glue_into_edge(deepest, piece, opening);
            // An edge of the piece, in either direction: beside the cut, or one step further.
            deepest = graph.twin(deepest).turn(1 + random.below(2));
            let further = graph.twin(deepest).turn(1 + random.below(2));
            deepest = [deepest, graph.twin(deepest), further, graph.twin(further)][random.below(4)];
        } else {
            graph.glue_into_edge(row[random.below(2)], piece, opening);
        }
    }
    graph
}

/// Where [`mixed`] may glue.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Joints {
    Vertices,
    VerticesAndEdges,
}

/// Glues random pieces, half of them to the piece before and half of them anywhere.
pub(crate) fn mixed(vertices: usize, joints: Joints, random: &mut Random) -> Cubic {
    let mut graph = random_piece(vertices / 2, joints, random);
    let mut newest = graph.vertex_count();
    while graph.vertex_count() + CUBE_GAIN <= vertices {
        let before = graph.vertex_count();
        let anchor = graph.random_port_of_last(if random.coin() { newest } else { before }, random);
        let piece = random_piece(vertices - before, joints, random);
        let opening = piece.random_port(random);
        let fits_whole = before + piece.vertex_count() <= vertices;
        if joints == Joints::VerticesAndEdges && fits_whole && random.coin() {
            graph.glue_into_edge(anchor, &piece, opening);
        } else {
            graph.glue_into_vertex(anchor, &piece, opening);
        }
        newest = graph.vertex_count() - before;
    }
    graph
}

/// A cube, or a graph of at most `room` vertices. Sizes are bounded, so that a large mixture has
/// the same make-up as a small one.
fn random_piece(room: usize, joints: Joints, random: &mut Random) -> Cubic {
    let scale = 8 << random.below(6).min(random.below(6));
    let vertices = (8 + random.below(scale)).min(room);
    match random.below(7) {
        0 => prism(vertices),
        1 if vertices >= 24 => subdivision(vertices, random),
        2 => nested(vertices, random),
        3 => fan(vertices),
        4 if joints == Joints::VerticesAndEdges => chain(vertices, random),
        _ => four_connected(vertices, random),
    }
}
