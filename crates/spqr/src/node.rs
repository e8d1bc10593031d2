//! Handles for traversing a tree: its nodes, and the edges of their skeletons.

use crate::store::Store;
use crate::{NodeId, NodeKind, SkeletonEdgeId};
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Range;
use orthohedra_graph::toolkit::sort_by_key;
use orthohedra_graph::{DartId, EdgeId, VertexId};
use smallvec::SmallVec;

/// A node of an SPQR tree, which represents one triconnected component. Its methods take O(1) time
/// unless their documentation says otherwise.
///
/// ```
/// use orthohedra_spqr::{Graph, SpqrTree};
///
/// let ladder = Graph::from_edges([(0, 1), (2, 3), (4, 5), (0, 2), (2, 4), (1, 3), (3, 5)])?;
/// let tree = SpqrTree::new(&ladder)?;
///
/// // Children come before their parent, so one pass counts the real edges in each subtree.
/// let mut below = Vec::new();
/// for node in tree.nodes() {
///     assert!(node.children().all(|child| child.parent() == Some(node)));
///     let own = node.edges().filter_map(|edge| edge.real()).count();
///     below.push(own + node.children().map(|child| below[child.id().index()]).sum::<usize>());
/// }
/// assert_eq!(below[tree.root().id().index()], 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Node<'a> {
    store: &'a Store,
    id: NodeId,
}

/// An edge of a skeleton. A *real* edge is an edge of the input. A *virtual* edge has a *twin* in
/// an adjacent node, and represents the part of the graph on that node's side of the tree. All
/// methods take O(1) time.
///
/// ```
/// use orthohedra_spqr::{EdgeId, Graph, SpqrTree};
///
/// let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// let tree = SpqrTree::new(&diamond)?;
/// let triangle = tree.real_edge(EdgeId::new(0)).node();
/// let stand_in = triangle.edges().find(|edge| edge.real().is_none()).unwrap();
/// assert_eq!(stand_in.twin().unwrap().across(), Some(triangle));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "virtual edge")]
#[derive(Clone, Copy)]
pub struct SkeletonEdge<'a> {
    store: &'a Store,
    id: SkeletonEdgeId,
}

impl Store {
    #[inline]
    pub(crate) fn node(&self, id: NodeId) -> Node<'_> {
        assert!(id.index() < self.headers.len(), "there is no node {id}");
        Node { store: self, id }
    }

    #[inline]
    pub(crate) fn edge(&self, id: SkeletonEdgeId) -> SkeletonEdge<'_> {
        assert!(id.index() < self.slots.len(), "there is no skeleton edge {id}");
        SkeletonEdge { store: self, id }
    }

    #[inline]
    pub(crate) fn nodes_in(
        &self,
        numbers: Range<u32>,
    ) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        numbers.map(|number| Node { store: self, id: NodeId::new(number) })
    }

    #[inline]
    pub(crate) fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        self.nodes_in(0..self.headers.len() as u32)
    }
}

impl<'a> Node<'a> {
    /// The id of the node.
    #[inline]
    pub fn id(self) -> NodeId {
        self.id
    }

    /// Whether it is an S, P or R node.
    #[inline]
    pub fn kind(self) -> NodeKind {
        self.store.headers[self.id].kind
    }

    /// The number of edges of its skeleton, real and virtual.
    #[inline]
    pub fn edge_count(self) -> usize {
        self.store.span(self.id).len()
    }

