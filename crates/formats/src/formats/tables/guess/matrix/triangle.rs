//! Tries a table as one triangle of a matrix: each row has one entry more than the last, or one fewer.

use super::trial::{CLOSE, CORNER, Fit, Row, Trial, are_bits, has_fractions};
use crate::codec::sample::Strength;
use crate::formats::tables::plan::{Names, Part};
use crate::options::{ReadOptions, Weights};
use crate::table::kind::{counts_up, is_gap};

pub(super) fn fit(trial: &Trial, part: Part, options: &ReadOptions) -> Option<Fit> {
    let (is_lower, is_whole) = (part == Part::Lower, trial.table.is_whole);
    let len = |row: &Row| row.present.saturating_sub(trial.margin);
    let first_len = len(&trial.body[0]);
    let expected = |at| if is_lower { Some(first_len + at) } else { first_len.checked_sub(at) };
    let is_triangle = trial.body.iter().enumerate().all(|(at, row)| expected(at) == Some(len(row)))
        && if is_lower { first_len <= 1 } else { !is_whole || trial.rest.len() >= first_len }
        && trial.body.len() > if trial.has_both_names() { 1 } else { 2 };
    let values = |row| trial.entries(row).filter(|it| !it.is_some_and(f64::is_nan)).collect();
    let corner: Vec<Vec<f64>> =
        is_triangle.then(|| trial.rows(CORNER).iter().map(values).collect::<Option<_>>())??;

    let is_column = |column: usize, row: usize| {
        trial
            .column_names
            .get(column)
            .zip(trial.row_names(CORNER).nth(row))
            .is_some_and(|(a, b)| **a == *b)
    };
    let top = &trial.table.rows[trial.titles];
    let has_corner =
        trial.names == Names::BothAndCorner || top.cell(0).is_empty() || top.text.starts_with(b" ");
    // Marks such as `NA`, or empty cells before the entries, show where the other triangle is.
    let starts_with_gap = |row: usize| is_gap(trial.rest[row].cell(trial.margin));
    let is_marked = trial.body[1].filled > trial.body[1].present
        || (!is_lower && starts_with_gap(1) && len(&trial.body[1]) > 0);
    // As R prints distances, the row and the column that would be empty are left out.
    let is_staggered = if is_lower { is_column(1, 0) && has_corner } else { is_column(0, 1) };
    let are_names_equal = is_staggered || is_column(0, 0);
    let has_diagonal = match (is_lower, trial.names.are_above()) {
        _ if is_staggered || trial.body.iter().any(|row| len(row) == 0) => Some(false),
        (false, true) => Some(first_len == trial.top_len),
        (true, true) if is_whole => Some(trial.rest.len() == trial.top_len),
        (true, _) if trial.margin > 0 => Some(true),
        _ if has_one_diagonal(&corner, part) => Some(true),
        _ if is_marked => Some(!starts_with_gap(0)),
        _ if !may_be_covariances(&corner, part) => Some(false),
        (_, has_header) => has_header.then_some(true),
    };
    let longest = if is_lower { first_len + trial.rest.len() - 1 } else { first_len };
    let size = longest + usize::from(has_diagonal == Some(false));
    let fits_header = !trial.names.are_above()
        || size == trial.top_len
        || (is_staggered && size == trial.top_len + 1);
    let fits_size = (is_lower && !is_whole) || (fits_header && trial.fits_count(size));
    let are_numbered = counts_up(trial.row_names(CORNER)) && !is_column(1, 0) && !is_column(2, 0);
    let fits_names = are_names_equal
        || !(trial.are_names_measures(CORNER) || (trial.has_both_names() && !are_numbered));
    // A title above a triangle with its diagonal would pass for the name of an empty row.
    let is_below_title =
        trial.names == Names::Beside && first_len == 0 && has_one_diagonal(&corner, part);

    // Whole numbers in rows of falling length are also the adjacency lists of a complete graph.
    let is_evident = (is_marked || has_fractions(&corner))
        && (size > 3 || trial.has_words_above() || has_one_diagonal(&corner, part));
    let is_wanted = options.weights != Weights::Dropped || options.format.is_some();
    let strength = match size {
        _ if !fits_size || !trial.has_distinct_names(size) || !fits_names || is_below_title => {
            return None;
        }
        _ if is_evident || (are_names_equal && (trial.has_words_above() || size > 3)) => {
            Strength::Certain
        }
        4.. if are_bits(&corner) => Strength::Likely,
        5.. if options.weights != Weights::Dropped => Strength::Likely,
        4.. if is_wanted => Strength::Possible,
        _ => return None,
    };
    let has_evident_names = trial.has_evident_names(CORNER, &corner, are_names_equal);
    Some(Fit {
        plan: trial.plan(part, has_diagonal),
        strength: Some(strength),
        is_symmetric: true,
        has_evident_names,
    })
}

/// The entries of a triangle that are on the diagonal, if it has one.
fn rim(corner: &[Vec<f64>], part: Part) -> Vec<f64> {
    let end = |row: &Vec<f64>| if part == Part::Lower { row.last() } else { row.first() }.copied();
    corner.iter().filter_map(end).collect()
}

fn has_one_diagonal(corner: &[Vec<f64>], part: Part) -> bool {
    let largest = corner
        .iter()
        .flatten()
        .filter(|it| it.is_finite())
        .fold(0.0, |most, it| it.abs().max(most));
    rim(corner, part)
        .windows(2)
        .all(|two| two[0] == two[1] || (two[0] - two[1]).abs() <= CLOSE * largest)
}

/// Whether the rim could hold variances, whose product bounds the square of each covariance.
fn may_be_covariances(corner: &[Vec<f64>], part: Part) -> bool {
    let rim = rim(corner, part);
    let is_bounded = |(at, (row, &own)): (usize, (&Vec<f64>, &f64))| {
        let others = &rim[if part == Part::Lower { 0 } else { at }..];
        own > 0.0 && row.iter().zip(others).all(|(entry, other)| entry * entry <= own * other)
    };
    corner.iter().zip(&rim).enumerate().all(is_bounded)
}
