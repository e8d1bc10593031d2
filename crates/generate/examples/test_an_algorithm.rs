//! Tests a graph algorithm on seeded planar graphs, and prints the first graph on which it fails.
//! The algorithm here is greedy colouring, and it fails when it needs more than four colours.
//!
//! `cargo run -p orthohedra-generate --example test_an_algorithm`

use orthohedra_generate::{Family, GenerateError, Graph};

fn greedy_color_count(graph: &Graph) -> usize {
    let adjacency = graph.adjacency();
    let mut colors: Vec<usize> = Vec::new();
    for vertex in graph.vertices() {
        let is_taken = |color| {
            adjacency.neighbors(vertex).any(|other| colors.get(other.index()) == Some(&color))
        };
        colors.push((0..).take_while(|&color| is_taken(color)).count());
    }
    colors.into_iter().max().map_or(0, |highest| highest + 1)
}

fn main() -> Result<(), GenerateError> {
    // Small graphs first, so that a counterexample is easy to draw.
    for vertices in 4..100 {
        for &family in Family::GENERAL {
            for seed in 0..20 {
                let sample = family.generate(vertices, seed)?.shuffled(seed);
                let count = greedy_color_count(sample.graph());
                if count > 4 {
                    println!("{count} colours for {family} with {vertices} vertices, seed {seed}:");
                    sample.graph().all_ends().iter().for_each(|[u, v]| println!("{u} {v}"));
                    return Ok(());
                }
            }
        }
    }
    println!("Four colours were enough every time.");
    Ok(())
}
