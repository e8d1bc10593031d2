//! Seeded choices that are the same on every platform.

/// The SplitMix64 generator.
pub(super) struct Random(u64);

impl Random {
    pub(super) fn new(seed: u64) -> Self {
        Self(seed)
    }

    #[inline]
    fn next(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as u32
    }

    /// `bound` is at least 1, and fits in 32 bits.
    #[inline]
    pub(super) fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.next()) * bound as u64) >> 32) as usize
    }

    /// A number from `-radius` to `radius`.
    pub(super) fn within(&mut self, radius: i64) -> i64 {
        self.below(2 * radius as usize + 1) as i64 - radius
    }

    pub(super) fn coin(&mut self) -> bool {
        self.below(2) == 0
    }

    pub(super) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// A number that is about exponentially distributed, with mean 1. The bits of a float are a
    /// piecewise linear logarithm, which needs no mathematics library.
    pub(super) fn exponential(&mut self) -> f32 {
        let bits_below_top = (u32::MAX as f32).to_bits() - (self.next().max(1) as f32).to_bits();
        bits_below_top as f32 * (core::f32::consts::LN_2 / (1 << 23) as f32)
    }
}
