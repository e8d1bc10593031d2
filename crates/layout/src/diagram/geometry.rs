//! Points, rectangles and headings. An axis is 0 for x and 1 for y.

pub(super) type Point = [i64; 2];

/// The corner with the least coordinates, and the one with the greatest.
pub(super) type Area = [Point; 2];

/// One of the four directions along the axes. It also names the side of a box that faces that way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Heading(u8);

impl Heading {
    pub(super) const ALL: [Self; 4] = [Self(0), Self(1), Self(2), Self(3)];

    #[inline]
    pub(super) const fn new(axis: usize, is_rising: bool) -> Self {
        Self(2 * axis as u8 + is_rising as u8)
    }

    /// The heading of an axis-parallel segment.
    #[inline]
    pub(super) fn between(from: Point, to: Point) -> Self {
        let axis = usize::from(from[0] == to[0]);
        Self::new(axis, to[axis] > from[axis])
    }

    #[inline]
    pub(super) fn axis(self) -> usize {
        usize::from(self.0 >> 1 & 1)
    }

    /// 0 if the coordinate falls and 1 if it rises. This is the corner of an [`Area`] on that side.
    #[inline]
    pub(super) fn end(self) -> usize {
        usize::from(self.0 & 1)
    }

    #[inline]
    pub(super) fn sign(self) -> i64 {
        2 * i64::from(self.0 & 1) - 1
    }

    #[inline]
    pub(super) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Its place in [`ALL`](Self::ALL).
    #[inline]
    pub(super) fn index(self) -> usize {
        usize::from(self.0 & 3)
    }

    /// How far `target` lies ahead of `source`, from the front of one to the back of the other.
    #[inline]
    pub(super) fn lead(self, source: Area, target: Area) -> i64 {
        self.sign() * (target[1 - self.end()][self.axis()] - source[self.end()][self.axis()])
    }
}

/// The point with one coordinate on `axis` and one on the other axis.
#[inline]
pub(super) fn point_on(axis: usize, along: i64, across: i64) -> Point {
    if axis == 0 { [along, across] } else { [across, along] }
}

#[inline]
pub(super) fn add(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1]]
}

#[inline]
pub(super) fn subtract(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline]
pub(super) fn extent([low, high]: Area) -> Point {
    subtract(high, low)
}

/// The rectangle with these opposite corners.
#[inline]
pub(super) fn spanned(a: Point, b: Point) -> Area {
    [[a[0].min(b[0]), a[1].min(b[1])], [a[0].max(b[0]), a[1].max(b[1])]]
}

/// The smallest rectangle around some points, or the origin if there are none.
pub(super) fn bounds(points: impl IntoIterator<Item = Point>) -> Area {
    let join = |a: Area, b: Area| [spanned(a[0], b[0])[0], spanned(a[1], b[1])[1]];
    points.into_iter().map(|point| [point; 2]).reduce(join).unwrap_or_default()
}

#[inline]
pub(super) fn padded([low, high]: Area, margin: i64) -> Area {
    [add(low, [-margin; 2]), add(high, [margin; 2])]
}

/// The distance between two rectangles along each axis. It is negative where they overlap.
#[inline]
pub(super) fn gaps(a: Area, b: Area) -> Point {
    let gap = |axis: usize| i64::max(a[0][axis] - b[1][axis], b[0][axis] - a[1][axis]);
    [gap(0), gap(1)]
}

/// The Manhattan distance between two rectangles.
#[inline]
pub(super) fn distance(a: Area, b: Area) -> i64 {
    let [x, y] = gaps(a, b);
    x.max(0) + y.max(0)
}

/// Whether two rectangles have a point in common.
#[inline]
pub(super) fn meet(a: Area, b: Area) -> bool {
    distance(a, b) == 0
}
