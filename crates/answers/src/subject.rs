//! The graph that a polyhedron is sought for: the input, or with the option `dual` its dual.

use crate::error::Result;
use crate::names::Names;
use crate::{Advice, Host, Message, Remark};
use orthohedra::{Error, Graph, Kuratowski, Refusal, Rotation, Skeleton, VertexId};
use orthohedra_formats::{Label, LabeledGraph, Labels};
use orthohedra_graph::Components;
use orthohedra_planar::{Embedding, embed};
use std::cell::OnceCell;

const NOT_PLANE: &str = "its order of neighbours is not a plane embedding, so another was found";

pub(crate) struct Subject {
    input: LabeledGraph,
    dual: Option<Box<Dual>>,
}

pub(crate) struct Dual {
    /// Its vertices are the faces of the input, and its darts have the ids of those they cross.
    rotation: Rotation,
    labels: OnceCell<Labels>,
}

/// The dual, if it is the subject, and whether the subject has a polyhedron.
type Examined = (Option<Box<Dual>>, Result<Skeleton, Refusal>);

/// The embedding that came with a graph, or else any.
pub(crate) fn embedding(
    graph: &LabeledGraph,
    host: &mut dyn Host,
) -> Result<Embedding, Kuratowski> {
    match graph.rotation().cloned().map(Embedding::from_rotation) {
        Some(Ok(embedding)) => Ok(embedding),
        Some(Err(_)) => {
            embed(graph.graph()).inspect(|_| host.remark(Remark::Warning, NOT_PLANE.into()))
        }
        None => embed(graph.graph()),
    }
}

#[inline]
pub(crate) fn examine(input: &LabeledGraph, takes_dual: bool, host: &mut dyn Host) -> Examined {
    if takes_dual && input.graph().vertex_count() > 0 {
        return examine_dual(input, host);
    }
    let skeleton = match input.rotation().map(Skeleton::from_rotation) {
        Some(Ok(skeleton)) => Ok(skeleton),
        Some(Err(Error::Refused(refusal))) => Err(refusal),
        Some(Err(_)) => {
            host.remark(Remark::Warning, NOT_PLANE.into());
            Skeleton::new(input.graph())
        }
        None => Skeleton::new(input.graph()),
    };
    if matches!(skeleton, Err(Refusal::NotCubic { .. })) && is_eulerian_triangulation(input.graph())
    {
        let hint = "the input is an Eulerian triangulation";
        host.remark(Remark::Hint, Message::advising(hint, Advice::TakeDual));
    }
    (None, skeleton)
}

fn examine_dual(input: &LabeledGraph, host: &mut dyn Host) -> Examined {
    let (graph, dual) = match embedding(input, host) {
        Ok(embedding) => (input.graph(), embedding.dual().into_rotation()),
        Err(witness) => return (None, Err(Refusal::NotPlanar(witness.into()))),
    };
    // The dual is connected in any case, so Euler's formula must tell.
    if graph.vertex_count() + dual.graph().vertex_count() > graph.edge_count() + 2
        && let [one, other, ..] = *Components::new(graph).representatives()
    {
        return (None, Err(Refusal::Disconnected([one, other])));
    }
    let skeleton = Skeleton::from_rotation(&dual).or_else(|error| match error {
        Error::Refused(refusal) => Err(refusal),
        _ => Skeleton::new(dual.graph()),
    });
    if skeleton.is_err() && Skeleton::new(graph).is_ok() {
        let hint = "the input is itself the graph of a polyhedron";
        host.remark(Remark::Hint, Message::advising(hint, Advice::TakeInput));
    }
    (Some(Box::new(Dual { rotation: dual, labels: OnceCell::new() })), skeleton)
}

impl From<LabeledGraph> for Subject {
    fn from(input: LabeledGraph) -> Self {
        Self { input, dual: None }
    }
}

impl Subject {
    /// The subject, and whether it has a polyhedron.
    #[inline]
    pub(crate) fn new(
        input: LabeledGraph,
        takes_dual: bool,
        host: &mut dyn Host,
    ) -> (Self, Result<Skeleton, Refusal>) {
        let (dual, skeleton) = examine(&input, takes_dual, host);
        (Self { input, dual }, skeleton)
    }

    pub(crate) fn graph(&self) -> &Graph {
        self.dual.as_ref().map_or(self.input.graph(), |dual| dual.rotation.graph())
    }

    /// A vertex of the dual is named after the corners of its face, as in `a-b-c`.
    pub(crate) fn labels(&self) -> &Labels {
        let Some(dual) = &self.dual else { return self.input.labels() };
        dual.labels.get_or_init(|| {
            let names =
                || dual.rotation.graph().vertices().map(|vertex| self.face_name(dual, vertex));
            let numbered = names().enumerate().map(|(number, name)| format!("{name}#{number}"));
            Labels::new(names()).or_else(|_| Labels::new(numbered)).expect("the numbers differ")
        })
    }

    pub(crate) fn names(&self) -> Names<'_> {
        Names { graph: self.graph(), labels: self.labels() }
    }

    /// The vertex with this label. The corners of a triangle may come in any order.
    pub(crate) fn find(&self, label: &str) -> Result<VertexId> {
        let parts = |name: &str| {
            let mut parts = Vec::from_iter(name.split(['-', ',']).map(str::to_owned));
            parts.sort_unstable();
            parts
        };
        let reordered = || {
            let wanted = self.dual.as_ref().map(|_| parts(label))?;
            self.graph().vertices().find(|&v| parts(&self.labels().get(v).to_string()) == wanted)
        };
        self.names().find(label).or_else(|error| reordered().ok_or(error))
    }

    /// With the option `dual`, the label of the input's vertex that a face of the skeleton stands for.
    pub(crate) fn face_label(&self, face: &[VertexId]) -> Option<Label<'_>> {
        let dual = self.dual.as_ref()?;
        let is_in_all = |corner: &VertexId| {
            face.iter().all(|&triangle| self.corners(dual, triangle).any(|other| other == *corner))
        };
        let centre = self.corners(dual, *face.first()?).find(is_in_all)?;
        Some(self.input.labels().get(centre))
    }

    fn corners<'a>(&'a self, dual: &'a Dual, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        let boundary = dual.rotation.darts(vertex).iter().rev();
        boundary.map(|&dart| self.input.graph().tail(dart))
    }

    fn face_name(&self, dual: &Dual, vertex: VertexId) -> String {
        let mut corners = Vec::from_iter(self.corners(dual, vertex));
        let lowest = (0..corners.len()).min_by_key(|&place| corners[place]);
        corners.rotate_left(lowest.unwrap_or(0));
        Vec::from_iter(corners.iter().map(|&v| self.input.labels().get(v).to_string())).join("-")
    }
}

fn is_eulerian_triangulation(graph: &Graph) -> bool {
    graph.edge_count() + 6 == 3 * graph.vertex_count()
        && graph.degrees().values().iter().all(|degree| degree % 2 == 0)
        && orthohedra_planar::is_planar(graph)
}
