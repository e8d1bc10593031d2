//! Finds the two columns of the ends, where no header names them. Each other column needs a reason.
//!
//! The ends of edges draw on one pool of labels, and seldom make a loop or the same pair twice. An
//! index counts up, a weight is a number, and an attribute shares no value with the ends.

use crate::advice::{Advice, Message};
use crate::graph::labels::plain_number;
use crate::options::Columns;
use crate::source::error::Result;
use crate::table::dialect::SampleRow;
use crate::table::kind::Kind;
use crate::table::names::is_attribute_name;
use hashbrown::HashSet;

/// The columns that are compared.
const MOST_COLUMNS: usize = 8;

pub(super) struct Ends {
    pub(super) columns: [usize; 2],
    /// Whether the reason for dropping another column is only a likely one.
    pub(super) is_doubtful: bool,
}

struct Column<'a> {
    number: usize,
    cells: Vec<&'a [u8]>,
    values: HashSet<&'a [u8]>,
    kind: Kind,
}

impl Column<'_> {
    fn shares(&self, other: &Self) -> bool {
        self.values.iter().any(|value| !value.is_empty() && other.values.contains(value))
    }

    fn pairs<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (&'a &'a [u8], &'a &'a [u8])> {
        self.cells.iter().zip(&other.cells)
    }

    fn loops(&self, other: &Self) -> usize {
        self.pairs(other).filter(|(u, v)| u == v).count()
    }

    /// The loops and the repeated pairs, were these the ends.
    fn flaws(&self, other: &Self) -> usize {
        let distinct: HashSet<_> = self.pairs(other).filter(|(u, v)| u != v).collect();
        self.cells.len() - distinct.len()
    }

    /// Whether the other column is this one plus one in all rows but one, as along a path.
    fn precedes(&self, other: &Self) -> bool {
        let steps = |(u, v): &(&&[u8], &&[u8])| {
            plain_number(u).is_some_and(|u| plain_number(v) == Some(u + 1))
        };
        self.pairs(other).filter(steps).count() + 1 >= self.cells.len()
    }

    /// Whether it numbers the rows, in any order. A long table shows only some of the numbers, but
    /// none twice, where the next column has its repeats.
    fn is_index(&self, next: &Self) -> bool {
        let len = self.cells.len();
        let is_small = |cell: &&[u8]| plain_number(cell).is_some_and(|n| n as usize <= len);
        let stands_out = len > 50 && self.kind == Kind::Integer && 10 * next.values.len() < 9 * len;
        len > 2 && self.values.len() == len && (stands_out || self.cells.iter().all(is_small))
    }
}

