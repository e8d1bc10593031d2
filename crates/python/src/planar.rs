//! Planarity and embeddings.

use crate::answer::{Output, present};
use crate::arrays::{Flat, FlatLists, flatten, lists};
use crate::graph::Graph;
use crate::witness::Answer;
use crate::work::{run, value_error};
use orthohedra::Rotation;
use orthohedra::planar::{self, Embedding};
use orthohedra_answers::{Witness, planar::Planarity};
use pyo3::prelude::*;

#[pyfunction]
pub(crate) fn is_planar(py: Python<'_>, graph: &Graph) -> PyResult<bool> {
    let (graph, cost) = graph.share();
    run(py, cost, move || Ok(planar::is_planar(&graph)))
}

#[pyfunction]
pub(crate) fn embed(py: Python<'_>, graph: &Graph) -> PyResult<Answer<FlatLists>> {
    let (graph, cost) = graph.share();
    run(py, cost, move || {
        Ok(match planar::embed(&graph) {
            Ok(embedding) => Answer::Yes(flatten(embedding.rotation().lists())),
            Err(witness) => Answer::No(Witness::of_subdivision(&graph, &witness).into()),
        })
    })
}

#[pyfunction]
pub(crate) fn find_embedding(py: Python<'_>, graph: &Graph) -> PyResult<Option<FlatLists>> {
    let (graph, cost) = graph.share();
    run(py, cost, move || {
        Ok(planar::find_embedding(&graph).map(|embedding| flatten(embedding.rotation().lists())))
    })
}

/// The darts around each face.
#[pyfunction]
pub(crate) fn faces(py: Python<'_>, graph: &Graph, darts: FlatLists) -> PyResult<FlatLists> {
    let (graph, cost) = graph.share();
    run(py, cost, move || Ok(flatten(embedding(&graph, darts)?.faces().boundaries())))
}

#[pyfunction]
pub(crate) fn present_embedding(
    py: Python<'_>,
    graph: &Graph,
    darts: FlatLists,
    output: Output,
) -> PyResult<Vec<u8>> {
    present(py, graph, output, 1, |input, _| {
        let embedding = embedding(input.graph(), darts)?;
        Ok(Planarity::from_parts(input, Ok(embedding)))
    })
}

pub(crate) fn rotation(graph: &planar::Graph, (bounds, darts): FlatLists) -> PyResult<Rotation> {
    Rotation::new(graph, lists(bounds, Flat::ids(&darts))?).map_err(value_error)
}

fn embedding(graph: &planar::Graph, darts: FlatLists) -> PyResult<Embedding> {
    Embedding::from_rotation(rotation(graph, darts)?).map_err(value_error)
}
