//! Planarization and greedy planar subgraphs against OGDF, on lists of small graphs.
//!
//! Two heuristics give different drawings, so this race compares their crossings as well as times.

use super::drivers;
use crate::options::Options;
use crate::process::{self, ScratchFile};
use crate::table::{INPUT_WIDTH, Table, figure};
use anyhow::{Context, Result, ensure};
use orthohedra_generate::Family;
use orthohedra_planarize::{
    Graph, Order, check_planar_subgraph, check_planarization, maximal_planar_subgraph, planarize,
};
use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

pub(super) const JOB: &str = "planarize.crossings";

/// The most crossings and time, as shares of OGDF's.
const TARGETS: [f64; 2] = [0.9, 0.25];

/// Crossings or dropped edges over all graphs, and seconds.
type Score = (usize, f64);

pub(super) fn run(options: &Options) -> Result<()> {
    let driver = drivers::build_ogdf_planarizer(options)?;
    let headings = ["job", "ours", "OGDF", "our s", "OGDF s", "times as fast", "verdict"];
    let mut columns = vec![("input", INPUT_WIDTH)];
    columns.extend(headings.map(|heading| (heading, 9)));
    let table = Table::start("crossings, and edges dropped by a greedy subgraph", &columns);
    for (name, graphs) in inputs(options)? {
        let file = write(&graphs)?;
        let drawn = draw(&graphs)?;
        for (job, (ours, our_time)) in
            [("crossings", drawn), ("star", drawn), ("star10", drawn), ("subgraph", keep(&graphs)?)]
        {
            let mut command = Command::new(&driver);
            let report = process::output(command.arg(job).arg(file.path()), options.timeout())?;
            let (count, time) = report.trim().split_once(' ').context("OGDF gave no report")?;
            let (theirs, their_time): Score = (count.parse()?, time.parse()?);
            let is_met =
                ours as f64 <= TARGETS[0] * theirs as f64 && our_time <= TARGETS[1] * their_time;
            let verdict = match job {
                "crossings" if is_met => "met",
                "crossings" => "missed",
                "subgraph" => "same",
                _ if ours < theirs => "fewer",
                _ => "not fewer",
            };
            ensure!(job != "subgraph" || ours == theirs, "we drop {ours} edges, OGDF {theirs}");
            let words = [name.clone(), job.into(), ours.to_string(), theirs.to_string()];
            let times = [our_time, their_time, their_time / our_time].map(figure);
            table.row(words.into_iter().chain(times).chain([verdict.into()]));
        }
    }
    Ok(())
}

/// The lists of graphs to race on, with their names.
pub(super) fn inputs(options: &Options) -> Result<Vec<(String, Vec<Graph>)>> {
    let mut inputs = Vec::new();
    for path in &options.graphs {
        let graphs = read(path).with_context(|| path.display().to_string())?;
        inputs.push((path.file_name().unwrap_or_default().display().to_string(), graphs));
    }
    if inputs.is_empty() {
        inputs.push(("100 sparse graphs".into(), (0..100).map(sparse).collect::<Result<_>>()?));
    }
    Ok(inputs)
}

fn draw(graphs: &[Graph]) -> Result<Score> {
    let start = Instant::now();
    let drawings = graphs.iter().map(planarize).collect::<Result<Vec<_>, _>>()?;
    let seconds = start.elapsed().as_secs_f64();
    graphs.iter().zip(&drawings).try_for_each(|(graph, ours)| check_planarization(graph, ours))?;
    Ok((drawings.iter().map(|drawing| drawing.crossing_count()).sum(), seconds))
}

fn keep(graphs: &[Graph]) -> Result<Score> {
    let start = Instant::now();
    let parts = graphs.iter().map(|graph| maximal_planar_subgraph(graph, Order::Input));
    let parts = parts.collect::<Result<Vec<_>, _>>()?;
    let seconds = start.elapsed().as_secs_f64();
    for (graph, part) in graphs.iter().zip(&parts) {
        check_planar_subgraph(graph, part.kept())?;
    }
    Ok((parts.iter().map(|part| part.dropped_count()).sum(), seconds))
}

#[cfg(not(feature = "files"))]
fn read(_: &Path) -> Result<Vec<Graph>> {
    anyhow::bail!("this build has no readers: turn on the feature `files`")
}

#[cfg(feature = "files")]
fn read(path: &Path) -> Result<Vec<Graph>> {
    use orthohedra_formats::{ReadOptions, Reader};
    let graphs = Reader::new(std::fs::File::open(path)?, &ReadOptions::default())?;
    graphs.map(|graph| Ok(graph?.graph().clone())).collect()
}

/// Nearly half the edges of each of two shuffled cubic graphs: about 1.4 for each vertex.
pub(super) fn sparse(seed: u64) -> Result<Graph> {
    let size = 20 + seed as usize % 80;
    let sample = Family::Cubic.generate(size, seed)?;
    let [one, other] = [seed, !seed].map(|seed| sample.shuffled(seed));
    let halves = [one, other].map(|sample| sample.graph().all_ends()[..size * 7 / 10].to_vec());
    let pairs: BTreeSet<_> = halves.concat().iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
    Ok(Graph::from_ends(size, pairs.into_iter().collect())?)
}

/// Writes the file that `peers/ogdf_planarize.cpp` describes.
pub(super) fn write(graphs: &[Graph]) -> Result<ScratchFile> {
    let line = |graph: &Graph| {
        let ends = graph.all_ends().as_flattened().iter().map(|end| format!(" {end}"));
        format!("{}{}\n", graph.vertex_count(), String::from_iter(ends))
    };
    let file = ScratchFile::new("graphs")?;
    std::fs::write(file.path(), String::from_iter(graphs.iter().map(line)))?;
    Ok(file)
}
