//! The testing phase: one pass from the leaves to the roots.
//!
//! The paper sorts the outgoing edges by the lowpoints from a first search, and tests them in a
//! second search, on one stack. Here each edge has a stack of its own. Subtrees can therefore be
//! finished in any order, and sorted afterwards by the nesting depth that their fringes give.

use super::edges::{BackId, Outgoing};
use super::fringe::{Conflict, Fringe, Fringes};
use super::record::Record;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{radix_sort_by_key, sort_by_key};
use orthohedra_graph::{BackEdge, Id, Preorder, SearchForest};

/// A finished outgoing edge that waits for the pass to reach the vertex that it leaves.
#[derive(Clone, Copy)]
struct Waiting {
    from: Preorder,
    out: Outgoing,
    fringe: Fringe,
}

/// Gathers all constraints, and records how the side of each back edge follows from another.
#[inline(always)]
pub(super) fn run(forest: &SearchForest, record: &mut impl Record) -> Result<(), Conflict> {
    let back_edges = forest.back_edges();
    let mut fringes = Fringes::new(back_edges.items());
    let mut waiting: Vec<Waiting> = Vec::with_capacity(32);
    // A first child comes just before its parent, so its fringe need not go on the stack.
    let mut first_child: Option<Fringe> = None;
    for at in forest.preorder().rev() {
        let span = back_edges.span(at);
        let first_child_edge = Outgoing::child(Preorder::new(at.get() + 1));
        let back = |index, edge: &BackEdge| {
            let id = BackId::from_index(index);
            (Outgoing::back(id), Fringe::of_edge(id, edge.ancestor))
        };
        // The subtree of `at` is done, so the edges to its other children are the top of the stack.
        let has_more_children = waiting.last().is_some_and(|edge| edge.from == at);
        let mut fringe = Fringe::EMPTY;
        // In a sparse graph most vertices have one child and at most one back edge.
        match first_child.take() {
            Some(child) if !has_more_children && span.is_empty() => {
                record.outgoing(first_child_edge);
                fringe = child;
            }
            Some(child)
                if !has_more_children
                    && span.len() == 1
                    && back_edges.items()[span.start].ancestor != at =>
            {
                let (out, edge) = back(span.start, &back_edges.items()[span.start]);
                if child.depth <= edge.depth {
                    record.outgoing(first_child_edge);
                    fringe = child;
                    fringes.add_constraints(&mut fringe, out, edge, record)?;
                } else {
                    record.outgoing(out);
                    fringe = edge;
                    fringes.add_constraints(&mut fringe, first_child_edge, child, record)?;
                }
            }
            child => {
                let first = waiting.iter().rposition(|edge| edge.from != at).map_or(0, |i| i + 1);
                if let Some(fringe) = child {
                    waiting.push(Waiting { from: at, out: first_child_edge, fringe });
                }
                for (index, edge) in span.clone().zip(&back_edges.items()[span]) {
                    if edge.ancestor != at {
                        let (out, fringe) = back(index, edge);
                        waiting.push(Waiting { from: at, out, fringe });
                    }
                }
                let edges = &mut waiting[first..];
                sort_by_nesting_depth(edges);
                if let [outermost, rest @ ..] = edges {
                    record.outgoing(outermost.out);
                    fringe = outermost.fringe;
                    for inner in rest {
                        fringes.add_constraints(&mut fringe, inner.out, inner.fringe, record)?;
                    }
                }
                waiting.truncate(first);
            }
        }

        let Some(parent) = forest.parent(at) else { continue };
        let fringe = fringes.trim_back_edges(fringe, [parent, at], record);
        if parent.get() + 1 == at.get() {
            first_child = Some(fringe);
        } else {
            waiting.push(Waiting { from: parent, out: Outgoing::child(at), fringe });
        }
    }
    Ok(())
}

#[inline(always)]
fn sort_by_nesting_depth(edges: &mut [Waiting]) {
    let depth = |edge: &Waiting| edge.fringe.depth.0;
    match edges.len() {
        // The standard sort would insert too, but behind a call.
        ..=20 => sort_by_key(edges, depth),
        21..=256 => edges.sort_unstable_by_key(depth),
        // So a vertex of huge degree costs no logarithm.
        _ => radix_sort_by_key(edges, depth),
    }
}
