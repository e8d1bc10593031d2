//! The limits on the size of a graph and on the number of crossings.

use crate::error::LayoutError;
use alloc::vec::Vec;
use orthohedra_graph::Graph;
use orthohedra_graph::toolkit::CompactSort;

/// The most vertices that [`layout`](crate::layout) accepts.
///
/// A drawing takes about 1 kB of memory for each vertex of a tree, and more for denser graphs.
pub const MAX_VERTICES: usize = 10_000_000;

/// The most edges that [`layout`](crate::layout) accepts. No simple planar graph within
/// [`MAX_VERTICES`] has more.
pub const MAX_EDGES: usize = 3 * MAX_VERTICES;

/// The initial drawing may exceed the limit on crossings by this many, because the search that
/// follows may still bring it below the limit. Beyond that, the graph is refused without a search.
pub(crate) const CROSSINGS_LEFT_TO_SEARCH: usize = 10_000;

/// Tells in constant time whether [`layout`](crate::layout) accepts a graph of this size.
///
/// `layout` makes this test itself before it allocates anything. Call it directly to refuse a graph
/// before you prepare labels or box sizes for it.
///
/// ```
/// use orthohedra_layout::{LayoutError, check_size};
///
/// assert_eq!(check_size(1_000, 3_000), Ok(()));
/// assert_eq!(check_size(16_000_000, 0), Err(LayoutError::TooManyVertices(16_000_000)));
/// ```
///
/// # Errors
/// [`TooManyVertices`](LayoutError::TooManyVertices) above [`MAX_VERTICES`], and
/// [`TooManyEdges`](LayoutError::TooManyEdges) above [`MAX_EDGES`].
pub fn check_size(vertex_count: usize, edge_count: usize) -> Result<(), LayoutError> {
    if vertex_count > MAX_VERTICES {
        return Err(LayoutError::TooManyVertices(vertex_count));
    }
    if edge_count > MAX_EDGES {
        return Err(LayoutError::TooManyEdges(edge_count));
    }
    Ok(())
}

/// Counts the crossings of the components against the limit on their total.
pub(crate) struct CrossingBudget {
    limit: usize,
    /// The crossings in the drawings of the components so far. They never exceed the limit.
    drawn: usize,
    /// A lower bound on the crossing number of the components so far.
    necessary: u64,
}

impl CrossingBudget {
    pub(crate) fn new(limit: usize) -> Self {
        Self { limit, drawn: 0, necessary: 0 }
    }

    /// The crossings that one component may spend on shorter edges. They are so few that a tight limit
    /// is left whole for the crossings that later components need.
    pub(crate) fn spare(&self) -> usize {
        (self.limit - self.drawn) / 1_000
    }

    /// The most crossings that the initial drawing of the next component may have.
    pub(crate) fn for_initial_drawing(&self) -> usize {
        (self.limit - self.drawn).saturating_add(CROSSINGS_LEFT_TO_SEARCH)
    }

    /// Fails if every drawing of the next component exceeds what is left.
    pub(crate) fn admit(&self, component: &Graph) -> Result<(), LayoutError> {
        match necessary_crossings(component) > (self.limit - self.drawn) as u64 {
            true => Err(self.exceeded_by(component)),
            false => Ok(()),
        }
    }

    /// Adds the crossings of a component's drawing, or fails if they exceed what is left.
    pub(crate) fn charge(
        &mut self,
        component: &Graph,
        crossings: usize,
    ) -> Result<(), LayoutError> {
        if crossings > self.limit - self.drawn {
            return Err(self.exceeded_by(component));
        }
        if crossings > 0 {
            self.drawn += crossings;
            self.necessary = self.necessary_with(component);
        }
        Ok(())
    }

    /// The error for a nonplanar component that does not fit into what is left.
    pub(crate) fn exceeded_by(&self, component: &Graph) -> LayoutError {
        LayoutError::TooDense { at_least: self.necessary_with(component), limit: self.limit }
    }

    fn necessary_with(&self, nonplanar_component: &Graph) -> u64 {
        self.necessary.saturating_add(necessary_crossings(nonplanar_component).max(1))
    }
}

/// A lower bound on the crossing number of a graph without loops that has n vertices and m distinct
/// edges: m − 3n by Euler's formula, and m³ / 64n² by the crossing lemma if m ≥ 4n.
pub(crate) fn necessary_crossings(graph: &Graph) -> u64 {
    if graph.edge_count() <= 3 * graph.vertex_count() {
        return 0;
    }
    let mut pairs: Vec<_> = graph.all_ends().iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
    pairs.compact_sort();
    pairs.dedup();
    let (n, m) = (graph.vertex_count() as u128, pairs.len() as u128);
    let by_lemma = if m >= 4 * n { m.pow(3) / (64 * n * n) } else { 0 };
    u64::try_from(by_lemma.max(m.saturating_sub(3 * n))).unwrap_or(u64::MAX)
}
