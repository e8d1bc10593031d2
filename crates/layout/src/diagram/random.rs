//! Seeded choices that are the same on every platform.

use orthohedra_graph::toolkit;

/// Draws from 32 bits at a time, because a product of 128 bits is slow in WebAssembly.
pub(super) struct Random(toolkit::Random);

impl Random {
    pub(super) fn new(seed: u64) -> Self {
        Self(toolkit::Random::new(seed))
    }

    #[inline]
    fn next(&mut self) -> u32 {
        (self.0.bits() >> 32) as u32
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
