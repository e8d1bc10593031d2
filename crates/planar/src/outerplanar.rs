//! Outerplanarity. A graph is outerplanar if and only if it stays planar when a new vertex, the
//! *apex*, is joined to every vertex.

mod check;

pub use check::{OuterplanarFlaw, check_outerplanar};

use crate::subdivision::{Pattern, Subdivision, SubdivisionFlaw, witness_methods};
use crate::{Embedding, Kuratowski, embed};
use alloc::vec::Vec;
use core::fmt;
use orthohedra_graph::{Graph, GraphError, Id, VertexId};

/// Finds an embedding with every vertex on the outer face, or a proof that there is none. O(n + m)
/// time and space.
///
/// ```
/// use orthohedra_planar::{Graph, OuterplanarError, OuterplanarKind, embed_outerplanar};
///
/// let theta = Graph::from_edges((0..2).flat_map(|u| (2..5).map(move |v| (u, v))))?;
/// let Err(OuterplanarError::NotOuterplanar(witness)) = embed_outerplanar(&theta) else { panic!() };
/// assert_eq!(witness.kind(), OuterplanarKind::K23);
/// # Ok::<(), orthohedra_planar::GraphError>(())
/// ```
///
/// # Errors
/// - [`OuterplanarError::NotOuterplanar`], with a witness, if the graph is not outerplanar.
/// - [`OuterplanarError::TooLarge`] if n + m exceeds [`Graph::MAX_EDGES`] (2²⁸ − 1). The test adds
///   one vertex and n edges to the graph.
#[doc(alias = "is_outerplanar")]
pub fn embed_outerplanar(graph: &Graph) -> Result<Embedding, OuterplanarError> {
    let apex = VertexId::from_index(graph.vertex_count());
    let spokes = graph.vertices().map(|vertex| [vertex, apex]);
    let ends = graph.all_ends().iter().copied().chain(spokes).collect();
    let cone = Graph::from_ends(graph.vertex_count() + 1, ends)?;
    let embedding = embed(&cone).map_err(|witness| without_apex(&cone, &witness, apex))?;
    // Without the apex, the corners where its spokes ended are all on one face.
    let spokes: Vec<_> = cone.darts().skip(2 * graph.edge_count()).step_by(2).collect();
    Ok(embedding.restricted(graph, |edge| graph.has_edge(edge).then_some(edge), &spokes))
}

/// K5 or K3,3 without one vertex is K4 or K2,3. This drops a branch vertex with its paths: the apex
/// itself, or an end of the path through the apex, or any if the witness avoids the apex.
fn without_apex(cone: &Graph, witness: &Kuratowski, apex: VertexId) -> NotOuterplanar {
    let mut vertices = witness.branch_vertices().to_vec();
    let through_apex =
        witness.paths().find(|path| path.iter().any(|&dart| cone.tail(dart) == apex));
    let place = |vertex| vertices.iter().position(|&branch| branch == vertex);
    let dropped = place(apex).or_else(|| place(cone.tail(through_apex?[0]))).unwrap_or(0);
    vertices.remove(dropped);
    let pattern = if vertices.len() == 4 { Pattern::Complete(4) } else { Pattern::Bipartite(2, 3) };
    if pattern == Pattern::Bipartite(2, 3) && dropped >= 3 {
        // The side that has lost a vertex must come first.
        vertices.rotate_left(3);
    }
    NotOuterplanar(Subdivision::new(cone, pattern, vertices, witness.paths()))
}

/// Why [`embed_outerplanar`] gives no embedding.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OuterplanarError {
    /// The graph is not outerplanar.
    #[error(transparent)]
    NotOuterplanar(#[from] NotOuterplanar),
    /// The test adds one vertex and n edges, and the result would exceed [`Graph::MAX_VERTICES`] or
    /// [`Graph::MAX_EDGES`].
    #[error("no room for the test's own vertex and edges: {0}")]
    TooLarge(#[from] GraphError),
}

/// A subdivision of K4 or K2,3 in a graph, which proves that the graph is not outerplanar.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("the graph is not outerplanar: it contains a subdivision of {}", self.kind())]
pub struct NotOuterplanar(pub(crate) Subdivision);

/// The graph that a [`NotOuterplanar`] witness subdivides. It displays as `K4` or `K2,3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum OuterplanarKind {
    /// The complete graph on four vertices. Its subdivision has six paths.
    K4,
    /// The complete bipartite graph with sides of two and three vertices. Its subdivision has six
    /// paths.
    K23,
}

impl OuterplanarKind {
    fn pattern(self) -> Pattern {
        match self {
            Self::K4 => Pattern::Complete(4),
            Self::K23 => Pattern::Bipartite(2, 3),
        }
    }
}

impl fmt::Display for OuterplanarKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::K4 => "K4",
            Self::K23 => "K2,3",
        })
    }
}

witness_methods! {
    NotOuterplanar, OuterplanarKind { K4, K23 }, check_not_outerplanar,
    /// ```
    /// use orthohedra_planar::{EdgeId, Graph, NotOuterplanar, OuterplanarKind};
    ///
    /// let theta = Graph::from_edges([(0, 2), (2, 1), (0, 3), (3, 1), (0, 4), (4, 5), (5, 1)])?;
    /// let witness = NotOuterplanar::from_edges(&theta, (0..7).map(EdgeId::new))?;
    /// assert_eq!(witness.kind(), OuterplanarKind::K23);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
}

/// Checks a subdivision of K4 or K2,3. The conditions and the running time are those of
/// [`check_kuratowski`](crate::check_kuratowski).
///
/// ```
/// use orthohedra_planar::{Graph, OuterplanarError, check_not_outerplanar, embed_outerplanar};
///
/// let k4 = Graph::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// let Err(OuterplanarError::NotOuterplanar(witness)) = embed_outerplanar(&k4) else { panic!() };
/// check_not_outerplanar(&k4, &witness)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`SubdivisionFlaw`] found: a vertex or an edge that is not in the graph, a path that
/// does not join its branch vertices, or a vertex that is used twice.
pub fn check_not_outerplanar(
    graph: &Graph,
    witness: &NotOuterplanar,
) -> Result<(), SubdivisionFlaw> {
    witness.0.check(graph)
}
