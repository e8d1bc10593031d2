//! Translating trees and their nodes into the caller's own keys.

use crate::{Node, NodeId, NodeKind, SkeletonEdge, SpqrForest, SpqrTree};
use alloc::vec::Vec;
use orthohedra_graph::{IdMap, Translate};

/// A [`Node`] in terms of your own keys. A tree or a forest translates to a `Vec` of these, indexed
/// by node id.
///
/// ```
/// use orthohedra_spqr::{IdMap, NodeKind, SpqrTree};
///
/// let ids = IdMap::from_edges([("n", "e"), ("e", "s"), ("s", "w"), ("w", "n"), ("e", "w")])?;
/// let nodes = ids.translate(SpqrTree::new(ids.graph())?);
/// let bond = nodes.iter().find(|node| node.kind == NodeKind::Parallel).unwrap();
/// assert_eq!(bond.vertices, ["e", "w"]);
/// assert!(bond.edges.iter().filter_map(|edge| edge.real).eq([4]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct KeyedNode<V, E> {
    /// The id of the node.
    pub id: NodeId,
    /// Whether it is an S, P or R node.
    pub kind: NodeKind,
    /// Its parent, or `None` at a root.
    pub parent: Option<NodeId>,
    /// The vertices of its skeleton, in the order of [`Node::vertices`].
    pub vertices: Vec<V>,
    /// The edges of its skeleton, in the order of [`Node::edges`].
    pub edges: Vec<KeyedEdge<V, E>>,
}

/// A [`SkeletonEdge`] in terms of your own keys. Exactly one of `real` and `across` is `Some`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct KeyedEdge<V, E> {
    /// The keys of its endpoints.
    pub ends: [V; 2],
    /// The key of your edge, or `None` for a virtual edge.
    pub real: Option<E>,
    /// The node that contains its twin, or `None` for a real edge.
    pub across: Option<NodeId>,
}

impl Translate for SkeletonEdge<'_> {
    type Output<V, E> = KeyedEdge<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        let (ends, real) = ids.translate((self.ends(), self.real()));
        KeyedEdge { ends, real, across: self.across().map(Node::id) }
    }
}

impl Translate for Node<'_> {
    type Output<V, E> = KeyedNode<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        KeyedNode {
            id: self.id(),
            kind: self.kind(),
            parent: self.parent().map(Node::id),
            vertices: ids.translate_all(self.vertices()),
            edges: ids.translate_all(self.edges()),
        }
    }
}

impl Translate for SpqrTree {
    type Output<V, E> = Vec<KeyedNode<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.nodes())
    }
}

impl Translate for SpqrForest {
    type Output<V, E> = Vec<KeyedNode<V, E>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate_all(self.nodes())
    }
}
