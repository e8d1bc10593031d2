//! Chores of the workspace, one subcommand a module.

mod bench;
mod census;
mod figures;
mod licenses;
mod packages;
mod run;
mod semver;

use clap::Parser;
use std::process::ExitCode;

/// Chores of the Orthohedra workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Time the crates, check that they scale linearly, or race them against other libraries.
    Bench(bench::Arguments),
    /// Reproduce the known counts from the output of plantri and nauty, checking every answer.
    Census,
    /// Draw the figures of the manual.
    Figures(figures::Arguments),
    /// Check the licences of all that the published crates depend on.
    Licenses,
    /// Check that the crates publish, pass their tests alone, and install.
    Packages(packages::Arguments),
    /// Check that the public items of an earlier revision still work.
    Semver(semver::Arguments),
}

fn main() -> anyhow::Result<ExitCode> {
    match Chore::parse() {
        Chore::Bench(arguments) => return bench::run(&arguments),
        Chore::Census => census::run(),
        Chore::Figures(arguments) => figures::run(&arguments),
        Chore::Licenses => licenses::run(),
        Chore::Packages(arguments) => packages::run(&arguments),
        Chore::Semver(arguments) => semver::run(&arguments),
    }?;
    Ok(ExitCode::SUCCESS)
}
