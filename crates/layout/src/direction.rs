//! The four directions of the plane.

use core::ops::{Index, IndexMut};

/// North is the direction of rising y, and a left turn leads from east to north.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    #[default]
    East,
    North,
    West,
    South,
}

impl Direction {
    pub(crate) const ALL: [Self; 4] = [Self::East, Self::North, Self::West, Self::South];

    /// The direction in which coordinate `axis` rises.
    pub(crate) fn rising(axis: usize) -> Self {
        Self::ALL[axis]
    }

    /// The direction after this many quarter turns to the left. Negative turns go to the right.
    pub(crate) fn turned(self, turns: i32) -> Self {
        Self::ALL[((self as i32 + turns) & 3) as usize]
    }

    pub(crate) fn opposite(self) -> Self {
        self.turned(2)
    }

    /// The coordinate that changes: 0 for x, 1 for y.
    pub(crate) fn axis(self) -> usize {
        self as usize & 1
    }

    /// 1 if that coordinate rises, and −1 if it falls.
    pub(crate) fn sign(self) -> i64 {
        1 - (self as i64 & 2)
    }
}

impl<T> Index<Direction> for [T; 4] {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        &self[direction as usize]
    }
}

impl<T> IndexMut<Direction> for [T; 4] {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        &mut self[direction as usize]
    }
}
