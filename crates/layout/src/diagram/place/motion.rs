//! The rigid motions of the grid.

use crate::diagram::geometry::{Area, Heading, Point, add, point_on, spanned, subtract};

/// Exchanges the axes if `transposes`, then multiplies by `signs`, and then adds `shift`.
#[derive(Clone, Copy)]
pub(super) struct Motion {
    pub(super) transposes: bool,
    signs: Point,
    shift: Point,
}

impl Motion {
    pub(super) const REST: Self = Self::shift([0, 0]);

    pub(super) const fn shift(shift: Point) -> Self {
        Self { transposes: false, signs: [1, 1], shift }
    }

    /// One of the eight symmetries of the square, by its number. Those below 4 do not transpose.
    pub(super) fn symmetry(number: usize) -> Self {
        let sign = |bit: usize| 1 - 2 * (number >> bit & 1) as i64;
        Self { transposes: number >= 4, signs: [sign(0), sign(1)], shift: [0, 0] }
    }

    /// The same symmetry, shifted so that it takes the rectangle `from` to one with this least corner.
    pub(super) fn taking(self, from: Area, corner: Point) -> Self {
        Self { shift: add(self.shift, subtract(corner, self.area(from)[0])), ..self }
    }

    #[inline]
    fn turn(self, [x, y]: Point) -> Point {
        let [x, y] = if self.transposes { [y, x] } else { [x, y] };
        [self.signs[0] * x, self.signs[1] * y]
    }

    #[inline]
    pub(super) fn area(self, [low, high]: Area) -> Area {
        spanned(add(self.turn(low), self.shift), add(self.turn(high), self.shift))
    }

    /// The heading that this motion turns into the given one.
    #[inline]
    pub(super) fn heading_before(self, heading: Heading) -> Heading {
        let axis = heading.axis();
        Heading::new(axis ^ usize::from(self.transposes), heading.sign() == self.signs[axis])
    }

    /// This motion, followed by `next`.
    pub(super) fn then(self, next: Self) -> Self {
        Self {
            transposes: self.transposes != next.transposes,
            signs: next.turn(self.signs),
            shift: add(next.turn(self.shift), next.shift),
        }
    }

    pub(super) fn step(heading: Heading) -> Self {
        Self::shift(point_on(heading.axis(), heading.sign(), 0))
    }
}
