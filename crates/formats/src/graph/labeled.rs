//! What readers yield and writers take: a graph with its labels, and its rotation if it has one.

use crate::graph::diagram::{Diagram, DiagramError};
use crate::graph::labels::{Labels, LabelsError};
use crate::graph::warning::Warning;
use crate::source::error::Result;
use orthohedra_graph::{DartId, Graph, Rotation, VertexId};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A graph with the labels of its vertices, and with whatever else was read from its file.
///
/// ```
/// use orthohedra_formats::{Graph, LabeledGraph, Labels};
/// let path = LabeledGraph::new(Graph::from_edges([(0, 1), (1, 2)])?);
/// let path = path.with_labels(Labels::new(["Ann", "Bob", "Cy"])?)?;
/// assert_eq!(path.labels().find("Cy").map(|vertex| vertex.index()), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LabeledGraph {
    shape: Shape,
    pub(crate) labels: Labels,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) extras: Option<Arc<Extras>>,
}

/// What only some callers ask for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Extras {
    pub(crate) weights: Vec<f64>,
    pub(crate) matrix: Option<Vec<f64>>,
    pub(crate) note: Option<String>,
    pub(crate) arrows: Vec<DartId>,
    pub(crate) captions: BTreeMap<VertexId, String>,
    pub(crate) diagram: Option<Diagram>,
}

/// The readers refuse NaN.
impl Eq for Extras {}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Shape {
    Plain(Graph),
    Embedded(Rotation),
}

impl LabeledGraph {
    /// The graph, with its vertices labelled from 0. O(1).
    #[inline]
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
    ///
    /// # Errors
    /// [`LabelsError::WrongSize`] if the number of labels is not the number of vertices.
    pub fn with_labels(self, labels: Labels) -> Result<Self, LabelsError> {
        if labels.len() != self.labels.len() {
            return Err(LabelsError::WrongSize);
        }
        Ok(Self { labels, ..self })
    }

    /// The same graph with a diagram, in place of any earlier one. O(n + m).
    ///
    /// # Errors
    /// [`DiagramError::WrongSize`] if the diagram has more edges than the graph, or if it names a
    /// parent or an end that is neither a vertex nor one of its own nodes.
    pub fn with_diagram(mut self, diagram: Diagram) -> Result<Self, DiagramError> {
        diagram.require_fit(self.graph())?;
        // A file's document may no longer match a diagram that the caller has changed.
        let diagram = Diagram { document: Default::default(), ..diagram };
        Arc::make_mut(self.extras.get_or_insert_default()).diagram = Some(diagram);
        Ok(self)
    }

    /// The same graph with [`weights`](Self::weights), or `None` unless there is one for each edge
    /// and none is NaN. O(m).
    pub fn with_weights(mut self, weights: Vec<f64>) -> Option<Self> {
        let fits =
            weights.len() == self.graph().edge_count() && !weights.iter().any(|it| it.is_nan());
        Arc::make_mut(self.extras.get_or_insert_default()).weights = weights;
        fits.then_some(self)
    }

    /// The same graph with a [`matrix`](Self::matrix), or `None` unless it has n² entries and none
    /// is NaN. O(n²).
    pub fn with_matrix(mut self, entries: Vec<f64>) -> Option<Self> {
        let fits = self.labels.len().checked_pow(2) == Some(entries.len())
            && !entries.iter().any(|it| it.is_nan());
        Arc::make_mut(self.extras.get_or_insert_default()).matrix = Some(entries);
        fits.then_some(self)
    }

    #[inline]
    pub(crate) fn plain(graph: Graph, labels: Labels) -> Self {
        Self { shape: Shape::Plain(graph), labels, warnings: Vec::new(), extras: None }
    }

    #[inline]
    pub(crate) fn embedded(rotation: Rotation, labels: Labels) -> Self {
        Self { shape: Shape::Embedded(rotation), labels, warnings: Vec::new(), extras: None }
    }

    /// The graph of a rotation system, with plantri's labels.
    #[inline]
    pub(crate) fn counted_from_one(rotation: Rotation) -> Self {
        let labels = Labels::from_one(rotation.graph().vertex_count());
        Self::embedded(rotation, labels)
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

    /// The weight of each edge, if [`Weights`](crate::Weights) were asked for and the file has any.
    pub fn weights(&self) -> Option<&[f64]> {
        Some(&self.extras.as_ref()?.weights[..]).filter(|weights| !weights.is_empty())
    }

    /// All entries of a dense matrix, row by row, if [`Weights::OfPairs`](crate::Weights::OfPairs)
    /// or a later variant was asked for. It is square. With `OfPairs` it need not be symmetric.
    pub fn matrix(&self) -> Option<&[f64]> {
        self.extras.as_ref()?.matrix.as_deref()
    }

    /// The arcs of a directed file, as darts, if [`arrows`](crate::ReadOptions::arrows) were asked for.
    /// An edge that the file lists in both directions has both of its darts. With a
    /// [`diagram`](Self::diagram), these are the darts that end in an arrowhead.
    pub fn arrows(&self) -> &[DartId] {
        self.extras.as_ref().map_or(&[], |extras| &extras.arrows)
    }

    /// The text that the file shows in a vertex instead of its label, if
    /// [`captions`](crate::ReadOptions::captions) were asked for. It may have several lines, and two
    /// vertices may have the same. O(log n).
    pub fn caption(&self, vertex: VertexId) -> Option<&str> {
        Some(self.extras.as_ref()?.captions.get(&vertex)?)
    }

    /// What the file says about drawing the graph, if a [`diagram`](crate::ReadOptions::diagram) was
    /// asked for and the format can say more than [`arrows`](Self::arrows) do.
    pub fn diagram(&self) -> Option<&Diagram> {
        self.extras.as_ref()?.diagram.as_ref()
    }

    /// How a table was read, if the [`note`](crate::ReadOptions::note) was asked for and there was a
    /// choice: the columns of the ends and the weight, or the part of a matrix that was written.
    pub fn note(&self) -> Option<&str> {
        self.extras.as_ref()?.note.as_deref()
    }

    /// The assumptions that the reader had to make.
    #[inline]
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}
