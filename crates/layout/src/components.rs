//! Topology, shape and metrics for each component of a graph, and then the packing.

use crate::answer::{Layout, Rect};
use crate::error::LayoutError;
use crate::limits::CrossingBudget;
use crate::metrics::{Figure, Margins, draw};
use crate::options::Options;
use crate::pack::{pack, page_cost};
use crate::shape::{OuterFace, shapes_of_boxes};
use crate::topology::Topology;
use crate::watch::{Phase, Watch};
use alloc::vec::Vec;

use orthohedra_graph::{ComponentId, Components, Graph, Id, Lists, Table, VertexId};

/// The steps that [`Watch`] counts for setting up a vertex or an edge.
const SETUP_STEPS: usize = 256;

/// The space between components, in box margins. A margin is half the gap, so components lie
/// visibly further apart than the boxes within one.
const MARGINS_BETWEEN_COMPONENTS: i64 = 3;

/// The shape and the metrics of a planarization.
pub(crate) fn draw_component(
    topology: &Topology,
    outer: OuterFace,
    options: Options,
    watch: &mut Watch,
) -> Result<Figure, LayoutError> {
    watch.progress.phase = Phase::Shape;
    let shapes = shapes_of_boxes(topology, outer, options, watch)?;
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

/// `draw` gets each component with its planarization, and the number of crossings that it may add to
/// those. It returns a figure and the number of its crossings.
pub(crate) fn draw_components(
    graph: &Graph,
    sizes: &Table<VertexId, [u32; 2]>,
    options: Options,
    watch: &mut Watch,
    mut draw: impl FnMut(&Graph, &Topology, usize, &mut Watch) -> Result<(Figure, usize), LayoutError>,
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
    let (mut budget, mut crossings) = (CrossingBudget::new(options.max_crossings), 0);
    for (component, vertices) in &members {
        watch.progress.phase = Phase::Topology;
        watch.spend(SETUP_STEPS.saturating_mul(vertices.len() + edges[component].len()))?;
        let part = Graph::from_ends(vertices.len(), edges[component].to_vec());
        let part = part.map_err(|_| LayoutError::TooLarge)?;
        let sizes = vertices.iter().map(|&vertex| sizes[vertex]);
        let topology = Topology::new(&part, sizes, options, &mut budget, watch)?;
        let (figure, crossing_count) = draw(&part, &topology, budget.spare(), watch)?;
        budget.charge(&part, crossing_count.saturating_sub(topology.crossing_count()))?;
        figures.push(figure);
        crossings += crossing_count;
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
    Ok(Layout { boxes: graph.vertices().map(rect).collect(), routes, crossings })
}
