//! Races other libraries: the same edge array, one thread, in turn, and both results checked.

mod crossings;
mod diagrams;
mod drivers;
mod edges;
mod elk_json;
mod layout;
mod networkx;
mod stream;

use crate::figures::Race;
use crate::options::Options;
use crate::peer::{Peer, ROUNDS};
use crate::process::TimedOut;
use crate::table::{INPUT_WIDTH, Table, figure, size_name};
use crate::targets;
use crate::worker::{Errand, Timing};
use anyhow::{Context, Error, Result, ensure};
use edges::write_edges;
use orthohedra_benches::{Case, jobs};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Our job, a peer, and the job that its driver is asked for.
const MATCHES: [(&str, Peer, &str); 8] = [
    ("planar.embed", Peer::Libplanarity, "embed"),
    ("planar.embed", Peer::Lemon, "embed"),
    ("planar.embed", Peer::Ogdf, "embed"),
    ("planar.test", Peer::Rustworkx, "test"),
    ("planar.kuratowski", Peer::Libplanarity, "embed"),
    ("spqr.tree", Peer::Ogdf, "spqr"),
    ("st.number", Peer::Ogdf, "st"),
    ("orthohedra.realize", Peer::Libplanarity, "embed"),
];

/// A peer that takes more seconds than this is run only once.
const SLOW: f64 = 3.0;

/// A peer's driver, set to one job.
struct Rival<'a> {
    peer: Peer,
    driver: &'a Path,
    job: &'a str,
}

/// Median seconds per element.
#[derive(Clone, Copy)]
struct Times {
    ours: f64,
    theirs: f64,
}

enum Finish {
    Timed(Times),
    TooSlow,
    /// The peer crashed, or its result was not that which our checker accepted.
    Wrong(String),
}

/// Prints the tables, and returns the failures: our own, and peers that cannot be built.
pub(crate) fn run(options: &Options) -> Result<Vec<Error>> {
    let is_chosen = |peer| options.chosen_peers.is_empty() || options.chosen_peers.contains(&peer);
    let matches =
        MATCHES.into_iter().filter(|&(job, peer, _)| is_chosen(peer) && options.selects(job));
    let matches: Vec<_> = matches.collect();
    let is_raced = |stream: &&stream::Stream| is_chosen(stream.peer) && options.selects(stream.job);
    let streams: Vec<_> = stream::STREAMS.iter().filter(is_raced).collect();
    let has_stream = !streams.is_empty();
    let has_crossings = is_chosen(Peer::Ogdf) && options.selects(crossings::JOB);
    let has_layout = is_chosen(Peer::Ogdf) && options.selects(layout::JOB);
    let has_diagrams = is_chosen(Peer::Elk) && options.selects(diagrams::JOB);
    let has_python = is_chosen(Peer::Networkx) && options.selects(networkx::JOB);
    ensure!(
        has_stream
            || has_crossings
            || has_layout
            || has_diagrams
            || has_python
            || !matches.is_empty(),
        "no peer has a job that matches these options"
    );

    let (mut races, mut failures) = (Vec::new(), Vec::new());
    let mut drivers = BTreeMap::<Peer, Option<PathBuf>>::new();
    for &(_, peer, _) in &matches {
        let build = || drivers::build(peer, options).map_err(|error| failures.push(error)).ok();
        drivers.entry(peer).or_insert_with(build);
    }
    for (our_job, peer, job) in matches {
        let ours = jobs().iter().find(|job| job.name == our_job);
        if let Some((ours, driver)) = ours.zip(drivers[&peer].as_deref()) {
            let rival = Rival { peer, driver, job };
            failures.extend(race_all(&options.series_of(ours), &rival, options, &mut races));
        }
    }
    targets::report_races(&races);
    if has_crossings {
        failures.extend(crossings::run(options).err());
    }
    if has_layout {
        failures.extend(layout::run(options).err());
    }
    if has_diagrams {
        failures.extend(diagrams::run(options).err());
    }
    if has_stream {
        failures.extend(stream::run(&streams, options).err());
    }
    if has_python {
        failures.extend(networkx::run(options).err());
    }
    Ok(failures)
}

fn race_all(
    series: &[Case],
    rival: &Rival,
    options: &Options,
    races: &mut Vec<Race>,
) -> Vec<Error> {
    let Some(Case { job, .. }) = series.first() else { return Vec::new() };
    let title = format!(
        "{} against {} {}: ns per edge, ours / theirs = times as fast",
        job.name, rival.peer, rival.job
    );
    let sizes = options.sizes();
    let mut columns = vec![("input".to_owned(), INPUT_WIDTH)];
    columns.extend(sizes.iter().map(|&size| (size_name(size), 21)));
    let table = Table::start(&title, &columns);
    let (mut failures, mut remarks) = (Vec::new(), Vec::new());
    for case in series {
        let mut cells = vec![case.input_name()];
        for case in sizes.iter().map(|&size| case.at(size)) {
            let finish = race(case, rival, options).with_context(|| format!("{case}"));
            let last_cell = match finish {
                Ok(Finish::Timed(Times { ours, theirs })) => {
                    races.push(Race { case, peer: rival.peer, speedup: theirs / ours });
                    let [ours, theirs, speedup] =
                        [ours * 1e9, theirs * 1e9, theirs / ours].map(figure);
                    cells.push(format!("{ours} / {theirs} = {speedup}"));
                    continue;
                }
                Ok(Finish::TooSlow) => format!("peer over {} s", options.peer_timeout().as_secs()),
                Ok(Finish::Wrong(how)) => {
                    remarks.push(format!("{} on {case}: {how}", rival.peer));
                    "peer failed".into()
                }
                Err(failure) => {
                    failures.push(failure);
                    "FAILED".into()
                }
            };
            cells.push(last_cell);
            break;
        }
        table.row(cells);
    }
    remarks.iter().for_each(|remark| println!("\n{remark}"));
    failures
}

fn race(case: Case, rival: &Rival, options: &Options) -> Result<Finish> {
    let edges = write_edges(case)?;
    let mut driver = Command::new(rival.driver);
    driver.arg(rival.job).arg(edges.path());
    let (mut ours, mut theirs) = (Vec::new(), Vec::<Timing>::new());
    while ours.len() < ROUNDS && theirs.iter().all(|round| round.seconds < SLOW) {
        let errand = if ours.is_empty() { Errand::Check } else { Errand::Time };
        ours.push(Timing::of_case(errand, case, options.timeout())?);
        match Timing::of_command(&mut driver, options.peer_timeout()) {
            Ok(round) if round.summary == ours[0].summary => theirs.push(round),
            Ok(round) => {
                return Ok(Finish::Wrong(format!("{} for {}", round.summary, ours[0].summary)));
            }
            Err(error) if error.is::<TimedOut>() => return Ok(Finish::TooSlow),
            Err(error) => return Ok(Finish::Wrong(format!("{error:#}"))),
        }
    }
    let edge_count = theirs[0].elements;
    let [ours, theirs] = [ours, theirs].map(|mut rounds| {
        rounds.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        rounds[(rounds.len() - 1) / 2].seconds / edge_count
    });
    Ok(Finish::Timed(Times { ours, theirs }))
}
