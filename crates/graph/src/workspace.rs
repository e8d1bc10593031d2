//! Temporary memory that one phase of an algorithm passes to the next, and one call to the next.

use crate::search::{Search, cell_words};
use crate::{Graph, Id, SearchForest};
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

/// From this many bytes on, glibc returns every freed block to the system. A result then takes over
/// the scratch array, which saves the page faults of a copy. A smaller array is better freed whole,
/// because the allocator then keeps it for the next call.
const NEVER_RECYCLED: usize = 32 << 20;

/// Temporary memory that you can lend to an algorithm, so that a loop over many graphs reuses it.
///
/// The functions that take a workspace have names that end in `_in`, such as `embed_in` in the crate
/// `orthohedra-planar`. They return the same results as the functions without that suffix, but keep
/// some large temporary arrays in the workspace. That saves the page faults for those arrays in
/// every call but the first, which matters from about 10⁴ vertices on. The results and all other
/// arrays are still allocated in each call.
///
/// A workspace grows to fit the largest graph that it was used for, and frees its memory only when
/// it is dropped. So it raises the peak memory of an algorithm whose later phases need other arrays.
#[derive(Debug)]
pub struct Workspace(Scratch);

impl Workspace {
    /// Creates an empty workspace, without allocating.
    pub const fn new() -> Self {
        Self(Scratch { words: Vec::new(), spare_forest: None, is_kept: true })
    }
}

impl Default for Workspace {
    fn default() -> Self {
        Self::new()
    }
}

impl AsMut<Scratch> for Workspace {
    fn as_mut(&mut self) -> &mut Scratch {
        &mut self.0
    }
}

/// The temporary memory of an algorithm: one array of words, and the arrays of a [`SearchForest`].
///
/// The algorithm releases each part when it has finished with it. The default `Scratch` then frees
/// that part, which keeps the peak memory low. The `Scratch` of a [`Workspace`] keeps it for the
/// next call.
///
/// ```
/// use orthohedra_graph::{Graph, Workspace};
///
/// let mut workspace = Workspace::new();
/// let scratch = workspace.as_mut();
/// let forest = scratch.search(&Graph::from_edges([(0, 1), (1, 2), (2, 0)])?);
/// // The search has finished with the words, so the next phase may use them.
/// let counts = scratch.words(forest.vertex_count());
/// counts.fill(0);
/// scratch.release_words();
/// scratch.release_forest(forest);
/// # Ok::<(), orthohedra_graph::GraphError>(())
/// ```
#[derive(Default)]
pub struct Scratch {
    words: Vec<u32>,
    spare_forest: Option<SearchForest>,
    is_kept: bool,
}

impl Scratch {
    /// Returns `len` words with arbitrary values. They are the first words of the previous call,
    /// unless that call had fewer, or they have been released.
    #[inline]
    pub fn words(&mut self, len: usize) -> &mut [u32] {
        if self.words.len() < len {
            // Freeing the old array first keeps the peak low.
            self.words = Vec::new();
            self.words = vec![0; len];
        }
        &mut self.words[..len]
    }

    /// Returns the result of [`SearchForest::new`]. The search overwrites the words.
    pub fn search(&mut self, graph: &Graph) -> SearchForest {
        let spare = self.spare_forest.take();
        Search::run(graph, self.words(cell_words(graph)), spare, |_, _| ()).0
    }

    /// Like [`search`](Self::search), but also returns the prefix sums of the degrees, from 0 to 2m.
    /// They are the bounds that [`Lists::from_bounds`](crate::Lists::from_bounds) needs for the
    /// darts of each vertex.
    pub fn search_with_bounds(&mut self, graph: &Graph) -> (SearchForest, Vec<u32>) {
        let spare = self.spare_forest.take();
        Search::run(graph, self.words(cell_words(graph)), spare, |cells, headers| {
            headers.list_bounds(cells)
        })
    }

    /// Tells that the algorithm has finished with the words.
    #[inline]
    pub fn release_words(&mut self) {
        if !self.is_kept {
            self.words = Vec::new();
        }
    }

    /// Releases the words, and returns the first `len` of them as ids.
    #[inline]
    pub fn words_into_ids<I: Id>(&mut self, len: usize) -> Vec<I> {
        let id = |word: u32| I::from_index(word as usize);
        if self.is_kept || size_of_val(&*self.words) < NEVER_RECYCLED {
            let ids = self.words(len).iter().copied().map(id).collect();
            self.release_words();
            return ids;
        }
        self.words.resize(len, 0);
        // The standard library collects these into the same memory.
        let mut ids: Vec<I> = core::mem::take(&mut self.words).into_iter().map(id).collect();
        ids.shrink_to_fit();
        ids
    }

    /// Tells that the algorithm has finished with this forest.
    #[inline]
    pub fn release_forest(&mut self, forest: SearchForest) {
        self.spare_forest = self.is_kept.then_some(forest);
    }

    /// Makes sure that a search of this graph and a later phase that needs `len` words use the same
    /// array.
    #[inline]
    pub fn reserve(&mut self, graph: &Graph, len: usize) {
        self.words(len.max(cell_words(graph)));
    }
}

impl fmt::Debug for Scratch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Scratch").field("words", &self.words.len()).finish_non_exhaustive()
    }
}

#[test]
fn words_become_ids_whether_they_are_copied_or_taken_over() {
    use crate::DartId;

    for len in [5, NEVER_RECYCLED / size_of::<u32>()] {
        for mut scratch in [Scratch::default(), Workspace::new().0] {
            scratch.words(len)[..4].copy_from_slice(&[7, 8, 9, 10]);
            let ids: Vec<DartId> = scratch.words_into_ids(3);
            assert_eq!((&*ids, ids.capacity()), (&[7, 8, 9].map(DartId::new)[..], 3));
            assert_eq!(scratch.words.len(), if scratch.is_kept { len } else { 0 });
        }
    }
}
