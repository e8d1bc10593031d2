//! `convert`: the same graphs in another format.

use crate::failure::Result;
use crate::input::Item;
use crate::outcome::Outcome;
use crate::output::{Outbox, To};
use crate::stream::StreamArguments;
use orthohedra_answers::planar::suited;
use orthohedra_formats::LabeledGraph;

const EXAMPLES: &str = "\
Examples:
  orthohedra convert network.graphml -o network.dot
  plantri -bd 14 | orthohedra convert --to sparse6
  orthohedra convert graphs.g6 -o 'graph-{}.gml'";

/// Turn one graph format into another
///
/// Writes any format of --from, or csv; by default an edge list. For planar_code, edge_code and
/// ascii, a graph without an embedding gets one.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("count", |count| count.help("Read the graphs, and print only their number")))]
pub(crate) struct Arguments {
    #[command(flatten)]
    stream: StreamArguments,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.stream.plan(|to| to.graph_format().is_some())?;
        self.stream.run(plan, &["graphs"], |item, outbox| write(item.graph(outbox)?, item, outbox))
    }
}

/// If the command is a filter, passes a graph on: byte for byte where no other format is asked for.
#[inline]
pub(super) fn pass_on(graph: &LabeledGraph, item: &Item, outbox: &mut Outbox) -> Result {
    if outbox.passes_graphs() {
        match item.handle() {
            Some(record) if outbox.to() == Some(To::Text) => outbox.record(record),
            _ => write(graph.clone(), item, outbox)?,
        }
    }
    Ok(())
}

/// Writes a graph, with an embedding if the format needs one.
pub(super) fn write(graph: LabeledGraph, item: &Item, outbox: &mut Outbox) -> Result {
    if let Some(format) = outbox.to().and_then(To::graph_format) {
        let graph = suited(graph, format, &mut item.host(outbox));
        outbox.graph(graph.map_err(|error| item.failure(error))?);
    }
    Ok(())
}
