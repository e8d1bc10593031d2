//! `classify`: the strictest class of each graph, as a report or as a filter.

use super::classes::{CLASS_TOTALS, class_total};
use super::convert::pass_on;
use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra::Class;
use orthohedra_answers::Answer;
use orthohedra_answers::classify::{Classification, class_of};

const EXAMPLES: &str = "\
Examples:
  orthohedra classify graph.graphml
  plantri -bd 20 | orthohedra classify --count --to json
  plantri -bd 15 | orthohedra classify --to csv
  plantri -bd 15 | orthohedra classify --only xyz | orthohedra realize --sheet -o xyz.svg";

/// Find the strictest class of polyhedron that each graph has, and what rules out the next stricter one
///
/// Writes text, json or csv. With --only it writes the matching graphs instead, in the input's
/// format or any other.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Keep only the graphs whose strictest class is one of these
    #[arg(long, value_name = "CLASS", value_delimiter = ',', ignore_case = true)]
    only: Vec<Kept>,
    /// Read the input as an Eulerian triangulation, and answer for its cubic dual
    #[arg(long)]
    dual: bool,
    /// Build a polyhedron of each class found, and run the checkers on it and on the witness
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kept {
    Corner,
    Xyz,
    Simple,
    None,
}

impl Kept {
    fn class(self) -> Option<Class> {
        match self {
            Self::Corner => Some(Class::Corner),
            Self::Xyz => Some(Class::Xyz),
            Self::Simple => Some(Class::Simple),
            Self::None => None,
        }
    }
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let Self { only, dual, verify, stream } = self;
        let plan =
            stream.plan_only(!only.is_empty(), |to| matches!(to, To::Text | To::Json | To::Csv))?;
        stream.run(plan.with_columns(Classification::COLUMNS), CLASS_TOTALS, move |item, outbox| {
            let graph = item.graph(outbox)?;
            // The class alone costs less than its evidence, and a census or a filter wants no more.
            let answer = (verify || outbox.report_to().is_some())
                .then(|| Classification::new(graph.clone(), dual, &mut item.host(outbox)));
            let class = match &answer {
                Some(answer) => item.verify(verify, answer, outbox).map(|()| answer.class())?,
                None => class_of(&graph, dual, &mut item.host(outbox)),
            };
            if !only.is_empty() && !only.iter().any(|kept| kept.class() == class) {
                return Ok(());
            }
            outbox.count(class_total(class));
            pass_on(&graph, item, outbox)?;
            answer.map_or(Ok(()), |answer| item.report(&answer, outbox))
        })
    }
}
