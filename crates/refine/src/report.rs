//! The result of a search, and the report on it.

use crate::Measures;
use core::fmt;
use orthohedra_geometry::{Polyhedron, Verdict};

/// The best shape that a search found. [`check_refinement`](crate::check_refinement) checks it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refinement {
    pub(crate) polyhedron: Polyhedron,
    pub(crate) verdict: Verdict,
    pub(crate) report: Report,
}

impl Refinement {
    /// The shape, which has the vertices and faces of the input shape. Its least coordinates are 0,
    /// unless nothing better was found and it is the input shape itself.
    pub fn polyhedron(&self) -> &Polyhedron {
        &self.polyhedron
    }

    /// Returns the shape, and drops the report.
    pub fn into_polyhedron(self) -> Polyhedron {
        self.polyhedron
    }

    /// The classes to which the shape belongs, as the exact checker found them.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The report on the search.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// The measures before and after a search, and how the search ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) start: Measures,
    pub(crate) result: Measures,
    pub(crate) moves: u64,
    pub(crate) was_stopped: bool,
    pub(crate) shortfall: Option<Shortfall>,
}

impl Report {
    /// The measures of the shape that was given.
    pub fn start(&self) -> &Measures {
        &self.start
    }

    /// The measures of the shape that was found.
    pub fn result(&self) -> &Measures {
        &self.result
    }

    /// The number of moves that were tried.
    pub fn moves(&self) -> u64 {
        self.moves
    }

    /// Whether the caller stopped the search.
    pub fn was_stopped(&self) -> bool {
        self.was_stopped
    }

    /// By how much [`Goal::Open`](crate::Goal::Open) missed its aim, if it did.
    pub fn shortfall(&self) -> Option<Shortfall> {
        self.shortfall
    }
}

/// How [`Goal::Open`](crate::Goal::Open) missed its aim: the best shape hides more than 5% of its
/// surface, or is more than 1.5 times as large as the smallest shape that was found, or both.
/// `Display` writes a sentence that says which.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortfall {
    pub(crate) best: crate::record::Score,
    pub(crate) smallest: u64,
}

impl Shortfall {
    /// Whether the shape hides more than 5% of its surface.
    pub fn hides_too_much(&self) -> bool {
        !self.best.is_open()
    }

    /// Whether the shape is more than 1.5 times as large as the smallest one that was found.
    pub fn is_too_large(&self) -> bool {
        self.best.size > crate::record::size_budget(self.smallest)
    }

    /// The size of the smallest shape that was found.
    pub fn smallest_size(&self) -> u64 {
        self.smallest
    }
}

impl fmt::Display for Shortfall {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the best open shape found ")?;
        if self.hides_too_much() {
            // The share is rounded up, so that it never reads as 5.0%.
            let tenths = (1000 * self.best.hidden).div_ceil(self.best.surface);
            write!(formatter, "hides {}.{}% of its surface, ", tenths / 10, tenths % 10)?;
            formatter.write_str("more than the aim of 5%")?;
        }
        if self.is_too_large() {
            let and = if self.hides_too_much() { ", and " } else { "" };
            let (size, smallest) = (self.best.size, self.smallest);
            write!(
                formatter,
                "{and}has size {size}, more than 1.5 times the smallest, {smallest}"
            )?;
        }
        Ok(())
    }
}
