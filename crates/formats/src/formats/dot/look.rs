//! The [`Diagram`] that the attributes of a DOT graph describe.

use super::attributes::{Attribute, Known, View};
use super::document::{DotDocument, Label};
use super::statements::{Statement, Target};
use crate::formats::{colors, markup};
use crate::graph::diagram::{
    Arrowhead, Diagram, Direction, Document, Edge, Node, Stroke, Style, points,
};
use crate::source::error::{Limit, Result};
use hashbrown::HashMap;
use orthohedra_graph::{EdgeId, VertexId};

pub(super) const POINTS_PER_INCH: f64 = 72.0;

/// The diameter of `shape=point`, in points.
pub(super) const POINT_SIZE: u32 = 4;

/// What Graphviz fills a node with if no colour is given.
const LIGHT_GREY: [u8; 3] = [211; 3];

/// The attributes that change how Graphviz draws, and for which a diagram has no place.
#[rustfmt::skip]
const DROPPED: &[&str] = &[
    "URL", "arrowsize", "colorscheme", "decorate", "distortion", "fontname", "fontsize",
    "gradientangle", "headlabel", "href", "image", "labelfontcolor", "labelfontname", "labelfontsize",
    "labeljust", "labelloc", "landscape", "orientation", "penwidth", "peripheries", "regular",
    "rotate", "shapefile", "sides", "skew", "taillabel", "tooltip",
];

/// The attributes that steer the layouts of Graphviz, and that ours does not follow.
#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "concentrate", "group", "headport", "len", "minlen", "nodesep", "ordering", "pin", "rank", "ratio",
    "ranksep", "samehead", "sametail", "tailport",
];

/// The diagram of a document, which it keeps. Defaults can repeat a long value for many nodes, so
/// the values in force may take at most `most_bytes` in all.
pub(super) fn diagram(document: DotDocument, most_bytes: u64) -> Result<Diagram> {
    let mut diagram = Diagram { direction: direction(document.graph()), ..Diagram::default() };
    let mut spent = document.statements.repeated_bytes() as u64;
    let mut spend = |view: View, label: Option<&Label>| {
        let bytes = view.bytes().saturating_add(label.map_or(0, Label::most_bytes));
        spent = spent.saturating_add(bytes as u64);
        if spent > most_bytes { Err(Limit::Bytes(most_bytes)) } else { Ok(()) }
    };
    let mut clusters = HashMap::new();
    for id in document.parents.ids() {
        let label = document.node_label(id);
        spend(document.node(id), Some(&label))?;
        let node = node(&document, id, &label);
        if let Some(name) = &node.name {
            clusters.entry(name.clone()).or_insert(id);
        }
        diagram.nodes.push(node);
    }
    if document.graph().flag(Known::Compound) != Some(true) {
        clusters.clear();
    }
    for id in document.listing.firsts.ids() {
        let label = document.edge_label(id);
        spend(document.edge(id), label.as_ref())?;
        let text = label.map(|label| markup::plain_text(&label.pieces()));
        let (text, ends) =
            (text.filter(|text| !text.is_empty()), cluster_ends(&document, id, &clusters));
        diagram.edges.push(Edge { text, ends, ..edge(&document, id) });
    }
    if document.graph().text(Known::BgColor).and_then(color).is_some_and(|it| !is_light(it)) {
        let nodes = diagram.nodes.values_mut().iter_mut().map(|node| &mut node.style);
        let edges = diagram.edges.values_mut().iter_mut().map(|edge| &mut edge.style);
        nodes.chain(edges).for_each(drop_light_colors);
    }
    note_losses(&document, &mut diagram);
    Ok(Diagram { document: Document::new(document), ..diagram })
}

fn is_light(color: [u8; 3]) -> bool {
    const LEAST_MEAN: u32 = 180;
    color.map(u32::from).iter().sum::<u32>() >= 3 * LEAST_MEAN
}

