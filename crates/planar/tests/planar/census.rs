//! Counts over all small graphs.

use crate::support::certify;
use orthohedra_planar::Graph;

#[test]
fn labelled_planar_graphs_match_a066537() {
    for (n, expected) in [(4, 64), (5, 1023), (6, 32071)] {
        let pairs: Vec<_> = (0..n).flat_map(|v| (0..v).map(move |u| (u, v))).collect();
        let subgraph = |mask: u32| {
            let edges = pairs.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1);
            Graph::new(n as usize, edges.map(|(_, &pair)| pair)).unwrap()
        };
        assert_eq!(
            (0..1 << pairs.len()).filter(|&mask| certify(&subgraph(mask))).count(),
            expected
        );
    }
}
