//! Checking a topological order, and a directed cycle.

use crate::{Dag, DirectedCycle};
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// Why an order is not a topological order of a directed graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum DagFlaw {
    /// The successor lists do not match the arcs of the graph.
    #[error("the order is of another graph")]
    OtherGraph,
    /// The order does not list each vertex of the graph exactly once.
    #[error("the order does not list each vertex once")]
    NotAPermutation,
    /// The head of this arc does not come after its tail.
    #[error("arc {0} does not lead forward in the order")]
    Backward(EdgeId),
    /// The rank or the level of this vertex is wrong.
    #[error("the rank or the level of vertex {0} is wrong")]
    Number(VertexId),
}

/// Checks a [`Dag`] against a directed graph: its successor lists, its topological order, its ranks
/// and its levels. O(n + m) time, O(n) space.
///
/// ```
/// use orthohedra_st::{Dag, Graph, check_dag};
///
/// let arcs = Graph::from_edges([(0, 1), (1, 2)])?;
/// let dag = Dag::new(&arcs)?;
/// assert!(check_dag(&arcs, &dag).is_ok());
/// assert!(check_dag(&Graph::from_edges([(0, 1), (2, 1)])?, &dag).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`DagFlaw`] found. The order is checked first, then the successor lists, then the
/// ranks and levels.
pub fn check_dag(arcs: &Graph, dag: &Dag) -> Result<(), DagFlaw> {
    let places = check_order(arcs, dag.order())?;
    if !has_these_successors(arcs, dag) {
        return Err(DagFlaw::OtherGraph);
    }
    // Without a cycle, only the lengths of longest paths satisfy this equation at every vertex.
    let (ranks, levels) = (dag.ranks(), dag.levels());
    let mut due = Table::filled(arcs.vertex_count(), 0);
    for &[tail, head] in arcs.all_ends() {
        due[head] = u32::max(due[head], levels[tail] + 1);
    }
    let wrong = arcs.vertices().find(|&v| (Some(ranks[v]), levels[v]) != (places[v], due[v]));
    wrong.map_or(Ok(()), |vertex| Err(DagFlaw::Number(vertex)))
}

/// Returns the place of each vertex.
fn check_order(arcs: &Graph, order: &[VertexId]) -> Result<Table<VertexId, Option<u32>>, DagFlaw> {
    let mut places = Table::filled(arcs.vertex_count(), None);
    let take = |(place, &v)| places.get_mut(v).is_some_and(|slot| slot.replace(place).is_none());
    if order.len() != arcs.vertex_count() || !(0..).zip(order).all(take) {
        return Err(DagFlaw::NotAPermutation);
    }
    let backward = arcs.edges().find(|&(_, [tail, head])| places[tail] >= places[head]);
    backward.map_or(Ok(places), |(arc, _)| Err(DagFlaw::Backward(arc)))
}

/// Whether each vertex lists the heads of its arcs, in the order of the arcs.
fn has_these_successors(arcs: &Graph, dag: &Dag) -> bool {
    let mut unread: Table<VertexId, _> = dag.successors().slices().map(<[_]>::iter).collect();
    (unread.len(), dag.successors().items().len()) == (arcs.vertex_count(), arcs.edge_count())
        && arcs.all_ends().iter().all(|[tail, head]| unread[*tail].next() == Some(head))
}

/// Why a list of vertices is not a directed cycle of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum DirectedCycleFlaw {
    /// The cycle has no vertex.
    #[error("the cycle is empty")]
    Empty,
    /// This vertex is not in the graph, or is listed twice.
    #[error("vertex {0} does not lie once in the graph and once on the cycle")]
    Vertex(VertexId),
    /// The second vertex follows the first on the cycle, but no arc leads from the first to the
    /// second.
    #[error("no arc leads from vertex {} to vertex {}", .0[0], .0[1])]
    MissingArc([VertexId; 2]),
}

/// Checks that an arc leads from each vertex of a cycle to the next. O(n + m) time, O(n) space.
///
/// ```
/// use orthohedra_st::{DirectedCycle, Graph, VertexId, check_directed_cycle};
///
/// let arcs = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let [a, b, c] = [0, 1, 2].map(VertexId::new);
/// assert!(check_directed_cycle(&arcs, &DirectedCycle::from_vertices([b, c, a])?).is_ok());
/// assert!(check_directed_cycle(&arcs, &DirectedCycle::from_vertices([c, b, a])?).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`DirectedCycleFlaw`] found: an empty cycle, an unknown or repeated vertex, or a
/// missing arc.
pub fn check_directed_cycle(arcs: &Graph, cycle: &DirectedCycle) -> Result<(), DirectedCycleFlaw> {
    let vertices = cycle.vertices();
    let mut tail = *vertices.last().ok_or(DirectedCycleFlaw::Empty)?;
    // For each vertex of the cycle its predecessor, until the arc from there is seen.
    let mut awaited = Table::filled(arcs.vertex_count(), None);
    for &head in vertices {
        if awaited.get_mut(head).is_none_or(|slot| slot.replace(tail).is_some()) {
            return Err(DirectedCycleFlaw::Vertex(head));
        }
        tail = head;
    }
    for &[tail, head] in arcs.all_ends() {
        awaited[head].take_if(|wanted| *wanted == tail);
    }
    let gap = vertices.iter().find_map(|&head| Some([awaited[head]?, head]));
    gap.map_or(Ok(()), |arc| Err(DirectedCycleFlaw::MissingArc(arc)))
}
