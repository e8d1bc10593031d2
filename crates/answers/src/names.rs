//! Vertices and refusals in words and in JSON, spelled with the input's own labels.

use crate::error::{Error, Result};
use crate::json::{Object, Value, array, object};
use crate::text::{Name, abridged};
use crate::witness::{self, Witness};
use orthohedra::{Graph, Kuratowski, NotSimple, Refusal, VertexId};
use orthohedra_formats::{LabeledGraph, Labels};
use orthohedra_planar::{DartId, KuratowskiKind};
use std::borrow::Borrow;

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

    pub(crate) fn list(self, vertices: impl IntoIterator<Item: Borrow<VertexId>>) -> String {
        abridged(vertices.into_iter().map(|vertex| self.vertex(*vertex.borrow())), ", ")
    }

    pub(crate) fn find(self, label: &str) -> Result<VertexId> {
        self.labels.find(label).ok_or_else(|| {
            let some = Vec::from_iter(self.labels.iter().take(4).map(|label| label.to_string()));
            let (some, more) = (some.join(", "), if self.labels.len() > 4 { ", ..." } else { "" });
            Error::misuse(format!(
                "no vertex has the label {label:?}; the labels are: {some}{more}"
            ))
        })
    }

    /// The vertices along some darts.
    pub(crate) fn path(self, darts: &[DartId]) -> impl Iterator<Item = VertexId> {
        let start = darts.first().map(|&dart| self.graph.tail(dart));
        start.into_iter().chain(darts.iter().map(move |&dart| self.graph.head(dart)))
    }

    pub(crate) fn refusal(self, refusal: &Refusal) -> String {
        Witness::of_refusal(self.graph, refusal).sentence(|vertex| self.vertex(vertex))
    }

    pub(crate) fn subdivision(self, found: &Kuratowski) -> String {
        witness::subdivision(found.branch_vertices(), |vertices| self.list(vertices))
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
