//! Graphs and checks that several tests share.

use orthohedra_generate::Family;
use orthohedra_planar::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) fn cases(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1930);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Whether the graph is planar, with the evidence checked.
pub(crate) fn certify(graph: &Graph) -> bool {
    let answer = embed(graph);
    match &answer {
        Ok(embedding) => assert_eq!(check_embedding(graph, embedding), Ok(()), "{graph:?}"),
        Err(witness) => assert_eq!(check_kuratowski(graph, witness), Ok(()), "{graph:?}"),
    }
    assert_eq!(is_planar(graph), answer.is_ok());
    assert_eq!(find_embedding(graph).as_ref(), answer.as_ref().ok());
    answer.is_ok()
}

/// Whether the graph is outerplanar, with the evidence checked.
pub(crate) fn certify_outerplanar(graph: &Graph) -> bool {
    match embed_outerplanar(graph) {
        Ok(embedding) => {
            assert_eq!(check_outerplanar(graph, &embedding), Ok(()), "{graph:?}");
            assert_eq!(check_outerplanar(graph, &embedding.mirrored()), Ok(()), "{graph:?}");
            true
        }
        Err(OuterplanarError::NotOuterplanar(witness)) => {
            assert_eq!(check_not_outerplanar(graph, &witness), Ok(()), "{graph:?}");
            false
        }
        Err(error) => panic!("{error}"),
    }
}

pub(crate) fn graph(edges: impl IntoIterator<Item = (u32, u32)>) -> Graph {
    Graph::from_edges(edges).unwrap()
}

pub(crate) fn pairs(graph: &Graph) -> impl Iterator<Item = (u32, u32)> {
    graph.edges().map(|(_, [u, v])| (u.get(), v.get()))
}

pub(crate) fn complete(n: u32) -> Graph {
    graph((0..n).flat_map(|v| (0..v).map(move |u| (u, v))))
}

/// Any multigraph with up to so many vertices and edges.
pub(crate) fn multigraph(vertices: u32, edges: usize) -> impl Strategy<Value = Graph> {
    (1..=vertices).prop_flat_map(move |n| {
        let edges = prop::collection::vec((0..n, 0..n), 0..=edges);
        edges.prop_map(move |edges| Graph::new(n as usize, edges).unwrap())
    })
}

/// A triangulation of up to so many vertices, with a random share of its edges removed.
pub(crate) fn simple_planar(vertices: usize) -> impl Strategy<Value = Graph> {
    (4..=vertices, any::<u64>(), 0..=130usize).prop_map(|(n, seed, percent)| {
        let sample = Family::Triangulation.generate(n, seed).unwrap().shuffled(seed);
        let full = sample.graph();
        Graph::new(full.vertex_count(), pairs(full).take(full.edge_count() * percent / 100))
            .unwrap()
    })
}

/// An embedded multigraph with any outer face.
pub(crate) fn plane_multigraph() -> impl Strategy<Value = Embedding> {
    with_any_outer_face(prop_oneof![multigraph(8, 14), simple_planar(20)])
}

pub(crate) fn with_any_outer_face(
    graphs: impl Strategy<Value = Graph>,
) -> impl Strategy<Value = Embedding> {
    (graphs, any::<u32>(), any::<bool>()).prop_filter_map("not planar", |(graph, dart, mirror)| {
        let mut embedding = find_embedding(&graph)?;
        if let Some(dart) = dart.checked_rem(2 * graph.edge_count() as u32) {
            embedding = embedding.with_outer_face(DartId::new(dart)).unwrap();
        }
        Some(if mirror { embedding.mirrored() } else { embedding })
    })
}

pub(crate) fn is_same_cycle<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    let is_shift = |by| one[by..].iter().chain(&one[..by]).eq(other);
    (0..=one.len()).any(is_shift)
}
