//! Counts of all small graphs by connectivity: OEIS A002218 and A006290.

use orthohedra_spqr::*;
use std::collections::BTreeSet;

/// A simple graph as a bit for each pair of vertices.
type Code = u32;

fn pairs(n: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..n).flat_map(|v| (0..v).map(move |u| (u, v)))
}

fn bit(u: u32, v: u32) -> Code {
    1 << (u.max(v) * (u.max(v) - 1) / 2 + u.min(v))
}

fn decode(n: u32, code: Code) -> Graph {
    Graph::new(n as usize, pairs(n).filter(|&(u, v)| code & bit(u, v) != 0)).unwrap()
}

/// The least code over the orders of the vertices by ascending degree that start with `order`.
fn canonical(code: Code, degrees: &[u32], order: &mut Vec<u32>) -> Code {
    let n = degrees.len() as u32;
    let left: Vec<_> = (0..n).filter(|vertex| !order.contains(vertex)).collect();
    let Some(least) = left.iter().map(|&vertex| degrees[vertex as usize]).min() else {
        let edges =
            pairs(n).filter(|&(u, v)| code & bit(order[u as usize], order[v as usize]) != 0);
        return edges.map(|(u, v)| bit(u, v)).sum();
    };
    let choices = left.into_iter().filter(|&vertex| degrees[vertex as usize] == least);
    choices.fold(Code::MAX, |best, vertex| {
        order.push(vertex);
        let best = best.min(canonical(code, degrees, order));
        order.pop();
        best
    })
}

#[test]
fn counts_of_biconnected_and_triconnected_graphs() {
    let mut codes = BTreeSet::from([0]);
    let mut counts = Vec::new();
    for n in 2..=7 {
        let with_last_vertex = |code| (0..1 << (n - 1)).map(move |set| code + set * bit(0, n - 1));
        let normal = |code| canonical(code, decode(n, code).degrees().values(), &mut Vec::new());
        codes = codes.into_iter().flat_map(with_last_vertex).map(normal).collect();
        let mut count = (codes.len(), 0, 0);
        for graph in codes.iter().map(|&code| decode(n, code)) {
            let forest = SpqrForest::new(&graph);
            check_spqr_forest(&graph, &forest).unwrap();
            assert_eq!(forest.is_biconnected(), SpqrTree::new(&graph).is_ok());
            assert_eq!(forest.is_triconnected(), test_triconnected(&graph).is_ok());
            if let Ok(tree) = SpqrTree::new(&graph) {
                check_spqr_tree(&graph, &tree).unwrap();
                count.1 += 1;
            }
            match test_triconnected(&graph) {
                Ok(()) => count.2 += 1,
                Err(no) => {
                    no.separator().iter().for_each(|set| check_separator(&graph, set).unwrap())
                }
            }
        }
        counts.push(count);
    }
    assert_eq!(
        counts,
        [(2, 1, 0), (4, 1, 0), (11, 3, 1), (34, 10, 3), (156, 56, 17), (1044, 468, 136)]
    );
}
