//! A set of small integers that answers predecessor queries in a few word operations.

use alloc::vec;
use alloc::vec::Vec;

/// A tree of 64-bit words, in which a bit says that the word below it is not zero.
pub(super) struct RankSet {
    /// The leaves come first.
    levels: Vec<Vec<u64>>,
}

impl RankSet {
    /// An empty set for the numbers below `limit`.
    pub(super) fn new(limit: usize) -> Self {
        let narrower = |&words: &usize| (words > 1).then(|| words.div_ceil(64));
        let widths = core::iter::successors(Some(limit.div_ceil(64)), narrower);
        Self { levels: widths.map(|words| vec![0; words]).collect() }
    }

    #[inline]
    pub(super) fn insert(&mut self, mut rank: usize) {
        for level in &mut self.levels {
            level[rank / 64] |= 1 << (rank % 64);
            rank /= 64;
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, mut rank: usize) {
        for level in &mut self.levels {
            level[rank / 64] &= !(1 << (rank % 64));
            if level[rank / 64] != 0 {
                return;
            }
            rank /= 64;
        }
    }

    /// The greatest member that is no greater than `rank`.
    #[inline]
    pub(super) fn at_most(&self, mut rank: usize) -> Option<usize> {
        for (height, level) in self.levels.iter().enumerate() {
            let word = level[rank / 64] & (u64::MAX >> (63 - rank % 64));
            if word != 0 {
                let found = rank / 64 * 64 + word.ilog2() as usize;
                let lower_levels = self.levels[..height].iter().rev();
                return Some(
                    lower_levels.fold(found, |at, level| at * 64 + level[at].ilog2() as usize),
                );
            }
            rank = (rank / 64).checked_sub(1)?;
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::RankSet;
    use std::collections::BTreeSet;

    #[test]
    fn agrees_with_a_search_tree_on_three_levels() {
        const LIMIT: usize = 20_011;
        let (mut set, mut model) = (RankSet::new(LIMIT), BTreeSet::new());
        for step in 0..5_000 {
            let rank = (step * step % 53) * 7_919 % LIMIT;
            if model.insert(rank) {
                set.insert(rank);
            } else {
                model.remove(&rank);
                set.remove(rank);
            }
            for probe in [rank, step * 101 % LIMIT] {
                assert_eq!(set.at_most(probe), model.range(..=probe).next_back().copied());
            }
        }
    }
}
