//! Mapping a pair.

/// A replacement for `array::map` on pairs. That method was not inlined here, and took a seventh of
/// the time of an insertion.
pub(super) trait Both<T> {
    fn both<U>(self, map: impl FnMut(T) -> U) -> [U; 2];
}

impl<T> Both<T> for [T; 2] {
    #[inline(always)]
    fn both<U>(self, mut map: impl FnMut(T) -> U) -> [U; 2] {
        let [a, b] = self;
        [map(a), map(b)]
    }
}
