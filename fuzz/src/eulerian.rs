//! Separating triangles, their parities and the blocks between them agree with brute force.

use crate::choices::Choices;
use orthohedra_eulerian::{
    Axis, BlockTree, Complex, DualError, NodeId, Parity, TriangleId, Triangulation,
};
use orthohedra_graph::Bipartition;
use orthohedra_planar::find_embedding;
use orthohedra_spqr::test_triconnected;
use std::collections::BTreeSet;

/// The `eulerian` target.
pub fn run(bytes: &[u8]) {
    let mut choices = Choices::new(bytes);
    let graph = choices.cubic(120);
    let embedding = find_embedding(&graph);
    let is_dual = embedding.is_some()
        && graph.degrees().values().iter().all(|&degree| degree == 3)
        && Bipartition::new(&graph).is_ok()
        && test_triconnected(&graph).is_ok();
    let rotation = embedding.map_or_else(|| graph.adjacency(), |found| found.into_rotation());
    let triangulation: Result<_, DualError> = Triangulation::new(&rotation);
    assert_eq!(triangulation.is_ok(), is_dual);
    let Ok(triangulation) = triangulation else { return };

    let complex = triangulation.complex();
    let cuts = triangulation.separating_triangles().iter().map(|cut| cut.nodes(complex));
    let cuts = Vec::from_iter(cuts);
    let expected = triples_that_are_no_face(complex);
    assert_eq!((cuts.len(), BTreeSet::from_iter(cuts.iter().copied())), (expected.len(), expected));

    let root = TriangleId::new(choices.below(complex.triangle_count()) as u32);
    let parities = Vec::from_iter(cuts.iter().map(|&cut| parity(complex, root, cut)));
    let is_odd = !parities.contains(&Parity::Even);
    assert_eq!(triangulation.parities(root), Some(parities));
    assert_eq!(triangulation.rooted_at(root).is_ok(), is_odd);
    assert_eq!(triangulation.odd_roots().contains(&root), is_odd);
    match triangulation.obstacles() {
        Some(all) => {
            assert!(
                all.iter().any(|cut| parity(complex, root, cut.nodes(complex)) == Parity::Even)
            );
        }
        None => assert!(!triangulation.odd_roots().is_empty()),
    }

    let tree = BlockTree::new(&triangulation);
    assert_eq!(tree.blocks().len(), cuts.len() + 1);
    assert!(triples_that_are_no_face(tree.rooted().complex()).is_empty());
}

fn corners(complex: &Complex, triangle: TriangleId) -> [NodeId; 3] {
    Axis::ALL.map(|axis| complex.corner(triangle, axis))
}

fn triples_that_are_no_face(complex: &Complex) -> BTreeSet<[NodeId; 3]> {
    let faces = BTreeSet::from_iter(complex.triangles().map(|face| corners(complex, face)));
    let closing = BTreeSet::from_iter(faces.iter().map(|&[x, _, z]| [x, z]));
    let mut triples = BTreeSet::new();
    for &[x, y, _] in &faces {
        let around = complex.ring(y).map(|face| complex.corner(face, Axis::Z));
        triples.extend(around.filter(|&z| closing.contains(&[x, z])).map(|z| [x, y, z]));
    }
    &triples - &faces
}

/// A cut is odd if the triangles along it on the root's side have the root's shade.
fn parity(complex: &Complex, root: TriangleId, cut: [NodeId; 3]) -> Parity {
    let (mut seen, mut open) = (BTreeSet::from([root]), vec![root]);
    loop {
        let face = open.pop().expect("the cut has a triangle along it");
        if corners(complex, face).iter().filter(|node| cut.contains(node)).count() == 2 {
            return if face.shade() == root.shade() { Parity::Odd } else { Parity::Even };
        }
        let beside = Axis::ALL.map(|axis| complex.across(face, axis));
        open.extend(beside.into_iter().filter(|&other| seen.insert(other)));
    }
}
