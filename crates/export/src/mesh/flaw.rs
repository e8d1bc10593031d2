//! What keeps polygons from merging into the faces of an orthogonal polyhedron.

use super::{SourcePolygon, SourceVertex};

/// Why some polygons do not merge into a [`Mesh`](super::Mesh), in the terms of their source.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MeshFlaw {
    /// There are more vertices or corners than a polyhedron can have.
    #[error("the mesh has too many vertices or corners")]
    TooLarge,
    /// No polygon has any area.
    #[error("the mesh has no faces")]
    Empty,
    /// A coordinate is infinite or not a number.
    #[error("vertex {0} has a coordinate that is not finite")]
    NotFinite(SourceVertex),
    /// A polygon names a vertex of this number, and there is none.
    #[error("face {0} names vertex {1}, which does not exist")]
    UnknownVertex(SourcePolygon, usize),
    /// A polygon is not perpendicular to an axis.
    #[error("face {0} is tilted: it is not perpendicular to an axis")]
    TiltedFace(SourcePolygon),
    /// A slanted side of a polygon has no other polygon beyond it.
    #[error(
        "nothing continues face {polygon} beyond its slanted side from {} to {}: a face is \
         missing or repeated",
        ends[0],
        ends[1]
    )]
    UnmatchedSide {
        /// The polygon.
        polygon: SourcePolygon,
        /// The ends of the side.
        ends: Box<[SourceVertex; 2]>,
    },
    /// Two polygons in one plane share a side and have opposite normals.
    #[error(
        "faces {0} and {1} share a side and look opposite ways: one is wound the wrong way, or \
         folded over the other"
    )]
    OppositeWinding(SourcePolygon, SourcePolygon),
    /// Polygons in one plane overlap.
    #[error("faces in one plane overlap at vertex {0}")]
    Overlap(SourceVertex),
    /// After merging, a vertex has this number of edges, which is more than three.
    #[error("vertex {0} has degree {1}, not 3")]
    Degree(SourceVertex, usize),
    /// The face that this polygon is part of has a hole, with this vertex on its boundary.
    #[error("face {0}, with the faces that continue it, has a hole at vertex {1}")]
    Hole(SourcePolygon, SourceVertex),
}

impl MeshFlaw {
    /// A fixed name for the kind of flaw, as in [`PolyhedronFlaw::reason`](super::PolyhedronFlaw::reason).
    pub fn reason(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::TooLarge | Self::NotFinite(_) => "malformed",
            Self::UnknownVertex(..) => "unknown-vertex",
            Self::TiltedFace(_) => "tilted-face",
            Self::UnmatchedSide { .. } => "open",
            Self::OppositeWinding(..) => "winding",
            Self::Overlap(_) => "crossing",
            Self::Degree(..) => "degree",
            Self::Hole(..) => "hole",
        }
    }
}
