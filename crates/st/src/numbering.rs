//! st-numbering: ordering the vertices from s to t so that every other vertex has both an earlier
//! and a later neighbour.
//!
//! This is Tarjan's method. It runs one depth-first search that starts with the edge st. Then each
//! vertex v, in preorder, is inserted into a list next to its parent, on the side where its
//! lowpoint lies.
//!
//! | Tarjan | here |
//! |---|---|
//! | p(v), low(v) | `forest.parent(at)`, `low[at]` |
//! | sign(v) is plus | `Room::is_after_child` |
//! | the list L | `Room::first` and `Room::size` |
//!
//! Each descendant of v is inserted next to v or next to another descendant, so a subtree ends up
//! as a contiguous range of L. The length of that range is known in advance, so ranges of numbers
//! replace the linked list.

use crate::obstacle::{Obstacle, biconnected_lowpoints};
use crate::permutation::places;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{
    Graph, IdMap, PartsError, Preorder, SearchForest, Table, Translate, VertexId,
};

/// An st-numbering: an order of the vertices in which every vertex except the first and the last
/// has both an earlier and a later neighbour.
///
#[doc = include_str!("../figures/st-order.svg")]
///
/// ```
/// use orthohedra_st::{IdMap, StNumbering};
///
/// let ids = IdMap::from_edges([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")])?;
/// let [s, t] = ["a", "d"].map(|name| ids.vertex(name).unwrap());
/// let numbering = StNumbering::new(ids.graph(), s, t)?;
/// assert_eq!(ids.translate(&numbering), ["a", "b", "c", "d"]);
/// assert_eq!(numbering.number(t), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "st-ordering", alias = "st-order", alias = "s-t numbering")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct StNumbering {
    order: Vec<VertexId>,
    #[cfg_attr(feature = "serde", serde(skip))]
    numbers: Table<VertexId, u32>,
}

/// The range of numbers for a vertex and those of its subtrees that have no range yet. Once they all
/// have one, only the number of the vertex itself is left.
#[derive(Clone, Copy)]
struct Room {
    first: u32,
    size: u32,
    /// Whether the vertex comes after the subtree of its latest child, which holds the vertex that
    /// is being placed whenever this is read.
    is_after_child: bool,
}

impl StNumbering {
    /// Finds an st-numbering from `source` to `sink`. O(n + m) time and space.
    ///
    /// The graph must be biconnected once an edge from `source` to `sink` is added. It need not
    /// contain that edge itself. Loops are ignored.
    ///
    /// # Errors
    /// - [`Obstacle::UnknownVertex`] or [`Obstacle::SameVertex`] if `source` and `sink` are not two
    ///   different vertices of the graph.
    /// - [`Obstacle::Disconnected`] or [`Obstacle::CutVertex`] if the graph with the added edge is
    ///   not biconnected.
    ///
    /// [`check_numbering_obstacle`](crate::check_numbering_obstacle) verifies the obstacle.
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

    /// Wraps a numbering that was computed elsewhere, so that
    /// [`check_st_numbering`](crate::check_st_numbering) can verify it. The vertices are given in
    /// order from s to t. O(n) time and space.
    ///
    /// # Errors
    /// - [`PartsError::Malformed`] if the order has fewer than two vertices.
    /// - [`PartsError::UnknownVertex`] or [`PartsError::RepeatedVertex`] if it is not a permutation
    ///   of `0..n`, where n is its length.
    pub fn from_order(order: impl IntoIterator<Item = VertexId>) -> Result<Self, PartsError> {
        let order = Vec::from_iter(order);
        if order.len() < 2 {
            return Err(PartsError::Malformed("an st-numbering needs a source and a sink"));
        }
        Ok(Self { numbers: places(order.len(), &order)?, order })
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

    /// The position of a vertex in [`order`](Self::order), counted from 0. O(1).
    ///
    /// # Panics
    /// If the graph does not have the vertex.
    #[inline]
    pub fn number(&self, vertex: VertexId) -> u32 {
        self.numbers[vertex]
    }

    /// The [`number`](Self::number) of each vertex.
    pub fn numbers(&self) -> &Table<VertexId, u32> {
        &self.numbers
    }
}

/// A numbering translates to its vertices, in order from source to sink.
impl Translate for StNumbering {
    type Output<V, E> = Vec<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.order())
    }
}

/// Gives each subtree the low or the high end of its parent's room: the end toward its lowpoint.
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
