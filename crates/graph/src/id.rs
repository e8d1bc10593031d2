//! Typed indices, so that a vertex cannot be taken for an edge.

use std::fmt;

/// A `u32` index of one kind of thing.
pub trait Id: Copy + Eq {
    /// The id with this index, cut to 32 bits.
    fn from_index(index: usize) -> Self;

    /// The index, for use with a slice.
    fn index(self) -> usize;

    /// The ids below `count`, ascending.
    #[inline]
    fn range(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..count).map(Self::from_index)
    }
}

/// Declares an [`Id`] type.
///
/// ```
/// orthohedra_graph::define_id! {
///     /// A room of a floor plan.
///     pub struct RoomId;
/// }
/// assert_eq!(RoomId::new(3).index(), 3);
/// ```
#[macro_export]
#[doc(hidden)]
macro_rules! define_id {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident;) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name(u32);

        #[allow(dead_code)]
        impl $name {
            /// The id with this number.
            #[inline]
            $visibility const fn new(number: u32) -> Self {
                Self(number)
            }

            /// The number of this id.
            #[inline]
            $visibility const fn get(self) -> u32 {
                self.0
            }

            /// The number of this id, for use with a slice.
            #[inline]
            $visibility const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl $crate::Id for $name {
            #[inline]
            fn from_index(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl ::core::convert::From<u32> for $name {
            #[inline]
            fn from(number: u32) -> Self {
                Self(number)
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.0, formatter)
            }
        }
    };
}

define_id! {
    /// A vertex, counted from 0.
    pub struct VertexId;
}

define_id! {
    /// An edge, counted from 0 in the order of the input.
    pub struct EdgeId;
}

define_id! {
    /// An edge with a direction: it leaves its tail and enters its head.
    pub struct DartId;
}

define_id! {
    /// A face of an embedding or of a polyhedron.
    pub struct FaceId;
}

impl EdgeId {
    /// The dart from the edge's first end to its second.
    #[inline]
    pub const fn forward(self) -> DartId {
        DartId(self.0 << 1)
    }

    /// The dart from the edge's second end to its first.
    #[inline]
    pub const fn backward(self) -> DartId {
        self.forward().twin()
    }
}

impl DartId {
    /// The edge that this dart runs along.
    #[inline]
    pub const fn edge(self) -> EdgeId {
        EdgeId(self.0 >> 1)
    }

    /// The same edge in the other direction.
    #[inline]
    pub const fn twin(self) -> DartId {
        DartId(self.0 ^ 1)
    }

    /// Whether this dart leaves its edge's first end.
    #[inline]
    pub const fn is_forward(self) -> bool {
        self.0 & 1 == 0
    }
}

/// An optional id in four bytes. The id numbered `u32::MAX` stands for none.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Maybe<I>(I);

impl<I: Id> Maybe<I> {
    const ABSENT: usize = u32::MAX as usize;

    /// No id.
    #[inline]
    pub fn none() -> Self {
        Self(I::from_index(Self::ABSENT))
    }

    /// This id.
    #[inline]
    pub fn some(id: I) -> Self {
        Self(id)
    }

    /// The id, if there is one.
    #[inline]
    pub fn get(self) -> Option<I> {
        self.is_some().then_some(self.0)
    }

    /// Whether there is an id.
    #[inline]
    pub fn is_some(self) -> bool {
        self.0.index() != Self::ABSENT
    }

    /// Whether there is no id.
    #[inline]
    pub fn is_none(self) -> bool {
        !self.is_some()
    }
}

impl<I: Id> Default for Maybe<I> {
    #[inline]
    fn default() -> Self {
        Self::none()
    }
}

impl<I: Id> From<Option<I>> for Maybe<I> {
    #[inline]
    fn from(id: Option<I>) -> Self {
        id.map_or_else(Self::none, Self)
    }
}

impl<I: Id + fmt::Debug> fmt::Debug for Maybe<I> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(formatter)
    }
}
