//! Graphs at given points and on a circle.

use crate::{elements, pieces, svg, texts};
use orthohedra_picture::*;

const POINTS: [[i32; 2]; 3] = [[0, 0], [4, 0], [0, 2]];

fn triangle() -> Graph {
    Graph::from_edges([(0, 1), (1, 2), (2, 0)]).unwrap()
}

fn centers(picture: &Picture) -> Vec<[f64; 2]> {
    elements(picture, "circle").iter().map(|circle| circle.numbers(["cx", "cy"])).collect()
}

#[test]
fn every_decoration_lands_on_its_vertex_or_edge() {
    let (graph, [red, blue, amber]) = (triangle(), Axis::ALL.map(Color::of_axis));
    let figure = GraphFigure::new(&graph, POINTS)
        .size(400)
        .labels(["a", "b", "c"])
        .vertex_colors([(VertexId::new(1), red)])
        .marked_vertices([VertexId::new(2)])
        .marked_edges([EdgeId::new(1)])
        .edge_colors([(EdgeId::new(0), blue)])
        .arrows([EdgeId::new(0).backward()])
        .polygon(graph.vertices(), amber);
    let picture = figure.draw().unwrap();
    let [a, b, c] = [[0.0, 200.0], [400.0, 200.0], [0.0, 0.0]];
    assert_eq!(centers(&picture), [a, b, c]);
    assert_eq!(texts(&picture), ["a", "b", "c"]);
    let fills: Vec<_> =
        elements(&picture, "circle").iter().map(|v| v.get("fill").to_owned()).collect();
    assert_eq!(fills, [Color::WHITE, red, Color::ACCENT].map(|color| color.to_string()));
    assert_eq!(pieces(&picture, "stroke", blue), [[a, b]]);
    assert_eq!(pieces(&picture, "stroke", Color::ACCENT), [[b, c]]);
    assert_eq!(pieces(&picture, "stroke", Color::GRAY), [[c, a]]);
    assert_eq!(pieces(&picture, "fill", amber), [[a, b, c]]);
    let arrow = &pieces(&picture, "fill", blue)[0];
    assert!(arrow[0][0] < arrow[1][0] && arrow[1][0] < 40.0, "it points at a: {arrow:?}");
}

#[test]
fn the_circle_starts_at_the_top_with_the_given_vertices() {
    let graph = Graph::new(4, []).unwrap();
    let picture = GraphFigure::circular(&graph, [3, 1, 3].map(VertexId::new)).size(200).draw();
    assert_eq!(
        centers(&picture.unwrap()),
        [[100.0, 200.0], [200.0, 100.0], [0.0, 100.0], [100.0, 0.0]]
    );
}

#[test]
fn loops_and_parallel_edges_each_have_a_path_of_their_own() {
    let graph = Graph::from_edges([(0, 1), (1, 0), (0, 1), (1, 1), (1, 1)]).unwrap();
    let paths = pieces(&GraphFigure::circular(&graph, []).draw().unwrap(), "fill", "none");
    let mut middles: Vec<_> =
        paths.iter().map(|path| path[path.len() / 2].map(|c| c as i32)).collect();
    middles.sort_unstable();
    middles.dedup();
    assert_eq!(middles.len(), 5);
}

#[test]
fn degenerate_points_give_a_small_finite_picture() {
    let (graph, empty) = (triangle(), Graph::default());
    let figures = [
        GraphFigure::circular(&empty, []),
        GraphFigure::new(&graph, [[7, 7]; 3]).arrows(graph.darts()).polygon([], Color::GRAY),
        GraphFigure::new(&graph, [[i64::MIN, 0], [i64::MAX, 0], [0, 1]]).arrows(graph.darts()),
    ];
    for figure in figures {
        let picture = figure.labels(["a long label", ""]).draw().unwrap();
        assert!(
            picture.size().iter().all(|side| (1.0..1400.0).contains(side)),
            "{}",
            svg(&picture)
        );
    }
}

#[test]
fn what_the_graph_lacks_is_refused() {
    let (graph, vertex, edge) = (triangle(), VertexId::new(3), EdgeId::new(3));
    let figure = || GraphFigure::new(&graph, POINTS);
    let too_few = GraphFigure::new(&graph, [[0, 0]]).draw();
    assert_eq!(too_few, Err(PictureError::PointCount { points: 1, vertices: 3 }));
    for figure in [
        figure().marked_vertices([vertex]),
        figure().vertex_colors([(vertex, Color::GRAY)]),
        figure().polygon([vertex], Color::GRAY),
        GraphFigure::circular(&graph, [vertex]),
    ] {
        assert_eq!(figure.draw(), Err(PictureError::UnknownVertex(vertex)));
    }
    for figure in [
        figure().marked_edges([edge]),
        figure().edge_colors([(edge, Color::GRAY)]),
        figure().arrows([edge.forward()]),
    ] {
        assert_eq!(figure.draw(), Err(PictureError::UnknownEdge(edge)));
    }
}
