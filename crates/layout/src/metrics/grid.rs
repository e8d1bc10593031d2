//! An initial drawing of a shape, with each vertex and each bend on a grid point.
//!
//! The darts that leave one side of a vertex are merged into one straight *side path*, from which
//! the forking darts branch off. Then each reflex corner is extended until it meets an edge, as in
//! Tamassia's paper. All faces are now rectangles, so any coordinates that give each edge a
//! positive length are free of crossings.

use super::mesh::{Arrival, Mesh, PointId};
use crate::direction::Direction;
use crate::shape::{Hand, Shape};
use alloc::vec::Vec;
use orthohedra_graph::{DartId, EdgeId, Graph, Lists, Table};

/// The choices that determine an initial drawing.
#[derive(Clone, Copy)]
pub(super) struct Start {
    /// The side on which the walks around the faces keep their face. It decides which of its two
    /// edges a reflex corner extends.
    pub(super) hand: Hand,
    pub(super) gravity: Gravity,
    pub(super) subtrees: Subtrees,
}

/// The corner of the drawing towards which all points are pushed.
#[derive(Clone, Copy)]
pub(super) enum Gravity {
    SouthWest,
    SouthEast,
    NorthWest,
    NorthEast,
}

impl Gravity {
    /// The directions along x and along y that lead away from the corner.
    fn away(self) -> [Direction; 2] {
        match self {
            Self::SouthWest => [Direction::East, Direction::North],
            Self::SouthEast => [Direction::West, Direction::North],
            Self::NorthWest => [Direction::East, Direction::South],
            Self::NorthEast => [Direction::West, Direction::South],
        }
    }
}

/// How the subgraphs that hang on bridges share the plane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subtrees {
    /// Each gets a rectangle of its own.
    Framed,
    /// They may reach into each other's bounding boxes. That can save space, but it often strings
    /// them out in a staircase.
    Interlocked,
}

pub(super) struct Grid {
    mesh: Mesh,
    /// The point at which the bridge of each subtree leaves its side path, and its direction from
    /// there.
    subtree_bridges: Vec<Arrival>,
    /// The bends of each edge, forks included.
    pub(super) bends: Lists<EdgeId, PointId>,
}

impl Grid {
    pub(super) fn new(graph: &Graph, shape: &Shape) -> Self {
        let mut mesh = Mesh::new(graph.vertex_count());
        let starts = add_side_paths(&mut mesh, shape);
        let bends = add_edges(&mut mesh, graph, shape, &starts);
        let heading =
            |dart| shape.exits[dart].turned(shape.bends.forks[dart].map_or(0, Hand::turn));
        let subtree_bridges =
            shape.subtree_bridges.iter().map(|&dart| (starts[dart], heading(dart))).collect();
        Self { mesh, subtree_bridges, bends }
    }

    /// The x and the y of each point.
    pub(super) fn coordinates(
        &self,
        Start { hand, gravity, subtrees }: Start,
    ) -> [Table<PointId, i64>; 2] {
        let mut mesh = self.mesh.with_hand(hand);
        if subtrees == Subtrees::Framed {
            self.subtree_bridges.iter().for_each(|&bridge| mesh.add_frame(bridge));
        }
        if let Some(corner) = mesh.outermost_corner() {
            mesh.add_frame(corner);
        }
        mesh.cut_into_rectangles();
        gravity.away().map(|ahead| mesh.longest_paths(ahead))
    }
}

/// Returns the point at which each dart leaves its side path. The outermost darts branch off first.
fn add_side_paths(mesh: &mut Mesh, shape: &Shape) -> Table<DartId, PointId> {
    let mut starts = Table::filled(shape.exits.len(), PointId::default());
    for (vertex, sides) in &shape.sides {
        for heading in Direction::ALL {
            let mut groups = Hand::BOTH.map(|hand| sides[heading].forking(hand).iter().rev());
            let mut at = PointId::new(vertex.get());
            while groups.iter().any(|group| group.len() > 0) {
                at = mesh.extend(at, heading);
                groups.iter_mut().filter_map(Iterator::next).for_each(|&dart| starts[dart] = at);
            }
            sides[heading].middle.into_iter().for_each(|dart| starts[dart] = at);
        }
    }
    starts
}

/// Returns the bends of each edge.
fn add_edges(
    mesh: &mut Mesh,
    graph: &Graph,
    shape: &Shape,
    starts: &Table<DartId, PointId>,
) -> Lists<EdgeId, PointId> {
    let mut bends = Lists::default();
    for (edge, _) in graph.edges() {
        let (out, back) = (edge.forward(), edge.backward());
        let (mut at, mut heading) = (starts[out], shape.exits[out]);
        if let Some(hand) = shape.bends.forks[out] {
            heading = heading.turned(hand.turn());
            bends.push_item(at);
        }
        let turns = shape.bends.turns(out);
        for _ in 0..turns.abs() {
            (at, heading) = (mesh.extend(at, heading), heading.turned(turns.signum()));
            bends.push_item(at);
        }
        mesh.join(at, heading, starts[back]);
        if shape.bends.forks[back].is_some() {
            bends.push_item(starts[back]);
        }
        bends.close();
    }
    bends
}
