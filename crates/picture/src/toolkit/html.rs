//! The frame of an HTML page that is one file, and loads nothing.

use super::text::Escaped;
use std::io::{self, Write};

const FRAME: &str = include_str!("html/frame.html");

/// The parts of a page.
pub struct Page<'a> {
    /// [`printable`](super::text::printable) text.
    pub title: &'a str,
    pub style: &'a str,
    /// All that follows the title in the header. It may have slots, such as `%DATA%`.
    pub body: &'a str,
    pub script: &'a str,
}

impl Page<'_> {
    /// Fills each slot of the body with its pieces of text, and flushes.
    pub fn write(&self, mut out: impl Write, slots: &[(&str, &[&str])]) -> io::Result<()> {
        let title = Escaped(self.title).to_string();
        let own: [(&str, &[&str]); 3] =
            [("TITLE", &[&title]), ("STYLE", &[self.style]), ("SCRIPT", &[self.script])];
        // The template is split once, so that nothing in a title or a label is taken for a slot.
        for part in FRAME.replace("%BODY%", self.body).split('%') {
            let slot = own.iter().chain(slots).find(|(name, _)| *name == part);
            for piece in slot.map_or(&[part][..], |(_, pieces)| pieces) {
                out.write_all(piece.as_bytes())?;
            }
        }
        out.flush()
    }
}
