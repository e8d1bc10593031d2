//! Sorting many lists by 32-bit keys in time linear in their total length.

/// From this length on, the fixed cost of counting is less than that of comparing.
const RADIX_FROM: usize = 48;

/// A stable sort in O(`items.len()`) time.
#[inline]
pub(crate) fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(&T) -> u32) {
    if items.len() >= RADIX_FROM {
        return radix_sort(items, key);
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

#[inline(never)]
fn radix_sort<T: Copy>(items: &mut [T], key: impl Fn(&T) -> u32) {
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
            total += std::mem::replace(cursor, total);
        }
        for item in from.iter() {
            let cursor = &mut cursors[digit(item)];
            to[*cursor as usize] = *item;
            *cursor += 1;
        }
        std::mem::swap(&mut from, &mut to);
    }
}

#[test]
fn agrees_with_the_standard_stable_sort() {
    for len in [0, 1, 2, RADIX_FROM - 1, RADIX_FROM, 1000] {
        let scramble = |place: u32| (place % 37).wrapping_mul(2_654_435_761);
        let mut items: Vec<_> = (0..len as u32).map(|place| (scramble(place), place)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_key(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
