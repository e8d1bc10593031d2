use crate::support::{
    complete, edge_ids, heaviest_first, keep_slowly, multigraphs, nests, seeded, subgraph,
};
use orthohedra_planar::{check_embedding, is_planar};
use orthohedra_planarize::{
    EdgeId, Graph, IdMap, Order, PlanarizeError, SubgraphFlaw, check_greedy_subgraph,
    check_planar_subgraph, maximal_planar_subgraph, maximal_planar_subgraph_with,
};
use proptest::collection::vec;
use proptest::prelude::*;
use std::ops::ControlFlow;

const WEIGHTS: [f64; 7] = [f64::NEG_INFINITY, -1.5, -0.0, 0.0, 1e-310, 2.0, f64::INFINITY];

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_order_gives_the_greedy_subgraph(graph in multigraphs(20), picks in vec(0..7usize, 80)) {
        let weights: Vec<_> = picks[..graph.edge_count()].iter().map(|&at| WEIGHTS[at]).collect();
        let sorted = heaviest_first(&graph, &weights);
        let negated: Vec<_> = weights.iter().map(|weight| -weight).collect();
        for (order, edges) in [
            (Order::Input, &edge_ids(&graph)),
            (Order::Given(&sorted), &sorted),
            (Order::HeaviestFirst(&weights), &sorted),
            (Order::LightestFirst(&negated), &sorted),
        ] {
            let found = maximal_planar_subgraph(&graph, order).unwrap();
            prop_assert_eq!(found.kept(), keep_slowly(&graph, edges.iter().copied()));
            prop_assert_eq!(found.dropped().count(), found.dropped_count());
            prop_assert!(found.dropped().all(|edge| !found.kept().contains(&edge)));
            check_embedding(&subgraph(&graph, found.kept()), &found.embedding()).unwrap();
            check_planar_subgraph(&graph, found.kept()).unwrap();
            check_greedy_subgraph(&graph, order, found.kept()).unwrap();
        }
    }

    /// So many edges are filtered by rows, with their loops and parallel edges.
    #[test]
    fn dense_multigraphs_by_weight(edges in vec((0..14u32, 0..14u32, 0..7usize), 130..400)) {
        let graph = Graph::from_edges(edges.iter().map(|&(u, v, _)| (u, v))).unwrap();
        let weights: Vec<_> = edges.iter().map(|&(_, _, at)| WEIGHTS[at]).collect();
        let found = maximal_planar_subgraph(&graph, Order::HeaviestFirst(&weights)).unwrap();
        prop_assert_eq!(found.kept(), keep_slowly(&graph, heaviest_first(&graph, &weights)));
        let negated: Vec<_> = weights.iter().map(|weight| -weight).collect();
        prop_assert_eq!(maximal_planar_subgraph(&graph, Order::LightestFirst(&negated)), Ok(found));
    }

    #[test]
    fn the_greedy_check_names_the_first_edge_that_was_skipped(
        graph in prop_oneof![nests(14), multigraphs(14)],
        pick in any::<prop::sample::Index>(),
    ) {
        let right = keep_slowly(&graph, edge_ids(&graph));
        prop_assume!(!right.is_empty());
        let skipped = *pick.get(&right);
        let others = edge_ids(&graph).into_iter().filter(|&edge| edge != skipped);
        let wrong = keep_slowly(&graph, others);
        let verdict = check_greedy_subgraph(&graph, Order::Input, &wrong);
        prop_assert_eq!(verdict, Err(SubgraphFlaw::SkippedEdge(skipped)));
    }

    #[test]
    fn the_checker_knows_which_edges_fit(graph in prop_oneof![nests(14), multigraphs(14)]) {
        let mut kept = keep_slowly(&graph, edge_ids(&graph));
        kept.truncate(kept.len() * 7 / 8);
        for edge in edge_ids(&graph) {
            let offered = subgraph(&graph, &[&kept[..], &[edge]].concat());
            let ids = edge_ids(&offered);
            let (last, others) = ids.split_last().unwrap();
            let verdicts = [&ids[..], others].map(|kept| check_planar_subgraph(&offered, kept));
            prop_assert_eq!(verdicts, match is_planar(&offered) {
                true => [Ok(()), Err(SubgraphFlaw::NotMaximal(*last))],
                false => [Err(SubgraphFlaw::NotPlanar), Ok(())],
            });
        }
    }
}

