//! The commands, one a module.

mod check;
mod classes;
mod classify;
mod convert;
mod covers;
mod generate;
mod layout;
mod planar;
mod planar_subgraph;
mod realize;
mod spqr;
mod st_number;
mod sum;

use crate::failure::Result;
use crate::outcome::Outcome;
use crate::output::{Identities, OutputArguments, Parcel, Sink, To};
use clap::CommandFactory;

const EXAMPLES: &str = "\
Examples:
  orthohedra generate truncated-octahedron | orthohedra realize -o shape.svg
  orthohedra realize graph.dot --fit 50 -o shape.stl
  plantri -bd 18 | orthohedra classify --count
  orthohedra planar network.graphml --to json

`orthohedra COMMAND --help` has more.

Exit codes: 0 done; 1 realize, st-number or check answered no for some input; 2 bad usage, unreadable
input, unwritable output or too little memory; 3 a result failed --verify.";

/// Turns a graph into an orthogonal polyhedron, or proves that none exists.
#[derive(clap::Parser)]
#[command(name = "orthohedra", version, after_help = EXAMPLES)]
pub(crate) struct Program {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Realize(realize::Arguments),
    Classify(classify::Arguments),
    Check(check::Arguments),
    Covers(covers::Arguments),
    Planar(planar::Arguments),
    PlanarSubgraph(planar_subgraph::Arguments),
    Layout(layout::Arguments),
    Spqr(spqr::Arguments),
    StNumber(st_number::Arguments),
    Generate(generate::Arguments),
    Convert(convert::Arguments),
    Sum(sum::Arguments),
    /// Print the script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(orthohedra completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

impl Program {
    pub(crate) fn run(self) -> Result<Outcome> {
        match self.command {
            Command::Realize(arguments) => arguments.run(),
            Command::Classify(arguments) => arguments.run(),
            Command::Check(arguments) => arguments.run(),
            Command::Covers(arguments) => arguments.run(),
            Command::Planar(arguments) => arguments.run(),
            Command::PlanarSubgraph(arguments) => arguments.run(),
            Command::Layout(arguments) => arguments.run(),
            Command::Spqr(arguments) => arguments.run(),
            Command::StNumber(arguments) => arguments.run(),
            Command::Generate(arguments) => arguments.run(),
            Command::Convert(arguments) => arguments.run(),
            Command::Sum(arguments) => arguments.run(),
            Command::Completions { shell } => completions(shell),
        }
    }
}

fn completions(shell: clap_complete::Shell) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Program::command(), "orthohedra", &mut script);
    let plan = OutputArguments::default().plan(|to| to == To::Text)?;
    Sink::new(plan, Identities::default())?.write_only(Parcel::Bytes(0, script))?;
    Ok(Outcome::Done)
}
