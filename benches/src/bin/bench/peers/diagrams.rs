//! Diagrams against ELK's layered layout: crossings, bends, length, area, backward edges and time.

use super::crossings::sparse;
use super::{drivers, elk_json};
use crate::options::Options;
use crate::peer::Peer;
use crate::process::{self, ScratchFile, source_folder};
use crate::table::{INPUT_WIDTH, Table, figure};
use anyhow::{Context, Result};
use orthohedra_benches::nested_diagram;
use orthohedra_layout::{Diagram, Direction, Rect, check_diagram, layout_diagram};
use serde_json::Value;
use std::process::Command;
use std::time::Instant;

pub(super) const JOB: &str = "layout.diagram";

/// Each measure, with the most that it may be as a share of ELK's, without a direction and with one.
const TARGETS: [(&str, [f64; 2]); 5] = [
    ("crossings", [0.75, 1.0]),
    ("bends", [0.45, 0.65]),
    ("length", [1.0, 1.1]),
    ("area", [1.0, 1.1]),
    ("seconds", [0.25, 0.25]),
];

/// The greatest share of all edges that may point backwards.
const BACKWARD_TARGET: f64 = 0.08;

/// ELK's coordinates are fractions, and those that differ by less than this count as equal.
const EPSILON: f64 = 0.01;

type Point = [f64; 2];
type Area = [Point; 2];

struct Drawing {
    boxes: Vec<Area>,
    routes: Vec<Vec<Point>>,
    labels: Vec<Area>,
}

/// The measures of [`TARGETS`], and the number of backward edges.
type Totals = ([f64; 5], f64);

pub(super) fn run(options: &Options) -> Result<()> {
    let node = drivers::build(Peer::Elk, options)?;
    let mut diagrams = inputs(options)?;
    let file = ScratchFile::new("diagrams")?;
    std::fs::write(
        file.path(),
        Value::from_iter(diagrams.iter().map(elk_json::for_driver)).to_string(),
    )?;
    let mut driver = Command::new(node);
    driver.arg(source_folder().join("peers/elk.cjs")).arg(file.path());
    let report = serde_json::from_str(&process::output(&mut driver, options.timeout())?)?;
    let (theirs, their_backward) = their_totals(&diagrams, &report)?;

    let mut columns = vec![("our direction", INPUT_WIDTH)];
    columns.extend(["measure", "ours", "ELK", "share", "verdict"].map(|heading| (heading, 10)));
    let table = Table::start(
        &format!("{} diagrams, which ELK draws with their directions", diagrams.len()),
        &columns,
    );
    let row = |direction: &str, measure: &str, [ours, theirs]: [f64; 2], is_met| {
        let figures = [ours, theirs, ours / theirs].map(figure);
        let verdict = if is_met { "met" } else { "missed" };
        table.row(
            [direction.into(), measure.into()].into_iter().chain(figures).chain([verdict.into()]),
        );
    };
    for (direction, column) in [("as stated", 1), ("none", 0)] {
        let (ours, backward) = our_totals(&diagrams)?;
        for (((measure, targets), ours), theirs) in TARGETS.into_iter().zip(ours).zip(theirs) {
            row(direction, measure, [ours, theirs], ours <= targets[column] * theirs);
        }
        if column == 1 {
            let edges: usize = diagrams.iter().map(|diagram| diagram.graph().edge_count()).sum();
            row(
                direction,
                "backward",
                [backward, their_backward],
                backward <= BACKWARD_TARGET * edges as f64,
            );
        }
        diagrams.iter_mut().for_each(|diagram| diagram.set_direction(None));
    }
    Ok(())
}

fn inputs(options: &Options) -> Result<Vec<Diagram>> {
    if options.diagrams.is_empty() {
        return (0..40).map(|seed| nested_diagram(&sparse(seed)?)).collect();
    }
    let mut diagrams = Vec::new();
    for path in &options.diagrams {
        let read = || {
            std::fs::read_to_string(path)?.lines().map(elk_json::read).collect::<Result<Vec<_>>>()
        };
        diagrams.extend(read().with_context(|| path.display().to_string())?);
    }
    Ok(diagrams)
}

