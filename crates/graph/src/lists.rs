//! Many short lists, stored in two allocations in compressed sparse row (CSR) form.

use crate::Id;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Index, IndexMut, Range};

/// One list of items for each id of type `I`. The lists hold fewer than 2³² items in total.
///
/// ```
/// use orthohedra_graph::{FaceId, Lists};
///
/// let lists: Lists<FaceId, char> = [vec!['a', 'b'], vec![], vec!['c']].into_iter().collect();
/// assert_eq!(lists[FaceId::new(2)], ['c']);
/// for (face, list) in &lists {
///     println!("{face}: {list:?}");
/// }
/// assert_eq!(lists.slices().map(<[char]>::len).collect::<Vec<_>>(), [2, 0, 1]);
/// ```
///
/// # Panics
/// Indexing panics if there is no such list, as with a slice.
#[doc(alias = "CSR", alias = "jagged array")]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Lists<I, T> {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    items: Vec<T>,
    index: PhantomData<fn(I)>,
}

impl<I: Id, T> Lists<I, T> {
    /// Creates an empty collection with capacity for this many lists and items.
    #[inline]
    pub fn with_capacity(lists: usize, items: usize) -> Self {
        Self::with_item_buffer(lists, Vec::with_capacity(items))
    }

    /// Creates an empty collection whose items go into an empty array.
    #[inline]
    pub(crate) fn with_item_buffer(lists: usize, items: Vec<T>) -> Self {
        let mut bounds = Vec::with_capacity(lists + 1);
        bounds.push(0);
        Self { bounds, items, index: PhantomData }
    }

    /// Creates the lists `items[bounds[i]..bounds[i + 1]]`. Returns `None` unless `bounds` is
    /// sorted, starts at 0 and ends at `items.len()`.
    pub fn from_bounds(bounds: Vec<u32>, items: Vec<T>) -> Option<Self> {
        let spans_items = *bounds.first()? == 0 && *bounds.last()? as usize == items.len();
        // Without an early exit this compiles to vector instructions.
        let descends = bounds.iter().zip(&bounds[1..]).fold(false, |found, (a, b)| found | (a > b));
        (spans_items && !descends).then_some(Self { bounds, items, index: PhantomData })
    }

    /// Distributes items into `len` lists by their ids, with a stable counting sort.
    /// O(len + items).
    ///
    /// # Panics
    /// If an id is `len` or more.
    pub fn grouped(len: usize, entries: impl Iterator<Item = (I, T)> + Clone) -> Self
    where
        T: Copy + Default,
    {
        // Shifted by one place, each cursor ends where the next list starts.
        let mut bounds = vec![0u32; len + 1];
        entries.clone().for_each(|(id, _)| bounds[id.index() + 1] += 1);
        let mut total = 0;
        for bound in &mut bounds {
            total += core::mem::replace(bound, total);
        }
        let mut items = vec![T::default(); total as usize];
        entries.for_each(|(id, item)| {
            let cursor = &mut bounds[id.index() + 1];
            items[*cursor as usize] = item;
            *cursor += 1;
        });
        Self { bounds, items, index: PhantomData }
    }

    /// Adds an item to the unfinished last list, which the next call of [`close`](Self::close)
    /// finishes.
    #[inline]
    pub fn push_item(&mut self, item: T) {
        self.items.push(item);
    }

    /// Finishes a list of the items pushed since the previous list, and returns its id.
    #[inline]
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

    /// Whether every list has exactly `len` items. The time is linear in the number of lists.
    #[inline]
    pub fn all_have_len(&self, len: u32) -> bool {
        // Without an early exit this compiles to vector instructions.
        let spans = self.bounds.iter().zip(&self.bounds[1..]);
        spans.fold(0, |differences, (start, end)| differences | ((end - start) ^ len)) == 0
    }

    /// Each id with its list.
    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (I, &[T])> + ExactSizeIterator + Clone {
        // Going backwards through a `zip` would compare the two lengths at each step.
        let bounds = self.bounds.windows(2).enumerate();
        bounds
            .map(|(index, at)| (I::from_index(index), &self.items[at[0] as usize..at[1] as usize]))
    }

    /// The lists without their ids.
    #[inline]
    pub fn slices(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        self.iter().map(|(_, list)| list)
    }

    /// A copy of each list.
    pub fn to_vecs(&self) -> Vec<Vec<T>>
    where
        T: Clone,
    {
        self.slices().map(<[T]>::to_vec).collect()
    }

    /// The list of `id`, if there is one.
    #[inline]
    pub fn get(&self, id: I) -> Option<&[T]> {
        (id.index() < self.len()).then(|| &self[id])
    }

    /// The items of all lists, one list after another.
    #[inline]
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The range that the list of `id` occupies in [`items`](Self::items).
    ///
    /// # Panics
    /// If there is no such list.
    #[inline]
    pub fn span(&self, id: I) -> Range<usize> {
        // Reading the end first saves the bounds check for the start.
        let end = self.bounds[id.index() + 1];
        self.bounds[id.index()] as usize..end as usize
    }

    /// Removes all lists, and makes sure of the capacity for this many lists and items.
    pub(crate) fn reset(&mut self, lists: usize, items: usize) {
        self.bounds.truncate(1);
        self.bounds.reserve_exact(lists);
        self.items.clear();
        self.items.reserve_exact(items);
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
        all.extend(lists);
        all
    }
}

impl<I: Id, T, L: IntoIterator<Item = T>> Extend<L> for Lists<I, T> {
    #[inline]
    fn extend<V: IntoIterator<Item = L>>(&mut self, lists: V) {
        for list in lists {
            self.push(list);
        }
    }
}

impl<I: Id, T> IntoIterator for Lists<I, T> {
    type Item = (I, Vec<T>);
    type IntoIter = vec::IntoIter<(I, Vec<T>)>;

    fn into_iter(self) -> Self::IntoIter {
        let mut items = self.items.into_iter();
        let lengths = self.bounds.windows(2).map(|at| (at[1] - at[0]) as usize);
        let lists = lengths.map(|length| items.by_ref().take(length).collect());
        I::range(lists.len()).zip(lists).collect::<Vec<_>>().into_iter()
    }
}

impl<'a, I: Id, T> IntoIterator for &'a Lists<I, T> {
    type Item = (I, &'a [T]);
    type IntoIter = ListsIter<'a, I, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ListsIter { lists: self, indices: 0..self.len() }
    }
}

/// The iterator over a borrowed [`Lists`]. It yields each id with its list.
pub struct ListsIter<'a, I, T> {
    lists: &'a Lists<I, T>,
    indices: Range<usize>,
}

impl<'a, I: Id, T> Iterator for ListsIter<'a, I, T> {
    type Item = (I, &'a [T]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.indices.next().map(I::from_index).map(|id| (id, &self.lists[id]))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<I: Id, T> DoubleEndedIterator for ListsIter<'_, I, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.indices.next_back().map(I::from_index).map(|id| (id, &self.lists[id]))
    }
}

impl<I: Id, T> ExactSizeIterator for ListsIter<'_, I, T> {}

impl<I: Id, T> FusedIterator for ListsIter<'_, I, T> {}

impl<I, T> Clone for ListsIter<'_, I, T> {
    fn clone(&self) -> Self {
        Self { lists: self.lists, indices: self.indices.clone() }
    }
}

impl<I: Id, T: fmt::Debug> fmt::Debug for ListsIter<'_, I, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone().map(|(_, list)| list)).finish()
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
        formatter.debug_list().entries(self.slices()).finish()
    }
}
