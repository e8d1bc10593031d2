//! Chores of the workspace, one subcommand a module.

mod bench;

use clap::Parser;
use std::path::Path;
use std::process::{Command, ExitCode};

/// Chores of the Orthohedra workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Time the crates, check that they scale linearly, or race them against other libraries.
    Bench(bench::Arguments),
}

fn main() -> anyhow::Result<ExitCode> {
    match Chore::parse() {
        Chore::Bench(arguments) => bench::run(&arguments),
    }
}

/// The top folder of the workspace.
fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies in the workspace")
}

/// The Cargo that started this program, set to run in the workspace.
fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(workspace());
    command
}
