//! A view of a tree as rooted at any edge of the input. The tree itself is not changed.

use crate::{Node, SkeletonEdge};
use alloc::vec;
use alloc::vec::Vec;

/// A view of an SPQR tree that is rooted at one edge of the input. Methods take O(1) time unless
/// their documentation says otherwise.
///
/// Each node has a *reference edge*. At the root, it is the chosen edge of the input. At every
/// other node, it is the virtual edge that leads to the parent.
///
/// ```
/// use orthohedra_spqr::{EdgeId, Graph, NodeKind, SpqrTree};
///
/// let diamond = Graph::from_edges([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// let tree = SpqrTree::new(&diamond)?;
/// let rooting = tree.rooted_at(EdgeId::new(2)).unwrap();
/// assert_eq!(rooting.root().kind(), NodeKind::Parallel);
/// assert_eq!(rooting.children(rooting.root()).count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "reference edge")]
#[derive(Clone, Debug)]
pub struct Rooting<'a> {
    /// The reference edges in preorder.
    top_down: Vec<SkeletonEdge<'a>>,
    /// The place of each node in `top_down`. The ids of a tree are consecutive from `first_id`.
    places: Vec<u32>,
    first_id: usize,
}

impl<'a> Rooting<'a> {
    pub(crate) fn new(edge: SkeletonEdge<'a>) -> Self {
        let (mut top_down, mut pending) = (Vec::new(), vec![edge]);
        while let Some(reference) = pending.pop() {
            top_down.push(reference);
            pending.extend(references_below(reference).rev());
        }
        let ids = top_down.iter().map(|edge| edge.node().id().index());
        let first_id = ids.clone().min().unwrap_or_default();
        let mut places = vec![0; top_down.len()];
        ids.zip(0..).for_each(|(id, place)| places[id - first_id] = place);
        Self { top_down, places, first_id }
    }

    /// The root, which is the node that contains the chosen edge.
    pub fn root(&self) -> Node<'a> {
        self.top_down[0].node()
    }

    /// The nodes in preorder. In reverse, each node comes after its children.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'a>> + ExactSizeIterator + Clone {
        self.top_down.iter().map(|edge| edge.node())
    }

    /// The reference edge of a node, or `None` if the node is in another tree of the forest.
    pub fn reference_edge(&self, node: Node<'_>) -> Option<SkeletonEdge<'a>> {
        let place = self.places.get(node.id().index().checked_sub(self.first_id)?)?;
        Some(self.top_down[*place as usize])
    }

    /// The parent of a node in this rooting. It is `None` for the root, and for a node of another
    /// tree.
    pub fn parent(&self, node: Node<'_>) -> Option<Node<'a>> {
        self.reference_edge(node)?.across()
    }

    /// The children of a node in this rooting. O(k) for a node with k edges.
    pub fn children(&self, node: Node<'_>) -> impl Iterator<Item = Node<'a>> + Clone + use<'a> {
        self.reference_edge(node).into_iter().flat_map(references_below).map(SkeletonEdge::node)
    }
}

fn references_below(
    reference: SkeletonEdge<'_>,
) -> impl DoubleEndedIterator<Item = SkeletonEdge<'_>> + Clone {
    let others = reference.node().edges().filter(move |edge| edge.id() != reference.id());
    others.filter_map(SkeletonEdge::twin)
}
