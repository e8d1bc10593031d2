//! Cycles and bonds: the skeletons of S and P nodes.
//!
//! When a new edge runs through such a node, the parts that it does not enter are split off as
//! nodes of the same kind. That leaves a *core* of three or four edges, which becomes part of an R
//! node.

use super::allocations::Allocations;
use super::both::Both;
use super::cofacial::Item;
use super::skeletons::{Flag, NodeId, SkeletonEdgeId, Skeletons};
use super::trees::{Step, Store};
use orthohedra_graph::VertexId;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_spqr::NodeKind::Series;

/// A node from which pieces are being split off.
pub(super) struct Core<'a, 'h> {
    pub(super) store: &'a mut Store,
    pub(super) allocations: &'a mut Allocations<'h>,
    /// The node that the edges of the core belong to in the end.
    pub(super) node: NodeId,
    pub(super) reference: Maybe<SkeletonEdgeId>,
}

/// A path on the cycle of an S node: its first and last flag, and the number of its edges.
#[derive(Clone, Copy)]
struct Arc {
    ends: [Flag; 2],
    length: usize,
}

impl Core<'_, '_> {
    /// Splits a cycle at two vertices that are not adjacent. Returns the new edge of the core.
    pub(super) fn halve_cycle(&mut self, vertices: [Flag; 2]) -> SkeletonEdgeId {
        let [shorter, _] = self.arcs(vertices.map(Item::Vertex));
        self.shrink(shorter, None).edge()
    }

    /// Shrinks each of the two arcs between the items to one edge. Returns their flags on one face.
    pub(super) fn of_cycle(&mut self, step: &Step) -> [Flag; 2] {
        let [shorter, longer] = self.arcs(step.items);
        for item in step.items {
            if let Item::Edge(edge) = item {
                self.adopt(edge);
            }
        }
        if shorter.length > 0 {
            self.shrink(shorter, None);
        }
        let kept = self.shrink(longer, Some(step.node));
        let skeletons = &mut self.store.skeletons;
        skeletons.label_face(kept);
        skeletons.label_face(kept.other_side());
        [kept, kept.other_end()].both(|flag| skeletons.corner(flag))
    }

    /// Shrinks all edges but the two items to one. Returns their flags on the face between them.
    pub(super) fn of_bond(&mut self, step: &Step) -> [Flag; 2] {
        let [Item::Edge(entry), Item::Edge(exit)] = step.items else {
            unreachable!("a route ends at the first node that holds its end, which is no P node")
        };
        let skeletons = &mut self.store.skeletons;
        remove_from_bond(skeletons, entry);
        let mut rest = remove_from_bond(skeletons, exit);
        self.adopt(entry);
        self.adopt(exit);
        if self.store.skeletons.corner(rest.flag(0)).edge() == rest {
            self.adopt(rest);
        } else {
            let [outer, inner] = self.add_twins(self.store.skeletons[rest].ends, step.node);
            insert_in_bond(&mut self.store.skeletons, rest, inner);
            rest = outer;
        }
        let skeletons = &mut self.store.skeletons;
        for (a, b) in [(entry, exit), (exit, rest), (rest, entry)] {
            link_in_parallel(skeletons, a, b);
            skeletons.label_face(b.flag(0));
        }
        [entry.flag(0).other_side(), exit.flag(0)]
    }

    /// The two arcs from the first item to the second, found in time linear in the shorter one. The
    /// shorter arc comes first. The length of the longer arc is reported as 2 if it is 2 or more.
    fn arcs(&self, items: [Item; 2]) -> [Arc; 2] {
        let skeletons = &self.store.skeletons;
        let [mut starts, mut goals] = items.both(|item| match item {
            Item::Vertex(flag) => [flag.first_side(), skeletons.corner(flag.first_side())],
            Item::Edge(edge) => [0, 1].both(|end| skeletons.corner(edge.flag(end))),
        });
        let mut walkers = starts.both(|start| skeletons.corner(start));
        let mut steps = 0;
        while !goals.contains(&walkers[0]) {
            walkers = [walkers[1], skeletons.corner(walkers[0]).other_end()];
            starts.reverse();
            steps += 1;
        }
        if goals[0] != walkers[0] {
            goals.reverse();
        }
        let longer = if starts[1].edge() == goals[1].edge() { 1 } else { 2 };
        [(0, steps / 2), (1, longer)]
            .both(|(i, length)| Arc { ends: [starts[i], goals[i]], length })
    }

