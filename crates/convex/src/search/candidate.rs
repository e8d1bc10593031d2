//! The shape that a solution of the clauses so far describes. It may still cross itself.

use super::solver::Solver;
use crate::formula::Formula;
use crate::structure::{AtomId, DisjointSets, PatchId, Side, Star, Structure};
use orthohedra_geometry::{Polyhedron, check_polyhedron};
use orthohedra_graph::{Axis, FaceId, Id, Lists, Table, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// One wrong decision makes many edges cross, and a few of their clauses are enough to undo it. So a
/// patch takes part in at most this many of the violations of one candidate.
const VIOLATIONS_PER_PATCH: u8 = 3;

pub(super) struct Candidate<'a, 'b> {
    formula: &'a Formula,
    solver: &'a Solver<'b>,
    /// For each atom, the axis of space that each local axis is.
    axes: Table<AtomId, [Axis; 3]>,
    /// The coordinate of each patch. Two are equal only if the solution says so.
    levels: Table<PatchId, i32>,
}

/// A side as it appears along the axis of its patch.
#[derive(Clone, Copy)]
struct Projected {
    side: Side,
    /// The levels of its ends, the lower one first.
    span: [i32; 2],
    wall_level: i32,
    /// Whether the patch lies on the higher side of the wall.
    is_above_wall: bool,
    level: i32,
    looks_forward: bool,
}

impl<'a, 'b> Candidate<'a, 'b> {
    /// The solution leaves most pairs of patches uncompared. They keep their order in `previous`
    /// where they can, because that order is known to violate few clauses.
    pub(super) fn new(
        formula: &'a Formula,
        solver: &'a Solver<'b>,
        previous: &Table<PatchId, i32>,
    ) -> Self {
        let axis = |atom, local| {
            let holds = |&global: &Axis| solver.value(formula.axis_of(atom, local, global));
            Axis::ALL.into_iter().find(holds).expect("the axes of an atom are a permutation")
        };
        let atoms = AtomId::range(formula.structure.atom_count);
        let axes = atoms.map(|atom| Axis::ALL.map(|local| axis(atom, local))).collect();
        Self { formula, solver, axes, levels: linear_extension(formula, solver, previous) }
    }

    pub(super) fn into_levels(self) -> Table<PatchId, i32> {
        self.levels
    }

    /// Some of the pairs of sides whose crossing clauses this shape violates, if there are any.
    pub(super) fn violations(&self) -> Vec<[Side; 2]> {
        let structure = &self.formula.structure;
        // For each axis of view, the sides along the next axis and those along the previous one.
        let mut views: [[Vec<Projected>; 2]; 3] = Default::default();
        for side in structure.sides() {
            let axes = self.axes[structure.atom(side)];
            let runs_along_previous = axes[side.edge] == axes[side.patch].previous();
            views[axes[side.patch]][usize::from(runs_along_previous)].push(self.project(side));
        }
        let mut violations = Vec::new();
        for [rows, mut columns] in views {
            columns.sort_by_key(|column| column.wall_level);
            for row in &rows {
                let first = columns.partition_point(|column| column.wall_level < row.span[0]);
                let reached = columns[first..].iter().take_while(|it| it.wall_level <= row.span[1]);
                let pairs = reached.filter(|it| row.collides(it)).map(|it| [row.side, it.side]);
                violations.extend(pairs.filter(|&sides| !structure.are_adjacent(sides)));
            }
        }
        self.select(violations)
    }

    /// Prefers violations between faces that lie close together, which are nearest to their cause.
    fn select(&self, mut violations: Vec<[Side; 2]>) -> Vec<[Side; 2]> {
        let structure = &self.formula.structure;
        let level = |side| self.levels[structure.patch(side)];
        violations.sort_by_key(|&[one, other]| level(one).abs_diff(level(other)));
        let mut uses = Table::<PatchId, _>::filled(self.levels.len(), 0);
        violations.retain(|sides| {
            let patches = sides.map(|side| [structure.patch(side), structure.wall(side)]);
            let patches = patches.as_flattened();
            let is_taken = patches.iter().all(|&patch| uses[patch] < VIOLATIONS_PER_PATCH);
            patches.iter().for_each(|&patch| uses[patch] += u8::from(is_taken));
            is_taken
        });
        violations
    }

    fn project(&self, side: Side) -> Projected {
        let (formula, solver) = (self.formula, self.solver);
        let (patch, wall) = (formula.structure.patch(side), formula.structure.wall(side));
        let [a, b] = formula.structure.caps(side.vertex, side.edge).map(|cap| self.levels[cap]);
        let is_reflex = solver.value(formula.reflex_edge(side.vertex, side.edge));
        Projected {
            side,
            span: [a.min(b), a.max(b)],
            wall_level: self.levels[wall],
            is_above_wall: solver.value(formula.forward(wall)) == is_reflex,
            level: self.levels[patch],
            looks_forward: solver.value(formula.forward(patch)),
        }
    }

    /// The shape, if it is a polyhedron. It has the faces of `given` if no atom is flipped.
    pub(super) fn polyhedron(&self, given: &Polyhedron) -> Option<Polyhedron> {
        let structure = &self.formula.structure;
        // Pictures look from above, so a half turn brings most of the vertices to the top.
        let is_on_top = |star: &&Star| {
            let mut patches = star.patches.into_iter().zip(self.axes[star.atom]);
            patches.any(|(patch, axis)| {
                axis == Axis::Z && self.solver.value(self.formula.forward(patch))
            })
        };
        let is_upright =
            2 * structure.stars.values().iter().filter(is_on_top).count() >= structure.stars.len();
        let point = |vertex: VertexId| {
            let (star, mut point) = (&structure.stars[vertex], [0; 3]);
            for (patch, global) in star.patches.into_iter().zip(self.axes[star.atom]) {
                // Where faces tie, moving each one inward keeps lines from grazing both.
                let looks_forward = self.solver.value(self.formula.forward(patch));
                point[global] = 2 * self.levels[patch] - i32::from(looks_forward);
            }
            if is_upright { point } else { [point[0], -point[1], -point[2]] }
        };
        let is_flipped = self.axes.values().iter().any(|&axes| axes != Axis::ALL);
        let faces =
            if is_flipped { trace_faces(structure, &self.axes) } else { given.faces().clone() };
        let shape = Polyhedron::new(structure.stars.ids().map(point).collect(), faces).ok()?;
        check_polyhedron(&shape).is_ok().then_some(shape)
    }
}

impl Projected {
    /// Whether two perpendicular sides violate rule 10 or rule 11, unless they are adjacent.
    fn collides(&self, other: &Self) -> bool {
        let touches = |a: &Self, b: &Self| a.span[0] <= b.wall_level && b.wall_level <= a.span[1];
        if !(touches(self, other) && touches(other, self)) {
            return false;
        }
        let crosses = |a: &Self, b: &Self| b.wall_level != a.span[usize::from(b.is_above_wall)];
        let [low, high] = if self.level < other.level { [self, other] } else { [other, self] };
        let is_hidden = low.looks_forward || !high.looks_forward;
        low.level == high.level || (is_hidden && crosses(self, other) && crosses(other, self))
    }
}

/// Sorts the patches topologically by the comparisons of the solution, and numbers them.
fn linear_extension(
    formula: &Formula,
    solver: &Solver<'_>,
    previous: &Table<PatchId, i32>,
) -> Table<PatchId, i32> {
    let count = previous.len();
    let (mut ties, mut arcs) = (DisjointSets::new(count), Vec::new());
    for (low, high) in solver.comparisons().map(|it| (it.low, it.high)) {
        match [(low, high), (high, low)]
            .into_iter()
            .find(|&(a, b)| solver.value(formula.below(a, b)))
        {
            Some(arc) => arcs.push(arc),
            None => ties.join(low.index(), high.index()),
        }
    }
    let leaders: Table<PatchId, _> =
        (0..count).map(|it| PatchId::from_index(ties.find(it))).collect();
    let arcs = arcs.iter().map(|&(low, high)| (leaders[low], leaders[high]));
    let mut waiting = Table::<PatchId, u32>::filled(count, 0);
    arcs.clone().for_each(|(_, high)| waiting[high] += 1);
    let above = Lists::grouped(count, arcs);

    let key = |patch| Reverse((previous[patch], patch));
    let is_ready = |&patch: &PatchId| leaders[patch] == patch && waiting[patch] == 0;
    let mut ready: BinaryHeap<_> = previous.ids().filter(is_ready).map(key).collect();
    let (mut levels, mut next) = (Table::<PatchId, _>::filled(count, 0), 0);
    while let Some(Reverse((_, patch))) = ready.pop() {
        (levels[patch], next) = (next, next + 1);
        for &high in &above[patch] {
            waiting[high] -= 1;
            if waiting[high] == 0 {
                ready.push(key(high));
            }
        }
    }
    leaders.values().iter().map(|&leader| levels[leader]).collect()
}

/// The faces of the embedding in which the atoms have these axes.
fn trace_faces(structure: &Structure, axes: &Table<AtomId, [Axis; 3]>) -> Lists<FaceId, VertexId> {
    let mut faces = Lists::with_capacity(structure.stars.len() / 2 + 2, 3 * structure.stars.len());
    for (start, star) in structure.stars.iter() {
        for local in Axis::ALL.into_iter().filter(|&local| star.starts_face[local]) {
            let next = |&vertex: &VertexId| {
                let here = &structure.stars[vertex];
                let [_, leaving] = here.walk(axes[star.atom][local]);
                let edge = axes[here.atom].iter().position(|&global| global == leaving)?;
                Some(here.neighbors[edge]).filter(|&next| next != start)
            };
            faces.push(std::iter::successors(Some(start), next));
        }
    }
    faces
}
