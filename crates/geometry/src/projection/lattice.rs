//! Exact points, segments and convex cells of a picture whose lines have three slopes.
//!
//! Any view becomes isometric once the axes are scaled. The point (x, y, z) then projects to (y −
//! z, z − x, x − y), which is called its *spot*. Along an edge, the spot's coordinate for the
//! edge's own axis is constant. Any two edges cross at a spot with integer coordinates.

use super::FlatPoint;
use orthohedra_graph::{Axis, FaceId};

/// Three coordinates whose sum is zero.
pub(super) type Spot = [i64; 3];

pub(super) fn spot_of([x, y, z]: [i64; 3]) -> Spot {
    [y - z, z - x, x - y]
}

pub(super) fn flat_point(spot: Spot) -> FlatPoint {
    [-spot[1], spot[0]]
}

/// The spots whose coordinate for `axis` is `value`.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub(super) axis: Axis,
    pub(super) value: i64,
}

impl Line {
    /// The spot of this line that is also on a line of another slope.
    #[inline]
    pub(super) fn meet(self, other: Line) -> Spot {
        let mut spot = [-self.value - other.value; 3];
        spot[self.axis] = self.value;
        spot[other.axis] = other.value;
        spot
    }
}

/// A closed half-plane of the picture.
#[derive(Clone, Copy)]
pub(super) struct Half {
    pub(super) line: Line,
    pub(super) is_upper: bool,
}

impl Half {
    /// How far inside a spot lies. It is negative outside.
    #[inline]
    pub(super) fn margin(self, spot: Spot) -> i64 {
        let above = spot[self.line.axis] - self.line.value;
        if self.is_upper { above } else { -above }
    }
}

/// A piece of a side of a face, with the face on its left.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub(super) face: FaceId,
    pub(super) axis: Axis,
    pub(super) ends: [Spot; 2],
}

impl Side {
    #[inline]
    pub(super) fn line(&self) -> Line {
        Line { axis: self.axis, value: self.ends[0][self.axis] }
    }

    /// The part that runs through the interior of a half.
    #[inline]
    pub(super) fn clipped(&self, half: Half) -> Option<Side> {
        let margins = self.ends.map(|end| half.margin(end));
        if margins[0] <= 0 && margins[1] <= 0 {
            return None;
        }
        let mut clipped = *self;
        if let Some(outside) = margins.iter().position(|&margin| margin < 0) {
            clipped.ends[outside] = self.line().meet(half.line);
        }
        Some(clipped)
    }

    pub(super) fn has_on_left(&self, point: Mean) -> bool {
        let [from, to] = self.ends;
        let step = |axis: Axis| (to[axis] - from[axis]).signum();
        let offset = |axis: Axis| point.sum[axis] - point.count * from[axis];
        step(Axis::X) * offset(Axis::Y) > step(Axis::Y) * offset(Axis::X)
    }
}

/// The average of a few spots.
#[derive(Clone, Copy)]
pub(super) struct Mean {
    pub(super) sum: Spot,
    pub(super) count: i64,
}

impl Mean {
    #[inline]
    pub(super) fn of(spots: &[Spot]) -> Self {
        let sum = Axis::ALL.map(|axis| spots.iter().map(|spot| spot[axis]).sum());
        Self { sum, count: spots.len() as i64 }
    }
}

/// A convex polygon with the three slopes: the least and greatest value of each coordinate.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    low: [i64; 3],
    high: [i64; 3],
}

impl Cell {
    /// Holds the picture of any polyhedron, and six of its corners still sum without overflow.
    pub(super) const ALL: Cell = Cell { low: [-1 << 54; 3], high: [1 << 54; 3] };

    /// The part within a half, whose line must cross the interior.
    pub(super) fn clipped(mut self, half: Half) -> Cell {
        let bounds = if half.is_upper { &mut self.low } else { &mut self.high };
        bounds[half.line.axis] = half.line.value;
        let rest = |bounds: [i64; 3], axis: Axis| -bounds[axis.next()] - bounds[axis.previous()];
        Cell {
            low: Axis::ALL.map(|axis| self.low[axis].max(rest(self.high, axis))),
            high: Axis::ALL.map(|axis| self.high[axis].min(rest(self.low, axis))),
        }
    }

    /// The lines of the six sides, counter-clockwise. A side may have no length.
    pub(super) fn lines(&self) -> [Line; 6] {
        let low = |axis| Line { axis, value: self.low[axis] };
        let high = |axis| Line { axis, value: self.high[axis] };
        [high(Axis::X), low(Axis::Z), high(Axis::Y), low(Axis::X), high(Axis::Z), low(Axis::Y)]
    }

    /// The corner at which each of the [`Cell::lines`] starts.
    pub(super) fn corners(&self) -> [Spot; 6] {
        let lines = self.lines();
        core::array::from_fn(|side| lines[side].meet(lines[(side + 5) % 6]))
    }
}
