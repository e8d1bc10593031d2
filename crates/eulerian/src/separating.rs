//! Finding the separating triangles, the 3-cycles that are not faces, by the method of Chiba and
//! Nishizeki.
//!
//! Each triangle is found from its corner of highest degree, by scanning the neighbours of a corner
//! of lower degree. In a planar graph, the smaller of the two endpoint degrees sums to O(n) over
//! all edges.

use crate::{Complex, Dual, NodeId, TriangleId};
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Axis, Shade, Table, VertexId};

/// A 3-cycle that is not a face, and so has nodes on both of its sides.
///
/// The three triangles along one side of it are all red, and the three along the other side are all
/// black.
///
/// ```
/// use orthohedra_eulerian::{SeparatingTriangle, Triangulation, check_separating_triangles};
/// # let rotation = orthohedra_generate::Family::Nested.generate(14, 0)?.rotation().unwrap().clone();
///
/// // `rotation` is two cubes, each without one vertex, joined by three edges.
/// let triangulation = Triangulation::new(&rotation)?;
/// let &[cut] = triangulation.separating_triangles() else { panic!() };
/// println!("the cubes are joined by {:?}", cut.edges(triangulation.dual()));
///
/// // Another library would name it by its corners.
/// let corners = cut.nodes(triangulation.complex());
/// let same = SeparatingTriangle::from_nodes(triangulation.complex(), corners).unwrap();
/// check_separating_triangles(&triangulation, &[same])?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "3-edge cut")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SeparatingTriangle {
    pub(crate) red: [TriangleId; 3],
}

/// The parity of a separating triangle with respect to a root.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Parity {
    /// The triangles along its side away from the root have the same shade as the root.
    Even,
    /// The triangles along its side toward the root have the same shade as the root.
    Odd,
}

impl SeparatingTriangle {
    /// The separating triangle with these corners, given in any order, or `None` if they do not
    /// form one. The time is linear in the degrees of the corners.
    pub fn from_nodes(complex: &Complex, mut nodes: [NodeId; 3]) -> Option<Self> {
        if nodes.iter().any(|node| node.index() >= complex.node_count()) {
            return None;
        }
        nodes.sort_unstable_by_key(|&node| complex.axis(node));
        let [x, y, z] = Axis::ALL.map(|axis| {
            let is_on_edge = |red: &TriangleId| {
                [axis.next(), axis.previous()]
                    .iter()
                    .all(|&end| complex.corner(*red, end) == nodes[end])
            };
            complex.red_fan(nodes[axis.next()]).find(is_on_edge)
        });
        let cut = Self { red: [x?, y?, z?] };
        let sides = [Shade::Red, Shade::Black].map(|shade| cut.side(complex, shade));
        sides.iter().all(|side| side[0] != side[1]).then_some(cut)
    }

    /// The red triangle that is adjacent to its edge of this colour.
    #[inline]
    pub fn red_triangle(&self, axis: Axis) -> TriangleId {
        self.red[axis]
    }

    /// Its three corners, in the order X, Y, Z.
    ///
    /// # Panics
    /// It may panic if `complex` is not the complex that this separating triangle came from.
    pub fn nodes(&self, complex: &Complex) -> [NodeId; 3] {
        Axis::ALL.map(|axis| complex.corner(self.red[axis.next()], axis))
    }

    /// The corresponding 3-edge cut of the cubic graph. The edges are in the order X, Y, Z, and
    /// each is given from its red endpoint to its black endpoint.
    ///
    /// # Panics
    /// It may panic if `dual` is not the dual that this separating triangle came from.
    pub fn edges(&self, dual: &Dual) -> [[VertexId; 2]; 3] {
        Axis::ALL.map(|axis| dual.edge(self.red[axis], axis))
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

/// Says of a node that it is adjacent to `node`, by the edge along the red `triangle`. Only marks
/// that name the current top node count, so they need never be cleared.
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

/// Marks the neighbours of `top` whose colour comes before its own in the cycle X, Y, Z. Over all
/// nodes this meets each edge once, so it also finds any parallel edges.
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

/// Finds the separating triangles whose corner of highest degree is `top`: paths from `top` through
/// a neighbour `middle` of the next colour to a marked node. Returns the number of steps taken.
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
        // The first and the last of this fan would only close the two faces on the edge to `top`.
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
