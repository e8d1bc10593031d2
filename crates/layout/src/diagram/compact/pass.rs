//! One pass of compaction, which changes the coordinates along one axis.
//!
//! The variables are the two sides of each box, the segments that run across the axis, and the labels
//! and titles that can slide along it. So a port may move along its side, and a box may grow.

use super::alignment::Alignment;
use super::program::{Program, VariableId};
use super::skyline::{Bar, separations};
use crate::diagram::figure::{Anchor, Figure};
use crate::diagram::geometry::{Area, Heading, padded};
use crate::diagram::part::{Part, Spacing};
use crate::diagram::ports::Ports;
use crate::error::LayoutError;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Lists, Table, VertexId};

/// What a unit of length costs, for each kind of thing.
mod weight {
    pub(super) const ROUTE: i32 = 4;
    /// The further cost of the middle of a jog, whose two bends go if it shrinks to nothing.
    pub(super) const JOG: i32 = 24;
    pub(super) const CONTAINER: i32 = 5;
    pub(super) const FRAME: i32 = 8;
    /// The distance of a port from its even share of the side. It outweighs the length of its route.
    pub(super) const PORT: i32 = 5;
    /// The distance of a box from the row or column of its neighbour.
    pub(super) const ALIGNMENT: i32 = 5;
    /// The same in a strict alignment.
    pub(super) const STRICT_ALIGNMENT: i32 = 1 << 9;
    /// The distance of a box from the middle between two others.
    pub(super) const CENTRING: i32 = 32;
    /// The distance by which the target of an edge on a directed cycle is not wholly ahead of its source.
    pub(super) const LEAD: i32 = 8;
    /// The distance of a title from the left border.
    pub(super) const TITLE: i32 = 1;
}

/// The margin of a label, except towards its own route.
const LABEL_MARGIN: i64 = 6;

/// The greatest margin of a segment with a label. It leaves a margin of 1 for the label.
const LABELLED_MARGIN: i64 = crate::diagram::figure::LABEL_DISTANCE - 1;

/// The program is solved at most so many times to find the jogs that can go.
const STRAIGHTENING_ATTEMPTS: usize = 3;

/// Two parallel segments of a route, and a short one between them that might be done without.
struct Jog {
    pair: [VariableId; 2],
    /// The length that it must have if it stays.
    least: i64,
}

struct Pass<'a> {
    part: &'a Part,
    figure: &'a Figure,
    axis: usize,
    program: Program,
    bars: Vec<Bar>,
    sides: Table<VertexId, [VariableId; 2]>,
    /// The variable of each point of each route.
    points: Lists<EdgeId, VariableId>,
    /// The margin of each segment of each route.
    margins: Table<EdgeId, Vec<i64>>,
    labels: Vec<(EdgeId, VariableId)>,
    titles: Vec<(VertexId, VariableId)>,
    jogs: Vec<Jog>,
}

/// What a pass does besides compacting.
#[derive(Clone, Copy)]
pub(super) enum Task<'a> {
    Nothing,
    /// It removes the jogs that it can.
    Straighten,
    /// It centres the boxes that the alignment names, and lets the routes come closer at boxes that have
    /// grown along an axis. The drawing must be compact already.
    Polish {
        has_grown: &'a Table<VertexId, [bool; 2]>,
    },
}

