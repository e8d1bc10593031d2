//! Finding intersections of rectangles and segments, by sweeps from left to right.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// The integer points from the first corner to the second, both included.
pub(super) type Area = [[i64; 2]; 2];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    Enter,
    Query,
    Leave,
}

fn enter_and_leave(areas: &[Area]) -> Vec<(i64, Event, usize)> {
    let filled =
        areas.iter().enumerate().filter(|(_, [low, high])| low[0] <= high[0] && low[1] <= high[1]);
    filled
        .flat_map(|(index, [low, high])| {
            [(low[0], Event::Enter, index), (high[0], Event::Leave, index)]
        })
        .collect()
}

/// Two areas with a point in common, the lower index first.
pub(super) fn find_overlap(areas: &[Area]) -> Option<[usize; 2]> {
    let mut events = enter_and_leave(areas);
    events.sort_unstable();
    // Until an overlap is found, the areas on the sweep line are disjoint.
    let mut by_low_y: BTreeMap<i64, usize> = BTreeMap::new();
    for (_, event, index) in events {
        let [[_, low], [_, high]] = areas[index];
        if event == Event::Leave {
            by_low_y.remove(&low);
        } else if let Some((_, &other)) = by_low_y.range(..=high).next_back()
            && areas[other][1][1] >= low
        {
            return Some([other.min(index), other.max(index)]);
        } else {
            by_low_y.insert(low, index);
        }
    }
    None
}

/// Visits each horizontal and vertical segment that meet. The horizontal ones must be disjoint.
pub(super) fn for_each_meeting<E>(
    [horizontal, vertical]: [&[Area]; 2],
    mut visit: impl FnMut([usize; 2]) -> Result<(), E>,
) -> Result<(), E> {
    let mut events = enter_and_leave(horizontal);
    events
        .extend(vertical.iter().enumerate().map(|(index, [low, _])| (low[0], Event::Query, index)));
    events.sort_unstable();
    let mut by_y = BTreeMap::new();
    for (_, event, index) in events {
        match event {
            Event::Enter => _ = by_y.insert(horizontal[index][0][1], index),
            Event::Leave => _ = by_y.remove(&horizontal[index][0][1]),
            Event::Query => {
                let [[_, low], [_, high]] = vertical[index];
                by_y.range(low..=high).try_for_each(|(_, &other)| visit([other, index]))?;
            }
        }
    }
    Ok(())
}
