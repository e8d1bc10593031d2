//! Turns a stream into graphs, one by one or in batches for other threads to decode.

use crate::codec::batch::{Batch, Parser};
use crate::format::{Content, Format};
use crate::formats::codec;
use crate::graph::labeled::LabeledGraph;
use crate::input::Input;
use crate::options::ReadOptions;
use crate::source::error::{Cause, Result};
use crate::source::scanner::{Scanner, Window};
use crate::source::stream::Transcoded;
use std::fmt;
use std::io::Read;
use std::iter::FusedIterator;

/// An iterator over the graphs of a stream. It ends after the first error.
///
/// The reader does its own buffering. Time is linear in the input and the graphs, and memory is linear
/// in the largest graph.
///
/// ```
/// use orthohedra_formats::{Format, ReadOptions, Reader};
/// let mut reader = Reader::new(&b",u,v\n0,a,b\n1,b,c\n"[..], &ReadOptions::default())?;
/// assert_eq!(reader.format(), Format::EdgeList);
/// assert_eq!(reader.next().unwrap()?.graph().vertex_count(), 3);
/// # Ok::<(), orthohedra_formats::ReadError>(())
/// ```
pub struct Reader<R> {
    window: Window<Transcoded<Input<R>>>,
    format: Format,
    options: ReadOptions,
    /// There is none after the end, or after an error.
    parser: Option<Parser>,
    graph_count: u64,
    /// The records that the iterator has framed and not yet yielded.
    pending: Option<(Batch, usize)>,
}

impl<R: Read> Reader<R> {
    /// Detects the format of `source`, which may be gzipped.
    ///
    /// # Errors
    /// Those of [`Input::new`] and of [`from_input`](Self::from_input).
    pub fn new(source: R, options: &ReadOptions) -> Result<Self> {
        Self::from_input(Input::new(source, options)?)
    }

    /// Reads an [`Input`], with the options that were given to [`Input::new`].
    ///
    /// # Errors
    /// [`Cause::NotAGraph`] for a mesh, and [`Cause::Disabled`] for a format whose feature is off.
    pub fn from_input(mut input: Input<R>) -> Result<Self> {
        let Content::Graphs(format) = input.content() else {
            return Err(Cause::NotAGraph(input.content()).into());
        };
        if !format.is_enabled() {
            return Err(Cause::Disabled(format).into());
        }
        let (codec, options, encoding) = (codec(format), input.options.clone(), input.encoding);
        let packed = input.packed.clone().filter(|_| !codec.is_framed && !codec.is_dense);
        let parser = input.parser.take();
        let source = Transcoded::new(input, encoding);
        let window =
            Window::new(source, options.limits, codec.is_framed, usize::MAX).watching(packed);
        Ok(Self { window, format, options, parser, graph_count: 0, pending: None })
    }

    /// The format of the stream.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The next records, at least one, or `None` at the end.
    ///
    /// The call waits for one record, and then adds only those that have already arrived. For
    /// plantri's and nauty's formats it only finds where each record ends. All other formats are
    /// parsed here, and each of their batches has one graph.
    ///
    /// # Errors
    /// A [`ReadError`](crate::ReadError) if the next record is malformed, ambiguous or too large. All
    /// records before that one are returned first.
    pub fn next_batch(&mut self) -> Result<Option<Batch>> {
        if let Some((batch, yielded)) = self.pending.take() {
            return Ok(Some(batch.without_first(yielded)));
        }
        let scanner: &mut Scanner = &mut self.window;
        let mut batch = Batch::new(self.format, self.graph_count, scanner.limits);
        let Some(parser) = &mut self.parser else { return Ok(None) };
        let outcome = parser(scanner, &self.options, &mut batch);
        if outcome.is_err() || batch.is_empty() {
            self.parser = None;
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
            self.parser = None;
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
