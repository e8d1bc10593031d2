//! The records that the testing phase keeps for the embedding phase.
//!
//! They lie in the words that held the adjacency lists of the search. A record is two words, and
//! its first word changes its meaning when the embedding phase reaches it:
//!
//! | record | first word before | first word after | second word |
//! |---|---|---|---|
//! | *arrival* of a back edge | its [`Ref`] | the start of its span, and its side | the length of its span |
//! | *branch* of a tree edge | its highest return edge | the start of its span | the length of its span |

use super::edges::{BackId, Outgoing, Ref};
use core::hint::select_unpredictable;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Preorder, Table};

/// What the testing phase writes. A bare test keeps only the refs, which link its intervals.
pub(super) trait Record {
    fn reference(&self, edge: BackId) -> Ref;

    fn set_reference(&mut self, edge: BackId, reference: Ref);

    /// The next outgoing edge of the current vertex, by ascending nesting depth.
    fn outgoing(&mut self, _edge: Outgoing) {}

    /// An edge leaves its fringe, and from now on goes with another that has the same end.
    fn align(&mut self, _edge: BackId, _with: BackId) {}

    /// An edge leaves the fringe of the tree edge into `child`, because it ends at the parent.
    fn trim(&mut self, _child: Preorder, _edge: BackId) {}

    /// The highest return edge of the tree edge into `child`, which takes the same side.
    fn set_highest_return(&mut self, _child: Preorder, _edge: BackId) {}
}

impl Record for Table<BackId, Ref> {
    #[inline(always)]
    fn reference(&self, edge: BackId) -> Ref {
        self[edge]
    }

    #[inline(always)]
    fn set_reference(&mut self, edge: BackId, reference: Ref) {
        self[edge] = reference;
    }
}

/// Consecutive places in the array of all darts.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl Span {
    /// Cuts `len` places off one end.
    #[inline(always)]
    pub(super) fn take(&mut self, len: u32, from_start: bool) -> Self {
        self.len -= len;
        let start = self.start + select_unpredictable(from_start, 0, self.len);
        self.start += select_unpredictable(from_start, len, 0);
        Self { start, len }
    }
}

/// The index of the length in a record.
const LEN: usize = 1;

/// All that the testing phase notes.
pub(super) struct Notes<'a> {
    /// For each back edge. The span holds its dart at its end, amid those of the edges that go with
    /// it.
    arrivals: &'a mut [[u32; 2]],
    /// For each tree edge, by the child. The span holds its dart at the parent, amid those of the
    /// back edges that arrive from its subtree.
    branches: &'a mut [[u32; 2]],
    /// A stack of the outgoing edges of each vertex, and of the back edges as they *retire*, which
    /// means that they leave their fringes. Loops are left out. The embedding phase pops them, and
    /// knows from the context which kind is next.
    log: &'a mut [u32],
    log_len: usize,
}

impl<'a> Notes<'a> {
    /// The number of words for a graph with these numbers of vertices, edges and back edges.
    pub(super) fn word_count(n: usize, m: usize, back_count: usize) -> usize {
        2 * back_count + 2 * n + (m + back_count)
    }

    /// `words` has the length that [`word_count`](Self::word_count) gives.
    #[inline(always)]
    pub(super) fn new(words: &'a mut [u32], n: usize, back_count: usize) -> Self {
        let (records, log) = words.split_at_mut(2 * (back_count + n));
        let (arrivals, branches) = records.as_chunks_mut().0.split_at_mut(back_count);
        arrivals.fill([Ref::FREE.bits(), 1]);
        branches.fill([u32::MAX, 1]);
        Self { arrivals, branches, log, log_len: 0 }
    }

    /// After the testing phase, only loops leave room in the log.
    pub(super) fn has_loops(&self) -> bool {
        self.log_len < self.log.len()
    }

    #[inline(always)]
    fn push(&mut self, entry: u32) {
        self.log[self.log_len] = entry;
        self.log_len += 1;
    }

    #[inline(always)]
    fn pop(&mut self) -> u32 {
        self.log_len -= 1;
        self.log[self.log_len]
    }

    #[inline(always)]
    pub(super) fn pop_outgoing(&mut self) -> Outgoing {
        Outgoing::from_bits(self.pop())
    }

    #[inline(always)]
    pub(super) fn pop_retired(&mut self) -> BackId {
        BackId::new(self.pop())
    }

    #[inline(always)]
    pub(super) fn arrival_len(&self, edge: BackId) -> u32 {
        self.arrivals[edge.index()][LEN]
    }

    /// Gives a back edge its span and its side, in place of its [`Ref`].
    #[inline(always)]
    pub(super) fn place_arrival(&mut self, edge: BackId, span: Span, is_left: bool) {
        self.arrivals[edge.index()] = [span.start << 1 | u32::from(is_left), span.len];
    }

    /// The span of a back edge that has been placed, and whether the edge is on the left.
    #[inline(always)]
    pub(super) fn arrival(&self, edge: BackId) -> (Span, bool) {
        let [start_and_side, len] = self.arrivals[edge.index()];
        (Span { start: start_and_side >> 1, len }, start_and_side & 1 == 1)
    }

    /// The highest return edge of a tree edge that has not been placed, and the length of its span.
    #[inline(always)]
    pub(super) fn unplaced_branch(&self, child: Preorder) -> (Option<BackId>, u32) {
        let [highest_return, len] = self.branches[child.index()];
        (Maybe::some(BackId::new(highest_return)).get(), len)
    }

    /// Gives a tree edge its span, in place of its highest return edge.
    #[inline(always)]
    pub(super) fn place_branch(&mut self, child: Preorder, span: Span) {
        self.branches[child.index()] = [span.start, span.len];
    }

    /// The span of a tree edge that has been placed.
    #[inline(always)]
    pub(super) fn branch(&self, child: Preorder) -> Span {
        let [start, len] = self.branches[child.index()];
        Span { start, len }
    }
}

impl Record for Notes<'_> {
    #[inline(always)]
    fn reference(&self, edge: BackId) -> Ref {
        Ref::from_bits(self.arrivals[edge.index()][0])
    }

    #[inline(always)]
    fn set_reference(&mut self, edge: BackId, reference: Ref) {
        self.arrivals[edge.index()][0] = reference.bits();
    }

    #[inline(always)]
    fn outgoing(&mut self, edge: Outgoing) {
        self.push(edge.bits());
    }

    #[inline(always)]
    fn align(&mut self, edge: BackId, with: BackId) {
        self.arrivals[with.index()][LEN] += self.arrival_len(edge);
        self.push(edge.get());
    }

    #[inline(always)]
    fn trim(&mut self, child: Preorder, edge: BackId) {
        self.branches[child.index()][LEN] += self.arrival_len(edge);
        self.push(edge.get());
    }

    #[inline(always)]
    fn set_highest_return(&mut self, child: Preorder, edge: BackId) {
        self.branches[child.index()][0] = edge.get();
    }
}
