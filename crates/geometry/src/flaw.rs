//! The ways in which a polyhedron can be invalid, and their messages, which can use the caller's
//! names for vertices and faces.

use alloc::format;
use alloc::string::String;
use core::fmt;
use orthohedra_graph::{FaceId, VertexId};

/// Why a [`Polyhedron`](crate::Polyhedron) is not a simple orthogonal polyhedron.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PolyhedronFlaw {
    /// There is no vertex and no face.
    Empty,
    /// A face has fewer than three corners.
    ShortFace(FaceId),
    /// A face is not perpendicular to an axis.
    TiltedFace(FaceId),
    /// The two endpoints of an edge have the same coordinates.
    CollapsedEdge([VertexId; 2]),
    /// An edge is not parallel to an axis.
    SlantedEdge([VertexId; 2]),
    /// The boundary of a face visits a vertex twice.
    RepeatedVertex(FaceId, VertexId),
    /// Two faces traverse an edge in the same direction. Either one has the wrong orientation, or
    /// more than two faces meet at the edge.
    SameDirection([FaceId; 2], [VertexId; 2]),
    /// An edge lies on one face only.
    OpenEdge([VertexId; 2]),
    /// A vertex has the given degree, which is not three.
    Degree(VertexId, usize),
    /// Two edges at a vertex are parallel.
    NotPerpendicular(VertexId),
    /// No path joins these vertices.
    Disconnected([VertexId; 2]),
    /// The surface is not a sphere. The number is its genus (its number of handles).
    Handles(usize),
    /// The boundary of a face crosses or touches itself.
    TangledFace(FaceId),
    /// Two edges in one plane have a point in common that is not a vertex of both.
    EdgesTouch([VertexId; 2], [VertexId; 2]),
    /// The first face lies inside the second, in the same plane.
    FaceWithinFace(FaceId, FaceId),
    /// Two faces both have a reflex angle at a vertex, so they pass through each other there.
    FacesCross([FaceId; 2], VertexId),
    /// An edge passes through a face.
    EdgePiercesFace([VertexId; 2], FaceId),
    /// The polyhedron is otherwise valid, but its faces run clockwise when seen from outside.
    InsideOut,
}

impl PolyhedronFlaw {
    /// A stable identifier for the kind of flaw, such as `tilted-face`. Related variants share the
    /// same identifier.
    pub fn reason(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::ShortFace(_) | Self::CollapsedEdge(_) | Self::RepeatedVertex(..) => "malformed",
            Self::TiltedFace(_) => "tilted-face",
            Self::SlantedEdge(_) => "slanted-edge",
            Self::SameDirection(..) | Self::InsideOut => "winding",
            Self::OpenEdge(_) => "open",
            Self::Degree(..) | Self::NotPerpendicular(_) => "degree",
            Self::Disconnected(_) => "disconnected",
            Self::Handles(_) => "handle",
            Self::TangledFace(_)
            | Self::EdgesTouch(..)
            | Self::FaceWithinFace(..)
            | Self::FacesCross(..)
            | Self::EdgePiercesFace(..) => "crossing",
        }
    }

    /// Formats the error message with the caller's own names for the vertices and the faces.
    ///
    /// ```
    /// use orthohedra_geometry::{PolyhedronFlaw, VertexId};
    ///
    /// let flaw = PolyhedronFlaw::Degree(VertexId::new(1), 4);
    /// let message = flaw.describe(|vertex| ["a", "b"][vertex.index()], |face| face);
    /// assert_eq!(message, "vertex b has degree 4, not 3");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn describe<V: fmt::Display, F: fmt::Display>(
        &self,
        vertex: impl Fn(VertexId) -> V,
        face: impl Fn(FaceId) -> F,
    ) -> String {
        let edge = |[u, v]: [VertexId; 2]| format!("the edge from {} to {}", vertex(u), vertex(v));
        let faces = |[f, g]: [FaceId; 2]| format!("faces {} and {}", face(f), face(g));
        match *self {
            Self::Empty => "there are no faces".into(),
            Self::ShortFace(f) => format!("face {} has fewer than three corners", face(f)),
            Self::TiltedFace(f) => {
                format!("face {} is tilted: it is not perpendicular to an axis", face(f))
            }
            Self::CollapsedEdge(e) => format!("{} has no length", edge(e)),
            Self::SlantedEdge(e) => format!("{} is not parallel to an axis", edge(e)),
            Self::RepeatedVertex(f, v) => {
                format!("face {} passes vertex {} twice", face(f), vertex(v))
            }
            Self::SameDirection(pair, e) => format!(
                "{} both run along {}: one is wound the wrong way, or more than two faces meet \
                 there",
                faces(pair),
                edge(e)
            ),
            Self::OpenEdge(e) => format!("the surface is open: {} lies on one face only", edge(e)),
            Self::Degree(v, degree) => format!("vertex {} has degree {degree}, not 3", vertex(v)),
            Self::NotPerpendicular(v) => format!("two edges at vertex {} are parallel", vertex(v)),
            Self::Disconnected([u, v]) => format!(
                "the surface is in several pieces: no path joins vertices {} and {}",
                vertex(u),
                vertex(v)
            ),
            Self::Handles(1) => "the surface is not a sphere: it has a handle".into(),
            Self::Handles(count) => format!("the surface is not a sphere: it has {count} handles"),
            Self::TangledFace(f) => format!("face {} crosses or touches itself", face(f)),
            Self::EdgesTouch(d, e) => format!("{} crosses or touches {}", edge(d), edge(e)),
            Self::FaceWithinFace(f, g) => format!("face {} lies within face {}", face(f), face(g)),
            Self::FacesCross(pair, v) => format!("{} cross at vertex {}", faces(pair), vertex(v)),
            Self::EdgePiercesFace(e, f) => format!("{} passes through face {}", edge(e), face(f)),
            Self::InsideOut => {
                "the surface is inside out: its faces run clockwise seen from outside".into()
            }
        }
    }
}

impl fmt::Display for PolyhedronFlaw {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.describe(|vertex| vertex, |face| face))
    }
}

impl core::error::Error for PolyhedronFlaw {}
