//! Writes graphs to a stream in any format.

use crate::codec::batch::Record;
use crate::format::Format;
use crate::formats::{codec, edge_list};
use crate::graph::labeled::LabeledGraph;
use crate::source::error::Result;
use crate::writing::output::Output;
use crate::writing::refusal::{WriteError, has_control, require_enabled};
use std::io::Write;

/// Writes graphs one after another.
///
/// Each graph reaches the sink before the call returns, so give many small graphs a
/// [`BufWriter`](std::io::BufWriter). Time is linear in the graph and the output, and space in
/// the graph. plantri's and nauty's formats, DIMACS, METIS and matrices keep the order of the
/// vertices, and drop their labels. No format keeps weights.
///
/// ```
/// use orthohedra_formats::{Format, Graph, LabeledGraph, Writer};
/// let mut writer = Writer::new(Vec::new(), Format::Dimacs);
/// writer.write(&LabeledGraph::new(Graph::from_edges([(0, 1)])?))?;
/// assert_eq!(writer.finish()?, b"p edge 2 1\ne 1 2\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Writer<W> {
    sink: W,
    format: Format,
    is_csv: bool,
    graph_count: u64,
    buffer: Vec<u8>,
}

impl<W: Write> Writer<W> {
    /// A writer of this format. It writes nothing yet.
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink, format, is_csv: false, graph_count: 0, buffer: Vec::new() }
    }

    /// A writer of an edge list for spreadsheets, with commas and a `source,target` header.
    pub fn csv(sink: W) -> Self {
        Self { is_csv: true, ..Self::new(sink, Format::EdgeList) }
    }

    /// Writes a graph.
    ///
    /// # Errors
    /// [`WriteError::Io`] if the sink fails. Any other [`WriteError`] means that the format cannot
    /// hold the graph, or that its feature is off, and then none of the graph has been written.
    pub fn write(&mut self, graph: &LabeledGraph) -> Result<(), WriteError> {
        if self.graph_count > 0 && !self.format.holds_many() {
            return Err(WriteError::SecondGraph(self.format));
        }
        let write = if self.is_csv { edge_list::write_csv } else { codec(self.format).write };
        self.emit(b"", |out| write(graph, out))
    }

    /// Copies a record. Its bytes are copied unchanged if they are valid at this place of the output.
    /// Otherwise the record is decoded and written again.
    ///
    /// Bytes that are copied unchanged are not checked; [`Record::decode`] does that.
    ///
    /// # Errors
    /// Those of [`write`](Self::write), and [`WriteError::Read`] if the record cannot be decoded.
    pub fn copy(&mut self, record: &Record) -> Result<(), WriteError> {
        let codec = codec(self.format);
        let suits = |raw: &&[u8]| {
            record.format() == self.format
                && !self.is_csv
                && (codec.can_copy)(record, self.graph_count)
                && (codec.is_framed || !has_control(&String::from_utf8_lossy(raw)))
        };
        let Some(raw) = record.raw().filter(suits) else {
            return self.write(&record.decode()?);
        };
        let is_binary = self.format.is_binary();
        self.emit(record.header(), |out| {
            out.bytes(raw);
            if !is_binary && !raw.ends_with(b"\n") {
                out.byte(b'\n');
            }
            Ok(())
        })
    }

    /// The sink, so that the caller can flush it.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.sink
    }

    /// Flushes and returns the sink. A binary stream of no graphs gets its header here.
    ///
    /// # Errors
    /// [`WriteError::Io`] if the sink fails, and [`WriteError::Disabled`] if the format's feature is off.
    pub fn finish(mut self) -> Result<W, WriteError> {
        if self.graph_count == 0 {
            self.emit(b"", |_| Ok(()))?;
        }
        self.sink.flush()?;
        Ok(self.sink)
    }

    /// Writes what comes before a graph, then the graph. Nothing is written if `body` refuses.
    fn emit(
        &mut self,
        optional_header: &[u8],
        body: impl FnOnce(&mut Output) -> Result<(), WriteError>,
    ) -> Result<(), WriteError> {
        require_enabled(self.format)?;
        let mut out = Output::new(&mut self.buffer, &mut self.sink);
        out.graph_index = self.graph_count;
        match (self.graph_count, codec(self.format)) {
            (0, codec) if codec.header.is_empty() => out.bytes(optional_header),
            (0, codec) => out.text(codec.header),
            (_, codec) => out.text(codec.separator),
        };
        body(&mut out)?;
        out.finish()?;
        self.graph_count += 1;
        Ok(())
    }
}
