//! Edits that enlarge a cubic plane graph, and keep it cubic, plane and bipartite.

use crate::cubic::{Cubic, Port};
use crate::polyhedra::cube;
use alloc::vec::Vec;
use orthohedra_graph::{Id, Rotation, VertexId};

/// A local change that turns the graph of a simple orthogonal polyhedron into a larger one.
///
/// ```
/// use orthohedra_generate::{Edit, Family, VertexId};
///
/// let cube = Family::Cube.generate(0, 0)?;
/// let carved = Edit::Carve(VertexId::new(5)).apply(cube.rotation().unwrap())?;
/// assert_eq!(carved.graph().vertex_count(), 14);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edit {
    /// Carves a small cube out of this vertex. The vertex becomes the inner corner of the notch,
    /// with six new vertices around it. The dual gains a separating triangle.
    Carve(VertexId),
    /// Puts a small cube on the edge between these vertices. That adds eight vertices, and a
    /// 2-edge cut.
    Block([VertexId; 2]),
    /// Lays a new quadrilateral across the face that contains this path of two edges. It reaches
    /// from the first edge to the far side of the face, and adds four vertices.
    Split([VertexId; 3]),
}

/// Why an [`Edit`] cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The graph has a loop, parallel edges, or a vertex whose degree is not 3.
    #[error("only a simple cubic graph can be edited")]
    NotSimpleCubic,
    /// The edit names a vertex, an edge or a path that the graph does not have.
    #[error("the graph does not have the vertex or the edge to edit")]
    NoSuchPlace,
    /// Every edge at an even distance along the face forms a 2-edge cut with the first, or the face
    /// is a triangle. This never happens in the graph of a polyhedron.
    #[error("this face cannot be split at this edge")]
    NoFarSide,
}

/// A port of the vertex of [`cube`] that is opposite the one that takes over the id of a carved
/// vertex.
const CARVING_PORT: Port = Port::new(9);

impl Edit {
    /// Returns the edited graph and its embedding. The old vertices keep their ids, and the new
    /// ones follow them. O(n) time and space.
    ///
    /// # Errors
    /// An [`EditError`] if the graph is not simple and cubic, or if the edit does not fit it.
    pub fn apply(self, rotation: &Rotation) -> Result<Rotation, EditError> {
        let graph = rotation.graph();
        if graph.vertices().any(|v| rotation.degree(v) != 3) || graph.test_simple().is_err() {
            return Err(EditError::NotSimpleCubic);
        }
        let first_port = |vertex: VertexId| {
            let port = graph.has_vertex(vertex).then(|| Port::from_index(3 * vertex.index()));
            port.ok_or(EditError::NoSuchPlace)
        };
        let port = |from, to| {
            let first = first_port(from)?;
            let place = rotation.neighbors(from).position(|neighbor| neighbor == to);
            place.map(|place| first.turn(place)).ok_or(EditError::NoSuchPlace)
        };
        let mut cubic = Cubic::from_rotation(rotation);
        match self {
            Self::Carve(vertex) => {
                cubic.glue_into_vertex(first_port(vertex)?, &cube(), CARVING_PORT)
            }
            Self::Block([from, to]) => cubic.glue_into_edge(port(from, to)?, &cube(), Port::new(0)),
            Self::Split([from, middle, to]) => {
                let (back, onward) = (port(middle, from)?, port(middle, to)?);
                if back == onward {
                    return Err(EditError::NoSuchPlace);
                }
                // The face must lie on the left of the first edge.
                let first = if back.turn(1) == onward { cubic.twin(back) } else { back };
                let second = far_side(&cubic, first).ok_or(EditError::NoFarSide)?;
                cubic.lay_quadrilateral(first, second);
            }
        }
        Ok(cubic.into_rotation())
    }
}

/// The edge of the face on the left of `first` that is most nearly opposite it, among those that
/// can be joined to it. An odd distance would create odd cycles, and an edge that forms a 2-edge cut
/// with `first` would leave two vertices that split the graph into three parts.
fn far_side(cubic: &Cubic, first: Port) -> Option<Port> {
    let face = Vec::from_iter(cubic.face(first));
    let mut beyond = Vec::from_iter(cubic.face(cubic.twin(first)));
    beyond.sort_unstable();
    let is_uncut = |&place: &usize| beyond.binary_search(&cubic.twin(face[place])).is_err();
    let places = (2..face.len() - 1).step_by(2).filter(is_uncut);
    places.min_by_key(|&place| (2 * place).abs_diff(face.len())).map(|place| face[place])
}
