//! Drawing a graph with boxes: the three phases for each component, and then the packing.

use crate::answer::{Layout, Rect};
use crate::error::LayoutError;
use crate::limits::{CrossingBudget, check_size};
use crate::metrics::{Figure, Margins, draw};
use crate::options::Options;
use crate::pack::{pack, page_cost};
use crate::shape::shapes_of_boxes;
use crate::topology::Topology;
use crate::watch::{Phase, Progress, Watch, never_stop};
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::{ComponentId, Components, Graph, Id, Lists, Table, VertexId};

/// The steps that [`Watch`] counts for setting up a vertex or an edge.
const SETUP_STEPS: usize = 256;

/// The space between components, in box margins. A margin is half the gap, so components lie
/// visibly further apart than the boxes within one.
const MARGINS_BETWEEN_COMPONENTS: i64 = 3;

/// Draws any multigraph with boxes of 20 × 20 and the default [`Options`].
///
/// A planar graph gets no crossings. Heuristics reduce first the crossings, then the bends, and
/// then the area. Memory is linear in the size of the drawing.
///
/// ```
/// use orthohedra_layout::{Graph, check_layout, layout};
///
/// let k5 = Graph::from_edges((0..5).flat_map(|v| (0..v).map(move |u| (u, v))))?;
/// let drawing = layout(&k5)?;
/// check_layout(&k5, &drawing, |_| [20, 20], 20)?;
/// assert_eq!(drawing.crossing_count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`TooManyVertices`](LayoutError::TooManyVertices) above [`MAX_VERTICES`](crate::MAX_VERTICES),
///   and [`TooManyEdges`](LayoutError::TooManyEdges) above [`MAX_EDGES`](crate::MAX_EDGES).
/// - [`TooDense`](LayoutError::TooDense) if no drawing is found within
///   [`Options::DEFAULT_MAX_CROSSINGS`].
/// - [`TooLarge`](LayoutError::TooLarge) if a coordinate would be above `i32::MAX`.
pub fn layout(graph: &Graph) -> Result<Layout, LayoutError> {
    layout_with(graph, |_| [20, 20], Options::new(), never_stop)
}

/// Draws a multigraph like [`layout`], with a given width and height for each box and with options.
///
/// `size` is called once for each vertex, in order, and a length of 0 counts as 1. A box grows only
/// if the edges that leave its sides do not fit at a distance of [`LANE`](crate::LANE) from each
/// other. `watch` is called every few milliseconds, or on a large graph after each pass over it.
///
/// ```
/// use orthohedra_layout::{Graph, Options, layout_with};
/// use std::ops::ControlFlow;
///
/// let path = Graph::from_edges([(0, 1), (1, 2)])?;
/// let options = Options::new().gap(10);
/// let drawing = layout_with(&path, |_| [60, 24], options, |_| ControlFlow::Continue(()))?;
/// assert_eq!(drawing.size(), [3 * 60 + 2 * 10, 24]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The errors of [`layout`], and [`Stopped`](LayoutError::Stopped) if `watch` returns `Break`.
pub fn layout_with(
    graph: &Graph,
    size: impl FnMut(VertexId) -> [u32; 2],
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Layout, LayoutError> {
    check_size(graph.vertex_count(), graph.edge_count())?;
    draw_components(
        graph,
        &graph.vertices().map(size).collect(),
        options,
        &mut Watch::new(&mut watch),
    )
}

fn draw_component(
    topology: &Topology,
    options: Options,
    watch: &mut Watch,
) -> Result<Figure, LayoutError> {
    watch.progress.phase = Phase::Shape;
    let shapes = shapes_of_boxes(topology, options, watch)?;
    watch.progress.phase = Phase::Metrics;
    let mut figures = Vec::new();
    for shape in &shapes {
        let mut figure =
            draw(topology, shape, Margins::for_gap(options.gap), options.effort, watch)?;
        if figure.size[1] > figure.size[0] && topology.has_only_squares() {
            figure.transpose();
        }
        figures.push(figure);
    }
    Ok(figures.into_iter().min_by_key(|figure| page_cost(figure.size)).expect("there is a shape"))
}

fn draw_components(
    graph: &Graph,
    sizes: &Table<VertexId, [u32; 2]>,
    options: Options,
    watch: &mut Watch,
) -> Result<Layout, LayoutError> {
    let components = Components::new(graph);
    let members = components.members();
    let mut local = Table::filled(graph.vertex_count(), VertexId::default());
    for (place, &vertex) in members.slices().flat_map(|vertices| vertices.iter().enumerate()) {
        local[vertex] = VertexId::from_index(place);
    }
    let renamed =
        |ends: &[VertexId; 2]| (components.component(ends[0]), ends.map(|end| local[end]));
    let edges = Lists::grouped(components.count(), graph.all_ends().iter().map(renamed));

    let mut figures: Table<ComponentId, Figure> = Table::with_capacity(components.count());
    let mut budget = CrossingBudget::new(options.max_crossings);
    for (component, vertices) in &members {
        watch.progress.phase = Phase::Topology;
        watch.spend(SETUP_STEPS.saturating_mul(vertices.len() + edges[component].len()))?;
        let part = Graph::from_ends(vertices.len(), edges[component].to_vec());
        let part = part.map_err(|_| LayoutError::TooLarge)?;
        let sizes = vertices.iter().map(|&vertex| sizes[vertex]);
        let topology = Topology::new(&part, sizes, options, &mut budget, watch)?;
        figures.push(draw_component(&topology, options, watch)?);
        watch.progress.vertices_done += vertices.len();
    }

    let sizes: Vec<_> = figures.values().iter().map(|figure| figure.size).collect();
    let spacing = MARGINS_BETWEEN_COMPONENTS * Margins::for_gap(options.gap).boxes;
    let corners = Table::<ComponentId, _>::from(pack(&sizes, spacing));
    if figures.iter().any(|(id, figure)| {
        (0..2).any(|axis| corners[id][axis] + figure.size[axis] > i32::MAX.into())
    }) {
        return Err(LayoutError::TooLarge);
    }
    let placed = |component, point: [i64; 2]| {
        [0, 1].map(|axis| (corners[component][axis] + point[axis]) as u32)
    };
    let rect = |vertex| {
        let component = components.component(vertex);
        let [[x, y], far] =
            figures[component].boxes[local[vertex]].map(|point| placed(component, point));
        Rect { x, y, width: far[0] - x, height: far[1] - y }
    };
    // A component's edges are in the order of the graph's.
    let mut unread: Table<ComponentId, _> =
        figures.values().iter().map(|figure| figure.routes.slices()).collect();
    let route = |ends: &[VertexId; 2]| {
        let component = components.component(ends[0]);
        unread[component].next().into_iter().flatten().map(move |&point| placed(component, point))
    };
    let routes = graph.all_ends().iter().map(route).collect();
    Ok(Layout { boxes: graph.vertices().map(rect).collect(), routes, crossings: budget.drawn() })
}
