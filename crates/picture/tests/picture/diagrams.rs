//! Box figures with containers, edge labels and styles.

use crate::elements::elements;
use crate::{pieces, svg, texts};
use orthohedra_picture::*;

const RED: Color = Color::rgb(0xff, 0, 0);
const NAVY: Color = Color::rgb(0, 0, 0x80);

/// Vertex 0 lies in container 2, which lies in container 3. Vertex 1 is outside.
fn graph() -> Graph {
    Graph::new(4, [(0, 1), (1, 3)]).unwrap()
}

fn style(change: impl FnOnce(&mut Style)) -> Style {
    let mut style = Style::default();
    change(&mut style);
    style
}

fn figure(graph: &Graph) -> BoxFigure<'_> {
    let boxes = [[20, 50, 40, 24], [160, 50, 40, 40], [10, 25, 70, 60], [0, 0, 100, 100]];
    let routes = [&[[60, 60], [160, 60]][..], &[[160, 80], [100, 80]]];
    let ([a, b, inner, outer], [first, second]) =
        ([0, 1, 2, 3].map(VertexId::new), [0, 1].map(EdgeId::new));
    (BoxFigure::new(graph, boxes, routes).unwrap())
        .labels(["a", "b", "inner", "outer"])
        .names(["a", "b", "in", "out"])
        .containers([(inner, Some([12, 27, 40, 15])), (outer, Some([2, 2, 40, 15]))])
        .parents([(a, inner), (inner, outer)])
        .edge_labels([(first, [105, 42, 50, 15], "<html>go")])
        .arrowheads([(first.forward(), Arrowhead::HollowTriangle)])
        .vertex_styles([
            (b, style(|it| it.fill = Some(NAVY))),
            (inner, style(|it| it.fill = Some(RED.pale()))),
        ])
        .edge_styles([(second, style(|it| (it.line, it.stroke) = (Some(RED), Stroke::Dashed)))])
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn containers_lie_behind_their_members_and_styles_reach_the_picture() {
    let picture = figure(&graph()).draw();
    let starts = Vec::from_iter(elements(&picture, "path").iter().map(|path| path.pieces()[0][0]));
    assert_eq!(starts[..3], [[0.0, 0.0], [10.0, 25.0], [60.0, 60.0]]);
    assert_eq!(pieces(&picture, "stroke-dasharray", "5 4"), pieces(&picture, "stroke", RED));
    assert_eq!(pieces(&picture, "stroke", RED), [[[160.0, 80.0], [100.0, 80.0]]]);
    assert_eq!(
        pieces(&picture, "fill", Color::WHITE),
        [[[160.0, 60.0], [150.0, 56.0], [150.0, 64.0]]]
    );
    assert_eq!(texts(&picture), ["a", "b", "inner", "outer", "<html>go"]);
    let texts = elements(&picture, "text");
    assert_eq!((texts[1].get("fill"), texts[4].get("x")), ("#ffffff", "130"));
}

#[test]
fn a_text_keeps_its_full_size_in_the_room_that_it_asks_for() {
    let (graph, text) = (graph(), "an event that is long enough to wrap\nand an action");
    let [width, height] = BoxFigure::text_size(text);
    let picture =
        figure(&graph).edge_labels([(EdgeId::new(0), [0, 0, width, height], text)]).draw();
    let sizes =
        Vec::from_iter(elements(&picture, "text").iter().map(|it| it.numbers(["font-size"])));
    assert_eq!(sizes[4..], [[12.0]; 3]);
}

#[test]
fn what_is_invisible_leaves_no_mark() {
    let (graph, hidden) = (graph(), style(|it| it.stroke = Stroke::Invisible));
    let figure = figure(&graph).vertex_styles(graph.vertices().map(|vertex| (vertex, hidden)));
    let svg = svg(&figure.edge_styles(graph.edges().map(|(edge, _)| (edge, hidden))).draw());
    assert!(!svg.contains("<path") && !svg.contains("<text"));
}

#[test]
fn dot_nests_clusters_and_names_the_one_at_which_an_edge_ends() {
    let dot = written(|out| figure(&graph()).write_dot(out));
    let at = |text: &str| dot.find(text).unwrap_or_else(|| panic!("{text} in {dot}"));
    assert!(at("subgraph \"cluster_out\"") < at("subgraph \"cluster_in\""));
    assert!(at("bb=\"10,-85,80,-25\"") < at("\"a\" [") && at("\"a\" [") < at("  }\n  }\n"));
    assert!(at("arrowhead=onormal") < at("lp=\"130,-49.5\""));
    assert!(at("\"b\" -> \"a\"") < at("style=dashed, lhead=\"cluster_out\""));
}

#[test]
fn graphml_nests_groups_and_keeps_html_as_text() {
    let graphml = written(|out| figure(&graph()).write_graphml(out));
    let document = roxmltree::Document::parse(&graphml).unwrap();
    let member = document.descendants().find(|node| node.attribute("id") == Some("a")).unwrap();
    assert_eq!(
        Vec::from_iter(member.ancestors().filter_map(|it| it.attribute("id"))),
        ["a", "in", "out"]
    );
    let label = document.descendants().find(|node| node.tag_name().name() == "EdgeLabel").unwrap();
    assert_eq!(label.text(), Some("<html>&lt;html&gt;go"));
}

#[test]
fn a_cycle_of_containers_or_an_unknown_vertex_loses_no_box() {
    let (graph, [inner, outer, unknown]) = (graph(), [2, 3, 9].map(VertexId::new));
    let figure = figure(&graph).parents([(outer, inner), (unknown, inner), (inner, unknown)]);
    let graphml = written(|out| figure.containers([(unknown, None)]).write_graphml(out));
    let document = roxmltree::Document::parse(&graphml).unwrap();
    assert_eq!(document.descendants().filter(|node| node.has_tag_name("node")).count(), 4);
}
