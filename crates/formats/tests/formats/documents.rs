//! Writing a drawing back into DOT and ELK JSON.

use crate::diagrams::{drawn, edges, nodes};
use orthohedra_formats::VertexId;
use orthohedra_formats::diagram::{DiagramError, DotDocument, ElkDocument, Placement};

fn text_width(text: &str) -> f64 {
    0.5 * text.len() as f64
}

/// Two boxes side by side, the second in a container, with an edge between them off their axis.
fn two_boxes() -> Placement<'static> {
    let mut placement = Placement::default();
    placement.size = [260, 100];
    placement.boxes.extend([[0, 40, 100, 40], [150, 40, 100, 40], [140, 0, 120, 100]]);
    placement.titles.extend([None, None, Some([150, 4, 20, 20])]);
    placement.routes.push(&[[100, 48], [150, 48]]);
    placement.labels.push(Some([110, 26, 20, 20]));
    placement
}

fn placed_dot(text: &str, placement: &Placement) -> Result<String, DiagramError> {
    DotDocument::of(drawn(text).diagram().unwrap()).unwrap().write(placement, &text_width)
}

#[test]
fn dot_keeps_its_attributes_and_gains_positions() {
    let text = r#"digraph "my graph" { layout=dot; ratio=fill; bb="1,2,3,4"; node [own="a\"b"]; a [label=<<b>A</b>>]
        a:p:n -> subgraph cluster_c { label=C; b [shape=box, width=1.38889] } [label=x, lp="9,9"] }"#;
    let expected = r#"digraph "my graph" {
  graph [layout=dot];
  graph [ratio=fill];
  node [own="a\"b"];
  a [label=<<b>A</b>>];
  a;
  subgraph cluster_c {
    graph [label=C];
    b [shape=box, width="1.38889"];
    graph [bb="140,0,260,100", lp="160,86"];
  }
  a:p:n -> b [label=x, pos="e,150,52 90.01,52 90.01,52 140,52 140,52", lp="120,64"];
  a [pos="50,40", width="1.38889", height="0.55556"];
  b [pos="200,40", height="0.55556"];
  graph [bb="0,0,260,100", layout=neato, ratio=auto];
}
"#;
    assert_eq!(placed_dot(text, &two_boxes()).unwrap(), expected);
    assert_eq!(placed_dot("graph { a }", &two_boxes()), Err(DiagramError::WrongSize));
}

