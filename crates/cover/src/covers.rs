//! Enumerating all cycle covers.
//!
//! A cover gives each white triangle one apex, and each node is the apex of a fixed number of white
//! triangles. So two covers differ by *flips*. A flip is a cycle of nodes, each of which is the
//! apex of a white triangle and passes that role to the next node.
//!
//! The enumeration is a binary partition. A flip splits the covers into those that keep its first
//! apex and those that do not, and it provides one cover of each kind. Splitting again until no
//! flip is left reaches every cover exactly once.

use crate::{Cover, sweep};
use alloc::vec::Vec;
use core::iter::FusedIterator;
use orthohedra_eulerian::{Axis, NodeId, Rooted, TriangleId};
use orthohedra_graph::{Lists, Table};
use smallvec::SmallVec;

/// Enumerates all cycle covers, starting with the one that [`sweep`] finds.
///
/// The delay between consecutive covers is O(n²) in the worst case, and O(n) on average. The space
/// is O(n), plus the stack of changes that lead to the current cover, which is O(n²) in the worst
/// case.
///
/// ```
/// use orthohedra_cover::{TriangleId, check_cover, covers, sweep};
/// # let sample = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?;
/// # let triangulation = orthohedra_cover::Triangulation::new(sample.rotation().unwrap())?;
///
/// let rooted = triangulation.rooted_at(TriangleId::new(0))?;
/// assert_eq!(covers(&rooted).next(), Some(sweep(&rooted)));
/// for cover in covers(&rooted) {
///     check_cover(&rooted, &cover)?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn covers<'a>(rooted: &Rooted<'a>) -> impl FusedIterator<Item = Cover> + Clone + use<'a> {
    let complex = rooted.complex();
    let cover = sweep(rooted);
    let corners = |(triangle, _)| Axis::ALL.map(|axis| (complex.corner(triangle, axis), triangle));
    Covers {
        rooted: *rooted,
        white_triangles: Lists::grouped(complex.node_count(), cover.apexes().flat_map(corners)),
        is_allowed: Table::filled(complex.triangle_count(), [true; 3]),
        cover,
        splits: Vec::new(),
        progress: Progress::Fresh,
    }
}

#[derive(Clone)]
struct Covers<'a> {
    rooted: Rooted<'a>,
    white_triangles: Lists<NodeId, TriangleId>,
    cover: Cover,
    /// The apexes that each triangle may have in the covers now being listed.
    is_allowed: Table<TriangleId, [bool; 3]>,
    splits: Vec<Split>,
    progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    Fresh,
    Listing,
    Done,
}

/// Gives a white triangle another apex.
#[derive(Clone, Copy, Debug)]
struct Move {
    triangle: TriangleId,
    from: Axis,
    to: Axis,
}

/// A cycle of moves. Most are short enough to need no allocation.
type Flip = SmallVec<[Move; 6]>;

/// A choice on the way to the current cover: whether the triangle of `first` keeps its apex. The
/// covers in which it does not are listed first.
#[derive(Clone, Debug)]
struct Split {
    first: Move,
    allowed_before: [bool; 3],
    /// The flip, while the covers without the first apex are listed. Then empty.
    applied: Flip,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    New,
    OnPath,
    Finished,
}

impl Iterator for Covers<'_> {
    type Item = Cover;

    fn next(&mut self) -> Option<Cover> {
        while self.progress == Progress::Listing {
            match self.find_flip() {
                Some(flip) => {
                    self.split(flip);
                    break;
                }
                None => self.backtrack(),
            }
        }
        (self.progress != Progress::Done).then(|| {
            self.progress = Progress::Listing;
            self.cover.clone()
        })
    }
}

impl FusedIterator for Covers<'_> {}

impl Covers<'_> {
    fn split(&mut self, flip: Flip) {
        for step in &flip {
            self.cover.apex[step.triangle] = Some(step.to);
        }
        let first = flip[0];
        let allowed_before = self.is_allowed[first.triangle];
        self.is_allowed[first.triangle][first.from] = false;
        self.splits.push(Split { first, allowed_before, applied: flip });
    }

    /// Turns to the second half of the latest split that still has one.
    fn backtrack(&mut self) {
        while let Some(split) = self.splits.last_mut() {
            let Move { triangle, from, .. } = split.first;
            if !split.applied.is_empty() {
                for step in core::mem::take(&mut split.applied) {
                    self.cover.apex[step.triangle] = Some(step.from);
                }
                self.is_allowed[triangle] = Axis::ALL.map(|axis| axis == from);
                return;
            }
            self.is_allowed[triangle] = split.allowed_before;
            self.splits.pop();
        }
        self.progress = Progress::Done;
    }

    /// The allowed moves that take an apex from a node.
    fn moves(&self, node: NodeId) -> impl Iterator<Item = Move> {
        let from = self.rooted.complex().axis(node);
        let held = self.white_triangles[node]
            .iter()
            .filter(move |&&white| self.cover.apex[white] == Some(from));
        held.flat_map(move |&triangle| {
            [from.next(), from.previous()].map(|to| Move { triangle, from, to })
        })
        .filter(|step| self.is_allowed[step.triangle][step.to])
    }

    /// A cycle of allowed moves, by depth-first search.
    fn find_flip(&self) -> Option<Flip> {
        let complex = self.rooted.complex();
        let mut visits = Table::filled(complex.node_count(), Visit::New);
        let (mut stack, mut path) = (Vec::with_capacity(16), Vec::with_capacity(16));
        for start in complex.nodes() {
            if visits[start] == Visit::New {
                visits[start] = Visit::OnPath;
                stack.push((start, self.moves(start)));
            }
            while let Some((node, moves)) = stack.last_mut() {
                let Some(step) = moves.next() else {
                    visits[*node] = Visit::Finished;
                    stack.pop();
                    path.pop();
                    continue;
                };
                let target = complex.corner(step.triangle, step.to);
                match visits[target] {
                    Visit::Finished => {}
                    Visit::New => {
                        visits[target] = Visit::OnPath;
                        stack.push((target, self.moves(target)));
                        path.push(step);
                    }
                    Visit::OnPath => {
                        path.push(step);
                        let start = stack.iter().position(|&(node, _)| node == target)?;
                        return Some(Flip::from_slice(&path[start..]));
                    }
                }
            }
        }
        None
    }
}
