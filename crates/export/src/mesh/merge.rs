//! From loose polygons with floating-point corners to a polyhedron on the integer grid.

mod borders;
mod facing;
mod grid;
mod planes;
mod seams;

use super::numbers::Numbers;
use super::soup::{Places, Soup};
use super::{MeshFlaw, SourcePolygon, SourceVertex};
use borders::Face;
use facing::Facing;
use grid::Grid;
use orthohedra_geometry::{FaceId, Graph, Lists, Polyhedron, PolyhedronFlaw, VertexId};
use orthohedra_graph::Table;
use orthohedra_graph::toolkit::Maybe;
use planes::{Noise, Planes};

/// How far apart two coordinates may be and still count as one, as a share of the longest
/// side of the mesh's box. It covers a few rotations in `f32`.
pub(super) const TOLERANCE: f64 = 1e-5;

/// The polyhedron in a mesh, with a map back to the mesh's own vertices and polygons.
///
/// The faces are perpendicular to the axes and have no holes. Whether they bound a solid is for
/// [`check_polyhedron`](orthohedra_geometry::check_polyhedron) to say.
#[derive(Clone, Debug)]
pub struct Mesh {
    polyhedron: Polyhedron,
    vertices: Table<VertexId, SourceVertex>,
    polygons: Table<FaceId, SourcePolygon>,
    was_inside_out: bool,
    was_snapped: bool,
}

impl Mesh {
    /// Merges polygons into faces. They must all be wound clockwise, or all counterclockwise.
    ///
    /// Equal points become one vertex. Vertices that are no corner of a face are dropped, and the
    /// others keep their order. It takes O(n log n) time and O(n) space.
    ///
    /// # Errors
    ///
    /// A [`MeshFlaw`] if the polygons do not add up to faces that are perpendicular to the axes,
    /// have no holes and meet three at a vertex.
    ///
    /// # Examples
    ///
    /// ```
    /// use orthohedra_export::mesh::{Mesh, MeshFlaw, VertexId};
    ///
    /// let points = vec![[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    /// let slope = [[0, 1, 2].map(VertexId::new)].into_iter().collect();
    /// assert!(matches!(Mesh::new(points, slope), Err(MeshFlaw::TiltedFace(_))));
    /// ```
    pub fn new(points: Vec<[f64; 3]>, polygons: Lists<FaceId, VertexId>) -> Result<Self, MeshFlaw> {
        let (places, numbers) = (Places::Memory, Numbers::Double);
        let soup = Soup { points, polygons, places, numbers, first_number: 0 };
        Self::from_soup(&soup, TOLERANCE)
    }

    pub(super) fn from_soup(soup: &Soup, tolerance: f64) -> Result<Self, MeshFlaw> {
        check_entries(soup)?;
        let (noise, exact) = (Noise::new(soup, tolerance), Planes::exact(soup));
        let merge = |planes: &Planes| {
            let grid = Grid::new(planes, noise.allowed);
            Self::assemble(soup, &grid, borders::merge(soup, &grid)?)
        };
        let is_closed = |outcome: &Result<Self, _>| outcome.as_ref().is_ok_and(Self::is_closed);
        let mut outcome = merge(&exact);
        if is_closed(&outcome) || noise.allowed == 0.0 {
            return outcome;
        }
        // Close planes are taken for one only if the mesh makes no sense otherwise, and at first
        // only those that are about as close as its own noise.
        let mut plane_count = exact.count();
        for gap in [noise.allowed.min(4.0 * noise.seen(soup)), noise.allowed] {
            let planes = exact.snapped(soup, noise, gap);
            if std::mem::replace(&mut plane_count, planes.count()) == planes.count() {
                continue;
            }
            let snapped = merge(&planes).map(|mesh| Self { was_snapped: true, ..mesh });
            if is_closed(&snapped) {
                return snapped;
            }
            // The flaw to report is one that noise does not explain.
            outcome = outcome.or(snapped);
        }
        outcome
    }

    /// Whether there are as many corners as three faces at each vertex would have.
    fn is_closed(&self) -> bool {
        self.polyhedron.faces().items().len() == 3 * self.polyhedron.points().len()
    }

