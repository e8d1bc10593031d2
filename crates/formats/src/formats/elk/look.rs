//! The [`Diagram`] of an ELK graph.

use super::document::ElkDocument;
use super::tree::{Tree, ValueId};
use crate::graph::diagram::{Diagram, Direction, Document, Edge, Node, add_lines};
use hashbrown::HashSet;

/// The options that every drawing of ours meets, with their values.
const MET: &[(&str, &str)] = &[
    ("edgeRouting", "ORTHOGONAL"),
    ("hierarchyHandling", "INCLUDE_CHILDREN"),
    ("portConstraints", "FREE"),
    ("portConstraints", "UNDEFINED"),
    ("direction", "UNDEFINED"),
];

/// The diagram of a document, which it keeps.
pub(super) fn diagram(document: ElkDocument) -> Diagram {
    let tree = &document.tree;
    let stated =
        options(tree, Tree::ROOT).filter(|&option| short_name(tree.key(option)) == "direction");
    let direction: Option<Direction> =
        stated.last().and_then(|option| tree.text(option).parse().ok());
    let mut diagram = Diagram { direction, ..Diagram::default() };
    for entry in document.nodes.values() {
        let is_container = tree.list(entry.object, "children").next().is_some();
        let text = text(tree, entry.object).or(is_container.then(String::new));
        let size = size(tree, entry.object).map(|side| side.filter(|&side| side > 0));
        diagram.nodes.push(Node {
            text,
            parent: entry.parent,
            is_container,
            size,
            has_fixed_size: true,
            ..Node::default()
        });
    }
    let mut used_ports = HashSet::new();
    for entry in document.edges.values() {
        diagram
            .edges
            .push(Edge { text: entry.object.and_then(|it| text(tree, it)), ..Edge::plain(true) });
        if entry.ports.into_iter().flatten().any(|port| !used_ports.insert(port)) {
            diagram.ignored.add("several edges at one port");
        }
    }
    let nodes = document.nodes.values().iter().map(|entry| entry.object).chain([Tree::ROOT]);
    let owners = nodes.flat_map(|node| tree.list(node, "ports").chain([node]));
    let owners = owners.chain(document.edges.values().iter().filter_map(|entry| entry.object));
    let owners = owners.flat_map(|owner| tree.list(owner, "labels").chain([owner]));
    for option in owners.flat_map(|owner| options(tree, owner)) {
        let (name, value) = (short_name(tree.key(option)), tree.text(option));
        let is_met = MET.iter().any(|met| met.0 == name && met.1.eq_ignore_ascii_case(value))
            || (name == "direction" && direction.is_some() && value.parse().ok() == direction);
        (!is_met).then(|| diagram.ignored.add(tree.key(option)));
    }
    Diagram { document: Document::new(document), ..diagram }
}

/// The options of an object. `properties` is their older name.
fn options(tree: &Tree, object: ValueId) -> impl Iterator<Item = ValueId> {
    tree.list(object, "properties").chain(tree.list(object, "layoutOptions"))
}

fn short_name(option: &str) -> &str {
    option.trim_start_matches("org.eclipse.").trim_start_matches("elk.")
}

/// The texts of all labels of a node or an edge, below each other.
fn text(tree: &Tree, object: ValueId) -> Option<String> {
    let mut text = None;
    tree.list(object, "labels")
        .filter_map(|label| tree.text_at(label, "text"))
        .for_each(|lines| add_lines(&mut text, lines));
    text
}

/// The width and height that an object states, rounded up.
pub(super) fn size(tree: &Tree, object: ValueId) -> [Option<u32>; 2] {
    ["width", "height"]
        .map(|side| Some(tree.text_at(object, side)?.parse::<f64>().ok()?.ceil() as u32))
}
