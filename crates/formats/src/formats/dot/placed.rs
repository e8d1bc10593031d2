//! Writes a DOT graph again with the positions of a drawing. Graphviz counts positions in points and
//! sizes in inches, and its y runs up.

use super::attributes::{Attribute, Known, List};
use super::document::DotDocument;
use super::look::{POINTS_PER_INCH, has_fixed_size, heads, stated_size};
use super::outline::Outline;
use super::statements::{Statement, SubgraphId, Target};
use super::tokens::is_bare_name;
use crate::graph::diagram::DiagramError;
use crate::graph::placement::Placement;
use orthohedra_graph::{EdgeId, Id, VertexId};
use std::ops::Range;

/// The length of Graphviz's arrowheads at `arrowsize=1`.
const ARROW_LENGTH: f64 = 10.0;

/// The results of an earlier layout, which would be wrong in the new one.
#[rustfmt::skip]
const STALE: &[&str] = &[
    "pos", "bb", "lp", "xlp", "head_lp", "tail_lp", "rects", "vertices", "_draw_", "_ldraw_",
    "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_",
];

impl DotDocument {
    /// The graph with all its attributes, and with positions that `neato -n2` draws as they are.
    ///
    /// Each edge gets a statement of its own, and ends at the outline of its node's shape. Comments
    /// and the positions of an earlier layout are left out. `text_width` is needed to tell whether a
    /// box is too small for its label. Such a node gets `fixedsize=true`, so that it stays in its box.
    ///
    /// # Errors
    /// [`DiagramError::WrongSize`] if the placement lacks a node or an edge, or has one too many.
    pub fn write(
        &self,
        placement: &Placement,
        text_width: &dyn Fn(&str) -> f64,
    ) -> Result<String, DiagramError> {
        placement.require(self.parents.len(), self.listing.firsts.len())?;
        let mut writer = Writer { document: self, placement, text: String::new(), depth: 0 };
        let strict = if self.header.is_strict { "strict " } else { "" };
        let keyword = if self.header.is_directed { "digraph" } else { "graph" };
        writer.open(&format!("{strict}{keyword}"), self.header.name.as_deref());
        let list = &self.statements.list;
        // The edges repeat the nodes at their ends, so those need no statement of their own. That
        // changes if a subgraph intervenes, as its defaults must not reach them.
        let mut ends = Vec::new();
        for statement in list {
            match statement {
                Statement::Ends(mentions) => ends.push(mentions),
                Statement::Edges(..) => ends.clear(),
                _ => ends.drain(..).for_each(|mentions| writer.nodes(mentions, &(0..0))),
            }
            writer.statement(statement);
        }
        for vertex in VertexId::range(self.names.len()) {
            let added = writer.node_position(vertex, text_width);
            writer.line(&quoted(&self.name(vertex)), &(0..0), added);
        }
        let [width, height] = placement.size;
        let mut added = vec![("bb", format!("0,0,{width},{height}"))];
        // `layout` would override the choice of neato, and the text is UTF-8 now.
        added.extend(self.graph().text(Known::Layout).map(|_| ("layout", "neato".into())));
        added.extend(self.graph().text(Known::Charset).map(|_| ("charset", "UTF-8".into())));
        // To meet any other `ratio`, neato would stretch the drawing and discard the routes.
        let ratio = self.graph().text(Known::Ratio).filter(|it| !["auto", "compress"].contains(it));
        added.extend(ratio.map(|_| ("ratio", "auto".into())));
        writer.line("graph", &(0..0), added);
        Ok(writer.text + "}\n")
    }
}

/// Attributes that a statement gains.
type Added = Vec<(&'static str, String)>;

struct Writer<'a> {
    document: &'a DotDocument,
    placement: &'a Placement<'a>,
    text: String,
    depth: usize,
}

