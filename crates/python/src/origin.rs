//! Reading a file a second time, for its diagram.
//!
//! A diagram takes several times the memory of its graph, and only `layout` needs it. So `read`
//! keeps just the bytes of the file.

use crate::arrays::Flat;
use crate::files::Options;
use crate::work::value_error;
use orthohedra_formats::{LabeledGraph, ReadOptions, Reader};
use pyo3::prelude::*;
use std::io::Cursor;
use std::iter::{Enumerate, Peekable};
use std::sync::{Arc, Mutex, PoisonError};

type Graphs = Peekable<Enumerate<Reader<Cursor<Arc<[u8]>>>>>;

#[pyclass(frozen, module = "orthohedra._native")]
pub(crate) struct Diagrams {
    content: Arc<[u8]>,
    options: ReadOptions,
    /// It waits at the graph that was last asked for, so that asking for each in turn takes linear time.
    graphs: Mutex<Option<Graphs>>,
}

#[pyclass(frozen, from_py_object, module = "orthohedra._native")]
#[derive(Clone)]
pub(crate) struct Diagram(pub(crate) LabeledGraph);

#[pymethods]
impl Diagrams {
    #[new]
    fn new(content: &[u8], options: Options) -> PyResult<Self> {
        let mut options = options.parse()?;
        options.diagram = true;
        Ok(Self { content: content.into(), options, graphs: Mutex::default() })
    }

    /// The diagram of the graph with this index.
    fn get(&self, py: Python<'_>, index: usize) -> PyResult<Diagram> {
        py.detach(|| {
            let mut slot = self.graphs.lock().unwrap_or_else(PoisonError::into_inner);
            slot.take_if(|graphs| graphs.peek().is_none_or(|next| next.0 > index));
            let graphs = match &mut *slot {
                Some(graphs) => graphs,
                None => {
                    let reader = Reader::new(Cursor::new(self.content.clone()), &self.options);
                    slot.insert(reader.map_err(value_error)?.enumerate().peekable())
                }
            };
            while graphs.next_if(|(next, graph)| *next < index && graph.is_ok()).is_some() {}
            let (_, graph) =
                graphs.peek().ok_or_else(|| value_error("the file has no such graph"))?;
            graph.as_ref().cloned().map(Diagram).map_err(value_error)
        })
    }
}

#[pymethods]
impl Diagram {
    /// The ends of its edges, which may come in another order than those of `read`.
    fn ends(&self) -> Flat {
        Flat::of_ids(self.0.graph().all_ends().as_flattened())
    }
}
