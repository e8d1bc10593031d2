//! The three coordinate axes, which also serve as the three colours of faces and edges.

use core::fmt;
use core::ops::{Index, IndexMut};

/// A coordinate axis. It can index any array of length three.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Axis {
    /// The first axis.
    X,
    /// The second axis.
    Y,
    /// The third axis.
    Z,
}

impl Axis {
    /// X, Y and Z.
    pub const ALL: [Axis; 3] = [Axis::X, Axis::Y, Axis::Z];

    /// The axis after this one, in the cycle X, Y, Z.
    #[inline]
    pub const fn next(self) -> Axis {
        match self {
            Axis::X => Axis::Y,
            Axis::Y => Axis::Z,
            Axis::Z => Axis::X,
        }
    }

    /// The axis before this one, in the cycle X, Y, Z.
    #[inline]
    pub const fn previous(self) -> Axis {
        match self {
            Axis::X => Axis::Z,
            Axis::Y => Axis::X,
            Axis::Z => Axis::Y,
        }
    }

    /// The index of the axis: 0 for X, 1 for Y and 2 for Z.
    #[inline]
    pub const fn index(self) -> usize {
        self as usize
    }
}

impl<T> Index<Axis> for [T; 3] {
    type Output = T;

    #[inline]
    fn index(&self, axis: Axis) -> &T {
        &self[axis.index()]
    }
}

impl<T> IndexMut<Axis> for [T; 3] {
    #[inline]
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        &mut self[axis.index()]
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(["x", "y", "z"][*self])
    }
}
