//! Finding the separation pairs, innermost first, and replacing the part that each cuts off by one
//! virtual edge.
//!
//! Source: `PathSearch` of Hopcroft and Tarjan, *Dividing a Graph into Triconnected Components*, as
//! corrected by Gutwenger and Mutzel in *A Linear Time Implementation of SPQR-Trees*. Edges are
//! pushed on a stack as the search finishes them, and the part that a pair cuts off is always at
//! the top of that stack. So where the papers compare vertex numbers, this module compares heights
//! of the stack. That restatement is ours, and `docs/spqr.md` proves it.
//!
//! | in the papers | here |
//! |---|---|
//! | ESTACK | [`PathSearch::estack`], of real and virtual [`Piece`]s |
//! | TSTACK | [`PathSearch::tstack`] |
//! | the triple (h, a, b) | [`Triple`]: the height `start` in place of h, `upper` and `lower` |
//! | an arc starts a path | it is not the first arc of its vertex: [`PathSearch::start_path`] |
//! | the end-of-stack marker | none: [`Descent::start`] tells which triples are the subtree's |
//! | `high(v)`, or `highpt` | [`PathSearch::first_frond_into`], a height |
//! | `deg(w) = 2` | [`Piece::may_leave_degree_two`], on top of the stack |
//! | the check for type-2 pairs | [`PathSearch::split_type_2`] |
//! | the check for a type-1 pair | [`Arc::is_narrow`], in [`PathSearch::ascend`] |
//! | the second numbering, `ND(v)` | not needed |
//! | splitting off multiple edges first | not needed: they meet on the stack |
//! | merging bonds and polygons last | [`Assembler`], as they arise |

use crate::assemble::{Assembler, Piece};
use crate::palm::{Arc, PalmTree, Stem};
use crate::store::Draft;
use alloc::vec::Vec;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;
use orthohedra_graph::{Preorder, Table};

/// A possible pair of type 2. It is a real one if it is still on the stack when the search returns
/// to `upper`, and then cuts off the pieces from `start` up.
#[derive(Clone, Copy)]
struct Triple {
    /// The height of the edge stack when the search began some arc of `lower` other than its first.
    start: u32,
    /// The earliest vertex that the arcs begun since then reach.
    upper: Preorder,
    lower: Preorder,
}

/// A tree edge that the search has yet to return along.
#[derive(Clone, Copy)]
struct Descent {
    from: Preorder,
    /// Its place in the arcs of the palm tree.
    arc: u32,
    /// The height of the stack when the search went down.
    start: u32,
}

/// Where the first frond into each vertex lies in the edge stack. An entry is not cleared when its
/// frond is split off, so read it through [`PathSearch::first_frond_into`].
///
/// Searches of different blocks can share this. Each writes only the entries of the vertices below
/// its stem, and those are below no other block's.
pub(crate) struct FirstFronds(Table<Preorder, AtomicU32>);

impl FirstFronds {
    pub(crate) fn new(palm: &PalmTree) -> Self {
        Self(palm.vertices.ids().map(|_| AtomicU32::new(0)).collect())
    }
}

/// The trees of the blocks with these stems, the last first. It takes time linear in those blocks,
/// and makes room for `edge_count` edges.
pub(crate) fn split_blocks(
    palm: &PalmTree,
    first_fronds: &FirstFronds,
    stems: &[Stem],
    edge_count: usize,
) -> Draft {
    // Enough that a small graph seldom grows a stack.
    let room = edge_count.min(256);
    let mut search = PathSearch {
        palm,
        top: Preorder::default(),
        estack: Vec::with_capacity(room),
        tstack: Vec::with_capacity(room / 4),
        path: Vec::with_capacity(room.min(palm.vertices.len())),
        first_fronds: first_fronds.0.values(),
        assembler: Assembler::new(&palm.vertices, edge_count),
    };
    stems.iter().rev().for_each(|&stem| search.split_block(stem));
    search.assembler.finish()
}

struct PathSearch<'a> {
    palm: &'a PalmTree,
    /// The tail of the current block's stem.
    top: Preorder,
    /// The finished edges that are not split off yet. A tree arc comes after its subtree.
    estack: Vec<Piece>,
    /// From bottom to top, `start` rises and `upper` never gets earlier.
    tstack: Vec<Triple>,
    path: Vec<Descent>,
    first_fronds: &'a [AtomicU32],
    assembler: Assembler<'a>,
}

