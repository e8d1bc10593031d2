//! The edits of a plane graph. Each edit validates its arguments before it changes anything.

use super::PlaneGraph;
use crate::embedding::same_way;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, EdgeId, Graph, GraphError, VertexId};

/// A position at which a new edge can be attached: the angle of a face at a vertex.
///
/// Both a [`DartId`] and a [`VertexId`] convert into a `Corner`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "angle")]
pub enum Corner {
    /// The angle at the tail of this dart, in the face on its left. In clockwise order around the
    /// tail, it comes just before the dart.
    Before(DartId),
    /// The full angle around an isolated vertex.
    Isolated(VertexId),
}

impl From<DartId> for Corner {
    fn from(dart: DartId) -> Self {
        Self::Before(dart)
    }
}

impl From<VertexId> for Corner {
    fn from(vertex: VertexId) -> Self {
        Self::Isolated(vertex)
    }
}

/// Why a [`PlaneGraph`] refuses an edit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The graph does not have this vertex.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// The graph does not have this edge. The argument was either the edge or one of its darts.
    #[error("the graph has no edge {0}")]
    UnknownEdge(EdgeId),
    /// A vertex was given as a corner, but it is not isolated. Pass a dart instead.
    #[error("vertex {0} has edges, so a dart must say which of its corners is meant")]
    NotIsolated(VertexId),
    /// The two darts do not lie on the same boundary walk of a face.
    #[error("darts {0} and {1} do not lie on the boundary of one face")]
    DifferentFaces(DartId, DartId),
    /// The two darts must have the same tail, but do not.
    #[error("darts {0} and {1} do not leave the same vertex")]
    DifferentTails(DartId, DartId),
    /// A loop cannot be contracted.
    #[error("edge {0} is a loop")]
    Loop(EdgeId),
    /// The edit would exceed [`Graph::MAX_VERTICES`] or [`Graph::MAX_EDGES`].
    #[error(transparent)]
    TooLarge(#[from] GraphError),
}

/// The running times of the edits are amortized, like that of pushing onto a vector.
impl PlaneGraph {
    /// Adds an isolated vertex. O(1).
    ///
    /// # Errors
    /// [`EditError::TooLarge`] if the graph already has [`Graph::MAX_VERTICES`] (2²⁸) vertices.
    pub fn add_vertex(&mut self) -> Result<VertexId, EditError> {
        if self.vertex_count() >= Graph::MAX_VERTICES {
            return Err(GraphError::TooManyVertices.into());
        }
        Ok(self.removed_vertices.take().unwrap_or_else(|| self.first_dart.push(Maybe::none())))
    }

    /// Adds an edge between two corners, and returns its dart from the first to the second. O(1).
    ///
    /// The corners must lie on the same face, or in different components. **This is not checked**,
    /// because the check would have to walk along the face. [`split_face`](Self::split_face) does
    /// check it. An edge between any other corners makes the rotation system nonplanar, which
    /// [`to_embedding`](Self::to_embedding) reports.
    ///
    /// ```
    /// use orthohedra_planar::PlaneGraph;
    ///
    /// let mut plane = PlaneGraph::new();
    /// let [a, b, c] = [plane.add_vertex()?, plane.add_vertex()?, plane.add_vertex()?];
    /// let ab = plane.insert_edge(a, b)?;
    /// let bc = plane.insert_edge(ab.twin(), c)?;
    /// let ca = plane.insert_edge(bc.twin(), ab)?;
    /// assert!(plane.boundary(ab).eq([ab, bc, ca]));
    /// # Ok::<(), orthohedra_planar::EditError>(())
    /// ```
    ///
    /// # Errors
    /// - [`EditError::UnknownEdge`] or [`EditError::UnknownVertex`] if a corner is not in the
    ///   graph.
    /// - [`EditError::NotIsolated`] if a corner is given as a vertex that has edges.
    /// - [`EditError::TooLarge`] if the graph already has [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    #[doc(alias = "add_edge")]
    pub fn insert_edge(
        &mut self,
        from: impl Into<Corner>,
        to: impl Into<Corner>,
    ) -> Result<DartId, EditError> {
        let corners = [self.locate(from.into())?, self.locate(to.into())?];
        self.require_room_for_edge()?;
        Ok(self.join(corners))
    }

