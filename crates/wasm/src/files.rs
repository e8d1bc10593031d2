//! Reading graph files.

use crate::caller::{Caller, camel_case, spelled};
use crate::options::parse;
use orthohedra_answers::json::{self, array};
use orthohedra_formats::{Advice, LabeledGraph, Limits, ReadError, ReadOptions, Reader, Weights};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// The program's flags for its input.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct FileOptions {
    file_name: Option<String>,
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

impl FileOptions {
    pub(crate) fn parse(&self) -> Result<ReadOptions, String> {
        let mut options = ReadOptions::default();
        options.file_name = self.file_name.as_ref().map(Into::into);
        options.format = parse("format", &self.format)?;
        (options.multigraph, options.comments) = (self.multigraph, self.comments);
        options.weights = if self.weights { Weights::OfEdges } else { Weights::Dropped };
        options.first_row = parse("firstRow", &self.first_row)?;
        options.delimiter = parse("delimiter", &self.delimiter)?;
        options.columns = parse("columns", &self.columns)?;
        options.encoding = parse("encoding", &self.encoding)?;
        options.limits = self.max_size.map_or_else(Limits::default, Limits::for_size);
        Ok(options)
    }
}

/// Spells what the reader advises as a member of an object of options.
fn member(advice: &Advice) -> String {
    let name = camel_case(advice.name());
    match (advice, advice.value()) {
        (Advice::Limits, _) => "maxSize".into(),
        (Advice::Distances, _) => "lightestFirst: true".into(),
        (Advice::Multigraph | Advice::Comments(_), Some(value)) => format!("{name}: {value}"),
        (_, Some(value)) => format!("{name}: \"{value}\""),
        (_, None) => name,
    }
}

/// The graphs of a file. The caller gets their warnings.
fn graphs(
    bytes: &[u8],
    options: &ReadOptions,
    host: &Caller,
) -> Result<impl Iterator<Item = Result<LabeledGraph, String>>, String> {
    let reader = Reader::new(bytes, options).map_err(|error| error.worded(member))?;
    Ok(reader.map(move |graph| reported(graph, host)))
}

/// Passes the warnings of a graph to the caller, or words its error.
pub(crate) fn reported(
    graph: Result<LabeledGraph, ReadError>,
    host: &Caller,
) -> Result<LabeledGraph, String> {
    let graph = graph.map_err(|error| error.worded(member))?;
    graph.warnings().iter().for_each(|warning| host.warn(&warning.worded(member)));
    Ok(graph)
}

pub(crate) fn only_graph(
    bytes: &[u8],
    options: &ReadOptions,
    host: &Caller,
) -> Result<LabeledGraph, String> {
    let mut graphs = graphs(bytes, options, host)?;
    let first = graphs.next().ok_or("the file has no graph")??;
    match graphs.next().transpose()? {
        None => Ok(first),
        Some(_) => Err("the file has several graphs; readAll reads them all".into()),
    }
}

/// A line of JSON for each graph of a file. Without `all`, the file must have exactly one.
#[wasm_bindgen]
pub fn read(bytes: &[u8], options: &str, all: bool, host: &Caller) -> Result<String, String> {
    let mut options = serde_json::from_str::<FileOptions>(options).map_err(spelled)?.parse()?;
    options.arrows = true;
    let mut lines = Vec::new();
    if all {
        for graph in graphs(bytes, &options, host)? {
            write(&graph?, &mut lines);
        }
    } else {
        write(&only_graph(bytes, &options, host)?, &mut lines);
    }
    String::from_utf8(lines).map_err(spelled)
}

fn write(input: &LabeledGraph, out: &mut Vec<u8>) {
    let (graph, is_directed) = (input.graph(), !input.arrows().is_empty());
    let darts = match is_directed {
        true => input.arrows().to_vec(),
        false => graph.darts().filter(|dart| dart.is_forward()).collect(),
    };
    json::line(out, |out| {
        out.put("nodes", input.labels()).put("directed", is_directed);
        out.put("edges", array(darts.iter().map(|&dart| [graph.tail(dart), graph.head(dart)])));
        if let Some(weights) = input.weights() {
            // JSON has no number for infinity.
            let texts = darts.iter().map(|dart| weights[dart.edge().index()].to_string());
            out.put("weights", array(Vec::from_iter(texts).iter().map(String::as_str)));
        }
    });
}
