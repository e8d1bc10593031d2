//! What the first rows show of one column.

use crate::graph::weights::decimal;
use crate::table::dialect::SampleRow;
use crate::table::kind::Kind;
use hashbrown::HashSet;

pub(super) struct Column<'a> {
    pub(super) number: usize,
    pub(super) cells: Vec<&'a [u8]>,
    pub(super) values: HashSet<&'a [u8]>,
    pub(super) kind: Kind,
}

impl<'a> Column<'a> {
    /// The most columns that are looked at.
    const MOST: usize = 64;

    pub(super) fn new(rows: &'a [SampleRow], number: usize) -> Self {
        let cells = Vec::from_iter(rows.iter().map(|row| row.cell(number)));
        let kind = Kind::of_column(cells.iter().copied());
        Self { number, values: cells.iter().copied().collect(), cells, kind }
    }

    pub(super) fn all(rows: &'a [SampleRow]) -> Vec<Self> {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        (0..width.min(Self::MOST)).map(|number| Self::new(rows, number)).collect()
    }

    pub(super) fn is_distinct(&self) -> bool {
        self.values.len() == self.cells.len()
    }

    pub(super) fn shares(&self, other: &Self) -> bool {
        self.values.iter().any(|value| !value.is_empty() && other.values.contains(value))
    }

    /// The number of loops, if these two columns were the ends.
    pub(super) fn loops(&self, other: &Self) -> usize {
        self.cells.iter().zip(&other.cells).filter(|(u, v)| u == v).count()
    }

    /// The number of loops and repeated pairs, if these two columns were the ends.
    pub(super) fn flaws(&self, other: &Self) -> usize {
        let pairs = self.cells.iter().zip(&other.cells);
        self.cells.len() - HashSet::<_>::from_iter(pairs.filter(|(u, v)| u != v)).len()
    }

    /// Whether it holds measurements: numbers with fractions, which are not labels such as `1.2`.
    ///
    /// Such labels recur. Either two columns share them, beside at most one of weights, or the
    /// column of the first end repeats its own. Beside two columns of words, they are hardly labels.
    pub(super) fn is_measure(&self, all: &[Self]) -> bool {
        let reals = Vec::from_iter(all.iter().filter(|column| column.kind == Kind::Real));
        let is_shared = reals.iter().any(|other| other.number != self.number && self.shares(other));
        let is_first_end = |other: &&Self| {
            matches!(self.number.checked_sub(other.number), Some(0 | 1))
                && 3 * other.values.len() <= 2 * other.cells.len()
                && other.values.iter().all(|cell| Kind::of(cell) == Kind::Real)
        };
        let are_labels =
            (reals.len() <= 3 && is_shared) || (reals.len() <= 2 && reals.iter().any(is_first_end));
        let has_other_ends = all.iter().filter(|column| column.kind == Kind::Word).count() > 1;
        self.kind == Kind::Real
            && (has_other_ends || !are_labels)
            && self.values.iter().any(|cell| decimal(cell).is_some_and(|it| it.fract() != 0.0))
    }
}
