//! The list of flips against its definition, and its steps on graphs with vertices of high degree.

use super::{Corners, Flip, find_flips};
use crate::watch::{Watch, never_stop};
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::{Components, Graph};
use orthohedra_planar::embed;
use orthohedra_planarize::{Order, maximal_planar_subgraph};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_flips_are_those_of_a_scan_of_all_pairs_of_corners(
        pairs in proptest::collection::vec((0..16_u32, 0..16_u32, 0..3_u32), 0..24),
    ) {
        // A tree keeps the graph connected, and vertex 0 is often a cut vertex of high degree.
        let tree = (1..16).map(|v| (v / 5, v));
        let others = pairs.iter().map(|&(u, v, hub)| (u * hub.min(1), v)).filter(|(u, v)| u != v);
        let graph = Graph::from_edges(Vec::from_iter(tree.chain(others))).unwrap();
        let kept = maximal_planar_subgraph(&graph, Order::Input).unwrap();
        let ends = kept.kept().iter().map(|&edge| graph.ends(edge));
        let graph = Graph::from_ends(16, ends.collect()).unwrap();
        prop_assert_eq!(Components::new(&graph).count(), 1);
        let embedding = embed(&graph).unwrap();
        let (rotation, faces) = (embedding.rotation(), embedding.faces());

        let (corners, mut expected) = (Corners::new(rotation, &faces), Vec::new());
        for (face, boundary) in faces.boundaries() {
            for other_face in faces.ids().filter(|&other| other > face) {
                let mut shared = Vec::new();
                for &own in boundary.iter().filter(|&&own| rotation.degree(graph.tail(own)) > 2) {
                    let around = rotation.darts(graph.tail(own)).iter();
                    shared.extend(around.filter(|&&d| faces.face(d) == other_face).map(|&d| [own, d]));
                }
                let flips = shared.windows(2).map(|two| Flip([two[0], [two[1][1], two[1][0]]]));
                expected.extend(flips.filter(|&flip| corners.is_useful(flip, |_| false)));
            }
        }
        let found = find_flips(rotation, &faces, |_| false, usize::MAX, &mut Watch::new(&mut never_stop));
        prop_assert_eq!(found, Ok(expected));
    }
}

#[test]
fn vertices_of_high_degree_take_linear_steps_and_call_back() {
    const N: u32 = 20_000;
    let k2n = (2..N).flat_map(|v| [(0, v), (1, v)]).collect();
    let wheel = (1..=N).flat_map(|v| [(0, v), (v, v % N + 1)]).collect();
    let k4 = |v| [(0, v), (0, v + 1), (0, v + 2), (v, v + 1), (v, v + 2), (v + 1, v + 2)];
    let windmill = (1..N).step_by(3).flat_map(k4).collect();
    let graphs: [Vec<(u32, u32)>; 3] = [k2n, wheel, windmill];
    for edges in graphs {
        let embedding = embed(&Graph::from_edges(edges).unwrap()).unwrap();
        let mut calls = 0;
        let mut count = |_| {
            calls += 1;
            ControlFlow::Continue(())
        };
        let (faces, watch) = (embedding.faces(), &mut Watch::new(&mut count));
        let flips = find_flips(embedding.rotation(), &faces, |_| false, 100, watch).unwrap();
        assert!(flips.len() <= N as usize);
        // A call stands for 2¹⁴ corners, so a quadratic scan would make thousands.
        assert!((1..=20).contains(&calls), "{calls} calls");
    }
}
