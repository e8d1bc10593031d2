//! The left-right test on bit sets, for a graph of up to 64 vertices. It allocates nothing.
//!
//! When no embedding is needed, only the heights at which return edges end matter. Those endpoints
//! lie on one tree path, so an interval is a set of heights that fits in one word. Joining or
//! trimming intervals then takes one instruction.

use orthohedra_graph::Graph;

/// Whether the graph is planar, or `None` if it has too many vertices.
pub(super) fn is_planar(graph: &Graph) -> Option<bool> {
    // Clearing the larger arrays would be a good part of the work on a tiny graph.
    match graph.vertex_count() {
        ..=4 => Some(true),
        5..=16 => Some(test::<16>(graph)),
        17..=64 => Some(test::<64>(graph)),
        _ => None,
    }
}

/// A set of vertices, or of heights.
type Set = u64;

fn lowest(set: Set) -> Set {
    set & set.wrapping_neg()
}

/// The return edges of a tree edge.
#[derive(Clone, Copy, Default)]
struct Fringe {
    /// The heights at which they end.
    ends: Set,
    /// Its stack of conflict pairs, as a range of one array.
    bottom: u16,
    top: u16,
    /// The height of the vertex that the tree edge leaves.
    from: u16,
}

impl Fringe {
    fn nesting_depth(self) -> u32 {
        2 * self.ends.trailing_zeros() + u32::from(self.ends != lowest(self.ends))
    }
}

/// The test for a graph of 5 to `N` vertices.
fn test<const N: usize>(graph: &Graph) -> bool {
    // Sets drop parallel edges. `% N` changes nothing, and spares a check of the index.
    let mut neighbors: [Set; N] = [0; N];
    for ends in graph.all_ends() {
        let [u, v] = ends.map(|end| end.index() % N);
        neighbors[u] |= 1 << v;
        neighbors[v] |= 1 << u;
    }
    let n = graph.vertex_count();
    // By Euler's formula. It also bounds the pairs, of which each back edge makes at most one.
    if graph.edge_count() > 3 * n - 6 {
        let to_lower = |v: usize| (neighbors[v] & ((1 << v) - 1)).count_ones() as usize;
        if (0..n).map(to_lower).sum::<usize>() > 3 * n - 6 {
            return false;
        }
    }
    let mut pairs = [[[0; 2]; 3]; N];
    let pairs = pairs.as_flattened_mut();

    let (mut path, mut heights) = ([0u8; N], [0u8; N]);
    let (mut waiting, mut waiting_count) = ([Fringe::default(); N], 0);
    let mut unvisited = Set::MAX >> (64 - n);
    // The vertices of `path[..len]`, as a set.
    let (mut on_path, mut len): (Set, usize) = (0, 0);
    let mut choices = unvisited;
    while choices != 0 {
        // Go down to a leaf.
        while choices != 0 {
            let vertex = choices.trailing_zeros() as usize % N;
            (path[len % N], heights[vertex]) = (vertex as u8, len as u8);
            len += 1;
            on_path |= 1 << vertex;
            unvisited &= !(1 << vertex);
            choices = neighbors[vertex] & unvisited;
        }
        // Go up until a vertex has an unvisited neighbour. No edge returns from a root.
        while choices == 0 && len > 1 {
            len -= 1;
            let [parent, vertex] = [len - 1, len].map(|height| usize::from(path[height % N]) % N);
            on_path &= !(1 << vertex);
            choices = neighbors[parent] & unvisited;

            let mut ancestors = neighbors[vertex] & on_path & !(1 << parent);
            let mut back_edges = 0;
            while ancestors != 0 {
                back_edges |= 1 << heights[ancestors.trailing_zeros() as usize % N];
                ancestors &= ancestors - 1;
            }
            let mut first = waiting_count;
            while first > 0 && usize::from(waiting[first - 1].from) == len {
                first -= 1;
            }
            let (earlier, children) = waiting[..waiting_count].split_at_mut(first);
            let unused = earlier.last().map_or(0, |fringe| fringe.top);
            let Some(fringe) = merge(pairs, unused, children, back_edges) else { return false };
            waiting[first] = trim(pairs, fringe, len as u16 - 1);
            waiting_count = first + usize::from(waiting[first].ends != 0);
        }
        if choices == 0 {
            (choices, on_path, len) = (unvisited, 0, 0);
        }
    }
    true
}

/// The fringe of all outgoing edges of a vertex, unless there is a conflict. The stacks of the
/// children lie one after another in `pairs`, from `unused` on.
#[inline(always)]
fn merge(
    pairs: &mut [[Set; 2]],
    unused: u16,
    children: &mut [Fringe],
    mut back_edges: Set,
) -> Option<Fringe> {
    if children.len() > 1 {
        children.sort_unstable_by_key(|child| child.nesting_depth());
    }
    // On a tie a back edge comes first, since it is not chordal.
    let is_back_edge_next = |back_edges: Set, child: &Fringe| {
        back_edges.trailing_zeros() <= child.ends.trailing_zeros()
    };
    let (mut outer, inner) = match &*children {
        [first, rest @ ..] if !is_back_edge_next(back_edges, first) => (*first, rest),
        all => {
            let ends = lowest(back_edges);
            back_edges ^= ends;
            (Fringe { ends, bottom: unused, top: unused, from: 0 }, all)
        }
    };
    // Each inner fringe must lie on one side. Then its ends say all, and its stack may be overwritten.
    for child in inner {
        if pairs[child.bottom.into()..child.top.into()].iter().any(|pair| pair[1] != 0) {
            return None;
        }
    }
    let mut inner = inner.iter().peekable();
    loop {
        let ends = match inner.next_if(|child| !is_back_edge_next(back_edges, child)) {
            Some(child) => child.ends,
            None if back_edges == 0 => return Some(outer),
            None => {
                let end = lowest(back_edges);
                back_edges ^= end;
                end
            }
        };
        add_constraints(pairs, &mut outer, ends)?;
    }
}

/// Adds the return edges of the next outgoing edge, which end at `ends`.
#[inline(always)]
fn add_constraints(pairs: &mut [[Set; 2]], outer: &mut Fringe, ends: Set) -> Option<()> {
    let (mut one, mut other) = (ends & !lowest(outer.ends), 0);
    if one == 0 {
        return Some(());
    }
    outer.ends |= ends;
    let up_to_lowpoint = ends ^ (ends - 1);
    while outer.top > outer.bottom {
        let [a, b] = pairs[usize::from(outer.top) - 1];
        let (crossing, clear) = (a.max(b), a.min(b));
        if crossing <= up_to_lowpoint {
            break;
        }
        if clear > up_to_lowpoint {
            return None;
        }
        (one, other) = (one | clear, other | crossing);
        outer.top -= 1;
    }
    pairs[usize::from(outer.top)] = [one, other];
    outer.top += 1;
    Some(())
}

/// Removes the edges that end at the height of the parent. An empty interval stays the second.
#[inline(always)]
fn trim(pairs: &mut [[Set; 2]], mut fringe: Fringe, parent: u16) -> Fringe {
    let below_parent: Set = (1 << parent) - 1;
    while fringe.top > fringe.bottom {
        let pair = &mut pairs[usize::from(fringe.top) - 1];
        let [a, b] = pair.map(|interval| interval & below_parent);
        if a | b != 0 {
            *pair = [a.max(b), a.min(b)];
            break;
        }
        fringe.top -= 1;
    }
    Fringe { ends: fringe.ends & below_parent, from: parent, ..fringe }
}
