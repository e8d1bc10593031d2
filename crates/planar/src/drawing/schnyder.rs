//! Schnyder's grid drawing of a triangulation.
//!
//! The inner edges are partitioned into three trees, each rooted at an outer vertex. The three
//! paths from a vertex to the roots divide the graph into three regions. The numbers of vertices in
//! those regions are the vertex's coordinates.
//!
//! | in the literature | here |
//! |---|---|
//! | realizer, or Schnyder wood | [`Wood`] |
//! | the trees T₁, T₂, T₃ | [`TOP`], [`RIGHT`], [`LEFT`] |
//! | canonical order | [`Wood::peeled`], reversed |
//! | the vertices of region Rᵢ(v), less those of one path | [`Wood::coordinates`] |

use crate::PlaneGraph;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, Table, VertexId};

pub(super) fn points(plane: &PlaneGraph, n: usize) -> Table<VertexId, [u32; 2]> {
    let wood = Wood::new(plane, n);
    let [xs, ys] = [RIGHT, TOP].map(|tree| wood.coordinates(tree));
    xs.values().iter().zip(ys.values()).map(|(&x, &y)| [x, y]).collect()
}

// The trees, named for where their roots lie, in clockwise order.
const TOP: usize = 0;
const RIGHT: usize = 1;
const LEFT: usize = 2;

struct Wood {
    roots: [VertexId; 3],
    /// The inner vertices as they are peeled off from the top. In the top tree a parent comes
    /// before its children, and in the other two after them.
    peeled: Vec<VertexId>,
    parents: Table<VertexId, [VertexId; 3]>,
}

/// A vertex on the path from the left root to the right one that bounds what is not peeled yet.
#[derive(Clone, Copy)]
struct OnContour {
    to_right: DartId,
    left: VertexId,
    /// The edges to vertices on the contour that are not next to it.
    chord_count: u32,
}

impl Wood {
    /// Peels off contour vertices without chords: a canonical order, in reverse.
    fn new(plane: &PlaneGraph, n: usize) -> Self {
        // The outer face runs clockwise.
        let left_to_top = plane.outer_dart().expect("a triangulation has edges");
        let top_to_right = plane.next(left_to_top);
        let roots =
            [left_to_top, top_to_right, plane.next(top_to_right)].map(|dart| plane.head(dart));
        let mut contour: Table<VertexId, Option<OnContour>> = Table::filled(n, None);
        let place = |to_right, left| Some(OnContour { to_right, left, chord_count: 0 });
        contour[roots[LEFT]] = place(left_to_top, roots[LEFT]);
        contour[roots[TOP]] = place(top_to_right, roots[LEFT]);
        contour[roots[RIGHT]] = place(top_to_right, roots[TOP]);

        let mut wood =
            Self { roots, peeled: Vec::with_capacity(n), parents: Table::filled(n, roots) };
        let mut candidates = vec![roots[TOP]];
        while let Some(vertex) = candidates.pop() {
            if !roots[RIGHT..].contains(&vertex)
                && let Some(place) = contour[vertex].take_if(|place| place.chord_count == 0)
            {
                wood.peel(plane, vertex, place, &mut contour, &mut candidates);
            }
        }
        wood
    }

    /// Puts the lower neighbours of a vertex on the contour in its place, from right to left.
    fn peel(
        &mut self,
        plane: &PlaneGraph,
        vertex: VertexId,
        OnContour { to_right, left, .. }: OnContour,
        contour: &mut Table<VertexId, Option<OnContour>>,
        candidates: &mut Vec<VertexId>,
    ) {
        let right = plane.head(to_right);
        if vertex != self.roots[TOP] {
            self.peeled.push(vertex);
            (self.parents[vertex][LEFT], self.parents[vertex][RIGHT]) = (left, right);
        }
        let (mut last, mut dart) = (right, plane.clockwise(to_right));
        loop {
            let (lower, to_right) = (plane.head(dart), plane.next(dart));
            update(contour, last, |place| place.left = lower);
            if lower == left {
                update(contour, left, |place| place.to_right = to_right);
                break;
            }
            dart = plane.clockwise(dart);
            let left = plane.head(dart);
            let mut chord_count = 0;
            for other in plane.darts(lower).map(|dart| plane.head(dart)) {
                if let Some(place) = &mut contour[other]
                    && ![left, last].contains(&other)
                {
                    place.chord_count += 1;
                    chord_count += 1;
                }
            }
            contour[lower] = Some(OnContour { to_right, left, chord_count });
            self.parents[lower][TOP] = vertex;
            candidates.push(lower);
            last = lower;
        }
        if last == right {
            // The vertex had no lower neighbours, so the chord from `left` to `right` is now on the
            // contour. The edge between the two lower roots was never counted, hence the saturation.
            for end in [left, right] {
                update(contour, end, |place| {
                    place.chord_count = place.chord_count.saturating_sub(1)
                });
                candidates.push(end);
            }
        }
    }

    /// Calls `visit` with each inner vertex and its parent in a tree, parents first or last.
    fn for_each(
        &self,
        tree: usize,
        parents_first: bool,
        mut visit: impl FnMut(VertexId, VertexId),
    ) {
        let step = |&vertex: &VertexId| visit(vertex, self.parents[vertex][tree]);
        if parents_first == (tree == TOP) {
            self.peeled.iter().for_each(step);
        } else {
            self.peeled.iter().rev().for_each(step);
        }
    }

    /// For each inner vertex, the sum of the weights on its path to the root of a tree.
    fn path_sums(&self, tree: usize, mut weights: Table<VertexId, u32>) -> Table<VertexId, u32> {
        self.for_each(tree, true, |vertex, parent| weights[vertex] += weights[parent]);
        weights
    }

    /// The vertices in the region opposite the root of `tree`, without one of its bounding paths.
    fn coordinates(&self, tree: usize) -> Table<VertexId, u32> {
        let n = self.parents.len();
        let (after, before) = ((tree + 1) % 3, (tree + 2) % 3);
        // The region is made of the subtrees of `tree` that hang from the vertex's paths in the other
        // two trees. The vertex's own subtree hangs from both, and is counted once.
        let mut sizes = Table::filled(n, 1);
        self.for_each(tree, false, |vertex, parent| sizes[parent] += sizes[vertex]);
        let on_one = self.path_sums(after, sizes.clone());
        let below_other =
            self.path_sums(before, sizes.values().iter().map(|size| size - 1).collect());
        let mut coordinates = Table::filled(n, 0);
        for &vertex in &self.peeled {
            coordinates[vertex] = on_one[vertex] + below_other[vertex] - sizes[vertex];
        }
        (coordinates[self.roots[tree]], coordinates[self.roots[before]]) = (n as u32 - 2, 1);
        coordinates
    }
}

fn update(
    contour: &mut Table<VertexId, Option<OnContour>>,
    vertex: VertexId,
    change: impl FnOnce(&mut OnContour),
) {
    change(contour[vertex].as_mut().expect("the vertex is on the contour"));
}
