//! The lines of a table that hold something, past empty rows and rules.

use crate::source::bytes::is_line_end;
use crate::source::encoding::UTF8_MARK;
use crate::source::error::{Result, excerpt, malformed};
use crate::source::scanner::Scanner;
use crate::table::cells::{Comments, trim};
use crate::table::kind::is_failed_cell;

/// What separates a line from the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Above {
    Nothing,
    /// An empty line, or a row of empty cells.
    Gap,
    /// The likes of `|---|---|`.
    Rule,
}

/// A row or a comment that starts at the scanner's position. The caller passes it.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    pub(crate) len: usize,
    pub(crate) is_comment: bool,
    pub(crate) above: Above,
}

impl Line {
    #[inline]
    pub(crate) fn text<'a>(self, scanner: &'a Scanner) -> &'a [u8] {
        &scanner.rest()[..self.len]
    }

    /// Passes the row, which has given a vertex or an edge.
    #[inline]
    pub(crate) fn pass(self, scanner: &mut Scanner) {
        scanner.advance(self.len);
        scanner.note_progress();
    }
}

#[inline]
pub(crate) fn next_line(scanner: &mut Scanner, comments: Comments) -> Result<Option<Line>> {
    let mut above = Above::Nothing;
    loop {
        let (mut feeds, mut returns) = (0, 0);
        while let Some(byte) = scanner.peek()?.filter(|&byte| is_line_end(byte)) {
            *(if byte == b'\n' { &mut feeds } else { &mut returns }) += 1u64;
            scanner.advance(1);
        }
        if feeds > 1 || (feeds == 0 && returns > 1) {
            above = above.max(Above::Gap);
        }
        let mut len = scanner.line_len()?;
        if len == 0 {
            return Ok(None);
        }
        let is_command = comments == Comments::Spaced && is_above_stamp(scanner, len)?;
        let text = trim(&scanner.rest()[..len]);
        let is_comment = is_command || is_comment(text, comments);
        if is_comment || !is_empty(text) {
            if !is_comment && memchr::memchr(b'"', text).is_some() {
                len = quoted_row_len(scanner)?;
            }
            return Ok(Some(Line { len, is_comment, above }));
        }
        above = above.max(if text.contains(&b'-') { Above::Rule } else { Above::Gap });
        scanner.advance(len);
    }
}

/// Whether a comment is the time stamp with which NetworkX starts an adjacency list.
pub(crate) fn is_stamp(comment: &[u8]) -> bool {
    comment.starts_with(b"# GMT ")
}

/// NetworkX puts the name of the script above its stamp, as `#draw.py`.
fn is_above_stamp(scanner: &mut Scanner, len: usize) -> Result<bool> {
    if scanner.rest()[0] != b'#' {
        return Ok(false);
    }
    scanner.peek_at(len + 8)?;
    Ok(is_stamp(scanner.rest()[len..].trim_ascii_start()))
}

#[inline]
fn is_comment(text: &[u8], comments: Comments) -> bool {
    let ([b'#' | b'%', rest @ ..] | [b'/', b'/', rest @ ..]) = text else { return false };
    match comments {
        Comments::Any => !is_failed_cell(text),
        Comments::Spaced => {
            rest.first().is_none_or(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric())
        }
        Comments::None => false,
    }
}

/// Whether a line holds only empty cells, a rule such as `|---|---|`, a code fence of Markdown, or
/// Excel's note `sep=;`.
#[inline]
fn is_empty(text: &[u8]) -> bool {
    let is_rule = || {
        text.iter().all(|byte| b"-=+|:,; \t".contains(byte))
            && text.iter().filter(|byte| b"-=".contains(byte)).count() > 2
    };
    let is_blank_cell = |cell| matches!(trim(cell), b"" | b"\"\"");
    match text {
        [b's', b'e', b'p', b'=', _] | [b's', b'e', b'p', b'='] => true,
        [b'`', b'`', b'`', language @ ..] => language.iter().all(u8::is_ascii_lowercase),
        [first, ..] if first.is_ascii_alphanumeric() => false,
        _ => is_rule() || text.split(|byte| b",;|\t".contains(byte)).all(is_blank_cell),
    }
}

/// The length of a row whose quoted cells may hold line ends.
fn quoted_row_len(scanner: &mut Scanner) -> Result<usize> {
    let mut len = if scanner.rest().starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
    let mut may_open = true;
    while let Some(byte) = scanner.peek_at(len)?.filter(|&byte| !is_line_end(byte)) {
        len += 1;
        let is_remark = byte == b'{' || (byte == b'#' && scanner.peek_at(len)? == Some(b' '));
        if may_open && is_remark && len > 2 && scanner.rest()[len - 2] == b' ' {
            return scanner.span(len, |byte| !is_line_end(byte));
        }
        let opens = may_open && byte == b'"';
        if opens {
            let start = len - 1;
            len = scanner.span(len, |byte| byte != b'"')? + 1;
            if len > scanner.rest().len() {
                return Err(malformed!(
                    "{} has no closing quote",
                    excerpt(&scanner.rest()[start..])
                ));
            }
        }
        // A doubled quote closes and opens again.
        may_open = opens || matches!(byte, b',' | b';' | b'|' | b':' | b' ' | b'\t');
    }
    Ok(len)
}
