//! Accounts for each row above the edges: as a title, as the header, or as counts.

use super::header;
use crate::advice::Advice;
use crate::formats::tables::plan::{Counts, Heading, Top};
use crate::options::{FirstRow, ReadOptions};
use crate::source::error::{Result, excerpt};
use crate::table::Table;
use crate::table::cells::has_arrow;
use crate::table::dialect::{MOST_TITLES, SampleRow, usual_width};
use crate::table::kind::number_pair;
use crate::table::names::{named_ends, names_ends};

pub(super) fn guess(table: &Table, options: &ReadOptions) -> Result<Heading> {
    let (rows, mut heading) = (&table.rows[..], Heading::default());
    let has_ends = |row: &SampleRow| header::has_ends(row) || number_pair(&row.text).is_some();
    let Some(first) = rows.iter().take(MOST_TITLES).position(has_ends) else {
        let Some(row) = rows.first() else { return Ok(heading) };
        let error = row.malformed("is not an edge, and the file is in no other known format");
        return Err(error.advise("{} names what parts its labels", [Advice::Delimiter]));
    };
    let is_headed = table.is_headed_by(names_ends);
    let told = options.first_row.or(is_headed.then_some(FirstRow::Edge));
    if let Some(named) = named_header(rows, first, told, options)? {
        return Ok(Heading { len: named + 1, header: Some(named), ..heading });
    }
    let width = usual_width(rows);
    let is_ragged =
        options.columns.is_some() && rows[first..].iter().skip(2).any(|row| row.width != width);
    let is_title = |&at: &usize| header::is_title(&rows[at], &rows[at + 1..], width, is_ragged);
    let top = (0..rows.len().min(MOST_TITLES)).find(|at| !is_title(at)).unwrap_or(first);
    let judged = header::judge(&rows[top], &rows[top + 1..], width, table.dialect);
    // The caller's word is about the row that is in doubt. If none is, it is about the first one.
    let is_in_doubt = match told {
        Some(FirstRow::Counts) => counts(rows, top).is_some(),
        _ => !is_headed && matches!(judged, Top::EdgeIfJoined | Top::Numbered | Top::Unclear),
    };
    heading.len = if told.is_none() || is_in_doubt { top } else { first };
    heading.top = if told.is_none() { judged } else { Top::Edge };
    // A lone number above the edges is all the header there is.
    let is_below_number = first > 0
        && lone_number(&rows[first - 1]).is_some()
        && (judged == Top::Edge || rows[first].numbers().is_some());
    if (told == Some(FirstRow::Header) && !is_below_number)
        || matches!(heading.top, Top::Unlike | Top::Header)
    {
        heading.header = Some(heading.len);
        heading.len += 1;
    }
    if told.map_or(judged != Top::Header, |told| told == FirstRow::Counts) {
        // What was taken for a header may be a title, with lone counts below it.
        heading.len += rows[heading.len..].iter().take(2).map_while(lone_number).count();
        heading.counts = counts(rows, heading.len);
        match &heading.counts {
            Some(counts) if !counts.is_first_edge => heading.len = heading.len.max(counts.rows.end),
            None if told.is_some() => {
                return Err(rows[first].malformed("is not a count of vertices and edges"));
            }
            _ => {}
        }
    }
    Ok(heading)
}

fn lone_number(row: &SampleRow) -> Option<u32> {
    row.numbers().filter(|numbers| numbers.len() == 1).map(|numbers| numbers[0])
}

/// The counts in lone numbers above row `next`, or in that row if it is `n m` or `n n m`.
fn counts(rows: &[SampleRow], next: usize) -> Option<Counts> {
    let lone = |above: usize| lone_number(&rows[next.checked_sub(above)?]);
    let (range, numbers) = match (lone(2), lone(1)) {
        (Some(vertices), Some(edges)) => (next - 2..next, (vertices, Some(edges))),
        // pandas heads a column that has no name with 0.
        (None, Some(0)) => return None,
        (None, Some(either)) => (next - 1..next, (either, None)),
        _ => match rows.get(next).filter(|row| !has_arrow(&row.text))?.numbers()?[..] {
            [vertices, edges] => (next..next + 1, (vertices, Some(edges))),
            [vertices, again, edges] if again == vertices => {
                (next..next + 1, (vertices, Some(edges)))
            }
            _ => return None,
        },
    };
    let is_first_edge = range.start == next && rows[next].width == usual_width(&rows[next..]);
    Some(Counts { rows: range, numbers, is_first_edge })
}

/// The row that names the ends: as the caller does, or else in a usual way.
fn named_header(
    rows: &[SampleRow],
    first: usize,
    told: Option<FirstRow>,
    options: &ReadOptions,
) -> Result<Option<usize>> {
    let mut top = rows.iter().take(MOST_TITLES);
    if let Some(names) = options.columns.as_ref().filter(|columns| columns.numbers().is_none()) {
        let why = format!("does not name the columns {}", excerpt(names.0.join(",")));
        let found = top.position(|row| names.find(&row.cells).is_some());
        return found.map(Some).ok_or_else(|| rows[first].malformed(&why));
    }
    let is_edge = |at: usize| rows[at].width <= 3 && header::recurs(&rows[at], &rows[at + 1..]);
    let found = top.position(|row| named_ends(&row.cells).is_some());
    Ok(found.filter(|&header| told.is_none() && !(0..header).any(is_edge)))
}
