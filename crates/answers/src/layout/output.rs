//! A drawing as a figure, as JSON, and as positions for the file that it came from.

use super::Drawing;
use crate::VertexId;
use crate::error::{Error, Result};
use crate::json::{Object, array, object};
use orthohedra_formats::diagram::{self, Placement};
use orthohedra_graph::{DartId, EdgeId, Id, Lists, Table};
use orthohedra_layout::Rect;
use orthohedra_picture::{Arrowhead, BoxFigure, Color, Stroke, Style};
use std::collections::HashSet;
use std::iter::successors;

fn sides(rect: Rect) -> [u32; 4] {
    [rect.x, rect.y, rect.width, rect.height]
}

fn style(own: diagram::Style) -> Style {
    let color = |[red, green, blue]: [u8; 3]| Color::rgb(red, green, blue);
    let mut style = Style::default();
    [style.fill, style.line, style.text] = [own.fill, own.line, own.text].map(|it| it.map(color));
    style.stroke = match own.stroke {
        _ if own.is_invisible => Stroke::Invisible,
        diagram::Stroke::Dashed => Stroke::Dashed,
        diagram::Stroke::Dotted => Stroke::Dotted,
        _ => Stroke::Solid,
    };
    style
}

impl Drawing {
    fn boxes(&self) -> impl Iterator<Item = [u32; 4]> {
        self.layout.boxes().iter().copied().map(sides)
    }

    /// Each route, with the look of its edge.
    fn looks(&self) -> impl Iterator<Item = (EdgeId, &diagram::Edge)> {
        self.problem.edges.iter().map(|(route, &edge)| (route, self.content.edge(edge)))
    }

    /// The darts of the routes that have an arrowhead.
    fn arrowheads(&self) -> impl Iterator<Item = (DartId, Arrowhead)> {
        self.looks().flat_map(|(route, look)| {
            let ends = [(1, route.forward()), (0, route.backward())].into_iter();
            ends.filter(|&(end, _)| look.heads[end])
                .map(|(end, dart)| (dart, look.head_shapes[end]))
        })
    }

    /// The name of each node. A container that is no vertex may have none, or that of another node.
    fn distinct_names(&self) -> Vec<String> {
        let mut names = Vec::from_iter(self.content.nodes().map(|node| self.content.name(node)));
        let (vertices, others) = names.split_at_mut(self.content.graph.vertex_count());
        let mut taken =
            HashSet::<_>::from_iter(vertices.iter().take_while(|_| !others.is_empty()).cloned());
        for (place, name) in others.iter_mut().enumerate() {
            while name.is_empty() || !taken.insert(name.clone()) {
                *name += &format!("_{place}");
            }
        }
        names
    }

    pub(super) fn figure(&self) -> Result<BoxFigure<'_>> {
        let Self { content, problem, layout, .. } = self;
        let figure = BoxFigure::new(problem.diagram.graph(), self.boxes(), layout.routes());
        let nodes = content.diagram.nodes.iter();
        let is_styled = |own: &diagram::Style| *own != diagram::Style::default();
        let label = |(route, look): (_, &diagram::Edge)| {
            Some((route, sides(layout.label(route)?), look.text.clone()?))
        };
        Ok(figure
            .map_err(Error::unsound)?
            .labels(content.nodes().map(|node| content.shown(node)))
            .names(self.distinct_names())
            .arrowheads(self.arrowheads())
            .containers(
                problem.containers.iter().map(|&node| (node, layout.title(node).map(sides))),
            )
            .parents(nodes.clone().filter_map(|(member, node)| Some((member, node.parent?))))
            .edge_labels(self.looks().filter_map(label))
            .vertex_styles(
                nodes.filter(|it| is_styled(&it.1.style)).map(|(id, node)| (id, style(node.style))),
            )
            .edge_styles(
                self.looks()
                    .filter(|it| is_styled(&it.1.style))
                    .map(|(route, look)| (route, style(look.style))),
            ))
    }

    pub(super) fn placement(&self) -> Placement<'_> {
        let (mut placement, edge_count) = (Placement::default(), self.content.graph.edge_count());
        (placement.size, placement.boxes) = (self.layout.size(), self.boxes().collect());
        placement.titles =
            self.content.nodes().map(|node| self.layout.title(node).map(sides)).collect();
        (placement.routes, placement.labels) =
            (Table::filled(edge_count, &[][..]), Table::filled(edge_count, None));
        for ((route, &edge), points) in self.problem.edges.iter().zip(self.layout.routes()) {
            (placement.routes[edge], placement.labels[edge]) =
                (points, self.layout.label(route).map(sides));
        }
        placement
    }

    /// The place of a container in `"groups"`.
    fn group(&self, container: VertexId) -> usize {
        self.problem.containers.partition_point(|&other| other < container)
    }

    pub(super) fn put_members(&self, out: &mut Object) {
        let Self { content, problem, layout, .. } = self;
        let routes = problem.edges.iter().zip(layout.routes()).map(|((route, &edge), points)| {
            object(move |out| {
                let look = content.edge(edge);
                out.put("ends", content.graph.ends(edge)).put("points", points);
                layout.label(route).inspect(|&rect| _ = out.put("label", sides(rect)));
                look.text.as_deref().inspect(|&text| _ = out.put("text", text));
                for (key, container) in ["from_group", "to_group"].into_iter().zip(look.ends) {
                    container.inspect(|&container| _ = out.put(key, self.group(container)));
                }
            })
        });
        let boxes = self.boxes().take(content.graph.vertex_count());
        out.put("labels", &content.labels).put("boxes", array(boxes)).put("routes", array(routes));
        out.put("crossings", layout.crossing_count()).put("bends", layout.bend_count());
        if self.arrowheads().next().is_some() {
            let arrow = |(dart, _): (DartId, _)| [dart.edge().get(), u32::from(dart.is_forward())];
            out.put("arrows", array(self.arrowheads().map(arrow)));
        }
        if !problem.containers.is_empty() {
            self.put_groups(out);
        }
    }

    fn put_groups(&self, out: &mut Object) {
        let Self { content, problem, layout, .. } = self;
        let parent = |node: &VertexId| content.node(*node).parent;
        let memberships = content.graph.vertices().flat_map(|vertex| {
            // A drawing from `from_parts` has not been checked for cycles.
            let around =
                successors(parent(&vertex), parent).take(orthohedra_layout::Diagram::MAX_DEPTH);
            around.map(move |container| (VertexId::from_index(self.group(container)), vertex))
        });
        let members = Lists::<VertexId, _>::grouped(problem.containers.len(), memberships);
        let groups = problem.containers.iter().zip(members.iter()).map(|(&node, (_, members))| {
            object(move |out| {
                out.put("name", &*content.name(node));
                layout.boxes().get(node.index()).inspect(|&&rect| _ = out.put("box", sides(rect)));
                out.put("members", members);
                parent(&node).inspect(|&parent| _ = out.put("parent", self.group(parent)));
                content.is_vertex(node).then(|| out.put("vertex", node));
                if let Some(rect) = layout.title(node) {
                    out.put("label", sides(rect)).put("text", &*content.shown(node));
                }
            })
        });
        out.put("groups", array(groups));
    }
}
