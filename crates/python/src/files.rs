//! Reading graph files, and giving a matrix in memory the treatment that one in a file gets.

use crate::arrays::Flat;
use crate::graph::Graph;
use crate::work::{run, value_error};
use numpy::PyReadwriteArray1;
use orthohedra_formats::{
    Advice, Label, LabeledGraph, Limits, ReadError, ReadOptions, Symmetry, VertexId, Weights,
};
use pyo3::prelude::*;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::File;
use std::io::{Cursor, Read};
use std::path::PathBuf;
use std::str::FromStr;
use std::sync::{Mutex, PoisonError};

type Stream = orthohedra_formats::Reader<Box<dyn Read + Send>>;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Options {
    file_name: Option<PathBuf>,
    format: Option<String>,
    multigraph: bool,
    weights: bool,
    first_row: Option<String>,
    delimiter: Option<String>,
    columns: Option<String>,
    comments: Option<bool>,
    encoding: Option<String>,
    max_size: Option<usize>,
}

impl Options {
    pub(crate) fn parse(self) -> PyResult<ReadOptions> {
        fn parse<T: FromStr<Err: Display>>(
            name: &str,
            text: Option<String>,
        ) -> PyResult<Option<T>> {
            let value = text.map(|text| text.parse()).transpose();
            value.map_err(|error| value_error(format_args!("{name}: {error}")))
        }
        let mut options = ReadOptions::default();
        options.file_name = self.file_name;
        options.format = parse("format", self.format)?;
        options.multigraph = self.multigraph;
        // The package would pair opposite arcs again.
        options.arrows = !self.multigraph;
        options.captions = true;
        options.weights = if self.weights { Weights::OfEdges } else { Weights::Dropped };
        options.first_row = parse("first_row", self.first_row)?;
        options.delimiter = parse("delimiter", self.delimiter)?;
        options.columns = parse("columns", self.columns)?;
        options.comments = self.comments;
        options.encoding = parse("encoding", self.encoding)?;
        options.limits = self.max_size.map_or_else(Limits::default, Limits::for_size);
        Ok(options)
    }
}

/// Spells an option that the reader advises as a keyword argument of `read`.
fn keyword(advice: &Advice) -> String {
    let name = advice.name();
    match (advice, advice.value()) {
        (Advice::Limits, _) => "max_size".into(),
        (Advice::Multigraph | Advice::Comments(true), _) => format!("{name}=True"),
        (Advice::Comments(false), _) => format!("{name}=False"),
        (_, Some(value)) => format!("{name}='{value}'"),
        (_, None) => name.into(),
    }
}

fn refusal(error: ReadError) -> PyErr {
    value_error(error.worded(keyword))
}

#[derive(IntoPyObject)]
enum Labels {
    Numbers(Flat),
    Texts(Vec<String>),
}

#[derive(IntoPyObject)]
enum Record {
    /// With its labels, the darts of its arcs, its weights, its captions and its warnings.
    Graph(Graph, Labels, Flat, Option<Flat<f64>>, BTreeMap<u32, String>, Vec<String>),
    /// The graphs before it in its batch are still good.
    Error(String),
}

impl Record {
    fn new(graph: &LabeledGraph) -> Self {
        let number = |label| if let Label::Number(number) = label { Some(number) } else { None };
        let labels = match graph.labels().iter().map(number).collect() {
            Some(numbers) => Labels::Numbers(numbers),
            None => Labels::Texts(graph.labels().iter().map(|label| label.to_string()).collect()),
        };
        let weights = graph.weights().map(|weights| Flat(weights.to_vec()));
        let warnings = graph.warnings().iter().map(|warning| warning.worded(keyword)).collect();
        let arrows = Flat::of_ids(graph.arrows());
        let caption = |vertex: VertexId| Some((vertex.get(), graph.caption(vertex)?.to_owned()));
        let captions = graph.graph().vertices().filter_map(caption).collect();
        Self::Graph(Graph(graph.graph().clone()), labels, arrows, weights, captions, warnings)
    }
}

#[pyclass(frozen, module = "orthohedra._native")]
pub(crate) struct Reader {
    /// It is lent to the worker that reads a batch.
    stream: Mutex<Option<Stream>>,
    cost: usize,
    /// Whether the format can say more about a drawing than its arcs do.
    #[pyo3(get)]
    has_diagrams: bool,
}

#[pymethods]
impl Reader {
    /// Reads `content`, or else the file that the options name.
    #[new]
    fn new(
        py: Python<'_>,
        content: Option<&[u8]>,
        cost: usize,
        options: Options,
    ) -> PyResult<Self> {
        let (content, options) = (content.map(<[u8]>::to_vec), options.parse()?);
        let stream = run(py, cost, move || {
            let source: Box<dyn Read + Send> = match content {
                Some(content) => Box::new(Cursor::new(content)),
                None => Box::new(File::open(options.file_name.clone().unwrap_or_default())?),
            };
            Stream::new(source, &options).map_err(refusal)
        })?;
        use orthohedra_formats::Format::{Dot, Elk, Gexf, Gml, GraphMl, Pajek};
        let has_diagrams = matches!(stream.format(), Dot | Elk | Gexf | Gml | GraphMl | Pajek);
        Ok(Self { stream: Mutex::new(Some(stream)), cost, has_diagrams })
    }

    /// The next graphs, or none at the end.
    fn batch(&self, py: Python<'_>) -> PyResult<Vec<Record>> {
        let slot = || self.stream.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(mut stream) = slot().take() else { return Ok(Vec::new()) };
        let (stream, records) = run(py, self.cost, move || {
            let batch = stream.next_batch().map_err(refusal)?;
            let records = batch.iter().flat_map(|batch| batch.records()).map(|record| {
                let error = |error: ReadError| Record::Error(error.worded(keyword));
                record.decode().map_or_else(error, |graph| Record::new(&graph))
            });
            Ok((stream, records.collect()))
        })?;
        *slot() = Some(stream);
        Ok(records)
    }
}

/// Makes a square matrix symmetric in place. Unless it was so beyond doubt, this returns the row and
/// column of an entry, and whether that entry makes it fail.
#[pyfunction]
pub(crate) fn symmetrize(
    py: Python<'_>,
    mut entries: PyReadwriteArray1<'_, f64>,
) -> PyResult<Option<(usize, usize, bool)>> {
    let entries = entries.as_slice_mut()?;
    let side = entries.len().isqrt();
    Ok(match py.detach(|| Symmetry::restore(entries, side)) {
        Symmetry::HoldsRoughly([row, column]) => Some((row, column, false)),
        Symmetry::Fails([row, column]) => Some((row, column, true)),
        _ => None,
    })
}
