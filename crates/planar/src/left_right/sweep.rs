//! One pass from the leaves to the roots that orders the exits of each vertex and merges their
//! fringes. The fringes hold the lowpoints, so those need no pass of their own.

use super::fringe::{Fringe, Fringes};
use super::sides::{Link, Record};
use super::{BackId, Conflict, Exit};
use orthohedra_graph::{Id, Lists, Preorder, SearchForest, Table};

/// An exit that waits for the sweep to reach the vertex that it leaves.
#[derive(Clone, Copy)]
struct Branch {
    from: Preorder,
    nesting: Nesting,
    exit: Exit,
    fringe: Fringe,
}

/// Exits that reach nearer the root nest outside the others. On a tie a chordal one is inside.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Nesting(u32);

impl Nesting {
    /// For a subtree that no back edge leaves. Its fringe means nothing.
    const INNERMOST: Self = Self(u32::MAX);

    fn new(lowpoint: Preorder, is_chordal: bool) -> Self {
        Self(lowpoint.get() << 1 | u32::from(is_chordal))
    }

    fn lowpoint(self) -> Preorder {
        Preorder::new(self.0 >> 1)
    }
}

/// Gathers all constraints, and returns how the side of each back edge follows from another.
pub(super) fn run(
    forest: &SearchForest,
    record: &mut impl Record,
) -> Result<Table<BackId, Link>, Conflict> {
    let back_edges = forest.back_edges();
    let mut fringes = Fringes::new(back_edges.items());
    let mut waiting: Vec<Branch> = Vec::with_capacity(32);
    for at in forest.preorder().rev() {
        let first = waiting.iter().rposition(|branch| branch.from != at).map_or(0, |i| i + 1);
        for (index, edge) in back_edges.span(at).zip(&back_edges[at]) {
            if edge.ancestor != at {
                let id = BackId::from_index(index);
                let nesting = Nesting::new(edge.ancestor, false);
                let (exit, fringe) = (Exit::back(id), Fringe::of_edge(id));
                waiting.push(Branch { from: at, nesting, exit, fringe });
            }
        }
        let branches = &mut waiting[first..];
        sort_by_nesting(branches);
        record.exits(branches.iter().map(|branch| branch.exit));

        let (mut lowpoint, mut fringe) = (at, Fringe::of_edge(BackId::default()));
        if let [outermost, rest @ ..] = branches {
            (lowpoint, fringe) = (outermost.nesting.lowpoint(), outermost.fringe);
            for inner in rest.iter().take_while(|inner| inner.nesting != Nesting::INNERMOST) {
                fringes.merge(&mut fringe, inner.fringe, record)?;
            }
        }
        waiting.truncate(first);

        let Some(parent) = forest.parent(at) else { continue };
        let mut nesting = Nesting::INNERMOST;
        if lowpoint < parent {
            fringes.trim(&mut fringe, parent, record);
            record.guide(at, || fringes.highest(fringe));
            nesting = Nesting::new(lowpoint, fringe.is_chordal());
        }
        waiting.push(Branch { from: parent, nesting, exit: Exit::child(at), fringe });
    }
    Ok(fringes.into_links())
}

#[inline(always)]
fn sort_by_nesting(branches: &mut [Branch]) {
    match branches {
        [] | [_] => {}
        [first, second] => {
            if first.nesting > second.nesting {
                std::mem::swap(first, second);
            }
        }
        _ if branches.len() <= 256 => branches.sort_unstable_by_key(|branch| branch.nesting),
        _ => radix_sort(branches),
    }
}

/// Keeps a vertex of huge degree from costing a logarithm.
#[cold]
fn radix_sort(branches: &mut [Branch]) {
    let mut order: Vec<u32> = (0..branches.len() as u32).collect();
    for byte in 0..size_of::<Nesting>() {
        let digit = |index: u32| branches[index as usize].nesting.0.to_le_bytes()[byte];
        let digits = order.iter().map(|&index| (Digit::new(digit(index).into()), index));
        let sorted = Lists::grouped(256, digits);
        order.copy_from_slice(sorted.items());
    }
    // Permutes in place, cycle by cycle.
    for start in 0..order.len() {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut order[at], at as u32) as usize;
            if source == start {
                break;
            }
            branches.swap(at, source);
            at = source;
        }
    }
}

orthohedra_graph::define_id! {
    /// One byte of a [`Nesting`].
    struct Digit;
}
