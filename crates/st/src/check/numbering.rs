//! Checking an st-numbering.

use crate::StNumbering;
use orthohedra_graph::{Graph, Table, VertexId};

/// Why an order is not an st-numbering of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum StNumberingFlaw {
    /// The order does not list each vertex of the graph exactly once.
    #[error("the order does not list each vertex once")]
    NotAPermutation,
    /// This vertex is not the source, and comes before all its neighbours.
    #[error("vertex {0} has no earlier neighbour")]
    NoEarlierNeighbor(VertexId),
    /// This vertex is not the sink, and comes after all its neighbours.
    #[error("vertex {0} has no later neighbour")]
    NoLaterNeighbor(VertexId),
}

/// Checks an st-numbering against the definition. O(n + m) time, O(n) space.
///
/// ```
/// use orthohedra_st::{Graph, StNumbering, StNumberingFlaw, VertexId, check_st_numbering};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let [a, b, c] = [0, 1, 2].map(VertexId::new);
/// assert_eq!(check_st_numbering(&path, &StNumbering::from_order([c, b, a])?), Ok(()));
/// let claim = StNumbering::from_order([a, c, b])?;
/// assert_eq!(check_st_numbering(&path, &claim), Err(StNumberingFlaw::NoEarlierNeighbor(c)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`StNumberingFlaw::NotAPermutation`] if the order does not list each vertex exactly once.
/// - [`StNumberingFlaw::NoEarlierNeighbor`] or [`StNumberingFlaw::NoLaterNeighbor`] for the first
///   vertex between the source and the sink that lacks such a neighbour.
pub fn check_st_numbering(graph: &Graph, numbering: &StNumbering) -> Result<(), StNumberingFlaw> {
    let (order, numbers, n) = (numbering.order(), numbering.numbers(), graph.vertex_count());
    let is_inverse = (0..).zip(order).all(|(number, &vertex)| numbers.get(vertex) == Some(&number));
    if (order.len(), numbers.len(), is_inverse) != (n, n, true) {
        return Err(StNumberingFlaw::NotAPermutation);
    }
    let (mut has_earlier, mut has_later) = (Table::filled(n, false), Table::filled(n, false));
    for &[u, v] in graph.all_ends().iter().filter(|[u, v]| u != v) {
        let [earlier, later] = if numbers[u] < numbers[v] { [u, v] } else { [v, u] };
        (has_later[earlier], has_earlier[later]) = (true, true);
    }
    order.iter().take(n - 1).skip(1).try_for_each(|&vertex| {
        match (has_earlier[vertex], has_later[vertex]) {
            (false, _) => Err(StNumberingFlaw::NoEarlierNeighbor(vertex)),
            (_, false) => Err(StNumberingFlaw::NoLaterNeighbor(vertex)),
            _ => Ok(()),
        }
    })
}
