//! The table of jobs, which criterion, the linearity check and the races all read.

mod convex;
mod derived;
mod families;
#[cfg(feature = "files")]
mod files;
mod graphs;
mod layout;
#[cfg(feature = "files")]
mod pictures;
mod planarize;
mod polyhedra;
mod refine;

pub use graphs::{PLANTED, SEARCH};

use crate::Job;
use anyhow::{Context, Result};
use std::sync::LazyLock;

/// Every job, crate by crate.
pub fn jobs() -> &'static [Job] {
    static JOBS: LazyLock<Vec<Job>> = LazyLock::new(|| {
        let tables = [
            graphs::jobs(),
            derived::jobs(),
            planarize::jobs(),
            layout::jobs(),
            polyhedra::jobs(),
            refine::jobs(),
            convex::jobs(),
            #[cfg(feature = "files")]
            files::jobs(),
            #[cfg(feature = "files")]
            pictures::jobs(),
        ];
        let mut jobs: Vec<_> = tables.into_iter().flatten().collect();
        jobs.sort_by(|a, b| a.crate_name().cmp(b.crate_name()));
        jobs
    });
    &JOBS
}

/// The job of this name.
pub fn find_job(name: &str) -> Result<&'static Job> {
    jobs().iter().find(|job| job.name == name).with_context(|| format!("no job is called {name}"))
}
