//! The spatial index: the faces in each plane, each with its bounding rectangle.

use alloc::{vec, vec::Vec};
use orthohedra_geometry::{Axis, FaceId};
use orthohedra_graph::Table;

/// A closed rectangle in the two coordinates of a face's plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rectangle {
    pub(crate) low: [i32; 2],
    pub(crate) high: [i32; 2],
}

impl Rectangle {
    pub(crate) const EMPTY: Self = Self { low: [i32::MAX; 2], high: [i32::MIN; 2] };

    #[inline]
    pub(crate) fn include(&mut self, coordinate: usize, value: i32) {
        self.low[coordinate] = self.low[coordinate].min(value);
        self.high[coordinate] = self.high[coordinate].max(value);
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        (self.low[0] <= other.high[0])
            & (self.low[1] <= other.high[1])
            & (other.low[0] <= self.high[0])
            & (other.low[1] <= self.high[1])
    }

    #[inline]
    pub(crate) fn surrounds(&self, other: &Self) -> bool {
        (self.low[0] < other.low[0])
            & (self.low[1] < other.low[1])
            & (other.high[0] < self.high[0])
            & (other.high[1] < self.high[1])
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub(crate) bounds: Rectangle,
    pub(crate) face: FaceId,
}

/// The faces in each plane, for the levels `0..level_count`.
pub(crate) struct Planes {
    entries: [Vec<Vec<Entry>>; 3],
    /// Where each face is in the list of its plane.
    places: Table<FaceId, u32>,
    used_count: usize,
}

impl Planes {
    pub(crate) fn new(level_count: i32, face_count: usize) -> Self {
        let entries = Axis::ALL.map(|_| vec![Vec::new(); level_count as usize]);
        Self { entries, places: Table::filled(face_count, 0), used_count: 0 }
    }

    #[inline]
    pub(crate) fn level_count(&self) -> i32 {
        self.entries[Axis::X].len() as i32
    }

    /// How many planes hold a face.
    #[inline]
    pub(crate) fn used_count(&self) -> usize {
        self.used_count
    }

    #[inline]
    pub(crate) fn entries(&self, axis: Axis, level: i32) -> &[Entry] {
        &self.entries[axis][level as usize]
    }

    #[inline]
    pub(crate) fn bounds(&self, axis: Axis, level: i32, face: FaceId) -> &Rectangle {
        &self.entries(axis, level)[self.places[face] as usize].bounds
    }

    #[inline]
    pub(crate) fn bounds_mut(&mut self, axis: Axis, level: i32, face: FaceId) -> &mut Rectangle {
        &mut self.entries[axis][level as usize][self.places[face] as usize].bounds
    }

    #[inline]
    pub(crate) fn insert(&mut self, axis: Axis, level: i32, entry: Entry) {
        let plane = &mut self.entries[axis][level as usize];
        self.used_count += usize::from(plane.is_empty());
        self.places[entry.face] = plane.len() as u32;
        plane.push(entry);
    }

    #[inline]
    pub(crate) fn remove(&mut self, axis: Axis, level: i32, face: FaceId) -> Entry {
        let (plane, place) = (&mut self.entries[axis][level as usize], self.places[face]);
        let entry = plane.swap_remove(place as usize);
        if let Some(moved) = plane.get(place as usize) {
            self.places[moved.face] = place;
        }
        self.used_count -= usize::from(plane.is_empty());
        entry
    }
}
