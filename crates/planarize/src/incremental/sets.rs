//! Union-find, with a value for each set.

use super::steps::count_step;
use core::ops::{Index, IndexMut};
use orthohedra_graph::{Id, Table};

/// Disjoint sets, by size and with path halving. Index it by a set's representative.
#[derive(Clone)]
pub(super) struct Sets<I, T>(Table<I, Member<I, T>>);

#[derive(Clone)]
struct Member<I, T> {
    parent: I,
    size: u32,
    value: T,
}

impl<I: Id, T> Sets<I, T> {
    pub(super) fn add(&mut self, value: T) -> I {
        self.0.push(Member { parent: self.0.next_id(), size: 1, value })
    }

    #[inline]
    pub(super) fn find(&mut self, mut member: I) -> I {
        while self.0[member].parent != member {
            count_step();
            let grandparent = self.0[self.0[member].parent].parent;
            self.0[member].parent = grandparent;
            member = grandparent;
        }
        member
    }

    pub(super) fn size(&self, set: I) -> u32 {
        self.0[set].size
    }

    /// Joins two different sets, and returns the representative whose id and value remain.
    pub(super) fn union(&mut self, a: I, b: I) -> I {
        let (large, small) = if self.size(a) >= self.size(b) { (a, b) } else { (b, a) };
        self.0[small].parent = large;
        self.0[large].size += self.size(small);
        large
    }
}

impl<I, T> Default for Sets<I, T> {
    fn default() -> Self {
        Self(Table::default())
    }
}

impl<I: Id, T> Index<I> for Sets<I, T> {
    type Output = T;

    #[inline]
    fn index(&self, set: I) -> &T {
        &self.0[set].value
    }
}

impl<I: Id, T> IndexMut<I> for Sets<I, T> {
    #[inline]
    fn index_mut(&mut self, set: I) -> &mut T {
        &mut self.0[set].value
    }
}
