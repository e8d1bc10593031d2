//! What to draw: a graph, and all that its file or the caller says about the drawing.

use crate::error::{Error, Result};
use crate::{Graph, LabeledGraph, Labels, VertexId};
use orthohedra_formats::diagram::{Diagram, Edge, Node};
use orthohedra_graph::{EdgeId, Id};
use orthohedra_layout::check_size;
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// What to draw.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Content {
    /// The graph, which has an edge for each arc.
    pub graph: Graph,
    /// The name of each vertex.
    pub labels: Labels,
    /// The texts, containers, arrowheads, colours and sizes, and the direction.
    pub diagram: Diagram,
    /// The least width and height of some boxes. These override all other sizes.
    pub sizes: BTreeMap<VertexId, [u32; 2]>,
}

impl Content {
    /// What a file says to draw. If it has no diagram, that is its arrows and captions. An arc and
    /// its reverse each get an edge here, even if they are one edge of the input.
    ///
    /// It fails at once if the graph is above the limits of [`check_size`].
    pub fn new(input: &LabeledGraph) -> Result<Self> {
        let mut graph = input.graph().clone();
        check_size(graph.vertex_count(), graph.edge_count()).map_err(Error::misuse)?;
        let mut diagram = input.diagram().cloned().unwrap_or_default();
        if input.diagram().is_none() {
            if graph.vertices().any(|vertex| input.caption(vertex).is_some()) {
                diagram.nodes.extend(graph.vertices().map(|vertex| {
                    let mut node = Node::default();
                    node.text = input.caption(vertex).map(str::to_owned);
                    node
                }));
            }
            if !input.arrows().is_empty() {
                let arcs = input.arrows().iter().map(|&dart| [graph.tail(dart), graph.head(dart)]);
                graph = Graph::from_ends(graph.vertex_count(), arcs.collect())
                    .map_err(Error::misuse)?;
                let mut arc = Edge::default();
                arc.heads = [false, true];
                diagram.edges.extend(std::iter::repeat_n(arc, graph.edge_count()));
            }
        }
        Ok(Self { graph, labels: input.labels().clone(), diagram, sizes: BTreeMap::new() })
    }

    /// The vertices, and then the containers that are no vertices.
    pub(super) fn nodes(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone + use<> {
        VertexId::range(self.graph.vertex_count().max(self.diagram.nodes.len()))
    }

    pub(super) fn is_vertex(&self, node: VertexId) -> bool {
        node.index() < self.graph.vertex_count()
    }

    pub(super) fn node(&self, node: VertexId) -> &Node {
        static PLAIN: LazyLock<Node> = LazyLock::new(Node::default);
        self.diagram.nodes.get(node).unwrap_or(&PLAIN)
    }

    pub(super) fn edge(&self, edge: EdgeId) -> &Edge {
        static PLAIN: LazyLock<Edge> = LazyLock::new(Edge::default);
        self.diagram.edges.get(edge).unwrap_or(&PLAIN)
    }

    pub(super) fn name(&self, node: VertexId) -> String {
        match self.is_vertex(node) {
            true => self.labels.get(node).to_string(),
            false => self.node(node).name.clone().unwrap_or_default(),
        }
    }

    /// The text in a box, or the title of a container.
    pub(super) fn shown(&self, node: VertexId) -> String {
        self.node(node).text.clone().unwrap_or_else(|| self.name(node))
    }
}
