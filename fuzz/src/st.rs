//! Numberings, orientations, ears and levels pass their checkers, and so does each refusal.

use crate::choices::Choices;
use orthohedra_st::{
    BipolarOrientation, Dag, EarDecomposition, Graph, StNumbering, check_bipolar_orientation,
    check_ear_decomposition, check_obstacle, check_st_numbering,
};

/// The `st` target.
pub fn run(bytes: &[u8]) {
    let mut choices = Choices::new(bytes);
    let graph = choices.multigraph(80);
    // One vertex past the last is a choice too.
    let terminals @ [source, sink] = [(); 2].map(|()| choices.vertex(graph.vertex_count() + 1));
    match StNumbering::new(&graph, source, sink) {
        Ok(numbering) => {
            check_st_numbering(&graph, &numbering).unwrap();
            assert_eq!([numbering.source(), numbering.sink()], terminals);
        }
        Err(obstacle) => check_obstacle(&graph, Some(terminals), &obstacle).unwrap(),
    }
    match BipolarOrientation::new(&graph, source, sink) {
        Ok(orientation) => {
            check_bipolar_orientation(&graph, &orientation).unwrap();
            assert!(check_levels(orientation.arcs()));
        }
        Err(obstacle) => check_obstacle(&graph, Some(terminals), &obstacle).unwrap(),
    }
    match EarDecomposition::new(&graph) {
        Ok(ears) => check_ear_decomposition(&graph, &ears).unwrap(),
        Err(obstacle) => check_obstacle(&graph, None, &obstacle).unwrap(),
    }
    check_levels(&graph);
}

/// Checks the ranks and levels of the arcs, or their cycle. Tells whether they are acyclic.
fn check_levels(arcs: &Graph) -> bool {
    let dag = match Dag::new(arcs) {
        Ok(dag) => dag,
        Err(cycle) => {
            let cycle = cycle.vertices();
            assert!(!cycle.is_empty());
            let mut steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
            assert!(steps.all(|(&tail, &head)| arcs.all_ends().contains(&[tail, head])));
            return false;
        }
    };
    let (ranks, levels) = (dag.ranks(), dag.levels());
    let mut least = vec![0; arcs.vertex_count()];
    for &[tail, head] in arcs.all_ends() {
        assert!(ranks[tail] < ranks[head]);
        least[head.index()] = least[head.index()].max(levels[tail] + 1);
    }
    assert_eq!(levels.values(), least);
    true
}
