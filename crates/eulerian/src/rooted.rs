//! A triangulation with a root for which a cycle cover exists. The type expresses that
//! precondition.

use crate::{Complex, SeparatingTriangle, TriangleId, Triangulation};

/// One or more simple Eulerian triangulations, each with a root triangle for which all its
/// separating triangles are odd. By Theorem 3 of Eppstein and Mumford, each has a cycle cover.
///
/// [`Triangulation::rooted_at`] returns a single rooted triangulation.
/// [`BlockTree::rooted`](crate::BlockTree::rooted) returns all blocks of a tree at once.
///
/// ```
/// use orthohedra_eulerian::{Parity, RootError, Triangulation, check_parity};
/// # let rotation = orthohedra_generate::Family::Nested.generate(14, 0)?.rotation().unwrap().clone();
///
/// // `rotation` is two cubes, each without one vertex, joined by three edges.
/// let triangulation = Triangulation::new(&rotation)?;
/// for root in triangulation.complex().triangles() {
///     match triangulation.rooted_at(root) {
///         Ok(rooted) => assert_eq!(rooted.roots(), [root]),
///         Err(RootError::Even(cut)) => check_parity(&triangulation, root, cut, Parity::Even)?,
///         Err(other) => return Err(other.into()),
///     }
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "root triangle")]
#[derive(Clone, Copy, Debug)]
pub struct Rooted<'a> {
    complex: &'a Complex,
    roots: Roots<'a>,
}

#[derive(Clone, Copy, Debug)]
enum Roots<'a> {
    One(TriangleId),
    Many(&'a [TriangleId]),
}

/// Why a triangulation has no cycle cover with the requested root.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RootError {
    /// The triangulation has no such triangle.
    #[error("the triangulation has no triangle {0}")]
    UnknownTriangle(TriangleId),
    /// This separating triangle is even with respect to the root.
    #[error("a separating triangle is even")]
    Even(SeparatingTriangle),
}

impl<'a> Rooted<'a> {
    pub(crate) fn of_blocks(complex: &'a Complex, roots: &'a [TriangleId]) -> Self {
        Self { complex, roots: Roots::Many(roots) }
    }

    /// The triangles and nodes.
    #[inline]
    pub fn complex(&self) -> &'a Complex {
        self.complex
    }

    /// The root of each triangulation. For each colour, the ids of the roots' corners increase
    /// along this list.
    #[inline]
    pub fn roots(&self) -> &[TriangleId] {
        match &self.roots {
            Roots::One(root) => core::slice::from_ref(root),
            Roots::Many(roots) => roots,
        }
    }
}

impl Triangulation {
    /// Roots the triangulation at this triangle, provided that all separating triangles are odd
    /// with respect to it. O(n) time and space.
    ///
    /// # Errors
    /// - [`RootError::UnknownTriangle`] if `root` is not in the triangulation.
    /// - [`RootError::Even`] with a separating triangle that is even with respect to `root`.
    pub fn rooted_at(&self, root: TriangleId) -> Result<Rooted<'_>, RootError> {
        if root.index() >= self.complex().triangle_count() {
            return Err(RootError::UnknownTriangle(root));
        }
        let is_odd = self.survey.odd_roots.binary_search(&root).is_ok();
        match if is_odd { None } else { self.even_triangle(root) } {
            Some(cut) => Err(RootError::Even(cut)),
            None => Ok(Rooted { complex: self.complex(), roots: Roots::One(root) }),
        }
    }
}
