//! A node's skeleton as a graph of its own, for algorithms that take a [`Graph`].

use crate::{Node, SkeletonEdge};
use alloc::vec;
use orthohedra_graph::toolkit::sort_by_key;
use orthohedra_graph::{EdgeId, Graph, Id, VertexId};
use smallvec::{SmallVec, smallvec};

/// The skeleton of a node as a [`Graph`] with its own *local* ids, and the maps between those ids
/// and the ids of the tree.
///
/// Local vertices are numbered in ascending order of their ids in the input. Local edges are
/// numbered in the order of [`Node::edges`], and keep the order of their endpoints.
///
/// ```
/// use orthohedra_spqr::{EdgeId, Graph, SpqrTree, VertexId};
///
/// let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// let tree = SpqrTree::new(&diamond)?;
/// // The triangle 1, 2, 3, as a graph on 0, 1, 2.
/// let skeleton = tree.real_edge(EdgeId::new(4)).node().skeleton();
/// assert_eq!(skeleton.graph().vertex_count(), 3);
/// assert_eq!(skeleton.vertex(VertexId::new(2)), VertexId::new(3));
/// assert_eq!(skeleton.local_vertex(VertexId::new(0)), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Skeleton<'a> {
    node: Node<'a>,
    graph: Graph,
    vertices: SmallVec<[VertexId; 8]>,
}

impl<'a> Node<'a> {
    /// Builds the node's skeleton as a graph. O(k) time and space for k edges.
    pub fn skeleton(self) -> Skeleton<'a> {
        // Most skeletons have a few edges, and then need no allocation for these two lists.
        let mut tails: SmallVec<[_; 16]> = smallvec![Default::default(); 2 * self.edge_count()];
        for ((pair, edge), dart) in
            tails.chunks_exact_mut(2).zip(self.edges()).zip((0u32..).step_by(2))
        {
            let [from, to] = edge.ends();
            pair.copy_from_slice(&[(from, dart), (to, dart + 1)]);
        }
        sort_by_key(&mut tails, |(vertex, _)| vertex.get());
        let mut ends = vec![[VertexId::default(); 2]; self.edge_count()];
        let mut vertices = SmallVec::new();
        let (mut last, mut local) = (None, VertexId::default());
        for &(vertex, dart) in &tails {
            if last.replace(vertex) != Some(vertex) {
                local = VertexId::from_index(vertices.len());
                vertices.push(vertex);
            }
            ends.as_flattened_mut()[dart as usize] = local;
        }
        let graph = Graph::from_ends(vertices.len(), ends).expect("no larger than the input");
        Skeleton { node: self, graph, vertices }
    }
}

impl<'a> Skeleton<'a> {
    /// The node that this skeleton belongs to.
    pub fn node(&self) -> Node<'a> {
        self.node
    }

    /// The skeleton as a graph, which contains both the real and the virtual edges.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The vertex of the input for a local vertex. O(1).
    ///
    /// # Panics
    /// If the skeleton has no such vertex.
    pub fn vertex(&self, local: VertexId) -> VertexId {
        self.vertices[local.index()]
    }

    /// The local vertex for a vertex of the input, if the skeleton has it. O(log k).
    pub fn local_vertex(&self, vertex: VertexId) -> Option<VertexId> {
        self.vertices.binary_search(&vertex).ok().map(VertexId::from_index)
    }

    /// The skeleton edge of the tree for a local edge. O(1).
    ///
    /// # Panics
    /// If the skeleton has no such edge.
    pub fn edge(&self, local: EdgeId) -> SkeletonEdge<'a> {
        assert!(self.graph.has_edge(local), "the skeleton has no edge {local}");
        self.node.edge_at(local.get())
    }

    /// The local edge for a skeleton edge of the tree, or `None` if it belongs to another node.
    /// O(1).
    pub fn local_edge(&self, edge: SkeletonEdge<'_>) -> Option<EdgeId> {
        let first = self.node.edge_at(0).id();
        let local = EdgeId::new(edge.id().get().checked_sub(first.get())?);
        self.graph.has_edge(local).then_some(local)
    }
}
