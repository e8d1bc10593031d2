//! The formula, which is satisfiable whenever the graph has an orthogonally convex polyhedron.
//!
//! docs/convex.md proves that, and numbers the rules as the comments here do. The search, the
//! checker of refutations and the DIMACS writer all take their clauses from this module.

mod cnf;
mod crossings;
mod faces;
mod literal;
mod runs;
mod silhouettes;
mod vertices;

pub use cnf::Cnf;
pub(crate) use literal::{Clauses, Literal};

use crate::regions::{Edge, RegionId, Regions};
use crate::structure::{AtomId, PatchId, Side, Structure};
use orthohedra_geometry::Convexity;
use orthohedra_graph::{Axis, Id, VertexId};
use silhouettes::Place;

/// The counter of half turns along a face stays between minus this and this (lemma 3 of the manual).
const MOST_HALF_TURNS: i32 = 4;

/// The kinds of variable, in the order of their numbers.
#[derive(Clone, Copy)]
enum Kind {
    Forward,
    ReflexEdge,
    Saddle,
    ReflexAngle,
    Turns,
    Changes,
    Unbranched,
    FaceExposes,
    EdgeExposes,
    BeyondExposes,
    OppositeCaps,
    Silhouette,
    SilhouetteAt,
    AxisOf,
    Parallel,
    Below,
}

impl Kind {
    const COUNT: usize = Kind::Below as usize + 1;
}

/// The numbering of the variables. The submodules add the clauses.
#[derive(Clone)]
pub(crate) struct Formula {
    pub(crate) structure: Structure,
    regions: Regions,
    pub(crate) convexity: Convexity,
    /// The number of the first variable of each [`Kind`], and then the first unused number.
    starts: [usize; Kind::COUNT + 1],
}

impl Formula {
    pub(crate) fn new(structure: Structure, convexity: Convexity) -> Self {
        let (vertices, patches) = (structure.stars.len(), structure.patches.len());
        let (sides, atoms) = (6 * vertices, structure.atom_count);
        let (edges, regions) = (vertices / 2 * 3, Regions::new(&structure));
        let counts = [
            (Kind::Forward, patches),
            (Kind::ReflexEdge, edges),
            (Kind::Saddle, vertices),
            (Kind::ReflexAngle, 3 * vertices),
            (Kind::Turns, 2 * MOST_HALF_TURNS as usize * sides),
            (Kind::Changes, 2 * sides),
            (Kind::Unbranched, patches),
            (Kind::FaceExposes, 6 * patches),
            (Kind::EdgeExposes, 2 * sides),
            (Kind::BeyondExposes, 6 * sides),
            (Kind::OppositeCaps, edges),
            (Kind::Silhouette, 3 * edges),
            (Kind::SilhouetteAt, 3 * Place::COUNT * regions.tree.len()),
            (Kind::AxisOf, 9 * atoms),
            (Kind::Parallel, 9 * atoms * atoms),
            (Kind::Below, patches * patches),
        ];
        let mut starts = [1; Kind::COUNT + 1];
        for (kind, count) in counts {
            starts[kind as usize + 1] = starts[kind as usize] + count;
        }
        Self { structure, regions, convexity, starts }
    }

    /// The highest number that a variable can have. Not every lower number is used.
    fn last_variable(&self) -> usize {
        self.starts[Kind::COUNT] - 1
    }

    /// The clauses that the search starts with. There are O(n) of them, of total length O(n²).
    pub(crate) fn local_clauses(&self, clauses: &mut Clauses<'_>) {
        self.vertex_clauses(clauses);
        self.face_clauses(clauses);
        self.run_clauses(clauses);
        self.silhouette_clauses(clauses);
    }

    fn variable(&self, kind: Kind, index: usize) -> Literal {
        Literal::positive(self.starts[kind as usize] + index)
    }

    /// The patch looks toward higher coordinates.
    pub(crate) fn forward(&self, patch: PatchId) -> Literal {
        self.variable(Kind::Forward, patch.index())
    }

    /// The solid has an angle of 270° at the edge.
    pub(crate) fn reflex_edge(&self, vertex: VertexId, edge: Axis) -> Literal {
        self.variable(Kind::ReflexEdge, self.structure.stars[vertex].edges[edge].index())
    }

    /// The vertex has both convex and reflex edges.
    fn saddle(&self, vertex: VertexId) -> Literal {
        self.variable(Kind::Saddle, vertex.index())
    }

    /// The patch has an angle of 270° at the vertex.
    fn reflex_angle(&self, vertex: VertexId, patch: Axis) -> Literal {
        self.variable(Kind::ReflexAngle, 3 * vertex.index() + patch.index())
    }

    /// The counter of half turns is at least `count` when the walk around the face is at the side.
    fn turns(&self, side: Side, count: i32) -> Literal {
        if count <= -MOST_HALF_TURNS || count > MOST_HALF_TURNS {
            return Literal::constant(count <= 0);
        }
        let first = 2 * MOST_HALF_TURNS as usize * self.side_index(side);
        self.variable(Kind::Turns, first + (MOST_HALF_TURNS - count) as usize)
    }

    /// The face of the patch has at most one run of reflex edges.
    pub(crate) fn unbranched(&self, patch: PatchId) -> Literal {
        match self.convexity {
            Convexity::Lines => self.variable(Kind::Unbranched, patch.index()),
            Convexity::Planes => Literal::constant(true),
        }
    }