    /// The edges of its skeleton, whose ids are consecutive.
    ///
    /// The edges of an S node are in order around the cycle, so each starts at the vertex where the
    /// previous one ends. In every node, the last edge leads to the [`parent`](Self::parent). In a
    /// root, the last edge is real.
    #[inline]
    pub fn edges(
        self,
    ) -> impl DoubleEndedIterator<Item = SkeletonEdge<'a>> + ExactSizeIterator + Clone {
        let store = self.store;
        store.span(self.id).map(move |id| SkeletonEdge { store, id: SkeletonEdgeId::new(id) })
    }

    /// The adjacent nodes in the tree, one for each virtual edge.
    #[inline]
    pub fn neighbors(self) -> impl DoubleEndedIterator<Item = Node<'a>> + Clone {
        self.edges().filter_map(SkeletonEdge::across)
    }

    /// The vertices of its skeleton, as vertices of the input. In an S node they are in order
    /// around the cycle, and in other nodes they are in ascending order. O(k) time and space for k
    /// edges.
    pub fn vertices(
        self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        let ends = self.edges().map(SkeletonEdge::ends);
        let mut vertices: SmallVec<[VertexId; 16]> = match self.kind() {
            NodeKind::Series => ends.map(|[first, _]| first).collect(),
            NodeKind::Parallel => self.last_edge().ends().into_iter().collect(),
            NodeKind::Rigid => ends.flatten().collect(),
        };
        if self.kind() != NodeKind::Series {
            sort_by_key(&mut vertices, |vertex| vertex.get());
            vertices.dedup();
        }
        vertices.into_iter()
    }

    /// The adjacent nodes other than the [`parent`](Self::parent), in the order of its edges. O(k)
    /// for k edges. To use a different root, see [`Rooting`](crate::Rooting).
    #[inline]
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> + Clone {
        self.neighbors().filter(move |neighbor| neighbor.id < self.id)
    }

    /// The parent, which is the only adjacent node with a higher id. The root has `None`.
    #[inline]
    pub fn parent(self) -> Option<Node<'a>> {
        self.last_edge().across()
    }

    #[inline]
    pub(crate) fn edge_at(self, place: u32) -> SkeletonEdge<'a> {
        let id = SkeletonEdgeId::new(self.store.span(self.id).start + place);
        SkeletonEdge { store: self.store, id }
    }

    #[inline]
    pub(crate) fn last_edge(self) -> SkeletonEdge<'a> {
        let id = SkeletonEdgeId::new(self.store.span(self.id).end - 1);
        SkeletonEdge { store: self.store, id }
    }
}

impl<'a> SkeletonEdge<'a> {
    /// The id of the skeleton edge.
    #[inline]
    pub fn id(self) -> SkeletonEdgeId {
        self.id
    }

    /// The node whose skeleton contains this edge.
    #[inline]
    pub fn node(self) -> Node<'a> {
        Node { store: self.store, id: self.store.owners[self.id] }
    }

    /// The endpoints, as vertices of the input. The twin, or the corresponding input edge, may list
    /// them in either order.
    #[inline]
    pub fn ends(self) -> [VertexId; 2] {
        self.store.slots[self.id].ends
    }

    /// The corresponding edge of the input, or `None` for a virtual edge.
    #[inline]
    pub fn real(self) -> Option<EdgeId> {
        self.dart().map(DartId::edge)
    }

    /// The dart of the input that runs from this edge's first endpoint to its second, or `None` for
    /// a virtual edge.
    #[inline]
    pub fn dart(self) -> Option<DartId> {
        self.store.slots[self.id].link.dart()
    }

    /// The virtual edge with the same endpoints in the adjacent node, or `None` for a real edge.
    #[inline]
    pub fn twin(self) -> Option<SkeletonEdge<'a>> {
        self.store.slots[self.id].link.twin().map(|id| Self { id, ..self })
    }

    /// The adjacent node that contains the twin, or `None` for a real edge.
    #[inline]
    pub fn across(self) -> Option<Node<'a>> {
        self.twin().map(Self::node)
    }
}

macro_rules! compare_by_identity {
    ($($handle:ident),*) => {$(
        /// Two handles are equal if they have the same id and borrow the same tree. Handles into
        /// two equal copies of a tree are not equal.
        impl PartialEq for $handle<'_> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.id == other.id && core::ptr::eq(self.store, other.store)
            }
        }

        impl Eq for $handle<'_> {}

        impl Hash for $handle<'_> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.id.hash(state);
            }
        }
    )*};
}

compare_by_identity!(Node, SkeletonEdge);

impl fmt::Debug for Node<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{} ", self.kind(), self.id)?;
        formatter.debug_list().entries(self.edges()).finish()
    }
}

impl fmt::Debug for SkeletonEdge<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = self.ends();
        write!(formatter, "{from}-{to}")?;
        self.real().map_or(Ok(()), |edge| write!(formatter, " (edge {edge})"))?;
        self.across().map_or(Ok(()), |node| write!(formatter, " (to node {})", node.id))
    }
}
