//! Checking a drawing with boxes.

use super::flaw::LayoutFlaw;
use super::sweep::{Area, find_overlap, for_each_meeting};
use crate::answer::{LANE, Layout, Rect};
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Graph, Id, VertexId};

/// Checks a drawing of a graph, in O(s log s + c) time for s boxes and segments and c crossings.
///
/// - Each box has at least its `size`. Two boxes are at least `gap` apart along x or y, and never
///   touch.
/// - Each route runs from the boundary of its first end's box to the boundary of its second end's
///   box, and touches no box elsewhere. Its segments are alternately horizontal and vertical.
/// - Routes meet only where one segment passes straight through another. The number of these
///   crossings is the one that the drawing states.
/// - Parallel segments that run side by side are at least [`LANE`] apart.
///
/// [`layout`](crate::layout) has an example.
///
/// # Errors
/// The first broken rule that is found.
pub fn check_layout(
    graph: &Graph,
    layout: &Layout,
    size: impl FnMut(VertexId) -> [u32; 2],
    gap: u32,
) -> Result<(), LayoutFlaw> {
    let boxes = checked_boxes(graph, layout, size)?;
    check_geometry(graph, &boxes, routes_of(layout), gap, layout.crossing_count())
}

pub(super) fn area_of(Rect { x, y, width, height }: Rect) -> Area {
    let [x, y, width, height] = [x, y, width, height].map(i64::from);
    [[x, y], [x + width, y + height]]
}

pub(super) fn routes_of(layout: &Layout) -> impl Iterator<Item = Vec<[i64; 2]>> {
    layout.routes().map(|route| route.iter().map(|point| point.map(i64::from)).collect())
}

/// The boxes of a drawing, if it has as many boxes and routes as it should, and no box is too small.
pub(super) fn checked_boxes(
    graph: &Graph,
    layout: &Layout,
    mut size: impl FnMut(VertexId) -> [u32; 2],
) -> Result<Vec<Area>, LayoutFlaw> {
    if layout.boxes().len() != graph.vertex_count() || layout.routes().len() != graph.edge_count() {
        return Err(LayoutFlaw::OtherGraph);
    }
    let checked = |(vertex, &rect): (VertexId, &Rect)| {
        let [width, height] = size(vertex);
        let is_large_enough = rect.width >= width && rect.height >= height;
        is_large_enough.then(|| area_of(rect)).ok_or(LayoutFlaw::SmallBox(vertex))
    };
    graph.vertices().zip(layout.boxes()).map(checked).collect()
}

/// The segments along one axis.
#[derive(Default)]
pub(super) struct Segments {
    pub(super) areas: Vec<Area>,
    /// The same segments, without the points at which a route meets the boxes at its ends.
    pub(super) open_areas: Vec<Area>,
    /// The edge of each segment, and its index in the route.
    pub(super) owners: Vec<(EdgeId, usize)>,
}

pub(super) fn check_geometry(
    graph: &Graph,
    boxes: &[Area],
    routes: impl Iterator<Item = Vec<[i64; 2]>>,
    gap: u32,
    claimed: usize,
) -> Result<(), LayoutFlaw> {
    check_gaps(&graph.vertices().collect::<Vec<_>>(), boxes, gap)?;
    let mut segments: [Segments; 2] = Default::default();
    for ((edge, ends), route) in graph.edges().zip(routes) {
        add_route(&mut segments, edge, &route, ends.map(|end| (end, boxes[end.index()])))?;
    }
    check_segments(&segments, boxes, claimed)
}

/// Checks that the boxes of these vertices are at least `gap` apart, and do not touch.
pub(super) fn check_gaps(
    vertices: &[VertexId],
    boxes: &[Area],
    gap: u32,
) -> Result<(), LayoutFlaw> {
    let beyond = i64::from(gap.saturating_sub(1));
    let areas = vertices.iter().map(|vertex| boxes[vertex.index()]);
    let padded: Vec<Area> = areas.map(|[low, high]| [low, high.map(|c| c + beyond)]).collect();
    find_overlap(&padded)
        .map_or(Ok(()), |[a, b]| Err(LayoutFlaw::CloseVertices(vertices[a], vertices[b])))
}