/// Compacts a valid drawing along an axis.
pub(super) fn compact_along(
    part: &Part,
    figure: &mut Figure,
    alignment: &Alignment,
    axis: usize,
    task: Task,
    watch: &mut Watch,
) -> Result<(), LayoutError> {
    let ports = Ports::new(part, &figure.sketch);
    let mut pass = Pass {
        part,
        figure,
        axis,
        program: Program::default(),
        bars: Vec::new(),
        sides: Table::default(),
        points: Lists::default(),
        margins: margins(part, figure, &ports, task),
        labels: Vec::new(),
        titles: Vec::new(),
        jogs: Vec::new(),
    };
    part.nodes.ids().for_each(|node| pass.add_box(node));
    for edge in part.links.ids() {
        pass.add_route(edge, matches!(task, Task::Straighten));
        pass.add_label(edge);
    }
    pass.add_ports(&ports);
    let weight = if alignment.is_strict { weight::STRICT_ALIGNMENT } else { weight::ALIGNMENT };
    for &[a, b] in &alignment.pairs[axis] {
        [[a, b], [b, a]].into_iter().for_each(|pair| pass.prefer_apart(pair, 0, weight));
    }
    if let Task::Polish { .. } = task {
        pass.centre(&alignment.centred[axis]);
    }
    let values = pass.solve(watch)?;

    let Pass { sides, points, labels, titles, .. } = pass;
    for (node, area) in &mut figure.sketch.boxes {
        (0..2).for_each(|end| area[end][axis] = values[sides[node][end]]);
    }
    for (node, variable) in titles {
        figure.title_starts[node] = values[variable];
    }
    for (edge, variable) in labels {
        figure.anchors[edge].iter_mut().for_each(|anchor| anchor.middle = values[variable]);
    }
    for (edge, route) in &mut figure.sketch.routes {
        route
            .iter_mut()
            .zip(&points[edge])
            .for_each(|(point, &variable)| point[axis] = values[variable]);
        while let Some(segment) = route.windows(2).position(|ends| ends[0] == ends[1]) {
            route.drain(segment..segment + 2);
            if let Some(anchor) =
                figure.anchors[edge].as_mut().filter(|anchor| anchor.segment > segment)
            {
                anchor.segment -= 2;
            }
        }
    }
    Ok(())
}

/// Segments have the usual margin of a route, unless they share a short side or have a label.
fn margins(part: &Part, figure: &Figure, ports: &Ports, task: Task) -> Table<EdgeId, Vec<i64>> {
    let usual = |route: &Vec<_>| alloc::vec![part.spacing.routes; route.len() - 1];
    let mut margins: Table<EdgeId, Vec<i64>> =
        figure.sketch.routes.values().iter().map(usual).collect();
    let mut limit = |edge: EdgeId, segment: usize, most: i64| {
        margins[edge][segment] = margins[edge][segment].min(most);
    };
    for side in ports.sides().filter(|side| !part.is_container(side[0].node)) {
        let (node, across) = (side[0].node, 1 - side[0].side.axis());
        let length = match task {
            Task::Polish { has_grown } if has_grown[node][across] => 0,
            _ => part.nodes[node].size[across],
        };
        let share = (length / (2 * side.len() as i64)).max(Spacing::TIGHT);
        side.iter().for_each(|port| limit(port.edge, port.segment, share));
    }
    for (edge, anchor) in &figure.anchors {
        anchor.iter().for_each(|anchor| limit(edge, anchor.segment, LABELLED_MARGIN));
    }
    margins
}

