//! Checking a tree against the definition. The SPQR tree of a graph is unique, so no wrong tree
//! passes.

mod rigid;
mod separator;
#[cfg(test)]
mod tests;

pub use separator::{SeparatorFlaw, check_separator};

use crate::{Node, NodeId, NodeKind, SkeletonEdge, SkeletonEdgeId, SpqrForest, SpqrTree};
use orthohedra_graph::toolkit::{Connectivity, Maybe};
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// Why the given nodes are not the SPQR tree or forest of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SpqrFlaw {
    /// The nodes belong to a graph with different vertices or edges.
    #[error("the decomposition is of another graph")]
    OtherGraph,
    /// This edge of the input does not appear exactly once as a real edge with the same endpoints.
    #[error("edge {0} is not exactly one real edge with the same ends")]
    RealEdge(EdgeId),
    /// This virtual edge and its twin do not refer to each other, or have different endpoints.
    #[error("skeleton edge {0} does not match its twin")]
    Twin(SkeletonEdgeId),
    /// The virtual edges of this node do not fit a tree, in which one leads to the parent and the
    /// others to children.
    #[error("the neighbours of node {0} do not fit a tree")]
    NotATree(NodeId),
    /// This S or P node has a parent of the same kind, so the two should be merged.
    #[error("node {0} should be merged with its parent")]
    NotMerged(NodeId),
    /// The skeleton of this node is not the cycle, bond or simple graph that its kind requires.
    #[error("the skeleton of node {0} does not have the shape of its kind")]
    Shape(NodeId),
    /// The skeleton of this R node is not 3-connected.
    #[error("the skeleton of R node {0} is not 3-connected")]
    NotRigid(NodeId),
    /// This vertex lies in two nodes of a tree, but some virtual edge on the tree path between them
    /// does not have it as an endpoint.
    #[error("the nodes that hold vertex {0} are not joined at it")]
    SharedVertex(VertexId),
    /// The trees do not correspond one-to-one to the blocks of the graph.
    #[error("the trees do not match the blocks of the graph")]
    Blocks,
    /// The skeletons have more than three times [`Graph::MAX_EDGES`] edges in total, which no valid
    /// tree has.
    #[error("the skeletons have too many edges")]
    TooLarge,
}

/// Checks that a tree is the SPQR tree of a graph. O(n + m log m) time, O(n + m) space.
///
/// Gluing the skeletons along their twin virtual edges must give the graph. Each skeleton must be
/// the cycle, bond or 3-connected graph that its kind requires, and no two adjacent nodes may be
/// mergeable.
///
/// The logarithmic factor comes only from verifying that the R skeletons are 3-connected. That step
/// uses a separate method, which shares nothing with [`SpqrTree::new`] except the depth-first
/// search and a sorting routine.
///
/// ```
/// use orthohedra_spqr::{Graph, SpqrTree, check_spqr_tree};
///
/// let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// check_spqr_tree(&diamond, &SpqrTree::new(&diamond)?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`SpqrFlaw`] found. To check another library's tree, use [`SpqrTree::from_parts`].
pub fn check_spqr_tree(graph: &Graph, tree: &SpqrTree) -> Result<(), SpqrFlaw> {
    let mut audit = Audit::new(graph, tree.graph(), |edge| tree.real_edge(edge))?;
    let vertex_count = audit.tree(tree.nodes())?;
    // A lone loop is a tree only in a forest.
    (vertex_count == graph.vertex_count() && vertex_count >= 2)
        .then_some(())
        .ok_or(SpqrFlaw::Blocks)
}

/// Checks each tree as [`check_spqr_tree`] does, and checks that the trees correspond to the blocks
/// of the graph. O(n + m log m) time, O(n + m) space.
///
/// ```
/// use orthohedra_spqr::{Graph, SpqrForest, check_spqr_forest};
///
/// let triangle_with_tail = Graph::from_edges([(0, 1), (1, 2), (2, 0), (2, 3)])?;
/// check_spqr_forest(&triangle_with_tail, &SpqrForest::new(&triangle_with_tail))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`SpqrFlaw`] found. It is [`SpqrFlaw::Blocks`] if the trees do not correspond
/// one-to-one to the blocks.
pub fn check_spqr_forest(graph: &Graph, forest: &SpqrForest) -> Result<(), SpqrFlaw> {
    let mut audit = Audit::new(graph, forest.graph(), |edge| forest.real_edge(edge))?;
    let (mut node_count, mut rank) = (0, 0);
    for block in forest.blocks().ids() {
        let nodes = forest.block_nodes(block);
        let mut edges = nodes.clone().flat_map(Node::edges).filter_map(SkeletonEdge::real);
        if !edges.all(|edge| graph.has_edge(edge) && forest.blocks().block(edge) == block) {
            return Err(SpqrFlaw::Blocks);
        }
        node_count += nodes.len();
        rank += audit.tree(nodes)? - 1;
    }
    // Each tree is biconnected, and they are the blocks iff no cycle runs through several. Then,
    // and only then, their spanning trees add up to a spanning forest of the graph.
    let is_acyclic =
        rank + Connectivity::without(graph, |_, _| false).count() == graph.vertex_count();
    (is_acyclic && node_count == forest.node_count()).then_some(()).ok_or(SpqrFlaw::Blocks)
}

