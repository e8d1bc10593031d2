//! Rearranging nodes from any order into the layout of a [`Store`]. In that layout, children come
//! before their parents, each node's edge to its parent is last, and the edges of a cycle are in
//! order. Nodes that already have this layout are not moved.
//!
//! This module rejects only input that cannot be arranged. All other validation is left to the
//! checker.

use super::edge::EdgePart;
use crate::store::{Draft, Link, Slot, Store};
use crate::{NodeId, NodeKind, SkeletonEdgeId, SpqrFlaw};
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Graph, Id, Lists, Table};

/// The nodes in the caller's numbering, with twins paired and all ids in range.
pub(super) struct Given<'a> {
    graph: &'a Graph,
    kinds: Table<NodeId, NodeKind>,
    edges: Lists<NodeId, SkeletonEdgeId>,
    slots: Table<SkeletonEdgeId, Slot>,
    owners: Table<SkeletonEdgeId, NodeId>,
}

impl<'a> Given<'a> {
    pub(super) fn new(
        graph: &'a Graph,
        nodes: impl IntoIterator<Item = (NodeKind, impl IntoIterator<Item = impl Into<EdgePart>>)>,
    ) -> Result<Self, SpqrFlaw> {
        let (kinds, edges, slots, owners) = Default::default();
        let mut given = Self { graph, kinds, edges, slots, owners };
        let mut is_held = Table::filled(graph.edge_count(), false);
        let mut virtual_edges = Vec::new();
        for (kind, parts) in nodes {
            let node = given.kinds.push(kind);
            for part in parts {
                let id = given.owners.push(node);
                if id.index() >= 3 * Graph::MAX_EDGES {
                    return Err(SpqrFlaw::TooLarge);
                }
                given.edges.push_item(id);
                given.slots.push(match part.into() {
                    EdgePart::Real(dart) => {
                        let is_held = is_held.get_mut(dart.edge()).filter(|is_held| !**is_held);
                        *is_held.ok_or(SpqrFlaw::RealEdge(dart.edge()))? = true;
                        Slot { ends: [graph.tail(dart), graph.head(dart)], link: Link::real(dart) }
                    }
                    EdgePart::Virtual { ends, pair } => {
                        virtual_edges.push((pair, id));
                        Slot { ends, link: Link::to_twin(id) }
                    }
                });
            }
            given.edges.close();
            if given.edges[node].is_empty() {
                return Err(SpqrFlaw::Shape(node));
            }
        }
        if let Some(missing) = is_held.ids().find(|&edge| !is_held[edge]) {
            return Err(SpqrFlaw::RealEdge(missing));
        }
        given.pair_twins(virtual_edges)?;
        Ok(given)
    }

    fn pair_twins(&mut self, mut edges: Vec<(u32, SkeletonEdgeId)>) -> Result<(), SpqrFlaw> {
        edges.sort_unstable();
        for pair in edges.chunk_by(|one, other| one.0 == other.0) {
            let flaw = SpqrFlaw::Twin(pair[0].1);
            let &[(_, one), (_, other)] = pair else { return Err(flaw) };
            let [u, v] = self.slots[one].ends;
            let is_match = [[u, v], [v, u]].contains(&self.slots[other].ends);
            if !is_match || !self.graph.has_vertex(u.max(v)) {
                return Err(flaw);
            }
            self.slots[one].link = Link::to_twin(other);
            self.slots[other].link = Link::to_twin(one);
        }
        Ok(())
    }

