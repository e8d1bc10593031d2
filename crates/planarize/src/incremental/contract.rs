//! How an SPQR tree changes when its block gains an edge.
//!
//! If the route has several nodes, they become one R node. The R nodes, and the cores of the S and
//! P nodes, are glued together so that the faces on the route merge into one. The new edge then
//! splits that face.

use super::allocations::Allocations;
use super::both::Both;
use super::cofacial::Item;
use super::cores::{Core, allocate_ends, insert_in_bond, link_in_parallel};
use super::skeletons::{Flag, NodeId, SkeletonEdgeId};
use super::trees::{Step, Store, Trees};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_spqr::NodeKind::{Parallel, Rigid, Series};

impl Trees {
    /// Adds an edge along the planned route, and returns it.
    pub(super) fn insert(&mut self, allocations: &mut Allocations<'_>) -> SkeletonEdgeId {
        self.route.iter().for_each(|step| self.climber.forget(step.node));
        match self.route[..] {
            [Step { node, items: [Item::Vertex(u), Item::Vertex(v)], flags }] => {
                let is_rigid = self.store.nodes[node].kind == Rigid;
                self.store.insert_within(allocations, node, if is_rigid { flags } else { [u, v] })
            }
            _ => self.store.insert_along(allocations, &self.route),
        }
    }

    /// Makes this the reference edge of its node, and all other nodes of the tree descendants.
    pub(super) fn reroot(
        &mut self,
        allocations: &mut Allocations<'_>,
        mut reference: SkeletonEdgeId,
    ) {
        loop {
            let node = self.store.node(reference);
            self.climber.forget(node);
            let slot = &mut self.store.nodes[node].reference;
            let Some(old) = core::mem::replace(slot, Maybe::some(reference)).get() else { return };
            allocate_ends(&self.store.skeletons, allocations, old, Some(reference));
            reference = self.store.skeletons[old].twin.get().expect("it is virtual");
        }
    }
}

impl Store {
    /// Adds an edge whose ends both lie in one node. If that is an R node, the flags must lie on
    /// one face.
    fn insert_within(
        &mut self,
        allocations: &mut Allocations<'_>,
        node: NodeId,
        flags: [Flag; 2],
    ) -> SkeletonEdgeId {
        let skeletons = &self.skeletons;
        let goal = skeletons.vertex(flags[1]);
        let mut neighbors = [flags[0], skeletons.corner(flags[0])].into_iter();
        let direct = neighbors.find(|flag| skeletons.vertex(flag.other_end()) == goal);
        let beside = match direct {
            Some(flag) => flag.edge(),
            None if self.nodes[node].kind == Rigid => {
                return self.skeletons.split_face(flags, node);
            }
            None => {
                let reference = self.nodes[node].reference;
                let mut core = Core { store: self, allocations, node, reference };
                let outer = core.halve_cycle(flags);
                self.nodes[node].reference = core.reference;
                outer
            }
        };
        let member = self.bond_at(beside);
        let bond = self.node(member);
        let edge = self.skeletons.add(self.skeletons[member].ends, bond);
        insert_in_bond(&mut self.skeletons, member, edge);
        edge
    }

    /// An edge of the P node whose poles are the ends of this edge. That node is created if it does
    /// not exist.
    fn bond_at(&mut self, edge: SkeletonEdgeId) -> SkeletonEdgeId {
        let (ends, twin) = (self.skeletons[edge].ends, self.skeletons[edge].twin.get());
        for candidate in [Some(edge), twin].into_iter().flatten() {
            let node = self.node(candidate);
            if self.nodes[node].kind == Parallel {
                return candidate;
            }
        }
        let (node, bond) = (self.node(edge), self.add_node(Parallel));
        let [near, far] = [(); 2].both(|()| self.skeletons.add(ends, bond));
        link_in_parallel(&mut self.skeletons, near, far);
        link_in_parallel(&mut self.skeletons, far, near);
        self.skeletons.make_twins(edge, near);
        if let Some(twin) = twin {
            self.skeletons.make_twins(twin, far);
        }
        let leads_up = self.nodes[node].reference.get() == Some(edge);
        self.nodes[bond].reference = Maybe::some(if leads_up { far } else { near });
        near
    }

    fn insert_along(
        &mut self,
        allocations: &mut Allocations<'_>,
        route: &[Step],
    ) -> SkeletonEdgeId {
        let rigid = route.iter().map(|step| step.node).find(|&node| self.nodes[node].kind == Rigid);
        let mut merged = rigid.unwrap_or_else(|| self.add_node(Rigid));
        let mut merged_reference = Maybe::none();
        let mut span: Option<[Flag; 2]> = None;
        for step in route {
            let reference = self.nodes[step.node].reference;
            let mut core = Core { store: self, allocations, node: merged, reference };
            let [entry, exit] = match core.store.nodes[step.node].kind {
                Series => core.of_cycle(step),
                Parallel => core.of_bond(step),
                Rigid => step.flags,
            };
            if core.reference.get().is_some_and(|edge| !step.items.contains(&Item::Edge(edge))) {
                merged_reference = core.reference;
            }
            if self.nodes[step.node].kind == Rigid && Some(step.node) != rigid {
                merged = self.nodes.union(merged, step.node);
            }
            if let Some([_, previous_exit]) = span {
                self.skeletons.glue(previous_exit, entry);
                for end in self.skeletons[entry.edge()].ends {
                    allocations[end] = self.skeletons.survivor(allocations[end]);
                }
            }
            span = Some([span.map_or(entry, |[start, _]| start), exit]);
        }
        self.nodes[merged].reference = merged_reference;
        self.skeletons.split_face(span.expect("a route has a node"), merged)
    }
}
