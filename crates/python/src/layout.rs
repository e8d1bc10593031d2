//! Orthogonal drawings.

use crate::answer::{Output, ask, present};
use crate::arrays::{Flat, lists, rows};
use crate::graph::Graph;
use crate::work::value_error;
use orthohedra_answers::layout::{Content, Diagram, Drawing, Options};
use orthohedra_answers::{LabeledGraph, Labels};
use orthohedra_layout::{DiagramLayout, EdgeId, Layout, Rect, VertexId, check_size};
use pyo3::prelude::*;
use std::collections::BTreeMap;

/// The boxes, the bounds and points of the routes, and the number of crossings.
type Parts = (Flat<i64>, Flat, Flat<i64>, usize);

/// What a drawing shows besides the graph and its labels.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Details {
    is_directed: bool,
    captions: BTreeMap<u32, String>,
    sizes: BTreeMap<u32, [u32; 2]>,
}

impl Details {
    fn content(self, input: &LabeledGraph) -> PyResult<Content> {
        let mut content = Content::new(input).map_err(value_error)?;
        if self.is_directed || !self.captions.is_empty() {
            content.diagram = Diagram::new(input.graph());
        }
        content
            .diagram
            .edges
            .values_mut()
            .iter_mut()
            .for_each(|edge| edge.heads[1] = self.is_directed);
        for (vertex, text) in self.captions {
            if let Some(node) = content.diagram.nodes.get_mut(VertexId::new(vertex)) {
                node.text = Some(text);
            }
        }
        content.sizes = self.sizes.into_iter().map(|(v, size)| (VertexId::new(v), size)).collect();
        Ok(content)
    }
}

/// The size of every box, the gap, the effort, the seed and the most crossings.
type Settings = (Option<[u32; 2]>, Option<u32>, Option<u64>, u64, Option<usize>);

/// Refuses a graph that is too large, before Python makes a string of each label.
#[pyfunction]
pub(crate) fn check_layout_size(graph: &Graph) -> PyResult<()> {
    check_size(graph.0.vertex_count(), graph.0.edge_count()).map_err(value_error)
}

/// The drawing, the least size of each box, and the gap. Without labels, the vertices are numbered.
#[pyfunction]
pub(crate) fn layout(
    py: Python<'_>,
    graph: &Graph,
    labels: Option<Vec<String>>,
    details: Details,
    settings: Settings,
) -> PyResult<(Parts, Flat, u32)> {
    let ((graph, cost), mut options) = (graph.share(), Options::default());
    (options.size, options.gap, options.effort, options.seed, options.max_crossings) = settings;
    ask(py, 32 * cost, 2, move |host| {
        let mut content = details.content(&LabeledGraph::new(graph))?;
        content.labels = labels.map_or(content.labels, Labels::with_repeats);
        let drawing = Drawing::new(content, &options, host).map_err(value_error)?;
        let (sizes, gap) = drawing.minimums();
        Ok((take_apart(drawing.layout().as_layout()), Flat(sizes.concat()), gap))
    })
}

fn sides(rect: &Rect) -> [u32; 4] {
    [rect.x, rect.y, rect.width, rect.height]
}

fn take_apart(layout: &Layout) -> Parts {
    let boxes = layout.boxes().iter().flat_map(sides).map(i64::from).collect();
    let points = layout.routes().flatten().flatten().map(|&x| i64::from(x)).collect();
    (boxes, Flat::bounds(layout.routes().map(<[_]>::len)), points, layout.crossing_count())
}

fn put_together((boxes, bounds, points, crossings): Parts) -> PyResult<Layout> {
    let narrow = |wide: Flat<i64>| {
        wide.0.into_iter().map(u32::try_from).collect::<Result<Vec<_>, _>>().map_err(value_error)
    };
    let rect = |&[x, y, width, height]: &[u32; 4]| Rect { x, y, width, height };
    let boxes = rows(&narrow(boxes)?)?.iter().map(rect).collect();
    let routes = lists::<EdgeId, _>(bounds, rows(&narrow(points)?)?.to_vec())?;
    Ok(Layout::from_parts(boxes, routes.to_vecs(), crossings))
}

#[pyfunction]
pub(crate) fn present_layout(
    py: Python<'_>,
    graph: &Graph,
    details: Details,
    found: (Parts, Flat, u32),
    output: Output,
) -> PyResult<Vec<u8>> {
    let (parts, sizes, gap) = found;
    // The checker also visits each crossing.
    let weight = 16 * (1 + parts.3 / graph.0.edge_count().max(1));
    present(py, graph, output, weight, move |input| {
        let layout = DiagramLayout::from_parts(put_together(parts)?, Vec::new(), Vec::new());
        Drawing::from_parts(details.content(&input)?, layout, rows(&sizes.0)?, gap)
            .map_err(value_error)
    })
}
