//! A workspace must not let one graph influence the answer for the next.

use orthohedra_generate::Family;
use orthohedra_planar::*;

#[test]
fn a_used_workspace_gives_the_same_answers() {
    let mut workspace = Workspace::new();
    for size in [5_000, 20, 300, 64] {
        for family in Family::ALL {
            let Ok(sample) = family.generate(size, 1) else { continue };
            let whole = sample.shuffled(2).graph().clone();
            let ends = || whole.all_ends().iter().copied();
            let build = |edges: Vec<_>| Graph::with_vertices(whole.vertex_count(), edges).unwrap();
            let scattered = build(ends().step_by(2).collect());
            let repeats = ends().flat_map(|[u, v]| [[v, u], [u, u]]);
            let with_loops = build(ends().chain(repeats).collect());
            for graph in [&whole, &scattered, &with_loops] {
                let rotation = embed(graph).map(Embedding::into_rotation);
                assert_eq!(embed_in(graph, &mut workspace).map(Embedding::into_rotation), rotation);
                let found = find_embedding_in(graph, &mut workspace);
                assert_eq!(found.map(Embedding::into_rotation), rotation.ok());
            }
        }
    }
}
