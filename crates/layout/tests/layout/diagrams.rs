//! Drawings of diagrams.

use crate::support::{clique, graph, seeded};
use orthohedra_layout::{
    Diagram, DiagramLayout, Direction, EdgeId, Graph, LayoutError, Options, Phase, Rect, VertexId,
    check_diagram, layout, layout_diagram, layout_diagram_with,
};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use std::ops::ControlFlow;

const DIRECTIONS: [Direction; 4] =
    [Direction::Down, Direction::Up, Direction::Left, Direction::Right];

fn draw(diagram: &Diagram, options: Options) -> Result<DiagramLayout, LayoutError> {
    layout_diagram_with(diagram, options, |_| ControlFlow::Continue(()))
}

/// The default drawing, once the checker has accepted it.
fn checked(diagram: &Diagram) -> DiagramLayout {
    let drawing = layout_diagram(diagram).unwrap();
    check_diagram(diagram, &drawing, 20).unwrap();
    drawing
}

/// A diagram with boxes of 60 × 30, in which each pair is a member and its container.
fn nested(graph: Graph, memberships: impl IntoIterator<Item = (u32, u32)>) -> Diagram {
    let mut diagram = Diagram::new(graph, |_| [60, 30]);
    for (member, container) in memberships {
        diagram.set_parent(VertexId::new(member), VertexId::new(container));
    }
    diagram
}

fn directed(graph: Graph, direction: Direction) -> Diagram {
    let mut diagram = nested(graph, []);
    diagram.set_direction(Some(direction));
    diagram
}

/// Whether one box lies wholly ahead of another.
fn is_ahead(ahead: Rect, behind: Rect, direction: Direction) -> bool {
    match direction {
        Direction::Down => ahead.y > behind.y + behind.height,
        Direction::Up => behind.y > ahead.y + ahead.height,
        Direction::Right => ahead.x > behind.x + behind.width,
        Direction::Left => behind.x > ahead.x + ahead.width,
    }
}

fn backward_edges(diagram: &Diagram, drawing: &DiagramLayout) -> usize {
    let ends =
        diagram.graph().all_ends().iter().map(|ends| ends.map(|end| drawing.boxes()[end.index()]));
    ends.filter(|&[source, target]| is_ahead(source, target, diagram.direction().unwrap())).count()
}

fn points_forwards(diagram: &Diagram, drawing: &DiagramLayout) -> bool {
    diagram.graph().all_ends().iter().filter(|[source, target]| source != target).all(|ends| {
        let [source, target] = ends.map(|end| drawing.boxes()[end.index()]);
        is_ahead(target, source, diagram.direction().unwrap())
    })
}

fn has_grown(drawing: &DiagramLayout) -> bool {
    drawing.boxes().iter().any(|rect| [rect.width, rect.height] != [60, 30])
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_nested_diagram_is_drawn(
        nodes in vec(([0..90_u32, 0..60_u32], option::of(0..60_u32), option::weighted(0.3, [0..120_u32, 0..30_u32])), 1..16),
        links in vec((0..60_u32, 0..60_u32, option::of([0..90_u32, 0..40_u32]), 0..5_u32), 0..24),
        direction in option::of(prop::sample::select(&DIRECTIONS)),
        gap in prop_oneof![0..6_u32, 0..60_u32],
        (effort, seed) in (prop_oneof![8 => 0..8_u64, 1 => Just(100)], 0..9_u64),
    ) {
        // A fifth of the edges start at one hub, which is often a container.
        let count = nodes.len() as u32;
        let edges = links.iter().map(|&(u, v, _, kind)| (u % count * kind.min(1), v % count));
        let mut diagram = Diagram::new(Graph::new(nodes.len(), edges).unwrap(), |v| nodes[v.index()].0);
        for (vertex, &(_, parent, title)) in (0..).zip(&nodes) {
            if let Some(parent) = parent.filter(|_| vertex > 0) {
                diagram.set_parent(VertexId::new(vertex), VertexId::new(parent % vertex));
            }
            title.into_iter().for_each(|size| diagram.set_title(VertexId::new(vertex), size));
        }
        for (edge, &(_, _, label, kind)) in (0..).map(EdgeId::new).zip(&links) {
            label.into_iter().for_each(|size| diagram.set_label(edge, size));
            if kind == 1 {
                diagram.set_undirected(edge);
            }
        }
        diagram.set_direction(direction);
        let options = Options::new().gap(gap).effort(effort).seed(seed);
        let drawing = draw(&diagram, options).unwrap();
        prop_assert_eq!(check_diagram(&diagram, &drawing, gap), Ok(()));
        prop_assert_eq!(drawing, draw(&diagram, options).unwrap());
    }

    #[test]
    fn a_tree_has_no_crossings_and_points_forwards(
        stems in vec((0..60_u32, any::<bool>(), prop_oneof![5 => Just(1), 1 => 2..5_usize]), 1..30),
        sizes in vec([0..90_u32, 0..60_u32], 7),
        labels in vec(option::weighted(0.3, [0..90_u32, 0..40_u32]), 5),
        (reversed_share, hubs, loops) in (0..3_u32, 1..60_u32, 0..3_u32),
        direction in option::weighted(0.8, prop::sample::select(&DIRECTIONS)),
        (gap, effort) in (0..40_u32, prop_oneof![8 => Just(0), 1 => Just(100_u64)]),
    ) {
        let edges = (1..).zip(&stems).flat_map(|(child, &(parent, coin, copies))| {
            let (parent, is_reversed) = (parent % child.min(hubs), reversed_share + u32::from(coin) > 1);
            std::iter::repeat_n(if is_reversed { (child, parent) } else { (parent, child) }, copies)
        });
        let tree = graph(edges.chain((0..loops).map(|v| (v, v))));
        let mut diagram = Diagram::new(tree.clone(), |v| sizes[v.index() % sizes.len()]);
        diagram.set_label(EdgeId::new(0), [20, 10]);
        for ((edge, _), label) in tree.edges().zip(labels.iter().cycle()) {
            label.iter().for_each(|&size| diagram.set_label(edge, size));
        }
        diagram.set_direction(direction);
        let drawing = draw(&diagram, Options::new().gap(gap).effort(effort)).unwrap();
        prop_assert_eq!(check_diagram(&diagram, &drawing, gap), Ok(()));
        prop_assert_eq!(drawing.crossing_count(), 0);
        prop_assert!(direction.is_none() || points_forwards(&diagram, &drawing));
    }
}

