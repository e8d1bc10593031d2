//! The tests are inside the crate, because many of them look at the formula or tamper with a proof.

mod answers;
mod completeness;
mod proofs;
mod regions;

use crate::{Convexity, Options, Outcome, Polyhedron, Problem};

/// The polyhedra in a file that `realize --to json` has written.
fn read(path: &str) -> Vec<Polyhedron> {
    let polyhedron = |line| {
        let mut json: serde_json::Value = serde_json::from_str(line).unwrap();
        let faces: Vec<Vec<u32>> = serde_json::from_value(json["faces"].take()).unwrap();
        Polyhedron::from_indices(serde_json::from_value(json["vertices"].take()).unwrap(), faces)
            .unwrap()
    };
    std::fs::read_to_string(path).unwrap().lines().map(polyhedron).collect()
}

fn fixtures(name: &str) -> Vec<Polyhedron> {
    read(&format!("{}/fixtures/{name}.jsonl", env!("CARGO_MANIFEST_DIR")))
}

fn fixture(name: &str) -> Polyhedron {
    fixtures(name).swap_remove(0)
}

/// A prism over a staircase with this many steps. It has 4 · steps + 4 vertices.
fn stairs(steps: i32) -> Polyhedron {
    let corners = (0..steps).flat_map(|step| [[steps - step, step], [steps - step, step + 1]]);
    let outline = Vec::from_iter(corners.chain([[0, steps], [0, 0]]));
    let points = [0, 1].iter().flat_map(|&z| outline.iter().map(move |&[x, y]| [x, y, z]));
    let count = outline.len() as u32;
    let walls =
        (0..count).map(|at| vec![at, (at + 1) % count, count + (at + 1) % count, count + at]);
    let faces = walls.chain([(0..count).rev().collect(), (count..2 * count).collect()]);
    Polyhedron::from_indices(points.collect(), faces).unwrap()
}

fn problem(given: &Polyhedron, convexity: Convexity) -> Problem {
    Problem::new(given, Options::new(convexity)).unwrap()
}

fn shape(problem: &Problem) -> Option<Polyhedron> {
    match problem.solve().into_outcome() {
        Outcome::Convex(shape) => Some(shape),
        Outcome::NotConvex(_) => None,
        Outcome::Undecided(cause) => panic!("{cause}"),
    }
}
