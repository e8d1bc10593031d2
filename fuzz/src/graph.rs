//! Components, cut vertices, blocks and bipartitions agree with their definitions.

use crate::choices::Choices;
use orthohedra_graph::{Bipartition, Blocks, Components, Graph, Rotation, VertexId};
use std::collections::BTreeSet;

/// For each vertex, the lowest that it reaches without passing `removed`.
fn parts(graph: &Graph, removed: Option<VertexId>) -> Vec<VertexId> {
    let mut lowest = Vec::from_iter(graph.vertices());
    for ends in graph.all_ends().iter().filter(|ends| removed.is_none_or(|v| !ends.contains(&v))) {
        let [one, other] = ends.map(|end| lowest[end.index()]);
        let merged = lowest.iter_mut().filter(|part| **part == one.max(other));
        merged.for_each(|part| *part = one.min(other));
    }
    lowest
}

/// The `graph` target.
pub fn run(bytes: &[u8]) {
    let graph = Choices::new(bytes).multigraph(16);
    let (components, whole) = (Components::new(&graph), parts(&graph, None));
    for vertex in graph.vertices() {
        let lowest = components.representatives()[components.component(vertex).index()];
        assert_eq!(lowest, whole[vertex.index()]);
    }
    check_blocks(&graph, components.count());

    let adjacency = graph.adjacency();
    match Bipartition::new(&graph) {
        Ok(sides) => assert!(graph.edges().all(|(_, [u, v])| sides.shade(u) != sides.shade(v))),
        Err(cycle) => {
            let cycle = cycle.vertices();
            assert!(cycle.len() % 2 == 1 && BTreeSet::from_iter(cycle).len() == cycle.len());
            for (&u, &v) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                assert!(adjacency.neighbors(u).any(|neighbor| neighbor == v));
            }
        }
    }

    let pairs = graph.edges().filter(|(_, [u, v])| u != v).map(|(_, [u, v])| [u.min(v), u.max(v)]);
    let is_simple = BTreeSet::from_iter(pairs).len() == graph.edge_count();
    assert_eq!(graph.test_simple().is_ok(), is_simple);

    let lists = graph.vertices().map(|vertex| adjacency.neighbors(vertex)).collect();
    let rebuilt = Rotation::from_neighbors(&lists).unwrap();
    Rotation::new(rebuilt.graph(), rebuilt.lists().clone()).unwrap();
    assert!(graph.vertices().all(|v| rebuilt.neighbors(v).eq(adjacency.neighbors(v))));
}

fn check_blocks(graph: &Graph, component_count: usize) {
    let blocks = Blocks::new(graph);
    // Two edges share a block just if they lie in one part whichever vertex is removed.
    let mut sides = vec![Vec::new(); graph.edge_count()];
    for removed in graph.vertices() {
        let parts = parts(graph, Some(removed));
        let is_cut = BTreeSet::from_iter(&parts).len() - 1 > component_count;
        assert_eq!(blocks.is_cut_vertex(removed), is_cut);
        for (edge, [u, v]) in graph.edges() {
            sides[edge.index()].push(parts[if u == removed { v } else { u }.index()]);
        }
    }
    for (edge, [u, v]) in graph.edges() {
        let mates = graph.edges().filter(|&(mate, [x, y])| {
            mate == edge || (u != v && x != y && sides[mate.index()] == sides[edge.index()])
        });
        assert_eq!(blocks.edges(blocks.block(edge)), Vec::from_iter(mates.map(|mate| mate.0)));
    }
}
