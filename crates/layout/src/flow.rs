//! Minimum-cost flow, by the primal-dual method. The bends are such a flow, and the coordinates are
//! the potentials of one.
//!
//! The *reduced cost* of an arc is its cost, plus the potential of its tail, minus that of its
//! head. It is never negative on an arc with residual capacity. So the flow is optimal as soon as
//! no excess is left, and after a small change to the problem the work continues from the last
//! solution.
//!
//! A *round* finds the distances from all nodes with excess at once, adds them to the potentials,
//! and sends a blocking flow along the shortest paths. Every other round runs backwards from the
//! nodes with a deficit, which serves many sources that share one sink in a single round.

use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Id, Table};

define_id! {
    /// A node of a network.
    pub(crate) struct NodeId;
}

define_id! {
    /// An arc of a network.
    pub(crate) struct ArcId;
}

/// A capacity that no flow reaches.
pub(crate) const UNBOUNDED: i32 = i32::MAX;

/// The distance of a node that the round has not reached.
const UNREACHED: i64 = i64::MAX;

/// The rank of a node that is not settled, or that no more flow can reach in this round.
const UNRANKED: u32 = u32::MAX;

/// The steps that [`Watch`] counts for each node that a round settles.
const STEPS_PER_NODE: usize = 16;

/// The direction of a round. It is a type, so that each direction is compiled separately.
trait Way {
    /// The index in [`Link::residual`] of the capacity that the search for distances follows.
    const INDEX: usize;
    /// The factor for all excesses and costs.
    const SIGN: i32;
}

/// From the nodes with excess, along the arcs.
enum Forward {}

/// From the nodes with a deficit, against the arcs.
enum Backward {}

impl Way for Forward {
    const INDEX: usize = 0;
    const SIGN: i32 = 1;
}

impl Way for Backward {
    const INDEX: usize = 1;
    const SIGN: i32 = -1;
}

#[derive(Clone, Copy)]
pub(crate) struct Arc {
    pub(crate) ends: [NodeId; 2],
    pub(crate) capacity: i32,
    pub(crate) cost: i32,
}

/// An arc as one of its ends sees it.
#[derive(Clone, Copy, Default)]
struct Link {
    other: NodeId,
    twin: u32,
    /// The cost of a unit that goes to the other end.
    cost: i32,
    /// The residual capacities towards the other end and from it.
    residual: [i32; 2],
}

#[derive(Clone, Copy)]
struct Node {
    potential: i64,
    distance: i64,
    excess: i32,
    /// Its place in the order of settling.
    rank: u32,
    /// Where its links start and end.
    links: [u32; 2],
}

#[derive(Clone)]
pub(crate) struct Network {
    nodes: Table<NodeId, Node>,
    links: Vec<Link>,
    link_at_tail: Table<ArcId, u32>,
    /// The nodes that a round has settled, in order, each with its first link that may be of use.
    settled: Vec<(NodeId, u32)>,
    heap: BinaryHeap<Reverse<(i64, NodeId)>>,
}

impl Network {
    /// Takes each node's supply and potential. No arc may have a negative reduced cost.
    pub(crate) fn new(nodes: impl Iterator<Item = (i32, i64)>, arcs: &[Arc]) -> Self {
        let node = |(excess, potential)| Node {
            potential,
            distance: UNREACHED,
            excess,
            rank: UNRANKED,
            links: [0, 0],
        };
        let mut nodes: Table<NodeId, Node> = nodes.map(node).collect();
        arcs.iter().flat_map(|arc| arc.ends).for_each(|end| nodes[end].links[1] += 1);
        let mut start = 0;
        for node in nodes.values_mut() {
            start += core::mem::replace(&mut node.links, [start; 2])[1];
        }
        let mut links = alloc::vec![Link::default(); start as usize];
        let mut link_at_tail = Table::with_capacity(arcs.len());
        for &Arc { ends: [tail, head], capacity, cost } in arcs {
            let [out, back] = [tail, head].map(|end| {
                nodes[end].links[1] += 1;
                nodes[end].links[1] - 1
            });
            links[out as usize] = Link { other: head, twin: back, cost, residual: [capacity, 0] };
            links[back as usize] =
                Link { other: tail, twin: out, cost: -cost, residual: [0, capacity] };
            link_at_tail.push(out);
        }
        let settled = Vec::with_capacity(nodes.len());
        Self { nodes, links, link_at_tail, settled, heap: BinaryHeap::new() }
    }

