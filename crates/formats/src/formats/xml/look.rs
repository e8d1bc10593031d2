//! The [`Diagram`] in a GraphML or GEXF file: texts, nesting, arrowheads, colours and sizes.

use super::attributes::optional;
use super::graphics::{self, Part};
use crate::formats::entities::unescaped_text;
use crate::formats::{colors, markup};
use crate::graph::builder::Builder;
use crate::graph::declared::places;
use crate::graph::diagram::{Diagram, Edge, Node, add_lines, points};
use crate::options::ReadOptions;
use crate::source::error::{Limit, Result, excerpt, malformed};
use hashbrown::HashMap;
use orthohedra_graph::{EdgeId, VertexId};
use quick_xml::events::{BytesStart, Event};

/// What the data of a GraphML `<key>` mean, going by its `attr.name`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Meaning {
    Name,
    Label,
    Color,
    /// Gephi has a key each for red, green and blue.
    Channel(usize),
    /// The width or the height.
    Side(usize),
}

/// Where the text of a node comes from. A node shows the first text from its greatest source.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    /// A label of yEd that is empty or hidden.
    Blank,
    /// Data called `name`, as igraph writes it.
    Name,
    /// Data or an attribute called `label`.
    Label,
    /// A label of yEd.
    Graphics,
}

/// What the text of the open element is.
#[derive(Clone, Copy)]
enum Content {
    Data(Meaning),
    /// The default of the open `<key>`.
    Default(Key),
    Graphics,
}

#[derive(Clone, Copy)]
struct Key {
    meaning: Meaning,
    /// Whether it is for nodes, and whether it is for edges.
    applies: [bool; 2],
}

#[derive(Clone, Copy)]
enum Subject {
    Node(VertexId),
    Edge(EdgeId),
}

/// An open `<node>` or `<edge>`.
struct Open {
    subject: Subject,
    data: HashMap<Meaning, String>,
    source: Option<Source>,
    /// The labels of yEd after the first, such as the attributes of an entity.
    further_text: Option<String>,
    /// Whether yEd's look for an open group has ended. Its look for a closed one follows.
    has_graphics: bool,
}

/// Follows the events of a file beside its reader, which reports any fault in them.
#[derive(Default)]
pub(super) struct Look {
    keys: HashMap<String, Key>,
    /// The defaults for nodes, and those for edges.
    defaults: [HashMap<Meaning, String>; 2],
    open_key: Option<Key>,
    diagram: Diagram,
    /// The nodes that name their parent, as GEXF's `pid` does.
    parent_ids: Vec<(VertexId, String)>,
    /// For each open graph, whether its edges are directed by default.
    graphs: Vec<bool>,
    open: Vec<Open>,
    text: Option<(Content, String)>,
    /// The bytes of all texts, which defaults can multiply.
    text_bytes: u64,
}

impl Look {
    /// Notes the `<graph>`, `<node>` or `<edge>` that the reader has just taken.
    pub(super) fn enter(&mut self, element: &BytesStart, direction: &str) -> Result<()> {
        let name = element.local_name().into_inner();
        let is_directed = self.graphs.last() == Some(&true);
        let parent = match self.open.last() {
            Some(&Open { subject: Subject::Node(parent), .. }) => Some(parent),
            _ => None,
        };
        let subject = match name {
            "graph" => {
                self.graphs
                    .push(optional(element, direction)?.map_or(is_directed, |it| it == "directed"));
                parent.inspect(|&parent| self.diagram.nodes[parent].is_container = true);
                return Ok(());
            }
            "node" => {
                let node = self.diagram.nodes.push(Node { parent, ..Node::default() });
                self.parent_ids.extend(
                    optional(element, "pid")?
                        .filter(|id| !id.is_empty())
                        .map(|id| (node, id.into())),
                );
                Subject::Node(node)
            }
            _ => {
                let edge = match optional(element, "directed")?
                    .or(optional(element, "type")?)
                    .as_deref()
                {
                    Some("true" | "1" | "directed") => Edge::plain(true),
                    Some("false" | "0" | "undirected") => Edge::plain(false),
                    Some("mutual") => Edge { heads: [true; 2], ..Edge::plain(false) },
                    _ => Edge::plain(is_directed),
                };
                Subject::Edge(self.diagram.edges.push(edge))
            }
        };
        let data =
            HashMap::from_iter(optional(element, "label")?.map(|it| (Meaning::Label, it.into())));
        self.open.push(Open {
            subject,
            data,
            source: None,
            further_text: None,
            has_graphics: false,
        });
        Ok(())
    }

