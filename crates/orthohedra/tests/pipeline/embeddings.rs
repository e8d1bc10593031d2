//! Every plane embedding of a simple orthogonal graph is realized with just its faces.

use crate::support::{planar, verified};
use orthohedra::{Class, Graph, Options, Skeleton, check_refusal, classify};
use orthohedra_generate::Family;
use orthohedra_spqr::{Embeddings, SpqrTree};

/// Realizes all embeddings, and counts them.
fn realize_all(graph: &Graph) -> usize {
    let tree = SpqrTree::new(graph).unwrap();
    let realize = |embedding: &orthohedra_planar::Embedding| {
        let skeleton = Skeleton::from_rotation(embedding.rotation()).unwrap();
        for compact in [false, true] {
            verified(
                embedding.rotation(),
                &skeleton.realize_with(Options::new().compact(compact)).unwrap(),
            );
        }
    };
    Embeddings::new(&tree).unwrap().iter().inspect(realize).count()
}

#[test]
fn every_embedding_of_a_small_graph_is_realized() {
    let mut glued_count = 0;
    for graph in planar() {
        let classification = classify(&graph);
        classification.refusal().inspect(|refusal| check_refusal(&graph, refusal).unwrap());
        match classification.class() {
            None => assert_eq!(classification.refusal().unwrap().reason(), "three-way-split"),
            Some(Class::Simple) => glued_count += usize::from(realize_all(&graph) >= 4),
            Some(_) => assert_eq!(realize_all(&graph), 2),
        }
    }
    assert!(glued_count > 10, "{glued_count}");
}

#[test]
fn every_embedding_of_a_chain_of_seven_atoms_is_realized() {
    for seed in 0..4 {
        assert_eq!(
            realize_all(Family::Chain.generate(56, seed).unwrap().shuffled(seed).graph()),
            1 << 7
        );
    }
}
