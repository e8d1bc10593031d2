//! What to show of a graph whose vertices have given points.

mod clearance;
mod drawing;
mod layout;

use crate::toolkit::text;
use crate::{Color, PictureError};
use orthohedra_graph::{DartId, EdgeId, Graph, Table, VertexId};
use std::fmt::Display;

/// A picture of a graph with straight edges. Parallel edges are curved, and loops are circles.
///
/// A vertex or an edge that the graph lacks makes [`GraphFigure::draw`] fail.
///
/// # Examples
///
/// ```
/// use orthohedra_picture::{EdgeId, Graph, GraphFigure};
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let figure = GraphFigure::new(&triangle, [[0, 0], [2, 0], [1, 2]]).labels(["a", "b", "c"]);
/// assert!(figure.clone().marked_edges([EdgeId::new(0)]).draw().is_ok());
/// assert!(figure.marked_edges([EdgeId::new(3)]).draw().is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct GraphFigure<'a> {
    graph: &'a Graph,
    /// Right and up.
    points: Vec<[f64; 2]>,
    labels: Vec<String>,
    vertices: Table<VertexId, Style>,
    edges: Table<EdgeId, Style>,
    arrows: Vec<DartId>,
    polygons: Vec<(Vec<VertexId>, Color)>,
    size: Option<u32>,
    error: Option<PictureError>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Style {
    color: Option<Color>,
    is_marked: bool,
}

impl<'a> GraphFigure<'a> {
    /// The graph with a point for each vertex, in order. x runs right and y up.
    pub fn new(graph: &'a Graph, points: impl IntoIterator<Item = [impl Into<i64>; 2]>) -> Self {
        let points = points.into_iter().map(|point| point.map(|value| value.into() as f64));
        Self::with_points(graph, points.collect())
    }

    /// The graph on a circle, clockwise from the top: these vertices first, and then the rest.
    pub fn circular(graph: &'a Graph, first: impl IntoIterator<Item = VertexId>) -> Self {
        let first: Vec<_> = first.into_iter().collect();
        let mut figure = Self::with_points(graph, layout::circle(graph, &first));
        first.into_iter().for_each(|vertex| figure.restyle_vertex(vertex, |_| ()));
        figure
    }

    fn with_points(graph: &'a Graph, points: Vec<[f64; 2]>) -> Self {
        let vertices = graph.vertex_count();
        Self {
            error: (points.len() != vertices)
                .then_some(PictureError::PointCount { points: points.len(), vertices }),
            graph,
            points,
            labels: Vec::new(),
            vertices: Table::filled(vertices, Style::default()),
            edges: Table::filled(graph.edge_count(), Style::default()),
            arrows: Vec::new(),
            polygons: Vec::new(),
            size: None,
        }
    }

    /// Gives labels in the order of the vertices. If all are short, they go inside the vertices.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        Self { labels: text::labels(labels, self.graph.vertex_count()), ..self }
    }

    /// Fills vertices with colours.
    pub fn vertex_colors(mut self, colors: impl IntoIterator<Item = (VertexId, Color)>) -> Self {
        for (vertex, color) in colors {
            self.restyle_vertex(vertex, |style| style.color = Some(color));
        }
        self
    }

    /// Draws edges in colours.
    pub fn edge_colors(mut self, colors: impl IntoIterator<Item = (EdgeId, Color)>) -> Self {
        for (edge, color) in colors {
            self.restyle_edge(edge, |style| style.color = Some(color));
        }
        self
    }

    /// Makes vertices stand out.
    pub fn marked_vertices(mut self, vertices: impl IntoIterator<Item = VertexId>) -> Self {
        vertices.into_iter().for_each(|v| self.restyle_vertex(v, |style| style.is_marked = true));
        self
    }

    /// Makes edges stand out. The others fade, unless they have a colour.
    pub fn marked_edges(mut self, edges: impl IntoIterator<Item = EdgeId>) -> Self {
        edges.into_iter().for_each(|edge| self.restyle_edge(edge, |style| style.is_marked = true));
        self
    }

    /// Puts an arrowhead at the head of each dart.
    pub fn arrows(mut self, darts: impl IntoIterator<Item = DartId>) -> Self {
        for dart in darts {
            self.restyle_edge(dart.edge(), |_| ());
            self.arrows.push(dart);
        }
        self
    }

    /// Shades the polygon with these corners, behind the graph and over earlier polygons.
    pub fn polygon(mut self, corners: impl IntoIterator<Item = VertexId>, color: Color) -> Self {
        let corners: Vec<_> = corners.into_iter().collect();
        corners.iter().for_each(|&corner| self.restyle_vertex(corner, |_| ()));
        self.polygons.push((corners, color));
        self
    }

    /// Fixes the longer side of the drawing, in CSS pixels. Otherwise it grows with the detail.
    pub fn size(self, size: u32) -> Self {
        Self { size: Some(size), ..self }
    }

    fn restyle_vertex(&mut self, vertex: VertexId, change: impl FnOnce(&mut Style)) {
        match self.vertices.values_mut().get_mut(vertex.index()) {
            Some(style) => change(style),
            None => _ = self.error.get_or_insert(PictureError::UnknownVertex(vertex)),
        }
    }

    fn restyle_edge(&mut self, edge: EdgeId, change: impl FnOnce(&mut Style)) {
        match self.edges.values_mut().get_mut(edge.index()) {
            Some(style) => change(style),
            None => _ = self.error.get_or_insert(PictureError::UnknownEdge(edge)),
        }
    }
}
