//! The lines of a table that hold something, past empty rows and comments.

use super::UTF8_MARK;
use super::fields::{self, Delimiter};
use crate::error::{Result, excerpt, malformed};
use crate::scanner::{Scanner, is_blank, is_line_end};

/// A row that starts at the scanner's position. The caller passes it.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) len: usize,
    pub(super) follows_empty_line: bool,
    /// Whether a comment above it names the columns, as in SNAP's files.
    pub(crate) follows_column_names: bool,
}

impl Row {
    #[inline]
    pub(crate) fn text<'a>(self, scanner: &'a Scanner) -> &'a [u8] {
        &scanner.rest()[..self.len]
    }

    /// Passes the row, which has given a vertex or an edge.
    #[inline]
    pub(super) fn pass(self, scanner: &mut Scanner) {
        scanner.advance(self.len);
        scanner.note_progress();
    }
}

#[inline]
pub(crate) fn next_row(scanner: &mut Scanner) -> Result<Option<Row>> {
    let mut row = Row { len: 0, follows_empty_line: false, follows_column_names: false };
    loop {
        let (mut feeds, mut returns) = (0, 0);
        while let Some(byte) = scanner.peek()?.filter(|&byte| is_line_end(byte)) {
            *(if byte == b'\n' { &mut feeds } else { &mut returns }) += 1u64;
            scanner.advance(1);
        }
        row.follows_empty_line |= feeds > 1 || (feeds == 0 && returns > 1);
        row.len = scanner.span(0, |byte| !is_line_end(byte))?;
        if row.len == 0 {
            return Ok(None);
        }
        let text = fields::trim(row.text(scanner));
        if let [b'#' | b'%', comment @ ..] | [b'/', b'/', comment @ ..] = text
            && !is_failed_cell(text)
        {
            row.follows_column_names |= super::edge_list::names_columns(comment);
        } else if is_empty(text) {
            row.follows_empty_line = true;
        } else {
            if memchr::memchr(b'"', text).is_some() {
                row.len = quoted_row_len(scanner)?;
            }
            return Ok(Some(row));
        }
        scanner.advance(row.len);
    }
}

/// Whether a line starts with what a spreadsheet leaves of a failed formula, and so is no comment.
fn is_failed_cell(text: &[u8]) -> bool {
    const MARKS: [&str; 7] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];
    MARKS.iter().any(|mark| text.starts_with(mark.as_bytes()))
}

/// Whether a line holds nothing but empty cells, or Excel's note on the delimiter.
#[inline]
fn is_empty(text: &[u8]) -> bool {
    // Past ASCII there are spaces too.
    let may_fill = |&byte: &u8| matches!(byte, b',' | b';' | b'"' | 0x80..) || is_blank(byte);
    matches!(text, [b's', b'e', b'p', b'=', _] | [b's', b'e', b'p', b'='])
        || (text.iter().all(may_fill)
            && fields::split(text, Delimiter::of_row(text)).all(|field| field.is_empty()))
}

/// The length of a row whose quoted fields may hold line ends.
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
