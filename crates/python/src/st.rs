//! st-numberings.

use crate::answer::{Output, present};
use crate::arrays::Flat;
use crate::graph::Graph;
use crate::witness::Answer;
use crate::work::{run, value_error};
use orthohedra::VertexId;
use orthohedra::st::StNumbering;
use orthohedra_answers::Witness;
use orthohedra_answers::st::{self, Numbering};
use pyo3::prelude::*;

#[pyfunction]
pub(crate) fn default_terminals(graph: &Graph) -> Option<(u32, u32)> {
    st::default_terminals(&graph.0).map(|terminals| terminals.map(VertexId::get).into())
}

/// The vertices from source to sink.
#[pyfunction]
pub(crate) fn st_numbering(
    py: Python<'_>,
    graph: &Graph,
    terminals: [u32; 2],
) -> PyResult<Answer<Flat>> {
    let ((graph, cost), [source, sink]) = (graph.share(), terminals.map(VertexId::new));
    run(py, cost, move || match StNumbering::new(&graph, source, sink) {
        Ok(numbering) => Ok(Answer::Yes(Flat::of_ids(numbering.order()))),
        Err(obstacle) => Ok(Answer::No(Witness::of_obstacle(&obstacle).into())),
    })
}

#[pyfunction]
pub(crate) fn present_st_numbering(
    py: Python<'_>,
    graph: &Graph,
    order: Flat,
    output: Output,
) -> PyResult<Vec<u8>> {
    present(py, graph, output, 1, move |input, _| {
        let order = order.ids();
        let terminals = order.first().zip(order.last()).map(|(&source, &sink)| [source, sink]);
        let numbering = StNumbering::from_order(order).map_err(value_error)?;
        Ok(Numbering::from_parts(input, terminals, Ok(numbering)))
    })
}
