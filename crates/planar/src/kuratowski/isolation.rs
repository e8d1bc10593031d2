//! Finding a few paths whose union is nonplanar, starting from the bicomp at which edge addition
//! failed.
//!
//! Source: the Kuratowski subgraph isolator of Boyer and Myrvold. Let v be the current vertex. Around
//! the bicomp's external face lie, in this order: its root r, a stopping vertex x, a pertinent vertex
//! w, and a stopping vertex y. So a path outside the bicomp leads from w to v, and paths lead from
//! x and y to ancestors of v. Those paths, the external face, and the tree path from r to the root
//! of the tree are always kept. The paper shows that one of five minors then completes an obstruction:
//!
//! | minor | when | what else is kept |
//! |---|---|---|
//! | A | r is not a copy of v. | nothing |
//! | B | A pertinent child bicomp of w is externally active. | a path from it to an ancestor of v |
//! | C | The highest x-y path is attached between r and x, or between r and y. | that path |
//! | D | A path leads from inside the highest x-y path to r. | both paths |
//! | E | A vertex z below that x-y path is externally active. | the x-y path, and a path from z to an ancestor of v |
//!
//! An *x-y path* runs through the interior of the bicomp, and separates r from w. The *highest* x-y
//! path is the one nearest to r. The paper distinguishes the minors C, D and E, and several cases
//! of E, to decide which paths to drop. This module keeps all the paths that exist, and
//! [`kernel`](super::kernel) drops those that are not needed.

use super::addition::{Addition, Impasse};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Id, Lists, Preorder, Table};

/// The edges of a nonplanar union of a bounded number of paths: each once, ancestor first.
pub(super) fn collect(Impasse { addition, child }: Impasse<'_>) -> Vec<[Preorder; 2]> {
    let cycle = addition.external_face(child);
    let mut kept = Kept::new(&addition);
    for (&from, &to) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
        kept.keep_edge(from, to);
    }
    kept.keep_tree_path(cycle[0], Preorder::new(0));

    let is_externally_active = |&index: &usize| addition.is_externally_active(cycle[index]);
    let x = (1..cycle.len()).find(is_externally_active).expect("a vertex stopped the Walkdown");
    let y = (1..cycle.len()).rfind(is_externally_active).unwrap_or(x);
    let w = (x + 1..y).find(|&index| addition.is_pertinent(cycle[index]));
    let w = w.expect("a pertinent vertex lies between the stopping vertices");
    kept.keep_path_to_ancestor(cycle[x]);
    kept.keep_path_to_ancestor(cycle[y]);
    let below_w = addition.pertinent_child(cycle[w]);
    kept.keep_path_to_current(cycle[w], below_w.unwrap_or(cycle[w]));

    if let Some(fork) = below_w.filter(|&child| addition.subtree_is_externally_active(child)) {
        // Minor B.
        kept.keep_path_to_ancestor_from(cycle[w], fork);
    } else if cycle[0] == addition.current {
        // Not minor A, so C, D or E.
        let [left, right] =
            Interior::new(&addition, child, &cycle).keep_highest_xy_path(w, &mut kept);
        if let Some(z) = (left.max(x) + 1..right.min(y)).find(is_externally_active) {
            kept.keep_path_to_ancestor(cycle[z]);
        }
    }
    kept.edges
}

/// The edges collected so far.
struct Kept<'a> {
    addition: &'a Addition<'a>,
    /// Whether the edge from each vertex to its parent is among them.
    has_tree_edge: Table<Preorder, bool>,
    edges: Vec<[Preorder; 2]>,
}

impl<'a> Kept<'a> {
    fn new(addition: &'a Addition<'a>) -> Self {
        let has_tree_edge = Table::filled(addition.forest.vertex_count(), false);
        Self { addition, has_tree_edge, edges: Vec::new() }
    }

    /// Keeps an edge once. Paths overlap only in tree edges, so only those need a record.
    fn keep_edge(&mut self, one: Preorder, other: Preorder) {
        let (ancestor, at) = (one.min(other), one.max(other));
        let is_tree_edge = self.addition.forest.parent(at) == Some(ancestor);
        if !(is_tree_edge && core::mem::replace(&mut self.has_tree_edge[at], true)) {
            self.edges.push([ancestor, at]);
        }
    }

    /// Keeps the path from a vertex to `top`, or to the root of its tree.
    fn keep_tree_path(&mut self, mut at: Preorder, top: Preorder) {
        while let Some(parent) = self.addition.forest.parent(at).filter(|_| at != top) {
            self.keep_edge(parent, at);
            at = parent;
        }
    }

    /// Keeps a back edge from the subtree of `start`, and the tree path to it from `top`, which is
    /// `start` or its parent. For a vertex with a suitable back edge, `end` gives that edge's end.
    ///
    /// The caller knows that the subtree has such a vertex. The subtree is a range of the preorder
    /// that begins at `start`, so the first match from there on lies in it.
    fn keep_path(
        &mut self,
        top: Preorder,
        start: Preorder,
        end: impl Fn(Preorder) -> Option<Preorder>,
    ) {
        let mut later = self.addition.forest.preorder().skip(start.index());
        let (source, end) = later.find_map(|at| Some((at, end(at)?))).expect("the subtree has one");
        self.keep_edge(source, end);
        self.keep_tree_path(source, top);
    }

