//! Typed indices, so that a vertex id cannot be mistaken for an edge id.

/// A typed `u32` index, such as the id of a vertex or of an edge.
pub trait Id: Copy + Eq {
    /// The id with this index, truncated to 32 bits.
    fn from_index(index: usize) -> Self;

    /// The index, for use with a slice.
    fn index(self) -> usize;

    /// The ids below `count`, in ascending order.
    #[inline]
    fn range(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..count).map(Self::from_index)
    }
}

/// Declares an [`Id`] type, with the methods and conversions of [`VertexId`].
///
/// With this crate's feature `serde`, the id is serialized as a plain number.
///
/// ```
/// orthohedra_graph::toolkit::define_id! {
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

        impl ::core::convert::TryFrom<usize> for $name {
            type Error = ::core::num::TryFromIntError;

            #[inline]
            fn try_from(index: usize) -> ::core::result::Result<Self, ::core::num::TryFromIntError> {
                <u32 as ::core::convert::TryFrom<usize>>::try_from(index).map(Self)
            }
        }

        impl ::core::convert::From<$name> for u32 {
            #[inline]
            fn from(id: $name) -> u32 {
                id.0
            }
        }

        impl ::core::convert::From<$name> for usize {
            #[inline]
            fn from(id: $name) -> usize {
                id.0 as usize
            }
        }

        impl ::core::str::FromStr for $name {
            type Err = ::core::num::ParseIntError;

            #[inline]
            fn from_str(text: &str) -> ::core::result::Result<Self, ::core::num::ParseIntError> {
                text.parse().map(Self)
            }
        }

        $crate::__serde_for_id!($name);

        impl ::core::fmt::Display for $name {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.0, formatter)
            }
        }
    };
}

// A `cfg` inside `define_id!` would test the features of the crate that calls it, not ours.
#[cfg(feature = "serde")]
#[macro_export]
#[doc(hidden)]
macro_rules! __serde_for_id {
    ($name:ident) => {
        impl $crate::__serde::Serialize for $name {
            fn serialize<S: $crate::__serde::Serializer>(
                &self,
                serializer: S,
            ) -> ::core::result::Result<S::Ok, S::Error> {
                serializer.serialize_u32(self.0)
            }
        }

        impl<'de> $crate::__serde::Deserialize<'de> for $name {
            fn deserialize<D: $crate::__serde::Deserializer<'de>>(
                deserializer: D,
            ) -> ::core::result::Result<Self, D::Error> {
                <u32 as $crate::__serde::Deserialize>::deserialize(deserializer).map(Self)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[macro_export]
#[doc(hidden)]
macro_rules! __serde_for_id {
    ($name:ident) => {};
}

define_id! {
    /// The id of a vertex. Vertices are numbered from 0.
    ///
    /// Every id converts from and to plain numbers in the same ways:
    ///
    /// ```
    /// use orthohedra_graph::VertexId;
    ///
    /// let vertex = VertexId::new(7);
    /// assert_eq!((u32::from(vertex), usize::from(vertex)), (7, 7));
    /// assert_eq!(VertexId::try_from(7usize), Ok(vertex));
    /// assert_eq!("7".parse(), Ok(vertex));
    /// ```
    #[doc(alias = "node", alias = "NodeIndex")]
    pub struct VertexId;
}

define_id! {
    /// The id of an edge. Edges are numbered from 0, in the order of the input.
    #[doc(alias = "EdgeIndex")]
    pub struct EdgeId;
}

define_id! {
    /// A dart, or half-edge: an edge with a direction. It leaves its *tail* and enters its *head*.
    ///
    /// Edge `e` has the darts `2e` and `2e + 1`. Flipping the lowest bit of a dart therefore gives
    /// its *twin*, the dart in the opposite direction.
    ///
    #[doc = include_str!("../figures/darts.svg")]
    ///
    /// ```
    /// use orthohedra_graph::{EdgeId, Graph, VertexId};
    ///
    /// let graph = Graph::from_edges([(0, 1), (2, 1)])?;
    /// let dart = EdgeId::new(1).forward();
    /// assert_eq!([graph.tail(dart), graph.head(dart)], [2, 1].map(VertexId::new));
    /// assert_eq!((dart.get(), dart.twin().get()), (2, 3));
    /// # Ok::<(), orthohedra_graph::GraphError>(())
    /// ```
    #[doc(alias = "half-edge", alias = "halfedge", alias = "arc", alias = "directed edge")]
    pub struct DartId;
}

define_id! {
    /// A face of an embedding or of a polyhedron.
    pub struct FaceId;
}

impl EdgeId {
    /// The dart from the edge's first endpoint to its second.
    #[inline]
    pub const fn forward(self) -> DartId {
        DartId(self.0 << 1)
    }

    /// The dart from the edge's second endpoint to its first.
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

    /// The dart along the same edge in the opposite direction.
    #[inline]
    pub const fn twin(self) -> DartId {
        DartId(self.0 ^ 1)
    }

    /// Whether this dart leaves the first endpoint of its edge.
    #[inline]
    pub const fn is_forward(self) -> bool {
        self.0 & 1 == 0
    }
}
