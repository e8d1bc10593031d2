//! Tries a table as a whole matrix, with or without its diagonal.

use super::trial::{CLOSE, CORNER, Fit, Trial, are_bits, has_fraction};
use crate::codec::sample::Strength;
use crate::formats::tables::entry::{is_packed, value};
use crate::formats::tables::plan::{Names, Part};
use crate::table::cells::trim;
use crate::table::dialect::is_graph_title;
use crate::table::kind::counts_up;
use crate::table::names::normalized;

/// It is `None` if not even the names and the first row of entries have this shape.
pub(super) fn fit(trial: &Trial, has_diagonal: bool) -> Option<Fit> {
    let gap = usize::from(!has_diagonal);
    let size = trial.top_len + if trial.names.are_above() { 0 } else { gap };
    let rows = Some(trial.rows(size)).filter(|_| size > gap)?;
    let corner = Vec::from_iter(rows.iter().enumerate().map_while(|(at, row)| {
        let len = if has_diagonal { row.filled } else { row.present + 1 };
        let entries = (len == size + trial.margin).then(|| trial.entries(row))?;
        let entries = entries.filter(|entry| has_diagonal || !entry.is_some_and(f64::is_nan));
        let mut entries = entries.take(CORNER).collect::<Option<Vec<_>>>()?;
        if !has_diagonal {
            entries.insert(at.min(entries.len()), f64::NAN);
        }
        Some(entries).filter(|entries| entries.len() >= rows.len())
    }));
    let is_filled = corner.len() == rows.len();
    let is_symmetric = is_filled && is_symmetric(&corner);
    let is_column = |name: &[u8]| trial.column_names.iter().any(|column| **column == *name);
    let are_names_equal = trial.has_both_names() && trial.row_names(size).all(is_column);
    let plan = trial.plan(Part::Whole, Some(has_diagonal));
    let has_evident_names = size > 2 && trial.has_evident_names(size, &corner, are_names_equal);
    let fit = |strength| Some(Fit { plan, strength, is_symmetric, has_evident_names });

    // Words that run along both sides outweigh a few bad entries, which the reader will point out.
    let cells = rows.iter().flat_map(|row| trial.entries(row).take(CORNER));
    let is_plainly_named = are_names_equal
        && trial.column_names.iter().zip(trial.row_names(size)).all(|(one, other)| **one == *other)
        && trial.has_words_above()
        && cells.filter(Option::is_none).count() < rows.len()
        && rows.len() > 1
        && size > 2
        && trial.rest.len() <= size;
    if is_plainly_named && (has_diagonal || is_filled) {
        return fit(Some(Strength::Certain));
    } else if corner.is_empty() || !trial.fits_count(size) || !trial.has_distinct_names(size) {
        return None;
    }
    let are_names_odd =
        (trial.has_both_names() && !are_names_equal && !counts_up(trial.row_names(size)))
            || (!is_symmetric && has_foreign_header(trial, size));
    let strength = (is_filled && !are_names_odd)
        .then(|| strength(trial, size, &corner, are_names_equal))
        .flatten();
    if has_diagonal {
        return fit(strength);
    }
    // Without a diagonal, the rows are one entry short. So are those of many an edge list.
    let is_gap_seen =
        trial.rest.get(1).is_some_and(|row| row.cell(1 + trial.margin).is_empty() && row.width > 2);
    let is_evident = is_symmetric
        && size > 2
        && (are_names_equal || is_gap_seen || (size > 3 && has_no_ends(&corner)));
    fit(Some(strength.filter(|_| is_evident)?))
}

/// Whether the last title names the columns after other things than the rows, as in an incidence
/// matrix. Shortened names, and those that R makes up, do not count.
fn has_foreign_header(trial: &Trial, size: usize) -> bool {
    let title = trial.table.rows[..trial.titles].last().filter(|_| trial.names == Names::Beside);
    let is_alike = |(column, row): (&[u8], &[u8])| {
        let [column, row] = [column, row].map(normalized);
        column.contains(&row) || row.contains(&column) || ["v1", "x1"].contains(&&*column)
    };
    title.filter(|title| [size, size + 1].contains(&title.filled)).is_some_and(|title| {
        !title.filled_cells().skip(title.filled - size).zip(trial.row_names(size)).any(is_alike)
    })
}

