//! The greedy maximal planar subgraph of a list of edges.

use super::heaviest::{Preference, Rank, Rows, Shortlist, keep_heaviest};
use crate::error::PlanarizeError;
use crate::incremental::{BlockForest, Reach};
use crate::watch::{EDGE_TEST, Watch, never_stop};
use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Graph, Id, IdMap, Lists, Table, Translate, VertexId};
use orthohedra_planar::{Embedding, find_embedding, is_planar};

/// With at most this many edges for each vertex, testing every edge is faster than filtering by rows.
const LONGEST_SPARSE_ROW: usize = 8;

/// Filtering may search the whole subgraph for each row. So it pays only if a row has more edges than
/// the number of vertices divided by this.
const DENSE_ROW_DIVISOR: usize = 64;

/// The order in which edges are offered.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub enum Order<'a> {
    /// By increasing id.
    #[default]
    Input,
    /// In the order of this list, which must contain each edge exactly once.
    Given(&'a [EdgeId]),
    /// By decreasing weight. There is one weight for each edge, and ties are broken by id.
    HeaviestFirst(&'a [f64]),
    /// By increasing weight, as for distances. There is one weight for each edge, and ties are broken
    /// by id.
    LightestFirst(&'a [f64]),
}

impl Order<'_> {
    /// Checks that the order ranks each edge of the graph exactly once.
    pub(super) fn validate(self, graph: &Graph) -> Result<(), PlanarizeError> {
        match self {
            Self::Input => Ok(()),
            Self::Given(edges) => check_permutation(graph, edges),
            Self::HeaviestFirst(weights) | Self::LightestFirst(weights) => {
                check_weights(graph, weights)
            }
        }
    }
}

/// A planar subgraph with all the vertices, to which no other edge of the input can be added.
///
/// [`IdMap::translate`] turns it into the keys of its edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlanarSubgraph {
    graph: Graph,
    kept: Vec<EdgeId>,
    offered: usize,
}

impl PlanarSubgraph {
    /// The edges of the input that were kept, in the order in which they were offered.
    pub fn kept(&self) -> &[EdgeId] {
        &self.kept
    }

    /// The edges of the input that were not kept, in ascending order. This takes O(m) time.
    pub fn dropped(&self) -> impl Iterator<Item = EdgeId> + use<> {
        let mut is_kept = Table::filled(self.offered, false);
        self.kept.iter().for_each(|&edge| is_kept[edge] = true);
        is_kept.ids().filter(move |&edge| !is_kept[edge])
    }

    /// The number of edges that were not kept.
    pub fn dropped_count(&self) -> usize {
        self.offered - self.kept.len()
    }

    /// The subgraph. Its edge i is item i of [`kept`](Self::kept).
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Computes a planar embedding of [`graph`](Self::graph). Each call takes linear time.
    pub fn embedding(&self) -> Embedding {
        find_embedding(&self.graph).expect("every edge was tested")
    }
}

impl Translate for PlanarSubgraph {
    type Output<V, E> = Vec<E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Vec<E> {
        ids.translate_all(self.kept.iter().copied())
    }
}

/// Offers the edges in the given order, and keeps each one that leaves the subgraph planar. Loops
/// are always kept, and so is an edge that is parallel to a kept one.
///
/// It takes at most one test of [`IncrementalPlanarity`](crate::IncrementalPlanarity) for each
/// edge, after sorting any weights. The result is maximal, but need not have the most edges.
///
/// ```
/// use orthohedra_planarize::{EdgeId, Graph, Order, maximal_planar_subgraph};
///
/// let utilities = Graph::from_edges((0..3).flat_map(|u| (3..6).map(move |v| (u, v))))?;
/// let weights = [5.0, 5.0, 0.5, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0];
/// let subgraph = maximal_planar_subgraph(&utilities, Order::HeaviestFirst(&weights))?;
/// assert!(subgraph.dropped().eq([EdgeId::new(2)]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`UnknownEdge`](PlanarizeError::UnknownEdge), [`RepeatedEdge`](PlanarizeError::RepeatedEdge)
///   or [`MissingEdge`](PlanarizeError::MissingEdge) if a given order is not a permutation of the
///   edges.
/// - [`MissingWeight`](PlanarizeError::MissingWeight),
///   [`TooManyWeights`](PlanarizeError::TooManyWeights) or [`NanWeight`](PlanarizeError::NanWeight)
///   unless there is one number for each edge.
/// - [`TooManyVertices`](PlanarizeError::TooManyVertices) above
///   [`MAX_VERTICES`](crate::MAX_VERTICES).
pub fn maximal_planar_subgraph(
    graph: &Graph,
    order: Order<'_>,
) -> Result<PlanarSubgraph, PlanarizeError> {
    maximal_planar_subgraph_with(graph, order, never_stop)
}

/// [`maximal_planar_subgraph`] with a callback, which it calls every few milliseconds while it
/// offers edges.
///
/// # Errors
/// The errors of [`maximal_planar_subgraph`], and [`Stopped`](PlanarizeError::Stopped) if `watch`
/// returns `Break`.
pub fn maximal_planar_subgraph_with(
    graph: &Graph,
    order: Order<'_>,
    mut watch: impl FnMut() -> ControlFlow<()>,
) -> Result<PlanarSubgraph, PlanarizeError> {
    let watch = &mut Watch::new(&mut watch);
    order.validate(graph)?;
    let kept = match order {
        Order::Input => keep_all_or_in_order(graph, EdgeId::range(graph.edge_count()), watch)?,
        Order::Given(edges) => keep_all_or_in_order(graph, edges.iter().copied(), watch)?,
        Order::HeaviestFirst(weights) => {
            keep_by_weight(graph, weights, Preference::Heaviest, watch)?
        }
        Order::LightestFirst(weights) => {
            keep_by_weight(graph, weights, Preference::Lightest, watch)?
        }
    };
    let subgraph = part_of(graph, kept.iter().copied());
    Ok(PlanarSubgraph { graph: subgraph, kept, offered: graph.edge_count() })
}

