//! From angles to directions: each dart is assigned to a side of its vertex, the bridges last.

use super::angles::{AngleFlow, Angles, Needs};
use super::chains::spread_turns;
use super::model::{Hand, Shape};
use super::pieces::{ChildBridge, Pieces};
use super::search::OuterFace;
use crate::direction::Direction;
use crate::error::LayoutError;
use crate::options::Options;
use crate::pack::PAGE;
use crate::topology::{Kind, Topology};
use crate::watch::Watch;
use alloc::vec::Vec;
use orthohedra_graph::{DartId, Graph, Lists, Table, VertexId};
use orthohedra_planar::Embedding;

/// Each unit of effort pays for this many edges in a second, rotated drawing.
const EDGES_PER_EFFORT: u64 = 30;

// A bridge that finds no free side forks where its far end stays closest to the box. The following
// weights estimate that distance, in units of half a child's length.

/// Each dart that forks the same way from the same side, the new one included, adds a whole child.
const FORK_WEIGHT: usize = 2;

/// The penalty for forking into another face than the largest, which the child would have to widen.
const SMALL_FACE_PENALTY: usize = 3;

/// The penalty for forking into a quadrant that more darts from the adjacent side already fork into,
/// because the two groups are in each other's way.
const SHARED_QUADRANT_PENALTY: usize = 4;

/// Chooses the outer face and the arrangement of the blocks, and finds a shape with few bends. For
/// a small graph whose boxes are not all squares, the same shape rotated by a right angle is
/// returned too.
pub(crate) fn shapes_of_boxes(
    topology: &Topology,
    outer: OuterFace,
    options: Options,
    watch: &mut Watch,
) -> Result<Vec<Shape>, LayoutError> {
    let graph = topology.rotation.graph();
    let Pieces { root, placed, child_bridges, angles, face_lengths } =
        Pieces::new(topology, outer, options.effort, watch)?;
    let add_child_bridges = |shape: &mut Shape, vertex, first_exit| {
        if !matches!(topology.kinds[vertex], Kind::Box(_)) || child_bridges[vertex].is_empty() {
            return;
        }
        let steps = fork_steps(topology, &child_bridges[vertex], options.gap);
        let mut assignment = BridgeAssignment { shape, vertex, face_lengths: [u32::MAX; 4], steps };
        for &dart in &placed[vertex] {
            for quarter in 0..angles.corners[dart] {
                assignment.face_lengths[assignment.shape.exits[dart].turned(quarter.into())] =
                    face_lengths[dart];
            }
        }
        assignment.add(&child_bridges[vertex], &placed[vertex], first_exit);
    };
    let subtree_bridges = child_bridges
        .items()
        .iter()
        .filter(|bridge| bridge.weight > 1)
        .map(|bridge| bridge.dart.twin());
    let shape = |&first_exit: &Direction| Shape {
        subtree_bridges: subtree_bridges.clone().collect(),
        ..orient(graph, &placed, (root, first_exit), &angles, |shape, vertex| {
            add_child_bridges(shape, vertex, first_exit)
        })
    };
    let is_small = graph.edge_count() as u64 <= options.effort.saturating_mul(EDGES_PER_EFFORT);
    let count = if is_small && !topology.has_only_squares() { 2 } else { 1 };
    Ok(Direction::ALL[..count].iter().map(shape).collect())
}

/// For each axis, the share of a page that one more of these children takes when its bridge forks
/// from a side that faces along that axis.
fn fork_steps(topology: &Topology, child_bridges: &[ChildBridge], gap: u32) -> [u64; 2] {
    [0, 1].map(|axis| {
        let length = |bridge: &ChildBridge| match topology.kinds
            [topology.rotation.graph().head(bridge.dart)]
        {
            Kind::Box(size) => u64::from(size[axis]),
            Kind::Point | Kind::LoopEnd => 0,
        };
        let mean = child_bridges.iter().map(length).sum::<u64>() / child_bridges.len() as u64;
        (mean + u64::from(gap)).clamp(1, u32::MAX.into()) * PAGE[1 - axis] as u64
    })
}

/// The shape with the fewest bends for a connected embedding of degree at most 4, with an edge.
pub(crate) fn shape_of_points(
    embedding: &Embedding,
    watch: &mut Watch,
) -> Result<Shape, LayoutError> {
    let (rotation, faces) = (embedding.rotation(), embedding.faces());
    let needs = |_| Needs { may_fork: false, bridges: 0 };
    let mut angles =
        AngleFlow::new(rotation, (&faces, faces.outer()), needs, false).solve(watch)?;
    spread_turns(rotation, &mut angles);
    Ok(orient(rotation.graph(), rotation.lists(), Default::default(), &angles, |_, _| ()))
}

