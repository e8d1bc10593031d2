//! Turns what is to be drawn into the input of the layout library, which knows only sizes.

use super::Content;
use crate::error::{Error, Result};
use crate::{Graph, To, VertexId};
use orthohedra_formats::diagram::{Diagram, Direction, DotDocument, ElkDocument};
use orthohedra_graph::{EdgeId, Table};
use orthohedra_layout as layout;
use orthohedra_picture::BoxFigure;
use orthohedra_picture::toolkit::text::width;

/// The layout library's diagram. Its vertices are the nodes, and its edges the visible edges.
pub(super) struct Problem {
    pub(super) diagram: layout::Diagram,
    /// For each route, the edge of the content that it draws.
    pub(super) edges: Table<EdgeId, EdgeId>,
    /// The nodes that are containers, in ascending order.
    pub(super) containers: Vec<VertexId>,
}

/// Whose rules say how much room a text needs.
#[derive(Clone, Copy)]
pub(super) enum Ruler<'a> {
    Own,
    /// Graphviz will draw the output, in the shapes and fonts of the input.
    Graphviz(&'a DotDocument),
    /// The input may state the sizes of its labels.
    Elk(&'a ElkDocument),
}

pub(super) fn text_size(text: &str) -> [u32; 2] {
    BoxFigure::text_size(text)
}

impl<'a> Ruler<'a> {
    pub(super) fn new(diagram: &'a Diagram, to: Option<To>) -> Self {
        let graphviz = DotDocument::of(diagram).filter(|_| to == Some(To::Dot)).map(Self::Graphviz);
        graphviz.or(ElkDocument::of(diagram).map(Self::Elk)).unwrap_or(Self::Own)
    }

    /// The least size of a box that is no container.
    pub(super) fn box_size(self, content: &Content, vertex: VertexId) -> [u32; 2] {
        let node = content.node(vertex);
        let mut fitting = BoxFigure::fitting_size(content.shown(vertex));
        match self {
            Self::Graphviz(document) => return document.node_size(vertex, &width),
            Self::Elk(document) => {
                let labels = document.title_size(vertex, &text_size).unwrap_or_default();
                fitting = [0, 1].map(|axis| fitting[axis].max(labels[axis]));
            }
            Self::Own => {}
        }
        let dot = DotDocument::of(&content.diagram);
        let is_fitted = dot.map_or([false; 2], |document| document.fitted_sides(vertex, &width));
        [0, 1].map(|axis| match node.size[axis].filter(|_| !is_fitted[axis]) {
            Some(side) if node.has_fixed_size => side,
            stated => stated.unwrap_or(0).max(fitting[axis]),
        })
    }

    fn title_size(self, content: &Content, container: VertexId) -> Option<[u32; 2]> {
        match self {
            Self::Graphviz(document) => document.title_size(container, &width),
            Self::Elk(document) => document.title_size(container, &text_size),
            Self::Own => {
                Some(content.shown(container)).filter(|it| !it.is_empty()).map(|it| text_size(&it))
            }
        }
    }

    fn label_size(self, content: &Content, edge: EdgeId) -> Option<[u32; 2]> {
        let text = content.edge(edge).text.as_deref().filter(|text| !text.is_empty());
        match self {
            Self::Graphviz(document) => text.and_then(|_| document.label_size(edge, &width)),
            Self::Elk(document) => document.label_size(edge, &text_size),
            Self::Own => text.map(text_size),
        }
    }
}

impl Problem {
    /// `size` gives the least size of a node, and is told whether that node is a container.
    pub(super) fn new(
        content: &Content,
        ruler: Ruler,
        size: impl Fn(VertexId, bool) -> [u32; 2],
    ) -> Result<Self> {
        let Content { graph, diagram: look, .. } = content;
        let visible = graph.edges().filter(|&(edge, _)| !content.edge(edge).style.is_invisible);
        let (edges, ends): (Table<_, _>, _) = visible
            .map(|(edge, ends)| {
                (edge, [0, 1].map(|end| content.edge(edge).ends[end].unwrap_or(ends[end])))
            })
            .unzip();
        let node_count = content.nodes().len();
        let graph = Graph::from_ends(node_count, ends).map_err(Error::misuse)?;

        let mut containers =
            Vec::from_iter(look.nodes.values().iter().filter_map(|node| node.parent));
        containers.extend(
            look.nodes.ids().filter(|&id| look.nodes[id].is_container || !content.is_vertex(id)),
        );
        containers.sort_unstable();
        containers.dedup();
        if let Some(unknown) = containers.last().filter(|last| last.index() >= node_count) {
            return Err(Error::misuse(format_args!("the diagram has no container {unknown}")));
        }
        let mut diagram =
            layout::Diagram::new(graph, |node| size(node, containers.binary_search(&node).is_ok()));
        for (member, node) in look.nodes.iter() {
            node.parent.inspect(|&parent| diagram.set_parent(member, parent));
        }
        for &container in &containers {
            ruler
                .title_size(content, container)
                .inspect(|&size| diagram.set_title(container, size));
        }
        // If no edge has a direction of its own, a direction can only mean the order of its ends.
        let has_arcs = edges.values().iter().any(|&edge| !content.edge(edge).ignores_direction);
        for (route, &edge) in edges.iter() {
            ruler.label_size(content, edge).inspect(|&size| diagram.set_label(route, size));
            if has_arcs && content.edge(edge).ignores_direction {
                diagram.set_undirected(route);
            }
        }
        diagram.set_direction(look.direction.map(|direction| match direction {
            Direction::Down => layout::Direction::Down,
            Direction::Up => layout::Direction::Up,
            Direction::Left => layout::Direction::Left,
            Direction::Right => layout::Direction::Right,
        }));
        Ok(Self { diagram, edges, containers })
    }
}
