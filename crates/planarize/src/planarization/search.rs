//! The search for a drawing of a kernel with few crossings.
//!
//! A *move* is a star reinsertion. It removes a vertex with all its edges, and inserts it again in
//! a face whose total distance to its neighbours is least. Ties are broken at random, and a worse
//! face is sometimes accepted, so moves can leave local optima. The optimum that they reach depends
//! much on the initial drawing. So many initial drawings get a short *trial* of moves, and the best
//! of them gets the remaining steps.

use super::dual::{Dual, Start};
use super::order::short_cycles_first;
use super::sketch::Sketch;
use crate::error::PlanarizeError;
use crate::random::Random;
use crate::subgraph::keep_in_order;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Table, VertexId};

/// The steps that an optimal edge insertion counts as, for each segment of the sketch.
const OPTIMAL_STEPS: usize = 64;

/// The steps that removing and inserting one segment count as.
const EDIT_STEPS: usize = 16;

/// A trial ends after this many consecutive moves for each vertex have removed no crossing.
const PATIENCE: usize = 2;

/// The steps that embedding the planar subgraph counts as, for each edge. It needs no SPQR tree.
const EMBEDDING_STEPS: usize = OPTIMAL_STEPS / 2;

/// The step budget is divided among the phases in this many parts.
const BUDGET_PARTS: u64 = 16;

/// The parts of the budget after which no further trial of an initial drawing starts.
const END_OF_TRIALS: u64 = 10;

/// The parts of the budget after which star reinsertion ends. Optimal edge insertion gets the rest.
const END_OF_MOVES: u64 = 15;

/// A trial is expected to take as many steps as this many initial drawings.
const TRIAL_COST_FACTOR: u64 = 4;

/// The chance, in percent, that a move accepts one more crossing than necessary. It applies at the
/// beginning of a series of moves, and falls to 0 at the end of the budget.
const INITIAL_UPHILL_PERCENT: u64 = 35;

/// No move accepts extra crossings while gains are frequent, which is until the number of moves
/// without a gain exceeds the number of vertices divided by this.
const IDLE_VERTEX_DIVISOR: usize = 4;

/// One move in this many takes an end of a crossed edge, where a gain is likeliest. The others take
/// all vertices in turn.
const CROSSED_EDGE_PERIOD: usize = 4;

/// Under a limit on crossings, a lower bound for the edges that are still to be inserted is computed
/// after every this many insertions, because it takes a pass over the whole drawing.
const LOWER_BOUND_PERIOD: usize = 64;

/// Each crossing gets one optimal edge insertion for this much effort. At the default effort, few
/// crossed edges are then missed.
const EFFORT_PER_INSERTION: u64 = 32;

/// The steps of one unit of effort, for each pair of a segment and a crossing.
const STEPS_PER_PAIR: u64 = 3;

/// Further crossings do not raise the budget.
const MOST_COUNTED_CROSSINGS: u64 = 400;

/// The most steps of one unit of effort, apart from one step for each segment.
const MOST_STEPS_PER_EFFORT: u64 = 1 << 20;

/// Reinserting a star takes one search for each of its edges. So a vertex of higher degree than this
/// gets only one of its edges reinserted in a move.
const MOST_STAR_EDGES: usize = 100;

pub(super) struct Search<'a, 'w> {
    effort: u64,
    random: Random,
    watch: &'a mut Watch<'w>,
    dual: Dual,
    /// The edges of the star that is being reinserted, each with its far end.
    star: Vec<(EdgeId, VertexId)>,
}

/// The steps for one unit of effort. A small drawing gets a few moves for each crossing. In a large
/// drawing one move can take as long as a pass over it, so there the steps grow only with its size.
fn steps_per_effort(sketch: &Sketch) -> u64 {
    let (segments, crossings) = (sketch.plane.edge_count() as u64, sketch.crossing_count() as u64);
    (STEPS_PER_PAIR * segments * crossings.min(MOST_COUNTED_CROSSINGS))
        .min(MOST_STEPS_PER_EFFORT + segments)
}

impl<'a, 'w> Search<'a, 'w> {
    pub(super) fn new(effort: u64, seed: u64, watch: &'a mut Watch<'w>) -> Self {
        Self { effort, random: Random::new(seed), watch, dual: Dual::default(), star: Vec::new() }
    }

