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
use edges::Ref;
use orthohedra_graph::toolkit::Scratch;
use orthohedra_graph::{Graph, Lists, Rotation, SearchForest, Table, Workspace};
use record::Notes;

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
    small::is_planar(graph).unwrap_or_else(|| {
        let forest = SearchForest::new(graph);
        let mut refs = Table::filled(forest.back_edges().items().len(), Ref::FREE);
        testing::run(&forest, &mut refs).is_ok()
    })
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
    embed_or_forest(graph, &mut Scratch::default()).ok()
}

/// Like [`find_embedding`], but keeps its largest temporary arrays in a [`Workspace`].
/// [`embed_in`](crate::embed_in) has an example.
pub fn find_embedding_in(graph: &Graph, workspace: &mut Workspace) -> Option<Embedding> {
    let scratch = workspace.as_mut();
    embed_or_forest(graph, scratch).map_err(|forest| scratch.release_forest(forest)).ok()
}

/// Finds an embedding. If there is none, it returns the forest, in which to look for a witness.
///
/// One array of words holds first the adjacency lists of the search, and then the darts of the
/// embedding, followed by the notes.
pub(crate) fn embed_or_forest(
    graph: &Graph,
    scratch: &mut Scratch,
) -> Result<Embedding, SearchForest> {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    let word_count = |back_count| 2 * m + Notes::word_count(n, m, back_count);
    // A denser graph is seldom planar, and its search needs much memory for its stack.
    if m <= 3 * n {
        scratch.reserve(graph, word_count((m + 1).saturating_sub(n)));
    }
    let (forest, bounds) = scratch.search_with_bounds(graph);
    let back_count = forest.back_edges().items().len();
    let (darts, words) = scratch.words(word_count(back_count)).split_at_mut(2 * m);
    let Some(notes) = test(&forest, words) else {
        scratch.release_words();
        return Err(forest);
    };
    placing::run(&forest, &bounds, notes, darts);
    // The result can now take the place of the forest.
    scratch.release_forest(forest);
    let darts = scratch.words_into_ids(2 * m);
    let darts = Lists::from_bounds(bounds, darts).expect("the degrees add up to the darts");
    Ok(Embedding::new_trusted(Rotation::new_trusted(graph, darts)))
}

/// Runs the testing phase, and returns its notes if the graph is planar.
#[inline(never)]
fn test<'a>(forest: &SearchForest, words: &'a mut [u32]) -> Option<Notes<'a>> {
    let mut notes = Notes::new(words, forest.vertex_count(), forest.back_edges().items().len());
    testing::run(forest, &mut notes).ok().map(|()| notes)
}
