//! A rotation system that is known to be planar.

mod check;

pub(crate) use check::check_genus;
pub use check::{EmbeddingFlaw, check_embedding};

use crate::faces::Faces;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use orthohedra_graph::{Components, DartId, EdgeId, Graph, Id, Lists, Rotation, Table, VertexId};

/// A planar embedding: a planar rotation system together with an outer face. It describes a drawing
/// without crossings, up to continuous deformation.
///
/// [`embed`](crate::embed) computes an embedding. To edit one, convert it to a
/// [`PlaneGraph`](crate::PlaneGraph).
///
/// ```
/// use orthohedra_planar::{Graph, embed};
///
/// // A square with a diagonal.
/// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)])?;
/// let embedding = embed(&graph)?;
/// let faces = embedding.faces();
///
/// // Make the square the outer face. Any of its darts gives the same embedding.
/// let square = faces.boundaries().slices().find(|darts| darts.len() == 4).unwrap();
/// let one = embedding.clone().with_outer_face(square[0])?;
/// assert_eq!(one, embedding.with_outer_face(square[2])?);
/// assert_ne!(one, one.mirrored());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "PlanarEmbedding", alias = "combinatorial embedding", alias = "planar map")]
#[derive(Clone, Debug, Default)]
pub struct Embedding {
    rotation: Rotation,
    /// Has the outer face on its left. Dart 0 if there are no edges.
    outer_dart: DartId,
    /// Darts with the outer face on their left, for the other components. Of several in one
    /// component the first counts.
    other_outer_darts: Vec<DartId>,
    /// A component without any such dart has the outer face on the left of its lowest dart, or if
    /// this is set, on the right. So `mirrored` need not find the components.
    is_mirrored: bool,
}

/// The error for a dart that the graph does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph has no dart {0}")]
pub struct UnknownDart(DartId);

impl UnknownDart {
    /// The dart.
    pub fn dart(&self) -> DartId {
        self.0
    }
}

impl Embedding {
    /// Creates the embedding with this rotation system, after checking that it is planar. The time
    /// and space are those of [`check_embedding`].
    ///
    /// In each component, the outer face is the face on the left of the dart with the lowest id.
    ///
    /// ```
    /// use orthohedra_planar::{Embedding, EmbeddingFlaw, Rotation, VertexId};
    ///
    /// // K4, as another library might give it: the neighbours of each vertex, clockwise.
    /// let load = |lists: [[u32; 3]; 4]| {
    ///     Rotation::from_neighbors(&lists.map(|list| list.map(VertexId::new)).into_iter().collect())
    /// };
    /// let plane = load([[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
    /// assert_eq!(Embedding::from_rotation(plane)?.faces().count(), 4);
    /// let torus = load([[3, 2, 1], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
    /// assert_eq!(Embedding::from_rotation(torus), Err(EmbeddingFlaw::NotPlanar { genus: 1 }));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`EmbeddingFlaw::NotPlanar`] if the rotation system has a genus above 0. The error gives the
    /// genus.
    pub fn from_rotation(rotation: Rotation) -> Result<Self, EmbeddingFlaw> {
        check_genus(&rotation)?;
        Ok(Self::new_trusted(rotation))
    }

