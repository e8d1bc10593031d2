//! A polyhedron as points and faces, which are not yet known to bound a solid.

use alloc::vec::Vec;
use orthohedra_graph::{Axis, FaceId, Graph, Lists, VertexId};

/// A point of the integer grid. It can be indexed by an [`Axis`].
pub type Point = [i32; 3];

/// Vertices on the integer grid, and faces that run counter-clockwise seen from outside.
///
/// The type guarantees only that every vertex of a face has a point.
/// [`check_polyhedron`](crate::check_polyhedron) tells whether the faces bound a solid.
///
/// ```
/// use orthohedra_geometry::{Polyhedron, VertexId};
///
/// let points = (0..8).map(|v| [v & 1, v & 2, v & 4]).collect();
/// let faces = [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
/// let brick = Polyhedron::from_indices(points, faces)?;
/// assert_eq!(brick.point(VertexId::new(7)), [1, 2, 4]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "orthogonal polyhedron", alias = "rectilinear polyhedron", alias = "mesh")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct Polyhedron {
    points: Vec<Point>,
    faces: Lists<FaceId, VertexId>,
}

/// Why the given points and faces do not form a [`Polyhedron`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PolyhedronError {
    /// There are more than [`Graph::MAX_VERTICES`] points, or the faces have more than twice
    /// [`Graph::MAX_EDGES`] corners in total.
    #[error("the polyhedron has too many vertices or corners")]
    TooLarge,
    /// A face refers to a vertex that has no point.
    #[error("face {face} names vertex {vertex}, which has no point")]
    UnknownVertex {
        /// The face.
        face: FaceId,
        /// The vertex.
        vertex: VertexId,
    },
}

impl Polyhedron {
    /// Creates a polyhedron from points and faces. It checks only that every vertex of a face has a
    /// point. O(n).
    ///
    /// # Errors
    /// - [`PolyhedronError::TooLarge`] if there are more than [`Graph::MAX_VERTICES`] (2²⁸) points,
    ///   or if the faces have more than twice [`Graph::MAX_EDGES`] corners in total.
    /// - [`PolyhedronError::UnknownVertex`] if a face refers to a vertex that has no point.
    pub fn new(
        points: Vec<Point>,
        faces: Lists<FaceId, VertexId>,
    ) -> Result<Self, PolyhedronError> {
        if points.len() > Graph::MAX_VERTICES || faces.items().len() > 2 * Graph::MAX_EDGES {
            return Err(PolyhedronError::TooLarge);
        }
        let is_unknown = |vertex: &VertexId| vertex.get() >= points.len() as u32;
        // One pass with no early end is the quickest way to learn that all is well.
        if faces.items().iter().fold(false, |found, vertex| found | is_unknown(vertex)) {
            for (face, corners) in faces.iter() {
                if let Some(&vertex) = corners.iter().find(|vertex| is_unknown(vertex)) {
                    return Err(PolyhedronError::UnknownVertex { face, vertex });
                }
            }
        }
        Ok(Self { points, faces })
    }

    /// Like [`Polyhedron::new`], but each corner of a face is given as an index into `points`.
    /// O(n).
    ///
    /// # Errors
    /// [`PolyhedronError::TooLarge`] or [`PolyhedronError::UnknownVertex`], as for
    /// [`Polyhedron::new`].
    pub fn from_indices(
        points: Vec<Point>,
        faces: impl IntoIterator<Item = impl IntoIterator<Item = u32>>,
    ) -> Result<Self, PolyhedronError> {
        let faces = faces.into_iter().map(|face| face.into_iter().map(VertexId::new));
        Self::new(points, faces.collect())
    }

    /// The points and the faces, as [`Polyhedron::new`] takes them.
    pub fn into_parts(self) -> (Vec<Point>, Lists<FaceId, VertexId>) {
        (self.points, self.faces)
    }

    /// Applies a function to every point, and keeps the faces. O(n).
    ///
    /// A reflection reverses the orientation of the faces, so the result is inside out.
    #[must_use]
    pub fn map_points(mut self, mut to: impl FnMut(Point) -> Point) -> Self {
        self.points.iter_mut().for_each(|point| *point = to(*point));
        self
    }

    /// The point of each vertex, in the order of their ids.
    #[inline]
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The point of a vertex.
    ///
    /// # Panics
    /// If the polyhedron does not have the vertex.
    #[inline]
    pub fn point(&self, vertex: VertexId) -> Point {
        self.points[vertex.index()]
    }

    /// The corners of each face.
    #[inline]
    pub fn faces(&self) -> &Lists<FaceId, VertexId> {
        &self.faces
    }

    /// The bounding box: the lowest and the highest coordinate on each axis. Both are zero if there
    /// are no points. O(n).
    pub fn bounds(&self) -> [Point; 2] {
        let on = |axis: Axis| self.points.iter().map(move |point| point[axis]);
        [
            Axis::ALL.map(|axis| on(axis).min().unwrap_or(0)),
            Axis::ALL.map(|axis| on(axis).max().unwrap_or(0)),
        ]
    }
}

/// The deserialized fields, before [`Polyhedron::new`] has validated them.
#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
#[serde(rename = "Polyhedron")]
struct Unchecked {
    points: Vec<Point>,
    faces: Lists<FaceId, VertexId>,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Polyhedron {
    type Error = PolyhedronError;

    fn try_from(parts: Unchecked) -> Result<Self, PolyhedronError> {
        Self::new(parts.points, parts.faces)
    }
}
