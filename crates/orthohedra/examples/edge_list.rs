//! Reads edges as pairs of vertex names. Prints the coordinates of each vertex, or the reason why
//! there is no polyhedron.
//!
//! `echo a b b c c d d a A B B C C D D A a A b B c C d D | cargo run -p orthohedra --example edge_list`

use orthohedra::{IdMap, check_realization, check_refusal, realize};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let names = Vec::from_iter(text.split_whitespace());
    let (edges, []) = names.as_chunks::<2>() else { return Err("an edge lacks an end".into()) };
    let ids = IdMap::from_edges(edges.iter().map(|&[u, v]| (u, v)))?;

    match realize(ids.graph()) {
        Ok(shape) => {
            check_realization(ids.graph(), &shape)?;
            for (name, [x, y, z]) in ids.translate(&shape).points {
                println!("{name} {x} {y} {z}");
            }
        }
        Err(refusal) => {
            check_refusal(ids.graph(), &refusal)?;
            println!("no polyhedron: {}", ids.translate(&refusal));
        }
    }
    Ok(())
}
