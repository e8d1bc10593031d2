//! Drawings with boxes.

use crate::support::{checked, clique, draw, graph, seeded};
use orthohedra_generate::Family;
use orthohedra_layout::{Graph, LANE, Layout, Options, VertexId, check_layout};
use orthohedra_planar::is_planar;
use proptest::collection::vec;
use proptest::prelude::*;

/// Where the routes meet the two sides of a box that run along an axis.
fn ports(graph: &Graph, drawing: &Layout, vertex: VertexId, axis: usize) -> Vec<u32> {
    let ends = graph.edges().zip(drawing.routes()).flat_map(|((_, [u, v]), route)| {
        [(u, route[0], route[1]), (v, route[route.len() - 1], route[route.len() - 2])]
    });
    let leaving = ends.filter(|&(end, port, next)| end == vertex && port[axis] == next[axis]);
    leaving.map(|(_, port, _)| port[axis]).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_multigraph_with_any_boxes_is_drawn(
        sizes in vec([0..70_u32, 0..70_u32], 1..20),
        pairs in vec((0..60_u32, 0..60_u32, 0..4_u32), 0..45),
        gap in 0..45_u32,
        (effort, seed) in (0..40_u64, 0..9_u64),
    ) {
        // A quarter of the edges go to one hub.
        let count = sizes.len() as u32;
        let edges = pairs.iter().map(|&(u, v, hub)| (u % count * hub.min(1), v % count));
        let graph = Graph::new(sizes.len(), edges).unwrap();
        let size = |vertex: VertexId| sizes[vertex.index()];
        let options = Options::new().gap(gap).effort(effort).seed(seed);
        let drawing = draw(&graph, &size, options).unwrap();
        prop_assert_eq!(check_layout(&graph, &drawing, size, gap), Ok(()));
        prop_assert_eq!(drawing.crossing_count() == 0, is_planar(&graph));
        prop_assert_eq!(&drawing, &draw(&graph, &size, options).unwrap());

        for (vertex, rect) in graph.vertices().zip(drawing.boxes()) {
            for (axis, length) in [rect.width, rect.height].into_iter().enumerate() {
                if length > size(vertex)[axis].max(1) {
                    let ports = ports(&graph, &drawing, vertex, axis);
                    let span = ports.iter().max().unwrap() - ports.iter().min().unwrap();
                    prop_assert!(length <= span + LANE, "box {} grew without need", vertex);
                }
            }
        }
    }

    #[test]
    fn a_tree_bends_once_for_each_edge_beyond_a_vertex_s_fourth(parents in vec(0..12_u32, 1..60)) {
        let tree = graph((1..).zip(parents).map(|(child, parent)| (parent % child, child)));
        let beyond: u32 = tree.degrees().values().iter().map(|degree| degree.saturating_sub(4)).sum();
        prop_assert_eq!(checked(&tree).bend_count(), beyond as usize);
    }
}

#[test]
fn every_family_is_drawn() {
    for family in Family::ALL {
        let sample = family.generate(150, 3).unwrap().shuffled(3);
        assert_eq!(checked(sample.graph()).crossing_count() == 0, is_planar(sample.graph()));
    }
}

#[test]
fn small_graphs_look_as_a_person_would_draw_them() {
    let figures = |graph: &Graph| {
        let drawing = checked(graph);
        (drawing.bend_count(), drawing.size())
    };
    assert_eq!(figures(&Graph::default()), (0, [0, 0]));
    assert_eq!(figures(&graph([(0, 1), (1, 2)])), (0, [100, 20]));
    assert_eq!(figures(&graph([(0, 1), (1, 0), (0, 1)])), (0, [60, 20]));
    assert_eq!(figures(&graph((0..12).map(|v| (v, (v + 1) % 12)))), (0, [140, 140]));
    assert_eq!(figures(&clique(3)), (1, [60, 60]));
    assert_eq!(figures(&graph([(0, 0), (0, 0)])).0, 4);
    assert_eq!(checked(&clique(6)).crossing_count(), 3);
}

#[test]
fn a_binary_tree_is_an_h_tree() {
    assert_eq!(checked(&graph((1..63).map(|v| (v, (v - 1) / 2)))).size(), [580, 230]);
}

#[test]
fn a_hub_with_wide_leaves_uses_all_its_sides() {
    let (star, size) = (graph((1..100).map(|leaf| (0, leaf))), |_| [80, 24]);
    let drawing = draw(&star, &size, Options::new()).unwrap();
    check_layout(&star, &drawing, size, 20).unwrap();
    let [width, height] = drawing.size();
    assert!(height < width && width < 2 * height, "{width} x {height}");
}

#[test]
fn a_drawing_with_oblong_boxes_is_turned_to_suit_a_screen() {
    let ladder = |flip: u32| {
        let rails = (0..14).map(|v| (v, v + 2));
        let mut edges = Vec::from_iter(rails.chain((0..8).map(|rung| (2 * rung, 2 * rung + 1))));
        edges.rotate_left(14 * flip as usize);
        draw(&graph(edges), &|_| [30, 20], Options::new()).unwrap().size()
    };
    assert_eq!([0, 1].map(ladder), [[8 * 30 + 7 * 20, 60]; 2]);
}

#[test]
fn the_edges_of_a_mesh_stay_short() {
    const SIDE: u32 = 30;
    let at = |row: u32, column: u32| row * SIDE + column;
    let cells = (1..SIDE).flat_map(|row| (1..SIDE).map(move |column| (row, column)));
    let diagonals = cells.map(|(r, c)| match (r * r * 7 + c * c * 3 + r * c) % 5 < 2 {
        true => (at(r - 1, c - 1), at(r, c)),
        false => (at(r - 1, c), at(r, c - 1)),
    });
    let sides = (0..SIDE).flat_map(|a| (1..SIDE).map(move |b| (a, b)));
    let sides = sides.flat_map(|(a, b)| [(at(a, b - 1), at(a, b)), (at(b - 1, a), at(b, a))]);
    let mesh = graph(sides.chain(diagonals));
    let drawing = checked(&mesh);
    let segments = drawing.routes().flat_map(|route| route.windows(2));
    let lengths =
        segments.map(|ends| ends[0][0].abs_diff(ends[1][0]) + ends[0][1].abs_diff(ends[1][1]));
    // The mean length is 276. A shape whose edges run in rings, as without perturbed costs, has
    // more than twice that.
    let mean = lengths.sum::<u32>() / mesh.edge_count() as u32;
    assert!(mean <= 400, "the mean length is {mean}");
}

#[test]
fn no_port_is_at_a_corner() {
    let drawing = draw(&clique(5), &|_| [1, 1], Options::new()).unwrap();
    check_layout(&clique(5), &drawing, |_| [LANE; 2], 20).unwrap();
}

#[test]
fn components_are_packed_in_rows() {
    let [width, height] = checked(&Graph::new(200, []).unwrap()).size();
    assert_eq!([width, height], [970, 470]);
}

#[test]
fn deep_graphs_need_no_stack() {
    let run = || {
        let path = (0..20_000).map(|v| (v, v + 1));
        assert_eq!(checked(&graph(path.clone())).bend_count(), 0);
        assert_eq!(checked(&graph(path.chain([(0, 20_000)]))).bend_count(), 0);
    };
    std::thread::Builder::new().stack_size(1 << 17).spawn(run).unwrap().join().unwrap();
}
