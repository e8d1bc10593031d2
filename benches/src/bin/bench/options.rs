//! The command line, and the cases that it selects.

use crate::peer::Peer;
use crate::worker::Errand;
use anyhow::{Result, ensure};
use orthohedra_benches::{Case, Job, Order, PLANTED, SIZES, jobs};
use orthohedra_generate::Family;
use std::path::PathBuf;
use std::time::Duration;

/// Times each job, counts its memory, checks that it scales linearly, and draws a page of plots.
/// Exits with 1 if a job does not, or gives a wrong result.
#[derive(clap::Parser)]
#[command(bin_name = "cargo xtask bench")]
pub(crate) struct Options {
    /// List the jobs and their families.
    #[arg(long)]
    pub(crate) list: bool,
    /// Only the jobs of these crates, such as planar,spqr.
    #[arg(long = "crate", value_name = "CRATES", value_delimiter = ',')]
    crates: Vec<String>,
    /// Only these jobs, such as planar.embed or just embed.
    #[arg(long = "job", value_name = "JOBS", value_delimiter = ',')]
    jobs: Vec<String>,
    /// Only these families, for each job that takes them.
    #[arg(long = "family", value_name = "FAMILIES", value_delimiter = ',')]
    families: Vec<Family>,
    /// Numbers of vertices, such as 1e4,1e7 [default: 1e3,1e4,1e5,1e6, as far as suits the job].
    #[arg(long, value_delimiter = ',', value_parser = parse_size)]
    sizes: Vec<usize>,
    /// How the graphs are numbered [default: shuffled; both with --full and --peers].
    #[arg(long = "order", value_name = "ORDERS", value_delimiter = ',')]
    orders: Vec<Order>,
    /// Run one stage alone.
    #[arg(long, conflicts_with_all = ["short", "peers"])]
    pub(crate) only: Option<Stage>,
    /// Every family of every job in both orders, with ten samples each.
    #[arg(long, conflicts_with = "short")]
    pub(crate) full: bool,
    /// The check for CI: linearity on one small family for each job, and proof that a planted
    /// quadratic step fails it.
    #[arg(long, conflicts_with = "peers")]
    pub(crate) short: bool,
    /// Judge linearity by wall time against a plain search, as happens without valgrind.
    #[arg(long)]
    pub(crate) no_valgrind: bool,
    /// Race other libraries instead.
    #[arg(long)]
    pub(crate) peers: bool,
    /// Only these peers.
    #[arg(long = "peer", value_name = "PEERS", value_delimiter = ',', requires = "peers")]
    pub(crate) chosen_peers: Vec<Peer>,
    /// The folder that holds OGDF's include/ and lib/ [default: that of python3, or the system's].
    #[arg(long, value_name = "FOLDER", env = "OGDF_PREFIX")]
    pub(crate) ogdf_prefix: Option<PathBuf>,
    /// A file of graphs for the races of planarize.crossings and layout.boxes, instead of generated ones.
    #[arg(long, value_name = "FILE")]
    pub(crate) graphs: Vec<PathBuf>,
    /// A file of ELK JSON, one graph a line, for the race of layout.diagram, instead of generated diagrams.
    #[arg(long, value_name = "FILE")]
    pub(crate) diagrams: Vec<PathBuf>,
    /// Stop a measurement after so many seconds [default: 600, or 30 for a peer].
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<u32>,
    #[arg(long, hide = true, requires = "case")]
    pub(crate) worker: Option<Errand>,
    #[arg(long, hide = true)]
    pub(crate) case: Option<Case>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum Stage {
    /// Time, memory and the plots.
    Time,
    /// The check of linearity.
    Linearity,
}

fn parse_size(text: &str) -> Result<usize> {
    let size = text.replace('_', "").parse::<f64>()?;
    let most = Family::MAX_VERTICES;
    ensure!((100.0..=most as f64).contains(&size), "a size is from 100 to {most}");
    Ok(size as usize)
}

impl Options {
    /// The sizes, ascending.
    pub(crate) fn sizes(&self) -> Vec<usize> {
        let mut sizes = match &self.sizes[..] {
            // Above 4,096 vertices the search reads ahead, at a fixed cost for each edge. That step
            // would look like growth if it lay between the two largest sizes.
            [] if self.short => vec![300, 4_200, 42_000],
            [] if self.peers => [&[100], &SIZES[..]].concat(),
            [] => SIZES.into(),
            sizes => sizes.into(),
        };
        sizes.sort_unstable();
        sizes.dedup();
        sizes
    }

    /// Those of the sizes that a job gets. Any that the user names are taken.
    pub(crate) fn sizes_of(&self, job: &Job) -> Vec<usize> {
        let largest = job.usual_size * if self.short || self.is_overview() { 1 } else { 10 };
        let suits = |size: &usize| !self.sizes.is_empty() || *size <= largest;
        self.sizes().into_iter().filter(suits).collect()
    }

    /// Whether this is the default run, which must be quick.
    pub(crate) fn is_overview(&self) -> bool {
        let chooses = !(self.jobs.is_empty() && self.crates.is_empty() && self.families.is_empty());
        !(chooses || self.full || self.short || self.peers || self.only.is_some())
    }

    pub(crate) fn timeout(&self) -> Duration {
        Duration::from_secs(self.timeout.unwrap_or(600).into())
    }

    pub(crate) fn peer_timeout(&self) -> Duration {
        Duration::from_secs(self.timeout.unwrap_or(30).into())
    }

    /// Whether the job called `CRATE.NAME` is selected.
    pub(crate) fn selects(&self, job: &str) -> bool {
        let (its_crate, short_name) = job.split_once('.').unwrap_or_default();
        let is_named = self.jobs.iter().any(|name| name == job || name == short_name);
        (self.crates.is_empty() || self.crates.iter().any(|name| name == its_crate))
            && (is_named || self.jobs.is_empty() && job != PLANTED)
    }

    /// The selected inputs of a job, each at the smallest size.
    pub(crate) fn series_of(&self, job: &'static Job) -> Vec<Case> {
        let is_asked_for = !self.jobs.is_empty() || !self.crates.is_empty();
        let usual_count = job.usual_count.max(is_asked_for.into());
        let families = job.families.iter().enumerate().filter(|&(place, family)| {
            if !self.families.is_empty() {
                self.families.contains(family)
            } else if self.short {
                place < usual_count.min(1)
            } else {
                self.full || self.peers || place < usual_count
            }
        });
        let orders = match &self.orders[..] {
            [] if self.full || self.peers => &[Order::Shuffled, Order::Natural],
            [] => &[Order::Shuffled][..],
            orders => orders,
        };
        let size = self.sizes()[0];
        let in_each_order =
            |family| orders.iter().map(move |&order| Case { job, family, order, size });
        families.flat_map(|(_, &family)| in_each_order(family)).collect()
    }

    /// The selected inputs of all selected jobs.
    pub(crate) fn series(&self) -> Result<Vec<Case>> {
        let selected = jobs().iter().filter(|job| self.selects(&job.name));
        let series: Vec<_> = selected.flat_map(|job| self.series_of(job)).collect();
        ensure!(!series.is_empty(), "no job matches these options; see --list");
        Ok(series)
    }
}
