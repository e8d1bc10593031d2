//! The drawing of a part, and the measures by which two drawings are compared.

use super::geometry::{Area, Heading, Point, bounds, distance, extent, point_on, spanned};
use super::part::{Link, Part};
use super::ports::{Port, Ports};
use crate::metrics;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// How much more than the length of a route it counts that a box is larger than was asked for.
const GROWTH_WEIGHT: i64 = 32;

/// How many more times the longest route counts. One that runs round the drawing catches the eye.
const LONGEST_ROUTE_WEIGHT: i64 = 4;

/// Ports that are closer together than this are hard to tell apart.
const LEGIBLE_PORT_DISTANCE: i64 = 6;

/// The length of route that a port is worth if its side has no room for it at that distance.
const CROWDING_WEIGHT: i64 = 200;

/// The distance from a label to its route.
pub(super) const LABEL_DISTANCE: i64 = 4;

/// Boxes and routes of which only the order of the coordinates matters. Loops may have empty routes.
#[derive(Clone)]
pub(super) struct Sketch {
    pub(super) boxes: Table<VertexId, Area>,
    pub(super) routes: Table<EdgeId, Vec<Point>>,
}

/// Where a label lies on its route.
#[derive(Clone, Copy)]
pub(super) struct Anchor {
    /// The segment from this point of the route to the next.
    pub(super) segment: usize,
    /// The way from the segment to the label.
    pub(super) side: Heading,
    /// The coordinate of the label's middle along the segment.
    pub(super) middle: i64,
}

/// A valid drawing of a part.
#[derive(Clone)]
pub(super) struct Figure {
    pub(super) sketch: Sketch,
    pub(super) anchors: Table<EdgeId, Option<Anchor>>,
    /// The least x of each title.
    pub(super) title_starts: Table<VertexId, i64>,
}

impl Figure {
    /// A valid drawing of a part that has no labels and no titles.
    pub(super) fn bare(part: &Part, sketch: Sketch) -> Self {
        let anchors = Table::filled(part.links.len(), None);
        Self { sketch, anchors, title_starts: Table::filled(part.nodes.len(), 0) }
    }

    pub(super) fn label(&self, part: &Part, edge: EdgeId) -> Option<Area> {
        let (Anchor { segment, side, middle }, size) =
            self.anchors[edge].zip(part.links[edge].label)?;
        let axis = side.axis();
        let near = self.sketch.routes[edge][segment][axis] + side.sign() * LABEL_DISTANCE;
        let start = middle - size[1 - axis] / 2;
        let far = point_on(axis, near + side.sign() * size[axis], start + size[1 - axis]);
        Some(spanned(point_on(axis, near, start), far))
    }

    pub(super) fn title(&self, part: &Part, node: VertexId) -> Option<Area> {
        let [width, height] = part.nodes[node].title?;
        let (x, y) =
            (self.title_starts[node], self.sketch.boxes[node][0][1] + part.spacing.title_inset());
        Some([[x, y], [x + width, y + height]])
    }

    pub(super) fn bounds(&self, part: &Part) -> Area {
        let labels = part.links.ids().filter_map(|edge| self.label(part, edge));
        let corners = self.sketch.boxes.values().iter().copied().chain(labels).flatten();
        bounds(corners.chain(self.sketch.routes.values().iter().flatten().copied()))
    }

    /// A weighted sum of all that makes a drawing worse.
    pub(super) fn cost(&self, part: &Part) -> i64 {
        let growth = |node: VertexId| {
            let ([width, height], least) = (extent(self.sketch.boxes[node]), part.nodes[node].size);
            width + height - least[0] - least[1]
        };
        let growth: i64 = part.nodes.ids().filter(|&v| !part.is_container(v)).map(growth).sum();
        let [width, height] = extent(self.bounds(part));
        let excess = |side: &[Port]| {
            let (node, across) = (side[0].node, 1 - side[0].side.axis());
            let room = extent(self.sketch.boxes[node])[across] / LEGIBLE_PORT_DISTANCE;
            (side.len() as i64 - room).max(0)
        };
        let crowding: i64 = Ports::new(part, &self.sketch).sides().map(excess).sum();
        let lengths = self.sketch.routes.values().iter().map(|route| length_of(route));
        let length = self.sketch.length() + LONGEST_ROUTE_WEIGHT * lengths.max().unwrap_or(0);
        (length + GROWTH_WEIGHT * growth + CROWDING_WEIGHT * crowding + width + height)
            .saturating_add(self.sketch.shape_cost(part))
    }
}

fn length_of(route: &[Point]) -> i64 {
    route.windows(2).map(|ends| distance([ends[0]; 2], [ends[1]; 2])).sum()
}

impl Sketch {
    /// The boxes and routes of a drawing by topology, shape and metrics.
    pub(super) fn of(part: &Part, drawing: &metrics::Figure) -> Self {
        let boxes = part.nodes.ids().map(|node| drawing.boxes[node]).collect();
        Self { boxes, routes: drawing.routes.to_vecs().into() }
    }

    /// What its crossings, its bends and the edges that do not point forwards cost, as a length.
    pub(super) fn shape_cost(&self, part: &Part) -> i64 {
        let against_direction = |link: &Link| {
            let [source, target] = link.ends.map(|end| self.boxes[end]);
            let [sideways, backward] = link.direction_prices();
            match link.direction.filter(|_| !link.is_loop()) {
                Some(direction) if direction.lead(target, source) > 0 => backward,
                Some(direction) if direction.lead(source, target) <= 0 => sideways,
                _ => 0,
            }
        };
        let in_gaps = part.prices.crossing * self.crossings() as i64
            + part.prices.bend * self.bends() as i64
            + part.links.values().iter().map(against_direction).sum::<i64>();
        in_gaps.saturating_mul(2 * part.spacing.boxes)
    }

    pub(super) fn length(&self) -> i64 {
        self.routes.values().iter().map(|route| length_of(route)).sum()
    }

    pub(super) fn bends(&self) -> usize {
        self.routes.values().iter().map(|route| route.len().saturating_sub(2)).sum()
    }

    /// Sweeps along x, with a Fenwick tree over the y of the horizontal segments on the sweep line.
    pub(super) fn crossings(&self) -> usize {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        enum Event {
            Leave(i64),
            Vertical([i64; 2]),
            Enter(i64),
        }
        let (mut events, mut levels) = (Vec::new(), Vec::new());
        for ends in self.routes.values().iter().flat_map(|route| route.windows(2)) {
            let [[left, top], [right, bottom]] = spanned(ends[0], ends[1]);
            if top == bottom {
                events.extend([(left, Event::Enter(top)), (right, Event::Leave(top))]);
                levels.push(top);
            } else {
                events.push((left, Event::Vertical([top, bottom])));
            }
        }
        events.compact_sort();
        levels.compact_sort();
        let count_below = |y: i64| levels.partition_point(|&level| level < y);
        let (mut tree, mut crossings) = (alloc::vec![0_isize; levels.len()], 0);
        for (_, event) in events {
            let (y, change) = match event {
                Event::Enter(y) => (y, 1),
                Event::Leave(y) => (y, -1),
                Event::Vertical([top, bottom]) => {
                    for (mut end, sign) in [(count_below(bottom), 1), (count_below(top + 1), -1)] {
                        while end > 0 {
                            crossings += sign * tree[end - 1];
                            end &= end - 1;
                        }
                    }
                    continue;
                }
            };
            let mut index = count_below(y);
            while let Some(count) = tree.get_mut(index) {
                *count += change;
                index |= index + 1;
            }
        }
        crossings as usize
    }
}
