//! Finding the triangles that are not faces, after Chiba and Nishizeki.
//!
//! Each triangle is found from its corner of highest degree, by scanning the neighbours of a
//! lower one. Over a planar graph the lower degrees of all edges add up to O(n).

use crate::{Complex, NodeId, TriangleId};
use orthohedra_graph::{Axis, Maybe, Shade, Table};

/// Three edges that form a triangle with nodes on both sides.
///
/// The triangles along one side of it are all red, and those along the other all black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SeparatingTriangle {
    red: [TriangleId; 3],
}

/// How a separating triangle lies toward a root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parity {
    /// The triangles along its far side have the root's shade.
    Even,
    /// The triangles along its near side have the root's shade.
    Odd,
}

impl SeparatingTriangle {
    /// The red triangle along its edge of this colour.
    #[inline]
    pub fn red_triangle(&self, axis: Axis) -> TriangleId {
        self.red[axis]
    }

    /// Its corner of each colour.
    pub fn nodes(&self, complex: &Complex) -> [NodeId; 3] {
        Axis::ALL.map(|axis| complex.corner(self.red[axis.next()], axis))
    }

    /// The triangles along the side of this shade.
    pub(crate) fn side(&self, complex: &Complex, shade: Shade) -> [TriangleId; 3] {
        match shade {
            Shade::Red => self.red,
            Shade::Black => Axis::ALL.map(|axis| complex.across(self.red[axis], axis)),
        }
    }
}

/// Two edges of one colour with the same ends, each given by its red triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ParallelEdges {
    pub(crate) red: [TriangleId; 2],
    pub(crate) axis: Axis,
}

/// A corner of a separating triangle has at least two edges on each side, besides its own two.
const LEAST_DEGREE: usize = 6;

/// The last node found beside a node, and the red triangle along the edge between them.
#[derive(Clone, Copy, Default)]
struct Mark {
    node: Maybe<NodeId>,
    triangle: TriangleId,
}

impl Mark {
    /// Notes the edge of this colour from `node`, unless one was noted already.
    #[inline]
    fn set(&mut self, node: NodeId, triangle: TriangleId, axis: Axis) -> Result<(), ParallelEdges> {
        if self.node == Maybe::some(node) {
            return Err(ParallelEdges { red: [self.triangle, triangle], axis });
        }
        *self = Mark { node: Maybe::some(node), triangle };
        Ok(())
    }
}

/// All separating triangles, unless the complex has parallel edges. O(n) time and space.
pub(crate) fn find_all(complex: &Complex) -> Result<Vec<SeparatingTriangle>, ParallelEdges> {
    let mut marks = Table::filled(complex.node_count(), Mark::default());
    let (mut found, mut steps) = (Vec::new(), 0);
    for top in complex.nodes() {
        mark_neighbors(complex, top, &mut marks)?;
        if complex.degree(top) >= LEAST_DEGREE {
            steps += close_triangles(complex, top, &mut marks, &mut found)?;
            debug_assert!(steps <= 5 * complex.triangle_count(), "the scans must stay linear");
        }
    }
    Ok(found)
}

/// Marks the neighbours of the previous colour. Over all nodes this meets each edge once.
#[inline]
fn mark_neighbors(
    complex: &Complex,
    top: NodeId,
    marks: &mut Table<NodeId, Mark>,
) -> Result<(), ParallelEdges> {
    let axis = complex.axis(top);
    for triangle in complex.red_fan(top) {
        marks[complex.corner(triangle, axis.previous())].set(top, triangle, axis.next())?;
    }
    Ok(())
}

/// Looks for marked nodes beside the neighbours of the next colour, and counts its steps.
#[inline]
fn close_triangles(
    complex: &Complex,
    top: NodeId,
    marks: &mut Table<NodeId, Mark>,
    found: &mut Vec<SeparatingTriangle>,
) -> Result<usize, ParallelEdges> {
    let mut steps = 0;
    let axis = complex.axis(top);
    let (next, previous) = (axis.next(), axis.previous());
    let is_lower = |node| (complex.degree(node), node) < (complex.degree(top), top);
    for first in complex.red_fan(top) {
        let middle = complex.corner(first, next);
        if complex.degree(middle) < LEAST_DEGREE || !is_lower(middle) {
            continue;
        }
        // To scan a node once for each of many parallel edges would take quadratic time.
        marks[middle].set(top, first, previous)?;
        steps += complex.degree(middle) / 2;
        // The first and the last of this fan meet the two faces on the edge from `top`.
        for second in complex.fan(first, next).skip(1).take(complex.degree(middle) / 2 - 2) {
            let last = complex.corner(second, previous);
            if marks[last].node == Maybe::some(top) && is_lower(last) {
                let mut red = [first; 3];
                red[axis] = second;
                red[next] = marks[last].triangle;
                found.push(SeparatingTriangle { red });
            }
        }
    }
    Ok(steps)
}
