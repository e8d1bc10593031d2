//! Sets of up to 64 nodes in one machine word, for the fast paths for small triangulations.

/// The members of a set, ascending.
pub(crate) fn members(mut set: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}

/// The nodes that `start` reaches without entering `rim`, and their number.
#[inline]
pub(crate) fn flood(neighbors: &[u64; 64], start: u64, rim: u64) -> (u64, u32) {
    let (mut reached, mut open, mut count) = (start | rim, start, 0);
    while open != 0 {
        let new = neighbors[open.trailing_zeros() as usize] & !reached;
        reached |= new;
        open = open & (open - 1) | new;
        count += 1;
    }
    (reached ^ rim, count)
}
