//! `st-number`: an order in which all vertices but two have a neighbour on each side.

use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra_answers::st::Numbering;

const EXAMPLES: &str = "\
Examples:
  orthohedra st-number graph.txt
  orthohedra st-number graph.dot --source a --sink z --to json";

/// Find an st-numbering: every vertex but the source and the sink has a lower and a higher neighbour
///
/// Writes text or json. An st-numbering exists if the graph is biconnected after an edge is added
/// between the source and the sink.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The first vertex [default: one end of the first edge]
    #[arg(long, value_name = "LABEL", requires = "sink", allow_hyphen_values = true)]
    source: Option<String>,
    /// The last vertex [default: its other end]
    #[arg(long, value_name = "LABEL", requires = "source", allow_hyphen_values = true)]
    sink: Option<String>,
    /// Run the checker on each order and each obstacle
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.stream.plan(|to| matches!(to, To::Text | To::Json))?;
        self.stream.run(plan, &["graphs", "numbered"], move |item, outbox| {
            let terminals = self.source.as_deref().zip(self.sink.as_deref()).map(Into::into);
            let answer = Numbering::new(item.graph(outbox)?, terminals);
            let answer = answer.map_err(|error| item.failure(error))?;
            item.verify(self.verify, &answer, outbox)?;
            outbox.count(&[answer.exists().into()]);
            if !answer.exists() {
                outbox.say_no();
            }
            item.report(&answer, outbox)
        })
    }
}
