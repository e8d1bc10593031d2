//! A vector with a typed index.

use crate::Id;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::iter::{Map, Zip};
use core::marker::PhantomData;
use core::ops::{Index, IndexMut, Range};
use core::slice;

/// A vector that holds one value for each id of type `I`, and is indexed by that id.
///
/// ```
/// use orthohedra_graph::{Table, VertexId};
///
/// let mut names = Table::<VertexId, _>::from(vec!["a", "b"]);
/// let c = names.push("c");
/// assert_eq!((c, names[c]), (VertexId::new(2), "c"));
/// for (vertex, name) in &names {
///     println!("{vertex} is {name}");
/// }
/// ```
///
/// # Panics
/// Like a slice, a table panics when it is indexed with an id that is out of range.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Table<I, T> {
    values: Vec<T>,
    index: PhantomData<fn(I)>,
}

impl<I: Id, T> Table<I, T> {
    /// A table of `len` copies of `value`.
    #[inline]
    pub fn filled(len: usize, value: T) -> Self
    where
        T: Clone,
    {
        vec![value; len].into()
    }

    /// An empty table with room for `capacity` values.
    #[inline]
    pub fn with_capacity(capacity: usize) -> Self {
        Vec::with_capacity(capacity).into()
    }

    /// Appends a value and returns its id.
    #[inline]
    pub fn push(&mut self, value: T) -> I {
        let id = self.next_id();
        self.values.push(value);
        id
    }

    /// The id that the next [`push`](Self::push) returns.
    #[inline]
    pub fn next_id(&self) -> I {
        I::from_index(self.values.len())
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no values.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// The value of `id`, or `None` if the id is out of range.
    #[inline]
    pub fn get(&self, id: I) -> Option<&T> {
        self.values.get(id.index())
    }

    /// The value of `id`, or `None` if the id is out of range.
    #[inline]
    pub fn get_mut(&mut self, id: I) -> Option<&mut T> {
        self.values.get_mut(id.index())
    }

    /// The ids, in ascending order. The iterator does not borrow the table.
    #[inline]
    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I, T> {
        (0..self.values.len()).map(I::from_index)
    }

    /// Each id with its value.
    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (I, &T)> + ExactSizeIterator + Clone {
        self.ids().zip(&self.values)
    }

    /// Each id with its value.
    #[inline]
    pub fn iter_mut(&mut self) -> impl DoubleEndedIterator<Item = (I, &mut T)> + ExactSizeIterator {
        self.ids().zip(&mut self.values)
    }

    /// The values, in the order of their ids.
    #[inline]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The values, in the order of their ids.
    #[inline]
    pub fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    /// The values as a plain vector.
    #[inline]
    pub fn into_vec(self) -> Vec<T> {
        self.values
    }
}

impl<I, T> Default for Table<I, T> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<I, T> From<Vec<T>> for Table<I, T> {
    #[inline]
    fn from(values: Vec<T>) -> Self {
        Self { values, index: PhantomData }
    }
}

impl<I, T> FromIterator<T> for Table<I, T> {
    #[inline]
    fn from_iter<V: IntoIterator<Item = T>>(values: V) -> Self {
        Vec::from_iter(values).into()
    }
}

impl<I, T> From<Table<I, T>> for Vec<T> {
    #[inline]
    fn from(table: Table<I, T>) -> Self {
        table.values
    }
}

impl<I, T> AsRef<[T]> for Table<I, T> {
    #[inline]
    fn as_ref(&self) -> &[T] {
        &self.values
    }
}

impl<I, T> Extend<T> for Table<I, T> {
    #[inline]
    fn extend<V: IntoIterator<Item = T>>(&mut self, values: V) {
        self.values.extend(values);
    }
}

type WithIds<I, Values> = Zip<Map<Range<usize>, fn(usize) -> I>, Values>;

fn with_ids<I: Id, Values: ExactSizeIterator>(values: Values) -> WithIds<I, Values> {
    (0..values.len()).map(I::from_index as fn(usize) -> I).zip(values)
}

impl<I: Id, T> IntoIterator for Table<I, T> {
    type Item = (I, T);
    type IntoIter = WithIds<I, vec::IntoIter<T>>;

    fn into_iter(self) -> Self::IntoIter {
        with_ids(self.values.into_iter())
    }
}

impl<'a, I: Id, T> IntoIterator for &'a Table<I, T> {
    type Item = (I, &'a T);
    type IntoIter = WithIds<I, slice::Iter<'a, T>>;

    fn into_iter(self) -> Self::IntoIter {
        with_ids(self.values.iter())
    }
}

impl<'a, I: Id, T> IntoIterator for &'a mut Table<I, T> {
    type Item = (I, &'a mut T);
    type IntoIter = WithIds<I, slice::IterMut<'a, T>>;

    fn into_iter(self) -> Self::IntoIter {
        with_ids(self.values.iter_mut())
    }
}

impl<I: Id, T> Index<I> for Table<I, T> {
    type Output = T;

    #[inline]
    fn index(&self, id: I) -> &T {
        &self.values[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for Table<I, T> {
    #[inline]
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.values[id.index()]
    }
}

impl<I, T: fmt::Debug> fmt::Debug for Table<I, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.values.fmt(formatter)
    }
}
