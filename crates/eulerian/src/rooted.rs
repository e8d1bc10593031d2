//! The precondition of a cycle cover, as a type.

use crate::{Complex, SeparatingTriangle, TriangleId, Triangulation};

/// One or more simple Eulerian triangulations, each with a root for which all its separating
/// triangles are odd. By Theorem 3 of Eppstein and Mumford, each has a cycle cover.
///
/// [`Triangulation::rooted_at`] gives one, and [`BlockTree::rooted`](crate::BlockTree::rooted)
/// gives all blocks of a tree at once.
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

/// Why a triangulation has no cycle cover with some root.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RootError {
    /// The triangulation has no such triangle.
    #[error("the triangulation has no triangle {0}")]
    UnknownTriangle(TriangleId),
    /// This separating triangle is even.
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

    /// The root of each triangulation. Their corners are in ascending order.
    #[inline]
    pub fn roots(&self) -> &[TriangleId] {
        match &self.roots {
            Roots::One(root) => std::slice::from_ref(root),
            Roots::Many(roots) => roots,
        }
    }
}

impl Triangulation {
    /// Chooses a root, or finds a separating triangle that is even for it. O(n) time and space.
    pub fn rooted_at(&self, root: TriangleId) -> Result<Rooted<'_>, RootError> {
        if root.index() >= self.complex().triangle_count() {
            return Err(RootError::UnknownTriangle(root));
        }
        match self.even_triangle(root) {
            Some(cut) => Err(RootError::Even(cut)),
            None => Ok(Rooted { complex: self.complex(), roots: Roots::One(root) }),
        }
    }
}
