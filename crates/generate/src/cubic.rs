//! A cubic plane graph, with operations that enlarge it and keep it cubic and plane.

use crate::maps::graph_of;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Random;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{DartId, EdgeId, Id, Lists, Rotation, Table, VertexId};

define_id! {
    /// One end of an edge. Vertex `v` has the ports `3v`, `3v + 1` and `3v + 2`, clockwise.
    pub(crate) struct Port;
}

impl Port {
    fn vertex(self) -> usize {
        self.index() / 3
    }

    /// The port that is `places` steps clockwise from this one, around the same vertex.
    pub(crate) fn turn(self, places: usize) -> Port {
        Port::from_index(3 * self.vertex() + (self.index() + places) % 3)
    }
}

/// A cubic plane multigraph, as a matching of its ports.
#[derive(Clone)]
pub(crate) struct Cubic {
    twins: Vec<Port>,
}

impl Cubic {
    /// Two vertices and three edges.
    pub(crate) fn theta() -> Self {
        Self { twins: [5, 4, 3, 2, 1, 0].map(Port::new).into() }
    }

    /// The simple graph in which each vertex has these neighbours, clockwise.
    pub(crate) fn from_fn(vertex_count: usize, neighbors: impl Fn(usize) -> [usize; 3]) -> Self {
        let twin = |vertex, neighbor| {
            let place = neighbors(neighbor).iter().position(|&back| back == vertex);
            Port::from_index(3 * neighbor + place.expect("every edge is listed at both ends"))
        };
        let twins = (0..vertex_count).flat_map(|v| neighbors(v).map(|neighbor| twin(v, neighbor)));
        Self { twins: twins.collect() }
    }

    /// Copies a simple cubic rotation system.
    pub(crate) fn from_rotation(rotation: &Rotation) -> Self {
        let graph = rotation.graph();
        Self::from_fn(graph.vertex_count(), |vertex| {
            let darts = rotation.darts(VertexId::from_index(vertex));
            [0, 1, 2].map(|place| graph.head(darts[place]).index())
        })
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.twins.len() / 3
    }

    /// The other end of the edge.
    pub(crate) fn twin(&self, port: Port) -> Port {
        self.twins[port.index()]
    }

    /// The ports that have the same face on their left as `start`, in order from `start`.
    pub(crate) fn face(&self, start: Port) -> impl Iterator<Item = Port> {
        let next = move |&port: &Port| Some(self.twin(port).turn(1)).filter(|&next| next != start);
        core::iter::successors(Some(start), next)
    }

    pub(crate) fn random_port(&self, random: &mut Random) -> Port {
        self.random_port_of_last(self.vertex_count(), random)
    }

    /// A port of one of the `count` newest vertices.
    pub(crate) fn random_port_of_last(&self, count: usize, random: &mut Random) -> Port {
        Port::from_index(self.twins.len() - 1 - random.below(3 * count))
    }

    /// Another port on the face to the left of `start`: from 1 to `most` strides further along,
    /// each of `stride` edges. A walk that comes back to `start` is replaced by a single stride, so
    /// the face must have more than `stride` edges.
    pub(crate) fn random_port_on_face(
        &self,
        start: Port,
        stride: usize,
        most: usize,
        random: &mut Random,
    ) -> Port {
        let walk = |from, edges| (0..edges).fold(from, |port, _| self.twin(port).turn(1));
        let end = walk(start, stride * (1 + random.below(most)));
        if end == start { walk(start, stride) } else { end }
    }

    /// Divides the face on the left of two edges by a new edge between their middles.
    ///
    /// `first` and `second` then lead to the two new vertices. Returns the port at which the far
    /// half of the second edge starts. It has the same face on its left as `first`.
    pub(crate) fn divide_face(&mut self, first: Port, second: Port) -> Port {
        let [one, other] = [first, second].map(|port| {
            let (back, far) = (Port::from_index(self.twins.len()), self.twin(port));
            self.twins.extend([back; 3]);
            self.link(port, back);
            self.link(back.turn(2), far);
            back
        });
        self.link(one.turn(1), other.turn(1));
        other.turn(2)
    }

    /// Divides the face on the left of two edges by two new edges, with a quadrilateral between them.
    pub(crate) fn lay_quadrilateral(&mut self, first: Port, second: Port) {
        let rest_of_second = self.divide_face(first, second);
        self.divide_face(first, rest_of_second);
    }

    /// Cuts the edge at `anchor` and the edge of `piece` at `opening`, and joins the loose edge
    /// ends, which creates a 2-edge cut.
    pub(crate) fn glue_into_edge(&mut self, anchor: Port, piece: &Cubic, opening: Port) {
        let opening = self.append(piece, opening);
        self.link(self.twin(anchor), self.twin(opening));
        self.link(anchor, opening);
    }

    /// Removes the vertex at `anchor` and the vertex of `piece` at `opening`, and joins the loose
    /// edge ends, which creates a 3-edge cut. Other vertices keep their ports.
    pub(crate) fn glue_into_vertex(&mut self, anchor: Port, piece: &Cubic, opening: Port) {
        let opening = self.append(piece, opening);
        for places in 0..3 {
            self.link(self.twin(anchor.turn(places)), self.twin(opening.turn(3 - places)));
        }
        self.swap_remove(opening.vertex());
        self.swap_remove(anchor.vertex());
    }

    /// Adds a copy of `piece`, and returns the copy of its `port`.
    fn append(&mut self, piece: &Cubic, port: Port) -> Port {
        let offset = self.twins.len();
        let copy = |port: Port| Port::from_index(offset + port.index());
        self.twins.extend(piece.twins.iter().copied().map(copy));
        copy(port)
    }

    /// Removes a vertex to which no edge leads any more, by moving the last vertex to its place.
    fn swap_remove(&mut self, vertex: usize) {
        let last = self.vertex_count() - 1;
        if vertex != last {
            for place in 0..3 {
                self.link(Port::from_index(3 * vertex + place), self.twins[3 * last + place]);
            }
        }
        self.twins.truncate(3 * last);
    }

    fn link(&mut self, one: Port, other: Port) {
        self.twins[one.index()] = other;
        self.twins[other.index()] = one;
    }

    pub(crate) fn into_rotation(self) -> Rotation {
        let vertex_count = self.vertex_count();
        let mut ends = Table::<EdgeId, _>::with_capacity(self.twins.len() / 2);
        let mut darts = Lists::<VertexId, DartId>::with_capacity(vertex_count, self.twins.len());
        for (port, twin) in Port::range(self.twins.len()).zip(self.twins) {
            darts.push_item(if port < twin {
                ends.push([port, twin].map(|end| VertexId::from_index(end.vertex()))).forward()
            } else {
                darts.items()[twin.index()].twin()
            });
            if port.turn(1) < port {
                darts.close();
            }
        }
        Rotation::new_trusted(&graph_of(vertex_count, ends.into_vec()), darts)
    }
}