impl Pass<'_> {
    /// Adds a rectangle that moves with one variable.
    fn add_rigid(&mut self, variable: VariableId, area: Area) {
        let ends = area.map(|corner| (variable, corner[self.axis] - self.program.values[variable]));
        self.bars.push(Bar { ends, span: area.map(|corner| corner[1 - self.axis]) });
    }

    fn add_box(&mut self, id: VertexId) {
        let (axis, spacing, node) = (self.axis, self.part.spacing, &self.part.nodes[id]);
        let area = self.figure.sketch.boxes[id];
        let [low, high] = area.map(|corner| self.program.variable(corner[axis]));
        self.sides.push([low, high]);
        self.program.require([low, high], node.size[axis]);
        let span = padded(area, spacing.boxes).map(|corner| corner[1 - axis]);
        if self.part.is_container(id) {
            self.program.pull_together([low, high], weight::CONTAINER);
            self.bars.push(Bar { ends: [(low, -spacing.boxes), (low, spacing.routes)], span });
            self.bars.push(Bar { ends: [(high, -spacing.routes), (high, spacing.boxes)], span });
        } else {
            self.program.stiffen([low, high]);
            self.bars.push(Bar { ends: [(low, -spacing.boxes), (high, spacing.boxes)], span });
        }
        if let Some(title) = self.figure.title(self.part, id) {
            let variable = if axis == 0 { self.program.variable(title[0][0]) } else { low };
            if axis == 0 {
                self.program.pull_together([low, variable], weight::TITLE);
                self.titles.push((id, variable));
            }
            let mut area = padded(title, 1);
            area[1][1] -= 1;
            self.add_rigid(variable, area);
        }
        if let Some(parent) = node.parent.filter(|_| axis == 1) {
            self.program.require(
                [self.sides[parent][0], low],
                spacing.headroom(self.part.nodes[parent].title),
            );
        }
    }

    fn add_route(&mut self, edge: EdgeId, straightens: bool) {
        let (axis, across, link) = (self.axis, 1 - self.axis, &self.part.links[edge]);
        let (route, boxes) = (&self.figure.sketch.routes[edge], &self.figure.sketch.boxes);
        let (margins, last) = (&self.margins[edge], route.len() - 1);
        let side_at = |end: usize, point: usize| {
            let node = link.ends[end];
            self.sides[node][usize::from(route[point][axis] == boxes[node][1][axis])]
        };
        let mut variables = alloc::vec![side_at(0, 0); route.len()];
        variables[last] = side_at(1, last);
        let runs_across = |segment: usize| route[segment][axis] == route[segment + 1][axis];
        for segment in (0..last).filter(|&segment| runs_across(segment)) {
            let variable = self.program.variable(route[segment][axis]);
            variables[segment..segment + 2].fill(variable);
            // A segment reaches around the corner into the next one, and into the border of a
            // container. It stops at the margin of a box, which that box defends.
            let overhang =
                |node| if self.part.is_container(node) { 1 } else { -self.part.spacing.boxes };
            let before = if segment == 0 { overhang(link.ends[0]) } else { margins[segment - 1] };
            let after =
                if segment + 1 == last { overhang(link.ends[1]) } else { margins[segment + 1] };
            let [from, to] = [route[segment][across], route[segment + 1][across]];
            let span =
                if from < to { [from - before, to + after] } else { [to - after, from + before] };
            self.bars.push(Bar {
                ends: [(variable, -margins[segment]), (variable, margins[segment])],
                span,
            });
        }
        let heading = |segment: usize| Heading::between(route[segment], route[segment + 1]);
        for segment in 0..last {
            let is_jog =
                segment > 0 && segment + 1 < last && heading(segment - 1) == heading(segment + 1);
            if runs_across(segment) {
                if is_jog {
                    self.program.centre(
                        variables[segment],
                        [variables[segment - 1], variables[segment + 2]],
                    );
                }
                continue;
            }
            let rising = heading(segment).end();
            let pair = [variables[segment + 1 - rising], variables[segment + rising]];
            self.program.pull_together(pair, weight::ROUTE);
            if is_jog
                && straightens
                && self.figure.anchors[edge].is_none_or(|anchor| anchor.segment != segment)
            {
                self.program.pull_together(pair, weight::JOG);
                self.jogs.push(Jog { pair, least: margins[segment - 1] + margins[segment + 1] });
            }
        }
        self.points.push(variables);

        // An edge must not turn backwards, and only one on a cycle may turn sideways.
        if let Some(direction) = link.direction.filter(|way| way.axis() == axis && !link.is_loop())
        {
            let [behind, ahead] = [1 - direction.end(), direction.end()].map(|end| link.ends[end]);
            if boxes[behind][0][axis] <= boxes[ahead][1][axis] {
                self.program.require([self.sides[behind][0], self.sides[ahead][1]], 0);
            }
            if boxes[behind][1][axis] < boxes[ahead][0][axis] {
                let pair = [self.sides[behind][1], self.sides[ahead][0]];
                let (lead, wanted) =
                    (boxes[ahead][0][axis] - boxes[behind][1][axis], self.part.spacing.boxes);
                if link.is_on_cycle || lead < wanted {
                    self.program.prefer(pair, wanted, weight::LEAD);
                } else {
                    self.program.require(pair, wanted);
                }
            }
        }
    }

    fn add_label(&mut self, edge: EdgeId) {
        let Some((Anchor { segment, side, middle }, label)) =
            self.figure.anchors[edge].zip(self.figure.label(self.part, edge))
        else {
            return;
        };
        let mut area = padded(label, LABEL_MARGIN);
        area[1 - side.end()][side.axis()] += side.sign() * (LABEL_MARGIN - 1);
        let mut ends = [self.points[edge][segment], self.points[edge][segment + 1]];
        if side.axis() == self.axis {
            return self.add_rigid(ends[0], area);
        }
        let variable = self.program.variable(middle);
        if self.program.values[ends[0]] > self.program.values[ends[1]] {
            ends.reverse();
        }
        // The middle of a label lies on its segment. That of a loop may have to dodge other ports.
        let overhang =
            if self.part.links[edge].is_loop() { middle - label[0][self.axis] } else { 0 };
        self.program.require([ends[0], variable], -overhang);
        self.program.require([variable, ends[1]], -overhang);
        self.program.centre(variable, ends);
        self.labels.push((edge, variable));
        self.add_rigid(variable, area);
    }

    /// Keeps the ports of each side in their order, and spreads them evenly if that costs little.
    fn add_ports(&mut self, ports: &Ports) {
        for side in ports.sides().filter(|side| side[0].side.axis() != self.axis) {
            let (node, count) = (side[0].node, side.len() as i64);
            let ([low, high], length) = (self.sides[node], self.part.nodes[node].size[self.axis]);
            let mut before = (low, 0);
            for (port, number) in side.iter().zip(1..) {
                let (variable, margin) =
                    (self.points[port.edge][port.segment], self.margins[port.edge][port.segment]);
                self.program.require([before.0, variable], before.1 + margin);
                before = (variable, margin);
                let (from_low, from_high) = if self.part.is_container(node) {
                    (2 * self.part.spacing.padding(), 2 * self.part.spacing.padding())
                } else {
                    (length * number / (count + 1), length - length * number / (count + 1))
                };
                self.program.prefer([low, variable], from_low, weight::PORT);
                self.program.prefer([variable, high], from_high, weight::PORT);
            }
            self.program.require([before.0, high], before.1);
        }
    }

    /// Prefers that the middle of the second box is at least so far beyond that of the first.
    fn prefer_apart(&mut self, [a, b]: [VertexId; 2], distance: i64, weight: i32) {
        let offset =
            self.part.nodes[a].size[self.axis] / 2 - self.part.nodes[b].size[self.axis] / 2;
        self.program.prefer([self.sides[a][0], self.sides[b][0]], offset + distance, weight);
    }

    /// A midpoint is no difference of two variables. So this works out where the centred boxes would
    /// lie if no others moved, and asks for those distances.
    fn centre(&mut self, centred: &[(VertexId, [VertexId; 2])]) {
        let middle = |[low, high]: &Area| (low[self.axis] + high[self.axis]) / 2;
        let mut middles: Table<VertexId, i64> =
            self.figure.sketch.boxes.values().iter().map(middle).collect();
        for &(node, [low, high]) in centred {
            let half = (middles[high] - middles[low]) / 2;
            middles[node] = middles[low] + half;
            for pair in [[low, node], [node, high]] {
                self.prefer_apart(pair, half, weight::CENTRING);
            }
        }
    }

    /// Solves the program, so that each jog either has its full length or none.
    fn solve(&mut self, watch: &mut Watch) -> Result<Table<VariableId, i64>, LayoutError> {
        let Self { program, bars, jogs, .. } = self;
        let ends = bars
            .iter()
            .flat_map(|bar| bar.ends)
            .map(|(variable, offset)| program.values[variable] + offset);
        let extremes = [ends.clone().min(), ends.max()];
        let frame = extremes.map(|value| program.variable(value.unwrap_or(0)));
        program.pull_together(frame, weight::FRAME);
        watch.spend(64 * bars.len())?;
        let separations = separations(core::mem::take(bars), &program.values, frame);
        let first = program.hard.len();
        separations
            .iter()
            .for_each(|constraint| program.require(constraint.pair, constraint.distance));
        // Only a jog whose two sides face each other directly can go.
        let mut open: Vec<(usize, &Jog)> = Vec::new();
        for jog in jogs.iter() {
            let place = separations.binary_search_by_key(&jog.pair, |constraint| constraint.pair);
            match place.ok().filter(|&place| separations[place].distance == jog.least) {
                Some(place) => open.push((first + place, jog)),
                None => program.pull_together(jog.pair, -weight::JOG),
            }
        }
        open.iter().for_each(|&(index, _)| program.hard[index].distance = 0);
        for attempt in 1.. {
            let mut values = program.solve(watch)?;
            let length = |jog: &Jog| values[jog.pair[1]] - values[jog.pair[0]];
            if open.iter().all(|&(_, jog)| !(1..jog.least).contains(&length(jog))) {
                let origin = values[frame[0]];
                values.values_mut().iter_mut().for_each(|value| *value -= origin);
                return Ok(values);
            }
            let gives_up = attempt + 1 == STRAIGHTENING_ATTEMPTS;
            for (index, jog) in open.extract_if(.., |(_, jog)| gives_up || length(jog) > 0) {
                program.hard[index].distance = jog.least;
                program.pull_together(jog.pair, -weight::JOG);
            }
        }
        unreachable!("the last attempt has no open jogs")
    }
}
