//! The graph that a polyhedron is sought for: the input, or with `--dual` its dual.

use crate::evidence::Names;
use crate::failure::{Failure, Result};
use crate::input::Item;
use crate::output::Outbox;
use orthohedra::{
    Error, Graph, Kuratowski, Realization, Refusal, Rotation, Skeleton, VertexId,
    check_realization, check_refusal,
};
use orthohedra_formats::{Label, LabeledGraph, Labels};
use orthohedra_graph::Components;
use orthohedra_planar::{Embedding, embed};
use std::cell::OnceCell;

const NOT_PLANE: &str = "its order of neighbours is not a plane embedding, so another was found";

pub(crate) struct Subject {
    input: LabeledGraph,
    dual: Option<Box<Dual>>,
}

type Examined = (Subject, Result<Skeleton, Refusal>);

struct Dual {
    /// Its vertices are the faces of the input, and its darts have the ids of those they cross.
    rotation: Rotation,
    labels: OnceCell<Labels>,
}

/// The embedding that came with a graph, or else any.
pub(crate) fn embedding(
    graph: &LabeledGraph,
    item: &Item,
    outbox: &mut Outbox,
) -> Result<Embedding, Kuratowski> {
    match graph.rotation().cloned().map(Embedding::from_rotation) {
        Some(Ok(embedding)) => Ok(embedding),
        Some(Err(_)) => embed(graph.graph()).inspect(|_| item.warn(outbox, NOT_PLANE)),
        None => embed(graph.graph()),
    }
}

impl Subject {
    /// Reads an item, and finds out whether it has a polyhedron.
    #[inline]
    pub(crate) fn read(item: &Item, takes_dual: bool, outbox: &mut Outbox) -> Result<Examined> {
        let input = item.graph(outbox)?;
        if takes_dual && input.graph().vertex_count() > 0 {
            return Ok(Self::dual_of(input, item, outbox));
        }
        let skeleton = match input.rotation().map(Skeleton::from_rotation) {
            Some(Ok(skeleton)) => Ok(skeleton),
            Some(Err(Error::Refused(refusal))) => Err(refusal),
            Some(Err(_)) => {
                item.warn(outbox, NOT_PLANE);
                Skeleton::new(input.graph())
            }
            None => Skeleton::new(input.graph()),
        };
        if matches!(skeleton, Err(Refusal::NotCubic { .. }))
            && is_eulerian_triangulation(input.graph())
        {
            outbox.hint("the input is an Eulerian triangulation; add --dual to take its dual");
        }
        Ok((Self { input, dual: None }, skeleton))
    }

    fn dual_of(input: LabeledGraph, item: &Item, outbox: &mut Outbox) -> Examined {
        let embedding = match embedding(&input, item, outbox) {
            Ok(embedding) => embedding,
            Err(witness) => {
                return (Self { input, dual: None }, Err(Refusal::NotPlanar(witness.into())));
            }
        };
        let (graph, dual) = (input.graph(), embedding.dual().into_rotation());
        // The dual is connected in any case, so Euler's formula must tell.
        if graph.vertex_count() + dual.graph().vertex_count() > graph.edge_count() + 2
            && let [one, other, ..] = *Components::new(graph).representatives()
        {
            return (Self { input, dual: None }, Err(Refusal::Disconnected([one, other])));
        }
        let skeleton = Skeleton::from_rotation(&dual).or_else(|error| match error {
            Error::Refused(refusal) => Err(refusal),
            _ => Skeleton::new(dual.graph()),
        });
        if skeleton.is_err() && Skeleton::new(input.graph()).is_ok() {
            outbox.hint("the input is itself the graph of a polyhedron; leave out --dual");
        }
        let dual = Dual { rotation: dual, labels: OnceCell::new() };
        (Self { input, dual: Some(Box::new(dual)) }, skeleton)
    }

    pub(crate) fn input(&self) -> &LabeledGraph {
        &self.input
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

    pub(crate) fn verify_shape(&self, shape: &Realization, item: &Item) -> Result {
        check_realization(self.graph(), shape).map_err(|flaw| item.unsound(flaw))
    }

    pub(crate) fn verify_refusal(&self, refusal: &Refusal, item: &Item) -> Result {
        check_refusal(self.graph(), refusal).map_err(|flaw| item.unsound(flaw))
    }

    /// The vertex with this label. The corners of a triangle may come in any order.
    pub(crate) fn find(&self, label: &str, item: &Item) -> Result<VertexId> {
        let parts = |name: &str| {
            let mut parts = Vec::from_iter(name.split(['-', ',']).map(str::to_owned));
            parts.sort_unstable();
            parts
        };
        let reordered = || {
            let wanted = self.dual.as_ref().map(|_| parts(label))?;
            self.graph().vertices().find(|&v| parts(&self.labels().get(v).to_string()) == wanted)
        };
        let found = self.labels().find(label).or_else(reordered);
        found.ok_or_else(|| unknown_label(label, self.labels(), item))
    }

    /// With `--dual`, the label of the input's vertex that a face of the skeleton stands for.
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

pub(crate) fn unknown_label(label: &str, labels: &Labels, item: &Item) -> Failure {
    let some = Vec::from_iter(labels.iter().take(4).map(|label| label.to_string())).join(", ");
    let more = if labels.len() > 4 { ", ..." } else { "" };
    item.misuse(format!("no vertex has the label {label:?}; the labels are: {some}{more}"))
}

fn is_eulerian_triangulation(graph: &Graph) -> bool {
    graph.edge_count() + 6 == 3 * graph.vertex_count()
        && graph.degrees().values().iter().all(|degree| degree % 2 == 0)
        && orthohedra_planar::is_planar(graph)
}
