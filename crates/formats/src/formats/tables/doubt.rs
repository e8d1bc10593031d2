//! The second step: refuses the plans that make no sense, or that have an equally good alternative.
//!
//! These rules see only the first rows. The few doubts that need the whole graph are settled at the
//! end of reading.

use super::column::Column;
use super::plan::{EdgePlan, Evidence, MatrixPlan, Top};
use crate::advice::{Advice, Message};
use crate::format::Format;
use crate::options::{Columns, FirstRow, ReadOptions, Weights};
use crate::source::error::{Cause, Place, ReadError, Result};
use crate::table::Table;
use crate::table::dialect::{SampleRow, bracket_balance};
use crate::table::kind::{Kind, are_distinct};
use crate::table::names::{Role, normalized};

pub(crate) const LISTS: Advice = Advice::Format(Some(Format::AdjacencyList));
const EDGES: Advice = Advice::Format(Some(Format::EdgeList));
const COLUMNS: Advice = Advice::Columns(None);

pub(crate) fn edge_or_header(row: &SampleRow) -> ReadError {
    let choices = [FirstRow::Edge, FirstRow::Header].map(|row| Advice::FirstRow(Some(row)));
    row.ambiguous("an edge or a header", Message::either(choices))
}

/// Refuses a table that no plan would read rightly, whichever columns the caller names.
pub(crate) fn table(table: &Table) -> Result<()> {
    if table.rows.first().is_some_and(|row| row.text.starts_with(b"<NUMBER OF ")) {
        let cause = "this is TNTP, which is not read; save its links alone as an edge list";
        return Err(ReadError::from(Cause::UnknownFormat(cause.into())).at(Place::Line(1)));
    }
    table.require_one_dialect()
}

pub(crate) fn matrix(plan: &MatrixPlan, table: &Table) -> Result<()> {
    let readings = "the first row of a triangle with its diagonal, or of one without";
    let fix = "write the whole matrix, or name both its rows and its columns";
    plan.has_diagonal.map(drop).ok_or_else(|| table.rows[plan.titles].ambiguous(readings, fix))
}

pub(crate) fn edges(plan: &EdgePlan, table: &Table, options: &ReadOptions) -> Result<()> {
    let (header, body) = (plan.header(&table.rows), plan.body(&table.rows));
    let Some(first) = body.first() else { return Ok(()) };
    let (all, ends) = (Column::all(body), plan.ends.map(|end| Column::new(body, end)));
    let is_guessed =
        !matches!(plan.evidence, Evidence::Caller | Evidence::UsualNames | Evidence::Format);
    if let Some(top) = matrix_header(plan, table, &all).filter(|_| is_guessed) {
        return Err(top.malformed(
            "names the columns of a matrix, but the rows below it do not fit; each must start with \
             one of these names, and have one number for each",
        ));
    } else if is_guessed && let Some(why) = why_entries(plan, table, &ends, &all) {
        return Err(first
            .malformed(why)
            .advise("if it is an edge, name its ends with {}", [COLUMNS]));
    } else if plan.heading.top == Top::Unclear {
        return Err(edge_or_header(first));
    }
    let is_told =
        options.columns.is_some() || options.format.is_some() || options.delimiter.is_some();
    if !is_told && !plan.has_usual_header {
        refuse_brackets(body)?;
        refuse_lists(body, plan)?;
    }
    let is_measure = |end: &Column| end.is_measure(&all);
    let is_lone_pair = body.len() <= 2 && all.len() == 2 && ends[0].kind == ends[1].kind;
    // The ending of a file's name does not turn measurements into vertices.
    let is_named_file = plan.evidence == Evidence::Format && !is_told;
    let has_measure = (is_guessed || is_named_file) && ends.iter().any(is_measure) && !is_lone_pair;
    if has_measure || (is_guessed && lists_nodes(plan, table, &ends, &all)) {
        let fix = Message::new("if it has, name their ends with {}", [COLUMNS]);
        let what = if header.is_some() { "the header" } else { "a row" };
        let doubt = format!("{what} of a table of nodes, which has no edges");
        return Err(header.unwrap_or(first).ambiguous(doubt, fix));
    }
    refuse_misaligned(plan, table, options)?;
    refuse_rivals(plan, first, options)
}

