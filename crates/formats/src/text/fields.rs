//! Splits a row into fields, at whichever delimiter it uses, minding quotes and brackets.

use crate::Label;
use crate::output::Output;
use crate::scanner::is_blank;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    /// Any run of white space.
    Blanks,
    Byte(u8),
}

/// The delimiters, from the least likely to be part of a field.
const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// The first characters that make a spreadsheet take a cell for a formula.
const FORMULA_STARTS: [u8; 6] = *b"=+-@\t\r";

impl Delimiter {
    /// The delimiter that a row seems to use.
    pub(crate) fn of_row(row: &[u8]) -> Self {
        let bare = bare_delimiters(row);
        if bare.clone().next().is_none() {
            return Self::Blanks;
        }
        let mut words = split(row, Self::Blanks);
        if let (Some(first), Some(second)) = (words.next(), words.next())
            && !bare.clone().any(|byte| byte == b'\t')
        {
            let third = words.next().unwrap_or_default();
            let is_whole = |word: &[u8]| {
                matches!(word, [b'(', .., b')'])
                    || !word.iter().any(|byte| DELIMITERS.contains(byte))
            };
            // `0,0 0,1` joins two points, and `a b 0,5` has a weight with a decimal comma.
            let joins_points = is_numeric(&first) && is_numeric(&second);
            if joins_points || (is_whole(&first) && is_whole(&second) && is_numeric(&third)) {
                return Self::Blanks;
            }
        }
        let parts_row = |&delimiter: &Self| {
            let mut filled = split(row, delimiter).filter(|field| !field.is_empty());
            // In `a,\tb` the tab is only padding.
            filled.next().is_some_and(|first| {
                delimiter != Self::Byte(b'\t') || !matches!(first.last(), Some(b',' | b';'))
            }) && filled.next().is_some()
        };
        bare.map(Self::Byte).find(parts_row).unwrap_or(Self::Blanks)
    }

    /// This delimiter if the row has it, and the row's own otherwise.
    #[inline]
    pub(super) fn or_own(self, row: &[u8]) -> Self {
        match self {
            Self::Byte(byte) if row.contains(&byte) => self,
            _ => Self::of_row(row),
        }
    }
}

/// The delimiters that a row has outside its quotations, tuples and remarks, likeliest first.
fn bare_delimiters(row: &[u8]) -> impl Iterator<Item = u8> + Clone {
    let mut groups = split(row, Delimiter::Blanks);
    let mut is_bare = [false; DELIMITERS.len()];
    let (mut at, mut starts_field) = (0, true);
    while let Some(&byte) = row.get(at) {
        if starts_field && at > 0 && matches!(row[at..], [b'{', b'\'', ..] | [b'#', b' ', ..]) {
            break;
        }
        let group = starts_field.then(|| groups.group(&row[at..])).flatten();
        let rank = DELIMITERS.iter().position(|&delimiter| delimiter == byte);
        rank.inspect(|&rank| is_bare[rank] = true);
        let blank = blank_len(&row[at..]);
        starts_field = rank.is_some() || blank > 0;
        at += group.map_or(blank.max(1), |(_, len)| len);
    }
    DELIMITERS.into_iter().zip(is_bare).filter_map(|(byte, is_bare)| is_bare.then_some(byte))
}

/// Whether a field is a number, perhaps with a decimal comma or a thousands separator.
pub(crate) fn is_numeric(field: &[u8]) -> bool {
    let digits = match field {
        [b'-' | b'+', digits @ ..] => digits,
        _ => field,
    };
    matches!(digits, [b'0'..=b'9', ..] | [b'.', _, ..])
        && matches!(digits.last(), Some(b'0'..=b'9' | b'.'))
        && digits
            .iter()
            .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'e' | b'E' | b'+' | b'-'))
}

/// Spaces that do not show: the no-break space, the zero-width space and the byte-order mark.
const INVISIBLE: [&[u8]; 3] = [b"\xc2\xa0", b"\xe2\x80\x8b", super::UTF8_MARK];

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
        && kept != Delimiter::Byte(text[0])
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
    trim_end(trim_start(text, Delimiter::Blanks), |_| false)
}

/// The fields of a row, trimmed and unquoted, up to a remark or the empty cells at its end.
#[inline]
pub(crate) fn split(row: &[u8], delimiter: Delimiter) -> Fields<'_> {
    let rest = trim_end(row, |byte| matches!(byte, b',' | b';'));
    Fields { rest, delimiter, count: 0, may_group: true }
}

/// What may stand between the ends of an edge. The dashes come first.
const SIGNS: [&str; 7] = ["-", "\u{2013}", "--", "->", "<->", "=>", "\u{2192}"];

