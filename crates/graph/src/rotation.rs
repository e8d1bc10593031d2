//! Rotation systems: the cyclic order of the darts around each vertex.

use crate::{DartId, EdgeId, Graph, GraphError, Id, Lists, Maybe, Table, VertexId};
use alloc::vec::Vec;

/// A rotation system: a graph with a clockwise cyclic order of the darts that leave each vertex.
///
/// Every rotation system embeds its graph in some surface, which need not be the plane.
///
/// ```
/// use orthohedra_graph::{Rotation, VertexId};
///
/// // A star whose leaves stand in the order 1, 3, 2.
/// let lists = [vec![1, 3, 2], vec![0], vec![0], vec![0]];
/// let lists = lists.into_iter().map(|list| list.into_iter().map(VertexId::new)).collect();
/// let star = Rotation::from_neighbors(&lists)?;
/// assert!(star.mirrored().neighbors(VertexId::new(0)).map(VertexId::get).eq([2, 3, 1]));
/// # Ok::<(), orthohedra_graph::RotationError>(())
/// ```
///
/// # Panics
/// A method that takes a vertex panics if the graph does not have it.
#[doc(alias = "rotation system", alias = "combinatorial map", alias = "adjacency list")]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rotation {
    graph: Graph,
    darts: Lists<VertexId, DartId>,
}

/// Why the given lists do not form a [`Rotation`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RotationError {
    /// The graph would exceed [`Graph::MAX_VERTICES`] or [`Graph::MAX_EDGES`].
    #[error(transparent)]
    Graph(#[from] GraphError),
    /// The number of lists is not the number of vertices, or the number of entries is not the
    /// number of darts.
    #[error("the lists do not match the graph in size")]
    WrongSize,
    /// A dart is listed twice, or at a vertex that it does not leave.
    #[error("dart {dart} is listed twice, or does not leave vertex {vertex}")]
    MisplacedDart {
        /// The vertex that lists it.
        vertex: VertexId,
        /// The dart.
        dart: DartId,
    },
    /// A vertex lists a neighbour more often than that neighbour lists it.
    #[error("vertex {vertex} lists {neighbor}, which does not list it in return")]
    OneSided {
        /// The vertex that lists the other.
        vertex: VertexId,
        /// The neighbour that it lists, which may not be a vertex of the graph at all.
        neighbor: VertexId,
    },
}

impl Rotation {
    /// Creates the rotation system with these darts at each vertex. O(n + m).
    ///
    /// ```
    /// use orthohedra_graph::{DartId, Graph, Rotation};
    ///
    /// let edge = Graph::from_edges([(0, 1)])?;
    /// let lists = |darts: [u32; 2]| darts.into_iter().map(|dart| [DartId::new(dart)]).collect();
    /// assert!(Rotation::new(&edge, lists([0, 1])).is_ok());
    /// assert!(Rotation::new(&edge, lists([1, 0])).is_err());
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// - [`RotationError::WrongSize`] if there is not exactly one list for each vertex and one
    ///   entry for each dart.
    /// - [`RotationError::MisplacedDart`] if a dart is not in the graph, is listed twice, or is
    ///   listed at a vertex other than its tail.
    pub fn new(graph: &Graph, darts: Lists<VertexId, DartId>) -> Result<Self, RotationError> {
        let dart_count = 2 * graph.edge_count();
        if darts.len() != graph.vertex_count() || darts.items().len() != dart_count {
            return Err(RotationError::WrongSize);
        }
        let mut listed = Table::filled(dart_count, false);
        for (vertex, list) in darts.iter() {
            for &dart in list {
                if listed.get(dart) != Some(&false) || graph.tail(dart) != vertex {
                    return Err(RotationError::MisplacedDart { vertex, dart });
                }
                listed[dart] = true;
            }
        }
        if listed.values().contains(&false) {
            return Err(RotationError::WrongSize);
        }
        Ok(Self::new_trusted(graph, darts))
    }

    /// Like [`Rotation::new`], but skips the validation. It is meant for an algorithm whose lists
    /// are correct by construction. O(1).
    ///
    /// Passing lists that `new` would reject is a logic error. Code that uses the result may then
    /// panic, hang or return wrong answers, though it stays memory-safe.
    pub fn new_trusted(graph: &Graph, darts: Lists<VertexId, DartId>) -> Self {
        Self { graph: graph.clone(), darts }
    }