    /// Notes any event. `is_structure` tells that it is outside all data.
    pub(super) fn follow(
        &mut self,
        event: &Event,
        is_structure: bool,
        options: &ReadOptions,
    ) -> Result<()> {
        match (event, &mut self.text) {
            (Event::Start(element), _) => {
                self.end_text();
                self.start(element)?;
            }
            (Event::End(element), _) => {
                self.end_text();
                match (element.local_name().into_inner(), self.open.last_mut()) {
                    ("graph", _) if is_structure => _ = self.graphs.pop(),
                    ("node" | "edge", _) if is_structure => self.leave(options),
                    ("key", _) => self.open_key = None,
                    ("GroupNode" | "GenericGroupNode", Some(open)) => open.has_graphics = true,
                    _ => {}
                }
            }
            (Event::Text(_) | Event::CData(_), Some((_, text))) => text.push_str(event),
            (Event::GeneralRef(name), Some((_, text))) => {
                *text += &unescaped_text(&format!("&{};", &**name))
            }
            _ => {}
        }
        let most = options.limits.held_bytes();
        if self.text_bytes > most { Err(Limit::Bytes(most).into()) } else { Ok(()) }
    }

    fn start(&mut self, element: &BytesStart) -> Result<()> {
        let content = match (element.local_name().into_inner(), self.open.last_mut()) {
            ("key", _) => return self.declare(element),
            ("default", _) => self.open_key.map(Content::Default),
            ("data", Some(_)) => {
                let key = optional(element, "key")?.and_then(|id| self.keys.get(&*id));
                key.map(|key| Content::Data(key.meaning))
            }
            (_, None | Some(Open { has_graphics: true, .. })) => None,
            (name, Some(open)) => {
                let part = match open.subject {
                    Subject::Node(node) => Part::Node(&mut self.diagram.nodes[node]),
                    Subject::Edge(edge) => Part::Edge(&mut self.diagram.edges[edge]),
                };
                graphics::apply(element, part, &mut self.diagram.dropped);
                let is_label = [
                    "NodeLabel",
                    "EdgeLabel",
                    "AttributeLabel",
                    "MethodLabel",
                    "Label",
                    "Label.Text",
                ]
                .contains(&name);
                if is_label && optional(element, "visible")?.is_some_and(|it| it == "false") {
                    self.text = Some((Content::Graphics, String::new()));
                    self.end_text();
                } else if is_label {
                    self.text = Some((
                        Content::Graphics,
                        optional(element, "Text")?.unwrap_or_default().into(),
                    ));
                }
                return Ok(());
            }
        };
        self.text = content.map(|content| (content, String::new()));
        Ok(())
    }

    fn declare(&mut self, element: &BytesStart) -> Result<()> {
        let meaning =
            match optional(element, "attr.name")?.unwrap_or_default().to_lowercase().as_str() {
                "name" => Meaning::Name,
                "label" | "edge label" | "edgelabel" => Meaning::Label,
                "color" | "fill" | "fillcolor" => Meaning::Color,
                "r" => Meaning::Channel(0),
                "g" => Meaning::Channel(1),
                "b" => Meaning::Channel(2),
                "width" => Meaning::Side(0),
                "height" => Meaning::Side(1),
                name @ ("shape" | "style" | "size") => {
                    self.diagram.dropped.add(name);
                    return Ok(());
                }
                _ => return Ok(()),
            };
        let kind = optional(element, "for")?;
        let applies =
            ["node", "edge"].map(|own| kind.as_ref().is_none_or(|it| it == own || it == "all"));
        self.open_key = Some(Key { meaning, applies });
        self.keys.extend(optional(element, "id")?.map(|id| (id.into(), Key { meaning, applies })));
        Ok(())
    }

