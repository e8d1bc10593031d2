//! Checking the drawing of a diagram.

use super::boxes::{
    Segments, add_route, area_of, check_gaps, check_segments, checked_boxes, routes_of,
};
use super::flaw::LayoutFlaw;
use super::sweep::{Area, find_overlap, for_each_meeting};
use crate::answer::Rect;
use crate::diagram::{Diagram, DiagramLayout};
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Id, Lists, VertexId};

/// The greatest distance between a label and its route, along each axis.
const LABEL_REACH: i64 = 10;

/// An area without points, which meets nothing.
const NOWHERE: Area = [[0, 0], [-1, -1]];

/// Checks the drawing of a diagram by its geometry alone.
///
/// The rules of [`check_layout`](crate::check_layout) hold, except that containers hold their members
/// and let routes pass. In addition:
///
/// - Each vertex lies strictly inside its container. Two members of one container are at least `gap`
///   apart and never touch, and so are two vertices that are in no container.
/// - A route crosses the border of a container only if that container holds exactly one of its ends.
///   It never runs along a border. An edge between a container and something inside it starts on the
///   inner side of the border.
/// - Each label and each title has at least its size. A label lies within 10 of its route, and a title
///   lies inside its container.
/// - Labels and titles touch no box, border or other label or title, and no route except a label's own.
///
/// The direction is a preference, so it is not checked. The check takes O(s log s + c d) time, for s
/// boxes and segments, c crossings of routes or borders, and containers that are nested d deep.
/// [`layout_diagram`](crate::layout_diagram) has an example.
///
/// # Errors
/// The first broken rule that is found.
pub fn check_diagram(
    diagram: &Diagram,
    drawing: &DiagramLayout,
    gap: u32,
) -> Result<(), LayoutFlaw> {
    let graph = diagram.graph();
    let boxes = checked_boxes(graph, drawing.as_layout(), |vertex| diagram.size(vertex))?;
    let is_container = check_nesting(diagram, &boxes, gap)?;
    let solid = |(&area, &is_container): (&Area, &bool)| if is_container { NOWHERE } else { area };
    let solids: Vec<Area> = boxes.iter().zip(&is_container).map(solid).collect();

    let mut segments: [Segments; 2] = Default::default();
    for ((edge, [u, v]), route) in graph.edges().zip(routes_of(drawing.as_layout())) {
        let end = |vertex: VertexId, other, point: Option<&[i64; 2]>| match point {
            // The other end lies inside this one, so the route may only start on the border.
            Some(&point) if is_inside(diagram, other, vertex) => {
                let area = boxes[vertex.index()];
                let is_on_border = contains(area, [point; 2], 0) && !contains(area, [point; 2], 1);
                (vertex, if is_on_border { [point; 2] } else { NOWHERE })
            }
            _ => (vertex, boxes[vertex.index()]),
        };
        add_route(
            &mut segments,
            edge,
            &route,
            [end(u, v, route.first()), end(v, u, route.last())],
        )?;
    }
    check_segments(&segments, &solids, drawing.crossing_count())?;

    let containers = graph.vertices().filter(|vertex| is_container[vertex.index()]);
    let borders = Outlines::new(containers.map(|container| (container, boxes[container.index()])));
    check_borders(diagram, &segments, &borders)?;
    check_texts(diagram, drawing, (&boxes, &solids), &segments, &borders)
}

/// Whether `inner` lies in `outer`, at least `margin` from its border.
fn contains(outer: Area, inner: Area, margin: i64) -> bool {
    (0..2).all(|i| outer[0][i] + margin <= inner[0][i] && inner[1][i] + margin <= outer[1][i])
}

/// The nesting must have been checked, which rules out a cycle.
fn is_inside(diagram: &Diagram, vertex: VertexId, container: VertexId) -> bool {
    core::iter::successors(diagram.parent(vertex), |&v| diagram.parent(v)).any(|v| v == container)
}

/// Returns for each vertex whether it has members or a title.
fn check_nesting(diagram: &Diagram, boxes: &[Area], gap: u32) -> Result<Vec<bool>, LayoutFlaw> {
    let (graph, root) = (diagram.graph(), VertexId::from_index(boxes.len()));
    for vertex in graph.vertices() {
        if diagram
            .parent(vertex)
            .is_some_and(|parent| !contains(boxes[parent.index()], boxes[vertex.index()], 1))
        {
            return Err(LayoutFlaw::OutsideContainer(vertex));
        }
    }
    let memberships =
        graph.vertices().map(|vertex| (diagram.parent(vertex).unwrap_or(root), vertex));
    let members = Lists::grouped(boxes.len() + 1, memberships);
    members.slices().try_for_each(|siblings| check_gaps(siblings, boxes, gap))?;
    Ok(graph.vertices().map(|v| !members[v].is_empty() || diagram.title(v).is_some()).collect())
}

/// The horizontal and the vertical sides of some rectangles, each with the owner of its rectangle.
struct Outlines<T> {
    sides: [Vec<Area>; 2],
    owners: [Vec<T>; 2],
}

