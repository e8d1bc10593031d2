//! Outerplanarity. A graph has it exactly if it stays planar with an apex joined to every vertex.

use crate::subdivision::{Pattern, Subdivision, SubdivisionFlaw};
use crate::{Embedding, EmbeddingFlaw, Kuratowski, check_embedding, embed};
use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, Id, Table, VertexId};
use std::fmt;

/// An embedding with every vertex on the outer face, or a proof that there is none.
/// O(n + m) time and space.
///
/// ```
/// use orthohedra_planar::{Graph, OuterplanarError, OuterplanarKind, embed_outerplanar};
///
/// let theta = Graph::from_edges((0..2).flat_map(|u| (2..5).map(move |v| (u, v))))?;
/// let Err(OuterplanarError::NotOuterplanar(witness)) = embed_outerplanar(&theta) else { panic!() };
/// assert_eq!(witness.kind(), OuterplanarKind::K23);
/// # Ok::<(), orthohedra_planar::GraphError>(())
/// ```
pub fn embed_outerplanar(graph: &Graph) -> Result<Embedding, OuterplanarError> {
    let apex = VertexId::from_index(graph.vertex_count());
    let spokes = graph.vertices().map(|vertex| [vertex, apex]);
    let ends = graph.all_ends().iter().copied().chain(spokes).collect();
    let cone = Graph::from_ends(graph.vertex_count() + 1, ends)?;
    let embedding = embed(&cone).map_err(|witness| without_apex(&cone, &witness, apex))?;
    let spokes: Vec<_> = cone.darts().skip(2 * graph.edge_count()).step_by(2).collect();
    Ok(embedding.restricted(graph, |edge| graph.has_edge(edge).then_some(edge), &spokes))
}

/// Drops a branch vertex with its paths, and with them the apex.
fn without_apex(cone: &Graph, witness: &Kuratowski, apex: VertexId) -> NotOuterplanar {
    let mut vertices = witness.branch_vertices().to_vec();
    let through_apex =
        witness.paths().find(|path| path.iter().any(|&dart| cone.tail(dart) == apex));
    let place = |vertex| vertices.iter().position(|&branch| branch == vertex);
    let dropped = place(apex).or_else(|| place(cone.tail(through_apex?[0]))).unwrap_or(0);
    vertices.remove(dropped);
    let pattern = if vertices.len() == 4 { Pattern::Complete(4) } else { Pattern::Bipartite(2, 3) };
    if pattern == Pattern::Bipartite(2, 3) && dropped >= 3 {
        vertices.rotate_left(3);
    }
    NotOuterplanar(Subdivision::new(cone, pattern, vertices, witness.paths()))
}

/// Why [`embed_outerplanar`] gives no embedding.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OuterplanarError {
    /// There is none.
    #[error(transparent)]
    NotOuterplanar(#[from] NotOuterplanar),
    /// One more vertex and n more edges would pass the limits of a [`Graph`].
    #[error("no room for the test's own vertex and edges: {0}")]
    TooLarge(#[from] GraphError),
}

/// A subdivision of K4 or K2,3 in a graph, which proves that the graph is not outerplanar.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("the graph is not outerplanar: it contains a subdivision of {}", self.kind())]
pub struct NotOuterplanar(Subdivision);

/// The graph that a [`NotOuterplanar`] witness subdivides. It displays as `K4` or `K2,3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OuterplanarKind {
    /// Four vertices, all joined.
    K4,
    /// Two vertices, each joined to three others.
    K23,
}

impl fmt::Display for OuterplanarKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::K4 => "K4",
            Self::K23 => "K2,3",
        })
    }
}

impl NotOuterplanar {
    /// Which graph is subdivided.
    pub fn kind(&self) -> OuterplanarKind {
        match self.0.pattern {
            Pattern::Complete(_) => OuterplanarKind::K4,
            Pattern::Bipartite(..) => OuterplanarKind::K23,
        }
    }

    /// The four or five vertices where paths meet. In K2,3 the first two are one side.
    pub fn branch_vertices(&self) -> &[VertexId] {
        &self.0.branch_vertices
    }

    /// The six paths, ordered as in [`Kuratowski::paths`].
    pub fn paths(&self) -> impl ExactSizeIterator<Item = &[DartId]> + Clone {
        self.0.paths()
    }

    /// The edges of all paths, one path after another.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.0.edges()
    }
}

/// Why an embedding does not show that a graph is outerplanar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OuterplanarFlaw {
    /// It is not a planar embedding of the graph.
    #[error(transparent)]
    Embedding(#[from] EmbeddingFlaw),
    /// A vertex does not touch the outer face.
    #[error("vertex {0} is not on the outer face")]
    InnerVertex(VertexId),
}

/// Checks an embedding, and that each vertex lies on its outer face. O(n + m) time and space.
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

/// Checks a witness as [`check_kuratowski`](crate::check_kuratowski) does, in the same time.
pub fn check_not_outerplanar(
    graph: &Graph,
    witness: &NotOuterplanar,
) -> Result<(), SubdivisionFlaw> {
    witness.0.check(graph)
}
