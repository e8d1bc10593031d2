//! The multigraph: a number of vertices and an array of edges.

use crate::{DartId, EdgeId, Id, Pair, Table, VertexId};
use alloc::sync::Arc;
use alloc::vec::Vec;

/// An immutable undirected multigraph. A clone shares the edge list, and takes O(1) time.
///
/// The type stores no adjacency lists, because each algorithm needs them in its own memory layout.
/// [`Graph::adjacency`] builds ordinary ones.
///
/// | you have | call |
/// |---|---|
/// | pairs of `u32` | [`from_edges`](Self::from_edges), [`new`](Self::new) |
/// | pairs or arrays of other integers or of ids, or a slice of them | [`from_pairs`](Self::from_pairs), [`with_vertices`](Self::with_vertices) |
/// | names, sparse numbers or a petgraph graph | [`IdMap`](crate::IdMap) |
///
/// ```
/// use orthohedra_graph::{EdgeId, Graph, VertexId};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// assert_eq!((path.vertex_count(), path.edge_count()), (3, 2));
/// assert_eq!(path.ends(EdgeId::new(1)), [1, 2].map(VertexId::new));
/// assert_eq!(path.degrees().values(), [1, 2, 1]);
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
#[doc(alias = "multigraph", alias = "edge list")]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Graph {
    vertex_count: usize,
    ends: Arc<Vec<[VertexId; 2]>>,
}

/// Why the given edges do not form a [`Graph`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// There are more than [`Graph::MAX_VERTICES`] vertices.
    #[error("the graph has more than {} vertices", Graph::MAX_VERTICES)]
    TooManyVertices,
    /// There are more than [`Graph::MAX_EDGES`] edges.
    #[error("the graph has more than {} edges", Graph::MAX_EDGES)]
    TooManyEdges,
    /// An endpoint of an edge is not a vertex of the graph.
    #[error("edge {edge} ends at vertex {vertex}, which the graph does not have")]
    UnknownVertex {
        /// The edge.
        edge: EdgeId,
        /// The endpoint that is out of range.
        vertex: VertexId,
    },
    /// An endpoint of this edge is negative, or does not fit in the 32 bits of a [`VertexId`].
    #[error("edge {0} has an end that is negative or does not fit in 32 bits")]
    EndOutOfRange(EdgeId),
    /// Two edges of an [`IdMap`](crate::IdMap) were given the same key.
    #[error("edges {0} and {1} have the same key")]
    RepeatedKey(EdgeId, EdgeId),
}

impl Graph {
    /// The largest number of vertices in a graph: 2²⁸. The limit lets algorithms add vertices of
    /// their own without overflowing a `u32`.
    pub const MAX_VERTICES: usize = 1 << 28;

    /// The largest number of edges in a graph: 2²⁸ − 1. A plane graph then has at most
    /// [`Graph::MAX_VERTICES`] faces, so its dual is a valid graph too.
    pub const MAX_EDGES: usize = Self::MAX_VERTICES - 1;

