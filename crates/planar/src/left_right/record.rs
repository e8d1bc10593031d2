//! The records that the testing phase keeps for the embedding phase.

use super::edges::{BackId, Outgoing};
use alloc::vec::Vec;
use core::hint::select_unpredictable;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Preorder, SearchForest, Table};

/// A bare test passes `()`, which notes nothing and costs nothing.
pub(super) trait Record {
    /// The next outgoing edge of the current vertex, by ascending nesting depth.
    fn outgoing(&mut self, _edge: Outgoing) {}

    /// An edge leaves its fringe, and from now on goes with another that has the same end.
    fn align(&mut self, _edge: BackId, _with: BackId) {}

    /// An edge leaves the fringe of the tree edge into `child`, because it ends at the parent.
    fn trim(&mut self, _child: Preorder, _edge: BackId) {}

    /// The highest return edge of the tree edge into `child`, which takes the same side.
    fn highest_return(&mut self, _child: Preorder, _edge: BackId) {}
}

impl Record for () {}

/// Consecutive places in the array of all darts. Until its start is known, only its length counts.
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

/// A tree edge, as its parent sees it.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// For its dart, amid those of the back edges that arrive from its subtree.
    pub(super) span: Span,
    pub(super) highest_return: Maybe<BackId>,
}

/// All that the testing phase notes.
pub(super) struct Notes {
    /// The outgoing edges of all vertices, one vertex after another.
    pub(super) outgoing: Vec<Outgoing>,
    /// The back edges but for loops, as they left their fringes.
    pub(super) retired: Vec<BackId>,
    /// By the child.
    pub(super) branches: Table<Preorder, Branch>,
    /// For the dart of each back edge at its end, amid those of the edges that go with it.
    pub(super) arrivals: Table<BackId, Span>,
}

impl Notes {
    pub(super) fn new(forest: &SearchForest) -> Self {
        let (n, back_count) = (forest.vertex_count(), forest.back_edges().items().len());
        let span = Span { start: 0, len: 1 };
        Self {
            outgoing: Vec::with_capacity(n + back_count),
            retired: Vec::with_capacity(back_count),
            branches: Table::filled(n, Branch { span, highest_return: Maybe::none() }),
            arrivals: Table::filled(back_count, span),
        }
    }
}

impl Record for Notes {
    #[inline(always)]
    fn outgoing(&mut self, edge: Outgoing) {
        self.outgoing.push(edge);
    }

    #[inline(always)]
    fn align(&mut self, edge: BackId, with: BackId) {
        self.arrivals[with].len += self.arrivals[edge].len;
        self.retired.push(edge);
    }

    #[inline(always)]
    fn trim(&mut self, child: Preorder, edge: BackId) {
        self.branches[child].span.len += self.arrivals[edge].len;
        self.retired.push(edge);
    }

    #[inline(always)]
    fn highest_return(&mut self, child: Preorder, edge: BackId) {
        self.branches[child].highest_return = Maybe::some(edge);
    }
}
