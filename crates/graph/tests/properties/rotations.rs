//! Rotation systems, from darts and from neighbours.

use crate::{multigraphs, seeded, sorted};
use orthohedra_graph::{DartId, Graph, Lists, Rotation, RotationError, VertexId};
use proptest::prelude::*;

fn rotations() -> impl Strategy<Value = Rotation> {
    multigraphs().prop_flat_map(|graph| {
        Just(graph.darts().collect::<Vec<_>>()).prop_shuffle().prop_map(move |darts| {
            let entries = darts.iter().map(|&dart| (graph.tail(dart), dart));
            Rotation::new(&graph, Lists::grouped(graph.vertex_count(), entries)).unwrap()
        })
    })
}

fn neighbor_lists(rotation: &Rotation) -> Lists<VertexId, VertexId> {
    rotation.graph().vertices().map(|vertex| rotation.neighbors(vertex)).collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn neighbors_keep_their_order(rotation in rotations()) {
        let lists = neighbor_lists(&rotation);
        let rebuilt = Rotation::from_neighbors(&lists).unwrap();
        let graph = rebuilt.graph();
        prop_assert_eq!(neighbor_lists(&rebuilt), lists);
        prop_assert_eq!(&Rotation::new(graph, rebuilt.lists().clone()).unwrap(), &rebuilt);
        prop_assert!(graph.all_ends().iter().all(|[u, v]| u <= v));
        let forward = rebuilt.lists().items().iter().filter(|dart| dart.is_forward());
        prop_assert!(forward.is_sorted());
        let edges = |from, to| {
            let darts = rebuilt.darts(from).iter().filter(move |&&dart| graph.head(dart) == to);
            darts.map(|dart| dart.edge())
        };
        for &[u, v] in graph.all_ends().iter().filter(|[u, v]| u != v) {
            prop_assert!(edges(u, v).eq(edges(v, u).rev()));
        }
    }

    #[test]
    fn neighbors_are_accepted_exactly_when_they_are_mutual(
        lists in prop::collection::vec(prop::collection::vec(0..4u32, 0..4), 0..5),
    ) {
        let count = |u: u32, v: u32| {
            lists.get(u as usize).map_or(0, |list| list.iter().filter(|&&end| end == v).count())
        };
        let is_one_sided = |u, v| if u == v { count(u, u) % 2 == 1 } else { count(u, v) > count(v, u) };
        let typed = lists.iter().map(|list| list.iter().copied().map(VertexId::new)).collect();
        match Rotation::from_neighbors(&typed) {
            Ok(_) => prop_assert!(!(0..4).any(|u| (0..4).any(|v| is_one_sided(u, v)))),
            Err(RotationError::OneSided { vertex, neighbor }) => {
                prop_assert!(is_one_sided(vertex.get(), neighbor.get()));
            }
            Err(other) => prop_assert!(false, "{other}"),
        }
    }

    #[test]
    fn any_changed_dart_is_refused(rotation in rotations(), vertex in 0..4u32, dart in 0..45u32) {
        let (graph, vertex, dart) = (rotation.graph(), VertexId::new(vertex), DartId::new(dart));
        let mut lists = rotation.lists().clone();
        if graph.has_vertex(vertex) && lists[vertex].first().is_some_and(|&first| first != dart) {
            lists[vertex][0] = dart;
            let error = Rotation::new(graph, lists).unwrap_err();
            let names_it = matches!(error, RotationError::MisplacedDart { dart: named, .. } if named == dart);
            prop_assert!(names_it, "{error}");
        }
    }

    #[test]
    fn a_mirror_reverses_every_list(rotation in rotations()) {
        let mirrored = rotation.mirrored();
        for (vertex, darts) in rotation.lists().iter() {
            prop_assert!(darts.iter().rev().eq(mirrored.darts(vertex)));
        }
        prop_assert_eq!(sorted(mirrored.lists().items()), sorted(rotation.lists().items()));
    }
}

#[test]
fn lists_of_the_wrong_size_are_refused() {
    let graph = Graph::from_edges([(0, 1)]).unwrap();
    let [forward, backward] = [0, 1].map(DartId::new);
    let too_few_lists = [vec![forward, backward]].into_iter().collect();
    let too_few_darts: Lists<_, _> = [vec![forward], vec![]].into_iter().collect();
    let mut unclosed = too_few_darts.clone();
    unclosed.push_item(backward);
    for lists in [too_few_lists, too_few_darts, unclosed] {
        assert_eq!(Rotation::new(&graph, lists), Err(RotationError::WrongSize));
    }
}
