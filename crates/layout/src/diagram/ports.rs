//! The ends of the routes on each side of each box.

use super::figure::Sketch;
use super::geometry::{Heading, Point};
use super::part::Part;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, VertexId};

/// The end of a route.
#[derive(Clone, Copy)]
pub(super) struct Port {
    pub(super) node: VertexId,
    pub(super) side: Heading,
    pub(super) at: Point,
    pub(super) edge: EdgeId,
    /// The first or the last segment of the route.
    pub(super) segment: usize,
}

/// All ports, sorted by their boxes, their sides and their places along those.
pub(super) struct Ports(Vec<Port>);

impl Ports {
    pub(super) fn new(part: &Part, sketch: &Sketch) -> Self {
        let mut ports = Vec::with_capacity(2 * part.links.len());
        for (edge, route) in sketch.routes.iter().filter(|(_, route)| !route.is_empty()) {
            let last = route.len() - 1;
            for (node, [end, next]) in
                part.links[edge].ends.into_iter().zip([[0, 1], [last, last - 1]])
            {
                let (at, axis) = (route[end], Heading::between(route[end], route[next]).axis());
                let side = Heading::new(axis, at[axis] == sketch.boxes[node][1][axis]);
                ports.push(Port { node, side, at, edge, segment: end.min(next) });
            }
        }
        ports.compact_sort_by_key(|port| (port.node, port.side, port.at));
        Self(ports)
    }

    /// The ports of each side that has some.
    pub(super) fn sides(&self) -> impl Iterator<Item = &[Port]> {
        self.0.chunk_by(|a, b| (a.node, a.side) == (b.node, b.side))
    }

    pub(super) fn on(&self, node: VertexId, side: Heading) -> &[Port] {
        let rest = &self.0[self.0.partition_point(|port| (port.node, port.side) < (node, side))..];
        &rest[..rest.partition_point(|port| (port.node, port.side) == (node, side))]
    }
}
