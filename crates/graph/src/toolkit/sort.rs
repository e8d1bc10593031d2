//! Sorting many lists by 32-bit keys in time linear in their total length.

/// From this length on, radix sort is faster than insertion sort despite its fixed cost.
const RADIX_FROM: usize = 48;

/// Sorts fewer than 2³² items stably, in O(`items.len()`) time. It uses insertion sort for a short
/// list and radix sort for a long one, so sorting the edges at a vertex of huge degree adds no
/// logarithmic factor.
///
/// ```
/// let mut darts = [(7, 'a'), (2, 'b'), (7, 'c'), (0, 'd')];
/// orthohedra_graph::toolkit::sort_by_key(&mut darts, |dart| dart.0);
/// assert_eq!(darts.map(|dart| dart.1), ['d', 'b', 'a', 'c']);
/// ```
#[inline]
pub fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(&T) -> u32) {
    if items.len() >= RADIX_FROM {
        return radix_sort_by_key(items, key);
    }
    for unsorted in 1..items.len() {
        let (item, mut place) = (items[unsorted], unsorted);
        while place > 0 && key(&items[place - 1]) > key(&item) {
            items[place] = items[place - 1];
            place -= 1;
        }
        items[place] = item;
    }
}

/// The radix sort behind [`sort_by_key`], for a caller that sorts short lists in its own way.
///
/// The sort is stable. It makes four counting passes, and allocates one copy of the items. There
/// must be fewer than 2³² items.
#[inline(never)]
pub fn radix_sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(&T) -> u32) {
    if items.is_sorted_by_key(&key) {
        return;
    }
    let mut spare = items.to_vec();
    let (mut from, mut to) = (items, &mut spare[..]);
    // After an even number of passes the result is back in `items`.
    for shift in [0, 8, 16, 24] {
        let digit = |item: &T| usize::from((key(item) >> shift) as u8);
        let mut cursors = [0u32; 256];
        from.iter().for_each(|item| cursors[digit(item)] += 1);
        let mut total = 0;
        for cursor in &mut cursors {
            total += core::mem::replace(cursor, total);
        }
        for item in from.iter() {
            let cursor = &mut cursors[digit(item)];
            to[*cursor as usize] = *item;
            *cursor += 1;
        }
        core::mem::swap(&mut from, &mut to);
    }
}

#[test]
fn agrees_with_the_standard_stable_sort() {
    for len in [0, 1, 2, RADIX_FROM - 1, RADIX_FROM, 1000] {
        let scramble = |place: u32| (place % 37).wrapping_mul(2_654_435_761);
        let mut items: alloc::vec::Vec<_> =
            (0..len as u32).map(|place| (scramble(place), place)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_key(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
