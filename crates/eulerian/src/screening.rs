//! Deciding whether a small graph has an odd root, without building its [`Triangulation`].
//!
//! A census that only counts asks this of millions of graphs. The answer needs neither the colours
//! of the nodes nor an order of the triangles, and finding those is most of the work of building
//! the triangulation. So this module traces the faces of the rotation system directly. Darts are
//! bytes, and sets of faces are bit sets.

#[cfg(doc)]
use crate::Triangulation;
use crate::bit_set::{flood, members};
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Rotation, VertexId};

/// The cube is the smallest graph with a triangulation. Above the limit, a dart needs two bytes.
const VERTEX_COUNTS: core::ops::RangeInclusive<usize> = 8..=84;

/// Powers of two above the numbers of faces, edges and vertices. Taking an index modulo one of
/// these changes nothing, but lets the compiler omit the bounds check.
const FACES: usize = 64;
const EDGES: usize = 128;
const VERTICES: usize = 128;

/// The face of a dart that has not been traced. No face has this bit.
const UNTRACED: u8 = 0x80;

/// For each dart, the set that contains only its edge.
static EDGE_SET: [u128; 256] = {
    let (mut sets, mut dart) = ([0; 256], 0);
    while dart < sets.len() {
        sets[dart] = 1 << (dart / 2);
        dart += 1;
    }
    sets
};

/// Tells quickly whether the [`Triangulation`] of a small graph has an
/// [odd root](Triangulation::odd_roots), and so whether the graph has a corner polyhedron. It
/// allocates no memory.
///
/// Returns `None` if the graph has more than 84 vertices, or if [`Triangulation::new`] would return
/// an error.
///
/// ```
/// use orthohedra_eulerian::screen_for_odd_root;
/// use orthohedra_generate::Family;
///
/// let screen = |family: Family| screen_for_odd_root(family.generate(0, 0).ok()?.rotation()?);
/// assert_eq!(screen(Family::Cube), Some(true));
/// assert_eq!(screen(Family::NotCorner), Some(false));
/// assert_eq!(screen(Family::TwoCubes), None);
/// ```
pub fn screen_for_odd_root(rotation: &Rotation) -> Option<bool> {
    let (graph, lists) = (rotation.graph(), rotation.lists());
    if !VERTEX_COUNTS.contains(&graph.vertex_count()) || !lists.all_have_len(3) {
        return None;
    }
    let around = lists.items().as_chunks().0;
    let mut faces = Faces {
        graph,
        count: graph.vertex_count() / 2 + 2,
        of_dart: [UNTRACED; 256],
        red_dart: [0; EDGES],
        at_vertex: [0; VERTICES],
        touching: [0; FACES],
    };
    (faces.trace(around) && faces.connect(around)).then(|| faces.has_odd_root())
}

struct Faces<'a> {
    graph: &'a Graph,
    /// The number of faces that Euler's formula requires.
    count: usize,
    of_dart: [u8; 256],
    /// For each edge, the dart that leaves its red endpoint.
    red_dart: [u8; EDGES],
    /// For each vertex, its three faces.
    at_vertex: [u64; VERTICES],
    /// For each face, the set of itself and the faces that share an edge with it.
    touching: [u64; FACES],
}

fn byte(dart: DartId) -> u8 {
    dart.get() as u8
}

