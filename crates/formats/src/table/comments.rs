//! Tells comments from labels that start like one, such as `#rust`.

use crate::advice::{Advice, Message};
use crate::graph::labels::{Label, Labels, plain_number};
use crate::options::{Delimiter, ReadOptions};
use crate::source::error::{Result, ambiguous};
use crate::source::scanner::Scanner;
use crate::table::cells;
use crate::table::cells::{Syntax, trim};
use crate::table::dialect::{Dialect, SampleRow};
use crate::table::kind::Kind;
use crate::table::names::normalized;
use hashbrown::HashSet;

fn fix() -> Message {
    Message::either([true, false].map(Advice::Comments))
}

/// A line without its comment mark.
pub(super) fn unmarked(text: &[u8]) -> &[u8] {
    match trim(text) {
        [b'#' | b'%', rest @ ..] | [b'/', b'/', rest @ ..] => rest,
        text => text,
    }
}

/// Whether a letter or a digit follows a comment mark at once.
pub(super) fn may_be_label(text: &[u8]) -> bool {
    let rest = unmarked(text);
    rest.len() < trim(text).len()
        && rest.first().is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte >= 0x80)
}

/// Decides whether ` # ` starts a remark in the cells between delimiters, or returns a doubt.
pub(super) fn settle_remarks(
    rows: &[SampleRow],
    dialect: &mut Dialect,
) -> Option<(usize, &'static str, Message)> {
    let has_mark = |row: &SampleRow| memchr::memmem::find(&row.text, b" # ").is_some();
    if dialect.syntax.delimiter == Delimiter::BLANKS || !rows.iter().any(has_mark) {
        return None;
    }
    let (cut, whole) = (dialect.syntax, Syntax { has_remarks: false, ..dialect.syntax });
    let cells = |row, syntax| Vec::from_iter(cells::split(row, syntax));
    let labels: HashSet<_> = rows.iter().flat_map(|row| cells(&row.text, whole)).collect();
    // `Room # 1,Hall` would be no row at all without its remark.
    if rows.iter().any(|row| cells(&row.text, cut).len() == 1 && cells(&row.text, whole).len() > 1)
    {
        dialect.syntax = whole;
        return None;
    }
    let is_new =
        |cell: &std::borrow::Cow<[u8]>| !labels.contains(&cell[..]) && Kind::of(cell) == Kind::Word;
    let row = rows.iter().position(|row| cells(&row.text, cut).iter().take(2).any(is_new))?;
    Some((row, "a row with a remark, or one whose label holds a `#`", fix()))
}

/// The comments of a file that have the shape of its rows. Only the whole graph can clear them.
pub(crate) struct Skipped {
    is_told: bool,
    /// The line, the text, and whether a row stands above it.
    suspects: Vec<(u64, Vec<u8>, bool)>,
}

impl Skipped {
    /// Each costs a search among the labels.
    const MOST: usize = 32;

    pub(crate) fn new(options: &ReadOptions) -> Self {
        Self { is_told: options.comments.is_some(), suspects: Vec::new() }
    }

    /// Passes a comment of this length.
    pub(crate) fn pass(&mut self, scanner: &mut Scanner, len: usize, is_below_row: bool) {
        if !self.is_told && self.suspects.len() < Self::MOST && may_be_label(&scanner.rest()[..len])
        {
            self.suspects.push((scanner.line(), scanner.rest()[..len].to_vec(), is_below_row));
        }
        scanner.advance(len);
    }

    /// Fails if a comment may be a row of so many cells, or of any number.
    pub(crate) fn clear(
        self,
        mut dialect: Dialect,
        width: Option<usize>,
        labels: &Labels,
    ) -> Result<()> {
        const COUNTS: [&str; 6] = ["n", "m", "nodes", "vertices", "edges", "graph"];
        dialect.syntax.comments = cells::Comments::Spaced;
        let is_label = |cell: &[u8]| labels.find(&String::from_utf8_lossy(cell)).is_some();
        let has_numbers = matches!(labels.iter().next(), Some(Label::Number(_)));
        let has_words = matches!(labels.iter().next_back(), Some(Label::Text(_)));
        let mut firsts = HashSet::new();
        for (line, text, is_below_row) in &self.suspects {
            let row = Vec::from_iter(dialect.filled_cells(text));
            let Some(first) = row.first() else { continue };
            let bare = unmarked(first);
            let is_edge_left_out = is_label(bare) || (has_numbers && plain_number(bare).is_some());
            let is_count = COUNTS.contains(&&*normalized(bare));
            let is_repeated = !firsts.insert(first.clone());
            let fits = row.get(1).is_some_and(|second| {
                let is_alike = if plain_number(second).is_some() { has_numbers } else { has_words };
                is_label(second) || (is_alike && width.is_some() && (*is_below_row || is_repeated))
            });
            let has_shape = fits && width.is_none_or(|width| width == row.len());
            if is_label(first) || (has_shape && !is_edge_left_out && !is_count) {
                return Err(ambiguous(*line, text, "a comment or a row", fix()));
            }
        }
        Ok(())
    }
}
