//! Writes an ELK graph again with the positions of a drawing.
//!
//! As in ELK, a node is placed relative to its parent, a port or a label relative to its owner, and
//! the points and labels of an edge relative to the node that the edge names as its `container`.

use super::document::{EdgeEntry, ElkDocument};
use super::look::size;
use super::tree::{Changes, Tree, ValueId, quoted};
use crate::graph::diagram::DiagramError;
use crate::graph::placement::Placement;
use orthohedra_graph::{EdgeId, VertexId};
use std::iter::successors;

/// ELK's default room between the root's border and its content.
const PADDING: f64 = 12.0;

/// The results of an earlier layout, which would be wrong in the new one.
const STALE: [&str; 4] = ["junctionPoints", "sourcePoint", "targetPoint", "bendPoints"];

type TextSize<'a> = &'a dyn Fn(&str) -> [u32; 2];

impl ElkDocument {
    /// The width and height of all labels of a node, below each other, if it has any.
    pub fn title_size(
        &self,
        node: VertexId,
        text_size: &dyn Fn(&str) -> [u32; 2],
    ) -> Option<[u32; 2]> {
        self.stack_size(self.nodes[node].object, text_size)
    }

    /// The width and height of all labels of an edge, below each other, if it has any.
    pub fn label_size(
        &self,
        edge: EdgeId,
        text_size: &dyn Fn(&str) -> [u32; 2],
    ) -> Option<[u32; 2]> {
        self.stack_size(self.edges[edge].object?, text_size)
    }

    /// The graph as one line of JSON, with positions, sizes and `sections` added and all else kept.
    /// Each port is centred on the end of its first edge.
    ///
    /// # Errors
    /// [`DiagramError::WrongSize`] if the placement lacks a node or an edge, or has one too many.
    pub fn write(
        &self,
        placement: &Placement,
        text_size: &dyn Fn(&str) -> [u32; 2],
    ) -> Result<String, DiagramError> {
        placement.require(self.nodes.len(), self.edges.len())?;
        let mut writer = Writer { document: self, placement, text_size, changes: Changes::new() };
        for (edge, entry) in self.edges.iter() {
            writer.edge(edge, entry);
        }
        self.nodes.ids().for_each(|node| writer.node(node));
        writer.changes.remove(&Tree::ROOT);
        writer.place(
            Tree::ROOT,
            [0.0; 2],
            Some(placement.size.map(|side| f64::from(side) + 2.0 * PADDING)),
        );
        Ok(self.tree.written(&writer.changes))
    }

    fn one_size(&self, label: ValueId, text_size: TextSize) -> [u32; 2] {
        let (stated, text) = (size(&self.tree, label), self.tree.text_at(label, "text"));
        let fitted = || text.filter(|text| !text.is_empty()).map_or([0; 2], text_size);
        [0, 1].map(|axis| stated[axis].unwrap_or_else(|| fitted()[axis]))
    }

    fn stack_size(&self, owner: ValueId, text_size: TextSize) -> Option<[u32; 2]> {
        let sizes = self.tree.list(owner, "labels").map(|label| self.one_size(label, text_size));
        sizes.reduce(|above, below| [above[0].max(below[0]), above[1].saturating_add(below[1])])
    }

    /// The innermost node that holds both ends, or that is one end and holds the other. `None` is
    /// the root.
    fn container(&self, [source, target]: [VertexId; 2]) -> Option<VertexId> {
        if source == target {
            return self.nodes[source].parent;
        }
        let path = |end| Vec::from_iter(successors(Some(end), |&node| self.nodes[node].parent));
        let pairs = path(source).into_iter().rev().zip(path(target).into_iter().rev());
        pairs.take_while(|(one, other)| one == other).last().map(|pair| pair.0)
    }
}

struct Writer<'a> {
    document: &'a ElkDocument,
    placement: &'a Placement<'a>,
    text_size: TextSize<'a>,
    changes: Changes,
}

