//! The reasons why a graph has no polyhedron of some class, each with its witness.

use crate::{Kuratowski, NotSimple, OddCycle, PartsError, VertexId};
use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use orthohedra_eulerian::{Dual, SeparatingTriangle};

/// A proof that a graph has no polyhedron of the requested class.
/// [`check_refusal`](crate::check_refusal) verifies it.
///
/// If several reasons apply, the algorithms report the first in the order of these variants.
/// [`Refusal::NotTriconnected`] and [`Refusal::EvenSeparatingTriangle`] rule out only the stricter
/// classes. The other variants rule out every class.
///
/// ```
/// use orthohedra::{Graph, Refusal, check_refusal, realize};
///
/// let k33 = Graph::from_edges((0..3).flat_map(|u| (3..6).map(move |v| (u, v))))?;
/// let refusal = realize(&k33).unwrap_err();
/// check_refusal(&k33, &refusal)?;
///
/// let Refusal::NotPlanar(witness) = refusal else { panic!() };
/// assert_eq!(witness.branch_vertices().len(), 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "witness", alias = "certificate")]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Refusal {
    /// The graph has no vertex.
    #[error("the graph has no vertex")]
    Empty,
    /// The graph has a loop or parallel edges.
    #[error(transparent)]
    NotSimple(NotSimple),
    /// A vertex does not have degree 3.
    #[error("vertex {vertex} has degree {degree}, not 3")]
    NotCubic {
        /// The vertex.
        vertex: VertexId,
        /// Its degree.
        degree: usize,
    },
    /// No path joins these vertices.
    #[error("no path joins vertices {} and {}", .0[0], .0[1])]
    Disconnected([VertexId; 2]),
    /// The graph has an odd cycle.
    #[error(transparent)]
    NotBipartite(OddCycle),
    /// The graph contains a subdivision of K₅ or K₃,₃.
    #[error(transparent)]
    NotPlanar(Box<Kuratowski>),
    /// Removing these two vertices splits the graph into three parts. An edge between them counts
    /// as a part.
    #[error("removing vertices {} and {} leaves three parts", .0[0], .0[1])]
    #[doc(alias = "split pair", alias = "P node")]
    ThreeWaySplit([VertexId; 2]),
    /// Removing the two edges with these endpoints disconnects the graph, so it has no xyz or
    /// corner polyhedron.
    #[error("removing edges {}-{} and {}-{} disconnects the graph", .0[0][0], .0[0][1], .0[1][0], .0[1][1])]
    NotTriconnected([[VertexId; 2]; 2]),
    /// No corner polyhedron hides the requested vertex. If no vertex was requested, the graph has
    /// no corner polyhedron at all.
    #[error(transparent)]
    EvenSeparatingTriangle(EvenCuts),
}

impl Refusal {
    /// A stable identifier for the reason, such as `not-cubic`.
    pub fn reason(&self) -> &'static str {
        match self {
            Refusal::Empty => "empty",
            Refusal::NotSimple(_) => "not-simple",
            Refusal::NotCubic { .. } => "not-cubic",
            Refusal::Disconnected(_) => "disconnected",
            Refusal::NotBipartite(_) => "not-bipartite",
            Refusal::NotPlanar(_) => "not-planar",
            Refusal::ThreeWaySplit(_) => "three-way-split",
            Refusal::NotTriconnected(_) => "not-3-connected",
            Refusal::EvenSeparatingTriangle(_) => "even-separating-triangle",
        }
    }
}

/// The 3-edge cuts which prove that one vertex, or every vertex, cannot be the hidden vertex of a
/// corner polyhedron.
///
/// On each side of such a cut, the endpoints of its three edges all lie in the same class of the
/// bipartition. The cut rules out the vertices on that side that lie in the other class.
///
/// In the dual graph, the cut is a separating triangle that has even parity with respect to each of
/// those vertices (Theorem 3 of the paper).
///
/// ```
/// use orthohedra::{Refusal, classify};
/// # let graph = orthohedra_generate::Family::NotCorner.generate(0, 0)?.graph().clone();
///
/// // `graph` is a smallest 3-connected one without a corner polyhedron.
/// let found = classify(&graph);
/// let Some(Refusal::EvenSeparatingTriangle(witness)) = found.refusal() else { panic!() };
/// assert_eq!(witness.hidden(), None);
/// assert!(witness.cuts().len() <= 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "even parity", alias = "separating triangle")]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", match hidden {
    Some(vertex) => format!("a 3-edge cut keeps vertex {vertex} from being hidden"),
    None => format!("{} 3-edge cuts keep every vertex from being hidden", cuts.len()),
})]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct EvenCuts {
    hidden: Option<VertexId>,
    cuts: Vec<[[VertexId; 2]; 3]>,
}

impl EvenCuts {
    /// Creates a witness from cuts found elsewhere, so that [`check_refusal`](crate::check_refusal)
    /// can verify it. The witness claims to rule out the vertex `hidden`, or every vertex if
    /// `hidden` is `None`.
    ///
    /// # Errors
    /// [`PartsError::Malformed`] if there are no cuts or more than four. Four cuts always suffice.
    pub fn from_parts(
        hidden: Option<VertexId>,
        cuts: Vec<[[VertexId; 2]; 3]>,
    ) -> Result<Self, PartsError> {
        match cuts.len() {
            1..=4 => Ok(Self { hidden, cuts }),
            _ => Err(PartsError::Malformed("there must be one to four cuts")),
        }
    }

    pub(crate) fn new(
        dual: &Dual,
        hidden: Option<VertexId>,
        triangles: &[SeparatingTriangle],
    ) -> Self {
        Self { hidden, cuts: triangles.iter().map(|cut| cut.edges(dual)).collect() }
    }

    /// The vertex that the cuts rule out, or `None` if they rule out every vertex.
    pub fn hidden(&self) -> Option<VertexId> {
        self.hidden
    }

    /// The cuts, of which there are at most four. Each is given as the endpoints of its three
    /// edges, and the first endpoints of those edges lie on the same side of the cut.
    pub fn cuts(&self) -> &[[[VertexId; 2]; 3]] {
        &self.cuts
    }
}

/// The deserialized fields, before [`EvenCuts::from_parts`] has validated them.
#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
#[serde(rename = "EvenCuts")]
struct Unchecked {
    hidden: Option<VertexId>,
    cuts: Vec<[[VertexId; 2]; 3]>,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for EvenCuts {
    type Error = PartsError;

    fn try_from(parts: Unchecked) -> Result<Self, PartsError> {
        Self::from_parts(parts.hidden, parts.cuts)
    }
}
