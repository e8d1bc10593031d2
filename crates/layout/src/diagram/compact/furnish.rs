//! From a sketch to a valid drawing with loops, labels and titles.
//!
//! The lines of the sketch are moved so far apart that anything fits between them. Loops then go next
//! to the corners of their boxes, and labels and titles halfway between two lines.

use crate::diagram::figure::{Anchor, Figure, Sketch};
use crate::diagram::geometry::{
    Area, Heading, Point, extent, gaps, meet, padded, point_on, spanned,
};
use crate::diagram::part::Part;
use crate::diagram::ports::Ports;
use crate::error::LayoutError;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// In a part of up to so many nodes and edges, a label looks for a place that is free already.
const MOST_OBSTACLES: usize = 400;

/// How much worse it is that a label makes a box grow than that it makes a route longer.
const GROWTH_WEIGHT: i64 = 8;

/// The lines of a sketch along each axis, and the distance to which they are moved apart.
struct Ruler {
    lines: [Vec<i64>; 2],
    pitch: i64,
}

impl Ruler {
    /// The new coordinate of the last line that is not beyond `at`.
    fn line(&self, axis: usize, at: i64) -> i64 {
        self.pitch * self.lines[axis].partition_point(|&line| line <= at) as i64
    }

    fn between_lines(&self, axis: usize, at: i64) -> i64 {
        self.line(axis, at) + self.pitch / 2
    }

    fn point(&self, point: Point) -> Point {
        [0, 1].map(|axis| self.line(axis, point[axis]))
    }
}

/// The sketch has no routes for loops.
pub(super) fn furnish(part: &Part, sketch: &Sketch) -> Result<Figure, LayoutError> {
    let ports = Ports::new(part, sketch);
    let loops = assign_loops(part, &ports);
    let sizes = part.nodes.values().iter().flat_map(|node| [Some(node.size), node.title]);
    let labels = part.links.values().iter().map(|link| link.label);
    let largest = sizes.chain(labels).flatten().flatten().max().unwrap_or(0);
    // Anything fits into one unit, with all its margins.
    let unit = 2 * largest + 8 * part.spacing.padding() + 16;
    let most_loops = loops.iter().map(|&(_, _, earlier)| earlier + 1).max().unwrap_or(0);
    let lines = [0, 1].map(|axis| {
        let points =
            sketch.boxes.values().iter().flatten().chain(sketch.routes.values().iter().flatten());
        let mut lines: Vec<i64> = points.map(|point| point[axis]).collect();
        lines.compact_sort();
        lines.dedup();
        lines
    });
    let pitch = unit.saturating_mul(4 * most_loops + 8);
    if pitch.saturating_mul((lines[0].len() + lines[1].len() + 2) as i64) > i64::MAX / 16 {
        return Err(LayoutError::TooLarge);
    }
    let ruler = Ruler { lines, pitch };

    let route = |route: &Vec<Point>| route.iter().map(|&point| ruler.point(point)).collect();
    let mut figure = Figure {
        sketch: Sketch {
            boxes: sketch
                .boxes
                .values()
                .iter()
                .map(|area| area.map(|at| ruler.point(at)))
                .collect(),
            routes: sketch.routes.values().iter().map(route).collect(),
        },
        anchors: choose_anchors(part, sketch, &ports),
        title_starts: choose_title_starts(part, sketch)
            .map(|x| ruler.between_lines(0, x))
            .collect(),
    };
    for Anchor { side, middle, .. } in figure.anchors.values_mut().iter_mut().flatten() {
        *middle = ruler.between_lines(1 - side.axis(), *middle);
    }
    for (edge, side, earlier) in loops {
        let (area, axis) = (figure.sketch.boxes[part.links[edge].ends[0]], side.axis());
        let (near, start) = (area[side.end()][axis], area[0][1 - axis] + (2 * earlier + 1) * unit);
        let far = near + side.sign() * unit;
        let corners = [(near, start), (far, start), (far, start + unit), (near, start + unit)];
        figure.sketch.routes[edge] =
            corners.map(|(out, along)| point_on(axis, out, along)).to_vec();
        figure.anchors[edge] =
            part.links[edge].label.map(|_| Anchor { segment: 1, side, middle: start + unit / 2 });
    }
    Ok(figure)
}

/// Each loop with its side, and the number of earlier loops on that side.
fn assign_loops(part: &Part, ports: &Ports) -> Vec<(EdgeId, Heading, i64)> {
    let mut counts = Table::filled(part.nodes.len(), [0; 4]);
    let assign = |edge: EdgeId| {
        let (node, label) = (part.links[edge].ends[0], part.links[edge].label.unwrap_or_default());
        let cost = |side: &Heading| {
            let others = ports.on(node, *side).len() as i64 + 2 * counts[node][side.index()];
            let (length, across) = (part.nodes[node].size[1 - side.axis()], label[1 - side.axis()]);
            (
                others * (across + part.spacing.padding()) * 64 / length,
                across,
                -side.sign() * [1, -1][side.axis()],
            )
        };
        let side = Heading::ALL.into_iter().min_by_key(cost).unwrap_or(Heading::ALL[0]);
        counts[node][side.index()] += 1;
        (edge, side, counts[node][side.index()] - 1)
    };
    part.links.ids().filter(|&edge| part.links[edge].is_loop()).map(assign).collect()
}