impl<T: Copy> Outlines<T> {
    fn new(rectangles: impl Iterator<Item = (T, Area)>) -> Self {
        let mut outlines = Self { sides: Default::default(), owners: Default::default() };
        for (owner, area) in rectangles {
            for axis in 0..2 {
                let levels = area.map(|corner| corner[1 - axis]);
                for &level in &levels[usize::from(levels[0] == levels[1])..] {
                    let mut side = area;
                    side.iter_mut().for_each(|end| end[1 - axis] = level);
                    outlines.sides[axis].push(side);
                    outlines.owners[axis].push(owner);
                }
            }
        }
        outlines
    }

    /// Visits each of these segments, by its axis and index, with the owner of each side that is
    /// perpendicular to it and meets it. The rectangles' sides must be disjoint, as must the segments.
    fn for_each_meeting<E>(
        &self,
        [horizontal, vertical]: [&[Area]; 2],
        mut visit: impl FnMut(usize, usize, T) -> Result<(), E>,
    ) -> Result<(), E> {
        for_each_meeting([horizontal, &self.sides[1]], |[index, side]| {
            visit(0, index, self.owners[1][side])
        })?;
        for_each_meeting([&self.sides[0], vertical], |[side, index]| {
            visit(1, index, self.owners[0][side])
        })
    }
}

fn check_borders(
    diagram: &Diagram,
    segments: &[Segments; 2],
    borders: &Outlines<VertexId>,
) -> Result<(), LayoutFlaw> {
    for (axis, Segments { areas, owners, .. }) in segments.iter().enumerate() {
        if let Some([segment, side]) = find_overlap(&[&areas[..], &borders.sides[axis]].concat()) {
            let container = borders.owners[axis][side - areas.len()];
            return Err(LayoutFlaw::TouchesContainer(owners[segment].0, container));
        }
    }
    borders.for_each_meeting(
        [&segments[0].open_areas, &segments[1].open_areas],
        |axis, index, container| {
            let (edge, _) = segments[axis].owners[index];
            let ends = diagram.graph().ends(edge);
            let [holds_first, holds_second] = ends.map(|end| is_inside(diagram, end, container));
            let may_cross = holds_first != holds_second && !ends.contains(&container);
            may_cross.then_some(()).ok_or(LayoutFlaw::TouchesContainer(edge, container))
        },
    )
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Text {
    Label(EdgeId),
    Title(VertexId),
}

impl Text {
    fn covered(self) -> LayoutFlaw {
        match self {
            Self::Label(edge) => LayoutFlaw::CoveredLabel(edge),
            Self::Title(container) => LayoutFlaw::CoveredTitle(container),
        }
    }
}

/// The area of a text, if it was asked for and is large enough.
fn checked_text(
    wanted: Option<[u32; 2]>,
    drawn: Option<Rect>,
    flaw: LayoutFlaw,
) -> Result<Option<Area>, LayoutFlaw> {
    match (wanted, drawn) {
        (None, None) => Ok(None),
        (Some([width, height]), Some(rect)) if rect.width >= width && rect.height >= height => {
            Ok(Some(area_of(rect)))
        }
        _ => Err(flaw),
    }
}

fn check_texts(
    diagram: &Diagram,
    drawing: &DiagramLayout,
    (boxes, solids): (&[Area], &[Area]),
    segments: &[Segments; 2],
    borders: &Outlines<VertexId>,
) -> Result<(), LayoutFlaw> {
    let mut texts: Vec<(Text, Area)> = Vec::new();
    for ((edge, _), route) in diagram.graph().edges().zip(routes_of(drawing.as_layout())) {
        let flaw = LayoutFlaw::WrongLabel(edge);
        let Some(area @ [low, high]) =
            checked_text(diagram.label(edge), drawing.label(edge), flaw)?
        else {
            continue;
        };
        let is_near = |ends: &[[i64; 2]]| {
            (0..2).all(|i| {
                ends[0][i].min(ends[1][i]) - high[i] <= LABEL_REACH
                    && low[i] - ends[0][i].max(ends[1][i]) <= LABEL_REACH
            })
        };
        if !route.windows(2).any(is_near) {
            return Err(LayoutFlaw::DistantLabel(edge));
        }
        texts.push((Text::Label(edge), area));
    }
    for vertex in diagram.graph().vertices() {
        let flaw = LayoutFlaw::WrongTitle(vertex);
        let Some(area) = checked_text(diagram.title(vertex), drawing.title(vertex), flaw)? else {
            continue;
        };
        contains(boxes[vertex.index()], area, 0).then_some(()).ok_or(flaw)?;
        texts.push((Text::Title(vertex), area));
    }

    // The things in each of these lists are disjoint, so an overlap has a text as its first member.
    let areas: Vec<Area> = texts.iter().map(|&(_, area)| area).collect();
    for others in [solids, &borders.sides[0], &borders.sides[1]] {
        if let Some([text, _]) = find_overlap(&[&areas, others].concat()) {
            return Err(texts[text].0.covered());
        }
    }
    // A route starts outside all texts, so it must cross the outline of each one that it touches.
    Outlines::new(texts.into_iter()).for_each_meeting(
        [&segments[0].areas, &segments[1].areas],
        |axis, index, text| {
            let (edge, _) = segments[axis].owners[index];
            (text == Text::Label(edge)).then_some(()).ok_or(text.covered())
        },
    )
}
