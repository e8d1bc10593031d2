//! The visible parts of a polyhedron, as one region for each face.

use super::{FlatPoint, ProjectionError, View, corner, visibility};
use crate::surface::Surface;
use crate::{Polyhedron, check_polyhedron};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{Axis, FaceId, Lists, Table, VertexId};

define_id! {
    /// A closed path on the boundary of a visible region.
    struct LoopId;
}

/// The parallel projection of a polyhedron with hidden surfaces removed, computed exactly. The
/// [module documentation](super) has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Projection {
    /// Each face in sight with its axis, and the number of the first of its loops.
    faces: Vec<(FaceId, Axis, usize)>,
    loops: Lists<LoopId, FlatPoint>,
    visible: Table<VertexId, bool>,
}

/// The visible part of one face. Regions do not overlap, and their boundaries are exactly the
/// visible parts of the polyhedron's edges.
#[derive(Clone, Copy, Debug)]
pub struct Region<'a> {
    projection: &'a Projection,
    index: usize,
}

impl Projection {
    /// Checks a polyhedron and removes its hidden parts, in exact integer arithmetic.
    ///
    /// A corner polyhedron seen from a direction with three positive components takes O(n) time,
    /// including the check. In every other case the picture is subdivided into cells until a single
    /// face fills each cell. That takes O(n² log n) time in the worst case, because n faces can be
    /// visible in n² pieces. It takes little more time than sorting when each edge crosses few
    /// others in the picture.
    ///
    /// Space is O(n), because a picture with more than 2²² + 16 n boundary segments is refused.
    ///
    /// The [module documentation](super) has an example.
    ///
    /// # Errors
    /// - [`ProjectionError::Polyhedron`] if [`check_polyhedron`] finds a flaw.
    /// - [`ProjectionError::TooIntricate`] if the picture has more than 2²² + 16 n boundary
    ///   segments, where n is the number of vertices.
    #[doc(alias = "hidden-surface removal", alias = "isometric projection")]
    pub fn new(polyhedron: &Polyhedron, view: View) -> Result<Self, ProjectionError> {
        let surface = Surface::new(polyhedron)?;
        if view.is_frontal()
            && let Some(hidden) = corner::hidden_vertex(polyhedron, &surface)
        {
            return Ok(Self::of_front_faces(polyhedron, &surface, view, hidden));
        }
        check_polyhedron(polyhedron)?;
        Self::of_any(polyhedron, &surface, view, (1 << 22) + 16 * surface.stars.len())
    }

    /// Projects a valid polyhedron, unless the outlines outgrow `limit` segments.
    pub(super) fn of_any(
        polyhedron: &Polyhedron,
        surface: &Surface,
        view: View,
        limit: usize,
    ) -> Result<Self, ProjectionError> {
        let (outlines, visible) = visibility::project(polyhedron, surface, view, limit)?;
        let mut projection = Self::without_regions(visible);
        outlines.trace(|face, corners| {
            projection.push_loop(face, surface.facings[face].axis, corners.iter().copied());
        });
        Ok(projection)
    }

    /// No front face of a corner polyhedron hides another.
    pub(super) fn of_front_faces(
        polyhedron: &Polyhedron,
        surface: &Surface,
        view: View,
        hidden: VertexId,
    ) -> Self {
        let mut visible = Table::filled(surface.stars.len(), true);
        visible[hidden] = false;
        let mut projection = Self::without_regions(visible);
        for (face, facing) in surface.facings.iter().filter(|(_, facing)| facing.forward) {
            let corners = polyhedron.faces()[face].iter();
            projection.push_loop(
                face,
                facing.axis,
                corners.map(|&v| view.flatten(polyhedron.point(v))),
            );
        }
        projection
    }

    fn without_regions(visible: Table<VertexId, bool>) -> Self {
        Self { faces: Vec::new(), loops: Lists::with_capacity(0, 0), visible }
    }

    /// The loops of a face must come one after another.
    fn push_loop(&mut self, face: FaceId, axis: Axis, corners: impl Iterator<Item = FlatPoint>) {
        if self.faces.last().is_none_or(|last| last.0 != face) {
            self.faces.push((face, axis, self.loops.len()));
        }
        self.loops.push(corners);
    }

    /// One region for each face that has a visible part of positive area, in the order of the
    /// faces.
    pub fn regions(&self) -> impl ExactSizeIterator<Item = Region<'_>> + Clone {
        (0..self.faces.len()).map(|index| Region { projection: self, index })
    }

    /// Whether the ray from a vertex to the viewer touches the polyhedron nowhere else.
    pub fn is_visible(&self, vertex: VertexId) -> bool {
        self.visible.get(vertex) == Some(&true)
    }
}

impl<'a> Region<'a> {
    /// The face.
    pub fn face(self) -> FaceId {
        self.projection.faces[self.index].0
    }

    /// The axis that the face is perpendicular to.
    pub fn axis(self) -> Axis {
        self.projection.faces[self.index].1
    }

    /// The boundary of the region, as closed paths. Together they wind once around each point of
    /// the region, counter-clockwise in [`FlatPoint`] coordinates. They may touch at corners.
    pub fn loops(self) -> impl ExactSizeIterator<Item = &'a [FlatPoint]> + Clone {
        let Projection { faces, loops, .. } = self.projection;
        let end = faces.get(self.index + 1).map_or(loops.len(), |next| next.2);
        (faces[self.index].2..end).map(|number| &loops[LoopId::new(number as u32)])
    }
}
