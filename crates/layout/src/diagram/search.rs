//! Taking a part through the three phases several times, and keeping its best drawing.

use super::compact::{Alignment, compact};
use super::figure::{Figure, Sketch};
use super::part::Part;
use super::place::place;
use super::random::Random;
use super::route::{Routing, route};
use crate::components::draw_component;
use crate::error::LayoutError;
use crate::limits::CrossingBudget;
use crate::options::Options;
use crate::shape::OuterFace;
use crate::topology::Topology;
use crate::watch::{Phase, Watch};
use alloc::vec::Vec;
use orthohedra_graph::{Graph, Table};

/// The steps of annealing for each node and each unit of effort. A quick trial gets a third.
const ANNEALING_PER_NODE: usize = 260;

/// In a part with more nodes than this, they share the steps of so many.
const MOST_ANNEALED_NODES: usize = 2_000;

/// Further effort goes into more trials and not into longer ones, so the time grows in proportion to it.
const MOST_EFFORT_PER_TRIAL: usize = 200;

/// One more placement is tried for so much effort.
const EFFORT_PER_TRIAL: usize = 50;

/// The best drawing is routed and compacted once more for so much effort.
const EFFORT_PER_REFINEMENT: usize = 50;

/// The further trials and refinements are made in parts of up to so many nodes and edges for each unit
/// of effort.
const SIZE_PER_EFFORT: u64 = 5;

/// The steps after which the search for a route settles for less: a base, and more for each unit of effort.
const PATIENCE: [usize; 2] = [400, 20];

/// In a part with more edges than this, they share the further patience of so many.
const MOST_PATIENT_EDGES: usize = 400;

/// Removing jogs doubles the time of compaction. It is done for up to so many bends for each unit of effort.
const BENDS_PER_EFFORT: usize = 20;

/// How long one of the several placements of a small part is annealed.
#[derive(Clone, Copy)]
pub(super) enum Care {
    Quick,
    Thorough,
}

/// Whether the effort pays for more than one drawing of a part of this size.
pub(super) fn is_small(nodes: usize, edges: usize, options: Options) -> bool {
    nodes > 1 && (nodes + edges) as u64 <= options.effort.saturating_mul(SIZE_PER_EFFORT)
}

pub(super) struct Search<'a> {
    part: &'a Part,
    is_small: bool,
    effort: usize,
    /// A drawing with more crossings is not kept.
    most_crossings: usize,
    /// Nor is one that fails this test.
    pub(super) admits: fn(&Part, &Sketch) -> bool,
    random: Random,
    /// The axis along which the next compaction starts. The two take turns.
    first_axis: usize,
    /// The best drawing so far, with its cost and the alignment of its placement.
    best: Option<(i64, Figure, Alignment)>,
}

impl<'a> Search<'a> {
    pub(super) fn new(part: &'a Part, options: Options, most_crossings: usize) -> Self {
        let (effort, random) = (options.effort.min(1 << 20) as usize, Random::new(options.seed));
        let is_small = is_small(part.nodes.len(), part.links.len(), options);
        Self {
            part,
            is_small,
            effort,
            most_crossings,
            admits: |_, _| true,
            random,
            first_axis: 0,
            best: None,
        }
    }

    pub(super) fn into_best(self) -> Option<Figure> {
        self.best.map(|(_, figure, _)| figure)
    }

    /// Keeps a drawing if it is the best so far. It must be within the limit on crossings.
    pub(super) fn offer(&mut self, figure: Figure) {
        let alignment = Alignment::of(self.part, &figure.sketch.boxes);
        self.keep(figure, alignment);
    }

    fn keep(&mut self, figure: Figure, alignment: Alignment) {
        let cost = figure.cost(self.part);
        if self.best.as_ref().is_none_or(|&(least, ..)| cost < least)
            && (self.admits)(self.part, &figure.sketch)
        {
            self.best = Some((cost, figure, alignment));
        }
    }

