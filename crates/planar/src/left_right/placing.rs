//! The embedding phase: one pass from the roots to the leaves. It reads the records of the testing
//! phase in reverse, and writes each dart to its position in the rotation system.
//!
//! In clockwise order, a vertex has first the dart to its parent, then its loops, and then its
//! outgoing edges. The outgoing edges on the left come by decreasing nesting depth, and then those
//! on the right by increasing depth. The back edges that arrive from a child's subtree lie on
//! either side of the tree edge to that child.
//!
//! The records say how many positions each of these needs. So a range of positions, a *span*, can
//! be allocated from both of its ends. That happens on three levels:
//!
//! | the span of | is allocated to | the remaining position is for |
//! |---|---|---|
//! | a vertex | its outgoing edges, by decreasing nesting depth | |
//! | a tree edge | the edges that were trimmed there, last first | the tree edge |
//! | a back edge | the edges that were aligned with it, last first | the back edge |

use super::edges::{BackId, Outgoing, OutgoingKind, Ref};
use super::record::{Notes, Record, Span};
use core::hint::black_box;
use orthohedra_graph::{DartId, Id, Preorder, SearchForest};

/// The number of vertices whose lists are fetched together, so that the cache misses overlap.
const BATCH: usize = 32;

/// With at most this many vertices, the lists are sure to be in cache.
const CACHED: usize = 1 << 12;

/// Writes the darts of each vertex v to `darts[bounds[v]..bounds[v + 1]]`, clockwise.
#[inline(never)]
pub(super) fn run(forest: &SearchForest, bounds: &[u32], notes: Notes, darts: &mut [u32]) {
    let (n, has_loops) = (forest.vertex_count(), notes.has_loops());
    let mut placing = Placing { forest, notes, darts };
    let mut next_fetch = if n > CACHED { 0 } else { n };
    for (index, vertex) in forest.vertices().enumerate() {
        if index == next_fetch {
            fetch_lists(forest, index, bounds, placing.darts);
            next_fetch += BATCH;
        }
        let (at, end) = (Preorder::from_index(index), bounds[vertex.index() + 1]);
        let mut list = Span { start: bounds[vertex.index()], len: end - bounds[vertex.index()] };
        if let Some(dart) = forest.tree_dart(at) {
            placing.write(list.take(1, true), dart.twin());
            placing.place_tree_edge(at, dart);
        }
        if has_loops {
            placing.place_loops(at, &mut list);
        }
        placing.place_outgoing(list);
    }
}

/// Brings the lists of a batch of vertices into the cache, from the preorder number `first` on.
#[inline(never)]
fn fetch_lists(forest: &SearchForest, first: usize, bounds: &[u32], darts: &[u32]) {
    let batch = (first..forest.vertex_count().min(first + BATCH)).map(Preorder::from_index);
    let mut starts = [0; BATCH];
    for (start, at) in starts.iter_mut().zip(batch) {
        *start = bounds[forest.vertex(at).index()];
    }
    black_box(starts.iter().fold(0, |all, &start| all | darts.get(start as usize).unwrap_or(&0)));
}

struct Placing<'a> {
    forest: &'a SearchForest,
    notes: Notes<'a>,
    darts: &'a mut [u32],
}

impl Placing<'_> {
    #[inline(always)]
    fn write(&mut self, place: Span, dart: DartId) {
        self.darts[place.start as usize] = dart.get();
    }

    /// The side of a back edge that has been placed.
    #[inline(always)]
    fn is_left(&self, edge: BackId) -> bool {
        self.notes.arrival(edge).1
    }

    /// Gives a side and a span to each edge that was trimmed at the tree edge into `child`, and
    /// writes the dart of that tree edge between them.
    #[inline(always)]
    fn place_tree_edge(&mut self, child: Preorder, dart: DartId) {
        let mut free = self.notes.branch(child);
        while free.len > 1 {
            let edge = self.notes.pop_retired();
            // The paper's `sign`. The edge that this one refers to retired later, and so is done.
            let reference = self.notes.reference(edge);
            let is_left = reference != Ref::FREE
                && self.is_left(reference.target()) != reference.is_opposite();
            let span = free.take(self.notes.arrival_len(edge), is_left);
            self.notes.place_arrival(edge, span, is_left);
        }
        self.write(free, dart);
    }

    #[inline(always)]
    fn place_loops(&mut self, at: Preorder, free: &mut Span) {
        for edge in self.forest.back_edges()[at].iter().filter(|edge| edge.ancestor == at) {
            self.write(free.take(1, true), edge.dart);
            self.write(free.take(1, true), edge.dart.twin());
        }
    }

    /// Deals out the rest of a vertex's list. Each edge takes the side of its highest return edge.
    #[inline(always)]
    fn place_outgoing(&mut self, mut free: Span) {
        while free.len > 0 {
            let out = self.notes.pop_outgoing();
            match out.kind() {
                OutgoingKind::Child(child) => {
                    let (highest_return, len) = self.notes.unplaced_branch(child);
                    let is_left = highest_return.is_some_and(|edge| self.settle(out, edge));
                    self.notes.place_branch(child, free.take(len, is_left));
                }
                OutgoingKind::Back(edge) => {
                    let dart = self.forest.back_edges().items()[edge.index()].dart;
                    let is_left = self.settle(out, edge);
                    self.write(self.notes.arrival(edge).0, dart.twin());
                    self.write(free.take(1, is_left), dart);
                }
            }
        }
    }

    /// Whether `out`, with this highest return edge, is on the left. If its lowpoint edge was
    /// aligned, that gets its side and its span now.
    #[inline(always)]
    fn settle(&mut self, out: Outgoing, highest: BackId) -> bool {
        if !out.is_aligned() {
            return self.is_left(highest);
        }
        let edge = self.notes.pop_retired();
        let with = self.notes.reference(edge).target();
        let (mut shared, side) = self.notes.arrival(with);
        let is_left = if highest == edge { side } else { self.is_left(highest) };
        // Edges that leave one vertex in clockwise order reach another counter-clockwise.
        let span = shared.take(self.notes.arrival_len(edge), !is_left);
        self.notes.place_arrival(with, shared, side);
        self.notes.place_arrival(edge, span, side);
        is_left
    }
}
