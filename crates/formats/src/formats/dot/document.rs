//! A DOT graph with all its statements, and with the attributes in force for each of its parts.

use super::attributes::{Attribute, Known, Settings, View};
use super::listing::Listing;
use super::statements::{Statements, SubgraphId, Subject};
use crate::formats::markup::{self, Piece};
use crate::graph::diagram::Diagram;
use crate::graph::labels::Labels;
use crate::source::error::Result;
use orthohedra_graph::{EdgeId, Id, Table, VertexId};
use std::collections::BTreeMap;

/// What stands before the opening brace of a graph.
#[derive(Debug)]
pub(super) struct Header {
    pub(super) is_strict: bool,
    pub(super) is_directed: bool,
    pub(super) name: Option<String>,
}

/// A DOT graph with all its attributes, into which a drawing can be written for `neato -n2`.
///
/// Its methods estimate the room that Graphviz needs for each node and label, in the file's own
/// shapes and fonts. Each takes a function `text_width`, which gives the width of a line of text in
/// DejaVu Sans, in units of the font size. That font is wider than most, so the estimates are
/// generous. A method panics if its node or edge is from a larger diagram.
#[derive(Debug)]
pub struct DotDocument {
    pub(super) header: Header,
    pub(super) statements: Statements,
    pub(super) listing: Listing,
    /// The names of the vertices, as the file spells them.
    pub(super) names: Labels,
    graph: Settings,
    /// The settings of each vertex, and then those of each cluster.
    nodes: Table<VertexId, Settings>,
    edges: Table<EdgeId, Settings>,
    /// The subgraph of each cluster, in the order of their nodes.
    pub(super) clusters: Vec<SubgraphId>,
    /// The cluster that directly holds each node.
    pub(super) parents: Table<VertexId, Option<VertexId>>,
    /// Whether some vertex is in two clusters of which neither holds the other.
    pub(super) has_overlap: bool,
}

impl DotDocument {
    /// The document of a diagram that was read from DOT.
    pub fn of(diagram: &Diagram) -> Option<&Self> {
        diagram.document.get()
    }

    pub(super) fn new(
        header: Header,
        statements: Statements,
        listing: Listing,
        names: Labels,
    ) -> Result<Self> {
        let mut nodes = Table::<VertexId, _>::filled(names.len(), None);
        let mut edges = Table::filled(listing.firsts.len(), Settings::NONE);
        let (mut graph, mut clusters, mut memberships) =
            (Settings::NONE, BTreeMap::new(), Vec::new());
        statements.replay(|subject, defaults, stated| {
            match subject {
                Subject::Node(vertex, subgraph) => {
                    // As in Graphviz, the defaults apply only when a node is made.
                    nodes[vertex].get_or_insert(*defaults).overwrite(stated);
                    memberships.extend(subgraph.map(|subgraph| (vertex, subgraph)));
                }
                Subject::Edge(at) => {
                    let (edge, settings) = listing.settings(at, defaults, stated);
                    edges[edge].overwrite(&settings);
                }
                Subject::Graph(None) => graph = *defaults,
                Subject::Graph(Some(id)) => {
                    let start = statements.subgraphs[id]
                        .name
                        .as_ref()
                        .and_then(|it| it.get(.."cluster".len()));
                    if start.is_some_and(|start| start.eq_ignore_ascii_case("cluster"))
                        || statements.attributes.view(stated).flag(Known::Cluster) == Some(true)
                    {
                        clusters.entry(id).or_insert(*defaults).overwrite(stated);
                    }
                }
            }
            Ok(())
        })?;
        let nodes = nodes.values().iter().map(|it| it.unwrap_or(Settings::NONE)).collect();
        let parents = Table::filled(names.len(), None);
        let mut document = Self {
            header,
            statements,
            listing,
            names,
            graph,
            nodes,
            edges,
            parents,
            clusters: Vec::new(),
            has_overlap: false,
        };
        document.nest(&clusters, &memberships);
        Ok(document)
    }

    /// Puts each vertex in the innermost cluster that mentions it, or in the first of two that
    /// overlap. A cluster without vertices gets no node, as Graphviz does not draw it.
    fn nest(
        &mut self,
        clusters: &BTreeMap<SubgraphId, Settings>,
        memberships: &[(VertexId, SubgraphId)],
    ) {
        // A subgraph has a higher id than the one around it.
        let subgraphs = &self.statements.subgraphs;
        let mut innermost = Table::<SubgraphId, Option<SubgraphId>>::default();
        for (id, subgraph) in subgraphs.iter() {
            let outer = subgraph.parent.and_then(|parent| innermost[parent]);
            innermost.push(clusters.contains_key(&id).then_some(id).or(outer));
        }
        let outer = |&id: &SubgraphId| innermost[subgraphs[id].parent?];
        let holds = |one, other| std::iter::successors(Some(other), outer).any(|id| id == one);
        let mut homes = Table::<VertexId, _>::filled(self.names.len(), None);
        for &(vertex, subgraph) in memberships {
            let Some(cluster) = innermost[subgraph] else { continue };
            match homes[vertex] {
                Some(home) if !holds(home, cluster) => self.has_overlap |= !holds(cluster, home),
                _ => homes[vertex] = Some(cluster),
            }
        }
        let mut is_used = Table::filled(subgraphs.len(), false);
        homes.values().iter().flatten().for_each(|&id| is_used[id] = true);
        for id in clusters.keys().rev() {
            if let Some(outer) = outer(id).filter(|_| is_used[*id]) {
                is_used[outer] = true;
            }
        }
        self.clusters = clusters.keys().copied().filter(|&id| is_used[id]).collect();
        self.clusters.iter().for_each(|id| _ = self.nodes.push(clusters[id]));
        let parents = homes.values().iter().copied().chain(self.clusters.iter().map(outer));
        self.parents = parents.map(|id| self.cluster_node(id?)).collect();
    }

