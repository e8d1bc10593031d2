//! Drawing a graph with boxes, which is the simple case of a diagram.

use crate::answer::Layout;
use crate::diagram::draw_plain;
use crate::error::LayoutError;
use crate::limits::check_size;
use crate::options::Options;
use crate::watch::{Progress, Watch, never_stop};
use core::ops::ControlFlow;
use orthohedra_graph::{Graph, VertexId};

/// Draws any multigraph with boxes of 20 × 20 and the default [`Options`].
///
/// A planar graph gets no crossings. Heuristics reduce first the crossings, then the bends, and
/// then the area. A small component with long edges may trade some crossings and bends for a drawing
/// that is much shorter. Memory is linear in the size of the drawing.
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
    draw_plain(graph, &graph.vertices().map(size).collect(), options, &mut Watch::new(&mut watch))
}
