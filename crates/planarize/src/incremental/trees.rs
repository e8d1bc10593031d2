//! The SPQR trees of all blocks, and the test whether a block can take an edge.
//!
//! Each tree has an arbitrary root. The *reference edge* of a node is the virtual edge whose twin
//! is in the parent, and its ends are the *poles* of the node. The nodes that contain a vertex form
//! a subtree, and the vertex is a pole in all of them except the highest. The *allocation* of the
//! vertex is one of its flags in that highest node, which Di Battista and Tamassia call its proper
//! allocation node.

use super::both::Both;
use super::climb::{Arrival, Climber, Tree};
use super::cofacial::{Item, common_face};
use super::fingers::Fingers;
use super::sets::Sets;
use super::skeletons::{Flag, NodeId, SkeletonEdgeId, Skeletons};
use alloc::vec::Vec;
use orthohedra_graph::VertexId;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_spqr::NodeKind;

#[derive(Clone)]
pub(super) struct Node {
    pub(super) kind: NodeKind,
    pub(super) reference: Maybe<SkeletonEdgeId>,
    mark: u32,
}

/// The nodes and their skeletons. Only R nodes have labels on their faces.
#[derive(Clone, Default)]
pub(super) struct Store {
    pub(super) skeletons: Skeletons,
    pub(super) nodes: Sets<NodeId, Node>,
    pub(super) fingers: Fingers,
}

/// The part of the route of a new edge that lies in one node.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) node: NodeId,
    pub(super) items: [Item; 2],
    /// In an R node, a flag of each item on the face that they share.
    pub(super) flags: [Flag; 2],
}

#[derive(Clone, Default)]
pub(super) struct Trees {
    pub(super) store: Store,
    pub(super) climber: Climber<NodeId>,
    /// The route that [`Trees::plan`] found, from the first vertex to the second.
    pub(super) route: Vec<Step>,
}

impl Store {
    pub(super) fn add_node(&mut self, kind: NodeKind) -> NodeId {
        self.nodes.add(Node { kind, reference: Maybe::none(), mark: 0 })
    }

    #[inline]
    pub(super) fn node(&mut self, edge: SkeletonEdgeId) -> NodeId {
        let name = &mut self.skeletons[edge].node;
        let node = self.nodes.find(name.get().expect("no one points to a removed edge"));
        *name = Maybe::some(node);
        node
    }

    /// The twin of a node's reference edge.
    #[inline]
    fn edge_in_parent(&self, node: NodeId) -> Option<SkeletonEdgeId> {
        self.skeletons[self.nodes[node].reference.get()?].twin.get()
    }

    #[inline]
    fn step(&mut self, node: NodeId, items: [Item; 2]) -> Option<Step> {
        let flags = match self.nodes[node].kind {
            NodeKind::Rigid => {
                let Self { skeletons, nodes, fingers } = self;
                let rigid_node =
                    |id| Some(nodes.find(id)).filter(|&id| nodes[id].kind == NodeKind::Rigid);
                common_face(skeletons, fingers, rigid_node, items)?
            }
            _ => Default::default(),
        };
        Some(Step { node, items, flags })
    }
}

impl Trees {
    /// Whether a block can take an edge between two different vertices, given by their allocations.
    pub(super) fn admits(&mut self, allocations: [Flag; 2]) -> bool {
        let (mut search, starts) = Search::new(&mut self.store, allocations);
        if self.climber.try_trace(&mut search, starts) {
            search.follow(&self.climber, &mut self.route).is_some()
        } else {
            search.can_meet(&mut self.climber, starts)
        }
    }

    /// Like [`Trees::admits`], but if the edge can be added, its route is always left in `route`.
    pub(super) fn plan(&mut self, allocations: [Flag; 2]) -> bool {
        let (mut search, starts) = Search::new(&mut self.store, allocations);
        if !self.climber.try_trace(&mut search, starts) {
            if !search.can_meet(&mut self.climber, starts) {
                return false;
            }
            self.climber.trace(&mut search, starts);
        }
        search.follow(&self.climber, &mut self.route).is_some()
    }
}