    pub(super) fn cluster_node(&self, id: SubgraphId) -> Option<VertexId> {
        Some(VertexId::from_index(self.names.len() + self.clusters.binary_search(&id).ok()?))
    }

    pub(super) fn is_cluster(&self, node: VertexId) -> bool {
        node.index() >= self.names.len()
    }

    /// The name of a vertex or a cluster.
    pub(super) fn name(&self, node: VertexId) -> String {
        match node.index().checked_sub(self.names.len()) {
            None => self.names.get(node).to_string(),
            Some(at) => {
                self.statements.subgraphs[self.clusters[at]].name.clone().unwrap_or_default()
            }
        }
    }

    pub(super) fn graph(&self) -> View<'_> {
        self.statements.attributes.view(&self.graph)
    }

    pub(super) fn node(&self, node: VertexId) -> View<'_> {
        self.statements.attributes.view(&self.nodes[node])
    }

    pub(super) fn edge(&self, edge: EdgeId) -> View<'_> {
        self.statements.attributes.view(&self.edges[edge])
    }

    pub(super) fn is_record(&self, node: VertexId) -> bool {
        matches!(self.node(node).text(Known::Shape), Some("record" | "Mrecord"))
            && !self.is_cluster(node)
    }

    /// The label of a vertex, or the title of a cluster.
    pub(super) fn node_label(&self, node: VertexId) -> Label<'_> {
        let (is_cluster, name) = (self.is_cluster(node), self.name(node));
        let value = if is_cluster { "" } else { "\\N" };
        let default = Attribute { name: "label", value, is_html: false };
        let attribute = self.node(node).attribute(Known::Label).unwrap_or(default);
        let mut names = vec![(if is_cluster { 'G' } else { 'N' }, name)];
        names.extend(self.graph_name(attribute));
        Label { attribute, names, is_record: self.is_record(node) }
    }

    /// The label of an edge. `xlabel` stands in for a missing `label`, because files that ask
    /// Graphviz for orthogonal edges have to use it.
    pub(super) fn edge_label(&self, edge: EdgeId) -> Option<Label<'_>> {
        let view = self.edge(edge);
        let known =
            [Known::Label, Known::XLabel].into_iter().find(|&it| view.text(it).is_some())?;
        let attribute = view.attribute(known)?;
        let mut names = Vec::from_iter(self.graph_name(attribute));
        if attribute.value.contains('\\') {
            let [tail, head] = self.listing.ends(edge).map(|end| self.name(end));
            names.extend([('E', format!("{tail}{}{head}", self.link())), ('T', tail), ('H', head)]);
        }
        Some(Label { attribute, names, is_record: false })
    }

    fn graph_name(&self, label: Attribute) -> Option<(char, String)> {
        label.value.contains("\\G").then(|| ('G', self.header.name.clone().unwrap_or_default()))
    }

    pub(super) fn link(&self) -> &'static str {
        if self.header.is_directed { "->" } else { "--" }
    }
}

/// A label, with the names that its escapes such as `\N` stand for.
pub(super) struct Label<'a> {
    pub(super) attribute: Attribute<'a>,
    names: Vec<(char, String)>,
    is_record: bool,
}

impl Label<'_> {
    /// A bound on the length of the label with its names filled in.
    pub(super) fn most_bytes(&self) -> usize {
        let uses = |letter: char| self.attribute.value.matches(&format!("\\{letter}")).count();
        let names =
            self.names.iter().map(|(letter, name)| name.len().saturating_mul(1 + uses(*letter)));
        names.fold(self.attribute.value.len(), usize::saturating_add)
    }

    pub(super) fn pieces(&self) -> Vec<Piece> {
        let Attribute { value, is_html, .. } = self.attribute;
        let (mut text, mut characters) = (String::new(), value.chars());
        while let Some(character) = characters.next() {
            let escaped = if character == '\\' { characters.next() } else { None };
            match self.names.iter().find(|(letter, _)| Some(*letter) == escaped) {
                Some((_, name)) if is_html => text += &name.replace('<', "&lt;"),
                Some((_, name)) => text += name,
                None => text.extend([character].into_iter().chain(escaped)),
            }
        }
        (if is_html { markup::html } else { markup::escaped })(&text, self.is_record)
    }
}
