//! Edge lists: two labels a row, as people, spreadsheets, pandas, NetworkX and SNAP write them.

mod counts;
mod heading;
mod melted;
mod pairs;
mod plain;
mod rows;
mod write;

pub(crate) use write::write_csv;

use crate::advice::Advice;
use crate::codec::batch::Parser;
use crate::codec::sample::{Sample, Strength, Verdict};
use crate::codec::{Codec, text};
use crate::formats::tables::plan::EdgePlan;
use crate::formats::tables::{doubt, guess};
use crate::graph::builder::{Builder, Key};
use crate::graph::draft::Draft;
use crate::graph::labels::{Label, Labels};
use crate::graph::warning::Warning;
use crate::options::{Delimiter, FirstRow, ReadOptions};
use crate::source::error::{Cause, Place, ReadError, Result};
use crate::source::scanner::Scanner;
use crate::table::cells::{Comments, is_directed, trim};
use crate::table::kind::is_gap;
use crate::table::names::{Role, named_ends, names_ends};
use crate::table::rows::next_line;
use crate::table::{Sampled, Skipped, Table, tgf};
use melted::Gaps;
use rows::Rows;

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
    let plan = match plan(table, sample.options) {
        // It fits in two ways, and the reader will ask which is meant.
        Err(error) if matches!(error.cause(), Cause::Ambiguous { .. }) => {
            return Ok((Strength::Possible, None));
        }
        plan => plan?,
    };
    let body = plan.body(&table.rows);
    let mut rows = Rows::new(&plan, body, sample.options);
    for row in body {
        rows.edge(&row.text).map_err(|error| error.at(Place::Line(row.line)))?;
    }
    let strength = if plan.has_usual_header { Strength::Likely } else { Strength::Possible };
    let file = File { table: Sampled(Some(table.clone())), plan: Some(plan), has_pairs: false };
    Ok((strength, Some(text::parser_from(file, read))))
}

fn plan(table: &Table, options: &ReadOptions) -> Result<EdgePlan> {
    doubt::table(table)?;
    let plan = guess::edges(table, options)?;
    doubt::edges(&plan, table, options).map(|()| plan)
}

/// What is known of a file.
#[derive(Default)]
struct File {
    table: Sampled,
    /// The plan that detection has made, if it had to.
    plan: Option<EdgePlan>,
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
    let table = file.table.take_or_peek(scanner, options)?;
    let plan = file.plan.take().map_or_else(|| plan(&table, options), Ok)?;
    read_rows(scanner, options, &table, &plan)
}

fn read_rows(
    scanner: &mut Scanner,
    options: &ReadOptions,
    table: &Table,
    plan: &EdgePlan,
) -> Result<Option<Draft>> {
    let (heading, body) = (&plan.heading, plan.body(&table.rows));
    let (mut rows, mut gaps) = (Rows::new(plan, body, options), Gaps::default());
    let (mut builder, mut skipped) = (Builder::new(options), Skipped::new(options));
    let (mut row_count, mut repeated_header, mut parting) = (0, None, None);
    let header =
        plan.header(&table.rows).filter(|_| plan.has_usual_header).map(|row| trim(&row.text));
    loop {
        if let Some(separators) = rows.plain_separators.filter(|_| row_count > heading.len) {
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
        } else if let Some(edge) = rows.edge(line.text(scanner))? {
            builder.add_named_edge(&edge.ends[0], &edge.ends[1])?;
            if builder.weights.is_wanted {
                let weight = edge.weight.as_deref().or(attribute_weight(line.text(scanner)));
                if !plan.weights.is_empty() && weight.is_none_or(is_gap) {
                    weight.unwrap_or_default().clone_into(&mut gaps.mark);
                    gaps.add(scanner.line(), &mut builder)?;
                } else {
                    builder.weigh(weight)?;
                }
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
        heading::confirm(plan, &table.rows, repeated_header, options, &mut builder, &mut warnings)?;
    warnings.extend((plan.ignores_columns || rows.has_odd_row).then_some(Warning::IgnoredColumns));
    if let Some(end) = plan.has_point_zero.iter().position(|&has_it| has_it) {
        let label = String::from_utf8_lossy(body[0].cell(plan.ends[end]));
        warnings.push(Warning::WholeFloats(label.into_owned()));
    }
    let mut draft = builder.finish()?;
    skipped.clear(table.dialect, Some(plan.width), &draft.labels)?;
    if draft.warnings.is_empty() && table.dialect.syntax.comments == Comments::Any {
        draft.warnings.extend(stray_word(&draft.labels).map(Warning::WordAmongNumbers));
    }
    draft.is_directed = options.arrows && body.iter().all(|row| is_directed(&row.text));
    draft.stated_edge_count = stated_edge_count;
    draft.warnings.append(&mut warnings);
    melted::settle(&mut draft, &gaps, options)?;
    let weight = plan.weights.first().filter(|_| !draft.weights.is_empty());
    if weight.is_some_and(|&at| plan.role(at) == Some(Role::Distance)) {
        draft.suspect_distances(options);
    }
    if options.note && (plan.width > 2 || heading.header.is_some()) {
        let weight = weight.map(|&at| format!(", weight in column {}", plan.describe(at)));
        draft.note = Some(format!("{plan}{}", weight.unwrap_or_default()));
    }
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
