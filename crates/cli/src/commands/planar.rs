//! `planar`: an embedding, or a Kuratowski subdivision.

mod pieces;

use super::convert::pass_on;
use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra_answers::planar::Planarity;

const EXAMPLES: &str = "\
Examples:
  orthohedra planar network.graphml
  orthohedra planar graph.dot -o drawing.svg
  nauty-geng 8 | orthohedra planar --verify --count
  nauty-geng 8 | orthohedra planar --only nonplanar > nonplanar.g6";

/// Embed each graph in the plane, or find a subdivision of K5 or K3,3
///
/// Writes text, json, svg, png or html. If the input has an embedding, the answer keeps it. With
/// --only it writes the matching graphs instead, in the input's format or any other.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Keep only the graphs of this kind
    #[arg(long, value_name = "KIND", value_delimiter = ',', ignore_case = true)]
    only: Vec<Kept>,
    /// Run the checker on each embedding, drawing and witness
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
    /// Put all pictures on one contact sheet
    #[arg(long)]
    sheet: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Kept {
    Planar,
    Nonplanar,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let offers = |to| matches!(to, To::Text | To::Json | To::Svg | To::Png | To::Html);
        let Self { only, verify, stream, sheet } = self;
        let plan = stream.plan_only(!only.is_empty(), offers)?.on_sheet(sheet)?;
        stream.run(plan, &["graphs", "planar"], move |item, outbox| {
            let graph = item.graph(outbox)?;
            // Yes or no costs less than its evidence, and a census or a filter wants no more.
            let answer = (verify || outbox.report_to().is_some()).then(|| {
                Planarity::new(graph.clone(), &mut item.host(outbox)).checking_pictures(verify)
            });
            let is_planar = match &answer {
                Some(answer) => item.verify(verify, answer, outbox).map(|()| answer.is_planar())?,
                None => pieces::is_planar(graph.graph()),
            };
            let kind = if is_planar { Kept::Planar } else { Kept::Nonplanar };
            if !only.is_empty() && !only.contains(&kind) {
                return Ok(());
            }
            outbox.count(&[is_planar.into()]);
            pass_on(&graph, item, outbox)?;
            answer.map_or(Ok(()), |answer| item.report(&answer, outbox))
        })
    }
}
