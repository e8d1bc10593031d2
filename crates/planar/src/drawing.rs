//! A straight-line drawing of a plane graph on a grid.

mod check;
mod schnyder;
mod spread;

pub use check::{DrawingFlaw, check_drawing};

use crate::{Embedding, PlaneGraph};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// The largest number of vertices for [`Drawing::spread`], which takes quadratic time.
const MOST_SPREAD: usize = 1000;

/// A planar straight-line drawing: a grid point for each vertex, such that edges meet only at
/// common endpoints.
///
/// With the y axis pointing up, the edges at each vertex appear in the clockwise order of the
/// embedding. For a connected simple graph, the unbounded face is the embedding's outer face.
///
/// Straight lines cannot show loops and parallel edges. A loop shrinks to its vertex. Parallel
/// edges coincide, at the position that the embedding gives to the one with the lowest id.
///
/// A drawing that you built from your own points, or deserialized, is not guaranteed to be planar.
/// Call [`check_drawing`] to find out.
///
/// ```
/// use orthohedra_planar::{Drawing, Graph, check_drawing, embed};
///
/// let wheel = Graph::from_edges((1..=6).flat_map(|v| [(0, v), (v, v % 6 + 1)]))?;
/// let drawing = Drawing::new(&embed(&wheel)?);
/// assert_eq!(drawing.extent(), [5, 5]);
/// check_drawing(&wheel, &drawing)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "Schnyder", alias = "planar_layout", alias = "straight-line drawing")]
pub struct Drawing {
    points: Table<VertexId, [u32; 2]>,
}

impl Drawing {
    /// The largest allowed coordinate. Up to this value, the products in the checker fit in 64
    /// bits.
    pub const MAX_COORDINATE: u32 = i32::MAX as u32;

    /// Draws the embedding by Schnyder's method. Coordinates run from 0 to n − 2, or from 0 to 1 if
    /// there are two vertices. O(n + m) time and space.
    pub fn new(embedding: &Embedding) -> Self {
        let points = match embedding.graph().vertex_count() {
            n @ 0..3 => (0..n as u32).map(|x| [x, 0]).collect(),
            n => schnyder::points(&PlaneGraph::triangulated(&simplified(embedding)), n),
        };
        Self { points }
    }

    /// Makes a drawing that is easier to read, on a fine grid. The outer face is a regular polygon,
    /// and the other faces have similar sizes. O(n² + m) time, and O(n + m) space.
    ///
    /// The method falls back to [`Drawing::new`] for a graph with more than 1,000 vertices, and
    /// then takes linear time. It also falls back if the faces are nested too deeply for the
    /// resolution of the grid. The coordinates may change between releases as the method improves.
    ///
    /// ```
    /// use orthohedra_planar::{Drawing, Graph, check_drawing, embed};
    ///
    /// let edges_at = |v| [(v, v + 3), (v, (v + 1) % 3), (v + 3, (v + 1) % 3 + 3)];
    /// let prism = Graph::from_edges((0..3).flat_map(edges_at))?;
    /// check_drawing(&prism, &Drawing::spread(&embed(&prism)?))?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "Tutte")]
    pub fn spread(embedding: &Embedding) -> Self {
        let is_suited = (3..=MOST_SPREAD).contains(&embedding.graph().vertex_count());
        let points = is_suited.then(|| spread::points(&simplified(embedding))).flatten();
        points.map_or_else(|| Self::new(embedding), |points| Self { points })
    }

    /// Wraps your own points, so that [`check_drawing`] can verify them. The points are given in
    /// the order of the vertex ids. O(n).
    ///
    /// ```
    /// use orthohedra_planar::{Drawing, DrawingFlaw, Graph, check_drawing};
    ///
    /// let cycle = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 0)])?;
    /// let bow_tie = Drawing::from_points([[0, 0], [9, 9], [9, 0], [0, 9]])?;
    /// assert!(matches!(check_drawing(&cycle, &bow_tie), Err(DrawingFlaw::Crossing(..))));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// - [`DrawingFlaw::WrongSize`] if there are more than [`Graph::MAX_VERTICES`] (2²⁸) points.
    /// - [`DrawingFlaw::OutOfRange`] if a coordinate exceeds [`Drawing::MAX_COORDINATE`] (2³¹ − 1).
    pub fn from_points(points: impl IntoIterator<Item = [u32; 2]>) -> Result<Self, DrawingFlaw> {
        let points = Table::from_iter(points.into_iter().take(Graph::MAX_VERTICES + 1));
        if points.len() > Graph::MAX_VERTICES {
            return Err(DrawingFlaw::WrongSize);
        }
        let far = points.iter().find(|&(_, &[x, y])| x.max(y) > Self::MAX_COORDINATE);
        if let Some((vertex, _)) = far {
            return Err(DrawingFlaw::OutOfRange(vertex));
        }
        Ok(Self { points })
    }

    /// The coordinates `[x, y]` of a vertex.
    ///
    /// # Panics
    /// If the drawing has no such vertex.
    #[inline]
    pub fn point(&self, vertex: VertexId) -> [u32; 2] {
        self.points[vertex]
    }

    /// The points of all vertices, in the order of their ids.
    #[inline]
    pub fn points(&self) -> &[[u32; 2]] {
        self.points.values()
    }

    /// The largest x and the largest y coordinate. The smallest are 0, unless you supplied the
    /// points yourself. O(n).
    pub fn extent(&self) -> [u32; 2] {
        [0, 1].map(|axis| self.points().iter().map(|point| point[axis]).max().unwrap_or(0))
    }
}

/// The embedding without its loops, and with the lowest of each bundle of parallel edges.
fn simplified(embedding: &Embedding) -> Embedding {
    let graph = embedding.graph();
    let adjacency = graph.adjacency();
    let mut renamed = Table::<EdgeId, _>::filled(graph.edge_count(), Maybe::none());
    let mut last_neighbor = Table::filled(graph.vertex_count(), Maybe::none());
    let mut ends = Table::with_capacity(graph.edge_count());
    for (vertex, darts) in adjacency.lists().iter() {
        let stamp = Maybe::some(vertex);
        for &dart in darts.iter().filter(|&&dart| graph.head(dart) > vertex) {
            if core::mem::replace(&mut last_neighbor[graph.head(dart)], stamp) != stamp {
                renamed[dart.edge()] = Maybe::some(ends.push(graph.ends(dart.edge())));
            }
        }
    }
    let simple = Graph::from_ends(graph.vertex_count(), ends.into_vec()).expect("it is a subgraph");
    embedding.restricted(&simple, |edge| renamed[edge].get(), &embedding.outer_darts())
}
