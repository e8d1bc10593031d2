//! Numbering keys in the order in which they first appear.

use crate::Id;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::hash::{BuildHasher, Hash};
use hashbrown::DefaultHashBuilder;
use hashbrown::hash_table::{Entry, HashTable};

/// An interner, which stores each key once. Nothing iterates over the hash table, so its random
/// seed does not affect any result.
#[derive(Clone)]
pub(crate) struct Keys<I, K> {
    keys: Vec<K>,
    ids: HashTable<I>,
    hasher: DefaultHashBuilder,
}

impl<I: Id, K> Keys<I, K> {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        let (keys, ids) = (Vec::with_capacity(capacity), HashTable::with_capacity(capacity));
        Self { keys, ids, hasher: DefaultHashBuilder::default() }
    }

    /// `None` unless there are `count` keys, all different.
    pub(crate) fn exactly(count: usize, keys: impl IntoIterator<Item = K>) -> Option<Self>
    where
        K: Hash + Eq,
    {
        let mut all = Self::with_capacity(0);
        let mut keys = keys.into_iter().enumerate();
        let fit = keys.all(|(place, key)| place < count && all.intern(key).index() == place);
        (fit && all.keys.len() == count).then_some(all)
    }

    pub(crate) fn as_slice(&self) -> &[K] {
        &self.keys
    }

    pub(crate) fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<I>
    where
        K: Borrow<Q>,
    {
        let is_match = |id: &I| self.keys[id.index()].borrow() == key;
        self.ids.find(self.hasher.hash_one(key), is_match).copied()
    }

    /// The id of the key, which is the next free one if the key is new.
    pub(crate) fn intern(&mut self, key: K) -> I
    where
        K: Hash + Eq,
    {
        let Self { keys, ids, hasher } = self;
        let rehash = |id: &I| hasher.hash_one(&keys[id.index()]);
        match ids.entry(hasher.hash_one(&key), |id| keys[id.index()] == key, rehash) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => {
                let id = I::from_index(keys.len());
                entry.insert(id);
                keys.push(key);
                id
            }
        }
    }
}
