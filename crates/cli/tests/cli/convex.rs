//! `realize --convex`.

use crate::support::{generate, json_lines, run};
use serde_json::{Value, json};

fn checked(shape: &[u8]) -> Value {
    run("check --to json", shape).exits(0).json()
}

#[test]
fn a_convex_shape_passes_check_and_stays_convex_when_it_shrinks() {
    let graph = generate("mixed-xyz -n 60");
    assert_eq!(checked(&run("realize --to json", &graph).out)["orthoconvex"], false);
    let size = |flags: &str| {
        let shape =
            run(&format!("realize --convex planes --verify --to json{flags}"), &graph).exits(0);
        let verdict = checked(&shape.out);
        assert_eq!([&verdict["orthoconvex"], &verdict["orthoconvex_planes"]], [true, true]);
        assert_eq!(verdict["class"], shape.json()["class"]);
        verdict["box"].as_array().unwrap().iter().map(|side| side.as_u64().unwrap()).sum::<u64>()
    };
    let compacted = size("");
    assert!(
        size(" --refine small --effort 100000") < compacted && compacted <= size(" --class xyz")
    );
}

#[test]
fn the_two_definitions_differ() {
    let graph = generate("chain -n 56 --seed 16");
    let verdict = checked(&run("realize --convex lines --to json", &graph).exits(0).out);
    assert_eq!([&verdict["orthoconvex"], &verdict["orthoconvex_planes"]], [true, false]);
    let refusal = run("realize --convex planes --verify --to json", &graph).exits(1).json();
    assert_eq!([&refusal["class"], &refusal["reason"]], ["none", "not-convex"]);
}

#[test]
fn a_spent_effort_is_undecided_and_is_counted_apart() {
    let graphs =
        ["cube", "not-convex", "k5"].map(|name| generate(&format!("{name} --to graph6"))).concat();
    let lines =
        json_lines(&run("realize --convex lines --effort 1 --to json", &graphs).exits(1).out);
    assert_eq!(
        [&lines[1]["class"], &lines[1]["reason"], &lines[2]["reason"]],
        ["none", "undecided", "not-cubic"]
    );
    let totals =
        run("realize --convex lines --effort 1 --count --to json", &graphs).exits(1).json();
    assert_eq!(
        totals,
        json!({"graphs": 3, "corner": 1, "xyz": 0, "simple": 0, "none": 1, "undecided": 1})
    );
}

#[test]
fn the_formula_is_written_only_for_a_convex_shape_of_a_small_graph() {
    let graph = generate("two-cubes");
    assert!(run("realize --convex lines --to cnf", &graph).exits(0).text().contains("\np cnf "));
    run("realize --to cnf", &graph).exits(2).says("--convex");
    run("realize --convex lines --to cnf", generate("k5")).exits(1).says("degree 4");
    run("realize --convex lines --to cnf", generate("chain -n 300")).exits(2).says("at most 200");
    run("realize --convex lines", generate("prism -n 5004")).exits(2).says("at most 5000");
}

#[test]
fn a_picture_that_hides_many_vertices_names_a_remedy() {
    let graph = generate("mixed -n 200");
    run("realize --to svg", &graph).exits(0).says("of the 198 vertices; --convex lines");
    assert!(!run("realize --view iso --to svg", &graph).exits(0).err.contains("hides"));
    assert!(!run("realize --to svg", generate("two-cubes")).exits(0).err.contains("hides"));
}
