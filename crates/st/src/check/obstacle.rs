//! Checking an obstacle, the witness that no answer exists.

use crate::Obstacle;
use orthohedra_graph::toolkit::Connectivity;
use orthohedra_graph::{Graph, VertexId};

/// The error for an [`Obstacle`] that the graph does not have, or that does not rule out the
/// requested answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub struct ObstacleFlaw {
    obstacle: Obstacle,
    is_true: bool,
}

impl ObstacleFlaw {
    /// The obstacle that was rejected.
    pub fn obstacle(&self) -> Obstacle {
        self.obstacle
    }
}

impl core::fmt::Display for ObstacleFlaw {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let verdict = if self.is_true { "it does not matter" } else { "it is not true" };
        write!(formatter, "{verdict} that {}", self.obstacle)
    }
}

/// Checks that an obstacle rules out a bipolar orientation between the two `terminals`. If
/// `terminals` is `None`, it checks that the obstacle rules out an open ear decomposition.
/// O((n + m) α(n)) time, O(n) space.
///
/// A loop rules out both of those, but it does not rule out an st-numbering. To check the error of
/// an st-numbering, call [`check_numbering_obstacle`].
///
/// ```
/// use orthohedra_st::{Graph, Obstacle, VertexId, check_obstacle};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let [a, b, c] = [0, 1, 2].map(VertexId::new);
/// assert!(check_obstacle(&path, None, &Obstacle::CutVertex(b)).is_ok());
/// // An edge between the terminals would close the path to a triangle.
/// assert!(check_obstacle(&path, Some([a, c]), &Obstacle::CutVertex(b)).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`ObstacleFlaw`] if the graph does not have the obstacle.
pub fn check_obstacle(
    graph: &Graph,
    terminals: Option<[VertexId; 2]>,
    obstacle: &Obstacle,
) -> Result<(), ObstacleFlaw> {
    let named = obstacle.vertices().iter().chain(terminals.iter().flatten());
    let are_known = named.copied().all(|vertex| graph.has_vertex(vertex));
    let without = |removed: Option<VertexId>| {
        let edges = graph.all_ends().iter().copied().chain(terminals);
        let rest = edges.filter(|ends| removed.is_none_or(|vertex| !ends.contains(&vertex)));
        Connectivity::new(graph.vertex_count(), rest)
    };
    let is_true = match *obstacle {
        Obstacle::UnknownVertex(vertex) => {
            terminals.is_some_and(|ends| ends.contains(&vertex)) && !graph.has_vertex(vertex)
        }
        Obstacle::SameVertex(vertex) => terminals == Some([vertex; 2]),
        Obstacle::TooFewVertices => graph.vertex_count() < 2,
        Obstacle::Disconnected([u, v]) => are_known && !without(None).joins(u, v),
        // The vertex itself stays behind as one more component.
        Obstacle::CutVertex(vertex) => {
            are_known && without(Some(vertex)).count() > without(None).count() + 1
        }
        Obstacle::Loop(edge) => graph.has_edge(edge) && graph.ends(edge)[0] == graph.ends(edge)[1],
    };
    is_true.then_some(()).ok_or(ObstacleFlaw { obstacle: *obstacle, is_true })
}

/// Checks that an obstacle rules out an st-numbering from the first of the `terminals` to the
/// second. Unlike [`check_obstacle`], it does not accept a loop as an obstacle. O((n + m) α(n))
/// time, O(n) space.
///
/// ```
/// use orthohedra_st::{EdgeId, Graph, Obstacle, StNumbering, VertexId, check_numbering_obstacle};
///
/// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 2)])?;
/// let [s, t] = [0, 1].map(VertexId::new);
/// check_numbering_obstacle(&graph, [s, t], &StNumbering::new(&graph, s, t).unwrap_err())?;
/// assert!(check_numbering_obstacle(&graph, [s, t], &Obstacle::Loop(EdgeId::new(2))).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`ObstacleFlaw`] if the graph does not have the obstacle, or if the obstacle is
/// [`Obstacle::Loop`].
pub fn check_numbering_obstacle(
    graph: &Graph,
    terminals: [VertexId; 2],
    obstacle: &Obstacle,
) -> Result<(), ObstacleFlaw> {
    check_obstacle(graph, Some(terminals), obstacle)?;
    match *obstacle {
        obstacle @ Obstacle::Loop(_) => Err(ObstacleFlaw { obstacle, is_true: true }),
        _ => Ok(()),
    }
}
