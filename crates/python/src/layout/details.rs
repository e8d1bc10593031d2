//! What a drawing shows besides the graph: its file's diagram, and the keywords of `layout`.

use crate::origin;
use crate::work::value_error;
use orthohedra_answers::layout::{Content, Diagram, Node};
use orthohedra_answers::{LabeledGraph, VertexId};
use pyo3::prelude::*;
use std::collections::BTreeMap;

/// Vertices, groups and edges are given by their numbers. Group k has the number n + k.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Details {
    is_directed: bool,
    direction: Option<String>,
    captions: BTreeMap<usize, String>,
    sizes: BTreeMap<u32, [u32; 2]>,
    edge_labels: BTreeMap<usize, String>,
    groups: Vec<String>,
    parents: BTreeMap<usize, usize>,
}

impl Details {
    /// The diagram of the file, if there is one, with the keywords laid over it.
    pub(super) fn content(
        self,
        graph: LabeledGraph,
        file: Option<origin::Diagram>,
    ) -> PyResult<Content> {
        let is_arc_list = self.is_directed && file.is_none();
        let input = file.map_or(graph, |file| file.0);
        let mut content = Content::new(&input).map_err(value_error)?;
        let is_changed = self.captions.len() + self.edge_labels.len() + self.parents.len() > 0;
        let (diagram, vertex_count) = (&mut content.diagram, content.graph.vertex_count());
        if is_changed || is_arc_list {
            let plain = Diagram::new(&content.graph);
            diagram.nodes.extend(plain.nodes.into_vec().into_iter().skip(diagram.nodes.len()));
            diagram.edges.extend(plain.edges.into_vec().into_iter().skip(diagram.edges.len()));
        }
        // The caller's groups follow those of the file.
        let shift = diagram.nodes.len().saturating_sub(vertex_count);
        let place = |number: usize| if number < vertex_count { number } else { number + shift };
        diagram.nodes.extend(self.groups.into_iter().map(|name| {
            let mut group = Node::default();
            group.name = Some(name);
            group
        }));
        let (nodes, edges) = (diagram.nodes.values_mut(), diagram.edges.values_mut());
        let unknown = || value_error("the details are about another graph");
        for (member, container) in self.parents {
            nodes.get_mut(place(container)).ok_or_else(unknown)?.is_container = true;
            nodes.get_mut(place(member)).ok_or_else(unknown)?.parent =
                Some(VertexId::new(place(container) as u32));
        }
        for (vertex, text) in self.captions {
            nodes.get_mut(vertex).ok_or_else(unknown)?.text = Some(text);
        }
        for (edge, text) in self.edge_labels {
            edges.get_mut(edge).ok_or_else(unknown)?.text = Some(text);
        }
        edges.iter_mut().filter(|_| is_arc_list).for_each(|edge| edge.heads[1] = true);
        if is_changed {
            // This makes the diagram forget its file, whose attributes would undo the changes.
            let changed =
                LabeledGraph::new(content.graph.clone()).with_diagram(std::mem::take(diagram));
            *diagram = changed.map_err(value_error)?.diagram().cloned().unwrap_or_default();
        }
        diagram.direction = self.direction.map_or(diagram.direction, |name| name.parse().ok());
        content.sizes = self.sizes.into_iter().map(|(v, size)| (VertexId::new(v), size)).collect();
        Ok(content)
    }
}
