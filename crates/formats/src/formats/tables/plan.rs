//! The descriptions by which tables are read. Their `Display` is the note that the user sees.

use crate::source::error::excerpt;
use crate::table::dialect::{Dialect, SampleRow};
use crate::table::names::Role;
use std::fmt;
use std::ops::Range;

/// What the rows and columns of an edge list stand for. Columns count from 0.
pub(crate) struct EdgePlan {
    pub(crate) dialect: Dialect,
    pub(crate) heading: Heading,
    /// The number of cells in a usual row.
    pub(crate) width: usize,
    /// The name of each column. It is empty if no header lines up with the columns.
    pub(crate) names: Vec<Vec<u8>>,
    /// Whether the header has names such as `source` and `target`.
    pub(crate) has_usual_header: bool,
    pub(crate) ends: [usize; 2],
    pub(crate) evidence: Evidence,
    /// The columns that could hold the weight. The first one is read.
    pub(crate) weights: Vec<usize>,
    /// For each end, whether it is written as `7.0` where the other end is written as `7`.
    pub(crate) has_point_zero: [bool; 2],
    /// Whether a column has been left out for a reason that is only a likely one.
    pub(crate) ignores_columns: bool,
}

/// The rows above the first edge: titles, a header, and counts of vertices and edges.
#[derive(Default)]
pub(crate) struct Heading {
    pub(crate) len: usize,
    /// The place of the header among these rows.
    pub(crate) header: Option<usize>,
    /// What the first row below the titles is, unless its names or the caller have settled that.
    pub(crate) top: Top,
    pub(crate) counts: Option<Counts>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Top {
    #[default]
    Edge,
    /// An edge, unless the rest of the file shows that it meets no other edge.
    EdgeIfJoined,
    /// `0,1`: an edge, or the names that pandas gives to columns that have none.
    Numbered,
    /// It may be an edge or a header, and the rest of the file cannot tell which.
    Unclear,
    /// It is unlike the edges, but nothing shows that it names the columns.
    Unlike,
    Header,
}

pub(crate) struct Counts {
    /// The rows that hold the counts.
    pub(crate) rows: Range<usize>,
    /// The numbers of vertices and edges, or one number that may count either.
    pub(crate) numbers: (u32, Option<u32>),
    /// Whether the row has the shape of an edge, and so is read as one until more is known.
    pub(crate) is_first_edge: bool,
}

/// Why two columns are taken for the ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Evidence {
    /// The caller has named them.
    Caller,
    /// They have names such as `source` and `target`.
    UsualNames,
    /// They have names such as `gene1` and `gene2`, or `x` and `y`.
    PairedNames,
    /// Their cells fit best, and the caller or the file's name says that this is an edge list.
    Format,
    /// Their cells fit best.
    Content,
    /// Their cells fit, but so do those of this other pair.
    Contested([usize; 2]),
    /// Their cells fit, but so do those of many other pairs.
    AnyPair,
    /// The header has another use for all columns but one at most.
    Lacking,
}

impl EdgePlan {
    pub(crate) fn header<'a>(&self, rows: &'a [SampleRow]) -> Option<&'a SampleRow> {
        self.heading.header.map(|place| &rows[place])
    }

    pub(crate) fn body<'a>(&self, rows: &'a [SampleRow]) -> &'a [SampleRow] {
        &rows[self.heading.len..]
    }

    pub(crate) fn has_names(&self) -> bool {
        !self.names.is_empty()
    }

    pub(crate) fn name(&self, column: usize) -> &[u8] {
        self.names.get(column).map_or(&[], Vec::as_slice)
    }

    /// What the header says that a column holds.
    pub(crate) fn role(&self, column: usize) -> Option<Role> {
        Role::of(self.names.get(column)?)
    }

    /// A column's number from 1, and its name if it has one.
    pub(crate) fn describe(&self, column: usize) -> String {
        match self.name(column) {
            [] => (column + 1).to_string(),
            name => format!("{} {}", column + 1, excerpt(name)),
        }
    }
}

impl fmt::Display for EdgePlan {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [tail, head] = self.ends.map(|end| self.describe(end));
        write!(out, "ends in columns {tail} and {head}")
    }
}

/// Where the names and the entries of a matrix are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct MatrixPlan {
    /// The number of rows above the column names, or above the entries if there are no such names.
    pub(crate) titles: usize,
    pub(crate) names: Names,
    pub(crate) part: Part,
    /// Whether the diagonal is written. It is `None` for a triangle that could be read either way.
    pub(crate) has_diagonal: Option<bool>,
}

/// Which names stand along a matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Names {
    None,
    Both,
    /// Both, and the column of row names has a heading of its own.
    BothAndCorner,
    Above,
    Beside,
}

/// The entries that are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Lower,
    Upper,
    Whole,
}

impl MatrixPlan {
    pub(crate) const PLAIN: Self =
        Self { titles: 0, names: Names::None, part: Part::Whole, has_diagonal: Some(true) };
}

impl Names {
    pub(crate) fn are_above(self) -> bool {
        !matches!(self, Self::None | Self::Beside)
    }

    pub(crate) fn are_beside(self) -> bool {
        !matches!(self, Self::None | Self::Above)
    }

    /// The number of filled cells in the top row that stand before the first column.
    pub(crate) fn margin(self) -> usize {
        usize::from(matches!(self, Self::BothAndCorner | Self::Beside))
    }
}

impl fmt::Display for MatrixPlan {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = match self.part {
            Part::Lower => "the lower triangle",
            Part::Upper => "the upper triangle",
            Part::Whole => "both triangles",
        };
        let with = if self.has_diagonal == Some(true) { "with" } else { "without" };
        write!(out, "{part} {with} the diagonal")
    }
}
