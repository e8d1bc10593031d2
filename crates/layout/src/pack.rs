//! Putting the drawings of the components side by side.

use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::toolkit::CompactSort;

/// The proportions of the page or screen that a drawing should suit.
pub(crate) const PAGE: [i64; 2] = [3, 2];

/// A page of this width can be shown at full size anywhere.
const SMALL_PAGE_WIDTH: i64 = 750;

/// The ratio of width to height that the packing would have if its rows were full. They never are,
/// so this is somewhat wider than [`PAGE`].
const PACKED_ASPECT_RATIO: i128 = 2;

/// Rates the size of a drawing; lower is better. The cost is the size of the page that the drawing
/// needs, plus its own half perimeter. If the drawing fits on a small page, only its height counts,
/// because a row is easier to read than a column.
pub(crate) fn page_cost([width, height]: [i64; 2]) -> i64 {
    let page = i64::max(width * PAGE[1], height * PAGE[0]);
    if page <= SMALL_PAGE_WIDTH * PAGE[1] { height } else { page + width + height }
}

/// Packs rectangles of these sizes in rows, the tallest first, and returns the corner with the
/// least x and y of each. A rectangle is stacked on the previous one if the row is tall enough for
/// both.
pub(crate) fn pack(sizes: &[[i64; 2]], spacing: i64) -> Vec<[i64; 2]> {
    let padded = |index: usize| sizes[index].map(|length| length + spacing);
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.compact_sort_by_key(|&index| Reverse([sizes[index][1], sizes[index][0]]));
    let area: i128 =
        order.iter().map(|&index| padded(index).map(i128::from)).map(|[w, h]| w * h).sum();
    let row_width = order
        .iter()
        .map(|&index| padded(index)[0])
        .fold((PACKED_ASPECT_RATIO * area).isqrt() as i64, i64::max);

    let mut corners = alloc::vec![[0, 0]; sizes.len()];
    let (mut row_start, mut row_end, mut column_start, mut column_end, mut y) = (0, 0, 0, 0, 0);
    for index in order {
        let [width, height] = padded(index);
        if y + height > row_end || column_start + width > row_width {
            (column_start, y) = (column_end, row_start);
            if column_start + width > row_width || row_end == 0 {
                (row_start, row_end, y) = (row_end, row_end + height, row_end);
                (column_start, column_end) = (0, 0);
            }
        }
        corners[index] = [column_start, y];
        (column_end, y) = (i64::max(column_end, column_start + width), y + height);
    }
    corners
}
