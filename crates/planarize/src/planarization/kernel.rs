//! The *kernel* of a block: the block with each path through vertices of degree 2 replaced by a
//! single edge, which does not change its crossing number.

use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{BlockId, Blocks, DartId, EdgeId, Graph, Table, VertexId};

/// A biconnected multigraph in which each vertex has at least three edges.
pub(super) struct Kernel {
    pub(super) graph: Graph,
    /// For each edge, the first dart of its path in the input. All of the edge's crossings are put
    /// on that dart.
    pub(super) first_darts: Table<EdgeId, DartId>,
}

impl Kernel {
    /// The block must be neither a bridge nor a cycle. `local` is scratch space with an entry for
    /// each vertex.
    pub(super) fn new(
        input: &Graph,
        (blocks, block): (&Blocks, BlockId),
        local: &mut Table<VertexId, VertexId>,
    ) -> Self {
        let (vertices, edges) = (blocks.vertices(block), blocks.edges(block));
        vertices.iter().zip(0..).for_each(|(&vertex, at)| local[vertex] = VertexId::new(at));
        let ends = edges.iter().map(|&edge| input.ends(edge).map(|end| local[end])).collect();
        let graph = Graph::from_ends(vertices.len(), ends).expect("a part of a graph");
        let adjacency = graph.adjacency();
        let mut branches = Table::<VertexId, _>::default();
        let branch: Table<VertexId, Maybe<VertexId>> = graph
            .vertices()
            .map(|vertex| (adjacency.degree(vertex) > 2).then(|| branches.push(vertex)).into())
            .collect();
        let (mut ends, mut first_darts) = (Vec::new(), Table::default());
        for (start, &vertex) in branches.iter() {
            for &first in adjacency.darts(vertex) {
                let mut dart = first;
                let end = loop {
                    let head = graph.head(dart);
                    if let Some(end) = branch[head].get() {
                        break end;
                    }
                    let darts = adjacency.darts(head);
                    dart = darts[usize::from(darts[0] == dart.twin())];
                };
                if start < end {
                    let edge = edges[first.edge().index()];
                    ends.push([start, end]);
                    first_darts.push(if first.is_forward() {
                        edge.forward()
                    } else {
                        edge.backward()
                    });
                }
            }
        }
        let graph = Graph::from_ends(branches.len(), ends).expect("smaller than the block");
        Self { graph, first_darts }
    }
}
