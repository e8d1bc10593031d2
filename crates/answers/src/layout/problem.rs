//! Turns what is to be drawn into the input of the layout library, which knows only sizes.

use super::Content;
use super::ruler::Ruler;
use crate::error::{Error, Result};
use crate::{Graph, VertexId};
use orthohedra_formats::diagram::Direction;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{EdgeId, Table};
use orthohedra_layout as layout;

/// The layout library's diagram. Its vertices are the nodes, and its edges the visible edges.
pub(super) struct Problem {
    pub(super) diagram: layout::Diagram,
    /// For each route, the edge of the content that it draws.
    pub(super) edges: Table<EdgeId, EdgeId>,
    /// The nodes that are containers, in ascending order.
    pub(super) containers: Vec<VertexId>,
}

impl Problem {
    /// `size` gives the least size of a node, and is told whether that node is a container.
    pub(super) fn new(
        content: &Content,
        ruler: &dyn Ruler,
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
        containers.compact_sort();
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
