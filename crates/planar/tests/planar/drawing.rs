//! Grid drawings, held against every pair of edges in exact integers.

use crate::support::*;
use orthohedra_graph::Components;
use orthohedra_planar::*;
use proptest::prelude::*;

type Point = [i64; 2];

fn point(drawing: &Drawing, vertex: VertexId) -> Point {
    drawing.point(vertex).map(i64::from)
}

/// Positive for a left turn.
fn turn(a: Point, b: Point, c: Point) -> i64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn is_plane(graph: &Graph, drawing: &Drawing) -> bool {
    let points: Vec<_> = graph.vertices().map(|vertex| point(drawing, vertex)).collect();
    let segments: Vec<_> = graph.edges().map(|(_, ends)| ends.map(|v| points[v.index()])).collect();
    let parts = |[a, b]: [Point; 2], [c, d]: [Point; 2]| turn(a, b, c).signum() * turn(a, b, d) < 0;
    let is_inside =
        |[a, b]: [Point; 2], p: Point| turn(a, b, p) == 0 && a.min(b) < p && p < a.max(b);
    points.iter().enumerate().all(|(index, point)| !points[..index].contains(point))
        && segments.iter().all(|&segment| {
            points.iter().all(|&point| !is_inside(segment, point))
                && segments.iter().all(|&other| !(parts(segment, other) && parts(other, segment)))
        })
}

fn assert_plane(graph: &Graph, drawing: &Drawing) {
    assert!(is_plane(graph, drawing));
    assert_eq!(check_drawing(graph, drawing), Ok(()));
}

/// Positive for a walk that runs counter-clockwise.
fn doubled_area(graph: &Graph, drawing: &Drawing, walk: &[DartId]) -> i64 {
    let at = |vertex| point(drawing, vertex);
    walk.iter().map(|&dart| turn([0, 0], at(graph.tail(dart)), at(graph.head(dart)))).sum()
}

fn assert_shows(embedding: &Embedding, drawing: &Drawing) {
    let graph = embedding.graph();
    let head = |&dart: &DartId| point(drawing, graph.head(dart));
    for (vertex, darts) in embedding.rotation().lists().iter() {
        let center = point(drawing, vertex);
        let mut clockwise = darts.to_vec();
        clockwise.sort_by(|a, b| {
            let by_half = (head(a) > center).cmp(&(head(b) > center));
            by_half.then(turn(center, head(a), head(b)).cmp(&0))
        });
        assert!(is_same_cycle(&clockwise, darts));
    }
    let faces = embedding.faces();
    if Components::new(graph).count() == 1 {
        for (face, walk) in faces.boundaries().iter() {
            assert_eq!(doubled_area(graph, drawing, walk) > 0, face != faces.outer());
        }
    }
}

proptest! {
    #![proptest_config(cases(2000))]

    #[test]
    fn edges_do_not_cross(embedding in plane_multigraph()) {
        let (graph, drawing) = (embedding.graph(), Drawing::new(&embedding));
        assert_plane(graph, &drawing);
        let side = graph.vertex_count().max(3) as u32 - 2;
        prop_assert!(drawing.extent().iter().all(|&extent| extent <= side));
    }

    #[test]
    fn the_drawing_shows_the_embedding(embedding in with_any_outer_face(simple_planar(30))) {
        assert_shows(&embedding, &Drawing::new(&embedding));
    }

    #[test]
    fn the_checker_agrees_with_brute_force(
        source in simple_planar(9),
        edges in prop::collection::vec(any::<(u32, u32)>(), 0..9),
    ) {
        let (drawing, n) = (Drawing::new(&embed(&source).unwrap()), source.vertex_count() as u32);
        let other = Graph::new(n as usize, edges.iter().map(|(u, v)| (u % n, v % n))).unwrap();
        prop_assert_eq!(check_drawing(&other, &drawing).is_ok(), is_plane(&other, &drawing));
    }
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn spread_edges_do_not_cross(embedding in plane_multigraph()) {
        assert_plane(embedding.graph(), &Drawing::spread(&embedding));
    }

    #[test]
    fn a_spread_drawing_shows_the_embedding(embedding in with_any_outer_face(simple_planar(30))) {
        assert_shows(&embedding, &Drawing::spread(&embedding));
    }
}

/// Rings of one length, each joined to the next by spokes, with the first outside.
fn tube(length: u32, rings: u32) -> Embedding {
    let around = (0..length * rings).map(|v| (v, v - v % length + (v + 1) % length));
    let spokes = (length..length * rings).map(|v| (v - length, v));
    let embedding = embed(&graph(around.chain(spokes))).unwrap();
    let ([one, next], faces) = ([0, 1].map(|edge| EdgeId::new(edge).forward()), embedding.faces());
    let outside = if faces.face(one) == faces.face(next) { one } else { one.twin() };
    embedding.with_outer_face(outside).unwrap()
}

#[test]
fn a_spread_cube_has_faces_of_like_size() {
    let cube = tube(4, 2);
    let (drawing, faces) = (Drawing::spread(&cube), cube.faces());
    let area = |walk| doubled_area(cube.graph(), &drawing, walk);
    let mut areas: Vec<_> = faces.boundaries().iter().map(|(_, walk)| area(walk)).collect();
    areas.sort();
    // The outer face is negative. Tutte's means alone leave the middle half as large as the rest.
    assert!(areas[1] * 19 > areas[5] * 10, "{areas:?}");
}

#[test]
fn what_cannot_be_spread_is_drawn_on_the_small_grid() {
    for embedding in [tube(3, 300), tube(501, 2)] {
        let drawing = Drawing::spread(&embedding);
        assert_eq!(drawing, Drawing::new(&embedding));
        assert_eq!(check_drawing(embedding.graph(), &drawing), Ok(()));
    }
}
