//! Holds each family to what its description says.

mod brute;

use brute::{cuts, faces, widest_split};
use orthohedra_generate::{Family, GenerateError, Rotation, Sample};
use orthohedra_graph::{Bipartition, Blocks, Components, VertexId};
use std::collections::BTreeSet;

fn plane(family: Family, vertices: usize, seed: u64) -> Rotation {
    family.generate(vertices, seed).unwrap().rotation().unwrap().clone()
}

fn face_sizes(rotation: &Rotation) -> Vec<usize> {
    let mut sizes: Vec<_> = faces(rotation).iter().map(Vec::len).collect();
    sizes.sort_unstable();
    sizes
}

fn assert_plane(sample: &Sample) {
    let (graph, rotation) = (sample.graph(), sample.rotation().unwrap());
    assert_eq!(Rotation::new(graph, rotation.lists().clone()).as_ref(), Ok(rotation));
    assert_eq!(Components::new(graph).count(), 1);
    assert_eq!(graph.vertex_count() + faces(rotation).len().max(1), graph.edge_count() + 2);
}

/// The vertices for which every separating triangle is odd: on their side of each 3-edge cut,
/// the ends of its edges have the other shade.
fn hideable_count(rotation: &Rotation) -> usize {
    let (graph, cuts) = (rotation.graph(), cuts(rotation, 3));
    let shades = Bipartition::new(graph).unwrap();
    let is_odd = |cut: &brute::Cut, hidden: VertexId| {
        let [u, v] = graph.ends(cut.edges[0]);
        shades.shade(if cut.separates(u, hidden) { v } else { u }) != shades.shade(hidden)
    };
    graph.vertices().filter(|&hidden| cuts.iter().all(|cut| is_odd(cut, hidden))).count()
}

#[test]
fn planar_families_are_plane_and_of_the_size_asked_for() {
    for &family in Family::POLYHEDRA.iter().chain(Family::GENERAL) {
        for vertices in (0..130).chain([1000, 20_001]) {
            let sample = family.generate(vertices, vertices as u64).unwrap();
            let graph = sample.graph();
            assert_plane(&sample);
            let slack = if family == Family::Grid { vertices.isqrt().max(2) } else { 12 };
            assert!(graph.vertex_count() <= vertices.max(24), "{family} {vertices}");
            assert!(graph.vertex_count() + slack > vertices, "{family} {vertices}");
            let has_parallel_edges = family == Family::SeriesParallel && vertices > 3;
            assert_eq!(graph.test_simple().is_err(), has_parallel_edges, "{family} {vertices}");
            assert!(family == Family::Path || Blocks::new(graph).count() == 1);
        }
    }
}

#[test]
fn polyhedron_families_are_cubic_and_bipartite_without_a_p_node() {
    for &family in Family::POLYHEDRA {
        for vertices in (0..80).step_by(2) {
            let rotation = plane(family, vertices, vertices as u64);
            let graph = rotation.graph();
            assert!(graph.degrees().values().iter().all(|&degree| degree == 3));
            assert!(Bipartition::new(graph).is_ok(), "{family} {vertices}");
            let most = if matches!(family, Family::Chain | Family::Mixed) { 2 } else { 1 };
            assert!(widest_split(graph) <= most, "{family} {vertices}");
        }
    }
}

#[test]
fn triangulations_and_their_duals_are_three_connected() {
    for seed in 0..10 {
        let triangulation = plane(Family::Triangulation, 30, seed);
        assert_eq!(face_sizes(&triangulation), [3; 56]);
        assert_eq!(widest_split(triangulation.graph()), 1);
        assert_eq!(widest_split(plane(Family::Cubic, 40, seed).graph()), 1);
    }
}

#[test]
fn four_connected_has_no_separating_triangle() {
    for vertices in (8..200).step_by(6) {
        assert!(cuts(&plane(Family::FourConnected, vertices, vertices as u64), 3).is_empty());
    }
}

#[test]
fn nested_is_deep_and_has_both_parities() {
    for seed in 0..5 {
        let rotation = plane(Family::Nested, 8 + 6 * 20, seed);
        let (graph, cuts) = (rotation.graph(), cuts(&rotation, 3));
        assert_eq!(cuts.len(), 20);
        let inside_all = |u| graph.vertices().any(|v| cuts.iter().all(|cut| cut.separates(u, v)));
        assert!(graph.vertices().any(inside_all));
        assert_eq!(hideable_count(&rotation), 0);
    }
}

#[test]
fn fan_has_all_its_triangles_on_one_edge() {
    let rotation = plane(Family::Fan, 8 + 6 * 20, 0);
    assert_eq!(brute::most_on_one_edge(rotation.graph(), &cuts(&rotation, 3)), 20);
    assert!(hideable_count(&rotation) > 0);
}

