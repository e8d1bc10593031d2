//! Checking a drawing with points.

use super::boxes::check_geometry;
use super::flaw::LayoutFlaw;
use crate::answer::{GridDrawing, LANE};
use alloc::vec::Vec;
use orthohedra_graph::DartId;
use orthohedra_planar::Embedding;

/// Checks that a drawing has no crossings, and that it has the clockwise order and the outer face
/// of a connected embedding if y points upwards. The check takes O(s log s) time for s segments. It
/// does not tell whether fewer bends would be possible. [`fewest_bends`](crate::fewest_bends) has
/// an example.
///
/// # Errors
/// The first broken rule that is found.
pub fn check_grid_drawing(embedding: &Embedding, drawing: &GridDrawing) -> Result<(), LayoutFlaw> {
    let graph = embedding.graph();
    if drawing.points().len() != graph.vertex_count()
        || drawing.routes().len() != graph.edge_count()
    {
        return Err(LayoutFlaw::OtherGraph);
    }
    for ((edge, ends), route) in graph.edges().zip(drawing.routes()) {
        if route.len() < 2 {
            return Err(LayoutFlaw::NotOrthogonal(edge));
        }
        for (end, point) in ends.into_iter().zip([route[0], route[route.len() - 1]]) {
            if point != drawing.points()[end.index()] {
                return Err(LayoutFlaw::LooseEnd(edge, end));
            }
        }
    }

    // Enlarged, and with a small box around each point, it must be a valid layout.
    let enlarged = |point: &[u32; 2]| point.map(|c| i64::from(c) * i64::from(LANE));
    let around = |point| [-1, 1].map(|side| enlarged(point).map(|c| c + side));
    let boxes: Vec<_> = drawing.points().iter().map(around).collect();
    let routes = drawing.routes().map(|route| {
        let mut points: Vec<_> = route.iter().map(enlarged).collect();
        for (end, next) in [(0, 1), (route.len() - 1, route.len() - 2)] {
            let step = step(route[end], route[next]);
            points[end] = [points[end][0] + step[0], points[end][1] + step[1]];
        }
        points
    });
    check_geometry(graph, &boxes, routes, 1, 0)?;

    let heading = |dart: DartId| match drawing.route(dart.edge()) {
        route if dart.is_forward() => quarter(route[0], route[1]),
        route => quarter(route[route.len() - 1], route[route.len() - 2]),
    };
    // The right angles from each dart clockwise to the next.
    let angles = |darts: &[DartId]| -> i64 {
        let pairs = darts.iter().zip(darts.iter().cycle().skip(1));
        pairs.map(|(&dart, &next)| angle(heading(dart), heading(next))).sum()
    };
    if let Some((vertex, _)) =
        embedding.rotation().lists().iter().find(|(_, darts)| angles(darts) > 4)
    {
        return Err(LayoutFlaw::WrongOrder(vertex));
    }

    // A walk that keeps its face on the left makes more left than right turns, unless it is the
    // outer face.
    let faces = embedding.faces();
    let outer = faces.boundary(faces.outer());
    let mut left_turns = 0;
    for (&dart, &next) in outer.iter().zip(outer.iter().cycle().skip(1)) {
        let bend = |p: &[[u32; 2]]| 2 - angle(quarter(p[1], p[0]), quarter(p[1], p[2]));
        let forward: i64 = drawing.route(dart.edge()).windows(3).map(bend).sum();
        left_turns += if dart.is_forward() { forward } else { -forward };
        left_turns += 2 - angle(heading(dart.twin()), heading(next));
    }
    if left_turns > 0 { Err(LayoutFlaw::WrongOuterFace) } else { Ok(()) }
}

fn step(from: [u32; 2], to: [u32; 2]) -> [i64; 2] {
    [0, 1].map(|axis| (i64::from(to[axis]) - i64::from(from[axis])).signum())
}

/// East is 0, north 1, west 2 and south 3.
fn quarter(from: [u32; 2], to: [u32; 2]) -> i64 {
    match step(from, to) {
        [0, y] => 2 - y,
        [x, _] => 1 - x,
    }
}

/// The right angles from one heading clockwise to another, from 1 to 4.
fn angle(from: i64, to: i64) -> i64 {
    (from - to - 1).rem_euclid(4) + 1
}
