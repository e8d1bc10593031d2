//! An embedding that takes new edges inside its faces.

use crate::Embedding;
use crate::faces::next_in_face;
use orthohedra_graph::{DartId, Graph, GraphError, Id, Lists, Maybe, Rotation, Table, VertexId};

/// An embedding as linked face boundaries, so that an edge is added in O(1).
pub(crate) struct Mesh {
    tail: Table<DartId, VertexId>,
    next: Table<DartId, DartId>,
    previous: Table<DartId, DartId>,
    any_dart: Table<VertexId, Maybe<DartId>>,
    outer_dart: DartId,
}

impl Mesh {
    /// The graph must be simple.
    pub(crate) fn triangulated(embedding: &Embedding) -> Self {
        let mut mesh = Self::connected(embedding);
        mesh.bypass_cut_vertices();
        mesh.split_faces();
        mesh
    }

    pub(crate) fn connected(embedding: &Embedding) -> Self {
        let (graph, rotation) = (embedding.graph(), embedding.rotation());
        let next = next_in_face(rotation, |dart| dart);
        let mut previous = Table::filled(next.len(), DartId::default());
        next.iter().for_each(|(dart, &next)| previous[next] = dart);
        let mut mesh = Self {
            tail: graph.all_ends().as_flattened().to_vec().into(),
            next,
            previous,
            any_dart: graph.vertices().map(|v| rotation.darts(v).first().copied().into()).collect(),
            outer_dart: embedding.outer_dart().unwrap_or_default(),
        };
        let mut anchors = Vec::new();
        for dart in embedding.outer_darts() {
            mesh.any_dart[graph.tail(dart)] = Maybe::some(dart);
            anchors.push(graph.tail(dart));
        }
        anchors.extend(graph.vertices().filter(|&vertex| rotation.degree(vertex) == 0));
        for pair in anchors.windows(2) {
            mesh.add_edge([pair[0], pair[1]].map(|vertex| (vertex, mesh.any_dart[vertex].get())));
        }
        mesh
    }

    pub(crate) fn outer_dart(&self) -> DartId {
        self.outer_dart
    }

    pub(crate) fn head(&self, dart: DartId) -> VertexId {
        self.tail[dart.twin()]
    }

    /// The next dart along the face on the left.
    pub(crate) fn next(&self, dart: DartId) -> DartId {
        self.next[dart]
    }

    /// The next dart clockwise around the tail.
    pub(crate) fn clockwise(&self, dart: DartId) -> DartId {
        self.next[dart.twin()]
    }

    /// The darts of a vertex, clockwise.
    pub(crate) fn darts(&self, vertex: VertexId) -> impl Iterator<Item = DartId> {
        let first = self.any_dart[vertex].get();
        let following =
            move |&dart: &DartId| Some(self.clockwise(dart)).filter(|&d| Some(d) != first);
        std::iter::successors(first, following)
    }

    fn link(&mut self, dart: DartId, next: DartId) {
        (self.next[dart], self.previous[next]) = (next, dart);
    }

    /// Adds an edge between two corners: each is a vertex, and the dart that leaves it just after
    /// the corner unless it is isolated. Returns the new dart from the first to the second.
    fn add_edge(&mut self, corners: [(VertexId, Option<DartId>); 2]) -> DartId {
        let darts = corners.map(|(vertex, _)| {
            self.next.push(DartId::default());
            self.previous.push(DartId::default());
            self.tail.push(vertex)
        });
        for (leaving, (vertex, after)) in darts.into_iter().zip(corners) {
            if let Some(after) = after {
                self.link(self.previous[after], leaving);
            } else {
                self.any_dart[vertex] = Maybe::some(leaving);
            }
            self.link(leaving.twin(), after.unwrap_or(leaving));
        }
        darts[0]
    }

    /// Cuts `dart` and the next off their face, as a triangle. Returns the dart in their place.
    fn cut_corner(&mut self, dart: DartId) -> DartId {
        let after = self.next[self.next[dart]];
        self.add_edge([dart, after].map(|dart| (self.tail[dart], Some(dart))))
    }

    /// A cut vertex is one that a face meets twice. Its two neighbours at such a corner lie in
    /// different blocks, so they are not joined yet.
    pub(crate) fn bypass_cut_vertices(&mut self) {
        let mut is_walked = Table::filled(self.tail.len(), false);
        let mut last_walk = Table::filled(self.any_dart.len(), Maybe::none());
        let mut walk = Vec::new();
        for start in is_walked.ids() {
            let mut dart = start;
            while !std::mem::replace(&mut is_walked[dart], true) {
                walk.push(dart);
                dart = self.next[dart];
            }
            for leaving in walk.drain(..) {
                let stamp = Maybe::some(start);
                if std::mem::replace(&mut last_walk[self.tail[leaving]], stamp) == stamp {
                    self.cut_corner(self.previous[leaving]);
                }
            }
        }
    }

    /// Fans out from each vertex into its faces, which are simple cycles. Where the edge to a
    /// vertex exists already, it parts that vertex's two neighbours on the face, so they are joined.
    fn split_faces(&mut self) {
        let mut last_neighbor = Table::filled(self.any_dart.len(), Maybe::none());
        let mut darts = Vec::new();
        for vertex in self.any_dart.ids() {
            let stamp = Maybe::some(vertex);
            darts.extend(self.darts(vertex));
            darts.iter().for_each(|&dart| last_neighbor[self.head(dart)] = stamp);
            for mut dart in darts.drain(..) {
                while ![dart, self.previous[dart]].contains(&self.next[self.next[dart]]) {
                    let across = self.head(self.next[dart]);
                    if std::mem::replace(&mut last_neighbor[across], stamp) == stamp {
                        self.cut_corner(self.next[dart]);
                    } else {
                        dart = self.cut_corner(dart);
                    }
                }
            }
        }
    }

    pub(crate) fn finish(self) -> Result<Embedding, GraphError> {
        let n = self.any_dart.len();
        let graph = Graph::from_ends(n, self.tail.values().as_chunks().0.to_vec())?;
        let mut darts = Lists::with_capacity(n, self.tail.len());
        for vertex in VertexId::range(n) {
            darts.push(self.darts(vertex));
        }
        Ok(Embedding::with_outer_darts(Rotation::new_trusted(&graph, darts), vec![self.outer_dart]))
    }
}
