//! Witnesses as flat arrays, and the way back from those to what the checkers take.

use crate::answer::{Output, present};
use crate::arrays::{Flat, rows};
use crate::graph::Graph;
use crate::work::value_error;
use orthohedra::st::Obstacle;
use orthohedra::{
    DartId, EvenCuts, Kuratowski, KuratowskiKind, NotSimple, OddCycle, Refusal, VertexId,
};
use orthohedra_answers::{self as answers, planar::Planarity, realize::Shape, st::Numbering};
use pyo3::prelude::*;
use std::cell::Cell;
use std::collections::HashMap;

type Ends = [VertexId; 2];

/// A tuple for a yes, and a dictionary for a no.
#[derive(IntoPyObject)]
pub(crate) enum Answer<T> {
    Yes(T),
    No(Witness),
}

#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Witness {
    reason: String,
    vertices: Flat,
    ends: Flat,
}

impl From<answers::Witness> for Witness {
    fn from(answers::Witness { reason, vertices, edges }: answers::Witness) -> Self {
        Self { reason, vertices: Flat::of_ids(&vertices), ends: Flat::of_ids(edges.as_flattened()) }
    }
}

impl Witness {
    fn misshapen(&self) -> PyErr {
        value_error(format_args!("these vertices and edges are no witness of {}", self.reason))
    }

    fn obstacle(&self) -> PyResult<Obstacle> {
        match (self.reason.as_str(), &self.vertices.ids()[..]) {
            ("cut-vertex", &[cut]) => Ok(Obstacle::CutVertex(cut)),
            ("disconnected", &[u, v]) => Ok(Obstacle::Disconnected([u, v])),
            _ => Err(self.misshapen()),
        }
    }

    /// The inverse of [`answers::Witness::of_refusal`].
    pub(crate) fn refusal(&self, graph: &orthohedra::Graph) -> PyResult<Refusal> {
        let (vertices, ends) = (self.vertices.ids(), self.ends.ids());
        Ok(match (self.reason.as_str(), &vertices[..], rows(&ends)?) {
            ("empty", [], []) => Refusal::Empty,
            ("not-simple", [], edges) => Refusal::NotSimple(match darts_along(graph, edges)?[..] {
                [dart] => NotSimple::Loop(dart.edge()),
                [one, other] => NotSimple::Parallel(one.edge(), other.edge()),
                _ => return Err(self.misshapen()),
            }),
            ("not-cubic", &[vertex], edges) => Refusal::NotCubic { vertex, degree: edges.len() },
            ("disconnected", &[u, v], []) => Refusal::Disconnected([u, v]),
            ("three-way-split", &[u, v], []) => Refusal::ThreeWaySplit([u, v]),
            ("not-bipartite", _, []) => {
                Refusal::NotBipartite(OddCycle::from_vertices(vertices).map_err(value_error)?)
            }
            ("not-planar", _, edges) => {
                Refusal::NotPlanar(subdivision(graph, &vertices, edges)?.into())
            }
            ("not-3-connected", [], &[one, other]) => Refusal::NotTriconnected([one, other]),
            ("even-separating-triangle", [] | [_], edges) => {
                let cuts = EvenCuts::from_parts(vertices.first().copied(), rows(edges)?.to_vec());
                Refusal::EvenSeparatingTriangle(cuts.map_err(value_error)?)
            }
            _ => return Err(self.misshapen()),
        })
    }
}

fn subdivision(
    graph: &orthohedra::Graph,
    branch_vertices: &[VertexId],
    edges: &[Ends],
) -> PyResult<Kuratowski> {
    let kind = if branch_vertices.len() == 5 { KuratowskiKind::K5 } else { KuratowskiKind::K33 };
    let darts = darts_along(graph, edges)?;
    let paths = darts.split_inclusive(|&dart| branch_vertices.contains(&graph.head(dart)));
    Kuratowski::from_parts(kind, branch_vertices.to_vec(), paths.map(<[_]>::to_vec))
        .map_err(value_error)
}

/// A dart for each pair of tail and head, and never two of one edge.
fn darts_along(graph: &orthohedra::Graph, edges: &[Ends]) -> PyResult<Vec<DartId>> {
    let sorted = |[u, v]: Ends| [u.min(v), u.max(v)];
    let mut unused: HashMap<_, _> = edges.iter().map(|&ends| (sorted(ends), Vec::new())).collect();
    for (edge, ends) in graph.edges() {
        unused.entry(sorted(ends)).and_modify(|parallel| parallel.push(edge));
    }
    let dart = |&ends: &Ends| {
        let edge = unused.get_mut(&sorted(ends)).and_then(Vec::pop)?;
        Some(if graph.ends(edge) == ends { edge.forward() } else { edge.backward() })
    };
    let darts = edges.iter().map(dart).collect::<Option<_>>();
    darts.ok_or_else(|| value_error("the witness has an edge that the graph lacks"))
}

/// A witness is the answer of `st_numbering` if it has terminals, that of `embed` if it is a
/// subdivision, and else that of `realize`.
#[pyfunction]
pub(crate) fn present_witness(
    py: Python<'_>,
    graph: &Graph,
    witness: Witness,
    terminals: Option<[u32; 2]>,
    output: Output,
) -> PyResult<Vec<u8>> {
    match terminals.map(|terminals| terminals.map(VertexId::new)) {
        ends @ Some(_) => present(py, graph, output, 1, move |input, _| {
            Ok(Numbering::from_parts(input, ends, Err(witness.obstacle()?)))
        }),
        None if witness.reason == "not-planar" => present(py, graph, output, 1, move |input, _| {
            let found =
                subdivision(input.graph(), &witness.vertices.ids(), rows(&witness.ends.ids())?)?;
            Ok(Planarity::from_parts(input, Err(found)))
        }),
        None => present(py, graph, output, 1, move |input, _| {
            let refusal = witness.refusal(input.graph())?;
            Ok(Shape::from_parts(input, Err(refusal)))
        }),
    }
}

/// The witness in words. `name` is called with the number of each vertex that is mentioned.
#[pyfunction]
pub(crate) fn sentence(witness: Witness, name: &Bound<'_, PyAny>) -> PyResult<String> {
    let (vertices, edges) = (witness.vertices.ids(), rows(&witness.ends.ids())?.to_vec());
    let raised = Cell::new(None);
    let sentence =
        answers::Witness { reason: witness.reason, vertices, edges }.sentence(|vertex| {
            let name = name.call1((vertex.get(),)).and_then(|name| name.extract::<String>());
            name.map_err(|error| raised.set(Some(error))).unwrap_or_default()
        });
    raised.take().map_or(Ok(sentence), Err)
}