/// Assigns directions in a traversal from the root, whose first dart leaves by `first_exit`. The
/// dart by which a vertex is reached determines the sides of its other placed darts. `complete`
/// then adds the bridges to its children.
fn orient(
    graph: &Graph,
    placed: &Lists<VertexId, DartId>,
    (root, first_exit): (VertexId, Direction),
    Angles { corners, bends, .. }: &Angles,
    complete: impl Fn(&mut Shape, VertexId),
) -> Shape {
    let sides = Table::filled(graph.vertex_count(), Default::default());
    let mut shape = Shape {
        sides,
        exits: Table::filled(corners.len(), Direction::default()),
        bends: bends.clone(),
        subtree_bridges: Vec::new(),
    };
    let mut is_reached = Table::filled(graph.vertex_count(), false);
    is_reached[root] = true;
    let mut waiting = Vec::from([(root, None, first_exit)]);
    while let Some((vertex, entry, mut exit)) = waiting.pop() {
        let darts = &placed[vertex];
        let first = darts.iter().position(|&dart| Some(dart) == entry).unwrap_or(0);
        let clockwise = |from: usize| darts[from..].iter().chain(&darts[..from]).copied();
        for (place, dart) in clockwise(first).enumerate() {
            exit = exit.turned(if place == 0 { 0 } else { -i32::from(corners[dart]) });
            shape.exits[dart] = exit;
        }
        // If the walk starts with the first dart of a side, the darts that fork the same way are
        // consecutive.
        for dart in clockwise(darts.iter().position(|&dart| corners[dart] > 0).unwrap_or(0)) {
            let side = &mut shape.sides[vertex][shape.exits[dart]];
            match shape.bends.forks[dart] {
                Some(hand) => side.forking_mut(hand).push(dart),
                None => side.middle = Some(dart),
            }
        }
        shape.sides[vertex].iter_mut().for_each(|side| side.forking_mut(Hand::Left).reverse());
        complete(&mut shape, vertex);
        for side in &shape.sides[vertex] {
            for dart in side.darts() {
                if !core::mem::replace(&mut is_reached[graph.head(dart)], true) {
                    let arrival = shape.exits[dart].turned(shape.bends.along(dart).sum());
                    waiting.push((graph.head(dart), Some(dart.twin()), arrival.opposite()));
                }
            }
        }
    }
    shape
}

/// A box whose bridges to child pieces need sides.
struct BridgeAssignment<'a> {
    shape: &'a mut Shape,
    vertex: VertexId,
    /// The length of the face in the quadrant on the left of each side.
    face_lengths: [u32; 4],
    /// The [`fork_steps`] of its child bridges.
    steps: [u64; 2],
}

impl BridgeAssignment<'_> {
    /// Assigns a side to each bridge. Among equally good sides, the first one counterclockwise from
    /// `preferred` is taken.
    fn add(&mut self, child_bridges: &[ChildBridge], placed: &[DartId], preferred: Direction) {
        // Two subtrees of similar size leave in opposite directions, like the arms of a T, which
        // keeps a tree compact. Otherwise the heaviest subtree continues straight on.
        let is_t_junction =
            placed.len() == 1 && matches!(child_bridges, [a, b] if 2 * b.weight >= a.weight);
        let arm_axis = is_t_junction.then(|| 1 - self.shape.exits[placed[0]].axis());
        for &ChildBridge { dart, .. } in child_bridges {
            let is_taken = |side: Direction| self.shape.sides[self.vertex][side].middle.is_some();
            let free =
                (0..4).rev().map(|turns| preferred.turned(turns)).filter(|&side| !is_taken(side));
            let merit = |&side: &Direction| {
                (self.face_lengths[side], Some(side.axis()) == arm_axis, is_taken(side.opposite()))
            };
            match free.max_by_key(merit).or_else(|| self.vacate_middle()) {
                Some(side) => {
                    self.shape.sides[self.vertex][side].middle = Some(dart);
                    self.shape.exits[dart] = side;
                }
                None => self.fork(dart),
            }
        }
    }

    /// Turns the first bend of some middle dart into a fork, which frees the middle of its side
    /// without adding a bend. Returns that side.
    fn vacate_middle(&mut self) -> Option<Direction> {
        let Shape { sides, bends, .. } = &mut *self.shape;
        let sides = &mut sides[self.vertex];
        let choices =
            fork_choices().filter_map(|(side, hand)| Some((side, hand, sides[side].middle?)));
        let (side, hand, dart) = choices
            .filter(|&(side, hand, dart)| {
                bends.turns(dart) * hand.turn() > 0 && sides[side].forking(hand.other()).is_empty()
            })
            .max_by_key(|&(side, hand, _)| self.face_lengths[quadrant(side, hand.other())])?;
        bends.add_turns(dart, -hand.turn());
        bends.forks[dart] = Some(hand);
        sides[side].forking_mut(hand).insert(0, dart);
        Some(side)
    }

    /// Lets a dart fork where it reaches least far from the box, preferably into the largest face.
    fn fork(&mut self, dart: DartId) {
        let sides = &mut self.shape.sides[self.vertex];
        let longest_face = self.face_lengths.into_iter().max();
        let cost = |&(side, hand): &(Direction, Hand)| {
            let length = sides[side].forking(hand).len();
            let shares_quadrant =
                sides[side.turned(hand.turn())].forking(hand.other()).len() > length;
            let is_in_small_face = Some(self.face_lengths[quadrant(side, hand)]) != longest_face;
            let distance = FORK_WEIGHT * (length + 1)
                + SMALL_FACE_PENALTY * usize::from(is_in_small_face)
                + SHARED_QUADRANT_PENALTY * usize::from(shares_quadrant);
            u128::from(self.steps[side.axis()]) * distance as u128
        };
        if let Some((side, hand)) = fork_choices().min_by_key(cost) {
            sides[side].forking_mut(hand).push(dart);
            (self.shape.exits[dart], self.shape.bends.forks[dart]) = (side, Some(hand));
        }
    }
}

fn fork_choices() -> impl Iterator<Item = (Direction, Hand)> {
    Direction::ALL.into_iter().flat_map(|side| Hand::BOTH.map(|hand| (side, hand)))
}

/// The quadrant into which a dart forks from `side`. A quadrant is identified by the side on its
/// right.
fn quadrant(side: Direction, hand: Hand) -> Direction {
    if hand == Hand::Left { side } else { side.turned(-1) }
}