/// The row at the top, if most of its names also run down one column beside columns of numbers.
fn matrix_header<'a>(plan: &EdgePlan, table: &'a Table, all: &[Column]) -> Option<&'a SampleRow> {
    let has_numbers = 2 * all.iter().filter(|column| column.kind.is_number()).count() > all.len();
    let runs_down = |row: &SampleRow, column: &Column| {
        let names = row.filled_cells().filter(|name| Kind::of(name) == Kind::Word);
        let count = names.filter(|name| column.values.contains(name)).count();
        count > 2 && 2 * count > row.filled
    };
    let mut top = table.rows[..=plan.heading.len].iter().filter(|_| has_numbers);
    top.find(|row| all.iter().any(|column| runs_down(row, column)))
}

/// Says why the rows hold the entries of a matrix, or measurements, if they do.
fn why_entries(
    plan: &EdgePlan,
    table: &Table,
    [u, v]: &[Column; 2],
    all: &[Column],
) -> Option<&'static str> {
    /// An edge list hardly has so many numbers in a row, and the sample of such rows is short.
    const WIDE: usize = 64;
    let (first, others) = all.split_first()?;
    let is_explained = |name: &Vec<u8>| Role::of(name).is_some();
    if plan.names.iter().skip(1).any(is_explained)
        || others.iter().any(|column| column.kind == Kind::Word)
    {
        return None;
    }
    let (rows, is_measure) = (first.cells.len(), |column: &Column| column.is_measure(all));
    let has_few_values = |column: &Column| column.values.len() <= 2;
    // Four edges with two weights each also make a square.
    let least_side = if all.iter().any(is_measure) { 5 } else { 4 };
    let is_square = plan.width >= least_side
        && plan.names.first().is_none_or(|name| !name.is_empty())
        && if table.is_whole { rows == plan.width } else { plan.width > WIDE };
    let are_entries = (rows > 2 && all.len() > 2 && 2 * u.loops(v) > rows)
        || (all.len() > 3 && (rows < 3 || (has_few_values(u) && has_few_values(v))));
    let are_measures = (is_measure(u) || is_measure(v)) && (rows > 2 || all.len() > 2);
    let is_unnamed = plan.evidence != Evidence::PairedNames;
    if is_unnamed
        && first.kind != Kind::Word
        && (is_square || are_measures || (are_entries && u.number == 0))
    {
        return Some("is a row of numbers, but not of a square matrix or of edges with weights");
    }
    // In an incidence matrix each row has a name of its own, and then numbers of one sort.
    let repeats_pairs = matches!(others, [a, b, ..] if a.flaws(b) > 0);
    let are_marks =
        rows > 2 && others.iter().all(has_few_values) && (others.len() > 2 || repeats_pairs);
    let are_counts =
        is_unnamed && first.kind == Kind::Word && others.len() > if repeats_pairs { 2 } else { 3 };
    let is_incidence = rows > 1 && first.is_distinct() && (are_marks || are_counts);
    is_incidence.then_some(
        "is a name with numbers, as in an incidence matrix, but the rows and the columns are not \
         the same vertices",
    )
}

/// Whether each row describes one vertex, by its name or its position.
fn lists_nodes(plan: &EdgePlan, table: &Table, [u, v]: &[Column; 2], all: &[Column]) -> bool {
    let name = |column: &Column| normalized(plan.name(column.number));
    let distinct = || all.iter().filter(|column| column.is_distinct() && column.cells.len() > 1);
    let are_coordinates = u.kind.is_number()
        && matches!((&*name(u), &*name(v)), ("x", "y") | ("row", "col" | "column"))
        && distinct().any(|it| matches!(&*name(it), "id" | "name" | "label" | "node" | "vertex"));
    let describes_row = |column: &Column| {
        matches!(plan.role(column.number), Some(Role::Label | Role::Coordinate))
            && (column.number < v.number || u.is_distinct())
    };
    let has_name_or_place = u.values.len() > 1 && distinct().any(describes_row);
    let has_row_for_each = table.is_whole
        && all.len() > 2
        && u.cells.len() > 2
        && u.is_distinct()
        && ((u.kind == Kind::Word) != (v.kind == Kind::Word)
            || (v.is_distinct() && name(&all[0]) == "id"));
    let are_unrelated = plan.evidence != Evidence::PairedNames && !u.shares(v);
    plan.evidence == Evidence::Lacking
        || are_coordinates
        || (are_unrelated && (has_name_or_place || has_row_for_each))
}

