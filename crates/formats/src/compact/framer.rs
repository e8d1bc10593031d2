//! Cuts a stream into records, waiting for the source only while the batch is empty.

use super::planar_code::{self, ByteOrder};
use super::{Coding, edge_code, sparse6};
use crate::error::Result;
use crate::growth::try_extend;
use crate::scanner::{Scanner, is_blank};
use crate::text::UTF8_MARK;
use crate::{Batch, Cause, Format, Limits, Place};

/// The headers, which also turn up between records where files have been joined.
pub(crate) const HEADERS: [(&str, Format, Option<ByteOrder>); 6] = [
    (planar_code::HEADER, Format::PlanarCode, None),
    (">>planar_code le<<", Format::PlanarCode, Some(ByteOrder::Little)),
    (">>planar_code be<<", Format::PlanarCode, Some(ByteOrder::Big)),
    (edge_code::HEADER, Format::EdgeCode, None),
    (">>graph6<<", Format::Graph6, None),
    (">>sparse6<<", Format::Sparse6, None),
];

/// The bytes from the start of a record on.
pub(crate) struct Ahead<'a, 'r> {
    pub(crate) scanner: &'a mut Scanner<'r>,
    /// Without leave to wait, running out of bytes is an error, and the record is tried again.
    pub(crate) may_wait: bool,
}

impl Ahead<'_, '_> {
    /// Whether there are so many bytes.
    #[inline]
    fn has(&mut self, len: usize) -> Result<bool> {
        while self.scanner.rest().len() < len {
            if !self.may_wait {
                return Err(Cause::Truncated.into());
            }
            if !self.scanner.fill()? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// All the bytes at hand, which are at least `len`.
    #[inline]
    pub(super) fn need(&mut self, len: usize) -> Result<&[u8]> {
        if self.has(len)? { Ok(self.scanner.rest()) } else { Err(Cause::Truncated.into()) }
    }

    pub(super) fn limits(&self) -> Limits {
        self.scanner.limits
    }

    fn starts_with(&mut self, prefix: &[u8]) -> Result<bool> {
        for (index, &byte) in prefix.iter().enumerate() {
            if !self.has(index + 1)? || self.scanner.rest()[index] != byte {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The length of the line, and whether it has an end.
    #[inline]
    fn line(&mut self) -> Result<(usize, bool)> {
        let mut searched = 0;
        while self.has(searched + 1)? {
            let rest = self.scanner.rest();
            if let Some(len) = memchr::memchr2(b'\n', b'\r', &rest[searched..]) {
                return Ok((searched + len, true));
            }
            searched = rest.len();
        }
        Ok((searched, false))
    }
}

pub(crate) struct Framer {
    format: Format,
    header: &'static str,
    byte_order: Option<ByteOrder>,
    line: u64,
    after_return: bool,
    /// The last line of graph6 or sparse6, which a `;` line changes.
    previous: Vec<u8>,
}

impl Framer {
    /// A framer, if the format is a compact one.
    pub(crate) fn new(format: Format) -> Option<Self> {
        let is_compact =
            format.needs_rotation() || matches!(format, Format::Graph6 | Format::Sparse6);
        is_compact.then(|| Self {
            format,
            header: "",
            byte_order: None,
            line: 1,
            after_return: false,
            previous: Vec::new(),
        })
    }

    /// Adds the records at hand to an empty batch, which stays empty only at the end.
    pub(crate) fn fill(&mut self, scanner: &mut Scanner, batch: &mut Batch) -> Result<()> {
        while !batch.is_full() {
            let mut ahead = Ahead { scanner, may_wait: batch.is_empty() };
            match self.frame(&mut ahead, batch) {
                Ok(true) => {}
                Err(error) if batch.is_empty() => return Err(error.at(self.place(scanner))),
                // The record has not been passed, so a real error comes again in the next batch.
                Ok(false) | Err(_) => break,
            }
        }
        Ok(())
    }

    fn place(&self, scanner: &Scanner) -> Place {
        if self.format.is_binary() { Place::Byte(scanner.offset()) } else { Place::Line(self.line) }
    }

    /// Adds one record to the batch, and tells whether there was one.
    #[inline]
    fn frame(&mut self, ahead: &mut Ahead, batch: &mut Batch) -> Result<bool> {
        if !self.skip_to_record(ahead)? {
            return Ok(false);
        }
        let (len, coding) = match self.format {
            Format::PlanarCode => {
                let (len, order) = planar_code::frame(ahead, &mut self.byte_order)?;
                (len, Coding::PlanarCode(order))
            }
            Format::EdgeCode => (edge_code::frame(ahead)?, Coding::EdgeCode),
            Format::Ascii => {
                ahead.line().map(|(len, has_line_end)| (len, Coding::Ascii { has_line_end }))?
            }
            _ => ahead.line().map(|(len, has_line_end)| (len, Coding::Nauty { has_line_end }))?,
        };
        let scanner = &mut *ahead.scanner;
        scanner.check_bytes(scanner.offset() + len as u64)?;
        let place = self.place(scanner);
        let mut record = &scanner.rest()[..len];
        if let Coding::Nauty { has_line_end } = coding {
            self.remember(record.trim_ascii_end(), has_line_end, &scanner.limits)?;
            record = &self.previous;
        }
        batch.push_coded(record, coding, self.header, place, scanner.rest().len())?;
        self.after_return = false;
        scanner.advance(len);
        scanner.start_graph();
        Ok(true)
    }

    fn remember(&mut self, line: &[u8], has_line_end: bool, limits: &Limits) -> Result<()> {
        if let [b';', changes @ ..] = line {
            self.previous = sparse6::apply_changes(&self.previous, changes, has_line_end, limits)?;
            return Ok(());
        }
        self.previous.clear();
        try_extend(&mut self.previous, line)
    }

    /// Passes headers, and in text also blanks and comments. Tells whether a record follows.
    #[inline]
    fn skip_to_record(&mut self, ahead: &mut Ahead) -> Result<bool> {
        let is_text = !self.format.is_binary();
        while ahead.has(1)? {
            let byte = ahead.scanner.rest()[0];
            let skipped = match byte {
                b'>' => self.read_header(ahead)?,
                b'#' if is_text => ahead.line()?.0,
                0xef if is_text && ahead.starts_with(UTF8_MARK)? => 3,
                _ if is_text && is_blank(byte) => self.count_blanks(ahead.scanner.rest()),
                _ => 0,
            };
            if skipped == 0 {
                return Ok(true);
            }
            ahead.scanner.advance(skipped);
        }
        Ok(false)
    }

    #[inline]
    fn count_blanks(&mut self, bytes: &[u8]) -> usize {
        let blanks = bytes.iter().take_while(|&&byte| is_blank(byte));
        blanks.fold(0, |count, &byte| {
            self.line += u64::from(byte == b'\r' || (byte == b'\n' && !self.after_return));
            self.after_return = byte == b'\r';
            count + 1
        })
    }

    /// The length of the header ahead, or 0. No valid record starts like a header.
    #[cold]
    fn read_header(&mut self, ahead: &mut Ahead) -> Result<usize> {
        for (header, format, byte_order) in HEADERS {
            let belongs = format == self.format || !(format.is_binary() || self.format.is_binary());
            if belongs && ahead.starts_with(header.as_bytes())? {
                (self.header, self.byte_order) = (header, byte_order);
                return Ok(header.len());
            }
        }
        Ok(0)
    }
}
