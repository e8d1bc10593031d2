//! The layout of ELK JSON. It avoids `Reader` and `Answer::write`, which would link every format.

use crate::caller::{Caller, worded};
use orthohedra_answers::layout::{self, Options};
use wasm_bindgen::prelude::*;

/// The graph with its positions, as `layout --to elk` writes it.
#[wasm_bindgen]
pub fn elk(
    graph: &str,
    gap: Option<u32>,
    effort: Option<u32>,
    seed: u32,
    mut host: &Caller,
) -> Result<String, String> {
    let mut options = Options::default();
    (options.gap, options.effort, options.seed) = (gap, effort.map(u64::from), seed.into());
    layout::elk(graph, &options, &mut host).map_err(worded)
}
