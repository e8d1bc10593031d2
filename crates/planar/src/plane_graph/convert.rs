//! Conversion between an embedding and the half-edge structure.

use super::PlaneGraph;
use crate::embedding::{check_genus, same_way};
use crate::faces::next_in_face;
use crate::{Embedding, EmbeddingFlaw};
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, Id, Lists, Rotation, Table, VertexId};

/// The conversion keeps all ids. O(n + m) time and space.
impl From<&Embedding> for PlaneGraph {
    fn from(embedding: &Embedding) -> Self {
        let mut plane = Self::linked(embedding);
        embedding.outer_darts().into_iter().for_each(|dart| plane.other_outer_darts.insert(dart));
        plane
    }
}

/// The same as [`PlaneGraph::to_embedding`].
impl TryFrom<&PlaneGraph> for Embedding {
    type Error = EmbeddingFlaw;

    fn try_from(plane: &PlaneGraph) -> Result<Self, EmbeddingFlaw> {
        plane.to_embedding()
    }
}

impl PlaneGraph {
    /// Converts the current graph to an [`Embedding`]. The time is linear in
    /// [`vertex_bound`](Self::vertex_bound) and [`edge_bound`](Self::edge_bound).
    ///
    /// The ids are renumbered to close the gaps that removals have left. Vertex i of the result is
    /// item i of [`vertices`](Self::vertices), and edge i is item i of [`edges`](Self::edges).
    ///
    /// Components are placed side by side. A component may have no recorded outer dart, for example
    /// after the removal of a bridge. Its outer face is then the face on the left of its dart with
    /// the lowest id.
    ///
    /// To translate the result into your own keys, make a new map with
    /// [`IdMap::from_graph`](crate::IdMap::from_graph).
    ///
    /// # Errors
    /// [`EmbeddingFlaw::NotPlanar`] if [`insert_edge`](Self::insert_edge) has joined two different
    /// faces of the same component. No other edit can make the rotation system nonplanar.
    pub fn to_embedding(&self) -> Result<Embedding, EmbeddingFlaw> {
        let new_vertex = closed_up(self.vertex_bound(), self.vertices());
        let new_edge = closed_up::<EdgeId>(self.edge_bound(), self.edges().map(|(edge, _)| edge));
        let new_dart = |dart: DartId| same_way(dart, new_edge[dart.edge()]);
        let ends = self.edges().map(|(_, ends)| ends.map(|end| new_vertex[end]));
        let graph = Graph::from_ends(self.vertex_count(), ends.collect());
        let graph = graph.expect("edits keep to the limits");
        let darts = self.vertices().map(|vertex| self.darts(vertex).map(new_dart));
        let rotation = Rotation::new_trusted(&graph, darts.collect());
        check_genus(&rotation)?;
        let outer_darts = self.outer_dart().into_iter().chain(self.other_outer_darts.iter());
        Ok(Embedding::with_outer_darts(rotation, outer_darts.map(new_dart).collect()))
    }

    /// The links of an embedding, without the outer darts of its other components.
    pub(super) fn linked(embedding: &Embedding) -> Self {
        let (graph, rotation) = (embedding.graph(), embedding.rotation());
        let next = next_in_face(rotation, |dart| dart);
        let mut previous = Table::filled(next.len(), DartId::default());
        next.iter().for_each(|(dart, &next)| previous[next] = dart);
        let first_darts = rotation.lists().iter().map(|(_, darts)| darts.first().copied().into());
        Self {
            tail: graph.all_ends().as_flattened().to_vec().into(),
            next,
            previous,
            first_dart: first_darts.collect(),
            outer_dart: embedding.outer_dart().into(),
            ..Self::default()
        }
    }

    /// The short way back, for a connected graph that has only gained edges inside its faces.
    pub(crate) fn into_augmented_embedding(self) -> Result<Embedding, GraphError> {
        let n = self.vertex_bound();
        let graph = Graph::from_ends(n, self.tail.values().as_chunks().0.to_vec())?;
        let mut darts = Lists::with_capacity(n, self.tail.len());
        for vertex in VertexId::range(n) {
            darts.push(self.darts(vertex));
        }
        let outer_darts = Vec::from_iter(self.outer_dart());
        Ok(Embedding::with_outer_darts(Rotation::new_trusted(&graph, darts), outer_darts))
    }
}

/// For each id that is `present`, its place among those.
fn closed_up<I: Id>(bound: usize, present: impl Iterator<Item = I>) -> Table<I, I> {
    let mut places = Table::filled(bound, I::from_index(0));
    present.enumerate().for_each(|(place, id)| places[id] = I::from_index(place));
    places
}
