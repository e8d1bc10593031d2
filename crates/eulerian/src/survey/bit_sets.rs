//! A fast path for the survey of a triangulation of up to 64 nodes. A set of nodes is then a bit
//! set in one machine word.
//!
//! A census surveys millions of small graphs. On those, the general algorithm spends its time in
//! short loops whose exits the processor mispredicts.

use crate::bit_set::{flood, members};
use crate::complex::reds;
use crate::sides::Inside;
use crate::{Complex, NodeId, SeparatingTriangle, TriangleId};
use alloc::vec::Vec;
use core::cmp::Ordering;
use orthohedra_graph::{Axis, Shade};

const MOST_NODES: usize = 64;

/// The cuts, their insides and the odd roots, unless there are too many nodes or parallel edges.
pub(super) fn survey(
    complex: &Complex,
) -> Option<(Vec<SeparatingTriangle>, Vec<Inside>, Vec<TriangleId>)> {
    if complex.node_count() > MOST_NODES {
        return None;
    }
    let mut sets = BitSets::empty(complex);
    let cuts = sets.fill().then(|| sets.separating_triangles())?;
    let (insides, odd_roots) = sets.insides_and_odd_roots(&cuts);
    Some((cuts, insides, odd_roots))
}

struct BitSets<'a> {
    complex: &'a Complex,
    /// For each node its neighbours.
    neighbors: [u64; MOST_NODES],
    /// For each node the red triangles around it, each by half its id.
    reds_around: [u64; MOST_NODES],
    /// For each triangle its corners.
    corners: [u64; 2 * MOST_NODES],
}

/// The lowest of a set of red triangles.
fn lowest_red(set: u64) -> TriangleId {
    TriangleId::new(2 * set.trailing_zeros())
}

impl<'a> BitSets<'a> {
    fn empty(complex: &'a Complex) -> Self {
        Self {
            complex,
            neighbors: [0; MOST_NODES],
            reds_around: [0; MOST_NODES],
            corners: [0; 2 * MOST_NODES],
        }
    }

    /// Fills the sets. False if there are parallel edges.
    fn fill(&mut self) -> bool {
        let complex = self.complex;
        for (triangle, corners) in complex.triangles().zip(&mut self.corners) {
            let corner = |axis| 1 << (complex.corner(triangle, axis).index() % MOST_NODES);
            *corners = corner(Axis::X) | corner(Axis::Y) | corner(Axis::Z);
        }
        // Each edge lies in one red triangle.
        let mut met_twice = 0;
        for red in reds(complex.triangle_count()) {
            let corners = self.corners(red);
            for axis in Axis::ALL {
                let node = self.corner(red, axis);
                met_twice |= self.neighbors[node] & corners;
                self.neighbors[node] |= corners ^ 1 << node;
                self.reds_around[node] |= 1 << (red.index() / 2);
            }
        }
        met_twice == 0
    }

    /// The same list as [`find_all`](crate::separating::find_all).
    fn separating_triangles(&self) -> Vec<SeparatingTriangle> {
        // A separating triangle is an XY edge and a common neighbour that is in neither of its faces.
        let third_corners = |red| {
            let faces = self.corners(red) | self.corners(self.complex.across(red, Axis::Z));
            self.neighbors[self.corner(red, Axis::X)]
                & self.neighbors[self.corner(red, Axis::Y)]
                & !faces
        };
        let mut on_cuts = 0;
        for red in reds(self.complex.triangle_count()) {
            on_cuts |= u64::from(third_corners(red) != 0) << (red.index() / 2);
        }
        // Each cut makes one more block, and each block adds at least three nodes.
        let mut cuts =
            Vec::with_capacity(if on_cuts == 0 { 0 } else { self.complex.node_count() / 3 });
        for red in members(on_cuts).map(|half| TriangleId::new(2 * half as u32)) {
            for z in members(third_corners(red)) {
                let along =
                    |end| lowest_red(self.reds_around[self.corner(red, end)] & self.reds_around[z]);
                cuts.push(SeparatingTriangle { red: [along(Axis::Y), along(Axis::X), red] });
            }
        }
        cuts.sort_unstable_by(|one, other| self.order_of_finding(one, other));
        cuts
    }

    /// `find_all` goes by the corner of highest degree, then around that corner, and then around
    /// the next. The order decides among witnesses, and among blocks of one size.
    fn order_of_finding(&self, one: &SeparatingTriangle, other: &SeparatingTriangle) -> Ordering {
        let complex = self.complex;
        let top = |cut: &SeparatingTriangle| {
            let rank = |axis: Axis| {
                let node = self.corner(cut.red[axis.next()], axis);
                complex.degree(NodeId::new(node as u32)) * MOST_NODES + node
            };
            NodeId::new((rank(Axis::X).max(rank(Axis::Y)).max(rank(Axis::Z)) % MOST_NODES) as u32)
        };
        let node = top(one);
        node.cmp(&top(other)).then_with(|| {
            let axis = complex.axis(node);
            let first = one.red[axis.previous()];
            let (mut fan, edge) = match other.red[axis.previous()] == first {
                false => (complex.fan(complex.red_triangle(node), axis), axis.previous()),
                true => (complex.fan(first, axis.next()), axis),
            };
            let earlier = fan.find(|&red| red == one.red[edge] || red == other.red[edge]);
            (earlier == Some(other.red[edge])).cmp(&(earlier == Some(one.red[edge])))
        })
    }

    /// A triangle lies on one side of a cut iff it has a corner there. So a root is odd iff
    /// none of its corners lies on a side of the other shade.
    fn insides_and_odd_roots(&self, cuts: &[SeparatingTriangle]) -> (Vec<Inside>, Vec<TriangleId>) {
        let (node_count, first) = (self.complex.node_count(), self.corners(TriangleId::new(0)));
        let (mut on_red_sides, mut on_black_sides) = (0, 0);
        let inside = |cut: &SeparatingTriangle| {
            let start = 1 << self.corner(cut.red[Axis::Z], Axis::Z);
            let rim = self.corners(cut.red[Axis::Z]) ^ start
                | 1 << self.corner(cut.red[Axis::X], Axis::Z);
            let (red_side, red_count) = flood(&self.neighbors, start, rim);
            on_red_sides |= red_side;
            on_black_sides |= !(red_side | rim);
            let (shade, nodes) = match first & red_side {
                0 => (Shade::Red, red_count),
                _ => (Shade::Black, node_count as u32 - 3 - red_count),
            };
            Inside { shade, size: 2 * nodes + 1 }
        };
        let insides = cuts.iter().map(inside).collect();

        // Every root is written, and only an odd one is kept, which saves a branch.
        let (mut roots, mut count) = (Vec::from_iter(self.complex.triangles()), 0);
        for red in reds(self.complex.triangle_count()) {
            for (root, barred) in
                [(red, on_black_sides), (TriangleId::new(red.get() + 1), on_red_sides)]
            {
                roots[count] = root;
                count += usize::from(self.corners(root) & barred == 0);
            }
        }
        roots.truncate(count);
        (insides, roots)
    }

    /// The remainder changes nothing, but spares each use as an index its check.
    #[inline(always)]
    fn corner(&self, triangle: TriangleId, axis: Axis) -> usize {
        self.complex.corner(triangle, axis).index() % MOST_NODES
    }

    #[inline(always)]
    fn corners(&self, triangle: TriangleId) -> u64 {
        self.corners[triangle.index() % (2 * MOST_NODES)]
    }
}