    /// Splits the face on the left of `from` and `to` with a new edge, and returns its dart from
    /// the tail of `from` to the tail of `to`.
    ///
    /// Along one of the two new faces, the returned dart is followed by `to`. Along the other, its
    /// twin is followed by `from`. Passing the same dart twice adds a loop that encloses nothing.
    ///
    /// The time is proportional to the number of darts of the smaller new face. That is O(1) for
    /// cutting off a triangle, and O(m log m) in total for any sequence of calls that ends with m
    /// edges.
    ///
    /// # Errors
    /// - [`EditError::UnknownEdge`] if a dart is not in the graph.
    /// - [`EditError::DifferentFaces`] if the darts do not [share a
    ///   boundary](Self::share_boundary).
    /// - [`EditError::TooLarge`] if the graph already has [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    #[doc(alias = "chord")]
    pub fn split_face(&mut self, from: DartId, to: DartId) -> Result<DartId, EditError> {
        self.require_edge(from.edge())?;
        self.require_edge(to.edge())?;
        if !self.share_boundary(from, to) {
            return Err(EditError::DifferentFaces(from, to));
        }
        self.insert_edge(from, to)
    }

    /// Subdivides an edge with a new vertex. Afterwards `dart` ends at the new vertex, and the
    /// returned dart continues from there to the old head. The new edge has the same direction as
    /// the old one. O(1).
    ///
    /// # Errors
    /// - [`EditError::UnknownEdge`] if the dart is not in the graph.
    /// - [`EditError::TooLarge`] if the graph already has [`Graph::MAX_VERTICES`] (2²⁸) vertices or
    ///   [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    #[doc(alias = "subdivide")]
    pub fn split_edge(&mut self, dart: DartId) -> Result<DartId, EditError> {
        self.require_edge(dart.edge())?;
        self.require_room_for_edge()?;
        let (middle, edge, back) = (self.add_vertex()?, self.loose_edge(), dart.twin());
        let onward = same_way(dart, edge);
        self.attach(onward.twin(), self.tail[back], Some(back));
        self.detach(back);
        self.attach(back, middle, None);
        self.attach(onward, middle, Some(back));
        Ok(onward)
    }

    /// Splits a vertex in two. The darts from `first` (inclusive) clockwise to `end` (exclusive)
    /// move to a new vertex. A new edge takes their place at the old vertex, and its dart into the
    /// new vertex is returned. O(1) for each dart moved.
    ///
    /// # Errors
    /// - [`EditError::UnknownEdge`] if a dart is not in the graph.
    /// - [`EditError::DifferentTails`] if the darts do not leave the same vertex.
    /// - [`EditError::TooLarge`] if the graph already has [`Graph::MAX_VERTICES`] (2²⁸) vertices or
    ///   [`Graph::MAX_EDGES`] (2²⁸ − 1) edges.
    pub fn split_vertex(&mut self, first: DartId, end: DartId) -> Result<DartId, EditError> {
        self.require_edge(first.edge())?;
        self.require_edge(end.edge())?;
        if self.tail[first] != self.tail[end] {
            return Err(EditError::DifferentTails(first, end));
        }
        self.require_room_for_edge()?;
        let (vertex, dart) = (self.add_vertex()?, self.loose_edge().forward());
        self.attach(dart.twin(), vertex, None);
        self.move_darts(first, end, dart.twin());
        self.attach(dart, self.tail[end], Some(end));
        Ok(dart)
    }

    /// Contracts the edge of `dart`. The edge and the dart's head are removed, and the other edges
    /// of the head move to the tail. This is the inverse of [`split_vertex`](Self::split_vertex).
    /// O(1) for each dart at the head.
    ///
    /// # Errors
    /// - [`EditError::UnknownEdge`] if the dart is not in the graph.
    /// - [`EditError::Loop`] if its edge is a loop.
    pub fn contract_edge(&mut self, dart: DartId) -> Result<(), EditError> {
        self.require_edge(dart.edge())?;
        let head = self.head(dart);
        if head == self.tail[dart] {
            return Err(EditError::Loop(dart.edge()));
        }
        // This comes first, since moving the darts takes the edge off one of its faces.
        self.pass_on_outer_face(dart.edge());
        self.move_darts(self.next[dart], dart.twin(), dart);
        self.remove_vertex(head)
    }

