//! Moving the faces of a convex polyhedron into few planes, one axis at a time.
//!
//! Two parallel faces in consecutive planes can share a plane or change places, and the solid stays
//! convex, except in these cases:
//!
//! - Their projections touch. They must then keep their order, in different planes.
//! - They look opposite ways, and one line could graze both. They must then keep their order. They
//!   may share a plane only if the lower one looks backward, because a line in that plane
//!   then meets the solid as the lines between them did.
//!
//! Each face goes to the lowest plane that those constraints allow.

use orthohedra_geometry::{Point, Polyhedron};
use orthohedra_graph::{Axis, VertexId};

/// The lowest and the highest coordinates of some points.
#[derive(Clone, Copy)]
struct Bounds([Point; 2]);

impl Bounds {
    fn of(points: impl Iterator<Item = Point> + Clone) -> Self {
        let on = |axis: Axis| points.clone().map(move |point| point[axis]);
        Self([
            Axis::ALL.map(|axis| on(axis).min().unwrap_or(0)),
            Axis::ALL.map(|axis| on(axis).max().unwrap_or(0)),
        ])
    }

    /// On how many of the two axes across a view these bounds meet the others.
    fn meetings(&self, other: &Self, view: Axis) -> usize {
        let ([low, high], [other_low, other_high]) = (self.0, other.0);
        let meet = |&axis: &Axis| low[axis] <= other_high[axis] && other_low[axis] <= high[axis];
        [view.next(), view.previous()].into_iter().filter(meet).count()
    }
}

struct Face<'a> {
    ring: &'a [VertexId],
    bounds: Bounds,
    edges: Vec<Bounds>,
    looks_forward: bool,
}

impl<'a> Face<'a> {
    /// The face with these corners, if it is perpendicular to the axis.
    fn new(ring: &'a [VertexId], points: &[Point], axis: Axis) -> Option<Self> {
        let corner = |place: usize| points[ring[place % ring.len()].index()];
        let bounds = Bounds::of((0..ring.len()).map(corner));
        if bounds.0[0][axis] != bounds.0[1][axis] {
            return None;
        }
        let edges =
            (0..ring.len()).map(|place| Bounds::of((place..place + 2).map(corner))).collect();
        // At its least corner, a counter-clockwise ring sets out along the first axis of its plane.
        let least = (0..ring.len()).min_by_key(|&place| corner(place))?;
        let looks_forward = corner(least + 1)[axis.next()] != corner(least)[axis.next()];
        Some(Self { ring, bounds, edges, looks_forward })
    }

    /// How many planes a later face must lie above this one, if their order matters at all.
    fn gap_to(&self, later: &Self, axis: Axis) -> Option<i32> {
        let touch = |a: &Bounds, b: &Bounds| a.meetings(b, axis) == 2;
        if self.looks_forward == later.looks_forward {
            // Their projections do not overlap, so they can only touch at edges.
            let touches_later = |edge: &Bounds| {
                touch(edge, &later.bounds) && later.edges.iter().any(|other| touch(edge, other))
            };
            return (touch(&self.bounds, &later.bounds) && self.edges.iter().any(touches_later))
                .then_some(1);
        }
        match self.bounds.meetings(&later.bounds, axis) {
            0 => None,
            1 => Some(i32::from(self.looks_forward)),
            _ => Some(1),
        }
    }
}

/// A polyhedron that is as convex as the given one, and whose coordinates start at 0. Unless faces
/// may share planes, each gets its own. O(n²).
pub(crate) fn compact(convex: &Polyhedron, shares_planes: bool) -> Polyhedron {
    let mut points = convex.points().to_vec();
    for axis in Axis::ALL {
        let mut faces: Vec<_> =
            convex.faces().slices().filter_map(|ring| Face::new(ring, &points, axis)).collect();
        faces.sort_by_key(|face| (face.bounds.0[0][axis], face.looks_forward));
        let mut levels = Vec::with_capacity(faces.len());
        for face in &faces {
            let mut level = if shares_planes { 0 } else { levels.len() as i32 };
            for (earlier, &earlier_level) in faces.iter().zip(&levels).rev() {
                if earlier_level >= level
                    && let Some(gap) = earlier.gap_to(face, axis)
                {
                    level = earlier_level + gap;
                }
            }
            face.ring.iter().for_each(|vertex| points[vertex.index()][axis] = level);
            levels.push(level);
        }
    }
    Polyhedron::new(points, convex.faces().clone()).expect("only the coordinates have changed")
}
