//! Splitting a diagram into parts that no edge joins, and putting their drawings together.
//!
//! An edge ties its two ends and all containers whose borders it crosses into one part. The parts
//! that lie loose in a container are drawn first, and packed into one *block*. In the part of that
//! container, the block is an ordinary box. If the container has no other members, it is one itself.

use super::cycles::mark_cycles;
use super::figure::Figure;
use super::geometry::{Area, Heading, Point, add, bounds, extent, subtract};
use super::input::{Diagram, Direction};
use super::output::DiagramLayout;
use super::part::{Link, Node, Part, Prices, Spacing};
use crate::answer::{Layout, Rect};
use crate::error::LayoutError;
use crate::pack::pack;
use alloc::vec::Vec;
use core::cmp::Reverse;
use orthohedra_graph::toolkit::CompactSort;
use orthohedra_graph::{ComponentId, Components, EdgeId, Graph, Id, Lists, Table, VertexId};

/// The loose parts in a container, packed.
#[derive(Clone, Copy)]
struct Block {
    size: Point,
    /// Its least corner, in the coordinates of the container's part.
    corner: Point,
}

/// The diagram as far as it is drawn. Each thing is in the coordinates of its own part.
pub(super) struct Assembly<'a> {
    diagram: &'a Diagram,
    spacing: Spacing,
    components: Components,
    /// The vertices of each part, in preorder.
    vertices: Lists<ComponentId, VertexId>,
    edges: Lists<ComponentId, EdgeId>,
    /// The parts that lie loose in each container.
    loose: Lists<VertexId, ComponentId>,
    /// The parts, each after all that lie inside it.
    order: Vec<ComponentId>,
    blocks: Table<VertexId, Option<Block>>,
    /// The node of each vertex in its part.
    nodes: Table<VertexId, VertexId>,
    frames: Table<ComponentId, Area>,
    /// What is added to the coordinates of a part to give those of its block.
    shifts: Table<ComponentId, Point>,
    boxes: Table<VertexId, Area>,
    titles: Table<VertexId, Option<Area>>,
    routes: Table<EdgeId, Vec<Point>>,
    labels: Table<EdgeId, Option<Area>>,
    crossings: usize,
}

fn widened(size: [u32; 2]) -> Point {
    size.map(|length| length.max(1).into())
}

fn heading_of(direction: Direction) -> Heading {
    match direction {
        Direction::Left => Heading::new(0, false),
        Direction::Right => Heading::new(0, true),
        Direction::Up => Heading::new(1, false),
        Direction::Down => Heading::new(1, true),
    }
}

fn find_parts(
    diagram: &Diagram,
    depths: &Table<VertexId, usize>,
) -> Result<Components, LayoutError> {
    let graph = diagram.graph();
    let mut ties = graph.all_ends().to_vec();
    let mut is_tied_to_parent = Table::filled(graph.vertex_count(), false);
    for &[mut a, mut b] in graph.all_ends() {
        while a != b && diagram.parent(a) != diagram.parent(b) {
            let deeper = if depths[a] >= depths[b] { &mut a } else { &mut b };
            let Some(parent) = diagram.parent(*deeper) else { break };
            if !core::mem::replace(&mut is_tied_to_parent[*deeper], true) {
                ties.push([*deeper, parent]);
            }
            *deeper = parent;
        }
    }
    let tied = Graph::from_ends(graph.vertex_count(), ties).map_err(|_| LayoutError::TooLarge)?;
    Ok(Components::new(&tied))
}

fn preorder(diagram: &Diagram) -> Vec<VertexId> {
    let graph = diagram.graph();
    let memberships = graph.vertices().filter_map(|vertex| Some((diagram.parent(vertex)?, vertex)));
    let members = Lists::grouped(graph.vertex_count(), memberships);
    let mut stack: Vec<_> =
        graph.vertices().rev().filter(|&v| diagram.parent(v).is_none()).collect();
    let mut order = Vec::with_capacity(graph.vertex_count());
    while let Some(vertex) = stack.pop() {
        order.push(vertex);
        stack.extend(members[vertex].iter().rev());
    }
    order
}

