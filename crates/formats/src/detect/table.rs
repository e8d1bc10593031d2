//! Tells adjacency lists and matrices from edge lists, which they can pass for.

use super::text::Rows;
use crate::error::{Result, excerpt};
use crate::text::adjacency_list::{is_count, is_graph_title, split_at_colon};
use crate::text::fields;
use crate::text::matrix::{Top, cells, value};
use crate::{Cause, Format, Place, ReadError};
use hashbrown::HashSet;

/// The most rows of titles above a table.
pub(super) const MOST_TITLES: usize = 4;

/// The format of rows that leave no doubt.
pub(super) fn format(rows: &Rows) -> Option<Format> {
    if has_colons(rows) {
        Some(Format::AdjacencyList)
    } else {
        (0..MOST_TITLES).find_map(|titles| is_matrix(rows, titles))?.then_some(Format::Matrix)
    }
}

fn has_colons(rows: &Rows) -> bool {
    let has_colon = |row: &&[u8]| split_at_colon(row).is_some();
    let titles = rows.iter().take_while(|row| !has_colon(row)).count();
    let is_indented = |row: &&Vec<u8>| row.starts_with(b" ") && split_at_colon(row).is_none();
    // nauty wraps a long list, and ends each with a semicolon.
    let may_wrap = titles > 0 || rows.iter().any(|row| row.ends_with(b";"));
    let lists = rows.rows.iter().skip(titles).filter(|row| !(may_wrap && is_indented(row)));
    let mut lists = lists.map(|row| &row[..]).filter(|row| !is_graph_title(row) && !is_count(row));
    titles <= MOST_TITLES
        && lists.clone().next().is_some()
        && lists.by_ref().take(16).all(|row| has_colon(&row))
}

/// Whether the rows after some titles are a matrix, or `None` if another title is next.
fn is_matrix(all: &Rows, titles: usize) -> Option<bool> {
    let rows = all.rows.get(titles..)?;
    let first = fields::trim(rows.first()?);
    if is_bit(first) {
        // One vertex. What follows is another matrix, or else an edge below a count.
        let is_bits = |row: &Vec<u8>| {
            cells(row).all(|cell| is_bit(&cell)) && fields::filled(row).count() != 2
        };
        let is_untitled = all.iter().take(titles).all(is_graph_title);
        return Some(is_untitled && rows.get(1).map_or(all.are_all, is_bits));
    }
    let (rows, skipped, size) = match Top::new(first, rows.get(1)?) {
        Top::Title => return None,
        Top::Entries => (rows, 0, cells(first).count()),
        Top::Names { corner, has_row_names } => {
            (&rows[1..], usize::from(has_row_names), cells(first).count() - corner)
        }
    };
    let is_packed = first.iter().all(|byte| matches!(byte, b'0' | b'1'));
    let is_cut_by_head = !all.are_all && size > 8 && rows.len() > 1;
    let is_square = rows.len() >= size
        && (size > 8
            || !all.are_all
            || rows.len() == size
            || is_packed
            || is_next_graph(&rows[size..]));
    if !(is_square || is_cut_by_head || size > 8) || (size < 3 && !is_packed && skipped == 0) {
        return Some(false);
    }
    let shown = rows.len().min(size).min(16);
    let mut corner = Vec::new();
    let mut has_only_bits = true;
    for row in &rows[..shown] {
        let values: Option<Vec<f64>> = cells(row).skip(skipped).map(|cell| value(&cell)).collect();
        let Some(values) = values.filter(|values| values.len() == size) else { return Some(false) };
        has_only_bits &= values.iter().all(|&value| value == 0.0 || value == 1.0);
        corner.push(values[..shown].to_vec());
    }
    let is_symmetric =
        (0..shown).all(|i| corner[i][i] == 0.0 && (0..i).all(|j| corner[i][j] == corner[j][i]));
    Some(has_only_bits || (is_symmetric && shown > 2))
}

fn is_bit(cell: &[u8]) -> bool {
    matches!(cell, b"0" | b"1")
}

/// Whether the rows after a small square go on like another matrix, and not like more edges.
fn is_next_graph(rows: &[Vec<u8>]) -> bool {
    is_graph_title(&rows[0])
        || is_count(&rows[0])
        || cells(&rows[0]).all(|cell| value(&cell).is_some_and(|value| value <= 1.0))
}

/// Tells adjacency lists without colons from edges with weights. Both start with distinct labels.
pub(super) fn loose_format(rows: &Rows) -> Result<Format> {
    let lists =
        Vec::from_iter(rows.iter().map(|row| Vec::from_iter(fields::filled(row).take(256))));
    let heads: HashSet<_> = lists.iter().filter_map(|list| list.first()).collect();
    let is_repeat_free = |list: &Vec<_>| list.iter().collect::<HashSet<_>>().len() == list.len();
    let is_weight = |field: &[u8]| field.contains(&b'.') && fields::is_numeric(field);
    let Some(wide) = lists.iter().position(|list| list.len() > 2) else {
        let is_listed = rows.are_all && heads.len() == lists.len() && lists.len() > 1;
        // A lone number on top counts the vertices or the edges.
        let below_count = &lists[usize::from(rows.iter().next().is_some_and(is_count))..];
        let has_lone = [1, 2].iter().all(|&len| below_count.iter().any(|list| list.len() == len));
        let is_closed = lists.iter().flatten().all(|field| heads.contains(field));
        return Ok(if is_listed && has_lone && is_closed {
            Format::AdjacencyList
        } else {
            Format::EdgeList
        });
    };
    if heads.len() < lists.len() || !lists.iter().all(is_repeat_free) {
        return Ok(Format::EdgeList);
    }
    let is_ragged = lists[1..].iter().any(|list| list.len() != lists[lists.len() - 1].len());
    if rows.are_all {
        if !lists.iter().flatten().all(|field| heads.contains(field)) {
            return Ok(Format::EdgeList);
        }
        let arcs: HashSet<_> =
            lists.iter().flat_map(|list| list.iter().skip(1).map(|to| (&list[0], to))).collect();
        if arcs.iter().all(|&(from, to)| arcs.contains(&(to, from)))
            || lists.iter().any(|list| list.len() == 1)
        {
            return Ok(Format::AdjacencyList);
        }
    } else {
        let last = &lists[lists.len() - 1];
        let extras = Vec::from_iter(lists[1..].iter().filter_map(|list| list.get(2)));
        let is_varied = 2 * extras.iter().collect::<HashSet<_>>().len() > extras.len();
        let is_label = |field: &[u8]| {
            !is_weight(field)
                && fields::is_numeric(field)
                    == last.first().is_some_and(|head| fields::is_numeric(head))
        };
        if !((is_varied || is_ragged) && extras.iter().all(|field| is_label(field))) {
            return Ok(Format::EdgeList);
        }
    }
    let doubt = format!(
        "{} may be a vertex with its neighbours, or an edge with more columns",
        excerpt(&rows.rows[wide])
    );
    let fix = "say which with --from adjlist or --from edgelist";
    Err(ReadError::from(Cause::Ambiguous { doubt, fix }).at(Place::Line(rows.lines[wide])))
}