    fn keep_path_to_current(&mut self, top: Preorder, start: Preorder) {
        let addition = self.addition;
        self.keep_path(top, start, |at| addition.has_backedge_flag(at).then_some(addition.current));
    }

    fn keep_path_to_ancestor_from(&mut self, top: Preorder, start: Preorder) {
        let addition = self.addition;
        self.keep_path(top, start, |at| {
            let mut ends = addition.forest.back_edges()[at].iter().map(|edge| edge.ancestor);
            ends.find(|&end| end < addition.current)
        });
    }

    fn keep_path_to_ancestor(&mut self, top: Preorder) {
        if let Some(start) = self.addition.externally_active_through(top) {
            self.keep_path_to_ancestor_from(top, start);
        }
    }
}

/// The edges added so far in the bicomp's subtree, and a search for the *bridges* of its external
/// face: the chords of that cycle, and the components that are left without it, each with the edges
/// that attach it. Places on the cycle count from the root, which is 0, through x, w and y.
struct Interior<'a> {
    cycle: &'a [Preorder],
    place_on_cycle: Table<Preorder, Option<u32>>,
    neighbors: Lists<Preorder, Preorder>,
    /// The search trees, by parent. No vertex is searched twice.
    reached_from: Table<Preorder, Maybe<Preorder>>,
}

/// What the search of one bridge found, from its first attachment after the root.
#[derive(Clone, Copy, Default)]
struct Bridge {
    /// The place of its last attachment, and the vertex from which the search stepped there.
    last: (usize, Preorder),
    /// If it is attached to the root too, as in minor D, the vertex from which the search got there.
    before_root: Option<Preorder>,
}

impl<'a> Interior<'a> {
    fn new(addition: &Addition<'_>, child: Preorder, cycle: &'a [Preorder]) -> Self {
        let (forest, n) = (addition.forest, addition.forest.vertex_count());
        let subtree = (child.index()..n).map(Preorder::from_index);
        let subtree = subtree.take_while(|&at| at == child || forest.parent(at) >= Some(child));
        let darts = subtree.flat_map(|at| {
            // Leaves out the back edges that are not added: the flagged ones, and those to ancestors.
            let earliest = if addition.has_backedge_flag(at) { child } else { addition.current };
            let ends = forest.back_edges()[at].iter().map(|edge| edge.ancestor);
            let ends = ends.filter(move |&end| end >= earliest).chain(forest.parent(at));
            ends.flat_map(move |end| [(at, end), (end, at)])
        });
        let mut place_on_cycle = Table::filled(n, None);
        for (place, &at) in (0..).zip(cycle) {
            place_on_cycle[at] = Some(place);
        }
        let reached_from = Table::filled(n, Maybe::none());
        Self { cycle, place_on_cycle, neighbors: Lists::grouped(n, darts), reached_from }
    }

    /// Keeps the highest x-y path, and a path from inside it to the root if there is one. Returns
    /// the places of its two ends.
    ///
    /// Bridges do not cross. So among those attached both before and after `w`, the highest has the
    /// earliest first attachment, and among those the latest last one.
    fn keep_highest_xy_path(mut self, w: usize, kept: &mut Kept<'_>) -> [usize; 2] {
        let found = (1..w).find_map(|left| Some((left, self.highest_bridge_from(left, w)?)));
        let (left, Bridge { last: (right, before_right), before_root }) =
            found.expect("there is an x-y path");
        for (mut at, place) in [(Some(before_right), right), (before_root, 0)] {
            let mut next = self.cycle[place];
            // Both paths are traced back towards `left`. Each step is erased as it is taken, so the
            // second path stops where it meets the first.
            while let Some(vertex) = at {
                kept.keep_edge(vertex, next);
                (next, at) = (vertex, core::mem::take(&mut self.reached_from[vertex]).get());
            }
        }
        [left, right]
    }

    /// Of the bridges whose first attachment after the root is `left`, the highest that also has
    /// one after `w`. Earlier calls have used up the bridges that are attached earlier.
    fn highest_bridge_from(&mut self, left: usize, w: usize) -> Option<Bridge> {
        let start = self.cycle[left];
        let (mut bridges, mut steps) = (Vec::new(), Vec::new());
        for &first in &self.neighbors[start] {
            let mut bridge = Bridge::default();
            steps.push((start, first));
            while let Some((from, at)) = steps.pop() {
                match self.place_on_cycle[at] {
                    Some(0) => bridge.before_root = Some(from),
                    Some(place) => bridge.last = bridge.last.max((place as usize, from)),
                    None if self.reached_from[at].is_none() => {
                        self.reached_from[at] = Maybe::some(from);
                        steps.extend(self.neighbors[at].iter().map(|&next| (at, next)));
                    }
                    None => {}
                }
            }
            bridges.extend(Some(bridge).filter(|bridge| bridge.last.0 > w));
        }
        bridges.into_iter().max_by_key(|bridge| (bridge.last.0, bridge.before_root.is_some()))
    }
}
