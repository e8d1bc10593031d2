//! Duals, separating triangles, their parities and the blocks between them pass their checkers.

use crate::choices::Choices;
use orthohedra_eulerian::{
    BlockTree, Dual, NodeId, Parity, SeparatingTriangle, TriangleId, Triangulation,
    check_block_tree, check_dual, check_obstacles, check_odd_roots, check_parity,
    check_separating_triangles, check_two_edge_cut, screen_for_odd_root,
};
use orthohedra_graph::Bipartition;
use orthohedra_planar::find_embedding;
use orthohedra_spqr::test_triconnected;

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
    let has_odd_root =
        Triangulation::new(&rotation).ok().map(|built| !built.odd_roots().is_empty());
    assert_eq!(has_odd_root.is_some(), is_dual);
    assert_eq!(screen_for_odd_root(&rotation), has_odd_root.filter(|_| graph.vertex_count() <= 84));
    let Ok(dual) = Dual::new(&rotation) else { return };
    check_dual(&rotation, &dual).unwrap();
    match Triangulation::try_from(dual) {
        Ok(triangulation) => check_all(&triangulation, &mut choices),
        Err(refusal) => check_two_edge_cut(refusal.dual(), refusal.cut()).unwrap(),
    }
}

fn check_all(triangulation: &Triangulation, choices: &mut Choices) {
    let (complex, cuts) = (triangulation.complex(), triangulation.separating_triangles());
    check_separating_triangles(triangulation, cuts).unwrap();
    check_block_tree(complex, &BlockTree::new(triangulation)).unwrap();

    let roots = triangulation.odd_roots();
    check_odd_roots(triangulation, &roots).unwrap();
    match triangulation.obstacles() {
        Some(obstacles) => check_obstacles(triangulation, &obstacles).unwrap(),
        None => assert!(!roots.is_empty()),
    }

    let root = TriangleId::new(choices.below(complex.triangle_count()) as u32);
    assert_eq!(triangulation.rooted_at(root).is_ok(), roots.contains(&root));
    for (&cut, parity) in cuts.iter().zip(triangulation.parities(root).unwrap()) {
        for claim in [Parity::Even, Parity::Odd] {
            assert_eq!(check_parity(triangulation, root, cut, claim).is_ok(), claim == parity);
        }
    }

    let nodes = [(); 3].map(|()| NodeId::new(choices.below(complex.node_count() + 1) as u32));
    assert!(SeparatingTriangle::from_nodes(complex, nodes).is_none_or(|cut| cuts.contains(&cut)));
}
