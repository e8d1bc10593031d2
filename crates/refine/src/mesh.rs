//! How the faces of a simple orthogonal polyhedron fit together, which no move changes.
//!
//! The search uses these terms:
//!
//! - The *level* of a face is its coordinate along the axis to which it is perpendicular. A vertex
//!   lies where its three faces meet, so the levels determine the shape.
//! - A face *looks forward* if its outward normal points towards higher levels.
//! - A *side* of a face is one of its edges, and the *wall* of a side is the other face at that
//!   edge.
//! - The *leg* at a corner of a face is the edge that leaves the face there at a right angle. Its
//!   *foot* is the parallel face at its far end.

use alloc::vec::Vec;
use orthohedra_geometry::{Axis, FaceId, Lists, Polyhedron, VertexId};
use orthohedra_graph::Table;

/// A corner of a face, with the side that leaves it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    /// The wall of the side. Its level is the position of the side.
    pub(crate) wall: FaceId,
    /// The foot of the corner's leg.
    pub(crate) foot: FaceId,
}

/// The faces and their neighbours.
pub(crate) struct Mesh {
    pub(crate) axes: Table<FaceId, Axis>,
    /// The corners of each face, counter-clockwise as seen from outside. The walls at even indices
    /// are perpendicular to the axis that follows the face's own.
    pub(crate) corners: Lists<FaceId, Corner>,
    /// The three faces at each vertex, by axis.
    faces_at: Table<VertexId, [FaceId; 3]>,
}