impl Writer<'_> {
    fn indent(&mut self) -> &mut String {
        const DEEPEST: usize = 16;
        self.text.extend(std::iter::repeat_n("  ", self.depth.min(DEEPEST)));
        &mut self.text
    }

    fn open(&mut self, keyword: &str, name: Option<&str>) {
        let name = name.map_or(String::new(), |name| quoted(name) + " ");
        self.indent().extend([keyword, " ", &name, "{\n"]);
        self.depth += 1;
    }

    fn line(&mut self, subject: &str, list: &List, added: Added) {
        let kept =
            self.document.statements.attributes.listed(list).filter(|it| !STALE.contains(&it.name));
        let added = added.iter().map(|(name, value)| Attribute { name, value, is_html: false });
        let spelled =
            Vec::from_iter(kept.chain(added).map(|Attribute { name, value, is_html }| {
                let value = if is_html { format!("<{}>", printable(value)) } else { quoted(value) };
                format!("{}={value}", quoted(name))
            }));
        let list = match spelled.is_empty() {
            true if ["graph", "node", "edge"].contains(&subject) => return,
            true => String::new(),
            false => format!(" [{}]", spelled.join(", ")),
        };
        self.indent().extend([subject, &list, ";\n"]);
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Open(id) => {
                self.open("subgraph", self.document.statements.subgraphs[*id].name.as_deref())
            }
            Statement::Close(id) => self.close(*id),
            Statement::Defaults(Target::Graph, list) => self.line("graph", list, Vec::new()),
            Statement::Defaults(Target::Node, list) => self.line("node", list, Vec::new()),
            Statement::Defaults(Target::Edge, list) => self.line("edge", list, Vec::new()),
            Statement::Nodes(mentions, list) => self.nodes(mentions, list),
            Statement::Ends(_) => {}
            Statement::Edges(edges, list) => edges.clone().for_each(|at| self.edge(at, list)),
        }
    }

    fn close(&mut self, id: SubgraphId) {
        if let Some(node) = self.document.cluster_node(id) {
            let [x, y, width, height] = self.placement.boxes[node].map(f64::from);
            let mut added = vec![(
                "bb",
                format!("{},{}", self.point([x, y + height]), self.point([x + width, y])),
            )];
            added
                .extend(self.placement.titles[node].map(|title| ("lp", self.point(center(title)))));
            self.line("graph", &(0..0), added);
        }
        self.depth -= 1;
        self.indent().push_str("}\n");
    }

    fn nodes(&mut self, mentions: &Range<usize>, list: &List) {
        for &vertex in &self.document.statements.mentions[mentions.clone()] {
            self.line(&quoted(&self.document.name(vertex)), list, Vec::new());
        }
    }

    fn edge(&mut self, at: usize, list: &List) {
        let DotDocument { statements, listing, .. } = self.document;
        let (ends, edge) = listing.listed[at];
        let [tail, head] = [0, 1].map(|end| {
            let mention = statements.edge_mentions.get(&at).and_then(|mentions| mentions[end]);
            let port = mention.into_iter().flat_map(|mention| &statements.ports[&mention]);
            port.fold(quoted(&self.document.name(ends[end])), |text, part| {
                text + ":" + &quoted(part)
            })
        });
        let added = if listing.firsts[edge] == at { self.edge_position(edge) } else { Vec::new() };
        self.line(&format!("{tail} {} {head}", self.document.link()), list, added);
    }

    fn point(&self, [x, y]: [f64; 2]) -> String {
        format!("{},{}", rounded(x, 2), rounded(f64::from(self.placement.size[1]) - y, 2))
    }

    /// The size of the innermost outline of a vertex. A layout may have enlarged its box to make room
    /// for edges, and a shape of a fixed size, or a regular one, then does not fill the box.
    fn drawn_size(&self, vertex: VertexId) -> [u32; 2] {
        let (document, [_, _, width, height]) = (self.document, self.placement.boxes[vertex]);
        let view = document.node(vertex);
        let mut size = document.inner_size(vertex, [width, height]);
        if has_fixed_size(view) || view.text(Known::Shape) == Some("point") {
            let fixed = document.outline_size(vertex, stated_size(view), &|_| 0.0);
            size = [0, 1].map(|axis| size[axis].min(fixed[axis]));
        }
        if document.is_regular(vertex) { [size[0].min(size[1]); 2] } else { size }
    }

    fn node_position(&self, vertex: VertexId, text_width: &dyn Fn(&str) -> f64) -> Added {
        let (size, stated) = (self.drawn_size(vertex), stated_size(self.document.node(vertex)));
        let mut added = vec![("pos", self.point(center(self.placement.boxes[vertex])))];
        for (axis, name) in ["width", "height"].into_iter().enumerate() {
            let inches = rounded(f64::from(size[axis]) / POINTS_PER_INCH, 5);
            added.extend((stated[axis] != Some(size[axis])).then(|| (name, inches.to_string())));
        }
        let needed = self.document.outline_size(vertex, size.map(Some), text_width);
        added.extend(
            (needed[0] > size[0] || needed[1] > size[1]).then(|| ("fixedsize", "true".into())),
        );
        added
    }

    /// Whether a point lies on the border of the box of a vertex, and not on that of its cluster.
    fn touches(&self, vertex: VertexId, point: [f64; 2]) -> bool {
        let [x, y, width, height] = self.placement.boxes[vertex].map(f64::from);
        (x..=x + width).contains(&point[0]) && (y..=y + height).contains(&point[1])
    }

    fn edge_position(&self, edge: EdgeId) -> Added {
        let (document, ends) = (self.document, self.document.listing.ends(edge));
        let centers = ends.map(|end| center(self.placement.boxes[end]));
        let mut path =
            Vec::from_iter(self.placement.routes[edge].iter().map(|it| it.map(f64::from)));
        let mut parts = Vec::new();
        if path.len() < 2 {
            // Without a position, neato would route an invisible edge and might move the drawing.
            path = vec![centers[0], [centers[1][0], centers[0][1]], centers[1]];
        } else {
            let scale = document.edge(edge).number(Known::ArrowSize).unwrap_or(1.0).max(0.0);
            for (end, mark) in ["s", "e"].into_iter().enumerate() {
                path.reverse();
                let vertex = ends[end];
                if self.touches(vertex, path[path.len() - 1]) {
                    let half =
                        document.outer_size(vertex, self.drawn_size(vertex)).map(|side| side / 2.0);
                    Outline::of(document.node(vertex)).extend(&mut path, centers[end], half);
                }
                if heads(document, edge)[end] {
                    parts.push(format!(
                        "{mark},{}",
                        self.point(shorten(&mut path, scale * ARROW_LENGTH))
                    ));
                }
            }
        }
        // A straight segment is a Bézier curve whose control points are its ends.
        let segments = path.windows(2).flat_map(|ends| [ends[0], ends[1], ends[1]]);
        parts.extend([path[0]].into_iter().chain(segments).map(|point| self.point(point)));
        let mut added = vec![("pos", parts.join(" "))];
        if let Some(label) = document.edge_label(edge) {
            let place = self.placement.labels[edge].map_or(centers[0], center);
            added.push((
                if label.attribute.name == "label" { "lp" } else { "xlp" },
                self.point(place),
            ));
        }
        added
    }
}