    /// Like [`Embedding::from_rotation`], but the outer face is the face on the left of the given
    /// darts. This rebuilds an embedding from the results of [`rotation`](Self::rotation) and
    /// [`outer_darts`](Self::outer_darts).
    ///
    /// One dart for each component is enough. For a component with no given dart, its dart with the
    /// lowest id is used.
    ///
    /// # Errors
    /// - [`EmbeddingFlaw::NotPlanar`] if the rotation system is not planar.
    /// - [`EmbeddingFlaw::UnknownOuterDart`] if a dart is not in the graph.
    /// - [`EmbeddingFlaw::SecondOuterFace`] if two darts lie on different faces of the same
    ///   component.
    pub fn from_parts(
        rotation: Rotation,
        outer_darts: impl IntoIterator<Item = DartId>,
    ) -> Result<Self, EmbeddingFlaw> {
        check_genus(&rotation)?;
        let darts = Vec::from_iter(outer_darts);
        if let Some(&dart) = darts.iter().find(|dart| !rotation.graph().has_edge(dart.edge())) {
            return Err(EmbeddingFlaw::UnknownOuterDart(dart));
        }
        let embedding = Self::with_outer_darts(rotation, darts.clone());
        let faces = embedding.faces();
        let inner = darts.into_iter().find(|&dart| faces.face(dart) != faces.outer());
        inner.map_or(Ok(embedding), |dart| Err(EmbeddingFlaw::SecondOuterFace(dart)))
    }

    /// Like [`Embedding::from_rotation`], but skips the check. It is meant for an algorithm whose
    /// rotation system is planar by construction. O(1).
    ///
    /// Passing a rotation system that is not planar is a logic error, which [`check_embedding`]
    /// reports. Any other code that uses the result may panic, hang or return wrong answers, though
    /// it stays memory-safe.
    pub fn new_trusted(rotation: Rotation) -> Self {
        Self::with_outer_darts(rotation, Vec::new())
    }

    /// A planar rotation system, with the outer face on the left of these darts.
    pub(crate) fn with_outer_darts(rotation: Rotation, darts: Vec<DartId>) -> Self {
        let outer_dart = darts.first().copied().unwrap_or_default();
        let other_outer_darts = if darts.len() > 1 { darts } else { Vec::new() };
        Self { rotation, outer_dart, other_outer_darts, is_mirrored: false }
    }

    /// The graph.
    #[inline]
    pub fn graph(&self) -> &Graph {
        self.rotation.graph()
    }

    /// The rotation system: the darts around each vertex, clockwise.
    #[inline]
    pub fn rotation(&self) -> &Rotation {
        &self.rotation
    }

    /// Takes the rotation system out of the embedding, without copying it.
    #[inline]
    pub fn into_rotation(self) -> Rotation {
        self.rotation
    }

    /// A dart with the outer face on its left, or `None` if the graph has no edges.
    #[inline]
    pub fn outer_dart(&self) -> Option<DartId> {
        (self.graph().edge_count() > 0).then_some(self.outer_dart)
    }

    /// Keeps the rotation system, and makes the face on the left of `dart` the outer face. O(1).
    ///
    /// Each call replaces the previous one. The components that do not contain `dart` have the
    /// outer faces that they had before the first call.
    ///
    /// # Errors
    /// [`UnknownDart`] if the dart is not in the graph.
    pub fn with_outer_face(self, dart: DartId) -> Result<Self, UnknownDart> {
        if !self.graph().has_edge(dart.edge()) {
            return Err(UnknownDart(dart));
        }
        Ok(Self { outer_dart: dart, ..self })
    }

    /// Returns the mirror image. The outer face is the mirror image of the old outer face. O(n + m)
    /// time and space.
    #[must_use]
    pub fn mirrored(&self) -> Self {
        Self {
            rotation: self.rotation.mirrored(),
            outer_dart: self.outer_dart().map(DartId::twin).unwrap_or_default(),
            other_outer_darts: self.other_outer_darts.iter().map(|dart| dart.twin()).collect(),
            is_mirrored: !self.is_mirrored,
        }
    }

    /// Computes the faces. The result is not cached, so each call takes O(n + m) time and space.
    pub fn faces(&self) -> Faces {
        Faces::new(&self.rotation, self.outer_dart(), || self.outer_darts())
    }

