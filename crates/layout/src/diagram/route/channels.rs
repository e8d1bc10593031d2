//! The plane, cut into bands along the borders of all boxes, with the routes that run through it.
//!
//! A *cell* is where a column and a row meet, and a *gate* is the border between two cells. Any number
//! of routes may pass a gate, since compaction will make room for them. Each gate knows their order,
//! so crossings are counted exactly although no route has coordinates yet.

use crate::diagram::figure::Sketch;
use crate::diagram::geometry::{Area, Heading, Point, point_on};
use crate::diagram::part::Part;
use crate::error::LayoutError;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// The most cells.
const LARGEST_GRID: usize = 1 << 25;

/// What a route does in one of the two cells at a gate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sequel {
    Straight,
    /// It turns, and goes on towards greater coordinates if this is true.
    Turn(bool),
    End,
}

/// A route in a gate.
#[derive(Clone, Copy)]
pub(super) struct Strand {
    pub(super) edge: EdgeId,
    /// The index of its segment in the route.
    segment: u32,
    /// In the cell before the gate and in the cell after it, by their coordinates.
    pub(super) sequels: [Sequel; 2],
}

/// A passage from a cell through one of its gates.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) cell: usize,
    pub(super) heading: Heading,
    /// The number of strands in the gate that have smaller coordinates.
    pub(super) slot: usize,
}

pub(super) struct Channels {
    /// The coordinates between the bands of each axis. Band i ends at cut i.
    cuts: [Vec<i64>; 2],
    /// The middle of each band.
    pub(super) middles: [Vec<i64>; 2],
    /// The first and the last band that each box covers.
    pub(super) spans: Table<VertexId, [[usize; 2]; 2]>,
    /// The innermost box that covers each cell.
    pub(super) owners: Vec<Option<VertexId>>,
    /// The index of each gate's strands. List 0 is empty, and stands for all unused gates.
    list_of_gate: Vec<u32>,
    lists: Vec<Vec<Strand>>,
    pub(super) paths: Table<EdgeId, Vec<Step>>,
}

impl Channels {
    /// Takes over the boxes of a sketch, and those routes that it has, except for loops.
    pub(super) fn new(part: &Part, sketch: &Sketch) -> Result<Self, LayoutError> {
        let cuts = [0, 1].map(|axis| cuts(part, sketch, axis));
        let [columns, rows] = [0, 1].map(|axis| cuts[axis].len() + 1);
        let cells = columns
            .checked_mul(rows)
            .filter(|&cells| cells <= LARGEST_GRID)
            .ok_or(LayoutError::DiagramTooLarge)?;
        let middles = [0, 1].map(|axis| {
            let (cuts, margin) = (&cuts[axis], part.spacing.padding());
            let inner = cuts.windows(2).map(|pair| (pair[0] + pair[1]) >> 1);
            [cuts[0] - margin]
                .into_iter()
                .chain(inner)
                .chain([cuts[cuts.len() - 1] + margin])
                .collect()
        });
        let span = |&[low, high]: &Area| {
            [[0, 1].map(|i| band(&cuts[i], low[i])), [0, 1].map(|i| band(&cuts[i], high[i]) - 1)]
        };
        let spans: Table<VertexId, _> = sketch.boxes.values().iter().map(span).collect();
        let mut owners = alloc::vec![None; cells];
        for (node, &[low, high]) in &spans {
            for row in low[1]..=high[1] {
                owners[row * columns..][low[0]..=high[0]].fill(Some(node));
            }
        }
        let mut channels = Self {
            cuts,
            middles,
            spans,
            owners,
            list_of_gate: alloc::vec![0; 2 * cells],
            lists: alloc::vec![Vec::new()],
            paths: Table::filled(part.links.len(), Vec::new()),
        };
        for edge in part.links.ids().filter(|&edge| !part.links[edge].is_loop()) {
            channels.insert(edge, channels.trace(&sketch.routes[edge]));
        }
        for list in &mut channels.lists {
            list.compact_sort_by_key(|strand| {
                let ends = &sketch.routes[strand.edge][strand.segment as usize..];
                ends[0][1 - Heading::between(ends[0], ends[1]).axis()]
            });
        }
        Ok(channels)
    }

