//! The orthogonal representation: a drawing with its angles and bends, but without lengths.

use crate::direction::Direction;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Table, VertexId};

/// Left or right, such as the way in which a dart forks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hand {
    Left,
    Right,
}

impl Hand {
    pub(crate) const BOTH: [Self; 2] = [Self::Left, Self::Right];

    /// The number of quarter turns to the left: 1 or −1.
    pub(crate) fn turn(self) -> i32 {
        match self {
            Self::Left => 1,
            Self::Right => -1,
        }
    }

    pub(crate) fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// The darts that leave one side of a vertex.
#[derive(Clone, Default)]
pub(crate) struct Side {
    /// The dart that does not fork. Every side with darts has one.
    pub(crate) middle: Option<DartId>,
    forking: [Vec<DartId>; 2],
}

impl Side {
    /// The darts that fork one way, from the middle outwards.
    pub(crate) fn forking(&self, hand: Hand) -> &[DartId] {
        &self.forking[hand as usize]
    }

    pub(crate) fn darts(&self) -> impl Iterator<Item = DartId> {
        self.middle.iter().chain(self.forking.iter().flatten()).copied()
    }

    pub(super) fn forking_mut(&mut self, hand: Hand) -> &mut Vec<DartId> {
        &mut self.forking[hand as usize]
    }
}

/// The forks and other bends of all edges.
#[derive(Clone)]
pub(crate) struct Bends {
    pub(crate) forks: Table<DartId, Option<Hand>>,
    /// The number of left turns that the forward dart makes, not counting the forks at its two
    /// ends. Right turns count as negative.
    turns: Table<EdgeId, i32>,
}

impl Bends {
    pub(super) fn none(graph: &Graph) -> Self {
        let edges = graph.edge_count();
        Self { forks: Table::filled(2 * edges, None), turns: Table::filled(edges, 0) }
    }

    /// The number of left turns that a dart makes, not counting the forks at its two ends. Right
    /// turns count as negative.
    pub(crate) fn turns(&self, dart: DartId) -> i32 {
        if dart.is_forward() { self.turns[dart.edge()] } else { -self.turns[dart.edge()] }
    }

    pub(super) fn add_turns(&mut self, dart: DartId, turns: i32) {
        self.turns[dart.edge()] += if dart.is_forward() { turns } else { -turns };
    }

    /// Each bend along a dart: 1 to the left, −1 to the right.
    pub(crate) fn along(&self, dart: DartId) -> impl Iterator<Item = i32> + use<> {
        let turns = self.turns(dart);
        let between = core::iter::repeat_n(turns.signum(), turns.unsigned_abs() as usize);
        let last = self.forks[dart.twin()].map(|hand| -hand.turn());
        self.forks[dart].map(Hand::turn).into_iter().chain(between).chain(last)
    }
}

pub(crate) struct Shape {
    pub(crate) sides: Table<VertexId, [Side; 4]>,
    /// The side of its tail by which each dart leaves.
    pub(crate) exits: Table<DartId, Direction>,
    pub(crate) bends: Bends,
    /// The bridges that lead to more than a single leaf, each as the dart that points towards the
    /// root.
    pub(crate) subtree_bridges: Vec<DartId>,
}
