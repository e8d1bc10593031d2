//! An exact check of a straight-line drawing, by a plane sweep that stops at the first
//! intersection.

use super::Drawing;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Bound::{Excluded, Unbounded};
use orthohedra_graph::{EdgeId, Graph, VertexId};

/// Why the given points are not a planar straight-line drawing of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DrawingFlaw {
    /// The number of points differs from the number of vertices.
    #[error("the drawing does not have one point for each vertex")]
    WrongSize,
    /// Two vertices lie at the same point.
    #[error("vertices {0} and {1} lie at the same point")]
    SamePoint(VertexId, VertexId),
    /// An edge passes through a vertex.
    #[error("vertex {0} lies on edge {1}")]
    VertexOnEdge(VertexId, EdgeId),
    /// Two edges cross.
    #[error("edges {0} and {1} cross")]
    Crossing(EdgeId, EdgeId),
    /// A coordinate is above [`Drawing::MAX_COORDINATE`].
    #[error("vertex {0} has a coordinate above {max}", max = Drawing::MAX_COORDINATE)]
    OutOfRange(VertexId),
}

/// Checks, in exact integer arithmetic, that all vertices lie at different points and that edges
/// meet only at common endpoints. Loops are ignored, and parallel edges may coincide. O((n + m) log
/// n) time and O(n + m) space.
///
/// ```
/// use orthohedra_planar::{Drawing, Graph, check_drawing};
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// assert!(check_drawing(&path, &Drawing::from_points([[0, 0], [1, 0], [2, 0]])?).is_ok());
/// assert!(check_drawing(&path, &Drawing::from_points([[0, 0], [2, 0], [1, 0]])?).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`DrawingFlaw::WrongSize`] if the number of points is not the number of vertices.
/// - [`DrawingFlaw::SamePoint`] if two vertices coincide.
/// - [`DrawingFlaw::VertexOnEdge`] or [`DrawingFlaw::Crossing`] for the first intersection that a
///   sweep from left to right finds.
pub fn check_drawing(graph: &Graph, drawing: &Drawing) -> Result<(), DrawingFlaw> {
    if drawing.points().len() != graph.vertex_count() {
        return Err(DrawingFlaw::WrongSize);
    }
    let mut order: Vec<_> =
        graph.vertices().map(|vertex| (drawing.point(vertex), vertex)).collect();
    order.sort_unstable();
    if let Some(pair) = order.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(DrawingFlaw::SamePoint(pair[0].1, pair[1].1));
    }
    let adjacency = graph.adjacency();
    let mut active = BTreeSet::<Segment>::new();
    for (point, vertex) in order {
        let others = adjacency
            .darts(vertex)
            .iter()
            .map(|&dart| (drawing.point(graph.head(dart)), dart.edge()));
        for (start, edge) in others.clone().filter(|&(other, _)| other < point) {
            active.remove(&Segment { start, end: point, edge });
        }
        // A segment of no length equals just those that pass through its point.
        let here = Segment { start: point, end: point, edge: EdgeId::default() };
        if let Some(segment) = active.get(&here) {
            return Err(DrawingFlaw::VertexOnEdge(vertex, segment.edge));
        }
        let [below, above] = neighbors(&active, &here);
        check_apart(below, above)?;
        for (end, edge) in others.filter(|&(other, _)| other > point) {
            let segment = Segment { start: point, end, edge };
            // An equal segment leaves in the same direction. It is parallel, or covers the shorter's end.
            if let Some(twin) = active.get(&segment).filter(|twin| twin.end != end) {
                let (short, long) =
                    if end < twin.end { (edge, twin.edge) } else { (twin.edge, edge) };
                let [u, v] = graph.ends(short);
                return Err(DrawingFlaw::VertexOnEdge(if u == vertex { v } else { u }, long));
            }
            check_apart(below, Some(segment))?;
            check_apart(above, Some(segment))?;
            active.insert(segment);
        }
    }
    Ok(())
}

fn neighbors(active: &BTreeSet<Segment>, of: &Segment) -> [Option<Segment>; 2] {
    let above = active.range((Excluded(of), Unbounded)).next();
    [active.range(..of).next_back().copied(), above.copied()]
}

/// Looks for a proper crossing. Any other contact involves a vertex, and is found there.
fn check_apart(one: Option<Segment>, other: Option<Segment>) -> Result<(), DrawingFlaw> {
    match one.zip(other) {
        Some((one, other)) if one.parts(other) && other.parts(one) => {
            Err(DrawingFlaw::Crossing(one.edge, other.edge))
        }
        _ => Ok(()),
    }
}