/// Whether a field is itself an edge, as in `a -> b`. A dash is too common in labels to count.
pub(super) fn has_arrow(field: &[u8]) -> bool {
    let mut later_words = field.split(|&byte| byte == b' ').skip(1);
    later_words.any(|word| SIGNS[2..].iter().any(|sign| word == sign.as_bytes()))
}

/// Like [`split`], without the sign between the ends in `a -- b`. In quotes it is a label.
#[inline]
pub(super) fn split_edge(row: &[u8], delimiter: Delimiter) -> impl Iterator<Item = Cow<'_, [u8]>> {
    let mut fields = split(row, delimiter);
    let tail = fields.next();
    if delimiter == Delimiter::Blanks {
        let rest = trim_start(fields.rest, delimiter);
        let mut after_signs = SIGNS.iter().filter_map(|sign| rest.strip_prefix(sign.as_bytes()));
        fields.rest = after_signs.find(|after| blank_len(after) > 0).unwrap_or(rest);
    }
    tail.into_iter().chain(fields)
}

/// The fields of a row that are not empty, by the row's own delimiter.
pub(crate) fn filled(row: &[u8]) -> impl Iterator<Item = Cow<'_, [u8]>> + Clone {
    split(row, Delimiter::of_row(row)).filter(|field| !field.is_empty())
}

#[derive(Clone)]
pub(crate) struct Fields<'a> {
    rest: &'a [u8],
    delimiter: Delimiter,
    count: usize,
    /// Cleared when a search for a closing mark fails, so that no row is searched again and again.
    may_group: bool,
}

impl<'a> Iterator for Fields<'a> {
    type Item = Cow<'a, [u8]>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let text = trim_start(self.rest, self.delimiter);
        if text.is_empty() || self.is_remark(text) {
            return None;
        }
        self.count += 1;
        let group = self.group(text);
        let grouped_len = group.as_ref().map_or(0, |(_, len)| *len);
        let len =
            (grouped_len..text.len()).find(|&at| self.ends_field(text, at)).unwrap_or(text.len());
        self.rest = &text[len..];
        if let (Delimiter::Byte(byte), [first, rest @ ..]) = (self.delimiter, self.rest) {
            self.rest = if byte == *first { rest } else { &[] };
        }
        let field = trim_end(&text[..len], |_| false);
        Some(match group {
            Some((inside, len)) if len == field.len() => inside,
            _ => Cow::Borrowed(field),
        })
    }
}

impl<'a> Fields<'a> {
    /// Whether the rest of the row is a comment, or NetworkX's dictionary of attributes.
    #[inline]
    fn is_remark(&self, text: &[u8]) -> bool {
        match text {
            [b'{', b'}' | b'\'' | b'"', ..] => self.count >= 2,
            [b'#' | b'%', b' ', ..] | [b'/', b'/', b' ', ..] => self.count >= 1,
            [b'#' | b'%', ..] => self.count >= 2 && self.delimiter == Delimiter::Blanks,
            _ => false,
        }
    }

    #[inline]
    fn ends_field(&self, text: &[u8], at: usize) -> bool {
        match self.delimiter {
            Delimiter::Blanks => blank_len(&text[at..]) > 0,
            Delimiter::Byte(byte) => {
                text[at] == byte
                    || matches!(text[at..], [b' ', b'#', b' ', ..] | [b' ', b'{', b'\'', ..])
            }
        }
    }

    /// The content and length of the quotation or tuple that starts a field.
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

/// The content and length of a field in double quotes, in which `""` stands for one.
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
fn starts_formula(text: &[u8]) -> bool {
    text.iter().find(|&&byte| byte != b'\'').is_some_and(|byte| FORMULA_STARTS.contains(byte))
}

/// Whether a cell needs an apostrophe before it, or a spreadsheet would run it.
pub fn is_formula(cell: &str) -> bool {
    starts_formula(cell.as_bytes()) && cell.parse::<i64>().is_err()
}

/// Writes a label so that [`split`] gives it back, and no spreadsheet runs it.
#[inline]
pub(super) fn write_field(label: Label, out: &mut Output) {
    let text = match label {
        Label::Number(number) => {
            out.number(number);
            return;
        }
        Label::Text(text) => text,
    };
    let is_formula = is_formula(text);
    let is_plain = |character: char| character.is_alphanumeric() || "_-.".contains(character);
    if !is_formula && !text.is_empty() && text.chars().all(is_plain) {
        out.text(text);
    } else {
        out.text(if is_formula { "\"'" } else { "\"" }).text(&text.replace('"', "\"\"")).byte(b'"');
    }
}
