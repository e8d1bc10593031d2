//! Counts over all small graphs.

use crate::support::{certify, certify_outerplanar, complete, pairs};
use orthohedra_planar::Graph;

/// Made by `for n in 4 5 6 7; do nauty-geng -q $n; done`.
const GRAPHS: &str = include_str!("graphs.g6");

fn subgraph(n: u32, has_pair: impl Fn(usize) -> bool) -> Graph {
    let all = complete(n);
    let edges = pairs(&all).enumerate().filter(|&(index, _)| has_pair(index));
    Graph::new(n as usize, edges.map(|(_, pair)| pair)).unwrap()
}

fn count_unlabelled(n: u8, accepts: fn(&Graph) -> bool) -> usize {
    let lines = GRAPHS.lines().map(str::as_bytes).filter(|line| line[0] - 63 == n);
    let decode =
        |line: &[u8]| subgraph(n.into(), |i| (line[1 + i / 6] - 63) >> (5 - i % 6) & 1 == 1);
    lines.map(decode).filter(accepts).count()
}

#[test]
fn planar_graphs_match_a005470() {
    assert_eq!([4, 5, 6, 7].map(|n| count_unlabelled(n, certify)), [11, 33, 142, 822]);
}

#[test]
fn outerplanar_graphs_are_counted() {
    assert_eq!([4, 5, 6, 7].map(|n| count_unlabelled(n, certify_outerplanar)), [10, 25, 80, 277]);
}

#[test]
fn labelled_planar_graphs_are_counted() {
    for (n, expected) in [(1, 1), (2, 2), (3, 8), (4, 64), (5, 1023), (6, 32071)] {
        let all = (0..1 << (n * (n - 1) / 2)).map(|mask| subgraph(n, |i| mask >> i & 1 == 1));
        assert_eq!(all.filter(certify).count(), expected);
    }
}
