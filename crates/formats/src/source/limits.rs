//! Bounds on one graph, so that hostile input is refused before it fills memory.

use crate::source::error::{Limit, MOST_COMPRESSION, Result};
use crate::source::growth::try_push;
use orthohedra_graph::Graph;

const DEFAULT_VERTICES: usize = 16_000_000;
const DEFAULT_BYTES: u64 = 4 << 30;

/// Bounds on each graph of the input. The number of graphs is not bounded.
///
/// The defaults are 16 million vertices, 64 million edges, 1,000 levels of nesting and 4 GiB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    vertices: usize,
    edges: usize,
    nesting: usize,
    bytes: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self::for_size(DEFAULT_VERTICES)
    }
}

impl Limits {
    /// Limits that allow this number of vertices, four times as many edges, and bytes to match.
    pub fn for_size(vertices: usize) -> Self {
        let bytes = DEFAULT_BYTES.max((vertices as u64).saturating_mul(256));
        Self { vertices: 0, edges: 0, nesting: 1000, bytes }
            .with_vertices(vertices)
            .with_edges(vertices.saturating_mul(4))
    }

    /// Sets the limit on the number of vertices, up to [`Graph::MAX_VERTICES`].
    #[must_use]
    pub fn with_vertices(self, vertices: usize) -> Self {
        Self { vertices: vertices.min(Graph::MAX_VERTICES), ..self }
    }

    /// Sets the limit on the number of edges, up to [`Graph::MAX_EDGES`].
    #[must_use]
    pub fn with_edges(self, edges: usize) -> Self {
        Self { edges: edges.min(Graph::MAX_EDGES), ..self }
    }

    /// Sets the limit on the depth of nested brackets or elements.
    #[must_use]
    pub fn with_nesting(self, nesting: usize) -> Self {
        Self { nesting, ..self }
    }

    /// Sets the limit on the bytes of one graph, after decompression.
    ///
    /// Three tighter bounds grow with it once it is above the default: 1/12 of it for what is held
    /// whole (a record of plantri's or nauty's formats, or all labels), 1/32 for the text between
    /// one vertex or edge and the next, and 1/256 for text that gzip has shrunk 200 times.
    #[must_use]
    pub fn with_bytes(self, bytes: u64) -> Self {
        Self { bytes, ..self }
    }

    /// The limit on the number of vertices.
    pub fn vertices(&self) -> usize {
        self.vertices
    }

    /// The limit on the number of edges.
    pub fn edges(&self) -> usize {
        self.edges
    }

    /// The limit on the depth of nested brackets or elements.
    pub fn nesting(&self) -> usize {
        self.nesting
    }

    /// The limit on the bytes of one graph.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    pub(crate) fn held_bytes(&self) -> u64 {
        self.share_of_bytes(12).min(u32::MAX.into())
    }

    pub(crate) fn gap_bytes(&self) -> u64 {
        self.share_of_bytes(32)
    }

    pub(crate) fn check_compression(&self, unpacked: u64, packed: u64) -> Result<()> {
        let most = self.share_of_bytes(256);
        if unpacked > most && unpacked / MOST_COMPRESSION > packed {
            return Err(Limit::Compressed(most).into());
        }
        Ok(())
    }

    fn share_of_bytes(&self, parts: u64) -> u64 {
        (self.bytes.max(DEFAULT_BYTES) / parts).min(self.bytes)
    }

    #[inline]
    pub(crate) fn check_vertices(&self, count: u64) -> Result<usize> {
        if count > self.vertices as u64 {
            return Err(Limit::Vertices(self.vertices).into());
        }
        Ok(count as usize)
    }

    #[inline]
    pub(crate) fn check_edges(&self, count: usize) -> Result<()> {
        if count > self.edges { Err(Limit::Edges(self.edges).into()) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn check_nesting(&self, depth: usize) -> Result<()> {
        if depth > self.nesting { Err(Limit::Nesting(self.nesting).into()) } else { Ok(()) }
    }

    /// Appends an edge, if the limit and the memory allow.
    #[inline]
    pub(crate) fn push_edge<T>(&self, edges: &mut Vec<T>, edge: T) -> Result<()> {
        self.check_edges(edges.len() + 1)?;
        try_push(edges, edge)
    }
}
