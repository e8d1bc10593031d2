//! Splits a row into cells, minding quotes, tuples and remarks.

use crate::options::Delimiter;
use crate::source::bytes::{is_blank, words};
use crate::source::encoding::UTF8_MARK;
use crate::table::kind::is_failed_cell;
use std::borrow::Cow;

/// What a row's cells are split by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syntax {
    pub(crate) delimiter: Delimiter,
    pub(crate) comments: Comments,
    /// Whether a comment mark and a space end a row.
    pub(crate) has_remarks: bool,
}

/// Where `#`, `%` and `//` start a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comments {
    Any,
    /// Only where no letter or digit follows, since there are labels such as `#rust`.
    Spaced,
    None,
}

impl Syntax {
    pub(crate) const BLANKS: Self =
        Self { delimiter: Delimiter::BLANKS, comments: Comments::Any, has_remarks: true };
}

/// The usual delimiters, from the least likely to be part of a cell.
pub(super) const DELIMITERS: [u8; 5] = *b"\t;,| ";

/// Which of the usual delimiters a row has outside its quotations, tuples and remarks.
pub(super) fn bare_delimiters(row: &[u8]) -> [bool; DELIMITERS.len()] {
    const LOOKED_AT: usize = 1 << 10;
    let row = trim(trim_separators(row));
    let mut groups = split(row, Syntax::BLANKS);
    let mut is_bare = [false; DELIMITERS.len()];
    let (mut at, mut starts_cell) = (0, true);
    while let Some(&byte) = row.get(at).filter(|_| at < LOOKED_AT) {
        let blank = blank_len(&row[at..]);
        if starts_cell && at > 0 && matches!(row[at..], [b'{', b'\'', ..]) {
            break;
        }
        let group = starts_cell.then(|| groups.group(&row[at..])).flatten();
        let rank = DELIMITERS.iter().position(|&delimiter| delimiter == byte);
        rank.inspect(|&rank| is_bare[rank] = true);
        is_bare[DELIMITERS.len() - 1] |= blank > 0;
        starts_cell = rank.is_some() || blank > 0;
        at += group.map_or(blank.max(1), |(_, len)| len);
    }
    is_bare
}

/// Spaces that do not show: the no-break space, the zero-width space and the byte-order mark.
const INVISIBLE: [&[u8]; 3] = [b"\xc2\xa0", b"\xe2\x80\x8b", UTF8_MARK];

/// The length of the white space character that starts some text, or 0.
#[inline]
fn blank_len(text: &[u8]) -> usize {
    match text.first() {
        Some(&byte) if byte < 0x80 => usize::from(is_blank(byte)),
        _ => INVISIBLE.iter().find(|space| text.starts_with(space)).map_or(0, |space| space.len()),
    }
}

#[inline]
fn trim_start(mut text: &[u8], kept: Delimiter) -> &[u8] {
    while let len @ 1.. = blank_len(text)
        && (kept == Delimiter::BLANKS || kept != Delimiter(text[0]))
    {
        text = &text[len..];
    }
    text
}

#[inline]
fn trim_end(mut text: &[u8], also: impl Fn(u8) -> bool) -> &[u8] {
    loop {
        text = match text {
            [rest @ .., byte] if is_blank(*byte) || also(*byte) => rest,
            [.., 0x80..=0xff] => match INVISIBLE.iter().find_map(|space| text.strip_suffix(*space))
            {
                Some(rest) => rest,
                None => return text,
            },
            _ => return text,
        }
    }
}

#[inline]
pub(crate) fn trim(text: &[u8]) -> &[u8] {
    trim_end(trim_start(text, Delimiter::BLANKS), |_| false)
}

/// A row without the empty cells at its end.
#[inline]
pub(super) fn trim_separators(row: &[u8]) -> &[u8] {
    trim_end(row, |byte| matches!(byte, b',' | b';'))
}

/// The cells of a row, trimmed and unquoted, up to a remark or the empty cells at its end.
#[inline]
pub(crate) fn split(row: &[u8], syntax: Syntax) -> Cells<'_> {
    Cells { rest: trim_separators(row), syntax, count: 0, may_group: true }
}

/// What may stand between the ends of an edge. The dashes come first, and the one-way arrows last.
const SIGNS: [&str; 9] = ["-", "\u{2013}", "--", "<->", "---", "->", "=>", "\u{2192}", "-->"];

/// Whether a row has an arrow that points one way, between spaces.
pub(crate) fn is_directed(row: &[u8]) -> bool {
    row.split(|&byte| byte == b' ')
        .any(|word| SIGNS[5..].iter().any(|sign| word == sign.as_bytes()))
}

/// Whether a cell is or holds an arrow, as `a -> b` does. A dash is too common in labels to count.
pub(crate) fn has_arrow(cell: &[u8]) -> bool {
    words(cell).any(|word| SIGNS[2..].iter().any(|sign| word == sign.as_bytes()))
}

