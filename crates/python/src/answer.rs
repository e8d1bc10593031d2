//! Putting a result together again from its arrays, to check it or to write it.

use crate::graph::Graph;
use crate::work::{Watch, run, search, value_error};
use orthohedra_answers::{Answer, Heading, Host, LabeledGraph, Labels, To};
use pyo3::prelude::*;
use std::fmt;
use std::ops::ControlFlow;

/// The labels and the format with which to write an answer. Without them it is checked.
pub(crate) type Output = Option<(Vec<String>, String)>;

/// How much more a file or a picture costs than a linear algorithm.
const WRITING_WEIGHT: usize = 128;

impl Host for Watch {
    fn proceed(&mut self, _: fmt::Arguments) -> ControlFlow<()> {
        self.poll()
    }
}

/// The bytes of the answer that `rebuild` gives, or no bytes once its checker has accepted it.
/// `weight` is how much more that checker costs than a linear algorithm.
pub(crate) fn present<A: Answer>(
    py: Python<'_>,
    graph: &Graph,
    output: Output,
    weight: usize,
    rebuild: impl FnOnce(LabeledGraph) -> PyResult<A> + Send + 'static,
) -> PyResult<Vec<u8>> {
    let (graph, cost) = graph.share();
    let input = LabeledGraph::new(graph);
    let Some((labels, format)) = output else {
        let check = move || rebuild(input)?.verify().map(|()| Vec::new()).map_err(value_error);
        return run(py, cost.saturating_mul(weight), check);
    };
    let to = To::from_name(&format).ok_or_else(|| value_error("there is no such format"))?;
    // The pixels take long however small the graph is.
    let cost = if to == To::Png { usize::MAX } else { cost.saturating_mul(WRITING_WEIGHT) };
    search(py, cost, move |watch| {
        let answer =
            rebuild(input.with_labels(Labels::with_repeats(labels)).map_err(value_error)?)?;
        let mut bytes = Vec::from(if to == To::Csv { A::COLUMNS } else { "" });
        answer.write(to, Heading::default(), watch, &mut bytes).map_err(value_error)?;
        Ok(bytes)
    })
}
