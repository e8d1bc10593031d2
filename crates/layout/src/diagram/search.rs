//! Taking a part through the three phases several times, and keeping its best drawing.

use super::compact::compact;
use super::figure::{Figure, Sketch};
use super::part::Part;
use super::place::place;
use super::random::Random;
use super::route::{Routing, route};
use crate::error::LayoutError;
use crate::options::Options;
use crate::watch::{Phase, Watch};
use alloc::vec::Vec;
use orthohedra_graph::Table;

/// The steps of annealing for each node and each unit of effort.
const ANNEALING_PER_NODE: usize = 240;

/// In a part with more nodes than this, they share the steps of so many.
const MOST_ANNEALED_NODES: usize = 2_000;

/// One more placement is tried for so much effort.
const EFFORT_PER_TRIAL: usize = 100;

/// The best drawing is routed and compacted once more for so much effort.
const EFFORT_PER_REFINEMENT: usize = 50;

/// The further trials and refinements are made in parts of up to so many nodes and edges for each unit
/// of effort.
const SIZE_PER_EFFORT: usize = 5;

/// The steps after which the search for a route settles for less: a base, and more for each unit of effort.
const PATIENCE: [usize; 2] = [1_000, 10];

/// The passes of compaction, two along each axis.
const PASSES: usize = 4;

/// The best drawing that is found, or `None` if the first has far more than `most_crossings`.
pub(super) fn draw_part(
    part: &Part,
    options: Options,
    most_crossings: usize,
    watch: &mut Watch,
) -> Result<Option<Figure>, LayoutError> {
    let (effort, nodes) = (options.effort.min(1 << 20) as usize, part.nodes.len());
    let is_small = nodes > 2 && nodes + part.links.len() <= effort * SIZE_PER_EFFORT;
    let steps_per_node =
        (effort * ANNEALING_PER_NODE / nodes.div_ceil(MOST_ANNEALED_NODES)).max(ANNEALING_PER_NODE);
    let routing =
        |passes| Routing { passes, patience: PATIENCE[0] + PATIENCE[1] * effort, most_crossings };
    let mut random = Random::new(options.seed);
    let mut best: Option<(i64, Figure)> = None;
    let trials = 1 + if is_small { effort / EFFORT_PER_TRIAL } else { 0 };
    let refinements = if is_small { effort / EFFORT_PER_REFINEMENT } else { 0 };
    for attempt in 0..trials + refinements {
        watch.progress.phase = Phase::Topology;
        let sketch = match &best {
            Some((_, figure)) if attempt >= trials => {
                route(part, &figure.sketch, routing(1), watch)?
            }
            _ => {
                let boxes = place(part, steps_per_node, &mut random, watch)?;
                let sketch = Sketch { boxes, routes: Table::filled(part.links.len(), Vec::new()) };
                route(part, &sketch, routing(2), watch)?
            }
        };
        let Some(sketch) = sketch else { break };
        let figure = compact(part, &sketch, attempt % 2, PASSES, watch)?;
        let cost = figure.cost(part);
        if best.as_ref().is_none_or(|&(least, _)| cost < least) {
            best = Some((cost, figure));
        }
    }
    Ok(best.map(|(_, figure)| figure))
}
