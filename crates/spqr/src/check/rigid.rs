//! An independent test of triconnectivity. It splits nothing, and looks only at where back edges
//! end.
//!
//! In a depth-first tree of a biconnected graph, a separation pair consists of a vertex b and an
//! ancestor a. Removing them leaves three kinds of parts: the subtrees of b's children; the
//! *middle*, which is the rest of the subtree that leads from a to b; and the *top*, which is
//! everything else. Each part is connected, and only back edges join different parts. So the pair
//! separates the graph if and only if
//!
//! 1. the subtree of some child of b has no back edge to a proper ancestor of b other than a, and
//!    is not the only remaining part; or
//! 2. both the top and the middle exist, the middle has no back edge to a vertex above a, and no
//!    subtree of a child of b has back edges both above a and between a and b.

use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Graph, Lists, Preorder, SearchForest, Table};

const ROOT: Preorder = Preorder::new(0);

/// Whether a simple graph is 3-connected. O(n + m log m) time, O(n + m) space.
pub(super) fn is_triconnected(graph: &Graph) -> bool {
    let (forest, n) = (SearchForest::new(graph), graph.vertex_count());
    let parents: Option<Table<Preorder, _>> =
        forest.preorder().map(|at| forest.parent(at).or((at == ROOT).then_some(ROOT))).collect();
    let Some(parents) = parents.filter(|_| n >= 4) else { return false };
    let (low, high) = (forest.lowpoints(), highpoints(&forest, &parents));
    let below_root = forest.preorder().skip(1).map(|at| (parents[at], at));
    let children = Lists::grouped(n, below_root);

    let second = Preorder::new(1);
    let mut reaches = Table::with_capacity(n);
    for at in forest.preorder() {
        match high[at].get() {
            _ if at <= second => reaches.push((ROOT, ROOT)),
            // The parent is a cut vertex.
            None => return false,
            Some(high) if high == low[at] && children[second] != [at] => return false,
            Some(high) => reaches.push((low[at], high)),
        };
    }
    !has_middle_cut_off(&forest, &children, &reaches)
}

/// For each vertex, the deepest proper ancestor of its parent that its subtree reaches.
///
/// Back edges are taken by their ends, the deepest first. Each gives its end to the vertices on its
/// tree path that have no value yet. Path halving skips the others, which costs the logarithm.
fn highpoints(
    forest: &SearchForest,
    parents: &Table<Preorder, Preorder>,
) -> Table<Preorder, Maybe<Preorder>> {
    let by_landing = forest.back_edges().iter();
    let by_landing = by_landing.flat_map(|(at, edges)| edges.iter().map(move |e| (e.ancestor, at)));
    let mut high = Table::filled(parents.len(), Maybe::none());
    // Leads over claimed vertices to the next unclaimed ancestor.
    let mut skip: Table<Preorder, Preorder> = forest.preorder().collect();
    for (landing, sources) in Lists::grouped(parents.len(), by_landing).iter().rev() {
        for mut at in sources.iter().copied() {
            while parents[at] > landing {
                if skip[at] == at {
                    (high[at], skip[at]) = (Maybe::some(landing), parents[at]);
                }
                skip[at] = skip[skip[at]];
                at = skip[at];
            }
        }
    }
    high
}

/// Looks for a pair of the second sort. `reaches` has the lowpoint and highpoint of each subtree.
///
/// The middle reaches nothing above a, but b's subtree does. So from a's child down to b, each step
/// is to the child with the earliest lowpoint. Such steps cut the tree into paths. This walks down
/// each, with `at` as b, and keeps a stack of the ancestors that can still be a.
fn has_middle_cut_off(
    forest: &SearchForest,
    children: &Lists<Preorder, Preorder>,
    reaches: &Table<Preorder, (Preorder, Preorder)>,
) -> bool {
    let mut starts = vec![(ROOT, Preorder::new(1))];
    // Ascending: each a other than the root whose middle, down to `at`, reaches nothing above it.
    let mut uppers: Vec<Preorder> = Vec::new();
    let mut below = Vec::new();
    while let Some((mut parent, mut at)) = starts.pop() {
        uppers.clear();
        loop {
            below.clear();
            below.extend(children[at].iter().map(|&child| (reaches[child], child)));
            below.sort_unstable();
            if has_unspanned(&uppers, below.iter().map(|&(reach, _)| reach)) {
                return true;
            }
            let Some((&(_, next), others)) = below.split_first() else { break };
            starts.extend(others.iter().map(|&(_, child)| (at, child)));
            let own_landings = forest.back_edges()[at].iter().map(|edge| edge.ancestor);
            let landings = own_landings.chain(others.iter().map(|&((low, _), _)| low));
            let lowest = landings.min().unwrap_or(at);
            uppers.extend((parent != ROOT).then_some(parent));
            while uppers.pop_if(|upper| *upper > lowest).is_some() {}
            (parent, at) = (at, next);
        }
    }
    false
}

/// Whether one of the sorted `points` lies strictly inside none of the sorted `spans`.
fn has_unspanned(points: &[Preorder], spans: impl Iterator<Item = (Preorder, Preorder)>) -> bool {
    let mut rest = points;
    for (low, high) in spans {
        if rest.first().is_some_and(|&point| point <= low) {
            return true;
        }
        rest = &rest[rest.partition_point(|&point| point < high)..];
    }
    !rest.is_empty()
}
