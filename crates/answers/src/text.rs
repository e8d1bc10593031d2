//! Pieces of the short texts for people.

use orthohedra_formats::Label;
use std::fmt::{self, Display, Write};

/// The most entries of a list in a text. JSON has them all.
const SHOWN: usize = 48;

/// Text with its control characters spelled out, so that it cannot steer a terminal.
pub struct Printable<T>(pub T);

impl<T: Display> Display for Printable<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(Spelling(formatter), "{}", self.0)
    }
}

struct Spelling<W>(W);

impl<W: Write> Write for Spelling<W> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while let Some((at, control)) = text.char_indices().find(|(_, letter)| letter.is_control())
        {
            write!(self.0, "{}{}", &text[..at], control.escape_debug())?;
            text = &text[at + control.len_utf8()..];
        }
        self.0.write_str(text)
    }
}

/// A label within a sentence: in quotes, unless it is one plain word.
pub struct Name<'a>(pub Label<'a>);

impl Display for Name<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_plain = |letter: char| letter.is_alphanumeric() || "_.-".contains(letter);
        match self.0 {
            Label::Text(text) if text.is_empty() || !text.chars().all(is_plain) => {
                write!(formatter, "\"{}\"", Printable(text))
            }
            label => label.fmt(formatter),
        }
    }
}

/// The first entries of a list, and how many follow.
pub fn abridged(entries: impl IntoIterator<Item: Display>, separator: &str) -> String {
    abridged_by(entries, |entry| entry, separator)
}

/// [`abridged`] for entries that `show` makes text of. It is called only for those that are shown.
pub(crate) fn abridged_by<T, D: Display>(
    entries: impl IntoIterator<Item = T>,
    show: impl Fn(T) -> D,
    separator: &str,
) -> String {
    let mut entries = entries.into_iter();
    let shown = Vec::from_iter(entries.by_ref().take(SHOWN).map(|entry| show(entry).to_string()));
    match entries.count() {
        0 => shown.join(separator),
        more => format!("{}{separator}... and {more} more", shown.join(separator)),
    }
}

/// The first of some lines, to follow a summary. Each starts with a line end and an indent.
pub(crate) fn indented(lines: impl Iterator<Item = String>) -> String {
    let mut lines = lines.peekable();
    lines.peek().map_or("", |_| "\n  ").to_owned() + &abridged(lines, "\n  ")
}

/// `1 face`, `2 faces`.
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
