//! The palm tree of Hopcroft and Tarjan: a depth-first forest whose edges are *tree arcs*, directed
//! away from the root, and *fronds*, directed from a vertex to an ancestor.
//!
//! The arcs of each vertex are sorted by `lowpt1`. That is Hopcroft and Tarjan's *acceptable
//! adjacency structure*: a search in this order finishes consecutively all the edges that a
//! separation pair cuts off.
//!
//! Among arcs with equal `lowpt1`, the [narrow](Arc::is_narrow) ones come first here, whereas the
//! papers' φ puts them last. Each narrow arc becomes a frond. So parallel edges end up next to each
//! other, and before everything that a pair with the same two vertices cuts off.

use crate::NotBiconnected;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::{Maybe, sort_by_key};
use orthohedra_graph::{DartId, Graph, Preorder, SearchForest, Table, VertexId};

/// A tree arc to a child, or a frond to an ancestor.
#[derive(Clone, Copy, Default)]
pub(crate) struct Arc {
    /// The sort key, in place of φ: twice `lowpt1`, plus one unless the arc is narrow.
    rank: u32,
    pub(crate) dart: DartId,
    pub(crate) child: Maybe<Preorder>,
}

impl Arc {
    fn new(low: Preorder, is_narrow: bool, dart: DartId, child: Maybe<Preorder>) -> Self {
        Self { rank: low.get() << 1 | u32::from(!is_narrow), dart, child }
    }

    /// The earliest vertex that the arc, or a frond below it, reaches.
    pub(crate) fn lowpt1(self) -> Preorder {
        Preorder::new(self.rank >> 1)
    }

    /// For a tree arc v → w, `lowpt2(w) >= v` in Hopcroft and Tarjan. The subtree of w then hangs
    /// from the rest of the graph by only v and `lowpt1(w)`, which are a pair of type 1, and the
    /// search will replace it by a frond between those two. A frond counts as narrow too.
    pub(crate) fn is_narrow(self) -> bool {
        self.rank & 1 == 0
    }
}

/// The first tree edge of a block, from its earliest vertex `top`. It is left out of the arcs of
/// `top`, so a search from `child` stays in the block. It ends up in the root of the SPQR tree.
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
    /// A vertex that no path joins to the first, if there is one.
    second_root: Option<Preorder>,
}

/// `lowpt1` and `lowpt2` of a vertex: the two earliest among itself and the ends of the fronds
/// from its subtree. Both are the vertex itself until an earlier one is found.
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
    lowpt2: Preorder,
    arc: Arc,
}

impl PalmTree {
    /// One pass over a search of the graph, from the leaves up. O(n + m) time and space.
    pub(crate) fn new(graph: &Graph, forest: &SearchForest) -> Self {
        // The arcs are filled in from the back, as the vertices are visited from the last.
        let mut start = graph.edge_count();
        let mut palm = Self {
            vertices: forest.vertices().collect(),
            arcs: vec![Arc::default(); start],
            bounds: vec![start as u32; graph.vertex_count() + 1],
            stems: Vec::new(),
            loops: Vec::new(),
            second_root: None,
        };
        let mut finished: Vec<Subtree> = Vec::with_capacity(32);
        // A first child comes just before its parent, so its subtree need not go on the stack.
        let mut first_child: Option<Subtree> = None;
        for at in forest.preorder().rev() {
            let end = start;
            let mut low = Lowpoints(at, at);
            if let Some(subtree) = first_child.take() {
                low = Lowpoints(subtree.arc.lowpt1(), subtree.lowpt2.min(at));
                start -= 1;
                palm.arcs[start] = subtree.arc;
            }
            while let Some(subtree) = finished.pop_if(|subtree| subtree.parent == at) {
                low.include(subtree.arc.lowpt1());
                low.include(subtree.lowpt2);
                start -= 1;
                palm.arcs[start] = subtree.arc;
            }
            for frond in &forest.back_edges()[at] {
                if frond.ancestor == at {
                    palm.loops.push(frond.dart);
                    continue;
                }
                low.include(frond.ancestor);
                start -= 1;
                palm.arcs[start] = Arc::new(frond.ancestor, true, frond.dart, Maybe::none());
            }
            if end - start > 1 {
                sort_by_key(&mut palm.arcs[start..end], |arc| arc.rank);
            }
            palm.bounds[at.index()] = start as u32;
            match forest.parent(at).zip(forest.tree_dart(at)) {
                Some((parent, dart)) if low.0 < parent => {
                    let arc = Arc::new(low.0, low.1 >= parent, dart, Maybe::some(at));
                    let subtree = Subtree { parent, lowpt2: low.1, arc };
                    if parent.get() + 1 == at.get() {
                        first_child = Some(subtree);
                    } else {
                        finished.push(subtree);
                    }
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
    pub(crate) fn span(&self, at: Preorder) -> core::ops::Range<u32> {
        // Reading the end first saves the bounds check for the start.
        let end = self.bounds[at.index() + 1];
        self.bounds[at.index()]..end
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
            // The last stem starts at the root. The one before it starts where two blocks meet.
            [.., second, _] => Err(NotBiconnected::CutVertex(self.vertices[second.top])),
        }
    }
}
