//! Putting a result together again from its arrays, to check it or to write it.

use crate::graph::Graph;
use crate::work::{Watch, search, value_error};
use orthohedra_answers::{Answer, Heading, Host, LabeledGraph, Labels, Message, Remark, To};
use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use std::ffi::CString;
use std::fmt;
use std::ops::ControlFlow;

/// The labels and the format with which to write an answer. Without them it is checked.
pub(crate) type Output = Option<(Vec<String>, String)>;

/// How much more a file or a picture costs than a linear algorithm.
const WRITING_WEIGHT: usize = 128;

/// A host that stops on a signal, and keeps the warnings and the notes.
struct Listener<'a>(&'a mut Watch, Vec<String>);

impl Host for Listener<'_> {
    fn remark(&mut self, kind: Remark, message: Message) {
        self.1.extend((kind != Remark::Hint).then(|| message.worded(str::to_owned)));
    }

    fn proceed(&mut self, _: fmt::Arguments) -> ControlFlow<()> {
        self.0.poll()
    }
}

/// Runs a [`search`] with a host, and issues its warnings at this level of Python's stack.
pub(crate) fn ask<T: Send + 'static>(
    py: Python<'_>,
    cost: usize,
    stack_level: i32,
    work: impl FnOnce(&mut dyn Host) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (answer, warnings) = search(py, cost, |watch| {
        let mut host = Listener(watch, Vec::new());
        Ok((work(&mut host)?, host.1))
    })?;
    let warn =
        |text| PyErr::warn(py, &py.get_type::<PyUserWarning>(), &CString::new(text)?, stack_level);
    warnings.into_iter().try_for_each(warn).map(|()| answer)
}

/// The bytes of the answer that `rebuild` gives, or no bytes once its checker has accepted it.
/// `weight` is how much more that checker costs than a linear algorithm.
pub(crate) fn present<A: Answer>(
    py: Python<'_>,
    graph: &Graph,
    output: Output,
    weight: usize,
    rebuild: impl FnOnce(LabeledGraph, &mut dyn Host) -> PyResult<A> + Send + 'static,
) -> PyResult<Vec<u8>> {
    let (graph, cost) = graph.share();
    let input = LabeledGraph::new(graph);
    let Some((labels, format)) = output else {
        return ask(py, cost.saturating_mul(weight), 3, move |host| {
            rebuild(input, host)?.verify(host).map(|()| Vec::new()).map_err(value_error)
        });
    };
    let to = To::from_name(&format).ok_or_else(|| value_error("there is no such format"))?;
    // The pixels take long however small the graph is.
    let cost = if to == To::Png { usize::MAX } else { cost.saturating_mul(WRITING_WEIGHT) };
    ask(py, cost, 4, move |host| {
        let input = input.with_labels(Labels::with_repeats(labels)).map_err(value_error)?;
        let answer = rebuild(input, host)?;
        let mut bytes = Vec::from(if to == To::Csv { A::COLUMNS } else { "" });
        // The note on a mesh only repeats its size.
        let host = if matches!(to, To::Mesh(_)) { &mut () } else { host };
        answer.write(to, Heading::default(), host, &mut bytes).map_err(value_error)?;
        Ok(bytes)
    })
}