/// For each node, an x after which the top of a container is free of routes. That is the first gap
/// between them that holds the title, or else the widest.
fn choose_title_starts<'a>(part: &'a Part, sketch: &'a Sketch) -> impl Iterator<Item = i64> + 'a {
    let mut entries: Table<VertexId, Vec<i64>> = Table::filled(part.nodes.len(), Vec::new());
    for (edge, link) in &part.links {
        let containers = link.ends.into_iter().flat_map(|end| part.lineage(end));
        for container in containers.filter(|&container| part.nodes[container].title.is_some()) {
            let [[left, top], [right, _]] = sketch.boxes[container];
            let segments = sketch.routes[edge].windows(2).map(|ends| spanned(ends[0], ends[1]));
            let entering = segments.filter(|&segment| meet(segment, [[left, top], [right, top]]));
            entries[container].extend(entering.map(|[[x, _], _]| x));
        }
    }
    part.nodes.ids().map(move |node| {
        let (xs, [[left, _], [right, _]]) = (&mut entries[node], sketch.boxes[node]);
        let Some([width, _]) = part.nodes[node].title else { return left };
        xs.extend([left, right]);
        xs.compact_sort();
        let shortfall =
            |pair: &&[i64]| (width + part.spacing.padding() - (pair[1] - pair[0])).max(0);
        xs.windows(2).min_by_key(shortfall).map_or(left, |pair| pair[0])
    })
}

/// The place for each label that promises to need the least further room, in the sketch's coordinates.
fn choose_anchors(part: &Part, sketch: &Sketch, ports: &Ports) -> Table<EdgeId, Option<Anchor>> {
    let mut obstacles: Vec<Area> = Vec::new();
    let looks_around = part.nodes.len() + part.links.len() <= MOST_OBSTACLES;
    if looks_around {
        let segments = sketch.routes.values().iter().flat_map(|route| route.windows(2));
        obstacles.extend(segments.map(|ends| spanned(ends[0], ends[1])));
        for (node, &[low, high]) in &sketch.boxes {
            let borders = [
                [low, [high[0], low[1]]],
                [low, [low[0], high[1]]],
                [[high[0], low[1]], high],
                [[low[0], high[1]], high],
            ];
            if part.is_container(node) {
                obstacles.extend(borders)
            } else {
                obstacles.push([low, high])
            }
        }
    }
    let choose = |edge: EdgeId| {
        let (size, route) = (part.links[edge].label?, &sketch.routes[edge]);
        let mut best: Option<(i64, Anchor, Area)> = None;
        for (segment, ends) in route.windows(2).enumerate() {
            let (axis, [low, high]) =
                (Heading::between(ends[0], ends[1]).axis(), spanned(ends[0], ends[1]));
            let length = high[axis] - low[axis];
            for (eighths, is_rising) in
                [4, 2, 6, 1, 7].into_iter().flat_map(|at| [(at, axis == 1), (at, axis == 0)])
            {
                let (side, middle) =
                    (Heading::new(1 - axis, is_rising), low[axis] + length * eighths / 8);
                let anchor = Anchor { segment, side, middle };
                let near = point_on(axis, middle - size[axis] / 2, low[1 - axis] + side.sign());
                let far = point_on(
                    axis,
                    near[axis] + size[axis],
                    near[1 - axis] + side.sign() * size[1 - axis],
                );
                let area = spanned(near, far);
                let depth = |&other: &Area| {
                    gaps(area, other).map(|gap| (-gap).max(0)).into_iter().min().unwrap_or(0)
                };
                let off_centre = (8 * segment as i64 + 4 - 4 * (route.len() as i64 - 1)).abs() / 2
                    + (eighths - 4).abs();
                let cost = (size[axis] + part.spacing.padding() - length).max(0)
                    + obstacles.iter().map(depth).sum::<i64>()
                    + GROWTH_WEIGHT * growth(part, sketch, ports, edge, anchor, size)
                    + off_centre;
                if best.is_none_or(|(least, ..)| cost < least) {
                    best = Some((cost, anchor, area));
                }
            }
        }
        let (_, anchor, area) = best?;
        obstacles.extend(Some(padded(area, part.spacing.routes)).filter(|_| looks_around));
        Some(anchor)
    };
    part.links.ids().map(choose).collect()
}

/// By how much the boxes at the ends of an edge might grow, if its label lay between two of their ports.
fn growth(
    part: &Part,
    sketch: &Sketch,
    ports: &Ports,
    edge: EdgeId,
    anchor: Anchor,
    size: Point,
) -> i64 {
    let (route, across) = (&sketch.routes[edge], anchor.side.axis());
    let at_end = |(node, end): (VertexId, usize)| {
        let is_here = anchor.segment == end.saturating_sub(1) && !part.is_container(node);
        let side =
            Heading::new(1 - across, route[end][1 - across] == sketch.boxes[node][1][1 - across]);
        let ports = Some(ports.on(node, side)).filter(|_| is_here)?;
        let place = ports.partition_point(|port| port.at < route[end]);
        let next = ports.get(place.wrapping_add_signed(anchor.side.sign() as isize))?;
        let ends = &sketch.routes[next.edge][next.segment..];
        let [low, high] = spanned(ends[0], ends[1]).map(|corner| corner[1 - across]);
        let needed = size[across] + part.spacing.padding() * ports.len() as i64;
        let spare = extent([[0, 0], part.nodes[node].size])[across];
        (low..high).contains(&anchor.middle).then(|| (needed - spare).max(0) + size[across] / 8)
    };
    part.links[edge].ends.into_iter().zip([0, route.len() - 1]).filter_map(at_end).sum()
}