    /// Draws a nonplanar kernel. It fails if the initial drawing has more than `most` crossings.
    pub(super) fn draw(&mut self, kernel: &Graph, most: usize) -> Result<Sketch, PlanarizeError> {
        let before = self.watch.steps();
        let first = self.initial_drawing(kernel, most)?;
        let start_steps = self.watch.steps() - before;
        let budget = self.effort.saturating_mul(steps_per_effort(&first));
        let part = budget / BUDGET_PARTS;
        let [last_trial, end] = [END_OF_TRIALS, END_OF_MOVES]
            .map(|parts| self.watch.steps().saturating_add(part * parts));
        let mut best = self.move_stars(first, PATIENCE, end)?;
        while best.crossing_count() > 1
            && self.watch.steps() + TRIAL_COST_FACTOR * start_steps < last_trial
        {
            let fresh = self.initial_drawing(kernel, usize::MAX)?;
            let other = self.move_stars(fresh, PATIENCE, end)?;
            if other.crossing_count() < best.crossing_count() {
                best = other;
            }
        }
        let mut best = self.move_stars(best, usize::MAX, end)?;
        self.reinsert_crossed_edges(
            &mut best,
            end.saturating_add(part * (BUDGET_PARTS - END_OF_MOVES)),
        )?;
        Ok(best)
    }

    /// An initial drawing: a maximal planar subgraph, into which the other edges are inserted one
    /// by one.
    fn initial_drawing(&mut self, kernel: &Graph, most: usize) -> Result<Sketch, PlanarizeError> {
        let order = short_cycles_first(kernel, &mut self.random, self.watch)?;
        let kept = keep_in_order(kernel, order.iter().copied(), self.watch)?;
        let segments: Vec<_> = kept.iter().map(|&edge| (kernel.ends(edge), edge)).collect();
        let mut sketch = Sketch::embed(kernel, &segments)?;
        self.watch.spend(EMBEDDING_STEPS * kernel.edge_count())?;
        let mut is_drawn = Table::filled(kernel.edge_count(), false);
        kept.iter().for_each(|&edge| is_drawn[edge] = true);
        let dropped: Vec<_> = order.into_iter().filter(|&edge| !is_drawn[edge]).collect();
        for (place, &edge) in dropped.iter().enumerate() {
            let [u, v] = kernel.ends(edge);
            self.draw_shortest(&mut sketch, edge, Start::Attached(u), v)?;
            let mut least = sketch.crossing_count();
            if most < usize::MAX && (place + 1).is_multiple_of(LOWER_BOUND_PERIOD) {
                let pairs = dropped[place + 1..].iter().map(|&edge| kernel.ends(edge));
                least += self.dual.crossings_at_least(&sketch.plane, u, pairs);
            }
            if least > most {
                return Err(PlanarizeError::TooManyCrossings);
            }
        }
        Ok(sketch)
    }

    /// Reinserts stars until `patience` moves for each vertex have brought no gain, or until the
    /// step count reaches `end`. Returns the best drawing.
    fn move_stars(
        &mut self,
        mut sketch: Sketch,
        patience: usize,
        end: u64,
    ) -> Result<Sketch, PlanarizeError> {
        let (vertices, begin) = (sketch.graph.vertex_count(), self.watch.steps());
        let (mut fewest, mut idle_moves) = (sketch.crossing_count(), 0);
        // A copy of the best drawing, which is only made before a move that may add crossings to
        // it.
        let mut saved: Option<Sketch> = None;
        let mut unmoved = Vec::new();
        while self.watch.steps() < end && fewest > 1 && idle_moves / vertices < patience {
            let uphill_percent = INITIAL_UPHILL_PERCENT.saturating_sub(
                (self.watch.steps() - begin) / (1 + (end - begin) / INITIAL_UPHILL_PERCENT),
            );
            let mut slack = 0;
            while idle_moves > vertices / IDLE_VERTEX_DIVISOR
                && (self.random.below(100) as u64) < uphill_percent
            {
                slack += 1;
            }
            if slack > 0 && saved.is_none() {
                self.watch.spend(sketch.plane.edge_count())?;
                saved = Some(sketch.clone());
            }
            if unmoved.is_empty() {
                unmoved.extend(sketch.graph.vertices());
            }
            let vertex = match self.random.below(CROSSED_EDGE_PERIOD) {
                0 => sketch.plane.tail(self.crossed_edge(&sketch)?),
                _ => unmoved.swap_remove(self.random.below(unmoved.len())),
            };
            self.move_star(&mut sketch, vertex, slack)?;
            idle_moves += 1;
            if sketch.crossing_count() < fewest {
                (fewest, idle_moves, saved) = (sketch.crossing_count(), 0, None);
            }
        }
        Ok(saved.unwrap_or(sketch))
    }

