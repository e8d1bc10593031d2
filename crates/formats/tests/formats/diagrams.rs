//! What files say about drawing their graphs.

use crate::support::{assert_refused_with, options, read_with};
use orthohedra_formats::diagram::{
    Arrowhead, Diagram, DiagramError, Direction, Node, Stroke, Style,
};
use orthohedra_formats::{Graph, LabeledGraph, Limits, VertexId};

pub(crate) fn drawn(text: &str) -> LabeledGraph {
    read_with(text, &options(|options| options.diagram = true)).remove(0)
}

fn name(graph: &LabeledGraph, node: VertexId) -> String {
    let own = graph.diagram().unwrap().nodes.get(node).and_then(|node| node.name.clone());
    own.unwrap_or_else(|| graph.labels().get(node).to_string())
}

fn styled(mut text: String, style: Style) -> String {
    for (mark, color) in [(" fill ", style.fill), (" line ", style.line)] {
        text.extend(color.map(|[r, g, b]| format!("{mark}{r:02x}{g:02x}{b:02x}")));
    }
    text.extend((style.stroke != Stroke::Solid).then(|| format!(" {:?}", style.stroke)));
    text + if style.is_invisible { " invisible" } else { "" }
}

/// Each node as `name=text in parent WxH style`, with a container's name in brackets.
pub(crate) fn nodes(text: &str) -> Vec<String> {
    let graph = drawn(text);
    let spell = |(id, node): (_, &Node)| {
        let mut text =
            if node.is_container { format!("[{}]", name(&graph, id)) } else { name(&graph, id) };
        text.extend(node.text.as_ref().map(|text| format!("={text}")));
        text.extend(node.parent.map(|parent| format!(" in {}", name(&graph, parent))));
        let [width, height] = node.size.map(|side| side.map_or(String::new(), |it| it.to_string()));
        text.extend((node.size != [None; 2]).then(|| format!(" {width}x{height}")));
        styled(text, node.style)
    };
    graph.diagram().unwrap().nodes.iter().map(spell).collect()
}

/// Each edge as `a<->b=text style`.
pub(crate) fn edges(text: &str) -> Vec<String> {
    let graph = drawn(text);
    let spell = |(id, ends): (_, [VertexId; 2])| {
        let edge = &graph.diagram().unwrap().edges[id];
        let [tail, head] = [0, 1].map(|end| name(&graph, edge.ends[end].unwrap_or(ends[end])));
        let link =
            [["-", "->"], ["<-", "<->"]][usize::from(edge.heads[0])][usize::from(edge.heads[1])];
        let label = edge.text.as_ref().map_or(String::new(), |text| format!("={text}"));
        styled(format!("{tail}{link}{head}{label}"), edge.style)
    };
    graph.graph().edges().map(spell).collect()
}

fn losses(text: &str) -> [String; 2] {
    let graph = drawn(text);
    let diagram = graph.diagram().unwrap();
    [Vec::from_iter(diagram.dropped()).join(" "), Vec::from_iter(diagram.ignored()).join(" ")]
}

#[test]
fn dot_has_arrowheads_labels_and_styles_with_their_scopes() {
    let text = r#"digraph { a -> b [dir=back]; b -> a; b -> c [dir=none, label="\E:\n\H"]
        { edge [color=red2, style="bold,dashed", dir=both] c -> d; d -> e [arrowhead=none] }
        e -> a [style=invis]; a -> a [xlabel=x, color="0.5 1 1"] }"#;
    let dashed = ["c<->d line ee0000 Dashed", "d<-e line ee0000 Dashed"];
    let rest = ["e->a invisible", "a->a=x line 00ffff"];
    assert_eq!(edges(text), [&["a<-b", "b->a", "b-c=b->c:\nc"][..], &dashed, &rest].concat());
    assert_eq!(edges("graph { a -- b; b -- a [dir=forward] }"), ["a-b", "b->a"]);
    assert_eq!(edges("strict digraph { a -> b; b -> a; a -> b [label=x] }"), ["a->b=x", "b->a"]);
    let dark = "graph { bgcolor=black; a -- b [color=white]; b -- c [color=red] }";
    assert_eq!(edges(dark), ["a-b", "b-c line ff0000"]);
    let uml = drawn("digraph { rankdir=BT; a -> b [arrowhead=empty] }");
    let uml = uml.diagram().unwrap();
    assert_eq!(
        (uml.direction, uml.edges.values()[0].head_shapes[1]),
        (Some(Direction::Up), Arrowhead::HollowTriangle)
    );
}

