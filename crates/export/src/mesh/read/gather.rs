//! Collecting the points and polygons of a file, up to the limits.

use super::{ReadError, SyntaxError};
use crate::mesh::Place;
use crate::mesh::soup::{Places, Soup};
use orthohedra_geometry::{Graph, Lists, VertexId};

/// The most of each thing. A sphere of n vertices has fewer than 2n triangles.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub(super) vertices: u64,
    pub(super) polygons: u64,
    corners: u64,
    pub(super) bytes: u64,
    pub(super) line_bytes: u64,
}

impl Limits {
    /// Room for headers and comments, however small the mesh.
    const SPARE_BYTES: u64 = 1 << 16;

    pub(super) fn new(max_vertices: usize) -> Self {
        let vertices = max_vertices.min(Graph::MAX_VERTICES) as u64;
        Self {
            vertices,
            polygons: 2 * vertices,
            corners: 6 * vertices,
            bytes: 1000 * vertices + Self::SPARE_BYTES,
            line_bytes: 16 * vertices + Self::SPARE_BYTES,
        }
    }

    /// Fails if `count` is above `limit`, which is one of these limits.
    #[inline]
    pub(super) fn check(&self, count: u64, limit: u64, place: Place) -> Result<(), ReadError> {
        if count > limit {
            return Err(ReadError::TooLarge { place, max_vertices: self.vertices as usize });
        }
        Ok(())
    }
}

/// A [`Soup`] that is being read.
pub(super) struct Gather {
    soup: Soup,
    limits: Limits,
    /// The corners of the polygon that is not yet closed.
    open_corners: usize,
}

impl Gather {
    pub(super) fn new(limits: Limits, places: Places, first_number: usize) -> Self {
        let soup = Soup { points: Vec::new(), polygons: Lists::default(), places, first_number };
        Self { soup, limits, open_corners: 0 }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.soup.points.len()
    }

    #[inline]
    pub(super) fn point(&mut self, point: [f64; 3], place: Place) -> Result<VertexId, ReadError> {
        if !point.iter().all(|value| value.is_finite()) {
            return Err(SyntaxError::NotFinite.at(place));
        }
        let id = VertexId::new(self.vertex_count() as u32);
        self.limits.check(u64::from(id.get()) + 1, self.limits.vertices, place)?;
        self.soup.points.push(point);
        Ok(id)
    }

    #[inline]
    pub(super) fn corner(&mut self, vertex: VertexId, place: Place) -> Result<(), ReadError> {
        self.limits.check(
            self.soup.polygons.items().len() as u64 + 1,
            self.limits.corners,
            place,
        )?;
        self.soup.polygons.push_item(vertex);
        self.open_corners += 1;
        Ok(())
    }

    #[inline]
    pub(super) fn close_polygon(&mut self, start: Place) -> Result<(), ReadError> {
        if std::mem::take(&mut self.open_corners) < 3 {
            return Err(SyntaxError::ShortFace.at(start));
        }
        self.soup.polygons.close();
        if let (Places::Lines(lines), Place::Line(line)) = (&mut self.soup.places, start) {
            lines.push(line.try_into().unwrap_or(u32::MAX));
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Soup {
        self.soup
    }
}
