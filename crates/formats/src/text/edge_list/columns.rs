//! Finds the columns of an edge's two ends by their names in a header.

use super::layout::{Cells, cells, first_two};
use crate::text::fields::Delimiter;

/// The letters and digits of a column's name, in lower case.
fn normalized(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The columns of the two ends, if the row names them in a usual way.
pub(super) fn named_columns(row: &Cells) -> Option<[usize; 2]> {
    const PAIRS: [[&str; 2]; 12] = [
        ["source", "target"],
        ["source", "destination"],
        ["source", "dest"],
        ["source", "sink"],
        ["src", "dst"],
        ["src", "dest"],
        ["src", "tgt"],
        ["from", "to"],
        ["tail", "head"],
        ["origin", "destination"],
        ["startnode", "endnode"],
        ["startid", "endid"],
    ];
    let names = Vec::from_iter(row.iter().map(|name| normalized(name)));
    let find = |role: &str| {
        let has_role = |name: &String| {
            let rest = name.strip_prefix(role).or_else(|| name.strip_suffix(role));
            rest.is_some_and(|rest| ["", "id", "node", "nodeid", "vertex", "name"].contains(&rest))
        };
        names.iter().position(has_role)
    };
    PAIRS.iter().find_map(|&[tail, head]| Some([find(tail)?, find(head)?]))
}

/// Whether a row starts with names that often head the ends, but could be labels as well.
pub(super) fn has_stock_names(row: &Cells) -> bool {
    const STOCK: [&str; 9] = [
        "u v",
        "i j",
        "s t",
        "x y",
        "v1 v2",
        "node1 node2",
        "nodea nodeb",
        "vertex1 vertex2",
        "start end",
    ];
    matches!(&row[..], [u, v, ..] if STOCK.contains(&&*format!("{} {}", normalized(u), normalized(v))))
}

/// The first two columns with a name that does not mark a row's number or weight.
pub(super) fn unnamed_columns(header: &Cells) -> Option<[usize; 2]> {
    const OTHERS: [&str; 9] =
        ["", "id", "index", "no", "row", "edge", "edgeid", "weight", "unnamed0"];
    first_two((0..header.len()).filter(|&column| !OTHERS.contains(&&*normalized(&header[column]))))
}

/// Whether a row or a comment is a header with the ends first, so that the row below it is an edge.
pub(crate) fn names_columns(comment: &[u8]) -> bool {
    // No table of words is built for the many comments that cannot be one.
    let has = |word: &[u8]| comment.windows(word.len()).any(|part| part.eq_ignore_ascii_case(word));
    comment.len() < 80
        && (has(b"source") || has(b"from"))
        && named_columns(&cells(comment, Delimiter::of_row(comment))) == Some([0, 1])
}
