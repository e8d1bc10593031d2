//! The checker that all witnesses share.

use super::Subdivision;
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// Why the given paths are not the subdivision that they claim to be. Paths are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SubdivisionFlaw {
    /// The number of branch vertices or of paths is wrong for this kind of witness.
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
    /// A vertex is used twice. Paths may share only the branch vertices at their ends.
    #[error("vertex {0} is used twice")]
    SharedVertex(VertexId),
    /// A set of edges does not form exactly a subdivision of one of the two forbidden graphs.
    #[error("the edges are not exactly a subdivision of a forbidden graph")]
    NotASubdivision,
}

impl Subdivision {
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
        let mut claim = |vertex| match core::mem::replace(&mut is_used[vertex], true) {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subdivision::Pattern;
    use orthohedra_graph::DartId;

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