#[test]
fn chain_is_both_deep_and_long() {
    for seed in 0..3 {
        let rotation = plane(Family::Chain, 200, seed);
        let cuts = cuts(&rotation, 2);
        assert!(brute::most_on_one_edge(rotation.graph(), &cuts) >= 9);
        assert!(brute::depth(rotation.graph(), &cuts) >= 9);
    }
}

#[test]
fn small_mixtures_vary_and_fall_in_all_three_classes() {
    let samples: Vec<_> = (0..200).map(|seed| plane(Family::Mixed, 60, seed)).collect();
    assert!(samples.iter().map(face_sizes).collect::<BTreeSet<_>>().len() > 150);
    let class = |sample| cuts(sample, 2).is_empty().then(|| hideable_count(sample) > 0);
    assert_eq!(samples.iter().map(class).collect::<BTreeSet<_>>().len(), 3);
}

#[test]
fn named_graphs_are_what_they_are_called() {
    for (family, squares, hexagons) in [
        (Family::Cube, 6, 0),
        (Family::HexagonalPrism, 6, 2),
        (Family::Delta11, 6, 5),
        (Family::TruncatedOctahedron, 6, 8),
        (Family::TruncatedRhombicDodecahedron, 6, 12),
    ] {
        let rotation = plane(family, 0, 0);
        assert_eq!(face_sizes(&rotation), [vec![4; squares], vec![6; hexagons]].concat());
        assert_eq!(hideable_count(&rotation), rotation.graph().vertex_count());
    }
    for (family, vertices, split) in
        [(Family::NotCorner, 26, 1), (Family::TwoCubes, 16, 2), (Family::ThreeCubes, 26, 3)]
    {
        let sample = family.generate(0, 0).unwrap();
        assert_plane(&sample);
        assert!(Bipartition::new(sample.graph()).is_ok() && sample.graph().test_simple().is_ok());
        assert_eq!(
            (sample.graph().vertex_count(), widest_split(sample.graph())),
            (vertices, split)
        );
    }
    assert_eq!(hideable_count(&plane(Family::NotCorner, 0, 0)), 0);
    for &family in Family::NAMED {
        let sample = family.generate(usize::MAX, 9).unwrap();
        assert_eq!(Ok(&sample), family.generate(0, 0).as_ref());
        match sample.rotation() {
            Some(_) => assert_plane(&sample),
            None => assert!(!brute::is_planar(sample.graph())),
        }
    }
}

#[test]
fn a_few_edges_make_a_graph_nonplanar() {
    assert!(brute::is_planar(plane(Family::Cubic, 10, 0).graph()));
    for (family, most) in [(Family::Path, 20), (Family::Cycle, 20), (Family::Grid, 6)] {
        for vertices in 0..=most {
            let sample = family.generate(vertices, 0).unwrap().nonplanar(vertices as u64);
            assert!(sample.rotation().is_none() && sample.graph().test_simple().is_ok());
            if vertices >= 6 || family == Family::Path && vertices < 2 {
                assert!(!brute::is_planar(sample.graph()), "{family} {vertices}");
            }
        }
    }
    for (&family, &planar) in Family::NONPLANAR.iter().zip(Family::GENERAL) {
        let (sample, planar) = (family.generate(500, 3).unwrap(), plane(planar, 500, 3));
        let added = sample.graph().all_ends().strip_prefix(planar.graph().all_ends()).unwrap();
        assert!((1..=4).contains(&added.len()));
    }
}

#[test]
fn shuffling_keeps_the_embedding_and_changes_the_order() {
    for &family in Family::ALL {
        let sample = family.generate(100, 1).unwrap();
        let shuffled = sample.shuffled(1);
        assert_ne!(shuffled.graph(), sample.graph());
        assert_ne!(shuffled, sample.shuffled(2));
        let [before, after] = [&sample, &shuffled].map(|sample| {
            let mut degrees = sample.graph().degrees().into_vec();
            degrees.sort_unstable();
            (degrees, sample.rotation().map(face_sizes))
        });
        assert_eq!(before, after);
        if sample.rotation().is_some() {
            assert_plane(&shuffled);
        }
    }
}

#[test]
fn output_never_changes() {
    let mut digest = 0u64;
    for family in ["mixed", "triangulation", "nonplanar-series-parallel"] {
        let sample = family.parse::<Family>().unwrap().generate(2000, 1).unwrap().shuffled(2);
        for end in sample.graph().all_ends().as_flattened() {
            digest = digest.wrapping_mul(1_000_003).wrapping_add(end.get().into());
        }
    }
    assert_eq!(digest, 509_759_435_501_053_316);
}

#[test]
fn names_parse_and_bad_requests_are_refused() {
    for &family in Family::ALL {
        assert_eq!(family.to_string().parse(), Ok(family));
    }
    assert_eq!("Truncated octahedron".parse(), Ok(Family::TruncatedOctahedron));
    assert!("blob".parse::<Family>().unwrap_err().to_string().contains("four-connected"));
    assert_eq!(Family::Grid.generate(usize::MAX, 0), Err(GenerateError::TooManyVertices));
}
