//! What a cell or a column holds.

use crate::graph::labels::plain_number;
use crate::graph::weights::decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Nothing, or what programs write for a missing number.
    Missing,
    Integer,
    /// A number with a decimal point or comma, or an exponent.
    Real,
    Word,
}

impl Kind {
    #[inline]
    pub(crate) fn of(cell: &[u8]) -> Self {
        let digits = cell.strip_prefix(b"-").unwrap_or(cell);
        match cell {
            b"" | b"NA" | b"NaN" | b"nan" | b"None" | b"null" | b"NULL" => Self::Missing,
            _ if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit) => Self::Integer,
            _ if matches!(digits, [b'0'..=b'9' | b'.' | b'+', ..] | b"inf")
                && decimal(cell).is_some() =>
            {
                Self::Real
            }
            _ => Self::Word,
        }
    }

    /// Whether a cell is a word, without parsing one that starts and ends like a number.
    #[inline]
    pub(crate) fn is_word_at_a_glance(cell: &[u8]) -> bool {
        !matches!(cell, [b'0'..=b'9'] | [b'0'..=b'9' | b'-', .., b'0'..=b'9'])
            && Self::of(cell) == Self::Word
    }

    /// The kind of a column. A few words do not outweigh its numbers.
    pub(crate) fn of_column<'a>(cells: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut counts = [0; 4];
        cells.for_each(|cell| counts[Self::of(cell) as usize] += 1);
        match counts {
            [_, 0, 0, 0] => Self::Missing,
            [_, integers, reals, words] if 3 * words >= integers + reals => Self::Word,
            [_, _, 0, _] => Self::Integer,
            _ => Self::Real,
        }
    }

    pub(crate) fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::Real)
    }
}

/// The bytes that may stand between two whole numbers, whatever the delimiter is.
pub(crate) const SEPARATORS: [u8; 4] = *b" \t,;";

/// The two numbers of a row that has nothing but them and such separators.
pub(crate) fn number_pair(row: &[u8]) -> Option<[&[u8]; 2]> {
    let mut cells = row.split(|byte| SEPARATORS.contains(byte)).filter(|cell| !cell.is_empty());
    let ends = [cells.next()?, cells.next()?];
    (cells.next().is_none() && ends.iter().all(|end| plain_number(end).is_some())).then_some(ends)
}

/// Whether a cell is what programs and people write in the place of a number that is missing.
#[inline]
pub(crate) fn is_gap(cell: &[u8]) -> bool {
    const MARKS: [&str; 8] = ["-", "\u{2013}", "\u{2014}", ".", "N/A", "n/a", "#N/A", "<NA>"];
    !cell.last().is_some_and(u8::is_ascii_digit)
        && (Kind::of(cell) == Kind::Missing || MARKS.iter().any(|mark| mark.as_bytes() == cell))
}

/// Whether a text starts with what a spreadsheet leaves of a failed formula, and so is no comment.
pub(crate) fn is_failed_cell(text: &[u8]) -> bool {
    const MARKS: [&str; 7] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];
    MARKS.iter().any(|mark| text.starts_with(mark.as_bytes()))
}

/// Whether some cells count up from 0 or from 1, as an index does.
pub(crate) fn counts_up<'a>(cells: impl Iterator<Item = &'a [u8]> + Clone) -> bool {
    (0..=1).any(|first| cells.clone().zip(first..).all(|(cell, n)| plain_number(cell) == Some(n)))
}

pub(crate) fn are_distinct<'a>(mut cells: impl Iterator<Item = &'a [u8]>) -> bool {
    let mut seen = hashbrown::HashSet::new();
    cells.all(|cell| seen.insert(cell))
}

/// Whether the row at each place lists the places of the rows that list it in turn, from 0 or
/// from 1. Such rows are lists of neighbours that do not name their own vertices.
pub(crate) fn are_unnamed_lists(rows: &[Vec<u32>], are_all: bool) -> bool {
    /// Of the start of a long table, so many entries must be answered.
    const LEAST_ANSWERED: usize = 8;
    let agree = |first: u32| {
        let entries =
            rows.iter().zip(first..).flat_map(|(row, from)| row.iter().map(move |&to| (from, to)));
        let mut seen = entries.filter(|&(_, to)| are_all || (to as usize) < rows.len());
        let is_answered = |(from, to): (u32, u32)| {
            let list = to.checked_sub(first).and_then(|place| rows.get(place as usize));
            to != from && list.is_some_and(|list| list.contains(&from))
        };
        (are_all || seen.clone().count() >= LEAST_ANSWERED) && seen.all(is_answered)
    };
    rows.iter().any(|row| row.len() > 2) && (agree(0) || agree(1))
}
