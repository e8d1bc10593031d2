//! Why a graph is not biconnected, or not triconnected.

use orthohedra_graph::{EdgeId, VertexId};

/// Evidence that a graph has no SPQR tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum NotBiconnected {
    /// There are fewer than two vertices.
    #[error("the graph has fewer than two vertices")]
    TooFewVertices,
    /// No path joins these two vertices.
    #[error("no path joins vertices {} and {}", .0[0], .0[1])]
    Disconnected([VertexId; 2]),
    /// Removing this vertex disconnects the graph.
    #[error("vertex {0} is a cut vertex")]
    #[doc(alias = "articulation point")]
    CutVertex(VertexId),
    /// This edge is a loop, and so forms a block of its own.
    #[error("edge {0} is a loop")]
    Loop(EdgeId),
}

impl NotBiconnected {
    /// A smallest set of vertices whose removal leaves a disconnected graph. Pass it to
    /// [`check_separator`](crate::check_separator) to verify it. It is `None` for
    /// [`TooFewVertices`](Self::TooFewVertices) and [`Loop`](Self::Loop).
    pub fn separator(&self) -> Option<&[VertexId]> {
        match self {
            Self::TooFewVertices | Self::Loop(_) => None,
            Self::Disconnected(_) => Some(&[]),
            Self::CutVertex(vertex) => Some(core::slice::from_ref(vertex)),
        }
    }
}

/// Evidence that a graph is not triconnected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum NotTriconnected {
    /// There are fewer than four vertices.
    #[error("the graph has fewer than four vertices")]
    TooFewVertices,
    /// No path joins these two vertices.
    #[error("no path joins vertices {} and {}", .0[0], .0[1])]
    Disconnected([VertexId; 2]),
    /// Removing this vertex disconnects the graph.
    #[error("vertex {0} is a cut vertex")]
    CutVertex(VertexId),
    /// Removing these two vertices disconnects the graph.
    #[error("vertices {} and {} are a separation pair", .0[0], .0[1])]
    SeparationPair([VertexId; 2]),
}

impl NotTriconnected {
    /// A smallest set of vertices whose removal leaves a disconnected graph. Pass it to
    /// [`check_separator`](crate::check_separator) to verify it. It is `None` for
    /// [`TooFewVertices`](Self::TooFewVertices).
    pub fn separator(&self) -> Option<&[VertexId]> {
        match self {
            Self::TooFewVertices => None,
            Self::Disconnected(_) => Some(&[]),
            Self::CutVertex(vertex) => Some(core::slice::from_ref(vertex)),
            Self::SeparationPair(pair) => Some(pair),
        }
    }
}
