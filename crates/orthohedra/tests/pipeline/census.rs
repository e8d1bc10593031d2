//! All small graphs, against counts that are published or come from brute force.

use crate::support::{bipartite_cubic, of_size, three_connected, verified};
use orthohedra::{
    Algorithm, Class, Error, Options, Refusal, Skeleton, check_realization, check_refusal,
    classify, realize,
};
use orthohedra_geometry::to_xyz;

/// Vertices; graphs (OEIS A007083); corner graphs; vertices that can be hidden.
const THREE_CONNECTED: [[usize; 4]; 10] = [
    [8, 1, 1, 8],
    [12, 1, 1, 12],
    [14, 1, 1, 8],
    [16, 2, 2, 32],
    [18, 2, 2, 28],
    [20, 8, 8, 120],
    [22, 8, 8, 126],
    [24, 32, 32, 546],
    [26, 57, 55, 914],
    [28, 185, 185, 3294],
];

/// Vertices; graphs; planar ones; simple orthogonal ones.
const BIPARTITE_CUBIC: [[usize; 4]; 6] =
    [[8, 1, 1, 1], [10, 2, 0, 0], [12, 5, 1, 1], [14, 13, 1, 1], [16, 38, 3, 3], [18, 149, 3, 2]];

#[test]
fn three_connected_graphs_have_the_known_classes() {
    let all = three_connected();
    for expected @ [n, ..] in THREE_CONNECTED {
        let mut found = [n, 0, 0, 0];
        for rotation in of_size(&all, n) {
            let skeleton = Skeleton::from_rotation(rotation).unwrap();
            let classification = skeleton.classify();
            assert_eq!(classification.class(), Some(skeleton.class()));
            match classification.refusal() {
                Some(refusal) => check_refusal(rotation.graph(), refusal).unwrap(),
                None => found[2] += 1,
            }
            found[1] += 1;
            found[3] += classification.hideable().len();
        }
        assert_eq!(found, expected);
    }
}

#[test]
fn every_vertex_is_hidden_or_refused_with_a_witness() {
    for rotation in three_connected() {
        let skeleton = Skeleton::from_rotation(&rotation).unwrap();
        let classification = skeleton.classify();
        for vertex in rotation.graph().vertices() {
            for algorithm in [Algorithm::Sweep, Algorithm::Reduction] {
                let result =
                    skeleton.realize_with(Options::new().hidden(vertex).algorithm(algorithm));
                assert_eq!(result.is_ok(), classification.hideable().contains(&vertex));
                match result {
                    Ok(corner) => {
                        assert_eq!(
                            (corner.class(), corner.hidden()),
                            (Class::Corner, Some(vertex))
                        );
                        assert!(verified(&rotation, &corner).is(Class::Xyz));
                    }
                    Err(Error::Refused(refusal)) => {
                        check_refusal(rotation.graph(), &refusal).unwrap()
                    }
                    Err(other) => panic!("{other}"),
                }
            }
        }
    }
}

#[test]
fn every_three_connected_graph_is_xyz_on_a_quarter_grid() {
    for rotation in three_connected() {
        let skeleton = Skeleton::from_rotation(&rotation).unwrap();
        let limit = rotation.graph().vertex_count() as i32 / 4;
        let xyz = skeleton.realize_with(Options::new().class(Class::Xyz)).unwrap();
        assert_eq!(xyz.class(), Class::Xyz);
        verified(&rotation, &xyz);
        let compact =
            skeleton.realize_with(Options::new().class(Class::Simple).compact(true)).unwrap();
        verified(&rotation, &compact);
        let renumbered = to_xyz(compact.polyhedron()).unwrap();
        assert!(orthohedra_geometry::check_polyhedron(&renumbered).unwrap().is(Class::Xyz));
        for polyhedron in [xyz.polyhedron(), &renumbered] {
            let [low, high] = polyhedron.bounds();
            assert!(low == [0; 3] && high.iter().all(|&top| top < limit), "{low:?} {high:?}");
        }
    }
}

#[test]
fn bipartite_cubic_graphs_have_the_known_classes() {
    let all = bipartite_cubic();
    for expected @ [n, ..] in BIPARTITE_CUBIC {
        let mut found = [n, 0, 0, 0];
        for graph in all.iter().filter(|graph| graph.vertex_count() == n) {
            let result = realize(graph);
            assert_eq!(classify(graph).class(), result.as_ref().ok().map(|shape| shape.class()));
            match &result {
                Ok(realization) => check_realization(graph, realization).unwrap(),
                Err(refusal) => check_refusal(graph, refusal).unwrap(),
            }
            found[1] += 1;
            found[2] += usize::from(!matches!(result, Err(Refusal::NotPlanar(_))));
            found[3] += usize::from(result.is_ok());
        }
        assert_eq!(found, expected);
    }
}
