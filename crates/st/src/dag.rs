//! Numbering a directed acyclic graph so that every arc leads upward.

use orthohedra_graph::{Graph, Lists, Maybe, Table, VertexId};

/// A directed acyclic graph with a topological order.
#[derive(Clone, Debug)]
pub struct Dag {
    successors: Lists<VertexId, VertexId>,
    order: Vec<VertexId>,
}

/// Evidence that a directed graph has no topological order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the graph has a directed cycle of length {}", vertices.len())]
pub struct DirectedCycle {
    vertices: Vec<VertexId>,
}

impl DirectedCycle {
    /// The vertices, each with an arc to the next, and the last with one to the first.
    pub fn vertices(&self) -> &[VertexId] {
        &self.vertices
    }
}

impl Dag {
    /// Reads each edge as an arc from its first end to its second. O(n + m) time and space.
    pub fn new(arcs: &Graph) -> Result<Self, DirectedCycle> {
        let n = arcs.vertex_count();
        let successors = Lists::grouped(n, arcs.all_ends().iter().map(|&[from, to]| (from, to)));
        let mut waiting_for = Table::filled(n, 0u32);
        for &to in successors.items() {
            waiting_for[to] += 1;
        }
        let mut ready: Vec<_> = arcs.vertices().rev().filter(|&v| waiting_for[v] == 0).collect();
        let mut order = Vec::with_capacity(n);
        while let Some(vertex) = ready.pop() {
            order.push(vertex);
            for &to in &successors[vertex] {
                waiting_for[to] -= 1;
                if waiting_for[to] == 0 {
                    ready.push(to);
                }
            }
        }
        if order.len() < n {
            return Err(find_cycle(arcs, &waiting_for));
        }
        Ok(Self { successors, order })
    }

    /// The vertices in a topological order.
    ///
    /// The sources come in ascending order, each after all that can come before it. So a
    /// component with one source is a contiguous stretch.
    pub fn order(&self) -> &[VertexId] {
        &self.order
    }

    /// The heads of the arcs that leave each vertex.
    pub fn successors(&self) -> &Lists<VertexId, VertexId> {
        &self.successors
    }

    /// The place of each vertex in [`order`](Self::order). O(n) time and space.
    pub fn ranks(&self) -> Table<VertexId, u32> {
        let mut ranks = Table::filled(self.order.len(), 0);
        for (rank, &vertex) in (0..).zip(&self.order) {
            ranks[vertex] = rank;
        }
        ranks
    }

    /// The number of arcs on a longest path to each vertex. O(n + m) time, O(n) space.
    pub fn levels(&self) -> Table<VertexId, u32> {
        let mut levels = Table::filled(self.order.len(), 0);
        for &vertex in &self.order {
            for &to in &self.successors[vertex] {
                levels[to] = u32::max(levels[to], levels[vertex] + 1);
            }
        }
        levels
    }
}

/// Every vertex that still waits has a predecessor that waits, so walking back closes a cycle.
fn find_cycle(arcs: &Graph, waiting_for: &Table<VertexId, u32>) -> DirectedCycle {
    let mut predecessor = Table::filled(arcs.vertex_count(), Maybe::none());
    let mut start = None;
    for &[from, to] in arcs.all_ends().iter().filter(|&&[from, _]| waiting_for[from] > 0) {
        predecessor[to] = Maybe::some(from);
        start = Some(to);
    }
    let mut walk = std::iter::successors(start, |&vertex| predecessor[vertex].get());
    let on_cycle = walk.nth(arcs.vertex_count());
    let mut vertices: Vec<_> = walk.take_while(|&vertex| Some(vertex) != on_cycle).collect();
    vertices.reverse();
    vertices.extend(on_cycle);
    DirectedCycle { vertices }
}
