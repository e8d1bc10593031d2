//! The checker of diagrams, against a drawing that is broken in one way at a time.

use orthohedra_layout::{
    Diagram, DiagramLayout, EdgeId, Graph, Layout, LayoutFlaw, Rect, VertexId, check_diagram,
};

const CONTAINER: VertexId = VertexId::new(3);
const LABELLED: EdgeId = EdgeId::new(0);
const PASSING: EdgeId = EdgeId::new(1);
const INWARD: EdgeId = EdgeId::new(2);

fn rect(x: u32, y: u32, width: u32, height: u32) -> Rect {
    Rect { x, y, width, height }
}

/// Box 1 is in the container 3, between the boxes 0 and 2. Edge 0 enters the container, edge 1 passes
/// below it, and edge 2 runs from its border to its member.
struct Parts {
    boxes: Vec<Rect>,
    routes: Vec<Vec<[u32; 2]>>,
    labels: Vec<Option<Rect>>,
    titles: Vec<Option<Rect>>,
}

fn check(change: impl FnOnce(&mut Parts)) -> Result<(), LayoutFlaw> {
    let mut diagram = Diagram::new(Graph::new(4, [(0, 1), (0, 2), (3, 1)]).unwrap(), |_| [20, 20]);
    diagram.set_parent(VertexId::new(1), CONTAINER);
    diagram.set_title(CONTAINER, [30, 10]);
    diagram.set_label(LABELLED, [20, 10]);
    let mut parts = Parts {
        boxes: vec![
            rect(0, 50, 20, 20),
            rect(100, 50, 20, 20),
            rect(200, 50, 20, 20),
            rect(70, 10, 80, 80),
        ],
        routes: vec![
            vec![[20, 60], [100, 60]],
            vec![[10, 70], [10, 110], [210, 110], [210, 70]],
            vec![[150, 60], [120, 60]],
        ],
        labels: vec![Some(rect(30, 46, 20, 10))],
        titles: vec![None, None, None, Some(rect(75, 15, 30, 10))],
    };
    change(&mut parts);
    let layout = Layout::from_parts(parts.boxes, parts.routes, 0);
    check_diagram(&diagram, &DiagramLayout::from_parts(layout, parts.labels, parts.titles), 20)
}

#[test]
fn the_unbroken_drawing_is_accepted_also_with_a_label_on_its_route() {
    assert_eq!(check(|_| ()), Ok(()));
    assert_eq!(check(|parts| parts.labels[0] = Some(rect(30, 55, 20, 10))), Ok(()));
}

#[test]
fn broken_nesting_is_found() {
    let with_box = |index: usize, rect| check(|parts| parts.boxes[index] = rect);
    assert_eq!(
        with_box(3, rect(70, 10, 50, 80)),
        Err(LayoutFlaw::OutsideContainer(VertexId::new(1)))
    );
    let too_close = Err(LayoutFlaw::CloseVertices(VertexId::new(2), CONTAINER));
    assert_eq!(with_box(2, rect(160, 50, 20, 20)), too_close);
    assert_eq!(with_box(2, rect(125, 15, 20, 20)), too_close);
    assert_eq!(check(|parts| _ = parts.boxes.pop()), Err(LayoutFlaw::OtherGraph));
}

#[test]
fn a_route_must_respect_containers() {
    let with_route = |edge: EdgeId, route: &[[u32; 2]]| {
        check(|parts| parts.routes[edge.index()] = route.to_vec())
    };
    for y in [80, 90] {
        let through = [[10, 70], [10, y], [210, y], [210, 70]];
        assert_eq!(
            with_route(PASSING, &through),
            Err(LayoutFlaw::TouchesContainer(PASSING, CONTAINER))
        );
    }
    let outside = [[150, 80], [160, 80], [160, 60], [120, 60]];
    assert_eq!(with_route(INWARD, &outside), Err(LayoutFlaw::TouchesContainer(INWARD, CONTAINER)));
    for x in [140, 160] {
        assert_eq!(
            with_route(INWARD, &[[x, 60], [120, 60]]),
            Err(LayoutFlaw::LooseEnd(INWARD, CONTAINER))
        );
    }
}

#[test]
fn broken_labels_are_found() {
    let with_label = |label| check(|parts| parts.labels[0] = label);
    for wrong in [None, Some(rect(30, 46, 19, 10))] {
        assert_eq!(with_label(wrong), Err(LayoutFlaw::WrongLabel(LABELLED)));
    }
    let unasked = check(|parts| parts.labels.push(Some(rect(30, 112, 20, 10))));
    assert_eq!(unasked, Err(LayoutFlaw::WrongLabel(PASSING)));
    assert_eq!(with_label(Some(rect(30, 39, 20, 10))), Err(LayoutFlaw::DistantLabel(LABELLED)));
    // These cover a box, a border, another route and the title.
    for covering in
        [rect(15, 46, 20, 10), rect(60, 46, 20, 10), rect(30, 64, 20, 50), rect(75, 20, 20, 36)]
    {
        assert_eq!(with_label(Some(covering)), Err(LayoutFlaw::CoveredLabel(LABELLED)));
    }
}

#[test]
fn broken_titles_are_found() {
    let with_title = |title| check(|parts| parts.titles[3] = title);
    for wrong in [None, Some(rect(75, 15, 30, 9)), Some(rect(75, 0, 30, 10))] {
        assert_eq!(with_title(wrong), Err(LayoutFlaw::WrongTitle(CONTAINER)));
    }
    assert_eq!(with_title(Some(rect(95, 45, 30, 10))), Err(LayoutFlaw::CoveredTitle(CONTAINER)));
    let crossed = check(|parts| parts.routes[2] = vec![[103, 10], [103, 50]]);
    assert_eq!(crossed, Err(LayoutFlaw::CoveredTitle(CONTAINER)));
}