impl Mesh {
    /// The exact checker must have accepted the polyhedron. O(n).
    pub(crate) fn new(polyhedron: &Polyhedron) -> Self {
        let faces = polyhedron.faces();
        let direction = |from: VertexId, to: VertexId| {
            let differs = |&axis: &Axis| polyhedron.point(from)[axis] != polyhedron.point(to)[axis];
            Axis::ALL.into_iter().find(differs).expect("an edge has a length")
        };
        let mut axes = Table::with_capacity(faces.len());
        let mut faces_at = Table::filled(polyhedron.points().len(), [FaceId::default(); 3]);
        let mut neighbors = Table::filled(faces_at.len(), [VertexId::default(); 3]);
        for (face, ring) in faces.iter() {
            let (first, second) = (direction(ring[0], ring[1]), direction(ring[1], ring[2]));
            let axis = if first.next() == second { first.previous() } else { first.next() };
            axes.push(axis);
            for (&vertex, &after) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                faces_at[vertex][axis] = face;
                neighbors[vertex][direction(vertex, after)] = after;
            }
        }
        let corners = faces.iter().map(|(face, ring)| {
            let (axis, faces_at, neighbors) = (axes[face], &faces_at, &neighbors);
            let start = usize::from(direction(ring[0], ring[1]) == axis.next());
            let walls = [axis.next(), axis.previous()].into_iter().cycle();
            ring[start..].iter().chain(&ring[..start]).zip(walls).map(move |(&vertex, wall)| {
                Corner {
                    wall: faces_at[vertex][wall],
                    foot: faces_at[neighbors[vertex][axis]][axis],
                }
            })
        });
        Self { corners: corners.collect(), axes, faces_at }
    }

    /// The coordinate of each face along its own axis.
    pub(crate) fn levels_of(&self, polyhedron: &Polyhedron) -> Levels {
        let mut levels = Table::filled(self.axes.len(), 0);
        for (vertex, star) in self.faces_at.iter() {
            for axis in Axis::ALL {
                levels[star[axis]] = polyhedron.point(vertex)[axis];
            }
        }
        levels
    }

    /// The [ranks](Self::ranks) of another polyhedron with the same faces, rotated so that each
    /// face has the same axis as in this mesh.
    pub(crate) fn ranks_of_turned(&self, polyhedron: &Polyhedron) -> Levels {
        let (other, face) = (Self::new(polyhedron), FaceId::new(0));
        let mut levels = other.ranks(&other.levels_of(polyhedron));
        // Swapping two axes mirrors a shape. Reversing all three mirrors it back.
        if self.axes[other.corners[face][0].wall] != self.axes[face].next() {
            levels.values_mut().iter_mut().for_each(|level| *level = -*level);
        }
        self.ranks(&levels)
    }

    /// The polyhedron from which this mesh was made, with its faces moved to these levels.
    pub(crate) fn polyhedron(&self, original: &Polyhedron, levels: &Levels) -> Polyhedron {
        let points = self.faces_at.values().iter().map(|star| star.map(|face| levels[face]));
        Polyhedron::new(points.collect(), original.faces().clone())
            .expect("only the coordinates have changed")
    }

    /// The sides of a face, in order.
    #[inline]
    pub(crate) fn sides<'a>(
        &'a self,
        face: FaceId,
        levels: &'a Levels,
    ) -> impl Iterator<Item = Side> + Clone + 'a {
        let corners = &self.corners[face];
        let last = corners.len() - 1;
        (0..corners.len()).map(move |place| {
            let before = &corners[if place == 0 { last } else { place - 1 }];
            let after = &corners[if place == last { 0 } else { place + 1 }];
            let corner = &corners[place];
            Side {
                wall: corner.wall,
                across: place % 2,
                at: levels[corner.wall],
                ends: [levels[before.wall], levels[after.wall]],
                feet: [corner.foot, after.foot],
            }
        })
    }

    /// The area of a face: positive if it looks forward along its axis, and negative otherwise.
    pub(crate) fn signed_area(&self, face: FaceId, levels: &Levels) -> i128 {
        let strips = self.sides(face, levels).step_by(2);
        strips.map(|side| i128::from(side.at) * i128::from(side.run())).sum()
    }

    /// The lowest and the highest level on each axis.
    pub(crate) fn bounds(&self, levels: &Levels) -> [[i32; 3]; 2] {
        let (mut low, mut high) = ([i32::MAX; 3], [i32::MIN; 3]);
        for (&axis, &level) in self.axes.values().iter().zip(levels.values()) {
            (low[axis], high[axis]) = (low[axis].min(level), high[axis].max(level));
        }
        [low, high]
    }

    pub(crate) fn sides_of_box(&self, levels: &Levels) -> [u32; 3] {
        let [low, high] = self.bounds(levels);
        Axis::ALL.map(|axis| high[axis].abs_diff(low[axis]))
    }

    pub(crate) fn size(&self, levels: &Levels) -> u64 {
        self.sides_of_box(levels).into_iter().map(u64::from).sum()
    }

    /// Translates a shape. On each axis, its least level becomes `start(extent)`, where `extent` is
    /// the length of its bounding box on that axis.
    pub(crate) fn moved_to(&self, levels: &Levels, start: impl Fn(i32) -> i32) -> Levels {
        let [low, high] = self.bounds(levels);
        let shifts = Axis::ALL.map(|axis| start(high[axis] - low[axis]) - low[axis]);
        levels.iter().map(|(face, level)| level + shifts[self.axes[face]]).collect()
    }

    /// Translates a shape to the middle of the levels `0..level_count`.
    pub(crate) fn centered(&self, levels: &Levels, level_count: i32) -> Levels {
        self.moved_to(levels, |side| (level_count - 1 - side) / 2)
    }

    /// Replaces each level by its rank among the levels of its axis, which removes all empty
    /// planes. This takes O(n log n) time.
    pub(crate) fn ranks(&self, levels: &Levels) -> Levels {
        let mut order: Vec<_> = levels.iter().map(|(f, &at)| (self.axes[f], at, f)).collect();
        order.sort_unstable();
        let (mut ranks, mut counts) = (levels.clone(), [0; 3]);
        for plane in order.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let axis = plane[0].0;
            plane.iter().for_each(|&(_, _, face)| ranks[face] = counts[axis]);
            counts[axis] += 1;
        }
        ranks
    }
}

/// The level of each face.
pub(crate) type Levels = Table<FaceId, i32>;

/// A side of a face. In the plane of a face, coordinate 0 is that of the next axis, and
/// coordinate 1 that of the previous one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Side {
    pub(crate) wall: FaceId,
    /// The index of the coordinate that is constant along the side.
    pub(crate) across: usize,
    /// The value of that coordinate.
    pub(crate) at: i32,
    /// The other coordinate at the start and at the end of the side.
    pub(crate) ends: [i32; 2],
    /// The feet of the legs at its start and at its end.
    pub(crate) feet: [FaceId; 2],
}

impl Side {
    /// Its length, negative if it runs backward.
    #[inline]
    pub(crate) fn run(&self) -> i64 {
        i64::from(self.ends[1]) - i64::from(self.ends[0])
    }

    /// Its ends, the lower first.
    #[inline]
    pub(crate) fn span(&self) -> [i32; 2] {
        [self.ends[0].min(self.ends[1]), self.ends[0].max(self.ends[1])]
    }
}
