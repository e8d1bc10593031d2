//! The way back from a [`Witness`] to the evidence that the checkers take.

use super::Witness;
use crate::error::{Error, Result};
use orthohedra::{
    DartId, EdgeId, EvenCuts, Graph, Kuratowski, KuratowskiKind, NotSimple, OddCycle, Refusal,
    VertexId,
};
use orthohedra_st::Obstacle;
use std::collections::HashMap;

/// Finds the edges of a graph by their ends, and gives out each edge only once.
#[derive(Debug)]
pub struct UnusedEdges<'a> {
    graph: &'a Graph,
    by_ends: HashMap<[VertexId; 2], Vec<EdgeId>>,
}

fn sorted([u, v]: [VertexId; 2]) -> [VertexId; 2] {
    [u.min(v), u.max(v)]
}

impl<'a> UnusedEdges<'a> {
    /// All edges of the graph. It takes O(m) time.
    pub fn new(graph: &'a Graph) -> Self {
        let mut by_ends = HashMap::<_, Vec<_>>::with_capacity(graph.edge_count());
        graph.edges().for_each(|(edge, ends)| by_ends.entry(sorted(ends)).or_default().push(edge));
        Self { graph, by_ends }
    }

    /// Whether any two edges of the graph have the same ends.
    pub fn has_parallel_edges(&self) -> bool {
        self.by_ends.len() < self.graph.edge_count()
    }

    /// A dart with this tail and head. It fails if no such edge is left.
    pub fn take(&mut self, ends @ [tail, head]: [VertexId; 2]) -> Result<DartId> {
        let edge = self.by_ends.get_mut(&sorted(ends)).and_then(Vec::pop).ok_or_else(|| {
            Error::unsound(format_args!(
                "the graph lacks an edge from vertex {tail} to vertex {head}"
            ))
        })?;
        Ok(if self.graph.ends(edge) == ends { edge.forward() } else { edge.backward() })
    }
}

/// Each of these methods fails with [`Error::Unsound`] if the vertices and edges do not have the form
/// that the reason needs. Only a checker tells whether they really are evidence.
impl Witness {
    /// The inverse of [`Witness::of_obstacle`].
    pub fn to_obstacle(&self) -> Result<Obstacle> {
        match (self.reason.as_str(), &self.vertices[..]) {
            ("cut-vertex", &[cut]) => Ok(Obstacle::CutVertex(cut)),
            ("disconnected", &[u, v]) => Ok(Obstacle::Disconnected([u, v])),
            ("too-few-vertices", []) => Ok(Obstacle::TooFewVertices),
            _ => Err(self.misshapen()),
        }
    }

    /// The inverse of [`Witness::of_subdivision`].
    pub fn to_subdivision(&self, graph: &Graph) -> Result<Kuratowski> {
        let (branches, darts) = (&self.vertices, self.darts(graph)?);
        let kind = if branches.len() == 5 { KuratowskiKind::K5 } else { KuratowskiKind::K33 };
        let paths = darts.split_inclusive(|&dart| branches.contains(&graph.head(dart)));
        Kuratowski::from_parts(kind, branches.clone(), paths.map(<[_]>::to_vec))
            .map_err(Error::unsound)
    }

    /// The inverse of [`Witness::of_refusal`].
    pub fn to_refusal(&self, graph: &Graph) -> Result<Refusal> {
        Ok(match (self.reason.as_str(), &self.vertices[..], &self.edges[..]) {
            ("empty", [], []) => Refusal::Empty,
            ("not-simple", [], _) => Refusal::NotSimple(match self.darts(graph)?[..] {
                [dart] => NotSimple::Loop(dart.edge()),
                [one, other] => NotSimple::Parallel(one.edge(), other.edge()),
                _ => return Err(self.misshapen()),
            }),
            ("not-cubic", &[vertex], edges) => Refusal::NotCubic { vertex, degree: edges.len() },
            ("disconnected", &[u, v], []) => Refusal::Disconnected([u, v]),
            ("three-way-split", &[u, v], []) => Refusal::ThreeWaySplit([u, v]),
            ("not-bipartite", cycle, []) => Refusal::NotBipartite(
                OddCycle::from_vertices(cycle.to_vec()).map_err(Error::unsound)?,
            ),
            ("not-planar", ..) => Refusal::NotPlanar(self.to_subdivision(graph)?.into()),
            ("not-3-connected", [], &[one, other]) => Refusal::NotTriconnected([one, other]),
            ("even-separating-triangle", hidden @ ([] | [_]), edges) => {
                let (cuts, []) = edges.as_chunks() else { return Err(self.misshapen()) };
                let cuts = EvenCuts::from_parts(hidden.first().copied(), cuts.to_vec());
                Refusal::EvenSeparatingTriangle(cuts.map_err(Error::unsound)?)
            }
            _ => return Err(self.misshapen()),
        })
    }

    fn darts(&self, graph: &Graph) -> Result<Vec<DartId>> {
        let mut unused = UnusedEdges::new(graph);
        let darts = self.edges.iter().map(|&ends| unused.take(ends).ok()).collect::<Option<_>>();
        darts.ok_or_else(|| Error::unsound("the witness has an edge that the graph lacks"))
    }

    fn misshapen(&self) -> Error {
        Error::unsound(format_args!("these vertices and edges are no witness of {}", self.reason))
    }
}