/// An edge from its lexicographically lower end. Segments that the sweep line meets at once are
/// ordered from bottom to top.
#[derive(Clone, Copy)]
struct Segment {
    start: [u32; 2],
    end: [u32; 2],
    edge: EdgeId,
}

impl Segment {
    /// Whether a point lies below, on or above the line. Coordinates are below 2³¹.
    fn side(self, point: [u32; 2]) -> Ordering {
        let from_start = |to: [u32; 2]| [0, 1].map(|i| i64::from(to[i]) - i64::from(self.start[i]));
        let ([dx, dy], [x, y]) = (from_start(self.end), from_start(point));
        (dx * y).cmp(&(dy * x))
    }

    /// Whether the ends of `other` lie strictly on different sides of this line.
    fn parts(self, other: Self) -> bool {
        let side = self.side(other.start);
        side.is_ne() && side == self.side(other.end).reverse()
    }
}

impl Ord for Segment {
    fn cmp(&self, other: &Self) -> Ordering {
        let compare = |late: &Self, early: &Self| early.side(late.start).then(early.side(late.end));
        if self.start >= other.start {
            compare(self, other)
        } else {
            compare(other, self).reverse()
        }
    }
}

impl PartialOrd for Segment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Segment {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Segment {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_flaw_is_named() {
        use DrawingFlaw::*;
        let graph = Graph::from_edges([(0, 1), (2, 3)]).unwrap();
        let verdict =
            |points: &[_]| check_drawing(&graph, &Drawing { points: points.to_vec().into() });
        let (vertex, edge) = (VertexId::new, EdgeId::new);
        assert_eq!(verdict(&[[0, 0]]), Err(WrongSize));
        assert_eq!(
            verdict(&[[0, 0], [1, 0], [1, 0], [2, 0]]),
            Err(SamePoint(vertex(1), vertex(2)))
        );
        assert_eq!(
            verdict(&[[0, 0], [0, 2], [0, 1], [0, 3]]),
            Err(VertexOnEdge(vertex(2), edge(0)))
        );
        assert_eq!(verdict(&[[0, 0], [1, 1], [0, 1], [1, 0]]), Err(Crossing(edge(0), edge(1))));
        // The third point misses the first edge by less than an `f64` can tell.
        let far = Drawing::MAX_COORDINATE;
        assert_eq!(verdict(&[[0, 0], [far, far - 1], [far - 1, far - 2], [far, 0]]), Ok(()));
    }

    fn judge(edges: &[(u32, u32)], points: &[[u32; 2]]) -> Result<(), DrawingFlaw> {
        let graph = Graph::new(points.len(), edges.iter().copied()).unwrap();
        check_drawing(&graph, &Drawing { points: points.to_vec().into() })
    }

    #[test]
    fn only_parallel_edges_may_overlap() {
        let line = [[0, 0], [1, 1], [2, 2]];
        let on = |edge| Err(DrawingFlaw::VertexOnEdge(VertexId::new(1), EdgeId::new(edge)));
        assert_eq!(judge(&[(0, 1), (1, 0), (1, 2)], &line), Ok(()));
        assert_eq!(judge(&[(0, 1), (0, 2)], &line), on(1));
        assert_eq!(judge(&[(0, 2), (1, 0)], &line), on(0));
        // A loop is no segment: it neither hides a contact nor makes one.
        assert_eq!(judge(&[(0, 2), (1, 1)], &line), on(0));
        assert_eq!(judge(&[(0, 0), (0, 1), (1, 1), (2, 2)], &line), Ok(()));
    }

    #[test]
    fn a_crossing_is_found_once_the_edge_between_has_ended() {
        let points = [[0, 0], [9, 8], [0, 8], [9, 0], [0, 4], [2, 4]];
        let crossing = DrawingFlaw::Crossing(EdgeId::new(0), EdgeId::new(1));
        assert_eq!(judge(&[(0, 1), (2, 3), (4, 5)], &points), Err(crossing));
        assert_eq!(judge(&[(0, 1), (4, 5), (2, 5), (0, 3)], &points), Ok(()));
    }

    #[test]
    fn the_operators_agree_with_the_sweep_order() {
        let to = |end| Segment { start: [0, 0], end, edge: EdgeId::default() };
        assert!(to([2, 0]) < to([2, 1]) && to([2, 1]) == to([4, 2]) && to([2, 1]) != to([2, 2]));
    }
}