    /// Creates a graph and its rotation system from the clockwise list of neighbours of each
    /// vertex. O(n + m).
    ///
    /// Edges are numbered in the order in which their lower-numbered endpoints list them. Neighbour
    /// lists cannot tell parallel edges apart, so the first entry at one endpoint is paired with
    /// the last entry at the other. A loop is formed by two successive occurrences of a vertex in
    /// its own list.
    ///
    /// # Errors
    /// - [`RotationError::OneSided`] if a vertex lists a neighbour more often than that neighbour
    ///   lists it.
    /// - [`RotationError::Graph`] if the graph would exceed [`Graph::MAX_VERTICES`] or
    ///   [`Graph::MAX_EDGES`].
    /// - [`RotationError::WrongSize`] if `neighbors` holds items of an unfinished list.
    pub fn from_neighbors(neighbors: &Lists<VertexId, VertexId>) -> Result<Self, RotationError> {
        let mut pairing = Pairing::new(neighbors.len(), neighbors.items().len());
        for (vertex, list) in neighbors.iter() {
            pairing.visit(vertex, list)?;
        }
        if pairing.darts.len() != neighbors.items().len() {
            return Err(RotationError::WrongSize);
        }
        let graph = Graph::from_ends(neighbors.len(), pairing.ends.into_vec())?;
        Ok(Self { graph, darts: neighbors.with_items(pairing.darts) })
    }

    /// The graph.
    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The darts that leave a vertex, clockwise.
    #[inline]
    pub fn darts(&self, vertex: VertexId) -> &[DartId] {
        &self.darts[vertex]
    }

    /// The darts at every vertex.
    #[inline]
    pub fn lists(&self) -> &Lists<VertexId, DartId> {
        &self.darts
    }

    /// The neighbours of a vertex, clockwise.
    #[inline]
    pub fn neighbors(
        &self,
        vertex: VertexId,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone {
        self.darts(vertex).iter().map(|&dart| self.graph.head(dart))
    }

    /// The number of darts that leave a vertex.
    #[inline]
    pub fn degree(&self, vertex: VertexId) -> usize {
        self.darts.span(vertex).len()
    }

    /// Returns the mirror image, in which every list is reversed. O(n + m).
    #[must_use]
    pub fn mirrored(&self) -> Self {
        let mut mirrored = self.clone();
        for vertex in self.graph.vertices() {
            mirrored.darts[vertex].reverse();
        }
        mirrored
    }
}

/// Matches each entry of the neighbour lists with its twin, visiting vertices in ascending order.
struct Pairing {
    ends: Table<EdgeId, [VertexId; 2]>,
    darts: Vec<DartId>,
    /// For a vertex not yet visited, the stack of edges that lower vertices have opened to it.
    /// For a visited one, the stack of its open edges to the vertex being visited.
    top: Table<VertexId, Maybe<EdgeId>>,
    below: Table<EdgeId, Maybe<EdgeId>>,
}

impl Pairing {
    fn new(vertex_count: usize, dart_count: usize) -> Self {
        Self {
            ends: Table::with_capacity(dart_count / 2),
            darts: Vec::with_capacity(dart_count),
            top: Table::filled(vertex_count, Maybe::none()),
            below: Table::with_capacity(dart_count / 2),
        }
    }

    #[inline]
    fn visit(&mut self, vertex: VertexId, neighbors: &[VertexId]) -> Result<(), RotationError> {
        let mut open = self.hand_to_lower_ends(vertex);
        // Dealing out a stack reverses it, so reading the list backwards pairs first with last.
        let start = self.darts.len();
        for &neighbor in neighbors {
            let top =
                *self.top.get(neighbor).ok_or(RotationError::OneSided { vertex, neighbor })?;
            let dart = if neighbor < vertex {
                DartId::default()
            } else if let (true, Some(edge)) = (neighbor == vertex, top.get()) {
                self.top[vertex] = Maybe::none();
                open -= 1;
                edge.backward()
            } else {
                open += usize::from(neighbor == vertex);
                self.top[neighbor] = Maybe::some(self.below.push(top));
                self.ends.push([vertex, neighbor]).forward()
            };
            self.darts.push(dart);
        }
        for (dart, &neighbor) in self.darts[start..].iter_mut().zip(neighbors).rev() {
            if neighbor < vertex {
                let edge =
                    self.top[neighbor].get().ok_or(RotationError::OneSided { vertex, neighbor })?;
                self.top[neighbor] = self.below[edge];
                open -= 1;
                *dart = edge.backward();
            }
        }
        if open > 0 {
            let unanswered =
                VertexId::range(vertex.index()).find(|&lower| self.top[lower].is_some());
            return Err(RotationError::OneSided {
                vertex: unanswered.unwrap_or(vertex),
                neighbor: vertex,
            });
        }
        Ok(())
    }

    /// Moves the edges that wait for `vertex` to the stacks of their other ends, and counts them.
    #[inline]
    fn hand_to_lower_ends(&mut self, vertex: VertexId) -> usize {
        let mut count = 0;
        let mut waiting = core::mem::take(&mut self.top[vertex]);
        while let Some(edge) = waiting.get() {
            let lower_top = &mut self.top[self.ends[edge][0]];
            waiting = core::mem::replace(&mut self.below[edge], *lower_top);
            *lower_top = Maybe::some(edge);
            count += 1;
        }
        count
    }
}