impl<'a> Assembly<'a> {
    pub(super) fn new(diagram: &'a Diagram, spacing: Spacing) -> Result<Self, LayoutError> {
        let (graph, depths) = (diagram.graph(), diagram.depths()?);
        let components = find_parts(diagram, &depths)?;
        let (count, n, m) = (components.count(), graph.vertex_count(), graph.edge_count());
        let preorder = preorder(diagram);
        let vertices =
            Lists::grouped(count, preorder.iter().map(|&v| (components.component(v), v)));
        let edges = graph.edges().map(|(edge, [end, _])| (components.component(end), edge));
        let homes =
            ComponentId::range(count).filter_map(|id| Some((diagram.parent(vertices[id][0])?, id)));
        let mut order: Vec<_> = ComponentId::range(count).collect();
        order.compact_sort_by_key(|&id| Reverse(depths[vertices[id][0]]));
        Ok(Self {
            diagram,
            spacing,
            edges: Lists::grouped(count, edges),
            loose: Lists::grouped(n, homes),
            components,
            vertices,
            order,
            blocks: Table::filled(n, None),
            nodes: Table::filled(n, VertexId::default()),
            frames: Table::filled(count, Area::default()),
            shifts: Table::filled(count, Point::default()),
            boxes: Table::filled(n, Area::default()),
            titles: Table::filled(n, None),
            routes: Table::filled(m, Vec::new()),
            labels: Table::filled(m, None),
            crossings: 0,
        })
    }

    /// `draw` gets each part, the number of the diagram's vertices in it, and the crossings so far.
    pub(super) fn draw_parts(
        mut self,
        mut draw: impl FnMut(&Part, usize, usize) -> Result<Figure, LayoutError>,
    ) -> Result<DiagramLayout, LayoutError> {
        for index in 0..self.order.len() {
            let id = self.order[index];
            let part = self.extract(id);
            let figure = draw(&part, self.vertices[id].len(), self.crossings)?;
            self.record(id, &part, figure)?;
        }
        self.finish()
    }

    /// Sets the shifts of these parts, and returns the size of their block.
    fn pack(&mut self, parts: &[ComponentId]) -> Point {
        let sizes: Vec<Point> = parts.iter().map(|&id| extent(self.frames[id])).collect();
        let corners = pack(&sizes, 2 * self.spacing.boxes);
        for (&id, &corner) in parts.iter().zip(&corners) {
            self.shifts[id] = subtract(corner, self.frames[id][0]);
        }
        bounds(corners.iter().zip(&sizes).map(|(&corner, &size)| add(corner, size)))[1]
    }

    fn extract(&mut self, id: ComponentId) -> Part {
        let (diagram, spacing) = (self.diagram, self.spacing);
        let mut nodes: Table<VertexId, Node> = Table::default();
        let vertices = self.vertices[id].to_vec();
        for (index, &vertex) in vertices.iter().enumerate() {
            let loose = self.loose[vertex].to_vec();
            let block = (!loose.is_empty()).then(|| self.pack(&loose));
            self.blocks[vertex] = block.map(|size| Block { size, corner: [0, 0] });
            let parent = diagram.parent(vertex).filter(|&p| self.components.component(p) == id);
            let (mut size, title) =
                (widened(diagram.size(vertex)), diagram.title(vertex).map(widened));
            let has_members =
                vertices.get(index + 1).is_some_and(|&next| diagram.parent(next) == Some(vertex));
            if !has_members {
                let around_title = title.map(|title| add(title, [2 * spacing.title_inset(); 2]));
                let rim = [2 * spacing.padding(), spacing.padding() + spacing.headroom(title)];
                size = bounds(
                    [size].into_iter().chain(around_title).chain(block.map(|b| add(b, rim))),
                )[1];
            }
            let (parent, title) = (parent.map(|p| self.nodes[p]), title.filter(|_| has_members));
            self.nodes[vertex] = nodes.push(Node { size, parent, title, descendants: 0 });
            if let Some(size) = block.filter(|_| has_members) {
                nodes.push(Node {
                    size,
                    parent: Some(self.nodes[vertex]),
                    title: None,
                    descendants: 0,
                });
            }
        }
        for node in nodes.ids().rev() {
            if let Some(parent) = nodes[node].parent {
                nodes[parent].descendants += 1 + nodes[node].descendants;
            }
        }
        let link = |&edge: &EdgeId| Link {
            ends: diagram.graph().ends(edge).map(|end| self.nodes[end]),
            label: diagram.label(edge).map(widened),
            direction: diagram.direction().filter(|_| diagram.is_directed(edge)).map(heading_of),
            is_on_cycle: false,
        };
        let mut links = self.edges[id].iter().map(link).collect();
        mark_cycles(nodes.len(), &mut links);
        Part { nodes, links, spacing, prices: Prices::USUAL }
    }