    /// Replaces an arc by a single edge, and returns the first flag of that edge. `label` is the
    /// node to which the arc's edges already refer, if they may keep referring to it.
    fn shrink(&mut self, arc: Arc, label: Option<NodeId>) -> Flag {
        if arc.length == 1 {
            self.adopt(arc.ends[0].edge());
            return arc.ends[0];
        }
        let piece = label.unwrap_or_else(|| self.relabel(arc));
        self.split_off_arc(arc, piece)
    }

    /// Moves the edges of an arc to a new S node.
    fn relabel(&mut self, arc: Arc) -> NodeId {
        let piece = self.store.add_node(Series);
        let mut flag = arc.ends[0];
        for _ in 0..arc.length {
            self.store.skeletons[flag.edge()].node = Maybe::some(piece);
            flag = self.store.skeletons.next_on_face(flag);
        }
        piece
    }

    /// Closes an arc to a cycle, and returns the first flag of the edge that takes its place.
    fn split_off_arc(&mut self, arc: Arc, piece: NodeId) -> Flag {
        let ends = arc.ends.both(|flag| self.store.skeletons.vertex(flag));
        let [outer, inner] = self.add_twins(ends, piece);
        let skeletons = &mut self.store.skeletons;
        for (end, flag) in arc.ends.into_iter().enumerate() {
            link_in_series(skeletons, skeletons.corner(flag), outer.flag(end));
            link_in_series(skeletons, flag, inner.flag(end));
        }
        outer.flag(0)
    }

    /// Adds a virtual edge to the core, and its twin to the piece. Whichever of the two nodes has
    /// the old reference edge becomes the parent of the other.
    fn add_twins(&mut self, ends: [VertexId; 2], piece: NodeId) -> [SkeletonEdgeId; 2] {
        let Store { skeletons, nodes, .. } = &mut *self.store;
        let [outer, inner] = [self.node, piece].both(|node| skeletons.add(ends, node));
        skeletons.make_twins(outer, inner);
        let old = self.reference.get();
        if old.is_some_and(|edge| skeletons[edge].node.get() == Some(piece)) {
            nodes[piece].reference = core::mem::replace(&mut self.reference, Maybe::some(outer));
            allocate_ends(skeletons, self.allocations, inner, old);
        } else {
            nodes[piece].reference = Maybe::some(inner);
            allocate_ends(skeletons, self.allocations, outer, old);
        }
        [outer, inner]
    }

    fn adopt(&mut self, edge: SkeletonEdgeId) {
        self.store.skeletons[edge].node = Maybe::some(self.node);
    }
}

/// Moves the allocations of an edge's ends to that edge, except for the ends of `reference`, which
/// are poles.
pub(super) fn allocate_ends(
    skeletons: &Skeletons,
    allocations: &mut Allocations<'_>,
    edge: SkeletonEdgeId,
    reference: Option<SkeletonEdgeId>,
) {
    for (end, vertex) in skeletons[edge].ends.into_iter().enumerate() {
        if reference.is_none_or(|reference| !skeletons[reference].ends.contains(&vertex)) {
            allocations[vertex] = edge.flag(end);
        }
    }
}

/// In a cycle, the first sides of all edges lie on one face. Both flags are on that side.
pub(super) fn link_in_series(skeletons: &mut Skeletons, a: Flag, b: Flag) {
    skeletons.link(a, b);
    skeletons.link(a.other_side(), b.other_side());
}

/// In a bond, the second side of each edge faces the first side of the next.
pub(super) fn link_in_parallel(
    skeletons: &mut Skeletons,
    edge: SkeletonEdgeId,
    next: SkeletonEdgeId,
) {
    let turn = usize::from(skeletons[edge].ends != skeletons[next].ends);
    (0..2).for_each(|end| skeletons.link(edge.flag(end).other_side(), next.flag(end ^ turn)));
}

pub(super) fn insert_in_bond(
    skeletons: &mut Skeletons,
    member: SkeletonEdgeId,
    edge: SkeletonEdgeId,
) {
    link_in_parallel(skeletons, edge, skeletons.next_at_vertex(member.flag(0)).edge());
    link_in_parallel(skeletons, member, edge);
}

/// Removes an edge from a bond, and returns one of the remaining edges.
fn remove_from_bond(skeletons: &mut Skeletons, edge: SkeletonEdgeId) -> SkeletonEdgeId {
    let previous = skeletons.corner(edge.flag(0)).edge();
    link_in_parallel(skeletons, previous, skeletons.next_at_vertex(edge.flag(0)).edge());
    previous
}
