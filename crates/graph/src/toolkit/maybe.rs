//! An optional id, which encapsulates the sentinel value that stands for `None`.

use crate::Id;
use core::fmt;

/// An optional id that takes four bytes. The id `u32::MAX` is reserved to mean "none".
///
/// ```
/// use orthohedra_graph::{VertexId, toolkit::Maybe};
///
/// assert_eq!(size_of::<Maybe<VertexId>>(), 4);
/// assert_eq!(Maybe::some(VertexId::new(7)).get(), Some(VertexId::new(7)));
/// assert_eq!(Maybe::<VertexId>::none().get(), None);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Maybe<I>(I);

impl<I: Id> Maybe<I> {
    const ABSENT: usize = u32::MAX as usize;

    /// The value that holds no id.
    #[inline]
    pub fn none() -> Self {
        Self(I::from_index(Self::ABSENT))
    }

    /// The value that holds this id.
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

impl<I: Id> From<Maybe<I>> for Option<I> {
    #[inline]
    fn from(id: Maybe<I>) -> Self {
        id.get()
    }
}
