//! Checking a realization from its points and faces alone.

use crate::Realization;
use orthohedra_geometry::{Class, PolyhedronFlaw, SkeletonFlaw, check_polyhedron, check_skeleton};
use orthohedra_graph::{Graph, VertexId};

/// Why a [`Realization`] is not a polyhedron of a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RealizationFlaw {
    /// The shape is not a simple orthogonal polyhedron.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// The edges of the polyhedron are not those of the graph.
    #[error(transparent)]
    Skeleton(#[from] SkeletonFlaw),
    /// The polyhedron does not belong to the class that the realization claims.
    #[error("the shape is not of class {0}")]
    WrongClass(Class),
    /// The vertex that the realization names as hidden is not the polyhedron's hidden vertex.
    #[error("the shape does not hide vertex {0}")]
    WrongHidden(VertexId),
}

/// Checks, in exact arithmetic, that a realization is a polyhedron of its claimed class and has
/// exactly the edges of the graph. O(n log² n) time in the worst case, and O(n) space.
///
/// ```
/// use orthohedra::{Graph, RealizationFlaw, check_realization, realize};
///
/// let edges = (0..8).flat_map(|v| [1, 2, 4].map(|bit| (v, v ^ bit))).filter(|(u, v)| u < v);
/// let cube = Graph::from_edges(edges.clone())?;
/// let shape = realize(&cube)?;
/// check_realization(&cube, &shape)?;
///
/// let one_edge_less = Graph::from_edges(edges.skip(1))?;
/// assert!(matches!(check_realization(&one_edge_less, &shape), Err(RealizationFlaw::Skeleton(_))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`RealizationFlaw`] that applies, in the order in which its variants are declared.
pub fn check_realization(graph: &Graph, realization: &Realization) -> Result<(), RealizationFlaw> {
    let verdict = check_polyhedron(realization.polyhedron())?;
    check_skeleton(realization.polyhedron(), graph)?;
    if !verdict.is(realization.class()) {
        return Err(RealizationFlaw::WrongClass(realization.class()));
    }
    match realization.hidden() {
        Some(hidden) if verdict.hidden() != Some(hidden) => {
            Err(RealizationFlaw::WrongHidden(hidden))
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use orthohedra_generate::Family;

    /// No constructor lets this claim through, so only a fault in the algorithm could make it.
    #[test]
    fn another_hidden_vertex_is_rejected() {
        let cube = Family::Cube.generate(8, 0).unwrap().graph().clone();
        let other = VertexId::new(7);
        let claim = Realization { hidden: Some(other), ..crate::realize(&cube).unwrap() };
        assert_eq!(check_realization(&cube, &claim), Err(RealizationFlaw::WrongHidden(other)));
    }
}
