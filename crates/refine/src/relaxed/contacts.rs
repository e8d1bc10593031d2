//! Where edges and vertices touch each other.

use super::outline::Outline;
use alloc::{vec, vec::Vec};

/// The number of vertices and of interiors of edges at each point of the lattice.
pub(super) struct Contacts {
    occupancy: Vec<u16>,
    /// The number of pairs that share a point.
    count: i64,
}

impl Contacts {
    pub(super) fn new(point_count: usize) -> Self {
        Self { occupancy: vec![0; point_count], count: 0 }
    }

    #[inline]
    pub(super) fn count(&self) -> i64 {
        self.count
    }

    /// Adds the legs that lead from a face to higher levels, and optionally its vertices.
    pub(super) fn add_legs(&mut self, face: &Outline, level: i32, with_vertices: bool) {
        for corner in face.corners() {
            let vertex = with_vertices.then_some(level);
            for level in (level + 1..corner.foot).chain(vertex) {
                self.count +=
                    enter(&mut self.occupancy, face.index(corner.at) + level * face.strides[2]);
            }
        }
    }

    /// Moves the outline of a face, and stretches its legs.
    #[inline]
    pub(super) fn shift(&mut self, face: &Outline, from: i32, to: i32) {
        let (occupancy, rise, mut change) = (&mut self.occupancy[..], face.strides[2], 0);
        let corners = face.corners();
        for (place, corner) in corners.iter().enumerate() {
            let next = &corners[if place + 1 == corners.len() { 0 } else { place + 1 }];
            let (index, along) = (face.index(corner.at), 1 - place % 2);
            let run = next.at[along] - corner.at[along];
            let stride = run.signum() * face.strides[along];
            for step in 0..run.abs().max(1) {
                change -= leave(occupancy, index + step * stride + from * rise);
                change += enter(occupancy, index + step * stride + to * rise);
            }
            // The interior of the leg before and after the move, as a range of levels on each side
            // of the foot.
            let above = [from, to].map(|end| end.max(corner.foot + 1));
            let below = [to, from].map(|end| (end + 1).min(corner.foot));
            for [start, end] in [above, below] {
                (start..end).for_each(|level| change += enter(occupancy, index + level * rise));
                (end..start).for_each(|level| change -= leave(occupancy, index + level * rise));
            }
        }
        self.count += change;
    }
}

/// Adds an object to a point, and returns the number of other objects there.
#[inline]
fn enter(occupancy: &mut [u16], point: i32) -> i64 {
    occupancy[point as usize] += 1;
    i64::from(occupancy[point as usize] - 1)
}

/// Removes an object from a point, and returns the number of objects that remain there.
#[inline]
fn leave(occupancy: &mut [u16], point: i32) -> i64 {
    occupancy[point as usize] -= 1;
    i64::from(occupancy[point as usize])
}
