//! The table of jobs, which criterion, the linearity check and the races all read.

mod files;
mod graphs;
mod pictures;
mod polyhedra;

use crate::Job;
use anyhow::{Context, Result};
use orthohedra_generate::Family::{self, *};
use std::sync::LazyLock;

/// The plain search that other jobs are held against.
pub const SEARCH: &str = "graph.search";

/// A job with a quadratic step, which the linearity check must catch. It runs only when named.
pub const PLANTED: &str = "benches.planted-quadratic";

/// The graphs of polyhedra, the most telling first.
const POLYHEDRA: &[Family] =
    &[Mixed, FourConnected, Prism, Nested, Chain, Fan, Subdivision, MixedXyz];

/// Those of them that are 3-connected.
const XYZ: &[Family] = &[MixedXyz, FourConnected, Prism, Nested, Fan, Subdivision];

/// Every job.
pub fn jobs() -> &'static [Job] {
    static JOBS: LazyLock<Vec<Job>> = LazyLock::new(|| {
        let tables = [graphs::jobs(), polyhedra::jobs(), files::jobs(), pictures::jobs()];
        tables.into_iter().flatten().collect()
    });
    &JOBS
}

/// The job of this name.
pub fn find_job(name: &str) -> Result<&'static Job> {
    jobs().iter().find(|job| job.name == name).with_context(|| format!("no job is called {name}"))
}
