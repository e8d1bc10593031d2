//! A plane graph as a half-edge structure of linked darts, so that each edit is local.

mod augment;
mod convert;
mod edit;
mod marks;

pub use edit::{Corner, EditError};

use core::iter::successors;
use marks::{Marks, Vacancies};
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, Table, VertexId};

/// An editable plane multigraph, stored as a half-edge structure (DCEL). Each step of a traversal
/// or of an edit takes O(1) time.
///
/// Convert an [`Embedding`](crate::Embedding) into one, or start with [`PlaneGraph::new`]. Faces
/// have no ids in this type. Instead, any dart represents the face on its left.
///
/// ```
/// use orthohedra_planar::{EdgeId, Graph, PlaneGraph, embed};
///
/// let square = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let mut plane = PlaneGraph::from(&embed(&square)?);
///
/// // Draw a diagonal, put a vertex on it, and join that to a third corner.
/// let side = EdgeId::new(0).forward();
/// let diagonal = plane.split_face(side, plane.next(plane.next(side)))?;
/// let second_half = plane.split_edge(diagonal)?;
/// plane.split_face(second_half, plane.previous(diagonal))?;
/// plane.remove_edge(side.edge())?;
///
/// assert_eq!((plane.vertex_count(), plane.edge_count()), (5, 6));
/// assert_eq!(plane.to_embedding()?.faces().count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Ids
///
/// Vertices and edges keep their ids until they are removed. A new vertex or edge takes the most
/// recently freed id. If no id is free, it takes the lowest id that was never used. An edit that
/// fails changes nothing.
///
/// # The outer face
///
/// The outer face is the face on the left of [`outer_dart`](Self::outer_dart). If a new edge splits
/// that face, the part that contains this dart remains the outer face. If the dart is removed, an
/// adjacent dart of the same face replaces it.
///
/// # Panics
///
/// Like indexing a slice, a method that only reads panics when it is given a vertex or a dart that
/// the graph does not have. An edit returns an [`EditError`] instead.
#[derive(Clone, Debug, Default)]
#[doc(alias = "DCEL", alias = "half-edge", alias = "HalfEdgeMesh", alias = "CombinatorialMap")]
pub struct PlaneGraph {
    tail: Table<DartId, VertexId>,
    /// The next dart along the face on the left. `next[dart.twin()]` follows `dart` clockwise
    /// around its tail, so the same links are the rotation system.
    next: Table<DartId, DartId>,
    previous: Table<DartId, DartId>,
    /// Where the list of a vertex's darts starts. None if it is isolated.
    first_dart: Table<VertexId, Maybe<DartId>>,
    removed_vertices: Vacancies<VertexId>,
    removed_edges: Vacancies<EdgeId>,
    outer_dart: Maybe<DartId>,
    /// Darts on the outer face, for the components that `outer_dart` is not in.
    other_outer_darts: Marks<DartId>,
}

