//! GEXF. Labels are the nodes' own if all differ, or else their ids. Times are ignored.

use super::xml::{self, Vocabulary};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::graph::edges::oriented;
use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;

pub(super) const CODEC: Codec = Codec::new(
    |sample| xml::recognize(sample, &["gexf"]),
    |_| text::parser(|scanner, options, file| xml::read(scanner, options, &GEXF, file)),
    write,
)
.never_copied();

const GEXF: Vocabulary = Vocabulary {
    name: "GEXF",
    root: "gexf",
    groups: &["nodes", "edges"],
    direction: "defaultedgetype",
    label: Some("label"),
    default_weight: Some(1.0),
};

fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    xml::start(graph, Format::Gexf, out)?;
    out.text("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    out.text("  <graph defaultedgetype=\"undirected\">\n    <nodes>\n");
    let labels = graph.labels();
    for label in labels.iter() {
        out.text("      <node id=").quoted(label, xml::escape);
        out.text(" label=").quoted(label, xml::escape).text("/>\n");
    }
    out.text("    </nodes>\n    <edges>\n");
    for (id, [low, high]) in oriented(graph.graph()).enumerate() {
        out.text("      <edge id=\"")
            .number(id)
            .text("\" source=")
            .quoted(labels.get(low), xml::escape);
        out.text(" target=").quoted(labels.get(high), xml::escape).text("/>\n");
    }
    out.text("    </edges>\n  </graph>\n</gexf>\n");
    Ok(())
}
