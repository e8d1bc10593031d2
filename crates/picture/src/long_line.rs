//! Very long lines of text, which the PNG renderer would take quadratic time to set.
//!
//! In the SVG such a line states its width. A PNG has at most two pixels for each of its letters,
//! so none can be read, and the renderer gets only the line's start, stretched to that width.

use crate::number::Number;

/// The most characters of one line that the renderer is given.
const MAX_CHARACTERS: usize = 4096;

/// The last attribute of a long line's element. Text cannot contain it, because `>` is escaped.
const STRETCH: &str = " lengthAdjust=\"spacingAndGlyphs\"";

/// The attributes that fix the width of a long line. Any other line needs none.
pub(crate) fn attributes(text: &str, width: f64) -> String {
    match text.chars().nth(MAX_CHARACTERS) {
        Some(_) => format!(" textLength=\"{}\"{STRETCH}", Number(width)),
        None => String::new(),
    }
}

/// Cuts each long line of an SVG document down to its start.
#[cfg(feature = "png")]
pub(crate) fn shortened(document: String) -> String {
    let tag_end = format!("{STRETCH}>");
    if !document.contains(&tag_end) {
        return document;
    }
    let mut parts = document.split_inclusive(&tag_end);
    let mut shortened = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let (line, rest) = part.split_at(part.find('<').unwrap_or(part.len()));
        let start = line.char_indices().nth(MAX_CHARACTERS).map_or(line, |(end, _)| &line[..end]);
        let cut_entity = start.rfind('&').filter(|&at| !start[at..].contains(';'));
        shortened.extend([&start[..cut_entity.unwrap_or(start.len())], rest]);
    }
    shortened
}

#[cfg(feature = "png")]
#[test]
fn the_renderer_gets_whole_entities_and_no_long_line() {
    let element = |text: &str, count: usize| {
        format!("<text{}>{}</text>", attributes(&"a".repeat(count), 9.0), text.repeat(count))
    };
    let short = element("é", MAX_CHARACTERS);
    let document = [element("é", 1_000_000), short.clone(), element("&amp;", 5000)].concat();
    let cut = |text: String| format!("<text textLength=\"9\"{STRETCH}>{text}</text>");
    let expected = [cut("é".repeat(MAX_CHARACTERS)), short, cut("&amp;".repeat(819))].concat();
    assert_eq!(shortened(document), expected);
}
