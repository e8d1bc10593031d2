//! Sets of ids that allocate no memory until the first id is inserted.

use alloc::vec::Vec;
use core::marker::PhantomData;
use orthohedra_graph::Id;

/// A set with amortized O(1) operations.
#[derive(Clone, Debug, Default)]
pub(super) struct Marks<I> {
    /// Reaches only as far as the highest id that was ever in the set.
    is_marked: Vec<bool>,
    index: PhantomData<I>,
}

impl<I: Id> Marks<I> {
    #[inline]
    pub(super) fn contains(&self, id: I) -> bool {
        self.is_marked.get(id.index()) == Some(&true)
    }

    pub(super) fn insert(&mut self, id: I) {
        self.is_marked.resize(self.is_marked.len().max(id.index() + 1), false);
        self.is_marked[id.index()] = true;
    }

    /// Tells whether the id was in the set.
    pub(super) fn remove(&mut self, id: I) -> bool {
        self.is_marked.get_mut(id.index()).is_some_and(core::mem::take)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = I> {
        I::range(self.is_marked.len()).filter(|&id| self.contains(id))
    }
}

/// Ids that were removed, and wait to be used again.
#[derive(Clone, Debug, Default)]
pub(super) struct Vacancies<I> {
    marks: Marks<I>,
    stack: Vec<I>,
}

impl<I: Id> Vacancies<I> {
    #[inline]
    pub(super) fn count(&self) -> usize {
        self.stack.len()
    }

    #[inline]
    pub(super) fn contains(&self, id: I) -> bool {
        self.marks.contains(id)
    }

    pub(super) fn insert(&mut self, id: I) {
        self.marks.insert(id);
        self.stack.push(id);
    }

    /// The id that was freed last.
    #[inline]
    pub(super) fn take(&mut self) -> Option<I> {
        self.stack.pop().inspect(|&id| _ = self.marks.remove(id))
    }
}
