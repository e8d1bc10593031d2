//! Every plane embedding of a simple orthogonal graph is realized with just its faces.

use crate::support::{planar, verified};
use orthohedra::{Class, Graph, Options, Skeleton, check_refusal, classify};
use orthohedra_generate::Family;
use orthohedra_spqr::{Embeddings, NodeKind, SpqrTree};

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
fn each_atom_of_a_chain_can_be_flipped() {
    for seed in 0..4 {
        let chain = Family::Chain.generate(56, seed).unwrap().shuffled(seed);
        let tree = SpqrTree::new(chain.graph()).unwrap();
        let atom_count = tree.nodes().filter(|node| node.kind() == NodeKind::Rigid).count();
        assert!(atom_count >= 5);
        assert_eq!(realize_all(chain.graph()), 1 << atom_count);
    }
}
