//! The mutable triangulations that the reduction works on: triangles that can be cut apart and
//! glued, with an adjacency table and a queue of the nodes of degree four.
//!
//! Undoing a rule restores only how triangles are glued. Corners, nodes and the table are needed
//! only to find rules.

use crate::Cover;
use alloc::vec::Vec;
use core::ops::{Index, IndexMut};
use hashbrown::HashMap;
use orthohedra_eulerian::{Axis, Complex, NodeId, TriangleId};
use orthohedra_graph::Table;

#[derive(Clone, Copy, Default)]
pub(super) struct Triangle {
    pub(super) across: [TriangleId; 3],
    pub(super) corners: [NodeId; 3],
    pub(super) apex: Option<Axis>,
    pub(super) is_white: bool,
    pub(super) is_root: bool,
    is_seen: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// One of its white triangles.
    pub(super) white: TriangleId,
    /// Zero once the node is gone.
    pub(super) degree: u32,
    pub(super) axis: Axis,
    is_queued: bool,
}

#[derive(Clone)]
pub(super) struct Mesh {
    triangles: Table<TriangleId, Triangle>,
    nodes: Table<NodeId, Node>,
    /// The white triangle on each edge of the open block's pieces. No order is ever read from it.
    edges: HashMap<EdgeKey, TriangleId>,
    candidates: Vec<NodeId>,
    postponed: Vec<NodeId>,
    /// Room for two searches, kept so that no rule and no block allocates.
    searches: [Vec<TriangleId>; 2],
}

/// The ends of an edge, the lower one first.
type EdgeKey = (NodeId, NodeId);

#[inline]
fn edge_key(one: NodeId, other: NodeId) -> EdgeKey {
    (one.min(other), one.max(other))
}

/// The colour that is neither of two different ones.
pub(super) fn third(one: Axis, other: Axis) -> Axis {
    if one.next() == other { one.previous() } else { one.next() }
}

impl Node {
    fn new(axis: Axis, degree: u32) -> Self {
        Self { white: TriangleId::default(), degree, axis, is_queued: false }
    }
}

impl Mesh {
    pub(super) fn new(blocks: &Complex) -> Self {
        let triangle = |id| Triangle {
            across: Axis::ALL.map(|axis| blocks.across(id, axis)),
            corners: Axis::ALL.map(|axis| blocks.corner(id, axis)),
            ..Triangle::default()
        };
        let node = |id| Node::new(blocks.axis(id), blocks.degree(id) as u32);
        Self {
            triangles: blocks.triangles().map(triangle).collect(),
            nodes: blocks.nodes().map(node).collect(),
            edges: HashMap::new(),
            candidates: Vec::new(),
            postponed: Vec::new(),
            searches: Default::default(),
        }
    }

    /// Paints a block and lists its edges. One block at a time keeps the table small.
    pub(super) fn open_block(&mut self, root: TriangleId) {
        self[root].is_root = true;
        self.with_piece(root, |mesh, block| {
            mesh.edges.reserve(3 * block.len() / 2);
            for &white in block.iter().filter(|triangle| triangle.shade() == root.shade()) {
                mesh[white].is_white = true;
                mesh.list_edges(white);
                for axis in Axis::ALL {
                    mesh.offer(mesh[white].corners[axis]);
                }
            }
        });
    }

    /// The apexes of the triangles that the blocks were cut from.
    pub(super) fn cover(&self, whole: &Complex) -> Cover {
        Cover::from_apexes(whole.triangles().map(|triangle| self[triangle].apex))
    }

    pub(super) fn add_node(&mut self, axis: Axis) -> NodeId {
        self.nodes.push(Node::new(axis, 0))
    }

    /// Adds a triangle, which the caller must glue on all three sides.
    pub(super) fn add_triangle(&mut self, corners: [NodeId; 3], is_white: bool) -> TriangleId {
        let triangle = self.triangles.push(Triangle { corners, is_white, ..Triangle::default() });
        corners.into_iter().for_each(|node| self[node].degree += 1);
        if is_white {
            self.list_edges(triangle);
        }
        triangle
    }

    pub(super) fn glue(&mut self, one: TriangleId, axis: Axis, other: TriangleId) {
        self[one].across[axis] = other;
        self[other].across[axis] = one;
    }

    /// The next triangle of the same shade around a corner.
    pub(super) fn turn(&self, triangle: TriangleId, corner: Axis) -> TriangleId {
        self[self[triangle].across[corner.previous()]].across[corner.next()]
    }

    /// The other triangles of the same shade around a corner.
    pub(super) fn rest_of_fan(
        &self,
        start: TriangleId,
        corner: Axis,
    ) -> impl Iterator<Item = TriangleId> + Clone {
        let mut at = start;
        core::iter::from_fn(move || {
            at = self.turn(at, corner);
            (at != start).then_some(at)
        })
    }

