//! The adjacency lists of the depth-first search. They are stored in one array of cells. Each
//! vertex has a header cell, followed by one cell for each of its darts.
//!
//! The cell of a dart holds the index of its head's header. The head's visited mark and its darts
//! are adjacent in memory there, so each step of the search costs one cache miss.

use crate::{Graph, Table, VertexId, define_id};
use alloc::vec::Vec;
use core::hint::black_box;

define_id! {
    /// A place in the array of cells.
    pub(super) struct CellId;
}

/// A *link* and a *name*. They are plain words, so that a later phase can use the same memory.
///
/// | cell | link | name |
/// |---|---|---|
/// | header | `UNVISITED` plus the degree, and later the preorder number | the vertex |
/// | dart | the header of its head | the dart |
pub(crate) type Cell = [u32; 2];

/// The index of the link in a cell.
pub(super) const LINK: usize = 0;

/// Only the link of an unvisited header is this or more.
pub(super) const UNVISITED: u32 = 1 << 31;

/// Neither a header nor a dart.
const UNUSED: Cell = [0, 0];

/// The number of words that a vertex has in the spaced layout.
const SPACING: usize = 8;

/// Where the header of each vertex lies.
pub(crate) enum Headers {
    /// In every fourth cell.
    Spaced,
    Packed(Table<VertexId, Extent>),
}

impl Headers {
    #[inline(always)]
    pub(super) fn of(&self, vertex: VertexId) -> CellId {
        match self {
            Self::Spaced => CellId::new(4 * vertex.get()),
            Self::Packed(extents) => extents[vertex].header,
        }
    }

    /// An empty array for `count` items of the size of an [`Extent`]. It takes over the memory of
    /// the extents, which has been written already, unless most of that would stay unused.
    pub(super) fn into_capacity<T>(self, count: usize) -> Vec<T> {
        let mut items = match self {
            // The standard library collects this into the same memory.
            Self::Packed(extents) if extents.len() <= 2 * count => {
                extents.into_vec().into_iter().take(0).filter_map(|_| None).collect()
            }
            _ => Vec::new(),
        };
        items.reserve_exact(count);
        items
    }

    /// The prefix sums of the degrees, from 0 to 2m. No vertex may have been visited.
    pub(crate) fn list_bounds(&self, cells: &[Cell]) -> Vec<u32> {
        let start = core::iter::once(0);
        match self {
            Self::Spaced => {
                let mut total = 0;
                let ends = cells.as_chunks::<4>().0.iter().map(move |[header, ..]| {
                    total += header[LINK] - UNVISITED;
                    total
                });
                start.chain(ends).collect()
            }
            // Up to its last cell, there is one header for each earlier vertex and one for itself.
            Self::Packed(extents) => {
                start.chain(extents.iter().map(|(vertex, at)| at.last - vertex.get())).collect()
            }
        }
    }
}

/// The first and the last cell of a vertex.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    header: CellId,
    last: u32,
}

/// The number of edges whose reads are all done before their writes. Some processors delay every
/// read until the address of an earlier write is known, and would otherwise take the cache misses
/// one at a time.
const BATCH: usize = 32;

/// With at most this many vertices, the cells are sure to be in cache.
const CACHED: usize = 1 << 12;

/// With fewer edges too many cells would be empty, and with more some degree is above three.
fn may_be_subcubic(graph: &Graph) -> bool {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    n <= m + 1 && 2 * m <= 3 * n
}

/// The number of back edges if the graph is connected. With more components there are more.
pub(super) fn fewest_back_edges(graph: &Graph) -> usize {
    (graph.edge_count() + 1).saturating_sub(graph.vertex_count())
}

fn packed_cell_count(graph: &Graph) -> usize {
    graph.vertex_count() + 2 * graph.edge_count()
}

