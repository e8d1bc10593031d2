//! Edge lists: two labels a row, as people, spreadsheets, NetworkX and SNAP write them.

mod counts;
mod layout;
mod write;

pub(super) use layout::names_columns;
pub(crate) use write::{write, write_csv};

use super::builder::{Builder, Key};
use super::draft::Draft;
use super::fields::{self, Delimiter, is_numeric};
use super::rows::next_row;
use crate::error::{Result, excerpt, malformed};
use crate::scanner::{Scanner, is_line_end};
use crate::{Cause, FirstRow, Place, ReadError, Warning};
use layout::{Doubt, HeadRow, Layout};

/// The rows that are read ahead to find the layout.
const HEAD_ROWS: usize = 24;

pub(super) fn read(
    scanner: &mut Scanner,
    mut first_row: Option<FirstRow>,
) -> Result<Option<Draft>> {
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
        add_row(&row.text, &mut layout, &mut builder).map_err(|error| error.at(row.place()))?;
    }
    loop {
        if layout.columns == [0, 1] {
            add_plain_rows(scanner, &mut builder)?;
        }
        let Some(row) = next_row(scanner)? else { break };
        add_row(row.text(scanner), &mut layout, &mut builder)?;
        row.pass(scanner);
    }

    let mut stated_edge_count = None;
    for (row, doubt) in std::mem::take(&mut layout.doubts) {
        let row = &head[row];
        match doubt {
            Doubt::Counts(counts) => {
                stated_edge_count =
                    counts.settle(row, first_row, &mut builder, &mut layout.warnings)?;
            }
            Doubt::Skipped(words) if words.iter().any(|word| builder.has_word(word)) => {
                return Err(row.ambiguous_header());
            }
            Doubt::Header if is_only_lone_edge(builder.edges()) => {
                return Err(row.ambiguous_header());
            }
            Doubt::Skipped(_) | Doubt::Header => {}
        }
    }
    let mut draft = builder.finish()?;
    draft.stated_edge_count = stated_edge_count;
    draft.warnings.append(&mut layout.warnings);
    Ok(Some(draft))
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

/// Whether a field is the sign between the ends in `a -- b`.
fn is_arrow(field: &[u8]) -> bool {
    matches!(field, b"-" | b"--" | b"->" | b"<->" | b"=>" | b"\xe2\x80\x93" | b"\xe2\x86\x92")
}

fn add_row(row: &[u8], layout: &mut Layout, builder: &mut Builder) -> Result<()> {
    if layout.header.as_deref() == Some(fields::trim(row)) {
        return Ok(());
    }
    let delimiter = layout.delimiter.or_own(row);
    let columns = if delimiter == layout.delimiter { layout.columns } else { [0, 1] };
    let mut ends = [None, None];
    let (mut width, mut has_extra, mut has_extra_word) = (0, false, false);
    for field in fields::split(row, delimiter) {
        match columns.iter().position(|&column| column == width) {
            Some(_) if width == 1 && delimiter == Delimiter::Blanks && is_arrow(&field) => continue,
            Some(end) => ends[end] = Some(field).filter(|field| !field.is_empty()),
            None if field.is_empty() => {}
            None => (has_extra, has_extra_word) = (true, has_extra_word || !is_numeric(&field)),
        }
        width += 1;
    }
    let [Some(tail), Some(head)] = ends else {
        return Err(malformed!("{} is not an edge, which takes two labels", excerpt(row)));
    };
    if has_extra_word && delimiter == Delimiter::Blanks && width != layout.width {
        return Err(malformed!(
            "{} has {width} fields where other rows have {}; put labels with spaces in quotes",
            excerpt(row),
            layout.width
        ));
    }
    if has_extra && !layout.has_named_columns && !layout.warnings.contains(&Warning::IgnoredColumns)
    {
        layout.warnings.push(Warning::IgnoredColumns);
    }
    builder.add_named_edge(&tail, &head)
}

/// The fast way: adds rows of two short numbers until it meets any other, or the window ends.
fn add_plain_rows(scanner: &mut Scanner, builder: &mut Builder) -> Result<()> {
    let bytes = scanner.rest();
    let mut passed = 0;
    // Each row is taken with the line end before it, and needs at most 20 bytes.
    while let Some(window) = bytes[passed..].first_chunk::<32>() {
        let start = match window {
            [b'\n', ..] => 1,
            [b'\r', b'\n', ..] => 2,
            _ => break,
        };
        let Some((tail, middle)) = short_number(window, start) else { break };
        let Some((head, end)) = short_number(window, middle + 1) else { break };
        if !matches!(window[middle], b' ' | b'\t' | b',' | b';') || !is_line_end(window[end]) {
            break;
        }
        if let Err(error) = builder.add_edge([tail, head]) {
            scanner.advance(passed + start);
            return Err(error);
        }
        passed += end;
    }
    if passed > 0 {
        scanner.advance(passed);
        scanner.note_progress();
    }
    Ok(())
}

/// Reads up to eight digits in one word, and returns where they end.
#[inline]
fn short_number(window: &[u8; 32], start: usize) -> Option<(Key, usize)> {
    const ONES: u64 = u64::MAX / 255;
    let digits = u64::from_le_bytes(*window[start..].first_chunk()?) ^ (u64::from(b'0') * ONES);
    let others = (digits | digits.wrapping_add(6 * ONES)) & (0xf0 * ONES);
    let len = others.trailing_zeros() as usize / 8;
    if len == 0 || (len > 1 && window[start] == b'0') {
        return None;
    }
    let digits = digits << (64 - 8 * len);
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    let number = fours.wrapping_mul(10_000) + (fours >> 32);
    Some((Key::from_number(number as u32), start + len))
}
