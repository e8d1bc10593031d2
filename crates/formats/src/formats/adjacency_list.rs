//! Adjacency lists: NetworkX's `1 2 3`, or `1: 2 3` as people, nauty and the Edge Addition Planarity
//! Suite write them. Several may share a file.

mod lists;
mod write;

use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::graph::builder::Builder;
use crate::graph::draft::Draft;
use crate::graph::labels::plain_number;
use crate::graph::warning::Warning;
use crate::options::{FirstRow, ReadOptions};
use crate::source::bytes::is_blank;
use crate::source::error::{Cause, Result, excerpt, malformed};
use crate::source::scanner::{Scanner, scan};
use crate::table::cells::trim;
use crate::table::dialect::{Dialect, MOST_TITLES, SampleRow, is_graph_title, stated_order};
use crate::table::kind::{Kind, are_distinct, counts_up};
use crate::table::rows::{Above, is_stamp, next_line};
use crate::table::{Sampled, Skipped, Table};
use hashbrown::HashSet;
use lists::Lists;

pub(super) const CODEC: Codec = Codec {
    row: "a vertex with its neighbours",
    separator: "\n",
    // Only an edge list has columns to choose from.
    has_title: |sample| {
        sample.options.columns.is_none() && write::stated_counts(sample.whole_lines()).is_some()
    },
    // Where a list ends depends on the list before it.
    ..Codec::new(
        recognize,
        |table| text::parser_from(File { table, ..File::default() }, read),
        write::write,
    )
    .never_copied()
};

fn recognize(sample: &Sample) -> Verdict {
    let Some(table) = sample.table() else { return Verdict::No };
    if table.dialect.has_colons || table.is_headed_by(is_stamp) {
        return Verdict::Fits(Strength::Certain);
    }
    bare_fit(sample, table).map_or(Verdict::Unfit(None), Verdict::Fits)
}

/// Lists without colons have one row for each vertex, and no other labels.
fn bare_fit(sample: &Sample, table: &Table) -> Option<Strength> {
    let skipped = usize::from(has_counts(table));
    let rows = &table.rows[skipped..];
    // Lone cells on top may be the title or the counts of an edge list.
    let lone = rows.iter().take(2).take_while(|row| row.filled == 1).count();
    let heads = rows.iter().filter_map(|row| row.filled_cells().next());
    if rows[lone..].iter().all(|row| row.filled == 2) || !are_distinct(heads.clone()) {
        return None;
    }
    let kind = Kind::of_column(heads);
    let is_label = |cell| !kind.is_number() || Kind::of(cell) == kind;
    let could_be_edges = || {
        rows.iter().all(|row| {
            row.filled == rows[0].filled && row.filled > 2 && are_distinct(row.filled_cells())
        })
    };
    let are_varied =
        || 2 * rows.iter().map(|row| row.cell(2)).collect::<HashSet<_>>().len() > rows.len();
    // The first rows spare most long files a look at all the others.
    let are_labels = table.is_whole
        || rows.iter().skip(1).take(8).flat_map(SampleRow::filled_cells).all(is_label);
    if !(are_labels && (sample.is_whole || (could_be_edges() && are_varied()))) {
        return None;
    }
    let draft =
        scan(sample.whole_lines(), false, |scanner| bare_rows(scanner, table.dialect, skipped));
    let mut draft = draft.ok().filter(|draft| !draft.ends.is_empty())?;
    if !sample.is_whole {
        return Some(Strength::Possible);
    } else if draft.declared.len() < draft.labels.len() {
        return None;
    }
    // Lists that give each edge once leave the last vertex alone in its row.
    let has_lone =
        draft.ends.chunk_by(|one, other| one[0] == other[0]).count() < draft.declared.len();
    if has_lone || matches!(draft.merge_opposites(), Ok([_, 0])) {
        return Some(Strength::Likely);
    }
    could_be_edges().then_some(Strength::Possible)
}

/// All the rows as one graph. It fails if a vertex has two.
fn bare_rows(scanner: &mut Scanner, dialect: Dialect, mut skipped: usize) -> Result<Draft> {
    let mut builder = Builder::new(&ReadOptions::default());
    while let Some(line) = next_line(scanner, dialect.syntax.comments)? {
        let mut cells = dialect.filled_cells(line.text(scanner));
        if let Some(label) = cells.next().filter(|_| !line.is_comment) {
            if skipped == 0 {
                builder.declare_name(&label)?;
                cells.try_for_each(|neighbor| builder.add_named_edge(&label, &neighbor))?;
            }
            skipped = 0;
        }
        drop(cells);
        line.pass(scanner);
    }
    builder.finish()?.check_declarations()
}