    pub(crate) fn flow(&self, arc: ArcId) -> i32 {
        self.links[self.link_at_tail[arc] as usize].residual[1]
    }

    pub(crate) fn potential(&self, node: NodeId) -> i64 {
        self.nodes[node].potential
    }

    pub(crate) fn cost(&self) -> i64 {
        let links = self.link_at_tail.values().iter().map(|&link| self.links[link as usize]);
        links.map(|link| i64::from(link.cost) * i64::from(link.residual[1])).sum()
    }

    pub(crate) fn add_supply(&mut self, node: NodeId, amount: i32) {
        self.nodes[node].excess += amount;
    }

    /// Removes the flow from an arc, and sets its capacity to 0.
    pub(crate) fn close(&mut self, arc: ArcId) {
        let (flow, out) = (self.flow(arc), self.link_at_tail[arc]);
        for (link, change) in [(out, -flow), (self.links[out as usize].twin, flow)] {
            let link = &mut self.links[link as usize];
            link.residual = [0, 0];
            self.nodes[link.other].excess += change;
        }
    }

    /// Finds the cheapest flow that meets all supplies and demands. There must be one.
    pub(crate) fn solve(&mut self, watch: &mut Watch) -> Result<(), LayoutError> {
        self.improve(usize::MAX, watch)
    }

    /// Works towards the cheapest flow for at most so many rounds. No round worsens the potentials as
    /// a solution of the dual program, and they stay feasible.
    pub(crate) fn improve(&mut self, rounds: usize, watch: &mut Watch) -> Result<(), LayoutError> {
        let mut open: Vec<NodeId> = self.nodes.ids().collect();
        for is_backward in [false, true].into_iter().cycle().take(rounds) {
            open.retain(|&node| self.nodes[node].excess != 0);
            match (open.is_empty(), is_backward) {
                (true, _) => break,
                (_, false) => self.round::<Forward>(&open),
                (_, true) => self.round::<Backward>(&open),
            }
            watch.spend(STEPS_PER_NODE * self.settled.len())?;
        }
        Ok(())
    }

    fn round<W: Way>(&mut self, open: &[NodeId]) {
        let sign = W::SIGN;
        let reach = self.find_distances::<W>(open);
        for &(node, _) in &self.settled {
            let node = &mut self.nodes[node];
            node.potential += i64::from(sign) * (node.distance - reach);
        }
        let mut path = Vec::new();
        for rank in 0..self.settled.len() {
            let sink = self.settled[rank].0;
            while sign * self.nodes[sink].excess < 0 && self.nodes[sink].rank != UNRANKED {
                self.augment::<W>(sink, &mut path);
            }
        }
        let waiting = self.heap.drain().map(|Reverse((_, node))| node);
        for node in self.settled.iter().map(|&(node, _)| node).chain(waiting) {
            (self.nodes[node].distance, self.nodes[node].rank) = (UNREACHED, UNRANKED);
        }
    }

