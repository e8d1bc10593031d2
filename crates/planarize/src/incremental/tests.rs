//! In the unit tests the thresholds are tiny, so that small graphs use the code for deep trees and
//! hubs. Steps are counted too, so that the stress tests fail if the structure becomes slow.

use super::steps::take_steps;
use super::{BlockForest, IncrementalPlanarity, Reach};
use crate::random::Random;
use alloc::vec::Vec;
use orthohedra_generate::Family;
use orthohedra_graph::{Graph, Id, VertexId};
use orthohedra_planar::is_planar;

/// The stress tests take 14 to 51 steps for each operation. A walk along one of their long paths, or
/// around one of their large hubs, takes several hundred or far more.
const MOST_MEAN_STEPS: usize = 100;

fn fits(vertex_count: usize, kept: &[[VertexId; 2]], ends: [VertexId; 2]) -> bool {
    is_planar(&Graph::from_ends(vertex_count, [kept, &[ends]].concat()).unwrap())
}

/// The edges of a family in random order or in their own, with a few random pairs between them.
fn offers(seed: u64) -> (usize, Vec<[VertexId; 2]>) {
    let random = &mut Random::new(seed);
    let family = Family::ALL[random.below(18)];
    let sample = family.generate(6 + random.below(50), seed).unwrap();
    let count = sample.graph().vertex_count();
    let mut edges = sample.graph().all_ends().to_vec();
    if random.below(3) > 0 {
        random.shuffle(&mut edges);
    }
    for _ in 0..random.below(2 * count) {
        let place = edges.len() - random.below(1 + edges.len() / (1 + seed as usize % 4));
        edges.insert(place, [(); 2].map(|()| VertexId::from_index(random.below(count))));
    }
    (count, edges)
}

#[test]
fn answers_match_the_static_test() {
    for seed in 0..300 {
        let (count, edges) = offers(seed);
        let (mut forest, mut kept) = (BlockForest::new(count).unwrap(), Vec::new());
        let random = &mut Random::new(!seed);
        for ends in edges {
            for _ in 0..3 {
                let pair = [(); 2].map(|()| VertexId::from_index(random.below(count)));
                assert_eq!(forest.admits(pair), fits(count, &kept, pair), "seed {seed}");
            }
            let expected = fits(count, &kept, ends);
            assert_eq!(forest.try_insert(ends), expected, "seed {seed}");
            kept.extend(expected.then_some(ends));
        }
    }
}

#[test]
fn a_flood_finds_exactly_the_edges_that_fit() {
    for seed in 0..80 {
        let (count, edges) = offers(seed);
        let (mut reach, mut kept) = (Reach::new(BlockForest::new(count).unwrap()), Vec::new());
        for (place, ends) in edges.into_iter().enumerate() {
            kept.extend(reach.try_insert(ends).then_some(ends));
            if place % 4 == 0 {
                reach.flood(ends[1], 5);
                reach.flood(ends[0], usize::MAX);
                for other in VertexId::range(count) {
                    let expected = fits(count, &kept, [ends[0], other]);
                    assert_eq!(reach.is_open(other), expected, "seed {seed}");
                }
            }
        }
    }
}

fn add(graph: &mut IncrementalPlanarity, u: u32, v: u32) -> bool {
    graph.try_add_edge(VertexId::new(u), VertexId::new(v)).unwrap().is_some()
}

/// Bounds the mean steps of the operations since the last call.
#[track_caller]
fn assert_steps(operations: usize) {
    let mean = take_steps() / operations;
    assert!(mean <= MOST_MEAN_STEPS, "{mean} steps for each operation");
}

/// Each refusal is only detected in the middle of a long path, and the graph changes between them.
#[test]
fn refusals_in_long_chains_of_nodes_and_blocks() {
    const RUNGS: u32 = 30_000;
    for has_two_rails in [true, false] {
        let mut graph = IncrementalPlanarity::with_vertices(2 * RUNGS as usize + 4).unwrap();
        for at in (0..RUNGS - 1).map(|rung| 2 * rung).filter(|&at| at != RUNGS) {
            assert!(add(&mut graph, at, at + 2) && add(&mut graph, at, at + 1));
            assert!(add(&mut graph, at + 1, at + 2 + u32::from(has_two_rails)));
        }
        // In the middle, a triangle that is joined to both sides separates the left from the right.
        let wall = [0, 1, 2].map(|corner| 2 * RUNGS + corner);
        for (place, &corner) in wall.iter().enumerate() {
            assert!(add(&mut graph, corner, wall[(place + 1) % 3]));
            assert!(add(&mut graph, corner, RUNGS) && add(&mut graph, corner, RUNGS + 2));
        }
        for at in 0..RUNGS / 4 {
            let [near, far] = [at, RUNGS - 4 - at].map(VertexId::new);
            assert_eq!(graph.can_add_edge(near, far), Ok(true));
            assert!(!add(&mut graph, at, 2 * RUNGS - 3 - at));
            assert!(add(&mut graph, 2 * at, 2 * at + 1));
        }
        assert_steps(graph.edge_count() + RUNGS as usize / 2);
    }
}

