//! Maximal planar subgraphs and the PMFG.

use crate::answer::{Output, present};
use crate::arrays::Flat;
use crate::graph::Graph;
use crate::work::{search, search_here, value_error};
use numpy::{Element, PyReadonlyArray1};
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_planarize::{self as planarize, PlanarizeError, Similarities, Weight};
use pyo3::prelude::*;

/// The weight of each edge, and whether the lightest come first.
type Weights = Option<(Flat<f64>, bool)>;

fn priority(weights: Weights) -> (Priority, Vec<f64>) {
    match weights {
        None => (Priority::Input, Vec::new()),
        Some((weights, false)) => (Priority::HeaviestFirst, weights.0),
        Some((weights, true)) => (Priority::LightestFirst, weights.0),
    }
}

/// The edges that are kept.
#[pyfunction]
pub(crate) fn planar_subgraph(py: Python<'_>, graph: &Graph, weights: Weights) -> PyResult<Flat> {
    let ((graph, cost), (priority, weights)) = (graph.share(), priority(weights));
    search(py, cost, move |watch| {
        let found =
            planarize::maximal_planar_subgraph_with(&graph, priority.order(&weights), || {
                watch.poll()
            });
        Ok(Flat::of_ids(found.map_err(value_error)?.kept()))
    })
}

#[pyfunction]
pub(crate) fn present_subgraph(
    py: Python<'_>,
    graph: &Graph,
    kept: Flat,
    weights: Weights,
    output: Output,
) -> PyResult<Vec<u8>> {
    let (priority, weights) = priority(weights);
    present(py, graph, output, 64, move |input, _| {
        Subgraph::from_parts(input, priority, kept.ids(), weights).map_err(value_error)
    })
}

/// The entries of a square matrix, row by row. They are borrowed, as they may fill the memory.
#[derive(FromPyObject)]
pub(crate) enum Entries<'py> {
    Double(PyReadonlyArray1<'py, f64>),
    Single(PyReadonlyArray1<'py, f32>),
}

#[derive(IntoPyObject)]
pub(crate) enum Filtered {
    Ends(Flat),
    /// The row and column of an entry that is NaN, or differs from its mirror image.
    BadEntry(usize, usize),
}

fn similarities<T: Weight>(
    entries: &[T],
    side: usize,
    lightest_first: bool,
) -> Result<Similarities<'_, T>, PlanarizeError> {
    Similarities::new(entries, side)
        .map(|all| if lightest_first { all.lightest_first() } else { all })
}

#[pyfunction(signature = (entries, side, lightest_first = false))]
pub(crate) fn pmfg(
    py: Python<'_>,
    entries: Entries<'_>,
    side: usize,
    lightest_first: bool,
) -> PyResult<Filtered> {
    fn filter<T: Weight + Sync>(
        py: Python<'_>,
        entries: &[T],
        side: usize,
        lightest_first: bool,
    ) -> PyResult<Filtered> {
        search_here(py, |watch| {
            let matrix = similarities(entries, side, lightest_first);
            match matrix.and_then(|matrix| planarize::pmfg_with(&matrix, || watch.poll())) {
                Ok(graph) => Ok(Filtered::Ends(Graph(graph).ends())),
                Err(
                    PlanarizeError::NanEntry { row, column }
                    | PlanarizeError::NotSymmetric { row, column },
                ) => Ok(Filtered::BadEntry(row, column)),
                Err(error) => Err(value_error(error)),
            }
        })
    }
    match entries {
        Entries::Double(entries) => filter(py, entries.as_slice()?, side, lightest_first),
        Entries::Single(entries) => filter(py, entries.as_slice()?, side, lightest_first),
    }
}

#[pyfunction(signature = (entries, graph, lightest_first = false))]
pub(crate) fn check_pmfg(
    py: Python<'_>,
    entries: Entries<'_>,
    graph: &Graph,
    lightest_first: bool,
) -> PyResult<()> {
    fn check<T: Weight + Element>(
        py: Python<'_>,
        entries: &[T],
        graph: &Graph,
        lightest_first: bool,
    ) -> PyResult<()> {
        search_here(py, |watch| {
            let matrix = similarities(entries, graph.0.vertex_count(), lightest_first)
                .map_err(value_error)?;
            planarize::check_greedy_pmfg_with(&matrix, &graph.0, || watch.poll())
                .map_err(value_error)
        })
    }
    match entries {
        Entries::Double(entries) => check(py, entries.as_slice()?, graph, lightest_first),
        Entries::Single(entries) => check(py, entries.as_slice()?, graph, lightest_first),
    }
}
