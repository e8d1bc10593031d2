//! Maximal planar subgraphs and the PMFG.

use crate::answer::{Output, present};
use crate::arrays::Flat;
use crate::graph::Graph;
use crate::work::{search, search_here, value_error};
use numpy::{Element, PyReadonlyArray1};
use orthohedra_answers::subgraph::Subgraph;
use orthohedra_planarize::{self as planarize, Order, PlanarizeError, Similarities, Weight};
use pyo3::prelude::*;

/// The edges that are kept.
#[pyfunction]
pub(crate) fn planar_subgraph(
    py: Python<'_>,
    graph: &Graph,
    weights: Option<Flat<f64>>,
) -> PyResult<Flat> {
    let (graph, cost) = graph.share();
    search(py, cost, move |watch| {
        let order = weights.as_ref().map_or(Order::Input, |all| Order::HeaviestFirst(&all.0));
        let found = planarize::maximal_planar_subgraph_with(&graph, order, || watch.poll());
        Ok(Flat::of_ids(found.map_err(value_error)?.kept()))
    })
}

#[pyfunction]
pub(crate) fn present_subgraph(
    py: Python<'_>,
    graph: &Graph,
    kept: Flat,
    weights: Option<Flat<f64>>,
    output: Output,
) -> PyResult<Vec<u8>> {
    present(py, graph, output, 64, move |input| {
        Subgraph::from_parts(input, kept.ids(), weights.map(|all| all.0)).map_err(value_error)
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

#[pyfunction]
pub(crate) fn pmfg(py: Python<'_>, entries: Entries<'_>, side: usize) -> PyResult<Filtered> {
    fn filter<T: Weight + Sync>(py: Python<'_>, entries: &[T], side: usize) -> PyResult<Filtered> {
        search_here(py, |watch| {
            let matrix = Similarities::new(entries, side);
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
        Entries::Double(entries) => filter(py, entries.as_slice()?, side),
        Entries::Single(entries) => filter(py, entries.as_slice()?, side),
    }
}

#[pyfunction]
pub(crate) fn check_pmfg(py: Python<'_>, entries: Entries<'_>, graph: &Graph) -> PyResult<()> {
    fn check<T: Weight + Element>(py: Python<'_>, entries: &[T], graph: &Graph) -> PyResult<()> {
        py.detach(|| {
            let matrix = Similarities::new(entries, graph.0.vertex_count()).map_err(value_error)?;
            planarize::check_pmfg(&matrix, &graph.0).map_err(value_error)
        })
    }
    match entries {
        Entries::Double(entries) => check(py, entries.as_slice()?, graph),
        Entries::Single(entries) => check(py, entries.as_slice()?, graph),
    }
}