    /// Places the boxes anew, and draws the result.
    pub(super) fn try_placement(
        &mut self,
        care: Care,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        watch.progress.phase = Phase::Topology;
        let per_node = match self.is_small {
            true => {
                self.effort.min(MOST_EFFORT_PER_TRIAL)
                    * match care {
                        Care::Quick => ANNEALING_PER_NODE / 3,
                        Care::Thorough => ANNEALING_PER_NODE,
                    }
            }
            false => self.effort * ANNEALING_PER_NODE,
        };
        let steps_per_node = (per_node / self.part.nodes.len().div_ceil(MOST_ANNEALED_NODES))
            .max(ANNEALING_PER_NODE);
        let boxes = place(self.part, steps_per_node, &mut self.random, watch)?;
        let alignment = Alignment::of(self.part, &boxes);
        let sketch = Sketch { boxes, routes: Table::filled(self.part.links.len(), Vec::new()) };
        self.draw(&sketch, alignment, 2, watch)
    }

    /// Starts from the drawing of the bare graph by topology, shape and metrics, if the part has no
    /// containers and no direction. That drawing has the fewest crossings, and none if there need be none.
    fn try_planarization(
        &mut self,
        options: Options,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let Part { nodes, links, .. } = self.part;
        // A dense graph would take long, and get long edges.
        if links.len() > 3 * nodes.len()
            || nodes.ids().any(|node| self.part.is_container(node))
            || links.values().iter().any(|link| link.direction.is_some())
        {
            return Ok(());
        }
        let graph =
            Graph::from_ends(nodes.len(), links.values().iter().map(|link| link.ends).collect());
        let graph = graph.map_err(|_| LayoutError::TooLarge)?;
        let sizes = nodes
            .values()
            .iter()
            .map(|node| node.size.map(|length| length.try_into().unwrap_or(u32::MAX)));
        let topology = match Topology::new(
            &graph,
            sizes,
            options,
            &mut CrossingBudget::new(self.most_crossings),
            watch,
        ) {
            Err(LayoutError::TooDense { .. }) => return Ok(()),
            found => found?,
        };
        let mut sketch = Sketch::of(
            self.part,
            &draw_component(&topology, OuterFace::FewestBends, options, watch)?,
        );
        links
            .iter()
            .filter(|(_, link)| link.is_loop())
            .for_each(|(edge, _)| sketch.routes[edge].clear());
        let alignment = Alignment::of(self.part, &sketch.boxes);
        self.keep(self.compact(&sketch, &alignment, watch)?, alignment);
        Ok(())
    }

    /// Routes the best drawing again, now that its true distances are known, and compacts it.
    pub(super) fn refine(&mut self, watch: &mut Watch) -> Result<(), LayoutError> {
        let Some((_, figure, alignment)) = self.best.clone() else { return Ok(()) };
        // True coordinates cut the plane into far more cells than those of a placement do.
        match self.draw(&figure.sketch, alignment, 1, watch) {
            Err(LayoutError::DiagramTooLarge) => Ok(()),
            result => result,
        }
    }

    fn compact(
        &self,
        sketch: &Sketch,
        alignment: &Alignment,
        watch: &mut Watch,
    ) -> Result<Figure, LayoutError> {
        let straightens = sketch.bends() <= self.effort * BENDS_PER_EFFORT;
        compact(self.part, sketch, alignment, self.first_axis, straightens, watch)
    }

    fn draw(
        &mut self,
        sketch: &Sketch,
        alignment: Alignment,
        passes: usize,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let patience = PATIENCE[0]
            + PATIENCE[1] * self.effort / self.part.links.len().div_ceil(MOST_PATIENT_EDGES).max(1);
        let routing = Routing { passes, patience, most_crossings: self.most_crossings };
        if let Some(sketch) = route(self.part, sketch, routing, watch)? {
            let figure = self.compact(&sketch, &alignment, watch)?;
            self.keep(figure, alignment);
        }
        self.first_axis = 1 - self.first_axis;
        Ok(())
    }
}

/// The best drawing that is found with at most so many crossings.
pub(super) fn draw_part(
    part: &Part,
    options: Options,
    most_crossings: usize,
    watch: &mut Watch,
) -> Result<Option<Figure>, LayoutError> {
    let mut search = Search::new(part, options, most_crossings);
    let effort = if search.is_small { search.effort } else { 0 };
    for _ in 0..=effort / EFFORT_PER_TRIAL {
        search.try_placement(Care::Quick, watch)?;
    }
    if search.best.as_ref().is_none_or(|(_, figure, _)| figure.sketch.crossings() > 0) {
        search.try_planarization(options, watch)?;
    }
    for _ in 0..effort / EFFORT_PER_REFINEMENT {
        search.refine(watch)?;
    }
    Ok(search.into_best())
}
