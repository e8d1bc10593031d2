//! The path between two nodes of a rooted tree that changes, found by climbing from both.
//!
//! The block forest and the SPQR trees have the same question: can the new edge pass through each
//! node on the path? [`Climber::trace`] lists the path, in time linear in its length. Each query
//! earns a constant credit of steps for that. If the credit does not suffice, [`Climber::skip`]
//! answers in polylogarithmic amortized time instead.

use super::both::Both;
use super::chains::Chains;
use super::steps::count_step;
use alloc::vec::Vec;
use orthohedra_graph::Id;

/// The credit of climbing steps that each query earns. In the unit tests it is 0, so that they
/// always use [`Climber::skip`].
const CREDIT_PER_QUERY: usize = if cfg!(test) { 0 } else { 12 };

/// A tree through which a new edge is to be routed. `side` is the index of the end of that edge
/// from which a climb starts.
pub(super) trait Tree<N> {
    fn parent(&mut self, node: N) -> Option<N>;

    /// Scratch space for the climber, whose initial value does not matter.
    fn mark(&mut self, node: N) -> &mut u32;

    /// Whether this node already contains the edge's other end, although the climb from that end
    /// starts at a higher node.
    fn has_other_end(&self, side: usize, node: N) -> bool;

    /// Whether the node has a parent, and the edge can pass on to it.
    fn can_pass(&mut self, side: usize, arrival: Arrival<N>) -> bool;
}

/// A node, and the child from which a climb came unless it starts here.
#[derive(Clone, Copy)]
pub(super) struct Arrival<N> {
    pub(super) node: N,
    pub(super) from: Option<N>,
}

#[derive(Clone, Default)]
pub(super) struct Climber<N: Id> {
    /// The nodes of the two climbs. Both lists end at the highest node of the path, except that one
    /// is empty if the other climb found its end on the way.
    trails: [Vec<N>; 2],
    credit: usize,
    /// A node is in one chain with its parent only if an edge that comes from the node can pass
    /// through the parent.
    chains: Chains<N>,
}

impl<N: Id> Climber<N> {
    /// Lists the path, unless that takes more steps than the credit allows.
    #[inline]
    pub(super) fn try_trace(&mut self, tree: &mut impl Tree<N>, starts: [N; 2]) -> bool {
        let limit = self.credit + CREDIT_PER_QUERY;
        let steps_left = self.climb_in_turns(tree, starts, limit);
        self.credit = steps_left.unwrap_or(0);
        steps_left.is_some()
    }

    /// Lists the path, for a caller who will contract it.
    pub(super) fn trace(&mut self, tree: &mut impl Tree<N>, starts: [N; 2]) {
        self.climb_in_turns(tree, starts, usize::MAX);
    }

    /// The nodes that one side of the listed path reaches, from below.
    #[inline]
    pub(super) fn arrivals(&self, side: usize) -> impl DoubleEndedIterator<Item = Arrival<N>> {
        let trail = &self.trails[side];
        let from = |at: usize| at.checked_sub(1).map(|below| trail[below]);
        trail.iter().enumerate().map(move |(at, &node)| Arrival { node, from: from(at) })
    }

    /// Drops what is known about a node, which must be done whenever it changes.
    #[inline]
    pub(super) fn forget(&mut self, node: N) {
        self.chains.isolate(node);
    }

    /// Climbs from both starts until the edge is blocked, or the two climbs meet.
    pub(super) fn skip(&mut self, tree: &mut impl Tree<N>, starts: [N; 2]) -> [Arrival<N>; 2] {
        let first = self.climb_chains(tree, 0, starts[0], None);
        let second = self.climb_chains(tree, 1, starts[1], first.from);
        let mut stops = [first, second];
        // If one climb passed the node at which the other stopped, it is cut back to that node.
        for side in 0..2 {
            let node = stops[1 - side].node;
            if stops[side].from == Some(self.chains.top(node)) {
                stops[side] = Arrival { node, from: self.chains.below(node) };
                break;
            }
        }
        stops
    }

    /// Climbs as far as the edge can pass, and joins the nodes on the way into one chain. It stops
    /// on reaching the chain whose top is `other_top`, and leaves that chain intact.
    fn climb_chains(
        &mut self,
        tree: &mut impl Tree<N>,
        side: usize,
        start: N,
        other_top: Option<N>,
    ) -> Arrival<N> {
        let mut at = Arrival { node: start, from: None };
        while other_top != Some(self.chains.top(at.node)) && tree.can_pass(side, at) {
            count_step();
            self.chains.splice(at.node, at.from);
            let top = self.chains.top(at.node);
            let node = tree.parent(top).expect("it lets the edge out");
            at = Arrival { node, from: Some(top) };
        }
        at
    }

    /// Climbs from both starts alternately, so that it takes fewer steps beyond the top of the path
    /// than on the path. Returns the unused part of `limit`.
    #[inline]
    fn climb_in_turns(
        &mut self,
        tree: &mut impl Tree<N>,
        starts: [N; 2],
        limit: usize,
    ) -> Option<usize> {
        self.trails.iter_mut().for_each(Vec::clear);
        let mut latest = starts.both(Some);
        for round in 0..limit {
            for (side, latest) in latest.iter_mut().enumerate() {
                if round > 0 {
                    *latest = latest.and_then(|node| tree.parent(node));
                }
                let Some(node) = *latest else { continue };
                count_step();
                self.trails[side].push(node);
                // A mark is an index into a trail, and is valid only if the trail has this node at
                // that index.
                let place = core::mem::replace(tree.mark(node), round as u32) as usize;
                let other = &mut self.trails[1 - side];
                if other.get(place) == Some(&node) {
                    other.truncate(place + 1);
                } else if tree.has_other_end(side, node) {
                    other.clear();
                } else {
                    continue;
                }
                return Some(limit - round);
            }
        }
        None
    }
}
