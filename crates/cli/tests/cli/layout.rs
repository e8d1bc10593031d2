//! `layout`, and the pictures of `planar` and `spqr`.

use crate::support::{generate, run};
use serde_json::json;

const CALLS: &str = r#"digraph { main -> "<read> & \"parse\"" -> main -> draw -> draw; idle }"#;

#[test]
fn a_layout_has_a_box_for_each_vertex_and_a_route_for_each_arc() {
    let drawing = run("layout --box 20,30 --verify --to json", CALLS).exits(0).json();
    let boxes = drawing["boxes"].as_array().unwrap();
    assert!(boxes.iter().all(|it| it[2].as_u64() >= Some(20) && it[3].as_u64() >= Some(30)));
    let ends = Vec::from_iter(drawing["routes"].as_array().unwrap().iter().map(|it| &it["ends"]));
    assert_eq!((boxes.len(), json!(ends)), (4, json!([[0, 1], [1, 0], [0, 2], [2, 2]])));
    assert_eq!(drawing["arrows"], json!([[0, 1], [1, 1], [2, 1], [3, 1]]));

    let fitted = run("layout --verify --to json", CALLS).json();
    assert!(fitted["boxes"][1][2].as_u64() > fitted["boxes"][0][2].as_u64());
    let totals = run("layout --verify --count --to json", "C~\nD~{\n?\n").exits(0).json();
    assert_eq!((&totals["graphs"], &totals["crossings"]), (&json!(3), &json!(1)));
}

#[test]
fn dot_and_graphml_with_positions_read_back_as_the_same_directed_graph() {
    let expected = run("layout --box 20,20 --to json", CALLS).json();
    for (format, position) in [("dot", "pos=\"e,"), ("graphml", "<y:Geometry x=")] {
        let file = run(&format!("layout --to {format}"), CALLS).exits(0);
        assert!(file.text().contains(position), "{format}");
        let again = run("layout --box 20,20 --to json", file.text()).exits(0).json();
        assert_eq!(again["routes"], expected["routes"], "{format}");
        assert_eq!(again["labels"], expected["labels"], "{format}");
    }
    run("layout --to graphml", "C~\nC~\n").exits(2).says("holds one");
}

#[test]
fn a_box_shows_the_label_attribute_and_everything_else_the_name() {
    let input = r#"graph { a [label="first\nsecond"]; b [label="first\nsecond"]; a -- b -- c }"#;
    let drawing = run("layout --to json", input).exits(0).json();
    assert_eq!(drawing["labels"], json!(["a", "b", "c"]));
    assert!(drawing["boxes"][0][3].as_u64() > drawing["boxes"][2][3].as_u64());
    let picture = run("layout --to svg", input).exits(0).text().to_owned();
    assert_eq!(
        [">first<", ">second<", ">a<", ">c<"].map(|it| picture.matches(it).count()),
        [2, 2, 0, 1]
    );
    for format in ["dot", "graphml"] {
        let file = run(&format!("layout --to {format}"), input).exits(0);
        assert_eq!(run("layout --to json", file.text()).json(), drawing, "{format}");
        assert_eq!(run("layout --to svg", file.text()).text(), picture, "{format}");
    }
    assert!(!run("planar --to svg", input).exits(0).text().contains("first"));
}

#[test]
fn a_label_stays_text_in_a_picture_and_on_a_page() {
    for format in ["svg", "html"] {
        let file = run(&format!("layout --to {format}"), CALLS).exits(0);
        assert!(
            file.text().contains("&lt;read&gt; &amp; \"parse\"") && !file.text().contains("<read>")
        );
    }
}

#[test]
fn a_png_that_loses_its_labels_says_so() {
    run("layout --box 17000,20 --to png", "a b\n").exits(0).says("too small to show the labels");
    assert_eq!(run("layout --box 17000,20 --to svg", "a b\n").exits(0).err, "");
}

#[test]
fn a_drawing_with_too_many_crossings_is_refused() {
    run("layout --max-crossings 2", "G~~~~{\n").exits(2).says("crossings");
    run("layout --box 20", "").exits(2).says("a width and a height");
}

#[test]
fn a_graph_above_the_size_limit_is_refused() {
    run("layout", "*Vertices 16000000\n").exits(2).says("16000000");
}

#[test]
fn planar_picks_its_picture_by_the_graph() {
    let picture = |input: &[u8]| run("planar --verify --to svg", input).exits(0).text().to_owned();
    assert_eq!(picture(&generate("cube")).matches("<circle").count(), 8);
    assert_eq!(picture(b"a b\na c\na d\nd e\n").matches("rx=").count(), 5);
    let large = picture(&generate("triangulation -n 200"));
    assert_eq!((large.matches("<text").count(), large.contains("<circle")), (200, false));
    let witness = picture(b"1 4\n1 5\n1 x\nx 6\n2 4\n2 5\n2 6\n3 4\n3 5\n3 6\n6 far\n");
    assert!(witness.contains("K3,3") && witness.contains(">x<") && !witness.contains("far"));
}

#[test]
fn a_small_spqr_tree_shows_its_skeletons() {
    let tree = run("spqr --to svg", "a b\nb c\nc a\nb d\nd c\n").exits(0);
    assert_eq!(tree.text().matches("<circle").count(), 3 + 2 + 3);
}