    /// Creates the graph with these edges. Its vertices run from 0 to the highest endpoint. O(m).
    ///
    /// # Errors
    /// - [`GraphError::TooManyVertices`] if an endpoint is [`Graph::MAX_VERTICES`] (2²⁸) or more.
    /// - [`GraphError::TooManyEdges`] if there are more than [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    pub fn from_edges(edges: impl IntoIterator<Item = (u32, u32)>) -> Result<Self, GraphError> {
        Self::spanning(collect_ends(edges))
    }

    #[inline]
    fn spanning(ends: Vec<[VertexId; 2]>) -> Result<Self, GraphError> {
        let highest = ends.as_flattened().iter().copied().reduce(VertexId::max);
        let vertex_count = highest.map_or(0, |vertex| vertex.index().saturating_add(1));
        check_size(vertex_count, ends.len())?;
        Ok(Self { vertex_count, ends: Arc::new(ends) })
    }

    /// Creates the graph with these edges on the vertices `0..vertex_count`. O(m).
    ///
    /// ```
    /// use orthohedra_graph::Graph;
    ///
    /// assert_eq!(Graph::new(3, [(0, 1)])?.degrees().values(), [1, 1, 0]);
    /// assert!(Graph::new(3, [(0, 3)]).is_err());
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// - [`GraphError::TooManyVertices`] if `vertex_count` exceeds [`Graph::MAX_VERTICES`] (2²⁸).
    /// - [`GraphError::TooManyEdges`] if there are more than [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    /// - [`GraphError::UnknownVertex`] if an endpoint is `vertex_count` or more.
    pub fn new(
        vertex_count: usize,
        edges: impl IntoIterator<Item = (u32, u32)>,
    ) -> Result<Self, GraphError> {
        Self::from_ends(vertex_count, collect_ends(edges))
    }

    /// Like [`Graph::from_edges`], for any [`Pair`] of integers or of [`VertexId`]s. O(m).
    ///
    /// ```
    /// use orthohedra_graph::Graph;
    ///
    /// let edges: Vec<(usize, usize)> = vec![(0, 1), (1, 2)];
    /// let path = Graph::from_pairs(&edges)?;
    /// assert_eq!(Graph::from_pairs([[0i64, 1], [1, 2]])?, path);
    /// assert_eq!(Graph::from_pairs(path.all_ends())?, path);
    /// assert!(Graph::from_pairs([(0, -1)]).is_err());
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// - [`GraphError::EndOutOfRange`] if an endpoint is negative or does not fit in a `u32`.
    /// - [`GraphError::TooManyVertices`] or [`GraphError::TooManyEdges`], as for
    ///   [`Graph::from_edges`].
    pub fn from_pairs<P>(edges: impl IntoIterator<Item = P>) -> Result<Self, GraphError>
    where
        P: Pair<End: TryInto<u32>>,
    {
        Self::spanning(convert_ends(edges)?)
    }

    /// Like [`Graph::new`], for any [`Pair`] of integers or of [`VertexId`]s. O(m).
    ///
    /// ```
    /// let graph = orthohedra_graph::Graph::with_vertices(4, (1..3usize).map(|v| (v - 1, v)))?;
    /// assert_eq!(graph.degrees().values(), [1, 2, 1, 0]);
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// - [`GraphError::EndOutOfRange`] if an endpoint is negative or does not fit in a `u32`.
    /// - [`GraphError::TooManyVertices`], [`GraphError::TooManyEdges`] or
    ///   [`GraphError::UnknownVertex`], as for [`Graph::new`].
    pub fn with_vertices<P>(
        vertex_count: usize,
        edges: impl IntoIterator<Item = P>,
    ) -> Result<Self, GraphError>
    where
        P: Pair<End: TryInto<u32>>,
    {
        Self::from_ends(vertex_count, convert_ends(edges)?)
    }

    /// Like [`Graph::new`], but takes ownership of the vector instead of copying it. O(m).
    ///
    /// # Errors
    /// [`GraphError::TooManyVertices`], [`GraphError::TooManyEdges`] or
    /// [`GraphError::UnknownVertex`], as for [`Graph::new`].
    pub fn from_ends(vertex_count: usize, ends: Vec<[VertexId; 2]>) -> Result<Self, GraphError> {
        check_size(vertex_count, ends.len())?;
        let tails = ends.as_flattened();
        // Without an early exit the common case compiles to vector instructions.
        let is_unknown = |vertex: &VertexId| vertex.get() >= vertex_count as u32;
        if tails.iter().fold(false, |found, vertex| found | is_unknown(vertex))
            && let Some(dart) = tails.iter().position(is_unknown)
        {
            let edge = DartId::from_index(dart).edge();
            return Err(GraphError::UnknownVertex { edge, vertex: tails[dart] });
        }
        Ok(Self { vertex_count, ends: Arc::new(ends) })
    }

    /// The number of vertices, n.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of edges, m.
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.ends.len()
    }

    /// Whether the graph has this vertex.
    #[inline]
    pub fn has_vertex(&self, vertex: VertexId) -> bool {
        vertex.index() < self.vertex_count
    }

    /// Whether the graph has this edge.
    #[inline]
    pub fn has_edge(&self, edge: EdgeId) -> bool {
        edge.index() < self.edge_count()
    }

    /// The vertices, in ascending order.
    #[inline]
    pub fn vertices(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        VertexId::range(self.vertex_count)
    }

    /// Each edge with its two endpoints.
    #[inline]
    pub fn edges(
        &self,
    ) -> impl DoubleEndedIterator<Item = (EdgeId, [VertexId; 2])> + ExactSizeIterator + Clone {
        EdgeId::range(self.edge_count()).zip(self.ends.iter().copied())
    }

    /// The darts (half-edges), in ascending order.
    #[inline]
    pub fn darts(
        &self,
    ) -> impl DoubleEndedIterator<Item = DartId> + ExactSizeIterator + Clone + use<> {
        DartId::range(2 * self.edge_count())
    }

    /// The endpoints of all edges, in the order of the edge ids.
    #[inline]
    pub fn all_ends(&self) -> &[[VertexId; 2]] {
        &self.ends
    }

    /// The endpoints of an edge, in the order in which the input gave them.
    ///
    /// # Panics
    /// If the graph does not have the edge.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        self.ends[edge.index()]
    }

    /// The vertex that a dart leaves.
    ///
    /// # Panics
    /// If the graph does not have the dart.
    #[doc(alias = "source", alias = "origin")]
    #[inline]
    pub fn tail(&self, dart: DartId) -> VertexId {
        self.ends.as_flattened()[dart.index()]
    }

    /// The vertex that a dart enters.
    ///
    /// # Panics
    /// If the graph does not have the dart.
    #[doc(alias = "target")]
    #[inline]
    pub fn head(&self, dart: DartId) -> VertexId {
        self.tail(dart.twin())
    }

    /// The degree of each vertex. A loop counts twice. O(n + m).
    pub fn degrees(&self) -> Table<VertexId, u32> {
        let mut degrees = Table::filled(self.vertex_count, 0);
        for &vertex in self.ends.as_flattened() {
            degrees[vertex] += 1;
        }
        degrees
    }
}

#[inline]
fn check_size(vertex_count: usize, edge_count: usize) -> Result<(), GraphError> {
    if vertex_count > Graph::MAX_VERTICES {
        return Err(GraphError::TooManyVertices);
    }
    if edge_count > Graph::MAX_EDGES {
        return Err(GraphError::TooManyEdges);
    }
    Ok(())
}

/// Stops one edge past the limit, so that an endless iterator ends in an error.
fn collect_ends(edges: impl IntoIterator<Item = (u32, u32)>) -> Vec<[VertexId; 2]> {
    let edges = edges.into_iter().take(Graph::MAX_EDGES + 1);
    edges.map(|(u, v)| [VertexId::new(u), VertexId::new(v)]).collect()
}

fn convert_ends<P: Pair<End: TryInto<u32>>>(
    edges: impl IntoIterator<Item = P>,
) -> Result<Vec<[VertexId; 2]>, GraphError> {
    let convert = |(edge, pair): (EdgeId, P)| match pair.into_ends().map(TryInto::try_into) {
        [Ok(u), Ok(v)] => Ok([u, v].map(VertexId::new)),
        _ => Err(GraphError::EndOutOfRange(edge)),
    };
    EdgeId::range(Graph::MAX_EDGES + 1).zip(edges).map(convert).collect()
}
