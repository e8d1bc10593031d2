//! The input: a graph with sizes, containers, labels and a direction.

use crate::error::LayoutError;
use orthohedra_graph::{EdgeId, Graph, Table, VertexId};

/// The way in which the edges of a [`Diagram`] should point. The coordinate y grows downwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Direction {
    /// Towards greater y.
    Down,
    /// Towards smaller y.
    Up,
    /// Towards smaller x.
    Left,
    /// Towards greater x.
    Right,
}

/// A multigraph with a size for each box, and optionally with nested containers, their titles, edge
/// labels and a preferred direction.
///
/// A *container* is a vertex that is the parent of other vertices, its *members*. Like any vertex, it
/// may be the end of an edge. Every size is a width and a height.
/// [`layout_diagram`](crate::layout_diagram) has an example.
///
/// # Panics
/// Each method panics if it is given a vertex or an edge that the graph does not have.
#[derive(Clone, Debug)]
pub struct Diagram {
    graph: Graph,
    sizes: Table<VertexId, [u32; 2]>,
    parents: Table<VertexId, Option<VertexId>>,
    titles: Table<VertexId, Option<[u32; 2]>>,
    labels: Table<EdgeId, Option<[u32; 2]>>,
    is_directed: Table<EdgeId, bool>,
    direction: Option<Direction>,
}

impl Diagram {
    /// The greatest number of containers around one vertex.
    pub const MAX_DEPTH: usize = 64;

    /// A diagram without containers, labels or a direction.
    ///
    /// `size` gives the least size of each box, and is called once for each vertex, in order. A
    /// container grows to hold its members, so its size may be `[0, 0]`.
    pub fn new(graph: Graph, size: impl FnMut(VertexId) -> [u32; 2]) -> Self {
        Self {
            sizes: graph.vertices().map(size).collect(),
            parents: Table::filled(graph.vertex_count(), None),
            titles: Table::filled(graph.vertex_count(), None),
            labels: Table::filled(graph.edge_count(), None),
            is_directed: Table::filled(graph.edge_count(), true),
            direction: None,
            graph,
        }
    }

    /// Makes `vertex` a member of `container`, in place of any container that it was in before.
    ///
    /// The nesting is checked when the diagram is drawn.
    pub fn set_parent(&mut self, vertex: VertexId, container: VertexId) {
        assert!(self.sizes.get(container).is_some(), "the graph has no vertex {container}");
        self.parents[vertex] = Some(container);
    }

    /// Reserves room for a title inside the top border of a container. A vertex that has a title and
    /// no members is drawn as an empty container.
    pub fn set_title(&mut self, container: VertexId, size: [u32; 2]) {
        self.titles[container] = Some(size);
    }

    /// Reserves room for a label beside the route of an edge.
    pub fn set_label(&mut self, edge: EdgeId, size: [u32; 2]) {
        self.labels[edge] = Some(size);
    }

    /// Sets the way in which edges should point, from their first end to their second.
    ///
    /// This is a preference. An edge may still point backwards, as one edge of each cycle usually does.
    pub fn set_direction(&mut self, direction: Option<Direction>) {
        self.direction = direction;
    }

    /// Exempts an edge from the [direction](Self::set_direction).
    pub fn set_undirected(&mut self, edge: EdgeId) {
        self.is_directed[edge] = false;
    }

    /// The graph, whose vertices include the containers.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The least size of a box.
    pub fn size(&self, vertex: VertexId) -> [u32; 2] {
        self.sizes[vertex]
    }

    /// The container of which a vertex is a direct member.
    pub fn parent(&self, vertex: VertexId) -> Option<VertexId> {
        self.parents[vertex]
    }

    /// The size of a container's title.
    pub fn title(&self, container: VertexId) -> Option<[u32; 2]> {
        self.titles[container]
    }

    /// The size of an edge's label.
    pub fn label(&self, edge: EdgeId) -> Option<[u32; 2]> {
        self.labels[edge]
    }

    /// The preferred direction.
    pub fn direction(&self) -> Option<Direction> {
        self.direction
    }

    /// Whether the preferred direction applies to an edge.
    pub fn is_directed(&self, edge: EdgeId) -> bool {
        self.is_directed[edge]
    }

    /// Whether the diagram is only a graph with sizes.
    pub(super) fn is_plain(&self) -> bool {
        self.parents.values().iter().all(Option::is_none)
            && self.titles.values().iter().chain(self.labels.values()).all(Option::is_none)
            && (self.direction.is_none() || !self.is_directed.values().contains(&true))
    }

    /// The number of containers around each vertex.
    pub(super) fn depths(&self) -> Result<Table<VertexId, usize>, LayoutError> {
        let depth = |vertex| {
            let ancestors = core::iter::successors(self.parents[vertex], |&v| self.parents[v]);
            let depth = ancestors.clone().take(Self::MAX_DEPTH + 1).count();
            if depth <= Self::MAX_DEPTH {
                return Ok(depth);
            }
            // A walk that is longer than the number of vertices has ended up on a cycle.
            Err(match { ancestors }.nth(self.parents.len()) {
                Some(on_cycle) => LayoutError::NestingCycle(on_cycle),
                None => LayoutError::NestingTooDeep(vertex),
            })
        };
        self.graph.vertices().map(depth).collect()
    }
}