/// Checks that the segments touch none of these disjoint boxes, and meet only in the crossings claimed.
pub(super) fn check_segments(
    segments: &[Segments; 2],
    boxes: &[Area],
    claimed: usize,
) -> Result<(), LayoutFlaw> {
    for (axis, segments) in segments.iter().enumerate() {
        check_parallel(axis, segments, boxes)?;
    }

    let mut found = 0;
    for_each_meeting([&segments[0].areas, &segments[1].areas], |pair| {
        let [flat, upright] = [0, 1].map(|axis| segments[axis].areas[pair[axis]]);
        let [(a, i), (b, j)] = [0, 1].map(|axis| segments[axis].owners[pair[axis]]);
        let is_inside = |[low, high]: Area, axis: usize, at: i64| low[axis] < at && at < high[axis];
        if is_inside(flat, 0, upright[0][0]) && is_inside(upright, 1, flat[0][1]) {
            found += 1;
        } else if a != b || i.abs_diff(j) != 1 {
            return Err(LayoutFlaw::CloseRoutes(a.min(b), a.max(b)));
        }
        Ok(())
    })?;
    if found == claimed { Ok(()) } else { Err(LayoutFlaw::WrongCrossings { found, claimed }) }
}

/// Adds the segments of a route. Its first and last points must be its only ones in the areas of its ends.
pub(super) fn add_route(
    segments: &mut [Segments; 2],
    edge: EdgeId,
    route: &[[i64; 2]],
    ends: [(VertexId, Area); 2],
) -> Result<(), LayoutFlaw> {
    let last = route.len().checked_sub(2).ok_or(LayoutFlaw::NotOrthogonal(edge))?;
    let mut axis_before = None;
    for (place, pair) in route.windows(2).enumerate() {
        let axis = usize::from(pair[0][0] == pair[1][0]);
        let step = (pair[1][axis] - pair[0][axis]).signum();
        if step == 0
            || pair[0][1 - axis] != pair[1][1 - axis]
            || axis_before.replace(axis) == Some(axis)
        {
            return Err(LayoutFlaw::NotOrthogonal(edge));
        }
        let mut open = [pair[0], pair[1]];
        for (end, is_outer, inwards) in [(0, place == 0, step), (1, place == last, -step)] {
            let (vertex, [low, high]) = ends[end];
            let holds = |point: [i64; 2]| (0..2).all(|i| (low[i]..=high[i]).contains(&point[i]));
            if is_outer {
                open[end][axis] += inwards;
                if !holds(pair[end]) || holds(open[end]) {
                    return Err(LayoutFlaw::LooseEnd(edge, vertex));
                }
            }
        }
        let rising = |[from, to]: Area| if step > 0 { [from, to] } else { [to, from] };
        segments[axis].areas.push(rising([pair[0], pair[1]]));
        segments[axis].open_areas.push(rising(open));
        segments[axis].owners.push((edge, place));
    }
    Ok(())
}

/// Checks that the segments along one axis keep their distance from each other, and touch no box.
fn check_parallel(axis: usize, segments: &Segments, boxes: &[Area]) -> Result<(), LayoutFlaw> {
    let lane = |&[low, mut high]: &Area| {
        high[axis] -= 1;
        high[1 - axis] += i64::from(LANE) - 1;
        [low, high]
    };
    let lanes: Vec<Area> = segments.areas.iter().map(lane).collect();
    if let Some(pair) = find_overlap(&segments.areas).or_else(|| find_overlap(&lanes)) {
        let [a, b] = pair.map(|index| segments.owners[index].0);
        return Err(LayoutFlaw::CloseRoutes(a, b));
    }
    // No two boxes meet, and no two of these segments, so an overlap has one of each.
    match find_overlap(&[boxes, &segments.open_areas].concat()) {
        Some([vertex, segment]) => {
            let (edge, _) = segments.owners[segment - boxes.len()];
            Err(LayoutFlaw::TouchesVertex(edge, VertexId::from_index(vertex)))
        }
        None => Ok(()),
    }
}