/// Each new vertex comes between two of three hubs, whose degrees grow without bound.
#[test]
fn hubs_keep_their_common_faces() {
    const COUNT: u32 = 60_000;
    let mut graph = IncrementalPlanarity::with_vertices(COUNT as usize).unwrap();
    for vertex in 4..COUNT {
        assert!(add(&mut graph, vertex, vertex % 3) && add(&mut graph, vertex, (vertex + 1) % 3));
        assert!(add(&mut graph, vertex, (vertex - 3).max(3)));
        assert!(vertex < 20 || !add(&mut graph, vertex - 6, (vertex + 2) % 3));
    }
    assert_steps(4 * COUNT as usize);
}

/// A cycle of hubs, numbered from 0, each with a fan of `fan` edges to a surrounding cycle. The graph
/// is 3-connected, and all hubs lie on one face. One more vertex, the last, is isolated.
fn ring_of_hubs(hubs: u32, fan: u32) -> IncrementalPlanarity {
    let outer = hubs * fan;
    let mut graph = IncrementalPlanarity::with_vertices((hubs + outer + 1) as usize).unwrap();
    assert!((0..hubs).all(|hub| add(&mut graph, hub, (hub + 1) % hubs)));
    for at in 0..outer {
        assert!(
            add(&mut graph, at / fan, hubs + at)
                && add(&mut graph, hubs + at, hubs + (at + 1) % outer)
        );
    }
    graph
}

/// The first graph has far more pairs of hubs than edges. In the second, a search that starts afresh
/// is long. Both have more pairs than the table of fingers holds.
#[test]
fn asking_about_all_pairs_of_hubs_takes_linear_space_and_repeats_no_search() {
    for (hubs, fan) in [(300, 4), (160, 100)] {
        let mut graph = ring_of_hubs(hubs, fan);
        let pairs = || (0..hubs).flat_map(|v| (0..v).map(move |u| [u, v]));
        let ask_all = |graph: &mut IncrementalPlanarity, fits: &dyn Fn(u32, u32) -> bool| {
            for round in 0..2 {
                take_steps();
                for [u, v] in pairs() {
                    assert_eq!(
                        graph.can_add_edge(VertexId::new(u), VertexId::new(v)),
                        Ok(fits(u, v))
                    );
                }
                let entries = graph.blocks.blocks.trees.store.fingers.entry_count();
                assert!(entries <= 2 * graph.edge_count(), "{entries} entries");
                if round > 0 {
                    assert_steps(pairs().count());
                }
            }
        };
        ask_all(&mut graph, &|_, _| true);
        let half = hubs / 2;
        assert!(add(&mut graph, 0, half));
        ask_all(&mut graph, &|u, v| u == 0 || u >= half || v <= half);
        // A vertex that is joined to the hubs of one half leaves only their neighbours on one face.
        let centre = graph.vertex_count() as u32 - 1;
        assert!((0..=half).all(|hub| add(&mut graph, centre, hub)));
        ask_all(&mut graph, &|u, v| v == u + 1 || u >= half || (u == 0 && v >= half));
    }
}

/// Random chords among the hubs make the fingers of a snapshot stale in every possible way.
#[test]
fn snapshots_of_hubs_give_the_answers_of_the_static_test() {
    for seed in 0..12 {
        let random = &mut Random::new(seed);
        let mut graph = ring_of_hubs(24, 2 + seed as u32 % 3);
        for _ in 0..30 {
            let (count, edges) = (graph.vertex_count(), graph.graph());
            for _ in 0..20 {
                let [u, v] = [(); 2].map(|()| VertexId::from_index(random.below(24)));
                assert_eq!(graph.can_add_edge(u, v), Ok(fits(count, edges.all_ends(), [u, v])));
            }
            // A path of two edges is glued into the R node when its middle vertex gets a third edge.
            let middle = graph.add_vertex().unwrap().get();
            let first = random.below(24) as u32;
            for end in [first, (first + random.below(6) as u32) % 24, random.below(count) as u32] {
                add(&mut graph, middle, end);
            }
        }
    }
}
