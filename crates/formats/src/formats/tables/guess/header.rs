//! Tells the titles and the header of an edge list from its first edge.

use crate::formats::tables::plan::Top;
use crate::table::dialect::{Dialect, SampleRow};
use crate::table::kind::{Kind, counts_up};
use crate::table::names::{Role, paired_names};
use crate::table::rows::Above;

fn is_attribute_name(name: &[u8]) -> bool {
    Role::of(name).is_some()
}

fn ends(row: &SampleRow) -> impl Iterator<Item = &[u8]> + Clone {
    row.filled_cells().take(2)
}

fn is_word(cell: &[u8]) -> bool {
    Kind::of(cell) == Kind::Word
}

/// Whether a cell is the likes of `0,1,1` or `10.0.0.1`, which are as unlike a name as numbers are.
fn is_digits(cell: &[u8]) -> bool {
    !cell.is_empty() && cell.iter().all(|byte| byte.is_ascii_digit() || b".,-".contains(byte))
}

/// Whether a word at the start of this row is also at the start of a row below.
pub(super) fn recurs(row: &SampleRow, below: &[SampleRow]) -> bool {
    let mut others = below.iter().filter(|other| other.text != row.text).flat_map(ends);
    ends(row).any(is_word) && others.any(|cell| is_word(cell) && ends(row).any(|end| end == cell))
}

/// Whether a row can name the ends: it has two cells, or is the `,,0` above pairs that pandas has
/// stacked.
pub(super) fn has_ends(row: &SampleRow) -> bool {
    row.filled > 1 || (row.width == 3 && row.cell(2) == b"0")
}

/// Whether a row stands above the header or the edges, which have `width` cells. If rows may be
/// `ragged`, its length tells nothing.
pub(super) fn is_title(row: &SampleRow, below: &[SampleRow], width: usize, ragged: bool) -> bool {
    let Some((next, rest)) = below.split_first() else { return false };
    let is_above_numbers =
        |rows: &[SampleRow]| Kind::of_column(rows.iter().flat_map(ends)).is_number();
    let starts_like_edges =
        ends(row).all(|cell| Kind::of(cell).is_number()) && is_above_numbers(below);
    if row.filled < 2
        || !row.filled_cells().any(is_word)
        || (starts_like_edges && ragged)
        || recurs(row, below)
        || paired_names(&row.cells).is_some()
    {
        return !has_ends(row);
    }
    let is_above_header = ends(next).all(is_word) && is_above_numbers(rest);
    let is_odd =
        row.width + 1 < width || (row.width > width && row.filled_cells().skip(2).any(is_word));
    is_above_header || (is_odd && (!ragged || is_above_numbers(below)))
}

/// What a row is, by how it differs from those below it, which have `width` cells.
pub(super) fn judge(row: &SampleRow, below: &[SampleRow], width: usize, dialect: Dialect) -> Top {
    let is_delimited = dialect.is_delimited();
    if recurs(row, below) {
        Top::Edge
    } else if is_set_apart(row, below, width, is_delimited) {
        Top::Header
    } else if below.is_empty() {
        Top::Edge
    } else if row.numbers().is_some_and(|numbers| numbers.into_iter().eq(0..row.filled as u32)) {
        judge_numbered(row, below, width, is_delimited)
    } else {
        judge_words(row, below, width)
    }
}

fn column(rows: &[SampleRow], at: usize) -> impl Iterator<Item = &[u8]> + Clone {
    rows.iter().map(move |row| row.cell(at))
}

/// Whether a row has a rule below it, or nothing above the index.
fn is_set_apart(row: &SampleRow, below: &[SampleRow], width: usize, is_delimited: bool) -> bool {
    let mut corner = (0..row.cells.len()).take_while(|&at| row.cell(at).is_empty());
    let is_indented = |row: &SampleRow| row.text.starts_with(b" ");
    let Some(next) = below.first() else {
        return corner.next().is_some() && paired_names(&row.cells).is_some();
    };
    next.above == Above::Rule
        || corner.any(|at| column(below, at).all(|cell| !cell.is_empty()))
        || (!is_delimited
            && row.width + 1 == width
            && is_indented(row)
            && !below.iter().all(is_indented))
}

/// `0,1` or `0,1,2` is pandas' header if a column below it holds no whole numbers.
fn judge_numbered(row: &SampleRow, below: &[SampleRow], width: usize, is_delimited: bool) -> Top {
    let has_column =
        |kind| (0..row.cells.len()).any(|at| column(below, at).all(|cell| Kind::of(cell) == kind));
    let has_index =
        row.width + 1 == width && below[0].cell(0) == b"0" && counts_up(column(below, 0));
    let is_unlike = has_index || (below.len() > 2 && has_column(Kind::Real));
    match (is_unlike, is_delimited) {
        _ if has_column(Kind::Word) => Top::Header,
        (true, true) => Top::Header,
        (true, false) => Top::Unclear,
        (false, true) => Top::Numbered,
        (false, false) => Top::Edge,
    }
}

fn judge_words(row: &SampleRow, below: &[SampleRow], width: usize) -> Top {
    let labels = || below.iter().flat_map(ends);
    let is_alike = ends(row).all(|cell| labels().any(|label| shape(cell) == shape(label)));
    let (are_all_words, are_ends_words) = (row.filled_cells().all(is_word), ends(row).all(is_word));
    let is_paired = paired_names(&row.cells).is_some();
    let is_above_numbers = |&at: &usize| {
        let is_unlike_digits = !is_digits(row.cell(at)) && column(below, at).all(is_digits);
        is_word(row.cell(at))
            && (is_unlike_digits || Kind::of_column(column(below, at)).is_number())
    };
    match (0..row.cells.len()).rfind(is_above_numbers) {
        // pandas heads stacked pairs with the name of their index twice, and 0.
        _ if are_ends_words
            && row.cell(0) == row.cell(1)
            && row.cell(2) == b"0"
            && row.width == 3 =>
        {
            Top::Unlike
        }
        // A word above the weights.
        Some(2..) if are_ends_words => Top::Header,
        _ if !is_alike && (is_paired || row.filled_cells().all(is_attribute_name)) => Top::Header,
        Some(_) if are_all_words && row.filled_cells().any(is_attribute_name) => Top::Header,
        Some(_) if are_all_words => Top::Unlike,
        Some(0 | 1) if !are_ends_words && !labels().any(is_word) => Top::Unclear,
        _ if are_all_words && row.width < width => Top::Unlike,
        // `u v` is like the edges between other letters.
        _ if are_ends_words && (!is_alike || (is_paired && row.cell(0).len() == 1)) => {
            Top::EdgeIfJoined
        }
        _ => Top::Edge,
    }
}

/// What labels of one make share: `v1` and `v7` their stem, and single letters their case.
fn shape(label: &[u8]) -> Vec<u8> {
    match label {
        [b'a'..=b'z'] => b"\0a".to_vec(),
        [b'A'..=b'Z'] => b"\0A".to_vec(),
        _ => label.iter().copied().filter(|byte| !byte.is_ascii_digit()).collect(),
    }
}
