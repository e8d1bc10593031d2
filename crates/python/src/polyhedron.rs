//! Orthogonal polyhedra.

use crate::answer::{Output, ask, present};
use crate::arrays::{Flat, flatten, lists, rows};
use crate::graph::Graph;
use crate::witness::{Answer, Witness};
use crate::work::{run, value_error};
use orthohedra::convex::Convexity;
use orthohedra::refine::Goal;
use orthohedra::{Class, Polyhedron, Realization, VertexId};
use orthohedra_answers::classify::Classification;
use orthohedra_answers::realize::{Absence, Look, Options, Shape};
use orthohedra_answers::{self as answers, Answer as _, LabeledGraph, Labels};
use pyo3::prelude::*;

/// The coordinates, the bounds and corners of the faces, the class, and the hidden vertex.
type Parts = (Flat<i64>, Flat, Flat, String, Option<u32>);

/// The name of the convexity, whether the goal of the refinement is an open shape, the effort and
/// the seed.
type Search = (Option<String>, Option<bool>, Option<u64>, u64);

/// A polyhedron or a witness, or else the reason and the text of a search for a convex shape.
#[derive(IntoPyObject)]
pub(crate) enum Realized {
    Answer(Answer<Parts>),
    NoConvexShape(Vec<String>),
}

fn convexity(name: Option<&str>) -> PyResult<Option<Convexity>> {
    let named = |name| Convexity::ALL.into_iter().find(|convexity| convexity.name() == name);
    name.map(|name| named(name).ok_or_else(|| value_error("there is no such convexity")))
        .transpose()
}

fn convex_options(convex: &str, effort: Option<u64>) -> PyResult<Options> {
    let mut options = Options::default();
    (options.convex, options.effort) = (convexity(Some(convex))?, effort);
    Ok(options)
}

#[pyfunction]
pub(crate) fn classify(
    py: Python<'_>,
    graph: &Graph,
) -> PyResult<(Option<&'static str>, Flat, Option<Witness>)> {
    let (graph, cost) = graph.share();
    run(py, cost, move || {
        let found = orthohedra::classify(&graph);
        let witness = found.refusal().map(|why| answers::Witness::of_refusal(&graph, why).into());
        Ok((found.class().map(Class::name), Flat::of_ids(found.hideable()), witness))
    })
}

#[pyfunction]
pub(crate) fn present_classification(
    py: Python<'_>,
    graph: &Graph,
    kind: Option<&str>,
    hideable: Flat,
    witness: Option<Witness>,
    output: Output,
) -> PyResult<Vec<u8>> {
    let class = kind.map(str::parse).transpose().map_err(value_error)?;
    present(py, graph, output, 8, move |input, _| {
        let refusal = witness.map(|witness| witness.refusal(input.graph())).transpose()?;
        Ok(Classification::from_parts(input, class, hideable.ids(), refusal))
    })
}

#[pyfunction]
pub(crate) fn realize(
    py: Python<'_>,
    graph: &Graph,
    kind: Option<&str>,
    hidden: Option<u32>,
    compact: bool,
    search: Search,
) -> PyResult<Realized> {
    let mut options = Options::default();
    options.class = kind.map(str::parse).transpose().map_err(value_error)?;
    // The input's labels are the numbers of its vertices.
    (options.hidden, options.compact) = (hidden.map(|vertex| vertex.to_string()), compact);
    let (convex, is_open);
    (convex, is_open, options.effort, options.seed) = search;
    options.convex = convexity(convex.as_deref())?;
    options.refine = is_open.map(|is_open| if is_open { Goal::Open } else { Goal::Small });
    let (graph, cost) = graph.share();
    ask(py, 2 * cost, 2, move |host| {
        let shape =
            Shape::new(LabeledGraph::new(graph.clone()), &options, host).map_err(value_error)?;
        Ok(match shape.found() {
            Ok(shape) => Realized::Answer(Answer::Yes(take_apart(shape))),
            Err(Absence::Refused(refusal)) => {
                Realized::Answer(Answer::No(answers::Witness::of_refusal(&graph, refusal).into()))
            }
            Err(absence) => Realized::NoConvexShape(vec![absence.reason().into(), shape.text()]),
        })
    })
}

