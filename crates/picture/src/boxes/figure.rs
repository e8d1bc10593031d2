//! A graph whose vertices are boxes with labels, and whose edges are given paths.

use crate::toolkit::canvas::{Canvas, LEADING, Paint, Place, distance};
use crate::toolkit::text;
use crate::{Axis, Color, Picture, PictureError};
use orthohedra_graph::{DartId, EdgeId, Graph, Table, VertexId};
use std::fmt::Display;

const FONT_SIZE: f64 = 12.0;
/// The width at which a label wraps, in units of its font size.
const LABEL_ROOM: f64 = 16.0;
/// The room beside and above a label.
const PADDING: [f64; 2] = [6.0, 4.0];
/// The height of a box with one line, so that a short label gets a square.
const LEAST_WIDTH: u32 = 24;
const PEN: f64 = 1.2;
const ARROW_LENGTH: f64 = 7.0;

pub(super) const OUTLINE: Color = Color::of_axis(Axis::Y);

/// An orthogonal drawing, as a picture or for Graphviz and yEd. x runs right and y down.
///
/// # Examples
///
/// ```
/// use orthohedra_picture::{BoxFigure, EdgeId, Graph};
///
/// let graph = Graph::from_edges([(0, 1)])?;
/// let boxes = [[0, 0, 40, 24], [60, 0, 40, 24]];
/// let figure = BoxFigure::new(&graph, boxes, [&[[40, 12], [60, 12]][..]])?;
/// let figure = figure.labels(["Ann", "Bob"]).arrows([EdgeId::new(0).forward()]);
/// figure.draw().write_svg(std::io::sink())?;
/// figure.write_dot(std::io::sink())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct BoxFigure<'a> {
    pub(super) graph: &'a Graph,
    pub(super) boxes: Table<VertexId, Frame>,
    pub(super) routes: Table<EdgeId, &'a [[u32; 2]]>,
    /// [`text::printable`] lines, parted by line feeds.
    pub(super) labels: Vec<String>,
    names: Vec<String>,
    /// Whether an edge has an arrowhead at its first end, and at its second.
    pub(super) heads: Table<EdgeId, [bool; 2]>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub(super) center: Place,
    pub(super) size: [f64; 2],
}

impl<'a> BoxFigure<'a> {
    /// The graph with x, y, width and height for each vertex, and a path for each edge.
    ///
    /// # Errors
    ///
    /// If there is not one box for each vertex, and one path of two or more points for each edge.
    pub fn new(
        graph: &'a Graph,
        boxes: impl IntoIterator<Item = [u32; 4]>,
        routes: impl IntoIterator<Item = &'a [[u32; 2]]>,
    ) -> Result<Self, PictureError> {
        let frame = |[x, y, width, height]: [f64; 4]| Frame {
            center: [x + width / 2.0, y + height / 2.0],
            size: [width, height],
        };
        let boxes: Table<_, _> = boxes.into_iter().map(|it| frame(it.map(f64::from))).collect();
        let routes: Table<_, _> = routes.into_iter().take_while(|route| route.len() > 1).collect();
        let (points, vertices, edges) = (boxes.len(), graph.vertex_count(), graph.edge_count());
        if points != vertices {
            return Err(PictureError::PointCount { points, vertices });
        } else if routes.len() != edges {
            return Err(PictureError::RouteCount { routes: routes.len(), edges });
        }
        let heads = Table::filled(edges, [false; 2]);
        Ok(Self { graph, boxes, routes, labels: Vec::new(), names: Vec::new(), heads })
    }

    /// The width and height of a box that shows this label at full size.
    pub fn fitting_size(label: impl Display) -> [u32; 2] {
        let size = label_size(&wrapped(&printable_lines(label)));
        let [width, height] = [0, 1].map(|i| 2 * (size[i] / 2.0 + PADDING[i]).ceil() as u32);
        [width.max(LEAST_WIDTH), height]
    }

