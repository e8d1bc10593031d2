//! How the rows of one table are written.

use crate::advice::Message;
use crate::format::Format;
use crate::graph::labels::plain_number;
use crate::options::{Delimiter, ReadOptions};
use crate::source::bytes::{is_blank, words};
use crate::source::error::{Place, ReadError, ambiguous, excerpt, malformed};
use crate::table::cells;
use crate::table::cells::{Comments, Syntax, trim};
use crate::table::kind::{Kind, is_gap};
use crate::table::names::names_ends;
use crate::table::rows::{Above, is_stamp};
use std::borrow::Cow;

/// The most rows of titles and headers above a table.
pub(crate) const MOST_TITLES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dialect {
    pub(crate) syntax: Syntax,
    /// Whether a colon follows the first cell, as in `1: 2 3`.
    pub(crate) has_colons: bool,
    /// Whether brackets enclose the rows, as Python and numpy print them.
    pub(crate) is_bracketed: bool,
}

/// One of the first rows of a table.
pub(crate) struct SampleRow {
    pub(crate) line: u64,
    pub(crate) text: Vec<u8>,
    pub(crate) above: Above,
    /// The first cells, the empty ones too.
    pub(crate) cells: Vec<Vec<u8>>,
    /// The number of cells that are not empty, and of all cells.
    pub(crate) filled: usize,
    pub(crate) width: usize,
    /// The number of cells that are neither empty nor a mark such as `NA`.
    pub(crate) present: usize,
}

impl SampleRow {
    const MOST_CELLS: usize = 256;

    pub(super) fn new(line: u64, text: &[u8], above: Above) -> Self {
        Self {
            line,
            text: text.to_vec(),
            above,
            cells: Vec::new(),
            filled: 0,
            width: 0,
            present: 0,
        }
    }

    pub(super) fn split(&mut self, dialect: Dialect) {
        for cell in dialect.cells(&self.text) {
            self.filled += usize::from(!cell.is_empty());
            self.present += usize::from(!is_gap(&cell));
            self.width += 1;
            if self.width <= Self::MOST_CELLS {
                self.cells.push(cell.into_owned());
            }
        }
    }

    pub(crate) fn cell(&self, column: usize) -> &[u8] {
        self.cells.get(column).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn filled_cells(&self) -> impl Iterator<Item = &[u8]> + Clone {
        self.cells.iter().map(Vec::as_slice).filter(|cell| !cell.is_empty())
    }

    /// The cells as numbers, if all are whole.
    pub(crate) fn numbers(&self) -> Option<Vec<u32>> {
        self.filled_cells().map(plain_number).collect()
    }

    pub(crate) fn malformed(&self, why: &str) -> ReadError {
        malformed!("{} {why}", excerpt(&self.text)).at(Place::Line(self.line))
    }

    pub(crate) fn ambiguous(
        &self,
        readings: impl Into<Message>,
        fix: impl Into<Message>,
    ) -> ReadError {
        ambiguous(self.line, &self.text, readings, fix)
    }
}

/// The number of cells that most rows have, and the later one in a tie. It is at least 2.
pub(crate) fn usual_width(rows: &[SampleRow]) -> usize {
    let mut counts = [0; SampleRow::MOST_CELLS + 1];
    let slot = |row: &SampleRow| row.width.min(SampleRow::MOST_CELLS);
    rows.iter().for_each(|row| counts[slot(row)] += 1);
    rows.iter().max_by_key(|row| counts[slot(row)]).map_or(2, |row| row.width.max(2))
}

impl Dialect {
    /// White space separates the cells, and nothing else is special.
    pub(crate) const PLAIN: Self =
        Self { syntax: Syntax::BLANKS, has_colons: false, is_bracketed: false };

    /// All of the dialect but the delimiter.
    pub(super) fn around_cells(
        rows: &[SampleRow],
        remarks: &[SampleRow],
        comments: Comments,
        options: &ReadOptions,
    ) -> Self {
        let syntax = Syntax { comments, has_remarks: comments != Comments::None, ..Syntax::BLANKS };
        let is_plain = is_headed_by(rows, remarks, |text| is_stamp(text) || names_ends(text))
            || rows.first().is_some_and(|row| names_ends(&row.text) && !row.text.contains(&b':'));
        let is_bracketed = !is_plain && are_bracketed(rows);
        let mut dialect = Self { syntax, has_colons: false, is_bracketed };
        let is_told = options.delimiter == Some(Delimiter(b':'))
            || options.format.is_some_and(|format| format != Format::AdjacencyList);
        let trusts_first = options.format.is_some();
        dialect.has_colons = !is_plain && !is_told && have_colons(rows, dialect, trusts_first);
        dialect
    }

