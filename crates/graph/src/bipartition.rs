//! Two-colouring, or an odd cycle that rules it out.

use crate::parts::refuse_repeats;
use crate::{Graph, Maybe, PartsError, Rotation, Table, VertexId};
use alloc::vec::Vec;

/// One of the two colour classes of a bipartite graph. The name keeps it apart from the three
/// colours of [`Axis`](crate::Axis).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Shade {
    /// The class in which [`Bipartition::new`] puts the lowest-numbered vertex of each component.
    Red,
    /// The other class.
    Black,
}

impl Shade {
    /// The other shade.
    #[inline]
    #[must_use]
    pub const fn opposite(self) -> Shade {
        match self {
            Shade::Red => Shade::Black,
            Shade::Black => Shade::Red,
        }
    }
}

/// A proper two-colouring: each vertex has a [`Shade`], and the endpoints of every edge have
/// different shades.
///
/// ```
/// use orthohedra_graph::{Bipartition, Graph, Shade, check_bipartition, check_odd_cycle};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let sides = Bipartition::new(&path)?;
/// check_bipartition(&path, &sides)?;
/// assert_eq!(sides.shades(), [Shade::Red, Shade::Black, Shade::Red]);
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// check_odd_cycle(&triangle, &Bipartition::new(&triangle).unwrap_err())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "bipartite", alias = "two-coloring", alias = "2-coloring")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bipartition {
    shade: Table<VertexId, Shade>,
}

/// A cycle of odd length, which proves that a graph is not bipartite.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("the graph has a cycle of odd length {}", vertices.len())]
pub struct OddCycle {
    vertices: Vec<VertexId>,
}

impl OddCycle {
    /// Wraps a cycle from another source, so that [`check_odd_cycle`](crate::check_odd_cycle) can
    /// verify it. O(k log k) for k vertices.
    ///
    /// # Errors
    /// - [`PartsError::Malformed`] if the number of vertices is even.
    /// - [`PartsError::RepeatedVertex`] if a vertex is listed twice.
    pub fn from_vertices(vertices: impl IntoIterator<Item = VertexId>) -> Result<Self, PartsError> {
        let vertices = Vec::from_iter(vertices);
        if vertices.len().is_multiple_of(2) {
            return Err(PartsError::Malformed("an odd cycle needs an odd number of vertices"));
        }
        refuse_repeats(&vertices)?;
        Ok(Self { vertices })
    }

    /// The vertices in their order along the cycle, each once.
    pub fn vertices(&self) -> &[VertexId] {
        &self.vertices
    }
}

impl Bipartition {
    /// Two-colours the graph. O(n + m) time and space.
    ///
    /// The search is breadth-first, so an odd cycle that it reports tends to be short.
    ///
    /// # Errors
    /// An [`OddCycle`] if the graph is not bipartite. A loop counts as an odd cycle of length 1.
    pub fn new(graph: &Graph) -> Result<Self, OddCycle> {
        let adjacency: Rotation = graph.adjacency();
        let mut shade = Table::filled(graph.vertex_count(), Shade::Red);
        let mut parent = Table::filled(graph.vertex_count(), Maybe::none());
        let mut queue = alloc::collections::VecDeque::new();
        for root in graph.vertices() {
            if parent[root].is_none() {
                parent[root] = Maybe::some(root);
                queue.push_back(root);
            }
            while let Some(vertex) = queue.pop_front() {
                for neighbor in adjacency.neighbors(vertex) {
                    if parent[neighbor].is_none() {
                        parent[neighbor] = Maybe::some(vertex);
                        shade[neighbor] = shade[vertex].opposite();
                        queue.push_back(neighbor);
                    } else if shade[neighbor] == shade[vertex] {
                        return Err(close_cycle(&parent, vertex, neighbor));
                    }
                }
            }
        }
        Ok(Self { shade })
    }

    /// Wraps a colouring from another source, so that
    /// [`check_bipartition`](crate::check_bipartition) can verify it. The shades are given in the
    /// order of the vertex ids. O(n).
    pub fn from_shades(shades: impl IntoIterator<Item = Shade>) -> Self {
        Self { shade: shades.into_iter().collect() }
    }

    /// The shade of each vertex.
    pub fn shades(&self) -> &[Shade] {
        self.shade.values()
    }

    /// The vertices of one shade, in ascending order. O(n).
    pub fn side(&self, shade: Shade) -> impl DoubleEndedIterator<Item = VertexId> + Clone {
        self.shade.ids().filter(move |&vertex| self.shade[vertex] == shade)
    }

    /// The shade of a vertex.
    ///
    /// # Panics
    /// If the graph does not have the vertex.
    pub fn shade(&self, vertex: VertexId) -> Shade {
        self.shade[vertex]
    }
}

/// Climbs from two adjacent vertices of one depth until the paths meet.
fn close_cycle(parent: &Table<VertexId, Maybe<VertexId>>, u: VertexId, v: VertexId) -> OddCycle {
    let climb = |from| core::iter::successors(Some(from), |&vertex| parent[vertex].get());
    let length = climb(u).zip(climb(v)).take_while(|(left, right)| left != right).count();
    let mut vertices: Vec<_> = climb(u).take(length + 1).collect();
    vertices.reverse();
    vertices.extend(climb(v).take(length));
    OddCycle { vertices }
}
