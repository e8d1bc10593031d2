//! Witnesses as flat arrays, and the way back from those to what the checkers take.

use crate::answer::{Output, present};
use crate::arrays::{Flat, rows};
use crate::graph::Graph;
use crate::work::value_error;
use orthohedra::{Refusal, VertexId};
use orthohedra_answers::{self as answers, planar::Planarity, realize::Shape, st::Numbering};
use pyo3::prelude::*;
use std::cell::Cell;

/// A tuple for a yes, and a dictionary for a no.
#[derive(IntoPyObject)]
pub(crate) enum Answer<T> {
    Yes(T),
    No(Witness),
}

#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Witness {
    reason: String,
    vertices: Flat,
    ends: Flat,
}

impl From<answers::Witness> for Witness {
    fn from(answers::Witness { reason, vertices, edges }: answers::Witness) -> Self {
        Self { reason, vertices: Flat::of_ids(&vertices), ends: Flat::of_ids(edges.as_flattened()) }
    }
}

impl Witness {
    fn unpack(&self) -> PyResult<answers::Witness> {
        let (vertices, edges) = (self.vertices.ids(), rows(&self.ends.ids())?.to_vec());
        Ok(answers::Witness { reason: self.reason.clone(), vertices, edges })
    }

    pub(crate) fn refusal(&self, graph: &orthohedra::Graph) -> PyResult<Refusal> {
        self.unpack()?.to_refusal(graph).map_err(flaw)
    }
}

fn flaw(error: answers::Error) -> PyErr {
    value_error(error.worded(str::to_owned))
}

/// A witness is the answer of `st_numbering` if it has terminals, that of `embed` if it is a
/// subdivision, and else that of `realize`.
#[pyfunction]
pub(crate) fn present_witness(
    py: Python<'_>,
    graph: &Graph,
    witness: Witness,
    terminals: Option<[u32; 2]>,
    output: Output,
) -> PyResult<Vec<u8>> {
    match terminals.map(|terminals| terminals.map(VertexId::new)) {
        ends @ Some(_) => present(py, graph, output, 1, move |input, _| {
            let obstacle = witness.unpack()?.to_obstacle().map_err(flaw)?;
            Ok(Numbering::from_parts(input, ends, Err(obstacle)))
        }),
        None if witness.reason == "not-planar" => present(py, graph, output, 1, move |input, _| {
            let found = witness.unpack()?.to_subdivision(input.graph()).map_err(flaw)?;
            Ok(Planarity::from_parts(input, Err(found)))
        }),
        None => present(py, graph, output, 1, move |input, _| {
            let refusal = witness.refusal(input.graph())?;
            Ok(Shape::from_parts(input, Err(refusal)))
        }),
    }
}

/// The witness in words. `name` is called with the number of each vertex that is mentioned.
#[pyfunction]
pub(crate) fn sentence(witness: Witness, name: &Bound<'_, PyAny>) -> PyResult<String> {
    let raised = Cell::new(None);
    let sentence = witness.unpack()?.sentence(|vertex| {
        let name = name.call1((vertex.get(),)).and_then(|name| name.extract::<String>());
        name.map_err(|error| raised.set(Some(error))).unwrap_or_default()
    });
    raised.take().map_or(Ok(sentence), Err)
}
