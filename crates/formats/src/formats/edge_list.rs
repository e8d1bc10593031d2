//! Edge lists: two labels a row, as people, spreadsheets, pandas, NetworkX and SNAP write them.

mod columns;
mod counts;
mod header;
mod heading;
mod layout;
mod pairs;
mod plain;
mod point_zero;
mod write;

pub(crate) use write::write_csv;

use crate::advice::Advice;
use crate::codec::batch::Parser;
use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::graph::builder::{Builder, Key};
use crate::graph::draft::Draft;
use crate::graph::labels::{Label, Labels};
use crate::graph::warning::Warning;
use crate::options::{Delimiter, FirstRow, ReadOptions};
use crate::source::error::{Cause, Place, ReadError, Result};
use crate::source::scanner::Scanner;
use crate::table::cells::{Comments, is_directed, trim};
use crate::table::names::{named_ends, names_ends};
use crate::table::rows::next_line;
use crate::table::{Sampled, Skipped, Table, tgf};
use heading::Heading;
use layout::Layout;
use std::sync::Arc;

pub(super) const CODEC: Codec = Codec {
    row: "an edge",
    ..Codec::new(
        recognize,
        |table| text::parser_from(File { table, ..File::default() }, read),
        write::write,
    )
};

fn recognize(sample: &Sample) -> Verdict {
    let Some(table) = sample.table() else { return Verdict::No };
    let has_csv_header = table.rows.first().is_some_and(|row| {
        table.dialect.syntax.delimiter == Delimiter(b',') && named_ends(&row.cells) == Some([0, 1])
    });
    let is_told = sample.options.columns.is_some();
    if table.dialect.has_colons && !is_told {
        return Verdict::No;
    } else if is_told || has_csv_header || table.is_headed_by(names_ends) {
        return Verdict::Marked;
    } else if sample.scan(pairs::starts_pairs).unwrap_or(false) {
        return Verdict::Fits(Strength::Certain);
    } else if table.rows.is_empty() {
        return Verdict::fits_if(
            sample.is_whole || sample.bytes.contains(&b'"'),
            Strength::Possible,
        );
    }
    if !sample.is_whole && 2 * table.rows[0].text.len() > sample.bytes.len() {
        let cause = "the first line is too long to tell its format";
        let error = ReadError::from(Cause::UnknownFormat(cause.into()));
        return Verdict::Unfit(Some(error.advise("{} names it", [Advice::Format(None)])));
    }
    Verdict::Try(try_rows)
}

fn try_rows(sample: &Sample) -> Result<(Strength, Option<Parser>)> {
    let table = sample.table().expect("only a table is tried");
    let account = match Account::new(table.clone(), sample.options) {
        // It fits in two ways, and the reader will ask which is meant.
        Err(error) if matches!(error.cause(), Cause::Ambiguous { .. }) => {
            return Ok((Strength::Possible, None));
        }
        account => account?,
    };
    let mut layout = account.layout.clone();
    for row in account.heading.body() {
        layout.edge(&row.text).map_err(|error| error.at(Place::Line(row.line)))?;
    }
    let strength = if layout.is_named { Strength::Likely } else { Strength::Possible };
    Ok((
        strength,
        Some(text::parser_from(File { account: Some(account), ..File::default() }, read)),
    ))
}

/// What the first rows and the columns of a table stand for.
struct Account {
    heading: Heading,
    layout: Layout,
}

impl Account {
    fn new(table: Arc<Table>, options: &ReadOptions) -> Result<Self> {
        table.require_one_dialect()?;
        let mut heading = Heading::new(table, options)?;
        let layout = Layout::new(&heading, options)?;
        // Below an index, `1,1,2` is no `n n m`.
        heading.counts.take_if(|counts| counts.is_first_edge && layout.ends != [0, 1]);
        Ok(Self { heading, layout })
    }
}

/// What is known of a file.
#[derive(Default)]
struct File {
    table: Sampled,
    /// The account that detection has given, if it had to.
    account: Option<Account>,
    /// Whether it has turned out to be nauty's.
    has_pairs: bool,
}

