//! `layout` on files with labels, containers, arrowheads and a direction.

use crate::support::{json_lines, run};
use serde_json::{Value, json};

const SHOP: &str = r#"digraph { rankdir=LR; node [shape=box]
    subgraph cluster_cloud { label="Data centre"; Gateway; subgraph cluster_in { label=Services; Orders } }
    Browser -> Gateway [label=HTTPS]; Gateway -> Orders [label=buy, style=dashed]; Orders -> Carrier }"#;

const NESTED: &str = r#"digraph { compound=true; a -> b [label=go]; b -> c [dir=back];
    subgraph cluster_out { label=Out; b; subgraph cluster_in { c } } a -> c [lhead=cluster_in];
    c -> a [style=invis] }"#;

fn numbers(list: &Value) -> Vec<i64> {
    list.as_array().unwrap().iter().map(|number| number.as_i64().unwrap()).collect()
}

fn holds(outer: &Value, inner: &Value) -> bool {
    let [outer, inner] = [outer, inner].map(numbers);
    (0..2).all(|at| outer[at] < inner[at] && inner[at] + inner[at + 2] < outer[at] + outer[at + 2])
}

#[test]
fn the_json_has_groups_and_labels_and_no_invisible_edge() {
    let drawing = run("layout --verify --to json", NESTED).exits(0).json();
    let (routes, groups) = (&drawing["routes"], &drawing["groups"]);
    assert_eq!(
        (&drawing["labels"], drawing["boxes"].as_array().unwrap().len()),
        (&json!(["a", "b", "c"]), 3)
    );
    assert_eq!(drawing["arrows"], json!([[0, 1], [1, 0], [2, 1]]));
    assert_eq!((&routes[0]["text"], numbers(&routes[0]["label"]).len()), (&json!("go"), 4));
    assert_eq!(
        (&routes[2]["ends"], &routes[2]["to_group"], &routes[3]),
        (&json!([0, 2]), &json!(1), &Value::Null)
    );
    assert_eq!((&groups[0]["members"], &groups[0]["text"]), (&json!([1, 2]), &json!("Out")));
    assert_eq!((&groups[1]["members"], &groups[1]["parent"]), (&json!([2]), &json!(0)));
    assert!(
        holds(&groups[0]["box"], &groups[1]["box"])
            && holds(&groups[1]["box"], &drawing["boxes"][2])
    );
    assert!(!holds(&groups[0]["box"], &drawing["boxes"][0]));
}

#[test]
fn the_direction_is_that_of_the_flag_or_else_of_the_file() {
    let step = |arguments: &str, input: &str| {
        let drawing =
            run(&format!("layout --box 20,20 --to json{arguments}"), input).exits(0).json();
        let [from, to] = [0, 1].map(|vertex| numbers(&drawing["boxes"][vertex]));
        [0, 1].map(|axis| (to[axis] - from[axis]).signum())
    };
    let upward = "digraph { rankdir=BT; a -> b }";
    assert_eq!(step("", upward), [0, -1]);
    assert_eq!(step(" --direction left", upward), [-1, 0]);
    assert_eq!(step(" --direction down", "a b\n"), [0, 1]);
    assert_eq!(step(" --direction none", upward), step("", "digraph { a -> b }"));
    run("layout --direction north", upward).exits(2).says("down, up, left, right, none");
}

#[test]
fn one_note_lists_what_the_output_leaves_out() {
    let input = "digraph { node [shape=star, fontname=Arial]; a -> b [minlen=2] }";
    let picture =
        run("layout --to svg", input).exits(0).says("leaves out fontname, shape").says("minlen");
    assert_eq!(picture.err.lines().count(), 1);
    let dot = run("layout --to dot", input).exits(0).says("does not honour minlen");
    assert!(
        !dot.err.contains("fontname") && dot.text().contains("node [shape=star, fontname=Arial]")
    );
    assert_eq!(run("layout --verify --to svg", SHOP).exits(0).err, "");
}

#[test]
fn width_and_height_are_honoured_unless_box_overrides_them() {
    let input =
        "graph { a [width=2, height=1]; b [label=\"a long label\", width=.25, fixedsize=true] }";
    let sizes = |arguments| {
        let drawing = run(arguments, input).exits(0).json();
        [0, 1].map(|vertex| numbers(&drawing["boxes"][vertex])[2..].to_vec())
    };
    assert_eq!(sizes("layout --to json"), [[144, 72], [18, 24]]);
    assert_eq!(sizes("layout --box 30,30 --to json"), [[30, 30], [30, 30]]);
    assert!(
        run("layout --box 30,30 --to dot", "graph { elephant }").text().contains("fixedsize=true")
    );
}

#[test]
fn a_diagram_keeps_its_groups_and_labels_through_each_format() {
    let outline = |input: &str| {
        let drawing = run("layout --verify --to json", input).exits(0).json();
        let texts = |list: &str| {
            let mut texts = Vec::from_iter(
                drawing[list].as_array().unwrap().iter().map(|it| it["text"].to_string()),
            );
            texts.sort();
            texts
        };
        (texts("routes"), texts("groups"))
    };
    for format in ["dot", "graphml", "elk"] {
        let file = run(&format!("layout --verify --to {format}"), SHOP).exits(0);
        assert_eq!(outline(file.text()), outline(SHOP), "{format}");
    }
    let markup = r#"graph { a [label="<html><b>x</b>"] }"#;
    let again = run("layout --to svg", run("layout --to graphml", markup).text());
    assert!(again.text().contains("&lt;html&gt;&lt;b&gt;x&lt;/b&gt;"));
}

#[test]
fn elk_json_comes_back_with_positions_one_graph_a_line() {
    let graph = json!({"id": "r", "own": true, "layoutOptions": {"elk.direction": "RIGHT", "elk.padding": "9"},
        "children": [{"id": "g", "children": [
            {"id": "a", "width": 30, "height": 20}, {"id": "b", "width": 30, "height": 20}]}],
        "edges": [{"id": "e", "sources": ["a"], "targets": ["b"]}]});
    let result = run("layout --verify --to elk", format!("{graph}\n{graph:#}\n")).exits(0);
    let [drawn, again] = &json_lines(&result.says("warning").says("elk.padding").out)[..] else {
        panic!()
    };
    let (members, edge) = (&drawn["children"][0]["children"], &drawn["edges"][0]);
    assert_eq!((drawn, &drawn["own"], &edge["container"]), (again, &json!(true), &json!("g")));
    assert_eq!(edge["sections"][0]["startPoint"]["x"], members[0]["x"].as_i64().unwrap() + 30);
    assert_eq!(edge["sections"][0]["endPoint"]["x"], members[1]["x"]);
}

#[test]
fn nesting_in_a_circle_or_past_the_limit_is_refused_by_name() {
    let circle = r#"<gexf><graph><nodes><node id="p" pid="q"/><node id="q" pid="p"/></nodes></graph></gexf>"#;
    run("layout", circle).exits(2).says("in a circle").says("lies inside itself");
    let nested = |depth| {
        let opening =
            String::from_iter((0..depth).map(|level| format!("subgraph cluster{level} {{")));
        format!("graph {{ {opening} core {} }}", "}".repeat(depth))
    };
    run("layout --verify", nested(64)).exits(0);
    run("layout", nested(65)).exits(2).says("around core").says("limit of 64");
}
