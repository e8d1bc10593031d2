//! Checking that a subgraph is planar and maximal.

use super::addable::AddableEdges;
use crate::error::PlanarizeError;
use crate::subgraph::greedy::part_of;
use crate::subgraph::matrix::{Similarities, Weight};
use orthohedra_graph::{EdgeId, Graph, NotSimple, Table, VertexId};
use orthohedra_planar::{check_embedding, find_embedding};

/// Why a set of edges is not a maximal planar subgraph, or not the greedy one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SubgraphFlaw {
    /// The graph does not have this edge.
    #[error("edge {0} is kept, but the graph does not have it")]
    UnknownEdge(EdgeId),
    /// This edge is listed twice.
    #[error("edge {0} is kept twice")]
    RepeatedEdge(EdgeId),
    /// The edges have no planar embedding.
    #[error("the subgraph is not planar")]
    NotPlanar,
    /// This edge was dropped, although the subgraph would stay planar with it.
    #[error("the subgraph is not maximal: edge {0} can be added")]
    NotMaximal(EdgeId),
    /// A PMFG does not have one vertex for each row, or not as many edges as a triangulation.
    #[error("the graph does not have the size of a triangulation of the matrix's rows")]
    WrongSize,
    /// A PMFG has a loop, or a pair twice.
    #[error(transparent)]
    NotSimple(#[from] NotSimple),
    /// This edge of a PMFG is listed after an edge whose turn comes later.
    #[error("edge {0} is out of order")]
    OutOfOrder(EdgeId),
    /// This edge was dropped, although the subgraph would have stayed planar with it when its turn
    /// came.
    #[error("the subgraph is not the greedy one: edge {0} could be added when its turn came")]
    SkippedEdge(EdgeId),
    /// A PMFG lacks this pair, although it would have stayed planar with it when its turn came.
    #[error("the graph is not the PMFG: the pair of {0} and {1} could be added when its turn came")]
    SkippedPair(VertexId, VertexId),
    /// The check reached no verdict, because its input is invalid or the caller stopped it.
    #[error(transparent)]
    Unchecked(#[from] PlanarizeError),
}

/// Checks that the `kept` edges of a graph form a planar subgraph, and that no other edge of the
/// graph can be added to it. It takes O((n + m) log n) time.
///
/// It does not check that the edges were chosen greedily, as
/// [`check_greedy_subgraph`](crate::check_greedy_subgraph) does.
///
/// The [crate] has an example.
///
/// # Errors
/// The first flaw that is found.
pub fn check_planar_subgraph(graph: &Graph, kept: &[EdgeId]) -> Result<(), SubgraphFlaw> {
    let is_kept = mark_kept(graph, kept)?;
    let subgraph = part_of(graph, kept.iter().copied());
    check_planar(&subgraph)?;
    if kept.len() == graph.edge_count() {
        return Ok(());
    }
    let addable = AddableEdges::new(&subgraph);
    let missed = graph.edges().find(|&(edge, ends)| !is_kept[edge] && addable.contains(ends));
    missed.map_or(Ok(()), |(edge, _)| Err(SubgraphFlaw::NotMaximal(edge)))
}

pub(super) fn mark_kept(
    graph: &Graph,
    kept: &[EdgeId],
) -> Result<Table<EdgeId, bool>, SubgraphFlaw> {
    let mut is_kept = Table::filled(graph.edge_count(), false);
    for &edge in kept {
        let mark = is_kept.get_mut(edge).ok_or(SubgraphFlaw::UnknownEdge(edge))?;
        if core::mem::replace(mark, true) {
            return Err(SubgraphFlaw::RepeatedEdge(edge));
        }
    }
    Ok(is_kept)
}

/// Checks that a graph on the rows of a matrix is simple, planar and maximal, and that its edges
/// are listed in the matrix's order. It takes O(n) time.
///
/// Every triangulation passes this check if its edges are sorted.
/// [`check_greedy_pmfg`](crate::check_greedy_pmfg) also checks that the right pairs were kept.
///
/// # Errors
/// The first flaw that is found.
pub fn check_pmfg<T: Weight>(
    matrix: &Similarities<'_, T>,
    graph: &Graph,
) -> Result<(), SubgraphFlaw> {
    let side = matrix.vertex_count();
    let most_edges = if side < 3 { side / 2 } else { 3 * side - 6 };
    if (graph.vertex_count(), graph.edge_count()) != (side, most_edges) {
        return Err(SubgraphFlaw::WrongSize);
    }
    graph.test_simple()?;
    check_planar(graph)?;
    let mut previous = None;
    for (edge, ends) in graph.edges() {
        let key = matrix.sort_key(ends);
        if !previous.replace(key).is_none_or(|earlier| earlier < key) {
            return Err(SubgraphFlaw::OutOfOrder(edge));
        }
    }
    Ok(())
}

pub(super) fn check_planar(graph: &Graph) -> Result<(), SubgraphFlaw> {
    let embedding = find_embedding(graph).ok_or(SubgraphFlaw::NotPlanar)?;
    check_embedding(graph, &embedding).map_err(|_| SubgraphFlaw::NotPlanar)
}
