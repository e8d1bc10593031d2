//! Graphs and checks that several tests share.

use orthohedra_planar::*;

/// Whether the graph is planar, with the evidence checked.
pub(crate) fn certify(graph: &Graph) -> bool {
    let embedding = find_embedding(graph);
    assert_eq!(is_planar(graph), embedding.is_some());
    embedding.map(|embedding| check_embedding(graph, &embedding).unwrap()).is_some()
}
