//! Rules I and II: cutting a piece along a 4-cycle, and closing each side with a *cap* of new
//! triangles.
//!
//! A cap has one new node for each colour among the cycle's edges: one node in Rule I, and two in
//! Rule II. The side that contains the root is the *outer* side. The *inner* side gets a new root
//! in its cap.

use super::mesh::{Mesh, third};
use core::array::from_fn;
use orthohedra_eulerian::{Axis, NodeId, TriangleId};

/// The triangles of the larger kind of cap. A side with no more than these is itself a cap.
const CAP_SIZE: usize = 6;

/// A split that can be undone. Edge `i` of a cycle leads from node `i` to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Split {
    /// The first triangle of each cap. Those on the cycle's edges have successive ids.
    outer_cap: TriangleId,
    inner_cap: TriangleId,
    edge_axes: [Axis; 4],
}

struct Cap {
    first: TriangleId,
    /// The triangle that is the root, if this cap closes the inner side.
    root: TriangleId,
}

fn after(place: usize) -> usize {
    (place + 1) % 4
}

impl Split {
    /// Splits along a cycle without chords, unless one side is a cap, so that nothing would shrink.
    /// The time is linear in the smaller side.
    pub(super) fn apply(mesh: &mut Mesh, cycle: [NodeId; 4]) -> Option<Self> {
        let axes = cycle.map(|node| mesh[node].axis);
        let edge_axes = from_fn(|i| third(axes[i], axes[after(i)]));
        let beside: [_; 4] = from_fn(|i| {
            let white = mesh.edge(cycle[i], cycle[after(i)]).expect("the nodes form a cycle");
            let blue = mesh[white].across[edge_axes[i]];
            // The corners of all white triangles run X, Y, Z in the same sense.
            if axes[i].next() == axes[after(i)] { [white, blue] } else { [blue, white] }
        });
        let rims = [0, 1].map(|side| beside.map(|pair| pair[side]));

        let (small, copies, small_is_outer) =
            mesh.with_smallest_region(rims, |mesh, small, side| {
                (side.len() > CAP_SIZE).then(|| {
                    let has_root = side.iter().any(|&triangle| mesh[triangle].is_root);
                    (small, copy_cycle(mesh, cycle, side), has_root)
                })
            })?;
        let large_cap = Cap::add(mesh, cycle, rims[1 - small], edge_axes);
        let small_cap = Cap::add(mesh, copies, rims[small], edge_axes);
        let (outer, inner) =
            if small_is_outer { (small_cap, large_cap) } else { (large_cap, small_cap) };
        mesh[inner.root].is_root = true;

        Some(Self { outer_cap: outer.first, inner_cap: inner.first, edge_axes })
    }

    /// Whether the cycle's nodes have just two colours, so that its edges all have the third.
    pub(super) fn has_two_colours(self) -> bool {
        self.edge_axes == [self.edge_axes[0]; 4]
    }

    /// Joins the sides, and with them their covers.
    ///
    /// The inner root leaves the inner side just two cover edges that end on the cycle, in its two
    /// white triangles along the cycle. The outer cap has two such edges in the same places. So
    /// each of those triangles takes the apex of the one that stood for it.
    pub(super) fn undo(self, mesh: &mut Mesh) {
        for (place, axis) in (0..).zip(self.edge_axes) {
            let [outer_cap, inner_cap] =
                [self.outer_cap, self.inner_cap].map(|cap| TriangleId::new(cap.get() + place));
            let inner = mesh[inner_cap].across[axis];
            mesh.glue(inner, axis, mesh[outer_cap].across[axis]);
            mesh[inner].apex = mesh[outer_cap].apex;
        }
    }
}

/// Gives one side its own copies of the cycle's nodes.
fn copy_cycle(mesh: &mut Mesh, cycle: [NodeId; 4], side: &[TriangleId]) -> [NodeId; 4] {
    cycle.map(|node| {
        let axis = mesh[node].axis;
        let copy = mesh.add_node(axis);
        for &triangle in side {
            if mesh[triangle].corners[axis] == node {
                mesh.move_corner(triangle, axis, copy);
            }
        }
        copy
    })
}

impl Cap {
    /// Closes the side that has the triangles `rim` along the edges of `cycle`.
    fn add(mesh: &mut Mesh, cycle: [NodeId; 4], rim: [TriangleId; 4], edges: [Axis; 4]) -> Self {
        let mut hubs = [None; 3];
        let hubs = edges.map(|axis| *hubs[axis].get_or_insert_with(|| mesh.add_node(axis)));
        let sectors: [_; 4] = from_fn(|i| {
            let mut corners = mesh[rim[i]].corners;
            corners[edges[i]] = hubs[i];
            let sector = mesh.add_triangle(corners, !mesh[rim[i]].is_white);
            mesh.glue(sector, edges[i], rim[i]);
            sector
        });

        let mut root = sectors[usize::from(!mesh[sectors[0]].is_white)];
        let mut first_wedge = None;
        for (i, j) in (0..4).map(|i| (i, after(i))) {
            let shared = mesh[cycle[j]].axis;
            if hubs[i] == hubs[j] {
                mesh.glue(sectors[i], third(shared, edges[i]), sectors[j]);
                continue;
            }
            // Where the edges change colour, a wedge with both hubs lies between the sectors.
            let mut corners = mesh[sectors[i]].corners;
            corners[edges[j]] = hubs[j];
            let wedge = mesh.add_triangle(corners, !mesh[sectors[i]].is_white);
            mesh.glue(wedge, edges[j], sectors[i]);
            mesh.glue(wedge, edges[i], sectors[j]);
            if let Some(other) = first_wedge.replace(wedge) {
                mesh.glue(wedge, shared, other);
            }
            if mesh[wedge].is_white {
                root = wedge;
            }
        }
        cycle.into_iter().chain(hubs).for_each(|node| mesh.offer(node));
        Self { first: sectors[0], root }
    }
}