    /// The width of a band that lies between two cuts.
    pub(super) fn width(&self, axis: usize, band: usize) -> i64 {
        self.cuts[axis][band] - self.cuts[axis][band - 1]
    }

    pub(super) fn cell(&self, [column, row]: [usize; 2]) -> usize {
        row * self.middles[0].len() + column
    }

    #[inline]
    pub(super) fn bands_of(&self, cell: usize) -> [usize; 2] {
        let (cell, columns) = (cell as u32, self.middles[0].len() as u32);
        [(cell % columns) as usize, (cell / columns) as usize]
    }

    /// The next cell in a heading. There must be one.
    #[inline]
    pub(super) fn neighbor(&self, cell: usize, heading: Heading) -> usize {
        let stride = [1, self.middles[0].len() as isize][heading.axis()];
        cell.wrapping_add_signed(heading.sign() as isize * stride)
    }

    #[inline]
    fn gate(&self, cell: usize, heading: Heading) -> usize {
        let before = if heading.sign() > 0 { cell } else { self.neighbor(cell, heading) };
        // Above the first row this wraps, and is no gate.
        before.wrapping_mul(2) + heading.axis()
    }

    /// The strands in a gate of a cell, by rising coordinates.
    #[inline]
    pub(super) fn strands(&self, cell: usize, heading: Heading) -> &[Strand] {
        self.list_of_gate
            .get(self.gate(cell, heading))
            .map_or(&[], |&list| &self.lists[list as usize])
    }

    /// The steps of a route with coordinates.
    fn trace(&self, route: &[Point]) -> Vec<Step> {
        let mut steps = Vec::new();
        for (index, ends) in route.windows(2).enumerate() {
            let heading = Heading::between(ends[0], ends[1]);
            let [mut from, mut to] =
                [0, 1].map(|end| [0, 1].map(|i| band(&self.cuts[i], ends[end][i])));
            // The ends of a route lie on cuts, and their cells are beyond those.
            from[heading.axis()] -= usize::from(index == 0 && heading.sign() > 0);
            to[heading.axis()] -= usize::from(index + 2 == route.len() && heading.sign() < 0);
            let mut cell = self.cell(from);
            while cell != self.cell(to) {
                steps.push(Step { cell, heading, slot: 0 });
                cell = self.neighbor(cell, heading);
            }
        }
        steps
    }

    pub(super) fn insert(&mut self, edge: EdgeId, path: Vec<Step>) {
        let mut segment = 0;
        for (index, &Step { cell, heading, slot }) in path.iter().enumerate() {
            let sequel = |other: Option<&Step>, sign: i64| match other {
                None => Sequel::End,
                Some(other) if other.heading == heading => Sequel::Straight,
                Some(other) => Sequel::Turn(sign * other.heading.sign() > 0),
            };
            let mut sequels =
                [sequel(path.get(index.wrapping_sub(1)), -1), sequel(path.get(index + 1), 1)];
            segment += u32::from(matches!(sequels[0], Sequel::Turn(_)));
            if heading.sign() < 0 {
                sequels.reverse();
            }
            let gate = self.gate(cell, heading);
            if self.list_of_gate[gate] == 0 {
                self.list_of_gate[gate] = self.lists.len() as u32;
                self.lists.push(Vec::new());
            }
            self.lists[self.list_of_gate[gate] as usize]
                .insert(slot, Strand { edge, segment, sequels });
        }
        self.paths[edge] = path;
    }

    /// Takes a route out, and returns it with the slots that would put it back.
    pub(super) fn remove(&mut self, edge: EdgeId) -> Vec<Step> {
        let mut path = core::mem::take(&mut self.paths[edge]);
        for step in path.iter_mut().rev() {
            let list = self.list_of_gate[self.gate(step.cell, step.heading)];
            let list = &mut self.lists[list as usize];
            step.slot = list
                .iter()
                .position(|strand| strand.edge == edge)
                .expect("a route is in its gates");
            list.remove(step.slot);
        }
        path
    }

