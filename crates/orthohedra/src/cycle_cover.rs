//! A cycle cover in terms of the cubic graph's faces, and its recovery from a corner polyhedron.

use crate::threads::Threads;
use crate::{FaceId, Polyhedron, Realization, VertexId};
use alloc::vec::Vec;
use orthohedra_cover::{Cover, check_cover};
use orthohedra_eulerian::{Dual, Rooted};
use orthohedra_graph::Axis;

/// A set of disjoint cycles in the dual graph that together visit every front face of a corner
/// polyhedron. Consecutive faces of a cycle meet at a vertex where both have a sharp (60°) angle in
/// the isometric view.
///
/// The cover determines which edges are convex and which are concave. It therefore determines the
/// whole shape except for the edge lengths.
///
/// ```
/// use orthohedra::{Skeleton, VertexId, check_realization};
/// # let graph = orthohedra_generate::Family::TruncatedOctahedron.generate(0, 0)?.graph().clone();
///
/// let skeleton = Skeleton::new(&graph)?;
/// for cover in skeleton.covers(VertexId::new(0))? {
///     let shape = cover.realize();
///     check_realization(&graph, &shape)?;
///
///     // The cover can be recovered from its shape, or from its hidden vertex and cycles.
///     assert_eq!(skeleton.cover_of(shape.polyhedron())?, cover);
///     assert_eq!(skeleton.cover_from_cycles(cover.hidden(), cover.cycles())?, cover);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "rooted cycle cover")]
#[derive(Clone, Debug)]
pub struct CycleCover<'a> {
    dual: &'a Dual,
    rooted: Rooted<'a>,
    cover: Cover,
}

impl PartialEq for CycleCover<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cover == other.cover
            && (core::ptr::eq(self.dual, other.dual) || self.dual == other.dual)
    }
}

impl Eq for CycleCover<'_> {}

impl<'a> CycleCover<'a> {
    pub(crate) fn new(dual: &'a Dual, rooted: Rooted<'a>, cover: Cover) -> Self {
        Self { dual, rooted, cover }
    }

    /// The apex of a white vertex is the face with the reflex angle. That face's two edges lead
    /// the same way, up or down, and the third edge leads the other way.
    pub(crate) fn from_polyhedron(
        dual: &'a Dual,
        rooted: Rooted<'a>,
        polyhedron: &Polyhedron,
    ) -> Option<Self> {
        let root = rooted.roots()[0];
        let height = |vertex| polyhedron.point(vertex).map(i64::from).iter().sum::<i64>();
        let cover = Cover::from_apexes(dual.complex().triangles().map(|triangle| {
            let rises = Axis::ALL.map(|axis| {
                let [from, to] = dual.edge(triangle, axis);
                height(to) > height(from)
            });
            let is_apex = |axis: &Axis| {
                rises[axis.next()] == rises[axis.previous()] && rises[*axis] != rises[axis.next()]
            };
            Axis::ALL.into_iter().find(is_apex).filter(|_| triangle.shade() == root.shade())
        }));
        check_cover(&rooted, &cover).ok()?;
        Some(Self::new(dual, rooted, cover))
    }

    /// The hidden vertex. O(1).
    pub fn hidden(&self) -> VertexId {
        self.dual.vertex(self.rooted.roots()[0])
    }

    /// The cycles, as lists of face ids that index [`Skeleton::faces`](crate::Skeleton::faces).
    /// O(n) time and space.
    pub fn cycles(&self) -> Vec<Vec<FaceId>> {
        let cycles = self.cover.cycles(&self.rooted).expect("the cover is valid");
        cycles
            .iter()
            .map(|cycle| cycle.iter().map(|node| FaceId::new(node.get())).collect())
            .collect()
    }

    /// Builds the corner polyhedron of this cover. O(n) time and space.
    pub fn realize(&self) -> Realization {
        Realization::corner(self.dual, &self.rooted, &self.cover, Threads::default())
    }
}
