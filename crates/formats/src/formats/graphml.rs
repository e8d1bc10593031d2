//! GraphML. Labels are the nodes' ids.

use super::xml::{self, Vocabulary, escape};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;

pub(super) const CODEC: Codec = Codec::new(
    |sample| xml::recognize(sample, &["graphml", "graph"]),
    |_| text::parser(|scanner, options, file| xml::read(scanner, options, &GRAPHML, file)),
    write,
)
.never_copied();

const GRAPHML: Vocabulary = Vocabulary {
    name: "GraphML",
    root: "graphml",
    groups: &[],
    direction: "edgedefault",
    label: None,
    default_weight: None,
};

fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    xml::start(graph, Format::GraphMl, out)?;
    let labels = graph.labels();
    out.text("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    out.text("  <graph edgedefault=\"undirected\">\n");
    for label in labels.iter() {
        out.text("    <node id=").quoted(label, escape).text("/>\n");
    }
    for [low, high] in oriented(graph.graph()) {
        out.text("    <edge source=").quoted(labels.get(low), escape);
        out.text(" target=").quoted(labels.get(high), escape).text("/>\n");
    }
    out.text("  </graph>\n</graphml>\n");
    Ok(())
}
