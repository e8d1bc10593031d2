use super::*;
use crate::realize::Options;
use crate::{Graph, LabeledGraph, Labels, VertexId};
use orthohedra::cover::Bend;
use orthohedra::eulerian::{Parity, Triangulation};
use orthohedra::{Class, Rotation, Skeleton, classify};
use orthohedra_planar::check_drawing;
use serde_json::{Value, json};

fn specimen(family: Family, vertices: usize) -> Specimen {
    Specimen::generate(family, vertices, 1).unwrap()
}

fn rotation(specimen: &Specimen) -> &Rotation {
    specimen.graph().rotation().unwrap()
}

fn scene(specimen: &Specimen) -> Scene {
    Scene::new(specimen.clone(), &Options::default(), &mut ()).unwrap()
}

fn json(specimen: &Specimen) -> Value {
    serde_json::from_slice(&scene(specimen).json()).unwrap()
}

fn every_edit(rotation: &Rotation) -> Vec<Edit> {
    let mut edits = Vec::new();
    for vertex in rotation.graph().vertices() {
        edits.push(Edit::Carve(vertex));
        for from in rotation.neighbors(vertex) {
            edits.push(Edit::Block([from, vertex]));
            let others = rotation.neighbors(vertex).filter(|&to| to != from);
            edits.extend(others.map(|to| Edit::Split([from, vertex, to])));
        }
    }
    edits
}

#[test]
fn every_edit_of_a_polyhedron_gives_a_polyhedron() {
    for family in [Family::Cube, Family::TwoCubes, Family::Chain, Family::Mixed] {
        let before = specimen(family, 40);
        for edit in every_edit(rotation(&before)) {
            let after = before.edited(edit).unwrap();
            let class = Skeleton::from_rotation(rotation(&after)).unwrap().class();
            let gain = after.graph().labels().len() - before.graph().labels().len();
            match edit {
                Edit::Carve(vertex) => {
                    let is_new = |v| !before.graph().graph().has_vertex(v);
                    assert!(gain == 6 && rotation(&after).neighbors(vertex).all(is_new));
                }
                Edit::Block(_) => assert_eq!((gain, class), (8, Class::Simple)),
                _ => assert_eq!(gain, 4),
            }
        }
    }
}

#[test]
fn a_split_divides_the_face_that_contains_the_path() {
    let prism = specimen(Family::Prism, 20);
    let longest_faces = |path: [u32; 3]| {
        let split = prism.edited(Edit::Split(path.map(VertexId::new))).unwrap();
        let faces = scene(&split).faces.unwrap();
        faces.iter().filter(|(_, corners)| corners.len() >= 10).count()
    };
    assert_eq!([[0, 2, 4], [4, 2, 0], [0, 2, 3], [3, 2, 0]].map(longest_faces), [1, 1, 2, 2]);
}

#[test]
fn an_edit_that_does_not_fit_is_refused() {
    let (cube, v) = (specimen(Family::Cube, 0), VertexId::new);
    for edit in [Edit::Carve(v(8)), Edit::Block([v(0), v(5)]), Edit::Split([v(0), v(1), v(0)])] {
        assert!(cube.edited(edit).unwrap_err().to_string().contains("does not have"));
    }
    let refusal = |family| specimen(family, 9).edited(Edit::Carve(v(0))).unwrap_err().to_string();
    assert!(refusal(Family::Grid).contains("cubic") && refusal(Family::K33).contains("planar"));
    assert!(Specimen::generate(Family::Prism, MOST_VERTICES + 1, 0).is_err());
}

#[test]
fn new_vertices_get_labels_that_are_not_in_use() {
    let cube = specimen(Family::Cube, 0).graph().clone().with_labels(Labels::from_one(8)).unwrap();
    let carved = Specimen::new(cube, &mut ()).unwrap().edited(Edit::Carve(VertexId::new(0)));
    assert!(
        carved
            .unwrap()
            .graph()
            .labels()
            .iter()
            .map(|label| label.to_string())
            .eq((1..=14).map(|n| n.to_string()))
    );
}

#[test]
fn both_drawings_are_plane_and_the_root_is_outside() {
    for &family in Family::POLYHEDRA {
        let Scene { sketch, construction, .. } = scene(&specimen(family, 44));
        let (sketch, construction) = (sketch.unwrap(), construction.unwrap());
        check_drawing(&sketch.graph, &sketch.drawing).unwrap();
        let dual = &construction.dual;
        let sides = dual.paths.values().iter().flat_map(|path| path.windows(2));
        let sides = sides.map(|side| [side[0], side[1]]).collect();
        let graph = Graph::from_ends(dual.drawing.points().len(), sides).unwrap();
        check_drawing(&graph, &dual.drawing).unwrap();
        for (vertex, corners) in dual.triangles.iter() {
            let point = |i: usize| dual.drawing.point(corners[i % corners.len()]).map(i64::from);
            let cross = |i| point(i)[0] * point(i + 1)[1] - point(i)[1] * point(i + 1)[0];
            let is_counter_clockwise = (0..corners.len()).map(cross).sum::<i64>() > 0;
            assert_eq!(is_counter_clockwise, vertex == construction.root, "{family}");
        }
    }
}

