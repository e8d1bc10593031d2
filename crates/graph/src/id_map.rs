//! A graph together with the caller's own names for its vertices and edges.

mod keys;

use crate::{DartId, EdgeId, Graph, GraphError, Pair, PartsError, Rotation, VertexId};
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
use core::hash::Hash;
use core::ops::Index;
use keys::Keys;

/// A [`Graph`] built from your own ids, called *keys*. It translates between those keys and the
/// graph's consecutive integer ids.
///
/// Each vertex has a key of type `V`, and each edge has a key of type `E`. By default, the key of
/// an edge is its position in your list. Vertices are numbered in the order in which they first
/// appear.
///
/// ```
/// use orthohedra_graph::{Blocks, IdMap};
///
/// let roads = [("Ulm", "Bonn"), ("Bonn", "Kiel"), ("Kiel", "Ulm"), ("Kiel", "Sylt")];
/// let ids = IdMap::from_edges(roads)?;
/// let blocks = Blocks::new(ids.graph());
///
/// assert!(blocks.is_cut_vertex(ids.vertex("Kiel").unwrap()));
/// assert_eq!(ids.translate_all(blocks.cut_vertices()), ["Kiel"]);
/// assert_eq!(ids.translate(&blocks), [vec![0, 1, 2], vec![3]]);
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// | from | to | call |
/// |---|---|---|
/// | a key | its id | [`vertex`](Self::vertex), [`edge`](Self::edge), [`dart`](Self::dart) |
/// | an id | its key | `ids[vertex]`, `ids[edge]` |
/// | an answer, or a list of ids | the same in keys | [`translate`](Self::translate), [`translate_all`](Self::translate_all) |
/// | a value for each id | pairs of key and value | [`by_vertex`](Self::by_vertex), [`by_edge`](Self::by_edge) |
///
/// The hash function is chosen for speed. It is not meant to resist hash flooding, in which an
/// attacker chooses keys that collide.
///
/// # Panics
/// Indexing and translating panic on an id that the graph does not have. If an algorithm has added
/// vertices or edges, use [`from_graph`](Self::from_graph) to make a map of the larger graph.
#[doc(alias = "labels", alias = "names", alias = "interner", alias = "GraphMap")]
#[derive(Clone)]
pub struct IdMap<V, E = usize> {
    adjacency: Rotation,
    vertices: Keys<VertexId, V>,
    /// The key of each edge, and after those any second keys.
    edges: Keys<EdgeId, E>,
    /// The edge that each second key stands for.
    second_keys: Vec<EdgeId>,
}

impl<V: Hash + Eq> IdMap<V> {
    /// Creates the graph with these edges. O(m) expected time.
    ///
    /// # Errors
    /// [`GraphError::TooManyVertices`] or [`GraphError::TooManyEdges`] if the graph would exceed
    /// [`Graph::MAX_VERTICES`] (2²⁸) or [`Graph::MAX_EDGES`] (2²⁸ − 1).
    pub fn from_edges(
        edges: impl IntoIterator<Item = impl Pair<End = V>>,
    ) -> Result<Self, GraphError> {
        Self::with_vertices([], edges)
    }

    /// Creates the graph with these vertices and edges. O(n + m) expected time.
    ///
    /// The listed vertices are numbered first, and may be isolated. An endpoint that is not listed
    /// is added as a new vertex. A vertex that is listed twice counts once.
    ///
    /// ```
    /// let ids = orthohedra_graph::IdMap::with_vertices([900, 20], [(7, 20)])?;
    /// assert_eq!(ids.vertex_keys(), [900, 20, 7]);
    /// assert_eq!(ids.graph().degrees().values(), [0, 1, 1]);
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// [`GraphError::TooManyVertices`] or [`GraphError::TooManyEdges`] if the graph would exceed
    /// [`Graph::MAX_VERTICES`] (2²⁸) or [`Graph::MAX_EDGES`] (2²⁸ − 1).
    pub fn with_vertices(
        vertices: impl IntoIterator<Item = V>,
        edges: impl IntoIterator<Item = impl Pair<End = V>>,
    ) -> Result<Self, GraphError> {
        Self::with_edge_keys(vertices, edges.into_iter().enumerate())
    }

