//! `planar-subgraph`: the greedy maximal planar subgraph, and the PMFG of a matrix.

use super::convert;
use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::To;
use crate::stream::StreamArguments;
use orthohedra_answers::subgraph::{Priority, Subgraph};
use orthohedra_formats::Weights;

const EXAMPLES: &str = "\
Examples:
  orthohedra planar-subgraph network.graphml -o planar.graphml
  orthohedra planar-subgraph --by-weight correlations.csv -o pmfg.csv
  orthohedra planar-subgraph --by-weight --lightest-first distances.csv
  orthohedra planar-subgraph --by-weight --columns from,to,score links.csv --to json";

/// Find a maximal planar subgraph greedily, or the planar maximally filtered graph (PMFG) of a matrix
///
/// Writes json, csv or any format of --from; by default an edge list. No dropped edge can be added
/// to the result, but another order might keep more.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Take the heaviest edges first, and ties in the input's order. A square matrix holds the
    /// weights of all pairs, and gives its planar maximally filtered graph (PMFG)
    #[arg(long)]
    by_weight: bool,
    /// Take the lightest edges first instead, for weights that are distances
    #[arg(long, requires = "by_weight")]
    lightest_first: bool,
    /// Check that each result is planar, and that no dropped edge could be added when its turn came
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    stream: StreamArguments,
}

impl Arguments {
    pub(super) fn run(mut self) -> Result<Outcome> {
        let (priority, weights) = match (self.by_weight, self.lightest_first) {
            (false, _) => (Priority::Input, Weights::Dropped),
            (true, false) => (Priority::HeaviestFirst, Weights::OfSimilarities),
            (true, true) => (Priority::LightestFirst, Weights::OfDistances),
        };
        self.stream.input.weights = weights;
        let plan = self.stream.plan(|to| to.graph_format().is_some())?;
        self.stream.run(plan, &["graphs", "kept", "dropped"], move |item, outbox| {
            let input = item.graph(outbox)?;
            if priority != Priority::Input {
                outbox.tell_columns();
            }
            let answer = Subgraph::new(input, priority, &mut item.host(outbox));
            let answer = answer.map_err(|error| item.failure(error))?;
            item.verify(self.verify, &answer, outbox)?;
            let kept = answer.kept();
            outbox.count(&[kept.graph().edge_count(), answer.dropped_count()]);
            match outbox.to() {
                Some(To::Json) => item.report(&answer, outbox),
                _ => convert::write(kept, item, outbox),
            }
        })
    }
}
