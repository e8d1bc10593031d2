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
use super::geometry::extent;
use super::part::Part;
use crate::error::LayoutError;
use crate::watch::{Phase, Watch};
use pass::{Task, compact_along};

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
    let axes = [first_axis, 1 - first_axis];
    let task = if straightens { Task::Straighten } else { Task::Nothing };
    for axis in axes {
        compact_along(part, &mut figure, alignment, axis, task, watch)?;
    }
    // Two more passes use the room that the first two have freed.
    let grown_axes = |(node, &area)| {
        let least = part.nodes[node].size;
        [0, 1].map(|axis| extent(area)[axis] > least[axis])
    };
    let has_grown = &figure.sketch.boxes.iter().map(grown_axes).collect();
    for axis in axes {
        compact_along(part, &mut figure, alignment, axis, Task::Polish { has_grown }, watch)?;
    }
    Ok(figure)
}
