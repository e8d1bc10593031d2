//! The blocks, and how they change when an edge joins two components or closes a cycle.

use super::allocations::{Allocations, Block, Vertex};
use super::both::Both;
use super::cores::link_in_series;
use super::sets::Sets;
use super::skeletons::Flag;
use super::trees::Trees;
use core::mem::replace;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{BlockId, Table, VertexId};
use orthohedra_spqr::NodeKind;

/// The blocks, in a union-find structure in which the size of a set is its number of members.
#[derive(Clone, Default)]
pub(super) struct Blocks {
    vertices: Table<VertexId, Vertex>,
    blocks: Sets<BlockId, Block>,
    pub(super) trees: Trees,
}

/// The part of the route of a new edge that lies in one block.
#[derive(Clone, Copy)]
pub(super) struct Passage {
    pub(super) block: BlockId,
    pub(super) ends: [VertexId; 2],
}

impl Blocks {
    pub(super) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    pub(super) fn add_vertex(&mut self) {
        let allocation = Flag::default();
        let block =
            self.blocks.add(Block { head: Maybe::none(), head_allocation: allocation, mark: 0 });
        self.vertices.push(Vertex { block, allocation });
    }

    #[inline]
    pub(super) fn mark(&mut self, block: BlockId) -> &mut u32 {
        &mut self.blocks[block].mark
    }

    /// The block that another has become part of.
    pub(super) fn find(&mut self, block: BlockId) -> BlockId {
        self.blocks.find(block)
    }

    /// The block of which a vertex is a member.
    #[inline]
    pub(super) fn block(&mut self, vertex: VertexId) -> BlockId {
        let name = &mut self.vertices[vertex].block;
        *name = self.blocks.find(*name);
        *name
    }

    #[inline]
    pub(super) fn head(&self, block: BlockId) -> Option<VertexId> {
        self.blocks[block].head.get()
    }

    /// A bridge has no SPQR tree.
    #[inline]
    pub(super) fn is_bridge(&self, block: BlockId) -> bool {
        self.blocks.size(block) == 1
    }

    #[inline]
    pub(super) fn open(&mut self, block: BlockId) -> (&mut Trees, Allocations<'_>) {
        (
            &mut self.trees,
            Allocations { block: &mut self.blocks[block], vertices: &mut self.vertices },
        )
    }

    #[inline]
    pub(super) fn admits(&mut self, passage: Passage) -> bool {
        passage.ends[0] == passage.ends[1] || self.is_bridge(passage.block) || {
            let (trees, allocations) = self.open(passage.block);
            trees.admits(passage.ends.both(|end| allocations[end]))
        }
    }

    /// Makes `vertex` the root of its component, and attaches it to `head` by a bridge.
    pub(super) fn attach_by_bridge(
        &mut self,
        vertex: VertexId,
        head: VertexId,
        mut changed: impl FnMut(BlockId),
    ) {
        let (mut lower, mut block) = (vertex, self.block(vertex));
        let mut lower_allocation = self.vertices[vertex].allocation;
        loop {
            changed(block);
            let record = &mut self.blocks[block];
            let Some(upper) = replace(&mut record.head, Maybe::some(lower)).get() else { break };
            let allocation = replace(&mut record.head_allocation, lower_allocation);
            let old = replace(&mut self.vertices[upper], Vertex { block, allocation });
            (lower, lower_allocation, block) = (upper, old.allocation, self.blocks.find(old.block));
        }
        // The dummy block of the old root becomes the bridge.
        self.blocks[block].head = Maybe::some(head);
        self.vertices[vertex].block = block;
    }

    /// Merges the blocks of the passages and the new edge into one block. They form a new S node,
    /// in which each block that is not a bridge is a virtual edge. The SPQR tree of the largest
    /// block keeps its root, which bounds the total cost of rerooting.
    pub(super) fn close_cycle(&mut self, passages: &[Passage], head: VertexId) {
        let cycle = self.trees.store.add_node(NodeKind::Series);
        let largest = passages
            .iter()
            .map(|passage| passage.block)
            .max_by_key(|&block| self.blocks.size(block));
        let ends = [passages[passages.len() - 1].ends[1], passages[0].ends[0]];
        let closing = self.trees.store.skeletons.add(ends, cycle);
        let (mut previous, mut poles) = (closing, None);
        for passage in passages {
            let skeletons = &mut self.trees.store.skeletons;
            let edge = skeletons.add(passage.ends, cycle);
            if !self.is_bridge(passage.block) {
                let (trees, mut allocations) = self.open(passage.block);
                trees.plan(passage.ends.both(|end| allocations[end]));
                let twin = trees.insert(&mut allocations);
                trees.store.skeletons[edge].ends = trees.store.skeletons[twin].ends;
                trees.store.skeletons.make_twins(edge, twin);
                if Some(passage.block) == largest {
                    trees.store.nodes[cycle].reference = Maybe::some(edge);
                    poles = Some(passage.ends.both(|end| (end, allocations[end])));
                } else {
                    trees.reroot(&mut allocations, twin);
                }
            }
            let skeletons = &mut self.trees.store.skeletons;
            let flag =
                |edge| skeletons.flag_at(edge, passage.ends[0]).expect("passages meet at a vertex");
            let [a, b] = [previous, edge].both(flag);
            link_in_series(skeletons, a, b);
            previous = edge;
        }
        let skeletons = &mut self.trees.store.skeletons;
        let last = skeletons.flag_at(previous, ends[0]).expect("the passages end there");
        link_in_series(skeletons, last, closing.flag(0));

        let top = passages.iter().find(|passage| self.head(passage.block) == Some(head));
        let head_allocation =
            self.blocks[top.expect("some block has this head").block].head_allocation;
        let merged =
            passages.iter().map(|passage| passage.block).reduce(|a, b| self.blocks.union(a, b));
        let merged = merged.expect("there are passages");
        self.blocks[merged] = Block { head: Maybe::some(head), head_allocation, mark: 0 };
        let (trees, mut allocations) = self.open(merged);
        let skeletons = &trees.store.skeletons;
        let on_cycle = skeletons.along_face(last).map(|flag| (skeletons.vertex(flag), flag));
        on_cycle
            .chain(poles.into_iter().flatten())
            .for_each(|(vertex, allocation)| allocations[vertex] = allocation);
    }
}