/// A diagram has no background, so what was chosen to stand out on a dark one would vanish on white.
fn drop_light_colors(style: &mut Style) {
    if style.fill.is_none() {
        style.line.take_if(|color| is_light(*color));
        style.text.take_if(|color| is_light(*color));
    }
}

pub(super) fn direction(graph: View) -> Option<Direction> {
    match &*graph.text(Known::RankDir)?.to_ascii_uppercase() {
        "TB" | "TD" => Some(Direction::Down),
        "BT" => Some(Direction::Up),
        "LR" => Some(Direction::Right),
        "RL" => Some(Direction::Left),
        _ => None,
    }
}

pub(super) fn has_fixed_size(view: View) -> bool {
    view.flag(Known::FixedSize) == Some(true) || view.text(Known::FixedSize) == Some("shape")
}

pub(super) fn stated_size(view: View) -> [Option<u32>; 2] {
    [Known::Width, Known::Height].map(|side| points(view.number(side)? * POINTS_PER_INCH))
}

fn styles(style: &str) -> impl Iterator<Item = &str> {
    style.split([',', ' ']).filter(|word| !word.is_empty())
}

/// The first colour of a list such as `red;0.3:blue`.
fn color(list: &str) -> Option<[u8; 3]> {
    colors::parse(list.split([':', ';']).next()?)
}

fn line_style(view: View) -> Style {
    let [line, text] =
        [Known::Color, Known::FontColor].map(|known| view.text(known).and_then(color));
    let mut style = Style { line, text, ..Style::default() };
    for word in styles(view.text(Known::Style).unwrap_or_default()) {
        match word {
            "invis" | "invisible" => style.is_invisible = true,
            "solid" | "dashed" | "dotted" => style.stroke = Stroke::named(word),
            _ => {}
        }
    }
    style
}

fn node(document: &DotDocument, id: VertexId, label: &Label) -> Node {
    let (view, is_container, name) =
        (document.node(id), document.is_cluster(id), document.name(id));
    let is_point = !is_container && view.text(Known::Shape) == Some("point");
    let mut style = line_style(view);
    let background = view.text(Known::BgColor).filter(|_| is_container);
    let is_filled = |word| matches!(word, "filled" | "radial" | "striped" | "wedged");
    style.fill = if is_point || styles(view.text(Known::Style).unwrap_or_default()).any(is_filled) {
        let stated = view.text(Known::FillColor).or(view.text(Known::Color)).or(background);
        stated.map_or(Some(if is_point { [0; 3] } else { LIGHT_GREY }), color)
    } else {
        background.and_then(color)
    };
    let text = || markup::plain_text(&label.pieces());
    let mut node = Node { parent: document.parents[id], is_container, style, ..Node::default() };
    if is_container {
        node.style.line = view.text(Known::PenColor).and_then(color).or(style.line);
        return Node { text: Some(text()), name: Some(name), ..node };
    }
    // A name is shown as it is, unless Graphviz would break it into lines or fields.
    let shows_name = label.attribute.value == "\\N"
        && !["\\n", "\\l", "\\r"].iter().any(|escape| name.contains(escape))
        && !(document.is_record(id) && name.contains('|'));
    if is_point {
        let side = stated_size(view).into_iter().flatten().min().or(Some(POINT_SIZE));
        return Node { text: Some(String::new()), size: [side; 2], has_fixed_size: true, ..node };
    }
    node.text = (!shows_name).then(text);
    Node { size: stated_size(view), has_fixed_size: has_fixed_size(view), ..node }
}

/// Whether Graphviz draws an arrowhead at the tail, and at the head.
pub(super) fn heads(document: &DotDocument, id: EdgeId) -> [bool; 2] {
    let view = document.edge(id);
    let [tail, head] = match view.text(Known::Dir) {
        Some("forward") => [false, true],
        Some("back") => [true, false],
        Some("both") => [true, true],
        Some("none") => [false, false],
        _ => [false, document.header.is_directed],
    };
    let is_shown = |shape| view.text(shape) != Some("none");
    [tail && is_shown(Known::ArrowTail), head && is_shown(Known::ArrowHead)]
}