    /// The white triangle on the edge between two nodes, if they are adjacent.
    pub(super) fn edge(&self, one: NodeId, other: NodeId) -> Option<TriangleId> {
        self.edges.get(&edge_key(one, other)).copied()
    }

    #[inline]
    fn list_edges(&mut self, white: TriangleId) {
        let corners = self[white].corners;
        for axis in Axis::ALL {
            self.edges.insert(edge_key(corners[axis], corners[axis.next()]), white);
            self[corners[axis]].white = white;
        }
    }

    #[inline]
    pub(super) fn forget_edges(&mut self, white: TriangleId) {
        let corners = self[white].corners;
        for axis in Axis::ALL {
            self.edges.remove(&edge_key(corners[axis], corners[axis.next()]));
        }
    }

    /// Hands a corner of a triangle to another node, along with its share of the degree.
    pub(super) fn move_corner(&mut self, triangle: TriangleId, axis: Axis, to: NodeId) {
        let from = core::mem::replace(&mut self[triangle].corners[axis], to);
        self[from].degree -= 1;
        self[to].degree += 1;
        if self[triangle].is_white {
            for end in [axis.next(), axis.previous()].map(|end| self[triangle].corners[end]) {
                self.edges.remove(&edge_key(from, end));
                self.edges.insert(edge_key(to, end), triangle);
            }
        }
    }

    /// Queues a node if it has degree four and is not yet queued.
    pub(super) fn offer(&mut self, node: NodeId) {
        if self[node].degree == 4 && !core::mem::replace(&mut self[node].is_queued, true) {
            self.candidates.push(node);
        }
    }

    /// Takes a node of degree four that has not been tried in this round.
    pub(super) fn next_candidate(&mut self) -> Option<NodeId> {
        loop {
            let node = self.candidates.pop()?;
            self[node].is_queued = false;
            if self[node].degree == 4 {
                return Some(node);
            }
        }
    }

    /// Queues a node for the next round.
    pub(super) fn postpone(&mut self, node: NodeId) {
        self[node].is_queued = true;
        self.postponed.push(node);
    }

    /// Makes the postponed nodes candidates again. False if there are none.
    pub(super) fn start_round(&mut self) -> bool {
        self.candidates.append(&mut self.postponed);
        !self.candidates.is_empty()
    }

    /// Calls `then` with all triangles of the piece that holds `start`.
    pub(super) fn with_piece<T>(
        &mut self,
        start: TriangleId,
        then: impl FnOnce(&mut Self, &[TriangleId]) -> T,
    ) -> T {
        self.with_smallest_region([[start]], |mesh, _, piece| then(mesh, piece))
    }

    /// Grows a region from each set of seeds, all at one pace, until one can grow no more. Calls
    /// `then` with its place among the sets and its triangles. The time is linear in its size.
    pub(super) fn with_smallest_region<const SETS: usize, const SEEDS: usize, T>(
        &mut self,
        seeds: [[TriangleId; SEEDS]; SETS],
        then: impl FnOnce(&mut Self, usize, &[TriangleId]) -> T,
    ) -> T {
        let mut searches = core::mem::take(&mut self.searches);
        let regions = &mut searches[..SETS];
        for (region, seeds) in regions.iter_mut().zip(seeds) {
            region.clear();
            self.add_unseen(region, seeds);
        }
        let mut expanded = 0;
        let smallest = loop {
            if let Some(finished) = regions.iter().position(|region| region.len() == expanded) {
                break finished;
            }
            for region in regions.iter_mut() {
                self.add_unseen(region, self[region[expanded]].across);
            }
            expanded += 1;
        };
        regions.iter().flatten().for_each(|&triangle| self[triangle].is_seen = false);
        let result = then(self, smallest, &regions[smallest]);
        self.searches = searches;
        result
    }

    fn add_unseen<const N: usize>(&mut self, region: &mut Vec<TriangleId>, found: [TriangleId; N]) {
        for &triangle in &found {
            if !core::mem::replace(&mut self[triangle].is_seen, true) {
                region.push(triangle);
            }
        }
    }

    /// The white triangles of all pieces, ascending, by the table alone.
    #[cfg(test)]
    pub(super) fn listed_whites(&self) -> Vec<TriangleId> {
        let mut whites: Vec<_> = self.edges.values().copied().collect();
        whites.sort_unstable();
        whites.dedup();
        assert_eq!(self.edges.len(), 3 * whites.len());
        whites
    }
}

macro_rules! index_by {
    ($id:ty, $table:ident, $value:ty) => {
        impl Index<$id> for Mesh {
            type Output = $value;

            fn index(&self, id: $id) -> &$value {
                &self.$table[id]
            }
        }

        impl IndexMut<$id> for Mesh {
            fn index_mut(&mut self, id: $id) -> &mut $value {
                &mut self.$table[id]
            }
        }
    };
}

index_by!(TriangleId, triangles, Triangle);
index_by!(NodeId, nodes, Node);
