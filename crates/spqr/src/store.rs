//! The flat arrays behind a tree or a forest.

use crate::{NodeId, NodeKind, SkeletonEdgeId};
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Table, VertexId};

/// The dart that a real edge runs along, or the twin of a virtual edge, in four bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Link(u32);

// There are 2m darts and at most 3m skeleton edges, so neither reaches the mark.
const _: () = assert!(3 * Graph::MAX_EDGES < Link::VIRTUAL as usize);

impl Link {
    const VIRTUAL: u32 = 1 << 31;

    #[inline]
    pub(crate) fn real(dart: DartId) -> Self {
        Self(dart.get())
    }

    #[inline]
    pub(crate) fn to_twin(twin: SkeletonEdgeId) -> Self {
        Self(Self::VIRTUAL | twin.get())
    }

    #[inline]
    pub(crate) fn dart(self) -> Option<DartId> {
        (self.0 < Self::VIRTUAL).then_some(DartId::new(self.0))
    }

    #[inline]
    pub(crate) fn twin(self) -> Option<SkeletonEdgeId> {
        self.0.checked_sub(Self::VIRTUAL).map(SkeletonEdgeId::new)
    }

    #[inline]
    pub(crate) fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub(crate) fn from_bits(bits: u32) -> Self {
        Self(bits)
    }
}

/// An edge of a skeleton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot {
    pub(crate) ends: [VertexId; 2],
    pub(crate) link: Link,
}

impl Slot {
    /// The same edge with its ends exchanged.
    pub(crate) fn reversed(self) -> Self {
        let link = self.link.dart().map_or(self.link, |dart| Link::real(dart.twin()));
        Self { ends: [self.ends[1], self.ends[0]], link }
    }
}

/// A node: its kind, and where its slots end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub(crate) kind: NodeKind,
    end: u32,
}

/// Nodes as they are written: each after its children, and with its edge to its parent last.
/// That edge does not know its twin yet.
pub(crate) struct Draft {
    headers: Vec<Header>,
    slots: Vec<Slot>,
    /// There are between m and 3m slots. Growing by a share of m wastes less than doubling.
    growth: usize,
}

impl Draft {
    pub(crate) fn new(edge_count: usize) -> Self {
        let growth = edge_count / 4 + 32;
        // A small graph then seldom has to grow either array.
        let spare = edge_count.min(256);
        let slots = Vec::with_capacity(edge_count + spare + 32);
        Self { headers: Vec::with_capacity(spare / 2), slots, growth }
    }

    #[inline]
    pub(crate) fn reserve(&mut self, more: usize) {
        if self.slots.capacity() - self.slots.len() < more {
            self.slots.reserve_exact(more.max(self.growth));
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, slot: Slot) {
        self.reserve(1);
        self.slots.push(slot);
    }

    #[inline]
    pub(crate) fn extend(&mut self, slots: impl ExactSizeIterator<Item = Slot>) {
        self.reserve(slots.len());
        self.slots.extend(slots);
    }

    /// Makes a node of the slots since the last node, and of one more for its parent.
    #[inline(always)]
    pub(crate) fn end_node(&mut self, kind: NodeKind, ends: [VertexId; 2]) -> SkeletonEdgeId {
        let id = SkeletonEdgeId::from_index(self.slots.len());
        self.push(Slot { ends, link: Link::to_twin(id) });
        self.headers.push(Header { kind, end: id.get() + 1 });
        id
    }

    /// Gives the last node a real edge in place of the one to a parent.
    pub(crate) fn make_root(&mut self, dart: DartId) {
        if let Some(slot) = self.slots.last_mut() {
            slot.link = Link::real(dart);
        }
    }

    /// Adds the nodes of another draft, and renumbers its edges to follow ours.
    #[cfg(feature = "threads")]
    pub(crate) fn append(&mut self, other: Self) {
        let shift = self.slots.len() as u32;
        let shifted = |twin: SkeletonEdgeId| Link::to_twin(SkeletonEdgeId::new(twin.get() + shift));
        let headers = other.headers.into_iter();
        self.headers.reserve_exact(headers.len());
        self.headers.extend(headers.map(|header| Header { end: header.end + shift, ..header }));
        let slots = other.slots.into_iter();
        self.extend(
            slots.map(|slot| Slot { link: slot.link.twin().map_or(slot.link, shifted), ..slot }),
        );
    }

    /// Pairs the twins and adds the reverse maps. O(m).
    pub(crate) fn finish(self, graph: &Graph) -> Store {
        let Self { mut headers, mut slots, .. } = self;
        headers.shrink_to_fit();
        slots.shrink_to_fit();
        // At first this marks the first slot of each node but the first. Its prefix sums are then
        // the owners.
        let mut owners = vec![NodeId::new(0); slots.len()];
        for header in &headers {
            if let Some(owner) = owners.get_mut(header.end as usize) {
                *owner = NodeId::new(1);
            }
        }
        let mut holders = Table::filled(graph.edge_count(), SkeletonEdgeId::default());
        let mut node = 0;
        for (index, owner) in owners.iter_mut().enumerate() {
            node += owner.get();
            *owner = NodeId::new(node);
            let (id, link) = (SkeletonEdgeId::from_index(index), slots[index].link);
            if let Some(dart) = link.dart() {
                holders[dart.edge()] = id;
            } else if let Some(twin) = link.twin() {
                slots[twin.index()].link = Link::to_twin(id);
            }
        }
        let (headers, slots, owners) = (headers.into(), slots.into(), owners.into());
        Store { graph: graph.clone(), headers, slots, owners, holders }
    }
}

/// The nodes of each block are contiguous, and end with its root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Store {
    pub(crate) graph: Graph,
    pub(crate) headers: Table<NodeId, Header>,
    pub(crate) slots: Table<SkeletonEdgeId, Slot>,
    pub(crate) owners: Table<SkeletonEdgeId, NodeId>,
    pub(crate) holders: Table<EdgeId, SkeletonEdgeId>,
}

impl Store {
    /// The numbers of a node's slots.
    #[inline]
    pub(crate) fn span(&self, node: NodeId) -> Range<u32> {
        let before = node.get().checked_sub(1).map(NodeId::new);
        before.map_or(0, |before| self.headers[before].end)..self.headers[node].end
    }
}
