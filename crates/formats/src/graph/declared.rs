//! A diagram whose nodes are still in the order in which the file declares them.

use crate::graph::builder::Builder;
use crate::graph::diagram::{Diagram, Node};
use crate::graph::draft::Draft;
use crate::options::ReadOptions;
use crate::source::error::{IntoReadError, Result};
use hashbrown::HashMap;
use orthohedra_graph::{Id, VertexId};

/// Whether a reader must collect a [`Diagram`]. Captions are taken from one.
pub(crate) fn wants_look(options: &ReadOptions) -> bool {
    options.captions || options.diagram
}

/// A function from the id of a node to its place among the declarations.
pub(crate) fn places(builder: &Builder) -> impl Fn(&[u8]) -> Option<VertexId> {
    let keys = builder.declared();
    let places: HashMap<_, _> = keys.iter().copied().zip(VertexId::range(keys.len())).collect();
    move |id| places.get(&builder.find(id)?).copied()
}

impl Draft {
    /// Attaches a diagram that numbers its nodes, and their parents, by their declarations.
    pub(crate) fn with_declared(mut self, diagram: Option<Diagram>) -> Result<Self> {
        let Some(mut diagram) = diagram else { return Ok(self) };
        let vertices = &self.declared[..diagram.nodes.len()];
        let count = vertices.iter().max().map_or(0, |last| last.index() + 1);
        let mut nodes = Vec::new();
        nodes.try_reserve_exact(count).map_err(IntoReadError::into_read_error)?;
        nodes.resize(count, Node::default());
        for (mut node, &vertex) in diagram.nodes.into_vec().into_iter().zip(vertices) {
            node.parent = node.parent.map(|parent| vertices[parent.index()]);
            node.text.take_if(|text| *text == self.labels.get(vertex).to_string());
            nodes[vertex.index()] = node;
        }
        diagram.nodes = nodes.into_iter().collect();
        self.diagram = Some(diagram);
        Ok(self)
    }
}
