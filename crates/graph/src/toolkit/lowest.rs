//! Components from one pass over the edges, for splitting a graph before any search.

use crate::{Graph, Table, VertexId};

/// For each vertex, the lowest-numbered vertex in its component. It uses union-find with path
/// halving.
///
/// It takes O((n + m) log n) time in the worst case. It builds no adjacency lists, and needs four
/// bytes per vertex. Checkers use [`Connectivity`](super::Connectivity) instead, which shares no
/// code with this function.
///
/// ```
/// use orthohedra_graph::{Graph, VertexId, toolkit::lowest_in_component};
///
/// let graph = Graph::from_edges([(4, 3), (2, 0), (3, 1)])?;
/// assert_eq!(lowest_in_component(&graph).values(), [0, 1, 0, 1, 1].map(VertexId::new));
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
pub fn lowest_in_component(graph: &Graph) -> Table<VertexId, VertexId> {
    let mut parent = Table::from_iter(graph.vertices());
    for ends in graph.all_ends() {
        let [u, v] = ends.map(|mut vertex| {
            while parent[vertex] != vertex {
                parent[vertex] = parent[parent[vertex]];
                vertex = parent[vertex];
            }
            vertex
        });
        parent[u.max(v)] = u.min(v);
    }
    // No parent is higher than its child, so it already points at the root.
    graph.vertices().for_each(|vertex| parent[vertex] = parent[parent[vertex]]);
    parent
}