/// The subgraph with all vertices and these distinct edges.
pub(super) fn part_of(graph: &Graph, edges: impl Iterator<Item = EdgeId>) -> Graph {
    let ends = edges.map(|edge| graph.ends(edge)).collect();
    Graph::from_ends(graph.vertex_count(), ends).expect("a part of a graph")
}

pub(crate) fn keep_in_order(
    graph: &Graph,
    order: impl Iterator<Item = EdgeId>,
    watch: &mut Watch<'_>,
) -> Result<Vec<EdgeId>, PlanarizeError> {
    let mut forest = BlockForest::new(graph.vertex_count())?;
    let mut kept = Vec::new();
    for edge in order {
        watch.spend(EDGE_TEST)?;
        if forest.try_insert(graph.ends(edge)) {
            kept.push(edge);
        }
    }
    Ok(kept)
}

/// Keeps all edges at once if the graph is planar. That static test is several times faster than
/// the insertions that it may save.
fn keep_all_or_in_order(
    graph: &Graph,
    order: impl Iterator<Item = EdgeId>,
    watch: &mut Watch<'_>,
) -> Result<Vec<EdgeId>, PlanarizeError> {
    if graph.edge_count() <= 3 * graph.vertex_count() && is_planar(graph) {
        return Ok(order.collect());
    }
    keep_in_order(graph, order, watch)
}

fn check_permutation(graph: &Graph, order: &[EdgeId]) -> Result<(), PlanarizeError> {
    let mut is_listed = Table::filled(graph.edge_count(), false);
    for &edge in order {
        match is_listed.get(edge) {
            None => return Err(PlanarizeError::UnknownEdge(edge)),
            Some(true) => return Err(PlanarizeError::RepeatedEdge(edge)),
            Some(false) => is_listed[edge] = true,
        }
    }
    let missing = is_listed.ids().find(|&edge| !is_listed[edge]);
    missing.map_or(Ok(()), |edge| Err(PlanarizeError::MissingEdge(edge)))
}

fn check_weights(graph: &Graph, weights: &[f64]) -> Result<(), PlanarizeError> {
    let edges = graph.edge_count();
    if weights.len() < edges {
        return Err(PlanarizeError::MissingWeight(EdgeId::from_index(weights.len())));
    }
    if weights.len() > edges {
        return Err(PlanarizeError::TooManyWeights { weights: weights.len(), edges });
    }
    if let Some(edge) = weights.iter().position(|weight| weight.is_nan()) {
        return Err(PlanarizeError::NanWeight(EdgeId::from_index(edge)));
    }
    Ok(())
}

fn keep_by_weight(
    graph: &Graph,
    weights: &[f64],
    preference: Preference,
    watch: &mut Watch<'_>,
) -> Result<Vec<EdgeId>, PlanarizeError> {
    let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
    let scores = weights.iter().map(|&weight| preference.score(weight));
    if edges / vertices.max(1) > (vertices / DENSE_ROW_DIVISOR).max(LONGEST_SPARSE_ROW) {
        let mut best_scores = vec![f64::NEG_INFINITY; vertices];
        for (ends, score) in graph.all_ends().iter().zip(scores) {
            ends.iter()
                .for_each(|end| best_scores[end.index()] = best_scores[end.index()].max(score));
        }
        let mut rows = EdgeRows { graph, weights, preference, rows: Lists::default() };
        let kept = keep_heaviest(&best_scores, &mut rows, watch)?;
        return Ok(kept.into_iter().map(edge_at).collect());
    }
    let mut ranks: Vec<_> = scores.zip(0..).map(|(score, at)| Rank::new(score, at)).collect();
    ranks.compact_sort();
    keep_all_or_in_order(graph, ranks.iter().map(|rank| edge_at(rank.place)), watch)
}

fn edge_at(place: u64) -> EdgeId {
    EdgeId::new(place as u32)
}

struct EdgeRows<'a> {
    graph: &'a Graph,
    weights: &'a [f64],
    preference: Preference,
    /// The edges in the row of each vertex, each with its other end and its score.
    rows: Lists<VertexId, (EdgeId, VertexId, f64)>,
}

impl Rows for EdgeRows<'_> {
    fn assign(&mut self, turns: Table<VertexId, u32>) {
        let entries = self.graph.edges().zip(self.weights).map(|((edge, [u, v]), &weight)| {
            let (row, other) = if turns[u] > turns[v] { (u, v) } else { (v, u) };
            (row, (edge, other, self.preference.score(weight)))
        });
        // The old rows are freed first, so that only one copy is in memory.
        self.rows = Lists::default();
        self.rows = Lists::grouped(self.graph.vertex_count(), entries);
    }

    fn ends(&self, place: u64) -> [VertexId; 2] {
        self.graph.ends(edge_at(place))
    }

    fn length(&self, row: VertexId) -> usize {
        self.rows[row].len()
    }

    fn offer(&self, row: VertexId, reach: &mut Reach, list: &mut Shortlist) {
        for &(edge, other, score) in &self.rows[row] {
            if reach.is_open(other) {
                list.offer(Rank::new(score, edge.get().into()));
            }
        }
    }
}
