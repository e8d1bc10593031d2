//! The regions of rule 12. That their rims cover other embeddings too is tested in `completeness`.

use super::{fixture, fixtures, stairs};
use crate::regions::{Edge, RegionId, Regions};
use crate::structure::Structure;

#[test]
fn a_graph_without_small_cuts_is_one_region() {
    assert_eq!(Regions::new(&Structure::new(&stairs(5), false)).tree.len(), 1);
}

#[test]
fn an_edge_that_shares_a_face_with_the_outside_is_on_the_rim() {
    let mut inner_edges = 0;
    for given in fixtures("small").into_iter().chain([fixture("nested")]) {
        let structure = Structure::new(&given, false);
        let Regions { tree, homes } = Regions::new(&structure);
        let faces = |(vertex, axis): Edge| {
            let patches =
                [axis.next(), axis.previous()].map(|at| structure.stars[vertex].patches[at]);
            patches.map(|patch| structure.patches[patch].given_face)
        };
        for (id, region) in tree.iter().skip(1) {
            let is_within = |&(vertex, axis): &Edge| {
                let home = homes[structure.stars[vertex].edges[axis]];
                let parent = |&it: &RegionId| (it > id).then(|| tree[it].parent);
                std::iter::successors(Some(home), parent).any(|it| it == id)
            };
            let (within, outside): (Vec<_>, Vec<_>) = structure.edges().partition(is_within);
            let outer_faces = Vec::from_iter(outside.into_iter().flat_map(faces));
            for edge in within.into_iter().filter(|edge| !region.rim.contains(edge)) {
                assert!(faces(edge).iter().all(|face| !outer_faces.contains(face)));
                inner_edges += 1;
            }
        }
    }
    assert!(inner_edges > 0);
}
