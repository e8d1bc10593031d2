//! A refusal in words and in JSON, spelled with the input's own labels.

use crate::output::json::{Object, Value, array, object};
use crate::output::text::{Name, abridged};
use orthohedra::{Graph, Kuratowski, NotSimple, Refusal, VertexId};
use orthohedra_formats::{LabeledGraph, Labels};
use orthohedra_planar::{DartId, KuratowskiKind};

/// A graph with the names of its vertices.
#[derive(Clone, Copy)]
pub(crate) struct Names<'a> {
    pub(crate) graph: &'a Graph,
    pub(crate) labels: &'a Labels,
}

impl<'a> Names<'a> {
    pub(crate) fn of(graph: &'a LabeledGraph) -> Self {
        Self { graph: graph.graph(), labels: graph.labels() }
    }

    pub(crate) fn vertex(self, vertex: VertexId) -> Name<'a> {
        Name(self.labels.get(vertex))
    }

    pub(crate) fn list(self, vertices: impl IntoIterator<Item = VertexId>) -> String {
        abridged(vertices.into_iter().map(|vertex| self.vertex(vertex)), ", ")
    }

    pub(crate) fn pair(self, [u, v]: [VertexId; 2]) -> String {
        format!("{} and {}", self.vertex(u), self.vertex(v))
    }

    pub(crate) fn edge(self, [u, v]: [VertexId; 2]) -> String {
        format!("({}, {})", self.vertex(u), self.vertex(v))
    }

    /// The vertices along some darts.
    pub(crate) fn path(self, darts: &[DartId]) -> impl Iterator<Item = VertexId> {
        let start = darts.first().map(|&dart| self.graph.tail(dart));
        start.into_iter().chain(darts.iter().map(move |&dart| self.graph.head(dart)))
    }

    pub(crate) fn refusal(self, refusal: &Refusal) -> String {
        match refusal {
            Refusal::NotSimple(NotSimple::Loop(edge)) => {
                format!("vertex {} has a loop", self.vertex(self.graph.ends(*edge)[0]))
            }
            Refusal::NotSimple(NotSimple::Parallel(edge, _)) => {
                format!("two edges join vertices {}", self.pair(self.graph.ends(*edge)))
            }
            Refusal::NotCubic { vertex, degree } => {
                format!("vertex {} has degree {degree}, not 3", self.vertex(*vertex))
            }
            Refusal::Disconnected(pair) => format!("no path joins vertices {}", self.pair(*pair)),
            Refusal::NotBipartite(cycle) => {
                let vertices = self.list(cycle.vertices().iter().copied());
                format!("the graph is not bipartite: it has the odd cycle {vertices}")
            }
            Refusal::NotPlanar(witness) => {
                format!("the graph is not planar: it has {}", self.subdivision(witness))
            }
            Refusal::ThreeWaySplit(pair) => {
                format!("removing vertices {} leaves three parts", self.pair(*pair))
            }
            Refusal::NotTriconnected(cut) => {
                let [one, other] = cut.map(|edge| self.edge(edge));
                format!(
                    "the graph is not 3-connected: it falls apart without edges {one} and {other}"
                )
            }
            Refusal::EvenSeparatingTriangle(even) => {
                let cut =
                    |cut: &[_; 3]| format!("{{{}}}", abridged(cut.map(|e| self.edge(e)), ", "));
                let cuts = abridged(even.cuts().iter().map(cut), " and ");
                match even.hidden().map(|hidden| self.vertex(hidden)) {
                    Some(hidden) => {
                        format!("the 3-edge cut {cuts} keeps vertex {hidden} from being hidden")
                    }
                    None => format!("the 3-edge cuts {cuts} keep every vertex from being hidden"),
                }
            }
            other => other.to_string(),
        }
    }

    pub(crate) fn subdivision(self, witness: &Kuratowski) -> String {
        let list = |vertices: &[VertexId]| self.list(vertices.iter().copied());
        match (witness.kind(), witness.branch_vertices()) {
            (KuratowskiKind::K5, all) => format!("a subdivision of K5 on vertices {}", list(all)),
            (_, both) => {
                let (one, other) = both.split_at(3);
                format!("a subdivision of K3,3 between vertices {} and {}", list(one), list(other))
            }
        }
    }

    /// Adds the reason, the message and the witness.
    pub(crate) fn put_refusal(self, out: &mut Object, refusal: &Refusal) {
        out.put("reason", refusal.reason()).put("message", self.refusal(refusal).as_str());
        let witness = |out: &mut Object| {
            match refusal {
                Refusal::NotSimple(NotSimple::Loop(edge) | NotSimple::Parallel(edge, _)) => {
                    out.put("edge", self.graph.ends(*edge))
                }
                Refusal::NotCubic { vertex, degree } => {
                    out.put("vertex", *vertex).put("degree", *degree)
                }
                Refusal::Disconnected(pair) | Refusal::ThreeWaySplit(pair) => {
                    out.put("vertices", *pair)
                }
                Refusal::NotBipartite(cycle) => out.put("cycle", cycle.vertices()),
                Refusal::NotTriconnected(cut) => out.put("edges", *cut),
                Refusal::EvenSeparatingTriangle(even) => out.put("cuts", even.cuts()),
                _ => out,
            };
        };
        match refusal {
            Refusal::Empty => out,
            Refusal::NotPlanar(witness) => out.put("witness", self.subdivision_json(witness)),
            _ => out.put("witness", object(witness)),
        };
    }

    pub(crate) fn subdivision_json(self, witness: &Kuratowski) -> impl Value {
        let graph = self.graph;
        object(move |out| {
            out.put("kind", if witness.kind() == KuratowskiKind::K5 { "K5" } else { "K33" })
                .put("edges", array(witness.edges().map(|edge| graph.ends(edge))))
                .put("branch_vertices", witness.branch_vertices())
                .put("paths", array(witness.paths().map(|darts| array(self.path(darts)))));
        })
    }
}