    fn record(
        &mut self,
        id: ComponentId,
        part: &Part,
        mut figure: Figure,
    ) -> Result<(), LayoutError> {
        self.frames[id] = figure.bounds(part);
        if extent(self.frames[id]).iter().any(|&length| length > i32::MAX.into()) {
            return Err(LayoutError::TooLarge);
        }
        self.crossings += figure.sketch.crossings();
        for &vertex in &self.vertices[id] {
            let (node, title) = (self.nodes[vertex], self.diagram.title(vertex).map(widened));
            let area = figure.sketch.boxes[node];
            self.boxes[vertex] = area;
            let room = if part.is_container(node) {
                self.titles[vertex] = figure.title(part, node);
                // A block is the first member of its container.
                figure.sketch.boxes[VertexId::from_index(node.index() + 1)]
            } else {
                let corner = add(area[0], [self.spacing.title_inset(); 2]);
                self.titles[vertex] = title.map(|size| [corner, add(corner, size)]);
                let padding = self.spacing.padding();
                [add(area[0], [padding, self.spacing.headroom(title)]), add(area[1], [-padding; 2])]
            };
            if let Some(Block { size, corner }) = &mut self.blocks[vertex] {
                *corner = add(room[0], subtract(extent(room), *size).map(|spare| spare / 2));
            }
        }
        for (link, &edge) in part.links.ids().zip(&self.edges[id]) {
            self.labels[edge] = figure.label(part, link);
            self.routes[edge] = core::mem::take(&mut figure.sketch.routes[link]);
        }
        Ok(())
    }

    fn finish(mut self) -> Result<DiagramLayout, LayoutError> {
        let (diagram, graph) = (self.diagram, self.diagram.graph());
        let is_outermost = |&id: &ComponentId| diagram.parent(self.vertices[id][0]).is_none();
        let outermost: Vec<_> = self.order.iter().copied().filter(is_outermost).collect();
        if self.pack(&outermost).iter().any(|&length| length > i32::MAX.into()) {
            return Err(LayoutError::TooLarge);
        }
        for &id in self.order.iter().rev() {
            if let Some(home) = diagram.parent(self.vertices[id][0])
                && let Some(block) = self.blocks[home]
            {
                let origin = add(self.shifts[self.components.component(home)], block.corner);
                self.shifts[id] = add(self.shifts[id], origin);
            }
        }
        let placed = |vertex, point| {
            add(self.shifts[self.components.component(vertex)], point).map(|at| at as u32)
        };
        let rect = |vertex, area: Area| {
            let ([x, y], [width, height]) =
                (placed(vertex, area[0]), extent(area).map(|l| l as u32));
            Rect { x, y, width, height }
        };
        let boxes = self.boxes.iter().map(|(vertex, &area)| rect(vertex, area)).collect();
        let titles = self.titles.iter().map(|(vertex, area)| Some(rect(vertex, (*area)?)));
        let labels = graph.edges().map(|(edge, [end, _])| Some(rect(end, self.labels[edge]?)));
        let routes = graph.edges().map(|(edge, [end, _])| {
            self.routes[edge].iter().map(|&point| placed(end, point)).collect()
        });
        let layout = Layout::from_parts(boxes, routes, self.crossings);
        Ok(DiagramLayout::from_parts(layout, labels.collect(), titles.collect()))
    }
}
