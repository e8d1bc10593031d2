//! Deciding exactly whether a solid is orthogonally convex.
//!
//! The solid includes its surface, so a line that only grazes it counts too. To avoid special cases
//! for such lines, every face is first moved outward by a quarter of a unit. A line or a plane that
//! grazed the solid then meets the thickened solid properly, in the same number of pieces, so only
//! those in general position need to be examined.

use crate::surface::Surface;
use crate::{Polyhedron, PolyhedronFlaw, check_polyhedron};
use alloc::{collections::BTreeMap, vec::Vec};
use core::fmt;
use orthohedra_graph::{Axis, FaceId, VertexId};

/// A definition of "orthogonally convex". The stricter one compares as greater.
#[doc(alias = "orthoconvex")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Convexity {
    /// Every axis-parallel line meets the solid in at most one piece.
    Lines,
    /// Every axis-parallel line and every axis-parallel plane meets the solid in at most one piece.
    Planes,
}

impl Convexity {
    /// Both definitions, the weaker one first.
    pub const ALL: [Convexity; 2] = [Convexity::Lines, Convexity::Planes];

    /// `lines` or `planes`, as it displays.
    pub const fn name(self) -> &'static str {
        match self {
            Convexity::Lines => "lines",
            Convexity::Planes => "planes",
        }
    }
}

impl fmt::Display for Convexity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// Why a shape is not orthogonally convex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConvexityFlaw {
    /// The shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// A line parallel to this axis meets the solid in several pieces. One of them ends at this face.
    #[error("a line parallel to the {0} axis meets the solid in several pieces, one at face {1}")]
    Line(Axis, FaceId),
    /// The plane perpendicular to this axis at this coordinate, or one just above it, meets the
    /// solid in several pieces.
    #[error("a plane at or just above {0} = {1} meets the solid in several pieces")]
    Plane(Axis, i32),
}

/// Checks that a shape is a simple orthogonal polyhedron and is orthogonally convex.
///
/// It is exact for all coordinates, and takes O(n log n) time after [`check_polyhedron`].
///
/// ```
/// use orthohedra_geometry::{Convexity, check_convexity};
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// check_convexity(&cube, Convexity::Planes)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The flaw that [`check_polyhedron`] finds, or else [`ConvexityFlaw::Line`] if a line meets the
/// solid in several pieces, or else [`ConvexityFlaw::Plane`].
pub fn check_convexity(polyhedron: &Polyhedron, convexity: Convexity) -> Result<(), ConvexityFlaw> {
    check_polyhedron(polyhedron)?;
    let solid = Thickened(Surface::new(polyhedron)?);
    solid.check_lines()?;
    if convexity == Convexity::Planes { solid.check_planes() } else { Ok(()) }
}

/// The strictest definition that a shape meets, if it meets either. O(n log n).
///
/// The result is meaningful only for a shape that [`check_polyhedron`] has accepted. Use
/// [`check_convexity`] for any other.
pub fn convexity_of(polyhedron: &Polyhedron) -> Option<Convexity> {
    let solid = Thickened(Surface::new(polyhedron).ok()?);
    solid.check_lines().ok()?;
    Some(if solid.check_planes().is_ok() { Convexity::Planes } else { Convexity::Lines })
}

/// A surface whose faces have each moved outward by a quarter of a unit.
struct Thickened(Surface);

impl Thickened {
    /// A number that orders the vertices as their moved coordinates do.
    fn coordinate(&self, vertex: VertexId, axis: Axis) -> i64 {
        let facing = self.0.facings[self.0.stars[vertex].faces[axis]];
        2 * i64::from(facing.coordinate) + i64::from(facing.forward)
    }

    fn looks_forward(&self, vertex: VertexId, axis: Axis) -> bool {
        self.0.facings[self.0.stars[vertex].faces[axis]].forward
    }

    /// Each edge parallel to an axis, as its lower end and the interval that it spans.
    fn edges(&self, axis: Axis) -> impl Iterator<Item = (VertexId, [i64; 2])> {
        let rising = self.0.stars.iter().filter(move |(_, star)| star.rises[axis]);
        rising.map(move |(vertex, _)| {
            (vertex, self.0.edge(vertex, axis).map(|end| self.coordinate(end, axis)))
        })
    }

    /// Whether a face lies on the higher side of its edge that leaves a vertex along `along`.
    fn lies_above_edge(&self, vertex: VertexId, face: Axis, along: Axis) -> bool {
        let across = if face.next() == along { face.previous() } else { face.next() };
        let star = &self.0.stars[vertex];
        star.rises[across] != star.reflex[face]
    }

    /// A line leaves the solid once for each face that it crosses and that looks forward. So the
    /// projections of those faces must not overlap, which a sweep tests.
    fn check_lines(&self) -> Result<(), ConvexityFlaw> {
        for axis in Axis::ALL {
            let (along, across) = (axis.next(), axis.previous());
            let sides = self.edges(along).filter(|&(vertex, _)| self.looks_forward(vertex, axis));
            let event = |(vertex, span)| {
                let enters = self.lies_above_edge(vertex, axis, along);
                (self.coordinate(vertex, across), enters, span, vertex)
            };
            let mut events: Vec<_> = sides.map(event).collect();
            events.sort_unstable();
            let mut covered = Intervals::default();
            for (_, enters, span, vertex) in events {
                if !enters {
                    covered.remove(span);
                } else if !covered.insert(span) {
                    return Err(ConvexityFlaw::Line(axis, self.0.stars[vertex].faces[axis]));
                }
            }
        }
        Ok(())
    }

    /// Once the lines have passed, no section has a hole. Each of its pieces then has four more
    /// convex corners than reflex ones, and those corners are the edges that the plane crosses.
    fn check_planes(&self) -> Result<(), ConvexityFlaw> {
        for axis in Axis::ALL {
            let mut events = Vec::new();
            for (vertex, [low, high]) in self.edges(axis) {
                // At a convex edge, each face lies behind the other.
                let is_convex = self.lies_above_edge(vertex, axis.next(), axis)
                    != self.looks_forward(vertex, axis.previous());
                let turn = if is_convex { 1 } else { -1 };
                events.extend([(low, turn), (high, -turn)]);
            }
            events.sort_unstable();
            let mut turns = 0i64;
            for plane in events.chunk_by(|a, b| a.0 == b.0) {
                turns += plane.iter().map(|&(_, turn)| turn).sum::<i64>();
                if turns > 4 {
                    return Err(ConvexityFlaw::Plane(axis, (plane[0].0 >> 1) as i32));
                }
            }
        }
        Ok(())
    }
}

/// Open intervals that do not overlap, as a map from the lower end of each to its upper end.
#[derive(Default)]
struct Intervals(BTreeMap<i64, i64>);

impl Intervals {
    /// The highest interval that overlaps the given one.
    fn overlapping(&self, [low, high]: [i64; 2]) -> Option<[i64; 2]> {
        let (&start, &end) = self.0.range(..high).next_back()?;
        (end > low).then_some([start, end])
    }

    /// Adds an interval, and tells whether it overlaps no other.
    fn insert(&mut self, span: [i64; 2]) -> bool {
        self.overlapping(span).is_none() && self.0.insert(span[0], span[1]).is_none()
    }

    fn remove(&mut self, [low, high]: [i64; 2]) {
        while let Some([start, end]) = self.overlapping([low, high]) {
            self.0.remove(&start);
            self.0.extend([(start, low), (high, end)].into_iter().filter(|(from, to)| from < to));
        }
    }
}
