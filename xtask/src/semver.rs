//! Holding the public items against those of an earlier revision.

use crate::run::{cargo, succeed};
use anyhow::{Context, Result};
use std::process::Stdio;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A tag, branch or commit: the last release.
    revision: String,
    /// Only these packages [default: every published library].
    #[arg(short, long)]
    package: Vec<String>,
}

pub(crate) fn run(Arguments { revision, package }: &Arguments) -> Result<()> {
    succeed(cargo().args(["semver-checks", "--version"]).stderr(Stdio::null()))
        .context("this needs `cargo install cargo-semver-checks --locked`")?;
    let mut command = cargo();
    // No release may break a program, whatever its number says.
    command.args(["semver-checks", "--release-type=minor", "--all-features"]);
    command.args(["--baseline-rev", revision]);
    if package.is_empty() {
        command.arg("--workspace");
    }
    succeed(command.args(package.iter().flat_map(|name| ["--package", name])))
}
