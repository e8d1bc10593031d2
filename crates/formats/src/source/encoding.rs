//! Tells text from binary data, and finds the encoding that text declares.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;

pub(crate) const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// The bytes that [`utf16`] looks at.
pub(crate) const UTF16_SAMPLE: usize = 128;

fn is_control(unit: u16) -> bool {
    matches!(unit, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// Text has no zero byte, and does not start with a control character.
pub(crate) fn is_binary(bytes: &[u8]) -> bool {
    memchr::memchr(0, bytes).is_some() || bytes.iter().take(2).any(|&byte| is_control(byte.into()))
}

/// Whether text starts with a byte-order mark of UTF-16, or with an ASCII character in it.
pub(crate) fn may_be_utf16(bytes: &[u8]) -> bool {
    matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, _, ..] | [_, 0, ..])
}

/// The kind of UTF-16 that text is in, told by its mark or by the zeros in its ASCII.
pub(crate) fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(UTF16_SAMPLE)].as_chunks::<2>().0;
    let fits = |unit: fn([u8; 2]) -> u16| {
        let units = pairs.iter().map(|&pair| unit(pair));
        let is_marked = units.clone().next() == Some(0xfeff);
        let is_ascii = units.clone().filter(|&unit| unit < 0x80).count() * 2 > pairs.len();
        may_be_utf16(bytes) && (is_marked || is_ascii) && !units.clone().any(is_control)
    };
    fits(u16::from_le_bytes).then_some(UTF_16LE).or(fits(u16::from_be_bytes).then_some(UTF_16BE))
}

/// The encoding other than UTF-8 that an XML declaration names.
pub(crate) fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let tag = bytes.strip_prefix(b"<?xml")?;
    let tag = str::from_utf8(&tag[..memchr::memchr(b'>', tag)?]).ok()?;
    let name = tag.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(name.as_bytes()).filter(|it| it.output_encoding() != UTF_8)
}

/// The text of some bytes: as UTF-8 if they are that, and else as Windows-1252.
pub(crate) fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(windows_1252).collect(), Cow::Borrowed)
}

/// The decoder of encoding_rs would link the tables of all its encodings into every program that
/// reads one format. They would be a quarter of the WebAssembly module for ELK JSON.
fn windows_1252(&byte: &u8) -> char {
    const FROM_0X80: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž',
        '\u{8f}', '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}',
        'ž', 'Ÿ',
    ];
    FROM_0X80.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into())
}

#[test]
fn every_byte_is_decoded_as_windows_1252_defines() {
    let bytes = Vec::from_iter(0..=u8::MAX);
    assert_eq!(decoded(&bytes), encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0);
}