impl PlaneGraph {
    /// Creates an empty graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.first_dart.len() - self.removed_vertices.count()
    }

    /// The number of edges.
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.edge_bound() - self.removed_edges.count()
    }

    /// An exclusive upper bound on the vertex indices. Use it as the length of your own array that
    /// is indexed by vertex.
    #[inline]
    pub fn vertex_bound(&self) -> usize {
        self.first_dart.len()
    }

    /// An exclusive upper bound on the edge indices. Twice this number bounds the dart indices.
    #[inline]
    pub fn edge_bound(&self) -> usize {
        self.tail.len() / 2
    }

    /// Whether the graph has this vertex.
    #[inline]
    pub fn has_vertex(&self, vertex: VertexId) -> bool {
        vertex.index() < self.vertex_bound() && !self.removed_vertices.contains(vertex)
    }

    /// Whether the graph has this edge.
    #[inline]
    pub fn has_edge(&self, edge: EdgeId) -> bool {
        edge.index() < self.edge_bound() && !self.removed_edges.contains(edge)
    }

    /// The vertices, in ascending order.
    pub fn vertices(&self) -> impl DoubleEndedIterator<Item = VertexId> + Clone {
        self.first_dart.ids().filter(|&vertex| self.has_vertex(vertex))
    }

    /// Each edge with its endpoints, in ascending order of the edge ids.
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = (EdgeId, [VertexId; 2])> + Clone {
        let edges = (0..self.edge_bound() as u32).map(EdgeId::new);
        let ends = self.tail.values().as_chunks().0.iter().copied();
        edges.zip(ends).filter(|&(edge, _)| self.has_edge(edge))
    }

    /// The vertex that a dart leaves.
    #[inline]
    #[doc(alias = "origin", alias = "source")]
    pub fn tail(&self, dart: DartId) -> VertexId {
        self.tail[self.present(dart)]
    }

    /// The vertex that a dart enters.
    #[inline]
    #[doc(alias = "target")]
    pub fn head(&self, dart: DartId) -> VertexId {
        self.tail(dart.twin())
    }

    /// The next dart along the face on the left of `dart`. It leaves the head of `dart`.
    #[inline]
    pub fn next(&self, dart: DartId) -> DartId {
        self.next[self.present(dart)]
    }

    /// The previous dart along the face on the left of `dart`. It enters the tail of `dart`.
    #[inline]
    #[doc(alias = "prev")]
    pub fn previous(&self, dart: DartId) -> DartId {
        self.previous[self.present(dart)]
    }

    /// The next dart clockwise around the tail.
    #[inline]
    #[doc(alias = "cw")]
    pub fn clockwise(&self, dart: DartId) -> DartId {
        self.next(dart.twin())
    }

    /// The next dart counter-clockwise around the tail.
    #[inline]
    #[doc(alias = "ccw")]
    pub fn counterclockwise(&self, dart: DartId) -> DartId {
        self.previous(dart).twin()
    }

    /// The darts that leave a vertex, clockwise.
    #[inline]
    pub fn darts(&self, vertex: VertexId) -> impl Iterator<Item = DartId> + Clone {
        assert!(!self.removed_vertices.contains(vertex), "the vertex was removed");
        let first = self.first_dart[vertex].get();
        successors(first, move |dart| Some(self.next[dart.twin()]).filter(|&d| Some(d) != first))
    }

    /// The closed walk along the face on the left of `dart`, starting with it.
    #[inline]
    #[doc(alias = "face")]
    pub fn boundary(&self, dart: DartId) -> impl Iterator<Item = DartId> + Clone {
        let first = self.present(dart);
        successors(Some(first), move |&dart| Some(self.next[dart]).filter(|&next| next != first))
    }

    /// Whether two darts lie on the same [`boundary`](Self::boundary) walk.
    ///
    /// The method walks forward from both darts at once. If they share a boundary, the time is
    /// proportional to the shorter of the two walks from one dart to the other. Otherwise it is
    /// proportional to the length of the shorter boundary.
    pub fn share_boundary(&self, one: DartId, other: DartId) -> bool {
        self.boundary(one).zip(self.boundary(other)).any(|(a, b)| a == other || b == one)
    }

    /// A dart with the outer face on its left.
    ///
    /// The result is `None` if the graph started without edges, or if the component of the outer
    /// dart has lost all its edges. It then stays `None` until you call
    /// [`set_outer_face`](Self::set_outer_face).
    #[inline]
    pub fn outer_dart(&self) -> Option<DartId> {
        self.outer_dart.get()
    }

    /// Passes a dart on, unless its edge was removed and its links are stale.
    #[inline]
    fn present(&self, dart: DartId) -> DartId {
        assert!(!self.removed_edges.contains(dart.edge()), "the dart's edge was removed");
        dart
    }

    #[inline]
    fn link(&mut self, dart: DartId, next: DartId) {
        (self.next[dart], self.previous[next]) = (next, dart);
    }

    /// Puts a loose dart into the rotation of a vertex, just before another or as its only one.
    #[inline]
    fn attach(&mut self, dart: DartId, vertex: VertexId, before: Option<DartId>) {
        self.tail[dart] = vertex;
        match before {
            Some(before) => self.link(self.previous[before], dart),
            None => self.first_dart[vertex] = Maybe::some(dart),
        }
        self.link(dart.twin(), before.unwrap_or(dart));
    }

    /// Takes a dart out of the rotation of its tail. Its twin stays where it is.
    fn detach(&mut self, dart: DartId) {
        let (vertex, following) = (self.tail[dart], self.next[dart.twin()]);
        self.link(self.previous[dart], following);
        if self.first_dart[vertex] == Maybe::some(dart) {
            self.first_dart[vertex] = (following != dart).then_some(following).into();
        }
    }

    /// A new edge, both of whose darts are loose.
    #[inline]
    fn loose_edge(&mut self) -> EdgeId {
        self.removed_edges.take().unwrap_or_else(|| {
            let edge = EdgeId::new(self.edge_bound() as u32);
            for _ in 0..2 {
                self.tail.push(VertexId::default());
                self.next.push(DartId::default());
                self.previous.push(DartId::default());
            }
            edge
        })
    }

    /// Adds an edge between two corners, each given as for [`attach`](Self::attach), and returns
    /// its dart from the first to the second.
    #[inline]
    fn join(&mut self, [from, to]: [(VertexId, Option<DartId>); 2]) -> DartId {
        let dart = self.loose_edge().forward();
        self.attach(dart, from.0, from.1);
        // The second end of a loop finds its vertex no longer isolated.
        self.attach(dart.twin(), to.0, to.1.or((from.0 == to.0).then_some(dart)));
        dart
    }
}
