//! Makes the JSON of an ELK graph from a graph of another format.

use super::document::{EdgeEntry, ElkDocument, NodeEntry};
use super::tree::{Kind, Tree, ValueId};
use crate::format::Format;
use crate::graph::diagram::Diagram;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Labels;
use crate::writing::refusal::{WriteError, require_enabled};
use hashbrown::HashSet;
use orthohedra_graph::{Lists, Table, VertexId};

/// The graph alone, with ids and nothing else.
pub(super) fn plain(labels: &Labels, edges: impl Iterator<Item = [VertexId; 2]>) -> Tree {
    let ids = labels.iter().map(|label| label.to_string()).collect();
    build(&ids, edges, None).tree
}

impl ElkDocument {
    /// The document for a graph of another format, with the direction, nesting and texts of its
    /// diagram. ELK has no members for arrowheads and colours, and invisible edges are left out.
    ///
    /// # Errors
    /// [`WriteError::Disabled`] without the feature `json`, and [`WriteError::Diagram`] if the diagram
    /// does not belong to the graph.
    pub fn new(graph: &LabeledGraph, diagram: &Diagram) -> Result<Self, WriteError> {
        require_enabled(Format::Elk)?;
        diagram.require_fit(graph.graph())?;
        let names = graph.labels().iter().map(|label| label.to_string());
        let others = diagram.nodes.values().iter().skip(graph.labels().len());
        let others = others.map(|node| node.name.clone().unwrap_or("group".into()));
        let (mut ids, mut taken) = (Table::default(), HashSet::new());
        for mut id in names.chain(others) {
            while !taken.insert(id.clone()) {
                id += &format!("_{}", ids.len());
            }
            ids.push(id);
        }
        let edges = graph.graph().edges().map(|(edge, ends)| {
            let replaced = diagram.edges.get(edge).map_or([None; 2], |edge| edge.ends);
            [0, 1].map(|end| replaced[end].unwrap_or(ends[end]))
        });
        Ok(build(&ids, edges, Some(diagram)))
    }
}

fn build(
    ids: &Table<VertexId, String>,
    edges: impl Iterator<Item = [VertexId; 2]>,
    diagram: Option<&Diagram>,
) -> ElkDocument {
    // The ids of the root and of the edges start with more underscores than any node's does.
    let underscores = |id: &String| id.len() - id.trim_start_matches('_').len();
    let may_clash = |id: &&String| {
        let id = id.trim_start_matches('_');
        id == "root" || id.strip_prefix('e').is_some_and(|number| number.parse::<u32>().is_ok())
    };
    let taken = HashSet::<_>::from_iter(ids.values().iter().filter(may_clash).map(underscores));
    let prefix = "_".repeat((0..).find(|count| !taken.contains(count)).unwrap_or_default());

    let mut tree = Tree::default();
    tree.push("", Kind::Object, "");
    tree.push("id", Kind::String, &format!("{prefix}root"));
    if let Some(direction) = diagram.and_then(|diagram| diagram.direction) {
        let options = tree.push("layoutOptions", Kind::Object, "");
        tree.push("elk.direction", Kind::String, &direction.name().to_ascii_uppercase());
        tree.close(options);
    }
    let nodes = push_nodes(&mut tree, ids, diagram);
    let list = tree.push("edges", Kind::Array, "");
    let mut entries = Table::default();
    for ends in edges {
        let (id, mut object) = (entries.next_id(), None);
        let look = diagram.and_then(|diagram| diagram.edges.get(id));
        if look.is_none_or(|look| !look.style.is_invisible) {
            let edge = *object.insert(tree.push("", Kind::Object, ""));
            tree.push("id", Kind::String, &format!("{prefix}e{}", id.index()));
            for (key, end) in ["sources", "targets"].into_iter().zip(ends) {
                let list = tree.push(key, Kind::Array, "");
                tree.push("", Kind::String, &ids[end]);
                tree.close(list);
            }
            push_label(&mut tree, look.and_then(|look| look.text.as_deref()));
            tree.close(edge);
        }
        entries.push(EdgeEntry { object, ends, ports: [None; 2] });
    }
    tree.close(list);
    tree.close(Tree::ROOT);
    ElkDocument { tree, nodes, edges: entries }
}

/// Appends the root's `children`. A node in a cycle of containers is reached by none of them.
fn push_nodes(
    tree: &mut Tree,
    ids: &Table<VertexId, String>,
    diagram: Option<&Diagram>,
) -> Table<VertexId, NodeEntry> {
    enum Step {
        Open(VertexId),
        Close(ValueId),
    }
    let (look, root) = (|node| diagram?.nodes.get(node), ids.next_id());
    let parent = |node| look(node)?.parent;
    let children =
        Lists::grouped(ids.len() + 1, ids.ids().map(|node| (parent(node).unwrap_or(root), node)));
    let mut nodes = Table::filled(ids.len(), NodeEntry { object: Tree::ROOT, parent: None });
    let mut steps = vec![Step::Open(root)];
    while let Some(step) = steps.pop() {
        let node = match step {
            Step::Open(node) => node,
            Step::Close(value) => {
                tree.close(value);
                continue;
            }
        };
        if node != root {
            nodes[node] =
                NodeEntry { object: tree.push("", Kind::Object, ""), parent: parent(node) };
            steps.push(Step::Close(nodes[node].object));
            tree.push("id", Kind::String, &ids[node]);
            let text = look(node).and_then(|look| look.text.as_deref()).unwrap_or(&ids[node]);
            push_label(tree, diagram.map(|_| text));
        }
        if node == root || !children[node].is_empty() {
            steps.push(Step::Close(tree.push("children", Kind::Array, "")));
            steps.extend(children[node].iter().rev().map(|&child| Step::Open(child)));
        }
    }
    nodes
}

fn push_label(tree: &mut Tree, text: Option<&str>) {
    if let Some(text) = text.filter(|text| !text.is_empty()) {
        let values = [tree.push("labels", Kind::Array, ""), tree.push("", Kind::Object, "")];
        tree.push("text", Kind::String, text);
        values.into_iter().for_each(|value| tree.close(value));
    }
}
