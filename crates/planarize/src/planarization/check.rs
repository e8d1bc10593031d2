//! The checker of planarizations.

use super::answer::Planarization;
use orthohedra_graph::{EdgeId, Graph, VertexId};
use orthohedra_planar::{EmbeddingFlaw, check_embedding};

/// Why a plane graph is not a planarization of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanarizationFlaw {
    /// The planarization belongs to another graph, or its segments form another number of edges.
    #[error("the planarization is of another graph")]
    OtherGraph,
    /// The embedding is not planar.
    #[error(transparent)]
    Embedding(#[from] EmbeddingFlaw),
    /// The segments of this edge do not lead from its first end, through crossings, to its second.
    #[error("the segments of edge {0} do not join its ends")]
    BrokenEdge(EdgeId),
    /// This added vertex is not a point at which exactly two different edges pass through each
    /// other.
    #[error("vertex {0} is not a crossing of two edges")]
    NotACrossing(VertexId),
}

/// Checks that the embedding of a planarization is planar, that the segments of each edge join its
/// ends, and that two edges alternate around each added vertex. It takes linear time.
///
/// It does not check that the crossings are few.
///
/// [`planarize`](crate::planarize) has an example.
///
/// # Errors
/// The first flaw that is found.
pub fn check_planarization(
    graph: &Graph,
    planarization: &Planarization,
) -> Result<(), PlanarizationFlaw> {
    let embedding = planarization.embedding();
    let plane = embedding.graph();
    if planarization.input() != graph
        || planarization.path_count() != graph.edge_count()
        || plane.vertex_count() < graph.vertex_count()
    {
        return Err(PlanarizationFlaw::OtherGraph);
    }
    check_embedding(plane, embedding)?;
    let mut segment_count = 0;
    for (edge, [first, last]) in graph.edges() {
        let mut at = first;
        for (place, segment) in planarization.segments(edge).enumerate() {
            let [tail, head] = plane.ends(segment);
            let is_inner = place > 0;
            if tail != at
                || graph.has_vertex(tail) == is_inner
                || planarization.original(segment) != edge
            {
                return Err(PlanarizationFlaw::BrokenEdge(edge));
            }
            (at, segment_count) = (head, segment_count + 1);
        }
        if at != last {
            return Err(PlanarizationFlaw::BrokenEdge(edge));
        }
    }
    if segment_count != plane.edge_count() {
        return Err(PlanarizationFlaw::OtherGraph);
    }
    for vertex in plane.vertices().skip(graph.vertex_count()) {
        let edges = <[_; 4]>::try_from(embedding.rotation().darts(vertex))
            .map(|darts| darts.map(|dart| planarization.original(dart.edge())));
        if !edges.is_ok_and(|[a, b, c, d]| a == c && b == d && a != b) {
            return Err(PlanarizationFlaw::NotACrossing(vertex));
        }
    }
    Ok(())
}
