//! Finds the two columns of the ends where no header names them.
//!
//! The ends of edges draw on one pool of labels, and seldom make a loop or the same pair twice. Each
//! other column needs a reason: an index counts up, a weight is a number, and an attribute shares no
//! value with the ends.

use crate::formats::tables::column::Column;
use crate::formats::tables::plan::{EdgePlan, Evidence};
use crate::graph::labels::plain_number;
use crate::table::kind::Kind;
use crate::table::names::Role;

/// The most columns that are compared.
const MOST_COLUMNS: usize = 8;

/// Fills in the ends, and the evidence for them. The header starts above `first_column`.
pub(super) fn choose(plan: &mut EdgePlan, columns: &[Column], first_column: usize) {
    let is_filled = |column: &&Column| {
        2 * column.cells.iter().filter(|cell| !cell.is_empty()).count() > column.cells.len()
    };
    let all = Vec::from_iter(columns.iter().filter(is_filled).take(MOST_COLUMNS));
    let (is_edge_list, has_names) = (plan.evidence == Evidence::Format, plan.has_names());
    let open = candidates(plan, &all, columns);
    let (u, v, others) = match (&open[..], all.get(first_column..).unwrap_or_default()) {
        _ if columns.len() <= 2 && !has_names => return,
        ([u, v, others @ ..], _) => (*u, *v, others),
        // `id,parent` lists edges, and `id,label` does not.
        (_, [u, v, ..])
            if is_edge_list
                || !has_names
                || (!plan.name(u.number).is_empty()
                    && u.shares(v)
                    && 2 * u.loops(v) < u.cells.len()) =>
        {
            (*u, *v, &[][..])
        }
        _ => return plan.evidence = if has_names { Evidence::Lacking } else { plan.evidence },
    };
    plan.ends = [u.number, v.number];
    plan.ignores_columns =
        !has_names && !matches!(others, [] | [Column { kind: Kind::Integer | Kind::Real, .. }]);

    let pairs = others.iter().flat_map(|&other| [(v, other, u), (u, other, v)]);
    let is_weak = !u.shares(v) || is_index(u, v) || u.values.len().min(v.values.len()) == 1;
    let later = others.windows(2).map(|pair| (pair[0], pair[1], u));
    let Some((a, b, left_out)) = pairs
        .filter(|&(a, b, _)| is_rival([u, v], [a, b], has_names))
        .chain(later.filter(|(a, b, _)| {
            is_weak && a.flaws(b) == 0 && (a.shares(b) || (v.values.len() == 1 && a.kind == b.kind))
        }))
        .min_by_key(|(a, b, _)| {
            let starts_with_index = a.number == u.number && is_index(u, v);
            (a.values.len() == 1, a.flaws(b) > 0, starts_with_index, !a.shares(b))
        })
    else {
        return;
    };
    // Two columns of the same words, beside one of numbers, leave no doubt.
    let are_words = [a.kind, b.kind] == [Kind::Word; 2] && a.shares(b) && left_out.kind.is_number();
    let are_ids = [a.kind, b.kind, left_out.kind] == [Kind::Integer, Kind::Integer, Kind::Real];
    if (are_words || are_ids) && !u.shares(v) && others.len() == 1 {
        (plan.ends, plan.ignores_columns) = ([a.number, b.number], false);
    } else if is_edge_list && u.flaws(v) <= a.flaws(b) {
        plan.ignores_columns = true;
    } else if all.iter().filter(|column| column.kind == a.kind).count() > 3 {
        plan.evidence = Evidence::AnyPair;
    } else {
        plan.evidence = Evidence::Contested([a.number, b.number]);
    }
}

/// The columns for which the header has no other use.
fn candidates<'a>(plan: &EdgePlan, all: &[&'a Column], columns: &[Column]) -> Vec<&'a Column<'a>> {
    let role = |column: &Column| plan.role(column.number);
    let labels = || all.iter().copied().filter(|column| !column.is_measure(columns));
    let open_count = labels().filter(|&it| role(it).is_none()).count();
    // In pairs that pandas has stacked or melted, the index is an end. Unlike the name of a row, it
    // comes again.
    let comes_again = |column: &Column| {
        let is_shared = |other: &Column| other.number != column.number && other.shares(column);
        !column.is_distinct() || (column.kind == Kind::Word && labels().any(is_shared))
    };
    // The first rows of a large stacked triangle do not show that, but its two indices have no names.
    let is_stacked = all.len() == 3 && all[..2].iter().all(|it| plan.name(it.number).is_empty());
    let is_end = |&column: &&Column| match role(column) {
        Some(Role::RowName) => open_count < 2 && (is_stacked || comes_again(column)),
        role => role.is_none(),
    };
    let open = Vec::from_iter(all.iter().copied().filter(is_end));
    // Measurements may also stand before two columns of the same labels.
    match Vec::from_iter(labels().filter(is_end))[..] {
        [u, v] if u.shares(v) && open[0].number < u.number => vec![u, v],
        _ => open,
    }
}

/// Whether a column numbers the rows, in any order. A long table shows only some of the numbers, but
/// none twice, whereas the next column has its repeats.
fn is_index(column: &Column, next: &Column) -> bool {
    let len = column.cells.len();
    let is_small = |cell: &&[u8]| plain_number(cell).is_some_and(|n| n as usize <= len);
    let stands_out = len > 50 && column.kind == Kind::Integer && 10 * next.values.len() < 9 * len;
    len > 2 && column.is_distinct() && (stands_out || column.cells.iter().all(is_small))
}

/// Whether `v` is `u` plus one in all rows but one, as along a path.
fn precedes(u: &Column, v: &Column) -> bool {
    let steps =
        |(u, v): &(&&[u8], &&[u8])| plain_number(u).is_some_and(|u| plain_number(v) == Some(u + 1));
    u.cells.iter().zip(&v.cells).filter(steps).count() + 1 >= u.cells.len()
}

/// Whether columns `a` and `b`, of which `b` is a later one, could be the ends as well as `u` and `v`.
fn is_rival([u, v]: [&Column; 2], [a, b]: [&Column; 2], has_header: bool) -> bool {
    let (flaws, rival_flaws) = (u.flaws(v), a.flaws(b));
    let follows_first = a.number == v.number;
    if is_index(u, v) && follows_first && a.kind == b.kind {
        // A weighted path counts up too.
        let is_path = precedes(u, v) && !precedes(a, b);
        return !(is_path
            || (flaws == 0
                && (3 * rival_flaws > a.cells.len()
                    || (a.cells.len() > 50 && 3 * b.values.len() < a.values.len()))));
    }
    if b.kind == Kind::Word {
        let is_pool = u.shares(v) || (u.kind.is_number() && u.kind == v.kind && !is_index(u, v));
        let is_neater = flaws == 0 && (rival_flaws > 0 || has_header);
        return a.shares(b) || !(is_pool || is_neater || a.kind.is_number() && u.kind == v.kind);
    }
    // `b` is a weight, unless `a` is of its kind and the column that is left out is not.
    let left_out = if follows_first { u } else { v };
    let is_aside = left_out.kind == Kind::Real
        || left_out.is_distinct()
        || left_out.values.len() == 1
        || flaws > rival_flaws;
    a.kind == b.kind
        && (a.kind == Kind::Integer || a.shares(b))
        && left_out.kind != a.kind
        && !u.shares(v)
        && is_aside
        && (a.shares(b) || flaws > rival_flaws || left_out.kind == Kind::Real)
}
