//! A stream with gzip taken off and its start looked at, before any reader is chosen.

use crate::detect::{self, Head};
use crate::error::{IntoReadError, Result};
use crate::{Format, ReadOptions};
use flate2::read::MultiGzDecoder;
use std::fmt;
use std::io::{self, Chain, Cursor, Read};

/// What a stream holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// Graphs, for a [`Reader`](crate::Reader). An empty stream counts as no graphs in graph6.
    Graphs(Format),
    /// A Wavefront OBJ mesh.
    Obj,
    /// An OFF mesh.
    Off,
    /// An STL mesh, in text or binary.
    Stl,
    /// JSON objects with `"vertices"` and `"faces"`, as `orthohedra realize` writes them.
    Polyhedra,
}

impl fmt::Display for Content {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Graphs(format) => format.name(),
            Self::Obj => "an OBJ mesh",
            Self::Off => "an OFF mesh",
            Self::Stl => "an STL mesh",
            Self::Polyhedra => "a polyhedron in JSON",
        })
    }
}

/// A decompressed stream whose [`Content`] is known. Reading it starts at its first byte.
pub struct Input<R> {
    stream: Peeked<Gunzip<R>>,
    content: Content,
    pub(crate) encoding: Option<&'static encoding_rs::Encoding>,
    pub(crate) options: ReadOptions,
}

impl<R: Read> Input<R> {
    /// Reads as little of `source` as tells what it holds, and at most 1 MiB.
    pub fn new(source: R, options: &ReadOptions) -> Result<Self> {
        let mut stream = Peeked::new(Gunzip::new(source)?);
        loop {
            stream.peek_further();
            let head = stream.head();
            match detect::detect(head, options) {
                Ok(None) => {}
                Ok(Some((content, encoding))) => {
                    return Ok(Self { stream, content, encoding, options: options.clone() });
                }
                Err(error) => return Err(stream.failure.map_or(error, io::Error::into_read_error)),
            }
        }
    }
}

impl<R> Input<R> {
    /// What the stream holds.
    pub fn content(&self) -> Content {
        self.content
    }

    /// The start of the stream: as much as was needed to tell its content.
    pub fn peek(&self) -> &[u8] {
        self.stream.head.get_ref()
    }
}

impl<R: Read> Read for Input<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.read(buffer)
    }
}

impl<R> fmt::Debug for Input<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Input").field("content", &self.content).finish_non_exhaustive()
    }
}

/// A stream whose start is read ahead, and then read again.
struct Peeked<R> {
    head: Cursor<Vec<u8>>,
    reads: usize,
    ended: bool,
    /// A failure met while peeking waits its turn, so that the graphs before it are read.
    failure: Option<io::Error>,
    rest: R,
}

impl<R: Read> Peeked<R> {
    const MOST: usize = 1 << 20;
    const STEP: usize = 1 << 16;
    /// After so many short reads the head doubles between looks, which keeps detection linear.
    const PROMPT_READS: usize = 256;

    fn new(rest: R) -> Self {
        Self { head: Cursor::default(), reads: 0, ended: false, failure: None, rest }
    }

    fn head(&self) -> Head<'_> {
        let bytes = self.head.get_ref();
        Head { bytes, is_whole: self.ended, is_final: self.is_exhausted() }
    }

    fn is_exhausted(&self) -> bool {
        self.ended || self.failure.is_some() || self.head.get_ref().len() >= Self::MOST
    }

    fn peek_further(&mut self) {
        let len = self.head.get_ref().len();
        let wanted = if self.reads < Self::PROMPT_READS { len + 1 } else { 2 * len };
        let mut chunk = vec![0; Self::STEP];
        while self.head.get_ref().len() < wanted && !self.is_exhausted() {
            self.reads += 1;
            match read_some(&mut self.rest, &mut chunk) {
                Ok(0) => self.ended = true,
                Ok(count) => self.head.get_mut().extend_from_slice(&chunk[..count]),
                Err(failure) => self.failure = Some(failure),
            }
        }
    }
}

impl<R: Read> Read for Peeked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.head.read(buffer)? {
            0 if !self.ended => self.failure.take().map_or_else(|| self.rest.read(buffer), Err),
            count => Ok(count),
        }
    }
}

type Rejoined<R> = Chain<Cursor<Vec<u8>>, R>;

enum Gunzip<R> {
    Plain(Rejoined<R>),
    Gzip(Box<MultiGzDecoder<Rejoined<R>>>),
}

impl<R: Read> Gunzip<R> {
    fn new(mut source: R) -> Result<Self> {
        const MAGIC: [u8; 2] = [0x1f, 0x8b];
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start).map_err(io::Error::into_read_error)?;
        let is_gzip = start == MAGIC;
        let source = Cursor::new(start).chain(source);
        Ok(if is_gzip {
            Self::Gzip(MultiGzDecoder::new(source).into())
        } else {
            Self::Plain(source)
        })
    }
}

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(source) => source.read(buffer),
            Self::Gzip(source) => source.read(buffer),
        }
    }
}

/// One read, tried again if a signal interrupts it.
pub(crate) fn read_some(source: &mut (impl Read + ?Sized), buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
