//! Colouring a cubic bipartite plane graph, and renumbering it in search order.
//!
//! Around a red vertex the edges run X, Y, Z clockwise, and around a black vertex
//! counter-clockwise. So the colour of one edge determines the other two at each of its endpoints,
//! and a search propagates the colours from vertex 0. The graph is bipartite and the rotation
//! system is planar if and only if the search meets no conflict and Euler's formula holds.

use crate::gluing::Gluing;
use crate::{Complex, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Axis, Rotation, Shade, Table, VertexId};

/// Why the dual of a rotation system is not an Eulerian triangulation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DualError {
    /// The graph has no vertex.
    #[error("the graph has no vertex")]
    Empty,
    /// A vertex does not have three different neighbours.
    #[error("vertex {0} does not have three different neighbours")]
    NotCubic(VertexId),
    /// The graph is not connected.
    #[error("the graph is not connected")]
    Disconnected,
    /// The graph is not bipartite, or the rotation system is not plane.
    #[error("the graph is not bipartite, or the rotation system is not plane")]
    NotBipartitePlane,
    /// Two faces share two edges, so the graph is not 3-connected. Only
    /// [`Triangulation::new`](crate::Triangulation::new) returns this error.
    #[error("the graph is not 3-connected")]
    NotTriconnected,
}

/// The dual, and the vertex that each stands for.
pub(super) fn search(
    rotation: &Rotation,
) -> Result<(Complex, Table<TriangleId, VertexId>), DualError> {
    let mut search = Colouring::new(rotation)?;
    search.run()?;
    let complex = search.gluing.finish(&[]);
    if complex.is_spheres(1) {
        Ok((complex, search.vertex))
    } else {
        Err(DualError::NotBipartitePlane)
    }
}

#[derive(Clone, Copy)]
#[repr(align(16))]
struct Vertex {
    /// Clockwise until the vertex has a triangle, and by axis from then on.
    neighbors: [VertexId; 3],
    triangle: Maybe<TriangleId>,
}

/// The most triangles that the search visits in one layer; the rest wait on a stack. A layer this
/// wide lets the processor overlap cache misses. An unbounded one would interleave the ids of all
/// the small blocks of a tree-like graph, and so scatter each block over all of memory.
pub(super) const BEAM: usize = 16;

/// A breadth-first search that needs no queue. Triangles are numbered as they are found, red ones
/// with even ids and black ones with odd ids. So for each shade, those that wait for a visit are
/// every second id from `done` up to `free`.
struct Colouring {
    vertices: Table<VertexId, Vertex>,
    vertex: Table<TriangleId, VertexId>,
    gluing: Gluing,
}

impl Colouring {
    fn new(rotation: &Rotation) -> Result<Self, DualError> {
        let graph = rotation.graph();
        let count = graph.vertex_count();
        if count == 0 {
            return Err(DualError::Empty);
        }
        let mut vertices = Table::with_capacity(count.min(graph.edge_count()));
        for (vertex, darts) in rotation.lists().iter() {
            let &[a, b, c] = darts else { return Err(DualError::NotCubic(vertex)) };
            let neighbors @ [a, b, c] = [graph.head(a), graph.head(b), graph.head(c)];
            if a == b || b == c || c == a {
                return Err(DualError::NotCubic(vertex));
            }
            vertices.push(Vertex { neighbors, triangle: Maybe::none() });
        }
        Ok(Self {
            vertices,
            vertex: Table::filled(count, VertexId::new(0)),
            gluing: Gluing::new(count),
        })
    }

    fn run(&mut self) -> Result<(), DualError> {
        self.vertices[VertexId::new(0)].triangle = Maybe::some(TriangleId::new(0));
        let (mut done, mut free) = ([0, 1], [2, 1]);
        let mut postponed = Vec::new();
        loop {
            while done != free {
                self.visit_layer(Shade::Red, &mut done, &mut free, &mut postponed)?;
                self.visit_layer(Shade::Black, &mut done, &mut free, &mut postponed)?;
            }
            if postponed.is_empty() {
                break;
            }
            for triangle in postponed.drain(postponed.len().saturating_sub(BEAM)..) {
                let shade = triangle.shade();
                self.visit(triangle, shade, &mut free[shade.opposite() as usize])?;
            }
        }
        if (free[0] as usize) < self.vertex.len() {
            return Err(DualError::Disconnected);
        }
        Ok(())
    }

    /// Visits the last [`BEAM`] waiting triangles of one shade, and postpones any before them.
    #[inline(always)]
    fn visit_layer(
        &mut self,
        shade: Shade,
        done: &mut [u32; 2],
        free: &mut [u32; 2],
        postponed: &mut Vec<TriangleId>,
    ) -> Result<(), DualError> {
        let (done, end) = (&mut done[shade as usize], free[shade as usize]);
        while *done < end {
            let triangle = TriangleId::new(*done);
            if (end - *done) as usize > 2 * BEAM {
                postponed.push(triangle);
            } else {
                self.visit(triangle, shade, &mut free[shade.opposite() as usize])?;
            }
            *done += 2;
        }
        Ok(())
    }

    /// Glues a triangle to its neighbours, numbering new ones from `free`.
    #[inline(always)]
    fn visit(
        &mut self,
        triangle: TriangleId,
        shade: Shade,
        free: &mut u32,
    ) -> Result<(), DualError> {
        let vertex = self.vertex[triangle];
        let neighbors = self.vertices[vertex].neighbors;
        for axis in Axis::ALL {
            let neighbor = &mut self.vertices[neighbors[axis]];
            let across = match neighbor.triangle.get() {
                Some(across) if across.shade() != shade && neighbor.neighbors[axis] == vertex => {
                    across
                }
                None if (*free as usize) < self.vertex.len() => {
                    let across = TriangleId::new(*free);
                    *free += 2;
                    neighbor.colour_edges(vertex, axis, shade.opposite());
                    neighbor.triangle = Maybe::some(across);
                    self.vertex[across] = neighbors[axis];
                    across
                }
                _ => return Err(DualError::NotBipartitePlane),
            };
            self.gluing.point(triangle, axis, across);
        }
        Ok(())
    }
}

impl Vertex {
    /// Orders the neighbours by axis, given that the edge to `known` runs along `axis`.
    #[inline(always)]
    fn colour_edges(&mut self, known: VertexId, axis: Axis, shade: Shade) {
        let [a, b, c] = self.neighbors;
        let place = usize::from(b == known) + 2 * usize::from(c == known);
        let (after, before) = ([b, c, a][place], [c, a, b][place]);
        let (next, previous) = match shade {
            Shade::Red => (after, before),
            Shade::Black => (before, after),
        };
        self.neighbors[axis] = known;
        self.neighbors[axis.next()] = next;
        self.neighbors[axis.previous()] = previous;
    }
}
