//! Putting the meshes of a scene where its nodes say, as GLB and 3MF both need.

use super::ReadError;
use super::gather::{Gather, Limits};
use crate::mesh::numbers::Numbers;
use crate::mesh::soup::{Places, Soup};
use crate::mesh::{MeshFormat, Place};
use orthohedra_geometry::{FaceId, VertexId};
use std::array::from_fn;
use std::ops::Range;

/// What is too large in a scene has no place of its own in the file.
pub(super) const WHOLE_FILE: Place = Place::Byte(0);

/// What a turn by a right angle in 32 bits leaves where there should be a zero.
const ROUNDED_ZERO: f64 = 1e-6;

/// An affine map: the images of the three unit vectors, and then that of the origin.
#[derive(Clone, Copy)]
pub(super) struct Transform(pub(super) [[f64; 3]; 4]);

impl Transform {
    pub(super) const IDENTITY: Self = Self([[1., 0., 0.], [0., 1., 0.], [0., 0., 1.], [0.; 3]]);

    fn vector(&self, vector: [f64; 3]) -> [f64; 3] {
        from_fn(|axis| (0..3).map(|from| self.0[from][axis] * vector[from]).sum())
    }

    fn point(&self, point: [f64; 3]) -> [f64; 3] {
        let turned = self.vector(point);
        from_fn(|axis| turned[axis] + self.0[3][axis])
    }

    /// The map that applies `inner` first.
    fn after(&self, inner: &Self) -> Self {
        let [x, y, z, origin] = inner.0;
        Self([self.vector(x), self.vector(y), self.vector(z), self.point(origin)])
    }

    /// Makes turns by right angles exact.
    fn squared_up(mut self) -> Self {
        for image in &mut self.0[..3] {
            let least = ROUNDED_ZERO * longest(*image);
            *image = image.map(|part| if part.abs() < least { 0.0 } else { part });
        }
        self
    }

    fn mirrors(&self) -> bool {
        let [x, y, z, _] = self.0;
        let cross = |i: usize| y[(i + 1) % 3] * z[(i + 2) % 3] - y[(i + 2) % 3] * z[(i + 1) % 3];
        (0..3).map(|axis| x[axis] * cross(axis)).sum::<f64>() < 0.0
    }

    fn stretch(&self) -> f64 {
        longest(from_fn(|axis| longest(self.0[axis])))
    }
}

fn longest(vector: [f64; 3]) -> f64 {
    vector.into_iter().map(f64::abs).fold(0.0, f64::max)
}

/// The stretch of [`Scene::parts`] that one mesh takes. Its polygons name only its own vertices.
#[derive(Clone, Default)]
pub(super) struct Part {
    vertices: Range<usize>,
    polygons: Range<usize>,
}

impl Part {
    /// What `read` adds to `gather`.
    pub(super) fn read(
        gather: &mut Gather,
        read: impl FnOnce(&mut Gather) -> Result<(), ReadError>,
    ) -> Result<Self, ReadError> {
        let (vertex, polygon) = (gather.vertex_count(), gather.polygon_count());
        read(gather)?;
        Ok(Self {
            vertices: vertex..gather.vertex_count(),
            polygons: polygon..gather.polygon_count(),
        })
    }
}

/// A mesh, other nodes, or both. It may be placed many times.
#[derive(Default)]
pub(super) struct Node {
    pub(super) part: Part,
    pub(super) children: Vec<(usize, Transform)>,
    /// Why the node cannot be read. That matters only if the scene places it.
    pub(super) refusal: Option<ReadError>,
}

pub(super) struct Scene {
    pub(super) format: MeshFormat,
    /// All meshes, each in its own coordinates.
    pub(super) parts: Soup,
    pub(super) nodes: Vec<Node>,
    pub(super) roots: Vec<(usize, Transform)>,
}

impl Scene {
    /// All that the scene shows, in the order of a depth-first search.
    pub(super) fn flatten(mut self, limits: Limits) -> Result<Soup, ReadError> {
        let mut gather = Gather::new(limits, Places::Memory, 0);
        let mut refusals = Vec::from_iter(self.nodes.iter_mut().map(|node| node.refusal.take()));
        let mut path = vec![(self.roots.iter(), Transform::IDENTITY)];
        let (mut placed, mut stretch) = (0, 0f64);
        while let Some((children, outer)) = path.last_mut() {
            let Some((child, inner)) = children.next() else {
                path.pop();
                continue;
            };
            let (node, transform) = (&self.nodes[*child], outer.after(inner));
            if let Some(refusal) = refusals[*child].take() {
                return Err(refusal);
            } else if path.len() > self.nodes.len() {
                return Err(ReadError::damaged(self.format, "a part of the scene contains itself"));
            }
            // A few nodes that each hold the next one twice would take for ever, even if empty.
            placed += 1;
            limits.check(placed, limits.vertices, WHOLE_FILE)?;
            if !node.part.polygons.is_empty() {
                self.place(&node.part, &transform.squared_up(), &mut gather)?;
                stretch = stretch.max(transform.stretch());
            }
            path.push((node.children.iter(), transform));
        }
        Ok(gather.finish(Numbers::Derived(stretch * self.parts.rounding())))
    }

    fn place(&self, part: &Part, map: &Transform, gather: &mut Gather) -> Result<(), ReadError> {
        let (first, mirrors) = (gather.vertex_count(), map.mirrors());
        for &point in &self.parts.points[part.vertices.clone()] {
            gather.point(map.point(point), WHOLE_FILE)?;
        }
        for polygon in part.polygons.clone() {
            let corners = &self.parts.polygons[FaceId::new(polygon as u32)];
            for at in 0..corners.len() {
                // A mirror image is wound the other way, and both formats ask to undo that.
                let corner = corners[if mirrors { corners.len() - 1 - at } else { at }];
                let copy = first + corner.index() - part.vertices.start;
                gather.corner(VertexId::new(copy as u32), WHOLE_FILE)?;
            }
            gather.close_polygon(WHOLE_FILE)?;
        }
        Ok(())
    }
}
