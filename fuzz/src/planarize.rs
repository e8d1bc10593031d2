//! Incremental answers equal static ones, and subgraphs and planarizations pass their checkers.

use crate::choices::Choices;
use orthohedra_planar::is_planar;
use orthohedra_planarize::{
    Graph, IncrementalPlanarity, Options, Order, Similarities, check_greedy_pmfg,
    check_greedy_subgraph, check_planar_subgraph, check_planarization, maximal_planar_subgraph,
    planarize_with, pmfg,
};
use std::ops::ControlFlow;

/// The `planarize` target.
pub fn run(bytes: &[u8]) {
    let choices = &mut Choices::new(bytes);
    match choices.below(4) {
        0 => filter_matrix(choices),
        1 => draw(choices),
        _ => insert_edges(choices),
    }
}

fn insert_edges(choices: &mut Choices) {
    let graph = choices.multigraph(60);
    let count = graph.vertex_count();
    let mut growing = IncrementalPlanarity::with_vertices(count).unwrap();
    let mut kept = Vec::new();
    let fits =
        |kept: &[_], ends| is_planar(&Graph::from_ends(count, [kept, &[ends]].concat()).unwrap());
    for (_, [u, v]) in graph.edges() {
        let other = choices.vertex(count);
        assert_eq!(growing.can_add_edge(other, v), Ok(fits(&kept, [other, v])));
        let expected = fits(&kept, [u, v]);
        assert_eq!(growing.try_add_edge(u, v).unwrap().is_some(), expected);
        kept.extend(expected.then_some([u, v]));
    }
    let subgraph = maximal_planar_subgraph(&graph, Order::Input).unwrap();
    assert_eq!(subgraph.graph().all_ends(), kept);
    check_planar_subgraph(&graph, subgraph.kept()).unwrap();
    check_greedy_subgraph(&graph, Order::Input, subgraph.kept()).unwrap();
}

/// Weights with many ties, made of a strength for each vertex and some noise.
fn filter_matrix(choices: &mut Choices) {
    let (side, model, noise) = (choices.below(60), choices.below(4), 1 + choices.seed());
    let strengths: Vec<_> = (0..side).map(|_| choices.below(64) as u64).collect();
    let entry = |u: usize, v: usize| {
        let (a, b) = (strengths[u], strengths[v]);
        let noise = ((u + v + 1) * (u * v + 1)) as u64 * 7919 % noise;
        ([a * b, a.min(b), a.max(b), 64 - a.abs_diff(b)][model] * 256 + noise) as f64 - 999.0
    };
    let entries: Vec<_> = (0..side * side).map(|at| entry(at / side, at % side)).collect();
    let matrix = Similarities::new(&entries, side).unwrap();
    let found = pmfg(&matrix).unwrap();
    check_greedy_pmfg(&matrix, &found).unwrap();

    let ends = (0..side as u32).flat_map(|u| (u + 1..side as u32).map(move |v| (u, v)));
    let pairs = Graph::new(side, ends).unwrap();
    let weights: Vec<_> = pairs.edges().map(|(_, [u, v])| matrix.weight(u, v)).collect();
    let mut sorted: Vec<_> = pairs.edges().map(|(edge, _)| edge).collect();
    sorted.sort_by(|a, b| weights[b.index()].total_cmp(&weights[a.index()]));
    for order in [Order::Given(&sorted), Order::HeaviestFirst(&weights)] {
        assert_eq!(maximal_planar_subgraph(&pairs, order).unwrap().graph(), &found);
    }
}

fn draw(choices: &mut Choices) {
    let options = Options::new().effort(choices.below(12) as u64).seed(choices.seed());
    let graph = choices.multigraph(40);
    let mut drawing = planarize_with(&graph, options, || ControlFlow::Continue(())).unwrap();
    check_planarization(&graph, &drawing).unwrap();
    assert_eq!(drawing.crossing_count() == 0, is_planar(&graph));
    for _ in 0..choices.below(4).min(graph.vertex_count()) {
        let [u, v] = [(); 2].map(|()| choices.vertex(graph.vertex_count()));
        drawing = drawing.with_edge(u, v).unwrap();
        check_planarization(drawing.input(), &drawing).unwrap();
    }
}
