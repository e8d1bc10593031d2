//! Tells numbers above an edge list, which count its vertices and edges, from its first edge.

use crate::advice::{Advice, Message};
use crate::formats::tables::plan::Counts;
use crate::graph::builder::{Builder, Key};
use crate::graph::warning::Warning;
use crate::options::FirstRow;
use crate::source::error::{Place, Result};
use crate::table::dialect::SampleRow;

/// Asks whether the first row holds counts or is this other thing.
fn counts_or(other: FirstRow) -> Message {
    Message::either([other, FirstRow::Counts].map(|row| Advice::FirstRow(Some(row))))
}

/// Takes the row for what the others show it to be, and returns the edge count that it states.
pub(super) fn confirm(
    counts: &Counts,
    row: &SampleRow,
    is_told: bool,
    builder: &mut Builder,
    warnings: &mut Vec<Warning>,
) -> Result<Option<u64>> {
    let skipped = usize::from(counts.is_first_edge);
    let others = Others::new(builder.edges(), skipped);
    let (rows, n) = (others.row_count, counts.numbers.0 as usize);
    let counts_edges = |count: usize| rows == count || rows == 2 * count;
    let fits_edges = counts.numbers.1.is_some_and(|m| counts_edges(m as usize));
    let m = counts.numbers.1.unwrap_or(0) as usize;
    let is_swapped = n > m && rows == n;
    // As an edge, the row would touch the rest, and at most add the next number.
    let fits_as_edge = counts.is_first_edge && others.may_be_joined_by_first;
    if !is_told && counts.is_first_edge && (rows == 0 || (fits_as_edge && !fits_edges)) {
        return Ok(None);
    }
    let found = builder.vertex_count(skipped)?;
    let span =
        (!others.has_words).then_some(others.highest as usize + usize::from(others.has_zero));
    let fits_vertices = found == n || span.is_some_and(|span| span <= n);
    let ambiguous = || {
        Err(row
            .ambiguous("an edge or the numbers of vertices and edges", counts_or(FirstRow::Edge)))
    };
    let (vertex_count, edge_count) = match counts.numbers.1 {
        _ if is_told => (n, counts.numbers.1),
        None if found == n || span == Some(n) => (n, None),
        None if counts_edges(n) => {
            // It could also count vertices, some of which have no edges.
            warnings.extend(fits_vertices.then(|| Warning::skipped(row.line, &row.text)));
            (0, None)
        }
        None => {
            let fix = counts_or(FirstRow::Header);
            return Err(row.ambiguous("a title or the number of vertices", fix));
        }
        Some(_) if fits_vertices && fits_edges && fits_as_edge => return ambiguous(),
        Some(stated) if fits_vertices && fits_edges => (n, Some(stated)),
        Some(_) if is_swapped && found == m => (0, None),
        Some(_) if !counts.is_first_edge || (found == n && m > n) => return ambiguous(),
        Some(_) => {
            warnings.extend((fits_vertices && m > rows).then_some(Warning::FirstRowMayBeCounts));
            return Ok(None);
        }
    };
    if counts.is_first_edge {
        builder.remove_first_edge();
        // As an edge, the row would be a loop or lie beyond all ids. As counts, it leaves
        // fewer than half of the vertices without edges.
        let is_evident = (n == m || n.min(m) > others.highest as usize) && n < 2 * found;
        if !is_told && !is_evident {
            let text = String::from_utf8_lossy(&row.text).trim().to_owned();
            warnings.push(Warning::FirstRowTakenForCounts(text));
        }
    }
    // The labels tell which vertices have no edges only if they are numbers within the count.
    if span.is_some_and(|span| span <= vertex_count) {
        builder
            .limits()
            .check_vertices(vertex_count as u64)
            .map_err(|error| error.at(Place::Line(row.line)))?;
        let numbers = (u32::from(!others.has_zero)..).take(vertex_count);
        numbers.map(Key::from_number).try_for_each(|key| builder.declare(key))?;
    }
    Ok(edge_count.map(u64::from))
}

/// What the edges below the counts say about them.
struct Others {
    row_count: usize,
    highest: u32,
    has_zero: bool,
    has_words: bool,
    may_be_joined_by_first: bool,
}

impl Others {
    fn new(edges: &[[Key; 2]], skipped: usize) -> Self {
        let [u, v] = edges.first().map_or([None; 2], |ends| ends.map(Key::number));
        let (mut highest, mut has_zero, mut has_words, mut has_end) = (0, false, false, false);
        for key in edges[skipped..].as_flattened() {
            let number = key.number();
            highest = highest.max(number.unwrap_or(0));
            has_zero |= number == Some(0);
            has_words |= number.is_none();
            has_end |= (number == u) | (number == v);
        }
        let may_be_joined_by_first = u != v && has_end && u.max(v) <= Some(highest + 1);
        Self {
            row_count: edges.len() - skipped,
            highest,
            has_zero,
            has_words,
            may_be_joined_by_first,
        }
    }
}
