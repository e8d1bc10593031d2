//! A subdivision of a small graph inside a large one. Every witness of this crate has this form.

mod check;
mod recognize;
mod witness;

pub use check::SubdivisionFlaw;
pub(crate) use recognize::{branch_vertices, maximal_paths};
pub(crate) use witness::witness_methods;

use alloc::vec::Vec;
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{DartId, EdgeId, Graph, Lists, VertexId};

define_id! {
    /// A place among the pairs of a [`Pattern`].
    pub(crate) struct PathId;
}

/// The graph that is subdivided, on the vertices from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Pattern {
    Complete(usize),
    /// The vertices of the first side come first.
    Bipartite(usize, usize),
}

impl Pattern {
    fn vertex_count(self) -> usize {
        match self {
            Self::Complete(count) => count,
            Self::Bipartite(first, second) => first + second,
        }
    }

    /// The edges, in lexicographic order.
    pub(crate) fn pairs(self) -> impl Iterator<Item = [usize; 2]> {
        let count = self.vertex_count();
        let all = (0..count).flat_map(move |i| (i + 1..count).map(move |j| [i, j]));
        all.filter(move |&[i, j]| match self {
            Self::Complete(_) => true,
            Self::Bipartite(first, _) => i < first && first <= j,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Subdivision {
    pub(crate) pattern: Pattern,
    pub(crate) branch_vertices: Vec<VertexId>,
    pub(crate) paths: Lists<PathId, DartId>,
}

impl Subdivision {
    /// Picks the path for each edge of the pattern out of `paths`, in which it may run backwards.
    pub(crate) fn new<'a>(
        graph: &Graph,
        pattern: Pattern,
        branch_vertices: Vec<VertexId>,
        paths: impl Iterator<Item = &'a [DartId]> + Clone,
    ) -> Self {
        let mut sorted = Lists::default();
        for pair in pattern.pairs() {
            let [from, to] = pair.map(|index| branch_vertices[index]);
            for path in paths.clone() {
                let ends = path_ends(graph, path);
                if ends == [from, to] {
                    sorted.push(path.iter().copied());
                } else if ends == [to, from] {
                    sorted.push(reversed(path));
                }
            }
        }
        Self { pattern, branch_vertices, paths: sorted }
    }

    /// Tests all that can be tested without the graph.
    pub(crate) fn from_parts(
        pattern: Pattern,
        branch_vertices: impl IntoIterator<Item = VertexId>,
        paths: impl IntoIterator<Item = impl IntoIterator<Item = DartId>>,
    ) -> Result<Self, SubdivisionFlaw> {
        // One item too many is enough to refuse, and keeps an endless iterator from hanging.
        let (vertex_count, path_count) = (pattern.vertex_count(), pattern.pairs().count());
        let branch_vertices = Vec::from_iter(branch_vertices.into_iter().take(vertex_count + 1));
        let paths = paths.into_iter().take(path_count + 1);
        let paths: Lists<_, _> =
            paths.map(|path| path.into_iter().take(Graph::MAX_EDGES)).collect();
        if branch_vertices.len() != vertex_count || paths.len() != path_count {
            return Err(SubdivisionFlaw::WrongSize);
        }
        let is_repeated =
            |&place: &usize| branch_vertices[..place].contains(&branch_vertices[place]);
        if let Some(place) = (0..vertex_count).find(is_repeated) {
            return Err(SubdivisionFlaw::SharedVertex(branch_vertices[place]));
        }
        if let Some(index) = paths.slices().position(<[_]>::is_empty) {
            return Err(SubdivisionFlaw::BrokenPath(index));
        }
        Ok(Self { pattern, branch_vertices, paths })
    }

    pub(crate) fn paths(&self) -> impl ExactSizeIterator<Item = &[DartId]> + Clone {
        self.paths.slices()
    }

    pub(crate) fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.paths.items().iter().map(|dart| dart.edge())
    }
}

/// The first and last vertex of a path that is not empty.
pub(crate) fn path_ends(graph: &Graph, path: &[DartId]) -> [VertexId; 2] {
    [graph.tail(path[0]), graph.head(path[path.len() - 1])]
}

pub(crate) fn reversed(path: &[DartId]) -> impl Iterator<Item = DartId> {
    path.iter().rev().map(|dart| dart.twin())
}
