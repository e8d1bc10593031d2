//! Planarity under the insertion of edges, after Di Battista and Tamassia.
//!
//! An edge uv can be added if and only if each block on the path from u to v can take an edge
//! between the two vertices by which the path enters and leaves it ([`forest`]). Within a block,
//! these two vertices determine a path in the SPQR tree. The block can take the edge if and only
//! if, in each R node on that path, the vertex or virtual edge by which the path enters shares a
//! face with the one by which it leaves ([`trees`], [`cofacial`]).
//!
//! Adding the edge contracts both paths ([`contract`]), which pays for walking along them. A
//! refusal contracts nothing, so [`climb`] skips long paths with the help of [`chains`].
//!
//! The structure only decides which edges can be added. Embeddings and witnesses come from the
//! static planarity test, which takes no longer than reading them from the structure would.

mod allocations;
mod blocks;
mod both;
mod chains;
mod climb;
mod cofacial;
mod contract;
mod cores;
mod fingers;
mod forest;
mod reach;
mod sets;
mod skeletons;
mod steps;
#[cfg(test)]
mod tests;
mod trees;

pub(crate) use forest::BlockForest;
pub(crate) use reach::Reach;

use crate::error::{MAX_VERTICES, PlanarizeError};
use alloc::vec::Vec;
use core::fmt;
use orthohedra_graph::{EdgeId, Graph, Id, VertexId};
use orthohedra_planar::{Embedding, Kuratowski, embed, find_embedding};

/// A planar multigraph to which edges are added one by one. It tells whether an edge can be added
/// under *any* embedding.
///
/// A test or an insertion takes O(log³ n) amortized time. If two vertices both have more than 16
/// edges in the same R node of the SPQR tree, then the first test of that pair may take additional
/// time in proportion to the smaller of their degrees. The space is linear in the size of the
/// graph, however many tests are made.
///
/// ```
/// use orthohedra_planarize::{IncrementalPlanarity, VertexId};
///
/// let mut graph = IncrementalPlanarity::with_vertices(5)?;
/// let pairs = (0..5).flat_map(|v| (0..v).map(move |u| [u, v].map(VertexId::new)));
/// for [u, v] in pairs {
///     if graph.try_add_edge(u, v)?.is_none() {
///         let (_, witness) = graph.witness(u, v)?.unwrap();
///         assert_eq!(witness.kind().to_string(), "K5");
///     }
/// }
/// assert_eq!((graph.edge_count(), graph.embedding().faces().count()), (9, 6));
/// # Ok::<(), orthohedra_planarize::PlanarizeError>(())
/// ```
#[derive(Clone, Default)]
pub struct IncrementalPlanarity {
    blocks: BlockForest,
    ends: Vec<[VertexId; 2]>,
}

impl IncrementalPlanarity {
    /// Creates a graph without vertices.
    pub fn new() -> Self {
        Self::default()
    }

    /// Creates a graph of `count` isolated vertices, in O(n) time.
    ///
    /// # Errors
    /// [`TooManyVertices`](PlanarizeError::TooManyVertices) if the graph would have more than
    /// [`MAX_VERTICES`] vertices.
    pub fn with_vertices(count: usize) -> Result<Self, PlanarizeError> {
        Ok(Self { blocks: BlockForest::new(count)?, ends: Vec::new() })
    }

    /// Adds an isolated vertex, in O(1) amortized time.
    ///
    /// # Errors
    /// [`TooManyVertices`](PlanarizeError::TooManyVertices) if the graph would have more than
    /// [`MAX_VERTICES`] vertices.
    pub fn add_vertex(&mut self) -> Result<VertexId, PlanarizeError> {
        if self.vertex_count() == MAX_VERTICES {
            return Err(PlanarizeError::TooManyVertices);
        }
        Ok(self.blocks.add_vertex())
    }

    /// Whether the graph would stay planar with this edge. Loops and parallel edges can always be
    /// added.
    ///
    /// The method takes `&mut self` because it caches results that speed up later tests.
    ///
    /// # Errors
    /// [`UnknownVertex`](PlanarizeError::UnknownVertex) if the graph does not have `u` or `v`, and
    /// [`TooManyEdges`](PlanarizeError::TooManyEdges) if it already has [`Graph::MAX_EDGES`] edges.
    pub fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, PlanarizeError> {
        self.check_ends([u, v])?;
        Ok(self.blocks.admits([u, v]))
    }

    /// Adds the edge and returns its id, if the graph stays planar with it. Otherwise it returns
    /// `None` and leaves the graph unchanged.
    ///
    /// # Errors
    /// [`UnknownVertex`](PlanarizeError::UnknownVertex) if the graph does not have `u` or `v`, and
    /// [`TooManyEdges`](PlanarizeError::TooManyEdges) if it already has [`Graph::MAX_EDGES`] edges.
    pub fn try_add_edge(
        &mut self,
        u: VertexId,
        v: VertexId,
    ) -> Result<Option<EdgeId>, PlanarizeError> {
        self.check_ends([u, v])?;
        Ok(self.blocks.try_insert([u, v]).then(|| {
            self.ends.push([u, v]);
            EdgeId::from_index(self.ends.len() - 1)
        }))
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.blocks.vertex_count()
    }

    /// The number of edges that were added.
    pub fn edge_count(&self) -> usize {
        self.ends.len()
    }

    /// Returns a copy of the graph, with its edges in the order in which they were added. This
    /// takes O(m) time.
    pub fn graph(&self) -> Graph {
        self.graph_of(self.ends.clone())
    }

    /// Computes a planar embedding of [`graph`](Self::graph), in O(n + m) time.
    pub fn embedding(&self) -> Embedding {
        find_embedding(&self.graph()).expect("every edge was tested")
    }

    /// Returns the evidence that an edge cannot be added, or `None` if it can be. The evidence is
    /// the graph with that edge as its last, and a subdivision of K5 or K3,3 in it that contains
    /// the edge. This takes O(n + m) time.
    ///
    /// # Errors
    /// [`UnknownVertex`](PlanarizeError::UnknownVertex) if the graph does not have `u` or `v`, and
    /// [`TooManyEdges`](PlanarizeError::TooManyEdges) if it already has [`Graph::MAX_EDGES`] edges.
    pub fn witness(
        &self,
        u: VertexId,
        v: VertexId,
    ) -> Result<Option<(Graph, Kuratowski)>, PlanarizeError> {
        self.check_ends([u, v])?;
        let graph = self.graph_of([&self.ends[..], &[[u, v]]].concat());
        Ok(embed(&graph).err().map(|witness| (graph, witness)))
    }

    fn graph_of(&self, ends: Vec<[VertexId; 2]>) -> Graph {
        Graph::from_ends(self.vertex_count(), ends).expect("the ends were checked")
    }

    fn check_ends(&self, ends: [VertexId; 2]) -> Result<(), PlanarizeError> {
        match ends.into_iter().find(|end| end.index() >= self.vertex_count()) {
            Some(vertex) => Err(PlanarizeError::UnknownVertex(vertex)),
            None if self.ends.len() == Graph::MAX_EDGES => Err(PlanarizeError::TooManyEdges),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for IncrementalPlanarity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("IncrementalPlanarity").field(&self.graph()).finish()
    }
}