    /// All segments that run along a band, in an order that agrees with each of its gates.
    fn segments_in(&self, axis: usize, band: usize) -> Vec<(EdgeId, u32)> {
        let heading = Heading::new(1 - axis, true);
        let mut order: Vec<(EdgeId, u32)> = Vec::new();
        for along in 0..self.cuts[1 - axis].len() {
            let strands = self
                .strands(self.cell(if axis == 0 { [band, along] } else { [along, band] }), heading);
            let is_new = |strand: &Strand| strand.sequels[0] != Sequel::Straight;
            for (slot, strand) in strands.iter().enumerate().filter(|(_, strand)| is_new(strand)) {
                let place = |strand: &Strand| {
                    order.iter().rposition(|&key| key == (strand.edge, strand.segment))
                };
                // A segment keeps to the side that it comes from, and so avoids those that end here.
                let place = if strand.sequels[0] == Sequel::Turn(true) {
                    strands[slot..]
                        .iter()
                        .find(|other| !is_new(other))
                        .and_then(place)
                        .unwrap_or(order.len())
                } else {
                    strands[..slot].last().and_then(place).map_or(0, |place| place + 1)
                };
                order.insert(place, (strand.edge, strand.segment));
            }
        }
        order
    }

    /// Gives each cut and each segment a coordinate of its own, close to its old one.
    pub(super) fn to_sketch(&self) -> Sketch {
        let segment_count = |path: &Vec<Step>| path.chunk_by(|a, b| a.heading == b.heading).count();
        let mut lines: Table<EdgeId, Vec<i64>> =
            self.paths.values().iter().map(|path| alloc::vec![0; segment_count(path)]).collect();
        let cuts = [0, 1].map(|axis| {
            let (mut cuts, mut at) = (Vec::new(), i64::MIN);
            for (band, &middle) in self.middles[axis].iter().enumerate() {
                for (edge, segment) in self.segments_in(axis, band) {
                    at = middle.max(at + 1);
                    lines[edge][segment as usize] = at;
                }
                if let Some(&cut) = self.cuts[axis].get(band) {
                    at = cut.max(at + 1);
                    cuts.push(at);
                }
            }
            cuts
        });
        let area = |&[low, high]: &[[usize; 2]; 2]| {
            [[0, 1].map(|i| cuts[i][low[i] - 1]), [0, 1].map(|i| cuts[i][high[i]])]
        };
        let route = |(edge, path): (EdgeId, &Vec<Step>)| {
            let (Some(first), Some(last)) = (path.first(), path.last()) else { return Vec::new() };
            let cut = |step: &Step| {
                let axis = step.heading.axis();
                cuts[axis][self.bands_of(step.cell)[axis] + step.heading.end() - 1]
            };
            let all: Vec<i64> = [cut(first)]
                .into_iter()
                .chain(lines[edge].iter().copied())
                .chain([cut(last)])
                .collect();
            let corner = |(index, pair): (usize, &[i64])| {
                point_on((first.heading.axis() + index) % 2, pair[0], pair[1])
            };
            all.windows(2).enumerate().map(corner).collect()
        };
        Sketch {
            boxes: self.spans.values().iter().map(area).collect(),
            routes: self.paths.iter().map(route).collect(),
        }
    }
}

/// The band of a coordinate. A cut belongs to the band after it.
fn band(cuts: &[i64], at: i64) -> usize {
    cuts.partition_point(|&cut| cut <= at)
}

/// The borders of the boxes, and a cut through each segment that would otherwise pass no gate.
fn cuts(part: &Part, sketch: &Sketch, axis: usize) -> Vec<i64> {
    let mut cuts: Vec<i64> =
        sketch.boxes.values().iter().flatten().map(|corner| corner[axis]).collect();
    cuts.compact_sort();
    let routes = sketch.routes.iter().filter(|&(edge, _)| !part.links[edge].is_loop());
    let inner = routes
        .flat_map(|(_, route)| route.windows(4))
        .map(|points| [points[1][axis], points[2][axis]]);
    let short = inner.filter(|&[a, b]| a != b && band(&cuts, a) == band(&cuts, b));
    let further: Vec<i64> = short.map(|[a, b]| a.max(b)).collect();
    cuts.extend(further);
    cuts.compact_sort();
    cuts.dedup();
    cuts
}
