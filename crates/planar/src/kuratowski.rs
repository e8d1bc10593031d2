//! Extracting a Kuratowski subdivision from a nonplanar graph, in linear time.
//!
//! The left-right test fails on a cycle of constraints that can be as long as the graph, and which
//! says little about where a subdivision lies. So after a failure, a second test runs: the edge
//! addition algorithm of Boyer and Myrvold, in [`addition`]. It fails at one biconnected component,
//! or *bicomp*. Around that bicomp, [`isolation`] collects a bounded number of paths whose union is
//! nonplanar. Then [`kernel`] removes the paths that are not needed.

mod addition;
mod isolation;
mod kernel;

use crate::Embedding;
use crate::left_right::embed_or_forest;
use crate::subdivision::{Pattern, Subdivision, SubdivisionFlaw, witness_methods};
use core::fmt;
use orthohedra_graph::toolkit::Scratch;
use orthohedra_graph::{Graph, Workspace};

/// Finds a planar embedding, or a Kuratowski subdivision which proves that there is none. O(n + m)
/// time and space in both cases.
///
/// ```
/// use orthohedra_planar::{Graph, KuratowskiKind, check_kuratowski, embed};
///
/// let utilities = Graph::from_edges((0..3).flat_map(|u| (3..6).map(move |v| (u, v))))?;
/// let witness = embed(&utilities).unwrap_err();
/// assert_eq!((witness.kind(), witness.paths().len()), (KuratowskiKind::K33, 9));
/// check_kuratowski(&utilities, &witness)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`Kuratowski`] witness if the graph is not planar. If you do not need the witness, call
/// [`find_embedding`](crate::find_embedding), which saves the time to compute it.
#[doc(alias = "planar_embedding", alias = "Boyer-Myrvold", alias = "edge addition")]
pub fn embed(graph: &Graph) -> Result<Embedding, Kuratowski> {
    embed_with_scratch(graph, &mut Scratch::default())
}

/// Like [`embed`], but keeps its largest temporary arrays in a [`Workspace`]. A loop over many large
/// graphs then spends less time on page faults.
///
/// ```
/// use orthohedra_planar::{Graph, Workspace, embed, embed_in};
///
/// let mut workspace = Workspace::new();
/// for n in 3..7 {
///     let complete = Graph::from_edges((0..n).flat_map(|v| (0..v).map(move |u| (u, v))))?;
///     assert_eq!(embed_in(&complete, &mut workspace), embed(&complete));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A [`Kuratowski`] witness if the graph is not planar.
pub fn embed_in(graph: &Graph, workspace: &mut Workspace) -> Result<Embedding, Kuratowski> {
    embed_with_scratch(graph, workspace.as_mut())
}

fn embed_with_scratch(graph: &Graph, scratch: &mut Scratch) -> Result<Embedding, Kuratowski> {
    embed_or_forest(graph, scratch).map_err(|forest| {
        let impasse = addition::run(&forest).expect("the two planarity tests agree");
        let witness = kernel::reduce(graph, &forest, &isolation::collect(impasse));
        scratch.release_forest(forest);
        Kuratowski(witness)
    })
}

/// A subdivision of K5 or K3,3 in a graph, which proves that the graph is not planar.
///
/// ```
/// use orthohedra_planar::{Graph, KuratowskiKind, embed};
///
/// let spokes_and_rings = |i| [(i, i + 5), (i, (i + 1) % 5), (i + 5, (i + 2) % 5 + 5)];
/// let petersen = Graph::from_edges((0..5).flat_map(spokes_and_rings))?;
/// let witness = embed(&petersen).unwrap_err();
/// assert_eq!(witness.kind(), KuratowskiKind::K33);
/// for path in witness.paths() {
///     assert!(witness.branch_vertices().contains(&petersen.tail(path[0])));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "obstruction", alias = "counterexample", alias = "certificate")]
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("the graph is not planar: it contains a subdivision of {}", self.kind())]
pub struct Kuratowski(pub(crate) Subdivision);

/// The graph that a [`Kuratowski`] witness subdivides. It displays as `K5` or `K3,3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum KuratowskiKind {
    /// The complete graph on five vertices. Its subdivision has ten paths.
    K5,
    /// The complete bipartite graph with three vertices on each side. Its subdivision has nine
    /// paths.
    K33,
}

impl KuratowskiKind {
    fn pattern(self) -> Pattern {
        match self {
            Self::K5 => Pattern::Complete(5),
            Self::K33 => Pattern::Bipartite(3, 3),
        }
    }
}

impl fmt::Display for KuratowskiKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::K5 => "K5",
            Self::K33 => "K3,3",
        })
    }
}

witness_methods! {
    Kuratowski, KuratowskiKind { K5, K33 }, check_kuratowski,
    /// ```
    /// use orthohedra_planar::{EdgeId, Graph, Kuratowski, KuratowskiKind};
    ///
    /// // The first ten edges of K6 are a K5.
    /// let k6 = Graph::from_edges((0..6).flat_map(|v| (0..v).map(move |u| (u, v))))?;
    /// let witness = Kuratowski::from_edges(&k6, (0..10).map(EdgeId::new))?;
    /// assert_eq!(witness.kind(), KuratowskiKind::K5);
    /// assert!(Kuratowski::from_edges(&k6, (0..9).map(EdgeId::new)).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
}

/// Checks that the paths lie in the graph, join the right branch vertices, and share no other
/// vertex. O(n) time and space, beyond reading the witness.
///
/// ```
/// use orthohedra_planar::{Graph, check_kuratowski, embed};
///
/// let k5 = Graph::from_edges((0..5).flat_map(|v| (0..v).map(move |u| (u, v))))?;
/// let witness = embed(&k5).unwrap_err();
/// assert!(check_kuratowski(&k5, &witness).is_ok());
/// let path = Graph::from_edges((0..10).map(|v| (v, v + 1)))?;
/// assert!(check_kuratowski(&path, &witness).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first [`SubdivisionFlaw`] found: a vertex or an edge that is not in the graph, a path that
/// does not join its branch vertices, or a vertex that is used twice.
pub fn check_kuratowski(graph: &Graph, witness: &Kuratowski) -> Result<(), SubdivisionFlaw> {
    witness.0.check(graph)
}
