//! Hidden-surface removal by binary space partition: the picture is split along edges until a
//! single face fills each cell.
//!
//! Each cell stores the sides of faces that pass through it, and its *backdrop*, which is the
//! nearest face that covers the whole cell. Faces do not cross, so a connected piece of a face is
//! either wholly in front of the backdrop or wholly behind it. Pieces behind it are discarded at
//! once. The faces are never sorted by depth, so cyclic overlaps need no special treatment.

use super::lattice::{Cell, Half, Line, Mean, Side, Spot, spot_of};
use super::outlines::Outlines;
use super::{ProjectionError, View};
use crate::Polyhedron;
use crate::surface::Surface;
use alloc::vec;
use alloc::vec::Vec;
use orthohedra_graph::{Axis, FaceId, Table, VertexId};

/// The outlines of the visible regions of a valid polyhedron, and whether each vertex is visible.
/// It fails if the outlines have more than `limit` segments.
pub(super) fn project(
    polyhedron: &Polyhedron,
    surface: &Surface,
    view: View,
    limit: usize,
) -> Result<(Outlines, Table<VertexId, bool>), ProjectionError> {
    let scene = Scene::new(polyhedron, surface, view);
    let mut visible = Table::filled(scene.points.len(), true);
    let mut outlines = Outlines::new(limit);
    let mut pending = vec![Task {
        cell: Cell::ALL,
        backdrop: None,
        sides: front_sides(polyhedron, surface, view, &scene),
        vertices: scene.points.ids().collect(),
    }];
    let mut values = Vec::new();
    while let Some(task) = pending.pop() {
        match median_line(&task.sides, &mut values) {
            Some(line) => {
                let halves = [false, true].map(|is_upper| Half { line, is_upper });
                pending.extend(halves.map(|half| scene.narrow(&task, half)));
            }
            None => {
                let Some(face) = task.backdrop else { continue };
                outlines.add(face, &task.cell)?;
                for vertex in task.vertices {
                    visible[vertex] &= !scene.hides(face, vertex);
                }
            }
        }
    }
    Ok((outlines, visible))
}

/// A cell that is still to be resolved.
struct Task {
    cell: Cell,
    backdrop: Option<FaceId>,
    /// The sides in the cell's interior and in front of its backdrop, grouped by face.
    sides: Vec<Side>,
    /// The vertices in the cell or on its boundary.
    vertices: Vec<VertexId>,
}

/// The polyhedron, stretched so that the viewer lies toward (1, 1, 1).
struct Scene {
    points: Table<VertexId, [i64; 3]>,
    planes: Table<FaceId, Plane>,
}

#[derive(Clone, Copy)]
struct Plane {
    axis: Axis,
    level: i64,
}

impl Scene {
    fn new(polyhedron: &Polyhedron, surface: &Surface, view: View) -> Self {
        let planes = surface.facings.values().iter().map(|facing| Plane {
            axis: facing.axis,
            level: view.stretch([facing.coordinate; 3])[facing.axis],
        });
        let points = polyhedron.points().iter().map(|&point| view.stretch(point));
        Self { points: points.collect(), planes: planes.collect() }
    }

    /// x + y + z where a face's plane appears at a point, times the point's count.
    #[inline]
    fn nearness(&self, face: FaceId, Mean { sum, count }: Mean) -> i64 {
        let Plane { axis, level } = self.planes[face];
        3 * level * count + sum[axis.next()] - sum[axis.previous()]
    }

    #[inline]
    fn spot(&self, vertex: VertexId) -> Spot {
        spot_of(self.points[vertex])
    }

    /// Whether a face that covers a vertex's spot does so in front of it.
    fn hides(&self, face: FaceId, vertex: VertexId) -> bool {
        self.nearness(face, Mean::of(&[self.spot(vertex)])) > self.points[vertex].iter().sum()
    }

    /// The task for one half of a cell.
    fn narrow(&self, task: &Task, half: Half) -> Task {
        let cell = task.cell.clipped(half);
        let center = Mean::of(&cell.corners());
        let is_before = |backdrop: Option<FaceId>, face, at| {
            backdrop.is_none_or(|other| self.nearness(face, at) > self.nearness(other, at))
        };
        let mut backdrop = task.backdrop;
        let mut sides = Vec::with_capacity(task.sides.len());
        for of_face in task.sides.chunk_by(|a, b| a.face == b.face) {
            let (face, count) = (of_face[0].face, sides.len());
            sides.extend(of_face.iter().filter_map(|side| side.clipped(half)));
            if sides.len() == count
                && is_before(backdrop, face, center)
                && covers(of_face, half, center)
            {
                backdrop = Some(face);
            }
        }
        if backdrop != task.backdrop {
            sides.retain(|side| is_before(backdrop, side.face, Mean::of(&side.ends)));
        }
        let vertices = task.vertices.iter().copied().filter(|&v| half.margin(self.spot(v)) >= 0);
        Task { cell, backdrop, sides, vertices: vertices.collect() }
    }
}

/// The sides of the faces that look toward the viewer.
fn front_sides(polyhedron: &Polyhedron, surface: &Surface, view: View, scene: &Scene) -> Vec<Side> {
    let mut sides = Vec::new();
    for (face, facing) in surface.facings.iter() {
        if facing.forward != (view.direction()[facing.axis] > 0) {
            continue;
        }
        let corners = &polyhedron.faces()[face];
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let next = facing.axis.next();
            let axis = if surface.stars[from].neighbors[next] == to { next } else { next.next() };
            let ends = if view.is_mirrored() { [to, from] } else { [from, to] };
            sides.push(Side { face, axis, ends: ends.map(|end| scene.spot(end)) });
        }
    }
    sides
}

/// The line of the middle side among those of the commonest slope. Each half then has at most
/// five sixths of the sides, so the halving goes O(log n) deep.
fn median_line(sides: &[Side], values: &mut Vec<i64>) -> Option<Line> {
    let mut counts = [0; 3];
    sides.iter().for_each(|side| counts[side.axis] += 1);
    let axis = Axis::ALL.into_iter().max_by_key(|&axis| counts[axis])?;
    values.clear();
    values.extend(sides.iter().filter(|side| side.axis == axis).map(|side| side.line().value));
    let middle = values.len().checked_sub(1)? / 2;
    Some(Line { axis, value: *values.select_nth_unstable(middle).1 })
}

/// Whether a face covers the half of a cell around `center`, when all its `sides` in the cell lie
/// in the other half. Nothing lies between the centre and the corner nearest to the half, so the
/// sides at that corner decide.
fn covers(sides: &[Side], half: Half, center: Mean) -> bool {
    let nearest = sides.iter().flat_map(|side| side.ends).max_by_key(|&end| half.margin(end));
    let at_nearest = |end: usize| sides.iter().find(|side| Some(side.ends[end]) == nearest);
    match (at_nearest(1), at_nearest(0)) {
        (Some(into), Some(from)) if into.has_on_left(Mean::of(&from.ends)) => {
            into.has_on_left(center) && from.has_on_left(center)
        }
        (into, from) => into.into_iter().chain(from).any(|side| side.has_on_left(center)),
    }
}