#[test]
fn a_plain_graph_is_the_simple_case() {
    let drawing = checked(&Diagram::new(clique(6), |_| [20, 20]));
    assert_eq!(drawing.as_layout(), &layout(&clique(6)).unwrap());
    assert_eq!(checked(&directed(Graph::default(), Direction::Up)).size(), [0, 0]);
}

#[test]
fn a_chain_runs_straight_in_each_direction() {
    for direction in DIRECTIONS {
        let drawing = checked(&directed(graph((0..5).map(|v| (v, v + 1))), direction));
        assert!(drawing.boxes().windows(2).all(|pair| is_ahead(pair[1], pair[0], direction)));
        assert_eq!(drawing.bend_count(), 0);
    }
}

#[test]
fn a_hierarchy_has_a_row_for_each_depth_and_centred_parents() {
    let tree = directed(graph((1..31).map(|v| ((v - 1) / 2, v))), Direction::Down);
    let drawing = checked(&tree);
    let boxes = drawing.boxes();
    for depth in 0..5 {
        let row = &boxes[(1 << depth) - 1..(2 << depth) - 1];
        assert!(row.windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x));
    }
    for parent in 0..15 {
        let between = (boxes[2 * parent + 1].x + boxes[2 * parent + 2].x) / 2;
        assert!(boxes[parent].x.abs_diff(between) <= 1);
    }
}

#[test]
fn a_class_hierarchy_with_multiple_inheritance_points_forwards() {
    let edges = (1..20).map(|v| (v, (v - 1) / 3)).chain([(9, 1), (17, 6)]);
    let classes = directed(graph(edges), Direction::Up);
    assert!(points_forwards(&classes, &checked(&classes)));
}

#[test]
fn a_hub_causes_no_crossings() {
    let star = || (1..=150).map(|leaf| (0, leaf));
    let mut enclosed = nested(Graph::new(152, star()).unwrap(), (1..=150).map(|leaf| (leaf, 151)));
    enclosed.set_direction(Some(Direction::Down));
    assert_eq!(checked(&enclosed).crossing_count(), 0);
    let with_cycle = directed(graph(star().chain([(1, 2)])), Direction::Right);
    assert_eq!(checked(&with_cycle).crossing_count(), 0);
}

#[test]
fn a_tree_that_is_too_large_for_exact_compaction_keeps_the_sizes_of_its_boxes() {
    let tree = directed(graph((1..4_000).map(|v| ((v - 1) / 3, v))), Direction::Down);
    let drawing = checked(&tree);
    assert!(points_forwards(&tree, &drawing) && !has_grown(&drawing));
    assert!(drawing.size()[0] < 4_000 * 80 && drawing.size()[1] < 1_000, "{:?}", drawing.size());
}

#[test]
fn at_most_one_edge_of_a_cycle_points_backwards() {
    let cycle = directed(graph((0..4).map(|v| (v, (v + 1) % 4))), Direction::Right);
    assert!(backward_edges(&cycle, &checked(&cycle)) <= 1);
}

#[test]
fn loops_and_parallel_edges_have_room_for_their_labels() {
    let mut diagram = nested(graph([(0, 1), (1, 0), (0, 0), (1, 1), (1, 1)]), []);
    (0..5).for_each(|edge| diagram.set_label(EdgeId::new(edge), [70, 14]));
    let drawing = checked(&diagram);
    assert_eq!((drawing.bend_count(), drawing.crossing_count()), (6, 0));
    assert!(!has_grown(&drawing));
}

