//! Every kind of evidence for a no in one form, and the sentence that explains it.

mod rebuild;

pub use rebuild::UnusedEdges;

use crate::text::{abridged, abridged_by};
use orthohedra::{Graph, Kuratowski, NotSimple, Refusal, VertexId};
use orthohedra_st::Obstacle;
use std::fmt::Display;

/// The vertices and edges that rule out an embedding, a polyhedron or an st-numbering.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// The fixed name for the kind of evidence, as in the JSON member `"reason"`.
    pub reason: String,
    /// The vertices that the reason is about. Those of a subdivision are its branch vertices.
    pub vertices: Vec<VertexId>,
    /// The edges that the reason is about. Those of a subdivision follow its paths in turn.
    pub edges: Vec<[VertexId; 2]>,
}

impl Witness {
    fn new(reason: &str, vertices: &[VertexId], edges: &[[VertexId; 2]]) -> Self {
        Self { reason: reason.into(), vertices: vertices.into(), edges: edges.into() }
    }

    /// Why a graph is not planar.
    pub fn of_subdivision(graph: &Graph, witness: &Kuratowski) -> Self {
        let edges = witness.paths().flatten().map(|&dart| [graph.tail(dart), graph.head(dart)]);
        Self::new("not-planar", witness.branch_vertices(), &Vec::from_iter(edges))
    }

    /// Why a graph has no st-numbering.
    pub fn of_obstacle(obstacle: &Obstacle) -> Self {
        let reason = match obstacle {
            Obstacle::CutVertex(_) => "cut-vertex",
            Obstacle::Disconnected(_) => "disconnected",
            _ => "too-few-vertices",
        };
        Self::new(reason, obstacle.vertices(), &[])
    }

    /// Why a graph has no polyhedron of some class.
    pub fn of_refusal(graph: &Graph, refusal: &Refusal) -> Self {
        let new = |vertices: &[_], edges: &[_]| Self::new(refusal.reason(), vertices, edges);
        match refusal {
            Refusal::NotSimple(NotSimple::Loop(edge)) => new(&[], &[graph.ends(*edge)]),
            Refusal::NotSimple(NotSimple::Parallel(one, other)) => {
                new(&[], &[graph.ends(*one), graph.ends(*other)])
            }
            Refusal::NotCubic { vertex, .. } => {
                let darts = graph.darts().filter(|&dart| graph.tail(dart) == *vertex);
                new(&[*vertex], &Vec::from_iter(darts.map(|dart| [*vertex, graph.head(dart)])))
            }
            Refusal::Disconnected(pair) | Refusal::ThreeWaySplit(pair) => new(pair, &[]),
            Refusal::NotBipartite(cycle) => new(cycle.vertices(), &[]),
            Refusal::NotPlanar(witness) => Self::of_subdivision(graph, witness),
            Refusal::NotTriconnected(cut) => new(&[], cut),
            Refusal::EvenSeparatingTriangle(even) => {
                new(even.hidden().as_slice(), even.cuts().as_flattened())
            }
            _ => new(&[], &[]),
        }
    }

    /// A sentence that explains the evidence. `name` says how to write a vertex.
    pub fn sentence<N: Display>(&self, name: impl Fn(VertexId) -> N) -> String {
        let list = |vertices: &[VertexId]| abridged_by(vertices, |&v| name(v), ", ");
        let pair = |u, v| format!("vertices {} and {}", name(u), name(v));
        let edge = |ends: &[VertexId; 2]| format!("({})", list(ends));
        let cuts = || {
            let cut = |cut: &[_]| format!("{{{}}}", abridged(cut.iter().map(edge), ", "));
            abridged(self.edges.chunks(3).map(cut), " and ")
        };
        match (self.reason.as_str(), &self.vertices[..], &self.edges[..]) {
            ("empty", ..) => "the graph has no vertex".into(),
            ("too-few-vertices", ..) => Obstacle::TooFewVertices.to_string(),
            ("not-simple", _, &[[v, _]]) => format!("vertex {} has a loop", name(v)),
            ("not-simple", _, &[[u, v], _]) => format!("two edges join {}", pair(u, v)),
            ("not-cubic", &[v], edges) => {
                format!("vertex {} has degree {}, not 3", name(v), edges.len())
            }
            ("disconnected", &[u, v], _) => format!("no path joins {}", pair(u, v)),
            ("cut-vertex", &[v], _) => format!("vertex {} is a cut vertex", name(v)),
            ("not-bipartite", cycle, _) => {
                format!("the graph is not bipartite: it has the odd cycle {}", list(cycle))
            }
            ("not-planar", branches, _) => {
                format!("the graph is not planar: it has {}", subdivision(branches, list))
            }
            ("three-way-split", &[u, v], _) => {
                format!("removing {} leaves three parts", pair(u, v))
            }
            ("not-3-connected", _, cut) => {
                let cut = abridged(cut.iter().map(edge), " and ");
                format!("the graph is not 3-connected: it falls apart without edges {cut}")
            }
            ("even-separating-triangle", &[v], _) => {
                format!("the 3-edge cut {} keeps vertex {} from being hidden", cuts(), name(v))
            }
            ("even-separating-triangle", ..) => {
                format!("the 3-edge cuts {} keep every vertex from being hidden", cuts())
            }
            (reason, ..) => reason.into(),
        }
    }
}

/// Names a Kuratowski subdivision by its branch vertices.
pub(crate) fn subdivision(branches: &[VertexId], list: impl Fn(&[VertexId]) -> String) -> String {
    match branches.split_at_checked(3).filter(|_| branches.len() == 6) {
        Some((one, other)) => {
            format!("a subdivision of K3,3 between vertices {} and {}", list(one), list(other))
        }
        None => format!("a subdivision of K5 on vertices {}", list(branches)),
    }
}
