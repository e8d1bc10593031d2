//! Counting answers, and printing the counts.

use super::{To, csv, json};
use crate::Outcome;
use std::fmt::Display;

/// The counts of a job, in the order of [`Job::TOTALS`](crate::stream::Job::TOTALS).
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(super) counts: [u64; 5],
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
pub(super) fn format(totals: &[(&str, u64)], is_complete: bool, to: To) -> Vec<u8> {
    let mut out = Vec::new();
    match to {
        To::Json => json::line(&mut out, |object| {
            totals.iter().for_each(|&(name, count)| _ = object.put(name, count));
            if !is_complete {
                object.put("complete", false);
            }
        }),
        To::Csv => {
            let mark =
                (!is_complete).then_some((&"complete" as &dyn Display, &false as &dyn Display));
            let columns = totals.iter().map(|(name, count)| (name as &dyn Display, count as _));
            let (names, counts): (Vec<_>, Vec<_>) = columns.chain(mark).unzip();
            csv::row(&mut out, &names);
            csv::row(&mut out, &counts);
        }
        _ => {
            let parts =
                Vec::from_iter(totals.iter().map(|(name, count)| format!("{name} {count}")));
            let mark = if is_complete { "" } else { " (incomplete)" };
            out = format!("{}{mark}\n", super::text::Printable(parts.join(", "))).into();
        }
    }
    out
}
