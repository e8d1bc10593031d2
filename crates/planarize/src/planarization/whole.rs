//! Planarizing a whole graph, block by block.

use super::answer::Planarization;
use super::kernel::Kernel;
use super::search::Search;
use super::sketch::{Segment, Sketch};
use crate::error::PlanarizeError;
use crate::watch::{Watch, never_stop};
use alloc::vec::Vec;
use core::ops::ControlFlow;
use orthohedra_graph::{Blocks, Graph, Id, Table, VertexId};
use orthohedra_planar::{find_embedding, is_planar};

/// The effort, the seed and the limit on crossings of [`planarize_with`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    effort: u64,
    seed: u64,
    max_crossings: usize,
}

impl Options {
    /// The default of [`effort`](Self::effort).
    pub const DEFAULT_EFFORT: u64 = 100;

    /// Returns the default options: the default effort, seed 0, and no limit on crossings.
    pub const fn new() -> Self {
        Self { effort: Self::DEFAULT_EFFORT, seed: 0, max_crossings: usize::MAX }
    }

    /// Sets the budget of the search for fewer crossings. The search takes steps in proportion to
    /// it, and more of them on a larger graph. With 0, the initial drawing is returned. No clock is
    /// read, so the result is the same on every machine.
    #[must_use]
    pub const fn effort(self, effort: u64) -> Self {
        Self { effort, ..self }
    }

    /// Sets the seed of the random choices. Another seed gives another drawing.
    #[must_use]
    pub const fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets a limit on the crossings of the initial drawings, so that a hopeless graph is refused
    /// early.
    ///
    /// The result is [`TooManyCrossings`](PlanarizeError::TooManyCrossings) as soon as it is
    /// certain that the initial drawing of a block, together with the finished drawings of the
    /// earlier blocks, exceeds this number. That does not prove that the graph needs so many
    /// crossings, because the search might have removed some.
    #[must_use]
    pub const fn max_crossings(self, max_crossings: usize) -> Self {
        Self { max_crossings, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

/// Draws any multigraph with few crossings. A planar graph gets none, in O(n + m) time.
///
/// Minimizing crossings is NP-hard, so this is a heuristic. The initial drawing takes at most
/// linear time in the size of the drawing for each edge outside a maximal planar subgraph. The
/// effort in [`Options`] bounds the search that follows.
///
/// ```
/// use orthohedra_planarize::{Graph, check_planarization, planarize};
///
/// let k6 = Graph::from_edges((0..6).flat_map(|v| (0..v).map(move |u| (u, v))))?;
/// let drawing = planarize(&k6)?;
/// check_planarization(&k6, &drawing)?;
/// assert_eq!(drawing.crossing_count(), 3);
/// assert_eq!(drawing.embedding().graph().vertex_count(), 6 + 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`TooManyVertices`](PlanarizeError::TooManyVertices) if a nonplanar block has more than
/// [`MAX_VERTICES`](crate::MAX_VERTICES) vertices of degree 3 or more, and
/// [`TooManyCrossings`](PlanarizeError::TooManyCrossings) if the planarization would exceed
/// [`Graph::MAX_VERTICES`] or [`Graph::MAX_EDGES`].
pub fn planarize(graph: &Graph) -> Result<Planarization, PlanarizeError> {
    planarize_with(graph, Options::new(), never_stop)
}

/// [`planarize`] with options. It calls `watch` every few milliseconds, or on a large graph after
/// each pass over it.
///
/// ```
/// use orthohedra_planarize::{Graph, Options, planarize_with};
/// use std::ops::ControlFlow;
///
/// let k5 = Graph::from_edges((0..5).flat_map(|v| (0..v).map(move |u| (u, v))))?;
/// let drawing = planarize_with(&k5, Options::new().seed(7), || ControlFlow::Continue(()))?;
/// assert_eq!(drawing.crossing_count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The errors of [`planarize`], [`TooManyCrossings`](PlanarizeError::TooManyCrossings) above
/// [`Options::max_crossings`], and [`Stopped`](PlanarizeError::Stopped) if `watch` returns `Break`.
pub fn planarize_with(
    graph: &Graph,
    options: Options,
    mut watch: impl FnMut() -> ControlFlow<()>,
) -> Result<Planarization, PlanarizeError> {
    if let Some(embedding) = find_embedding(graph) {
        return Ok(embedding.into());
    }
    let mut watch = Watch::new(&mut watch);
    let mut search = Search::new(options.effort, options.seed, &mut watch);
    let blocks = Blocks::new(graph);
    let mut local = Table::filled(graph.vertex_count(), VertexId::default());
    // Edge i begins as segment i, which shrinks as crossings are put on it.
    let mut segments: Vec<Segment> = graph.edges().map(|(edge, ends)| (ends, edge)).collect();
    let mut first_crossing = graph.vertex_count();
    for block in blocks.ids() {
        // K3,3 has three more edges than vertices, and no nonplanar block has fewer.
        if blocks.edges(block).len() < blocks.vertices(block).len() + 3 {
            continue;
        }
        let kernel = Kernel::new(graph, (&blocks, block), &mut local);
        if !is_planar(&kernel.graph) {
            let allowed = options.max_crossings - (first_crossing - graph.vertex_count());
            let drawing = search.draw(&kernel.graph, allowed)?.to_planarization();
            add_crossings(&mut segments, &kernel, &drawing, first_crossing)?;
            first_crossing += drawing.crossing_count();
        }
    }
    Ok(Sketch::embed(graph, &segments)?.to_planarization())
}

/// Subdivides the edges of the input at the crossings of the corresponding kernel edges.
fn add_crossings(
    segments: &mut Vec<Segment>,
    kernel: &Kernel,
    drawing: &Planarization,
    first_crossing: usize,
) -> Result<(), PlanarizeError> {
    if first_crossing + drawing.crossing_count() > Graph::MAX_VERTICES {
        return Err(PlanarizeError::TooManyCrossings);
    }
    for (edge, first_dart) in kernel.first_darts.iter() {
        let original = first_dart.edge();
        for segment in drawing.segments(edge).skip(1) {
            let place = drawing.embedding().graph().ends(segment)[0].index();
            let crossing =
                VertexId::from_index(first_crossing + place - kernel.graph.vertex_count());
            let tail = &mut segments[original.index()].0[usize::from(!first_dart.is_forward())];
            let piece = [core::mem::replace(tail, crossing), crossing];
            segments.push((piece, original));
        }
    }
    Ok(())
}
