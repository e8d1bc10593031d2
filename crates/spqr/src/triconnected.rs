//! The triconnectivity test, which looks for a separation pair in the SPQR tree.

use crate::palm::PalmTree;
use crate::{NotBiconnected, NotTriconnected, SpqrTree};
use orthohedra_graph::{Graph, SearchForest};

/// Tests whether a graph is triconnected: it has at least four vertices, and it stays connected
/// when any two of them are removed. Loops and parallel edges are ignored. O(n + m) time and space.
///
/// ```
/// use orthohedra_spqr::{Graph, NotTriconnected, VertexId, test_triconnected};
///
/// let diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)];
/// let pair = NotTriconnected::SeparationPair([1, 2].map(VertexId::new));
/// assert_eq!(test_triconnected(&Graph::from_edges(diamond)?), Err(pair));
/// assert_eq!(test_triconnected(&Graph::from_edges(diamond.into_iter().chain([(0, 3)]))?), Ok(()));
/// # Ok::<(), orthohedra_spqr::GraphError>(())
/// ```
///
/// # Errors
/// [`NotTriconnected::TooFewVertices`] if the graph has fewer than four vertices. Any other variant
/// of [`NotTriconnected`] gives a smallest separator.
#[doc(alias = "is_triconnected", alias = "3-connected")]
pub fn test_triconnected(graph: &Graph) -> Result<(), NotTriconnected> {
    if graph.vertex_count() < 4 {
        return Err(NotTriconnected::TooFewVertices);
    }
    let palm = PalmTree::new(graph, &SearchForest::new(graph));
    let stem = palm.only_stem().map_err(|obstacle| match obstacle {
        NotBiconnected::Disconnected(apart) => NotTriconnected::Disconnected(apart),
        NotBiconnected::CutVertex(vertex) => NotTriconnected::CutVertex(vertex),
        _ => NotTriconnected::TooFewVertices,
    })?;
    let pair = SpqrTree::of_block(graph, palm, stem).separation_pairs().next();
    pair.map_or(Ok(()), |pair| Err(NotTriconnected::SeparationPair(pair)))
}
