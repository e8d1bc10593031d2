//! The graph of a corner polyhedron on the hexagonal grid, with three slopes and two bends
//! (section 3 of the paper).

use super::{FlatPoint, ProjectionError, View, corner};
use crate::Polyhedron;
use alloc::vec::Vec;
use orthohedra_graph::{Axis, VertexId};

/// A drawing without crossings of all vertices and edges of a corner polyhedron.
///
/// It is the isometric projection, with the hidden vertex moved to a point above the picture.
/// Points are in the coordinates of [`View::ISOMETRIC`], and every segment is parallel to (1, 0),
/// (0, 1) or (1, 1).
///
/// ```
/// use orthohedra_geometry::projection::HexagonalDrawing;
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// let drawing = HexagonalDrawing::new(&cube)?;
/// assert_eq!(drawing.edges().len(), 12);
/// assert_eq!(drawing.edges().filter_map(|(_, _, bend)| bend).count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "slope number")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HexagonalDrawing {
    points: Vec<FlatPoint>,
    edges: Vec<([VertexId; 2], Axis)>,
    hidden: VertexId,
    /// Where the hidden vertex's edges along x and y bend.
    bends: [FlatPoint; 2],
}

impl HexagonalDrawing {
    /// Draws a corner polyhedron. O(n) time and space.
    ///
    /// # Errors
    /// - [`ProjectionError::Polyhedron`] if the shape is not a simple orthogonal polyhedron.
    /// - [`ProjectionError::NotCorner`] if it is one, but is not a corner polyhedron.
    pub fn new(polyhedron: &Polyhedron) -> Result<Self, ProjectionError> {
        let (surface, hidden) = corner::require(polyhedron)?;
        let mut points: Vec<_> =
            polyhedron.points().iter().map(|&point| View::ISOMETRIC.flatten(point)).collect();
        let mut edges = Vec::with_capacity(3 * points.len() / 2);
        for (vertex, star) in surface.stars.iter() {
            let rising = Axis::ALL.into_iter().filter(|&axis| star.rises[axis]);
            edges.extend(rising.map(|axis| (surface.edge(vertex, axis), axis)));
        }

        // The three neighbours are the tips of the picture, which lies within their box.
        let [x_tip, y_tip, z_tip] = surface.stars[hidden].neighbors.map(|tip| points[tip.index()]);
        let [u, v] = points[hidden.index()];
        let height = u - z_tip[0];
        let lift = height + 1 + height / 8;
        points[hidden.index()] = [u - lift, v - lift];
        let bends = [[x_tip[0], v - lift], [u - lift, y_tip[1]]];
        Ok(Self { points, edges, hidden, bends })
    }

    /// The point of each vertex, in the order of their ids.
    pub fn points(&self) -> &[FlatPoint] {
        &self.points
    }

    /// The vertex that the isometric picture hides.
    pub fn hidden(&self) -> VertexId {
        self.hidden
    }

    /// For each edge: its endpoints, the axis that it is parallel to in the polyhedron, and its
    /// bend if it has one.
    pub fn edges(
        &self,
    ) -> impl ExactSizeIterator<Item = ([VertexId; 2], Axis, Option<FlatPoint>)> + Clone {
        self.edges.iter().map(|&(ends, axis)| {
            let bend = self.bends.get(axis.index()).filter(|_| ends[0] == self.hidden);
            (ends, axis, bend.copied())
        })
    }
}
