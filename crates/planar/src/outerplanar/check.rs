//! The checker of outerplanar embeddings.

use crate::{Embedding, EmbeddingFlaw, check_embedding};
use orthohedra_graph::{Graph, Table, VertexId};

/// Why an embedding does not show that a graph is outerplanar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OuterplanarFlaw {
    /// The embedding is not a planar embedding of the graph.
    #[error(transparent)]
    Embedding(#[from] EmbeddingFlaw),
    /// A vertex does not lie on the outer face.
    #[error("vertex {0} is not on the outer face")]
    InnerVertex(VertexId),
}

/// Checks that an embedding is planar, and that every vertex lies on its outer face. The time and
/// space are those of [`check_embedding`].
///
/// ```
/// use orthohedra_planar::{Graph, check_outerplanar, embed, embed_outerplanar};
///
/// let fan = Graph::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)])?;
/// assert!(check_outerplanar(&fan, &embed_outerplanar(&fan)?).is_ok());
/// let k4 = Graph::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (2, 3), (1, 3)])?;
/// assert!(check_outerplanar(&k4, &embed(&k4)?).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`OuterplanarFlaw::Embedding`] if [`check_embedding`] finds a flaw.
/// - [`OuterplanarFlaw::InnerVertex`] with the lowest-numbered vertex that is not on the outer
///   face.
pub fn check_outerplanar(graph: &Graph, embedding: &Embedding) -> Result<(), OuterplanarFlaw> {
    check_embedding(graph, embedding)?;
    let faces = embedding.faces();
    let is_isolated = |vertex| embedding.rotation().degree(vertex) == 0;
    let mut is_outer: Table<VertexId, bool> = graph.vertices().map(is_isolated).collect();
    for &dart in faces.boundary(faces.outer()) {
        is_outer[graph.tail(dart)] = true;
    }
    let inner = graph.vertices().find(|&vertex| !is_outer[vertex]);
    inner.map_or(Ok(()), |vertex| Err(OuterplanarFlaw::InnerVertex(vertex)))
}

#[test]
fn the_inner_vertex_is_named() {
    use orthohedra_graph::DartId;
    // A square with a diagonal, and an isolated vertex. Any triangle outside hides a vertex.
    let graph = Graph::new(5, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]).unwrap();
    let embedding = crate::embed_outerplanar(&graph).unwrap();
    assert_eq!(check_outerplanar(&graph, &embedding), Ok(()));
    let faces = embedding.faces();
    let inside = [0, 1].map(DartId::new).into_iter().find(|&d| faces.face(d) != faces.outer());
    let turned = embedding.with_outer_face(inside.unwrap()).unwrap();
    let flaw = OuterplanarFlaw::InnerVertex(VertexId::new(3));
    assert_eq!(check_outerplanar(&graph, &turned), Err(flaw));
}