/// Compares the checker's verdict on every pair of vertices with a planarity test.
fn assert_all_pairs(planar: &Graph) {
    let kept = edge_ids(planar);
    for &pair in complete(planar.vertex_count() as u32).all_ends() {
        let offered =
            Graph::from_ends(planar.vertex_count(), [planar.all_ends(), &[pair]].concat()).unwrap();
        let is_maximal = check_planar_subgraph(&offered, &kept).is_ok();
        assert_eq!(is_maximal, !is_planar(&offered), "{pair:?} in {planar:?}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_checker_judges_every_pair(graph in nests(12), share in 5..=8_usize) {
        let kept = keep_slowly(&graph, edge_ids(&graph));
        assert_all_pairs(&subgraph(&graph, &kept[..kept.len() * share / 8]));
    }
}

#[test]
fn the_checker_judges_pairs_of_vertices_of_high_degree() {
    // Vertices 0 and 1 are the apexes of a bipyramid over 18 vertices. Each apex has a leaf.
    let ring = |v| [(0, v), (1, v), (v, 2 + (v - 1) % 18)];
    let edges: Vec<_> = (2..20).flat_map(ring).chain([(0, 20), (1, 21)]).collect();
    assert_all_pairs(&Graph::from_edges(edges.clone()).unwrap());
    // Without one edge of the ring, the apexes share a face.
    assert_all_pairs(&Graph::from_edges([&edges[..2], &edges[3..]].concat()).unwrap());
}

#[test]
fn the_checker_rejects_unknown_and_repeated_edges() {
    let [known, unknown] = [2, 3].map(EdgeId::new);
    let check = |kept: &[_]| check_planar_subgraph(&complete(3), kept);
    assert_eq!(check(&[unknown]), Err(SubgraphFlaw::UnknownEdge(unknown)));
    assert_eq!(check(&[known, known]), Err(SubgraphFlaw::RepeatedEdge(known)));
}

#[test]
fn a_bad_order_names_its_edge() {
    use PlanarizeError::*;
    let [a, b, c, d] = [0, 1, 2, 3].map(EdgeId::new);
    for (order, error) in [
        (Order::Given(&[a, d]), UnknownEdge(d)),
        (Order::Given(&[a, b, b]), RepeatedEdge(b)),
        (Order::Given(&[c, a]), MissingEdge(b)),
        (Order::HeaviestFirst(&[1.0, 2.0]), MissingWeight(c)),
        (Order::HeaviestFirst(&[1.0; 4]), TooManyWeights { weights: 4, edges: 3 }),
        (Order::HeaviestFirst(&[1.0, f64::NAN, 0.0]), NanWeight(b)),
    ] {
        assert_eq!(maximal_planar_subgraph(&complete(3), order), Err(error.clone()));
        assert_eq!(check_greedy_subgraph(&complete(3), order, &[]), Err(error.into()));
    }
}

#[test]
fn it_can_be_stopped() {
    let stop = || ControlFlow::Break(());
    let result = maximal_planar_subgraph_with(&complete(200), Order::Input, stop);
    assert_eq!(result, Err(PlanarizeError::Stopped));
}

#[test]
fn it_translates_to_edge_keys() {
    let ids = IdMap::from_edges([("a", "b"), ("b", "c")]).unwrap();
    let found = maximal_planar_subgraph(ids.graph(), Order::HeaviestFirst(&[1.0, 2.0])).unwrap();
    assert_eq!(ids.translate(&found), [1, 0]);
}