#[test]
fn a_node_of_dot_takes_the_defaults_in_force_when_it_is_made() {
    let text = r#"digraph G { node [label="N: \N"]; a; node [label="\N"]; b [label="\G/\N/\N"];
        c [shape=record]; c [label="<f0> l|<f1> r"]; a -> b -> c; "x\ny" }"#;
    assert_eq!(nodes(text), ["a=N: a", "b=G/b/b", "c=l\nr", "x\\ny=x\ny"]);
    let record =
        r#"graph { a [shape=record, label=<{Shape|width : int<br ALIGN="LEFT"/>|area()<br/>}>] }"#;
    assert_eq!(nodes(record), ["a=Shape\nwidth : int\narea()"]);
    let filled = r##"graph { a -- { node [style=filled, width=2] a b } c [style=filled, color=gray50]
        d [fillcolor=red, height=.25] e [style=filled, fillcolor="#ff000080"] }"##;
    let expected =
        ["a", "b 144x fill d3d3d3", "c fill 7f7f7f line 7f7f7f", "d x18", "e fill ff7f7f"];
    assert_eq!(nodes(filled), expected);
}

#[test]
fn the_clusters_of_dot_nest_and_may_end_an_edge() {
    let text = r#"digraph { compound=true; a
        subgraph cluster_out { label="\G"; a; { subgraph in { cluster=true; label=In; bgcolor=blue; b } } b }
        subgraph cluster_empty { label=None } subgraph plain { c }
        c -> b [lhead=cluster_out]; a -> b [lhead=cluster_out]; b -> a [ltail=in] }"#;
    let clusters = ["[cluster_out]=cluster_out", "[in]=In in cluster_out fill 0000ff"];
    assert_eq!(nodes(text), [&["a in cluster_out", "b in in", "c"][..], &clusters].concat());
    assert_eq!(edges(text), ["c->cluster_out", "a->b", "in->a"]);
    assert_eq!(edges(&text.replace("compound=true;", "")), ["c->b", "a->b", "b->a"]);
    let twice = "graph { subgraph cluster_1 { a } subgraph cluster_2 { a b } }";
    assert_eq!(nodes(twice)[..2], ["a in cluster_1", "b in cluster_2"]);
    assert_eq!(losses(twice)[1], "a node in two clusters");
}

#[test]
fn what_a_diagram_cannot_hold_is_listed() {
    let text = "digraph { label=T; node [shape=box, fontname=Arial, own=1]; { rank=same a b } a:n -> b [penwidth=2] }";
    assert_eq!(losses(text), ["fontname penwidth the graph's label", "ports rank"]);
    assert_eq!(
        losses("digraph { node [shape=box, color=red]; a -> b [label=x, weight=2] }"),
        ["", ""]
    );
}

#[test]
fn a_default_cannot_multiply_a_label_past_the_limit() {
    let names = String::from_iter((0..50).map(|number| format!(" n{number}")));
    let text = format!("graph {{ node [label={}] {names} }}", "x".repeat(500));
    let limited =
        options(|it| (it.diagram, it.limits) = (true, Limits::default().with_bytes(5000)));
    assert_refused_with(text, &limited, "limit of 5000 bytes");
    let text = format!("graph {{ a -- {{ {names} }} [own={}] }}", "x".repeat(500));
    assert_refused_with(text, &limited, "limit of 5000 bytes");
}

