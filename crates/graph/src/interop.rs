//! Conversion from petgraph.

use crate::{Graph, GraphError};
use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeIndexable};

impl Graph {
    /// Copies any petgraph graph, without its directions and weights. O(m).
    ///
    /// A vertex keeps its node index, so a hole in a `StableGraph` becomes an isolated vertex.
    /// Edges are numbered in the order of `edge_references`, which for `petgraph::Graph` is that
    /// of its edge indices.
    ///
    /// ```
    /// let path = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (1, 2)]);
    /// let graph = orthohedra_graph::Graph::from_petgraph(&path)?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    pub fn from_petgraph<G>(graph: G) -> Result<Self, GraphError>
    where
        G: IntoEdgeReferences + NodeIndexable,
    {
        let number = |node| graph.to_index(node) as u32;
        let edges = graph.edge_references();
        Self::new(
            graph.node_bound(),
            edges.map(|edge| (number(edge.source()), number(edge.target()))),
        )
    }
}
