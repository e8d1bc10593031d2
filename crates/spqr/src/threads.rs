//! Builds one SPQR forest on several threads. Each thread splits a run of consecutive blocks into
//! triconnected components, and the results are joined in order.

use crate::SpqrForest;
use crate::palm::{PalmTree, Stem};
use crate::path_search::{FirstFronds, split_blocks};
use crate::store::Draft;
use alloc::vec::Vec;
use core::num::NonZero;
use orthohedra_graph::toolkit::spawn_or_defer;
use orthohedra_graph::{Blocks, Graph, SearchForest};
use std::thread;

/// The fewest edges for which a thread is started.
const SMALLEST_SHARE: usize = 1 << 15;

impl SpqrForest {
    /// Builds the same forest as [`new`](Self::new), equal in every id, on at most `threads`
    /// threads. This needs the feature `threads`.
    ///
    /// Each thread gets blocks with about the same number of edges. The depth-first search and each single
    /// block stay on one thread, and so does a graph of fewer than 2¹⁶ edges. If the system refuses
    /// a thread, the calling one does its work.
    ///
    /// ```
    /// use orthohedra_spqr::{Graph, SpqrForest};
    ///
    /// let graph = Graph::from_edges([(0, 1), (1, 2), (2, 0), (2, 3)])?;
    /// let forest = SpqrForest::with_threads(&graph, std::thread::available_parallelism()?);
    /// assert_eq!(forest, SpqrForest::new(&graph));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "parallel")]
    pub fn with_threads(graph: &Graph, threads: NonZero<usize>) -> Self {
        match threads.get().min(graph.edge_count() / SMALLEST_SHARE) {
            ..2 => Self::new(graph),
            count => in_shares(graph, count),
        }
    }
}

fn in_shares(graph: &Graph, count: usize) -> SpqrForest {
    let search = SearchForest::new(graph);
    let (palm, blocks) = thread::scope(|scope| {
        let blocks = spawn_or_defer(scope, || Blocks::from_search(graph, &search));
        (PalmTree::new(graph, &search), blocks())
    });
    drop(search);

    let first_fronds = FirstFronds::new(&palm);
    let split = |(stems, edge_count)| split_blocks(&palm, &first_fronds, stems, edge_count);
    let mut shares = shares(&palm.stems, &blocks, graph.edge_count().div_ceil(count));
    let draft = thread::scope(|scope| {
        // The stems are listed backwards.
        let own = shares.pop();
        let others = Vec::from_iter(
            shares.into_iter().rev().map(|share| spawn_or_defer(scope, move || split(share))),
        );
        let mut draft = own.map_or_else(|| Draft::new(0), split);
        others.into_iter().for_each(|other| draft.append(other()));
        draft
    });
    drop(first_fronds);
    SpqrForest::from_draft(graph, palm, draft, blocks)
}

/// Cuts the stems into runs, each with its number of edges. All but the last have `least` or more.
fn shares<'a>(stems: &'a [Stem], blocks: &Blocks, least: usize) -> Vec<(&'a [Stem], usize)> {
    let (mut shares, mut first, mut edge_count) = (Vec::new(), 0, 0);
    for (place, stem) in stems.iter().enumerate() {
        edge_count += blocks.edges(blocks.block(stem.dart.edge())).len();
        if edge_count >= least || place + 1 == stems.len() {
            shares.push((&stems[first..=place], edge_count));
            (first, edge_count) = (place + 1, 0);
        }
    }
    shares
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
        })]

        /// Short edges along a line give many blocks of all kinds, loops, and several components.
        #[test]
        fn any_number_of_shares_gives_the_same_forest(
            steps in prop::collection::vec((0..60u32, 0..4u32), 0..160),
            count in 1..9usize,
        ) {
            let graph = Graph::from_edges(steps.iter().map(|&(at, step)| (at, at + step))).unwrap();
            prop_assert_eq!(in_shares(&graph, count), SpqrForest::new(&graph));
        }
    }

    #[test]
    fn shares_are_even() {
        let path = Graph::from_edges((0..10).map(|at| (at, at + 1))).unwrap();
        let palm = PalmTree::new(&path, &SearchForest::new(&path));
        let shares = shares(&palm.stems, &Blocks::new(&path), 4);
        assert!(shares.iter().map(|&(stems, edges)| (stems.len(), edges)).eq([
            (4, 4),
            (4, 4),
            (2, 2)
        ]));
    }
}
