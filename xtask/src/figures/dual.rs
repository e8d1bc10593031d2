//! Figures of an Eulerian triangulation, with its first triangle as the root and outside.

use anyhow::Result;
use orthohedra::{Axis, EdgeId, Graph, Polyhedron, Rotation, VertexId};
use orthohedra_cover::{Labeling, sweep};
use orthohedra_eulerian::{NodeId, TriangleId, Triangulation};
use orthohedra_export::picture::{Color, GraphFigure, Picture};

const ROOT: TriangleId = TriangleId::new(0);
const SIZE: u32 = 440;
const BLUE: Color = Color::rgb(0xdc, 0xe7, 0xf3);

pub(super) struct PlaneDual {
    triangulation: Triangulation,
    /// The three edges of each white triangle in turn, by axis.
    graph: Graph,
    points: Vec<[i64; 2]>,
}

fn vertex(node: NodeId) -> VertexId {
    VertexId::new(node.get())
}

fn edge(white: TriangleId, axis: Axis) -> EdgeId {
    EdgeId::new(white.get() / 2 * 3 + axis.index() as u32)
}

impl PlaneDual {
    pub(super) fn new(rotation: &Rotation) -> Result<Self> {
        let triangulation = Triangulation::new(rotation)?;
        let complex = triangulation.complex();
        let sides = |white| {
            let corner = move |axis| complex.corner(white, axis).get();
            Axis::ALL.map(|axis| (corner(axis.next()), corner(axis.previous())))
        };
        let graph = Graph::from_edges(complex.triangles().step_by(2).flat_map(sides))?;
        let points = spread_out(&triangulation);
        Ok(Self { triangulation, graph, points })
    }

    fn figure(&self) -> GraphFigure<'_> {
        let complex = self.triangulation.complex();
        let colors = complex.nodes().map(|node| (vertex(node), Color::of_axis(complex.axis(node))));
        let figure = GraphFigure::new(&self.graph, self.points.iter().copied());
        let blue = complex.triangles().skip(1).step_by(2);
        blue.fold(figure.vertex_colors(colors).size(SIZE), |figure, triangle| {
            figure.polygon(Axis::ALL.map(|axis| vertex(complex.corner(triangle, axis))), BLUE)
        })
    }

    /// Each edge, as its white triangle and its colour.
    fn edges(&self) -> impl Iterator<Item = (TriangleId, Axis)> + Clone {
        let whites = self.triangulation.complex().triangles().step_by(2);
        whites.flat_map(|white| Axis::ALL.map(|axis| (white, axis)))
    }

    pub(super) fn colouring(&self) -> Result<Picture> {
        Ok(self.figure().draw()?)
    }

    pub(super) fn separating(&self) -> Result<Picture> {
        let cuts = self.triangulation.separating_triangles().iter();
        let sides = cuts.flat_map(|cut| Axis::ALL.map(|axis| edge(cut.red_triangle(axis), axis)));
        Ok(self.figure().marked_edges(sides).draw()?)
    }

    pub(super) fn cover(&self) -> Result<Picture> {
        let cover = sweep(&self.triangulation.rooted_at(ROOT)?);
        Ok(self
            .figure()
            .marked_edges(cover.apexes().map(|(white, apex)| edge(white, apex)))
            .draw()?)
    }

    /// The path in which a plane at half height cuts the polyhedron.
    pub(super) fn staircase(&self, polyhedron: &Polyhedron) -> Result<Picture> {
        let half = polyhedron.bounds()[1][Axis::Z] / 2;
        let is_cut = |&(white, axis): &(TriangleId, Axis)| {
            let ends = self.triangulation.dual().edge(white, axis);
            let [low, high] = ends.map(|end| polyhedron.point(end)[Axis::Z] <= half);
            white != ROOT && low != high
        };
        let path = self.edges().filter(is_cut).map(|(white, axis)| edge(white, axis));
        Ok(self.figure().marked_edges(path).draw()?)
    }

    pub(super) fn labeling(&self) -> Result<Picture> {
        let rooted = self.triangulation.rooted_at(ROOT)?;
        let labeling = Labeling::from_cover(&rooted, &sweep(&rooted))?;
        let darts = self.edges().filter_map(|(white, axis)| {
            let [tail, _] = labeling.arc(rooted.complex(), white, axis)?;
            let forward = edge(white, axis).forward();
            Some(if self.graph.tail(forward) == vertex(tail) { forward } else { forward.twin() })
        });
        let colors = self.edges().map(|(white, axis)| (edge(white, axis), Color::of_axis(axis)));
        Ok(self.figure().edge_colors(colors).arrows(darts).draw()?)
    }
}

/// Moves each inner node to a mean of the triangles around it, weighted by their areas squared.
/// That evens out the areas, where Tutte's plain mean would crowd the middle.
fn spread_out(triangulation: &Triangulation) -> Vec<[i64; 2]> {
    let complex = triangulation.complex();
    let outer = Axis::ALL.map(|axis| complex.corner(ROOT, axis));
    let mut points = vec![[0.0, 0.0]; complex.node_count()];
    for (node, point) in outer.iter().zip([[866.0, 500.0], [-866.0, 500.0], [0.0, -1000.0]]) {
        points[node.index()] = point;
    }
    for round in 0..2000 {
        for node in complex.nodes().filter(|node| !outer.contains(node)) {
            let (mut sum, mut total) = ([0.0; 2], 0.0);
            for triangle in complex.ring(node) {
                let [a, b, c]: [[f64; 2]; 3] =
                    Axis::ALL.map(|axis| points[complex.corner(triangle, axis).index()]);
                let area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
                let weight = if round < 500 { 1.0 } else { area * area };
                sum = [0, 1].map(|i| sum[i] + weight * (a[i] + b[i] + c[i]) / 3.0);
                total += weight;
            }
            let old = points[node.index()];
            points[node.index()] = [0, 1].map(|i| 0.9 * old[i] + 0.1 * sum[i] / total);
        }
    }
    points.iter().map(|point| point.map(|value| value.round() as i64)).collect()
}