/// As in `dot`, an edge follows the direction as it is listed, whatever arrowheads it has.
fn edge(document: &DotDocument, id: EdgeId) -> Edge {
    let view = document.edge(id);
    let mut style = line_style(view);
    let has_no_line = view.text(Known::Color).is_some_and(colors::is_transparent);
    style.is_invisible |= has_no_line && document.edge_label(id).is_none();
    let ignores_direction = view.flag(Known::Constraint) == Some(false);
    let shape = |known| view.text(known).and_then(Arrowhead::named).unwrap_or_default();
    let head_shapes = [Known::ArrowTail, Known::ArrowHead].map(shape);
    Edge { heads: heads(document, id), head_shapes, ignores_direction, style, ..Edge::default() }
}

/// The clusters that `ltail` and `lhead` name. Each must hold its own end, and not the other.
fn cluster_ends(
    document: &DotDocument,
    id: EdgeId,
    clusters: &HashMap<String, VertexId>,
) -> [Option<VertexId>; 2] {
    let [tail, head] = document.listing.ends(id);
    let holds = |cluster, vertex| {
        std::iter::successors(Some(vertex), |&node| document.parents[node]).any(|it| it == cluster)
    };
    [(Known::LTail, tail, head), (Known::LHead, head, tail)].map(|(known, own, other)| {
        let cluster = *clusters.get(document.edge(id).text(known)?)?;
        (holds(cluster, own) && !holds(cluster, other)).then_some(cluster)
    })
}

fn note_losses(document: &DotDocument, diagram: &mut Diagram) {
    let statements = &document.statements;
    let mut last_list = None;
    for statement in &statements.list {
        let (target, list) = match statement {
            Statement::Defaults(target, list) => (*target, list),
            Statement::Nodes(_, list) => (Target::Node, list),
            Statement::Edges(_, list) => (Target::Edge, list),
            _ => continue,
        };
        // The links of a chain share one list.
        let is_new = last_list.replace(list) != Some(list);
        for attribute in statements.attributes.listed(list).take_while(|_| is_new) {
            if attribute.value.is_empty() {
            } else if IGNORED.contains(&attribute.name) {
                diagram.ignored.add(attribute.name);
            } else if is_dropped(target, attribute) {
                diagram.dropped.add(if attribute.name == "label" {
                    "HTML formatting"
                } else {
                    attribute.name
                });
            }
        }
    }
    let graph = document.graph();
    let has_two_labels = |id| {
        [Known::Label, Known::XLabel].map(|it| document.edge(id).text(it).is_some()) == [true; 2]
    };
    for (is_lost, name) in [
        (graph.text(Known::Label).is_some(), "the graph's label"),
        (graph.text(Known::BgColor).is_some_and(|it| color(it) != Some(colors::WHITE)), "bgcolor"),
        (document.listing.firsts.ids().any(has_two_labels), "xlabel"),
    ] {
        is_lost.then(|| diagram.dropped.add(name));
    }
    (!statements.edge_mentions.is_empty()).then(|| diagram.ignored.add("ports"));
    document.has_overlap.then(|| diagram.ignored.add("a node in two clusters"));
}

fn is_dropped(target: Target, Attribute { name, value, is_html }: Attribute) -> bool {
    let is_kept_style =
        |it| matches!(it, "solid" | "dashed" | "dotted" | "filled" | "invis" | "invisible");
    match name {
        "shape" => !matches!(value, "box" | "rect" | "rectangle"),
        "style" => !styles(value).all(is_kept_style),
        "arrowhead" | "arrowtail" => Arrowhead::named(value).is_none(),
        "color" | "fillcolor" | "bgcolor" | "pencolor" | "fontcolor" => {
            colors::parse(value).is_none()
        }
        "xlabel" => target == Target::Node,
        // Only the text of a table or of other markup is kept.
        "label" => is_html && value.contains('<'),
        _ => DROPPED.contains(&name),
    }
}
