//! Degenerate inputs, and inputs that SPQR code is known to get wrong.

use crate::support::graph;
use orthohedra_spqr::*;

const K4: [(u32, u32); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];

/// The kind and size of each node, sorted.
fn outline(graph: &Graph) -> String {
    let forest = SpqrForest::new(graph);
    check_spqr_forest(graph, &forest).unwrap();
    let nodes = forest.nodes().map(|node| format!("{}{}", node.kind(), node.edge_count()));
    let mut nodes: Vec<_> = nodes.collect();
    nodes.sort();
    nodes.join(" ")
}

#[test]
fn degenerate_graphs() {
    use NotBiconnected::*;
    let [v0, v1, v2] = [0, 1, 2].map(VertexId::new);
    for (n, edges, obstacle, nodes) in [
        (0, &[][..], Some(TooFewVertices), ""),
        (1, &[], Some(TooFewVertices), ""),
        (1, &[(0, 0), (0, 0)], Some(TooFewVertices), "S1 S1"),
        (2, &[], Some(Disconnected([v0, v1])), ""),
        (2, &[(1, 0)], None, "P1"),
        (2, &[(0, 1), (1, 0)], None, "P2"),
        (2, &[(0, 1), (1, 0), (0, 1)], None, "P3"),
        (2, &[(0, 1), (1, 1)], Some(Loop(EdgeId::new(1))), "P1 S1"),
        (3, &[(0, 1)], Some(Disconnected([v0, v2])), "P1"),
        (3, &[(0, 1), (0, 2)], Some(CutVertex(v0)), "P1 P1"),
        (3, &[(0, 1), (1, 2), (2, 1)], Some(CutVertex(v1)), "P1 P2"),
        (3, &[(0, 1), (1, 2), (2, 0)], None, "S3"),
    ] {
        let graph = Graph::new(n, edges.iter().copied()).unwrap();
        let checked = SpqrTree::new(&graph).map(|tree| check_spqr_tree(&graph, &tree).unwrap());
        assert_eq!((checked.err(), outline(&graph).as_str()), (obstacle, nodes));
        assert_eq!(test_triconnected(&graph), Err(NotTriconnected::TooFewVertices));
        let separator = obstacle.as_ref().and_then(NotBiconnected::separator);
        let verdict = separator.map(|vertices| orthohedra_spqr::check_separator(&graph, vertices));
        let has_one = matches!(obstacle, Some(Disconnected(_) | CutVertex(_)));
        assert_eq!(verdict, has_one.then_some(Ok(())));
    }
}

#[test]
fn edges_listed_in_both_directions_leave_the_r_node_simple() {
    for set in 0..64u32 {
        let doubled =
            (0..6).filter(|edge| set >> edge & 1 == 1).map(|edge| (K4[edge].1, K4[edge].0));
        let graph = graph(doubled.chain(K4));
        assert_eq!(outline(&graph), "P3 ".repeat(set.count_ones() as usize) + "R6");
        assert_eq!(test_triconnected(&graph), Ok(()));
    }
}

#[test]
fn parallel_edges_do_not_make_a_graph_rigid() {
    // Every degree is at least three, but only thanks to the doubled edges.
    let graph = graph([(0, 1), (1, 2), (2, 3), (3, 0), (1, 0), (3, 2)]);
    assert_eq!(outline(&graph), "P3 P3 S4");
    assert!(matches!(test_triconnected(&graph), Err(NotTriconnected::SeparationPair(_))));
}

#[test]
fn twins_match_however_the_edges_are_written() {
    let edges: Vec<_> = K4[1..].iter().copied().chain([(0, 4), (4, 1), (0, 1), (2, 3)]).collect();
    for set in 0..1 << edges.len() {
        let turned = (0..).zip(&edges).map(|(at, &(u, v))| [(u, v), (v, u)][set >> at & 1]);
        assert_eq!(outline(&graph(turned)), "P3 P3 R6 S3");
    }
}

#[test]
fn false_separators_are_rejected() {
    let square = graph([(0, 1), (1, 2), (2, 3), (3, 0)]);
    let check = |set: &[u32]| {
        check_separator(&square, &set.iter().copied().map(VertexId::new).collect::<Vec<_>>())
    };
    assert_eq!(check(&[0, 2]), Ok(()));
    assert_eq!(check(&[0, 4]), Err(SeparatorFlaw::UnknownVertex(VertexId::new(4))));
    for set in [&[][..], &[0], &[0, 0], &[0, 1], &[0, 1, 2], &[0, 1, 2, 3]] {
        assert_eq!(check(set), Err(SeparatorFlaw::StaysConnected));
    }
}

#[cfg(feature = "petgraph")]
#[test]
fn takes_a_petgraph_graph() {
    let k4 = petgraph::graph::UnGraph::<(), ()>::from_edges(K4);
    assert_eq!(outline(&Graph::from_petgraph(&k4).unwrap()), "R6");
}
