//! Random numbers from integer arithmetic alone, so that every machine draws the same.

/// One bit of energy: a move that costs this much is accepted half of the time.
pub(crate) const BIT: i64 = 1 << 12;

/// The SplitMix64 generator.
#[derive(Clone, Debug)]
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(seed)
    }

    #[inline]
    pub(crate) fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    #[inline]
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.next()) * bound as u128) >> 64) as usize
    }

    /// How much energy a move may cost: −log₂ of a uniform number, with the logarithm taken as
    /// linear between powers of two. This is the Metropolis rule.
    #[inline]
    pub(crate) fn allowance(&mut self) -> i64 {
        let bits = self.next();
        i64::from(bits.leading_zeros()) * BIT + (bits as i64 & (BIT - 1))
    }
}