    /// Whether a character other than white space separates the cells, so that a cell can be empty.
    pub(crate) fn is_delimited(self) -> bool {
        self.syntax.delimiter != Delimiter::BLANKS
    }

    /// A row without its brackets.
    #[inline]
    pub(crate) fn inside(self, row: &[u8]) -> &[u8] {
        if self.is_bracketed { unbracketed(row) } else { row }
    }

    /// The label before the colon, if there is one, and the text of the other cells.
    #[inline]
    pub(crate) fn parts(self, row: &[u8]) -> (Option<Cow<'_, [u8]>>, &[u8]) {
        let row = self.inside(row);
        match self.has_colons.then(|| split_at_colon(row)).flatten() {
            None => (None, row),
            Some((label, rest)) => match cells::trim_separators(rest).trim_ascii_start() {
                [b'[', list @ .., b']'] | [b'{', list @ .., b'}'] => (Some(label), list),
                _ => (Some(label), rest),
            },
        }
    }

    /// The cells of a row, trimmed and unquoted.
    #[inline]
    pub(crate) fn cells(self, row: &[u8]) -> impl Iterator<Item = Cow<'_, [u8]>> + Clone {
        let (label, rest) = self.parts(row);
        label.into_iter().chain(cells::split(rest, self.syntax))
    }

    #[inline]
    pub(crate) fn filled_cells(self, row: &[u8]) -> impl Iterator<Item = Cow<'_, [u8]>> + Clone {
        self.cells(row).filter(|cell| !cell.is_empty())
    }
}

pub(super) fn is_headed_by(
    rows: &[SampleRow],
    comments: &[SampleRow],
    is_it: impl Fn(&[u8]) -> bool,
) -> bool {
    let top = rows.first().map_or(u64::MAX, |row| row.line);
    comments.iter().any(|comment| comment.line < top && is_it(&comment.text))
}

/// Whether a row is the likes of `Graph 2, order 8.`, which nauty puts above each graph.
pub(crate) fn is_graph_title(row: &[u8]) -> bool {
    matches!(trim(row), [b'G', b'r', b'a', b'p', b'h', b' ', b'0'..=b'9', ..])
}

/// How many more brackets some text opens than it closes.
pub(crate) fn bracket_balance(text: &[u8]) -> i64 {
    text.iter().map(|&byte| bracket_step(byte)).sum()
}

fn bracket_step(byte: u8) -> i64 {
    i64::from(matches!(byte, b'(' | b'[' | b'{')) - i64::from(matches!(byte, b')' | b']' | b'}'))
}

/// Takes off the brackets that enclose a row, or that it opens or closes for the whole table.
fn unbracketed(mut row: &[u8]) -> &[u8] {
    const MOST_LAYERS: usize = 4;
    row = [&b"array"[..], b"tensor"]
        .iter()
        .find_map(|name| row.strip_prefix(*name))
        .filter(|rest| rest.starts_with(b"("))
        .unwrap_or(row);
    for _ in 0..MOST_LAYERS {
        row = trim(cells::trim_separators(row));
        let mut depth = 0;
        let first_closed = row.iter().position(|&byte| {
            depth += bracket_step(byte);
            depth <= 0
        });
        row = match row {
            [rest @ .., last] if bracket_step(*last) < 0 && bracket_balance(row) < 0 => rest,
            [_, rest @ ..] if first_closed.is_none() => rest,
            [_, inside @ .., _] if first_closed == Some(row.len() - 1) => inside,
            _ => break,
        };
    }
    row
}

/// Whether each row below any titles has brackets of its own, or one pair holds all the rows.
fn are_bracketed(rows: &[SampleRow]) -> bool {
    let has_own =
        |row: &SampleRow| unbracketed(&row.text) != trim(cells::trim_separators(&row.text));
    let starts =
        |row: &SampleRow| trim(&row.text).first().is_some_and(|&byte| bracket_step(byte) > 0);
    let Some(first) = rows.iter().take(2).position(|row| starts(row) || has_own(row)) else {
        return false;
    };
    let opens_all = trim(&rows[first].text).starts_with(b"[")
        && rows.get(first + 1).is_some_and(|row| !starts(row))
        && rows.iter().rev().skip(1).map(|row| bracket_balance(&row.text)).sum::<i64>() == 1;
    opens_all || (rows.len() > 2 * first && rows[first..].iter().all(has_own))
}

