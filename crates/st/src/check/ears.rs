//! Checking an open ear decomposition.

use crate::{EarDecomposition, EarId};
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// Why the given paths are not an open ear decomposition of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum EarDecompositionFlaw {
    /// This edge is missing, is used twice, or is not in the graph.
    #[error("edge {0} does not lie once in the graph and once in an ear")]
    Edge(EdgeId),
    /// This vertex lies on no ear.
    #[error("vertex {0} lies on no ear")]
    MissingVertex(VertexId),
    /// The ear is empty, its darts do not form a path, or one of its inner vertices was already
    /// visited.
    #[error("ear {0} is not a path through new vertices")]
    NotAPath(EarId),
    /// The two endpoints of the ear are equal, or one of them lies on no earlier ear.
    #[error("ear {0} does not join two different vertices of earlier ears")]
    NotOpen(EarId),
}

/// Checks an open ear decomposition against the definition. O(n + m) time and space.
///
/// ```
/// use orthohedra_st::{EarDecomposition, EdgeId, Graph, check_ear_decomposition};
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let [a, b, c] = [0, 1, 2].map(|edge| EdgeId::new(edge).forward());
/// let check = |ears| EarDecomposition::from_ears(ears).map(|e| check_ear_decomposition(&triangle, &e));
/// assert!(check([vec![a], vec![b, c]])?.is_ok());
/// assert!(check([vec![a], vec![c, b]])?.is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`EarDecompositionFlaw`] found. The edges are checked first, then each ear in order,
/// then that every vertex lies on an ear.
pub fn check_ear_decomposition(
    graph: &Graph,
    decomposition: &EarDecomposition,
) -> Result<(), EarDecompositionFlaw> {
    use EarDecompositionFlaw::*;
    let mut is_used = Table::filled(graph.edge_count(), false);
    for edge in decomposition.ears.items().iter().map(|dart| dart.edge()) {
        if !graph.has_edge(edge) || core::mem::replace(&mut is_used[edge], true) {
            return Err(Edge(edge));
        }
    }
    if let Some(edge) = is_used.ids().find(|&edge| !is_used[edge]) {
        return Err(Edge(edge));
    }
    let mut is_old = Table::filled(graph.vertex_count(), false);
    if let Some(&first) = decomposition.ears.items().first() {
        (is_old[graph.tail(first)], is_old[graph.head(first)]) = (true, true);
    }
    for (ear, darts) in decomposition.ears.iter() {
        let (&first, &last) = darts.first().zip(darts.last()).ok_or(NotAPath(ear))?;
        let (start, end) = (graph.tail(first), graph.head(last));
        if start == end || !is_old[start] || !is_old[end] {
            return Err(NotOpen(ear));
        }
        for step in darts.windows(2) {
            let vertex = graph.head(step[0]);
            if vertex != graph.tail(step[1]) || core::mem::replace(&mut is_old[vertex], true) {
                return Err(NotAPath(ear));
            }
        }
    }
    is_old.ids().find(|&vertex| !is_old[vertex]).map_or(Ok(()), |vertex| Err(MissingVertex(vertex)))
}
#[test]
fn the_checker_rejects_each_flaw() {
    use EarDecompositionFlaw::*;
    let edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0)];
    let check = |vertex_count, ears: &[&[u32]]| {
        let ears = ears.iter().map(|ear| ear.iter().map(|&edge| EdgeId::new(edge).forward()));
        let graph = Graph::new(vertex_count, edges).unwrap();
        check_ear_decomposition(&graph, &EarDecomposition { ears: ears.collect() })
    };
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4]]), Ok(()));
    assert_eq!(check(5, &[&[0], &[1, 2], &[3, 4]]), Err(MissingVertex(VertexId::new(4))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3]]), Err(Edge(EdgeId::new(4))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4], &[2]]), Err(Edge(EdgeId::new(2))));
    assert_eq!(check(4, &[&[0], &[1, 2], &[3, 4], &[9]]), Err(Edge(EdgeId::new(9))));
    assert_eq!(check(4, &[&[0], &[3, 4], &[1, 2]]), Err(NotOpen(EarId::new(1))));
    assert_eq!(check(4, &[&[0, 1, 2], &[3, 4]]), Err(NotOpen(EarId::new(0))));
    assert_eq!(check(4, &[&[0], &[1, 4], &[2, 3]]), Err(NotAPath(EarId::new(1))));
    assert_eq!(check(4, &[&[0], &[], &[1, 2], &[3, 4]]), Err(NotAPath(EarId::new(1))));
}
