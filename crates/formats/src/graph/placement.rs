//! A finished drawing, in plain numbers.

use crate::graph::diagram::DiagramError;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// Where a layout has put the parts of a [`Diagram`](crate::diagram::Diagram).
///
/// A rectangle is its x, y, width and height, in points. x runs right and y runs down.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Placement<'a> {
    /// The width and height of the whole drawing.
    pub size: [u32; 2],
    /// The rectangle of each node, containers included.
    pub boxes: Table<VertexId, [u32; 4]>,
    /// For each node, the rectangle of its title if it is a container that has one.
    pub titles: Table<VertexId, Option<[u32; 4]>>,
    /// The axis-parallel path of each edge, from its first end. An invisible edge has no points.
    pub routes: Table<EdgeId, &'a [[u32; 2]]>,
    /// For each edge, the rectangle of its label if it has one.
    pub labels: Table<EdgeId, Option<[u32; 4]>>,
}

impl Placement<'_> {
    pub(crate) fn require(&self, node_count: usize, edge_count: usize) -> Result<(), DiagramError> {
        let fits = [self.boxes.len(), self.titles.len()] == [node_count; 2]
            && [self.routes.len(), self.labels.len()] == [edge_count; 2];
        fits.then_some(()).ok_or(DiagramError::WrongSize)
    }
}
