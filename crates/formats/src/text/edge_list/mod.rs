//! Edge lists: two labels a row, as people, spreadsheets, NetworkX and SNAP write them.

mod columns;
mod counts;
mod layout;
mod pairs;
mod plain;
mod write;

pub(crate) use columns::names_columns;
pub(crate) use pairs::starts_pairs;
pub(crate) use write::{write, write_csv};

use super::builder::{Builder, Key};
use super::draft::Draft;
use super::fields::{self, Delimiter, is_numeric};
use super::rows::next_row;
use crate::error::{Result, excerpt, malformed};
use crate::scanner::Scanner;
use crate::{Cause, FirstRow, Label, Labels, Place, ReadError, Warning};
use layout::{Doubt, HeadRow, Header, Layout};

/// The rows that are read ahead to find the layout.
const HEAD_ROWS: usize = 24;

/// Reads the next graph. `has_pairs` tells whether the file has turned out to be nauty's.
pub(super) fn read(
    scanner: &mut Scanner,
    first_row: Option<FirstRow>,
    has_pairs: &mut bool,
) -> Result<Option<Draft>> {
    *has_pairs = *has_pairs || (first_row != Some(FirstRow::Edge) && starts_pairs(scanner)?);
    if *has_pairs { pairs::read(scanner) } else { read_rows(scanner, first_row) }
}

fn read_rows(scanner: &mut Scanner, mut first_row: Option<FirstRow>) -> Result<Option<Draft>> {
    let mut head = Vec::new();
    while head.len() < HEAD_ROWS
        && let Some(row) = next_row(scanner)?
    {
        if head.is_empty() && row.follows_column_names {
            first_row = first_row.or(Some(FirstRow::Edge));
        }
        head.push(HeadRow { line: scanner.line(), text: row.text(scanner).to_vec() });
        scanner.advance(row.len);
    }
    if head.is_empty() {
        return Ok(None);
    }
    let mut layout = Layout::new(&head, first_row)?;
    let mut builder = Builder::new(scanner.limits);
    for row in &head[layout.first_edge..] {
        if let Some(header) = layout.repeated_header(&row.text) {
            header.repeat.get_or_insert(HeadRow { line: row.line, text: row.text.clone() });
        } else {
            add_row(&row.text, &mut layout, &mut builder).map_err(|error| error.at(row.place()))?;
        }
    }
    loop {
        if layout.columns == [0, 1] {
            plain::add_plain_rows(scanner, &mut builder)?;
        }
        let Some(row) = next_row(scanner)? else { break };
        if let Some(header) = layout.repeated_header(row.text(scanner)) {
            let text = row.text(scanner).to_vec();
            header.repeat.get_or_insert(HeadRow { line: scanner.line(), text });
        } else {
            add_row(row.text(scanner), &mut layout, &mut builder)?;
        }
        row.pass(scanner);
    }

    if let Some(Header { names, repeat: Some(row), .. }) = &layout.header
        && names.iter().any(|name| builder.find_word(name).is_some())
    {
        return Err(row.ambiguous("the header again", "delete it, or quote it unlike the header"));
    }
    let mut stated_edge_count = None;
    for (row, doubt) in std::mem::take(&mut layout.doubts) {
        let row = &head[row];
        match doubt {
            Doubt::Counts(counts) => {
                stated_edge_count =
                    counts.settle(row, first_row, &mut builder, &mut layout.warnings)?;
            }
            Doubt::Skipped(words) if words.iter().any(|word| builder.find_word(word).is_some()) => {
                return Err(row.ambiguous_header());
            }
            Doubt::Header if is_only_lone_edge(builder.edges()) => {
                return Err(row.ambiguous_header());
            }
            Doubt::Skipped(_) | Doubt::Header => {}
        }
    }
    let mut draft = builder.finish()?;
    if draft.warnings.is_empty() {
        draft.warnings.extend(stray_word(&draft.labels).map(Warning::WordAmongNumbers));
    }
    draft.stated_edge_count = stated_edge_count;
    draft.warnings.append(&mut layout.warnings);
    Ok(Some(draft))
}

/// One of a very few words among numbers, such as `n/a` in a cell that was left open.
fn stray_word(labels: &Labels) -> Option<String> {
    const MOST_WORDS: usize = 3;
    // Words are numbered after the numbers.
    let words = labels.iter().rev().take_while(|label| matches!(label, Label::Text(_)));
    let (before, first) = words.take(MOST_WORDS + 1).enumerate().last()?;
    (before < MOST_WORDS && labels.len() > 4 * (before + 1)).then(|| first.to_string())
}

/// Whether the first edge meets no other, while the second does.
fn is_only_lone_edge(edges: &[[Key; 2]]) -> bool {
    let is_lone = |edge: usize| {
        edges.as_flattened().iter().filter(|key| edges[edge].contains(key)).count() == 2
    };
    edges.len() > 2 && is_lone(0) && !is_lone(1)
}

impl HeadRow {
    fn place(&self) -> Place {
        Place::Line(self.line)
    }

    fn ambiguous(&self, other_reading: &str, fix: &'static str) -> ReadError {
        let doubt = format!("{} may be an edge or {other_reading}", excerpt(&self.text));
        ReadError::from(Cause::Ambiguous { doubt, fix }).at(self.place())
    }

    fn ambiguous_header(&self) -> ReadError {
        self.ambiguous("a header", "say which with --first-row edge or --first-row header")
    }
}

fn add_row(row: &[u8], layout: &mut Layout, builder: &mut Builder) -> Result<()> {
    let delimiter = layout.delimiter.or_own(row);
    let columns = if delimiter == layout.delimiter { layout.columns } else { [0, 1] };
    let mut ends = [None, None];
    let (mut width, mut has_extra, mut has_extra_word) = (0, false, false);
    for field in fields::split_edge(row, delimiter) {
        match columns.iter().position(|&column| column == width) {
            Some(end) => ends[end] = Some(field).filter(|field| !field.is_empty()),
            None if field.is_empty() => {}
            None => (has_extra, has_extra_word) = (true, has_extra_word || !is_numeric(&field)),
        }
        width += 1;
    }
    let [Some(tail), Some(head)] = ends else {
        return Err(malformed!("{} is not an edge, which takes two labels", excerpt(row)));
    };
    if delimiter != Delimiter::Blanks && !row.contains(&b'"') && fields::has_arrow(&tail) {
        return Err(malformed!(
            "{} is not one edge; write a vertex with its neighbours as `a: b, c`",
            excerpt(row)
        ));
    }
    if has_extra_word && delimiter == Delimiter::Blanks && width != layout.width {
        return Err(malformed!(
            "{} has {width} fields where other rows have {}; put labels with spaces in quotes",
            excerpt(row),
            layout.width
        ));
    }
    if has_extra && layout.header.is_none() && !layout.warnings.contains(&Warning::IgnoredColumns) {
        layout.warnings.push(Warning::IgnoredColumns);
    }
    builder.add_named_edge(&tail, &head)
}
