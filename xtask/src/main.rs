//! Chores of the workspace, one subcommand a module.

mod census;
mod handover;
mod licenses;
mod notices;
mod npm;
mod packages;
mod playground;
mod run;
mod semver;
mod wasm;

use clap::Parser;
use std::process::ExitCode;

/// Chores of the Orthohedra workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Time the crates, check that they scale linearly, or race them against other libraries.
    Bench(handover::Arguments),
    /// Reproduce the known counts from the output of plantri and nauty, checking every answer.
    Census,
    /// Draw the figures of the manual.
    Figures(handover::Arguments),
    /// Check the licences of the published crates' dependencies, and the wheel's notices.
    Licenses,
    /// Write the licence notices of the libraries that the Python wheel links.
    Notices,
    /// Build the npm package, as a .tgz in target/npm.
    Npm,
    /// Check that the crates publish, pass their tests alone, and install.
    Packages(packages::Arguments),
    /// Build the playground, as target/playground.html.
    Playground,
    /// Check that the public items of an earlier revision still work.
    Semver(semver::Arguments),
}

fn main() -> anyhow::Result<ExitCode> {
    match Chore::parse() {
        Chore::Bench(arguments) => return handover::bench(&arguments),
        Chore::Census => census::run(),
        Chore::Figures(arguments) => return handover::figures(&arguments),
        Chore::Licenses => licenses::run().and_then(|()| notices::check()),
        Chore::Notices => notices::write(),
        Chore::Npm => npm::run(),
        Chore::Packages(arguments) => packages::run(&arguments),
        Chore::Playground => playground::run(),
        Chore::Semver(arguments) => semver::run(&arguments),
    }?;
    Ok(ExitCode::SUCCESS)
}
