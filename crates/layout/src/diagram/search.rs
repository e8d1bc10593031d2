//! Taking a part through the three phases several times, and keeping its best drawing.

use super::compact::{Alignment, compact};
use super::figure::{Figure, Sketch};
use super::part::Part;
use super::place::place;
use super::random::Random;
use super::route::{Routing, route};
use super::tree::Tree;
use crate::components::draw_component;
use crate::error::LayoutError;
use crate::limits::CrossingBudget;
use crate::options::Options;
use crate::shape::OuterFace;
use crate::topology::Topology;
use crate::watch::{Phase, Watch};
use alloc::vec::Vec;
use orthohedra_graph::{Graph, Table};

/// The steps of annealing for each node and each unit of effort.
const ANNEALING_PER_NODE: usize = 260;

/// The same for a quick trial.
const QUICK_ANNEALING_PER_NODE: usize = 60;

/// In a part with more nodes than this, they share the steps of so many.
const MOST_ANNEALED_NODES: usize = 2_000;

/// Further effort goes into more trials and not into longer ones, so the time grows in proportion to it.
const MOST_EFFORT_PER_TRIAL: usize = 200;

/// One more placement is tried for so much effort.
const EFFORT_PER_TRIAL: usize = 100;

/// The best drawing is routed and compacted once more for so much effort.
const EFFORT_PER_REFINEMENT: usize = 100;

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

/// Whether a placement gets its first routes, or a compacted drawing gets better ones.
#[derive(Clone, Copy)]
enum Stage {
    First,
    Refinement,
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

    /// Places and routes the part so many times, and compacts the most promising result.
    pub(super) fn try_placements(
        &mut self,
        count: usize,
        care: Care,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let part = self.part;
        let per_node = match (self.is_small, care) {
            (true, Care::Quick) => {
                self.effort.min(MOST_EFFORT_PER_TRIAL) * QUICK_ANNEALING_PER_NODE
            }
            (true, Care::Thorough) => self.effort.min(MOST_EFFORT_PER_TRIAL) * ANNEALING_PER_NODE,
            (false, _) => self.effort * ANNEALING_PER_NODE,
        };
        let steps_per_node =
            (per_node / part.nodes.len().div_ceil(MOST_ANNEALED_NODES)).max(ANNEALING_PER_NODE);
        let mut best: Option<(i64, Sketch, Alignment)> = None;
        for _ in 0..count {
            watch.progress.phase = Phase::Topology;
            let boxes = place(part, steps_per_node, &mut self.random, watch)?;
            let alignment = Alignment::of(part, &boxes);
            let sketch = Sketch { boxes, routes: Table::filled(part.links.len(), Vec::new()) };
            let Some(sketch) = self.route(&sketch, Stage::First, watch)? else { continue };
            let shape_cost = sketch.shape_cost(part);
            let cost = shape_cost.saturating_add(sketch.length());
            if best.as_ref().is_none_or(|&(least, ..)| cost < least) {
                best = Some((cost, sketch, alignment));
            }
            if shape_cost == 0 {
                break;
            }
        }
        best.map_or(Ok(()), |(_, sketch, alignment)| self.finish(&sketch, alignment, watch))
    }

    /// Starts from the drawing of the bare graph by topology, shape and metrics, if the best drawing
    /// so far has crossings. That one has the fewest, but it knows neither containers nor a direction.
    fn try_planarization(
        &mut self,
        options: Options,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let Part { nodes, links, .. } = self.part;
        let is_directed = self.part.direction().is_some();
        let most_crossings = match self.best.as_ref().map(|best| best.1.sketch.crossings()) {
            None => self.most_crossings,
            Some(crossings) if crossings > 0 && !is_directed => self.most_crossings,
            // The direction is given up only for a drawing that is legible where this one is not.
            Some(crossings) if crossings > links.len() => links.len() / 8,
            Some(_) => return Ok(()),
        };
        // A dense graph would take long, and get long edges.
        if self.part.has_containers() || self.part.neighbor_pairs() > 3 * nodes.len() {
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
            &mut CrossingBudget::new(most_crossings.min(self.most_crossings)),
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
        self.finish(&sketch, alignment, watch)
    }

    /// Routes the best drawing again, now that its true distances are known, and compacts it.
    pub(super) fn refine(&mut self, watch: &mut Watch) -> Result<(), LayoutError> {
        let Some((_, figure, alignment)) = &self.best else { return Ok(()) };
        match self.route(&figure.sketch, Stage::Refinement, watch) {
            Ok(Some(sketch)) => self.finish(&sketch, alignment.clone(), watch),
            // True coordinates cut the plane into far more cells than those of a placement do.
            Ok(None) | Err(LayoutError::DiagramTooLarge) => Ok(()),
            Err(error) => Err(error),
        }
    }

    fn route(
        &self,
        sketch: &Sketch,
        stage: Stage,
        watch: &mut Watch,
    ) -> Result<Option<Sketch>, LayoutError> {
        let patience = PATIENCE[0]
            + PATIENCE[1] * self.effort / self.part.links.len().div_ceil(MOST_PATIENT_EDGES).max(1);
        // Ports are spread over the sides of a box mainly once the crossings are settled.
        let (passes, cramped_price) = match stage {
            Stage::First => (2, 5),
            Stage::Refinement => (1, 14),
        };
        let routing =
            Routing { passes, patience, cramped_price, most_crossings: self.most_crossings };
        route(self.part, sketch, routing, watch)
    }

    /// Compacts a sketch, and keeps the drawing if it is the best so far.
    fn finish(
        &mut self,
        sketch: &Sketch,
        alignment: Alignment,
        watch: &mut Watch,
    ) -> Result<(), LayoutError> {
        let straightens = sketch.bends() <= self.effort * BENDS_PER_EFFORT;
        let figure = compact(self.part, sketch, &alignment, self.first_axis, straightens, watch)?;
        self.keep(figure, alignment);
        self.first_axis = 1 - self.first_axis;
        Ok(())
    }
}

/// Whether each directed edge that lies on no cycle points forwards.
fn keeps_direction(part: &Part, sketch: &Sketch) -> bool {
    part.links.values().iter().filter(|link| !link.is_on_cycle).all(|link| {
        let [source, target] = link.ends.map(|end| sketch.boxes[end]);
        link.direction.is_none_or(|direction| direction.lead(source, target) > 0)
    })
}

/// The best drawing that is found with at most so many crossings. That of a tree has none.
pub(super) fn draw_part(
    part: &Part,
    options: Options,
    most_crossings: usize,
    watch: &mut Watch,
) -> Result<Option<Figure>, LayoutError> {
    let tree = Tree::of(part);
    let mut search = Search::new(part, options, if tree.is_some() { 0 } else { most_crossings });
    if let Some((tree, direction)) = tree.as_ref().zip(part.direction()) {
        let (sketch, alignment) = tree.sketch(direction);
        search.first_axis = direction.axis();
        search.finish(&sketch, alignment, watch)?;
        if tree.is_hierarchy() {
            return Ok(search.into_best());
        }
        search.admits = keeps_direction;
    }
    let effort = if search.is_small { search.effort } else { 0 };
    if search.is_small || tree.is_none() || part.nodes.len() == 1 {
        search.try_placements(1 + effort / EFFORT_PER_TRIAL, Care::Quick, watch)?;
    }
    search.try_planarization(options, watch)?;
    for _ in 0..effort / EFFORT_PER_REFINEMENT {
        search.refine(watch)?;
    }
    Ok(search.into_best())
}
