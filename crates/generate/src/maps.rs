//! Plane graphs of any degree (combinatorial maps): building them, and traversing the darts around
//! a vertex.

use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{DartId, Graph, Id, Lists, Rotation, Table, VertexId};

/// The darts around each vertex as a doubly linked ring, clockwise.
#[derive(Default)]
pub(crate) struct Rings {
    next: Vec<DartId>,
    previous: Vec<DartId>,
}

impl Rings {
    pub(crate) fn new(rotation: &Rotation) -> Self {
        let darts: Vec<_> = rotation.graph().darts().collect();
        let mut rings = Self { next: darts.clone(), previous: darts };
        for (_, list) in rotation.lists().iter() {
            for (&dart, &next) in list.iter().zip(list.iter().cycle().skip(1)) {
                rings.link(dart, next);
            }
        }
        rings
    }

    pub(crate) fn next(&self, dart: DartId) -> DartId {
        self.next[dart.index()]
    }

    pub(crate) fn previous(&self, dart: DartId) -> DartId {
        self.previous[dart.index()]
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.next.len() / 2
    }

    /// Adds an edge between two vertices of its own, and returns its forward dart.
    pub(crate) fn add_edge(&mut self) -> DartId {
        let forward = DartId::from_index(self.next.len());
        self.next.extend([forward, forward.twin()]);
        self.previous.extend([forward, forward.twin()]);
        forward
    }

    /// Takes `dart` from its vertex and puts it after `place`.
    pub(crate) fn move_after(&mut self, dart: DartId, place: DartId) {
        self.link(self.previous(dart), self.next(dart));
        self.link(dart, self.next(place));
        self.link(place, dart);
    }

    fn link(&mut self, dart: DartId, next: DartId) {
        self.next[dart.index()] = next;
        self.previous[next.index()] = dart;
    }

    pub(crate) fn to_rotation(&self) -> Rotation {
        from_orbits(self.edge_count(), |dart| self.next(dart))
    }
}

/// The dual of a connected plane graph.
pub(crate) fn dual(rotation: Rotation) -> Rotation {
    let Rings { next, .. } = Rings::new(&rotation);
    drop(rotation);
    from_orbits(next.len() / 2, |dart| next[dart.twin().index()])
}

/// The rotation system whose vertices are the cycles of the permutation `next`.
fn from_orbits(edge_count: usize, next: impl Fn(DartId) -> DartId) -> Rotation {
    let mut tails = Table::<DartId, Maybe<VertexId>>::filled(2 * edge_count, Maybe::none());
    let mut lists = Lists::with_capacity(0, tails.len());
    for mut dart in tails.ids() {
        if tails[dart].is_none() {
            while tails[dart].is_none() {
                tails[dart] = Maybe::some(VertexId::from_index(lists.len()));
                lists.push_item(dart);
                dart = next(dart);
            }
            lists.close();
        }
    }
    let ends = tails.values().as_chunks::<2>().0.iter();
    let ends = ends.map(|pair| pair.map(|tail| tail.get().unwrap_or_default()));
    Rotation::new_trusted(&graph_of(lists.len(), ends.collect()), lists)
}

/// The simple graph in which each vertex has these neighbours, clockwise.
pub(crate) fn from_neighbors<L: IntoIterator<Item = usize>>(
    neighbors: impl IntoIterator<Item = L>,
) -> Rotation {
    let lists = neighbors.into_iter().map(|list| list.into_iter().map(VertexId::from_index));
    Rotation::from_neighbors(&lists.collect()).expect("every edge is listed at both ends")
}

/// The graph of edges that this crate made.
pub(crate) fn graph_of(vertex_count: usize, ends: Vec<[VertexId; 2]>) -> Graph {
    Graph::from_ends(vertex_count, ends).expect("a family stays well within the limits of a graph")
}
