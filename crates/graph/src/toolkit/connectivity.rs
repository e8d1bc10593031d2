//! Connectivity by union-find, so that checkers share no search with the algorithms.

use crate::{EdgeId, Graph, Table, VertexId};

/// The connected components of a set of edges, computed by union-find. This type is meant for
/// checkers.
///
/// It shares no code with [`Components`](crate::Components) or
/// [`SearchForest`](crate::SearchForest), and no algorithm in these crates uses it. A bug in an
/// algorithm therefore cannot also affect the checker of its answer.
///
/// ```
/// use orthohedra_graph::{Graph, VertexId, toolkit::Connectivity};
///
/// let path = Graph::from_edges([(0, 1), (1, 2), (2, 3)])?;
/// let [v0, v1, v2, v3] = [0, 1, 2, 3].map(VertexId::new);
/// let rest = Connectivity::without(&path, |_, ends| ends.contains(&v1));
/// assert!(rest.joins(v2, v3) && !rest.joins(v0, v2));
/// // Vertex 1 stays behind as a component of its own.
/// assert_eq!(rest.count(), 3);
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// # Panics
/// Every method panics on a vertex that is out of range.
#[doc(alias = "union-find", alias = "disjoint sets")]
#[derive(Clone, Debug)]
pub struct Connectivity {
    representative: Table<VertexId, VertexId>,
    count: usize,
}

impl Connectivity {
    /// Computes the components of the graph with these edges. O((n + m) α(n)) time, O(n) space.
    pub fn new(vertex_count: usize, edges: impl IntoIterator<Item = [VertexId; 2]>) -> Self {
        let mut sets = DisjointSets::new(vertex_count);
        let unions = edges.into_iter().filter(|&[u, v]| sets.unite(u, v)).count();
        let representative = sets.parent.ids().map(|vertex| sets.find(vertex)).collect();
        Self { representative, count: vertex_count - unions }
    }

    /// Computes the components of a graph without the edges for which `is_removed` returns true.
    pub fn without(
        graph: &Graph,
        mut is_removed: impl FnMut(EdgeId, [VertexId; 2]) -> bool,
    ) -> Self {
        let kept = graph.edges().filter(|&(edge, ends)| !is_removed(edge, ends));
        Self::new(graph.vertex_count(), kept.map(|(_, ends)| ends))
    }

    /// The number of components.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Whether a path joins two vertices. O(1).
    pub fn joins(&self, u: VertexId, v: VertexId) -> bool {
        self.representative(u) == self.representative(v)
    }

    /// A representative vertex of the component that contains `vertex`. It is the same for all
    /// vertices of that component. O(1).
    pub fn representative(&self, vertex: VertexId) -> VertexId {
        self.representative[vertex]
    }
}

/// Union by size, with path halving.
pub(crate) struct DisjointSets {
    parent: Table<VertexId, VertexId>,
    size: Table<VertexId, u32>,
}

impl DisjointSets {
    pub(crate) fn new(count: usize) -> Self {
        let size = Table::filled(count, 1);
        Self { parent: size.ids().collect(), size }
    }

    #[inline]
    pub(crate) fn find(&mut self, mut member: VertexId) -> VertexId {
        while self.parent[member] != member {
            let grandparent = self.parent[self.parent[member]];
            self.parent[member] = grandparent;
            member = grandparent;
        }
        member
    }

    /// Returns whether the two were in different sets.
    #[inline]
    pub(crate) fn unite(&mut self, u: VertexId, v: VertexId) -> bool {
        let (u, v) = (self.find(u), self.find(v));
        if u == v {
            return false;
        }
        let (small, large) = if self.size[u] < self.size[v] { (u, v) } else { (v, u) };
        self.parent[small] = large;
        self.size[large] += self.size[small];
        true
    }
}

#[test]
fn the_smaller_set_goes_below_the_larger() {
    for is_new_first in [false, true] {
        let mut sets = DisjointSets::new(8);
        for number in 1..8 {
            let [old, new] = [number - 1, number].map(VertexId::new);
            assert!(if is_new_first { sets.unite(new, old) } else { sets.unite(old, new) });
        }
        let root = sets.parent[VertexId::new(0)];
        assert_eq!((sets.parent.values(), sets.size[root]), (&[root; 8][..], 8));
    }
}
