//! Ordering the vertices from s to t so that each of the others has a neighbour on either side.

use crate::obstacle::{Obstacle, biconnected_lowpoints};
use orthohedra_graph::{Graph, Preorder, SearchForest, Table, VertexId};

/// An order of the vertices in which all but the first and the last have an earlier and a later
/// neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StNumbering {
    order: Vec<VertexId>,
    numbers: Table<VertexId, u32>,
}

/// The numbers that are left for a vertex and its unnumbered subtrees.
#[derive(Clone, Copy)]
struct Room {
    first: u32,
    size: u32,
    /// Whether the subtree that the search is in comes before the vertex.
    is_after_child: bool,
}

impl StNumbering {
    /// Numbers a graph that is biconnected once an edge from `source` to `sink` is added, whether
    /// or not it has one. Loops are ignored. O(n + m) time and space.
    pub fn new(graph: &Graph, source: VertexId, sink: VertexId) -> Result<Self, Obstacle> {
        let Some(forest) = SearchForest::with_first_step(graph, source, sink) else {
            let unknown = [source, sink].into_iter().find(|&vertex| !graph.has_vertex(vertex));
            return Err(unknown.map_or(Obstacle::SameVertex(source), Obstacle::UnknownVertex));
        };
        let rooms = share_out(&forest, &biconnected_lowpoints(&forest)?);
        let mut order = vec![source; rooms.len()];
        let mut numbers = Table::filled(rooms.len(), 0);
        for (at, room) in rooms.iter() {
            order[room.first as usize] = forest.vertex(at);
            numbers[forest.vertex(at)] = room.first;
        }
        Ok(Self { order, numbers })
    }

    /// The first vertex, s.
    pub fn source(&self) -> VertexId {
        self.order[0]
    }

    /// The last vertex, t.
    pub fn sink(&self) -> VertexId {
        self.order[self.order.len() - 1]
    }

    /// The vertices from source to sink.
    pub fn order(&self) -> &[VertexId] {
        &self.order
    }

    /// The place of a vertex in [`order`](Self::order), from 0. O(1).
    #[inline]
    pub fn number(&self, vertex: VertexId) -> u32 {
        self.numbers[vertex]
    }
}

/// Tarjan's rule puts each vertex next to its parent, on the side of its lowpoint. That makes every
/// subtree a range of numbers, so subtree sizes can take the place of his linked list.
fn share_out(forest: &SearchForest, low: &Table<Preorder, Preorder>) -> Table<Preorder, Room> {
    let alone = Room { first: 0, size: 1, is_after_child: false };
    let mut rooms = Table::filled(forest.vertex_count(), alone);
    let children = forest.preorder().filter_map(|at| Some((at, forest.parent(at)?)));
    for (at, parent) in children.clone().rev() {
        rooms[parent].size += rooms[at].size;
    }
    for (at, parent) in children {
        let is_sink = at.get() == 1;
        let goes_before = !is_sink && !rooms[low[at]].is_after_child;
        let (size, room) = (rooms[at].size, &mut rooms[parent]);
        room.size -= size;
        room.is_after_child = goes_before;
        let first = room.first + if goes_before { 0 } else { room.size };
        room.first += if goes_before { size } else { 0 };
        rooms[at].first = first;
    }
    rooms
}

/// Why an order is not an st-numbering of a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StNumberingFlaw {
    /// It does not number each vertex of the graph once.
    #[error("the order does not list each vertex once")]
    NotAPermutation,
    /// This vertex is not the source, and comes before all its neighbours.
    #[error("vertex {0} has no earlier neighbour")]
    NoEarlierNeighbor(VertexId),
    /// This vertex is not the sink, and comes after all its neighbours.
    #[error("vertex {0} has no later neighbour")]
    NoLaterNeighbor(VertexId),
}

/// Checks a numbering against the definition. O(n + m) time, O(n) space.
pub fn check_st_numbering(graph: &Graph, numbering: &StNumbering) -> Result<(), StNumberingFlaw> {
    let StNumbering { order, numbers } = numbering;
    let n = graph.vertex_count();
    let is_inverse = (0..).zip(order).all(|(number, &vertex)| numbers.get(vertex) == Some(&number));
    if order.len() != n || numbers.len() != n || !is_inverse {
        return Err(StNumberingFlaw::NotAPermutation);
    }
    let (mut has_earlier, mut has_later) = (Table::filled(n, false), Table::filled(n, false));
    for &[u, v] in graph.all_ends().iter().filter(|[u, v]| u != v) {
        let [earlier, later] = if numbers[u] < numbers[v] { [u, v] } else { [v, u] };
        (has_later[earlier], has_earlier[later]) = (true, true);
    }
    order.iter().take(n - 1).skip(1).try_for_each(|&vertex| {
        match (has_earlier[vertex], has_later[vertex]) {
            (false, _) => Err(StNumberingFlaw::NoEarlierNeighbor(vertex)),
            (_, false) => Err(StNumberingFlaw::NoLaterNeighbor(vertex)),
            _ => Ok(()),
        }
    })
}
