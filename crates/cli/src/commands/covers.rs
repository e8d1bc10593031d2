//! `covers`: all rooted cycle covers, one a record.

use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra_answers::covers::Covers;

const EXAMPLES: &str = "\
Examples:
  orthohedra covers graph.txt --hidden 3
  orthohedra realize graph.txt --hidden 3 --cover 1 --overlay -o cover.svg
  plantri -b 14 | orthohedra covers --dual --count";

/// List the rooted cycle covers, each of which stands for a corner polyhedron
///
/// Writes text or json. `realize --hidden LABEL --cover NUMBER` builds any one.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// List only the covers that hide this vertex [default: those of every vertex]
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    hidden: Option<String>,
    /// Read the input as an Eulerian triangulation, and answer for its cubic dual
    #[arg(long)]
    dual: bool,
    /// Build the polyhedron of each cover, and run the checkers on it and on each witness
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.stream.plan(|to| matches!(to, To::Text | To::Json))?;
        self.stream.run(plan, &["graphs", "covers"], move |item, outbox| {
            let graph = item.graph(outbox)?;
            let covers =
                Covers::new(graph, self.dual, self.hidden.as_deref(), &mut item.host(outbox));
            covers.map_err(|error| item.failure(error))?.try_for_each(|cover| {
                item.verify(self.verify, &cover, outbox)?;
                outbox.count(&[cover.exists().into()]);
                item.report(&cover, outbox)?;
                outbox.end_record()
            })
        })
    }
}
