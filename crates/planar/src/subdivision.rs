//! A subdivision of a small graph inside a large one, and the checker that all witnesses share.

use orthohedra_graph::{DartId, EdgeId, Graph, Lists, Table, VertexId, define_id};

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

/// Why some paths are not the subdivision that they claim to be. Paths are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SubdivisionFlaw {
    /// The number of branch vertices or of paths does not fit the kind.
    #[error("the number of branch vertices or paths is wrong")]
    WrongSize,
    /// A branch vertex is not in the graph.
    #[error("the graph has no vertex {0}")]
    UnknownVertex(VertexId),
    /// An edge of a path is not in the graph.
    #[error("the graph has no edge {0}")]
    UnknownEdge(EdgeId),
    /// A path has a gap, or does not join its two branch vertices.
    #[error("path {0} does not lead from one of its branch vertices to the other")]
    BrokenPath(usize),
    /// A vertex is used twice, other than as the end of paths.
    #[error("vertex {0} is used twice")]
    SharedVertex(VertexId),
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

    pub(crate) fn paths(&self) -> impl ExactSizeIterator<Item = &[DartId]> + Clone {
        self.paths.iter().map(|(_, path)| path)
    }

    pub(crate) fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.paths.items().iter().map(|dart| dart.edge())
    }

    pub(crate) fn check(&self, graph: &Graph) -> Result<(), SubdivisionFlaw> {
        if self.branch_vertices.len() != self.pattern.vertex_count()
            || self.paths.len() != self.pattern.pairs().count()
        {
            return Err(SubdivisionFlaw::WrongSize);
        }
        if let Some(&vertex) = self.branch_vertices.iter().find(|&&v| !graph.has_vertex(v)) {
            return Err(SubdivisionFlaw::UnknownVertex(vertex));
        }
        if let Some(edge) = self.edges().find(|&edge| !graph.has_edge(edge)) {
            return Err(SubdivisionFlaw::UnknownEdge(edge));
        }
        let mut is_used = Table::filled(graph.vertex_count(), false);
        let mut claim = |vertex| match std::mem::replace(&mut is_used[vertex], true) {
            true => Err(SubdivisionFlaw::SharedVertex(vertex)),
            false => Ok(()),
        };
        self.branch_vertices.iter().copied().try_for_each(&mut claim)?;
        for (index, (path, pair)) in self.paths().zip(self.pattern.pairs()).enumerate() {
            let [from, to] = pair.map(|index| self.branch_vertices[index]);
            let tails = path.iter().map(|&dart| graph.tail(dart));
            let heads = path.iter().map(|&dart| graph.head(dart));
            if !tails.clone().chain([to]).eq([from].into_iter().chain(heads)) {
                return Err(SubdivisionFlaw::BrokenPath(index));
            }
            tails.skip(1).try_for_each(&mut claim)?;
        }
        Ok(())
    }
}

/// The first and last vertex of a path that is not empty.
pub(crate) fn path_ends(graph: &Graph, path: &[DartId]) -> [VertexId; 2] {
    [graph.tail(path[0]), graph.head(path[path.len() - 1])]
}

pub(crate) fn reversed(path: &[DartId]) -> impl Iterator<Item = DartId> {
    path.iter().rev().map(|dart| dart.twin())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The checker's verdict on a triangle 0, 1, 2 made of these darts of a bow tie and a chord.
    fn verdict(branches: &[u32], paths: &[&[u32]]) -> Result<(), SubdivisionFlaw> {
        let graph = Graph::from_edges([(0, 1), (0, 2), (1, 2), (0, 3), (3, 1), (3, 2)]).unwrap();
        let branch_vertices = branches.iter().copied().map(VertexId::new).collect();
        let paths = paths.iter().map(|path| path.iter().copied().map(DartId::new)).collect();
        Subdivision { pattern: Pattern::Complete(3), branch_vertices, paths }.check(&graph)
    }

    #[test]
    fn each_flaw_is_named() {
        use SubdivisionFlaw::*;
        let vertex = VertexId::new;
        assert_eq!(verdict(&[0, 1, 2], &[&[6, 8], &[2], &[4]]), Ok(()));
        assert_eq!(verdict(&[0, 1], &[&[0], &[2], &[4]]), Err(WrongSize));
        assert_eq!(verdict(&[0, 1, 2], &[&[0], &[2]]), Err(WrongSize));
        assert_eq!(verdict(&[0, 1, 9], &[&[0], &[2], &[4]]), Err(UnknownVertex(vertex(9))));
        assert_eq!(verdict(&[0, 1, 2], &[&[0], &[2], &[12]]), Err(UnknownEdge(EdgeId::new(6))));
        assert_eq!(verdict(&[0, 1, 2], &[&[0], &[], &[4]]), Err(BrokenPath(1)));
        assert_eq!(verdict(&[0, 1, 2], &[&[0], &[2], &[5]]), Err(BrokenPath(2)));
        assert_eq!(verdict(&[0, 1, 2], &[&[2, 8], &[2], &[4]]), Err(BrokenPath(0)));
        assert_eq!(verdict(&[0, 1, 1], &[&[0], &[0], &[]]), Err(SharedVertex(vertex(1))));
        assert_eq!(verdict(&[0, 1, 2], &[&[0], &[0, 4], &[4]]), Err(SharedVertex(vertex(1))));
        assert_eq!(verdict(&[0, 1, 2], &[&[6, 8], &[6, 10], &[4]]), Err(SharedVertex(vertex(3))));
    }
}
