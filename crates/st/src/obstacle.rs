//! Why a graph has no st-numbering or ear decomposition.

use orthohedra_graph::{EdgeId, Graph, Preorder, SearchForest, Table, VertexId};

/// Why a graph has no st-numbering, bipolar orientation or open ear decomposition. Most variants
/// are witnesses that the graph is not biconnected. If a source and a sink were given, they refer
/// to the graph with an edge added between the two.
///
/// ```
/// use orthohedra_st::{EarDecomposition, IdMap};
///
/// let ids = IdMap::from_edges([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])?;
/// let obstacle = EarDecomposition::new(ids.graph()).unwrap_err();
/// assert_eq!(obstacle.to_string(), "vertex 2 is a cut vertex");
/// assert_eq!(ids.translate(obstacle.vertices()), ["c"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum Obstacle {
    /// The graph does not have this source or sink.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// This vertex was given as both source and sink.
    #[error("vertex {0} is both the source and the sink")]
    SameVertex(VertexId),
    /// There are fewer than two vertices.
    #[error("the graph has fewer than two vertices")]
    TooFewVertices,
    /// No path joins these two vertices.
    #[error("no path joins vertices {} and {}", .0[0], .0[1])]
    Disconnected([VertexId; 2]),
    /// Removing this vertex increases the number of connected components.
    #[doc(alias = "articulation point")]
    #[error("vertex {0} is a cut vertex")]
    CutVertex(VertexId),
    /// This edge is a loop. A loop is a directed cycle in every orientation, and cannot be part of
    /// an open ear.
    #[error("edge {0} is a loop")]
    Loop(EdgeId),
}

impl Obstacle {
    /// The vertices of the graph that the obstacle refers to: the cut vertex, the two vertices that
    /// no path joins, or the vertex that is both source and sink. For the other variants the slice
    /// is empty.
    pub fn vertices(&self) -> &[VertexId] {
        match self {
            Self::SameVertex(vertex) | Self::CutVertex(vertex) => core::slice::from_ref(vertex),
            Self::Disconnected(pair) => pair,
            Self::UnknownVertex(_) | Self::TooFewVertices | Self::Loop(_) => &[],
        }
    }
}

/// The lowpoints of a search, if the graph that it searched is biconnected, loops aside.
pub(crate) fn biconnected_lowpoints(
    forest: &SearchForest,
) -> Result<Table<Preorder, Preorder>, Obstacle> {
    if forest.vertex_count() < 2 {
        return Err(Obstacle::TooFewVertices);
    }
    let low = forest.lowpoints();
    let mut cut_vertex = None;
    for at in forest.preorder().skip(1) {
        let Some(parent) = forest.parent(at) else {
            return Err(Obstacle::Disconnected([Preorder::new(0), at].map(|at| forest.vertex(at))));
        };
        // The first child of the root is exempt: nothing lies above it to be cut off.
        if low[at] >= parent && at.get() > 1 {
            cut_vertex = cut_vertex.or(Some(forest.vertex(parent)));
        }
    }
    cut_vertex.map_or(Ok(low), |vertex| Err(Obstacle::CutVertex(vertex)))
}

pub(crate) fn refuse_loops(graph: &Graph) -> Result<(), Obstacle> {
    graph.edges().find(|(_, [u, v])| u == v).map_or(Ok(()), |(edge, _)| Err(Obstacle::Loop(edge)))
}
