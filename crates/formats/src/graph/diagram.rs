//! What a file says about drawing its graph: texts, containers, arrowheads, colours and sizes.

use crate::format::UnknownName;
pub use orthohedra_graph::toolkit::Arrowhead;
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};
use std::any::Any;
use std::collections::BTreeSet;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::str::FromStr;
use std::sync::Arc;

/// What a file says about drawing its graph.
///
/// Either table may be shorter than the graph, and the missing entries then have their defaults.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// The direction in which the edges should point.
    pub direction: Option<Direction>,
    /// An entry for each vertex, and after those an entry for each container that is no vertex of
    /// the graph, such as a cluster of DOT.
    pub nodes: Table<VertexId, Node>,
    /// An entry for each edge.
    pub edges: Table<EdgeId, Edge>,
    pub(crate) dropped: Names,
    pub(crate) ignored: Names,
    pub(crate) document: Document,
}

/// A box or a container.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// The text in a box, or the title of a container, with line feeds between its lines. Without
    /// one, a vertex shows its label.
    pub text: Option<String>,
    /// The container that holds this node. The readers do not check that nesting has no cycle.
    pub parent: Option<VertexId>,
    /// Whether it is a container. A container may be empty.
    pub is_container: bool,
    /// The name of a container that is no vertex.
    pub name: Option<String>,
    /// The least width and the least height, in points.
    pub size: [Option<u32>; 2],
    /// Whether the stated size also holds if the text needs more room.
    pub has_fixed_size: bool,
    /// Its colours and its outline.
    pub style: Style,
}

/// The look of an edge.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The text beside the edge, with line feeds between its lines.
    pub text: Option<String>,
    /// Whether there is an arrowhead at the first end, and at the second.
    pub heads: [bool; 2],
    /// The shapes of those arrowheads.
    pub head_shapes: [Arrowhead; 2],
    /// For each end, the container at which the edge stops instead, as with DOT's `lhead`.
    pub ends: [Option<VertexId>; 2],
    /// Whether the edge need not follow the diagram's direction from its first end to its second.
    pub ignores_direction: bool,
    /// Its colour and its dashes.
    pub style: Style,
}

/// Colours as red, green and blue, and the kind of line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The colour inside a node.
    pub fill: Option<[u8; 3]>,
    /// The colour of an edge, or of the outline of a node.
    pub line: Option<[u8; 3]>,
    /// The colour of the text.
    pub text: Option<[u8; 3]>,
    /// The dashes of the edge or the outline.
    pub stroke: Stroke,
    /// Whether the node or edge is not drawn at all.
    pub is_invisible: bool,
}

/// The dashes of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stroke {
    /// A line without gaps.
    #[default]
    Solid,
    /// A line of dashes.
    Dashed,
    /// A line of dots.
    Dotted,
}

/// The direction in which the edges of a diagram should point. It parses from its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// `down`: from top to bottom.
    Down,
    /// `up`: from bottom to top.
    Up,
    /// `left`: from right to left.
    Left,
    /// `right`: from left to right.
    Right,
}

/// Why a diagram or a placement cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DiagramError {
    /// It has entries for edges or nodes that do not exist, or lacks entries that it needs.
    #[error("the diagram does not have the nodes and edges of its graph")]
    WrongSize,
}

impl Diagram {
    /// The diagram with a default entry for each vertex and each edge. O(n + m).
    pub fn new(graph: &Graph) -> Self {
        Self {
            nodes: Table::filled(graph.vertex_count(), Node::default()),
            edges: Table::filled(graph.edge_count(), Edge::default()),
            ..Self::default()
        }
    }

    /// The file's own names for what it says about its look and the diagram does not hold, such as
    /// `fontname`. They are sorted, and there are at most 100.
    pub fn dropped(&self) -> impl Iterator<Item = &str> {
        self.dropped.0.iter().map(String::as_str)
    }

    /// The same for the file's constraints and options for a layout, such as `rank`.
    pub fn ignored(&self) -> impl Iterator<Item = &str> {
        self.ignored.0.iter().map(String::as_str)
    }

