//! Checking that a subgraph is the greedy one: no dropped edge could be added when its turn came.

use super::addable::AddableEdges;
use super::maximal::{SubgraphFlaw, check_planar, check_pmfg, mark_kept};
use crate::error::PlanarizeError;
use crate::subgraph::greedy::{Order, part_of};
use crate::subgraph::matrix::{Similarities, Weight};
use crate::watch::{EDGE_TEST, Watch, never_stop};
use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::{EdgeId, Graph, Id, VertexId};

/// Checks that `kept` is exactly what the greedy method keeps when it is offered the edges of `graph`
/// in this order: the kept edges are planar together, and no dropped edge could be added to the kept
/// edges that came before it. The edges may be listed in `kept` in any order.
///
/// The check uses static SPQR trees, and never the incremental algorithm. It builds them at most
/// once for each kept edge, and at most once for each dropped edge. With k kept and d dropped edges,
/// it takes O((m + (n + k) min(k, d)) log m) time. That is quadratic for a large sparse graph, for
/// which [`check_planar_subgraph`](crate::check_planar_subgraph) is the affordable check.
///
/// ```
/// use orthohedra_planarize::*;
///
/// let k5 = Graph::from_edges((0..5).flat_map(|v| (0..v).map(move |u| (u, v))))?;
/// let weights: Vec<f64> = (0..10).map(f64::from).collect();
/// let subgraph = maximal_planar_subgraph(&k5, Order::LightestFirst(&weights))?;
/// check_greedy_subgraph(&k5, Order::LightestFirst(&weights), subgraph.kept())?;
/// assert!(check_greedy_subgraph(&k5, Order::HeaviestFirst(&weights), subgraph.kept()).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first flaw that is found, such as [`SkippedEdge`](SubgraphFlaw::SkippedEdge). If the order
/// does not fit the graph, the error is [`Unchecked`](SubgraphFlaw::Unchecked).
pub fn check_greedy_subgraph(
    graph: &Graph,
    order: Order<'_>,
    kept: &[EdgeId],
) -> Result<(), SubgraphFlaw> {
    check_greedy_subgraph_with(graph, order, kept, never_stop)
}

/// [`check_greedy_subgraph`] with a callback. It calls `watch` every few milliseconds, or on a large
/// graph after each pass over it.
///
/// # Errors
/// The errors of [`check_greedy_subgraph`]. If `watch` returns `Break`, the error is
/// [`Unchecked`](SubgraphFlaw::Unchecked) with [`Stopped`](PlanarizeError::Stopped).
pub fn check_greedy_subgraph_with(
    graph: &Graph,
    order: Order<'_>,
    kept: &[EdgeId],
    mut watch: impl FnMut() -> ControlFlow<()>,
) -> Result<(), SubgraphFlaw> {
    order.validate(graph)?;
    let is_kept = mark_kept(graph, kept)?;
    let mut edges: Vec<_> = is_kept.ids().collect();
    // The sort is stable, so ties stay in the order of their ids.
    let mut sort = |key: &dyn Fn(EdgeId) -> f64| edges.sort_by(|&a, &b| compare(key(a), key(b)));
    match order {
        Order::Input => {}
        Order::Given(given) => edges.copy_from_slice(given),
        Order::HeaviestFirst(weights) => sort(&|edge| -weights[edge.index()]),
        Order::LightestFirst(weights) => sort(&|edge| weights[edge.index()]),
    }
    let subgraph = part_of(graph, edges.iter().copied().filter(|&edge| is_kept[edge]));
    check_planar(&subgraph)?;
    let (mut replay, mut turn) = (Replay::new(&subgraph, &mut watch), 0);
    for edge in edges {
        if is_kept[edge] {
            turn += 1;
        } else if replay.can_add(graph.ends(edge), turn)? {
            return Err(SubgraphFlaw::SkippedEdge(edge));
        }
    }
    Ok(())
}

