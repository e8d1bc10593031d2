//! Streams of small graphs: the program on one thread, against plantri and nauty.

use super::drivers;
use crate::options::Options;
use crate::peer::{Peer, ROUNDS};
use crate::process::{self, ScratchFile};
use crate::table::{Table, figure};
use anyhow::{Result, ensure};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

pub(super) struct Stream {
    /// `cli.` and the command that counts.
    pub(super) job: &'static str,
    pub(super) peer: Peer,
    /// The totals that must add up to `count`.
    totals: &'static [&'static str],
    count: u64,
    /// The most time that the command may take, over that of the peer.
    target: f64,
}

/// What `plantri -bd 23` writes: the 3-connected bipartite cubic planar graphs of 42 vertices.
const POLYHEDRA: u64 = 582_603;

/// The planar graphs of 10 vertices, OEIS A005470.
const PLANAR: u64 = 1_140_916;

pub(super) const STREAMS: [Stream; 3] = [
    Stream {
        job: "cli.classify",
        peer: Peer::Plantri,
        totals: &["corner", "xyz"],
        count: POLYHEDRA,
        target: 0.8,
    },
    Stream {
        job: "cli.realize",
        peer: Peer::Plantri,
        totals: &["corner", "xyz"],
        count: POLYHEDRA,
        target: 2.0,
    },
    Stream {
        job: "cli.planar",
        peer: Peer::Nauty,
        totals: &["planar"],
        count: PLANAR,
        target: 0.05,
    },
];

/// The peer is timed as it writes the graphs if it is plantri, and as it tests them if it is nauty.
pub(super) fn run(streams: &[&Stream], options: &Options) -> Result<()> {
    let program = process::cargo_build(&["--package", "orthohedra-cli"])?;
    let columns = [("job", 12), ("against", 26), ("ours s", 0), ("theirs s", 0)];
    let columns = [columns, [("ratio", 6), ("as fast", 0), ("target", 7), ("verdict", 0)]].concat();
    let table = Table::start("Streams: --count on one thread", &columns);
    for stream in streams {
        let graphs = ScratchFile::new("stream")?;
        let mut peer = Command::new(drivers::build(stream.peer, options)?);
        let against = if stream.peer == Peer::Plantri {
            peer.args(["-bd", "23"]).arg(graphs.path());
            "plantri -bd 23"
        } else {
            let mut geng = Command::new(drivers::nauty("geng")?);
            process::output(geng.args(["10", "0:24"]).arg(graphs.path()), options.timeout())?;
            peer.arg("-u").arg(graphs.path());
            "planarg -u on geng 10 0:24"
        };
        let [ours, theirs] = race(stream, &program, &mut peer, graphs.path(), options)?;
        let verdict = if ours <= stream.target * theirs { "met" } else { "missed" };
        let figures = [ours, theirs, ours / theirs, theirs / ours].map(figure);
        let cells = [stream.job.into(), against.into()].into_iter().chain(figures);
        table.row(cells.chain([format!("<= {}", stream.target), verdict.into()]));
    }
    Ok(())
}

/// Our median seconds, and theirs.
fn race(
    stream: &Stream,
    program: &Path,
    peer: &mut Command,
    graphs: &Path,
    options: &Options,
) -> Result<[f64; 2]> {
    let mut count = Command::new(program);
    count.arg(stream.job.trim_start_matches("cli."));
    count.args(["--count", "--jobs", "1", "--to", "json"]).arg(graphs);
    let timed = |command: &mut Command| {
        let start = Instant::now();
        let text = process::answer(command, options.timeout())?;
        anyhow::Ok((start.elapsed().as_secs_f64(), text))
    };
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    while ours.len() < ROUNDS {
        // A slow peer runs once.
        if theirs.iter().all(|&seconds| seconds < 30.0) {
            theirs.push(timed(peer)?.0);
        }
        let (seconds, totals) = timed(&mut count)?;
        let totals: serde_json::Value = serde_json::from_str(&totals)?;
        let sum: u64 = stream.totals.iter().filter_map(|&name| totals[name].as_u64()).sum();
        ensure!(sum == stream.count, "{} gave the totals {totals}", stream.job);
        ours.push(seconds);
    }
    Ok([ours, theirs].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    }))
}
