//! What all writers share: a buffer that takes numbers and labels, and checks on the graph.

use crate::{Format, Label, LabeledGraph, WriteError};
use orthohedra_graph::{Graph, Lists, Rotation, Table, VertexId};
use std::io::{self, Write};

/// Gathers small pieces into large writes. A failure is kept until the graph ends.
pub(crate) struct Output<'a> {
    buffer: &'a mut Vec<u8>,
    sink: &'a mut dyn Write,
    outcome: io::Result<()>,
}

impl<'a> Output<'a> {
    const CHUNK: usize = 1 << 16;

    pub(crate) fn new(buffer: &'a mut Vec<u8>, sink: &'a mut dyn Write) -> Self {
        buffer.clear();
        Self { buffer, sink, outcome: Ok(()) }
    }

    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.buffer.extend_from_slice(bytes);
        if self.buffer.len() >= Self::CHUNK {
            self.drain();
        }
        self
    }

    #[inline]
    pub(crate) fn byte(&mut self, byte: u8) -> &mut Self {
        self.bytes(&[byte])
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        self.bytes(text.as_bytes())
    }

    #[inline]
    pub(crate) fn number(&mut self, number: impl itoa::Integer) -> &mut Self {
        self.text(itoa::Buffer::new().format(number))
    }

    /// The low `width` bytes of a number, highest first.
    #[inline]
    pub(crate) fn big_endian(&mut self, number: usize, width: usize) -> &mut Self {
        match width {
            1 => self.byte(number as u8),
            _ => self.bytes(&(number as u64).to_be_bytes()[8 - width..]),
        }
    }

    /// A number as it is, or text in double quotes with `escape` applied to each character.
    #[inline]
    pub(crate) fn label(&mut self, label: Label, escape: impl Fn(&mut Self, char)) -> &mut Self {
        match label {
            Label::Number(number) => self.number(number),
            Label::Text(_) => self.quoted(label, escape),
        }
    }

    /// A label in double quotes, with `escape` applied to each character.
    pub(crate) fn quoted(&mut self, label: Label, escape: impl Fn(&mut Self, char)) -> &mut Self {
        self.byte(b'"');
        match label {
            Label::Number(number) => _ = self.number(number),
            Label::Text(text) => text.chars().for_each(|character| escape(self, character)),
        }
        self.byte(b'"')
    }

    #[inline]
    pub(crate) fn character(&mut self, character: char) -> &mut Self {
        self.text(character.encode_utf8(&mut [0; 4]))
    }

    /// Lets a writer whose output is quadratic stop once the sink has failed.
    pub(crate) fn has_failed(&self) -> bool {
        self.outcome.is_err()
    }

    #[cold]
    fn drain(&mut self) {
        if self.outcome.is_ok() {
            self.outcome = self.sink.write_all(self.buffer);
        }
        self.buffer.clear();
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.drain();
        self.outcome
    }
}

/// The edges with the lower end first, so that parallel edges never read back as one.
pub(crate) fn oriented(graph: &Graph) -> impl Iterator<Item = [VertexId; 2]> + Clone {
    graph.all_ends().iter().map(|&[u, v]| [u.min(v), u.max(v)])
}

/// For each vertex, the other ends of its edges to itself and to lower vertices.
pub(crate) fn lower_neighbors(graph: &Graph) -> Lists<VertexId, VertexId> {
    Lists::grouped(graph.vertex_count(), oriented(graph).map(|[low, high]| (high, low)))
}

/// The ends of two parallel edges, if there are any.
pub(crate) fn find_parallel(graph: &Graph) -> Option<[VertexId; 2]> {
    let mut last_seen_from = Table::filled(graph.vertex_count(), None);
    lower_neighbors(graph).iter().find_map(|(high, lows)| {
        let low = lows.iter().find(|&&low| last_seen_from[low].replace(high) == Some(high))?;
        Some([*low, high])
    })
}

pub(crate) fn require_no_parallel(graph: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    find_parallel(graph.graph()).map_or(Ok(()), |ends| {
        let [u, v] = ends.map(|end| graph.labels().get(end).to_string());
        Err(WriteError::ParallelEdges(format, u, v))
    })
}

pub(crate) fn require_vertices(graph: &LabeledGraph, format: Format) -> Result<(), WriteError> {
    if graph.labels().is_empty() { Err(WriteError::Empty(format)) } else { Ok(()) }
}

pub(crate) fn require_rotation(
    graph: &LabeledGraph,
    format: Format,
) -> Result<&Rotation, WriteError> {
    require_vertices(graph, format)?;
    graph.rotation().ok_or(WriteError::NoRotation(format))
}

pub(crate) fn require_labels_without(
    graph: &LabeledGraph,
    format: Format,
    is_banned: impl Fn(char) -> bool,
) -> Result<(), WriteError> {
    let is_bad = |label: &Label| matches!(label, Label::Text(text) if text.contains(&is_banned));
    let bad = graph.labels().iter().find(is_bad);
    bad.map_or(Ok(()), |label| Err(WriteError::Label(format, label.to_string())))
}
