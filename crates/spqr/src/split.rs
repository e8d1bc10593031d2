//! The path search of Hopcroft and Tarjan, as corrected by Gutwenger and Mutzel: finding the
//! separation pairs from the inside out, and replacing what each cuts off by one virtual edge.
//!
//! Edges go on a stack as the search finishes with them, and what a pair cuts off is always the
//! top of that stack. So where the papers compare vertex numbers (h and highpt), this compares
//! heights of the stack, and needs no second numbering, no degrees and no lists of fronds.
//! Parallel edges meet on the stack, and need no pass of their own.

use crate::assemble::{Assembler, Piece};
use crate::palm::{Arc, PalmTree, Stem};
use crate::store::Draft;
use orthohedra_graph::{DartId, Preorder, Table, VertexId};

/// A possible pair of type 2: the triple (h, a, b) of the papers.
///
/// The pieces from `start` up reach no ancestor above `upper`. The pair holds if, by the time the
/// search is back at `upper`, no earlier piece has reached a vertex between the two.
#[derive(Clone, Copy)]
struct Candidate {
    start: u32,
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

pub(crate) struct Splitter<'a> {
    palm: &'a PalmTree,
    pieces: Vec<Piece>,
    candidates: Vec<Candidate>,
    path: Vec<Descent>,
    /// The height of the lowest frond into each vertex. Stale once that frond has left the stack.
    first_frond: Table<Preorder, u32>,
    assembler: Assembler<'a>,
}

impl<'a> Splitter<'a> {
    pub(crate) fn new(palm: &'a PalmTree) -> Self {
        // Enough that a small graph never grows a stack.
        let room = palm.arcs.len().min(256);
        Self {
            palm,
            pieces: Vec::with_capacity(room),
            candidates: Vec::with_capacity(room),
            path: Vec::with_capacity(room),
            first_frond: Table::filled(palm.vertices.len(), 0),
            assembler: Assembler::new(&palm.vertices, palm.arcs.len()),
        }
    }

    /// Adds the nodes of one block, each before its parent. Linear in the size of the block.
    pub(crate) fn split_block(&mut self, stem: Stem) {
        let palm = self.palm;
        let (mut at, mut span) = (stem.child, palm.span(stem.child));
        let mut next = span.start;
        loop {
            if next < span.end {
                let arc = palm.arcs[next as usize];
                if next > span.start {
                    self.start_path(at, arc);
                }
                if let Some(child) = arc.child.get() {
                    self.path.push(Descent { from: at, arc: next, start: self.height() });
                    (at, span) = (child, palm.span(child));
                    next = span.start;
                } else {
                    self.push_frond(Piece::real(at, arc.low(), arc.dart));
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
        self.candidates.clear();
        // All but the stem has become one piece, or none if the stem is a bridge.
        self.assembler.close_block(self.pieces.pop(), stem);
    }

    /// Adds the node of a loop.
    pub(crate) fn add_loop(&mut self, vertex: VertexId, dart: DartId) {
        self.assembler.add_loop(vertex, dart);
    }

    pub(crate) fn finish(self) -> Draft {
        self.assembler.finish()
    }

    fn height(&self) -> u32 {
        self.pieces.len() as u32
    }

    /// Records that a path leaves `at` for `arc.low()`. It joins all candidates that it passes.
    ///
    /// No frond below the arc passes the candidate made here, so that one also serves as the
    /// end-of-stack marker of the papers.
    #[inline]
    fn start_path(&mut self, at: Preorder, arc: Arc) {
        let upper = arc.low();
        if arc.is_narrow() && self.has_on_top(at, upper) {
            // It will merge with the frond before it.
            return;
        }
        let mut joined = Candidate { start: self.height(), upper, lower: at };
        while let Some(passed) = self.candidates.pop_if(|candidate| candidate.upper > upper) {
            joined = Candidate { upper, ..passed };
        }
        self.candidates.push(joined);
    }

    #[inline(always)]
    fn push_frond(&mut self, frond: Piece) {
        if let Some(top) = self.pieces.last_mut().filter(|top| top.joins(frond.from, frond.to)) {
            *top = self.assembler.parallel(*top, frond);
            return;
        }
        if self.first_frond_into(frond.to).is_none() {
            self.first_frond[frond.to] = self.height();
        }
        self.pieces.push(frond);
    }

    /// Returns from `child` along a tree edge, and splits at the pairs that hold its parent.
    #[inline]
    fn ascend(&mut self, descent: Descent, child: Preorder, is_first_arc: bool) {
        let arc = self.palm.arcs[descent.arc as usize];
        let mut edge = self.split_type_2(Piece::real(descent.from, child, arc.dart));
        if arc.is_narrow() {
            self.drop_candidates_above(descent.start);
            let frond = self.split_off(descent.start, edge, arc.low());
            return self.push_frond(frond);
        }
        if !is_first_arc {
            self.drop_candidates_above(descent.start);
        } else if let Some(height) = self.first_frond_into(descent.from) {
            self.drop_candidates_above(height);
        } else {
            edge.is_only_way_on = true;
        }
        self.pieces.push(edge);
    }

    /// Lengthens a tree edge over all that a pair of type 2 cuts off below its tail.
    #[inline]
    fn split_type_2(&mut self, mut edge: Piece) -> Piece {
        let upper = edge.from;
        while let Some(&top) = self.pieces.last() {
            if top.to == upper {
                self.pieces.pop();
                self.drop_candidates_above(self.height() - 1);
                edge = self.assembler.parallel(edge, top);
            } else if top.is_only_way_on {
                self.pieces.pop();
                edge = self.assembler.series(edge, top);
            } else if let Some(pair) = self.candidates.pop_if(|pair| pair.upper == upper) {
                // An edge between the two stays out, to merge with the virtual edge next.
                let is_direct = self.pieces[pair.start as usize].joins(pair.lower, upper);
                edge = self.split_off(pair.start + u32::from(is_direct), edge, pair.lower);
            } else {
                break;
            }
        }
        edge
    }

    /// Replaces a tree edge and the pieces from `start` up by one piece that leads to `to`.
    fn split_off(&mut self, start: u32, edge: Piece, to: Preorder) -> Piece {
        let piece = match &mut self.pieces[start as usize..] {
            &mut [only] => self.assembler.series(edge, only),
            others => self.assembler.rigid(edge, others, to),
        };
        self.pieces.truncate(start as usize);
        piece
    }

    #[inline]
    fn has_on_top(&self, from: Preorder, to: Preorder) -> bool {
        self.pieces.last().is_some_and(|top| top.joins(from, to))
    }

    #[inline]
    fn first_frond_into(&self, vertex: Preorder) -> Option<u32> {
        let height = self.first_frond[vertex];
        self.pieces.get(height as usize).is_some_and(|piece| piece.to == vertex).then_some(height)
    }

    #[inline]
    fn drop_candidates_above(&mut self, height: u32) {
        while self.candidates.pop_if(|candidate| candidate.start > height).is_some() {}
    }
}
