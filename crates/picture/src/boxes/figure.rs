//! A graph whose vertices are boxes with labels, and whose edges are given paths.

use super::frame::{Frame, Lettering, full_size, printable_lines};
use super::style::{Arrowhead, Style, head_length};
use crate::toolkit::canvas::{Place, distance};
use crate::toolkit::text;
use crate::{Axis, Color, PictureError};
use orthohedra_graph::{DartId, EdgeId, Graph, Lists, Table, VertexId};
use std::collections::BTreeMap;
use std::fmt::Display;

/// The room beside and above a label.
const PADDING: [f64; 2] = [6.0, 4.0];
/// The height of a box with one line, so that a short label gets a square.
const LEAST_WIDTH: u32 = 24;
/// The least room around a label that has shrunk to fit its box, on both sides together.
const LEAST_MARGIN: f64 = 3.0;

pub(super) const OUTLINE: Color = Color::of_axis(Axis::Y);

/// An orthogonal drawing, as a picture or for Graphviz and yEd. x runs right and y down.
///
/// The methods that take vertices, edges or darts skip those that the graph does not have.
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
    /// All texts are [`printable_lines`].
    labels: Vec<String>,
    names: Vec<String>,
    /// The arrowhead of each edge at its first end, and at its second.
    pub(super) heads: Table<EdgeId, [Option<Arrowhead>; 2]>,
    /// The vertices that are containers, and where their titles go.
    containers: BTreeMap<VertexId, Option<Frame>>,
    parents: BTreeMap<VertexId, VertexId>,
    edge_labels: BTreeMap<EdgeId, (Frame, String)>,
    vertex_styles: BTreeMap<VertexId, Style>,
    edge_styles: BTreeMap<EdgeId, Style>,
}

