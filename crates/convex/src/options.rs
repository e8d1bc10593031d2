//! What to search for, and for how long.

use orthohedra_geometry::Convexity;

/// The choices of a [`Problem`](crate::Problem). The same polyhedron and options always give the
/// same result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub(crate) convexity: Convexity,
    pub(crate) effort: u64,
    pub(crate) keeps_faces: bool,
    pub(crate) shares_planes: bool,
}

impl Options {
    /// The number of conflicts after which a search gives up, unless [`Options::effort`] sets another.
    pub const DEFAULT_EFFORT: u64 = 1_000_000;

    /// Asks for a polyhedron that is convex by this definition, in any embedding of the graph.
    pub fn new(convexity: Convexity) -> Self {
        Self { convexity, effort: Self::DEFAULT_EFFORT, keeps_faces: false, shares_planes: true }
    }

    /// Sets the number of conflicts after which the search gives up.
    ///
    /// A conflict is a clause that the solver's assignment makes false. Two edges that cross in a
    /// candidate shape count as one conflict too.
    #[must_use]
    pub fn effort(self, conflicts: u64) -> Self {
        Self { effort: conflicts, ..self }
    }

    /// Allows only polyhedra with the faces of the given one.
    ///
    /// This makes a difference only if the graph has a 2-edge cut, and so several embeddings. A
    /// refutation then holds for the given embedding, and says nothing about the others.
    #[must_use]
    pub fn keep_faces(self, keeps_faces: bool) -> Self {
        Self { keeps_faces, ..self }
    }

    /// Chooses whether faces may share a plane, which is the default and gives a smaller shape.
    ///
    /// Otherwise each face has a plane of its own, so a 3-connected graph gets an xyz polyhedron.
    #[must_use]
    pub fn compact(self, shares_planes: bool) -> Self {
        Self { shares_planes, ..self }
    }

    /// The definition of convexity that is asked for.
    pub fn convexity(&self) -> Convexity {
        self.convexity
    }
}
