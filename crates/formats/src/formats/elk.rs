//! ELK JSON, the format of the Eclipse Layout Kernel and elkjs: nodes with `children`, and `edges`
//! with `sources` and `targets`. Labels are the nodes' ids, and the vertices keep the file's order.

mod build;
mod document;
mod look;
mod placed;
mod tree;

pub use document::ElkDocument;

use super::json::values::Values;
use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::graph::declared::wants_look;
use crate::graph::draft::Draft;
use crate::graph::edges::oriented;
use crate::graph::labeled::{Extras, LabeledGraph};
use crate::options::ReadOptions;
use crate::source::bytes::is_blank;
use crate::source::error::{IntoReadError, Result, malformed};
use crate::source::scanner::{Scanner, scan};
use crate::writing::output::Output;
use crate::writing::refusal::WriteError;
use orthohedra_graph::Graph;
use tree::Tree;

pub(super) const CODEC: Codec = Codec::new(recognize, |_| text::parser(read), write).never_copied();

fn recognize(sample: &Sample) -> Verdict {
    Verdict::marked_if(is_elk(sample))
}

/// Whether the first object shows a member of ELK's before any of node-link JSON or of an edge.
pub(super) fn is_elk(sample: &Sample) -> bool {
    let judge = |scanner: &mut Scanner| -> Result<bool> {
        let mut values = Values::new(scanner);
        values.enter(b'{', "an object")?;
        while values.has_member()? {
            match (values.peek()?, &values.text[..]) {
                (b'[', b"children") | (b'{', b"layoutOptions") => return Ok(true),
                (_, b"nodes" | b"links" | b"vertices" | b"source") => break,
                _ => values.skip_value()?,
            }
        }
        Ok(false)
    };
    sample.start().starts_with(b"{") && sample.scan(judge).unwrap_or(false)
}

fn read(scanner: &mut Scanner, options: &ReadOptions, _: &mut ()) -> Result<Option<Draft>> {
    if scanner.skip_while(is_blank)?.is_none() {
        return Ok(None);
    }
    let (document, labels) = ElkDocument::read(Tree::read(scanner)?, &options.limits)?;
    let ends = document.edges.values().iter().map(|edge| edge.ends).collect();
    let diagram = wants_look(options).then(|| look::diagram(document));
    Ok(Some(Draft { is_directed: true, diagram, ..Draft::new(ends, labels) }))
}

impl ElkDocument {
    /// Reads one graph with its diagram, which holds the directions of the edges and the texts of the
    /// nodes. Unlike [`Reader`](crate::Reader), this does not link the other formats and the encodings
    /// into a program.
    ///
    /// # Errors
    /// If the text is not exactly one ELK graph, or if the graph exceeds the default limits.
    pub fn parse(text: &str) -> Result<LabeledGraph> {
        let options = ReadOptions { diagram: true, ..ReadOptions::default() };
        let Draft { ends, labels, diagram, .. } = scan(text.as_bytes(), false, |scanner| {
            match (read(scanner, &options, &mut ())?, scanner.skip_while(is_blank)?) {
                (Some(draft), None) => Ok(draft),
                _ => Err(malformed!("the text is not exactly one ELK graph")),
            }
        })?;
        // Arcs are never merged, so the draft needs none of the work of `Draft::finish`.
        let graph = Graph::from_ends(labels.len(), ends).map_err(IntoReadError::into_read_error)?;
        let mut graph = LabeledGraph::plain(graph, labels);
        graph.extras = Some(Extras { diagram, ..Extras::default() }.into());
        Ok(graph)
    }
}

fn write(graph: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    out.text(&build::plain(graph.labels(), oriented(graph.graph())).written(&Default::default()));
    Ok(())
}