    /// Gives labels in the order of the vertices. A line feed starts a new line, and a long line
    /// wraps at spaces. A label that is too large for its box shrinks.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let labels = labels.into_iter().take(self.graph.vertex_count());
        Self { labels: labels.map(printable_lines).collect(), ..self }
    }

    /// Gives the ids of the nodes in DOT and GraphML, in the order of the vertices. Unless each
    /// vertex has one of its own, the ids are the numbers of the vertices.
    pub fn names(self, names: impl IntoIterator<Item = impl Display>) -> Self {
        Self { names: text::labels(names, self.graph.vertex_count()), ..self }
    }

    /// Puts an arrowhead at the head of each dart. Those that the graph lacks are passed over.
    pub fn arrows(mut self, darts: impl IntoIterator<Item = DartId>) -> Self {
        for dart in darts.into_iter().filter(|dart| self.graph.has_edge(dart.edge())) {
            self.heads[dart.edge()][usize::from(dart.is_forward())] = true;
        }
        self
    }

    /// Draws one unit as one CSS pixel. Time and space are linear in the drawing.
    pub fn draw(&self) -> Picture {
        let mut canvas = Canvas::new();
        for edge in self.routes.ids() {
            canvas.line(Paint::line(Color::INK, None), self.shaft(edge));
        }
        for edge in self.routes.ids() {
            for [tip, base] in self.arrowheads(edge).into_iter().flatten() {
                let barb = |side: f64| {
                    [base[0] + side * (tip[1] - base[1]), base[1] - side * (tip[0] - base[0])]
                };
                canvas.area(Paint::fill(Color::INK), [[tip, barb(0.4), barb(-0.4)]]);
            }
        }
        for &Frame { center, size } in self.boxes.values() {
            let corner =
                |[right, down]: [f64; 2]| [center[0] + right * size[0], center[1] + down * size[1]];
            let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]].map(corner);
            canvas.area(Paint::fill(fill()).outlined(OUTLINE, None), [corners]);
        }
        for (label, frame) in self.labels.iter().zip(self.boxes.values()) {
            let (lines, size) = frame.fit(label);
            let top = frame.center[1] - lines.len() as f64 * LEADING * size / 2.0;
            canvas.paragraph(Color::INK, [frame.center[0], top], size, &lines);
        }
        Picture { pen: Some(PEN), ..canvas.finish() }
    }

    pub(super) fn is_directed(&self) -> bool {
        self.heads.values().as_flattened().contains(&true)
    }

    pub(super) fn ids(&self) -> Table<VertexId, String> {
        let distinct: hashbrown::HashSet<_> = self.names.iter().collect();
        match distinct.len() == self.boxes.len() {
            true => self.names.iter().cloned().collect(),
            false => self.boxes.ids().map(|vertex| vertex.to_string()).collect(),
        }
    }

    /// The tip and the base of any arrowhead at each end.
    pub(super) fn arrowheads(&self, edge: EdgeId) -> [Option<[Place; 2]>; 2] {
        let route = self.routes[edge];
        let legs = [[0, 1], [route.len() - 1, route.len() - 2]];
        [0, 1].map(|end| {
            let [tip, next] = legs[end].map(|at| route[at].map(f64::from));
            // Half of the leg may belong to the arrowhead at its other end.
            let share =
                (ARROW_LENGTH / distance(tip, next)).min(if route.len() == 2 { 0.5 } else { 1.0 });
            self.heads[edge][end]
                .then(|| [tip, [0, 1].map(|i| tip[i] + share * (next[i] - tip[i]))])
        })
    }

    /// The path of an edge up to its arrowheads.
    pub(super) fn shaft(&self, edge: EdgeId) -> Vec<Place> {
        let mut places = Vec::from_iter(self.routes[edge].iter().map(|point| point.map(f64::from)));
        for (arrowhead, at) in self.arrowheads(edge).into_iter().zip([0, places.len() - 1]) {
            places[at] = arrowhead.map_or(places[at], |[_, base]| base);
        }
        places
    }
}

impl Frame {
    /// The lines of a label, and the font size at which they fit.
    pub(super) fn fit<'t>(&self, label: &'t str) -> (Vec<&'t str>, f64) {
        let lines = wrapped(label);
        let needed = label_size(&lines);
        let [across, down] = [0, 1].map(|i| (self.size[i] - 3.0).max(1.0) / needed[i]);
        (lines, FONT_SIZE * across.min(down).min(1.0))
    }
}

pub(super) fn fill() -> Color {
    OUTLINE.with_white(88)
}

fn printable_lines(label: impl Display) -> String {
    Vec::from_iter(label.to_string().lines().map(text::printable)).join("\n")
}

fn wrapped(label: &str) -> Vec<&str> {
    label.lines().flat_map(|line| text::wrap(line, LABEL_ROOM)).collect()
}

fn label_size(lines: &[&str]) -> [f64; 2] {
    [text::block_width(lines), LEADING * lines.len().max(1) as f64].map(|side| side * FONT_SIZE)
}