/// Refuses names that do not line up with the columns, and further titles among the edges.
fn refuse_misaligned(plan: &EdgePlan, table: &Table, options: &ReadOptions) -> Result<()> {
    let (header, body) = (plan.header(&table.rows), plan.body(&table.rows));
    let is_shifted = |header: &&SampleRow| match &options.columns {
        Some(told) => told.numbers().is_none() && body.iter().all(|row| row.width < header.width),
        None => matches!(plan.evidence, Evidence::UsualNames | Evidence::PairedNames),
    };
    if let Some(header) =
        header.filter(|_| !plan.has_names() && plan.ends != [0, 1]).filter(is_shifted)
    {
        let fix = "put labels with spaces in quotes, or number the ends with {}";
        return Err(header
            .malformed("does not name all the columns below it")
            .advise(fix, [COLUMNS]));
    }
    let kinds = |row: &SampleRow| plan.ends.map(|end| Kind::of(row.cell(end)));
    let mut usual = body.iter().filter(|row| row.width == plan.width).peekable();
    let are_numbers = usual.peek().is_some() && usual.all(|row| kinds(row) == [Kind::Integer; 2]);
    if are_numbers && kinds(&body[0]) == [Kind::Word; 2] {
        return Err(
            body[0].malformed("is unlike the edges below it; if it is a title, start it with #")
        );
    }
    Ok(())
}

/// Refuses a plan for whose ends or weight other columns would do as well.
fn refuse_rivals(plan: &EdgePlan, first: &SampleRow, options: &ReadOptions) -> Result<()> {
    let reading = |text: String, columns: &[usize]| {
        Message::reading(text, Advice::Columns(Some(Columns::at(columns))))
    };
    let [u, v] = plan.ends;
    match (plan.evidence, &plan.weights[..]) {
        (Evidence::AnyPair, _) => {
            let fix = Message::new(
                "name its ends with {}, or put labels with spaces in quotes",
                [COLUMNS],
            );
            Err(first.ambiguous(format!("an edge in any two of its {} columns", plan.width), fix))
        }
        (Evidence::Contested([a, b]), _) => {
            let readings = reading(format!("an edge in columns {} and {}", a + 1, b + 1), &[a, b])
                .then(reading(format!(" or in {} and {}", u + 1, v + 1), &[u, v]));
            Err(first.ambiguous(readings, "say which, or put labels with spaces in quotes"))
        }
        (_, weights @ [_, _, ..]) if options.weights != Weights::Dropped => {
            const MOST_SHOWN: usize = 4;
            let readings = weights
                .iter()
                .take(MOST_SHOWN)
                .map(|&at| reading(format!("in column {}", plan.describe(at)), &[u, v, at]));
            let readings = readings.reduce(|all, next| all.then(" or ").then(next));
            let readings =
                Message::from("an edge with its weight ").then(readings.unwrap_or_default());
            Err(first.ambiguous(readings, "say which"))
        }
        _ => Ok(()),
    }
}

/// Half a pair of brackets in a label is left over from a list, if most rows have one or the label
/// is an ordinary one without it.
fn refuse_brackets(body: &[SampleRow]) -> Result<()> {
    let halves =
        |row| <SampleRow>::filled_cells(row).take(2).filter(|cell| bracket_balance(cell) != 0);
    let is_leftover = |cell: &[u8]| {
        let bare = Vec::from_iter(cell.iter().copied().filter(|byte| !b"()[]{},;".contains(byte)));
        bracket_balance(cell).abs() > 1
            || Kind::of(&bare) != Kind::Word
            || body.iter().any(|row| row.cells.contains(&bare))
    };
    let rows = body.iter().filter(|row| !row.text.contains(&b'"') && halves(row).next().is_some());
    let are_most = rows.clone().count() > (body.len() / 2).max(2);
    rows.clone().find(|row| are_most || halves(row).any(is_leftover)).map_or(Ok(()), |row| {
        Err(row
            .malformed("leaves a bracket in a label")
            .advise("if labels have brackets, add {}", [EDGES]))
    })
}

/// Ragged rows that each start with another label are rather lists of neighbours.
fn refuse_lists(body: &[SampleRow], plan: &EdgePlan) -> Result<()> {
    let (width, column) = (plan.width, |at| body.iter().map(move |row| row.cell(at)));
    let may_be_lists = plan.heading.header.is_none()
        && column(2).all(|cell| Kind::of(cell) != Kind::Real)
        && are_distinct(column(0));
    let odd = body.iter().find(|row| may_be_lists && row.width != width && row.filled > 1);
    odd.map_or(Ok(()), |row| {
        Err(row
            .malformed("may be a vertex with its neighbours, or an edge with more columns")
            .advise(
                "say which with {} or {}, and put labels with spaces in quotes",
                [LISTS, EDGES],
            ))
    })
}
