//! Finds the nodes, ports and edges in the JSON of an ELK graph.

use super::tree::{Kind, Tree, ValueId};
use crate::graph::diagram::Diagram;
use crate::graph::labels::Labels;
use crate::graph::words::Words;
use crate::source::error::{Result, excerpt, malformed};
use crate::source::limits::Limits;
use hashbrown::HashMap;
use orthohedra_graph::{EdgeId, Table, VertexId};

/// A graph in ELK JSON with all its members, into which a drawing can be written.
///
/// Its methods take a function `text_size`, which gives the width and height of a label that does
/// not state them. A method panics if its node or edge is from a larger diagram.
#[derive(Debug)]
pub struct ElkDocument {
    pub(super) tree: Tree,
    pub(super) nodes: Table<VertexId, NodeEntry>,
    pub(super) edges: Table<EdgeId, EdgeEntry>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct NodeEntry {
    pub(super) object: ValueId,
    pub(super) parent: Option<VertexId>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct EdgeEntry {
    /// An invisible edge of another format has no object.
    pub(super) object: Option<ValueId>,
    pub(super) ends: [VertexId; 2],
    pub(super) ports: [Option<ValueId>; 2],
}

/// What an end of an edge may name.
#[derive(Clone, Copy)]
enum End {
    Node(VertexId, Option<ValueId>),
    /// The root, or one of its ports.
    Root,
    /// Several ports have the id.
    Ambiguous,
}

impl ElkDocument {
    /// The document of a diagram that was read from ELK JSON.
    pub fn of(diagram: &Diagram) -> Option<&Self> {
        diagram.document.get()
    }

    /// The document of a tree, and the ids of its nodes.
    pub(super) fn read(tree: Tree, limits: &Limits) -> Result<(Self, Labels)> {
        let (mut nodes, mut ids, mut edge_objects) =
            (Table::default(), Words::default(), Vec::new());
        let (mut named, mut ports) = (HashMap::new(), HashMap::new());
        let mut waiting = vec![NodeEntry { object: Tree::ROOT, parent: None }];
        while let Some(entry) = waiting.pop() {
            let id = tree.text_at(entry.object, "id");
            let node = (entry.object != Tree::ROOT).then(|| nodes.push(entry));
            let end = |port| node.map_or(End::Root, |node| End::Node(node, port));
            if node.is_some() {
                let id = id.ok_or_else(|| malformed!("a node of this ELK graph has no \"id\""))?;
                ids.try_push(id, limits)?;
                if let Some(End::Node(..)) = named.get(id) {
                    return Err(malformed!(
                        "two nodes of the graph that ends here have the id {}",
                        excerpt(id)
                    ));
                }
            }
            named.extend(id.map(|id| (id, end(None))));
            for port in objects(&tree, entry.object, "ports")? {
                objects(&tree, port, "labels")?;
                if let Some(id) = tree.text_at(port, "id") {
                    ports
                        .entry(id)
                        .and_modify(|end| *end = End::Ambiguous)
                        .or_insert(end(Some(port)));
                }
            }
            objects(&tree, entry.object, "labels")?;
            edge_objects.extend(objects(&tree, entry.object, "edges")?);
            limits.check_edges(edge_objects.len())?;
            let children = objects(&tree, entry.object, "children")?.into_iter().rev();
            waiting.extend(children.map(|object| NodeEntry { object, parent: node }));
        }
        let edge = |object| {
            objects(&tree, object, "labels")?;
            let [source, target] =
                [["sources", "source", "sourcePort"], ["targets", "target", "targetPort"]]
                    .map(|keys| end(&tree, object, keys, [&named, &ports]));
            let [(source, source_port), (target, target_port)] = [source?, target?];
            Ok(EdgeEntry {
                object: Some(object),
                ends: [source, target],
                ports: [source_port, target_port],
            })
        };
        let edges = edge_objects.into_iter().map(edge).collect::<Result<_>>()?;
        drop((named, ports));
        Ok((Self { tree, nodes, edges }, Labels::from_words(ids)))
    }
}

/// The objects in the array with this key.
fn objects(tree: &Tree, object: ValueId, key: &str) -> Result<Vec<ValueId>> {
    let members = Vec::from_iter(tree.list(object, key));
    let is_array = tree.get(object, key).is_none_or(|list| tree.kind(list) == Kind::Array);
    if !is_array || members.iter().any(|&member| tree.kind(member) != Kind::Object) {
        return Err(malformed!("a member \"{key}\" of this ELK graph is not an array of objects"));
    }
    Ok(members)
}

/// The node and any port at one end of an edge. The end is a list, or in the older form a node's id
/// and perhaps a port's.
fn end(
    tree: &Tree,
    edge: ValueId,
    [list_key, node_key, port_key]: [&str; 3],
    [nodes, ports]: [&HashMap<&str, End>; 2],
) -> Result<(VertexId, Option<ValueId>)> {
    let refuse = |cause: String| {
        let name =
            tree.text_at(edge, "id").map_or("an edge".into(), |id| format!("edge {}", excerpt(id)));
        Err(malformed!("{name} {cause}"))
    };
    let (id, maps) = match (
        &Vec::from_iter(tree.list(edge, list_key).take(2))[..],
        tree.text_at(edge, port_key),
    ) {
        ([_, _], _) => {
            return refuse(format!("has several {list_key}, and hyperedges are not read"));
        }
        (&[only], _) => (Some(tree.text(only)), [nodes, ports]),
        (_, Some(port)) => (Some(port), [ports, ports]),
        _ => (tree.text_at(edge, node_key), [nodes, ports]),
    };
    let Some(id) = id else { return refuse(format!("has no {list_key}")) };
    let shown = || excerpt(id);
    match maps.into_iter().find_map(|map| map.get(id)) {
        Some(&End::Node(node, port)) => Ok((node, port)),
        Some(End::Root) => {
            refuse(format!("ends at {}, which is the root or a port of it", shown()))
        }
        Some(End::Ambiguous) => {
            refuse(format!("ends at {}, which is the id of several ports", shown()))
        }
        None => refuse(format!("ends at {}, which is neither a node nor a port", shown())),
    }
}