impl PathSearch<'_> {
    /// Adds the nodes of one block, each before its parent. Linear in the size of the block.
    fn split_block(&mut self, stem: Stem) {
        self.top = stem.top;
        let palm = self.palm;
        let (mut at, mut span) = (stem.child, palm.span(stem.child));
        let mut next = span.start;
        loop {
            if next < span.end {
                let arc = palm.arcs[next as usize];
                // Such an arc will become a frond, and merge with the parallel one before it.
                let is_parallel = arc.is_narrow() && self.has_on_top(at, arc.lowpt1());
                if next > span.start && !is_parallel {
                    self.start_path(at, arc);
                }
                if let Some(child) = arc.child.get() {
                    self.path.push(Descent { from: at, arc: next, start: self.height() });
                    (at, span) = (child, palm.span(child));
                    next = span.start;
                } else {
                    self.push_frond(Piece::real(at, arc.lowpt1(), arc.dart), is_parallel);
                    next += 1;
                }
            } else if let Some(descent) = self.path.pop() {
                span = palm.span(descent.from);
                self.ascend(descent, at, descent.arc == span.start);
                (at, next) = (descent.from, descent.arc + 1);
            } else {
                break;
            }
        }
        self.tstack.clear();
        // All but the stem has become one piece, or none if the stem is a bridge.
        self.assembler.close_block(self.estack.pop(), stem);
    }

    fn height(&self) -> u32 {
        self.estack.len() as u32
    }

    /// Updates the triples for a path that leaves `at` along `arc` and ends at its `lowpt1`.
    ///
    /// A triple whose `upper` the path passes can hold only with the path's end as its `upper`. Of
    /// several such, only the oldest can: a frond to its old `upper` would enter what the others
    /// cut off. If the path passes none, it starts a triple of its own.
    #[inline]
    fn start_path(&mut self, at: Preorder, arc: Arc) {
        let upper = arc.lowpt1();
        let mut joined = Triple { start: self.height(), upper, lower: at };
        while let Some(passed) = self.tstack.pop_if(|triple| triple.upper > upper) {
            joined = Triple { upper, ..passed };
        }
        self.tstack.push(joined);
    }

    /// Pushes a frond, or merges it with the top of the stack if `is_parallel` says that it is
    /// parallel to that. A parallel frond can be nowhere else.
    #[inline(always)]
    fn push_frond(&mut self, frond: Piece, is_parallel: bool) {
        if is_parallel && let Some(top) = self.estack.last_mut() {
            *top = self.assembler.parallel(*top, frond);
            return;
        }
        if frond.to != self.top && self.first_frond_into(frond.to).is_none() {
            self.first_fronds[frond.to.index()].store(self.height(), Relaxed);
        }
        self.estack.push(frond);
    }

    /// Returns from `child` along a tree edge, and splits at the pairs that hold its parent.
    #[inline]
    fn ascend(&mut self, descent: Descent, child: Preorder, is_first_arc: bool) {
        let arc = self.palm.arcs[descent.arc as usize];
        let mut edge = self.split_type_2(Piece::real(descent.from, child, arc.dart));
        if arc.is_narrow() {
            // Type 1: the whole subtree is split off, and its triples go with it.
            self.drop_triples_above(descent.start);
            let frond = self.split_off(descent.start, edge, arc.lowpt1());
            return self.push_frond(frond, self.has_on_top(frond.from, frond.to));
        }
        // The subtree's remaining triples would now cut off `descent.from` too.
        if !is_first_arc {
            // But its first arc lies below their `start`, and would stay behind.
            self.drop_triples_above(descent.start);
        } else if let Some(height) = self.first_frond_into(descent.from) {
            // This frond to it would stay behind for those that start later: `high(v) > h`.
            self.drop_triples_above(height);
        } else {
            edge.may_leave_degree_two = true;
        }
        self.estack.push(edge);
    }

    /// Splits off all that is cut off by the tail of a finished tree arc and a descendant of it,
    /// the smallest part first. Returns the virtual tree arc to the last such descendant.
    #[inline]
    fn split_type_2(&mut self, mut edge: Piece) -> Piece {
        let upper = edge.from;
        while let Some(&top) = self.estack.last() {
            if top.to == upper {
                // A frond parallel to the tree arc. The triple that it started goes with it.
                self.estack.pop();
                self.drop_triples_above(self.height() - 1);
                edge = self.assembler.parallel(edge, top);
            } else if top.may_leave_degree_two {
                // The head's first arc is also its last, so the head has degree two.
                self.estack.pop();
                edge = self.assembler.series(edge, top);
            } else if let Some(pair) = self.tstack.pop_if(|pair| pair.upper == upper) {
                // An edge between the two, the papers' e_ab, needs no case: it lies below `start`.
                debug_assert!(!self.estack[pair.start as usize].joins(pair.lower, upper));
                edge = self.split_off(pair.start, edge, pair.lower);
            } else {
                break;
            }
        }
        edge
    }

    /// Replaces a tree edge and the pieces from `start` up by one piece that leads to `to`.
    #[inline(always)]
    fn split_off(&mut self, start: u32, edge: Piece, to: Preorder) -> Piece {
        let piece = match &mut self.estack[start as usize..] {
            &mut [only] => self.assembler.series(edge, only),
            others => self.assembler.rigid(edge, others, to),
        };
        self.estack.truncate(start as usize);
        piece
    }

    #[inline]
    fn has_on_top(&self, from: Preorder, to: Preorder) -> bool {
        self.estack.last().is_some_and(|top| top.joins(from, to))
    }

    /// The height of the first frond on the stack into a vertex of the current tree path.
    #[inline]
    fn first_frond_into(&self, vertex: Preorder) -> Option<u32> {
        let height = self.first_fronds[vertex.index()].load(Relaxed);
        self.estack.get(height as usize).is_some_and(|piece| piece.to == vertex).then_some(height)
    }

    #[inline]
    fn drop_triples_above(&mut self, height: u32) {
        while self.tstack.pop_if(|triple| triple.start > height).is_some() {}
    }
}
