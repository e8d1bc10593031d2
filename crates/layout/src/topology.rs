//! The first phase: a connected multigraph becomes a plane graph without loops.
//!
//! Each crossing becomes a vertex. Parallel edges that nothing crosses are merged into one edge of
//! the plane graph, a *bundle*, in which they run side by side. The position of an edge within its
//! bundle is its *lane*. The loops of a vertex become a bundle that leads to a new leaf, where they
//! turn around, so each loop takes two lanes.

use crate::error::LayoutError;
use crate::limits::CrossingBudget;
use crate::options::Options;
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{DartId, EdgeId, Graph, Id, Lists, Rotation, Table, VertexId};
use orthohedra_planarize::{Planarization, PlanarizeError, planarize_with};

/// What a vertex of the plane graph stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A box of at least this width and height.
    Box([u32; 2]),
    /// A crossing, or a vertex that is drawn as a point. It has at most one edge on each side.
    Point,
    /// The leaf at which the loops of a vertex turn around.
    LoopEnd,
}

/// The part of an input edge that runs in one bundle.
#[derive(Clone, Copy)]
pub(crate) struct EdgePart {
    pub(crate) dart: DartId,
    /// The lane, counted from the right of the bundle's forward dart.
    pub(crate) lane: u32,
}

/// The plane graph whose edges are the bundles. The input's vertices keep their ids. They are
/// followed by the crossings, and then by the leaves at which loops turn around.
pub(crate) struct Topology {
    pub(crate) rotation: Rotation,
    pub(crate) kinds: Table<VertexId, Kind>,
    /// The number of lanes in each bundle.
    pub(crate) lanes: Table<EdgeId, u32>,
    /// The parts of each input edge, from its first end to its second.
    pub(crate) edge_parts: Lists<EdgeId, EdgePart>,
}

impl Topology {
    /// Planarizes a connected graph, and charges its crossings to the `budget`.
    pub(crate) fn new(
        graph: &Graph,
        sizes: impl Iterator<Item = [u32; 2]>,
        options: Options,
        budget: &mut CrossingBudget,
        watch: &mut Watch,
    ) -> Result<Self, LayoutError> {
        let planarization = planarize_without_loops(graph, options, budget, watch)?;
        let plane = planarization.embedding().rotation();
        let crossings = planarization.crossing_count();
        let mut kinds: Table<VertexId, Kind> = sizes.map(Kind::Box).collect();
        kinds.extend(core::iter::repeat_n(Kind::Point, crossings));

        let (mut ends, mut lanes) = (Vec::new(), Table::default());
        let representatives = representatives(plane, graph.vertex_count());
        let mut part_of: Table<EdgeId, EdgePart> = Table::with_capacity(representatives.len());
        for (segment, [tail, head]) in plane.graph().edges() {
            let bundle = if representatives[segment] == segment {
                ends.push([tail, head]);
                lanes.push(0)
            } else {
                part_of[representatives[segment]].dart.edge()
            };
            let is_forward = ends[bundle.index()][0] == tail;
            let dart = if is_forward { bundle.forward() } else { bundle.backward() };
            part_of.push(EdgePart { dart, lane: lanes[bundle] });
            lanes[bundle] += 1;
        }

        let mut loops = Table::filled(kinds.len(), (None, 0));
        for (_, [vertex, _]) in graph.edges().filter(|(_, [u, v])| u == v) {
            let bundle = *loops[vertex].0.get_or_insert_with(|| {
                ends.push([vertex, kinds.push(Kind::LoopEnd)]);
                lanes.push(0)
            });
            lanes[bundle] += 2;
        }

        let mut edge_parts = Lists::with_capacity(graph.edge_count(), part_of.len());
        let mut loopless = 0..;
        for (_, [u, v]) in graph.edges() {
            if let (Some(bundle), lane) = &mut loops[u]
                && u == v
            {
                let back = EdgePart { dart: bundle.backward(), lane: lanes[*bundle] - 1 - *lane };
                edge_parts.push([EdgePart { dart: bundle.forward(), lane: *lane }, back]);
                *lane += 1;
            } else if let Some(edge) = loopless.next() {
                edge_parts.push(
                    planarization.segments(EdgeId::new(edge)).map(|segment| part_of[segment]),
                );
            }
        }

        let mut darts = Lists::with_capacity(kinds.len(), 2 * ends.len());
        for (vertex, around) in plane.lists() {
            let kept = around.iter().filter(|dart| representatives[dart.edge()] == dart.edge());
            let renamed = kept.map(|dart| {
                let forward = part_of[dart.edge()].dart;
                if dart.is_forward() { forward } else { forward.twin() }
            });
            darts.push(renamed.chain(loops[vertex].0.map(EdgeId::forward)));
        }
        let loop_bundles = ends.len() - (kinds.len() - loops.len())..ends.len();
        darts.extend(loop_bundles.map(|bundle| [EdgeId::from_index(bundle).backward()]));
        let bundles = Graph::from_ends(kinds.len(), ends).map_err(|_| LayoutError::TooLarge)?;
        Ok(Self { rotation: Rotation::new_trusted(&bundles, darts), kinds, lanes, edge_parts })
    }

    pub(crate) fn crossing_count(&self) -> usize {
        self.kinds.values().iter().filter(|&&kind| kind == Kind::Point).count()
    }

    pub(crate) fn has_only_squares(&self) -> bool {
        self.kinds
            .values()
            .iter()
            .all(|kind| !matches!(kind, Kind::Box([width, height]) if width != height))
    }
}

/// For each edge of the planarization, the edge with the lowest id that joins the same two boxes.
/// An edge that ends at a crossing represents itself.
fn representatives(plane: &Rotation, box_count: usize) -> Table<EdgeId, EdgeId> {
    let mut representatives: Table<EdgeId, EdgeId> =
        EdgeId::range(plane.graph().edge_count()).collect();
    let mut around = Vec::new();
    for vertex in VertexId::range(box_count) {
        let heads = plane.darts(vertex).iter().map(|&dart| (plane.graph().head(dart), dart.edge()));
        around.clear();
        around.extend(heads.filter(|&(head, _)| head < vertex));
        around.compact_sort();
        for parallel in around.chunk_by(|a, b| a.0 == b.0) {
            parallel.iter().for_each(|&(_, segment)| representatives[segment] = parallel[0].1);
        }
    }
    representatives
}

fn planarize_without_loops(
    graph: &Graph,
    options: Options,
    budget: &mut CrossingBudget,
    watch: &mut Watch,
) -> Result<Planarization, LayoutError> {
    let ends = graph.all_ends().iter().copied().filter(|[u, v]| u != v).collect();
    let graph = Graph::from_ends(graph.vertex_count(), ends).map_err(|_| LayoutError::TooLarge)?;
    budget.admit(&graph)?;
    let search = orthohedra_planarize::Options::new().effort(options.effort).seed(options.seed);
    let allowed = budget.for_initial_drawing();
    match planarize_with(&graph, search.max_crossings(allowed), || watch.call()) {
        Ok(found) => budget.charge(&graph, found.crossing_count()).map(|()| found),
        // Under a higher limit, this error means that the planarization ran out of ids.
        Err(PlanarizeError::TooManyCrossings) if allowed < Graph::MAX_EDGES / 4 => {
            Err(budget.exceeded_by(&graph))
        }
        Err(PlanarizeError::Stopped) => Err(LayoutError::Stopped),
        Err(_) => Err(LayoutError::TooLarge),
    }
}
