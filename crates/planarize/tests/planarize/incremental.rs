use crate::support::{edge_ids, keep_slowly, multigraphs, nests, seeded, subgraph};
use orthohedra_generate::Family;
use orthohedra_planar::{check_embedding, check_kuratowski};
use orthohedra_planarize::{
    EdgeId, Graph, IncrementalPlanarity, MAX_VERTICES, PlanarizeError, VertexId,
};
use proptest::prelude::*;

/// Vertices are added only when an edge needs them.
fn agrees_with_static_tests(graph: &Graph) {
    let expected = keep_slowly(graph, edge_ids(graph));
    let mut growing = IncrementalPlanarity::new();
    for (edge, [u, v]) in graph.edges() {
        while growing.vertex_count() <= u.max(v).index() {
            growing.add_vertex().unwrap();
        }
        let fits = expected.binary_search(&edge).ok().map(|place| EdgeId::new(place as u32));
        assert_eq!(growing.can_add_edge(v, u), Ok(fits.is_some()));
        if edge.get() % 8 == 0 {
            let witness = growing.witness(u, v).unwrap();
            assert_eq!(witness.is_none(), fits.is_some());
            if let Some((with_edge, witness)) = witness {
                check_kuratowski(&with_edge, &witness).unwrap();
                assert!(witness.edges().any(|edge| edge.index() == growing.edge_count()));
            }
        }
        assert_eq!(growing.try_add_edge(u, v), Ok(fits));
    }
    assert_eq!(growing.graph().all_ends(), subgraph(graph, &expected).all_ends());
    check_embedding(&growing.graph(), &growing.embedding()).unwrap();
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_multigraphs(graph in multigraphs(30)) {
        agrees_with_static_tests(&graph);
    }

    #[test]
    fn deep_nests(graph in nests(50)) {
        agrees_with_static_tests(&graph);
    }
}

fn add(graph: &mut IncrementalPlanarity, u: u32, v: u32) -> bool {
    graph.try_add_edge(VertexId::new(u), VertexId::new(v)).unwrap().is_some()
}

#[test]
fn every_planar_family_is_accepted_whole() {
    for family in Family::POLYHEDRA.iter().chain(Family::GENERAL) {
        let sample = family.generate(5_000, 1).unwrap();
        for graph in [sample.graph(), sample.shuffled(2).graph()] {
            let mut growing = IncrementalPlanarity::with_vertices(graph.vertex_count()).unwrap();
            let mut edges = graph.edges();
            assert!(edges.all(|(_, [u, v])| add(&mut growing, u.get(), v.get())), "{family}");
        }
    }
}

#[test]
fn unknown_vertices_and_huge_graphs_are_errors() {
    let mut graph = IncrementalPlanarity::with_vertices(2).unwrap();
    let [known, unknown] = [1, 2].map(VertexId::new);
    let error = Some(PlanarizeError::UnknownVertex(unknown));
    assert_eq!(graph.try_add_edge(known, unknown).err(), error);
    assert_eq!(graph.can_add_edge(unknown, known).err(), error);
    assert_eq!(graph.witness(unknown, unknown).err(), error);
    let huge = IncrementalPlanarity::with_vertices(MAX_VERTICES + 1);
    assert_eq!(huge.err(), Some(PlanarizeError::TooManyVertices));
}