    fn end_text(&mut self) {
        let Some((content, text)) = self.text.take() else { return };
        let text = text.trim();
        self.text_bytes += text.len() as u64;
        match (content, self.open.last_mut()) {
            (Content::Default(key), _) => {
                for (defaults, _) in self.defaults.iter_mut().zip(key.applies).filter(|it| it.1) {
                    defaults.insert(key.meaning, text.to_owned());
                }
            }
            (Content::Data(meaning), Some(open)) => {
                _ = open.data.entry(meaning).or_insert_with(|| text.to_owned())
            }
            (Content::Graphics, Some(open)) => match (open.subject, markup::yed_text(text)) {
                (Subject::Edge(edge), text) => self.diagram.edges[edge].add_text(&text),
                (_, text) if open.source == Some(Source::Graphics) => {
                    add_lines(&mut open.further_text, &text)
                }
                (Subject::Node(node), text) => {
                    open.source =
                        Some(if text.is_empty() { Source::Blank } else { Source::Graphics });
                    self.diagram.nodes[node].text = Some(text);
                }
            },
            (_, None) => {}
        }
    }

    /// Ends a node or an edge. Its data count for whatever its graphics have left open.
    fn leave(&mut self, options: &ReadOptions) {
        let Some(open) = self.open.pop() else { return };
        let defaults = &self.defaults[usize::from(matches!(open.subject, Subject::Edge(_)))];
        self.text_bytes += defaults.values().map(|text| text.len() as u64).sum::<u64>();
        let value = |meaning| {
            open.data.get(&meaning).or(defaults.get(&meaning)).filter(|it| !it.is_empty())
        };
        let channels = || {
            let [red, green, blue] = [0, 1, 2].map(|at| value(Meaning::Channel(at))?.parse().ok());
            Some([red?, green?, blue?])
        };
        // A number is the class of a vertex colouring, and not a colour to draw.
        let color = value(Meaning::Color).and_then(|text| colors::parse(text)).or_else(channels);
        match open.subject {
            Subject::Edge(edge) => {
                let edge = &mut self.diagram.edges[edge];
                edge.text = edge.text.take().or(value(Meaning::Label).cloned());
                edge.style.line = edge.style.line.or(color);
            }
            Subject::Node(node) => {
                let node = &mut self.diagram.nodes[node];
                let texts = [(Source::Label, Meaning::Label), (Source::Name, Meaning::Name)];
                let mut better =
                    texts.into_iter().filter(|&(source, _)| Some(source) > open.source);
                if let Some(text) = better.find_map(|(_, meaning)| value(meaning)) {
                    node.text = Some(text.clone());
                }
                if let Some(text) =
                    open.further_text.as_ref().filter(|_| options.diagram && !node.is_container)
                {
                    add_lines(&mut node.text, text);
                }
                node.style.fill = node.style.fill.or(color);
                // A `height` alone is more likely a property of what the node stands for.
                let size = [0, 1].map(|axis| points(value(Meaning::Side(axis))?.parse().ok()?));
                if node.size == [None; 2] && !size.contains(&None) {
                    node.size = size;
                }
            }
        }
    }

    /// The diagram of the graph that has just ended, with its nodes in the order of declaration.
    pub(super) fn finish(&mut self, ids: &Builder, options: &ReadOptions) -> Result<Diagram> {
        let (mut diagram, place) = (std::mem::take(&mut self.diagram), places(ids));
        for (node, id) in self.parent_ids.drain(..).filter(|_| options.diagram) {
            let unknown =
                || malformed!("a node has the parent {}, which is not declared", excerpt(&id));
            diagram.nodes[node].parent = Some(place(id.as_bytes()).ok_or_else(unknown)?);
        }
        for node in diagram.nodes.ids() {
            diagram.nodes[node].parent.inspect(|&parent| diagram.nodes[parent].is_container = true);
        }
        // The size of a group is the result of an earlier layout.
        diagram
            .nodes
            .values_mut()
            .iter_mut()
            .filter(|it| it.is_container)
            .for_each(|it| it.size = [None; 2]);
        Ok(diagram)
    }
}
