//! The angles and bends of a connected plane graph, as a minimum-cost flow.
//!
//! This is Tamassia's network, in which a unit of flow is a right angle. Each corner starts with
//! one unit. A vertex supplies the rest of its four units to the faces around it. A unit that
//! crosses an edge is a bend, which is convex in the face that the unit leaves.
//!
//! At a box, a corner may also have an angle of 0, if one of its two darts forks away from the
//! other. In the network this is a unit that flows from the face beyond the forking dart, through a
//! node for the corner, to the vertex. A flow network cannot express that a dart forks in at most
//! one direction. So wherever a dart forks both ways, the arc of its left fork is closed and the
//! flow is repaired. This always succeeds, because right forks alone suffice.
//!
//! A mesh has very many shapes with the same number of forks. With uniform costs the flow finds an
//! extreme one, in which the vertices lie on two diagonals and the edges run around them in rings.
//! Small pseudorandom perturbations of the costs select a typical shape instead, whose edges are
//! many times shorter.

use super::model::{Bends, Hand};
use crate::error::LayoutError;
use crate::flow::{ArcId, Builder, Network, NodeId, UNBOUNDED};
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, FaceId, Rotation, Table, VertexId};
use orthohedra_planar::Faces;

/// The cost of a bend. It is large, so that the extra cost of a fork and its perturbation mainly
/// break ties between shapes with equally many bends.
const BEND_COST: i32 = 32;

/// The extra cost of a fork over an ordinary bend, so that darts share a side only if that saves
/// bends.
const FORK_COST: i32 = 4;

/// A pseudorandom cost from 0 to 3. This is Fibonacci hashing, with one more round of mixing.
fn perturbation(dart: DartId, hand: Hand) -> i32 {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let hash = (2 * u64::from(dart.get()) + hand as u64).wrapping_mul(GOLDEN);
    ((hash ^ (hash >> 29)).wrapping_mul(GOLDEN) >> 62) as i32
}

/// After this many repairs, the arcs of all unused left forks are closed, so that the repairs end
/// soon.
const MOST_LOCAL_REPAIRS: usize = 4;

/// The corners of the outer face add up to eight right angles more than those of an inner face.
const OUTER_DEMAND: i32 = 8;

/// What the flow needs to know of a vertex.
#[derive(Clone, Copy)]
pub(super) struct Needs {
    pub(super) may_fork: bool,
    /// The number of bridges at the vertex that are left out of the graph. Each will later take a
    /// free side, or else cost a bend.
    pub(super) bridges: usize,
}

pub(super) struct Angles {
    /// The number of right angles in the corner on the left of each dart, at its tail.
    pub(super) corners: Table<DartId, u8>,
    pub(super) bends: Bends,
    /// The cost of the flow that gave these angles and bends.
    pub(super) cost: i64,
}

/// The arcs that belong to a dart.
#[derive(Clone, Copy, Default)]
struct DartArcs {
    /// Each unit widens the corner on the left of the dart by a right angle.
    widen: ArcId,
    turn_left: ArcId,
    /// The two arcs that reduce that corner to an angle of 0: by a left fork of the previous dart,
    /// or by this dart's own right fork.
    flatten: Option<[ArcId; 2]>,
}

pub(super) struct AngleFlow<'a> {
    rotation: &'a Rotation,
    network: Network,
    arcs: Table<DartId, DartArcs>,
    outer: FaceId,
}

/// The faces are the first nodes.
fn node_of(face: FaceId) -> NodeId {
    NodeId::new(face.get())
}

/// Each dart of a cyclic list, as the pair of its predecessor and itself.
pub(super) fn with_previous(darts: &[DartId]) -> impl Iterator<Item = [DartId; 2]> {
    darts.last().into_iter().chain(darts).zip(darts).map(|(&before, &dart)| [before, dart])
}

