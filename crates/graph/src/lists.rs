//! Many short lists in two allocations.

use crate::Id;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// One list for each id of a kind, with fewer than 2³² items in all.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Lists<I, T> {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    items: Vec<T>,
    index: PhantomData<fn(I)>,
}

impl<I: Id, T> Lists<I, T> {
    /// No lists yet, with room for so many lists and items.
    #[inline]
    pub fn with_capacity(lists: usize, items: usize) -> Self {
        let mut bounds = Vec::with_capacity(lists + 1);
        bounds.push(0);
        Self { bounds, items: Vec::with_capacity(items), index: PhantomData }
    }

    /// The lists `items[bounds[i]..bounds[i + 1]]`, if the bounds rise from 0 to the last item.
    #[doc(hidden)]
    pub fn from_bounds(bounds: Vec<u32>, items: Vec<T>) -> Option<Self> {
        let spans_items = *bounds.first()? == 0 && *bounds.last()? as usize == items.len();
        (spans_items && bounds.is_sorted()).then_some(Self { bounds, items, index: PhantomData })
    }

    /// Sorts items into `len` lists by their ids, keeping their order. O(len + items).
    ///
    /// # Panics
    /// If an id is `len` or more.
    #[doc(hidden)]
    pub fn grouped(len: usize, entries: impl Iterator<Item = (I, T)> + Clone) -> Self
    where
        T: Copy + Default,
    {
        // Shifted by one place, each cursor ends where the next list starts.
        let mut bounds = vec![0u32; len + 1];
        entries.clone().for_each(|(id, _)| bounds[id.index() + 1] += 1);
        let mut total = 0;
        for bound in &mut bounds {
            total += std::mem::replace(bound, total);
        }
        let mut items = vec![T::default(); total as usize];
        entries.for_each(|(id, item)| {
            let cursor = &mut bounds[id.index() + 1];
            items[*cursor as usize] = item;
            *cursor += 1;
        });
        Self { bounds, items, index: PhantomData }
    }

    /// Adds an item to the list that the next [`close`](Self::close) ends.
    #[inline]
    #[doc(hidden)]
    pub fn push_item(&mut self, item: T) {
        self.items.push(item);
    }

    /// Makes a list of the items pushed since the last list, and returns its id.
    #[inline]
    #[doc(hidden)]
    pub fn close(&mut self) -> I {
        let id = I::from_index(self.len());
        self.bounds.push(self.items.len() as u32);
        id
    }

    /// Appends a list and returns its id.
    #[inline]
    pub fn push(&mut self, list: impl IntoIterator<Item = T>) -> I {
        self.items.extend(list);
        self.close()
    }

    /// The number of lists.
    #[inline]
    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Whether there are no lists.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Each id with its list.
    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (I, &[T])> + ExactSizeIterator + Clone {
        let lists = self.bounds.windows(2).map(|at| &self.items[at[0] as usize..at[1] as usize]);
        I::range(self.len()).zip(lists)
    }

    /// The items of all lists, one list after another.
    #[inline]
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Where the list of `id` lies in [`items`](Self::items).
    #[inline]
    #[doc(hidden)]
    pub fn span(&self, id: I) -> std::ops::Range<usize> {
        self.bounds[id.index()] as usize..self.bounds[id.index() + 1] as usize
    }

    /// Lists of the same lengths that hold other items.
    pub(crate) fn with_items<U>(&self, items: Vec<U>) -> Lists<I, U> {
        debug_assert_eq!(items.len(), self.items.len());
        Lists { bounds: self.bounds.clone(), items, index: PhantomData }
    }
}

impl<I: Id, T> Default for Lists<I, T> {
    fn default() -> Self {
        Self::with_capacity(0, 0)
    }
}

impl<I: Id, T, L: IntoIterator<Item = T>> FromIterator<L> for Lists<I, T> {
    fn from_iter<V: IntoIterator<Item = L>>(lists: V) -> Self {
        let mut all = Self::default();
        for list in lists {
            all.push(list);
        }
        all
    }
}

impl<I: Id, T> Index<I> for Lists<I, T> {
    type Output = [T];

    #[inline]
    fn index(&self, id: I) -> &[T] {
        &self.items[self.span(id)]
    }
}

impl<I: Id, T> IndexMut<I> for Lists<I, T> {
    #[inline]
    fn index_mut(&mut self, id: I) -> &mut [T] {
        let span = self.span(id);
        &mut self.items[span]
    }
}

impl<I: Id, T: fmt::Debug> fmt::Debug for Lists<I, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter().map(|(_, list)| list)).finish()
    }
}
