//! Answers whose vertices and edges are identified by the caller's own keys.

use crate::{Realization, Refusal};
use alloc::vec::Vec;
use core::fmt;
use orthohedra_geometry::KeyedPolyhedron;
use orthohedra_graph::{IdMap, NotSimple, Translate};
use orthohedra_planar::KuratowskiKind;

impl Translate for Realization {
    type Output<V, E> = KeyedPolyhedron<V>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> KeyedPolyhedron<V> {
        ids.translate(self.polyhedron())
    }
}

/// A [`Refusal`] in terms of your own vertex keys `V` and edge keys `E`. [`IdMap::translate`]
/// returns it.
///
/// Its message formats the keys with `Debug`, because petgraph's ids implement that trait too.
///
/// ```
/// use orthohedra::{IdMap, KeyedRefusal, realize};
///
/// let ids = IdMap::from_edges([("hall", "bath"), ("hall", "den")])?;
/// let refusal = ids.translate(realize(ids.graph()).unwrap_err());
/// assert_eq!(refusal, KeyedRefusal::NotCubic { vertex: "hall", degree: 2 });
/// assert_eq!(refusal.to_string(), r#"vertex "hall" has degree 2, not 3"#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum KeyedRefusal<V, E> {
    /// The graph has no vertex.
    Empty,
    /// An edge leads from a vertex to itself.
    Loop {
        /// The edge.
        edge: E,
        /// The vertex.
        vertex: V,
    },
    /// Two edges have the same ends.
    Parallel {
        /// The edges.
        edges: [E; 2],
        /// Their ends.
        ends: [V; 2],
    },
    /// A vertex does not have degree 3.
    NotCubic {
        /// The vertex.
        vertex: V,
        /// Its degree.
        degree: usize,
    },
    /// No path joins these vertices.
    Disconnected([V; 2]),
    /// These vertices form an odd cycle, in this order.
    NotBipartite(Vec<V>),
    /// The graph contains a subdivision of K₅ or K₃,₃.
    NotPlanar {
        /// Whether it is a subdivision of K₅ or of K₃,₃.
        kind: KuratowskiKind,
        /// The vertices at which the paths of the subdivision meet. In K₃,₃ the first three form
        /// one side of the bipartition.
        branch_vertices: Vec<V>,
        /// The edges of the subdivision, one path after another.
        edges: Vec<E>,
    },
    /// Removing these two vertices splits the graph into three parts. An edge between them counts
    /// as a part.
    ThreeWaySplit([V; 2]),
    /// Removing the two edges with these endpoints disconnects the graph.
    NotTriconnected([[V; 2]; 2]),
    /// No corner polyhedron hides the requested vertex, or none exists at all. The fields are those
    /// of [`EvenCuts`](crate::EvenCuts).
    EvenSeparatingTriangle {
        /// The vertex that cannot be hidden, or `None` if no vertex can be hidden.
        hidden: Option<V>,
        /// The 3-edge cuts, each as the endpoints of its three edges.
        cuts: Vec<[[V; 2]; 3]>,
    },
}

impl Translate for Refusal {
    type Output<V, E> = KeyedRefusal<V, E>;

    fn translate<V: Clone, E: Clone>(&self, ids: &IdMap<V, E>) -> KeyedRefusal<V, E> {
        let ends = |edge| ids.graph().ends(edge);
        match *self {
            Refusal::Empty => KeyedRefusal::Empty,
            Refusal::NotSimple(NotSimple::Loop(edge)) => KeyedRefusal::Loop {
                edge: ids.translate(edge),
                vertex: ids.translate(ends(edge)[0]),
            },
            Refusal::NotSimple(NotSimple::Parallel(one, other)) => KeyedRefusal::Parallel {
                edges: ids.translate([one, other]),
                ends: ids.translate(ends(one)),
            },
            Refusal::NotCubic { vertex, degree } => {
                KeyedRefusal::NotCubic { vertex: ids.translate(vertex), degree }
            }
            Refusal::Disconnected(pair) => KeyedRefusal::Disconnected(ids.translate(pair)),
            Refusal::NotBipartite(ref cycle) => KeyedRefusal::NotBipartite(ids.translate(cycle)),
            Refusal::NotPlanar(ref witness) => KeyedRefusal::NotPlanar {
                kind: witness.kind(),
                branch_vertices: ids.translate(witness.branch_vertices()),
                edges: ids.translate_all(witness.edges()),
            },
            Refusal::ThreeWaySplit(pair) => KeyedRefusal::ThreeWaySplit(ids.translate(pair)),
            Refusal::NotTriconnected(cut) => KeyedRefusal::NotTriconnected(ids.translate(cut)),
            Refusal::EvenSeparatingTriangle(ref witness) => KeyedRefusal::EvenSeparatingTriangle {
                hidden: ids.translate(witness.hidden()),
                cuts: ids.translate(witness.cuts()),
            },
        }
    }
}

impl<V: fmt::Debug, E> fmt::Display for KeyedRefusal<V, E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => write!(out, "the graph has no vertex"),
            Self::Loop { vertex, .. } => write!(out, "vertex {vertex:?} has a loop"),
            Self::Parallel { ends: [u, v], .. } => write!(out, "two edges join {u:?} and {v:?}"),
            Self::NotCubic { vertex, degree } => {
                write!(out, "vertex {vertex:?} has degree {degree}, not 3")
            }
            Self::Disconnected([u, v]) => write!(out, "no path joins vertices {u:?} and {v:?}"),
            Self::NotBipartite(cycle) => {
                write!(out, "the graph has a cycle of odd length {}", cycle.len())?;
                cycle.first().map_or(Ok(()), |first| write!(out, " through {first:?}"))
            }
            Self::NotPlanar { kind, branch_vertices, .. } => {
                write!(out, "the graph holds a subdivision of {kind} on {branch_vertices:?}")
            }
            Self::ThreeWaySplit([u, v]) => {
                write!(out, "removing vertices {u:?} and {v:?} leaves three parts")
            }
            Self::NotTriconnected([one, other]) => {
                write!(out, "removing edges {one:?} and {other:?} disconnects the graph")
            }
            Self::EvenSeparatingTriangle { hidden: Some(vertex), .. } => {
                write!(out, "a 3-edge cut keeps vertex {vertex:?} from being hidden")
            }
            Self::EvenSeparatingTriangle { hidden: None, cuts } => {
                write!(out, "{} 3-edge cuts keep every vertex from being hidden", cuts.len())
            }
        }
    }
}

impl<V: fmt::Debug, E: fmt::Debug> core::error::Error for KeyedRefusal<V, E> {}