    /// Removes an edge, which merges the faces on its two sides. Its endpoints stay in the graph.
    /// O(1).
    ///
    /// # Errors
    /// [`EditError::UnknownEdge`] if the edge is not in the graph.
    #[doc(alias = "join_faces")]
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), EditError> {
        self.require_edge(edge)?;
        self.pass_on_outer_face(edge);
        self.detach(edge.forward());
        self.detach(edge.backward());
        self.removed_edges.insert(edge);
        Ok(())
    }

    /// Removes a vertex and all its edges. O(1) for each edge.
    ///
    /// # Errors
    /// [`EditError::UnknownVertex`] if the vertex is not in the graph.
    pub fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), EditError> {
        self.require_vertex(vertex)?;
        while let Some(dart) = self.first_dart[vertex].get() {
            self.remove_edge(dart.edge())?;
        }
        self.removed_vertices.insert(vertex);
        Ok(())
    }

    /// Makes the face on the left of `dart` the outer face of its component. O(1).
    ///
    /// As with [`Embedding::with_outer_face`](crate::Embedding::with_outer_face), each call
    /// replaces the previous one.
    ///
    /// # Errors
    /// [`EditError::UnknownEdge`] if the dart is not in the graph.
    pub fn set_outer_face(&mut self, dart: DartId) -> Result<(), EditError> {
        self.require_edge(dart.edge())?;
        self.outer_dart = Maybe::some(dart);
        Ok(())
    }

    /// Moves the darts from `first` clockwise up to `end` into the corner before `target`.
    fn move_darts(&mut self, first: DartId, end: DartId, target: DartId) {
        let mut dart = first;
        while dart != end {
            let following = self.next[dart.twin()];
            self.detach(dart);
            self.attach(dart, self.tail[target], Some(target));
            dart = following;
        }
    }

    /// If a dart of an edge that is about to go stands for the outer face, lets another do so.
    fn pass_on_outer_face(&mut self, edge: EdgeId) {
        for dart in [edge.forward(), edge.backward()] {
            // The third is needed only if the dart is alone on its face, inside an empty loop.
            let nearby = [self.next[dart], self.previous[dart], self.next[dart.twin()]];
            let heir = nearby.into_iter().find(|other| other.edge() != edge);
            if self.outer_dart == Maybe::some(dart) {
                self.outer_dart = heir.into();
            }
            if let (true, Some(heir)) = (self.other_outer_darts.remove(dart), heir) {
                self.other_outer_darts.insert(heir);
            }
        }
    }

    /// The vertex of a corner, and the dart after it if there is one.
    fn locate(&self, corner: Corner) -> Result<(VertexId, Option<DartId>), EditError> {
        match corner {
            Corner::Before(dart) => {
                self.require_edge(dart.edge())?;
                Ok((self.tail[dart], Some(dart)))
            }
            Corner::Isolated(vertex) => {
                self.require_vertex(vertex)?;
                let is_isolated = self.first_dart[vertex].is_none();
                is_isolated.then_some((vertex, None)).ok_or(EditError::NotIsolated(vertex))
            }
        }
    }

    fn require_vertex(&self, vertex: VertexId) -> Result<(), EditError> {
        self.has_vertex(vertex).then_some(()).ok_or(EditError::UnknownVertex(vertex))
    }

    fn require_edge(&self, edge: EdgeId) -> Result<(), EditError> {
        self.has_edge(edge).then_some(()).ok_or(EditError::UnknownEdge(edge))
    }

    fn require_room_for_edge(&self) -> Result<(), GraphError> {
        (self.edge_count() < Graph::MAX_EDGES).then_some(()).ok_or(GraphError::TooManyEdges)
    }
}
