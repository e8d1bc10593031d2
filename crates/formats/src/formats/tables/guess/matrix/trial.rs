//! The first rows of a table, as they would be with the names of a matrix in one place.

use crate::codec::sample::Strength;
use crate::formats::tables::entry::{self, is_packed, value};
use crate::formats::tables::plan::{MatrixPlan, Names, Part};
use crate::graph::labels::plain_number;
use crate::table::Table;
use crate::table::cells::trim;
use crate::table::dialect::SampleRow;
use crate::table::kind::{Kind, are_distinct, counts_up, is_failed_cell, is_gap};
use std::borrow::Cow;

/// The number of rows and columns whose entries are looked at.
pub(super) const CORNER: usize = 32;

/// The relative difference below which two entries are equal at a glance. The reader is stricter.
pub(super) const CLOSE: f64 = 1e-3;

pub(super) struct Fit {
    pub(super) plan: MatrixPlan,
    pub(super) strength: Option<Strength>,
    /// In a large file, only this tells a first row of entries from the names `0,1,2`.
    pub(super) is_symmetric: bool,
    /// Whether its names are unlike the entries, for which they could be taken if they are numbers.
    pub(super) has_evident_names: bool,
}

/// The numbers of filled cells and of cells that are no gaps, and the first filled cells.
pub(super) struct Row<'a> {
    pub(super) filled: usize,
    pub(super) present: usize,
    cells: Vec<&'a [u8]>,
}

impl<'a> Row<'a> {
    pub(super) fn new(row: &'a SampleRow) -> Self {
        match trim(&row.text) {
            text if is_packed(text) => Self {
                filled: text.len(),
                present: text.len(),
                cells: text.chunks(1).take(CORNER + 2).collect(),
            },
            _ => Self {
                filled: row.filled,
                present: row.present,
                cells: row.filled_cells().collect(),
            },
        }
    }
}

pub(super) fn has_fraction(entry: f64) -> bool {
    entry.fract().abs() > 0.0
}

pub(super) fn has_fractions(rows: &[Vec<f64>]) -> bool {
    rows.iter().flatten().any(|&entry| has_fraction(entry))
}

pub(super) fn are_bits(rows: &[Vec<f64>]) -> bool {
    rows.iter().flatten().all(|&entry| entry == 0.0 || entry == 1.0 || entry.is_nan())
}

pub(super) struct Trial<'a> {
    pub(super) table: &'a Table,
    pub(super) titles: usize,
    pub(super) names: Names,
    /// The number of filled cells of the top row, without its margin.
    pub(super) top_len: usize,
    pub(super) column_names: Vec<Cow<'a, [u8]>>,
    /// All rows of the sample from the first one with entries.
    pub(super) rest: &'a [SampleRow],
    /// The first of these rows. There is at least one.
    pub(super) body: &'a [Row<'a>],
    /// The number of cells before the entries of a row.
    pub(super) margin: usize,
}

impl<'a> Trial<'a> {
    pub(super) fn new(
        table: &'a Table,
        rows: &'a [Row],
        titles: usize,
        names: Names,
    ) -> Option<Self> {
        let (top, first) = (rows.get(titles)?, titles + usize::from(names.are_above()));
        // The first row of any symmetric matrix equals its first column, as if both were names.
        if names == Names::BothAndCorner && Kind::of(top.cells.first()?) != Kind::Word {
            return None;
        }
        let cells = entry::cells(&table.rows[titles].text, table.dialect);
        let cells = cells.take_while(|_| names.are_above()).filter(|cell| !cell.is_empty());
        Some(Self {
            table,
            titles,
            names,
            top_len: top.filled.checked_sub(names.margin())?,
            column_names: cells.skip(names.margin()).collect(),
            rest: &table.rows[first..],
            body: rows.get(first..).filter(|body| !body.is_empty())?,
            margin: usize::from(names.are_beside()),
        })
    }

    pub(super) fn plan(&self, part: Part, has_diagonal: Option<bool>) -> MatrixPlan {
        MatrixPlan { titles: self.titles, names: self.names, part, has_diagonal }
    }

    /// The rows that reach into the corner of a matrix with so many rows.
    pub(super) fn rows(&self, size: usize) -> &'a [Row<'a>] {
        &self.body[..self.body.len().min(size).min(CORNER)]
    }

    /// Their names, if rows have names.
    pub(super) fn row_names(&self, size: usize) -> impl Iterator<Item = &'a [u8]> + Clone {
        self.rows(size * self.margin)
            .iter()
            .map(|row| row.cells.first().copied().unwrap_or_default())
    }

    /// The values of a row. The reader will point out a gap or a failed formula, which are NaN here.
    pub(super) fn entries(
        &self,
        row: &'a Row,
    ) -> impl Iterator<Item = Option<f64>> + Clone + use<'a> {
        let entry = |cell| {
            value(cell).or_else(|| (is_gap(cell) || is_failed_cell(cell)).then_some(f64::NAN))
        };
        row.cells.iter().copied().skip(self.margin).map(entry)
    }

    /// Whether any lone number above the matrix is its size.
    pub(super) fn fits_count(&self, size: usize) -> bool {
        let is_miscount = |row: &SampleRow| {
            plain_number(trim(&row.text)).is_some_and(|count| count as usize != size)
        };
        !self.table.rows[..self.titles].iter().any(is_miscount)
    }

    pub(super) fn has_distinct_names(&self, size: usize) -> bool {
        are_distinct(self.column_names.iter().map(|name| &**name))
            && are_distinct(self.row_names(size))
    }

    pub(super) fn has_both_names(&self) -> bool {
        self.names.are_above() && self.names.are_beside()
    }

    pub(super) fn has_words_above(&self) -> bool {
        self.column_names.iter().any(|name| value(name).is_none())
    }

    pub(super) fn has_evident_names(
        &self,
        size: usize,
        corner: &[Vec<f64>],
        are_equal: bool,
    ) -> bool {
        let names = self.column_names.iter().map(|name| &**name);
        let are_numbered =
            if self.names.are_above() { counts_up(names) } else { counts_up(self.row_names(size)) };
        self.names != Names::None
            && !self.are_names_measures(size)
            && (are_equal || are_numbered || has_fractions(corner))
    }

    pub(super) fn are_names_measures(&self, size: usize) -> bool {
        let is_measure = |name: &[u8]| value(name).is_some_and(has_fraction);
        self.column_names.iter().any(|name| is_measure(name))
            || self.row_names(size).any(is_measure)
    }
}
