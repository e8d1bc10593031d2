//! Adjacency matrices and matrices of weights: spaced or packed, whole or one triangle, with or
//! without names.

mod rows;

use crate::codec::sample::{Sample, Verdict};
use crate::codec::{Codec, text};
use crate::format::Format;
use crate::formats::tables::plan::{MatrixPlan, Names, Part};
use crate::formats::tables::{doubt, entry, guess};
use crate::graph::draft::Draft;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::plain_number;
use crate::graph::warning::Warning;
use crate::options::ReadOptions;
use crate::source::bytes::{is_blank, is_line_end};
use crate::source::error::Result;
use crate::source::scanner::Scanner;
use crate::table::Sampled;
use crate::table::cells::trim;
use crate::table::dialect::{Dialect, MOST_TITLES, is_graph_title};
use crate::table::kind::is_gap;
use crate::table::rows::{Line, next_line};
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, require_no_parallel, require_vertices};
use rows::Rows;

pub(super) const CODEC: Codec = Codec {
    row: "a row of a matrix",
    is_dense: true,
    separator: "\n",
    ..Codec::new(recognize, |table| text::parser_from((table, None), read), write)
};

fn recognize(sample: &Sample) -> Verdict {
    let Some(table) = sample.table().filter(|table| !table.dialect.has_colons) else {
        return Verdict::No;
    };
    guess::matrix(table, sample.options)
        .and_then(|(_, strength)| strength)
        .map_or(Verdict::Unfit(None), Verdict::Fits)
}

/// All matrices of a file have the dialect and the plan of the first.
fn read(
    scanner: &mut Scanner,
    options: &ReadOptions,
    (table, file): &mut (Sampled, Option<(Dialect, MatrixPlan)>),
) -> Result<Option<Draft>> {
    let mut titles = None;
    let (dialect, plan) = match *file {
        Some(known) => known,
        None => {
            let table = table.take_or_peek(scanner, options)?;
            doubt::table(&table)?;
            let plan = guess::matrix(&table, options).map(|(plan, _)| plan);
            plan.iter().try_for_each(|plan| doubt::matrix(plan, &table))?;
            titles = plan.map(|plan| plan.titles);
            *file.insert((table.dialect, plan.unwrap_or(MatrixPlan::PLAIN)))
        }
    };
    let mut warnings = Vec::new();
    let top = loop {
        let Some(line) = next_row(scanner, dialect)? else { return Ok(None) };
        let (place, text) = (scanner.line(), line.text(scanner));
        let is_count = plain_number(trim(text)).is_some();
        let is_title = match &mut titles {
            Some(titles) => std::mem::replace(titles, titles.saturating_sub(1)) > 0,
            None if is_count => is_count_above_rows(scanner, line)?,
            None if plan.names != Names::None => is_graph_title(text),
            None => entry::cells(text, dialect)
                .find(|cell| !is_gap(cell))
                .is_some_and(|cell| entry::value(&cell).is_none()),
        };
        let text = line.text(scanner);
        if !is_title || warnings.len() == MOST_TITLES {
            break line;
        } else if !is_count && !is_graph_title(text) {
            warnings.push(Warning::skipped(place, text));
        }
        scanner.advance(line.len);
    };
    let mut rows = Rows::new(options, dialect, plan, top.text(scanner))?;
    if plan.names.are_above() {
        top.pass(scanner);
    }
    // A triangle does not show its size in advance, and so ends with the file.
    while (plan.part != Part::Whole || !rows.is_full())
        && let Some(line) = next_row(scanner, dialect)?
    {
        rows.add(line.text(scanner))?;
        line.pass(scanner);
    }
    let mut draft = rows.finish()?;
    let is_usual = plan.part == Part::Whole && plan.has_diagonal == Some(true);
    draft.note = (options.note && !is_usual).then(|| plan.to_string());
    draft.warnings.append(&mut warnings);
    Ok(Some(draft))
}

fn next_row(scanner: &mut Scanner, dialect: Dialect) -> Result<Option<Line>> {
    while let Some(line) = next_line(scanner, dialect.syntax.comments)? {
        if !line.is_comment && !dialect.inside(line.text(scanner)).is_empty() {
            return Ok(Some(line));
        }
        scanner.advance(line.len);
    }
    Ok(None)
}

/// Whether a lone number is the size of the matrix below. `10` may also be its first packed row.
fn is_count_above_rows(scanner: &mut Scanner, line: Line) -> Result<bool> {
    let number = trim(line.text(scanner));
    let digits = number.len();
    if digits == 1 || !entry::is_packed(number) {
        return Ok(!entry::is_packed(number));
    }
    let start = scanner.span(line.len, is_blank)?;
    let end = scanner.span(start, |byte| !is_line_end(byte))?;
    Ok(trim(&scanner.rest()[start..end]).len() != digits)
}

fn write(labeled: &LabeledGraph, out: &mut Output) -> Result<(), WriteError> {
    /// A matrix of this many vertices takes 2 GiB.
    const MOST_VERTICES: usize = 1 << 15;
    let graph = labeled.graph();
    require_vertices(labeled, Format::Matrix)?;
    if graph.vertex_count() > MOST_VERTICES {
        return Err(WriteError::TooManyVertices(Format::Matrix, MOST_VERTICES));
    }
    require_no_parallel(labeled, Format::Matrix)?;
    let adjacency = graph.adjacency();
    // Packed rows keep a matrix of two vertices from looking like two edges.
    let (entry, step) = if graph.vertex_count() == 2 { ("0", 1) } else { ("0 ", 2) };
    let mut row = entry.repeat(graph.vertex_count()).trim_end().as_bytes().to_vec();
    for vertex in graph.vertices() {
        if out.has_failed() {
            break;
        }
        adjacency.neighbors(vertex).for_each(|neighbor| row[step * neighbor.index()] = b'1');
        out.bytes(&row).byte(b'\n');
        adjacency.neighbors(vertex).for_each(|neighbor| row[step * neighbor.index()] = b'0');
    }
    Ok(())
}