impl Writer<'_> {
    /// A point of the drawing, relative to a node or to the root.
    fn relative(&self, point: [u32; 2], node: Option<VertexId>) -> [f64; 2] {
        let origin =
            |axis: usize| node.map_or(-PADDING, |node| self.placement.boxes[node][axis].into());
        [0, 1].map(|axis| f64::from(point[axis]) - origin(axis))
    }

    /// Gives an object its position, unless it has been given one.
    fn place(&mut self, object: ValueId, [x, y]: [f64; 2], size: Option<[f64; 2]>) {
        let size =
            size.into_iter().flat_map(|[width, height]| [("width", width), ("height", height)]);
        let members = [("x", x), ("y", y)].into_iter().chain(size);
        self.changes
            .entry(object)
            .or_insert_with(|| members.map(|(key, it)| (key, Some(it.to_string()))).collect());
    }

    /// Centres the labels of an object, below each other, in a rectangle.
    fn place_labels(&mut self, owner: ValueId, corner: [f64; 2], room: [u32; 2]) {
        let document = self.document;
        let Some([_, height]) = document.stack_size(owner, self.text_size) else { return };
        let mut y = corner[1] + (f64::from(room[1]) - f64::from(height)) / 2.0;
        for label in document.tree.list(owner, "labels") {
            let own = document.one_size(label, self.text_size).map(f64::from);
            let is_stated = !size(&document.tree, label).contains(&None);
            self.place(
                label,
                [corner[0] + (f64::from(room[0]) - own[0]) / 2.0, y],
                (!is_stated).then_some(own),
            );
            y += own[1];
        }
    }

    fn node(&mut self, node: VertexId) {
        let (tree, entry) = (&self.document.tree, self.document.nodes[node]);
        let [x, y, width, height] = self.placement.boxes[node];
        self.place(
            entry.object,
            self.relative([x, y], entry.parent),
            Some([width, height].map(f64::from)),
        );
        let [x, y, width, height] = self.placement.titles[node].unwrap_or([x, y, width, height]);
        self.place_labels(entry.object, self.relative([x, y], Some(node)), [width, height]);
        for port in tree.list(entry.object, "ports") {
            // A port without edges goes to the corner. The labels of a port lie beside it.
            let [width, _] = self.place_port(port, [0.0; 2]);
            let room = self.document.stack_size(port, self.text_size).unwrap_or_default();
            self.place_labels(port, [width, -f64::from(room[1])], room);
        }
    }

    /// Centres a port on a point, and returns its size.
    fn place_port(&mut self, port: ValueId, center: [f64; 2]) -> [f64; 2] {
        let side = |name| {
            self.document.tree.text_at(port, name)?.parse().ok().filter(|it: &f64| it.is_finite())
        };
        let stated = ["width", "height"].map(side);
        let size = stated.map(Option::unwrap_or_default);
        self.place(
            port,
            [0, 1].map(|axis| center[axis] - size[axis] / 2.0),
            stated.contains(&None).then_some(size),
        );
        size
    }

    fn edge(&mut self, edge: EdgeId, entry: &EdgeEntry) {
        let (document, tree) = (self.document, &self.document.tree);
        let (Some(object), &[start, ref bends @ .., end]) =
            (entry.object, self.placement.routes[edge])
        else {
            return;
        };
        let container = document.container(entry.ends);
        let point = |point: &[u32; 2]| {
            let [x, y] = self.relative(*point, container);
            format!("{{\"x\":{x},\"y\":{y}}}")
        };
        let id = |object| tree.get(object, "id").map(|id| tree.spelled(id));
        let shape =
            |end: usize| id(entry.ports[end].unwrap_or(document.nodes[entry.ends[end]].object));
        let name = tree.text_at(object, "id").map_or_else(|| format!("e{edge}"), str::to_owned);
        let bends = (!bends.is_empty())
            .then(|| format!("[{}]", Vec::from_iter(bends.iter().map(point)).join(",")));
        let members = [
            ("id", Some(quoted(&format!("{name}_s0")))),
            ("startPoint", Some(point(&start))),
            ("endPoint", Some(point(&end))),
            ("bendPoints", bends),
            ("incomingShape", shape(0)),
            ("outgoingShape", shape(1)),
        ];
        let members =
            members.into_iter().filter_map(|(key, value)| Some(format!("\"{key}\":{}", value?)));
        let mut changes = Vec::from(STALE.map(|key| (key, None)));
        changes.push(("sections", Some(format!("[{{{}}}]", Vec::from_iter(members).join(",")))));
        changes.push((
            "container",
            id(container.map_or(Tree::ROOT, |node| document.nodes[node].object)),
        ));
        self.changes.insert(object, changes);

        // Labels that take no room have no rectangle of their own.
        let [x, y, width, height] =
            self.placement.labels[edge].unwrap_or([start[0], start[1], 0, 0]);
        self.place_labels(object, self.relative([x, y], container), [width, height]);
        for ((port, node), point) in entry.ports.into_iter().zip(entry.ends).zip([start, end]) {
            port.map(|port| self.place_port(port, self.relative(point, Some(node))));
        }
    }
}
