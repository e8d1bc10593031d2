//! What a format cannot hold, found before any of the graph is written.

use crate::format::Format;
use crate::graph::diagram::DiagramError;
use crate::graph::edges::find_parallel;
use crate::graph::labeled::LabeledGraph;
use crate::graph::labels::Label;
use crate::source::error::{ReadError, Result, excerpt};
use orthohedra_graph::Rotation;
use std::io;

/// Why a graph cannot be written. Unless it is `Io`, none of the graph has been written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The stream failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// A record to be copied could not be decoded.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The format holds one graph, and this is the second.
    #[error("{0} holds only one graph a file")]
    SecondGraph(Format),
    /// The format holds a rotation system, and the graph has none.
    #[error("{0} needs an embedding, and the graph has none")]
    NoRotation(Format),
    /// The format cannot hold a graph without vertices.
    #[error("{0} cannot hold a graph without vertices")]
    Empty(Format),
    /// The format cannot hold so many vertices.
    #[error("{0} cannot hold more than {1} vertices")]
    TooManyVertices(Format, usize),
    /// The format cannot hold the loop at the vertex with this label.
    #[error("{} cannot hold the loop at vertex {}", .0, excerpt(.1))]
    Loop(Format, String),
    /// The format cannot hold the parallel edges between the vertices with these labels.
    #[error("{} cannot hold the parallel edges between {} and {}", .0, excerpt(.1), excerpt(.2))]
    ParallelEdges(Format, String, String),
    /// The format cannot hold the vertex with this label, which has no edges.
    #[error("{} cannot hold vertex {}, which has no edges", .0, excerpt(.1))]
    IsolatedVertex(Format, String),
    /// The format cannot hold a control character in this label.
    #[error("{} cannot hold the control character in the label {}", .0, excerpt(.1))]
    Label(Format, String),
    /// The format cannot hold a label of no characters, which would be an empty cell.
    #[error("{0} cannot hold an empty label")]
    EmptyLabel(Format),
    /// The [`feature`](Format::feature) of the format was off when the crate was built.
    #[error("writing {0} needs the Cargo feature `{feature}`", feature = .0.feature())]
    Disabled(Format),
    /// A diagram does not belong to its graph.
    #[error(transparent)]
    Diagram(#[from] DiagramError),
}

#[inline]
pub(crate) fn require_enabled(format: Format) -> Result<(), WriteError> {
    if format.is_enabled() { Ok(()) } else { Err(WriteError::Disabled(format)) }
}

pub(crate) fn require_simple(labeled: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    if let Some(&[vertex, _]) = labeled.graph().all_ends().iter().find(|[u, v]| u == v) {
        return Err(WriteError::Loop(format, labeled.labels().get(vertex).to_string()));
    }
    require_no_parallel(labeled, format)
}

pub(crate) fn require_no_parallel(graph: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    find_parallel(graph.graph()).map_or(Ok(()), |ends| {
        let [u, v] = ends.map(|end| graph.labels().get(end).to_string());
        Err(WriteError::ParallelEdges(format, u, v))
    })
}

pub(crate) fn require_vertices(graph: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    if graph.labels().is_empty() { Err(WriteError::Empty(format)) } else { Ok(()) }
}

pub(crate) fn require_rotation(
    graph: &LabeledGraph,
    format: Format,
) -> Result<&Rotation, WriteError> {
    require_vertices(graph, format)?;
    graph.rotation().ok_or(WriteError::NoRotation(format))
}

pub(crate) fn require_labels_without(
    graph: &LabeledGraph,
    format: Format,
    is_banned: impl Fn(&str) -> bool,
) -> Result<(), WriteError> {
    let is_bad = |label: &Label| matches!(label, Label::Text(text) if is_banned(text));
    let bad = graph.labels().iter().find(is_bad);
    bad.map_or(Ok(()), |label| Err(WriteError::Label(format, label.to_string())))
}

/// Whether text has a control character other than a tab or a line end, and so may steer a terminal.
pub(crate) fn has_control(text: &str) -> bool {
    let is_control = |line: &str| line.contains(|c: char| c.is_control() && c != '\t');
    is_control(text) && text.lines().any(is_control)
}

/// A table has no escapes, so it cannot spell a control character.
pub(crate) fn require_cells(graph: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    require_vertices(graph, format)?;
    require_labels_without(graph, format, has_control)?;
    graph.labels().find("").map_or(Ok(()), |_| Err(WriteError::EmptyLabel(format)))
}
