//! SPQR trees for any graph: one for each block.

use crate::palm::PalmTree;
use crate::path_search::{FirstFronds, split_blocks};
use crate::store::{Draft, Store};
use crate::{Node, NodeId, NodeKind, Rooting, SkeletonEdge, SkeletonEdgeId};
use core::ops::Range;
use orthohedra_graph::toolkit::Scratch;
use orthohedra_graph::{BlockId, Blocks, EdgeId, Graph, Table, Workspace};

/// The SPQR trees of all blocks of a graph. Node ids and skeleton edge ids are unique across the
/// whole forest.
///
/// A bridge is a P node with one edge, a loop is an S node with one edge, and an isolated vertex
/// lies in no node. [`blocks`](Self::blocks) tells how the trees meet at cut vertices. Methods take
/// O(1) time unless their documentation says otherwise.
///
/// ```
/// use orthohedra_spqr::{Graph, SpqrForest};
///
/// // A triangle, a bridge, and K4.
/// let k4 = [(3, 4), (3, 5), (3, 6), (4, 5), (4, 6), (5, 6)];
/// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 0), (2, 3)].into_iter().chain(k4))?;
/// let forest = SpqrForest::new(&graph);
/// let kinds = |block| forest.block_nodes(block).map(|node| node.kind().name());
/// assert!(forest.blocks().ids().flat_map(kinds).eq(["S", "P", "R"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpqrForest {
    pub(crate) store: Store,
    blocks: Blocks,
    pub(crate) trees: Table<BlockId, Range<u32>>,
}

impl SpqrForest {
    /// Builds the SPQR tree of every block. O(n + m) time and space, with no allocation per block.
    pub fn new(graph: &Graph) -> Self {
        Self::with_scratch(graph, &mut Scratch::default())
    }

    /// Like [`new`](Self::new), but keeps the arrays of its depth-first search in a [`Workspace`].
    /// The later phases allocate their arrays as usual.
    ///
    /// ```
    /// use orthohedra_spqr::{Graph, SpqrForest, Workspace};
    ///
    /// let mut workspace = Workspace::new();
    /// for n in 3..7 {
    ///     let cycle = Graph::from_edges((0..n).map(|v| (v, (v + 1) % n)))?;
    ///     assert_eq!(SpqrForest::new_in(&cycle, &mut workspace), SpqrForest::new(&cycle));
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new_in(graph: &Graph, workspace: &mut Workspace) -> Self {
        Self::with_scratch(graph, workspace.as_mut())
    }

    fn with_scratch(graph: &Graph, scratch: &mut Scratch) -> Self {
        let search = scratch.search(graph);
        scratch.release_words();
        let palm = PalmTree::new(graph, &search);
        let blocks = match palm.only_stem() {
            Ok(_) if palm.loops.is_empty() => Blocks::of_biconnected(graph, &search),
            _ => Blocks::from_search(graph, &search),
        };
        scratch.release_forest(search);
        let draft = split_blocks(&palm, &FirstFronds::new(&palm), &palm.stems, graph.edge_count());
        Self::from_draft(graph, palm, draft, blocks)
    }

    /// Adds the loops to the trees of all other blocks.
    pub(crate) fn from_draft(
        graph: &Graph,
        palm: PalmTree,
        mut draft: Draft,
        blocks: Blocks,
    ) -> Self {
        for &dart in palm.loops.iter().rev() {
            draft.end_node(NodeKind::Series, [graph.tail(dart); 2]);
            draft.make_root(dart);
        }
        drop(palm);
        let store = draft.finish(graph);
        if blocks.count() == 1 {
            return Self { trees: Table::filled(1, 0..store.headers.len() as u32), store, blocks };
        }
        Self::from_store(store, blocks)
    }

    /// Files each tree under the block of the real edge that ends its root.
    pub(crate) fn from_store(store: Store, blocks: Blocks) -> Self {
        let mut trees = Table::filled(blocks.count(), 0..0);
        let mut start = 0;
        for node in store.nodes() {
            if let Some(stem) = node.last_edge().real() {
                let end = node.id().get() + 1;
                trees[blocks.block(stem)] = core::mem::replace(&mut start, end)..end;
            }
        }
        Self { store, blocks, trees }
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.store.graph
    }

    /// The blocks and cut vertices of the graph.
    pub fn blocks(&self) -> &Blocks {
        &self.blocks
    }

    /// Whether the graph has at least two vertices, and one block contains all of them. Loops are
    /// ignored. The time is linear in the number of blocks.
    pub fn is_biconnected(&self) -> bool {
        let mut sizes = self.blocks.ids().map(|block| self.blocks.vertices(block).len());
        sizes.any(|size| size >= 2 && size == self.graph().vertex_count())
    }

    /// Whether the graph is triconnected, as [`test_triconnected`](crate::test_triconnected)
    /// defines it. The time is linear in the number of nodes.
    pub fn is_triconnected(&self) -> bool {
        // Only bundles of parallel edges, and loops, may come with the one R node.
        let is_minor = |node: &Node| node.kind() == NodeKind::Parallel || node.edge_count() == 1;
        let major = self.nodes().filter(|node| !is_minor(node));
        major.map(Node::kind).eq([NodeKind::Rigid]) && self.is_biconnected()
    }

    /// The number of nodes in all trees.
    pub fn node_count(&self) -> usize {
        self.store.headers.len()
    }

    /// The nodes in ascending order of id. The trees follow each other, and each node comes before
    /// its [parent](Node::parent).
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        self.store.nodes()
    }

    /// The nodes of one block's tree. The last is its root.
    ///
    /// # Panics
    /// If the graph has no such block.
    pub fn block_nodes(
        &self,
        block: BlockId,
    ) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        self.store.nodes_in(self.trees[block].clone())
    }

    /// The node with this id.
    ///
    /// # Panics
    /// If the forest has no such node.
    #[inline]
    pub fn node(&self, id: NodeId) -> Node<'_> {
        self.store.node(id)
    }

    /// The total number of edges in all skeletons: m real edges, plus two virtual edges for each
    /// edge of a tree.
    pub fn skeleton_edge_count(&self) -> usize {
        self.store.slots.len()
    }

    /// The skeleton edge with this id.
    ///
    /// # Panics
    /// If the forest has no such skeleton edge.
    #[inline]
    pub fn skeleton_edge(&self, id: SkeletonEdgeId) -> SkeletonEdge<'_> {
        self.store.edge(id)
    }

    /// The real skeleton edge that corresponds to an edge of the input.
    ///
    /// # Panics
    /// If the graph has no such edge.
    #[inline]
    pub fn real_edge(&self, edge: EdgeId) -> SkeletonEdge<'_> {
        self.store.edge(self.store.holders[edge])
    }

    /// Roots the tree of one block at an edge of the input. Returns `None` if the graph has no such
    /// edge. The time and space are linear in the size of the block.
    pub fn rooted_at(&self, edge: EdgeId) -> Option<Rooting<'_>> {
        self.graph().has_edge(edge).then(|| Rooting::new(self.real_edge(edge)))
    }
}
