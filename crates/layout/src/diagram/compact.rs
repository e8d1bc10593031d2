//! The third phase: coordinates for a sketch.
//!
//! The sketch is [`furnish`]ed with its loops, labels and titles, which gives a valid but very loose
//! drawing. Each [`pass`] then solves a linear [`program`] along one axis, in which all things that
//! face each other in the [`skyline`] keep their order and their distance.

mod furnish;
mod pass;
mod ports;
mod program;
mod skyline;

use super::figure::{Figure, Sketch};
use super::part::Part;
use crate::error::LayoutError;
use crate::watch::{Phase, Watch};

/// Draws a sketch that has no routes for loops, with at least two passes.
pub(super) fn compact(
    part: &Part,
    sketch: &Sketch,
    first_axis: usize,
    passes: usize,
    watch: &mut Watch,
) -> Result<Figure, LayoutError> {
    watch.progress.phase = Phase::Metrics;
    let mut figure = furnish::furnish(part, sketch)?;
    for number in 0..passes {
        let straightens = number < 2 || number + 2 < passes;
        pass::compact_along(part, &mut figure, (first_axis + number) % 2, straightens, watch)?;
    }
    Ok(figure)
}