fn read(scanner: &mut Scanner, options: &ReadOptions, file: &mut File) -> Result<Option<Draft>> {
    if scanner.peek()?.is_none() {
        return Ok(None);
    }
    let may_have_pairs = options.first_row != Some(FirstRow::Edge) && options.columns.is_none();
    file.has_pairs = file.has_pairs || (may_have_pairs && pairs::starts_pairs(scanner)?);
    if file.has_pairs {
        return pairs::read(scanner);
    }
    let account = match file.account.take() {
        Some(account) => account,
        None => Account::new(file.table.take_or_peek(scanner, options)?, options)?,
    };
    read_rows(scanner, options, account)
}

fn read_rows(
    scanner: &mut Scanner,
    options: &ReadOptions,
    account: Account,
) -> Result<Option<Draft>> {
    let Account { heading, mut layout } = account;
    let table = &heading.table;
    let (mut builder, mut skipped) = (Builder::new(options), Skipped::new(options));
    let (mut row_count, mut repeated_header, mut parting) = (0, None, None);
    let header = heading.header().filter(|_| layout.is_named).map(|row| trim(&row.text));
    loop {
        if let Some(separators) = layout.plain_separators.filter(|_| row_count > heading.len) {
            plain::add_plain_rows(scanner, separators, &mut builder)?;
        }
        let Some(line) = next_line(scanner, table.dialect.syntax.comments)? else { break };
        if line.is_comment {
            if tgf::is_parting(line.text(scanner)) && options.format.is_none() {
                parting.get_or_insert(builder.edges().len());
            }
            skipped.pass(scanner, line.len, row_count > 0);
            continue;
        }
        row_count += 1;
        if row_count <= heading.len {
            // The heading has accounted for it.
        } else if header.is_some_and(|header| header == trim(line.text(scanner))) {
            repeated_header.get_or_insert(scanner.line());
        } else if let Some(edge) = layout.edge(line.text(scanner))? {
            builder.add_named_edge(&edge.ends[0], &edge.ends[1])?;
            if builder.weights.is_wanted {
                builder.weigh(edge.weight.as_deref().or(attribute_weight(line.text(scanner))))?;
            }
        }
        line.pass(scanner);
    }
    if parting.is_some_and(|parting| is_tgf(builder.edges(), parting)) {
        return Err(
            Cause::UnknownFormat(format!("this is {}, which is not read", tgf::NAME)).into()
        );
    }
    let mut warnings = Vec::new();
    let stated_edge_count =
        heading.settle(repeated_header, options, &mut builder, &mut warnings)?;
    warnings.extend(layout.is_doubtful.then_some(Warning::IgnoredColumns));
    let mut draft = builder.finish()?;
    skipped.clear(table.dialect, Some(layout.width), &draft.labels)?;
    if draft.warnings.is_empty() && table.dialect.syntax.comments == Comments::Any {
        draft.warnings.extend(stray_word(&draft.labels).map(Warning::WordAmongNumbers));
    }
    draft.is_directed = options.arrows && heading.body().iter().all(|row| is_directed(&row.text));
    draft.stated_edge_count = stated_edge_count;
    draft.warnings.append(&mut warnings);
    Ok((row_count > 0).then_some(draft))
}

/// The weight in NetworkX's `{'weight': 2.5}`.
fn attribute_weight(row: &[u8]) -> Option<&[u8]> {
    const KEY: &[u8] = b"'weight':";
    let start = memchr::memmem::find(row, KEY)? + KEY.len();
    let value = row[start..].split(|byte| b",})".contains(byte)).next()?;
    // numpy prints its numbers as `np.float64(2.5)`.
    value.rsplit(|&byte| byte == b'(').next()
}

/// Whether the rows above a lone `#` are no edges, but name the nodes of the edges below it.
fn is_tgf(rows: &[[Key; 2]], parting: usize) -> bool {
    let (nodes, edges) = rows.split_at(parting);
    !edges.is_empty() && tgf::declares(nodes.iter().map(|[id, _]| id), edges.iter().flatten())
}

/// One of a very few words among numbers, such as `n/a` in a cell that was left open.
fn stray_word(labels: &Labels) -> Option<String> {
    const MOST_WORDS: usize = 3;
    // Words are numbered after the numbers.
    let words = labels.iter().rev().take_while(|label| matches!(label, Label::Text(_)));
    let (before, first) = words.take(MOST_WORDS + 1).enumerate().last()?;
    (before < MOST_WORDS && labels.len() > 4 * (before + 1)).then(|| first.to_string())
}