/// The header starts above `first_column`. `is_told` tells whether the caller has said that this is an edge list, which then has its ends
/// first unless another pair is plainly better.
pub(super) fn choose(
    rows: &[SampleRow],
    header: Option<&SampleRow>,
    first_column: usize,
    is_told: bool,
) -> Result<Ends> {
    let column = |number| {
        let cells = Vec::from_iter(rows.iter().map(|row| row.cell(number)));
        let (values, kind) =
            (cells.iter().copied().collect(), Kind::of_column(cells.iter().copied()));
        Column { number, cells, values, kind }
    };
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    if width <= 2 && header.is_none() {
        return Ok(Ends { columns: [0, 1], is_doubtful: false });
    }
    let is_filled = |column: &Column| {
        2 * column.cells.iter().filter(|cell| !cell.is_empty()).count() > rows.len()
    };
    let all =
        Vec::from_iter((first_column..width).map(column).filter(is_filled).take(MOST_COLUMNS));
    let is_open = |column: &&Column| {
        header.is_none_or(|row| !is_attribute_name(row.cell(column.number - first_column)))
    };
    let open = Vec::from_iter(all.iter().filter(is_open));
    let sure =
        |u: &Column, v: &Column| Ok(Ends { columns: [u.number, v.number], is_doubtful: false });
    let is_id = |column: &Column| {
        header.is_some_and(|row| !row.cell(column.number - first_column).is_empty())
    };
    let (u, v, others) = match (&open[..], &all[..]) {
        ([u, v], _) => return sure(u, v),
        ([u, v, others @ ..], _) => (*u, *v, others),
        // `id,parent` lists edges, and `id,label` does not.
        (_, [u, v, ..]) if is_told || (is_id(u) && u.shares(v) && 2 * u.loops(v) < rows.len()) => {
            return sure(u, v);
        }
        _ => {
            let Some(header) = header else {
                return Ok(Ends { columns: [0, 1], is_doubtful: false });
            };
            let doubt = "the header of a table of nodes, which has no edges";
            return Err(header.ambiguous(
                doubt,
                Message::new("if it has, name their ends with {}", [Advice::Columns(None)]),
            ));
        }
    };
    let has_one_weight = header.is_some() || matches!(others, [other] if other.kind.is_number());
    let first = Ends { columns: [u.number, v.number], is_doubtful: !has_one_weight };
    if !is_told && is_table_of_numbers(u, v, &all) {
        return Err(rows[0]
            .malformed("is a row of numbers, but not of a square matrix or of edges with weights")
            .advise("if it is an edge, name its ends with {}", [Advice::Columns(None)]));
    }
    let pairs = others.iter().flat_map(|&other| [(v, other, u), (u, other, v)]);
    let is_weak = !u.shares(v) || u.is_index(v) || u.values.len().min(v.values.len()) == 1;
    let later = others.windows(2).map(|pair| (pair[0], pair[1], u));
    let Some((a, b, left_out)) = pairs
        .filter(|&(a, b, _)| is_rival([u, v], [a, b], header.is_some()))
        .chain(later.filter(|(a, b, _)| {
            is_weak && a.flaws(b) == 0 && (a.shares(b) || (v.values.len() == 1 && a.kind == b.kind))
        }))
        .min_by_key(|(a, b, _)| {
            (
                a.values.len() == 1,
                a.flaws(b) > 0,
                a.number == u.number && u.is_index(v),
                !a.shares(b),
            )
        })
    else {
        return Ok(first);
    };
    // Two columns of the same words, beside one of numbers, leave no doubt.
    let are_words = [a.kind, b.kind] == [Kind::Word; 2] && a.shares(b) && left_out.kind.is_number();
    let are_ids = [a.kind, b.kind, left_out.kind] == [Kind::Integer, Kind::Integer, Kind::Real];
    if (are_words || are_ids) && !u.shares(v) && others.len() == 1 {
        return sure(a, b);
    } else if is_told && u.flaws(v) <= a.flaws(b) {
        return Ok(Ends { is_doubtful: true, ..first });
    }
    if all.iter().filter(|column| column.kind == a.kind).count() > 3 {
        let fix = Message::new(
            "name its ends with {}, or put labels with spaces in quotes",
            [Advice::Columns(None)],
        );
        return Err(rows[0].ambiguous(format!("an edge in any two of its {width} columns"), fix));
    }
    let reading = |start: &str, ends: [&Column; 2]| {
        let ends = ends.map(|column| column.number);
        let text = format!("{start} {} and {}", ends[0] + 1, ends[1] + 1);
        Message::reading(text, Advice::Columns(Some(Columns::at(&ends))))
    };
    let readings = reading("an edge in columns", [a, b]).then(reading(" or in", [u, v]));
    Err(rows[0].ambiguous(readings, "say which, or put labels with spaces in quotes"))
}

/// Whether the first two columns are just the first of many numbers, as in a matrix or a list of points.
fn is_table_of_numbers(u: &Column, v: &Column, all: &[Column]) -> bool {
    let rows = u.cells.len();
    let are_measures = [u.kind, v.kind] == [Kind::Real; 2] && !u.shares(v);
    let are_entries =
        2 * u.loops(v) > rows || (all.len() > 3 && u.values.len().max(v.values.len()) <= 2);
    let is_wide = all.len() > 3 && rows < 3;
    all.iter().all(|column| column.kind.is_number())
        && ((rows > 2 && (are_measures || are_entries)) || is_wide)
}

/// Whether columns `a` and `b`, of which `b` is a later one, could be the ends as well as `u` and `v`.
fn is_rival([u, v]: [&Column; 2], [a, b]: [&Column; 2], has_header: bool) -> bool {
    let (flaws, rival_flaws) = (u.flaws(v), a.flaws(b));
    let follows_first = a.number == v.number;
    if u.is_index(v) && follows_first && a.kind == b.kind {
        // A weighted path counts up too.
        let is_path = u.precedes(v) && !a.precedes(b);
        return !(is_path
            || (flaws == 0
                && (3 * rival_flaws > a.cells.len()
                    || (a.cells.len() > 50 && 3 * b.values.len() < a.values.len()))));
    }
    if b.kind == Kind::Word {
        let is_pool = u.shares(v) || (u.kind.is_number() && u.kind == v.kind && !u.is_index(v));
        let is_neater = flaws == 0 && (rival_flaws > 0 || has_header);
        return a.shares(b) || !(is_pool || is_neater || a.kind.is_number() && u.kind == v.kind);
    }
    // `b` is a weight, unless `a` is of its kind and the column that is left out is not.
    let left_out = if follows_first { u } else { v };
    let is_aside = left_out.kind == Kind::Real
        || left_out.values.len() == left_out.cells.len()
        || left_out.values.len() == 1
        || flaws > rival_flaws;
    a.kind == b.kind
        && (a.kind == Kind::Integer || a.shares(b))
        && left_out.kind != a.kind
        && !u.shares(v)
        && is_aside
        && (a.shares(b) || flaws > rival_flaws || left_out.kind == Kind::Real)
}
