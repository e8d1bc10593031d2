//! Writes adjacency lists that NetworkX reads, below a comment that says what they are.

use crate::format::Format;
use crate::graph::edges::find_parallel;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Label;
use crate::source::bytes::{whole_number, words};
use crate::source::error::Result;
use crate::table::cells::has_arrow;
use crate::table::write::write_cell;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_cells};
use std::borrow::Cow;

const TITLE: &str = "# adjacency list: ";

/// The numbers of vertices and edges, if some text starts with our comment.
pub(super) fn stated_counts(text: &[u8]) -> Option<[u64; 2]> {
    let mut words = words(text.strip_prefix(TITLE.as_bytes())?);
    Some([whole_number(words.next()?)?, whole_number(words.nth(1)?)?])
}

/// An embedded simple graph lists all neighbours, clockwise. Any other lists each edge once, since
/// NetworkX counts each entry as an edge of a multigraph.
pub(super) fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    require_cells(labeled, Format::AdjacencyList)?;
    let (graph, labels) = (labeled.graph(), labeled.labels());
    out.text(TITLE)
        .number(labels.len())
        .text(" vertices, ")
        .number(graph.edge_count())
        .text(" edges\n");
    let lists_all = labeled.rotation().is_some() && find_parallel(graph).is_none();
    let rotation = labeled.rotation().map_or_else(|| Cow::Owned(graph.adjacency()), Cow::Borrowed);
    for (vertex, darts) in rotation.lists().iter() {
        write_label(labels.get(vertex), out);
        for &dart in darts {
            let head = graph.head(dart);
            if if head == vertex { dart.is_forward() } else { lists_all || vertex < head } {
                write_label(labels.get(head), out.byte(b' '));
            }
        }
        out.byte(b'\n');
    }
    Ok(())
}

/// NetworkX knows no quotes, so a label gets them only if it would not read back without.
#[inline]
fn write_label(label: Label, out: &mut Output) {
    let is_bare = |text: &str| {
        let is_special = |c: char| c.is_whitespace() || "#\"\u{200b}\u{feff}".contains(c);
        let is_word = text.starts_with(|c: char| c.is_alphanumeric() || "_@$*&<~.!?\\".contains(c));
        is_word
            && !text.contains(is_special)
            && !text.ends_with([',', ';'])
            && !text.starts_with("sep=")
            && !has_arrow(text.as_bytes())
    };
    match label {
        Label::Text(text) if is_bare(text) => _ = out.text(text),
        _ => write_cell(label, out),
    }
}
