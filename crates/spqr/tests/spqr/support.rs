//! Inputs that several tests share.

use orthohedra_spqr::Graph;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1973);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

pub(crate) fn graph(edges: impl IntoIterator<Item = (u32, u32)>) -> Graph {
    Graph::from_edges(edges).unwrap()
}

/// Any multigraph, with loops and isolated vertices.
pub(crate) fn multigraphs(most_vertices: u32) -> impl Strategy<Value = Graph> {
    (1..=most_vertices).prop_flat_map(|n| {
        vec((0..n, 0..n), 0..3 * n as usize)
            .prop_map(move |edges| Graph::new(n as usize, edges).unwrap())
    })
}

/// Biconnected multigraphs with nodes of all kinds nested in each other, in a random order.
pub(crate) fn biconnected(most_steps: usize) -> impl Strategy<Value = Graph> {
    let steps = vec((0..7u8, any::<usize>(), any::<u32>()), 0..most_steps);
    steps.prop_map(grow).prop_flat_map(|(n, edges)| {
        let names = Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        (names, Just(edges).prop_shuffle()).prop_map(|(names, edges)| {
            graph(edges.iter().map(|&(u, v)| (names[u as usize], names[v as usize])))
        })
    })
}

fn grow(steps: Vec<(u8, usize, u32)>) -> (u32, Vec<(u32, u32)>) {
    let (mut n, mut edges) = (2, vec![(0, 1), (1, 0)]);
    for (step, edge, vertex) in steps {
        let (edge, other) = (edge % edges.len(), vertex % n);
        let (u, v) = edges[edge];
        match step {
            0 => edges.push((v, u)),
            1 | 2 => {
                edges[edge] = (u, n);
                edges.push((n, v));
                n += 1;
            }
            3 => {
                edges[edge] = (n, n + 1);
                edges.extend([(u, n), (u, n + 1), (n, v), (n + 1, v)]);
                n += 2;
            }
            4 => {
                edges.extend([(u, n), (n, v)]);
                n += 1;
            }
            _ => edges.extend((other != u).then_some((u, other))),
        }
    }
    (n, edges)
}
