//! Finds the corner polyhedron of a graph with the smallest bounding box, by trying every cycle
//! cover.
//!
//! `cargo run -p orthohedra --example smallest_corner`

use orthohedra::{Realization, Skeleton};
use orthohedra_generate::Family;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let skeleton = Skeleton::new(Family::FourConnected.generate(60, 1)?.graph())?;
    let sides = |shape: &Realization| shape.polyhedron().bounds()[1];
    let volume = |shape: &Realization| sides(shape).iter().product::<i32>();

    let mut best = skeleton.realize();
    println!("by default: {:?}", sides(&best));
    for &hidden in skeleton.classify().hideable() {
        for cover in skeleton.covers(hidden)? {
            best = std::cmp::min_by_key(best, cover.realize(), volume);
        }
    }
    println!("smallest: {:?}", sides(&best));
    Ok(())
}