    /// Builds the dual graph with its embedding. The dual is always connected. O(n + m) time and
    /// space.
    ///
    /// Vertex f of the dual is face f of [`faces`](Self::faces). Dart d of the dual crosses dart d
    /// of this graph from left to right.
    ///
    /// ```
    /// use orthohedra_planar::{Graph, embed};
    ///
    /// // The dual of a triangle is two vertices with three edges between them.
    /// let dual = embed(&Graph::from_edges([(0, 1), (1, 2), (2, 0)])?)?.dual();
    /// assert_eq!((dual.graph().vertex_count(), dual.graph().edge_count()), (2, 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn dual(&self) -> Self {
        let (face, boundaries) = self.faces().into_parts();
        let sides = face.values().as_chunks().0.iter();
        let ends = sides.map(|sides: &[_; 2]| sides.map(|face| VertexId::from_index(face.index())));
        let graph =
            Graph::from_ends(boundaries.len(), ends.collect()).expect("at most m + 1 faces");
        let mut darts = Lists::with_capacity(boundaries.len(), face.len());
        for (_, boundary) in boundaries.iter() {
            darts.push(boundary.iter().rev().copied());
        }
        Self::new_trusted(Rotation::new_trusted(&graph, darts))
    }

    /// One dart on the outer face for each component that has an edge. The first is
    /// [`Self::outer_dart`]. O(n + m) time and space.
    pub fn outer_darts(&self) -> Vec<DartId> {
        let graph = self.graph();
        let components = Components::new(graph);
        let mut is_new = Table::filled(components.count(), true);
        let chosen = self.outer_dart().into_iter().chain(self.other_outer_darts.iter().copied());
        let by_default = graph.darts().filter(|dart| dart.is_forward() != self.is_mirrored);
        let component = |dart| components.component(graph.tail(dart));
        chosen
            .chain(by_default)
            .filter(|&dart| core::mem::take(&mut is_new[component(dart)]))
            .take(components.count())
            .collect()
    }

    /// The embedding of a subgraph that has the first of the vertices, and the edges to which
    /// `renamed` gives a number. The corner before each of `outer_darts` stays outside.
    pub(crate) fn restricted(
        &self,
        subgraph: &Graph,
        renamed: impl Fn(EdgeId) -> Option<EdgeId>,
        outer_darts: &[DartId],
    ) -> Self {
        let rename = |&dart: &DartId| Some(same_way(dart, renamed(dart.edge())?));
        let around = |vertex| self.rotation.darts(vertex).iter();
        let darts = subgraph.vertices().map(|vertex| around(vertex).filter_map(rename)).collect();
        let outer_darts = outer_darts.iter().filter_map(|&outer| {
            let darts = around(self.graph().tail(outer));
            darts.clone().skip_while(|&&dart| dart != outer).chain(darts).find_map(rename)
        });
        Self::with_outer_darts(Rotation::new_trusted(subgraph, darts), outer_darts.collect())
    }
}

/// The same as [`Embedding::from_rotation`].
impl TryFrom<Rotation> for Embedding {
    type Error = EmbeddingFlaw;

    fn try_from(rotation: Rotation) -> Result<Self, EmbeddingFlaw> {
        Self::from_rotation(rotation)
    }
}

impl From<Embedding> for Rotation {
    fn from(embedding: Embedding) -> Self {
        embedding.rotation
    }
}

/// Equal embeddings have equal graphs, the same cyclic order at each vertex, and the same outer
/// face. It does not matter where a list of darts starts, or which dart names the outer face.
/// O(n + m) time and space.
impl PartialEq for Embedding {
    fn eq(&self, other: &Self) -> bool {
        // The faces determine the rotation system, and their numbering depends on nothing else.
        self.graph() == other.graph() && self.faces() == other.faces()
    }
}

impl Eq for Embedding {}

/// The hash is consistent with `==`. O(n + m) time and space.
impl Hash for Embedding {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.graph(), self.faces()).hash(state);
    }
}

/// The dart of `edge` that is forward iff `dart` is.
pub(crate) fn same_way(dart: DartId, edge: EdgeId) -> DartId {
    if dart.is_forward() { edge.forward() } else { edge.backward() }
}