    /// A counter of the changes between convex and reflex edges is at least 1, and at least 2, when
    /// the walk around the face comes to the side.
    fn changes(&self, side: Side) -> [Literal; 2] {
        [0, 1].map(|bit| self.variable(Kind::Changes, 2 * self.side_index(side) + bit))
    }

    /// The patch, or one of a later atom in its face, has a convex edge whose wall looks this way.
    fn face_exposes(&self, patch: PatchId, wall: Axis, forward: bool) -> Literal {
        self.variable(
            Kind::FaceExposes,
            6 * patch.index() + 2 * wall.index() + usize::from(forward),
        )
    }

    /// The edge of the side is convex, and its wall looks this way.
    fn edge_exposes(&self, side: Side, forward: bool) -> Literal {
        self.variable(Kind::EdgeExposes, 2 * self.side_index(side) + usize::from(forward))
    }

    /// [`Self::face_exposes`] holds for the patch in which the face goes on beyond the side.
    fn beyond_exposes(&self, side: Side, wall: Axis, forward: bool) -> Literal {
        let index = 6 * self.side_index(side) + 2 * wall.index() + usize::from(forward);
        self.variable(Kind::BeyondExposes, index)
    }

    /// The faces at the two ends of the edge look opposite ways.
    fn opposite_caps(&self, (vertex, local): Edge) -> Literal {
        self.variable(Kind::OppositeCaps, self.structure.stars[vertex].edges[local].index())
    }

    /// The edge belongs to the silhouette along this axis of space.
    fn silhouette(&self, edge @ (vertex, local): Edge, view: Axis) -> Literal {
        let star = &self.structure.stars[vertex];
        match self.axis_of(star.atom, local, view) {
            along if along == Literal::constant(true) => self.opposite_caps(edge),
            along if along == Literal::constant(false) => along,
            _ => self.variable(Kind::Silhouette, 3 * star.edges[local].index() + view.index()),
        }
    }

    /// This holds if the silhouette has an edge at that place.
    fn silhouette_at(&self, place: Place, region: RegionId, view: Axis) -> Literal {
        let index = Place::COUNT * region.index() + place as usize;
        self.variable(Kind::SilhouetteAt, 3 * index + view.index())
    }

    /// A side has one number for both ends of its edge, unless those lie in different atoms.
    fn side_index(&self, Side { vertex, edge, patch }: Side) -> usize {
        let other = self.structure.stars[vertex].neighbors[edge];
        let vertex = if self.structure.is_cut(vertex, edge) { vertex } else { vertex.min(other) };
        6 * vertex.index() + 2 * edge.index() + usize::from(patch == edge.next())
    }

    /// A local axis of the atom is this axis of space. Atom 0 keeps its axes.
    pub(crate) fn axis_of(&self, atom: AtomId, local: Axis, global: Axis) -> Literal {
        match atom.index() {
            0 => Literal::constant(local == global),
            atom => self.variable(Kind::AxisOf, 9 * atom + 3 * local.index() + global.index()),
        }
    }

    /// Two local axes are the same axis of space.
    fn parallel(&self, one: (AtomId, Axis), other: (AtomId, Axis)) -> Literal {
        let ((first, a), (second, b)) = (one.min(other), one.max(other));
        if first == second {
            return Literal::constant(a == b);
        }
        let pair = first.index() * self.structure.atom_count + second.index();
        self.variable(Kind::Parallel, 9 * pair + 3 * a.index() + b.index())
    }

    /// The plane of one patch has a lower coordinate than that of the other.
    ///
    /// Different faces have different coordinates, so one variable serves for both directions,
    /// unless the patches may lie in one face.
    pub(crate) fn below(&self, low: PatchId, high: PatchId) -> Literal {
        if low == high {
            Literal::constant(false)
        } else if low < high || self.structure.may_share_face(low, high) {
            self.variable(Kind::Below, low.index() * self.structure.patches.len() + high.index())
        } else {
            !self.below(high, low)
        }
    }

    /// The two patches that the variable of a literal compares, if it is that of [`Self::below`].
    pub(crate) fn compared(&self, literal: Literal) -> Option<[PatchId; 2]> {
        let index = literal.variable().checked_sub(self.starts[Kind::Below as usize])?;
        let count = self.structure.patches.len();
        Some([index / count, index % count].map(PatchId::from_index))
    }

    /// Whether the variable of a literal is true when every atom keeps its axes, if it is about axes.
    pub(crate) fn value_in_given_embedding(&self, literal: Literal) -> Option<bool> {
        let index = literal.variable().checked_sub(self.starts[Kind::AxisOf as usize])?;
        self.compared(literal).is_none().then_some(index % 3 == index / 3 % 3)
    }

    /// Rule 9: two patches are not both below each other. It is a tautology unless they may tie.
    pub(crate) fn asymmetry_clause(&self, [one, other]: [PatchId; 2]) -> [Literal; 2] {
        [!self.below(one, other), !self.below(other, one)]
    }

    /// Rule 9: the coordinates of these patches do not rise or stay level all the way round while
    /// they rise from the first to the second.
    pub(crate) fn cycle_clause(&self, cycle: &[PatchId]) -> impl Iterator<Item = Literal> {
        (0..cycle.len()).map(|place| {
            let (from, to) = (cycle[place], cycle[(place + 1) % cycle.len()]);
            if place == 0 { !self.below(from, to) } else { self.below(to, from) }
        })
    }
}
