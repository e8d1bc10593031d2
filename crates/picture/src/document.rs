//! A finished picture, and its SVG document.

use crate::number::Number;
use std::borrow::Cow;
use std::io::{self, Write};

/// The pixels for each CSS pixel, in a PNG or on a good screen.
pub(crate) const DENSITY: f64 = 2.0;

/// A finished drawing on a white background. [`BoxFigure`](super::BoxFigure) has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// SVG elements.
    pub(crate) body: String,
    pub(crate) top_left: [f64; 2],
    pub(crate) size: [f64; 2],
    /// The width of the lines that have none of their own. They widen as the picture shrinks.
    pub(crate) pen: Option<f64>,
}

impl Picture {
    /// The width and the height, in CSS pixels.
    pub fn size(&self) -> [f64; 2] {
        self.size
    }

    /// Writes an SVG document, in time linear in its length.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_svg(&self, mut out: impl Write) -> io::Result<()> {
        self.document(DENSITY).iter().try_for_each(|part| out.write_all(part.as_bytes()))?;
        out.flush()
    }

    /// Sets the pen for so many pixels to each unit. A line thinner than a pixel would fade.
    pub(crate) fn pen_attribute(&self, scale: f64) -> String {
        let attribute = |pen: f64| format!(" stroke-width=\"{}\"", Number(pen.max(1.0 / scale)));
        self.pen.map(attribute).unwrap_or_default()
    }

    pub(crate) fn document(&self, scale: f64) -> [Cow<'_, str>; 3] {
        let pen = self.pen_attribute(scale);
        let ([x, y], [width, height]) = (self.top_left.map(Number), self.size.map(Number));
        let head = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{x} {y} {width} {height}\" font-family=\"DejaVu Sans, Verdana, sans-serif\" \
             text-anchor=\"middle\" stroke-linejoin=\"round\" stroke-linecap=\"round\" \
             xml:space=\"preserve\"{pen}>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n"
        );
        [head.into(), self.body.as_str().into(), "</svg>\n".into()]
    }
}
