//! Embeddings against all rotation systems.

use crate::support::{biconnected, config, graph};
use orthohedra_graph::{Lists, Rotation};
use orthohedra_planar::{check_embedding, check_kuratowski};
use orthohedra_spqr::*;
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::collections::BTreeMap;

/// The darts around each vertex, from the lowest.
type Orders = Vec<Vec<DartId>>;

fn orders(rotation: &Rotation) -> Orders {
    let from_lowest = |darts: &[DartId]| {
        let lowest = (0..darts.len()).min_by_key(|&place| darts[place]).unwrap();
        [&darts[lowest..], &darts[..lowest]].concat()
    };
    rotation.lists().iter().map(|(_, darts)| from_lowest(darts)).collect()
}

/// Inserts each dart after the first of its vertex in every possible place.
fn planar_rotation_systems(graph: &Graph) -> Vec<Orders> {
    let mut all = vec![vec![Vec::new(); graph.vertex_count()]];
    for dart in graph.darts() {
        let vertex = graph.tail(dart).index();
        let insert = |orders: Orders| {
            let len = orders[vertex].len();
            (len.min(1)..=len).map(move |place| {
                let mut orders = orders.clone();
                orders[vertex].insert(place, dart);
                orders
            })
        };
        all = all.into_iter().flat_map(insert).collect();
    }
    all.retain(|orders| {
        let rotation = Rotation::new(graph, Lists::from_iter(orders.clone())).unwrap();
        Embedding::from_rotation(rotation).is_ok()
    });
    all.sort();
    all
}

fn has_few_rotation_systems(graph: &Graph) -> bool {
    let degrees = graph.degrees().into_vec();
    degrees.into_iter().flat_map(|degree| 1..degree).map(f64::from).product::<f64>() < 6000.0
}

fn random_bits() -> impl FnMut() -> u64 {
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    move || rng.next_u64()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn lists_just_the_planar_rotation_systems(
        graph in biconnected(9).prop_filter("too many", has_few_rotation_systems),
    ) {
        let (tree, expected) = (SpqrTree::new(&graph)?, planar_rotation_systems(&graph));
        let Ok(embeddings) = Embeddings::new(&tree) else {
            prop_assert!(expected.is_empty());
            return Ok(());
        };
        prop_assert_eq!(embeddings.count(), expected.len().into());
        let mut listed: Vec<_> = embeddings.iter().map(|one| orders(one.rotation())).collect();
        listed.sort();
        prop_assert_eq!(listed, expected);
    }

    #[test]
    fn larger_graphs_get_an_embedding_or_a_witness(graph in biconnected(50)) {
        let tree = SpqrTree::new(&graph)?;
        match Embeddings::new(&tree) {
            Ok(embeddings) => check_embedding(&graph, &embeddings.random(random_bits()))?,
            Err(witness) => check_kuratowski(&graph, &witness)?,
        }
        prop_assert_eq!(tree, SpqrTree::new(&graph)?);
    }
}

#[test]
fn random_embeddings_are_uniform() {
    // An R node, and P nodes of four and three edges: 2 · 3! · 2! embeddings.
    let graph = graph([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (0, 1), (1, 0), (2, 3)]);
    let tree = SpqrTree::new(&graph).unwrap();
    let (embeddings, mut bits) = (Embeddings::new(&tree).unwrap(), random_bits());
    let mut tally = BTreeMap::new();
    for _ in 0..24_000 {
        *tally.entry(orders(embeddings.random(&mut bits).rotation())).or_insert(0.0) += 1.0;
    }
    assert!(tally.keys().eq(&planar_rotation_systems(&graph)));
    let chi_squared: f64 = tally.values().map(|seen| f64::powi(seen - 1000.0, 2) / 1000.0).sum();
    // With 23 degrees of freedom, one fair run in a thousand is above this.
    assert!(chi_squared < 49.8, "{chi_squared}");
    for stuck in [0, u64::MAX] {
        check_embedding(&graph, &embeddings.random(|| stuck)).unwrap();
    }
}

#[test]
fn bonds_are_counted_exactly() {
    for (edges, count) in [(1, "1"), (2, "1"), (3, "2"), (31, "265252859812191058636308480000000")]
    {
        let tree = SpqrTree::new(&graph(vec![(0, 1); edges])).unwrap();
        let embeddings = Embeddings::new(&tree).unwrap();
        assert_eq!(embeddings.count().to_string(), count);
        check_embedding(tree.graph(), &embeddings.iter().next().unwrap()).unwrap();
    }
}
