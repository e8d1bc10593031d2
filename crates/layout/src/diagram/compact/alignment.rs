//! The rows and columns of a placement, which compaction keeps where that costs little.

use crate::diagram::geometry::Area;
use crate::diagram::part::Part;
use alloc::vec::Vec;
use orthohedra_graph::{Table, VertexId};

/// For each axis, pairs of boxes whose middles should have the same coordinate.
#[derive(Clone, Default)]
pub(in crate::diagram) struct Alignment(pub(super) [Vec<[VertexId; 2]>; 2]);

impl Alignment {
    /// Pairs each box with the next one of its container that has the same middle.
    pub(in crate::diagram) fn of(part: &Part, boxes: &Table<VertexId, Area>) -> Self {
        Self([0, 1].map(|axis| {
            let line = |node: VertexId| {
                (part.nodes[node].parent, boxes[node][0][axis] + boxes[node][1][axis])
            };
            let mut order: Vec<_> = boxes.ids().filter(|&node| !part.is_container(node)).collect();
            order.sort_unstable_by_key(|&node| (line(node), boxes[node][0][1 - axis]));
            let pairs = order.windows(2).map(|pair| [pair[0], pair[1]]);
            pairs.filter(|&[a, b]| line(a) == line(b)).collect()
        }))
    }
}
