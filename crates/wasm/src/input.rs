//! The graph that a question is about, from a file or from JavaScript's arrays.

use crate::caller::{Caller, spelled};
use crate::files::{FileOptions, only_graph, reported};
use orthohedra_answers::layout::Diagram;
use orthohedra_answers::{Graph, LabeledGraph, Labels, VertexId};
use orthohedra_formats::ReadOptions;
use serde::Deserialize;

/// The part of the input that comes as JSON.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Description {
    /// How to read the bytes, if the input is a file.
    file: Option<FileOptions>,
    labels: Vec<String>,
    is_matrix: bool,
    diagram: Option<Appearance>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Appearance {
    is_directed: bool,
    nodes: Vec<NodeAppearance>,
    texts: Vec<Option<String>>,
}

#[derive(Deserialize)]
struct NodeAppearance {
    text: Option<String>,
    parent: Option<u32>,
    size: [Option<u32>; 2],
}

pub(crate) struct Input<'a> {
    pub(crate) description: Description,
    pub(crate) bytes: &'a [u8],
    /// The two ends of each edge in turn.
    pub(crate) ends: &'a [u32],
    /// The weights of the edges, or the entries of the matrix.
    pub(crate) numbers: Vec<f64>,
}

impl Input<'_> {
    /// `ask_for` tells the reader of a file what the question needs besides the graph.
    pub(crate) fn graph(
        self,
        ask_for: &dyn Fn(&mut ReadOptions),
        host: &Caller,
    ) -> Result<LabeledGraph, String> {
        let Description { file, labels, is_matrix, diagram } = self.description;
        let mut options = file.as_ref().map_or(Ok(ReadOptions::default()), FileOptions::parse)?;
        ask_for(&mut options);
        if file.is_some() {
            return only_graph(self.bytes, &options, host);
        }
        let labels = Labels::with_repeats(labels);
        if is_matrix {
            return reported(
                LabeledGraph::from_matrix(labels, self.numbers, options.weights),
                host,
            );
        }
        let ends = self.ends.as_chunks::<2>().0.iter().map(|ends| ends.map(VertexId::new));
        let graph = Graph::from_ends(labels.len(), ends.collect()).map_err(spelled)?;
        let diagram = diagram.map(|appearance| appearance.diagram(&graph));
        let labeled = LabeledGraph::new(graph).with_labels(labels);
        let labeled = labeled.map_err(spelled)?;
        let misfit = || "the numbers do not fit the graph".into();
        match diagram {
            Some(diagram) => labeled.with_diagram(diagram).map_err(spelled),
            None if self.numbers.is_empty() => Ok(labeled),
            None => labeled.with_weights(self.numbers).ok_or_else(misfit),
        }
    }
}

impl Appearance {
    fn diagram(self, graph: &Graph) -> Diagram {
        let mut diagram = Diagram::new(graph);
        for (vertex, given) in graph.vertices().zip(self.nodes) {
            let node = &mut diagram.nodes[vertex];
            (node.text, node.parent) = (given.text, given.parent.map(VertexId::new));
            (node.size, node.has_fixed_size) = (given.size, true);
        }
        for ((id, _), text) in graph.edges().zip(self.texts) {
            let edge = &mut diagram.edges[id];
            (edge.text, edge.heads) = (text, [false, self.is_directed]);
            edge.ignores_direction = !self.is_directed;
        }
        diagram
    }
}