    /// Assigns keys to the vertices of an existing [`Graph`]. Use it for a graph that was read from
    /// a file with labels, or one to which an algorithm has added edges. O(n + m) expected time.
    ///
    /// ```
    /// use orthohedra_graph::{Blocks, Graph, IdMap};
    ///
    /// let path = Graph::from_edges([(0, 1), (1, 2)])?;
    /// let ids = IdMap::from_graph(&path, ["left", "middle", "right"])?;
    /// assert_eq!(ids.translate_all(Blocks::new(&path).cut_vertices()), ["middle"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`PartsError::Malformed`] if the number of keys is not the number of vertices, or if two
    /// keys are equal.
    pub fn from_graph(
        graph: &Graph,
        vertex_keys: impl IntoIterator<Item = V>,
    ) -> Result<Self, PartsError> {
        Self::from_keys(graph, vertex_keys, 0..graph.edge_count())
    }
}

impl<V: Hash + Eq, E: Hash + Eq> IdMap<V, E> {
    /// Like [`with_vertices`](Self::with_vertices), but each edge comes with a key of its own.
    ///
    /// ```
    /// let circuit = [("R1", ("in", "out")), ("C1", ("out", "ground"))];
    /// let ids = orthohedra_graph::IdMap::with_edge_keys([], circuit)?;
    /// let capacitor = ids.edge("C1").unwrap();
    /// assert_eq!(ids.translate(ids.graph().ends(capacitor)), ["out", "ground"]);
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// - [`GraphError::RepeatedKey`] if two edges have the same key.
    /// - [`GraphError::TooManyVertices`] or [`GraphError::TooManyEdges`] if the graph would exceed
    ///   [`Graph::MAX_VERTICES`] (2²⁸) or [`Graph::MAX_EDGES`] (2²⁸ − 1).
    pub fn with_edge_keys(
        vertices: impl IntoIterator<Item = V>,
        edges: impl IntoIterator<Item = (E, impl Pair<End = V>)>,
    ) -> Result<Self, GraphError> {
        let (vertices, edges) = (vertices.into_iter(), edges.into_iter());
        let (n, m) = (vertices.size_hint().0, edges.size_hint().0);
        if m > Graph::MAX_EDGES {
            return Err(GraphError::TooManyEdges);
        }
        let mut vertex_keys = Keys::<VertexId, V>::with_capacity(n.min(2 * m));
        for key in vertices {
            if vertex_keys.intern(key).index() == Graph::MAX_VERTICES {
                return Err(GraphError::TooManyVertices);
            }
        }
        let (mut edge_keys, mut ends) = (Keys::with_capacity(m), Vec::with_capacity(m));
        for (edge, (key, pair)) in (0..=Graph::MAX_EDGES as u32).map(EdgeId::new).zip(edges) {
            let first = edge_keys.intern(key);
            if first != edge {
                return Err(GraphError::RepeatedKey(first, edge));
            }
            ends.push(pair.into_ends().map(|key| vertex_keys.intern(key)));
        }
        let adjacency = Graph::from_ends(vertex_keys.as_slice().len(), ends)?.adjacency();
        Ok(Self { adjacency, vertices: vertex_keys, edges: edge_keys, second_keys: Vec::new() })
    }

    pub(crate) fn from_keys(
        graph: &Graph,
        vertex_keys: impl IntoIterator<Item = V>,
        edge_keys: impl IntoIterator<Item = E>,
    ) -> Result<Self, PartsError> {
        let vertices = Keys::exactly(graph.vertex_count(), vertex_keys)
            .ok_or(PartsError::Malformed("each vertex needs one key, and no two the same"))?;
        let edges = Keys::exactly(graph.edge_count(), edge_keys)
            .ok_or(PartsError::Malformed("each edge needs one key, and no two the same"))?;
        Ok(Self { adjacency: graph.adjacency(), vertices, edges, second_keys: Vec::new() })
    }

    /// Lets one more key stand for an edge, unless it is taken. Returns whether it was free.
    #[cfg(any(feature = "petgraph", feature = "serde"))]
    pub(crate) fn add_second_key(&mut self, key: E, edge: EdgeId) -> bool {
        let next = self.edges.as_slice().len();
        let is_new = self.edges.intern(key).index() == next;
        self.second_keys.extend(is_new.then_some(edge));
        is_new
    }
}

impl<V, E> IdMap<V, E> {
    /// The graph with integer ids, to pass to an algorithm.
    pub fn graph(&self) -> &Graph {
        self.adjacency.graph()
    }

