//! The drawing in terms of its free coordinates.
//!
//! A *variable* is one x or one y that compaction may change. Vertices that are joined by straight
//! edges along a line share a variable, and so do the segments that leave them along that line.
//! Each other segment has a variable of its own.

use super::compact::{Obstacle, Place, Problem};
use super::grid::{Grid, Start};
use super::mesh::PointId;
use super::ports::{Margins, Ports};
use crate::direction::Direction;
use crate::error::LayoutError;
use crate::flow::NodeId as VariableId;
use crate::shape::Shape;
use crate::topology::{Kind, Topology};
use orthohedra_graph::{Components, DartId, EdgeId, Graph, Lists, Table, VertexId};

/// A bundle weighs as much as its number of lanes, up to this many, so that a thick bundle does not
/// distort the rest of the drawing.
const MOST_BUNDLE_WEIGHT: u32 = 4;

/// The extra weight of the segment before a fork. It runs close beside another segment, so it should
/// be short.
const BEFORE_FORK_WEIGHT: i32 = 1;

/// The value of each variable of each axis.
pub(super) type Positions = [Table<VariableId, i64>; 2];

/// A straight part of a bundle, seen along its forward dart.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) heading: Direction,
    /// The coordinate that is constant along its centre line.
    pub(super) place: Place,
}

pub(super) struct Variables {
    /// The x and the y of each vertex's centre.
    pub(super) centres: Table<VertexId, [VariableId; 2]>,
    pub(super) segments: Lists<EdgeId, Segment>,
    grid: Grid,
    /// For each variable of each axis, a grid point that has this coordinate.
    anchors: [Table<VariableId, PointId>; 2],
    /// A distance between grid lines that is so large that objects on different lines cannot
    /// overlap.
    cell: i64,
}

impl Variables {
    pub(super) fn new(
        graph: &Graph,
        shape: &Shape,
        ports: &Ports,
        margins: Margins,
    ) -> Result<Self, LayoutError> {
        let grid = Grid::new(graph, shape);
        let extent = ports.extents.values().iter().flatten().copied().fold(0, i64::max);
        let cell = 2 * (extent + margins.boxes);
        if cell > i64::from(i32::MAX) {
            return Err(LayoutError::TooLarge);
        }
        let mut centres = Table::filled(graph.vertex_count(), [VariableId::default(); 2]);
        let mut anchors: [Table<VariableId, PointId>; 2] = Default::default();
        for axis in [0, 1] {
            let keeps_axis = |edge: EdgeId| {
                grid.bends[edge].is_empty() && shape.exits[edge.forward()].axis() != axis
            };
            let ends = graph.edges().filter(|&(edge, _)| keeps_axis(edge)).map(|(_, ends)| ends);
            let straight = Graph::from_ends(graph.vertex_count(), ends.collect());
            let lines = Components::new(&straight.map_err(|_| LayoutError::TooLarge)?);
            let firsts = lines.representatives().iter();
            anchors[axis].extend(firsts.map(|vertex| PointId::new(vertex.get())));
            graph
                .vertices()
                .for_each(|v| centres[v][axis] = VariableId::new(lines.component(v).get()));
        }

        let at_port = |dart: DartId| {
            let left = shape.exits[dart].turned(1);
            let variable = centres[graph.tail(dart)][left.axis()];
            Place { variable, offset: left.sign() * ports.ports[dart].shift }
        };
        let mut segments = Lists::default();
        for (edge, bends) in &grid.bends {
            let mut heading = shape.exits[edge.forward()];
            segments.push_item(Segment { heading, place: at_port(edge.forward()) });
            for (passed, turn) in shape.bends.along(edge.forward()).enumerate() {
                let axis = heading.axis();
                heading = heading.turned(turn);
                let place = match passed + 1 == bends.len() {
                    true => at_port(edge.backward()),
                    false => Place { variable: anchors[axis].push(bends[passed]), offset: 0 },
                };
                segments.push_item(Segment { heading, place });
            }
            segments.close();
        }
        Ok(Self { centres, segments, grid, anchors, cell })
    }

    /// An initial drawing, which is valid but wastes space.
    pub(super) fn on_grid(&self, start: Start) -> Positions {
        let coordinates = self.grid.coordinates(start);
        [0, 1].map(|axis| {
            self.anchors[axis]
                .values()
                .iter()
                .map(|&point| self.cell * coordinates[axis][point])
                .collect()
        })
    }

    /// The compaction problem of each axis: its obstacles, and the weights of its segments.
    pub(super) fn problems(
        &self,
        topology: &Topology,
        shape: &Shape,
        ports: &Ports,
        margins: Margins,
    ) -> [Problem; 2] {
        let graph = topology.rotation.graph();
        let mut problems = [0, 1].map(|axis| Problem::new(self.anchors[axis].len()));
        let outline = |vertex: VertexId, side: Direction| {
            let is_box = matches!(topology.kinds[vertex], Kind::Box(_));
            let reach =
                ports.extents[vertex][side] + if is_box { margins.boxes } else { margins.routes };
            Place { variable: self.centres[vertex][side.axis()], offset: side.sign() * reach }
        };
        for vertex in graph.vertices() {
            let bounds = [0, 1]
                .map(Direction::rising)
                .map(|up| [up.opposite(), up].map(|side| outline(vertex, side)));
            for axis in [0, 1] {
                let [low, high] = bounds[axis];
                problems[axis].obstacles.push(Obstacle {
                    variable: low.variable,
                    reach: [low.offset, high.offset],
                    span: bounds[1 - axis],
                });
            }
        }
        for (edge, segments) in &self.segments {
            let (half_width, last) = (ports.half_widths[edge], segments.len() - 1);
            let reach = half_width + margins.routes;
            for (index, &Segment { heading, place }) in segments.iter().enumerate() {
                // The end of this segment that is nearer to the tail of `dart`. There are `between`
                // segments from there to that tail.
                let end = |dart: DartId, between: usize, neighbor: usize, outwards: Direction| {
                    if between == 0 {
                        return outline(graph.tail(dart), outwards.opposite());
                    }
                    // Behind a fork runs the next dart of the same side, which may be closer than
                    // the margin.
                    let is_fork = between == 1 && shape.bends.forks[dart].is_some();
                    let beyond =
                        if is_fork { half_width + ports.ports[dart].clearance } else { reach };
                    let Place { variable, offset } = segments[neighbor].place;
                    Place { variable, offset: offset + outwards.sign() * beyond }
                };
                let mut span = [
                    end(edge.forward(), index, index.wrapping_sub(1), heading.opposite()),
                    end(edge.backward(), last - index, index + 1, heading),
                ];
                if heading.sign() < 0 {
                    span.reverse();
                }
                let is_before_fork =
                    |dart: DartId, between| between == 0 && shape.bends.forks[dart].is_some();
                let is_before_fork = is_before_fork(edge.forward(), index)
                    || is_before_fork(edge.backward(), last - index);
                let weight = topology.lanes[edge].min(MOST_BUNDLE_WEIGHT) as i32
                    + BEFORE_FORK_WEIGHT * i32::from(is_before_fork);
                problems[heading.axis()].add_segment(span.map(|end| end.variable), weight);
                let reach = [place.offset - reach, place.offset + reach];
                problems[1 - heading.axis()].obstacles.push(Obstacle {
                    variable: place.variable,
                    reach,
                    span,
                });
            }
        }
        problems
    }
}
