//! Checking a tree of blocks by gluing it back together.

use super::flaw::{TriangulationFlaw as Flaw, require};
use super::spheres::{check_spheres, separating_cycles};
use crate::{Block, BlockTree, Complex, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::{Axis, Table};

/// Checks that each block is a 4-connected triangulated sphere, and that parents come before their
/// children. It also checks that gluing the blocks along their seams gives `whole`, the complex
/// that they were cut from. O(n log n) time and O(n) space.
///
/// [`BlockTree`] has an example.
///
/// # Errors
/// The first [`TriangulationFlaw`](Flaw) found. For example, [`Missed`](Flaw::Missed) reports a
/// block that still has a separating triangle, and [`WrongBlock`](Flaw::WrongBlock) a block that is
/// out of order.
pub fn check_block_tree(whole: &Complex, tree: &BlockTree) -> Result<(), Flaw> {
    check_blocks(whole, tree.rooted().complex(), &Vec::from_iter(tree.blocks()))
}

pub(super) fn check_blocks(whole: &Complex, apart: &Complex, blocks: &[Block]) -> Result<(), Flaw> {
    let sphere_of = check_spheres(apart, blocks.len())?;
    if let Some(&nodes) = separating_cycles(apart)?.first() {
        return Err(Flaw::Missed(nodes));
    }
    let mut is_earlier = Table::filled(sphere_of.len(), false);
    for &Block { root, seam } in blocks {
        let has_parent = seam.is_none_or(|seam| is_earlier[sphere_of[seam.anchor]]);
        let is_new = !core::mem::replace(&mut is_earlier[sphere_of[root]], true);
        require(has_parent && is_new, Flaw::WrongBlock(root))?;
    }

    let seams = blocks.iter().filter_map(|block| Some((block.root, block.seam?)));
    let at_triangles = seams.clone().filter(|(_, seam)| seam.edge.is_none());
    let found = apart.triangle_count();
    let expected = whole.triangle_count() + 2 * at_triangles.clone().count();
    require(found == expected, Flaw::WrongSize { found, expected })?;

    let beside = |complex: &Complex, at| Axis::ALL.map(|axis| complex.across(at, axis));
    let mut across: Table<TriangleId, _> = apart.triangles().map(|at| beside(apart, at)).collect();
    // At a separating triangle the root and the anchor vanish, and their neighbours meet.
    for (root, seam) in at_triangles.rev() {
        for axis in Axis::ALL {
            let pair = [root, seam.anchor].map(|cap| across[cap][axis]);
            glue(&mut across, axis, pair);
        }
    }
    // At a 2-edge cut the root meets the anchor, and their former neighbours meet.
    for (root, seam) in seams {
        if let Some(axis) = seam.edge {
            let former = [root, seam.anchor].map(|end| across[end][axis]);
            glue(&mut across, axis, [root, seam.anchor]);
            glue(&mut across, axis, former);
        }
    }
    let fits = |at| require(across[at] == beside(whole, at), Flaw::WrongTriangle(at));
    whole.triangles().try_for_each(fits)
}

fn glue(
    across: &mut Table<TriangleId, [TriangleId; 3]>,
    axis: Axis,
    [one, other]: [TriangleId; 2],
) {
    across[one][axis] = other;
    across[other][axis] = one;
}
