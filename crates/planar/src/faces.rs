//! The faces of an embedding, found by walking along their boundaries.

use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, FaceId, Id, Lists, Rotation, Table};

/// The faces of an [`Embedding`](crate::Embedding), numbered in the order of their lowest darts.
///
/// A dart belongs to the face on its left. Components lie side by side and share the outer face, so
/// a graph with c components has m − n + c + 1 faces. A graph without edges has one face.
///
#[doc = include_str!("../figures/faces.svg")]
///
/// ```
/// use orthohedra_planar::{IdMap, embed};
///
/// let ids = IdMap::from_edges([("a", "b"), ("b", "c"), ("c", "a")])?;
/// let faces = embed(ids.graph())?.faces();
/// assert_eq!(ids.translate(&faces), [["a", "b", "c"], ["b", "a", "c"]]);
/// let dart = ids.dart("a", "b").unwrap();
/// assert_eq!(faces.face(dart), faces.outer());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// Like indexing a slice, a method panics when it is given a dart or a face that is out of range.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Faces {
    face: Table<DartId, FaceId>,
    boundaries: Lists<FaceId, DartId>,
    outer: FaceId,
}

impl Faces {
    /// The faces of a planar rotation system. `outer_darts` gives a dart on the outer face for each
    /// component, and is called only if there are several.
    pub(crate) fn new(
        rotation: &Rotation,
        outer_dart: Option<DartId>,
        outer_darts: impl FnOnce() -> Vec<DartId>,
    ) -> Self {
        let mut faces = Self::of_walks(rotation);
        let Some(outer_dart) = outer_dart else {
            faces.boundaries.close();
            return faces;
        };
        faces.outer = faces.face(outer_dart);
        // Each component with an edge has n − m + f = 2, so a larger sum shows that there are several.
        if faces.count() + touched_vertex_count(rotation) > rotation.graph().edge_count() + 2 {
            faces.join_outer_walks(&outer_darts());
        }
        faces
    }

    /// One face for each closed walk, in whatever surface the rotation system describes.
    pub(crate) fn of_walks(rotation: &Rotation) -> Self {
        let graph = rotation.graph();
        let dart_count = 2 * graph.edge_count();
        let mut next = next_in_face(rotation, Maybe::some);
        let mut face = Table::filled(dart_count, FaceId::default());
        let expected = (graph.edge_count() + 2).saturating_sub(graph.vertex_count());
        let mut boundaries = Lists::with_capacity(expected, dart_count);
        for mut dart in graph.darts() {
            if next[dart].is_none() {
                continue;
            }
            // Erasing each link as it is followed marks the dart as done, and ends the walk.
            while let Some(following) = core::mem::take(&mut next[dart]).get() {
                face[dart] = FaceId::from_index(boundaries.len());
                boundaries.push_item(dart);
                dart = following;
            }
            boundaries.close();
        }
        Self { face, boundaries, outer: FaceId::default() }
    }

    /// Makes one face of the walks of these darts.
    fn join_outer_walks(&mut self, outer_darts: &[DartId]) {
        let mut is_outer = Table::filled(self.count(), false);
        outer_darts.iter().for_each(|&dart| is_outer[self.face[dart]] = true);
        let (mut outer, mut count) = (None, 0);
        let mut fresh_face = || {
            count += 1;
            FaceId::from_index(count - 1)
        };
        for (walk, darts) in self.boundaries.iter() {
            let face = if is_outer[walk] {
                *outer.get_or_insert_with(&mut fresh_face)
            } else {
                fresh_face()
            };
            darts.iter().for_each(|&dart| self.face[dart] = face);
        }
        let darts = self.boundaries.items().iter().map(|&dart| (self.face[dart], dart));
        self.boundaries = Lists::grouped(count, darts);
        self.outer = outer.unwrap_or_default();
    }

    /// The number of faces.
    #[inline]
    pub fn count(&self) -> usize {
        self.boundaries.len()
    }

    /// The ids of the faces, in ascending order.
    #[inline]
    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = FaceId> + ExactSizeIterator + Clone + use<> {
        FaceId::range(self.count())
    }

    /// The face on the left of a dart.
    #[inline]
    pub fn face(&self, dart: DartId) -> FaceId {
        self.face[dart]
    }

    /// The darts that have this face on their left, in the order of a walk along its boundary. The
    /// walk starts at the dart with the lowest id, and runs counter-clockwise around a bounded
    /// face.
    ///
    /// The boundary of the outer face consists of several closed walks, one after another: one for
    /// each component that has an edge.
    #[inline]
    pub fn boundary(&self, face: FaceId) -> &[DartId] {
        &self.boundaries[face]
    }

    /// The boundaries of all faces.
    #[inline]
    pub fn boundaries(&self) -> &Lists<FaceId, DartId> {
        &self.boundaries
    }

    /// The unbounded face.
    #[inline]
    pub fn outer(&self) -> FaceId {
        self.outer
    }

    pub(crate) fn into_parts(self) -> (Table<DartId, FaceId>, Lists<FaceId, DartId>) {
        (self.face, self.boundaries)
    }
}

/// The number of vertices that are not isolated.
pub(crate) fn touched_vertex_count(rotation: &Rotation) -> usize {
    rotation.lists().iter().filter(|(_, darts)| !darts.is_empty()).count()
}

/// For each dart, the next along the face on its left: the sharpest left turn at its head.
pub(crate) fn next_in_face<T: Clone + Default>(
    rotation: &Rotation,
    wrap: impl Fn(DartId) -> T,
) -> Table<DartId, T> {
    let mut next = Table::filled(rotation.lists().items().len(), T::default());
    for (_, darts) in rotation.lists().iter() {
        let Some(mut previous) = darts.last() else { continue };
        for dart in darts {
            next[previous.twin()] = wrap(*dart);
            previous = dart;
        }
    }
    next
}
