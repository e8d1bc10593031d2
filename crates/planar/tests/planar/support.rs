//! Graphs and checks that several tests share.

use orthohedra_planar::*;

/// Whether the graph is planar, with the evidence checked.
pub(crate) fn certify(graph: &Graph) -> bool {
    let answer = embed(graph);
    match &answer {
        Ok(embedding) => assert_eq!(check_embedding(graph, embedding), Ok(()), "{graph:?}"),
        Err(witness) => assert_eq!(check_kuratowski(graph, witness), Ok(()), "{graph:?}"),
    }
    assert_eq!(is_planar(graph), answer.is_ok());
    answer.is_ok()
}
