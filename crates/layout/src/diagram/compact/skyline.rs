//! Which things face each other along an axis.

use super::program::{Constraint, VariableId};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use orthohedra_graph::Table;

/// A coordinate that moves with a variable: the variable, and the offset from it.
pub(super) type Place = (VariableId, i64);

/// A box, label, title, border or segment, with its margins. No two bars overlap.
pub(super) struct Bar {
    /// Where it starts and ends along the axis.
    pub(super) ends: [Place; 2],
    /// Where it starts and ends across the axis.
    pub(super) span: [i64; 2],
}

/// The constraints that keep the bars apart, in their order, and between the two sides of a frame.
pub(super) fn separations(
    mut bars: Vec<Bar>,
    values: &Table<VariableId, i64>,
    [floor, ceiling]: [VariableId; 2],
) -> Vec<Constraint> {
    bars.retain(|bar| bar.span[0] < bar.span[1]);
    bars.sort_by_cached_key(|bar| {
        bar.ends.iter().map(|&(variable, offset)| values[variable] + offset).sum::<i64>()
    });
    // From each key to the next, the far end of the last bar that the sweep has passed.
    let mut skyline: BTreeMap<i64, Place> = BTreeMap::from([(i64::MIN, (floor, 0))]);
    let (mut found, mut hidden) = (Vec::with_capacity(3 * bars.len()), Vec::new());
    for Bar { ends: [(variable, offset), far], span: [start, end] } in bars {
        let beyond = skyline.range(..=end).next_back().map(|(_, &place)| (end, place));
        for (&key, &(before, reach)) in skyline.range(..end).rev() {
            if before != variable {
                found.push(Constraint { pair: [before, variable], distance: reach - offset });
            }
            if key <= start {
                break;
            }
            hidden.push(key);
        }
        hidden.drain(..).for_each(|key| _ = skyline.remove(&key));
        skyline.extend(beyond);
        skyline.insert(start, far);
    }
    found.extend(
        skyline
            .into_values()
            .map(|(before, distance)| Constraint { pair: [before, ceiling], distance }),
    );
    found.sort_unstable_by_key(|constraint| (constraint.pair, -constraint.distance));
    found.dedup_by_key(|constraint| constraint.pair);
    found
}
