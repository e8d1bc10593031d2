//! Two-colouring, or an odd cycle that rules it out.

use crate::{Graph, Maybe, Rotation, Table, VertexId};

/// One of the two sides of a bipartite graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Shade {
    /// The side of the lowest vertex of each component.
    Red,
    /// The other side.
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

/// A shade for each vertex, such that the ends of every edge differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bipartition {
    shade: Table<VertexId, Shade>,
}

/// Evidence that a graph is not bipartite.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph has a cycle of odd length {}", vertices.len())]
pub struct OddCycle {
    vertices: Vec<VertexId>,
}

impl OddCycle {
    /// The vertices in their order along the cycle, each once.
    pub fn vertices(&self) -> &[VertexId] {
        &self.vertices
    }
}

impl Bipartition {
    /// Colours the graph. O(n + m) time and space.
    ///
    /// The search is breadth-first, which keeps an odd cycle short enough to read.
    pub fn new(graph: &Graph) -> Result<Self, OddCycle> {
        let adjacency: Rotation = graph.adjacency();
        let mut shade = Table::filled(graph.vertex_count(), Shade::Red);
        let mut parent = Table::filled(graph.vertex_count(), Maybe::none());
        let mut queue = std::collections::VecDeque::new();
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

    /// The shade of a vertex.
    pub fn shade(&self, vertex: VertexId) -> Shade {
        self.shade[vertex]
    }
}

/// Climbs from two adjacent vertices of one depth until the paths meet.
fn close_cycle(parent: &Table<VertexId, Maybe<VertexId>>, u: VertexId, v: VertexId) -> OddCycle {
    let climb = |from| std::iter::successors(Some(from), |&vertex| parent[vertex].get());
    let length = climb(u).zip(climb(v)).take_while(|(left, right)| left != right).count();
    let mut vertices: Vec<_> = climb(u).take(length + 1).collect();
    vertices.reverse();
    vertices.extend(climb(v).take(length));
    OddCycle { vertices }
}