struct Audit<'a> {
    graph: &'a Graph,
    is_held: Table<EdgeId, bool>,
    /// The last node that had each vertex.
    seen_in: Table<VertexId, Maybe<NodeId>>,
    /// The root of the last tree in which a node had the vertex and its parent did not.
    topped_in: Table<VertexId, Maybe<NodeId>>,
}

impl<'a> Audit<'a> {
    /// Also checks that each edge of the input has a real edge.
    fn new(
        graph: &'a Graph,
        decomposed: &Graph,
        real_edge: impl Fn(EdgeId) -> SkeletonEdge<'a>,
    ) -> Result<Self, SpqrFlaw> {
        if decomposed != graph {
            return Err(SpqrFlaw::OtherGraph);
        }
        if let Some((edge, _)) = graph.edges().find(|&(id, _)| real_edge(id).real() != Some(id)) {
            return Err(SpqrFlaw::RealEdge(edge));
        }
        let is_held = Table::filled(graph.edge_count(), false);
        let seen_in = Table::filled(graph.vertex_count(), Maybe::none());
        Ok(Self { graph, is_held, topped_in: seen_in.clone(), seen_in })
    }

    /// Checks the nodes of one tree, and counts its vertices.
    fn tree(
        &mut self,
        nodes: impl DoubleEndedIterator<Item = Node<'a>> + Clone,
    ) -> Result<usize, SpqrFlaw> {
        let (first, root) =
            nodes.clone().next().zip(nodes.clone().last()).ok_or(SpqrFlaw::Blocks)?;
        let mut vertex_count = 0;
        for node in nodes {
            node.edges().try_for_each(|edge| self.edge(edge))?;
            check_neighbors(node, first.id(), root.id())?;
            let shared = node.last_edge().twin().map(SkeletonEdge::ends);
            let mut size = 0;
            for vertex in node.edges().flat_map(SkeletonEdge::ends) {
                if !mark(&mut self.seen_in[vertex], node) {
                    continue;
                }
                size += 1;
                // The nodes that hold a vertex are joined at it iff only one of them does not
                // share it with its parent.
                if shared.is_none_or(|poles| !poles.contains(&vertex)) {
                    vertex_count += 1;
                    if !mark(&mut self.topped_in[vertex], root) {
                        return Err(SpqrFlaw::SharedVertex(vertex));
                    }
                }
            }
            check_shape(node, size, first.id() == root.id())?;
        }
        Ok(vertex_count)
    }

    fn edge(&mut self, edge: SkeletonEdge<'_>) -> Result<(), SpqrFlaw> {
        let (graph, [u, v]) = (self.graph, edge.ends());
        if let Some(dart) = edge.dart() {
            let real = dart.edge();
            let fits = graph.has_edge(real) && [graph.tail(dart), graph.head(dart)] == [u, v];
            if !fits || core::mem::replace(&mut self.is_held[real], true) {
                return Err(SpqrFlaw::RealEdge(real));
            }
        } else if let Some(twin) = edge.twin() {
            let is_mutual = twin.twin().is_some_and(|back| back.id() == edge.id());
            if !is_mutual || ![[u, v], [v, u]].contains(&twin.ends()) || !graph.has_vertex(u.max(v))
            {
                return Err(SpqrFlaw::Twin(edge.id()));
            }
        }
        Ok(())
    }
}

/// Whether the mark is new.
fn mark(place: &mut Maybe<NodeId>, node: Node<'_>) -> bool {
    core::mem::replace(place, Maybe::some(node.id())) != Maybe::some(node.id())
}

/// Every node but the root has one edge to a later node, so the nodes form a tree.
fn check_neighbors(node: Node<'_>, first: NodeId, root: NodeId) -> Result<(), SpqrFlaw> {
    let (id, parent) = (node.id(), node.parent());
    let leads_up = parent.map_or(id == root, |parent| id < parent.id() && parent.id() <= root);
    let mut children = node.edges().rev().skip(1).filter_map(SkeletonEdge::across);
    if !leads_up || !children.all(|child| (first..id).contains(&child.id())) {
        return Err(SpqrFlaw::NotATree(id));
    }
    if node.kind() != NodeKind::Rigid && parent.is_some_and(|parent| parent.kind() == node.kind()) {
        return Err(SpqrFlaw::NotMerged(id));
    }
    Ok(())
}

fn check_shape(node: Node<'_>, vertex_count: usize, is_alone: bool) -> Result<(), SpqrFlaw> {
    let (edge_count, ends) = (node.edge_count(), node.edges().map(SkeletonEdge::ends));
    let has_shape = match node.kind() {
        NodeKind::Series => {
            let mut steps = ends.clone().zip(ends.cycle().skip(1));
            let is_closed_walk = steps.all(|(edge, next)| edge[1] == next[0]);
            let is_long = edge_count >= 3 || is_alone && edge_count == 1;
            is_closed_walk && is_long && vertex_count == edge_count
        }
        NodeKind::Parallel => {
            vertex_count == 2 && (edge_count >= 3 || is_alone) && ends.clone().all(|[u, v]| u != v)
        }
        NodeKind::Rigid => {
            let skeleton = node.skeleton();
            let is_simple = skeleton.graph().test_simple().is_ok();
            if is_simple && !rigid::is_triconnected(skeleton.graph()) {
                return Err(SpqrFlaw::NotRigid(node.id()));
            }
            is_simple
        }
    };
    has_shape.then_some(()).ok_or(SpqrFlaw::Shape(node.id()))
}
