//! The error type of the methods of `Skeleton`.

use crate::Refusal;
use orthohedra_cover::CyclesError;
use orthohedra_graph::VertexId;

/// Why a request failed: the graph has no such polyhedron, or an argument does not match the graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The graph has no polyhedron of the requested kind.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// The graph is planar, but the rotation system does not embed it in the plane.
    #[error("the graph is planar, but the given order of neighbours is not a plane embedding")]
    RotationNotPlane,
    /// The requested hidden vertex is not a vertex of the graph.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// The shape given is not a corner polyhedron of this graph.
    #[error("the shape is not a corner polyhedron of this graph")]
    NotItsCornerPolyhedron,
    /// The given cycles are not a cycle cover. The inner error refers to the nodes of the dual
    /// graph, whose ids are those of the faces.
    #[error("the cycles are not a cover of the dual: {0}")]
    NotACover(CyclesError),
    /// A shape from which a search was to start has other faces than the skeleton, or lacks the class
    /// or the convexity that the search is to keep.
    #[error("a starting shape has other faces, or lacks the class or convexity that is to be kept")]
    UnfitStart,
}
