//! Keeping any string plain text in SVG and HTML, and guessing the room that it takes.

use std::fmt::{self, Write};

/// Spells out the characters that XML forbids or that leave no mark, as Rust does: `\n`, `\u{1b}`.
pub fn printable(text: impl fmt::Display) -> String {
    let mut shown = String::new();
    for character in text.to_string().chars() {
        if character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// The labels of at most `vertex_count` vertices, so that an endless iterator will do.
pub fn labels(
    labels: impl IntoIterator<Item = impl fmt::Display>,
    vertex_count: usize,
) -> Vec<String> {
    labels.into_iter().take(vertex_count).map(printable).collect()
}

/// Displays [`printable`] text as the content of an XML or HTML element.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => formatter.write_str("&amp;"),
            '<' => formatter.write_str("&lt;"),
            '>' => formatter.write_str("&gt;"),
            _ => formatter.write_char(character),
        })
    }
}

/// About how wide a text is in DejaVu Sans or Verdana, in units of the font size.
pub fn width(text: &str) -> f64 {
    let advance = |character| match character {
        'i' | 'j' | 'l' | 'I' | '\'' | '.' | ',' | ':' | ';' | '|' | ' ' => 0.32,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '-' | '/' | '\\' | '!' | '"' => 0.41,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{2e80}'.. => 1.0,
        'A'..='Z' | '#' | '&' | '+' | '<' | '=' | '>' | '^' | '~' => 0.78,
        _ => 0.64,
    };
    text.chars().map(advance).sum()
}

/// Breaks a text at spaces into lines no wider than `room`, where its words allow.
pub fn wrap(text: &str, room: f64) -> Vec<&str> {
    let (mut lines, mut start, mut end, mut used) = (Vec::new(), 0, 0, 0.0);
    for word in text.split_inclusive(' ') {
        if end > start && used + width(word.trim_end()) > room {
            lines.push(text[start..end].trim_end());
            (start, used) = (end, 0.0);
        }
        end += word.len();
        used += width(word);
    }
    lines.extend((end > start).then(|| &text[start..]));
    lines
}

/// The width of the widest line.
pub fn block_width(lines: &[&str]) -> f64 {
    lines.iter().map(|line| width(line)).fold(0.0, f64::max)
}