fn center(rectangle: [u32; 4]) -> [f64; 2] {
    [0, 1].map(|axis| f64::from(rectangle[axis]) + f64::from(rectangle[axis + 2]) / 2.0)
}

/// Takes the room for an arrowhead off the end of a path, and returns the tip. Some of the last
/// segment stays, because it may have an arrowhead at its other end too.
fn shorten(path: &mut [[f64; 2]], length: f64) -> [f64; 2] {
    const MOST_SHARE: f64 = 0.9;
    let [before, tip] = [path[path.len() - 2], path[path.len() - 1]];
    let share = (length / (tip[0] - before[0]).hypot(tip[1] - before[1])).min(MOST_SHARE);
    path[path.len() - 1] = [0, 1].map(|axis| tip[axis] + share * (before[axis] - tip[axis]));
    tip
}

fn rounded(number: f64, decimals: i32) -> f64 {
    // Adding zero turns −0 into 0.
    (number * 10f64.powi(decimals)).round() / 10f64.powi(decimals) + 0.0
}

/// The text with its control characters escaped as our writer does, apart from white space.
fn printable(text: &str) -> String {
    let mut printable = String::with_capacity(text.len());
    for character in text.chars() {
        match character.is_control() && !"\t\n\r".contains(character) {
            true => printable.extend(character.escape_unicode()),
            false => printable.push(character),
        }
    }
    printable
}

/// A name or a value as DOT spells it. Its backslashes are still as the file had them.
fn quoted(text: &str) -> String {
    if is_bare_name(text) {
        return text.to_owned();
    }
    let mut quoted = String::from('"');
    let mut has_open_escape = false;
    for character in printable(text).chars() {
        // A lone backslash before a quote or a line end can only come from a name in angle brackets.
        quoted.extend((has_open_escape && "\"\r\n".contains(character)).then_some('\\'));
        quoted.extend((character == '"').then_some('\\').into_iter().chain([character]));
        has_open_escape = character == '\\' && !has_open_escape;
    }
    quoted.extend(has_open_escape.then_some('\\').into_iter().chain(['"']));
    quoted
}