/// A step of the depth-first traversal of the containers and their members.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Box(VertexId),
    Enter(VertexId),
    Leave(VertexId),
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
        let boxes: Table<_, _> = boxes.into_iter().map(Frame::new).collect();
        let routes: Table<_, _> = routes.into_iter().take_while(|route| route.len() > 1).collect();
        let (points, vertices, edges) = (boxes.len(), graph.vertex_count(), graph.edge_count());
        if points != vertices {
            return Err(PictureError::PointCount { points, vertices });
        } else if routes.len() != edges {
            return Err(PictureError::RouteCount { routes: routes.len(), edges });
        }
        Ok(Self {
            graph,
            boxes,
            routes,
            labels: Vec::new(),
            names: Vec::new(),
            heads: Table::filled(edges, [None; 2]),
            containers: BTreeMap::new(),
            parents: BTreeMap::new(),
            edge_labels: BTreeMap::new(),
            vertex_styles: BTreeMap::new(),
            edge_styles: BTreeMap::new(),
        })
    }

    /// The width and height of a box that shows this label at full size.
    pub fn fitting_size(label: impl Display) -> [u32; 2] {
        let size = full_size(label);
        let [width, height] = [0, 1].map(|i| 2 * (size[i] / 2.0 + PADDING[i]).ceil() as u32);
        [width.max(LEAST_WIDTH), height]
    }

    /// The width and height that a title or the label of an edge needs at full size.
    pub fn text_size(text: impl Display) -> [u32; 2] {
        full_size(text).map(|side| side.ceil().max(1.0) as u32)
    }

    /// Gives labels in the order of the vertices. A line feed starts a new line, and a long line
    /// wraps at spaces. A label that is too large for its box shrinks. A container's label is its title.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let labels = labels.into_iter().take(self.graph.vertex_count());
        Self { labels: labels.map(printable_lines).collect(), ..self }
    }

    /// Gives the ids of the nodes in DOT and GraphML, in the order of the vertices. Unless each
    /// vertex has one of its own, the ids are the numbers of the vertices.
    pub fn names(self, names: impl IntoIterator<Item = impl Display>) -> Self {
        Self { names: text::labels(names, self.graph.vertex_count()), ..self }
    }

    /// Puts a filled triangle at the head of each dart.
    pub fn arrows(self, darts: impl IntoIterator<Item = DartId>) -> Self {
        self.arrowheads(darts.into_iter().map(|dart| (dart, Arrowhead::Triangle)))
    }

    /// Puts an arrowhead of the given shape at the head of each dart.
    pub fn arrowheads(mut self, heads: impl IntoIterator<Item = (DartId, Arrowhead)>) -> Self {
        for (dart, shape) in heads.into_iter().filter(|head| self.graph.has_edge(head.0.edge())) {
            self.heads[dart.edge()][usize::from(dart.is_forward())] = Some(shape);
        }
        self
    }

    /// Makes vertices containers, which are drawn behind the edges. Each comes with the x, y, width
    /// and height of its title, if it shows one.
    pub fn containers(
        mut self,
        containers: impl IntoIterator<Item = (VertexId, Option<[u32; 4]>)>,
    ) -> Self {
        self.containers
            .extend(containers.into_iter().map(|(vertex, title)| (vertex, title.map(Frame::new))));
        self
    }

    /// Puts each vertex into the container that follows it in its pair.
    pub fn parents(mut self, pairs: impl IntoIterator<Item = (VertexId, VertexId)>) -> Self {
        let is_known = |vertex: VertexId| vertex.index() < self.boxes.len();
        for (member, container) in pairs.into_iter().filter(|&(u, v)| is_known(u) && is_known(v)) {
            self.parents.insert(member, container);
            self.containers.entry(container).or_default();
        }
        self
    }

    /// Gives edges labels, each with the x, y, width and height into which its text is fitted.
    pub fn edge_labels(
        mut self,
        labels: impl IntoIterator<Item = (EdgeId, [u32; 4], impl Display)>,
    ) -> Self {
        for (edge, rectangle, text) in labels {
            self.edge_labels.insert(edge, (Frame::new(rectangle), printable_lines(text)));
        }
        self
    }

    /// Sets the colours and the outlines of boxes and containers.
    pub fn vertex_styles(mut self, styles: impl IntoIterator<Item = (VertexId, Style)>) -> Self {
        self.vertex_styles.extend(styles);
        self
    }

    /// Sets the colours and the patterns of edges.
    pub fn edge_styles(mut self, styles: impl IntoIterator<Item = (EdgeId, Style)>) -> Self {
        self.edge_styles.extend(styles);
        self
    }

    pub(super) fn is_directed(&self) -> bool {
        self.heads.values().as_flattened().iter().any(Option::is_some)
    }

    pub(super) fn is_container(&self, vertex: VertexId) -> bool {
        self.containers.contains_key(&vertex)
    }

    pub(super) fn vertex_style(&self, vertex: VertexId) -> Style {
        self.vertex_styles.get(&vertex).copied().unwrap_or_default()
    }

    pub(super) fn edge_style(&self, edge: EdgeId) -> Style {
        self.edge_styles.get(&edge).copied().unwrap_or_default()
    }

    /// The colours of the fill, the outline and the text of a box or a container.
    pub(super) fn colors(&self, vertex: VertexId) -> [Color; 3] {
        let (own_fill, own_line) = match self.is_container(vertex) {
            true => (Color::GRAY.with_white(91), Color::GRAY),
            false => (box_fill(), OUTLINE),
        };
        let style = self.vertex_style(vertex);
        let fill = style.fill.unwrap_or(own_fill);
        // The figure's own outline could clash with a fill that the caller chose.
        let line = style.line.or(style.fill.and(Some(Color::INK))).unwrap_or(own_line);
        [fill, line, style.text.unwrap_or(fill.contrast())]
    }

    /// The label of a box, or the title of a container. One that has no title gets no lines.
    pub(super) fn lettering(&self, vertex: VertexId) -> Lettering<'_> {
        let label = self.labels.get(vertex.index()).map_or("", String::as_str);
        match self.containers.get(&vertex) {
            None => self.boxes[vertex].fit(label, LEAST_MARGIN),
            Some(Some(title)) => title.fit(label, 0.0),
            Some(None) => self.boxes[vertex].fit("", 0.0),
        }
    }

    pub(super) fn edge_lettering(&self, edge: EdgeId) -> Option<Lettering<'_>> {
        self.edge_labels.get(&edge).map(|(frame, text)| frame.fit(text, 0.0))
    }

    pub(super) fn ids(&self) -> Table<VertexId, String> {
        let distinct: hashbrown::HashSet<_> = self.names.iter().collect();
        match distinct.len() == self.boxes.len() {
            true => self.names.iter().cloned().collect(),
            false => self.boxes.ids().map(|vertex| vertex.to_string()).collect(),
        }
    }

    /// All vertices, each container around its members. A cycle of containers is cut at some vertex.
    pub(super) fn steps(&self) -> Vec<Step> {
        let pairs = self.parents.iter().map(|(&member, &container)| (container, member));
        let members = Lists::<VertexId, VertexId>::grouped(self.boxes.len(), pairs);
        let roots = self.boxes.ids().filter(|vertex| !self.parents.contains_key(vertex));
        let (mut steps, mut stack) = (Vec::new(), Vec::new());
        let mut is_seen = Table::filled(self.boxes.len(), false);
        for start in roots.chain(self.boxes.ids()) {
            stack.push(Step::Enter(start));
            while let Some(step) = stack.pop() {
                match step {
                    Step::Enter(vertex) if std::mem::replace(&mut is_seen[vertex], true) => {}
                    Step::Enter(vertex) if self.is_container(vertex) => {
                        steps.push(step);
                        stack.push(Step::Leave(vertex));
                        stack.extend(members[vertex].iter().rev().copied().map(Step::Enter));
                    }
                    Step::Enter(vertex) => steps.push(Step::Box(vertex)),
                    _ => steps.push(step),
                }
            }
        }
        steps
    }

    /// The shape, the tip and the base of any arrowhead at each end.
    pub(super) fn placed_heads(&self, edge: EdgeId) -> [Option<(Arrowhead, [Place; 2])>; 2] {
        let route = self.routes[edge];
        let segments = [[0, 1], [route.len() - 1, route.len() - 2]];
        // Half of a straight edge may belong to the arrowhead at its other end.
        let most = if route.len() == 2 { 0.5 } else { 1.0 };
        [0, 1].map(|end| {
            let shape = self.heads[edge][end]?;
            let [tip, next] = segments[end].map(|at| route[at].map(f64::from));
            let share = (head_length(shape) / distance(tip, next)).min(most);
            Some((shape, [tip, [0, 1].map(|i| tip[i] + share * (next[i] - tip[i]))]))
        })
    }

    /// The path of an edge up to its arrowheads.
    pub(super) fn shaft(&self, edge: EdgeId) -> Vec<Place> {
        let mut places = Vec::from_iter(self.routes[edge].iter().map(|point| point.map(f64::from)));
        for (head, at) in self.placed_heads(edge).into_iter().zip([0, places.len() - 1]) {
            places[at] = head.map_or(places[at], |(_, [_, base])| base);
        }
        places
    }
}

pub(super) fn box_fill() -> Color {
    OUTLINE.with_white(88)
}
