//! Recognizes what is not plain text: plantri's codes without a header, binary STL and UTF-16.

use super::{Head, scan, unknown};
use crate::compact::{Ahead, Coding, edge_code, planar_code};
use crate::error::Result;
use crate::{Cause, Content, Format, Limits};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

fn is_control(unit: u16) -> bool {
    matches!(unit, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// Text has no zero byte, and does not start with a control character.
pub(super) fn is_binary(bytes: &[u8]) -> bool {
    memchr::memchr(0, bytes).is_some() || bytes.iter().take(2).any(|&byte| is_control(byte.into()))
}

/// The bytes that [`utf16`] looks at.
pub(super) const UTF16_SAMPLE: usize = 128;

/// Whether text starts with a byte-order mark of UTF-16, or with an ASCII character in it.
pub(super) fn may_be_utf16(bytes: &[u8]) -> bool {
    matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, _, ..] | [_, 0, ..])
}

/// The kind of UTF-16 that text is in, told by its mark or by the zeros in its ASCII.
pub(super) fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    if !may_be_utf16(bytes) {
        return None;
    }
    let pairs = bytes[..bytes.len().min(UTF16_SAMPLE)].as_chunks::<2>().0;
    let fits = |unit: fn([u8; 2]) -> u16| {
        let units = pairs.iter().map(|&pair| unit(pair));
        let is_marked = units.clone().next() == Some(0xfeff);
        let is_ascii = units.clone().filter(|&unit| unit < 0x80).count() * 2 > pairs.len();
        (is_marked || is_ascii) && !units.clone().any(is_control)
    };
    let encoding = fits(u16::from_le_bytes)
        .then_some(UTF_16LE)
        .or(fits(u16::from_be_bytes).then_some(UTF_16BE))?;
    // planar_code of 255 vertices may start like a mark.
    first_record(bytes, Format::PlanarCode).is_err().then_some(encoding)
}

pub(super) fn detect(head: Head, named: Option<Content>) -> Result<Option<Content>> {
    const FOREIGN: [(&[u8], &str); 7] = [
        (b"PK\x03\x04", "this is a zip archive or a workbook; unpack it, or save it as CSV"),
        (b"\xd0\xcf\x11\xe0", "this is an Office file; save it as CSV"),
        (b"BZh", "this is compressed with bzip2; only gzip is read"),
        (b"\xfd7zXZ", "this is compressed with xz; only gzip is read"),
        (b"\x28\xb5\x2f\xfd", "this is compressed with zstd; only gzip is read"),
        (b"\x1f\x8b", "this is gzipped twice; take one layer off"),
        (b"\xff\xfe\0\0", "this is UTF-32; save it as UTF-8"),
    ];
    if let Some((_, what)) = FOREIGN.iter().find(|(magic, _)| head.bytes.starts_with(magic)) {
        return unknown(what);
    }
    if named == Some(Content::Stl) || is_stl(head) {
        return Ok(Some(Content::Stl));
    }
    if let Some(Content::Graphs(format)) = named
        && format.is_binary()
    {
        return Ok(named);
    }
    let planar = first_record(head.bytes, Format::PlanarCode);
    if planar.is_ok() {
        return Ok(Some(Content::Graphs(Format::PlanarCode)));
    }
    let is_cut = planar.is_err_and(|error| matches!(error.cause(), Cause::Truncated));
    if (head.is_final || !is_cut) && first_record(head.bytes, Format::EdgeCode).is_ok() {
        return Ok(Some(Content::Graphs(Format::EdgeCode)));
    }
    if !head.is_final {
        Ok(None)
    } else if is_cut && !head.is_whole {
        // A wide graph can be longer than the head.
        Ok(Some(Content::Graphs(Format::PlanarCode)))
    } else {
        unknown("this is binary data in no known format; --from names one")
    }
}

/// An 80-byte title, a count, then 50 bytes a triangle, of which the first 48 are twelve floats.
fn is_stl(head: Head) -> bool {
    let Some((start, triangles)) = head.bytes.split_first_chunk::<84>() else { return false };
    let len = 50 * u64::from(u32::from_le_bytes([start[80], start[81], start[82], start[83]]));
    let is_modest = |bytes: &[u8; 4]| {
        let size = f32::from_le_bytes(*bytes).abs();
        size == 0.0 || (1e-30..1e15).contains(&size)
    };
    // A fixed sample, so that how the bytes arrive is no matter.
    const SAMPLE: usize = 64 * 50;
    let Some(sample) = triangles.get(..SAMPLE).or(head.is_final.then_some(triangles)) else {
        return false;
    };
    let mut seen = sample.as_chunks::<50>().0.iter();
    (head.is_whole && triangles.len() as u64 == len)
        || (seen.len() >= 4
            && len >= sample.len() as u64
            && seen.all(|triangle| triangle.as_chunks().0.iter().all(is_modest)))
}

/// Decodes the first record of a stream that has no header.
fn first_record(bytes: &[u8], format: Format) -> Result<()> {
    let (len, coding) = scan(bytes, true, |scanner| {
        let ahead = &mut Ahead { scanner, may_wait: true };
        match format {
            Format::EdgeCode => edge_code::frame(ahead).map(|len| (len, Coding::EdgeCode)),
            _ => planar_code::frame(ahead, &mut None)
                .map(|(len, order)| (len, Coding::PlanarCode(order))),
        }
    })?;
    coding.decode(&bytes[..len], &Limits::default()).map(drop)
}
