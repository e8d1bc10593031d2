//! Points and polygons as their source gives them, and how to point back to one.

use super::numbers::Numbers;
use orthohedra_geometry::{FaceId, Lists, VertexId};
use std::fmt;

/// A place in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// A line, counted from 1.
    Line(u64),
    /// A byte, counted from 0.
    Byte(u64),
}

/// A vertex, as the file or the caller numbered and placed it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SourceVertex {
    number: usize,
    position: [f64; 3],
}

/// A polygon, as the file or the caller numbered it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourcePolygon {
    number: usize,
    place: Option<Place>,
}

impl SourceVertex {
    /// Its number: from 1 in OBJ, and from 0 in OFF, PLY and memory. STL has no numbers, so its
    /// distinct points are counted from 1 as they appear. GLB and 3MF count from 0, on through all
    /// the meshes that they place.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Its coordinates.
    pub fn position(&self) -> [f64; 3] {
        self.position
    }
}

impl SourcePolygon {
    /// Its number: from 1 in OBJ and STL, and else from 0.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Where it starts, if it comes from a file other than GLB and 3MF.
    pub fn place(&self) -> Option<Place> {
        self.place
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(formatter, "line {line}"),
            Self::Byte(byte) => write!(formatter, "byte {byte}"),
        }
    }
}

impl fmt::Display for SourceVertex {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A number from a binary file reads 0.1, not 0.10000000149011612.
        let [x, y, z] = self.position.map(|value| match value as f32 {
            short if f64::from(short) == value && value.fract() != 0.0 => short.to_string(),
            _ => value.to_string(),
        });
        write!(formatter, "{} ({x}, {y}, {z})", self.number)
    }
}

impl fmt::Display for SourcePolygon {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Some(place) => write!(formatter, "{} ({place})", self.number),
            None => write!(formatter, "{}", self.number),
        }
    }
}

/// Where the polygons stand in their source.
#[derive(Clone, Debug)]
pub(super) enum Places {
    Memory,
    Lines(Vec<u32>),
    Bytes(Vec<u64>),
    Records { start: u64, size: u64 },
}

/// Polygons with nothing known of how they fit together.
#[derive(Clone, Debug)]
pub(super) struct Soup {
    pub(super) points: Vec<[f64; 3]>,
    pub(super) polygons: Lists<FaceId, VertexId>,
    pub(super) places: Places,
    pub(super) numbers: Numbers,
    /// What the source calls its first vertex and its first polygon.
    pub(super) first_number: usize,
}

impl Soup {
    /// The point at each corner. A vertex that no polygon uses says nothing about the mesh.
    pub(super) fn corner_points(&self) -> impl Iterator<Item = [f64; 3]> + Clone {
        self.polygons.items().iter().map(|vertex| self.points[vertex.index()])
    }

    /// How far apart the format of the numbers may have put two that were meant as equal.
    pub(super) fn rounding(&self) -> f64 {
        self.numbers.rounding(self.corner_points())
    }

    pub(super) fn vertex(&self, vertex: VertexId) -> SourceVertex {
        let position = self.points[vertex.index()];
        SourceVertex { number: vertex.index() + self.first_number, position }
    }

    pub(super) fn polygon(&self, polygon: FaceId) -> SourcePolygon {
        let place = match &self.places {
            Places::Memory => None,
            Places::Lines(lines) => Some(Place::Line(lines[polygon.index()].into())),
            Places::Bytes(bytes) => Some(Place::Byte(bytes[polygon.index()])),
            Places::Records { start, size } => {
                Some(Place::Byte(start + size * u64::from(polygon.get())))
            }
        };
        SourcePolygon { number: polygon.index() + self.first_number, place }
    }
}
