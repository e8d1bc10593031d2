//! From loose polygons with floating-point corners to a polyhedron on the integer grid.

mod borders;
mod grid;
mod seams;

use super::soup::{Places, Soup};
use super::{MeshFlaw, SourcePolygon, SourceVertex};
use borders::Face;
use grid::Grid;
use orthohedra_geometry::{Axis, FaceId, Graph, Lists, Polyhedron, PolyhedronFlaw, VertexId};
use orthohedra_graph::{Maybe, Table};

/// How far apart two coordinates may be and still count as one, as a share of the largest.
/// It covers `f32` after a rotation, and the six decimals of most text files.
pub(super) const TOLERANCE: f64 = 1e-5;

/// The polyhedron in a mesh, and the way back to the mesh's own vertices and polygons.
///
/// The faces lie in axis planes and have no holes. Whether they bound a solid is for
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
    /// Merges polygons, which are all wound one way or all the other, into faces.
    ///
    /// Equal points become one vertex. Vertices that are no corner of a face are dropped, and the
    /// others keep their order. It takes O(n log n) time and O(n) space.
    pub fn new(points: Vec<[f64; 3]>, polygons: Lists<FaceId, VertexId>) -> Result<Self, MeshFlaw> {
        let soup = Soup { points, polygons, places: Places::Memory, first_number: 0 };
        Self::from_soup(&soup, TOLERANCE)
    }

    pub(super) fn from_soup(soup: &Soup, tolerance: f64) -> Result<Self, MeshFlaw> {
        check_entries(soup)?;
        let noise = grid::noise(soup, tolerance);
        let merge = |grid: Grid| Self::assemble(soup, &grid, borders::merge(soup, &grid, noise)?);
        // Close planes are taken for one only if the mesh makes no sense otherwise.
        let exact = merge(Grid::exact(soup));
        match exact.is_err().then(|| Grid::snapped(soup, noise)).flatten() {
            Some(grid) => merge(grid).map(|mesh| Self { was_snapped: true, ..mesh }),
            None => exact,
        }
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
    /// its axis, which changes lengths and nothing else.
    pub fn polyhedron(&self) -> &Polyhedron {
        &self.polyhedron
    }

    /// The first vertex of the source that became this vertex of the polyhedron.
    pub fn source_vertex(&self, vertex: VertexId) -> SourceVertex {
        self.vertices[vertex]
    }

    /// A polygon of the source that is part of this face of the polyhedron.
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

/// The direction in which a flat polygon looks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Facing {
    axis: Axis,
    forward: bool,
}
