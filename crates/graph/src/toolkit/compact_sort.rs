//! Sorting that adds little code to a WebAssembly module.

/// Runs of this length are sorted by insertion before the merging starts.
const RUN: usize = 16;

/// The sorts of the standard library, except that WebAssembly gets a plain merge sort instead.
///
/// Each use of a standard sort with a new type or key adds 2 to 5 kB to a gzipped module, and a use
/// of the merge sort about a tenth of that. The results are the same on every target.
///
/// ```
/// use orthohedra_graph::toolkit::CompactSort;
/// let mut darts = [(7, 'c'), (2, 'b'), (7, 'a')];
/// darts.compact_sort_by_key(|dart| dart.0);
/// assert_eq!(darts, [(2, 'b'), (7, 'c'), (7, 'a')]);
/// ```
pub trait CompactSort<T> {
    /// Sorts items that are identical whenever they are equal, in O(n log n) time.
    fn compact_sort(&mut self)
    where
        T: Ord;

    /// Sorts stably, in O(n log n) time.
    fn compact_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T: Copy> CompactSort<T> for [T] {
    #[inline]
    fn compact_sort(&mut self)
    where
        T: Ord,
    {
        if cfg!(target_family = "wasm") { merge_sort(self, T::lt) } else { self.sort_unstable() }
    }

    #[inline]
    fn compact_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        if cfg!(target_family = "wasm") {
            merge_sort(self, |one, other| key(one) < key(other))
        } else {
            self.sort_by_key(key)
        }
    }
}

#[inline(never)]
fn merge_sort<T: Copy>(items: &mut [T], is_less: impl Fn(&T, &T) -> bool) {
    for unsorted in 1..items.len() {
        let (item, mut place) = (items[unsorted], unsorted);
        while place % RUN > 0 && is_less(&item, &items[place - 1]) {
            items[place] = items[place - 1];
            place -= 1;
        }
        items[place] = item;
    }
    let (mut width, mut first_half) = (RUN, alloc::vec::Vec::new());
    while width < items.len() {
        for pair in items.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
            first_half.clear();
            first_half.extend_from_slice(&pair[..width]);
            let (mut place, mut next) = (0, width);
            for item in &first_half {
                while next < pair.len() && is_less(&pair[next], item) {
                    pair[place] = pair[next];
                    (place, next) = (place + 1, next + 1);
                }
                pair[place] = *item;
                place += 1;
            }
        }
        width *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::merge_sort;
    use crate::toolkit::Random;
    use alloc::vec::Vec;

    #[test]
    fn the_merge_sort_agrees_with_the_stable_sort() {
        let mut random = Random::new(0);
        for len in (0..150).chain([1000, 1025]) {
            let mut items = Vec::from_iter((0..len).map(|place| (random.bits() % 40, place)));
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            merge_sort(&mut items, |one, other| one.0 < other.0);
            assert_eq!(items, expected);
        }
    }
}
