//! The simple case: a graph without containers, labels or a direction.
//!
//! Topology, shape and metrics find few crossings and bends, but know nothing of lengths. So where they
//! leave long edges, or bends that a large box would not need, their drawing competes with those from
//! other outer faces and those of the search for diagrams.

use super::figure::{Figure, Sketch};
use super::geometry::{Area, Heading, extent, subtract};
use super::part::{Link, Node, Part, Prices, Spacing};
use super::ports::Ports;
use super::search::{Care, Search, is_small};
use crate::answer::{LANE, Layout};
use crate::components::{draw_component, draw_components};
use crate::error::LayoutError;
use crate::metrics;
use crate::options::Options;
use crate::shape::OuterFace;
use crate::topology::{Kind, Topology};
use crate::watch::Watch;
use orthohedra_graph::{Graph, Table, VertexId};

/// Length counts, but less than in a diagram.
const PRICES: Prices = Prices { bend: 6, crossing: 24 };

/// The edges are long if their mean length is above so many times the size of a box with its gap.
const LONG_EDGE_IN_BOXES: i64 = 5;

/// A graph with more edges for each vertex has long edges in any drawing.
const MOST_EDGES_PER_VERTEX: usize = 3;

/// A drawing may have more bends or crossings than the first only if its length is at most so many
/// percent of the first's.
const MUCH_SHORTER_PERCENT: i64 = 57;

/// Even then it may have at most so many percent more crossings.
const FURTHER_CROSSINGS_PERCENT: usize = 40;

/// One more outer face, three more placements and one more refinement are tried for so much effort.
const EFFORT_PER_ROUND: u64 = 50;

/// More rounds than this gain nothing.
const MOST_ROUNDS: u64 = 64;

/// Placements are tried for components of up to one box for so much effort. In larger ones they hardly
/// ever have few enough crossings.
const EFFORT_PER_PLACED_BOX: u64 = 2;

pub(crate) fn draw_plain(
    graph: &Graph,
    sizes: &Table<VertexId, [u32; 2]>,
    options: Options,
    watch: &mut Watch,
) -> Result<Layout, LayoutError> {
    draw_components(graph, sizes, options, watch, |component, topology, spare_crossings, watch| {
        let first = draw_component(topology, OuterFace::FewestBends, options, watch)?;
        let (vertices, edges) = (component.vertex_count(), component.edge_count());
        if is_small(vertices, edges, options) && edges <= MOST_EDGES_PER_VERTEX * vertices {
            let part = part_of(component, topology, options);
            if let Some(best) = improve(
                &part,
                topology,
                Sketch::of(&part, &first),
                spare_crossings,
                options,
                watch,
            )? {
                return Ok((to_metrics(&part, &best), best.sketch.crossings()));
            }
        }
        Ok((first, topology.crossing_count()))
    })
}

/// A drawing that is at least as good as the first, unless there is no reason to look for one.
fn improve(
    part: &Part,
    topology: &Topology,
    first: Sketch,
    spare_crossings: usize,
    options: Options,
    watch: &mut Watch,
) -> Result<Option<Figure>, LayoutError> {
    let (nodes, edges) = (part.nodes.values(), part.links.len());
    let (crossings, bends, length) = (topology.crossing_count(), first.bends(), first.length());
    let sides: i64 = nodes.iter().flat_map(|node| node.size).sum();
    let pitch = sides / (2 * nodes.len() as i64) + 2 * part.spacing.boxes;
    let has_long_edges = edges >= nodes.len() && length / edges as i64 > LONG_EDGE_IN_BOXES * pitch;
    // Topology, shape and metrics let only one edge leave each side straight, however long the side is.
    let may_straighten = bends > 0 && nodes.iter().any(|node| node.size != nodes[0].size);
    if !has_long_edges && !may_straighten {
        return Ok(None);
    }

    let further = if has_long_edges { crossings * FURTHER_CROSSINGS_PERCENT / 100 } else { 0 };
    let mut search = Search::new(part, options, crossings + further.min(spare_crossings));
    search.offer(Figure::bare(part, first));
    search.admits = grows_only_for_ports;
    let rounds = (options.effort / EFFORT_PER_ROUND).min(MOST_ROUNDS) as usize;
    for place in 0..if has_long_edges { rounds } else { 0 } {
        let other = draw_component(topology, OuterFace::Central(place), options, watch)?;
        search.offer(Figure::bare(part, Sketch::of(part, &other)));
    }
    if nodes.len() as u64 <= options.effort / EFFORT_PER_PLACED_BOX {
        let (placements, care) =
            if has_long_edges { (3 * rounds, Care::Thorough) } else { (rounds / 2, Care::Quick) };
        (0..placements).try_for_each(|_| search.try_placements(1, care, watch))?;
    }
    (0..rounds).try_for_each(|_| search.refine(watch))?;
    Ok(search.into_best().filter(|Figure { sketch, .. }| {
        ((sketch.bends(), sketch.length()) <= (bends, length) && sketch.crossings() <= crossings)
            || sketch.length() <= length / 100 * MUCH_SHORTER_PERCENT
    }))
}

/// Whether each box that is larger than was asked for is filled by its ports, from corner to corner.
fn grows_only_for_ports(part: &Part, sketch: &Sketch) -> bool {
    let ports = Ports::new(part, sketch);
    part.nodes.iter().all(|(id, node)| {
        (0..2).all(|axis| {
            let most = [false, true]
                .map(|is_rising| ports.on(id, Heading::new(1 - axis, is_rising)).len());
            extent(sketch.boxes[id])[axis]
                <= node.size[axis].max(i64::from(LANE) * most[0].max(most[1]) as i64)
        })
    })
}

fn part_of(component: &Graph, topology: &Topology, options: Options) -> Part {
    let node = |kind: &Kind| match *kind {
        Kind::Box(size) => Some(Node::leaf(size.map(|length| length.max(1).into()))),
        _ => None,
    };
    let link = |&ends| Link { ends, label: None, direction: None, is_on_cycle: false };
    Part {
        nodes: topology.kinds.values().iter().map_while(node).collect(),
        links: component.all_ends().iter().map(link).collect(),
        spacing: Spacing::for_gap(options.gap),
        prices: PRICES,
    }
}

fn to_metrics(part: &Part, figure: &Figure) -> metrics::Figure {
    let frame: Area = figure.bounds(part);
    let moved = |point| subtract(point, frame[0]);
    let Sketch { boxes, routes } = &figure.sketch;
    metrics::Figure {
        boxes: boxes.values().iter().map(|area| area.map(moved)).collect(),
        routes: routes.values().iter().map(|route| route.iter().copied().map(moved)).collect(),
        size: extent(frame),
    }
}
