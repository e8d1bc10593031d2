//! Constructing blocks from another source's answer, or from their serialized form.

use super::{BlockId, Blocks};
use crate::toolkit::{Maybe, sort_by_key};
use crate::{EdgeId, Graph, Lists, PartsError, Table, VertexId};
use alloc::vec::Vec;

impl Blocks {
    /// Wraps blocks from another source, so that [`check_blocks`](crate::check_blocks) can verify
    /// them. Each block is given as a list of its edges. The blocks may come in any order, and are
    /// renumbered. O(n + m) time and space.
    ///
    /// ```
    /// use orthohedra_graph::{Blocks, EdgeId, Graph, check_blocks};
    ///
    /// let path = Graph::from_edges([(0, 1), (1, 2)])?;
    /// let [first, second] = [0, 1].map(EdgeId::new);
    /// assert!(check_blocks(&path, &Blocks::from_partition(&path, [[second], [first]])?).is_ok());
    /// assert!(check_blocks(&path, &Blocks::from_partition(&path, [[first, second]])?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`PartsError::UnknownEdge`] if a listed edge is not in the graph.
    /// - [`PartsError::RepeatedEdge`] or [`PartsError::MissingEdge`] if an edge is not listed
    ///   exactly once.
    /// - [`PartsError::Malformed`] if a list is empty, or if the lists do not form a block-cut
    ///   forest because a cycle of the graph uses edges of more than one list.
    pub fn from_partition(
        graph: &Graph,
        blocks: impl IntoIterator<Item = impl IntoIterator<Item = EdgeId>>,
    ) -> Result<Self, PartsError> {
        let mut given: Lists<BlockId, EdgeId> = blocks.into_iter().collect();
        let given_block = block_of_each_edge(graph.edge_count(), &given)?;
        let adjacency = graph.adjacency();
        let (mut edges, mut vertices) = (Lists::default(), Lists::default());
        let mut is_placed = Table::filled(given.len(), false);
        let mut last_block = Table::filled(graph.vertex_count(), Maybe::none());
        let mut is_expanded = Table::filled(graph.vertex_count(), false);
        // A search of the block-cut forest, which enters each block at the vertex that it hangs from.
        let mut pending: Vec<_> = graph.vertices().rev().collect();
        while let Some(top) = pending.pop() {
            if core::mem::replace(&mut is_expanded[top], true) {
                continue;
            }
            for block in adjacency.darts(top).iter().map(|dart| given_block[dart.edge()]) {
                if core::mem::replace(&mut is_placed[block], true) {
                    continue;
                }
                sort_by_key(&mut given[block], |edge| edge.get());
                edges.push(given[block].iter().copied());
                let ends = given[block].iter().flat_map(|&edge| graph.ends(edge));
                let here = Maybe::some(block);
                let is_new =
                    |&end: &VertexId| core::mem::replace(&mut last_block[end], here) != here;
                let id = vertices.push([top].into_iter().chain(ends).filter(is_new));
                pending.extend(&vertices[id]);
            }
        }
        Self::from_lists(graph.vertex_count(), edges, vertices)
    }

    /// Validates every guarantee of the accessors that can be tested without the graph.
    pub(crate) fn from_lists(
        vertex_count: usize,
        edges: Lists<BlockId, EdgeId>,
        vertices: Lists<BlockId, VertexId>,
    ) -> Result<Self, PartsError> {
        use PartsError::*;
        if vertex_count > Graph::MAX_VERTICES {
            return Err(Malformed("the blocks have more vertices than a graph can"));
        }
        if edges.len() != vertices.len() || vertices.slices().any(<[_]>::is_empty) {
            return Err(Malformed("each block needs a list of edges and one of vertices"));
        }
        let block = block_of_each_edge(edges.items().len(), &edges)?;
        if !edges.slices().all(<[_]>::is_sorted) {
            return Err(Malformed("the edges of a block must ascend"));
        }
        let mut is_seen = Table::filled(vertex_count, false);
        let mut is_in_proper_block = Table::filled(vertex_count, false);
        let mut is_cut = Table::filled(vertex_count, false);
        for list in vertices.slices() {
            for (place, &vertex) in list.iter().enumerate() {
                let is_seen = is_seen.get_mut(vertex).ok_or(UnknownVertex(vertex))?;
                if core::mem::replace(is_seen, true) && place > 0 {
                    return Err(Malformed("the blocks must hang together as a forest"));
                }
                // A block of one vertex is a loop, which makes no cut vertex.
                if list.len() > 1 {
                    is_cut[vertex] = core::mem::replace(&mut is_in_proper_block[vertex], true);
                }
            }
        }
        Ok(Self { block, edges, vertices, is_cut })
    }

    #[cfg(feature = "serde")]
    pub(crate) fn lists(&self) -> (&Lists<BlockId, EdgeId>, &Lists<BlockId, VertexId>) {
        (&self.edges, &self.vertices)
    }
}

fn block_of_each_edge(
    edge_count: usize,
    edges: &Lists<BlockId, EdgeId>,
) -> Result<Table<EdgeId, BlockId>, PartsError> {
    let mut blocks = Table::filled(edge_count, Maybe::none());
    for (block, list) in edges {
        if list.is_empty() {
            return Err(PartsError::Malformed("a block needs an edge"));
        }
        for &edge in list {
            let slot = blocks.get_mut(edge).ok_or(PartsError::UnknownEdge(edge))?;
            if core::mem::replace(slot, Maybe::some(block)).is_some() {
                return Err(PartsError::RepeatedEdge(edge));
            }
        }
    }
    blocks.iter().map(|(edge, block)| block.get().ok_or(PartsError::MissingEdge(edge))).collect()
}

/// No constructor lets these flaws through, but a fault in [`Blocks::new`] could make them.
#[test]
fn the_checker_rejects_blocks_that_contradict_themselves() {
    use crate::{BlocksFlaw::*, check_blocks};
    let path = Graph::from_edges([(0, 1), (1, 2)]).unwrap();
    let check = |damage: &dyn Fn(&mut Blocks)| {
        let mut blocks = Blocks::new(&path);
        damage(&mut blocks);
        check_blocks(&path, &blocks)
    };
    let ([e0, e1], [v0, v1]) = ([0, 1].map(EdgeId::new), [0, 1].map(VertexId::new));
    let lists = |lists: [&[EdgeId]; 2]| lists.into_iter().map(<[_]>::to_vec).collect();
    assert_eq!(check(&|_| ()), Ok(()));
    assert_eq!(check(&|blocks| blocks.block[e0] = BlockId::new(1)), Err(Edge(e0)));
    assert_eq!(check(&|blocks| blocks.edges = lists([&[e0, e0], &[e1]])), Err(Edge(e0)));
    assert_eq!(check(&|blocks| blocks.edges = lists([&[e0], &[]])), Err(Edge(e1)));
    assert_eq!(check(&|blocks| blocks.is_cut[v0] = true), Err(CutVertex(v0)));
    assert_eq!(check(&|blocks| blocks.is_cut[v1] = false), Err(CutVertex(v1)));
}
