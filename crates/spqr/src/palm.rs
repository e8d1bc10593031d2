//! The palm tree: a depth-first forest whose arcs are ordered by how far up they lead.
//!
//! In this order, whatever a separation pair cuts off is one stretch of the search.

use crate::NotBiconnected;
use crate::sort::sort_by_key;
use orthohedra_graph::{DartId, Graph, Maybe, Preorder, SearchForest, Table, VertexId};

/// A tree edge to a child, or a frond to an ancestor.
#[derive(Clone, Copy, Default)]
pub(crate) struct Arc {
    /// Twice the lowpoint, plus one unless the arc [is narrow](Self::is_narrow).
    rank: u32,
    pub(crate) dart: DartId,
    pub(crate) child: Maybe<Preorder>,
}

impl Arc {
    fn new(low: Preorder, is_narrow: bool, dart: DartId, child: Maybe<Preorder>) -> Self {
        Self { rank: low.get() << 1 | u32::from(!is_narrow), dart, child }
    }

    /// The earliest vertex that the arc, or a frond below it, reaches.
    pub(crate) fn low(self) -> Preorder {
        Preorder::new(self.rank >> 1)
    }

    /// Whether it reaches no other proper ancestor of its tail. So is every frond, and every tree
    /// edge below a pair of type 1.
    pub(crate) fn is_narrow(self) -> bool {
        self.rank & 1 == 0
    }
}

/// The first edge of a block. It is not among the arcs, so each block is a tree of its own.
#[derive(Clone, Copy)]
pub(crate) struct Stem {
    pub(crate) top: Preorder,
    pub(crate) child: Preorder,
    pub(crate) dart: DartId,
}

pub(crate) struct PalmTree {
    pub(crate) vertices: Table<Preorder, VertexId>,
    pub(crate) arcs: Vec<Arc>,
    /// The arcs of vertex `i` are `arcs[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    /// One for each block that is not a loop, the latest in preorder first.
    pub(crate) stems: Vec<Stem>,
    pub(crate) loops: Vec<DartId>,
    second_root: Option<Preorder>,
}

/// The two earliest distinct vertices that a subtree holds or reaches.
#[derive(Clone, Copy)]
struct Lowpoints(Preorder, Preorder);

impl Lowpoints {
    fn include(&mut self, reached: Preorder) {
        if reached != self.0 {
            *self = Self(self.0.min(reached), self.1.min(self.0.max(reached)));
        }
    }
}

/// A finished subtree whose parent is yet to come.
struct Subtree {
    parent: Preorder,
    second_low: Preorder,
    arc: Arc,
}

impl PalmTree {
    /// One search, then one pass from the leaves up. O(n + m) time and space.
    pub(crate) fn new(graph: &Graph) -> Self {
        let forest = SearchForest::new(graph);
        let mut start = graph.edge_count();
        let mut palm = Self {
            vertices: forest.preorder().map(|at| forest.vertex(at)).collect(),
            arcs: vec![Arc::default(); start],
            bounds: vec![start as u32; graph.vertex_count() + 1],
            stems: Vec::new(),
            loops: Vec::new(),
            second_root: None,
        };
        let mut finished: Vec<Subtree> = Vec::new();
        for (at, fronds) in forest.back_edges().iter().rev() {
            let end = start;
            let mut low = Lowpoints(at, at);
            while let Some(subtree) = finished.pop_if(|subtree| subtree.parent == at) {
                low.include(subtree.arc.low());
                low.include(subtree.second_low);
                start -= 1;
                palm.arcs[start] = subtree.arc;
            }
            for frond in fronds {
                if frond.ancestor == at {
                    palm.loops.push(frond.dart);
                    continue;
                }
                low.include(frond.ancestor);
                start -= 1;
                palm.arcs[start] = Arc::new(frond.ancestor, true, frond.dart, Maybe::none());
            }
            sort_by_key(&mut palm.arcs[start..end], |arc| arc.rank);
            palm.bounds[at.index()] = start as u32;
            match forest.parent(at).zip(forest.tree_dart(at)) {
                Some((parent, dart)) if low.0 < parent => {
                    let arc = Arc::new(low.0, low.1 >= parent, dart, Maybe::some(at));
                    finished.push(Subtree { parent, second_low: low.1, arc });
                }
                Some((top, dart)) => palm.stems.push(Stem { top, child: at, dart }),
                None if at.get() > 0 => palm.second_root = Some(at),
                None => {}
            }
        }
        palm
    }

    /// Where the arcs of a vertex lie in `arcs`.
    #[inline]
    pub(crate) fn span(&self, at: Preorder) -> std::ops::Range<u32> {
        self.bounds[at.index()]..self.bounds[at.index() + 1]
    }

    /// The stem of the only block, loops aside.
    pub(crate) fn only_stem(&self) -> Result<Stem, NotBiconnected> {
        if let Some(root) = self.second_root {
            let apart = [Preorder::new(0), root].map(|at| self.vertices[at]);
            return Err(NotBiconnected::Disconnected(apart));
        }
        match self.stems[..] {
            [] => Err(NotBiconnected::TooFewVertices),
            [stem] => Ok(stem),
            [.., second, _] => Err(NotBiconnected::CutVertex(self.vertices[second.top])),
        }
    }
}
