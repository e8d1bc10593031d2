//! The left-right planarity test.
//!
//! Source: the criterion is de Fraysseix and Rosenstiehl's. The names are those of Ulrik Brandes,
//! *The Left-Right Planarity Test*. `docs/left-right.md` has the invariants and the proof of this
//! one-pass form.
//!
//! Draw a depth-first tree upwards from its root, so that "lower" means nearer the root. A graph is
//! planar exactly if each back edge can be sent down the left or the right of the tree so that, at
//! every fork, edges that would cross lie on different sides.
//!
//! | in the paper | here |
//! |---|---|
//! | orientation phase | [`SearchForest`] |
//! | height | [`Preorder`](orthohedra_graph::Preorder), which orders the vertices of a tree path in the same way |
//! | testing phase | [`testing::run`], a loop in reverse preorder instead of a second search |
//! | outgoing edge | [`edges::Outgoing`] |
//! | return edges of an edge, and its part of the stack S | a `Fringe`, with a stack of its own |
//! | `lowpt`, `lowpt_edge` | `Fringe::lowpoint`, `Fringe::lowpt_edge` |
//! | chordal: `lowpt2` is below the source | the fringe's stack is not empty |
//! | `nesting_depth` | `NestingDepth` |
//! | interval, conflict pair | `Interval`, `ConflictPair` |
//! | add constraints, trim back edges | `Fringes::add_constraints`, `Fringes::trim_back_edges` |
//! | `ref` and `side` | [`edges::Ref`] |
//! | `sign`, embedding phase | [`placing`], a loop in preorder instead of a third search |
//!
//! [`small`] is a version of the test on bit sets, for graphs of up to 64 vertices. It finds no
//! embedding.

mod edges;
mod fringe;
mod placing;
mod record;
mod small;
mod testing;

use crate::Embedding;
use orthohedra_graph::{Graph, SearchForest, Table, VertexId};

/// Whether the graph can be drawn in the plane without crossings. O(n + m) time and space.
///
/// For a graph of up to 64 vertices, the test allocates no memory.
///
/// ```
/// use orthohedra_planar::{Graph, is_planar};
///
/// let complete = |n| Graph::from_edges((0..n).flat_map(|v| (0..v).map(move |u| (u, v))));
/// assert!(is_planar(&complete(4)?));
/// assert!(!is_planar(&complete(5)?));
/// # Ok::<(), orthohedra_planar::GraphError>(())
/// ```
#[doc(alias = "left-right", alias = "LR", alias = "planarity", alias = "check_planarity")]
pub fn is_planar(graph: &Graph) -> bool {
    // K3,3 has nine edges.
    if graph.edge_count() < 9 {
        return true;
    }
    small::is_planar(graph)
        .unwrap_or_else(|| testing::run(&SearchForest::new(graph), &mut ()).is_ok())
}

/// Finds a planar embedding, or returns `None` if the graph is not planar. Unlike
/// [`embed`](crate::embed), it spends no time on a witness. O(n + m) time and space.
///
/// ```
/// use orthohedra_planar::{Graph, VertexId, find_embedding};
///
/// let k4 = Graph::from_edges([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// let embedding = find_embedding(&k4).ok_or("not planar")?;
/// let clockwise: Vec<_> = embedding.rotation().neighbors(VertexId::new(0)).collect();
/// assert_eq!(clockwise.len(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn find_embedding(graph: &Graph) -> Option<Embedding> {
    let (forest, degrees) = SearchForest::with_degrees(graph);
    embed_along(graph, &forest, degrees)
}

pub(crate) fn embed_along(
    graph: &Graph,
    forest: &SearchForest,
    degrees: Table<VertexId, u32>,
) -> Option<Embedding> {
    let mut notes = record::Notes::new(forest);
    let refs = testing::run(forest, &mut notes).ok()?;
    Some(Embedding::new_trusted(placing::rotation(graph, forest, degrees, notes, refs)))
}