    /// Reinserts crossed edges optimally. Unlike a move, this may change the embedding of the other
    /// edges.
    fn reinsert_crossed_edges(
        &mut self,
        sketch: &mut Sketch,
        end: u64,
    ) -> Result<(), PlanarizeError> {
        let steps = OPTIMAL_STEPS * sketch.plane.edge_count();
        for _ in 0..self
            .effort
            .div_ceil(EFFORT_PER_INSERTION)
            .saturating_mul(sketch.crossing_count() as u64)
        {
            if sketch.crossing_count() == 1 || self.watch.steps() + steps as u64 > end {
                break;
            }
            self.watch.spend(steps)?;
            let dart = self.crossed_edge(sketch)?;
            let (edge, _) = sketch.remove(dart);
            sketch.insert_optimally(edge)?;
        }
        Ok(())
    }

    /// An edge of a random crossing, as the dart that leaves one of its ends.
    fn crossed_edge(&mut self, sketch: &Sketch) -> Result<DartId, PlanarizeError> {
        let (plane, first) = (&sketch.plane, sketch.graph.vertex_count());
        let crossing = loop {
            self.watch.spend(1)?;
            let id = VertexId::from_index(first + self.random.below(plane.vertex_bound() - first));
            if plane.has_vertex(id) {
                break id;
            }
        };
        let dart = plane.darts(crossing).nth(self.random.below(4)).expect("it has four darts");
        Ok(sketch.along(dart).last().unwrap_or(dart).twin())
    }

    /// Reinserts the star of a vertex, in a face that may cost `slack` more crossings than the best
    /// one. The kernel is biconnected, so the drawing stays connected without the star.
    fn move_star(
        &mut self,
        sketch: &mut Sketch,
        vertex: VertexId,
        slack: usize,
    ) -> Result<(), PlanarizeError> {
        let (before, degree) = (sketch.crossing_count(), sketch.plane.darts(vertex).count());
        self.watch.spend(EDIT_STEPS * degree)?;
        if degree > MOST_STAR_EDGES {
            return self.move_edge(sketch, vertex, degree);
        }
        for _ in 0..degree {
            let dart = sketch.plane.darts(vertex).next().expect("they were counted");
            self.star.push(sketch.remove(dart));
        }
        let cost = before - sketch.crossing_count();
        self.watch.spend(EDIT_STEPS * cost)?;
        self.random.shuffle(&mut self.star);
        let face = {
            let neighbors = self.star.iter().map(|&(_, end)| end);
            let faces = self.dual.faces_near_all(&sketch.plane, neighbors, cost + slack);
            let least = faces.clone().map(|(_, cost)| cost).min().expect("its old place is one");
            let mut good = faces.filter(|&(_, cost)| cost <= least + slack);
            good.nth(self.random.below(good.clone().count())).expect("they were counted").0
        };
        let mut start = Start::Isolated(vertex, face);
        while let Some((edge, end)) = self.star.pop() {
            self.draw_shortest(sketch, edge, start, end)?;
            start = Start::Attached(vertex);
        }
        Ok(())
    }

    /// Reinserts one random edge of a vertex.
    fn move_edge(
        &mut self,
        sketch: &mut Sketch,
        vertex: VertexId,
        degree: usize,
    ) -> Result<(), PlanarizeError> {
        let dart = sketch.plane.darts(vertex).nth(self.random.below(degree));
        let (edge, end) = sketch.remove(dart.expect("they were counted"));
        self.draw_shortest(sketch, edge, Start::Attached(vertex), end)
    }

    fn draw_shortest(
        &mut self,
        sketch: &mut Sketch,
        edge: EdgeId,
        start: Start,
        end: VertexId,
    ) -> Result<(), PlanarizeError> {
        self.dual.draw_shortest(sketch, edge, (start, end), &mut self.random)?;
        self.watch.spend(core::mem::take(&mut self.dual.steps))
    }
}
