//! The [`Diagram`] in a GML file, as yEd, OGDF and Graphviz's converter write it.

use crate::formats::entities::unescaped_text;
use crate::formats::{colors, markup};
use crate::graph::builder::Builder;
use crate::graph::declared::places;
use crate::graph::diagram::{Diagram, Edge, Names, Node, Stroke, Style, add_lines, points};
use crate::source::encoding::decoded;
use orthohedra_graph::VertexId;

/// A value inside a node or an edge.
struct Value {
    /// The key of the list that holds it, such as `graphics`. It is empty for a value of the node or
    /// edge itself.
    list: String,
    key: String,
    text: String,
}

#[derive(Default)]
pub(super) struct Look {
    /// Whether yEd wrote the file, which it marks with the key `hierarchic`.
    pub(super) is_from_yed: bool,
    diagram: Diagram,
    /// The values of the open node or edge.
    values: Vec<Value>,
    group_ids: Vec<(VertexId, String)>,
    /// For each edge, whether it states its arrowheads. The key `directed` may come after the edges.
    states_heads: Vec<bool>,
}

impl Look {
    pub(super) fn add_value(&mut self, list: &[u8], key: &[u8], value: &[u8]) {
        let [list, key] = [list, key].map(|name| decoded(name).to_ascii_lowercase());
        if matches!(&*list, "" | "graphics" | "labelgraphics") {
            self.values.push(Value { list, key, text: unescaped_text(&decoded(value)) });
        }
    }

    /// The text to show: the `text` of each `LabelGraphics`, or else the `label` or the `name`.
    fn text(&self, keys: &[&str]) -> Option<String> {
        let shown = |value: &Value| {
            if self.is_from_yed { markup::yed_text(&value.text) } else { value.text.clone() }
        };
        let mut text = None;
        for value in self.values.iter().filter(|it| it.list == "labelgraphics" && it.key == "text")
        {
            add_lines(&mut text, &shown(value));
        }
        let own = |key: &&str| {
            self.values
                .iter()
                .rfind(|it| it.list.is_empty() && it.key == *key && !it.text.is_empty())
        };
        text.or_else(|| keys.iter().find_map(own).map(shown))
    }

    pub(super) fn end_node(&mut self) {
        let text = self.text(&["label", "name"]).or(self.is_from_yed.then(String::new));
        let (mut node, id) = (Node { text, ..Node::default() }, self.diagram.nodes.next_id());
        for Value { list, key, text } in self.values.drain(..) {
            match (&*list, &*key) {
                ("", "isgroup") => node.is_container = text == "1",
                ("", "gid") => self.group_ids.push((id, text)),
                ("graphics", "w") => node.size[0] = text.parse().ok().and_then(points),
                ("graphics", "h") => node.size[1] = text.parse().ok().and_then(points),
                ("graphics", "fill") | ("", "color") => {
                    node.style.fill = colors::parse(&text).or(node.style.fill)
                }
                ("graphics", "hasfill") if text == "0" => node.style.fill = Some(colors::WHITE),
                ("graphics", "outline") => node.style.line = colors::parse(&text),
                ("graphics", "type") if matches!(&*text, "rectangle" | "box") => {}
                _ => apply(&list, &key, &text, &mut node.style, &mut self.diagram.dropped),
            }
        }
        // The size of a group is the result of an earlier layout.
        let size = if node.is_container { [None; 2] } else { node.size };
        self.diagram.nodes.push(Node { size, ..node });
    }

    pub(super) fn end_edge(&mut self) {
        let mut edge = Edge { text: self.text(&["label"]), ..Edge::default() };
        // yEd leaves out the keys of the arrowheads that an edge lacks.
        let mut states_heads =
            self.is_from_yed && self.values.iter().any(|it| it.list == "graphics");
        for Value { list, key, text } in self.values.drain(..) {
            match (&*list, &*key) {
                ("graphics", "arrow") => {
                    edge.heads = ["first", "last"].map(|end| text == end || text == "both");
                    states_heads = true;
                }
                ("graphics", "sourcearrow" | "targetarrow") => {
                    let is_known = edge.set_head(usize::from(key == "targetarrow"), &text);
                    (!is_known).then(|| self.diagram.dropped.add("arrow shapes"));
                    states_heads = true;
                }
                ("graphics", "fill") | ("", "color") => {
                    edge.style.line = colors::parse(&text).or(edge.style.line)
                }
                ("graphics", "type") if text == "line" => {}
                _ => apply(&list, &key, &text, &mut edge.style, &mut self.diagram.dropped),
            }
        }
        self.diagram.edges.push(edge);
        self.states_heads.push(states_heads);
    }

    /// The diagram, with its nodes in the order of declaration.
    pub(super) fn finish(mut self, ids: &Builder, is_directed: bool) -> Diagram {
        let (nodes, place) = (&mut self.diagram.nodes, places(ids));
        for (node, id) in self.group_ids {
            // Elsewhere than in yEd's files, `gid` may be any attribute.
            nodes[node].parent = place(id.as_bytes()).filter(|&group| nodes[group].is_container);
        }
        for (edge, states_heads) in
            self.diagram.edges.values_mut().iter_mut().zip(self.states_heads)
        {
            edge.heads[1] |= is_directed && !states_heads;
            edge.ignores_direction = !is_directed;
        }
        self.diagram
    }
}

/// Handles the keys that mean the same for nodes and edges.
fn apply(list: &str, key: &str, text: &str, style: &mut Style, dropped: &mut Names) {
    match (list, key) {
        ("graphics", "style" | "outlinestyle" | "stipple") => {
            style.stroke = Stroke::named(text);
            style.is_invisible |= text == "invis";
        }
        ("graphics", "visible") => style.is_invisible = text == "0",
        ("labelgraphics", "color" | "fontcolor") => style.text = colors::parse(text),
        ("graphics", "width" | "outlinewidth") if text.parse() != Ok(1.0) => {
            dropped.add("line widths")
        }
        ("graphics", "type" | "image" | "customconfiguration" | "fill2") => dropped.add(key),
        ("labelgraphics", "fontsize" | "fontname" | "fontstyle")
            if !matches!(text, "12" | "Dialog") =>
        {
            dropped.add("fonts")
        }
        _ => {}
    }
}
