//! The depth-first search that the algorithms share. It renumbers the vertices in preorder, so that
//! later passes read memory sequentially.

mod cells;

pub(crate) use cells::cell_words;

use crate::{DartId, Graph, Id, Lists, Maybe, Table, VertexId, define_id};
use alloc::vec;
use alloc::vec::Vec;
use cells::{Cell, CellId, Headers, LINK, UNVISITED, fewest_back_edges, lay_out};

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
        Search::run(graph, &mut vec![0; cell_words(graph)], None, |_, _| ()).0
    }

    /// Returns the results of both [`SearchForest::new`] and [`Graph::degrees`]. The search counts
    /// the degrees anyway.
    pub fn with_degrees(graph: &Graph) -> (Self, Table<VertexId, u32>) {
        let degrees = |cells: &[Cell], headers: &Headers| {
            graph.vertices().map(|v| cells[headers.of(v).index()][LINK] - UNVISITED).collect()
        };
        Search::run(graph, &mut vec![0; cell_words(graph)], None, degrees)
    }

    /// Runs a depth-first search that starts at `root` and visits `child` first, as if an extra
    /// edge joined them. That extra tree edge has no dart. O(n + m) time and space.
    ///
    /// Returns `None` unless `root` and `child` are two different vertices of the graph.
    pub fn with_first_step(graph: &Graph, root: VertexId, child: VertexId) -> Option<Self> {
        if root == child || !graph.has_vertex(root) || !graph.has_vertex(child) {
            return None;
        }
        let mut words = vec![0; cell_words(graph)];
        let (cells, headers) = lay_out(graph, &mut words);
        let [root, child] = [root, child].map(|vertex| headers.of(vertex));
        let mut search = Search::new(graph, cells, headers, None);
        let last_step =
            search.visit(Step { header: root, parent: Maybe::none(), dart: Maybe::none() });
        search.pending.extend(last_step);
        search.explore(child, Maybe::some(Preorder::new(0)));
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

    /// The vertices, in preorder.
    #[inline]
    pub fn vertices(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone {
        self.nodes.values().iter().map(|node| node.vertex)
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

pub(crate) struct Search<'a> {
    vertex_count: usize,
    cells: &'a mut [Cell],
    /// Steps to vertices that were unvisited when they were seen.
    pending: Vec<Step>,
    forest: SearchForest,
}

impl<'a> Search<'a> {
    /// Searches the whole graph. The adjacency lists go into `words`, and the forest into the arrays
    /// of `spare`. `inspect` sees the lists before the search marks them.
    #[inline]
    pub(crate) fn run<T>(
        graph: &Graph,
        words: &'a mut [u32],
        spare: Option<SearchForest>,
        inspect: impl FnOnce(&[Cell], &Headers) -> T,
    ) -> (SearchForest, T) {
        let (cells, headers) = lay_out(graph, words);
        let found = inspect(cells, &headers);
        (Self::new(graph, cells, headers, spare).finish(), found)
    }

    fn new(
        graph: &Graph,
        cells: &'a mut [Cell],
        headers: Headers,
        spare: Option<SearchForest>,
    ) -> Self {
        let (n, back_count) = (graph.vertex_count(), fewest_back_edges(graph));
        let (nodes, back_edges) = match spare {
            None => {
                let back_edges = Lists::with_item_buffer(n, headers.into_capacity(back_count));
                (Vec::with_capacity(n), back_edges)
            }
            Some(SearchForest { nodes, mut back_edges }) => {
                let mut nodes = nodes.into_vec();
                nodes.clear();
                nodes.reserve_exact(n);
                back_edges.reset(n, back_count);
                (nodes, back_edges)
            }
        };
        // A small graph's stack then never grows. A `SmallVec` saves as much, but its test on each
        // push and pop costs 7% more instructions in a search of 10⁴ vertices.
        let pending = Vec::with_capacity(back_count.min(256));
        let forest = SearchForest { nodes: nodes.into(), back_edges };
        Self { vertex_count: n, cells, pending, forest }
    }

    fn finish(mut self) -> SearchForest {
        let mut headers = CellId::range(self.cells.len());
        while self.forest.nodes.len() < self.vertex_count
            && let Some(root) = headers.find(|&cell| self.is_unvisited(cell))
        {
            self.explore(root, Maybe::none());
        }
        self.forest
    }

    #[inline(always)]
    fn is_unvisited(&self, header: CellId) -> bool {
        self.cells[header.index()][LINK] >= UNVISITED
    }

    /// Visits an unvisited vertex along no dart, and goes on until no step is pending.
    fn explore(&mut self, root: CellId, parent: Maybe<Preorder>) {
        let mut step = Step { header: root, parent, dart: Maybe::none() };
        loop {
            while let Some(next) = self.visit(step) {
                step = next;
            }
            loop {
                let Some(next) = self.pending.pop() else { return };
                step = next;
                if self.is_unvisited(step.header) {
                    break;
                }
            }
        }
    }

    /// Numbers a vertex and lists its back edges. A neighbour that is already numbered must be an
    /// ancestor, because the search leaves no vertex for good while it has an unvisited neighbour.
    ///
    /// It returns the step to the last unvisited neighbour, and leaves the other steps pending.
    #[inline(always)]
    fn visit(&mut self, step: Step) -> Option<Step> {
        let cells = &mut *self.cells;
        let [mark, name] = cells[step.header.index()];
        let node = Node { vertex: VertexId::new(name), parent: step.parent, tree_dart: step.dart };
        let at = self.forest.nodes.push(node);
        cells[step.header.index()][LINK] = at.get();
        let (first, degree) = (step.header.index() + 1, (mark - UNVISITED) as usize);
        let mut last = Step { header: step.header, parent: Maybe::some(at), dart: Maybe::none() };
        let to_parent = Maybe::from(step.dart.get().map(DartId::twin));
        for &[link, name] in &cells[first..first + degree] {
            let (header, dart) = (CellId::new(link), DartId::new(name));
            if Maybe::some(dart) == to_parent {
                continue;
            }
            let number = cells[header.index()][LINK];
            if number >= UNVISITED {
                if last.dart.is_some() {
                    self.pending.push(last);
                }
                (last.header, last.dart) = (header, Maybe::some(dart));
            } else if number != at.get() || dart.is_forward() {
                // Of the two darts of a loop, only the forward one gets here.
                let edge = BackEdge { ancestor: Preorder::new(number), dart };
                self.forest.back_edges.push_item(edge);
            }
        }
        self.forest.back_edges.close();
        last.dart.is_some().then_some(last)
    }
}
