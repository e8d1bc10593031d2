//! The error type of this crate's checkers.

use crate::{NodeId, SeparatingTriangle, TriangleId};
use orthohedra_graph::VertexId;

/// Why a claim about an Eulerian triangulation is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum TriangulationFlaw {
    /// The number of triangles is wrong.
    #[error("there are {found} triangles instead of {expected}")]
    WrongSize {
        /// The number in the answer.
        found: usize,
        /// The number that the input requires.
        expected: usize,
    },
    /// A triangle is adjacent to the wrong triangles, or does not share its corners with its
    /// neighbours.
    #[error("triangle {0} does not fit the triangles beside it")]
    WrongTriangle(TriangleId),
    /// The triangles at a node do not form a single cycle whose length is the node's degree.
    #[error("the triangles at node {0} are not one ring")]
    WrongNode(NodeId),
    /// The triangles do not form one sphere, or one for each block.
    #[error("the triangles do not form the right number of spheres")]
    NotSpheres,
    /// This vertex does not have exactly one triangle, or the neighbours of its triangle do not
    /// match its own neighbours in cyclic order.
    #[error("vertex {0} and its triangle do not match")]
    WrongVertex(VertexId),
    /// The edges are not two different edges between the same two faces.
    #[error("the edges are not a 2-edge cut")]
    NotACut,
    /// Two edges join these nodes.
    #[error("two edges join nodes {} and {}", .0[0], .0[1])]
    ParallelEdges([NodeId; 2]),
    /// These three edges do not form a cycle, or they bound a face.
    #[error("three edges are not a separating triangle")]
    NotSeparating(SeparatingTriangle),
    /// This separating triangle is listed twice.
    #[error("a separating triangle is listed twice")]
    Repeated(SeparatingTriangle),
    /// The separating triangle with these corners is missing from the list, or remains inside a
    /// block.
    #[error("nodes {}, {} and {} form a separating triangle that was missed", .0[0], .0[1], .0[2])]
    Missed([NodeId; 3]),
    /// There is no such triangle.
    #[error("there is no triangle {0}")]
    UnknownTriangle(TriangleId),
    /// The parities for this root are not as claimed.
    #[error("the parities for root {0} are not as claimed")]
    WrongParity(TriangleId),
    /// The block with this root is not a separate sphere, or its parent is not an earlier block.
    #[error("the block with root {0} does not hang from an earlier one")]
    WrongBlock(TriangleId),
}

pub(super) fn require(holds: bool, flaw: TriangulationFlaw) -> Result<(), TriangulationFlaw> {
    if holds { Ok(()) } else { Err(flaw) }
}
