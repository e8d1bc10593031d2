//! A plane graph in which each crossing is a vertex, with the maps back to the input.

use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Graph, Id, IdMap, Table, Translate, VertexId};
use orthohedra_planar::Embedding;

/// A drawing of a graph up to deformation: a plane graph with a vertex for each crossing.
///
/// The input's vertices keep their ids, and the crossings follow them. The edges of the plane graph
/// are called *segments*. They are numbered along the input's edges, one edge after another, and
/// each has the direction of its edge. At a crossing, two different edges pass through each other.
///
/// [`IdMap::translate`] turns it into a list with the two edges of each crossing.
///
/// [`planarize`](crate::planarize) has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Planarization {
    input: Graph,
    embedding: Embedding,
    original: Table<EdgeId, EdgeId>,
    /// The first segment of each edge, and then the number of segments.
    starts: Vec<u32>,
}

impl Planarization {
    /// Groups the segments into edges: an edge ends with the first segment that does not end at a
    /// crossing. Nothing is checked.
    pub(super) fn new_trusted(input: &Graph, embedding: Embedding) -> Self {
        let mut original = Table::with_capacity(embedding.graph().edge_count());
        let mut starts = Vec::from([0]);
        for (segment, [_, head]) in embedding.graph().edges() {
            original.push(EdgeId::from_index(starts.len() - 1));
            if input.has_vertex(head) {
                starts.push(segment.get() + 1);
            }
        }
        Self { input: input.clone(), embedding, original, starts }
    }

    /// The graph that is drawn.
    pub fn input(&self) -> &Graph {
        &self.input
    }

    /// The plane graph of the vertices, crossings and segments.
    pub fn embedding(&self) -> &Embedding {
        &self.embedding
    }

    /// The number of crossings.
    pub fn crossing_count(&self) -> usize {
        self.embedding.graph().vertex_count() - self.input.vertex_count()
    }

    /// Each crossing, with the two edges of the input that cross there, the lower first.
    pub fn crossings(&self) -> impl ExactSizeIterator<Item = (VertexId, [EdgeId; 2])> + Clone {
        let vertices = self.embedding.graph().vertices().skip(self.input.vertex_count());
        vertices.map(|vertex| (vertex, self.edges_at(vertex)))
    }

    /// The two edges that cross at a vertex of the plane graph, if it is a crossing. O(1).
    pub fn crossing(&self, vertex: VertexId) -> Option<[EdgeId; 2]> {
        let is_crossing =
            self.embedding.graph().has_vertex(vertex) && !self.input.has_vertex(vertex);
        is_crossing.then(|| self.edges_at(vertex))
    }

    /// The segments of an edge of the input, from its first end to its second.
    ///
    /// # Panics
    /// If the input has no such edge.
    pub fn segments(
        &self,
        edge: EdgeId,
    ) -> impl DoubleEndedIterator<Item = EdgeId> + ExactSizeIterator + Clone + use<> {
        (self.starts[edge.index()]..self.starts[edge.index() + 1]).map(EdgeId::new)
    }

    /// The edge of the input that a segment is part of. O(1).
    ///
    /// # Panics
    /// If there is no such segment.
    pub fn original(&self, segment: EdgeId) -> EdgeId {
        self.original[segment]
    }

    /// The number of edges that the segments make up.
    pub(super) fn path_count(&self) -> usize {
        self.starts.len() - 1
    }

    fn edges_at(&self, crossing: VertexId) -> [EdgeId; 2] {
        let darts = self.embedding.rotation().darts(crossing);
        let [a, b] = [0, 1].map(|place| self.original[darts[place].edge()]);
        [a.min(b), a.max(b)]
    }
}

/// Makes the planarization without crossings, in O(m) time.
impl From<Embedding> for Planarization {
    fn from(embedding: Embedding) -> Self {
        Self::new_trusted(&embedding.graph().clone(), embedding)
    }
}

impl Translate for Planarization {
    type Output<V, E> = Vec<[E; 2]>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Vec<[E; 2]> {
        self.crossings().map(|(_, edges)| edges.map(|edge| ids[edge].clone())).collect()
    }
}