/// Whether `n` or `n m` stands above the rows of the vertices in their order.
fn has_counts(table: &Table) -> bool {
    let [first, rows @ ..] = &table.rows[..] else { return false };
    let entries = rows.iter().map(|row| row.filled.saturating_sub(1)).sum::<usize>() as u32;
    let fits = match first.numbers().as_deref() {
        Some(&[n]) => n as usize == rows.len(),
        Some(&[n, m]) => n as usize == rows.len() && [m, 2 * m].contains(&entries),
        _ => false,
    };
    fits && table.is_whole
        && rows.len() > 2
        && counts_up(rows.iter().map(|row| row.cell(0)))
        && !table.is_headed_by(is_stamp)
}

/// What the earlier graphs of a file have shown.
#[derive(Default)]
struct File {
    table: Sampled,
    dialect: Option<Dialect>,
    /// Whether every vertex of the last graph had a row.
    was_complete: bool,
}

fn read(scanner: &mut Scanner, options: &ReadOptions, file: &mut File) -> Result<Option<Draft>> {
    let (mut lists, mut skipped) = (Lists::new(options), Skipped::new(options));
    let mut has_counts = false;
    let len = scanner.line_len()?;
    let mut dialect = match file.dialect {
        Some(dialect) => dialect,
        None if write::stated_counts(&scanner.rest()[..len]).is_some() => Dialect::PLAIN,
        None => {
            let table = file.table.take_or_peek(scanner, options)?;
            table.require_one_dialect()?;
            has_counts = !table.dialect.has_colons
                && (options.first_row == Some(FirstRow::Counts) || self::has_counts(&table));
            table.dialect
        }
    };
    let is_at_end = loop {
        let Some(line) = next_line(scanner, dialect.syntax.comments)? else { break true };
        let text = line.text(scanner);
        let (label, rest) = dialect.parts(text);
        let is_title = if line.is_comment {
            is_stamp(text) || write::stated_counts(text).is_some()
        } else if lists.is_open && label.is_none() && is_blank(text[0]) {
            false
        } else {
            (label.is_none() || rest.is_empty())
                && !lists.is_stamped
                && (is_graph_title(text) || (dialect.has_colons && stated_order(text).is_some()))
        };
        if is_title && !lists.is_empty() {
            // A number with no line end is a label that was cut off from its colon.
            if plain_number(trim(text)).is_some() && scanner.peek_at(line.len)?.is_none() {
                return Err(Cause::Truncated.into());
            }
            break false;
        } else if is_title {
            lists.stated_counts = write::stated_counts(text);
            lists.is_stamped = line.is_comment;
            lists.suite_order = stated_order(text).filter(|_| text.contains(&b'='));
            dialect = if lists.stated_counts.is_some() { Dialect::PLAIN } else { dialect };
            // NetworkX puts its command above the stamp.
            skipped = Skipped::new(options);
        } else if line.is_comment {
            skipped.pass(scanner, line.len, !lists.is_empty());
            continue;
        } else if std::mem::take(&mut has_counts) || dialect.inside(text).is_empty() {
            // The row holds no list.
        } else if label.is_some() || !dialect.has_colons {
            if !lists.add_row(text, dialect, line.above != Above::Nothing)? {
                break false;
            }
            if std::mem::take(&mut lists.may_have_started_over) {
                lists.warnings.push(Warning::JoinedLists { line: scanner.line() });
            }
        } else if lists.is_open && is_blank(text[0]) {
            lists.continue_row(text, dialect)?;
        } else if lists.is_empty() && lists.warnings.len() < MOST_TITLES {
            let text = text.to_vec();
            lists.warnings.push(Warning::skipped(scanner.line(), &text));
        } else {
            return Err(malformed!("{} has no colon after its vertex", excerpt(text)));
        }
        line.pass(scanner);
    };
    file.dialect = Some(dialect);
    let Some((draft, is_complete)) = lists.finish(dialect.syntax.delimiter)? else {
        return Ok(None);
    };
    skipped.clear(dialect, None, &draft.labels)?;
    if std::mem::replace(&mut file.was_complete, is_complete) && is_at_end && !is_complete {
        return Err(Cause::Truncated.into());
    }
    Ok(Some(draft))
}
