//! Counting answers, and printing the counts.

use super::{Part, To};
use crate::outcome::Outcome;
use orthohedra_answers::text::Printable;
use orthohedra_answers::{csv, json};
use std::fmt::Display;

/// The counts of a job, in the order of the names that it was run with.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(super) counts: [u64; 6],
    pub(crate) outcome: Outcome,
}

impl Tally {
    pub(crate) fn item_count(&self) -> u64 {
        self.counts[0]
    }

    pub(crate) fn add(&mut self, other: &Self) {
        self.counts.iter_mut().zip(other.counts).for_each(|(count, more)| *count += more);
        self.outcome = self.outcome.max(other.outcome);
    }

    pub(crate) fn named<'a>(&self, names: &[&'a str]) -> Vec<(&'a str, u64)> {
        names.iter().copied().zip(self.counts).collect()
    }
}

/// Totals of a run that ended early are marked, so that they do not pass for the whole.
pub(super) fn format(
    totals: &[(&str, u64)],
    part: Option<Part>,
    is_complete: bool,
    to: To,
) -> Vec<u8> {
    let mut out = Vec::new();
    let mut columns = Vec::from_iter(totals.iter().map(|(name, n)| (*name, n as &dyn Display)));
    columns.extend(part.as_ref().map(|part| ("part", part as &dyn Display)));
    match to {
        To::Json => json::line(&mut out, |object| {
            totals.iter().for_each(|&(name, count)| _ = object.put(name, count));
            if let Some(part) = part {
                object.put("part", part.to_string().as_str());
            }
            if !is_complete {
                object.put("complete", false);
            }
        }),
        To::Csv => {
            columns.extend((!is_complete).then_some(("complete", &false as &dyn Display)));
            let (names, values): (Vec<_>, Vec<_>) =
                columns.iter().map(|(name, value)| (name as &dyn Display, *value)).unzip();
            let mut table = csv::Table::new(&mut out);
            table.row(&names);
            table.row(&values);
        }
        _ => {
            let pairs =
                Vec::from_iter(columns.iter().map(|(name, value)| format!("{name} {value}")));
            let mark = if is_complete { "" } else { " (incomplete)" };
            out = format!("{}{mark}\n", Printable(pairs.join(", "))).into();
        }
    }
    out
}
