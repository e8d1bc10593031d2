//! The layout of ELK JSON. It avoids `Reader` and `Answer::write`, which would link every format.

use crate::caller::{Caller, spelled, worded};
use orthohedra_answers::layout::{Content, Drawing, Options};
use orthohedra_formats::diagram::ElkDocument;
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
    let input = ElkDocument::parse(graph).map_err(spelled)?;
    let mut options = Options::default();
    (options.gap, options.effort, options.seed) = (gap, effort.map(u64::from), seed.into());
    let drawing = Content::new(&input).and_then(|all| Drawing::new(all, &options, &mut host));
    drawing.and_then(|drawing| drawing.elk()).map_err(worded)
}
