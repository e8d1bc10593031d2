//! The speed and memory that the project aims for, and how the worst family stands against them.

use crate::figures::{Measurement, Race};
use crate::peer::Peer;
use crate::table::{INPUT_WIDTH, Table, figure, size_name};
use orthohedra_benches::Case;

const MILLION: usize = 1_000_000;

/// From a size on, how many times as fast to be.
type Step = (usize, f64);

/// The steps of a job against a peer.
const SPEED: [(&str, Peer, &[Step]); 3] = [
    ("planar.embed", Peer::Libplanarity, &[(100, 2.0), (10_000, 2.5), (MILLION, 2.2)]),
    ("spqr.tree", Peer::Ogdf, &[(10_000, 5.0), (100_000, 8.0), (MILLION, 10.0)]),
    ("st.number", Peer::Ogdf, &[(10_000, 2.0), (100_000, 3.0)]),
];

/// The most time that `realize` may take at 10^6 vertices, over that of libplanarity's embedding.
const REALIZE_SHARE: f64 = 0.6;

/// The most bytes per element.
const MEMORY: [(&str, f64); 3] =
    [("planar.embed", 64.0), ("spqr.tree", 120.0), ("orthohedra.realize", 200.0)];

/// The most time that one job may take as a multiple of another's, where there is a target.
const RELATIVE: [(&str, &str, Option<f64>); 7] = [
    ("formats.read-edgelist", "orthohedra.realize", Some(1.0)),
    ("export.write-obj", "orthohedra.realize", Some(1.0)),
    ("cli.write-json", "orthohedra.realize", Some(1.0)),
    ("orthohedra.verify", "orthohedra.realize", Some(5.0)),
    ("planar.kuratowski", "planar.embed", Some(5.0)),
    ("cover.reduction", "cover.sweep", None),
    ("orthohedra.realize", "graph.search", None),
];

#[derive(Clone, Copy)]
enum Goal {
    AtLeast(f64),
    AtMost(f64),
    Low,
}

#[derive(Default)]
struct Report {
    rows: Vec<[String; 6]>,
}

impl Report {
    /// Adds a row for the worst of the values, if there are any.
    fn add(&mut self, what: String, goal: Goal, values: impl Iterator<Item = (Case, f64)>) {
        let badness = |value: f64| if matches!(goal, Goal::AtLeast(_)) { -value } else { value };
        let Some((case, worst)) = values.max_by(|a, b| badness(a.1).total_cmp(&badness(b.1)))
        else {
            return;
        };
        let verdict = |is_met| if is_met { "met" } else { "missed" };
        let (target, verdict) = match goal {
            Goal::AtLeast(least) => (format!(">= {least}"), verdict(worst >= least)),
            Goal::AtMost(most) => (format!("<= {most}"), verdict(worst <= most)),
            Goal::Low => (String::new(), ""),
        };
        let size = size_name(case.size);
        self.rows.push([what, size, case.input_name(), figure(worst), target, verdict.into()]);
    }

    fn print(self) {
        if !self.rows.is_empty() {
            let columns = [("figure", 62), ("size", 6), ("worst input", INPUT_WIDTH)];
            let columns = [columns, [("value", 6), ("target", 6), ("verdict", 0)]].concat();
            let table = Table::start("Targets", &columns);
            self.rows.into_iter().for_each(|row| table.row(row));
        }
    }
}

/// Memory, and the times of jobs against each other, each at its largest size.
pub(crate) fn report_own(measurements: &[Measurement]) {
    let of_job =
        |job: &'static str| measurements.iter().filter(move |point| point.case.job.name == job);
    let at_largest = |job: &'static str| {
        let largest = of_job(job).map(|point| point.case.size).max();
        of_job(job).filter(move |point| Some(point.case.size) == largest)
    };
    let mut report = Report::default();
    for (job, most) in MEMORY {
        let values = at_largest(job).map(|point| (point.case, point.bytes / point.elements));
        report.add(format!("{job}: bytes per element"), Goal::AtMost(most), values);
    }
    for (job, base, most) in RELATIVE {
        let ratio = |point: &Measurement| {
            // A nonplanar graph is held against the planar one that it was made from.
            let input = point.case.input_name().replace("nonplanar-", "");
            let base = of_job(base).find(|base| {
                base.case.input_name() == input && base.case.size == point.case.size
            })?;
            Some((point.case, point.seconds / base.seconds))
        };
        let goal = most.map_or(Goal::Low, Goal::AtMost);
        report.add(format!("{job}: time over {base}"), goal, at_largest(job).filter_map(ratio));
    }
    report.print();
}

pub(crate) fn report_races(races: &[Race]) {
    let speedups = |job: &'static str, peer: Peer, size: usize| {
        let of_peer = races.iter().filter(move |race| race.peer == peer && race.case.size == size);
        of_peer.filter(move |race| race.case.job.name == job).map(|race| (race.case, race.speedup))
    };
    let mut report = Report::default();
    for (job, peer, steps) in SPEED {
        for size in (2..=6).map(|power| 10usize.pow(power)) {
            let step = steps.iter().rfind(|&&(from, _)| from <= size);
            if let Some(&(_, least)) = step {
                let what = format!("{job}: times as fast as {peer}");
                report.add(what, Goal::AtLeast(least), speedups(job, peer, size));
            }
        }
    }
    let shares = speedups("orthohedra.realize", Peer::Libplanarity, MILLION)
        .map(|(case, speedup)| (case, speedup.recip()));
    let what = "orthohedra.realize: time over libplanarity's embedding".into();
    report.add(what, Goal::AtMost(REALIZE_SHARE), shares);
    report.print();
}
