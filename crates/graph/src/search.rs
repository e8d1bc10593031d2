//! The depth-first search that the algorithms share. It renumbers the vertices in preorder, so that
//! later passes read memory sequentially.

mod cells;

use crate::{DartId, Graph, Id, Lists, Maybe, Table, VertexId, define_id};
use alloc::vec::Vec;
use cells::{Cell, CellId, UNVISITED, lay_out};

define_id! {
    /// The preorder number of a vertex in a [`SearchForest`], also called its depth-first index.
    #[doc(alias = "DFI", alias = "discovery time")]
    pub struct Preorder;
}

/// An edge that is not in the depth-first forest. It leads from a vertex to one of its ancestors,
/// or it is a loop.
#[doc(alias = "frond")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BackEdge {
    /// The ancestor.
    pub ancestor: Preorder,
    /// The dart that enters the ancestor.
    pub dart: DartId,
}

/// A depth-first forest, with the vertices numbered in preorder.
///
/// A parent comes before its children, and each subtree is a contiguous range of numbers. A loop
/// from the last vertex to the first therefore works bottom-up, and needs no stack.
///
/// ```
/// use orthohedra_graph::{Graph, Preorder, SearchForest, Table};
///
/// let forest = SearchForest::new(&Graph::from_edges([(0, 1), (1, 2), (2, 0)])?);
/// let mut subtree_size = Table::filled(forest.vertex_count(), 1);
/// for at in forest.preorder().rev() {
///     if let Some(parent) = forest.parent(at) {
///         subtree_size[parent] += subtree_size[at];
///     }
/// }
/// assert_eq!(subtree_size.values(), [3, 2, 1]);
/// assert_eq!(forest.lowpoints().values(), [Preorder::new(0); 3]);
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
///
/// # Panics
/// A method that takes a [`Preorder`] number panics if the number is out of range.
#[doc(alias = "DFS", alias = "depth-first search", alias = "palm tree")]
#[derive(Clone, Debug)]
pub struct SearchForest {
    nodes: Table<Preorder, Node>,
    back_edges: Lists<Preorder, BackEdge>,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    vertex: VertexId,
    parent: Maybe<Preorder>,
    tree_dart: Maybe<DartId>,
}

impl SearchForest {
    /// Runs a depth-first search from the lowest-numbered vertex of each component. O(n + m) time
    /// and space.
    pub fn new(graph: &Graph) -> Self {
        let (cells, _) = lay_out(graph);
        Search::new(graph, cells).finish()
    }

    /// Returns the results of both [`SearchForest::new`] and [`Graph::degrees`]. The search counts
    /// the degrees anyway.
    pub fn with_degrees(graph: &Graph) -> (Self, Table<VertexId, u32>) {
        let (cells, headers) = lay_out(graph);
        // With room for one more, the caller can turn them into the bounds of lists in place.
        let mut degrees = Table::with_capacity(graph.vertex_count() + 1);
        degrees.extend(graph.vertices().map(|vertex| cells[headers.of(vertex)].link - UNVISITED));
        drop(headers);
        (Search::new(graph, cells).finish(), degrees)
    }

    /// Runs a depth-first search that starts at `root` and visits `child` first, as if an extra
    /// edge joined them. That extra tree edge has no dart. O(n + m) time and space.
    ///
    /// Returns `None` unless `root` and `child` are two different vertices of the graph.
    pub fn with_first_step(graph: &Graph, root: VertexId, child: VertexId) -> Option<Self> {
        if root == child || !graph.has_vertex(root) || !graph.has_vertex(child) {
            return None;
        }
        let (cells, headers) = lay_out(graph);
        let [root, child] = [root, child].map(|vertex| headers.of(vertex));
        drop(headers);
        let mut search = Search::new(graph, cells);
        search.visit(Step::to_root(root));
        search.visit(Step { parent: Maybe::some(Preorder::new(0)), ..Step::to_root(child) });
        search.drain();
        Some(search.finish())
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.nodes.len()
    }

    /// All preorder numbers, in ascending order.
    #[inline]
    pub fn preorder(
        &self,
    ) -> impl DoubleEndedIterator<Item = Preorder> + ExactSizeIterator + Clone + use<> {
        self.nodes.ids()
    }

