//! Each diagram is drawn so that its checker accepts it, unless its containers are nested in a circle.
//! The checker survives a drawing with one box or label moved.

use crate::choices::Choices;
use orthohedra_layout::{
    Diagram, DiagramLayout, Direction, Layout, LayoutError, Options, check_diagram,
    layout_diagram_with,
};
use std::ops::ControlFlow;

fn size(choices: &mut Choices) -> [u32; 2] {
    [(); 2].map(|()| choices.below(120) as u32)
}

fn diagram(choices: &mut Choices) -> Diagram {
    let graph = choices.multigraph(24);
    let mut diagram = Diagram::new(graph.clone(), |_| size(choices));
    let directions = [Direction::Down, Direction::Up, Direction::Left, Direction::Right];
    diagram.set_direction(directions.get(choices.below(6)).copied());
    for vertex in graph.vertices() {
        // A container with a smaller id cannot close a circle, so most are of that kind.
        match choices.below(32) {
            31 => diagram.set_parent(vertex, choices.vertex(graph.vertex_count())),
            12.. if vertex.index() > 0 => {
                diagram.set_parent(vertex, choices.vertex(vertex.index()))
            }
            _ => {}
        }
        if choices.below(4) == 3 {
            diagram.set_title(vertex, size(choices));
        }
    }
    for (edge, _) in graph.edges() {
        match choices.below(4) {
            0 => {}
            1 => diagram.set_undirected(edge),
            _ => diagram.set_label(edge, size(choices)),
        }
    }
    diagram
}

/// The `diagram` target.
pub fn run(bytes: &[u8]) {
    let mut choices = Choices::new(bytes);
    let gap = choices.below(50) as u32;
    let options = Options::new().gap(gap).effort(choices.pick(&[0, 2, 50])).seed(choices.seed());
    let diagram = diagram(&mut choices);
    let graph = diagram.graph();
    let drawing = match layout_diagram_with(&diagram, options, |_| ControlFlow::Continue(())) {
        Err(LayoutError::NestingCycle(container)) => {
            let around = std::iter::successors(diagram.parent(container), |&v| diagram.parent(v));
            return assert!(around.take(graph.vertex_count()).any(|vertex| vertex == container));
        }
        result => result.unwrap(),
    };
    check_diagram(&diagram, &drawing, gap).unwrap();

    let mut boxes = drawing.boxes().to_vec();
    let mut labels = Vec::from_iter(graph.edges().map(|(edge, _)| drawing.label(edge)));
    let mut titles = Vec::from_iter(graph.vertices().map(|vertex| drawing.title(vertex)));
    let texts = labels.iter_mut().chain(&mut titles).flatten();
    let mut rects = Vec::from_iter(boxes.iter_mut().chain(texts));
    let chosen = choices.below(rects.len());
    if let Some(rect) = rects.get_mut(chosen) {
        [rect.x, rect.y] = drawing.size().map(|length| choices.below(length as usize) as u32);
    }
    let layout =
        Layout::from_parts(boxes, drawing.routes().map(Vec::from), drawing.crossing_count());
    _ = check_diagram(&diagram, &DiagramLayout::from_parts(layout, labels, titles), gap);
}
