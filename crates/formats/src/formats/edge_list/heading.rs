//! Confirms the plan's account of the first rows, once all the edges are known.

use super::counts;
use crate::advice::Message;
use crate::formats::tables::doubt::{LISTS, edge_or_header};
use crate::formats::tables::plan::{EdgePlan, Top};
use crate::graph::builder::{Builder, Key};
use crate::graph::labels::plain_number;
use crate::graph::warning::Warning;
use crate::options::{FirstRow, ReadOptions};
use crate::source::error::{Result, ambiguous};
use crate::table::dialect::SampleRow;

/// Returns the number of edges that the file states. `repeat` is a line on which the header came
/// again.
pub(super) fn confirm(
    plan: &EdgePlan,
    rows: &[SampleRow],
    repeat: Option<u64>,
    options: &ReadOptions,
    builder: &mut Builder,
    warnings: &mut Vec<Warning>,
) -> Result<Option<u64>> {
    let heading = &plan.heading;
    let has_numbers = builder.edges().first().is_some_and(|ends| ends[0].number().is_some());
    for (place, row) in rows[..heading.len].iter().enumerate() {
        let is_joined = is_joined(row, plan, builder);
        if is_joined {
            refuse_joined(row, repeat, options)?;
        }
        let is_like_edge = match options.first_row {
            None => has_numbers && row.filled == plan.width && row.numbers().is_some(),
            Some(_) => is_joined && place > 0,
        };
        let is_header =
            heading.header == Some(place) && heading.top != Top::Unlike && !is_like_edge;
        let is_count = heading.counts.as_ref().is_some_and(|counts| counts.rows.contains(&place));
        if !(is_header || is_count || row.filled == 0) {
            warnings.push(Warning::skipped(row.line, &row.text));
        }
    }
    if let Some(first) = plan.body(rows).first() {
        warnings.extend(confirm_first_edge(heading.top, first, builder.edges())?);
    }
    let Some(counts) = &heading.counts else { return Ok(None) };
    let is_told = options.first_row == Some(FirstRow::Counts);
    counts::confirm(counts, &rows[counts.rows.start], is_told, builder, warnings)
}

/// Whether the words of a row that was left out are vertices.
fn is_joined(row: &SampleRow, plan: &EdgePlan, builder: &Builder) -> bool {
    let is_label = |cell: &[u8]| plain_number(cell).is_none() && builder.find(cell).is_some();
    // A long title may mention a vertex, but hardly two in a row.
    match row.width <= plan.width {
        true => row.filled_cells().take(2).chain(plan.ends.map(|end| row.cell(end))).any(is_label),
        false => row.cells.windows(2).any(|pair| pair.iter().all(|cell| is_label(cell))),
    }
}

/// Refuses such a row, unless it is known to be a header.
fn refuse_joined(row: &SampleRow, repeat: Option<u64>, options: &ReadOptions) -> Result<()> {
    let has_names = options.columns.as_ref().is_some_and(|columns| columns.numbers().is_none());
    // Our own CSV has this header, whatever its labels are.
    let is_told = options.first_row.is_some() || has_names || row.text == b"source,target";
    match repeat {
        Some(line) => {
            let fix = "delete it, or quote it unlike the header";
            Err(ambiguous(line, &row.text, "an edge or the header again", fix))
        }
        None if row.filled == 1 => {
            let fix = Message::new("add {}, or delete the row", [LISTS]);
            Err(row.ambiguous("a title, or a vertex without neighbours", fix))
        }
        None if is_told => Ok(()),
        None => Err(edge_or_header(row)),
    }
}

/// Judges the first edge by all of them. It is refused if it stands out as a header would.
fn confirm_first_edge(top: Top, row: &SampleRow, edges: &[[Key; 2]]) -> Result<Option<Warning>> {
    const COMPARED: usize = 8;
    let degree = |key: Key| edges.as_flattened().iter().filter(|&&other| other == key).count();
    let is_lone = |&[u, v]: &[Key; 2]| u != v && degree(u) == 1 && degree(v) == 1;
    let (Top::EdgeIfJoined | Top::Numbered, [first, others @ ..]) = (top, edges) else {
        return Ok(None);
    };
    let start = &others[..others.len().min(COMPARED)];
    if is_lone(first) {
        let stands_out =
            start.len() > 1 && 2 * start.iter().filter(|edge| is_lone(edge)).count() < start.len();
        let is_usual = top == Top::Numbered && !stands_out;
        return if stands_out {
            Err(edge_or_header(row))
        } else {
            Ok((!is_usual).then_some(Warning::FirstRowMayBeHeader))
        };
    }
    if top == Top::Numbered {
        let rest = &others[..others.len().min(1000)];
        let mut seen = hashbrown::HashSet::new();
        let is_reversed = |edge: &[Key; 2]| *edge == [first[1], first[0]];
        let are_simple = rest.iter().all(|&[u, v]| !seen.contains(&[v, u]) && seen.insert([u, v]));
        // As an edge it would be the only parallel one, make the only leaf, or spoil a regular graph.
        if are_simple
            && rest.len() > 2
            && others.iter().any(|edge| edge == first || is_reversed(edge))
        {
            return Err(edge_or_header(row));
        }
        let has_leaf = || start.as_flattened().iter().any(|&key| degree(key) == 1);
        let mut others =
            start.as_flattened().iter().filter(|key| !first.contains(key)).map(|&key| degree(key));
        let usual = others.next().filter(|&usual| usual > 2 && others.all(|other| other == usual));
        let spoils_regularity = usual.is_some_and(|usual| first.map(degree) == [usual + 1; 2]);
        if spoils_regularity || (degree(first[0]) == 1 && degree(first[1]) > 2 && !has_leaf()) {
            return Ok(Some(Warning::FirstRowMayBeHeader));
        }
    }
    Ok(None)
}
