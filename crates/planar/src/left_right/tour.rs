//! A walk around each tree, from left to right, that writes the darts of every vertex in order.

use super::sides::Sides;
use super::{BackId, Exit, ExitKind};
use orthohedra_graph::{
    DartId, Graph, Lists, Maybe, Preorder, Rotation, SearchForest, Table, VertexId,
};

pub(super) fn rotation(graph: &Graph, forest: &SearchForest, sides: &Sides) -> Rotation {
    let bounds = list_bounds(graph);
    let start = |vertex: VertexId| Slot { cursor: bounds[vertex.index()], arrivals: Maybe::none() };
    let mut tour = Tour {
        forest,
        sides,
        darts: vec![DartId::default(); 2 * graph.edge_count()],
        // A pass of its own keeps many cache misses in flight.
        slots: forest.preorder().map(|at| start(forest.vertex(at))).collect(),
        earlier_arrival: Table::filled(forest.back_edges().items().len(), Maybe::none()),
        right_arrivals: Vec::with_capacity(32),
        pending: Vec::with_capacity(32),
    };
    let mut root = 0;
    while (root as usize) < forest.vertex_count() {
        root += tour.around(Preorder::new(root));
    }
    let darts = Lists::from_bounds(bounds, tour.darts).expect("the degrees add up to the darts");
    Rotation::new_trusted(graph, darts)
}

fn list_bounds(graph: &Graph) -> Vec<u32> {
    let mut bounds = vec![0; graph.vertex_count() + 1];
    for tail in graph.all_ends().as_flattened() {
        bounds[tail.index() + 1] += 1;
    }
    let mut total = 0;
    for bound in &mut bounds {
        total += *bound;
        *bound = total;
    }
    bounds
}

#[derive(Clone, Copy)]
struct Slot {
    /// Where the next dart of the vertex goes.
    cursor: u32,
    /// The last back edge to arrive on the left of the child being toured.
    arrivals: Maybe<BackId>,
}

struct Tour<'a> {
    forest: &'a SearchForest,
    sides: &'a Sides,
    darts: Vec<DartId>,
    slots: Table<Preorder, Slot>,
    earlier_arrival: Table<BackId, Maybe<BackId>>,
    /// Back edges on the right nest like brackets, so one stack serves all their ends.
    right_arrivals: Vec<BackId>,
    /// Exits to take. A child stays here while its subtree is toured.
    pending: Vec<Exit>,
}

impl Tour<'_> {
    /// Tours one tree, and counts its vertices.
    fn around(&mut self, root: Preorder) -> u32 {
        let (mut at, mut count) = (root, 1);
        self.enter(root);
        while let Some(&exit) = self.pending.last() {
            match exit.kind() {
                ExitKind::Child(child) if child != at => {
                    (at, count) = (child, count + 1);
                    self.enter(child);
                    continue;
                }
                ExitKind::Child(child) => at = self.leave(child),
                ExitKind::Back(edge) => self.send_back(at, edge),
            }
            self.pending.pop();
        }
        count
    }

    #[inline(always)]
    fn write(&mut self, at: Preorder, dart: DartId) {
        let cursor = &mut self.slots[at].cursor;
        self.darts[*cursor as usize] = dart;
        *cursor += 1;
    }

    /// Plans the exits: those on the left from the inside out, then the others from the outside in.
    #[inline(always)]
    fn enter(&mut self, at: Preorder) {
        let (forest, sides) = (self.forest, self.sides);
        if let Some(dart) = forest.tree_dart(at) {
            self.write(at, dart.twin());
        }
        for edge in forest.back_edges()[at].iter().filter(|edge| edge.ancestor == at) {
            self.write(at, edge.dart);
            self.write(at, edge.dart.twin());
        }
        match *sides.exits(at) {
            [] => {}
            [only] => self.pending.push(only),
            [outer, inner] => {
                let is_inner_first = sides.is_left(inner);
                self.pending.extend(if is_inner_first { [outer, inner] } else { [inner, outer] });
            }
            ref exits => {
                self.pending.extend(exits.iter().rev().filter(|&&exit| !sides.is_left(exit)));
                self.pending.extend(exits.iter().filter(|&&exit| sides.is_left(exit)));
            }
        }
    }

    #[inline(always)]
    fn send_back(&mut self, at: Preorder, id: BackId) {
        let edge = self.forest.back_edges().items()[id.index()];
        self.write(at, edge.dart);
        if self.sides.is_left(Exit::back(id)) {
            let last = &mut self.slots[edge.ancestor].arrivals;
            self.earlier_arrival[id] = std::mem::replace(last, Maybe::some(id));
        } else {
            self.right_arrivals.push(id);
        }
    }

    /// Writes the tree edge at the parent, between the back edges that arrived on its two sides.
    #[inline(always)]
    fn leave(&mut self, child: Preorder) -> Preorder {
        let back_edges = self.forest.back_edges().items();
        let (Some(parent), Some(dart)) = (self.forest.parent(child), self.forest.tree_dart(child))
        else {
            unreachable!("a child has a tree edge")
        };
        let mut arrival = std::mem::take(&mut self.slots[parent].arrivals);
        while let Some(id) = arrival.get() {
            self.write(parent, back_edges[id.index()].dart.twin());
            arrival = self.earlier_arrival[id];
        }
        self.write(parent, dart);
        while let Some(id) =
            self.right_arrivals.pop_if(|id| back_edges[id.index()].ancestor == parent)
        {
            self.write(parent, back_edges[id.index()].dart.twin());
        }
        parent
    }
}