fn strength(
    trial: &Trial,
    size: usize,
    corner: &[Vec<f64>],
    are_names_equal: bool,
) -> Option<Strength> {
    let is_plain = trial.names == Names::None;
    let diagonal = || corner.iter().enumerate().map(|(at, row)| row[at]);
    let has_no_loops = diagonal().all(|entry| entry == 0.0 || entry.is_nan());
    let has_one_diagonal = has_no_loops || diagonal().all(|entry| entry == corner[0][0]);
    let (is_symmetric, are_bits) = (is_symmetric(corner), are_bits(corner));
    let (titles, top) = (&trial.table.rows[..trial.titles], &trial.table.rows[trial.titles]);
    let is_packed = is_plain && is_packed(trim(&top.text));
    let is_block_of_measures = has_no_ends(corner)
        && !trial.are_names_measures(size)
        && (is_symmetric || are_names_equal || (titles.is_empty() && (is_plain || size > 3)));
    match size {
        _ if !is_square(trial, size, is_symmetric && are_bits) => {
            // The reader will say how many rows a large matrix of bits lacks.
            let is_cut = (2..size).contains(&trial.rest.len());
            (size > 8 && is_plain && is_cut && are_bits).then_some(Strength::Possible)
        }
        1 => (is_packed && titles.iter().all(|row| is_graph_title(&row.text)))
            .then_some(Strength::Likely),
        _ if is_packed => Some(Strength::Certain),
        _ if are_names_equal
            && (are_bits || is_symmetric || size > 4 || (size > 2 && trial.has_words_above())) =>
        {
            Some(Strength::Certain)
        }
        _ if is_plain && is_symmetric && corner.get(1).is_some_and(|row| has_fraction(row[0])) => {
            Some(Strength::Certain)
        }
        // Two rows of two numbers are two edges.
        2 => None,
        _ if are_bits || is_block_of_measures => Some(Strength::Certain),
        _ if is_symmetric && has_one_diagonal && corner.len() > 2 => Some(Strength::Certain),
        // Three rows of three numbers are a weighted triangle.
        3 => (is_plain && has_no_loops).then_some(Strength::Possible),
        _ if is_symmetric || has_no_loops => Some(Strength::Likely),
        _ => (is_plain || are_names_equal || top.filled_cells().any(|cell| value(cell).is_none()))
            .then_some(Strength::Possible),
    }
}

/// Whether the rows end with the square, or go on like the next matrix.
fn is_square(trial: &Trial, size: usize, is_adjacency: bool) -> bool {
    let rows = trial.rest;
    let Some(next) = rows.get(size) else { return !trial.table.is_whole || rows.len() == size };
    let is_set_off =
        next.above > rows[size - 1].above || next.numbers().is_some_and(|all| all.len() == 1);
    let has_bits = next.filled_cells().all(is_packed) && (size > 1 || next.filled != 2);
    is_graph_title(&next.text)
        || (is_set_off && size > 1)
        || (has_bits && is_adjacency)
        || (trial.names.are_above() && next.cells == trial.table.rows[trial.titles].cells)
}

/// Whether all columns but one at most hold measurements, so that no two can be the ends of edges.
fn has_no_ends(corner: &[Vec<f64>]) -> bool {
    let is_whole =
        |&at: &usize| !corner.iter().any(|row| row.get(at).is_some_and(|&it| has_fraction(it)));
    (0..corner[0].len()).filter(is_whole).count() < 2
}

fn is_symmetric(corner: &[Vec<f64>]) -> bool {
    let pairs =
        || (0..corner.len()).flat_map(|i| (0..i).map(move |j| (corner[i][j], corner[j][i])));
    let largest = pairs().map(|pair| pair.0.abs()).fold(0.0, f64::max);
    let are_close =
        |a, b| (has_fraction(a) || has_fraction(b)) && f64::abs(a - b) <= CLOSE * largest;
    pairs().all(|(a, b)| a == b || (a.is_nan() && b.is_nan()) || are_close(a, b))
}