/// The formula as a DIMACS file, or the witness that the graph has no polyhedron at all.
#[pyfunction]
pub(crate) fn convex_formula(
    py: Python<'_>,
    graph: &Graph,
    convex: &str,
) -> PyResult<Answer<String>> {
    let (options, (graph, _)) = (convex_options(convex, None)?, graph.share());
    ask(py, usize::MAX, 2, move |host| {
        let (input, mut formula) = (LabeledGraph::new(graph.clone()), Vec::new());
        let other =
            Shape::write_formula(input, &options, host, &mut formula).map_err(value_error)?;
        Ok(match other.as_ref().map(Shape::found) {
            Some(Err(Absence::Refused(refusal))) => {
                Answer::No(answers::Witness::of_refusal(&graph, refusal).into())
            }
            _ => Answer::Yes(String::from_utf8(formula).map_err(value_error)?),
        })
    })
}

/// Python does not hold the proof that there is no convex shape. The search always takes the same
/// course, so it is repeated here to get the proof again.
#[pyfunction]
pub(crate) fn present_not_convex(
    py: Python<'_>,
    graph: &Graph,
    convex: &str,
    effort: Option<u64>,
    output: Output,
) -> PyResult<Vec<u8>> {
    let (options, (shared, cost)) = (convex_options(convex, effort)?, graph.share());
    let labels = output.as_ref().map(|(labels, _)| Labels::with_repeats(labels.clone()));
    let shape = ask(py, cost, 3, move |host| {
        let input =
            labels.into_iter().try_fold(LabeledGraph::new(shared), LabeledGraph::with_labels);
        Shape::new(input.map_err(value_error)?, &options, host).map_err(value_error)
    })?;
    match shape.found() {
        Err(Absence::NotConvex(_)) => present(py, graph, output, usize::MAX, |_, _| Ok(shape)),
        _ => Err(value_error("the search finds no proof that the graph has no convex polyhedron")),
    }
}

fn take_apart(shape: &Realization) -> Parts {
    let coordinates = shape.polyhedron().points().as_flattened().iter().map(|&x| x.into());
    let (bounds, corners) = flatten(shape.polyhedron().faces());
    let hidden = shape.hidden().map(VertexId::get);
    (coordinates.collect(), bounds, corners, shape.class().name().into(), hidden)
}

fn put_together((coordinates, bounds, corners, class, hidden): Parts) -> PyResult<Realization> {
    let coordinates = coordinates.0.into_iter().map(i32::try_from).collect::<Result<Vec<_>, _>>();
    let points = rows(&coordinates.map_err(value_error)?)?.to_vec();
    let polyhedron = Polyhedron::new(points, lists(bounds, corners.ids())?).map_err(value_error)?;
    let class = class.parse().map_err(value_error)?;
    Realization::from_parts(polyhedron, class, hidden.map(VertexId::new)).map_err(value_error)
}

#[pyfunction]
pub(crate) fn present_polyhedron(
    py: Python<'_>,
    graph: &Graph,
    parts: Parts,
    convex: Option<&str>,
    style: (bool, Option<String>, Option<f64>, Option<f64>),
    output: Output,
) -> PyResult<Vec<u8>> {
    let (convex, mut look) = (convexity(convex)?, Look::default());
    let view;
    (look.labels, view, look.scale, look.fit) = style;
    look.view = view.map(|view| view.parse()).transpose().map_err(value_error)?;
    present(py, graph, output, 8, move |input, _| {
        let mut shape = Shape::from_parts(input, Ok(put_together(parts)?));
        shape.set_look(look);
        shape.claim_convex(convex);
        Ok(shape)
    })
}
