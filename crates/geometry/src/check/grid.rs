//! Coordinate compression: each coordinate is replaced by its rank.

use crate::surface::Surface;
use orthohedra_graph::{Axis, FaceId, Table, VertexId};

/// The coordinates as consecutive ranks, so that they can index arrays.
pub(super) struct Grid {
    /// For each vertex and axis, the number of planes below it.
    pub(super) ranks: Table<VertexId, [u32; 3]>,
    pub(super) plane_counts: [usize; 3],
}

impl Grid {
    pub(super) fn new(surface: &Surface) -> Self {
        let mut planes = Table::<FaceId, u32>::filled(surface.facings.len(), 0);
        let plane_counts = Axis::ALL.map(|axis| {
            let mut count = 0;
            for coplanar in surface.faces_along(axis).chunk_by(|a, b| a.0 == b.0) {
                coplanar.iter().for_each(|&(_, face)| planes[face] = count);
                count += 1;
            }
            count as usize
        });
        let ranks = surface.stars.values().iter().map(|star| star.faces.map(|face| planes[face]));
        Self { ranks: ranks.collect(), plane_counts }
    }
}
