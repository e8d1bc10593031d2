//! A drawing that is easy to read: the outer face is a regular polygon, and the other faces have
//! similar sizes.
//!
//! An extra point in each inner face divides the polygon into triangles. Tutte's barycentric
//! embedding puts each point at the mean of its neighbours, which orients all triangles
//! counter-clockwise. The points are then moved to make the triangles closer to equilateral and
//! equal in area. No move is allowed to invert a triangle.

use crate::{Embedding, make_biconnected};
use alloc::vec::Vec;
use core::f64::consts::{PI, TAU};
use orthohedra_graph::toolkit::define_id;
use orthohedra_graph::{FaceId, Id, Lists, Table, VertexId};

/// Small enough that an `f64` holds the area of any triangle on the grid exactly.
const RADIUS: f64 = (1 << 20) as f64;
const EVENING_ROUNDS: usize = 150;

define_id! {
    /// A vertex, or after all of those the middle of a face.
    struct PointId;
}

type Point = [f64; 2];

/// Draws a simple graph of three or more vertices, unless it is nested too deeply for the grid.
pub(super) fn points(embedding: &Embedding) -> Option<Table<VertexId, [u32; 2]>> {
    let mut web = Web::new(embedding)?;
    web.balance();
    if !web.is_plane() {
        return None;
    }
    web.even_out();
    web.points.values_mut().as_flattened_mut().iter_mut().for_each(|value| *value = round(*value));
    let vertices = &web.points.values()[..embedding.graph().vertex_count()];
    let low = [0, 1].map(|i| vertices.iter().map(|point| point[i]).fold(RADIUS, f64::min));
    let on_grid = |point: &Point| [0, 1].map(|i| (point[i] - low[i]) as u32);
    web.is_plane().then(|| vertices.iter().map(on_grid).collect())
}

/// The polygon, cut into triangles.
struct Web {
    points: Table<PointId, Point>,
    /// The points inside the polygon.
    free: Vec<PointId>,
    /// The far side of each triangle at a point, counter-clockwise.
    far_sides: Lists<PointId, [PointId; 2]>,
}

impl Web {
    fn new(embedding: &Embedding) -> Option<Self> {
        let (old_faces, whole) = (embedding.faces(), make_biconnected(embedding).ok()?);
        let (graph, faces) = (whole.graph(), whole.faces());
        // The new edges may have cut the outer face into pieces.
        let pieces = old_faces.boundary(old_faces.outer()).iter().map(|&dart| faces.face(dart));
        let outer = pieces.max_by_key(|&face| faces.boundary(face).len()).unwrap_or(faces.outer());

        let tail = |dart| PointId::new(graph.tail(dart).get());
        let middle = |face: FaceId| PointId::from_index(graph.vertex_count() + face.index());
        let corners = graph.darts().filter(|&dart| faces.face(dart) != outer).flat_map(|dart| {
            let [a, b, c] = [tail(dart), tail(dart.twin()), middle(faces.face(dart))];
            [(a, [b, c]), (b, [c, a]), (c, [a, b])]
        });
        let far_sides = Lists::grouped(graph.vertex_count() + faces.count(), corners);

        let mut points = Table::filled(far_sides.len(), [0.0; 2]);
        let mut is_free = Table::filled(points.len(), true);
        is_free[middle(outer)] = false;
        let rim = faces.boundary(outer);
        for (place, &dart) in rim.iter().enumerate() {
            let angle = TAU * (place as f64 + 0.5) / rim.len() as f64 - PI;
            points[tail(dart)] = sin_cos(angle).map(|part| round(RADIUS * part));
            is_free[tail(dart)] = false;
        }
        Some(Self { free: points.ids().filter(|&id| is_free[id]).collect(), points, far_sides })
    }

    fn sides(&self, id: PointId) -> impl Iterator<Item = [Point; 2]> {
        self.far_sides[id].iter().map(|side| side.map(|end| self.points[end]))
    }

    fn is_plane(&self) -> bool {
        self.free.iter().all(|&id| self.sides(id).all(|side| area(self.points[id], side) > 0.0))
    }

