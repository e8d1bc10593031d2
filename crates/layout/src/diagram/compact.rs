//! The third phase: coordinates for a sketch.
//!
//! The sketch is [`furnish`]ed with its loops, labels and titles, which gives a valid but very loose
//! drawing. Each [`pass`] then solves a linear [`program`] along one axis, in which all things that
//! face each other in the [`skyline`] keep their order and their distance.

mod alignment;
mod furnish;
mod pass;
mod program;
mod skyline;

pub(super) use alignment::Alignment;

use super::figure::{Figure, Sketch};
use super::part::Part;
use crate::error::LayoutError;
use crate::watch::{Phase, Watch};
use pass::{Task, compact_along};

/// Two along each axis. The second two use the room that the first two have freed.
const PASSES: usize = 4;

/// Draws a sketch that has no routes for loops. If `straightens`, jogs are removed where they can be.
pub(super) fn compact(
    part: &Part,
    sketch: &Sketch,
    alignment: &Alignment,
    first_axis: usize,
    straightens: bool,
    watch: &mut Watch,
) -> Result<Figure, LayoutError> {
    watch.progress.phase = Phase::Metrics;
    let mut figure = furnish::furnish(part, sketch)?;
    for number in 0..PASSES {
        let task = match number {
            2.. => Task::Centre,
            _ if straightens => Task::Straighten,
            _ => Task::Nothing,
        };
        compact_along(part, &mut figure, alignment, (first_axis + number) % 2, task, watch)?;
    }
    Ok(figure)
}
