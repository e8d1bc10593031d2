//! A stream with gzip taken off and its start looked at, before any reader is chosen.

use crate::codec::batch::Parser;
use crate::detect;
use crate::format::Content;
use crate::options::ReadOptions;
use crate::source::error::{IntoReadError, Result};
use crate::source::stream::{Count, Gunzip, Peeked};
use std::fmt;
use std::io::{self, Read};

/// A decompressed stream whose [`Content`] is known. Reading from it starts at its first byte. For a
/// mesh, reading fails if gzip has compressed the stream beyond the [`Limits`](crate::Limits).
///
/// ```
/// use orthohedra_formats::{Content, Input, ReadOptions};
/// let input = Input::new(&b"OFF\n8 6 12\n"[..], &ReadOptions::default())?;
/// assert_eq!(input.content(), Content::Off);
/// # Ok::<(), orthohedra_formats::ReadError>(())
/// ```
pub struct Input<R> {
    stream: Peeked<Gunzip<R>>,
    content: Content,
    pub(crate) encoding: Option<&'static encoding_rs::Encoding>,
    pub(crate) parser: Option<Parser>,
    pub(crate) packed: Option<Count>,
    unpacked: u64,
    pub(crate) options: ReadOptions,
}

impl<R: Read> Input<R> {
    /// Reads just enough of `source` to detect what it holds, and at most 1 MiB.
    ///
    /// # Errors
    /// A [`ReadError`](crate::ReadError) if the source fails, if its start fits no format, or if it
    /// fits two formats equally well.
    pub fn new(source: R, options: &ReadOptions) -> Result<Self> {
        let source = Gunzip::new(source)?;
        let packed = source.packed_count();
        let mut stream = Peeked::new(source);
        let mut chunk = vec![0; 1 << 16];
        loop {
            stream.peek_further(&mut chunk);
            let head = stream.head();
            match detect::detect(head, options) {
                Ok(None) => {}
                Ok(Some(detect::Found { content, encoding, parser })) => {
                    return Ok(Self {
                        stream,
                        content,
                        encoding,
                        parser,
                        packed,
                        unpacked: 0,
                        options: ReadOptions {
                            arrows: options.arrows || options.diagram,
                            ..options.clone()
                        },
                    });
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

    /// The bytes at the start of the stream that were read to detect its content.
    pub fn peek(&self) -> &[u8] {
        self.stream.head().bytes
    }
}

impl<R: Read> Read for Input<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A `Reader` checks each graph by itself.
        if let Some(packed) = &self.packed
            && !matches!(self.content, Content::Graphs(_))
        {
            let packed = packed.load(std::sync::atomic::Ordering::Relaxed);
            let checked = self.options.limits.check_compression(self.unpacked, packed);
            checked.map_err(|error| io::Error::other(error.cause().to_string()))?;
        }
        self.stream.read(buffer).inspect(|&count| self.unpacked += count as u64)
    }
}

impl<R> fmt::Debug for Input<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Input").field("content", &self.content).finish_non_exhaustive()
    }
}
