//! Adding edges to an embedding.

use crate::support::*;
use orthohedra_graph::{Blocks, Components};
use orthohedra_planar::*;
use proptest::prelude::*;

/// Checks what all three functions promise.
fn assert_extends(new: &Embedding, old: &Embedding) {
    let (graph, m) = (new.graph(), old.graph().edge_count());
    assert_eq!(check_embedding(graph, new), Ok(()));
    assert_eq!(Components::new(graph).count(), 1);
    assert_eq!(&graph.all_ends()[..m], old.graph().all_ends());
    assert!(m == 0 || new.outer_dart() == old.outer_dart());
    for vertex in graph.vertices() {
        let mut darts = new.rotation().darts(vertex).to_vec();
        darts.retain(|dart| dart.edge().index() < m);
        assert!(is_same_cycle(&darts, old.rotation().darts(vertex)));
    }
    for (index, (u, v)) in pairs(graph).enumerate().skip(m) {
        assert!(u != v && pairs(graph).take(index).all(|ends| ends != (u, v) && ends != (v, u)));
    }
}

proptest! {
    #![proptest_config(cases(2000))]

    #[test]
    fn components_are_joined_outside(embedding in plane_multigraph()) {
        let connected = make_connected(&embedding).unwrap();
        assert_extends(&connected, &embedding);
        let (before, after) = (embedding.faces(), connected.faces());
        prop_assert_eq!(before.count(), after.count());
        let outside = before.boundary(before.outer());
        prop_assert!(outside.iter().all(|&dart| after.face(dart) == after.outer()));
    }

    #[test]
    fn cut_vertices_are_bypassed(embedding in plane_multigraph()) {
        let graph = embedding.graph();
        let first_loop = graph.edges().find(|(_, [u, v])| u == v);
        if let Some((edge, _)) = first_loop {
            prop_assert_eq!(make_biconnected(&embedding), Err(NotSimple::Loop(edge).into()));
        } else {
            let biconnected = make_biconnected(&embedding).unwrap();
            assert_extends(&biconnected, &embedding);
            prop_assert!(Blocks::new(biconnected.graph()).count() <= 1);
            let again = make_biconnected(&biconnected).unwrap();
            prop_assert_eq!(again.graph(), biconnected.graph());
        }
    }

    #[test]
    fn all_faces_become_triangles(embedding in plane_multigraph()) {
        if let Err(witness) = embedding.graph().test_simple() {
            prop_assert_eq!(triangulate(&embedding), Err(witness.into()));
        } else {
            let full = triangulate(&embedding).unwrap();
            assert_extends(&full, &embedding);
            let is_triangulated = full.faces().boundaries().iter().all(|(_, walk)| walk.len() == 3);
            prop_assert_eq!(is_triangulated, full.graph().vertex_count() >= 3);
        }
    }
}