    /// Approaches Tutte's drawing, by successive over-relaxation.
    fn balance(&mut self) {
        for &id in self.free.iter().cycle().take(self.free.len() * (200 + self.free.len() / 4)) {
            let sum = |i: usize| self.sides(id).map(|[next, _]| next[i]).sum::<f64>();
            let mean = [0, 1].map(|i| sum(i) / self.far_sides[id].len() as f64);
            self.points[id] = toward(self.points[id], mean, 1.8);
        }
    }

    fn even_out(&mut self) {
        let fair_area = 3.0 * PI * RADIUS * RADIUS / self.far_sides.items().len() as f64;
        for &id in self.free.iter().cycle().take(self.free.len() * EVENING_ROUNDS) {
            let strain = |at| self.sides(id).map(|side| strain(at, side, fair_area)).sum::<f64>();
            let here = self.points[id];
            let (goal, now) = (self.newton_step(id, fair_area), strain(here));
            let tries = [1.8, 1.0, 0.3].map(|share| toward(here, goal, share));
            self.points[id] = tries.into_iter().find(|&at| strain(at) < now).unwrap_or(here);
        }
    }

    /// Where a point would have the least [`strain`], if that were quadratic.
    fn newton_step(&self, id: PointId, fair_area: f64) -> Point {
        let here = self.points[id];
        let (mut pull, mut stiffness) = ([0.0; 2], [[0.0; 2]; 2]);
        for side @ [b, c] in self.sides(id) {
            let (area, squares) = (area(here, side), squared_sides(here, side));
            let crush = (fair_area / area) * (fair_area / area);
            // How the logarithm of the area grows as the point moves.
            let rise = [b[1] - c[1], c[0] - b[0]].map(|part| part / (2.0 * area));
            for i in 0..2 {
                pull[i] +=
                    (1.0 + crush) * (b[i] + c[i] - 2.0 * here[i]) + squares * crush * rise[i];
                stiffness[i][i] += 2.0 * (1.0 + crush);
                (0..2).for_each(|j| stiffness[i][j] += 3.0 * squares * crush * rise[i] * rise[j]);
            }
        }
        let [[a, b], [c, d]] = stiffness;
        let step = [d * pull[0] - b * pull[1], a * pull[1] - c * pull[0]];
        [0, 1].map(|i| here[i] + step[i] / (a * d - b * c))
    }
}

/// The symmetric Dirichlet energy of a triangle: least if it is equilateral and of the fair area.
fn strain(corner: Point, side: [Point; 2], fair_area: f64) -> f64 {
    let share = area(corner, side) / fair_area;
    if share > 0.0 { squared_sides(corner, side) * (1.0 + 1.0 / (share * share)) } else { f64::MAX }
}

fn area(a: Point, [b, c]: [Point; 2]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0
}

fn squared_sides(a: Point, [b, c]: [Point; 2]) -> f64 {
    let square = |p: Point, q: Point| (p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]);
    square(a, b) + square(b, c) + square(c, a)
}

fn toward(from: Point, to: Point, share: f64) -> Point {
    [0, 1].map(|i| from[i] + share * (to[i] - from[i]))
}

// `core` has neither of the next two, and they are too little to take a dependency for.

/// The nearest integer, for a value on the scale of the grid.
fn round(value: f64) -> f64 {
    (value + 0.5f64.copysign(value)) as i64 as f64
}

/// The sine and cosine of an angle between −π and π, by the series of exp(i · angle).
fn sin_cos(angle: f64) -> [f64; 2] {
    (1..32).rev().fold([0.0, 1.0], |[sin, cos], term| {
        let factor = angle / f64::from(term);
        [cos * factor, 1.0 - sin * factor]
    })
}

#[test]
fn the_rim_is_where_the_standard_library_would_put_it() {
    for step in -1000..=1000 {
        let angle = PI * f64::from(step) / 1000.0;
        let expected = [angle.sin(), angle.cos()].map(|part| (RADIUS * part).round());
        assert_eq!(sin_cos(angle).map(|part| round(RADIUS * part)), expected);
    }
}
