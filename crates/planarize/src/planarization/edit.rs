//! Making one planarization from another, or from its parts.

use super::answer::Planarization;
use super::check::{PlanarizationFlaw, check_planarization};
use super::sketch::Sketch;
use crate::error::PlanarizeError;
use orthohedra_graph::{EdgeId, Graph, Id, VertexId};
use orthohedra_planar::Embedding;

impl Planarization {
    /// Makes a planarization of `input` from a plane graph, whose vertices and edges must be
    /// numbered as [`Planarization`] describes. It takes linear time.
    ///
    /// # Errors
    /// The flaw that [`check_planarization`] finds.
    pub fn from_parts(input: &Graph, embedding: Embedding) -> Result<Self, PlanarizationFlaw> {
        let planarization = Self::new_trusted(input, embedding);
        check_planarization(input, &planarization).map(|()| planarization)
    }

    /// Returns the same crossings under another embedding of the plane graph, such as one that
    /// suits a layout. It takes linear time.
    ///
    /// If two edges only touch at a crossing in the new embedding, that crossing is removed. In
    /// that case the crossings and segments are renumbered, and only the component that contains
    /// the outer dart keeps its outer face.
    ///
    /// # Errors
    /// [`OtherGraph`](PlanarizationFlaw::OtherGraph) if the embedding is not of the plane graph.
    pub fn with_embedding(&self, embedding: Embedding) -> Result<Self, PlanarizationFlaw> {
        if embedding.graph() != self.embedding().graph() {
            return Err(PlanarizationFlaw::OtherGraph);
        }
        let other = Self::new_trusted(self.input(), embedding);
        let sketch = Sketch::of(&other, self.input());
        let is_same = sketch.crossing_count() == self.crossing_count();
        Ok(if is_same { other } else { sketch.to_planarization() })
    }

    /// Returns the drawing with one more edge, which crosses as few segments as any embedding of
    /// the plane graph allows. This is the method of Gutwenger, Mutzel and Weiskircher, and it
    /// takes linear time.
    ///
    /// ```
    /// use orthohedra_planarize::{Graph, VertexId, planarize};
    ///
    /// // K3,3 without the edge 2-5.
    /// let graph = Graph::from_edges((0..8).map(|at| (at / 3, 3 + at % 3)))?;
    /// let drawing = planarize(&graph)?.with_edge(VertexId::new(2), VertexId::new(5))?;
    /// assert_eq!((drawing.input().edge_count(), drawing.crossing_count()), (9, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`UnknownVertex`](PlanarizeError::UnknownVertex) if the input graph does not have `u` or
    ///   `v`.
    /// - [`TooManyEdges`](PlanarizeError::TooManyEdges) if it already has [`Graph::MAX_EDGES`]
    ///   edges.
    /// - [`TooManyCrossings`](PlanarizeError::TooManyCrossings) if the plane graph would exceed
    ///   [`Graph::MAX_VERTICES`] or [`Graph::MAX_EDGES`].
    pub fn with_edge(&self, u: VertexId, v: VertexId) -> Result<Self, PlanarizeError> {
        let input = self.input();
        if let Some(end) = [u, v].into_iter().find(|&end| !input.has_vertex(end)) {
            return Err(PlanarizeError::UnknownVertex(end));
        }
        let graph = Graph::from_ends(input.vertex_count(), [input.all_ends(), &[[u, v]]].concat())
            .map_err(|_| PlanarizeError::TooManyEdges)?;
        let mut sketch = Sketch::of(self, &graph);
        sketch.insert_optimally(EdgeId::from_index(input.edge_count()))?;
        Ok(sketch.to_planarization())
    }
}
