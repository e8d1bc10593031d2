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
use super::record::{Branch, Notes, Span};
use alloc::vec;
use alloc::vec::Vec;
use core::slice;
use orthohedra_graph::{
    DartId, Graph, Id, Lists, Preorder, Rotation, SearchForest, Table, VertexId,
};

/// The number of vertices whose positions are looked up together, so that the cache misses overlap.
const BATCH: usize = 32;

pub(super) fn rotation(
    graph: &Graph,
    forest: &SearchForest,
    degrees: Table<VertexId, u32>,
    notes: Notes,
    refs: Table<BackId, Ref>,
) -> Rotation {
    let bounds = list_bounds(degrees);
    let mut darts = vec![DartId::default(); 2 * graph.edge_count()];
    let has_loops = notes.retired.len() < refs.len();
    let mut placing = Placing {
        forest,
        refs,
        outgoing: notes.outgoing.iter(),
        retired: notes.retired.iter(),
        branches: notes.branches,
        arrivals: notes.arrivals,
        darts: &mut darts,
    };
    let mut lists = [Span { start: 0, len: 0 }; BATCH];
    for first in (0..forest.vertex_count()).step_by(BATCH) {
        let batch = (first..forest.vertex_count()).map(Preorder::from_index);
        for (list, at) in lists.iter_mut().zip(batch.clone()) {
            let vertex = forest.vertex(at).index();
            *list = Span { start: bounds[vertex], len: bounds[vertex + 1] - bounds[vertex] };
        }
        for (list, at) in lists.iter_mut().zip(batch.clone()) {
            if let Some(dart) = forest.tree_dart(at) {
                placing.write(list.take(1, true), dart.twin());
            }
        }
        for (mut list, at) in lists.iter().copied().zip(batch) {
            placing.place_tree_edge(at);
            if has_loops {
                placing.place_loops(at, &mut list);
            }
            placing.place_outgoing(list);
        }
    }
    let darts = Lists::from_bounds(bounds, darts).expect("the degrees add up to the darts");
    Rotation::new_trusted(graph, darts)
}

struct Placing<'a> {
    forest: &'a SearchForest,
    refs: Table<BackId, Ref>,
    /// The notes that are still to be read, from the back.
    outgoing: slice::Iter<'a, Outgoing>,
    retired: slice::Iter<'a, BackId>,
    branches: Table<Preorder, Branch>,
    arrivals: Table<BackId, Span>,
    darts: &'a mut [DartId],
}

impl Placing<'_> {
    #[inline(always)]
    fn write(&mut self, place: Span, dart: DartId) {
        self.darts[place.start as usize] = dart;
    }

    /// Gives a side and a span to each edge that was trimmed at the tree edge into `child`, and
    /// writes that tree edge between them.
    #[inline(always)]
    fn place_tree_edge(&mut self, child: Preorder) {
        let Some(dart) = self.forest.tree_dart(child) else { return };
        let mut free = self.branches[child].span;
        while free.len > 1
            && let Some(&edge) = self.retired.next_back()
        {
            // The paper's `sign`. The edge that this one refers to retired later, and so is done.
            let reference = self.refs[edge];
            let is_left = reference != Ref::FREE
                && self.refs[reference.target()].is_left() != reference.is_opposite();
            self.arrivals[edge] = free.take(self.arrivals[edge].len, is_left);
            self.refs[edge] = Ref::side(is_left);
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
        while free.len > 0
            && let Some(&out) = self.outgoing.next_back()
        {
            match out.kind() {
                OutgoingKind::Child(child) => {
                    let Branch { span, highest_return } = self.branches[child];
                    let is_left = highest_return.get().is_some_and(|edge| self.settle(out, edge));
                    self.branches[child].span = free.take(span.len, is_left);
                }
                OutgoingKind::Back(edge) => {
                    let dart = self.forest.back_edges().items()[edge.index()].dart;
                    let is_left = self.settle(out, edge);
                    self.write(self.arrivals[edge], dart.twin());
                    self.write(free.take(1, is_left), dart);
                }
            }
        }
    }

    /// Whether `out`, with this highest return edge, is on the left. If its lowpoint edge was
    /// aligned, that gets its side and its span now.
    #[inline(always)]
    fn settle(&mut self, out: Outgoing, highest: BackId) -> bool {
        if out.is_aligned()
            && let Some(&edge) = self.retired.next_back()
        {
            let with = self.refs[edge].target();
            self.refs[edge] = self.refs[with];
            // Edges that leave one vertex in clockwise order reach another counter-clockwise.
            let (len, is_first) = (self.arrivals[edge].len, !self.refs[highest].is_left());
            self.arrivals[edge] = self.arrivals[with].take(len, is_first);
        }
        self.refs[highest].is_left()
    }
}

/// Where the list of each vertex starts, and then where the last one ends.
fn list_bounds(degrees: Table<VertexId, u32>) -> Vec<u32> {
    let (mut bounds, mut total) = (degrees.into_vec(), 0);
    for bound in &mut bounds {
        total += core::mem::replace(bound, total);
    }
    bounds.push(total);
    bounds
}
