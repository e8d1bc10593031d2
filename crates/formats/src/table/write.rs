//! Writes a label as a cell.

use crate::graph::labels::Label;
use crate::table::cells::starts_formula;
use crate::writing::output::Output;

/// Whether a cell needs an apostrophe before it, or a spreadsheet would run it.
///
/// ```
/// assert!(orthohedra_formats::is_formula("=1+1") && !orthohedra_formats::is_formula("-5"));
/// ```
pub fn is_formula(cell: &str) -> bool {
    starts_formula(cell.as_bytes()) && cell.parse::<i64>().is_err()
}

/// Writes a label so that it reads back in any dialect, and no spreadsheet runs it.
///
/// The csv crate cannot do that: it quotes a cell for one delimiter, or else every word.
#[inline]
pub(crate) fn write_cell(label: Label, out: &mut Output) {
    let text = match label {
        Label::Number(number) => {
            out.number(number);
            return;
        }
        Label::Text(text) => text,
    };
    let is_plain = |character: char| character.is_alphanumeric() || "_-.".contains(character);
    if !is_formula(text) && !text.is_empty() && text.chars().all(is_plain) {
        out.text(text);
    } else {
        write_quoted(text, out);
    }
}

pub(crate) fn write_quoted(text: &str, out: &mut Output) {
    out.text(if is_formula(text) { "\"'" } else { "\"" })
        .text(&text.replace('"', "\"\""))
        .byte(b'"');
}
