//! Why a graph has no st-numbering or ear decomposition, and how to check that.

use orthohedra_graph::{Components, EdgeId, Graph, Preorder, SearchForest, Table, VertexId};

/// Evidence that a graph is not biconnected. Where a source and a sink were given, it speaks of
/// the graph with an edge between them added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Obstacle {
    /// The graph does not have this source or sink.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// This vertex was given as both source and sink.
    #[error("vertex {0} is both the source and the sink")]
    SameVertex(VertexId),
    /// There are fewer than two vertices.
    #[error("the graph has fewer than two vertices")]
    TooFewVertices,
    /// No path joins these two vertices.
    #[error("no path joins vertices {} and {}", .0[0], .0[1])]
    Disconnected([VertexId; 2]),
    /// Removing this vertex disconnects the graph.
    #[error("vertex {0} is a cut vertex")]
    CutVertex(VertexId),
    /// This edge is a loop, which is a cycle in any orientation, and no part of an open ear.
    #[error("edge {0} is a loop")]
    Loop(EdgeId),
}

/// An [`Obstacle`] that the graph does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("it is not true that {0}")]
pub struct ObstacleFlaw(Obstacle);

/// Checks that an obstacle is real. O(n + m) time and space.
///
/// `terminals` are the source and the sink that were asked for, or `None` for ears.
pub fn check_obstacle(
    graph: &Graph,
    terminals: Option<[VertexId; 2]>,
    obstacle: &Obstacle,
) -> Result<(), ObstacleFlaw> {
    let is_real = match *obstacle {
        Obstacle::UnknownVertex(vertex) => {
            terminals.is_some_and(|ends| ends.contains(&vertex)) && !graph.has_vertex(vertex)
        }
        Obstacle::SameVertex(vertex) => terminals == Some([vertex; 2]),
        Obstacle::TooFewVertices => graph.vertex_count() < 2,
        Obstacle::Disconnected(pair) => {
            let (parts, [u, v]) = (components_without(graph, terminals, None), pair);
            graph.has_vertex(u.max(v)) && parts.is_some_and(|p| p.component(u) != p.component(v))
        }
        Obstacle::CutVertex(vertex) => {
            // The vertex itself stays behind as one component.
            let parts = components_without(graph, terminals, Some(vertex));
            graph.has_vertex(vertex) && parts.is_some_and(|parts| parts.count() > 2)
        }
        Obstacle::Loop(edge) => graph.has_edge(edge) && graph.ends(edge)[0] == graph.ends(edge)[1],
    };
    is_real.then_some(()).ok_or(ObstacleFlaw(*obstacle))
}

/// The components once the terminals are joined and `removed` has lost its edges.
fn components_without(
    graph: &Graph,
    terminals: Option<[VertexId; 2]>,
    removed: Option<VertexId>,
) -> Option<Components> {
    let edges = graph.all_ends().iter().copied().chain(terminals);
    let rest = edges.filter(|ends| removed.is_none_or(|vertex| !ends.contains(&vertex)));
    Some(Components::new(&Graph::from_ends(graph.vertex_count(), rest.collect()).ok()?))
}

/// The lowpoints of a search, if the graph that it searched is biconnected, loops aside.
pub(crate) fn biconnected_lowpoints(
    forest: &SearchForest,
) -> Result<Table<Preorder, Preorder>, Obstacle> {
    if forest.vertex_count() < 2 {
        return Err(Obstacle::TooFewVertices);
    }
    let low = forest.lowpoints();
    let mut cut_vertex = None;
    for at in forest.preorder().skip(1) {
        let Some(parent) = forest.parent(at) else {
            return Err(Obstacle::Disconnected([Preorder::new(0), at].map(|at| forest.vertex(at))));
        };
        if low[at] >= parent && at.get() > 1 {
            cut_vertex = cut_vertex.or(Some(forest.vertex(parent)));
        }
    }
    cut_vertex.map_or(Ok(low), |vertex| Err(Obstacle::CutVertex(vertex)))
}

pub(crate) fn refuse_loops(graph: &Graph) -> Result<(), Obstacle> {
    graph.edges().find(|(_, [u, v])| u == v).map_or(Ok(()), |(edge, _)| Err(Obstacle::Loop(edge)))
}
