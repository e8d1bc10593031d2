//! What all answers can do, and the formats that they all write in the same way.

use crate::error::{Error, Result};
use crate::json::{self, Object};
use crate::text::Printable;
use crate::{Host, To};
use orthohedra_picture::Picture;
use std::fmt::{self, Display};
use std::io::{self, Write};

/// Which input an answer is about. It displays as `graph 3`, or as `a.g6, graph 3`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Heading<'a> {
    /// The position of the graph in all the input, from 0.
    pub index: u64,
    /// The name of its file, if there are several.
    pub file: Option<&'a str>,
    /// Whether the input was a polyhedron, and not a graph.
    pub is_shape: bool,
}

impl Heading<'_> {
    /// Writes a line of JSON that opens with the index.
    #[doc(hidden)]
    pub fn json(self, out: &mut Vec<u8>, members: impl FnOnce(&mut Object)) {
        json::line(out, |object| {
            object.put("index", self.index);
            self.file.inspect(|&file| _ = object.put("file", file));
            members(object);
        });
    }
}

impl Display for Heading<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.file.map_or(Ok(()), |file| write!(formatter, "{}, ", Printable(file)))?;
        write!(formatter, "{} {}", if self.is_shape { "shape" } else { "graph" }, self.index)
    }
}

/// The answer to one question about one graph, with its evidence.
pub trait Answer {
    /// The header line of the table to which [`To::Csv`] adds rows, if the answer has one.
    const COLUMNS: &str = "";

    /// Runs the independent checker. It fails with [`Error::Unsound`].
    fn verify(&self, host: &mut dyn Host) -> Result;

    /// Adds the members of the JSON object.
    #[doc(hidden)]
    fn put_json(&self, out: &mut Object);

    /// A short text for people. Its first line is a summary, and long lists are abridged.
    fn text(&self) -> String;

    /// A picture and a short caption. `cell` is the size of its cell, if it is for a contact sheet.
    fn picture(&self, _cell: Option<u32>, _host: &mut dyn Host) -> Result<(Picture, String)> {
        Err(Error::misuse("this answer has no picture"))
    }

    /// Appends the answer to `out`. It fails with [`Error::Misuse`] if the format cannot hold it.
    fn write(&self, to: To, heading: Heading, host: &mut dyn Host, out: &mut Vec<u8>) -> Result {
        write_common(self, to, heading, host, out)
    }
}

/// Writes the formats that need only the other methods of [`Answer`].
pub(crate) fn write_common(
    answer: &(impl Answer + ?Sized),
    to: To,
    heading: Heading,
    host: &mut dyn Host,
    out: &mut Vec<u8>,
) -> Result {
    let written = match to {
        To::Json => {
            heading.json(out, |out| answer.put_json(out));
            Ok(())
        }
        To::Text => writeln!(out, "{heading}: {}", answer.text()),
        To::Svg | To::Png | To::Html => {
            let (picture, caption) = answer.picture(None, host)?;
            #[cfg(feature = "png")]
            if to == To::Png && !picture.is_legible_as_png() {
                let note = "a PNG is too small to show the labels; svg keeps them";
                host.remark(crate::Remark::Note, note.into());
            }
            write_picture(&picture, to, format_args!("{heading}: {caption}"), out)
        }
        _ => Err(io::Error::other(format!("this answer cannot be written as {to}"))),
    };
    written.map_err(Error::misuse)
}

/// Writes a picture as PNG, as an HTML page with this title, or else as SVG.
pub fn write_picture(
    picture: &Picture,
    to: To,
    title: impl Display,
    out: impl Write,
) -> io::Result<()> {
    match to {
        #[cfg(feature = "png")]
        To::Png => picture.write_png_sized(out, picture.png_side()),
        #[cfg(not(feature = "png"))]
        To::Png => Err(io::Error::other("writing png needs the feature `png`")),
        To::Html => picture.write_html(out, title),
        _ => picture.write_svg(out),
    }
}
