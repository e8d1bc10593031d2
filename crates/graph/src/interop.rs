//! Conversion from petgraph.

use crate::{Graph, GraphError, IdMap};
use core::any::type_name;
use core::hash::Hash;
use hashbrown::HashSet;
use petgraph::visit::{
    EdgeRef, GraphProp, IntoEdgeReferences, IntoEdges, IntoNodeIdentifiers, NodeIndexable,
};
use petgraph::{Directed, Undirected, csr};

impl Graph {
    /// Copies any petgraph graph, using its node indices as vertex ids. Edge directions and weights
    /// are ignored. O(m).
    ///
    /// Each vertex keeps its node index. A node that was removed from a `StableGraph` or a
    /// `MatrixGraph`, or that a filter hides, therefore becomes an isolated vertex. **For such
    /// graphs, use [`IdMap::from_petgraph`]**, which skips the unused indices and also maps edges
    /// back.
    ///
    /// Edges are numbered in the order of `edge_references`, which for `petgraph::Graph` is the
    /// order of its edge indices. An undirected `Csr` lists each edge at both endpoints, and the
    /// copy has that edge once.
    ///
    /// ```
    /// let path = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (1, 2)]);
    /// let graph = orthohedra_graph::Graph::from_petgraph(&path)?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// [`GraphError::TooManyVertices`] if the graph's `node_bound` exceeds [`Graph::MAX_VERTICES`]
    /// (2²⁸), or [`GraphError::TooManyEdges`] if it has more than [`Graph::MAX_EDGES`] (2²⁸ − 1)
    /// edges.
    pub fn from_petgraph<G>(graph: G) -> Result<Self, GraphError>
    where
        G: IntoEdgeReferences + NodeIndexable,
    {
        let number = |node| graph.to_index(node) as u32;
        let ends = each_edge_once(graph).map(|edge| (number(edge.source()), number(edge.target())));
        Self::new(graph.node_bound(), ends)
    }
}

impl<V: Copy + Hash + Eq, E: Copy + Hash + Eq> IdMap<V, E> {
    /// Copies a petgraph graph, and keeps its node and edge ids as the keys. Edge directions and
    /// weights are ignored. O(n + m) expected time, plus the time that petgraph takes to iterate.
    ///
    /// It accepts `Graph`, `StableGraph`, `GraphMap`, `MatrixGraph`, `Csr` and `adj::List`, and
    /// filtered or reversed views of them. Removed nodes are skipped. Each arc of a directed graph
    /// becomes an edge from its source to its target, so two opposite arcs become parallel edges.
    ///
    /// In an undirected `GraphMap`, `MatrixGraph` or `Csr`, an edge has two ids, one at each
    /// endpoint. [`edge`](Self::edge) accepts both. Translating an edge returns the id that
    /// `edge_references` gives first.
    ///
    /// ```
    /// use orthohedra_graph::{Blocks, Components, IdMap};
    /// use petgraph::stable_graph::{EdgeIndex, NodeIndex, StableUnGraph};
    ///
    /// let mut original = StableUnGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 3)]);
    /// original.remove_node(NodeIndex::new(0));
    ///
    /// let ids = IdMap::from_petgraph(&original)?;
    /// assert_eq!(Components::new(ids.graph()).count(), 1);
    /// let blocks = Blocks::new(ids.graph());
    /// assert_eq!(ids.translate_all(blocks.cut_vertices()), [NodeIndex::new(2)]);
    /// assert_eq!(ids.translate_all(blocks.bridges()), [1, 2].map(EdgeIndex::new));
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// [`GraphError::TooManyVertices`] or [`GraphError::TooManyEdges`] if the graph exceeds
    /// [`Graph::MAX_VERTICES`] (2²⁸) or [`Graph::MAX_EDGES`] (2²⁸ − 1).
    pub fn from_petgraph<G>(graph: G) -> Result<Self, GraphError>
    where
        G: IntoEdges<NodeId = V, EdgeId = E> + IntoNodeIdentifiers + NodeIndexable + GraphProp,
    {
        let edges = each_edge_once(graph).map(|edge| (edge.id(), [edge.source(), edge.target()]));
        let mut ids = Self::with_edge_keys(graph.node_identifiers(), edges)?;
        if !graph.is_directed() {
            // The types with two ids for an edge have no parallel edges, so the ends tell which.
            for listed in graph.node_identifiers().flat_map(|node| graph.edges(node)) {
                if ids.edge(&listed.id()).is_none()
                    && let Some(dart) = ids.dart(&listed.source(), &listed.target())
                {
                    ids.add_second_key(listed.id(), dart.edge());
                }
            }
        }
        Ok(ids)
    }
}

/// The edge references, without the second listing of each edge of an undirected `Csr`.
fn each_edge_once<G>(graph: G) -> impl Iterator<Item = G::EdgeRef>
where
    G: IntoEdgeReferences + NodeIndexable,
{
    // Not simply the listings from lower ends: a filter may have kept only the other one.
    let mut seen = is_of_undirected_csr::<G::EdgeRef>().then(HashSet::new);
    graph.edge_references().filter(move |edge| {
        seen.as_mut().is_none_or(|seen| {
            let [u, v] = [edge.source(), edge.target()].map(|node| graph.to_index(node));
            seen.insert((u.min(v), u.max(v)))
        })
    })
}

/// Whether `R` is the edge reference of an undirected `Csr`, perhaps inside petgraph's adaptors.
///
/// Only the type can tell. Through the traits that [`Graph::from_petgraph`] asks for, such a graph
/// looks just like a directed one with arcs both ways, and to ask for more would break generic
/// callers. The names to look for come from `type_name` too, so no spelling of them is assumed.
fn is_of_undirected_csr<R>() -> bool {
    let name = type_name::<R>();
    let csr = type_name::<csr::EdgeReference<'_, (), Undirected>>().split('<').next();
    let innermost = name.split('<').find(|path| !path.starts_with("petgraph::visit::"));
    // The direction is the last parameter but the index type, so a weight cannot be taken for it.
    innermost == csr && name.rfind(type_name::<Undirected>()) > name.rfind(type_name::<Directed>())
}
