//! Dominance sums: for each of many points in space, the total weight of the points that are below
//! it on all three axes.
//!
//! This is offline dominance counting, by divide and conquer. The three coordinates of a point are
//! its *layer*, *column* and *row*.
//!
//! The range of layers is bisected repeatedly. At each bisection, a sweep over the rows adds the
//! weights of the lower half to the sums of the upper half, using a Fenwick tree over the columns.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;
use orthohedra_graph::{Table, VertexId};

/// Up to this many sites, trying all pairs is faster than cutting.
const FEW_SITES: usize = 24;

/// Three sums, padded to the width of a vector register.
type Sum = [i32; 4];

/// A weighted point.
#[derive(Clone, Copy)]
pub(super) struct Site {
    vertex: VertexId,
    layer: u32,
    column: u32,
    row: u32,
    weight: [i8; 3],
    below: [i32; 3],
}

impl Site {
    /// The coordinates must be ranks. It is fastest if the first has the fewest values.
    pub(super) fn new(vertex: VertexId, [layer, column, row]: [u32; 3], weight: [i8; 3]) -> Self {
        Self { vertex, layer, column, row, weight, below: [0; 3] }
    }

    #[inline]
    fn weight(&self) -> Sum {
        let [x, y, z] = self.weight.map(i32::from);
        [x, y, z, 0]
    }

    #[inline]
    fn receive(&mut self, sum: Sum) {
        self.below = core::array::from_fn(|lane| self.below[lane] + sum[lane]);
    }
}

#[inline]
fn add(a: Sum, b: Sum) -> Sum {
    core::array::from_fn(|lane| a[lane] + b[lane])
}

/// The sites in some consecutive layers, in the order of the sweep.
struct Slab {
    sites: Range<usize>,
    layers: Range<u32>,
    /// All their columns are below this.
    width: usize,
}

/// The sum of the weights strictly below each site. O(n log² n) time and O(n) space.
pub(super) fn sums_below(mut sites: Vec<Site>) -> Table<VertexId, [i32; 3]> {
    // Within a row the upper layers come first, so that they receive nothing from that row.
    sites.sort_unstable_by_key(|site| u64::from(site.row) << 32 | u64::from(!site.layer));
    let count = |rank: fn(&Site) -> u32| sites.iter().map(rank).max().map_or(0, |last| last + 1);
    let (layers, width) = (0..count(|site| site.layer), count(|site| site.column) as usize);
    let mut slabs = vec![Slab { sites: 0..sites.len(), layers, width }];
    let mut cutter = Cutter::default();
    while let Some(Slab { sites: span, layers, width }) = slabs.pop() {
        let slab = &mut sites[span.clone()];
        if slab.len() <= FEW_SITES {
            try_all_pairs(slab);
        } else if layers.len() > 1 {
            let cut = layers.start.midpoint(layers.end);
            let width = cutter.renumber_columns(slab, width);
            let middle = span.start + cutter.carry_across(slab, cut, width);
            slabs.push(Slab { sites: middle..span.end, layers: cut..layers.end, width });
            slabs.push(Slab { sites: span.start..middle, layers: layers.start..cut, width });
        }
    }
    let mut sums = Table::filled(sites.len(), [0; 3]);
    sites.iter().for_each(|site| sums[site.vertex] = site.below);
    sums
}

fn try_all_pairs(sites: &mut [Site]) {
    for at in 1..sites.len() {
        let Site { layer, column, .. } = sites[at];
        let sum = sites[..at].iter().fold(Sum::default(), |sum, earlier| {
            let is_below = (earlier.layer < layer) & (earlier.column < column);
            add(sum, earlier.weight().map(|lane| lane & -i32::from(is_below)))
        });
        sites[at].receive(sum);
    }
}

/// The buffers that all cuts share.
#[derive(Default)]
struct Cutter {
    new_columns: Vec<u32>,
    tree: Vec<Sum>,
    upper: Vec<Site>,
}

impl Cutter {
    /// Drops the unused columns, so that a small slab gets a small tree. Returns the new width.
    fn renumber_columns(&mut self, sites: &mut [Site], width: usize) -> usize {
        self.new_columns.clear();
        self.new_columns.resize(width, 0);
        sites.iter().for_each(|site| self.new_columns[site.column as usize] = 1);
        let mut used = 0;
        for column in &mut self.new_columns {
            used += core::mem::replace(column, used);
        }
        sites.iter_mut().for_each(|site| site.column = self.new_columns[site.column as usize]);
        used as usize
    }

    /// Gives the sites from layer `cut` up their share of the others' weight, and moves them to
    /// the end. Returns the number of the others.
    fn carry_across(&mut self, sites: &mut [Site], cut: u32, width: usize) -> usize {
        self.tree.clear();
        self.tree.resize(width, Sum::default());
        self.upper.clear();
        let mut lower_count = 0;
        for at in 0..sites.len() {
            let mut site = sites[at];
            let mut node = site.column as usize;
            if site.layer < cut {
                let weight = site.weight();
                while let Some(sum) = self.tree.get_mut(node) {
                    *sum = add(*sum, weight);
                    node |= node + 1;
                }
                sites[lower_count] = site;
                lower_count += 1;
            } else {
                let mut sum = Sum::default();
                while node > 0 {
                    sum = add(sum, self.tree[node - 1]);
                    node &= node - 1;
                }
                site.receive(sum);
                self.upper.push(site);
            }
        }
        sites[lower_count..].copy_from_slice(&self.upper);
        lower_count
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    /// A cut would leave all of them on one side, again and again.
    #[test]
    fn many_sites_in_one_layer_are_not_cut() {
        let site = |at| Site::new(VertexId::new(at), [0, at, at], [1; 3]);
        let sums = sums_below((0..=FEW_SITES as u32).map(site).collect());
        assert_eq!(sums.values(), [[0; 3]; FEW_SITES + 1]);
    }

    proptest! {
        #![proptest_config(Config {
            cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default()
        })]

        #[test]
        fn agrees_with_all_pairs_despite_ties(
            spreads in [1..60u32, 1..60, 1..60],
            drawn in prop::collection::vec((any::<[u32; 3]>(), [-1..=1i8, -1..=1, -1..=1]), 0..500),
        ) {
            let place = |at: usize| [0, 1, 2].map(|axis| drawn[at].0[axis] % spreads[axis]);
            let site = |at: usize| Site::new(VertexId::new(at as u32), place(at), drawn[at].1);
            let sums = sums_below((0..drawn.len()).map(site).collect());
            prop_assert_eq!(sums.len(), drawn.len());
            for (at, &sum) in sums.values().iter().enumerate() {
                let below = (0..drawn.len()).filter(|&b| (0..3).all(|a| place(b)[a] < place(at)[a]));
                let lane = |lane: usize| below.clone().map(|b| i32::from(drawn[b].1[lane])).sum::<i32>();
                prop_assert_eq!(sum, [0, 1, 2].map(lane));
            }
        }
    }
}
