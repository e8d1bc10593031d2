//! A linear program whose constraints are differences of two variables. It is the dual of a
//! minimum-cost flow, whose potentials are the variables, negated.

use crate::error::LayoutError;
pub(super) use crate::flow::NodeId as VariableId;
use crate::flow::{Arc, Network, UNBOUNDED};
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{Lists, Table};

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

    pub(super) fn require(&mut self, pair: [VariableId; 2], distance: i64) {
        debug_assert!(self.values[pair[1]] - self.values[pair[0]] >= distance);
        self.hard.push(Constraint { pair, distance });
    }

    pub(super) fn prefer(&mut self, [low, high]: [VariableId; 2], distance: i64, weight: i32) {
        if self.values[high] - self.values[low] >= distance {
            self.soft.push((Constraint { pair: [low, high], distance }, weight));
        } else {
            // The flow must start from constraints that hold. This is the same cost, up to a constant.
            self.soft.push((Constraint { pair: [high, low], distance: -distance }, weight));
            self.pull_together([high, low], weight);
        }
    }

    pub(super) fn centre(&mut self, variable: VariableId, between: [VariableId; 2]) {
        self.centred.push((variable, between));
    }

    /// The values of least cost.
    pub(super) fn solve(&self, watch: &mut Watch) -> Result<Table<VariableId, i64>, LayoutError> {
        let hard = self.hard.iter().map(|&constraint| (constraint, UNBOUNDED));
        let arc = |(Constraint { pair, distance }, capacity)| {
            let cost = i32::try_from(-distance).ok().filter(|&cost| cost > i32::MIN);
            Ok(Arc { ends: pair, capacity, cost: cost.ok_or(LayoutError::TooLarge)? })
        };
        let arcs: Vec<Arc> =
            hard.chain(self.soft.iter().copied()).map(arc).collect::<Result<_, LayoutError>>()?;
        let nodes = self.values.iter().map(|(variable, value)| (self.pulls[variable], -value));
        let mut network = Network::new(nodes, &arcs);
        network.solve(watch)?;
        let mut values = self.values.ids().map(|variable| -network.potential(variable)).collect();
        self.move_to_centres(&mut values);
        Ok(values)
    }

    fn move_to_centres(&self, values: &mut Table<VariableId, i64>) {
        let ends =
            (0..self.hard.len()).flat_map(|index| self.hard[index].pair.map(|end| (end, index)));
        let constraints_of = Lists::grouped(values.len(), ends);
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
