//! Diagrams from ELK JSON with all their sizes given, and diagrams for `peers/elk.cjs`.

use anyhow::{Context, Result};
use orthohedra_layout::{Diagram, Direction, Graph, VertexId};
use serde_json::{Value, json};
use std::collections::HashMap;

const DIRECTIONS: [(&str, Direction); 4] = [
    ("DOWN", Direction::Down),
    ("UP", Direction::Up),
    ("LEFT", Direction::Left),
    ("RIGHT", Direction::Right),
];

fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().map_or(&[], Vec::as_slice)
}

fn size(shape: &Value) -> [u32; 2] {
    ["width", "height"].map(|key| shape[key].as_f64().unwrap_or(0.0).ceil() as u32)
}

/// Reads one graph. Ports are not supported, and only the first label of an edge or container counts.
pub(super) fn read(line: &str) -> Result<Diagram> {
    let root: Value = serde_json::from_str(line)?;
    let (mut nodes, mut edges) = (Vec::new(), Vec::from_iter(list(&root, "edges")));
    let mut stack = Vec::from_iter(list(&root, "children").iter().rev().map(|node| (node, None)));
    while let Some((node, parent)) = stack.pop() {
        let vertex = Some(VertexId::new(nodes.len() as u32));
        stack.extend(list(node, "children").iter().rev().map(|child| (child, vertex)));
        edges.extend(list(node, "edges"));
        nodes.push((node, parent));
    }
    let ids: HashMap<String, u32> =
        nodes.iter().map(|(node, _)| node["id"].to_string()).zip(0..).collect();
    let end =
        |id: &Value| ids.get(&id.to_string()).copied().with_context(|| format!("{id} is no node"));
    let ends = edges.iter().map(|edge| Ok((end(&edge["sources"][0])?, end(&edge["targets"][0])?)));
    let graph = Graph::new(nodes.len(), ends.collect::<Result<Vec<_>>>()?)?;
    let mut diagram = Diagram::new(graph.clone(), |vertex| size(nodes[vertex.index()].0));
    for (vertex, &(node, parent)) in graph.vertices().zip(&nodes) {
        parent.into_iter().for_each(|parent| diagram.set_parent(vertex, parent));
        if let ([title, ..], [_, ..]) = (list(node, "labels"), list(node, "children")) {
            diagram.set_title(vertex, size(title));
        }
    }
    for ((id, _), edge) in graph.edges().zip(edges) {
        list(edge, "labels").iter().take(1).for_each(|label| diagram.set_label(id, size(label)));
    }
    let stated =
        DIRECTIONS.iter().find(|(name, _)| root["layoutOptions"]["elk.direction"] == *name);
    diagram.set_direction(stated.map(|&(_, direction)| direction));
    Ok(diagram)
}

pub(super) fn for_driver(diagram: &Diagram) -> Value {
    let node = |v| json!({"size": diagram.size(v), "parent": diagram.parent(v).map(VertexId::get), "title": diagram.title(v)});
    let edge = |(edge, ends): (_, [VertexId; 2])| json!({"ends": ends.map(VertexId::get), "label": diagram.label(edge)});
    let direction =
        DIRECTIONS.iter().find(|&&(_, direction)| Some(direction) == diagram.direction());
    json!({
        "direction": direction.map(|&(name, _)| name),
        "nodes": Value::from_iter(diagram.graph().vertices().map(node)),
        "edges": Value::from_iter(diagram.graph().edges().map(edge)),
    })
}
