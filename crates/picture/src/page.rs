//! A page on which to pan and zoom any picture.

use crate::document::{DENSITY, Picture};
use crate::toolkit::html::Page;
use crate::toolkit::text;
use std::fmt::Display;
use std::io::{self, Write};

const STYLE: &str = include_str!("page/style.css");
const BODY: &str = include_str!("page/body.html");
const SCRIPT: &str = concat!(include_str!("page/pan.js"), include_str!("page/page.js"));

impl Picture {
    /// Writes an HTML page that pans and zooms. It is one file, and loads nothing.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_html(&self, out: impl Write, title: impl Display) -> io::Result<()> {
        let (title, svg) = (&text::printable(title), self.document(DENSITY));
        let page = Page { title, style: STYLE, body: BODY, script: SCRIPT };
        page.write(out, &[("PICTURE", &svg.each_ref().map(|part| &**part))])
    }
}