struct Search<'a> {
    store: &'a mut Store,
    allocations: [Flag; 2],
    ends: [VertexId; 2],
}

impl<'a> Search<'a> {
    #[inline]
    fn new(store: &'a mut Store, allocations: [Flag; 2]) -> (Self, [NodeId; 2]) {
        let starts = allocations.both(|allocation| store.node(allocation.edge()));
        let ends = allocations.both(|allocation| store.skeletons.vertex(allocation));
        (Self { store, allocations, ends }, starts)
    }

    #[inline]
    fn entry(&self, side: usize, arrival: Arrival<NodeId>) -> Item {
        let from_child = arrival.from.and_then(|child| self.store.edge_in_parent(child));
        from_child.map_or(Item::Vertex(self.allocations[side]), Item::Edge)
    }

    /// One end of the new edge, if it is a pole of the node.
    #[inline]
    fn pole(&self, side: usize, node: NodeId) -> Option<Item> {
        let reference = self.store.nodes[node].reference.get()?;
        self.store.skeletons.flag_at(reference, self.ends[side]).map(Item::Vertex)
    }

    #[inline]
    fn step_up(&mut self, side: usize, arrival: Arrival<NodeId>) -> Option<Step> {
        let exit = Item::Edge(self.store.nodes[arrival.node].reference.get()?);
        let mut items = [self.entry(side, arrival), exit];
        items.swap(0, side);
        self.store.step(arrival.node, items)
    }

    /// The step through the highest node of the route. An end whose climb does not arrive there
    /// must be a pole of that node.
    #[inline]
    fn step_across(&mut self, arrivals: [Option<Arrival<NodeId>>; 2]) -> Option<Step> {
        let node = arrivals[0].or(arrivals[1])?.node;
        let item = |side: usize| match arrivals[side] {
            Some(arrival) => Some(self.entry(side, arrival)),
            None => self.pole(side, node),
        };
        self.store.step(node, [item(0)?, item(1)?])
    }

    /// Turns the climber's path into a route, or returns `None` if some node blocks the edge.
    #[inline]
    fn follow(&mut self, climber: &Climber<NodeId>, route: &mut Vec<Step>) -> Option<()> {
        route.clear();
        let [mut up, mut down] = [0, 1].both(|side| climber.arrivals(side));
        let across = self.step_across([up.next_back(), down.next_back()])?;
        for arrival in up {
            route.push(self.step_up(0, arrival)?);
        }
        route.push(across);
        for arrival in down.rev() {
            route.push(self.step_up(1, arrival)?);
        }
        Some(())
    }

    fn can_meet(&mut self, climber: &mut Climber<NodeId>, starts: [NodeId; 2]) -> bool {
        let [a, b] = climber.skip(self, starts);
        let arrivals = if a.node == b.node {
            [Some(a), Some(b)]
        } else if self.has_other_end(0, a.node) {
            [Some(a), None]
        } else {
            [None, Some(b)]
        };
        self.step_across(arrivals).is_some()
    }
}

impl Tree<NodeId> for Search<'_> {
    #[inline]
    fn parent(&mut self, node: NodeId) -> Option<NodeId> {
        self.store.edge_in_parent(node).map(|edge| self.store.node(edge))
    }

    #[inline]
    fn mark(&mut self, node: NodeId) -> &mut u32 {
        &mut self.store.nodes[node].mark
    }

    #[inline]
    fn has_other_end(&self, side: usize, node: NodeId) -> bool {
        self.pole(1 - side, node).is_some()
    }

    fn can_pass(&mut self, side: usize, arrival: Arrival<NodeId>) -> bool {
        self.step_up(side, arrival).is_some()
    }
}
