//! Components, blocks and bipartition.

use crate::{distinct, lowest_reachable, multigraphs, seeded, sorted};
use orthohedra_graph::{Bipartition, Blocks, Components, EdgeId, Graph, Shade, VertexId};
use proptest::prelude::*;

fn parts_without(graph: &Graph, vertex: VertexId) -> Vec<VertexId> {
    lowest_reachable(graph, |edge| !graph.ends(edge).contains(&vertex))
}

/// Two edges share a block unless one is a loop, or the removal of some vertex or none parts them.
fn share_a_block(graph: &Graph, edges: [EdgeId; 2]) -> bool {
    let is_loop = |edge| graph.ends(edge)[0] == graph.ends(edge)[1];
    let stay_together = |removed: VertexId| {
        let parts = parts_without(graph, removed);
        let [one, other] = edges.map(|edge| {
            let [u, v] = graph.ends(edge);
            parts[if u == removed { v } else { u }.index()]
        });
        one == other
    };
    edges[0] == edges[1] || !edges.into_iter().any(is_loop) && graph.vertices().all(stay_together)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn components_are_numbered_by_their_lowest_vertices(graph in multigraphs()) {
        let (components, lowest) = (Components::new(&graph), lowest_reachable(&graph, |_| true));
        let representatives = distinct(lowest.iter().copied());
        prop_assert_eq!(components.count(), representatives.len());
        prop_assert_eq!(components.representatives(), &representatives);
        for vertex in graph.vertices() {
            let component = components.component(vertex);
            prop_assert_eq!(representatives[component.index()], lowest[vertex.index()]);
        }
    }

    #[test]
    fn blocks_are_what_no_vertex_can_part(graph in multigraphs()) {
        let blocks = Blocks::new(&graph);
        let edges = || graph.edges().map(|(edge, _)| edge);
        for edge in edges() {
            let mates: Vec<_> = edges().filter(|&mate| share_a_block(&graph, [edge, mate])).collect();
            prop_assert_eq!(blocks.edges(blocks.block(edge)), mates);
        }
        prop_assert_eq!(blocks.count(), distinct(edges().map(|edge| blocks.block(edge))).len());
        let mut seen = Vec::new();
        for block in blocks.ids() {
            let vertices = blocks.vertices(block);
            let ends = distinct(blocks.edges(block).iter().flat_map(|&edge| graph.ends(edge)));
            prop_assert_eq!(sorted(vertices.iter().copied()), ends);
            prop_assert!(vertices[1..].iter().all(|vertex| !seen.contains(vertex)));
            seen.extend_from_slice(vertices);
        }
    }

    #[test]
    fn removing_a_cut_vertex_leaves_more_components(graph in multigraphs()) {
        let blocks = Blocks::new(&graph);
        let before = distinct(lowest_reachable(&graph, |_| true)).len();
        let is_cut = |vertex| distinct(parts_without(&graph, vertex)).len() - 1 > before;
        prop_assert!(graph.vertices().all(|vertex| blocks.is_cut_vertex(vertex) == is_cut(vertex)));
        prop_assert!(blocks.cut_vertices().eq(graph.vertices().filter(|&vertex| is_cut(vertex))));
    }

    #[test]
    fn a_graph_has_two_shades_or_an_odd_cycle(graph in multigraphs(), keep_loops: bool) {
        let edges = graph.all_ends().iter().copied().filter(|[u, v]| keep_loops || u != v);
        let graph = Graph::from_ends(graph.vertex_count(), edges.collect()).unwrap();
        match Bipartition::new(&graph) {
            Ok(sides) => {
                for &[u, v] in graph.all_ends() {
                    prop_assert_eq!(sides.shade(u), sides.shade(v).opposite());
                }
                for lowest in lowest_reachable(&graph, |_| true) {
                    prop_assert_eq!(sides.shade(lowest), Shade::Red);
                }
            }
            Err(cycle) => {
                let cycle = cycle.vertices();
                prop_assert_eq!(cycle.len() % 2, 1);
                prop_assert_eq!(distinct(cycle).len(), cycle.len());
                for (&u, &v) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                    prop_assert!(graph.adjacency().neighbors(u).any(|neighbor| neighbor == v));
                }
            }
        }
    }
}

#[test]
fn the_empty_graph_has_no_parts() {
    let graph = Graph::default();
    assert_eq!((Components::new(&graph).count(), Blocks::new(&graph).count()), (0, 0));
    assert!(Bipartition::new(&graph).is_ok() && graph.test_simple().is_ok());
}

#[test]
fn long_paths_and_cycles_need_no_stack() {
    const N: u32 = 500_001;
    let run = || {
        let path = Graph::from_edges((1..N).map(|v| (v - 1, v))).unwrap();
        assert_eq!(Components::new(&path).count(), 1);
        assert_eq!(Blocks::new(&path).cut_vertices().count(), N as usize - 2);
        assert!(Bipartition::new(&path).is_ok());
        let cycle = Graph::from_edges((0..N).map(|v| (v, (v + 1) % N))).unwrap();
        assert_eq!(Blocks::new(&cycle).count(), 1);
        assert_eq!(Bipartition::new(&cycle).unwrap_err().vertices().len(), N as usize);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(run).unwrap().join().unwrap();
}