    /// The vertex with this preorder number.
    #[inline]
    pub fn vertex(&self, at: Preorder) -> VertexId {
        self.nodes[at].vertex
    }

    /// The parent, or `None` at a root.
    #[inline]
    pub fn parent(&self, at: Preorder) -> Option<Preorder> {
        self.nodes[at].parent.get()
    }

    /// The dart of the tree edge from the parent, or `None` at a root.
    #[inline]
    pub fn tree_dart(&self, at: Preorder) -> Option<DartId> {
        self.nodes[at].tree_dart.get()
    }

    /// The back edges that leave each vertex. A loop is listed once.
    #[inline]
    pub fn back_edges(&self) -> &Lists<Preorder, BackEdge> {
        &self.back_edges
    }

    /// The lowpoint of each vertex: the smallest preorder number among the vertex itself and the
    /// ancestors that a back edge from its subtree reaches. O(n + m).
    #[doc(alias = "lowpt", alias = "lowpt1", alias = "lowlink")]
    pub fn lowpoints(&self) -> Table<Preorder, Preorder> {
        let mut low: Table<Preorder, Preorder> = self.preorder().collect();
        for (at, back_edges) in self.back_edges.iter().rev() {
            let lowest = back_edges.iter().fold(low[at], |low, edge| low.min(edge.ancestor));
            low[at] = lowest;
            if let Some(parent) = self.parent(at) {
                low[parent] = low[parent].min(lowest);
            }
        }
        low
    }
}

#[derive(Clone, Copy)]
struct Step {
    header: CellId,
    parent: Maybe<Preorder>,
    dart: Maybe<DartId>,
}

impl Step {
    fn to_root(header: CellId) -> Self {
        Self { header, parent: Maybe::none(), dart: Maybe::none() }
    }
}

struct Search {
    vertex_count: usize,
    cells: Table<CellId, Cell>,
    /// Steps to vertices that were unvisited when they were seen.
    pending: Vec<Step>,
    forest: SearchForest,
}

impl Search {
    #[inline]
    fn new(graph: &Graph, cells: Table<CellId, Cell>) -> Self {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let back_edges = Lists::with_capacity(n, (m + 1).saturating_sub(n));
        let forest = SearchForest { nodes: Table::with_capacity(n), back_edges };
        // A small graph's stack then never grows. A `SmallVec` saves as much, but its test on each
        // push and pop costs 7% more instructions in a search of 10⁴ vertices.
        let pending = Vec::with_capacity(m.min(64));
        Self { vertex_count: n, cells, pending, forest }
    }

    fn finish(mut self) -> SearchForest {
        let mut headers = CellId::range(self.cells.len());
        while self.forest.nodes.len() < self.vertex_count
            && let Some(root) = headers.find(|&cell| self.cells[cell].link >= UNVISITED)
        {
            self.visit(Step::to_root(root));
            self.drain();
        }
        self.forest
    }

    fn drain(&mut self) {
        while let Some(step) = self.pending.pop() {
            if self.cells[step.header].link >= UNVISITED {
                self.visit(step);
            }
        }
    }

    /// Numbers a vertex and lists its back edges. A neighbour that is already numbered must be an
    /// ancestor, because the search leaves no vertex for good while it has an unvisited neighbour.
    #[inline(always)]
    fn visit(&mut self, step: Step) {
        let cells = self.cells.values_mut();
        let Cell { link: mark, name } = cells[step.header.index()];
        let node = Node { vertex: VertexId::new(name), parent: step.parent, tree_dart: step.dart };
        let at = self.forest.nodes.push(node);
        cells[step.header.index()].link = at.get();
        let (first, degree) = (step.header.index() + 1, (mark - UNVISITED) as usize);
        for cell in &cells[first..first + degree] {
            let (header, dart) = (CellId::new(cell.link), DartId::new(cell.name));
            if Maybe::some(dart.twin()) == step.dart {
                continue;
            }
            let number = cells[header.index()].link;
            if number >= UNVISITED {
                self.pending.push(Step {
                    header,
                    parent: Maybe::some(at),
                    dart: Maybe::some(dart),
                });
            } else if header != step.header || dart.is_forward() {
                self.forest
                    .back_edges
                    .push_item(BackEdge { ancestor: Preorder::new(number), dart });
            }
        }
        self.forest.back_edges.close();
    }
}