/// The number of words that [`lay_out`] needs.
#[inline]
pub(crate) fn cell_words(graph: &Graph) -> usize {
    match may_be_subcubic(graph) {
        true => SPACING * (graph.vertex_count() + 1),
        false => 2 * packed_cell_count(graph),
    }
}

/// Writes the cells into the words, with the darts of each vertex ascending.
pub(super) fn lay_out<'a>(graph: &Graph, words: &'a mut [u32]) -> (&'a mut [Cell], Headers) {
    if may_be_subcubic(graph) {
        // So that the cells of a vertex are in one cache line.
        let first = words.as_ptr().align_offset(size_of::<[u32; SPACING]>()) % SPACING;
        let aligned = first..first + SPACING * graph.vertex_count();
        if lay_out_spaced(graph, words[aligned.clone()].as_chunks_mut().0).is_some() {
            return (words[aligned].as_chunks_mut().0, Headers::Spaced);
        }
    }
    let cells = &mut words.as_chunks_mut().0[..packed_cell_count(graph)];
    let extents = lay_out_packed(graph, cells);
    (cells, Headers::Packed(extents))
}

/// Gives each vertex four cells, unless one has more than three darts. No degrees are counted and
/// no headers looked up, so a dart costs one cache miss and not three.
fn lay_out_spaced(graph: &Graph, cells: &mut [Cell]) -> Option<()> {
    let (lists, _) = cells.as_chunks_mut::<4>();
    for (name, list) in (0..).zip(&mut *lists) {
        *list = [[UNVISITED, name], UNUSED, UNUSED, UNUSED];
    }
    let mut name = 0;
    for batch in graph.all_ends().chunks(BATCH) {
        if lists.len() > CACHED {
            let marks = batch.as_flattened().iter().map(|tail| lists[tail.index()][0][LINK]);
            // Only fetches them.
            black_box(marks.fold(0, |all, mark| all | mark));
        }
        for &[u, v] in batch {
            for (tail, head) in [(u, v), (v, u)] {
                let [header, darts @ ..] = &mut lists[tail.index()];
                let cell = darts.get_mut((header[LINK] - UNVISITED) as usize)?;
                *cell = [Headers::Spaced.of(head).get(), name];
                header[LINK] += 1;
                name += 1;
            }
        }
    }
    Some(())
}

/// Gives each vertex as many cells as it needs.
fn lay_out_packed(graph: &Graph, cells: &mut [Cell]) -> Table<VertexId, Extent> {
    // The back edges of the search will take over this array.
    let mut extents = Vec::with_capacity(graph.vertex_count().max(fewest_back_edges(graph)));
    extents.resize(graph.vertex_count(), Extent::default());
    let mut extents = Table::<VertexId, _>::from(extents);
    for &[u, v] in graph.all_ends() {
        extents[u].last += 1;
        extents[v].last += 1;
    }
    let mut next = 0;
    for (vertex, extent) in extents.iter_mut() {
        let degree = extent.last;
        cells[next as usize] = [UNVISITED + degree, vertex.get()];
        *extent = Extent { header: CellId::new(next), last: next };
        next += 1 + degree;
    }
    let mut append = |tail| {
        extents[tail].last += 1;
        extents[tail]
    };
    let mut name = 0;
    let mut write_edge = |[u, v]: [Extent; 2]| {
        cells[u.last as usize] = [v.header.get(), name];
        cells[v.last as usize] = [u.header.get(), name + 1];
        name += 2;
    };
    if graph.vertex_count() <= CACHED {
        graph.all_ends().iter().for_each(|&[u, v]| write_edge([append(u), append(v)]));
        return extents;
    }
    let mut places = [[Extent::default(); 2]; BATCH];
    for batch in graph.all_ends().chunks(BATCH) {
        for (place, &[u, v]) in places.iter_mut().zip(batch) {
            *place = [append(u), append(v)];
        }
        places[..batch.len()].iter().copied().for_each(&mut write_edge);
    }
    extents
}
