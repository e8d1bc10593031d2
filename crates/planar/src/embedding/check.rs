//! Checking an embedding by Euler's formula.

use super::Embedding;
use crate::faces::{Faces, touched_vertex_count};
use orthohedra_graph::toolkit::Connectivity;
use orthohedra_graph::{DartId, Graph, Rotation, RotationError};

/// Why a rotation system is not a planar embedding of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmbeddingFlaw {
    /// The embedding belongs to a graph with different vertices or edges.
    #[error("the embedding is of another graph")]
    OtherGraph,
    /// The rotation system does not list each dart exactly once, at its tail.
    #[error(transparent)]
    Rotation(#[from] RotationError),
    /// The rotation system has fewer faces than Euler's formula requires in the plane.
    #[error("the rotation system is not planar: it has genus {genus}")]
    NotPlanar {
        /// The genus (the number of handles) of its surface, summed over the components.
        genus: usize,
    },
    /// A dart that was given for the outer face is not in the graph.
    #[error("the graph has no dart {0}")]
    UnknownOuterDart(DartId),
    /// Two darts that were given for the outer face lie on different faces of the same component.
    /// This is the later of the two.
    #[error("dart {0} would give its component a second outer face")]
    SecondOuterFace(DartId),
}

/// Checks that an embedding lists each dart of the graph exactly once, at its tail, and that it has
/// as many faces as Euler's formula requires. O((n + m) α(n)) time and O(n + m) space.
///
/// ```
/// use orthohedra_planar::{EmbeddingFlaw, Graph, check_embedding, embed};
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let embedding = embed(&triangle)?;
/// assert_eq!(check_embedding(&triangle, &embedding), Ok(()));
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// assert_eq!(check_embedding(&path, &embedding), Err(EmbeddingFlaw::OtherGraph));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`EmbeddingFlaw::OtherGraph`] if the embedding belongs to a different graph.
/// - [`EmbeddingFlaw::Rotation`] if a dart is missing, repeated or listed at the wrong vertex.
/// - [`EmbeddingFlaw::NotPlanar`] if the rotation system has a genus above 0.
pub fn check_embedding(graph: &Graph, embedding: &Embedding) -> Result<(), EmbeddingFlaw> {
    if embedding.graph() != graph {
        return Err(EmbeddingFlaw::OtherGraph);
    }
    check_genus(&Rotation::new(graph, embedding.rotation().lists().clone())?)
}

/// In each component with an edge, n − m + f = 2 − 2 · genus.
pub(crate) fn check_genus(rotation: &Rotation) -> Result<(), EmbeddingFlaw> {
    let graph = rotation.graph();
    let touched = touched_vertex_count(rotation);
    let components =
        Connectivity::without(graph, |_, _| false).count() - (graph.vertex_count() - touched);
    let walks = Faces::of_walks(rotation).count();
    match (2 * components + graph.edge_count() - touched - walks) / 2 {
        0 => Ok(()),
        genus => Err(EmbeddingFlaw::NotPlanar { genus }),
    }
}

#[test]
fn the_genus_adds_up_over_the_components() {
    // With ascending darts, each K4 lies on a torus. Vertices 4, 9 and 12 are isolated.
    let k4 = |first: u32| (first..first + 4).flat_map(move |v| (first..v).map(move |u| (u, v)));
    let graph = Graph::new(13, k4(0).chain(k4(5)).chain([(10, 11)])).unwrap();
    let claimed = Embedding::new_trusted(graph.adjacency());
    assert_eq!(check_embedding(&graph, &claimed), Err(EmbeddingFlaw::NotPlanar { genus: 2 }));
    assert_eq!(check_embedding(&graph, &crate::embed(&graph).unwrap()), Ok(()));
}
