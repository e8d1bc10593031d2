//! Orthogonal drawings.

mod details;

use crate::answer::{Output, ask, present};
use crate::arrays::{Flat, lists, rows};
use crate::graph::Graph;
use crate::origin::Diagram;
use crate::work::value_error;
use details::Details;
use orthohedra::graph::Id;
use orthohedra_answers::layout::{Drawing, Options};
use orthohedra_answers::{LabeledGraph, Labels, To};
use orthohedra_formats::diagram::DotDocument;
use orthohedra_layout::{DiagramLayout, EdgeId, Layout, Rect, VertexId, check_size};
use pyo3::prelude::*;
use std::collections::BTreeMap;

type Rectangles = BTreeMap<usize, [u32; 4]>;

/// The boxes, the bounds and points of the routes, the number of crossings, the rectangles of the
/// labels by route and of the titles by box, the least size of each box, and the gap.
type Parts = (Flat<i64>, Flat, Flat<i64>, usize, Rectangles, Rectangles, Flat, u32);

/// The size of every box, the gap, the effort, the seed and the most crossings.
type Settings = (Option<[u32; 2]>, Option<u32>, Option<u64>, u64, Option<usize>);

/// The edges that have no route, and the box of each container, with its name unless it is a vertex.
type Legend = (Vec<usize>, Vec<(usize, Option<String>)>);

fn options(settings: Settings) -> Options {
    let mut options = Options::default();
    (options.size, options.gap, options.effort, options.seed, options.max_crossings) = settings;
    options
}

/// Refuses a graph that is too large, before Python makes a string of each label.
#[pyfunction]
pub(crate) fn check_layout_size(graph: &Graph) -> PyResult<()> {
    check_size(graph.0.vertex_count(), graph.0.edge_count()).map_err(value_error)
}

/// Without labels, the vertices are numbered.
#[pyfunction]
pub(crate) fn layout(
    py: Python<'_>,
    graph: &Graph,
    labels: Option<Vec<String>>,
    file: Option<Diagram>,
    details: Details,
    settings: Settings,
) -> PyResult<(Parts, Legend)> {
    let (graph, cost) = graph.share();
    ask(py, 32 * cost, 2, move |host| {
        let mut content = details.content(LabeledGraph::new(graph), file)?;
        content.labels = labels.map_or(content.labels, Labels::with_repeats);
        let (nodes, edges) = (content.diagram.nodes.iter(), content.diagram.edges.iter());
        let hidden = edges.filter(|(_, edge)| edge.style.is_invisible).map(|(id, _)| id.index());
        let containers = nodes.filter(|(_, node)| node.is_container);
        let legend = (
            hidden.collect(),
            containers.map(|(id, node)| (id.index(), node.name.clone())).collect(),
        );
        let drawing = Drawing::new(content, &options(settings), host).map_err(value_error)?;
        Ok((take_apart(&drawing), legend))
    })
}

fn take_apart(drawing: &Drawing) -> Parts {
    let sides = |rect: Rect| [rect.x, rect.y, rect.width, rect.height];
    let (layout, (sizes, gap)) = (drawing.layout(), drawing.minimums());
    let boxes = layout.boxes().iter().copied().flat_map(sides).map(i64::from).collect();
    let points = layout.routes().flatten().flatten().map(|&x| i64::from(x)).collect();
    let bounds = Flat::bounds(layout.routes().map(<[_]>::len));
    let label = |edge: EdgeId| Some((edge.index(), sides(layout.label(edge)?)));
    let title = |node: VertexId| Some((node.index(), sides(layout.title(node)?)));
    let labels = EdgeId::range(bounds.0.len() - 1).filter_map(label).collect();
    let titles = VertexId::range(layout.boxes().len()).filter_map(title).collect();
    (boxes, bounds, points, layout.crossing_count(), labels, titles, Flat(sizes.concat()), gap)
}

fn put_together(parts: Parts) -> PyResult<(DiagramLayout, Flat, u32)> {
    let (boxes, bounds, points, crossings, labels, titles, sizes, gap) = parts;
    let narrow = |wide: Flat<i64>| {
        wide.0.into_iter().map(u32::try_from).collect::<Result<Vec<_>, _>>().map_err(value_error)
    };
    let rect = |&[x, y, width, height]: &[u32; 4]| Rect { x, y, width, height };
    let each = |count, some: Rectangles| (0..count).map(|at| some.get(&at).map(rect)).collect();
    let boxes = Vec::from_iter(rows(&narrow(boxes)?)?.iter().map(rect));
    let routes = lists::<EdgeId, _>(bounds, rows(&narrow(points)?)?.to_vec())?;
    let (labels, titles) = (each(routes.len(), labels), each(boxes.len(), titles));
    let layout = Layout::from_parts(boxes, routes.to_vecs(), crossings);
    Ok((DiagramLayout::from_parts(layout, labels, titles), sizes, gap))
}

#[pyfunction]
pub(crate) fn present_layout(
    py: Python<'_>,
    graph: &Graph,
    file: Option<Diagram>,
    request: (Details, Settings),
    parts: Parts,
    output: Output,
) -> PyResult<Vec<u8>> {
    let is_dot = output.as_ref().is_some_and(|(_, format)| format == To::Dot.name());
    // The checker also visits each crossing.
    let weight = 16 * (1 + parts.3 / graph.0.edge_count().max(1));
    present(py, graph, output, weight, move |input, host| {
        let (content, mut options) = (request.0.content(input, file)?, options(request.1));
        // Graphviz will draw such a file in its own shapes and fonts, which need other sizes.
        if is_dot && DotDocument::of(&content.diagram).is_some() {
            options.to = Some(To::Dot);
            return Drawing::new(content, &options, host).map_err(value_error);
        }
        let (layout, sizes, gap) = put_together(parts)?;
        Drawing::from_parts(content, layout, rows(&sizes.0)?, gap).map_err(value_error)
    })
}