impl Faces<'_> {
    /// Traces the faces two darts at a time, each from a dart that leaves a red vertex. Returns
    /// whether the graph is connected, bipartite and plane.
    ///
    /// Every face but the first is found across an edge of an earlier one. So if the count is
    /// reached and no dart is traced twice, the faces are even, and one component has them all.
    fn trace(&mut self, around: &[[DartId; 3]]) -> bool {
        let mut next = [0u8; 256];
        for darts in around {
            let [a, b, c] = darts.map(byte);
            for (dart, after) in [(a, b), (b, c), (c, a)] {
                next[usize::from(dart ^ 1)] = after;
            }
        }
        // The edges whose red dart is known, and those whose red dart has been traced.
        let (mut found, mut traced, mut all_untraced) = (EDGE_SET[0], 0, UNTRACED);
        for face in 0..self.count as u8 {
            let Some(waiting) = core::num::NonZero::new(found & !traced) else { return false };
            let start = self.red_dart[waiting.trailing_zeros() as usize];
            let mut red = start;
            loop {
                let black = next[usize::from(red)];
                for dart in [red, black] {
                    all_untraced &= core::mem::replace(&mut self.of_dart[usize::from(dart)], face);
                }
                self.red_dart[usize::from(black / 2)] = black ^ 1;
                traced |= EDGE_SET[usize::from(red)];
                found |= EDGE_SET[usize::from(black)];
                red = next[usize::from(black)];
                if red == start {
                    break;
                }
            }
        }
        all_untraced == UNTRACED
    }

    /// Fills the sets of faces. Returns whether the dual is simple, which holds if each dart
    /// contributes a different neighbour to its face.
    fn connect(&mut self, around: &[[DartId; 3]]) -> bool {
        for (darts, set) in around.iter().zip(&mut self.at_vertex) {
            let faces =
                darts.map(|dart| usize::from(self.of_dart[usize::from(byte(dart))]) % FACES);
            *set = faces.iter().fold(0, |set, face| set | 1 << face);
            faces.iter().for_each(|&face| self.touching[face] |= *set);
        }
        let total: u32 = self.touching[..self.count].iter().map(|set| set.count_ones()).sum();
        total as usize == self.count + 3 * around.len()
    }

    /// A root is odd if, for each separating triangle, none of its faces lies strictly on the side
    /// that has the other shade.
    fn has_odd_root(&self) -> bool {
        let (mut on_cuts, mut count) = ([0u8; EDGES], 0);
        let sides = self.of_dart.as_chunks().0;
        for (edge, (&ends, &sides)) in self.graph.all_ends().iter().zip(sides).enumerate() {
            // Every edge is written, and few are kept, which saves a branch.
            on_cuts[count % EDGES] = edge as u8;
            count += usize::from(self.third_faces(ends, sides) != 0);
        }
        let (mut on_red_sides, mut on_black_sides) = (0, 0);
        for edge in on_cuts[..count].iter().map(|&edge| usize::from(edge)) {
            let ends @ [red, _] = self.red_and_black(EdgeId::from_index(edge));
            let pair = sides[edge].iter().fold(0, |set, face| set | 1 << face);
            for third in members(self.third_faces(ends, sides[edge])) {
                let rim = pair | 1 << third;
                let (red_side, _) = flood(&self.touching, self.at(red) ^ pair, rim);
                on_red_sides |= red_side;
                on_black_sides |= !(red_side | rim);
            }
        }
        EdgeId::range(self.graph.edge_count()).any(|edge| {
            let [red, black] = self.red_and_black(edge);
            self.at(red) & on_black_sides == 0 || self.at(black) & on_red_sides == 0
        })
    }

    /// The faces that form a separating triangle with the two sides of an edge. Only those with
    /// higher numbers than both sides count, so that each triangle is found once.
    #[inline(always)]
    fn third_faces(&self, [u, v]: [VertexId; 2], sides: [u8; 2]) -> u64 {
        let [one, other] = sides.map(|face| usize::from(face) % FACES);
        let higher = u64::MAX << one.max(other);
        self.touching[one] & self.touching[other] & !(self.at(u) | self.at(v)) & higher
    }

    #[inline(always)]
    fn at(&self, vertex: VertexId) -> u64 {
        self.at_vertex[vertex.index() % VERTICES]
    }

    #[inline(always)]
    fn red_and_black(&self, edge: EdgeId) -> [VertexId; 2] {
        let dart = DartId::new(self.red_dart[edge.index() % EDGES].into());
        [self.graph.tail(dart), self.graph.head(dart)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Triangulation;
    use crate::samples::{any_cubic, small_and_at_the_limits};
    use alloc::vec::Vec;

    fn by_triangulation(rotation: &Rotation) -> Option<bool> {
        let triangulation = Triangulation::new(rotation).ok();
        let is_small = rotation.graph().vertex_count() <= *VERTEX_COUNTS.end();
        triangulation.filter(|_| is_small).map(|built| !built.odd_roots().is_empty())
    }

    #[test]
    fn it_agrees_with_the_triangulation() {
        let mut answers = Vec::new();
        for rotation in small_and_at_the_limits().into_iter().chain(any_cubic()) {
            answers.push(screen_for_odd_root(&rotation));
            assert_eq!(answers.last(), Some(&by_triangulation(&rotation)));
        }
        assert!([None, Some(false), Some(true)].iter().all(|answer| answers.contains(answer)));
    }

    /// Exchanging the heads of two darts makes odd faces, handles, loops and double edges, in a
    /// graph that is otherwise right.
    #[test]
    fn it_agrees_after_two_edges_exchange_their_ends() {
        for rotation in &small_and_at_the_limits()[..12] {
            let graph = rotation.graph();
            for (one, other) in graph.darts().flat_map(|a| graph.darts().map(move |b| (a, b))) {
                let (mut ends, mut lists) = (graph.all_ends().to_vec(), rotation.lists().clone());
                ends.as_flattened_mut().swap(one.index(), other.index());
                for vertex in graph.vertices() {
                    for dart in lists[vertex].iter_mut().filter(|dart| [one, other].contains(dart))
                    {
                        *dart = if *dart == one { other } else { one };
                    }
                }
                let changed = Graph::from_ends(graph.vertex_count(), ends).unwrap();
                let changed = Rotation::new(&changed, lists).unwrap();
                assert_eq!(screen_for_odd_root(&changed), by_triangulation(&changed));
            }
        }
    }
}