/// Checks that `graph` is exactly the PMFG of `matrix`. It makes the checks of [`check_pmfg`], and
/// then checks that no other pair could be added to the edges that came before it.
///
/// The check uses static SPQR trees, and never the incremental algorithm. For n vertices it takes
/// O(n² log n) time, in practice about ten times as long as [`pmfg`](crate::pmfg), and 8 to 16
/// bytes of memory for each pair. [`pmfg`](crate::pmfg) has an example.
///
/// # Errors
/// The first flaw that is found, such as [`SkippedPair`](SubgraphFlaw::SkippedPair). If a pair has
/// the weight NaN, the error is [`Unchecked`](SubgraphFlaw::Unchecked).
pub fn check_greedy_pmfg<T: Weight>(
    matrix: &Similarities<'_, T>,
    graph: &Graph,
) -> Result<(), SubgraphFlaw> {
    check_greedy_pmfg_with(matrix, graph, never_stop)
}

/// [`check_greedy_pmfg`] with a callback, which it calls every few milliseconds.
///
/// # Errors
/// The errors of [`check_greedy_pmfg`]. If `watch` returns `Break`, the error is
/// [`Unchecked`](SubgraphFlaw::Unchecked) with [`Stopped`](PlanarizeError::Stopped).
pub fn check_greedy_pmfg_with<T: Weight>(
    matrix: &Similarities<'_, T>,
    graph: &Graph,
    mut watch: impl FnMut() -> ControlFlow<()>,
) -> Result<(), SubgraphFlaw> {
    check_pmfg(matrix, graph)?;
    let mut replay = Replay::new(graph, &mut watch);
    let keys: Vec<_> = graph.all_ends().iter().map(|&ends| matrix.sort_key(ends)).collect();
    let mut dropped_by_turn = vec![Vec::new(); keys.len() + 1];
    for u in graph.vertices() {
        replay.watch.spend(EDGE_TEST * (graph.vertex_count() - u.index()))?;
        for v in graph.vertices().skip(u.index() + 1) {
            let key = matrix.sort_key([u, v]);
            if key.0.is_nan() {
                return Err(PlanarizeError::NanEntry { row: u.index(), column: v.index() }.into());
            }
            let turn = keys.partition_point(|&kept| kept < key);
            if keys.get(turn) != Some(&key) {
                dropped_by_turn[turn].push([u, v]);
            }
        }
    }
    for (turn, pairs) in dropped_by_turn.into_iter().enumerate() {
        for [u, v] in pairs {
            if replay.can_add([u, v], turn)? {
                return Err(SubgraphFlaw::SkippedPair(u, v));
            }
        }
    }
    Ok(())
}

/// Compares two numbers that are not NaN. Unlike `total_cmp`, it takes −0 and 0 as equal.
fn compare(a: f64, b: f64) -> core::cmp::Ordering {
    (a + 0.0).total_cmp(&(b + 0.0))
}

/// Answers queries about ever longer prefixes of the edges of a planar graph.
struct Replay<'a> {
    graph: &'a Graph,
    /// The snapshot of the longest prefix that was needed so far, and the length of that prefix.
    snapshot: Option<(AddableEdges, usize)>,
    watch: Watch<'a>,
}

impl<'a> Replay<'a> {
    fn new(graph: &'a Graph, callback: &'a mut dyn FnMut() -> ControlFlow<()>) -> Self {
        Self { graph, snapshot: None, watch: Watch::new(callback) }
    }

    /// Whether an edge can be added to the first `turn` edges. `turn` never decreases between calls.
    fn can_add(&mut self, ends: [VertexId; 2], turn: usize) -> Result<bool, PlanarizeError> {
        self.watch.spend(EDGE_TEST)?;
        if let Some((addable, length)) = &self.snapshot {
            // An edge that cannot be added to a shorter prefix cannot be added to this one either.
            let fits = addable.contains(ends);
            if !fits || *length == turn {
                return Ok(fits);
            }
        }
        self.watch.spend(EDGE_TEST * (self.graph.vertex_count() + turn))?;
        let addable = AddableEdges::new(&part_of(self.graph, EdgeId::range(turn)));
        Ok(self.snapshot.insert((addable, turn)).0.contains(ends))
    }
}
