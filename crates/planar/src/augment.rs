//! Adding edges inside faces until a plane graph is connected, biconnected or triangulated.

use crate::{Embedding, PlaneGraph};
use orthohedra_graph::{GraphError, NotSimple};

/// Why edges cannot be added.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AugmentError {
    /// The graph has a loop or parallel edges, where the function allows none.
    #[error(transparent)]
    NotSimple(#[from] NotSimple),
    /// The result would exceed [`Graph::MAX_EDGES`](crate::Graph::MAX_EDGES).
    #[error("no room for the added edges: {0}")]
    TooLarge(#[from] GraphError),
}

/// Makes the graph connected, by joining its components in a chain through the outer face. O(n + m)
/// time and space.
///
/// This function, [`make_biconnected`] and [`triangulate`] give the same guarantees. Existing edges
/// keep their ids and their cyclic order at each vertex, and the outer dart is unchanged. New edges
/// are numbered after the existing ones. No new edge is a loop or is parallel to another edge.
///
/// The result has new edges, so to translate it you need a new map from
/// [`IdMap::from_graph`](crate::IdMap::from_graph).
///
/// ```
/// use orthohedra_planar::{Graph, embed, make_connected};
///
/// let apart = Graph::new(5, [(0, 1), (2, 3)])?;
/// assert_eq!(make_connected(&embed(&apart)?)?.graph().edge_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`AugmentError::TooLarge`] if the result would have more than
/// [`Graph::MAX_EDGES`](crate::Graph::MAX_EDGES) (2²⁸ − 1) edges.
pub fn make_connected(embedding: &Embedding) -> Result<Embedding, AugmentError> {
    Ok(PlaneGraph::connected(embedding).into_augmented_embedding()?)
}

/// Adds edges until the graph is connected and has no cut vertex. O(n + m) time and space.
///
/// Loops are rejected, because no edge could join the inside of a loop to its outside.
///
/// The result has new edges, so to translate it you need a new map from
/// [`IdMap::from_graph`](crate::IdMap::from_graph).
///
/// ```
/// use orthohedra_planar::{Graph, embed, make_biconnected};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// assert_eq!(make_biconnected(&embed(&path)?)?.graph().edge_count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`AugmentError::NotSimple`] if the graph has a loop.
/// - [`AugmentError::TooLarge`] if the result would have more than
///   [`Graph::MAX_EDGES`](crate::Graph::MAX_EDGES) (2²⁸ − 1) edges.
#[doc(alias = "articulation point", alias = "make_biconnected_planar")]
pub fn make_biconnected(embedding: &Embedding) -> Result<Embedding, AugmentError> {
    if let Some((edge, _)) = embedding.graph().edges().find(|(_, [u, v])| u == v) {
        return Err(NotSimple::Loop(edge).into());
    }
    let mut plane = PlaneGraph::connected(embedding);
    plane.bypass_cut_vertices();
    Ok(plane.into_augmented_embedding()?)
}

/// Adds edges to a simple graph until it has 3n − 6 edges and every face is a triangle. A graph
/// with fewer than three vertices is only made connected. O(n + m) time and space.
///
/// The result has new edges, so to translate it you need a new map from
/// [`IdMap::from_graph`](crate::IdMap::from_graph).
///
/// ```
/// use orthohedra_planar::{Graph, embed, triangulate};
///
/// let path = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 4)])?;
/// assert_eq!(triangulate(&embed(&path)?)?.graph().edge_count(), 9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`AugmentError::NotSimple`] if the graph has a loop or parallel edges.
/// - [`AugmentError::TooLarge`] if the result would have more than
///   [`Graph::MAX_EDGES`](crate::Graph::MAX_EDGES) (2²⁸ − 1) edges.
#[doc(alias = "make_maximal_planar")]
pub fn triangulate(embedding: &Embedding) -> Result<Embedding, AugmentError> {
    embedding.graph().test_simple()?;
    Ok(PlaneGraph::triangulated(embedding).into_augmented_embedding()?)
}
