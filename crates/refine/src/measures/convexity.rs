//! Finding lines that touch the surface in two separate intervals, which the hidden area does not
//! reveal.

use crate::mesh::{Levels, Mesh};
use alloc::vec::Vec;
use orthohedra_geometry::{Axis, FaceId};
use orthohedra_graph::Table;

/// Whether some line along this axis leaves the solid and meets it again. The solid must have no
/// hidden area. This takes O(n log n) time.
///
/// Such a line leaves at the boundary of a face that looks forward, and returns at the boundary of
/// a later face that looks backward. Between two such faces, it stays on the surface only if it
/// runs along a leg.
pub(super) fn has_grazed_gap(
    mesh: &Mesh,
    levels: &Levels,
    looks_forward: &Table<FaceId, bool>,
    axis: Axis,
) -> bool {
    let faces = levels.ids().filter(|&face| mesh.axes[face] == axis);
    let mut sides: Vec<_> =
        faces.flat_map(|face| mesh.sides(face, levels).map(move |side| (side, face))).collect();
    sides.sort_unstable_by_key(|(side, _)| (side.across, side.at, side.span()));
    // With no area hidden, few sides lie over any one point.
    let mut open = Vec::new();
    sides.chunk_by(|(a, _), (b, _)| (a.across, a.at) == (b.across, b.at)).any(|line| {
        open.clear();
        line.iter().any(|&(side, face)| {
            let start = side.span()[0];
            open.retain(|&(_, end)| end >= start);
            let leaves_a_gap = open.iter().any(|&(other, end): &(FaceId, i32)| {
                let [lower, upper] =
                    if levels[face] < levels[other] { [face, other] } else { [other, face] };
                let foot = side.feet[usize::from(side.ends[1] == start)];
                looks_forward[lower] && !looks_forward[upper] && (end > start || foot != other)
            });
            open.push((face, side.span()[1]));
            leaves_a_gap
        })
    })
}
