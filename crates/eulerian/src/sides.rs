//! Finding, in constant time, which side of a separating triangle contains the root, and the size
//! of the other side.
//!
//! Let every triangle send one unit of flow to the root along a spanning tree. If the red side does
//! not contain the root, the net flow out of it is its size. Otherwise the net flow is minus the
//! size of the other side. Of the three cut edges, only the tree edges carry flow, and each carries
//! the size of its subtree.

use crate::{Complex, SeparatingTriangle, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::{Axis, Shade, Table};

/// A spanning tree of each sphere, with the sizes of its subtrees.
pub(crate) struct Sides<'a> {
    complex: &'a Complex,
    /// Parents first.
    order: Vec<TriangleId>,
    links: Table<TriangleId, Link>,
}

#[derive(Clone, Copy, Default)]
struct Link {
    /// 0 until the search reaches the triangle.
    subtree_size: u32,
    to_parent: Option<Axis>,
}

/// The side of a separating triangle that is away from the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Inside {
    /// The shade of the triangles along it.
    pub(crate) shade: Shade,
    pub(crate) size: u32,
}

impl<'a> Sides<'a> {
    /// Spans the sphere of each root.
    ///
    /// Any tree will do, so the search takes the triangles by ascending id, as they lie in memory.
    /// It turns back only for those that it reaches after it has passed them.
    pub(crate) fn new(complex: &'a Complex, roots: impl IntoIterator<Item = TriangleId>) -> Self {
        let count = complex.triangle_count();
        let mut sides = Self {
            complex,
            order: Vec::with_capacity(count),
            links: Table::filled(count, Link::default()),
        };
        roots.into_iter().for_each(|root| _ = sides.reach(root, None));
        let mut passed = Vec::new();
        for cursor in complex.triangles() {
            let mut next = sides.has_reached(cursor).then_some(cursor);
            while let Some(triangle) = next {
                for axis in Axis::ALL {
                    let across = complex.across(triangle, axis);
                    if sides.reach(across, Some(axis)) && across < cursor {
                        passed.push(across);
                    }
                }
                next = passed.pop();
            }
        }
        for &triangle in sides.order.iter().rev() {
            if let Some(parent) = sides.parent(triangle) {
                sides.links[parent].subtree_size += sides.links[triangle].subtree_size;
            }
        }
        sides
    }

    /// Adds a triangle to the tree. False if it was there already.
    #[inline]
    fn reach(&mut self, triangle: TriangleId, to_parent: Option<Axis>) -> bool {
        let is_new = !self.has_reached(triangle);
        if is_new {
            self.links[triangle] = Link { subtree_size: 1, to_parent };
            self.order.push(triangle);
        }
        is_new
    }

    #[inline]
    fn has_reached(&self, triangle: TriangleId) -> bool {
        self.links[triangle].subtree_size > 0
    }

    /// The triangles reached, parents first.
    pub(crate) fn order(&self) -> &[TriangleId] {
        &self.order
    }

    #[inline]
    pub(crate) fn parent(&self, triangle: TriangleId) -> Option<TriangleId> {
        Some(self.complex.across(triangle, self.links[triangle].to_parent?))
    }

    /// The child ends of the tree edges that cross a separating triangle.
    #[inline]
    pub(crate) fn crossings(&self, cut: &SeparatingTriangle) -> impl Iterator<Item = TriangleId> {
        Axis::ALL.into_iter().filter_map(move |axis| {
            let red = cut.red_triangle(axis);
            let ends = [red, self.complex.across(red, axis)];
            ends.into_iter().find(|&end| self.links[end].to_parent == Some(axis))
        })
    }

    #[inline]
    pub(crate) fn inside(&self, cut: &SeparatingTriangle) -> Inside {
        let flow = |child| toward_black(child) * i64::from(self.links[child].subtree_size);
        let out_of_red: i64 = self.crossings(cut).map(flow).sum();
        let shade = if out_of_red > 0 { Shade::Red } else { Shade::Black };
        Inside { shade, size: out_of_red.unsigned_abs() as u32 }
    }
}

/// 1 if a step from this triangle ends on a black one, and else −1.
#[inline]
pub(crate) fn toward_black(triangle: TriangleId) -> i64 {
    match triangle.shade() {
        Shade::Red => 1,
        Shade::Black => -1,
    }
}