impl<'a> AngleFlow<'a> {
    /// The graph must have an edge. Perturbed costs may double the time that a large flow takes.
    pub(super) fn new(
        rotation: &'a Rotation,
        (faces, outer): (&Faces, FaceId),
        needs: impl Fn(VertexId) -> Needs,
        perturbs_costs: bool,
    ) -> Self {
        let mut builder = Builder::default();
        for (face, boundary) in faces.boundaries() {
            builder.node(4 - boundary.len() as i32 - if face == outer { OUTER_DEMAND } else { 0 });
        }
        let left_of = |dart| node_of(faces.face(dart));
        let mut arcs = Table::filled(2 * rotation.graph().edge_count(), DartArcs::default());
        for (vertex, darts) in rotation.lists() {
            let node = builder.node(4 - darts.len() as i32);
            for &dart in darts {
                arcs[dart].widen = builder.arc([node, left_of(dart)], UNBOUNDED, 0);
                let across = [left_of(dart), left_of(dart.twin())];
                arcs[dart].turn_left = builder.arc(across, UNBOUNDED, BEND_COST);
            }
            let Needs { may_fork, bridges } = needs(vertex);
            let surplus = if bridges > 0 { (darts.len() + bridges).saturating_sub(4) } else { 0 };
            // With three darts or fewer, a plain bend does all that a fork can do.
            if !may_fork || (darts.len() < 4 && surplus == 0) {
                continue;
            }
            // A fork that frees a side for a bridge saves that bridge's bend. So up to `surplus`
            // forks reach the vertex without paying for a bend, through a node that collects them.
            let (collector, bend_cost) =
                if surplus == 0 { (node, BEND_COST) } else { (builder.node(0), 0) };
            if surplus > 0 {
                builder.arc([collector, node], surplus as i32, 0);
                builder.arc([collector, node], UNBOUNDED, BEND_COST);
            }
            for [before, dart] in with_previous(darts) {
                let corner = builder.node(0);
                builder.arc([corner, collector], 1, 0);
                let beyond = [left_of(before), left_of(dart.twin())];
                arcs[dart].flatten = Some(Hand::BOTH.map(|hand| {
                    let extra = if perturbs_costs { perturbation(dart, hand) } else { 0 };
                    builder.arc([beyond[hand as usize], corner], 1, bend_cost + FORK_COST + extra)
                }));
            }
        }
        Self { rotation, network: builder.finish(), arcs, outer }
    }

    /// Makes `face` the outer face, and returns a lower bound on the cost of the bends.
    pub(super) fn try_outer(
        &mut self,
        face: FaceId,
        watch: &mut Watch,
    ) -> Result<i64, LayoutError> {
        self.network.add_supply(node_of(self.outer), OUTER_DEMAND);
        self.network.add_supply(node_of(face), -OUTER_DEMAND);
        self.outer = face;
        self.network.solve(watch)?;
        Ok(self.network.cost())
    }

    pub(super) fn solve(mut self, watch: &mut Watch) -> Result<Angles, LayoutError> {
        for repair in 0.. {
            self.network.solve(watch)?;
            let corners = self.rotation.lists().slices().flat_map(with_previous);
            let forks_both_ways = |&[dart, next]: &[DartId; 2]| {
                self.flattened_by(dart, Hand::Right) && self.flattened_by(next, Hand::Left)
            };
            let mut closing: Vec<_> =
                corners.filter(forks_both_ways).map(|[_, next]| next).collect();
            if closing.is_empty() {
                break;
            }
            if repair == MOST_LOCAL_REPAIRS {
                let darts = self.rotation.graph().darts();
                closing.extend(darts.filter(|&dart| !self.has_flow(dart, Hand::Left)));
            }
            for arcs in closing.into_iter().filter_map(|dart| self.arcs[dart].flatten) {
                self.network.close(arcs[Hand::Left as usize]);
            }
            watch.spend(self.arcs.len())?;
        }
        Ok(self.read())
    }

    fn has_flow(&self, corner: DartId, hand: Hand) -> bool {
        self.arcs[corner].flatten.is_some_and(|arcs| self.network.flow(arcs[hand as usize]) > 0)
    }

    /// If the corner is widened again, the bend is a plain one.
    fn flattened_by(&self, corner: DartId, hand: Hand) -> bool {
        self.has_flow(corner, hand) && self.network.flow(self.arcs[corner].widen) == 0
    }

    fn read(&self) -> Angles {
        let mut bends = Bends::none(self.rotation.graph());
        let mut corners = Table::filled(self.arcs.len(), 0);
        for [before, dart] in self.rotation.lists().slices().flat_map(with_previous) {
            corners[dart] = 1 + self.network.flow(self.arcs[dart].widen) as u8;
            bends.add_turns(dart, self.network.flow(self.arcs[dart].turn_left));
            for (hand, bent) in [(Hand::Left, before), (Hand::Right, dart)] {
                if self.has_flow(dart, hand) {
                    corners[dart] -= 1;
                    match corners[dart] {
                        0 => bends.forks[bent] = Some(hand),
                        _ => bends.add_turns(bent, hand.turn()),
                    }
                }
            }
        }
        Angles { corners, bends, cost: self.network.cost() }
    }
}
