//! The first step: describes a table from its first rows and the caller's options.
//!
//! A guess fails only if the rows contradict an option. Whether it makes sense is for `doubt`.

mod ends;
mod header;
mod heading;
mod matrix;

pub(crate) use matrix::matrix;

use super::column::Column;
use super::plan::{EdgePlan, Evidence, Top};
use super::point_zero::has_floats;
use crate::format::Format;
use crate::graph::weights::decimal;
use crate::options::{FirstRow, ReadOptions, Weights};
use crate::source::error::Result;
use crate::table::Table;
use crate::table::dialect::{SampleRow, usual_width};
use crate::table::kind::{Kind, are_distinct, counts_up};
use crate::table::names::{Role, named_ends, names_ends, normalized, paired_names};

/// The table as an edge list.
pub(crate) fn edges(table: &Table, options: &ReadOptions) -> Result<EdgePlan> {
    let heading = heading::guess(table, options)?;
    let body = &table.rows[heading.len..];
    let header = heading.header.map(|place| &table.rows[place]);
    let mut plan = EdgePlan {
        dialect: table.dialect,
        heading,
        width: usual_width(body),
        names: Vec::new(),
        has_usual_header: header.is_some_and(|header| named_ends(&header.cells).is_some()),
        ends: [0, 1],
        evidence: Evidence::UsualNames,
        weights: Vec::new(),
        has_point_zero: [false; 2],
        ignores_columns: false,
    };
    let shift = usize::from(header.is_some_and(|header| lacks_index(header, body, &plan)));
    let names = header.map_or(&[][..], |header| &header.cells);
    // A row of CSV may lack the empty cells at its end.
    if let Some(header) = header.filter(|header| {
        header.width + shift == plan.width
            || (header.width > plan.width && table.dialect.is_delimited())
    }) {
        plan.width = plan.width.max(header.width);
        plan.names = [&vec![Vec::new(); shift], names].concat();
    }
    let columns = Column::all(body);
    let is_measure = |end: usize| columns.get(end).is_some_and(|it| it.is_measure(&columns));
    let shifted = |ends: [usize; 2]| ends.map(|end| end + shift);
    let told = options.columns.as_ref().and_then(|told| {
        told.numbers().or_else(|| Some(told.find(names)?.iter().map(|at| at + shift).collect()))
    });
    if let Some([tail, head, weight @ ..]) = told.as_deref() {
        (plan.ends, plan.evidence) = ([*tail, *head], Evidence::Caller);
        plan.weights = weight.to_vec();
    } else if body.is_empty() || table.is_headed_by(names_ends) {
        // The first two columns are the ends.
    } else if let Some(ends) = named_ends(names).filter(|it| *it != [0, 1] || plan.has_names()) {
        plan.ends = shifted(ends);
    } else if let Some(ends) = paired_names(names).filter(|&it| {
        (it != [0, 1] || plan.has_names()) && !shifted(it).into_iter().any(is_measure)
    }) {
        (plan.ends, plan.evidence) = (shifted(ends), Evidence::PairedNames);
    } else {
        // `.csv` says nothing about the columns, as pandas may have put an index first.
        let by_name = options.file_name.as_ref().and_then(Format::from_path);
        let is_edge_list = options.format.is_some()
            || (by_name == Some(Format::EdgeList) && !table.dialect.is_delimited())
            || (options.first_row == Some(FirstRow::Header) && plan.width == 2);
        plan.evidence = if is_edge_list { Evidence::Format } else { Evidence::Content };
        ends::choose(&mut plan, &columns, shift);
    }
    if plan.weights.is_empty() {
        plan.weights = weights(&plan, &columns, options);
    }
    let [tail, head] = plan.ends;
    plan.has_point_zero = [[tail, head], [head, tail]].map(|ends| has_floats(body, ends));
    // Below an index, `1,1,2` is no `n n m`.
    plan.heading.counts.take_if(|counts| counts.is_first_edge && plan.ends != [0, 1]);
    Ok(plan)
}

/// Whether the header has no name for the index, as R and pandas may write it.
fn lacks_index(header: &SampleRow, body: &[SampleRow], plan: &EdgePlan) -> bool {
    let first = body.iter().map(|row| row.cell(0));
    // Below two names, a path with weights also counts up from 0.
    let counts_from_one = body.len() > 2 && body[0].cell(0) == b"1" && counts_up(first.clone());
    header.width + 1 == plan.width
        && (matches!(header.text[0], b' ' | b'"')
            || (header.width > 2 && are_distinct(first))
            || (header.width <= 2 && counts_from_one && plan.heading.top != Top::Unlike))
}

/// The columns that could hold the weight.
fn weights(plan: &EdgePlan, columns: &[Column], options: &ReadOptions) -> Vec<usize> {
    /// The Unix times from 1985 to 2038, which collections of networks put after the weight.
    const TIMES: std::ops::Range<f64> = 473_385_600.0..2_147_483_648.0;
    let others = || (0..plan.width).filter(|column| !plan.ends.contains(column));
    let named = others().filter(|&at| plan.role(at) == Some(Role::Weight));
    if let Some(at) = named.min_by_key(|&at| !normalized(plan.name(at)).starts_with("weight")) {
        return vec![at];
    }
    let is_index = |it: &Column| it.number == 0 && it.kind == Kind::Integer && it.is_distinct();
    let numbers = others().map_while(|at| columns.get(at));
    let numbers = Vec::from_iter(numbers.filter(|it| it.kind.is_number() && !is_index(it)));
    let is_time = |cell: &&[u8]| decimal(cell).is_some_and(|time| TIMES.contains(&time));
    let is_likely = |column: &&&Column| {
        let role = plan.role(column.number);
        !matches!(role, Some(Role::RowName | Role::Coordinate | Role::NoWeight))
            && !plan.name(column.number).eq_ignore_ascii_case(b"p")
            && !column.cells.iter().all(is_time)
    };
    let mut likely = Vec::from_iter(numbers.iter().filter(is_likely));
    if likely.is_empty() || options.weights == Weights::Dropped {
        likely = numbers.iter().collect();
    }
    likely.iter().map(|column| column.number).collect()
}
