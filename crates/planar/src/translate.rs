//! Translating the answers of this crate into the caller's own keys.

use crate::subdivision::Subdivision;
use crate::{Drawing, Embedding, Faces, Kuratowski, NotOuterplanar};
use alloc::vec::Vec;
use orthohedra_graph::{DartId, IdMap, Translate};

/// A [`Kuratowski`] or [`NotOuterplanar`] witness in your own keys.
///
/// ```
/// use orthohedra_planar::{IdMap, embed};
///
/// let houses = ["Ann", "Bo", "Cy"];
/// let pipes = ["gas", "water", "power"].into_iter().flat_map(|u| houses.map(|house| (u, house)));
/// let ids = IdMap::from_edges(pipes)?;
/// let witness = ids.translate(embed(ids.graph()).unwrap_err());
/// assert_eq!(witness.branch_vertices, ["gas", "water", "power", "Ann", "Bo", "Cy"]);
/// assert_eq!(witness.paths[0], ["gas", "Ann"]);
/// # Ok::<(), orthohedra_planar::GraphError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct KeyedWitness<V, E> {
    /// The vertices at which the paths meet. If the subdivided graph is bipartite, all vertices of
    /// one side come first.
    pub branch_vertices: Vec<V>,
    /// The vertices along each path, including both endpoints.
    pub paths: Vec<Vec<V>>,
    /// The edges of all paths, one path after another.
    pub edges: Vec<E>,
}

fn keyed<V: Clone, E: Clone>(witness: &Subdivision, ids: &IdMap<V, E>) -> KeyedWitness<V, E> {
    let graph = ids.graph();
    let vertices = |path: &[DartId]| {
        let heads = path.iter().map(|&dart| graph.head(dart));
        ids.translate_all([graph.tail(path[0])].into_iter().chain(heads))
    };
    KeyedWitness {
        branch_vertices: ids.translate(&witness.branch_vertices),
        paths: witness.paths().map(vertices).collect(),
        edges: ids.translate_all(witness.edges()),
    }
}

impl Translate for Kuratowski {
    type Output<V, E> = KeyedWitness<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        keyed(&self.0, ids)
    }
}

impl Translate for NotOuterplanar {
    type Output<V, E> = KeyedWitness<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        keyed(&self.0, ids)
    }
}

/// An embedding translates to a list of the vertices, each with its neighbours in clockwise order.
impl Translate for Embedding {
    type Output<V, E> = Vec<(V, Vec<V>)>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.rotation())
    }
}

/// Each face translates to the tails of the darts on its [`boundary`](Faces::boundary). To get the
/// edges too, translate [`Faces::boundaries`].
impl Translate for Faces {
    type Output<V, E> = Vec<Vec<V>>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        let tails = |walk: &[DartId]| ids.translate_all(walk.iter().map(|&d| ids.graph().tail(d)));
        self.boundaries().slices().map(tails).collect()
    }
}

/// A drawing translates to a list of the vertices, each with its coordinates.
impl Translate for Drawing {
    type Output<V, E> = Vec<(V, [u32; 2])>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.by_vertex(self.points().iter().copied()).collect()
    }
}