    /// The store, and for each of its nodes the caller's id.
    pub(super) fn arrange(self) -> Result<(Store, Table<NodeId, NodeId>), SpqrFlaw> {
        let (last_edges, roots) = self.choose_roots()?;
        let mut order = self.children_first(&last_edges);
        order.sort_by_key(|&node| roots[node].get());

        let mut draft = Draft::new(self.slots.len());
        // The new id of each written node's edge to its parent.
        let mut written = Table::filled(self.kinds.len(), SkeletonEdgeId::default());
        for &node in &order {
            let last = last_edges[node];
            let others = self.edges[node].iter().filter(|&&edge| edge != last);
            let mut slots = Vec::from_iter(others.map(|&edge| self.slots[edge]));
            for slot in &mut slots {
                if let Some(twin) = slot.link.twin() {
                    slot.link = Link::to_twin(written[self.owners[twin]]);
                }
            }
            if self.kinds[node] == NodeKind::Series {
                slots = around_cycle(self.slots[last], &slots).ok_or(SpqrFlaw::Shape(node))?;
            }
            draft.extend(slots.into_iter());
            written[node] = draft.end_node(self.kinds[node], self.slots[last].ends);
            if let Some(dart) = self.slots[last].link.dart() {
                draft.make_root(dart);
            }
        }
        Ok((draft.finish(self.graph), order.into()))
    }

    /// Roots each tree at its last real edge. Gives each node that edge or the one to its parent,
    /// and its root.
    fn choose_roots(&self) -> Result<(LastEdges, Table<NodeId, Maybe<NodeId>>), SpqrFlaw> {
        let mut last_edges = Table::filled(self.kinds.len(), SkeletonEdgeId::default());
        let mut roots = Table::filled(self.kinds.len(), Maybe::none());
        let mut pending = Vec::new();
        for (start, slot) in self.slots.iter().rev() {
            let root = self.owners[start];
            if slot.link.dart().is_some() && roots[root].is_none() {
                pending.push(start);
            }
            while let Some(last) = pending.pop() {
                let node = self.owners[last];
                if roots[node].is_some() {
                    return Err(SpqrFlaw::NotATree(node));
                }
                (last_edges[node], roots[node]) = (last, Maybe::some(root));
                let others = self.edges[node].iter().filter(|&&edge| edge != last);
                pending.extend(others.filter_map(|&edge| self.slots[edge].link.twin()));
            }
        }
        match roots.ids().find(|&node| roots[node].is_none()) {
            Some(without_real_edges) => Err(SpqrFlaw::NotATree(without_real_edges)),
            None => Ok((last_edges, roots)),
        }
    }

    /// The nodes in the given order, except that each waits until its children have come.
    fn children_first(&self, last_edges: &LastEdges) -> Vec<NodeId> {
        let parent = |node| self.slots[last_edges[node]].link.twin().map(|twin| self.owners[twin]);
        // A node waits for each child, and for its own turn.
        let mut waits = Table::filled(self.kinds.len(), 1u32);
        self.kinds.ids().filter_map(parent).for_each(|parent| waits[parent] += 1);
        let mut order = Vec::with_capacity(self.kinds.len());
        for mut next in NodeId::range(self.kinds.len()).map(Some) {
            while let Some(node) = next.take() {
                waits[node] -= 1;
                if waits[node] == 0 {
                    order.push(node);
                    next = parent(node);
                }
            }
        }
        order
    }
}

type LastEdges = Table<NodeId, SkeletonEdgeId>;

/// Orders and turns the other edges of a cycle so that they lead on from `last`, if they can.
fn around_cycle(last: Slot, others: &[Slot]) -> Option<Vec<Slot>> {
    let ends =
        others.iter().enumerate().flat_map(|(place, slot)| slot.ends.map(|end| (end, place)));
    let mut ends = Vec::from_iter(ends);
    ends.sort_unstable();
    let mut is_used = vec![false; others.len()];
    let mut at = last.ends[1];
    let step = |_| {
        let here = ends[ends.partition_point(|&(end, _)| end < at)..].iter().take(2);
        let (_, place) = *here.take_while(|&&(end, _)| end == at).find(|end| !is_used[end.1])?;
        is_used[place] = true;
        let slot =
            if others[place].ends[0] == at { others[place] } else { others[place].reversed() };
        at = slot.ends[1];
        Some(slot)
    };
    others.iter().map(step).collect()
}
