//! The form in which a caller gives the edges of a skeleton.

use crate::SkeletonEdge;
use orthohedra_graph::{DartId, EdgeId, VertexId};

/// An edge of a skeleton, as [`SpqrTree::from_parts`](crate::SpqrTree::from_parts) takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum EdgePart {
    /// An edge of the graph, given as either of its darts. An [`EdgeId`] converts into this
    /// variant.
    Real(DartId),
    /// A virtual edge.
    Virtual {
        /// Its endpoints, as vertices of the graph, in either order.
        ends: [VertexId; 2],
        /// An arbitrary number that identifies the pair of twins. The twin must have the same
        /// number, and no other edge may have it.
        pair: u32,
    },
}

impl From<EdgeId> for EdgePart {
    fn from(edge: EdgeId) -> Self {
        Self::Real(edge.forward())
    }
}

impl From<SkeletonEdge<'_>> for EdgePart {
    fn from(edge: SkeletonEdge<'_>) -> Self {
        let pair = edge.twin().map_or(edge.id(), |twin| twin.id().min(edge.id())).get();
        edge.dart().map_or(Self::Virtual { ends: edge.ends(), pair }, Self::Real)
    }
}
