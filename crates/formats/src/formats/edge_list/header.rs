//! Tells the titles and the header of an edge list from its first edge.

use crate::advice::{Advice, Message};
use crate::graph::builder::Key;
use crate::graph::warning::Warning;
use crate::options::{Delimiter, FirstRow};
use crate::source::error::{ReadError, Result};
use crate::table::dialect::{Dialect, SampleRow};
use crate::table::kind::{Kind, counts_up};
use crate::table::names::{is_attribute_name, paired_names};
use crate::table::rows::Above;

pub(super) fn doubt(row: &SampleRow) -> ReadError {
    let choices = [FirstRow::Edge, FirstRow::Header].map(|row| Advice::FirstRow(Some(row)));
    row.ambiguous("an edge or a header", Message::either(choices))
}

/// What the row above the others is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Top {
    Edge,
    /// An edge, unless the rest of the file shows it to meet no other.
    EdgeIfJoined,
    /// `0,1`: an edge, or the names that pandas gives to columns that have none.
    Numbered,
    /// It is unlike the edges, but nothing shows it to name columns.
    Unlike,
    Header,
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

/// Whether a row stands above the header or the edges, which have `width` cells.
pub(super) fn is_title(row: &SampleRow, below: &[SampleRow], width: usize) -> bool {
    let Some((next, rest)) = below.split_first() else { return false };
    if row.filled < 2
        || !row.filled_cells().any(is_word)
        || recurs(row, below)
        || paired_names(&row.cells).is_some()
    {
        return row.filled < 2;
    }
    let is_above_header = ends(next).all(is_word)
        && !rest.is_empty()
        && Kind::of_column(rest.iter().flat_map(ends)).is_number();
    is_above_header
        || row.width + 1 < width
        || (row.width > width && row.filled_cells().skip(2).any(is_word))
}

/// What a row is, by how it differs from those below it, which have `width` cells.
pub(super) fn judge(
    row: &SampleRow,
    below: &[SampleRow],
    width: usize,
    dialect: Dialect,
) -> Result<Top> {
    let is_delimited = dialect.syntax.delimiter != Delimiter::BLANKS;
    if recurs(row, below) {
        Ok(Top::Edge)
    } else if is_set_apart(row, below, width, is_delimited) {
        Ok(Top::Header)
    } else if below.is_empty() {
        Ok(Top::Edge)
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
fn judge_numbered(
    row: &SampleRow,
    below: &[SampleRow],
    width: usize,
    is_delimited: bool,
) -> Result<Top> {
    let has_column =
        |kind| (0..row.cells.len()).any(|at| column(below, at).all(|cell| Kind::of(cell) == kind));
    let has_index =
        row.width + 1 == width && below[0].cell(0) == b"0" && counts_up(column(below, 0));
    let is_unlike = has_index || (below.len() > 2 && has_column(Kind::Real));
    match (is_unlike, is_delimited) {
        _ if has_column(Kind::Word) => Ok(Top::Header),
        (true, true) => Ok(Top::Header),
        (true, false) => Err(doubt(row)),
        (false, true) => Ok(Top::Numbered),
        (false, false) => Ok(Top::Edge),
    }
}

fn judge_words(row: &SampleRow, below: &[SampleRow], width: usize) -> Result<Top> {
    let labels = || below.iter().flat_map(ends);
    let is_alike = ends(row).all(|cell| labels().any(|label| shape(cell) == shape(label)));
    let (are_all_words, are_ends_words) = (row.filled_cells().all(is_word), ends(row).all(is_word));
    let is_paired = paired_names(&row.cells).is_some();
    let is_above_numbers = |&at: &usize| {
        let is_unlike_digits = !is_digits(row.cell(at)) && column(below, at).all(is_digits);
        is_word(row.cell(at))
            && (is_unlike_digits || Kind::of_column(column(below, at)).is_number())
    };
    Ok(match (0..row.cells.len()).rfind(is_above_numbers) {
        // A word above the weights.
        Some(2..) if are_ends_words => Top::Header,
        _ if !is_alike && (is_paired || row.filled_cells().all(is_attribute_name)) => Top::Header,
        Some(_) if are_all_words && row.filled_cells().any(is_attribute_name) => Top::Header,
        Some(_) if are_all_words => Top::Unlike,
        Some(0 | 1) if !are_ends_words && !labels().any(is_word) => {
            return Err(doubt(row));
        }
        _ if are_all_words && row.width < width => Top::Unlike,
        // `u v` is like the edges between other letters.
        _ if are_ends_words && (!is_alike || (is_paired && row.cell(0).len() == 1)) => {
            Top::EdgeIfJoined
        }
        _ => Top::Edge,
    })
}

/// What labels of one make share: `v1` and `v7` their stem, and single letters their case.
fn shape(label: &[u8]) -> Vec<u8> {
    match label {
        [b'a'..=b'z'] => b"\0a".to_vec(),
        [b'A'..=b'Z'] => b"\0A".to_vec(),
        _ => label.iter().copied().filter(|byte| !byte.is_ascii_digit()).collect(),
    }
}

/// Judges the first edge by all of them. It is refused if it stands out as a header would.
pub(super) fn settle(top: Top, row: &SampleRow, edges: &[[Key; 2]]) -> Result<Option<Warning>> {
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
            Err(doubt(row))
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
            return Err(doubt(row));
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
