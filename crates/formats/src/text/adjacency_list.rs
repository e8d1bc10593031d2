//! Adjacency lists: `1: 2 3 4`, or NetworkX's rows without the colon. Several may share a file.

use super::builder::{Builder, Key};
use super::draft::Draft;
use super::fields::{self, Delimiter, write_field};
use super::rows::next_row;
use crate::error::{Result, excerpt, malformed};
use crate::labels::plain_number;
use crate::output::Output;
use crate::refusal::require_cells;
use crate::scanner::{Scanner, is_blank};
use crate::{Cause, Format, LabeledGraph, Warning, WriteError};
use hashbrown::HashSet;
use std::borrow::Cow;

/// What the earlier graphs of a file have shown.
#[derive(Default)]
pub(super) struct Style {
    has_colons: bool,
    /// Whether every vertex of the last graph had a row.
    was_complete: bool,
}

/// The label before the colon, and the text after it. `12:30 13:45` has no such colon.
pub(crate) fn split_at_colon(row: &[u8]) -> Option<(Cow<'_, [u8]>, &[u8])> {
    let row = fields::trim(row);
    let (label, rest) = match row {
        [b'"', ..] => fields::unquote(row).map(|(label, len)| (label, &row[len..]))?,
        _ => {
            let (label, rest) = row.split_at(memchr::memchr(b':', row)?);
            (Cow::Borrowed(Some(fields::trim(label)).filter(|label| is_one_label(label))?), rest)
        }
    };
    let rest = rest.trim_ascii_start().strip_prefix(b":")?;
    let is_set_off = rest.first().is_none_or(|&byte| is_blank(byte) || b"[{,;".contains(&byte));
    let is_only_word = || {
        !rest.contains(&b':') && !label.iter().any(|&byte| is_blank(byte) || b",;".contains(&byte))
    };
    (is_set_off || is_only_word()).then_some((label, rest))
}

/// Whether the text before a colon is a label, and not an edge as in `1 2 {'weight': 3}`.
fn is_one_label(text: &[u8]) -> bool {
    let is_tuple = matches!(text, [b'(', .., b')']);
    let mut words = fields::split(text, Delimiter::Blanks);
    let starts_with_number = words.next().is_some_and(|word| fields::is_numeric(&word));
    is_tuple
        || !(text.iter().any(|byte| b",;\t{#".contains(byte))
            || (starts_with_number && words.next().is_some()))
}

/// Whether a row is the likes of `Graph 2, order 8.`, which nauty puts above each graph.
pub(crate) fn is_graph_title(row: &[u8]) -> bool {
    matches!(fields::trim(row), [b'G', b'r', b'a', b'p', b'h', b' ', b'0'..=b'9', ..])
}

pub(crate) fn is_count(row: &[u8]) -> bool {
    plain_number(fields::trim(row)).is_some()
}

/// The graph being read.
struct Lists {
    builder: Builder,
    first: Option<Key>,
    last: Option<Key>,
    headed: HashSet<Key>,
    /// Whether the last row may go on in an indented line, as nauty's do until their `;`.
    is_open: bool,
    /// Whether blanks have parted any neighbours.
    has_spaced_list: bool,
    warnings: Vec<Warning>,
}

pub(super) fn read(scanner: &mut Scanner, style: &mut Style) -> Result<Option<Draft>> {
    const MOST_TITLES: usize = 4;
    let mut lists = Lists::new(scanner);
    // Rows without a colon turn out to be titles if one with a colon follows soon.
    let (mut bare_rows, mut titles) = (0, Vec::new());
    let is_at_end = loop {
        let Some(row) = next_row(scanner)? else { break true };
        let line =
            if bare_rows <= MOST_TITLES || row.follows_empty_line { scanner.line() } else { 0 };
        let text = row.text(scanner);
        let split = split_at_colon(text).filter(|_| style.has_colons || bare_rows <= MOST_TITLES);
        if let (Some(last), None, true) = (lists.last, &split, lists.is_open && is_blank(text[0])) {
            lists.add_neighbors(last, text)?;
        } else if split.as_ref().is_none_or(|(_, rest)| rest.is_empty())
            && (is_graph_title(text) || (style.has_colons && is_count(text)))
        {
            // A number with no line end is a label that was cut off from its colon.
            if is_count(text) && scanner.peek_at(row.len)?.is_none() {
                return Err(Cause::Truncated.into());
            }
            if lists.first.is_some() {
                break false;
            }
            scanner.advance(row.len);
            continue;
        } else if let Some((label, neighbors)) = split {
            if !std::mem::replace(&mut style.has_colons, true) {
                lists = Lists { warnings: std::mem::take(&mut titles), ..Lists::new(scanner) };
            }
            let Some(key) = lists.start_row(&label, row.follows_empty_line, line)? else {
                break false;
            };
            lists.add_neighbors(key, neighbors)?;
        } else if style.has_colons {
            return Err(malformed!("{} has no colon after its vertex", excerpt(text)));
        } else {
            bare_rows += 1;
            if bare_rows <= MOST_TITLES && !is_count(text) {
                titles.push(Warning::skipped(line, text));
            }
            let mut names = fields::filled(text);
            let label = names.next().unwrap_or_default();
            let Some(key) = lists.start_row(&label, row.follows_empty_line, line)? else {
                break false;
            };
            names.try_for_each(|name| lists.add_neighbor(key, &name))?;
        }
        row.pass(scanner);
    };
    if lists.first.is_none() {
        return Ok(None);
    }
    lists.refuse_split_label()?;
    let mut draft = lists.builder.finish()?;
    let is_complete = lists.headed.len() == draft.labels.len();
    if std::mem::replace(&mut style.was_complete, is_complete) && is_at_end && !is_complete {
        return Err(Cause::Truncated.into());
    }
    draft.warnings.append(&mut lists.warnings);
    draft.merge_opposites();
    Ok(Some(draft))
}

