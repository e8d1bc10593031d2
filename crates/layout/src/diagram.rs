//! Drawing a graph with containers, labels and a direction.
//!
//! The diagram is [`split`] into parts that no edge joins. For each part, a [`search`] runs three
//! phases, all of which know of the containers and the direction: it [`place`]s the boxes on a coarse
//! grid, [`route`]s the edges between them, and [`compact`]s the result with its labels and titles.
//! A [`tree`] with a direction needs only the last phase.

mod compact;
mod cycles;
mod figure;
mod geometry;
mod input;
mod output;
mod part;
mod place;
mod plain;
mod ports;
mod random;
mod route;
mod search;
mod split;
mod tree;

pub use input::{Diagram, Direction};
pub use output::DiagramLayout;
pub(crate) use plain::draw_plain;

use crate::error::LayoutError;
use crate::limits::{check_size, necessary_crossings};
use crate::options::Options;
use crate::watch::{Progress, Watch, never_stop};
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::{Graph, Table};
use part::Spacing;
use split::Assembly;

/// Draws a diagram with the default [`Options`].
///
/// Heuristics reduce a weighted sum of the crossings, the edges that point backwards, the bends and the
/// length. A diagram without containers, titles, labels or a direction gets the drawing of
/// [`layout_with`](crate::layout_with).
///
/// ```
/// use orthohedra_layout::{Diagram, Direction, EdgeId, Graph, VertexId};
/// use orthohedra_layout::{check_diagram, layout_diagram};
///
/// let [client, server, database, backend] = [0, 1, 2, 3].map(VertexId::new);
/// let mut diagram = Diagram::new(Graph::new(4, [(0, 1), (1, 2)])?, |_| [80, 30]);
/// diagram.set_parent(server, backend);
/// diagram.set_parent(database, backend);
/// diagram.set_title(backend, [60, 14]);
/// diagram.set_label(EdgeId::new(0), [40, 14]);
/// diagram.set_direction(Some(Direction::Right));
///
/// let drawing = layout_diagram(&diagram)?;
/// check_diagram(&diagram, &drawing, 20)?;
/// let x = |vertex: VertexId| drawing.boxes()[vertex.index()].x;
/// assert!(x(client) < x(backend) && x(backend) < x(server) && x(server) < x(database));
/// assert_eq!(drawing.bend_count(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// - [`NestingCycle`](LayoutError::NestingCycle) if a container lies inside itself.
/// - [`NestingTooDeep`](LayoutError::NestingTooDeep) if a vertex lies inside more than
///   [`Diagram::MAX_DEPTH`] containers.
/// - [`DiagramTooLarge`](LayoutError::DiagramTooLarge) if edges join some hundred thousand boxes.
/// - The errors of [`layout`](crate::layout).
pub fn layout_diagram(diagram: &Diagram) -> Result<DiagramLayout, LayoutError> {
    layout_diagram_with(diagram, Options::new(), never_stop)
}

/// Draws a diagram like [`layout_diagram`], with options. `watch` is called every few milliseconds, or
/// in a large diagram after each pass over it.
///
/// A length of 0 counts as 1. A box grows only if its edges, or labels between them, need the room.
///
/// # Errors
/// The errors of [`layout_diagram`], and [`Stopped`](LayoutError::Stopped) if `watch` returns `Break`.
pub fn layout_diagram_with(
    diagram: &Diagram,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<DiagramLayout, LayoutError> {
    let graph = diagram.graph();
    check_size(graph.vertex_count(), graph.edge_count())?;
    let watch = &mut Watch::new(&mut watch);
    if diagram.is_plain() {
        let sizes = graph.vertices().map(|vertex| diagram.size(vertex)).collect();
        let layout = draw_plain(graph, &sizes, options, watch)?;
        return Ok(DiagramLayout::from_parts(layout, Vec::new(), Vec::new()));
    }
    let assembly = Assembly::new(diagram, Spacing::for_gap(options.gap))?;
    let (at_least, limit) = (least_crossings(diagram)?, options.max_crossings);
    let too_dense = LayoutError::TooDense { at_least, limit };
    if at_least > limit as u64 {
        return Err(too_dense);
    }

    assembly.draw_parts(|part, vertices, crossings| {
        let figure = search::draw_part(part, options, limit - crossings, watch)?;
        watch.progress.vertices_done += vertices;
        figure.ok_or(too_dense.clone())
    })
}

/// A lower bound on the crossings of any drawing. Edges at containers are left out, because routes may
/// pass through those.
fn least_crossings(diagram: &Diagram) -> Result<u64, LayoutError> {
    let graph = diagram.graph();
    let mut is_container = Table::filled(graph.vertex_count(), false);
    graph
        .vertices()
        .filter_map(|vertex| diagram.parent(vertex))
        .for_each(|parent| is_container[parent] = true);
    let ends =
        graph.all_ends().iter().filter(|&&[u, v]| u != v && !is_container[u] && !is_container[v]);
    let between_boxes = Graph::from_ends(graph.vertex_count(), ends.copied().collect());
    Ok(necessary_crossings(&between_boxes.map_err(|_| LayoutError::TooLarge)?))
}
