//! Plain adjacency lists of a graph, and the test for loops and parallel edges.

use crate::{DartId, EdgeId, Graph, Lists, Maybe, Rotation, Table};

/// A witness that a graph is not simple.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum NotSimple {
    /// An edge from a vertex to itself.
    #[error("edge {0} is a loop")]
    Loop(EdgeId),
    /// Two edges with the same endpoints.
    #[error("edges {0} and {1} have the same ends")]
    Parallel(EdgeId, EdgeId),
}

impl Graph {
    /// Builds adjacency lists: the darts that leave each vertex, in ascending order. O(n + m).
    #[doc(alias = "neighbors")]
    pub fn adjacency(&self) -> Rotation {
        let tails = self.all_ends().as_flattened().iter().copied();
        Rotation::new_trusted(self, Lists::grouped(self.vertex_count(), tails.zip(self.darts())))
    }

    /// Tests that the graph has no loops and no parallel edges. O(n + m).
    ///
    /// ```
    /// use orthohedra_graph::{EdgeId, Graph, NotSimple};
    ///
    /// let graph = Graph::from_edges([(0, 1), (1, 2), (1, 0)])?;
    /// assert_eq!(graph.test_simple(), Err(NotSimple::Parallel(EdgeId::new(0), EdgeId::new(2))));
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    ///
    /// # Errors
    /// [`NotSimple::Loop`] with a loop, or [`NotSimple::Parallel`] with two parallel edges.
    pub fn test_simple(&self) -> Result<(), NotSimple> {
        let adjacency = self.adjacency();
        let mut last_dart_into = Table::filled(self.vertex_count(), Maybe::<DartId>::none());
        for vertex in self.vertices() {
            for &dart in adjacency.darts(vertex) {
                let head = self.head(dart);
                if head == vertex {
                    return Err(NotSimple::Loop(dart.edge()));
                }
                match last_dart_into[head].get() {
                    Some(earlier) if self.tail(earlier) == vertex => {
                        return Err(NotSimple::Parallel(earlier.edge(), dart.edge()));
                    }
                    _ => last_dart_into[head] = Maybe::some(dart),
                }
            }
        }
        Ok(())
    }
}
