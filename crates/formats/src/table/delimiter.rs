//! Chooses the one delimiter that accounts best for all the first rows of a table.
//!
//! `Smith,J Lee` has two cells at its comma, and two others at its space. The right delimiter
//! splits every row, leaves no other delimiter dangling, and gives labels that recur.

use crate::options::Delimiter;
use crate::table::cells;
use crate::table::cells::{DELIMITERS, Syntax};
use crate::table::dialect::{Dialect, MOST_TITLES, SampleRow, bracket_balance};
use crate::table::kind::Kind;
use crate::table::names::named_ends;
use hashbrown::HashSet;
use std::borrow::Cow;

/// The rows, and the cells of each, by which delimiters are compared.
const MOST_ROWS: usize = 64;
const MOST_CELLS: usize = 8;

/// The rows as one delimiter splits them.
struct Split<'a> {
    delimiter: Delimiter,
    rows: Vec<Vec<Cow<'a, [u8]>>>,
}

/// The delimiter, and a row that another would split as well.
pub(super) fn choose(rows: &[SampleRow], dialect: Dialect) -> (Delimiter, Option<usize>) {
    let bare =
        Vec::from_iter(rows.iter().map(|row| cells::bare_delimiters(dialect.parts(&row.text).1)));
    let row_count = |rank: usize| bare.iter().filter(|is_bare| is_bare[rank]).count();
    let ranks = Vec::from_iter((0..DELIMITERS.len()).filter(|&rank| row_count(rank) > 0));
    // A delimiter in a title, or in a label or two, is no candidate.
    let most = ranks.iter().map(|&rank| row_count(rank)).max().unwrap_or(0);
    let ranks = Vec::from_iter(ranks.into_iter().filter(|&rank| 4 * row_count(rank) >= most));
    if ranks.len() < 2 {
        return (
            ranks.first().map_or(Delimiter::BLANKS, |&rank| Delimiter(DELIMITERS[rank])),
            None,
        );
    }
    let rows = &rows[..rows.len().min(MOST_ROWS)];
    let split = |&rank: &usize| {
        let delimiter = Delimiter(DELIMITERS[rank]);
        let dialect = Dialect { syntax: Syntax { delimiter, ..dialect.syntax }, ..dialect };
        let rows =
            rows.iter().map(|row| dialect.filled_cells(&row.text).take(MOST_CELLS).collect());
        Split { delimiter, rows: rows.collect() }
    };
    let splits = Vec::from_iter(ranks.iter().map(split));
    let scores = Vec::from_iter(splits.iter().map(|split| split.score(rows, dialect.has_colons)));
    let best = scores.iter().max();
    let mut tied = splits.iter().zip(&scores).filter(|(_, score)| Some(*score) == best);
    let Some((chosen, _)) = tied.next() else { return (Delimiter::BLANKS, None) };
    let rival = tied.find(|(rival, _)| !dialect.has_colons && rival.contests(chosen));
    let differs =
        |row: &usize| rival.is_some_and(|(rival, _)| rival.rows[*row] != chosen.rows[*row]);
    (chosen.delimiter, (0..rows.len()).rev().find(differs))
}

impl Split<'_> {
    /// The rows that speak for this delimiter, less those that speak against it.
    fn score(&self, texts: &[SampleRow], has_colons: bool) -> i64 {
        let heads: HashSet<_> = self.rows.iter().filter_map(|row| row.first()).collect();
        let others: HashSet<_> = self.rows.iter().flat_map(|row| row.iter().skip(1)).collect();
        let titles = self.rows.iter().take(MOST_TITLES).position(|row| row.len() > 1).unwrap_or(0);
        let score_row = |(place, row): (usize, &Vec<Cow<[u8]>>)| {
            let has_quotes = texts[place].text.contains(&b'"');
            if place < MOST_TITLES && named_ends(row).is_some() {
                return 2 * self.rows.len() as i64;
            }
            match &row[..] {
                _ if !has_quotes && row.iter().any(|cell| is_miscut(cell)) => -2,
                [lone] => -i64::from(!has_colons && place >= titles && !others.contains(lone)),
                [tail, head, weights @ ..] => {
                    let is_clean = |cell: &[u8]| {
                        self.delimiter.0 == b'\t'
                            || !cell.iter().any(|byte| DELIMITERS.contains(byte))
                    };
                    // The name beside a row of a matrix may have spaces.
                    let is_entry = Kind::of(head) == Kind::Real && !head.contains(&b',');
                    let is_weighted = weights.iter().all(|cell| Kind::of(cell).is_number())
                        && (is_entry || (!weights.is_empty() && is_clean(tail) && is_clean(head)));
                    i64::from(heads.contains(head) || is_weighted)
                }
                [] => 0,
            }
        };
        self.rows.iter().enumerate().map(score_row).sum()
    }

    /// The number of cells, if all rows have the same.
    fn width(&self) -> Option<usize> {
        let width = self.rows.first()?.len();
        self.rows.iter().all(|row| row.len() == width).then_some(width)
    }

    /// Whether this split leaves less to explain than one with a likelier delimiter.
    fn contests(&self, chosen: &Self) -> bool {
        let parted = || chosen.rows.iter().zip(&self.rows).filter(|(row, _)| row.len() > 1);
        let has_more_words =
            |row: &Vec<Cow<[u8]>>| row.iter().skip(2).any(|cell| Kind::of(cell) == Kind::Word);
        let is_neater = match (self.width(), chosen.width()) {
            (Some(2), Some(3..)) => chosen.rows.iter().any(has_more_words),
            (width, chosen_width) => width == Some(2) && chosen_width.is_none(),
        };
        is_neater && parted().any(|(one, other)| one != other)
    }
}

/// Whether a cell shows that the row was split in the wrong places: it is still several numbers, or
/// has a tab, an arrow, a delimiter at its rim or half a pair of brackets.
fn is_miscut(cell: &[u8]) -> bool {
    if cell.iter().all(u8::is_ascii_alphanumeric) {
        return false;
    }
    let mut parts = cell.split(|byte| b" ;".contains(byte)).filter(|part| !part.is_empty());
    let is_entry = |part| Kind::of(part).is_number() || matches!(part, b"True" | b"False");
    matches!(cell, [.., b',' | b';'] | [b',' | b';' | b'|', ..])
        || cell.contains(&b'\t')
        || cells::has_arrow(cell)
        || bracket_balance(cell) != 0
        || (parts.clone().nth(1).is_some() && parts.all(is_entry))
}
