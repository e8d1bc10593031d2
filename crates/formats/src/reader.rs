//! Turns a stream into graphs, one by one or in batches for other threads to decode.

use crate::compact::Framer;
use crate::error::Result;
use crate::scanner::{Scanner, Window};
use crate::stream::Transcoded;
use crate::text::Parser;
use crate::{Batch, Cause, Content, Format, Input, LabeledGraph, ReadOptions};
use std::fmt;
use std::io::Read;
use std::iter::FusedIterator;

/// The graphs of a stream. It ends after the first error.
///
/// It buffers the source itself. Time is linear in the input and the graphs, and memory is linear
/// in the largest graph.
pub struct Reader<R> {
    window: Window<Transcoded<Input<R>>>,
    format: Format,
    stage: Stage,
    graph_count: u64,
    /// The records that the iterator has framed and not yet yielded.
    pending: Option<(Batch, usize)>,
}

enum Stage {
    Framing(Framer),
    Parsing(Parser),
    Done,
}

impl<R: Read> Reader<R> {
    /// Finds the format of `source`, which may be gzipped.
    pub fn new(source: R, options: &ReadOptions) -> Result<Self> {
        Self::from_input(Input::new(source, options)?)
    }

    /// Reads an input with the options that opened it. A mesh is [`Cause::NotAGraph`].
    pub fn from_input(input: Input<R>) -> Result<Self> {
        let Content::Graphs(format) = input.content() else {
            return Err(Cause::NotAGraph(input.content()).into());
        };
        let limits = input.options.limits;
        let stage = match Framer::new(format) {
            Some(framer) => Stage::Framing(framer),
            None => Stage::Parsing(Parser::new(format, &input.options)),
        };
        let is_compact = matches!(stage, Stage::Framing(_));
        // The zeros of a sparse matrix or of graph6 compress as well as any bomb.
        let packed = input.packed.clone().filter(|_| !is_compact && format != Format::Matrix);
        let encoding = input.encoding;
        let source = Transcoded::new(input, encoding);
        let window = Window::new(source, limits, is_compact, usize::MAX).watching(packed);
        Ok(Self { window, format, stage, graph_count: 0, pending: None })
    }

    /// The format of the stream.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The next records, at least one, or `None` at the end.
    ///
    /// It waits for one record, and adds only those that have already arrived. For plantri's and
    /// nauty's formats it merely finds where records end; the others are parsed here, one graph
    /// a batch. An error comes after all the records before it.
    pub fn next_batch(&mut self) -> Result<Option<Batch>> {
        if let Some((batch, yielded)) = self.pending.take() {
            return Ok(Some(batch.without_first(yielded)));
        }
        let scanner: &mut Scanner = &mut self.window;
        let mut batch = Batch::new(self.format, self.graph_count, scanner.limits);
        let outcome = match &mut self.stage {
            Stage::Framing(framer) => framer.fill(scanner, &mut batch),
            Stage::Parsing(parser) => parser.fill(scanner, &mut batch),
            Stage::Done => Ok(()),
        };
        if outcome.is_err() || batch.is_empty() {
            self.stage = Stage::Done;
            return outcome.map(|()| None);
        }
        self.graph_count += batch.len() as u64;
        Ok(Some(batch))
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<LabeledGraph>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.pending.is_none() {
            match self.next_batch() {
                Ok(batch) => self.pending = Some((batch?, 0)),
                Err(error) => return Some(Err(error)),
            }
        }
        let (batch, yielded) = self.pending.as_mut()?;
        let graph = batch.get(*yielded)?.decode();
        *yielded += 1;
        if graph.is_err() {
            self.stage = Stage::Done;
        }
        if graph.is_err() || *yielded == batch.len() {
            self.pending = None;
        }
        Some(graph)
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Reader").field("format", &self.format).finish_non_exhaustive()
    }
}
