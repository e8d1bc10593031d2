//! Saves a graph and its answer as JSON, or checks such a file without running the algorithm.
//!
//! ```sh
//! cargo run -p orthohedra --features serde --example judge > answer.json
//! cargo run -p orthohedra --features serde --example judge -- answer.json
//! ```

use orthohedra::{Graph, Realization, Refusal, check_realization, check_refusal, realize};
use orthohedra_generate::Family;

type Saved = (Graph, Result<Realization, Refusal>);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Some(path) = std::env::args_os().nth(1) else {
        let graph = Family::Mixed.generate(40, 1)?.graph().clone();
        println!("{}", serde_json::to_string(&(&graph, realize(&graph)))?);
        return Ok(());
    };
    match serde_json::from_slice::<Saved>(&std::fs::read(path)?)? {
        (graph, Ok(shape)) => check_realization(&graph, &shape)?,
        (graph, Err(refusal)) => check_refusal(&graph, &refusal)?,
    }
    println!("the answer holds");
    Ok(())
}
