//! Where each vertex is found in the SPQR tree of each of its blocks.
//!
//! Each component is rooted at a vertex. The *head* of a block is its vertex nearest to that root,
//! and its other vertices are its *members*. So each vertex is a member of exactly one block,
//! except for the root, which gets a dummy block without a head. The *allocation* of a vertex in a
//! block is one of its flags in the highest SPQR node that contains it.

use super::skeletons::Flag;
use core::ops::{Index, IndexMut};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{BlockId, Table, VertexId};

#[derive(Clone)]
pub(super) struct Vertex {
    pub(super) block: BlockId,
    /// Its allocation in the SPQR tree of that block.
    pub(super) allocation: Flag,
}

#[derive(Clone)]
pub(super) struct Block {
    pub(super) head: Maybe<VertexId>,
    pub(super) head_allocation: Flag,
    pub(super) mark: u32,
}

/// The allocations of one block's vertices in its SPQR tree.
pub(super) struct Allocations<'a> {
    pub(super) block: &'a mut Block,
    pub(super) vertices: &'a mut Table<VertexId, Vertex>,
}

impl Index<VertexId> for Allocations<'_> {
    type Output = Flag;

    #[inline]
    fn index(&self, vertex: VertexId) -> &Flag {
        let is_head = self.block.head.get() == Some(vertex);
        if is_head { &self.block.head_allocation } else { &self.vertices[vertex].allocation }
    }
}

impl IndexMut<VertexId> for Allocations<'_> {
    #[inline]
    fn index_mut(&mut self, vertex: VertexId) -> &mut Flag {
        let is_head = self.block.head.get() == Some(vertex);
        if is_head {
            &mut self.block.head_allocation
        } else {
            &mut self.vertices[vertex].allocation
        }
    }
}