/// Whether the rows below any titles are lists with colons. If the format was named, one is enough,
/// and the reader reports any row that lacks its colon.
fn have_colons(rows: &[SampleRow], dialect: Dialect, trusts_first: bool) -> bool {
    let split = |row| split_at_colon(dialect.inside(row));
    let Some(titles) = rows.iter().take(MOST_TITLES).position(|row| split(&row.text).is_some())
    else {
        return false;
    };
    // nauty wraps a long list in indented rows, and ends each list with a semicolon.
    let may_wrap = titles > 0 || rows.iter().any(|row| row.text.ends_with(b";"));
    let is_aside = |text: &[u8]| {
        (may_wrap && text.starts_with(b" "))
            || is_graph_title(text)
            || stated_order(text).is_some()
            || dialect.inside(text).is_empty()
    };
    let lists = rows[titles..].iter().map(|row| (split(&row.text), &row.text));
    let lists =
        Vec::from_iter(lists.filter(|(split, text)| split.is_some() || !is_aside(text)).take(16));
    // In `chr1:5 a` above `chr1:7 b` the colons belong to the labels.
    let is_label = |pair: &[(Option<Headed>, _)]| match (&pair[0].0, &pair[1].0) {
        (Some(one), Some(other)) => {
            one.0 == other.0
                && !one.1.starts_with(b" ")
                && one.1.iter().any(|byte| b" \t,;".contains(byte))
        }
        _ => false,
    };
    let has_labels_above =
        rows[..titles].iter().any(|row| words(&row.text).all(|word| word.contains(&b':')));
    !has_labels_above
        && (trusts_first
            || (lists.iter().all(|(split, _)| split.is_some()) && !lists.windows(2).any(is_label)))
}

/// The number of vertices in a title `8`, or in the Planarity Suite's `N=8`.
pub(crate) fn stated_order(row: &[u8]) -> Option<u32> {
    let row = trim(row);
    plain_number(row.strip_prefix(b"N=").unwrap_or(row))
}

/// The label before a colon, and the text after it.
type Headed<'a> = (Cow<'a, [u8]>, &'a [u8]);

/// `12:30 13:45` has no such colon.
fn split_at_colon(row: &[u8]) -> Option<Headed<'_>> {
    let row = trim(row);
    let (label, rest) = match row {
        [b'"', ..] => cells::unquote(row).map(|(label, len)| (label, &row[len..]))?,
        _ => {
            let (label, rest) = row.split_at(memchr::memchr(b':', row)?);
            match trim(label) {
                [b'\'', label @ .., b'\''] => (Cow::Borrowed(label), rest),
                label => {
                    (Cow::Borrowed(Some(label).filter(|label| is_one_label(label, rest))?), rest)
                }
            }
        }
    };
    let rest = rest.trim_ascii_start().strip_prefix(b":")?;
    let is_set_off = rest.first().is_none_or(|&byte| is_blank(byte) || b"[{,;".contains(&byte));
    let is_only_word = || {
        !rest.contains(&b':')
            && !rest.starts_with(b"//")
            && !label.iter().any(|&byte| is_blank(byte) || b",;".contains(&byte))
    };
    (is_set_off || is_only_word()).then_some((label, rest))
}

/// Whether the text before a colon is a label, and not an edge as in `1 2 {'weight': 3}`.
fn is_one_label(text: &[u8], rest: &[u8]) -> bool {
    let mut words = words(text);
    let starts_with_two_words = words.next().zip(words.next()).map(|(first, _)| Kind::of(first));
    // `0,0: 0,1 1,0` lists points, and `a,b: 5` does not.
    let is_point = !text.contains(&b'{')
        && !text.contains(&b' ')
        && (rest == b":" || (rest.starts_with(b": ") && rest.contains(&b',')));
    is_point
        || matches!(text, [b'(', .., b')'])
        || !(text.iter().any(|byte| b",;\t{#".contains(byte))
            || starts_with_two_words.is_some_and(Kind::is_number))
}
