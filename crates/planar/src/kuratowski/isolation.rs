//! From the block where edge addition is stuck to a few paths that are not planar together.
//!
//! On the block's outer cycle lie its root, then `x`, then `w`, then `y`. From `w` a path leads to
//! the current vertex, and from `x` and `y` paths lead to its ancestors. That is K3,3 already if
//! the root is not the current vertex, or if the path from `w` forks towards an ancestor.
//! Otherwise something inside the block kept `w` from being flipped to the root: a bridge across
//! the cycle. It starts above `x` or `y`, or touches the root, or has a vertex under it that must
//! stay outside. All candidates are collected; which of them matter is left to the kernel.

use super::addition::{Addition, Impasse};
use orthohedra_graph::{Id, Lists, Maybe, Preorder, Table};

/// The edges of a nonplanar union of a bounded number of paths: each once, ancestor first.
pub(super) fn collect(Impasse { addition, child }: Impasse<'_>) -> Vec<[Preorder; 2]> {
    let cycle = addition.outer_cycle(child);
    let mut kept = Kept::new(&addition);
    for (&from, &to) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
        kept.keep_edge(from, to);
    }
    kept.keep_tree_path(cycle[0], Preorder::new(0));

    let stays_outside = |&index: &usize| addition.reaches_past(cycle[index]);
    let x = (1..cycle.len()).find(stays_outside).expect("a vertex stopped the walk");
    let y = (1..cycle.len()).rfind(stays_outside).unwrap_or(x);
    let w = (x + 1..y).find(|&index| addition.is_pertinent(cycle[index]));
    let w = w.expect("a waiting edge is hemmed in");
    kept.keep_way_past(cycle[x]);
    kept.keep_way_past(cycle[y]);
    let below_w = addition.pertinent_child(cycle[w]);
    kept.keep_way_to_current(cycle[w], below_w.unwrap_or(cycle[w]));

    if let Some(fork) = below_w.filter(|&child| addition.subtree_reaches_past(child)) {
        kept.keep_way_past_from(cycle[w], fork);
    } else if cycle[0] == addition.current {
        let [left, right] = Interior::new(&addition, child, &cycle).keep_top_bridge(w, &mut kept);
        if let Some(z) = (left.max(x) + 1..right.min(y)).find(stays_outside) {
            kept.keep_way_past(cycle[z]);
        }
    }
    kept.edges
}

struct Kept<'a> {
    addition: &'a Addition<'a>,
    has_tree_edge: Table<Preorder, bool>,
    edges: Vec<[Preorder; 2]>,
}

impl<'a> Kept<'a> {
    fn new(addition: &'a Addition<'a>) -> Self {
        let has_tree_edge = Table::filled(addition.forest.vertex_count(), false);
        Self { addition, has_tree_edge, edges: Vec::new() }
    }

    /// Only tree edges are ever offered twice.
    fn keep_edge(&mut self, one: Preorder, other: Preorder) {
        let (ancestor, at) = (one.min(other), one.max(other));
        let is_tree_edge = self.addition.forest.parent(at) == Some(ancestor);
        if !(is_tree_edge && std::mem::replace(&mut self.has_tree_edge[at], true)) {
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

    /// Keeps a path from `top` through the first vertex from `start` on for which `end` names a
    /// back edge. A subtree is a range, so that is in the subtree of `start` if any is.
    fn keep_way(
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

    fn keep_way_to_current(&mut self, top: Preorder, start: Preorder) {
        let addition = self.addition;
        self.keep_way(top, start, |at| addition.is_waiting(at).then_some(addition.current));
    }

    fn keep_way_past_from(&mut self, top: Preorder, start: Preorder) {
        let addition = self.addition;
        self.keep_way(top, start, |at| {
            let mut ends = addition.forest.back_edges()[at].iter().map(|edge| edge.ancestor);
            ends.find(|&end| end < addition.current)
        });
    }

    fn keep_way_past(&mut self, top: Preorder) {
        if let Some(start) = self.addition.way_past(top) {
            self.keep_way_past_from(top, start);
        }
    }
}

/// The edges added so far in a subtree, and a search for the bridges of its outer cycle.
struct Interior<'a> {
    cycle: &'a [Preorder],
    place_on_cycle: Table<Preorder, Option<u32>>,
    neighbors: Lists<Preorder, Preorder>,
    reached_from: Table<Preorder, Maybe<Preorder>>,
}

/// How a bridge ends, seen from its attachment on the way from the root to `w`.
#[derive(Clone, Copy, Default)]
struct Bridge {
    /// Its last attachment on the cycle, and the vertex that leads there.
    last: (usize, Preorder),
    /// The vertex that leads to the root.
    before_root: Option<Preorder>,
}

impl<'a> Interior<'a> {
    fn new(addition: &Addition<'_>, child: Preorder, cycle: &'a [Preorder]) -> Self {
        let (forest, n) = (addition.forest, addition.forest.vertex_count());
        let subtree = (child.index()..n).map(Preorder::from_index);
        let subtree = subtree.take_while(|&at| at == child || forest.parent(at) >= Some(child));
        let darts = subtree.flat_map(|at| {
            let earliest = if addition.is_waiting(at) { child } else { addition.current };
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

    /// Of the bridges that part `w` from the root, keeps the one nearest the root, and returns
    /// the places where it meets the cycle.
    fn keep_top_bridge(mut self, w: usize, kept: &mut Kept<'_>) -> [usize; 2] {
        let found = (1..w).find_map(|left| Some((left, self.top_bridge_from(left, w)?)));
        let (left, Bridge { last: (right, before_right), before_root }) =
            found.expect("a bridge parts the waiting edge from the root");
        for (mut at, place) in [(Some(before_right), right), (before_root, 0)] {
            let mut next = self.cycle[place];
            // Taking the steps ends the second path where it meets the first.
            while let Some(vertex) = at {
                kept.keep_edge(vertex, next);
                (next, at) = (vertex, std::mem::take(&mut self.reached_from[vertex]).get());
            }
        }
        [left, right]
    }

    /// Searches each bridge that has no attachment before `left` but the root.
    fn top_bridge_from(&mut self, left: usize, w: usize) -> Option<Bridge> {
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
