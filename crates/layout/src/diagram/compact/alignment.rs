//! The rows and columns of a placement, which compaction keeps where that costs little.

use crate::diagram::geometry::Area;
use crate::diagram::part::Part;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{Table, VertexId};

#[derive(Clone, Default)]
pub(in crate::diagram) struct Alignment {
    /// For each axis, pairs of boxes whose middles should have the same coordinate.
    pub(super) pairs: [Vec<[VertexId; 2]>; 2],
    /// For each axis, boxes that should lie halfway between two others, of which the lower is first.
    /// A box is listed before any other that is centred on it.
    pub(super) centred: [Vec<(VertexId, [VertexId; 2])>; 2],
    /// Whether it is kept even where that makes the routes longer.
    pub(super) is_strict: bool,
}

impl Alignment {
    /// Pairs each box with the next one of its container that has the same middle.
    pub(in crate::diagram) fn of(part: &Part, boxes: &Table<VertexId, Area>) -> Self {
        let pairs = [0, 1].map(|axis| {
            let line = |node: VertexId| {
                (part.nodes[node].parent, boxes[node][0][axis] + boxes[node][1][axis])
            };
            let mut order: Vec<_> = boxes.ids().filter(|&node| !part.is_container(node)).collect();
            order.compact_sort_by_key(|&node| (line(node), boxes[node][0][1 - axis]));
            let pairs = order.windows(2).map(|pair| [pair[0], pair[1]]);
            pairs.filter(|&[a, b]| line(a) == line(b)).collect()
        });
        Self { pairs, ..Self::default() }
    }

    /// An empty alignment that will outweigh the length of the routes.
    pub(in crate::diagram) fn strict() -> Self {
        Self { is_strict: true, ..Self::default() }
    }

    pub(in crate::diagram) fn join(&mut self, axis: usize, pair: [VertexId; 2]) {
        self.pairs[axis].push(pair);
    }

    pub(in crate::diagram) fn centre(
        &mut self,
        axis: usize,
        node: VertexId,
        between: [VertexId; 2],
    ) {
        self.centred[axis].push((node, between));
    }
}
