//! Hands over to the program in `benches/`, so that the other chores need not compile it.

use anyhow::{Context, Result};
use std::ffi::OsString;
use std::process::ExitCode;

#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub(crate) struct Arguments {
    /// See `cargo xtask bench --help`.
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<OsString>,
}

pub(crate) fn run(Arguments { arguments }: &Arguments) -> Result<ExitCode> {
    let mut command = crate::run::cargo();
    command.args(["run", "--release", "--package", "orthohedra-benches"]);
    if arguments.iter().any(|argument| argument == "--short") {
        command.arg("--no-default-features");
    }
    command.arg("--").args(arguments);
    let status = command.status().context("cannot run cargo")?;
    Ok(status.code().map_or(ExitCode::FAILURE, |code| ExitCode::from(code as u8)))
}
