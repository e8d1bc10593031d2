//! A pseudorandom number generator of our own, so that no update of a dependency can change the
//! generated graphs.

use alloc::vec::Vec;
use orthohedra_graph::{Id, Table};

/// The SplitMix64 generator.
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.next()) * bound as u128) >> 64) as usize
    }

    pub(crate) fn coin(&mut self) -> bool {
        self.below(2) == 0
    }

    pub(crate) fn permutation<I: Id>(&mut self, len: usize) -> Table<I, I> {
        let mut ids: Vec<I> = I::range(len).collect();
        for last in 1..len {
            ids.swap(last, self.below(last + 1));
        }
        ids.into()
    }
}