impl Lists {
    fn new(scanner: &Scanner) -> Self {
        let (builder, headed) = (Builder::new(scanner.limits), HashSet::new());
        Self {
            builder,
            first: None,
            last: None,
            headed,
            is_open: false,
            has_spaced_list: false,
            warnings: Vec::new(),
        }
    }

    /// The key of the vertex whose row this is, unless the row starts the next graph.
    fn start_row(
        &mut self,
        label: &[u8],
        follows_empty_line: bool,
        line: u64,
    ) -> Result<Option<Key>> {
        let key = self.builder.key(label)?;
        self.headed.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
        let is_new = self.headed.insert(key);
        let starts_over = self.first == Some(key) && self.last != Some(key);
        if !is_new && (follows_empty_line || starts_over) {
            return Ok(None);
        }
        let counts_on = matches!((self.last.and_then(Key::number), key.number()), (Some(last), Some(next)) if last < next);
        if follows_empty_line && self.first.is_some() && !counts_on && self.warnings.is_empty() {
            self.warnings.push(Warning::JoinedLists { line });
        }
        self.first.get_or_insert(key);
        self.last = Some(key);
        self.builder.declare(key).map(|()| Some(key))
    }

    fn add_neighbors(&mut self, vertex: Key, text: &[u8]) -> Result<()> {
        let text = fields::trim(text);
        self.is_open = !text.ends_with(b";");
        let text = match text {
            [b'[', inside @ .., b']']
            | [b'[', inside @ .., b']', b',']
            | [b'{', inside @ .., b'}'] => inside,
            _ => text,
        };
        let delimiter = match Delimiter::of_row(text) {
            Delimiter::Byte(b'\t') => Delimiter::Blanks,
            delimiter => delimiter,
        };
        let mut names = fields::split(text, delimiter).filter(|name| !name.is_empty());
        self.has_spaced_list = self.has_spaced_list
            || (delimiter == Delimiter::Blanks && names.clone().nth(1).is_some());
        names.try_for_each(|name| self.add_neighbor(vertex, &name))
    }

    /// `Boston: New York` reads as two neighbours. That shows once `New York` has a row of its own.
    fn refuse_split_label(&self) -> Result<()> {
        let lacks_row = |word: &&str| {
            self.builder.find_word(word).is_some_and(|key| !self.headed.contains(&key))
        };
        let labels = self.builder.words().take_while(|_| self.has_spaced_list);
        for label in labels.filter(|label| label.contains(' ')) {
            if let Some(word) = label.split(' ').find(lacks_row) {
                let (word, label) = (excerpt(word), excerpt(label));
                return Err(malformed!(
                    "in the graph that ends here {word} may be a vertex, or part of {label}; put \
                     labels with spaces in quotes"
                ));
            }
        }
        Ok(())
    }

    fn add_neighbor(&mut self, vertex: Key, name: &[u8]) -> Result<()> {
        let neighbor = self.builder.key(name)?;
        self.builder.add_edge([vertex, neighbor])
    }
}

/// A loop is listed once. A title marks a graph that does not start with the same label.
pub(crate) fn write(
    labeled: &LabeledGraph,
    index: u64,
    first_label: &mut Option<String>,
    out: &mut Output,
) -> Result<(), WriteError> {
    require_cells(labeled, Format::AdjacencyList)?;
    let (graph, labels) = (labeled.graph(), labeled.labels());
    let previous =
        std::mem::replace(first_label, labels.iter().next().map(|label| label.to_string()));
    if previous.is_some() && previous != *first_label {
        out.text("Graph ").number(index + 1).text(", order ").number(labels.len()).text(".\n");
    }
    let rotation = labeled.rotation().map_or_else(|| Cow::Owned(graph.adjacency()), Cow::Borrowed);
    for (vertex, darts) in rotation.lists().iter() {
        write_field(labels.get(vertex), out);
        out.byte(b':');
        for &dart in darts.iter().filter(|dart| dart.is_forward() || graph.head(**dart) != vertex) {
            write_field(labels.get(graph.head(dart)), out.byte(b' '));
        }
        out.byte(b'\n');
    }
    Ok(())
}