#[test]
fn graphml_has_nested_graphs_data_and_the_graphics_of_yed() {
    let text = r##"<graphml xmlns:y="y"><key id="l" for="edge" attr.name="label"><default>-</default></key>
        <key id="c" for="node" attr.name="color"><default>yellow</default></key>
        <graph edgedefault="directed">
        <node id="g"><data key="y"><y:Realizers><y:GroupNode><y:Geometry width="300" height="200"/>
          <y:Fill color="#F5F5F5"/><y:BorderStyle color="#000000" type="dashed"/><y:NodeLabel>Open</y:NodeLabel>
          </y:GroupNode><y:GroupNode><y:Fill color="#111111"/><y:NodeLabel>Shut</y:NodeLabel></y:GroupNode>
          </y:Realizers></data><graph edgedefault="undirected">
          <node id="a"><data key="y"><y:Geometry width="80.5" height="30"/><y:Shape type="ellipse"/>
            <y:NodeLabel>&lt;html&gt;&lt;b&gt;Pump&lt;/b&gt;&lt;br&gt;P&amp;amp;1&lt;/html&gt;</y:NodeLabel></data></node>
          <node id="b"><data key="c">red</data><data key="y"><y:NodeLabel hasText="false"/></data></node>
          <edge source="a" target="b"/></graph></node>
        <edge source="a" target="g"><data key="l">data</data></edge>
        <edge source="b" target="a" directed="false"><data key="y"><y:Arrows source="standard" target="none"/>
          <y:LineStyle color="#0000FF" type="dotted"/><y:EdgeLabel>one</y:EdgeLabel><y:EdgeLabel>two</y:EdgeLabel>
        </data></edge></graph></graphml>"##;
    let group = "[g]=Open fill f5f5f5 line 000000 Dashed";
    assert_eq!(nodes(text), [group, "a=Pump\nP&1 in g 81x30 fill ffff00", "b= in g fill ff0000"]);
    assert_eq!(edges(text), ["a-b=-", "a->g=data", "b<-a=one\ntwo line 0000ff Dotted"]);
    assert_eq!(losses(text)[0], "Shape");
}

#[test]
fn gexf_has_parents_edge_types_and_colours() {
    let text = r#"<gexf><graph><nodes><node id="1" label="x" pid="2"><viz:color r="255" g="0" b="0"/></node>
        <node id="2" label="y"><nodes><node id="3" label="z"/></nodes></node></nodes><edges>
        <edge source="1" target="3" type="directed" label="go"><viz:shape value="dashed"/></edge>
        <edge source="3" target="1"/><edge source="1" target="3"/><edge source="3" target="2" type="mutual"/>
        </edges></graph></gexf>"#;
    assert_eq!(nodes(text), ["x in y fill ff0000", "[y]", "z in y"]);
    assert_eq!(edges(text), ["x->z=go Dashed", "z-x", "z<->y"]);
    let orphan = text.replace("pid=\"2\"", "pid=\"9\"");
    assert_refused_with(orphan, &options(|it| it.diagram = true), "the parent \"9\"");
}

#[test]
fn gml_has_the_groups_and_graphics_of_yed() {
    let text = r##"graph [ hierarchic 1 directed 1
        node [ id 0 label "a" graphics [ w 40.0 h 20.0 fill "#FFCC00" ] gid 2 ]
        node [ id 1 label "a" LabelGraphics [ text "shown" ] gid 0 ]
        node [ id 2 label "G" graphics [ w 300 h 300 outline "#000000" outlineStyle "dashed" ] isGroup 1 ]
        edge [ source 0 target 1 label "x" graphics [ targetArrow "standard" Line [ point [ x 1 ] ] ] ]
        edge [ source 1 target 0 graphics [ fill "#FF0000" style "dotted" ] ] edge [ source 1 target 2 ] ]"##;
    assert_eq!(nodes(text), ["0=a in 2 40x20 fill ffcc00", "1=shown", "[2]=G line 000000 Dashed"]);
    assert_eq!(edges(text), ["0->1=x", "1-0 line ff0000 Dotted", "1->2"]);
}

