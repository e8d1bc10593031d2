//! `generate`: a named graph, or a seeded member of a family.

use crate::failure::{Failure, Result};
use crate::outcome::Outcome;
use crate::output::{Identities, OutputArguments, Parcel, Sink};
use crate::signals;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use orthohedra_formats::LabeledGraph;
use orthohedra_generate::Family;

const EXAMPLES: &str = "\
Examples:
  orthohedra generate cube
  orthohedra generate mixed --vertices 1000000 --seed 7 --shuffle -o big.edges
  orthohedra generate four-connected --vertices 200 | orthohedra realize -o shape.png";

/// Write a named graph, or a seeded random one
///
/// Writes any graph format, by default an edge list.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The graph, or the kind of graph
    #[arg(ignore_case = true, value_parser = families().try_map(|name| name.parse::<Family>()))]
    family: Family,
    /// The number of vertices. If the family has no graph of that size, the graph is slightly smaller
    #[arg(short = 'n', long, value_name = "N", default_value_t = 100)]
    vertices: usize,
    /// The same seed gives the same graph
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Number the vertices and order the edges at random
    #[arg(long)]
    shuffle: bool,
    #[command(flatten)]
    output: OutputArguments,
}

fn families() -> PossibleValuesParser {
    let value = |family: &Family| PossibleValue::new(family.name()).help(family.description());
    PossibleValuesParser::new(Family::ALL.iter().map(value))
}

impl Arguments {
    pub(super) fn run(self) -> Result<Outcome> {
        let plan = self.output.plan(|to| to.graph_format().is_some())?;
        let mut sample = self.family.generate(self.vertices, self.seed).map_err(Failure::usage)?;
        if self.shuffle {
            sample = sample.shuffled(self.seed);
        }
        let graph = match sample.rotation() {
            Some(rotation) => LabeledGraph::from_rotation(rotation.clone()),
            None => LabeledGraph::new(sample.graph().clone()),
        };
        drop(sample);
        signals::catch()?;
        Sink::new(plan, Identities::default())?.write_only(Parcel::Graph(0, Box::new(graph)))?;
        Ok(Outcome::Done)
    }
}
