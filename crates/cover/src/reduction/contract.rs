//! Rules III and IV: removing a node of degree four, and merging two opposite neighbours.
//!
//! The removed node p is the *hub*. It has the neighbours a, b, c, d in this order, the triangles
//! pab and pcd are white, and b is merged into d. Rule III is the case in which b has degree four.
//! Then b and p are replaced by a single edge.

use super::mesh::{Mesh, third};
use orthohedra_eulerian::{Axis, NodeId, TriangleId};

/// A contraction that can be undone. The hub's four triangles keep pointing to their neighbours.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contraction {
    pab: TriangleId,
    /// The colour of p.
    hub: Axis,
    /// The colour of b and d.
    merged: Axis,
}

impl Contraction {
    /// Merges the two neighbours of one colour of a hub that is not on the root. The time is linear
    /// in the lower of their degrees.
    pub(super) fn apply(mesh: &mut Mesh, p: NodeId, merged: Axis) -> Self {
        let hub = mesh[p].axis;
        let whites = [mesh[p].white, mesh.turn(mesh[p].white, hub)];
        let degrees = whites.map(|white| mesh[mesh[white].corners[merged]].degree);
        let contraction = Self { pab: whites[usize::from(degrees[1] < degrees[0])], hub, merged };
        let kept = third(hub, merged);

        let wheel @ [pab, _, pcd, _] = contraction.wheel(mesh);
        let [on_ab, on_bc, on_cd, on_da] = wheel.map(|triangle| mesh[triangle].across[hub]);
        let [a, c] = [pab, pcd].map(|white| mesh[white].corners[kept]);
        let [b, d] = [pab, pcd].map(|white| mesh[white].corners[merged]);
        mesh.forget_edges(pab);
        mesh.forget_edges(pcd);
        mesh[p].degree = 0;
        [a, b, c, d].into_iter().for_each(|node| mesh[node].degree -= 2);

        let mut blue = on_ab;
        while mesh[b].degree > 0 {
            let white = mesh[blue].across[kept];
            mesh.move_corner(blue, merged, d);
            mesh.move_corner(white, merged, d);
            blue = mesh[white].across[hub];
        }
        mesh.glue(on_ab, hub, on_da);
        mesh.glue(on_bc, hub, on_cd);
        for (node, white) in [(a, on_da), (c, on_bc), (d, on_da)] {
            mesh[node].white = white;
            mesh.offer(node);
        }
        contraction
    }

    /// Puts the hub back on the cover, and gives b and d the cover edges that they lack.
    pub(super) fn undo(self, mesh: &mut Mesh) {
        let Self { hub, merged, .. } = self;
        let wheel @ [pab, pbc, pcd, pda] = self.wheel(mesh);
        for triangle in wheel {
            mesh.glue(triangle, hub, mesh[triangle].across[hub]);
        }

        // How many cover edges a white triangle gives b. The root counts as two: its corners must
        // get no more, just like a node that has both of its edges.
        let supply = |white: TriangleId| match mesh[white].apex {
            None => 2,
            Some(apex) => usize::from(apex != merged),
        };
        let edges_at_b: usize = mesh.rest_of_fan(pab, merged).map(supply).sum();

        // With this apex, a triangle's cover edge joins its corners of the other two colours.
        let kept = Some(third(hub, merged));
        mesh[pab].apex = kept;
        mesh[pcd].apex = kept;
        let (white, blue) = match edges_at_b {
            // The cover crosses from b to d, and now does so through p.
            1 => return,
            // The cover edge ce beyond bc becomes the path c p b e.
            0 => (pcd, pbc),
            // The same for a and d.
            _ => (pab, pda),
        };
        mesh[white].apex = Some(merged);
        let beyond = mesh[blue].across[hub];
        mesh[beyond].apex = kept;
    }

    /// The triangles pab, pbc, pcd and pda.
    fn wheel(self, mesh: &Mesh) -> [TriangleId; 4] {
        let pbc = mesh[self.pab].across[third(self.hub, self.merged)];
        [self.pab, pbc, mesh[pbc].across[self.merged], mesh[self.pab].across[self.merged]]
    }
}
