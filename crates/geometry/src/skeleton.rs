//! The skeleton of a polyhedron: the graph of its vertices and edges.

use crate::surface::Surface;
use crate::{Polyhedron, PolyhedronFlaw};
use orthohedra_graph::{EdgeId, Graph, Lists, Rotation, Table, VertexId};

/// Why a graph is not the skeleton of a polyhedron.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SkeletonFlaw {
    /// The faces do not fit together, so there is no skeleton.
    #[error(transparent)]
    Polyhedron(#[from] PolyhedronFlaw),
    /// The numbers of vertices differ.
    #[error("the polyhedron has {polyhedron} vertices and the graph has {graph}")]
    VertexCount {
        /// The number of vertices of the polyhedron.
        polyhedron: usize,
        /// The number of vertices of the graph.
        graph: usize,
    },
    /// An edge of the graph is not in the polyhedron, or repeats an earlier edge.
    #[error("edge {0} of the graph has no edge of the polyhedron to itself")]
    MissingEdge(EdgeId),
    /// An edge of the polyhedron is not in the graph.
    #[error("the polyhedron has an edge from {} to {}, and the graph does not", .0[0], .0[1])]
    ExtraEdge([VertexId; 2]),
}

/// Returns the graph of a polyhedron's vertices and edges as a rotation system. The edges at each
/// vertex are in clockwise order, seen from outside. O(n).
///
/// ```
/// use orthohedra_geometry::{check_skeleton, skeleton};
/// # let cube = orthohedra_geometry::Polyhedron::from_indices((0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2]).collect(), [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]])?;
///
/// let rotation = skeleton(&cube)?;
/// assert_eq!(rotation.graph().edge_count(), 12);
/// check_skeleton(&cube, rotation.graph())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`PolyhedronFlaw`] if the faces do not form a closed surface with three perpendicular edges at
/// every vertex. Nothing else is checked, so a surface that crosses itself is accepted.
#[doc(alias = "1-skeleton")]
pub fn skeleton(polyhedron: &Polyhedron) -> Result<Rotation, PolyhedronFlaw> {
    let stars = Surface::new(polyhedron)?.stars;
    let mut neighbors = Lists::with_capacity(stars.len(), 3 * stars.len());
    for star in stars.values() {
        let [x, y, z] = star.neighbors;
        neighbors.push(if star.clockwise { [x, y, z] } else { [x, z, y] });
    }
    Ok(Rotation::from_neighbors(&neighbors).expect("each edge of a surface is known at both ends"))
}

/// Checks that a polyhedron has exactly the edges of a graph, on the same vertex ids. O(n).
///
/// [`skeleton`] has an example.
///
/// # Errors
/// - [`SkeletonFlaw::Polyhedron`] if [`skeleton`] would fail.
/// - [`SkeletonFlaw::VertexCount`] if the numbers of vertices differ.
/// - [`SkeletonFlaw::MissingEdge`] if the graph has an edge that the polyhedron lacks, or has an
///   edge twice.
/// - [`SkeletonFlaw::ExtraEdge`] if the polyhedron has an edge that the graph lacks.
pub fn check_skeleton(polyhedron: &Polyhedron, graph: &Graph) -> Result<(), SkeletonFlaw> {
    let stars = Surface::new(polyhedron)?.stars;
    if stars.len() != graph.vertex_count() {
        let (polyhedron, graph) = (stars.len(), graph.vertex_count());
        return Err(SkeletonFlaw::VertexCount { polyhedron, graph });
    }
    // An edge is ticked off at its end of lower id.
    let mut matched = Table::<VertexId, _>::filled(stars.len(), [false; 3]);
    for (edge, [u, v]) in graph.edges() {
        let (first, second) = (u.min(v), u.max(v));
        match stars[first].neighbors.iter().position(|&neighbor| neighbor == second) {
            Some(axis) if !matched[first][axis] => matched[first][axis] = true,
            _ => return Err(SkeletonFlaw::MissingEdge(edge)),
        }
    }
    for (vertex, star) in stars.iter() {
        for (neighbor, is_matched) in star.neighbors.into_iter().zip(matched[vertex]) {
            if vertex < neighbor && !is_matched {
                return Err(SkeletonFlaw::ExtraEdge([vertex, neighbor]));
            }
        }
    }
    Ok(())
}
