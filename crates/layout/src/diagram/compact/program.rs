//! A linear program whose constraints are differences of two variables. It is the dual of a
//! minimum-cost flow, whose potentials are the variables, negated.

use crate::error::LayoutError;
pub(super) use crate::flow::NodeId as VariableId;
use crate::flow::{Arc, Network, UNBOUNDED};
use crate::watch::Watch;
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::{Lists, Table};

/// A program of up to so many variables is solved exactly, which may take a round for each variable.
const MOST_EXACT_VARIABLES: usize = 10_000;

/// The work that a larger program gets.
const ROUNDS_TIMES_VARIABLES: usize = 1 << 20;

/// The rounds that even the largest program gets.
const FEWEST_ROUNDS: usize = 16;

/// The weight of a stiff pair. Its distance grows only if nothing else helps.
const STIFFNESS: i32 = 1 << 12;

/// The second variable exceeds the first by at least the distance.
#[derive(Clone, Copy)]
pub(super) struct Constraint {
    pub(super) pair: [VariableId; 2],
    pub(super) distance: i64,
}

#[derive(Default)]
pub(super) struct Program {
    /// Values that meet all hard constraints.
    pub(super) values: Table<VariableId, i64>,
    /// How much the cost falls when a variable rises by one.
    pulls: Table<VariableId, i32>,
    pub(super) hard: Vec<Constraint>,
    /// Each with the cost of a unit by which it is missed.
    soft: Vec<(Constraint, i32)>,
    /// Pairs whose distance should be as small as the hard constraints allow.
    stiff: Vec<[VariableId; 2]>,
    /// Variables that the cost leaves free, each with two others between which it looks best.
    centred: Vec<(VariableId, [VariableId; 2])>,
}

impl Program {
    pub(super) fn variable(&mut self, value: i64) -> VariableId {
        self.pulls.push(0);
        self.values.push(value)
    }

    /// Adds a multiple of the second variable less the first to the cost.
    pub(super) fn pull_together(&mut self, [low, high]: [VariableId; 2], weight: i32) {
        self.pulls[low] += weight;
        self.pulls[high] -= weight;
    }

    pub(super) fn stiffen(&mut self, pair: [VariableId; 2]) {
        self.stiff.push(pair);
        self.pull_together(pair, STIFFNESS);
    }

    pub(super) fn require(&mut self, pair: [VariableId; 2], distance: i64) {
        debug_assert!(self.values[pair[1]] - self.values[pair[0]] >= distance);
        self.hard.push(Constraint { pair, distance });
    }

    pub(super) fn prefer(&mut self, pair: [VariableId; 2], distance: i64, weight: i32) {
        self.soft.push((Constraint { pair, distance }, weight));
    }

    pub(super) fn centre(&mut self, variable: VariableId, between: [VariableId; 2]) {
        self.centred.push((variable, between));
    }

    /// The values of least cost. A large program gets values that are only good.
    pub(super) fn solve(&self, watch: &mut Watch) -> Result<Table<VariableId, i64>, LayoutError> {
        let mut values = match self.values.len() {
            ..=MOST_EXACT_VARIABLES => self.improved(usize::MAX, watch)?,
            _ => self.approximate(watch)?,
        };
        self.move_to_centres(&mut values);
        Ok(values)
    }

    /// Shrinks the stiff pairs as far as possible and keeps them so, packs all variables tightly, and
    /// then improves that for a limited number of rounds.
    fn approximate(&self, watch: &mut Watch) -> Result<Table<VariableId, i64>, LayoutError> {
        let count = self.values.len();
        let mut program = Self {
            values: self.values.clone(),
            pulls: Table::filled(count, 0),
            hard: self.hard.clone(),
            ..Self::default()
        };
        self.stiff.iter().for_each(|&pair| program.pull_together(pair, 1));
        program.values = program.improved(usize::MAX, watch)?;
        for &[low, high] in &self.stiff {
            program.require([high, low], program.values[low] - program.values[high]);
        }
        program.values = program.packed();
        (program.pulls, program.soft) = (self.pulls.clone(), self.soft.clone());
        program.improved((ROUNDS_TIMES_VARIABLES / count).max(FEWEST_ROUNDS), watch)
    }

    /// The values after at most so many rounds of the flow.
    fn improved(
        &self,
        rounds: usize,
        watch: &mut Watch,
    ) -> Result<Table<VariableId, i64>, LayoutError> {
        let mut pulls = self.pulls.clone();
        let mut arcs = Vec::with_capacity(self.hard.len() + self.soft.len());
        let hard = self.hard.iter().map(|&constraint| (constraint, UNBOUNDED));
        for (constraint, capacity) in hard.chain(self.soft.iter().copied()) {
            let Constraint { pair: [mut low, mut high], mut distance } = constraint;
            if self.values[high] - self.values[low] < distance {
                // The flow must start from constraints that hold. This is the same cost, up to a constant.
                (low, high, distance) = (high, low, -distance);
                pulls[low] += capacity;
                pulls[high] -= capacity;
            }
            let cost = i32::try_from(-distance).ok().filter(|&cost| cost > i32::MIN);
            arcs.push(Arc {
                ends: [low, high],
                capacity,
                cost: cost.ok_or(LayoutError::TooLarge)?,
            });
        }
        let nodes = self.values.iter().map(|(variable, value)| (pulls[variable], -value));
        let mut network = Network::new(nodes, &arcs);
        network.improve(rounds, watch)?;
        Ok(self.values.ids().map(|variable| -network.potential(variable)).collect())
    }

    /// The indices of the hard constraints on each variable.
    fn constraints_of(&self) -> Lists<VariableId, usize> {
        let ends =
            (0..self.hard.len()).flat_map(|index| self.hard[index].pair.map(|end| (end, index)));
        Lists::grouped(self.values.len(), ends)
    }

    /// The least values from 0 up that meet the hard constraints. Dijkstra's algorithm finds how far
    /// each variable can fall, with the slack of a constraint as its length.
    fn packed(&self) -> Table<VariableId, i64> {
        let (mut falls, constraints_of) = (self.values.clone(), self.constraints_of());
        let mut heap: BinaryHeap<_> = falls.iter().map(|(id, &fall)| Reverse((fall, id))).collect();
        while let Some(Reverse((fall, variable))) = heap.pop() {
            if fall > falls[variable] {
                continue;
            }
            for &index in &constraints_of[variable] {
                let Constraint { pair: [low, high], distance } = self.hard[index];
                let most = fall + self.values[high] - self.values[low] - distance;
                if low == variable && most < falls[high] {
                    falls[high] = most;
                    heap.push(Reverse((most, high)));
                }
            }
        }
        self.values.iter().map(|(variable, value)| value - falls[variable]).collect()
    }

    fn move_to_centres(&self, values: &mut Table<VariableId, i64>) {
        if self.centred.is_empty() {
            return;
        }
        let constraints_of = self.constraints_of();
        for &(variable, [a, b]) in &self.centred {
            let mut value = (values[a] + values[b]) >> 1;
            for &index in &constraints_of[variable] {
                let Constraint { pair: [low, high], distance } = self.hard[index];
                value = if low == variable {
                    value.min(values[high] - distance)
                } else {
                    value.max(values[low] + distance)
                };
            }
            values[variable] = value;
        }
    }
}
