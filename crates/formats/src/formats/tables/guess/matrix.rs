//! Finds the names and the entries of a matrix, by trying each place for the names and each part.

mod square;
mod trial;
mod triangle;

use crate::codec::sample::Strength;
use crate::formats::tables::entry::value;
use crate::formats::tables::plan::{MatrixPlan, Names, Part};
use crate::options::ReadOptions;
use crate::table::Table;
use crate::table::dialect::{MOST_TITLES, SampleRow};
use crate::table::kind::is_gap;
use trial::{CORNER, Row, Trial};

/// The best plan, and the plainest of equally good ones. It has a strength if it accounts for the
/// whole sample.
pub(crate) fn matrix(
    table: &Table,
    options: &ReadOptions,
) -> Option<(MatrixPlan, Option<Strength>)> {
    const NAMES: [Names; 5] =
        [Names::None, Names::Both, Names::BothAndCorner, Names::Above, Names::Beside];
    let rows = Vec::from_iter(table.rows.iter().take(CORNER + MOST_TITLES).map(Row::new));
    // A row of several numbers is no title.
    let is_title = |row: &&SampleRow| {
        row.filled < 2 || row.filled_cells().any(|cell| value(cell).is_none() && !is_gap(cell))
    };
    let most_titles = table.rows.iter().take(MOST_TITLES / 2).take_while(is_title).count();
    let places = (0..=most_titles).flat_map(|titles| NAMES.map(|names| (titles, names)));
    let trials = places.filter_map(|(titles, names)| Trial::new(table, &rows, titles, names));
    let fits = trials.flat_map(|trial| {
        let triangles = [Part::Lower, Part::Upper].map(|part| triangle::fit(&trial, part, options));
        let squares = [false, true].map(|has_diagonal| square::fit(&trial, has_diagonal));
        triangles.into_iter().chain(squares).flatten()
    });
    let best = fits.min_by_key(|fit| {
        std::cmp::Reverse(
            fit.strength.map(|strength| (strength, fit.is_symmetric, fit.has_evident_names)),
        )
    })?;
    Some((best.plan, best.strength))
}