    fn assemble(soup: &Soup, grid: &Grid, mut faces: borders::Faces) -> Result<Self, MeshFlaw> {
        let mut is_corner = Table::filled(soup.points.len(), false);
        faces.corners.items().iter().for_each(|&vertex| is_corner[vertex] = true);
        let (mut points, mut vertices) = (Vec::new(), Table::default());
        let renumbered = is_corner.iter().map(|(vertex, &is_corner)| {
            Maybe::from(is_corner.then(|| {
                points.push(grid.ranks[vertex]);
                vertices.push(soup.vertex(vertex))
            }))
        });
        let renumbered: Table<VertexId, Maybe<VertexId>> = renumbered.collect();
        grid.close_gaps(&mut points);

        // Seen from outside, the lowest face on any axis looks down that axis.
        let depth = |face: &&Face| {
            let Facing { axis, forward } = face.facing;
            (axis, grid.ranks[faces.corners[face.id][0]][axis], forward)
        };
        let lowest = faces.list.iter().min_by_key(depth).ok_or(MeshFlaw::Empty)?;
        let was_inside_out = lowest.facing.forward;

        faces.list.sort_unstable_by_key(|face| (face.polygon, face.id));
        let mut corners = Lists::with_capacity(faces.list.len(), faces.corners.items().len());
        for face in &faces.list {
            let id = corners.push(faces.corners[face.id].iter().flat_map(|&v| renumbered[v].get()));
            if was_inside_out {
                corners[id].reverse();
            }
        }
        Ok(Self {
            polyhedron: Polyhedron::new(points, corners).map_err(|_| MeshFlaw::TooLarge)?,
            vertices,
            polygons: faces.list.iter().map(|face| soup.polygon(face.polygon)).collect(),
            was_inside_out,
            was_snapped: false,
        })
    }

    /// The polyhedron, facing outward. Each coordinate is the rank of its plane among those on
    /// its axis, which changes lengths but not the validity or the class.
    pub fn polyhedron(&self) -> &Polyhedron {
        &self.polyhedron
    }

    /// The first vertex of the source that became this vertex of the polyhedron.
    ///
    /// # Panics
    ///
    /// If the polyhedron has no such vertex.
    pub fn source_vertex(&self, vertex: VertexId) -> SourceVertex {
        self.vertices[vertex]
    }

    /// A polygon of the source that is part of this face of the polyhedron.
    ///
    /// # Panics
    ///
    /// If the polyhedron has no such face.
    pub fn source_polygon(&self, face: FaceId) -> SourcePolygon {
        self.polygons[face]
    }

    /// Whether the source's polygons ran clockwise seen from outside, and were reversed.
    pub fn was_inside_out(&self) -> bool {
        self.was_inside_out
    }

    /// Whether coordinates that differ by rounding errors had to be taken as equal.
    pub fn was_snapped(&self) -> bool {
        self.was_snapped
    }

    /// The message for a flaw of [`polyhedron`](Self::polyhedron), in the terms of the source.
    ///
    /// # Panics
    ///
    /// If the flaw names a vertex or a face that the polyhedron does not have.
    pub fn explain(&self, flaw: &PolyhedronFlaw) -> String {
        flaw.describe(|vertex| self.source_vertex(vertex), |face| self.source_polygon(face))
    }
}

fn check_entries(soup: &Soup) -> Result<(), MeshFlaw> {
    let corner_count = soup.polygons.items().len().max(soup.polygons.len());
    if soup.points.len() > Graph::MAX_VERTICES || corner_count > 2 * Graph::MAX_EDGES {
        return Err(MeshFlaw::TooLarge);
    }
    if let Some(at) = soup.points.as_flattened().iter().position(|value| !value.is_finite()) {
        return Err(MeshFlaw::NotFinite(soup.vertex(VertexId::new((at / 3) as u32))));
    }
    for (polygon, corners) in soup.polygons.iter() {
        if let Some(vertex) = corners.iter().find(|vertex| vertex.index() >= soup.points.len()) {
            let number = vertex.index().saturating_add(soup.first_number);
            return Err(MeshFlaw::UnknownVertex(soup.polygon(polygon), number));
        }
    }
    Ok(())
}
