//! Records cut from a stream, which any thread can decode.

use crate::format::Format;
use crate::graph::labeled::LabeledGraph;
use crate::options::ReadOptions;
use crate::source::error::{IntoReadError, Place, Result};
use crate::source::growth::try_extend;
use crate::source::limits::Limits;
use crate::source::scanner::Scanner;
use std::ops::Range;

/// Adds the next records of a stream to an empty batch, which stays empty only at the end.
pub(crate) type Parser =
    Box<dyn FnMut(&mut Scanner, &ReadOptions, &mut Batch) -> Result<()> + Send + Sync>;

/// Decodes a record that has been cut out. A line ends in a line feed, unless the input ended first.
pub(crate) type Decode = fn(&[u8], &Limits) -> Result<LabeledGraph>;

/// Some consecutive records of a stream, from [`Reader::next_batch`](crate::Reader::next_batch).
#[derive(Clone, Debug)]
pub struct Batch {
    format: Format,
    first_index: u64,
    limits: Limits,
    bytes: Vec<u8>,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
struct Entry {
    bytes: Range<usize>,
    place: Place,
    header: &'static str,
    body: Body,
}

#[derive(Clone, Debug)]
enum Body {
    Coded(Decode),
    Parsed(Box<LabeledGraph>),
}

/// One graph of a [`Batch`], not yet decoded.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    batch: &'a Batch,
    entry: &'a Entry,
    index: u64,
}

impl Batch {
    /// A batch is handed on once it has so many bytes or records.
    pub(crate) const FULL_BYTES: usize = 1 << 16;
    const FULL_RECORDS: usize = 1024;

    pub(crate) fn new(format: Format, first_index: u64, limits: Limits) -> Self {
        Self { format, first_index, limits, bytes: Vec::new(), entries: Vec::new() }
    }

    /// The number of records.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no records.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The record at this index in the batch.
    #[inline]
    pub fn get(&self, position: usize) -> Option<Record<'_>> {
        (position < self.len()).then(|| self.record(position))
    }

    /// The records, in order.
    pub fn records(
        &self,
    ) -> impl DoubleEndedIterator<Item = Record<'_>> + ExactSizeIterator + Clone {
        (0..self.len()).map(|position| self.record(position))
    }

    #[inline]
    fn record(&self, position: usize) -> Record<'_> {
        let index = self.first_index + position as u64;
        Record { batch: self, entry: &self.entries[position], index }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.bytes.len() >= Self::FULL_BYTES || self.len() >= Self::FULL_RECORDS
    }

    pub(crate) fn without_first(mut self, count: usize) -> Self {
        self.entries.drain(..count);
        self.first_index += count as u64;
        self
    }

    /// Adds a record of a compact format. `at_hand` bytes of the stream are likely to follow it.
    #[inline]
    pub(crate) fn push_coded(
        &mut self,
        bytes: &[u8],
        has_line_end: bool,
        decode: Decode,
        header: &'static str,
        place: Place,
        at_hand: usize,
    ) -> Result<()> {
        if self.is_empty() {
            let expected = at_hand.min(Self::FULL_BYTES);
            self.bytes.reserve(expected + 1);
            self.entries.reserve((expected / bytes.len().max(1)).min(Self::FULL_RECORDS));
        }
        let start = self.bytes.len();
        try_extend(&mut self.bytes, bytes)?;
        if has_line_end {
            try_extend(&mut self.bytes, b"\n")?;
        }
        let bytes = start..self.bytes.len();
        self.entries.push(Entry { bytes, place, header, body: Body::Coded(decode) });
        Ok(())
    }

    /// Adds records that follow each other from the start of `bytes`, until the batch is full.
    /// `next` tells the length of the one that starts at an offset, if there is one.
    #[inline]
    pub(crate) fn push_run(
        &mut self,
        bytes: &[u8],
        header: &'static str,
        mut next: impl FnMut(usize) -> Option<(usize, Decode, Place)>,
    ) -> Result<()> {
        let (first, mut len) = (self.bytes.len(), 0);
        self.bytes.try_reserve(bytes.len()).map_err(IntoReadError::into_read_error)?;
        while self.len() < Self::FULL_RECORDS
            && let Some((more, decode, place)) = next(len)
        {
            if self.is_empty() {
                self.entries.reserve((bytes.len() / more).min(Self::FULL_RECORDS));
            }
            let bytes = first + len..first + len + more;
            self.entries.push(Entry { bytes, place, header, body: Body::Coded(decode) });
            len += more;
        }
        self.bytes.extend_from_slice(&bytes[..len]);
        Ok(())
    }

    /// Adds the one graph of a batch of text, with that text if it is short.
    pub(crate) fn set_parsed(&mut self, graph: LabeledGraph, text: Vec<u8>, place: Place) {
        let body = Body::Parsed(Box::new(graph));
        self.entries = vec![Entry { bytes: 0..text.len(), place, header: "", body }];
        self.bytes = text;
    }
}

impl<'a> Record<'a> {
    /// The index of the graph among those of the stream, from 0.
    pub fn index(&self) -> u64 {
        self.index
    }

    /// Where the record starts.
    pub fn place(&self) -> Place {
        self.entry.place
    }

    /// The format of the stream.
    pub fn format(&self) -> Format {
        self.batch.format
    }

    /// The stream's header, such as `>>planar_code<<`. It is empty if there is none.
    pub(crate) fn header(&self) -> &'static [u8] {
        self.entry.header.as_bytes()
    }

    /// Bytes that hold this graph alone, when put after [`header`](Self::header).
    ///
    /// They are copied from the input, except that a sparse6 `;` line is written out in full. They
    /// are not kept for a graph in a text format that takes more than 1 MiB.
    pub(crate) fn raw(&self) -> Option<&'a [u8]> {
        Some(self.bytes()).filter(|bytes| !bytes.is_empty())
    }

    /// The graph. Time and space are linear in the record.
    ///
    /// # Errors
    /// If the record breaks the rules of its format, or passes a limit.
    #[inline]
    pub fn decode(&self) -> Result<LabeledGraph> {
        match &self.entry.body {
            Body::Coded(decode) => {
                decode(self.bytes(), &self.batch.limits).map_err(|error| error.at(self.place()))
            }
            Body::Parsed(graph) => Ok(LabeledGraph::clone(graph)),
        }
    }

    #[inline]
    fn bytes(&self) -> &'a [u8] {
        &self.batch.bytes[self.entry.bytes.clone()]
    }
}
