//! Constructing a tree or a forest from a list of its nodes, given in any order.

mod arrange;
mod edge;

pub use edge::EdgePart;

use crate::{NodeId, NodeKind, SpqrFlaw, SpqrForest, SpqrTree};
use crate::{check_spqr_forest, check_spqr_tree};
use arrange::Given;
use orthohedra_graph::{Blocks, Graph, Table};

impl SpqrTree {
    /// Constructs the tree with these nodes, and verifies with [`check_spqr_tree`] that it is the
    /// SPQR tree of the graph. Use it to check a saved answer or another library's. O(n + k log k)
    /// time for k skeleton edges.
    ///
    /// Nodes and their edges may come in any order. They are rearranged into the order that
    /// [`nodes`](Self::nodes) and [`Node::edges`](crate::Node::edges) guarantee. If they are
    /// already in that order, they keep their ids. The input must have no Q nodes, so give the edge
    /// of each Q node as a real edge of the adjacent skeleton.
    ///
    /// ```
    /// use orthohedra_spqr::{EdgeId, EdgePart, Graph, NodeKind, SpqrTree, VertexId};
    ///
    /// // A triangle whose edge 0-1 is doubled.
    /// let graph = Graph::from_edges([(0, 1), (0, 1), (1, 2), (2, 0)])?;
    /// let real = |edge| EdgePart::from(EdgeId::new(edge));
    /// let shared = EdgePart::Virtual { ends: [0, 1].map(VertexId::new), pair: 0 };
    /// let bond = (NodeKind::Parallel, [real(0), real(1), shared]);
    /// let cycle = (NodeKind::Series, [shared, real(2), real(3)]);
    /// assert_eq!(SpqrTree::from_parts(&graph, [bond, cycle])?.node_count(), 2);
    ///
    /// let flaw = SpqrTree::from_parts(&graph, [bond, (NodeKind::Rigid, cycle.1)]).unwrap_err();
    /// assert_eq!(flaw.to_string(), "the skeleton of R node 1 is not 3-connected");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first [`SpqrFlaw`] found. The ids in it number the nodes and skeleton edges in the order
    /// in which you gave them.
    pub fn from_parts(
        graph: &Graph,
        nodes: impl IntoIterator<Item = (NodeKind, impl IntoIterator<Item = impl Into<EdgePart>>)>,
    ) -> Result<Self, SpqrFlaw> {
        let (store, given_ids) = Given::new(graph, nodes)?.arrange()?;
        let tree = Self { store };
        check_spqr_tree(graph, &tree).map_err(|flaw| as_given(flaw, &given_ids))?;
        Ok(tree)
    }
}

impl SpqrForest {
    /// Like [`SpqrTree::from_parts`], but takes the nodes of all blocks, and verifies them with
    /// [`check_spqr_forest`].
    ///
    /// ```
    /// use orthohedra_spqr::{Graph, SpqrForest};
    ///
    /// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 0), (2, 3), (3, 3)])?;
    /// let forest = SpqrForest::new(&graph);
    /// let parts = forest.nodes().map(|node| (node.kind(), node.edges()));
    /// assert_eq!(SpqrForest::from_parts(&graph, parts)?, forest);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first [`SpqrFlaw`] found. The ids in it number the nodes and skeleton edges in the order
    /// in which you gave them.
    pub fn from_parts(
        graph: &Graph,
        nodes: impl IntoIterator<Item = (NodeKind, impl IntoIterator<Item = impl Into<EdgePart>>)>,
    ) -> Result<Self, SpqrFlaw> {
        let (store, given_ids) = Given::new(graph, nodes)?.arrange()?;
        let forest = Self::from_store(store, Blocks::new(graph));
        check_spqr_forest(graph, &forest).map_err(|flaw| as_given(flaw, &given_ids))?;
        Ok(forest)
    }
}

/// Names a node as the caller numbered it. Twins were checked before anything was renumbered.
fn as_given(flaw: SpqrFlaw, given_ids: &Table<NodeId, NodeId>) -> SpqrFlaw {
    match flaw {
        SpqrFlaw::NotATree(node) => SpqrFlaw::NotATree(given_ids[node]),
        SpqrFlaw::NotMerged(node) => SpqrFlaw::NotMerged(given_ids[node]),
        SpqrFlaw::Shape(node) => SpqrFlaw::Shape(given_ids[node]),
        SpqrFlaw::NotRigid(node) => SpqrFlaw::NotRigid(given_ids[node]),
        other => other,
    }
}
