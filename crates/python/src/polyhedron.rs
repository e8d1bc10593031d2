//! Orthogonal polyhedra.

use crate::answer::{Output, ask, present};
use crate::arrays::{Flat, flatten, lists, rows};
use crate::graph::Graph;
use crate::witness::{Answer, Witness};
use crate::work::{run, value_error};
use orthohedra::refine::Goal;
use orthohedra::{Class, Polyhedron, Realization, VertexId};
use orthohedra_answers::classify::Classification;
use orthohedra_answers::realize::{Look, Options, Shape};
use orthohedra_answers::{self as answers, LabeledGraph};
use pyo3::prelude::*;

/// The coordinates, the bounds and corners of the faces, the class, and the hidden vertex.
type Parts = (Flat<i64>, Flat, Flat, String, Option<u32>);

/// Whether the goal is an open shape, the effort and the seed.
type Search = (bool, Option<u64>, u64);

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
    refine: Option<Search>,
) -> PyResult<Answer<Parts>> {
    let mut options = Options::default();
    options.class = kind.map(str::parse).transpose().map_err(value_error)?;
    // The input's labels are the numbers of its vertices.
    (options.hidden, options.compact) = (hidden.map(|vertex| vertex.to_string()), compact);
    if let Some((is_open, effort, seed)) = refine {
        options.refine = Some(if is_open { Goal::Open } else { Goal::Small });
        (options.effort, options.seed) = (effort, seed);
    }
    let (graph, cost) = graph.share();
    ask(py, 2 * cost, 2, move |host| {
        let input = LabeledGraph::new(graph.clone());
        Ok(match Shape::new(input, &options, host).map_err(value_error)?.found() {
            Ok(shape) => Answer::Yes(take_apart(shape)),
            Err(refusal) => Answer::No(answers::Witness::of_refusal(&graph, refusal).into()),
        })
    })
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
    style: (bool, Option<String>, Option<f64>, Option<f64>),
    output: Output,
) -> PyResult<Vec<u8>> {
    let mut look = Look::default();
    let view;
    (look.labels, view, look.scale, look.fit) = style;
    look.view = view.map(|view| view.parse()).transpose().map_err(value_error)?;
    present(py, graph, output, 8, move |input, _| {
        let mut shape = Shape::from_parts(input, Ok(put_together(parts)?));
        shape.set_look(look);
        Ok(shape)
    })
}
