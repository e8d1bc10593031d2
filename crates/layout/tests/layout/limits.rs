//! Refusing, and being stopped.

use crate::support::{clique, draw, graph};
use orthohedra_generate::Family;
use orthohedra_layout::{
    Graph, LayoutError, MAX_EDGES, MAX_VERTICES, Options, Phase, check_size, layout, layout_with,
};
use std::ops::ControlFlow;

#[test]
fn dense_input_is_refused_by_the_crossing_lemma() {
    let at_least = 44_850_u64.pow(3) / (64 * 300 * 300);
    assert_eq!(layout(&clique(300)), Err(LayoutError::TooDense { at_least, limit: 250_000 }));
}

#[test]
fn the_limit_counts_the_crossings_of_all_components() {
    let k5 = clique(5);
    let edges =
        k5.all_ends().iter().flat_map(|[u, v]| [0, 5].map(|by| (u.get() + by, v.get() + by)));
    let two = graph(edges);
    let within = |limit| draw(&two, &|_| [20, 20], Options::new().max_crossings(limit));
    assert_eq!(within(2).unwrap().crossing_count(), 2);
    assert_eq!(within(1), Err(LayoutError::TooDense { at_least: 2, limit: 1 }));
}

#[test]
fn the_limit_applies_to_the_finished_drawing_and_a_refusal_claims_only_what_is_proven() {
    // The crossing number of K8 is 18.
    let within = |limit| draw(&clique(8), &|_| [20, 20], Options::new().max_crossings(limit));
    assert_eq!(within(18), layout(&clique(8)));
    assert_eq!(within(18).unwrap().crossing_count(), 18);
    let message = |limit| within(limit).unwrap_err().to_string();
    assert_eq!(message(17), "no drawing was found within the limit of 17 crossings");
    assert_eq!(message(3), "the drawing would have at least 4 crossings, and the limit is 3");

    // Here the initial drawing is abandoned. K40 has a drawing with 32,490 crossings.
    let refusal = draw(&clique(40), &|_| [20, 20], Options::new().max_crossings(5_000));
    assert_eq!(refusal, Err(LayoutError::TooDense { at_least: 4_634, limit: 5_000 }));
}

#[test]
fn too_large_a_graph_is_refused_before_any_box_is_measured() {
    let huge = Graph::new(16_000_000, []).unwrap();
    let refusal = draw(&huge, &|_| unreachable!(), Options::new());
    assert_eq!(refusal, Err(LayoutError::TooManyVertices(16_000_000)));
    assert_eq!(check_size(MAX_VERTICES, MAX_EDGES), Ok(()));
    assert_eq!(check_size(2, MAX_EDGES + 1), Err(LayoutError::TooManyEdges(MAX_EDGES + 1)));
}

#[test]
fn coordinates_never_wrap() {
    let path = graph((0..9).map(|v| (v, v + 1)));
    for (length, gap) in [(u32::MAX, 20), (1 << 29, 20), (20, u32::MAX), (20, 1 << 29)] {
        assert_eq!(
            draw(&path, &|_| [length; 2], Options::new().gap(gap)),
            Err(LayoutError::TooLarge)
        );
    }
}

#[test]
fn each_phase_reports_and_can_be_stopped() {
    let sample = Family::Triangulation.generate(3_000, 1).unwrap();
    for phase in [Phase::Topology, Phase::Shape, Phase::Metrics] {
        let stopped = layout_with(
            sample.graph(),
            |_| [20, 20],
            Options::new(),
            |progress| {
                if progress.phase == phase {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            },
        );
        assert_eq!(stopped, Err(LayoutError::Stopped));
    }
}
