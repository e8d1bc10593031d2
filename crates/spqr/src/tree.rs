//! The SPQR tree of a biconnected multigraph.

use crate::palm::{PalmTree, Stem};
use crate::path_search::{FirstFronds, split_blocks};
use crate::separation::pairs_at;
use crate::store::Store;
use crate::{Node, NodeId, NotBiconnected, Rooting, SkeletonEdge, SkeletonEdgeId};
use orthohedra_graph::{EdgeId, Graph, Id, SearchForest, VertexId};

/// The triconnected components of a biconnected multigraph, and the tree that they form.
///
/// There are no Q nodes. Instead, each edge of the input is a real edge of one skeleton. No two S
/// nodes and no two P nodes are adjacent, which makes the tree unique.
///
/// Methods take O(1) time unless their documentation says otherwise. Two trees compare equal only
/// if they also number their nodes and skeleton edges in the same way.
///
#[doc = include_str!("../figures/skeletons.svg")]
///
/// The figure shows a graph and its three skeletons. Virtual edges are dashed, and each faces its
/// twin.
///
/// ```
/// use orthohedra_spqr::{Graph, NodeKind, SpqrTree};
///
/// // Two triangles on the edge 1-2: a P node that holds that edge, between two S nodes.
/// let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// let tree = SpqrTree::new(&diamond)?;
/// let bond = tree.nodes().find(|node| node.kind() == NodeKind::Parallel).unwrap();
/// assert!(bond.vertices().map(|vertex| vertex.get()).eq([1, 2]));
/// assert!(bond.neighbors().map(|node| node.kind()).eq([NodeKind::Series; 2]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(
    alias = "triconnected components",
    alias = "Hopcroft-Tarjan",
    alias = "Gutwenger-Mutzel",
    alias = "Tutte decomposition"
)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpqrTree {
    pub(crate) store: Store,
}

impl SpqrTree {
    /// Builds the SPQR tree of a biconnected graph. O(n + m) time and space.
    ///
    /// Two vertices with only one or two edges between them give a single P node.
    ///
    /// # Errors
    /// [`NotBiconnected`] if the graph is not biconnected, or has a loop. If several of its
    /// variants apply, the error is the first in the order in which they are declared.
    /// [`SpqrForest`](crate::SpqrForest) accepts any graph.
    pub fn new(graph: &Graph) -> Result<Self, NotBiconnected> {
        let palm = PalmTree::new(graph, &SearchForest::new(graph));
        let stem = palm.only_stem()?;
        if let Some(dart) = palm.loops.iter().min() {
            return Err(NotBiconnected::Loop(dart.edge()));
        }
        Ok(Self::of_block(graph, palm, stem))
    }

    /// The tree of one block. It is an SPQR tree of the graph only if that has no other.
    pub(crate) fn of_block(graph: &Graph, palm: PalmTree, stem: Stem) -> Self {
        let draft = split_blocks(&palm, &FirstFronds::new(&palm), &[stem], graph.edge_count());
        drop(palm);
        Self { store: draft.finish(graph) }
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.store.graph
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.store.headers.len()
    }

    /// The nodes in ascending order of id. Each node comes before its [parent](Node::parent).
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        self.store.nodes()
    }

    /// The node with this id.
    ///
    /// # Panics
    /// If the tree has no such node.
    #[inline]
    pub fn node(&self, id: NodeId) -> Node<'_> {
        self.store.node(id)
    }

    /// The root, which is the last node.
    pub fn root(&self) -> Node<'_> {
        self.node(NodeId::from_index(self.node_count() - 1))
    }

    /// The total number of edges in all skeletons: m real edges, plus two virtual edges for each
    /// edge of the tree.
    pub fn skeleton_edge_count(&self) -> usize {
        self.store.slots.len()
    }

    /// The skeleton edge with this id.
    ///
    /// # Panics
    /// If the tree has no such skeleton edge.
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

    /// Roots the tree at an edge of the input. Returns `None` if the graph has no such edge. O(m)
    /// time and space.
    pub fn rooted_at(&self, edge: EdgeId) -> Option<Rooting<'_>> {
        self.graph().has_edge(edge).then(|| Rooting::new(self.real_edge(edge)))
    }

    /// Lists every pair of vertices whose removal disconnects the graph. Each pair appears once,
    /// with the lower id first.
    ///
    /// An S node with k edges has k(k − 3)/2 such pairs, so they are produced lazily. The first p
    /// pairs take O(m + p) time, and the iterator takes O(1) space.
    ///
    /// ```
    /// use orthohedra_spqr::{IdMap, SpqrTree};
    ///
    /// let ids = IdMap::from_edges([("n", "e"), ("e", "s"), ("s", "w"), ("w", "n"), ("e", "w")])?;
    /// let tree = SpqrTree::new(ids.graph())?;
    /// assert_eq!(ids.translate_all(tree.separation_pairs()), [["e", "w"]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "2-vertex cut", alias = "split pair")]
    pub fn separation_pairs(&self) -> impl Iterator<Item = [VertexId; 2]> + Clone {
        self.nodes().flat_map(pairs_at)
    }
}
