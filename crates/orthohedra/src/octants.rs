//! Choosing where each block is placed: in the octant spanned by the three edges of its *anchor*,
//! the vertex of the parent block at which it is attached.

use crate::layout::Joint;
use crate::planes::Side;
use alloc::vec::Vec;
use orthohedra_cover::{Bend, Labeling};
use orthohedra_eulerian::{BlockTree, TriangleId};
use orthohedra_graph::{Axis, Table};

/// How a block is attached to its parent.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hold {
    /// It is the first block.
    Free,
    /// It sits on an edge of this axis, which leads into its root and out of the root's neighbour.
    OnEdge(Axis),
    /// It replaces a vertex. Its root is gone, and the root's neighbours lead outward.
    InVertex,
}

/// The joint of each block but the first.
pub(crate) fn joints(tree: &BlockTree, labeling: &Labeling) -> Vec<Joint> {
    let complex = tree.rooted().complex();
    let mut hold_at_root = Table::filled(complex.triangle_count(), None);
    for block in tree.blocks() {
        hold_at_root[block.root] = Some(
            block.seam.map_or(Hold::Free, |seam| seam.edge.map_or(Hold::InVertex, Hold::OnEdge)),
        );
    }
    // The direction of an edge in the finished polyhedron, in the coordinates of its own block.
    // Edges lead up from a concave vertex and toward a convex one, and up from a block's root.
    // But an edge by which a block hangs from its parent is turned around, to lead out of the block.
    let side = |from: TriangleId, axis| {
        let to = complex.across(from, axis);
        let rises = match (hold_at_root[from], hold_at_root[to]) {
            (Some(hold), _) => hold != Hold::OnEdge(axis),
            (_, Some(hold)) => hold == Hold::InVertex || hold == Hold::OnEdge(axis),
            _ => {
                labeling.bend(from) == Some(Bend::Concave)
                    || labeling.bend(to) == Some(Bend::Convex)
            }
        };
        if rises { Side::Above } else { Side::Below }
    };
    let mut joints = Vec::with_capacity(tree.blocks().len());
    joints.extend(tree.blocks().filter_map(|block| block.seam).map(|seam| Joint {
        anchor: seam.anchor,
        edge: seam.edge,
        octant: Axis::ALL.map(|axis| side(seam.anchor, axis)),
    }));
    joints
}
