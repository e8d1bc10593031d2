//! Makes every street one-way, so that no route from the entrance has a cycle, every route ends at
//! the exit, and every junction lies on some route.
//!
//! `cargo run -p orthohedra-st --example one_way`

use orthohedra_st::{BipolarOrientation, Dag, IdMap, Obstacle, check_bipolar_orientation};
use std::error::Error;

const STREETS: [(&str, (&str, &str)); 7] = [
    ("Gate Road", ("entrance", "market")),
    ("Mill Lane", ("mill", "entrance")),
    ("Baker Street", ("market", "mill")),
    ("Church Way", ("church", "market")),
    ("River Walk", ("mill", "exit")),
    ("High Street", ("exit", "church")),
    ("Well Close", ("church", "well")),
];

fn main() -> Result<(), Box<dyn Error>> {
    plan(&STREETS)?;
    println!("\nWithout Well Close:");
    plan(&STREETS[..6])
}

fn plan(streets: &[(&str, (&str, &str))]) -> Result<(), Box<dyn Error>> {
    let ids = IdMap::with_edge_keys([], streets.iter().copied())?;
    let entrance = ids.vertex("entrance").ok_or("there is no entrance")?;
    let exit = ids.vertex("exit").ok_or("there is no exit")?;
    match BipolarOrientation::new(ids.graph(), entrance, exit) {
        Ok(orientation) => {
            check_bipolar_orientation(ids.graph(), &orientation)?;
            for arc in ids.translate(&orientation) {
                println!("{}: from {} to {}", arc.edge, arc.tail, arc.head);
            }
            let longest = Dag::new(orientation.arcs())?.levels()[exit];
            println!("The longest route takes {longest} streets.");
        }
        Err(Obstacle::CutVertex(junction)) => {
            println!("There is no plan: a dead end lies behind the {}.", ids[junction]);
        }
        Err(other) => return Err(other.into()),
    }
    Ok(())
}
