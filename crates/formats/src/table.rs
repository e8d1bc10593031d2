//! Rows and cells, and the one decision about a table's dialect.
//!
//! Edge lists, adjacency lists and matrices are all tables. [`Table`] holds the first rows of one,
//! split in the dialect that accounts for them best. What the rows mean is for the formats to say.

pub(crate) mod cells;
mod comments;
mod delimiter;
pub(crate) mod dialect;
pub(crate) mod kind;
pub(crate) mod names;
pub(crate) mod rows;
pub(crate) mod tgf;
pub(crate) mod write;

use crate::advice::{Advice, Message};
use crate::format::Format;
use crate::graph::labels::plain_number;
use crate::options::{Delimiter, ReadOptions};
use crate::source::bytes::is_line_end;
use crate::source::error::Result;
use crate::source::scanner::{Scanner, scan};
use crate::source::stream::MOST_PEEKED;
use crate::table::cells::Comments;
use crate::table::dialect::{Dialect, MOST_TITLES, SampleRow};
use crate::table::kind::Kind;
use crate::table::names::named_ends;
use crate::table::rows::{Line, next_line};
use hashbrown::HashSet;
use std::sync::Arc;

pub(crate) use comments::Skipped;

pub(crate) struct Table {
    pub(crate) dialect: Dialect,
    pub(crate) rows: Vec<SampleRow>,
    /// The first comments. They have no cells.
    pub(crate) comments: Vec<SampleRow>,
    /// Whether the stream has no other rows.
    pub(crate) is_whole: bool,
    /// Another dialect that fits as well: a row that shows it, the two readings, and the remedy.
    doubt: Option<(usize, &'static str, Message)>,
}

/// The table that detection has sampled, if there is one.
#[derive(Default)]
pub(crate) struct Sampled(pub(crate) Option<Arc<Table>>);

impl Sampled {
    /// That table the first time, and else the one ahead of the reader.
    pub(crate) fn take_or_peek(
        &mut self,
        scanner: &mut Scanner,
        options: &ReadOptions,
    ) -> Result<Arc<Table>> {
        self.0.take().map_or_else(|| Table::peek(scanner, options).map(Arc::new), Ok)
    }
}

/// Tells when a sample has rows enough.
#[derive(Default)]
struct Quota {
    rows: usize,
    bytes: usize,
}

impl Quota {
    const ROWS: usize = 200;

    fn is_met_by(&mut self, len: usize) -> bool {
        (self.rows, self.bytes) = (self.rows + 1, self.bytes + len);
        self.rows >= Self::ROWS || (self.rows >= 2 * MOST_TITLES && self.bytes >= 1 << 15)
    }
}

impl Table {
    /// The table that starts with this text. `is_all` tells whether the stream has no more.
    pub(crate) fn new(text: &[u8], is_all: bool, options: &ReadOptions) -> Self {
        let comments = if options.comments == Some(false) { Comments::None } else { Comments::Any };
        let table = Self::split(text, is_all, comments, options);
        if options.comments.is_none() && table.has_marked_labels(options) {
            return Self::split(text, is_all, Comments::Spaced, options);
        }
        table
    }

    /// The table ahead of a reader, which stays where it is.
    ///
    /// If the format was named and holds many graphs, a slow pipe is waited for only up to the
    /// first empty line.
    fn peek(scanner: &mut Scanner, options: &ReadOptions) -> Result<Self> {
        let is_prompt = options.format.is_some_and(Format::holds_many);
        let (mut len, mut line_count) = (0, 0);
        let is_all = loop {
            let start = scanner.span(len, is_line_end)?;
            let has_gap = memchr::memchr_iter(b'\n', &scanner.rest()[len..start]).count() > 1;
            if is_prompt && has_gap && line_count > 2 {
                break true;
            }
            len = scanner.span(start, |byte| !is_line_end(byte))?;
            line_count += 1;
            if len == start || len >= MOST_PEEKED {
                break len == start;
            }
            // Most tables show their rows long before a MiB has passed.
            if line_count == 2 * Quota::ROWS {
                let table = Self::new(&scanner.rest()[..len], false, options);
                if table.rows.len() == Quota::ROWS {
                    return Ok(table.starting_at(scanner.line()));
                }
            }
        };
        Ok(Self::new(&scanner.rest()[..len], is_all, options).starting_at(scanner.line()))
    }

