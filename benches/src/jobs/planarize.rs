//! Jobs on graphs that need not be planar.

use super::families;
use super::graphs::task;
use crate::{Element, Job, Task};
use anyhow::{Result, ensure};
use orthohedra_generate::Family;
use orthohedra_graph::{Graph, Id, VertexId};
use orthohedra_planarize::{
    IncrementalPlanarity, Order, Similarities, check_greedy_pmfg, check_planar_subgraph,
    check_planarization, check_pmfg, maximal_planar_subgraph, planarize, pmfg,
};

pub(super) fn jobs() -> Vec<Job> {
    let any = [&families::planar(), Family::NONPLANAR].concat();
    let insert = Job::new("planarize.insert", Element::Edge, &any, |sample| {
        Ok(task(sample.graph(), insert_all, |graph, kept| {
            let expected = maximal_planar_subgraph(graph, Order::Input)?;
            check_planar_subgraph(graph, expected.kept())?;
            ensure!(kept == expected.kept().len(), "{kept} edges were kept");
            Ok(format!("kept={kept}"))
        }))
    });
    let refuse = Job::new("planarize.refuse", Element::Edge, &any, |sample| {
        Ok(task(
            &with_random_pairs(sample.graph())?,
            |graph| Ok(maximal_planar_subgraph(graph, Order::Input)?),
            |graph, found| Ok(check_planar_subgraph(graph, found.kept()).map(|()| String::new())?),
        ))
    });
    let filter = Job::new("planarize.pmfg", Element::Byte, &[Family::Path], |sample| {
        let side = sample.graph().vertex_count();
        let task = Task::new(
            sectors(side),
            move |entries| Ok(pmfg(&Similarities::new(entries, side)?)?),
            move |entries, graph| {
                check_pmfg(&Similarities::new(entries, side)?, &graph)?;
                Ok(String::new())
            },
        );
        Ok(task.with_elements(side * side * size_of::<f64>()))
    });
    let draw = Job::new("planarize.crossings", Element::Edge, Family::NONPLANAR, |sample| {
        Ok(task(
            sample.graph(),
            |graph| Ok(planarize(graph)?),
            |graph, drawing| Ok(check_planarization(graph, &drawing).map(|()| String::new())?),
        ))
    });
    // The proven bound has three logarithms. These inputs are held to one.
    vec![
        Job { logarithms: 1, ..insert }.usually(2),
        Job { logarithms: 1, ..refuse }.up_to(10_000),
        Job { is_dense: true, ..filter },
        greedy_check("planarize.check_pmfg", rank_one),
        greedy_check("planarize.check_pmfg_rebuilds", one_vertex_at_a_time).usually(0),
        Job { logarithms: 1, has_budget: true, ..draw }.up_to(10_000),
    ]
}

fn greedy_check(name: &str, matrix: fn(usize) -> Vec<f64>) -> Job {
    let job = Job::new(name, Element::Byte, &[Family::Path], move |sample| {
        let side = sample.graph().vertex_count();
        let entries = matrix(side);
        let graph = pmfg(&Similarities::new(&entries, side)?)?;
        let task = Task::new(
            (entries, graph),
            move |(entries, graph)| {
                Ok(check_greedy_pmfg(&Similarities::new(entries, side)?, graph)?)
            },
            |_, ()| Ok(String::new()),
        );
        Ok(task.with_elements(side * side * size_of::<f64>()))
    });
    Job { is_dense: true, logarithms: 1, ..job }.up_to(10_000)
}

fn insert_all(graph: &Graph) -> Result<usize> {
    let mut growing = IncrementalPlanarity::with_vertices(graph.vertex_count())?;
    for (_, [u, v]) in graph.edges() {
        growing.try_add_edge(u, v)?;
    }
    Ok(growing.edge_count())
}

/// A number below `bound` that looks random.
fn scatter(key: usize, bound: usize) -> usize {
    let mixed = (key as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as usize % bound
}

/// The graph, and then one random pair for each vertex. Most of those are refused.
fn with_random_pairs(graph: &Graph) -> Result<Graph> {
    let count = graph.vertex_count();
    let pair = |at| [2 * at, 2 * at + 1].map(|key| VertexId::from_index(scatter(key, count)));
    let ends = graph.all_ends().iter().copied().chain((0..count).map(pair));
    Ok(Graph::from_ends(count, ends.collect())?)
}

/// Like the correlations of stocks: a market factor, 20 sectors, and noise.
fn sectors(side: usize) -> Vec<f64> {
    let uniform = |key| scatter(key, 1 << 24) as f64 / f64::from(1 << 24);
    let entry = |u: usize, v: usize| {
        let sector = if u % 20 == v % 20 { 0.3 } else { 0.0 };
        0.5 * uniform(u) * uniform(v) + sector + 0.1 * uniform((u + 1) * side + v)
    };
    let places = (0..side * side).map(|at| (at / side, at % side));
    places.map(|(row, column)| entry(row.min(column), row.max(column))).collect()
}

/// Each vertex gets its three edges, and has its other pairs dropped, before the next vertex gets any.
/// So the checker builds the SPQR trees again for every vertex.
fn one_vertex_at_a_time(side: usize) -> Vec<f64> {
    let entry = |u: usize, v: usize| -((u.max(v) * side + u.abs_diff(v)) as f64);
    (0..side * side).map(|at| entry(at / side, at % side)).collect()
}

/// A matrix of rank one, which is the slowest known input of the checker.
fn rank_one(side: usize) -> Vec<f64> {
    let factor = |vertex| 1.0 + scatter(vertex, 1 << 24) as f64;
    (0..side * side).map(|at| factor(at / side) * factor(at % side)).collect()
}
