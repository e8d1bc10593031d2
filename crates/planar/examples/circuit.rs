//! Tests whether a circuit can be laid out on one layer. Prints a position for each part, or the
//! wires that make it nonplanar.
//!
//! Give the wires as arguments: `cargo run --example circuit -- in-r1 r1-c1 c1-in`.

use orthohedra_planar::{Drawing, IdMap, check_drawing, check_kuratowski, embed};
use std::error::Error;

const SAMPLE: &str = "supply-r1 supply-r2 r1-left r2-right left-meter meter-right \
                      left-ground right-ground ground-supply";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args().skip(1)).join(" ");
    let text = if arguments.is_empty() { SAMPLE } else { &arguments };
    let wires = text.split_whitespace().map(|wire| {
        wire.split_once('-').ok_or_else(|| format!("`{wire}` is not of the form PART-PART"))
    });
    let ids = IdMap::from_edges(wires.collect::<Result<Vec<_>, _>>()?)?;

    match embed(ids.graph()) {
        Ok(embedding) => {
            let drawing = Drawing::new(&embedding);
            check_drawing(ids.graph(), &drawing)?;
            for (part, [x, y]) in ids.translate(&drawing) {
                println!("{part} at ({x}, {y})");
            }
        }
        Err(witness) => {
            check_kuratowski(ids.graph(), &witness)?;
            println!("{witness}, so one of these paths needs a second layer:");
            for path in ids.translate(&witness).paths {
                println!("  {}", path.join("-"));
            }
        }
    }
    Ok(())
}