    fn starting_at(mut self, line: u64) -> Self {
        self.rows.iter_mut().chain(&mut self.comments).for_each(|row| row.line += line - 1);
        self
    }

    fn split(text: &[u8], is_all: bool, comments: Comments, options: &ReadOptions) -> Self {
        let (mut rows, mut remarks, mut quota) = (Vec::new(), Vec::new(), Quota::default());
        let has_ended = scan(text, false, |scanner| {
            // A quote that is never closed ends the sample. The reader will report it.
            while let Ok(next) = next_line(scanner, comments) {
                let Some(Line { len, is_comment, above }) = next else { return true };
                let row = SampleRow::new(scanner.line(), scanner.take_bytes(len), above);
                if is_comment {
                    remarks.extend((remarks.len() < Quota::ROWS).then_some(row));
                } else {
                    rows.push(row);
                    if quota.is_met_by(len) {
                        break;
                    }
                }
            }
            false
        });
        let mut dialect = Dialect::around_cells(&rows, &remarks, comments, options);
        let mut doubt = None;
        dialect.syntax.delimiter = options.delimiter.unwrap_or_else(|| {
            let (delimiter, rival) = delimiter::choose(&rows, dialect);
            doubt = rival.map(|row| {
                (
                    row,
                    "split at two delimiters",
                    Message::new("say at which with {}", [Advice::Delimiter]),
                )
            });
            delimiter
        });
        if options.comments.is_none() {
            doubt = doubt.or(comments::settle_remarks(&rows, &mut dialect));
        }
        rows.iter_mut().for_each(|row| row.split(dialect));
        Self { dialect, rows, comments: remarks, is_whole: has_ended && is_all, doubt }
    }

    /// Whether rows such as `#rust,2` have been taken for comments.
    fn has_marked_labels(&self, options: &ReadOptions) -> bool {
        let mut marked =
            self.comments.iter().filter(|row| comments::may_be_label(&row.text)).peekable();
        let Some(first) = marked.peek() else { return false };
        let mut dialect = self.dialect;
        dialect.syntax.comments = Comments::Spaced;
        if self.rows.is_empty() {
            let delimiter = delimiter::choose(std::slice::from_ref(first), dialect).0;
            dialect.syntax.delimiter = options.delimiter.unwrap_or(delimiter);
        }
        let labels: HashSet<_> =
            self.rows.iter().flat_map(|row| dialect.cells(&row.text)).collect();
        // A CSV file has no comments below its header.
        let header = self.rows.first().filter(|row| {
            dialect.syntax.delimiter != Delimiter::BLANKS && named_ends(&row.cells).is_some()
        });
        marked.any(|row| {
            let cells = Vec::from_iter(dialect.cells(&row.text));
            let [first, others @ ..] = &cells[..] else { return false };
            let is_below_header =
                header.is_some_and(|header| header.line < row.line && header.width == cells.len());
            let bare = comments::unmarked(first);
            let is_wide =
                cells.len() > 3 && self.rows.last().is_some_and(|row| row.width == cells.len());
            let has_entries = is_wide
                && others.iter().all(|cell| labels.contains(cell) || Kind::of(cell).is_number());
            labels.contains(first)
                || others.first().is_some_and(|second| comments::may_be_label(second))
                || ((is_below_header || has_entries)
                    && !labels.contains(bare)
                    && plain_number(bare).is_none())
        })
    }

    /// Fails if another dialect fits as well.
    pub(crate) fn require_one_dialect(&self) -> Result<()> {
        self.doubt
            .clone()
            .map_or(Ok(()), |(row, readings, fix)| Err(self.rows[row].ambiguous(readings, fix)))
    }

    /// Whether a comment above the rows is of this kind.
    pub(crate) fn is_headed_by(&self, is_it: impl Fn(&[u8]) -> bool) -> bool {
        dialect::is_headed_by(&self.rows, &self.comments, is_it)
    }
}
