//! Writes edge lists that cannot be taken for anything else.

use crate::format::Format;
use crate::formats::tables::point_zero::needs_quotes;
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Label;
use crate::source::error::Result;
use crate::table::write::{write_cell, write_quoted};
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_cells};

pub(super) fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    let header = if is_unmistakable(graph) { "" } else { "# source target\n" };
    write_rows(graph, header, b' ', out)
}

pub(crate) fn write_csv(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    write_rows(graph, "source,target\n", b',', out)
}

fn write_rows(
    graph: &LabeledGraph,
    header: &str,
    delimiter: u8,
    out: &mut Output,
) -> Result<(), WriteError> {
    let (format, labels) = (Format::EdgeList, graph.labels());
    require_cells(graph, format)?;
    if let Some((vertex, _)) = graph.graph().degrees().iter().find(|(_, degree)| **degree == 0) {
        return Err(WriteError::IsolatedVertex(format, labels.get(vertex).to_string()));
    }
    out.text(header);
    for [low, high] in oriented(graph.graph()) {
        let ends = [low, high].map(|end| labels.get(end));
        // Unquoted, it would pass for the header of a second file.
        let is_like_header = delimiter == b',' && ends == ["source", "target"].map(Label::Text);
        write_end(ends, is_like_header, out);
        write_end([ends[1], ends[0]], false, out.byte(delimiter));
        out.byte(b'\n');
    }
    Ok(())
}

#[inline]
fn write_end([label, other]: [Label; 2], is_quoted: bool, out: &mut Output) {
    match label {
        Label::Text(text) if is_quoted || needs_quotes(text, other) => write_quoted(text, out),
        _ => write_cell(label, out),
    }
}

/// Whether all labels are numbers, and the first row cannot count the others or start a matrix.
fn is_unmistakable(graph: &LabeledGraph) -> bool {
    let (labels, edge_count) = (graph.labels(), graph.graph().edge_count());
    let is_low =
        |vertex| matches!(labels.get(vertex), Label::Number(n) if n as usize + 3 < labels.len());
    labels.iter().all(|label| matches!(label, Label::Number(_)))
        && edge_count > 2
        && oriented(graph.graph()).next().is_some_and(|[first, _]| is_low(first))
}
