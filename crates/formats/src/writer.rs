//! Writes graphs to a stream in any format.

use crate::compact::{ascii, edge_code, graph6, planar_code, sparse6};
use crate::output::Output;
use crate::text::{adjacency_list, dimacs, dot, edge_list, gml, graphml, json, matrix};
use crate::{Format, LabeledGraph, Record, WriteError};
use std::io::Write;

/// Writes graphs one after another.
///
/// Each graph reaches the sink before the call returns, so give many small graphs a
/// [`BufWriter`](std::io::BufWriter). Time is linear in the graph and the output, and space in
/// the graph. plantri's and nauty's formats, DIMACS and matrices keep the order of the vertices,
/// and drop their labels.
#[derive(Debug)]
pub struct Writer<W> {
    sink: W,
    format: Format,
    is_csv: bool,
    graph_count: u64,
    /// The first label of the last adjacency list, whose return marks the start of the next.
    first_label: Option<String>,
    buffer: Vec<u8>,
}

impl<W: Write> Writer<W> {
    /// A writer of this format. It writes nothing yet.
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink, format, is_csv: false, graph_count: 0, first_label: None, buffer: Vec::new() }
    }

    /// A writer of an edge list for spreadsheets, with commas and a `source,target` header.
    pub fn csv(sink: W) -> Self {
        Self { is_csv: true, ..Self::new(sink, Format::EdgeList) }
    }

    /// Writes a graph, or refuses it whole if the format cannot hold it.
    pub fn write(&mut self, graph: &LabeledGraph) -> Result<(), WriteError> {
        let (format, index, is_csv) = (self.format, self.graph_count, self.is_csv);
        if index > 0 && !format.holds_many() {
            return Err(WriteError::SecondGraph(format));
        }
        let mut first_label = self.first_label.clone();
        self.emit(b"", |out| match format {
            Format::PlanarCode => planar_code::write(graph, out),
            Format::EdgeCode => edge_code::write(graph, out),
            Format::Ascii => ascii::write(graph, out),
            Format::Graph6 => graph6::write(graph, out),
            Format::Sparse6 => sparse6::write(graph, out),
            Format::EdgeList if is_csv => edge_list::write_csv(graph, out),
            Format::EdgeList => edge_list::write(graph, out),
            Format::AdjacencyList => adjacency_list::write(graph, index, &mut first_label, out),
            Format::Matrix => matrix::write(graph, out),
            Format::Dimacs => dimacs::write(graph, out),
            Format::GraphMl => graphml::write(graph, out),
            Format::Gml => gml::write(graph, out),
            Format::Dot => dot::write(graph, out),
            Format::Json => json::write(graph, index, out),
        })?;
        self.first_label = first_label;
        Ok(())
    }

    /// Passes a record on: unchanged where its bytes suit this stream, and written anew otherwise.
    ///
    /// Bytes that pass unchanged are not checked; [`Record::decode`] does that.
    pub fn copy(&mut self, record: &Record) -> Result<(), WriteError> {
        let suits = |raw: &&[u8]| match self.format {
            _ if record.format() != self.format || self.is_csv => false,
            // Wide entries may be in the other byte order.
            Format::PlanarCode => raw.first() != Some(&0),
            // Where a list ends depends on the list before it.
            Format::AdjacencyList => false,
            // Other programs expect one graph a file, so only a file of many may give many.
            Format::Dimacs | Format::Gml => self.graph_count == 0 || record.index() > 0,
            format => self.graph_count == 0 || format.holds_many(),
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

    /// The sink, to flush it for instance.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.sink
    }

    /// Flushes and returns the sink. A binary stream of no graphs gets its header here.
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
        let mut out = Output::new(&mut self.buffer, &mut self.sink);
        match (self.graph_count, self.format) {
            (0, Format::PlanarCode) => out.text(planar_code::HEADER),
            (0, Format::EdgeCode) => out.text(edge_code::HEADER),
            (0, _) => out.bytes(optional_header),
            (_, Format::AdjacencyList | Format::Matrix) => out.byte(b'\n'),
            _ => &mut out,
        };
        body(&mut out)?;
        out.finish()?;
        self.graph_count += 1;
        Ok(())
    }
}