#[derive(Clone)]
pub(crate) struct Cells<'a> {
    rest: &'a [u8],
    syntax: Syntax,
    count: usize,
    /// Cleared when a search for a closing mark fails, so that no row is searched again and again.
    may_group: bool,
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cow<'a, [u8]>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let delimiter = self.syntax.delimiter;
        let mut text = trim_start(self.rest, delimiter);
        if text.first().is_some_and(|first| !first.is_ascii_alphanumeric()) {
            text = self.past_sign(text);
            if self.is_remark(text) {
                return None;
            }
        }
        text.first()?;
        self.count += 1;
        let group = self.group(text);
        let grouped_len = group.as_ref().map_or(0, |(_, len)| *len);
        // Only these bytes can end a cell, which spares the others a closer look.
        let may_end = |byte: u8| byte <= b' ' || byte == delimiter.0 || byte >= 0xc2;
        let ends = |&at: &usize| may_end(text[at]) && self.ends_cell(text, at);
        let len = (grouped_len..text.len()).find(ends).unwrap_or(text.len());
        self.rest = match &text[len..] {
            [first, rest @ ..] if *first == delimiter.0 => rest,
            rest if delimiter == Delimiter::BLANKS => rest,
            _ => &[],
        };
        let cell = trim_end(&text[..len], |_| false);
        Some(match group {
            Some((inside, len)) if len == cell.len() => inside,
            _ => Cow::Borrowed(cell),
        })
    }
}

impl<'a> Cells<'a> {
    /// Passes the sign in `a -- b`. In quotes it is a label.
    fn past_sign(&self, text: &'a [u8]) -> &'a [u8] {
        let may_follow = self.count == 1 && self.syntax.delimiter == Delimiter::BLANKS;
        let mut after_signs = SIGNS.iter().filter_map(|sign| text.strip_prefix(sign.as_bytes()));
        let after = may_follow.then(|| after_signs.find(|after| blank_len(after) > 0)).flatten();
        after.map_or(text, |after| trim_start(after, Delimiter::BLANKS))
    }

    /// Whether the rest of the row is a comment, or NetworkX's dictionary of attributes.
    fn is_remark(&self, text: &[u8]) -> bool {
        let Syntax { delimiter, comments, has_remarks } = self.syntax;
        match text {
            [b'{', b'}' | b'\'' | b'"', ..] => self.count >= 2,
            [b'#' | b'%', b' ', ..] | [b'/', b'/', b' ', ..] => self.count >= 1 && has_remarks,
            [b'#' | b'%', ..] => {
                self.count >= 2
                    && delimiter == Delimiter::BLANKS
                    && comments == Comments::Any
                    && !is_failed_cell(text)
            }
            _ => false,
        }
    }

    #[inline]
    fn ends_cell(&self, text: &[u8], at: usize) -> bool {
        match text[at..] {
            _ if self.syntax.delimiter == Delimiter::BLANKS => blank_len(&text[at..]) > 0,
            [b' ', b'#', b' ', ..] => self.syntax.has_remarks,
            [b' ', b'{', b'\'', ..] => true,
            _ => text[at] == self.syntax.delimiter.0,
        }
    }

    /// The content and length of the quotation or tuple that starts a cell.
    #[inline]
    fn group(&mut self, text: &'a [u8]) -> Option<(Cow<'a, [u8]>, usize)> {
        let group = match text {
            [b'"', ..] => return unquote(text),
            _ if !self.may_group => return None,
            [b'(', ..] => tuple_len(text).map(|len| (&text[..len], len)),
            [b'\'', ..] => self.between(text, "'", "'"),
            [0xe2, 0x80, 0x9c, ..] => self.between(text, "\u{201c}", "\u{201d}"),
            _ => return None,
        };
        self.may_group = group.is_some();
        group.map(|(inside, len)| (Cow::Borrowed(inside), len))
    }

    fn between(&self, text: &'a [u8], open: &str, close: &str) -> Option<(&'a [u8], usize)> {
        let inside = memchr::memmem::find(&text[open.len()..], close.as_bytes())?;
        let len = open.len() + inside + close.len();
        let is_whole =
            text.get(len).is_none_or(|&next| is_blank(next) || DELIMITERS.contains(&next));
        is_whole.then(|| (&text[open.len()..][..inside], len))
    }
}

fn tuple_len(text: &[u8]) -> Option<usize> {
    let mut depth = 0;
    let last = text.iter().position(|&byte| {
        depth += i64::from(byte == b'(') - i64::from(byte == b')');
        depth == 0
    });
    last.map(|last| last + 1)
}

/// The content and length of a cell in double quotes, in which `""` stands for one.
pub(super) fn unquote(text: &[u8]) -> Option<(Cow<'_, [u8]>, usize)> {
    let start = if text.starts_with(b"\"'") && starts_formula(&text[2..]) { 2 } else { 1 };
    let mut end = start + memchr::memchr(b'"', &text[start..])?;
    let mut inside = Cow::Borrowed(&text[start..end]);
    while text.get(end + 1) == Some(&b'"') {
        let next = end + 2 + memchr::memchr(b'"', &text[end + 2..])?;
        inside.to_mut().extend_from_slice(&text[end + 1..next]);
        end = next;
    }
    Some((inside, end + 1))
}

/// Whether text starts like a formula, after any apostrophes.
pub(super) fn starts_formula(text: &[u8]) -> bool {
    text.iter().find(|&&byte| byte != b'\'').is_some_and(|byte| b"=+-@\t\r".contains(byte))
}
