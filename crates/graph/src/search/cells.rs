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

#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// For a header `UNVISITED` plus the degree, and later the preorder number. For a dart the
    /// header of its head.
    pub(super) link: u32,
    /// The vertex, or the dart.
    pub(super) name: u32,
}

/// Only the link of an unvisited header is this or more.
pub(super) const UNVISITED: u32 = 1 << 31;

/// Neither a header nor a dart.
const UNUSED: Cell = Cell { link: 0, name: u32::MAX };

/// Where the header of each vertex lies.
pub(super) enum Headers {
    /// In every fourth cell from this one on.
    Spaced(u32),
    Packed(Table<VertexId, Extent>),
}

impl Headers {
    #[inline(always)]
    pub(super) fn of(&self, vertex: VertexId) -> CellId {
        match self {
            Self::Spaced(first) => CellId::new(first + 4 * vertex.get()),
            Self::Packed(extents) => extents[vertex].header,
        }
    }
}

/// The first and the last cell of a vertex.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    header: CellId,
    last: u32,
}

/// The number of edges whose reads are all done before their writes. Some processors delay every
/// read until the address of an earlier write is known, and would otherwise take the cache misses
/// one at a time.
const BATCH: usize = 32;

/// With at most this many vertices, the cells are sure to be in cache.
const CACHED: usize = 1 << 12;

/// The cells, with the darts of each vertex ascending.
pub(super) fn lay_out(graph: &Graph) -> (Table<CellId, Cell>, Headers) {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    let mut cells = Vec::new();
    // With fewer edges too many cells would be empty, and with more some degree is above three.
    let may_be_subcubic = n <= m + 1 && 2 * m <= 3 * n;
    let spaced = if may_be_subcubic { lay_out_spaced(graph, &mut cells) } else { None };
    let headers = spaced.unwrap_or_else(|| lay_out_packed(graph, &mut cells));
    (cells.into(), headers)
}

/// Gives each vertex four cells, unless one has more than three darts. No degrees are counted and
/// no headers looked up, so a dart costs one cache miss and not three.
fn lay_out_spaced(graph: &Graph, cells: &mut Vec<Cell>) -> Option<Headers> {
    let n = graph.vertex_count();
    cells.resize(4 * n + 3, UNUSED);
    // So that the cells of a vertex are in one cache line.
    let first = cells.as_ptr().align_offset(size_of::<[Cell; 4]>()) % 4;
    let headers = Headers::Spaced(first as u32);
    let (lists, _) = cells[first..].as_chunks_mut::<4>();
    for (name, list) in (0..).zip(&mut *lists) {
        list[0] = Cell { link: UNVISITED, name };
    }
    let mut name = 0;
    for batch in graph.all_ends().chunks(BATCH) {
        if n > CACHED {
            let marks = batch.as_flattened().iter().map(|tail| lists[tail.index()][0].link);
            // Only fetches them.
            black_box(marks.fold(0, |all, mark| all | mark));
        }
        for &[u, v] in batch {
            for (tail, head) in [(u, v), (v, u)] {
                let [header, darts @ ..] = &mut lists[tail.index()];
                let cell = darts.get_mut((header.link - UNVISITED) as usize)?;
                *cell = Cell { link: headers.of(head).get(), name };
                header.link += 1;
                name += 1;
            }
        }
    }
    Some(headers)
}

/// Gives each vertex as many cells as it needs.
fn lay_out_packed(graph: &Graph, cells: &mut Vec<Cell>) -> Headers {
    cells.clear();
    cells.resize(graph.vertex_count() + 2 * graph.edge_count(), UNUSED);
    let cells = &mut cells[..];
    let mut extents = Table::<VertexId, _>::filled(graph.vertex_count(), Extent::default());
    for &[u, v] in graph.all_ends() {
        extents[u].last += 1;
        extents[v].last += 1;
    }
    let mut next = 0;
    for (vertex, extent) in extents.iter_mut() {
        let degree = extent.last;
        cells[next as usize] = Cell { link: UNVISITED + degree, name: vertex.get() };
        *extent = Extent { header: CellId::new(next), last: next };
        next += 1 + degree;
    }
    let mut append = |tail| {
        extents[tail].last += 1;
        extents[tail]
    };
    let (mut places, mut name) = ([[Extent::default(); 2]; BATCH], 0);
    for batch in graph.all_ends().chunks(BATCH) {
        for (place, &[u, v]) in places.iter_mut().zip(batch) {
            *place = [append(u), append(v)];
        }
        for [u, v] in &places[..batch.len()] {
            cells[u.last as usize] = Cell { link: v.header.get(), name };
            cells[v.last as usize] = Cell { link: u.header.get(), name: name + 1 };
            name += 2;
        }
    }
    Headers::Packed(extents)
}
