//! Compacting a shape, and reading the boxes and routes from the resulting coordinates.

use super::ports::{Margins, Ports};
use super::search::compact;
use super::variables::{Positions, Segment, Variables};
use crate::direction::Direction;
use crate::error::LayoutError;
use crate::shape::Shape;
use crate::topology::{EdgePart, Kind, Topology};
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{EdgeId, Graph, Id, Lists, Table, VertexId};

/// The drawing of one component. Its least x and y are 0.
pub(crate) struct Figure {
    /// The lowest and the highest corner of each vertex of the topology.
    pub(crate) boxes: Table<VertexId, [[i64; 2]; 2]>,
    /// The route of each input edge.
    pub(crate) routes: Lists<EdgeId, [i64; 2]>,
    pub(crate) size: [i64; 2],
}

impl Figure {
    /// Exchanges x and y.
    pub(crate) fn transpose(&mut self) {
        self.for_each_point(|point| point.reverse());
        self.size.reverse();
    }

    fn for_each_point(&mut self, change: impl Fn(&mut [i64; 2])) {
        self.boxes.values_mut().iter_mut().flatten().for_each(&change);
        EdgeId::range(self.routes.len())
            .for_each(|edge| self.routes[edge].iter_mut().for_each(&change));
    }
}

pub(crate) fn draw(
    topology: &Topology,
    shape: &Shape,
    margins: Margins,
    effort: u64,
    watch: &mut Watch,
) -> Result<Figure, LayoutError> {
    let graph = topology.rotation.graph();
    let bends: usize =
        graph.edges().map(|(edge, _)| shape.bends.along(edge.forward()).count()).sum();
    if graph.edge_count() + bends > Graph::MAX_EDGES / 4 {
        return Err(LayoutError::TooLarge);
    }
    let ports = Ports::new(topology, shape, margins);
    let variables = Variables::new(graph, shape, &ports, margins)?;
    let positions =
        compact(&variables, &variables.problems(topology, shape, &ports, margins), effort, watch)?;

    let reader = Reader { topology, ports: &ports, variables: &variables, positions };
    let highest = [0, 1].map(Direction::rising);
    let corners = |vertex| {
        [highest.map(Direction::opposite), highest]
            .map(|sides| sides.map(|side| reader.boundary(vertex, side)))
    };
    let boxes: Table<VertexId, _> = graph.vertices().map(corners).collect();
    let mut routes =
        Lists::with_capacity(topology.edge_parts.len(), 2 * topology.edge_parts.len() + bends);
    let mut lines = Vec::new();
    for edge_parts in topology.edge_parts.slices() {
        reader.trace(edge_parts, &mut lines);
        routes.push(lines.windows(2).map(|pair| match pair[0].0 {
            0 => [pair[0].1, pair[1].1],
            _ => [pair[1].1, pair[0].1],
        }));
    }

    let points = || boxes.values().iter().flatten().chain(routes.items());
    let least = [0, 1].map(|axis| points().map(|point| point[axis]).min().unwrap_or(0));
    let size =
        [0, 1].map(|axis| points().map(|point| point[axis] - least[axis]).max().unwrap_or(0));
    let mut figure = Figure { boxes, routes, size };
    figure.for_each_point(|point| *point = [point[0] - least[0], point[1] - least[1]]);
    Ok(figure)
}

struct Reader<'a> {
    topology: &'a Topology,
    ports: &'a Ports,
    variables: &'a Variables,
    positions: Positions,
}

impl Reader<'_> {
    fn centre(&self, vertex: VertexId, axis: usize) -> i64 {
        self.positions[axis][self.variables.centres[vertex][axis]]
    }

    fn boundary(&self, vertex: VertexId, side: Direction) -> i64 {
        self.centre(vertex, side.axis()) + side.sign() * self.ports.extents[vertex][side]
    }

    /// Lists the lines that a route follows. The first and the last are the sides of the boxes at
    /// its ends. A line is given by the axis on which it is constant, and that coordinate. Each
    /// point of the route is the intersection of two consecutive lines.
    fn trace(&self, edge_parts: &[EdgePart], lines: &mut Vec<(usize, i64)>) {
        let graph = self.topology.rotation.graph();
        lines.clear();
        for (index, &EdgePart { dart, lane }) in edge_parts.iter().enumerate() {
            let (segments, shift) =
                (&self.variables.segments[dart.edge()], self.ports.lane_shift(dart.edge(), lane));
            let mut exits = [segments[0].heading, segments[segments.len() - 1].heading.opposite()];
            if !dart.is_forward() {
                exits.reverse();
            }
            let (tail, axis) = (graph.tail(dart), exits[0].axis());
            if index == 0 {
                lines.push((axis, self.boundary(tail, exits[0])));
            } else if self.topology.kinds[tail] == Kind::LoopEnd {
                lines.push((axis, self.centre(tail, axis) - exits[0].sign() * shift.abs()));
            } else {
                // The route goes straight through a crossing, so the next part repeats its last
                // line.
                lines.pop();
            }
            let first = lines.len();
            lines.extend(segments.iter().map(|&Segment { heading, place }| {
                let left = heading.turned(1);
                (left.axis(), place.at(&self.positions[left.axis()]) + left.sign() * shift)
            }));
            if !dart.is_forward() {
                lines[first..].reverse();
            }
            if index + 1 == edge_parts.len() {
                lines.push((exits[1].axis(), self.boundary(graph.head(dart), exits[1])));
            }
        }
    }
}
