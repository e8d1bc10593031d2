//! Blocks, the maximal subgraphs without a cut vertex.

mod parts;

use crate::{EdgeId, Graph, Id, Lists, Preorder, SearchForest, Table, VertexId, define_id};
use alloc::vec::Vec;

define_id! {
    /// A block of a graph.
    pub struct BlockId;
}

/// The blocks (biconnected components) of a graph, and the block-cut forest that they form.
///
/// Every edge lies in exactly one block. Each bridge and each loop is a block of its own, and an
/// isolated vertex lies in no block. A loop does not make its vertex a cut vertex.
///
/// ```
/// use orthohedra_graph::{Blocks, EdgeId, Graph, VertexId, check_blocks};
///
/// // A triangle with a tail.
/// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 0), (2, 3)])?;
/// let blocks = Blocks::new(&graph);
/// check_blocks(&graph, &blocks)?;
/// assert_eq!(blocks.count(), 2);
/// assert!(blocks.cut_vertices().eq([VertexId::new(2)]));
/// assert!(blocks.bridges().eq([EdgeId::new(3)]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// A method that takes an id panics if the id is out of range.
#[doc(alias = "biconnected components", alias = "block-cut tree", alias = "BC-tree")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Blocks {
    block: Table<EdgeId, BlockId>,
    edges: Lists<BlockId, EdgeId>,
    vertices: Lists<BlockId, VertexId>,
    is_cut: Table<VertexId, bool>,
}

impl Blocks {
    /// Finds the blocks from the lowpoints of one depth-first search. O(n + m) time and space.
    pub fn new(graph: &Graph) -> Self {
        Self::from_search(graph, &SearchForest::new(graph))
    }

    /// Like [`new`](Self::new), but reuses a depth-first search that the caller already has.
    /// O(n + m) time and space.
    ///
    /// # Panics
    /// `forest` must be the result of [`SearchForest::new`] for this graph. With any other forest,
    /// the function may panic or return wrong blocks.
    pub fn from_search(graph: &Graph, forest: &SearchForest) -> Self {
        let low = forest.lowpoints();
        let mut block = Table::filled(graph.edge_count(), BlockId::default());
        let mut block_above =
            Table::<Preorder, _>::filled(graph.vertex_count(), BlockId::default());
        let mut is_cut = Table::filled(graph.vertex_count(), false);
        let mut members = Vec::with_capacity(graph.vertex_count());
        let mut count = 0;
        let mut open_block = |members: &mut Vec<_>, top: Preorder| {
            let id = BlockId::from_index(count);
            count += 1;
            members.push((id, forest.vertex(top)));
            id
        };
        for (at, back_edges) in forest.back_edges().iter() {
            if let (Some(parent), Some(dart)) = (forest.parent(at), forest.tree_dart(at)) {
                block_above[at] = if low[at] < parent {
                    block_above[parent]
                } else {
                    let is_first_child = at.get() == parent.get() + 1;
                    is_cut[forest.vertex(parent)] |=
                        forest.parent(parent).is_some() || !is_first_child;
                    open_block(&mut members, parent)
                };
                block[dart.edge()] = block_above[at];
                members.push((block_above[at], forest.vertex(at)));
            }
            for edge in back_edges {
                let is_loop = edge.ancestor == at;
                block[edge.dart.edge()] =
                    if is_loop { open_block(&mut members, at) } else { block_above[at] };
            }
        }
        drop((low, block_above));
        let edges = Lists::grouped(count, block.iter().map(|(edge, &block)| (block, edge)));
        let vertices = Lists::grouped(count, members.iter().copied());
        Self { block, edges, vertices, is_cut }
    }

    /// Like [`from_search`](Self::from_search), but much faster, for a graph that is known to be
    /// one block. Such a graph has an edge, is connected, and has no cut vertex and no loop. For
    /// any other graph, the result is wrong. O(n + m) time and space.
    pub fn of_biconnected(graph: &Graph, forest: &SearchForest) -> Self {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let (mut edges, mut vertices) = (Lists::with_capacity(1, m), Lists::with_capacity(1, n));
        edges.push(EdgeId::range(m));
        vertices.push(forest.vertices());
        let block = Table::filled(m, BlockId::default());
        Self { block, edges, vertices, is_cut: Table::filled(n, false) }
    }

    /// The number of blocks.
    pub fn count(&self) -> usize {
        self.edges.len()
    }

    /// The ids of the blocks. Each block comes after its parent block in the block-cut forest.
    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = BlockId> + ExactSizeIterator + Clone + use<> {
        BlockId::range(self.count())
    }

    /// The block of an edge.
    pub fn block(&self, edge: EdgeId) -> BlockId {
        self.block[edge]
    }

    /// The edges of a block, in ascending order.
    pub fn edges(&self, block: BlockId) -> &[EdgeId] {
        &self.edges[block]
    }

    /// The vertices of a block. Only the first of them can also lie in an earlier block.
    pub fn vertices(&self, block: BlockId) -> &[VertexId] {
        &self.vertices[block]
    }

    /// Whether removing the vertex would increase the number of connected components.
    #[doc(alias = "articulation point")]
    pub fn is_cut_vertex(&self, vertex: VertexId) -> bool {
        self.is_cut[vertex]
    }

    /// The cut vertices, in ascending order.
    #[doc(alias = "articulation points", alias = "articulation_points")]
    pub fn cut_vertices(&self) -> impl Iterator<Item = VertexId> {
        self.is_cut.iter().filter_map(|(vertex, &is_cut)| is_cut.then_some(vertex))
    }

    /// The edges whose removal would increase the number of connected components, in the order of
    /// their blocks.
    #[doc(alias = "cut edges", alias = "isthmus")]
    pub fn bridges(&self) -> impl Iterator<Item = EdgeId> {
        self.ids().filter_map(|block| match (self.edges(block), self.vertices(block)) {
            (&[edge], [_, _]) => Some(edge),
            _ => None,
        })
    }

    /// The number of vertices of the graph.
    pub(crate) fn vertex_count(&self) -> usize {
        self.is_cut.len()
    }

    /// The number of edges of the graph.
    pub(crate) fn edge_count(&self) -> usize {
        self.block.len()
    }
}
