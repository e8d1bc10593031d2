use crate::support::{generate, json_lines, run};
use serde_json::json;

/// The pair of b and d is the lightest. The diagonal is no pair.
const MATRIX: &str = "\
,a,b,c,d,e
a,1,0.9,0.8,0,0.5
b,0.9,1,0.5,-0.7,0.5
c,0.8,0.5,1,0.5,0.5
d,0,-0.7,0.5,1,-0.1
e,0.5,0.5,0.5,-0.1,1
";

const UTILITIES: &str = "a x 5\na y 1\na z 5\nb x 5\nb y 7\nb z 5\nc x 5\nc y 5\nc z 5\n";

#[test]
fn edges_are_kept_in_the_input_order() {
    let answer = run("planar-subgraph --to json --verify", "a b\nb c\n").exits(0);
    let expected = r#"{"index":0,"labels":["a","b","c"],"kept":[[0,1],[1,2]],"dropped":0}"#;
    assert_eq!(answer.text().trim_end(), expected);
    let edges = run("planar-subgraph --verify", UTILITIES).exits(0);
    assert_eq!(edges.text(), "# source target\na x\na y\na z\nx b\ny b\nz b\nx c\ny c\n");
}

#[test]
fn heavier_edges_come_first_and_ties_keep_their_order() {
    let edges = run("planar-subgraph --by-weight --verify", UTILITIES).exits(0);
    assert_eq!(edges.text(), "# source target\ny b\na x\na z\nx b\nz b\nx c\ny c\nz c\n");
}

#[test]
fn a_matrix_gives_its_pmfg() {
    let answer = run("planar-subgraph --by-weight --verify --to json", MATRIX).exits(0).json();
    let kept = json!([[0, 1], [0, 2], [0, 4], [1, 2], [1, 4], [2, 3], [2, 4], [0, 3], [3, 4]]);
    assert_eq!((&answer["kept"], &answer["dropped"]), (&kept, &json!(1)));
    assert_eq!((&answer["labels"][4], &answer["weights"][8]), (&json!("e"), &json!(-0.1)));
}

#[test]
fn distances_are_taken_lightest_first() {
    let command = "planar-subgraph --by-weight --lightest-first --verify --to json";
    let of_matrix = run(command, MATRIX).exits(0).json();
    assert_eq!(of_matrix["weights"], json!([-0.7, -0.1, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.8]));
    assert_eq!(run(command, UTILITIES).exits(0).json()["weights"], json!([1, 5, 5, 5, 5, 5, 5, 5]));
    run("planar-subgraph --lightest-first", UTILITIES).exits(2).says("--by-weight");
}

#[test]
fn streams_are_counted_and_written_in_any_format() {
    let graphs =
        ["k5", "cube", "k33"].map(|name| generate(&format!("{name} --to graph6"))).concat();
    let totals = run("planar-subgraph --count --to json", &graphs).exits(0).json();
    assert_eq!(totals, json!({"graphs": 3, "kept": 29, "dropped": 2}));
    for format in ["graph6", "planar_code", "dot"] {
        let written = run(&format!("planar-subgraph --to {format}"), &graphs).exits(0).out;
        let answers = json_lines(&run("planar --to json", written).exits(0).out);
        assert_eq!(Vec::from_iter(answers.iter().map(|answer| &answer["planar"])), [true; 3]);
    }
}

#[test]
fn bad_weights_are_refused_with_their_place() {
    let refuse = |input: &str| run("planar-subgraph --by-weight", input).exits(2);
    refuse(&MATRIX.replacen("0.8", "0.85", 1))
        .says("not symmetric: row 1, column 3 (vertices a and c) has 0.85, but row 3, column 1");
    refuse(&MATRIX.replace("-0.7", "nan")).says("line 3");
    refuse(&MATRIX[..MATRIX.rfind("e,").unwrap()]).says("not square");
    refuse(&UTILITIES.replace("b y 7", "b y")).says("line 5");
    refuse("a b\nb c\n").says("no weights");
}
