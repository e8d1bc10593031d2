//! A polyhedron whose vertices are identified by the caller's own keys.

use crate::{Point, Polyhedron};
use alloc::vec::Vec;
use orthohedra_graph::{Id, IdMap, Translate, VertexId};

/// A [`Polyhedron`] whose vertices are identified by your own keys. [`IdMap::translate`] returns
/// it.
///
/// ```
/// use orthohedra_geometry::IdMap;
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// let ids = IdMap::with_vertices("abcdefgh".chars(), [] as [(char, char); 0])?;
/// let named = ids.translate(&cube);
/// assert_eq!(named.points[7], ('h', [1, 1, 1]));
/// assert_eq!(named.faces[0], ['a', 'e', 'g', 'c']);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct KeyedPolyhedron<V> {
    /// The key and the coordinates of each vertex, in the order of the vertex ids.
    pub points: Vec<(V, Point)>,
    /// The corners of each face, counter-clockwise seen from outside.
    pub faces: Vec<Vec<V>>,
}

impl Translate for Polyhedron {
    type Output<V, E> = KeyedPolyhedron<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> KeyedPolyhedron<V> {
        let keyed = |vertex| (ids.translate(vertex), self.point(vertex));
        KeyedPolyhedron {
            points: VertexId::range(self.points().len()).map(keyed).collect(),
            faces: ids.translate(self.faces()),
        }
    }
}
