//! What readers yield and writers take: a graph with its labels, and its rotation if it has one.

use crate::{Labels, LabelsError, Warning};
use orthohedra_graph::{Graph, Rotation};

/// A graph as a file holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LabeledGraph {
    shape: Shape,
    pub(crate) labels: Labels,
    pub(crate) warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Shape {
    Plain(Graph),
    Embedded(Rotation),
}

impl LabeledGraph {
    /// The graph with labels from 0. O(1).
    pub fn new(graph: Graph) -> Self {
        let labels = Labels::from_zero(graph.vertex_count());
        Self::plain(graph, labels)
    }

    /// The graph of a rotation system, with labels from 0. O(1).
    pub fn from_rotation(rotation: Rotation) -> Self {
        let labels = Labels::from_zero(rotation.graph().vertex_count());
        Self::embedded(rotation, labels)
    }

    /// The same graph with other labels, one for each vertex. O(1).
    pub fn with_labels(self, labels: Labels) -> Result<Self, LabelsError> {
        if labels.len() != self.labels.len() {
            return Err(LabelsError::WrongSize);
        }
        Ok(Self { labels, ..self })
    }

    pub(crate) fn plain(graph: Graph, labels: Labels) -> Self {
        Self { shape: Shape::Plain(graph), labels, warnings: Vec::new() }
    }

    pub(crate) fn embedded(rotation: Rotation, labels: Labels) -> Self {
        Self { shape: Shape::Embedded(rotation), labels, warnings: Vec::new() }
    }

    /// The graph.
    #[inline]
    pub fn graph(&self) -> &Graph {
        match &self.shape {
            Shape::Plain(graph) => graph,
            Shape::Embedded(rotation) => rotation.graph(),
        }
    }

    /// The rotation system, where the format has one. It need not be planar.
    #[inline]
    pub fn rotation(&self) -> Option<&Rotation> {
        match &self.shape {
            Shape::Plain(_) => None,
            Shape::Embedded(rotation) => Some(rotation),
        }
    }

    /// The names of the vertices.
    #[inline]
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// What the reader had to assume.
    #[inline]
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}