fn their_totals(diagrams: &[Diagram], report: &Value) -> Result<Totals> {
    let drawing = |index: usize| {
        let member = |key: &str| report["drawings"][index][key].clone();
        Ok(Drawing {
            boxes: serde_json::from_value(member("boxes"))?,
            routes: serde_json::from_value(member("routes"))?,
            labels: serde_json::from_value(member("labels"))?,
        })
    };
    let drawings = (0..diagrams.len()).map(drawing).collect::<Result<Vec<_>>>()?;
    Ok(totals(diagrams, &drawings, report["seconds"].as_f64().context("ELK gave no time")?))
}

fn our_totals(diagrams: &[Diagram]) -> Result<Totals> {
    let start = Instant::now();
    let layouts = diagrams.iter().map(layout_diagram).collect::<Result<Vec<_>, _>>()?;
    let seconds = start.elapsed().as_secs_f64();
    let area = |Rect { x, y, width, height }| {
        [[x, y], [x + width, y + height]].map(|at| at.map(f64::from))
    };
    let mut drawings = Vec::new();
    for (diagram, layout) in diagrams.iter().zip(&layouts) {
        check_diagram(diagram, layout, 20)?;
        drawings.push(Drawing {
            boxes: layout.boxes().iter().copied().map(area).collect(),
            routes: layout
                .routes()
                .map(|route| route.iter().map(|at| at.map(f64::from)).collect())
                .collect(),
            labels: diagram
                .graph()
                .edges()
                .filter_map(|(edge, _)| layout.label(edge).map(area))
                .collect(),
        });
    }
    Ok(totals(diagrams, &drawings, seconds))
}

fn bounds<'a>(points: impl IntoIterator<Item = &'a Point>) -> Area {
    points.into_iter().fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], at| {
        [[0, 1].map(|i| low[i].min(at[i])), [0, 1].map(|i| high[i].max(at[i]))]
    })
}

/// The maximal straight pieces of a route. ELK also lists points at which a route does not bend.
fn segments(route: &[Point]) -> Vec<Area> {
    let is_straight = |[low, high]: Area| (0..2).any(|axis| high[axis] - low[axis] <= EPSILON);
    let mut segments: Vec<Area> = Vec::new();
    for ends in route.windows(2) {
        match segments.last_mut() {
            Some(last) if is_straight(bounds(last.iter().chain(ends))) => {
                *last = bounds(last.iter().chain(ends))
            }
            _ => segments.push(bounds(ends)),
        }
    }
    segments
}

/// Both programs are measured by this one function, which compares all pairs of segments.
fn totals(diagrams: &[Diagram], drawings: &[Drawing], seconds: f64) -> Totals {
    let (mut crossings, mut bends, mut length, mut area, mut backward) = (0, 0, 0.0, 0.0, 0);
    for (diagram, Drawing { boxes, routes, labels }) in diagrams.iter().zip(drawings) {
        let segments = Vec::from_iter(routes.iter().flat_map(|route| segments(route)));
        for (index, [low, high]) in segments.iter().enumerate() {
            let crosses = |[from, to]: &&Area| {
                (0..2).all(|i| from[i] + EPSILON < high[i] && low[i] + EPSILON < to[i])
            };
            crossings += segments[..index].iter().filter(crosses).count();
            length += high[0] - low[0] + high[1] - low[1];
        }
        bends += segments.len() - routes.len();
        let [low, high] = bounds(boxes.iter().chain(labels).chain(&segments).flatten());
        area += (high[0] - low[0]) * (high[1] - low[1]);
        let is_before = |a: Area, b: Area, axis: usize| a[1][axis] < b[0][axis];
        let ends = diagram.graph().all_ends().iter().map(|ends| ends.map(|end| boxes[end.index()]));
        let is_backward = |&[source, target]: &[Area; 2]| match diagram.direction() {
            Some(Direction::Right) => is_before(target, source, 0),
            Some(Direction::Left) => is_before(source, target, 0),
            Some(Direction::Down) => is_before(target, source, 1),
            Some(Direction::Up) => is_before(source, target, 1),
            None => false,
        };
        backward += ends.filter(is_backward).count();
    }
    ([crossings as f64, bends as f64, length, area, seconds], backward as f64)
}
