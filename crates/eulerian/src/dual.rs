//! Colouring a cubic bipartite plane graph, and renumbering it in search order.

use crate::complex::Gluing;
use crate::{Complex, TriangleId};
use orthohedra_graph::{Axis, Maybe, Rotation, Shade, Table, VertexId};

/// The dual of a simple, connected, cubic, bipartite plane graph. It may have parallel edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dual {
    complex: Complex,
    vertex: Table<TriangleId, VertexId>,
}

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
    /// Two faces share two edges. Only [`Triangulation::new`](crate::Triangulation::new) minds.
    #[error("the graph is not 3-connected")]
    NotTriconnected,
}

impl Dual {
    /// Builds and colours the dual. O(n) time and space.
    pub fn new(rotation: &Rotation) -> Result<Self, DualError> {
        let mut search = Colouring::new(rotation)?;
        search.run()?;
        let Colouring { gluing, vertex, .. } = search;
        let complex = gluing.finish(&[]);
        if !complex.is_spheres(1) {
            return Err(DualError::NotBipartitePlane);
        }
        Ok(Self { complex, vertex })
    }

    /// The triangles and nodes.
    #[inline]
    pub fn complex(&self) -> &Complex {
        &self.complex
    }

    /// The vertex of the cubic graph that a triangle stands for.
    #[inline]
    pub fn vertex(&self, triangle: TriangleId) -> VertexId {
        self.vertex[triangle]
    }

    /// The triangle of a vertex, if the cubic graph has that vertex. O(n).
    pub fn find_triangle(&self, vertex: VertexId) -> Option<TriangleId> {
        self.vertex.iter().find_map(|(triangle, &other)| (other == vertex).then_some(triangle))
    }

    /// The ends of the edge of the cubic graph that leaves a triangle along an axis.
    #[inline]
    pub fn edge(&self, triangle: TriangleId, axis: Axis) -> [VertexId; 2] {
        [self.vertex[triangle], self.vertex[self.complex.across(triangle, axis)]]
    }
}

#[derive(Clone, Copy)]
#[repr(align(16))]
struct Vertex {
    /// Clockwise until the vertex has a triangle, and by axis from then on.
    neighbors: [VertexId; 3],
    triangle: Maybe<TriangleId>,
}

/// The most triangles in a layer of the search. So many keep cache misses in flight, while an
/// unbounded layer would scatter each small block of a tree-like graph over all of memory.
const BEAM: usize = 16;

/// A breadth-first search whose queues are the red and the black triangles themselves.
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

    /// Visits the waiting triangles of one shade, or of too many only the last.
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
