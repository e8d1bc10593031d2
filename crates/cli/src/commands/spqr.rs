//! `spqr`: the SPQR tree of each block.

use super::convert::pass_on;
use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra_answers::spqr::Decomposition;

const EXAMPLES: &str = "\
Examples:
  orthohedra spqr graph.txt --to json
  orthohedra spqr graph.gml --to dot | dot -Tpdf -o tree.pdf
  nauty-geng 8 | orthohedra spqr --verify --count
  nauty-geng 8 | orthohedra spqr --only triconnected | orthohedra planar --count";

/// Build the SPQR tree of each block, which splits it into cycles (S), bonds (P) and 3-connected parts (R)
///
/// Writes text, json, dot, svg or png. A bridge is a P node of one edge, and a loop an S node.
/// With --only it writes the matching graphs instead, in the input's format or any other.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Keep only the graphs of this kind. A triconnected graph also counts as biconnected
    #[arg(long, value_name = "KIND", value_delimiter = ',', ignore_case = true)]
    only: Vec<Kept>,
    /// Run the checker on each tree
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
    /// Put all pictures on one contact sheet
    #[arg(long)]
    sheet: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kept {
    Biconnected,
    Triconnected,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let offers = |to| matches!(to, To::Text | To::Json | To::Dot | To::Svg | To::Png);
        let Self { only, verify, stream, sheet } = self;
        let plan = stream.plan_only(!only.is_empty(), offers)?.on_sheet(sheet)?;
        stream.run(plan, &["graphs", "biconnected", "triconnected"], move |item, outbox| {
            let graph = item.graph(outbox)?;
            let to_pass = outbox.passes_graphs().then(|| graph.clone());
            let answer = Decomposition::new(graph, &mut item.host(outbox));
            item.verify(verify, &answer, outbox)?;
            let holds = |kept: &Kept| match kept {
                Kept::Biconnected => answer.forest().is_biconnected(),
                Kept::Triconnected => answer.forest().is_triconnected(),
            };
            if !only.is_empty() && !only.iter().any(holds) {
                return Ok(());
            }
            outbox.count(&[Kept::Biconnected, Kept::Triconnected].map(|kind| holds(&kind).into()));
            to_pass.map_or(Ok(()), |graph| pass_on(&graph, item, outbox))?;
            item.report(&answer, outbox)
        })
    }
}