    /// Dijkstra's algorithm, until all sinks are settled. Returns the last distance.
    fn find_distances<W: Way>(&mut self, open: &[NodeId]) -> i64 {
        let Self { nodes, links, settled, heap, .. } = self;
        let sign = W::SIGN;
        let settle = |settled: &mut Vec<_>, id, node: &mut Node, distance| {
            (node.distance, node.rank) = (distance, settled.len() as u32);
            settled.push((id, node.links[0]));
        };
        settled.clear();
        for &id in open {
            if sign * nodes[id].excess > 0 {
                settle(settled, id, &mut nodes[id], 0);
            }
        }
        let (mut sinks, mut distance, mut scanned) = (open.len() - settled.len(), 0, 0);
        while sinks > 0 {
            if scanned == settled.len() {
                distance = heap.peek().expect("a feasible flow reaches every sink").0.0;
                while let Some(&Reverse((_, id))) = heap.peek().filter(|top| top.0.0 == distance) {
                    heap.pop();
                    if nodes[id].rank == UNRANKED {
                        settle(settled, id, &mut nodes[id], distance);
                    }
                }
                continue;
            }
            let Node { potential, excess, links: [start, end], .. } = nodes[settled[scanned].0];
            scanned += 1;
            sinks -= usize::from(sign * excess < 0);
            for link in links[start as usize..end as usize]
                .iter()
                .filter(|link| link.residual[W::INDEX] > 0)
            {
                let other = &mut nodes[link.other];
                let reduced =
                    i64::from(sign) * (i64::from(link.cost) + potential - other.potential);
                if distance + reduced < other.distance {
                    other.distance = distance + reduced;
                    // Most arcs are *tight*: their reduced cost is 0. Those need no heap.
                    match reduced {
                        0 => settle(settled, link.other, other, distance),
                        _ => heap.push(Reverse((other.distance, link.other))),
                    }
                }
            }
        }
        distance
    }

    /// Searches from a sink back to a source, along tight arcs and through decreasing ranks, and
    /// augments the flow along the path that it finds.
    fn augment<W: Way>(&mut self, sink: NodeId, path: &mut Vec<u32>) {
        let Self { nodes, links, settled, .. } = self;
        let sign = W::SIGN;
        let mut at = sink;
        while sign * nodes[at].excess <= 0 {
            let Node { potential, rank, links: [_, end], .. } = nodes[at];
            let next = &mut settled[rank as usize].1;
            let is_useful = |&link: &u32| {
                let Link { other, cost, residual, .. } = links[link as usize];
                residual[1 - W::INDEX] > 0
                    && nodes[other].rank < rank
                    && i64::from(cost) + potential == nodes[other].potential
            };
            if let Some(link) = (*next..end).find(is_useful) {
                *next = link;
                path.push(link);
            } else {
                nodes[at].rank = UNRANKED;
                if path.pop().is_none() {
                    return;
                }
            }
            at = path.last().map_or(sink, |&link| links[link as usize].other);
        }
        let residuals = path.iter().map(|&link| links[link as usize].residual[1 - W::INDEX]);
        let amount =
            residuals.fold((sign * nodes[at].excess).min(-sign * nodes[sink].excess), i32::min);
        nodes[at].excess -= sign * amount;
        nodes[sink].excess += sign * amount;
        for link in path.drain(..) {
            let link = &mut links[link as usize];
            link.residual[1 - W::INDEX] -= amount;
            link.residual[W::INDEX] += amount;
            let (twin, [out, back]) = (link.twin, link.residual);
            links[twin as usize].residual = [back, out];
        }
    }
}

/// Collects the nodes and arcs of a network in which no cost is negative.
#[derive(Default)]
pub(crate) struct Builder {
    supplies: Table<NodeId, i32>,
    arcs: Vec<Arc>,
}

impl Builder {
    pub(crate) fn node(&mut self, supply: i32) -> NodeId {
        self.supplies.push(supply)
    }

    pub(crate) fn arc(&mut self, ends: [NodeId; 2], capacity: i32, cost: i32) -> ArcId {
        self.arcs.push(Arc { ends, capacity, cost });
        ArcId::from_index(self.arcs.len() - 1)
    }

    pub(crate) fn finish(self) -> Network {
        Network::new(self.supplies.values().iter().map(|&supply| (supply, 0)), &self.arcs)
    }
}
