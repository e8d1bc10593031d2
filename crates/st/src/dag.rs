//! Topological sorting of a directed acyclic graph.
//!
//! A vertex is output once all its predecessors have been, as in Kahn's algorithm. The ready
//! vertices wait on a stack instead of a queue, which keeps the vertices that one source reaches
//! together in the order.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::Maybe;
use orthohedra_graph::{Graph, IdMap, Lists, PartsError, Table, Translate, VertexId};

/// A directed acyclic graph with a topological order.
///
/// ```
/// use orthohedra_st::{Dag, IdMap};
///
/// let steps = IdMap::from_edges([("link", "test"), ("compile", "link"), ("compile", "test")])?;
/// let dag = Dag::new(steps.graph())?;
/// assert_eq!(steps.translate(&dag), ["compile", "link", "test"]);
/// assert_eq!(dag.levels()[steps.vertex("test").unwrap()], 2);
///
/// let circle = IdMap::from_edges([("hen", "egg"), ("egg", "hen")])?;
/// assert_eq!(circle.translate(Dag::new(circle.graph()).unwrap_err()).len(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "topological sort", alias = "toposort")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Dag {
    successors: Lists<VertexId, VertexId>,
    order: Vec<VertexId>,
}

/// A directed cycle, which proves that a directed graph has no topological order.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[error("the graph has a directed cycle of length {}", vertices.len())]
pub struct DirectedCycle {
    vertices: Vec<VertexId>,
}

impl DirectedCycle {
    /// Wraps a cycle from another source, so that
    /// [`check_directed_cycle`](crate::check_directed_cycle) can verify it. O(k log k) for k
    /// vertices.
    ///
    /// # Errors
    /// - [`PartsError::RepeatedVertex`] if a vertex is listed twice.
    /// - [`PartsError::Malformed`] if the list is empty.
    pub fn from_vertices(vertices: impl IntoIterator<Item = VertexId>) -> Result<Self, PartsError> {
        let (vertices, mut seen) = (Vec::from_iter(vertices), BTreeSet::new());
        match vertices.iter().find(|&&vertex| !seen.insert(vertex)) {
            Some(&vertex) => Err(PartsError::RepeatedVertex(vertex)),
            None if vertices.is_empty() => Err(PartsError::Malformed("a cycle needs a vertex")),
            None => Ok(Self { vertices }),
        }
    }

    /// The vertices in order along the cycle. An arc leads from each to the next, and from the last
    /// to the first.
    pub fn vertices(&self) -> &[VertexId] {
        &self.vertices
    }
}

impl Dag {
    /// Sorts a directed graph topologically. Each edge is read as an arc from its first endpoint to
    /// its second. O(n + m) time and space.
    ///
    /// # Errors
    /// A [`DirectedCycle`] if the graph is not acyclic. A loop counts as a cycle of length 1.
    pub fn new(arcs: &Graph) -> Result<Self, DirectedCycle> {
        let n = arcs.vertex_count();
        let successors = successors(arcs);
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

    pub(crate) fn unchecked(arcs: &Graph, order: Vec<VertexId>) -> Self {
        Self { successors: successors(arcs), order }
    }

    /// The vertices in a topological order.
    ///
    /// [`Dag::new`] outputs the sources in ascending order, and moves to the next source only when
    /// no other vertex is ready. So a component with a single source occupies a contiguous range of
    /// the order.
    pub fn order(&self) -> &[VertexId] {
        &self.order
    }

    /// The heads of the arcs that leave each vertex.
    pub fn successors(&self) -> &Lists<VertexId, VertexId> {
        &self.successors
    }

    /// The *rank* of each vertex: its position in [`order`](Self::order). O(n) time and space.
    pub fn ranks(&self) -> Table<VertexId, u32> {
        let mut ranks = Table::filled(self.order.len(), 0);
        for (rank, &vertex) in (0..).zip(&self.order) {
            ranks[vertex] = rank;
        }
        ranks
    }

    /// The *level* of each vertex: the number of arcs on a longest path that ends at it. O(n + m)
    /// time, O(n) space.
    #[doc(alias = "layering", alias = "longest path")]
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

/// A DAG translates to its vertices in topological order.
impl Translate for Dag {
    type Output<V, E> = Vec<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.order())
    }
}

/// A cycle translates to its vertices, in order.
impl Translate for DirectedCycle {
    type Output<V, E> = Vec<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> Self::Output<V, E> {
        ids.translate(self.vertices())
    }
}

fn successors(arcs: &Graph) -> Lists<VertexId, VertexId> {
    Lists::grouped(arcs.vertex_count(), arcs.all_ends().iter().map(|&[from, to]| (from, to)))
}

/// Every vertex that still waits has a predecessor that waits, so walking back closes a cycle.
fn find_cycle(arcs: &Graph, waiting_for: &Table<VertexId, u32>) -> DirectedCycle {
    let mut predecessor = Table::filled(arcs.vertex_count(), Maybe::none());
    let mut start = None;
    for &[from, to] in arcs.all_ends().iter().filter(|&&[from, _]| waiting_for[from] > 0) {
        predecessor[to] = Maybe::some(from);
        start = Some(to);
    }
    let mut walk = core::iter::successors(start, |&vertex| predecessor[vertex].get());
    // The walk may start off the cycle, but is on it after n steps.
    let on_cycle = walk.nth(arcs.vertex_count());
    let mut vertices: Vec<_> = walk.take_while(|&vertex| Some(vertex) != on_cycle).collect();
    vertices.reverse();
    vertices.extend(on_cycle);
    DirectedCycle { vertices }
}