#[test]
fn an_edge_near_a_corner_slants_to_the_outline() {
    let mut placement = two_boxes();
    placement.routes = Default::default();
    placement.routes.push(&[[100, 42], [150, 42]]);
    let text = "graph { a [shape=diamond]; a -- b; subgraph cluster_c { b } }";
    let placed = placed_dot(text, &placement).unwrap();
    // These are the middle of a side of the diamond, and the point of the ellipse at 45 degrees.
    assert!(placed.contains(r#"pos="75,50 75,50 100,58 "#), "{placed}");
    assert!(placed.contains(r#" 150,58 164.64,54.14 164.64,54.14""#), "{placed}");
}

#[test]
fn dot_means_the_same_after_its_edge_statements_are_split() {
    for text in [
        "digraph { edge [color=red] a -> { node [label=x] edge [label=y] a b -> c } -> d, e [style=dashed] }",
        r#"strict graph { {} -- z; a -- b; edge [label=late] b -- a [color=blue]; "node" -- <x\> -- "q\"\\" }"#,
    ] {
        let graph = drawn(text);
        let mut placement = Placement::default();
        graph
            .graph()
            .vertices()
            .for_each(|_| _ = (placement.boxes.push([0, 0, 72, 72]), placement.titles.push(None)));
        graph
            .graph()
            .edges()
            .for_each(|_| _ = (placement.routes.push(&[]), placement.labels.push(None)));
        let again = placed_dot(text, &placement).unwrap();
        let sorted = |mut lines: Vec<String>| {
            lines.iter_mut().for_each(|line| *line = line.replace(" 72x72", ""));
            lines.sort();
            lines
        };
        assert_eq!(sorted(nodes(&again)), sorted(nodes(text)), "{again}");
        assert_eq!(sorted(edges(&again)), sorted(edges(text)), "{again}");
    }
}

#[test]
fn the_size_for_graphviz_follows_the_shape_and_the_font() {
    let size = |attributes: &str| {
        let graph = drawn(&format!("graph {{ abcdefghij [{attributes}] }}"));
        DotDocument::of(graph.diagram().unwrap()).unwrap().node_size(VertexId::new(0), &text_width)
    };
    for (attributes, expected) in [
        ("shape=box", [90, 36]),
        ("shape=box, fontsize=28, margin=0", [148, 36]),
        ("", [124, 36]),
        ("shape=doublecircle, label=a", [44, 44]),
        ("shape=parallelogram, width=10", [747, 50]),
        ("width=3, height=1", [216, 72]),
        ("width=.25, fixedsize=true", [18, 36]),
        (r#"shape=record, label="{a|b|c}|\N""#, [114, 76]),
        (r#"shape=record, label="{||}""#, [54, 76]),
        (
            r#"shape=plain, label=<<table><tr><td rowspan="2">ab</td></tr><tr><td>cd</td></tr></table>>"#,
            [50, 54],
        ),
        ("shape=plain, label=<<table><tr><td>ab</td><td>cd</td></tr></table>>", [50, 30]),
    ] {
        assert_eq!(size(attributes), expected, "{attributes}");
    }
}

#[test]
fn elk_keeps_its_members_and_gains_relative_positions() {
    let text = r#"{"id":"r","own":[1.50,{"x":null}],"children":[{"id":"a","x":9,"ports":[{"id":"p","width":4,"height":4}]},
        {"id":"g","labels":[{"text":"G"}],"children":[{"id":2}]}],
        "edges":[{"id":"e","sources":["p"],"targets":[2],"junctionPoints":[],"labels":[{"width":19.5,"height":20}]}]}"#;
    let mut placement = two_boxes();
    placement.boxes.values_mut().swap(1, 2);
    placement.titles.values_mut().swap(1, 2);
    let graph = drawn(text);
    let written =
        ElkDocument::of(graph.diagram().unwrap()).unwrap().write(&placement, &|_| [20, 20]);
    let expected = r#"{"id":"r","own":[1.50,{"x":null}],"children":[
        {"id":"a","ports":[{"id":"p","width":4,"height":4,"x":98,"y":6}],"x":12,"y":52,"width":100,"height":40},
        {"id":"g","labels":[{"text":"G","x":10,"y":4,"width":20,"height":20}],
        "children":[{"id":2,"x":10,"y":40,"width":100,"height":40}],"x":152,"y":12,"width":120,"height":100}],
        "edges":[{"id":"e","sources":["p"],"targets":[2],"labels":[{"width":19.5,"height":20,"x":122,"y":38}],
        "sections":[{"id":"e_s0","startPoint":{"x":112,"y":60},"endPoint":{"x":162,"y":60},
        "incomingShape":"p","outgoingShape":2}],"container":"r"}],"x":0,"y":0,"width":284,"height":124}"#;
    assert_eq!(written.unwrap(), expected.replace([' ', '\n'], "") + "\n");
}

#[test]
fn another_format_becomes_elk_with_its_containers_and_labels() {
    let graph = drawn(
        "digraph { rankdir=LR; root; subgraph cluster { label=C; e0 } root -> e0 [label=x] }",
    );
    let document = ElkDocument::new(&graph, graph.diagram().unwrap()).unwrap();
    let written = document.write(&two_boxes(), &|_| [20, 20]).unwrap();
    assert_eq!(
        nodes(&written),
        ["root=root 100x40", "[cluster]=C 120x100", "e0=e0 in cluster 100x40"]
    );
    assert_eq!(edges(&written), ["root->e0=x"]);
    assert!(written.starts_with(r#"{"id":"_root","layoutOptions":{"elk.direction":"RIGHT"}"#));
}