    /// The key of each vertex.
    pub fn vertex_keys(&self) -> &[V] {
        self.vertices.as_slice()
    }

    /// The key of each edge.
    pub fn edge_keys(&self) -> &[E] {
        &self.edges.as_slice()[..self.graph().edge_count()]
    }

    #[cfg(feature = "serde")]
    pub(crate) fn second_keys(&self) -> impl Iterator<Item = (&E, &EdgeId)> {
        self.edges.as_slice()[self.graph().edge_count()..].iter().zip(&self.second_keys)
    }

    /// The vertex with this key. O(1) expected.
    pub fn vertex<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<VertexId>
    where
        V: Borrow<Q>,
    {
        self.vertices.get(key)
    }

    /// The edge with this key. O(1) expected.
    pub fn edge<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<EdgeId>
    where
        E: Borrow<Q>,
    {
        let id = self.edges.get(key)?;
        let second = id.index().checked_sub(self.graph().edge_count());
        Some(second.map_or(id, |place| self.second_keys[place]))
    }

    /// The dart from `tail` to `head` along the first edge that joins them, or `None` if there is
    /// no such edge. The time is linear in the smaller of their degrees.
    ///
    /// ```
    /// let ids = orthohedra_graph::IdMap::from_edges([("a", "b"), ("b", "c")])?;
    /// let dart = ids.translate(ids.dart("c", "b").unwrap());
    /// assert_eq!((dart.edge, dart.tail, dart.head), (1, "c", "b"));
    /// assert_eq!(ids.dart("a", "c"), None);
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    pub fn dart<Q: Hash + Eq + ?Sized>(&self, tail: &Q, head: &Q) -> Option<DartId>
    where
        V: Borrow<Q>,
    {
        let (tail, head) = (self.vertex(tail)?, self.vertex(head)?);
        let find = |from, to| {
            self.adjacency.darts(from).iter().copied().find(|&dart| self.graph().head(dart) == to)
        };
        if self.adjacency.degree(tail) <= self.adjacency.degree(head) {
            find(tail, head)
        } else {
            find(head, tail).map(DartId::twin)
        }
    }

    /// Pairs the key of each vertex with a value. The values must be in the order of the vertex
    /// ids, as coordinates and degrees are. The iterator ends when either the keys or the values
    /// run out.
    ///
    /// ```
    /// use std::collections::HashMap;
    ///
    /// let ids = orthohedra_graph::IdMap::from_edges([("a", "b"), ("b", "c")])?;
    /// let degrees: HashMap<_, _> = ids.by_vertex(ids.graph().degrees().into_vec()).collect();
    /// assert_eq!(degrees["b"], 2);
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    pub fn by_vertex<T>(&self, values: impl IntoIterator<Item = T>) -> impl Iterator<Item = (V, T)>
    where
        V: Clone,
    {
        self.vertex_keys().iter().cloned().zip(values)
    }

    /// Like [`by_vertex`](Self::by_vertex), but pairs the key of each edge with a value.
    pub fn by_edge<T>(&self, values: impl IntoIterator<Item = T>) -> impl Iterator<Item = (E, T)>
    where
        E: Clone,
    {
        self.edge_keys().iter().cloned().zip(values)
    }
}

impl<V, E> Index<VertexId> for IdMap<V, E> {
    type Output = V;

    fn index(&self, vertex: VertexId) -> &V {
        &self.vertex_keys()[vertex.index()]
    }
}

impl<V, E> Index<EdgeId> for IdMap<V, E> {
    type Output = E;

    fn index(&self, edge: EdgeId) -> &E {
        &self.edge_keys()[edge.index()]
    }
}

impl<V: PartialEq, E: PartialEq> PartialEq for IdMap<V, E> {
    fn eq(&self, other: &Self) -> bool {
        self.graph() == other.graph()
            && self.vertex_keys() == other.vertex_keys()
            && self.edges.as_slice() == other.edges.as_slice()
            && self.second_keys == other.second_keys
    }
}

impl<V: Eq, E: Eq> Eq for IdMap<V, E> {}

impl<V: fmt::Debug, E: fmt::Debug> fmt::Debug for IdMap<V, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("IdMap")
            .field("graph", self.graph())
            .field("vertex_keys", &self.vertex_keys())
            .field("edge_keys", &self.edge_keys())
            .finish()
    }
}