#[test]
fn a_container_fits_tightly_around_members_of_several_components() {
    let mut diagram = nested(Graph::new(5, [(0, 1), (2, 3)]).unwrap(), [(1, 4), (2, 4)]);
    diagram.set_title(VertexId::new(4), [40, 12]);
    let drawing = checked(&diagram);
    let Rect { width, height, .. } = drawing.boxes()[4];
    assert!(width * height <= 170 * 73, "{width} x {height}");
    assert_eq!(drawing.bend_count(), 0);
}

#[test]
fn an_edge_may_end_at_a_container_from_outside_and_from_inside() {
    let edges = [(0, 3), (1, 3), (3, 2), (3, 3), (4, 3)];
    let drawing = checked(&nested(graph(edges), [(1, 3), (2, 4), (4, 3)]));
    assert_eq!((drawing.bend_count(), drawing.crossing_count()), (2, 0));
}

#[test]
fn edges_leave_a_large_box_straight() {
    let size = |vertex: VertexId| if vertex.index() == 0 { [400, 30] } else { [40, 30] };
    let mut diagram = Diagram::new(graph((1..7).map(|leaf| (0, leaf))), size);
    diagram.set_direction(Some(Direction::Down));
    assert_eq!(checked(&diagram).bend_count(), 0);
    diagram.set_direction(None);
    assert_eq!(checked(&diagram).bend_count(), 0);
}

#[test]
fn a_planar_graph_with_labels_can_be_drawn_without_crossings() {
    let sample = orthohedra_generate::Family::Cubic.generate(60, 1).unwrap();
    let mut diagram = nested(sample.graph().clone(), []);
    diagram.set_label(EdgeId::new(0), [30, 12]);
    assert!(
        draw(&diagram, Options::new().max_crossings(0))
            .is_ok_and(|drawing| check_diagram(&diagram, &drawing, 20).is_ok())
    );
}

#[test]
fn nesting_has_a_limit_and_must_not_be_circular() {
    let tower = |depth: u32| {
        let graph = Graph::new(depth as usize + 2, [(0, depth + 1)]).unwrap();
        nested(graph, (0..depth).map(|v| (v, v + 1)))
    };
    let limit = Diagram::MAX_DEPTH as u32;
    assert_eq!(checked(&tower(limit)).bend_count(), 0);
    let too_deep = layout_diagram(&tower(limit + 1)).unwrap_err();
    assert_eq!(too_deep.to_string(), "vertex 0 lies inside more than 64 nested containers");
    assert_eq!(layout_diagram(&tower(100_000)), Err(too_deep));

    let circular = |pairs: &[(u32, u32)]| layout_diagram(&nested(clique(4), pairs.iter().copied()));
    assert_eq!(circular(&[(2, 2)]), Err(LayoutError::NestingCycle(VertexId::new(2))));
    let found = circular(&[(0, 1), (1, 2), (2, 3), (3, 2)]);
    assert!(matches!(found, Err(LayoutError::NestingCycle(vertex)) if vertex.index() >= 2));
}

#[test]
fn deep_nesting_with_boxes_on_every_level_stays_small() {
    // Container c holds container c + 1 and two boxes, which are joined to those of other levels.
    let depth = Diagram::MAX_DEPTH as u32;
    let edges = (depth..3 * depth - 5).map(|v| (v, v + 5));
    let boxes = (0..2 * depth).map(|index| (depth + index, index / 2));
    let diagram = nested(graph(edges), (1..depth).map(|c| (c, c - 1)).chain(boxes));
    let drawing = draw(&diagram, Options::new().effort(0)).unwrap();
    check_diagram(&diagram, &drawing, 20).unwrap();
    assert!(drawing.size().iter().all(|&length| length < 200 * depth), "{:?}", drawing.size());
}

#[test]
fn the_limit_on_crossings_holds() {
    let within = |count, limit| {
        draw(&directed(clique(count), Direction::Down), Options::new().max_crossings(limit))
    };
    assert_eq!(within(5, 0), Err(LayoutError::TooDense { at_least: 0, limit: 0 }));
    assert_eq!(within(8, 3), Err(LayoutError::TooDense { at_least: 4, limit: 3 }));
    assert!(within(5, 9).is_ok());
}

#[test]
fn coordinates_never_wrap() {
    let path = || graph((0..9).map(|v| (v, v + 1)));
    for (length, label, gap) in
        [(u32::MAX, 9, 20), (1 << 30, 9, 20), (9, u32::MAX, 20), (9, 9, u32::MAX)]
    {
        let mut diagram = Diagram::new(path(), |_| [length; 2]);
        diagram.set_label(EdgeId::new(3), [label; 2]);
        assert_eq!(draw(&diagram, Options::new().gap(gap).effort(1)), Err(LayoutError::TooLarge));
    }
}

#[test]
fn each_phase_reports_and_can_be_stopped() {
    let diagram = directed(graph((1..2_000).map(|v| (v / 3, v)).chain([(1, 2)])), Direction::Down);
    for phase in [Phase::Topology, Phase::Shape, Phase::Metrics] {
        let watch = |progress: orthohedra_layout::Progress| match progress.phase == phase {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let result = layout_diagram_with(&diagram, Options::new().effort(1), watch);
        assert_eq!(result.err(), Some(LayoutError::Stopped));
    }
}