    /// Requires that the diagram has no more edges than the graph, and names only nodes that exist.
    pub(crate) fn require_fit(&self, graph: &Graph) -> Result<(), DiagramError> {
        let parents = self.nodes.values().iter().map(|node| node.parent);
        let mut named = parents.chain(self.edges.values().iter().flat_map(|edge| edge.ends));
        let count = self.nodes.len().max(graph.vertex_count());
        let fits = self.edges.len() <= graph.edge_count()
            && named.all(|node| node.is_none_or(|node| (node.get() as usize) < count));
        fits.then_some(()).ok_or(DiagramError::WrongSize)
    }
}

impl Edge {
    /// An edge that is an arc from its first end to its second, or else undirected.
    pub(crate) fn plain(is_directed: bool) -> Self {
        Self { heads: [false, is_directed], ignores_direction: !is_directed, ..Self::default() }
    }

    /// Gives an end the arrowhead of this name, and tells whether its shape is known.
    pub(crate) fn set_head(&mut self, end: usize, name: &str) -> bool {
        let shape = Arrowhead::named(name);
        (self.heads[end], self.head_shapes[end]) = (name != "none", shape.unwrap_or_default());
        shape.is_some()
    }

    /// Adds a label below any earlier ones.
    pub(crate) fn add_text(&mut self, text: &str) {
        add_lines(&mut self.text, text);
    }
}

impl Stroke {
    /// The stroke for a name such as `dashed`, `Dots` or `dashed_dotted`.
    pub(crate) fn named(name: &str) -> Self {
        match name.to_ascii_lowercase() {
            name if name.starts_with("dash") => Self::Dashed,
            name if name.starts_with("dot") => Self::Dotted,
            _ => Self::Solid,
        }
    }
}

impl Direction {
    /// The name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Down => "down",
            Self::Up => "up",
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}

impl FromStr for Direction {
    type Err = UnknownName;

    /// Ignores letter case.
    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let mut all = [Self::Down, Self::Up, Self::Left, Self::Right].into_iter();
        let known = all.find(|direction| direction.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| UnknownName::new(name, "down, up, left or right"))
    }
}

/// Appends lines to a text, unless they are empty.
pub(crate) fn add_lines(text: &mut Option<String>, lines: &str) {
    match text {
        _ if lines.is_empty() => {}
        Some(text) if !text.is_empty() => text.extend(["\n", lines]),
        _ => *text = Some(lines.to_owned()),
    }
}

/// A length in whole points, rounded up. The slack undoes the rounding of lengths in inches.
pub(crate) fn points(length: f64) -> Option<u32> {
    const SLACK: f64 = 0.005;
    (length > 0.0).then(|| ((length - SLACK).ceil() as u32).max(1))
}

/// Names from a file for a message: few, short and printable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Names(BTreeSet<String>);

impl Names {
    const MOST: usize = 100;
    const LONGEST: usize = 100;

    pub(crate) fn add(&mut self, name: &str) {
        let printable = |it: char| if it.is_control() { char::REPLACEMENT_CHARACTER } else { it };
        if self.0.len() < Self::MOST && !self.0.contains(name) {
            self.0.insert(name.chars().take(Self::LONGEST).map(printable).collect());
        }
    }
}

/// The whole file, for a format that can write a drawing back into it. Only that format's module
/// knows the type.
#[derive(Clone, Default)]
pub(crate) struct Document(Option<Arc<dyn Any + Send + Sync + RefUnwindSafe>>);

impl Document {
    pub(crate) fn new(document: impl Any + Send + Sync + RefUnwindSafe) -> Self {
        Self(Some(Arc::new(document)))
    }

    pub(crate) fn get<T: Any>(&self) -> Option<&T> {
        let document: &dyn Any = self.0.as_deref()?;
        document.downcast_ref()
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Document").finish_non_exhaustive()
    }
}

/// Diagrams are compared by what they hold, and not by how their files spell it.
impl PartialEq for Document {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Document {}