#[test]
fn the_cover_and_the_labeling_are_those_of_the_solid() {
    for family in [Family::FourConnected, Family::Subdivision, Family::Delta11] {
        let specimen = specimen(family, 48);
        let points = json(&specimen)["solid"]["points"].clone();
        let height =
            |v: VertexId| (0..3).filter_map(|i| points[3 * v.index() + i].as_i64()).sum::<i64>();
        let Scene { faces, construction, .. } = scene(&specimen);
        let (faces, construction) = (faces.unwrap(), construction.unwrap());
        let (covering, paths) = (construction.covering.unwrap(), construction.dual.paths);

        let mut degrees = vec![0; faces.len()];
        covering
            .edges
            .iter()
            .flat_map(|&edge| &paths[edge])
            .for_each(|node| degrees[node.index()] += 1);
        for (face, corners) in faces.iter() {
            assert_eq!(
                degrees[face.index()],
                if corners.contains(&construction.root) { 0 } else { 2 }
            );
        }
        let has_arc = |tail, head| paths.values().contains(&vec![tail, head]);
        for (vertex, bend) in covering.bends {
            let mut neighbors = rotation(&specimen).neighbors(vertex);
            let mut in_front = neighbors.by_ref().filter(|&other| other != construction.root);
            assert!(
                in_front.all(|other| (height(other) < height(vertex)) == (bend == Bend::Convex))
            );
            let [a, b, c] = construction.dual.triangles[vertex] else { panic!() };
            assert_eq!([has_arc(b, a), has_arc(c, b), has_arc(a, c)], [bend == Bend::Convex; 3]);
            assert!(construction.is_blue[vertex]);
        }
    }
}

#[test]
fn a_graph_without_a_corner_polyhedron_has_an_even_triangle_and_no_cover() {
    let construction = scene(&specimen(Family::NotCorner, 0)).construction.unwrap();
    assert!(construction.separating.iter().any(|&(_, parity)| parity == Parity::Even));
    assert_eq!((construction.separating.len(), construction.block_count), (3, 4));
    assert!(construction.covering.is_none());
}

#[test]
fn the_blocks_are_four_connected_and_share_out_the_vertices() {
    let whole = specimen(Family::Mixed, 120);
    let mut labels = Vec::new();
    let count = scene(&whole).construction.unwrap().block_count;
    for block in (0..count).map(|number| whole.block(number).unwrap()) {
        assert!(Triangulation::new(rotation(&block)).unwrap().separating_triangles().is_empty());
        assert_eq!(scene(&block).construction.unwrap().root, VertexId::new(0));
        labels.extend(
            block
                .graph()
                .labels()
                .iter()
                .filter_map(|label| label.to_string().parse::<usize>().ok()),
        );
    }
    labels.sort_unstable();
    assert_eq!(labels, Vec::from_iter(0..whole.graph().labels().len()));
    assert!(count > 3 && whole.block(count).is_err());
}

#[test]
fn every_kind_of_refusal_is_drawn_with_its_witness() {
    let typed = |edges: &[(u32, u32)]| {
        let graph = Graph::from_edges(edges.iter().copied()).unwrap();
        Specimen::new(LabeledGraph::new(graph), &mut ()).unwrap()
    };
    for (specimen, reason) in [
        (typed(&[]), "empty"),
        (typed(&[(0, 0)]), "not-simple"),
        (typed(&[(0, 1), (0, 1), (0, 1)]), "not-simple"),
        (typed(&[(0, 1), (3, 4)]), "not-cubic"),
        (specimen(Family::Cubic, 12), "not-bipartite"),
        (specimen(Family::K33, 0), "not-planar"),
        (specimen(Family::ThreeCubes, 0), "three-way-split"),
    ] {
        let json = json(&specimen);
        assert_eq!(json["witness"]["reason"], reason);
        assert_eq!(
            json["sketch"]["points"].as_array().unwrap().len(),
            specimen.graph().labels().len()
        );
        assert_eq!(json["sketch"]["crossing"] != json!([]), reason == "not-planar");
    }
}

#[test]
fn the_dual_of_an_octahedron_is_a_cube_and_a_large_graph_is_not_drawn() {
    let pairs = (0..6).flat_map(|u| (0..u).map(move |v| (u, v))).filter(|(u, v)| u - v != 3);
    let octahedron = Specimen::new(LabeledGraph::new(Graph::from_edges(pairs).unwrap()), &mut ());
    let cube = octahedron.unwrap().dual(&mut ()).unwrap();
    assert_eq!(classify(cube.graph().graph()).hideable().len(), 8);

    let large = json(&specimen(Family::Prism, MOST_DRAWN + 4));
    assert!(large["solid"].is_object() && large["sketch"].is_null());
}