#[test]
fn pajek_has_repeated_labels_colours_and_arcs_among_edges() {
    let text = "*Vertices 3\n1 \"adder\" 0.1 0.2 box ic Red\n2 latch\n3 latch\n\
        *Arcs\n1 2 1 l \"carry in\" c Blue p Dots\n*Edges\n1 3\n";
    assert_eq!(nodes(text), ["1=adder fill ff0000", "2=latch", "3=latch"]);
    assert_eq!(edges(text), ["1->2=carry in line 0000ff Dotted", "1-3"]);
    assert_eq!(edges("*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n"), ["1->2", "2->3"]);
    assert_eq!(edges("*Vertices 2\n*Matrix\n0 1\n1 0\n"), ["1-2"]);
}

#[test]
fn elk_has_children_ports_labels_and_options() {
    let text = r#"{"id": "root", "layoutOptions": {"org.eclipse.elk.direction": "LEFT", "elk.algorithm": "box"},
        "children": [{"id": "g", "labels": [{"text": "G"}], "children": [
            {"id": 7, "width": 10.5, "height": 20, "ports": [{"id": "p", "properties": {"port.side": "EAST"}}]}],
            "edges": [{"source": 7, "sourcePort": "p", "target": "g"}]}, {"id": "b"}],
        "edges": [{"id": "e", "sources": ["b"], "targets": ["p"], "labels": [{"text": "x"}, {"text": "y"}]}]}"#;
    assert_eq!(nodes(text), ["[g]=G", "7 in g 11x20", "b"]);
    assert_eq!(edges(text), ["b->7=x\ny", "7->g"]);
    assert_eq!(drawn(text).diagram().unwrap().direction, Some(Direction::Left));
    assert_eq!(losses(text)[1], "elk.algorithm port.side several edges at one port");
    for (old, new, words) in [
        (r#"["b"]"#, r#"["b", "g"]"#, "edge \"e\" has several sources"),
        (r#"["b"]"#, r#"["c"]"#, "neither a node nor a port"),
        (r#"["b"]"#, r#"["root"]"#, "which is the root"),
        (r#"{"id": "b"}"#, r#"{"id": "g"}"#, "have the id \"g\""),
        (r#"{"id": "b"}"#, "{}", "has no \"id\""),
        (r#"{"id": "b"}"#, "3", "not an array of objects"),
        ("10.5", "1.2.3", "not a value of JSON"),
    ] {
        assert_refused_with(text.replace(old, new), &Default::default(), words);
    }
}

#[test]
fn arcs_both_ways_stay_two_edges_in_any_format() {
    for text in ["a -> b\nb -> a\n", r#"{"directed": true, "edges": [[1, 2], [2, 1]]}"#] {
        let graph = drawn(text);
        assert_eq!((graph.graph().edge_count(), graph.arrows().len()), (2, 2), "{text}");
    }
    assert_eq!(drawn("a b\nb a\n").graph().edge_count(), 1);
}

#[test]
fn a_diagram_must_belong_to_its_graph() {
    let graph = LabeledGraph::new(Graph::from_edges([(0, 1)]).unwrap());
    let mut diagram = Diagram::new(graph.graph());
    diagram.nodes.values_mut()[0].parent = Some(VertexId::new(2));
    assert_eq!(graph.clone().with_diagram(diagram.clone()), Err(DiagramError::WrongSize));
    diagram.nodes.push(Node::default());
    assert_eq!(graph.with_diagram(diagram.clone()).unwrap().diagram(), Some(&diagram));
}
