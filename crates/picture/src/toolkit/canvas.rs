//! Writing SVG elements, and keeping track of the room that they take.

use super::text::{self, Escaped};
use crate::Color;
use crate::document::{DENSITY, Picture};
use crate::long_line;
use crate::number::Number;
use std::fmt::{self, Write};

/// A place on the page: right and down, in CSS pixels.
pub type Place = [f64; 2];

/// The distance between lines of text, in units of the font size.
pub const LEADING: f64 = 1.25;

const MARGIN: f64 = 14.0;

/// Renderers slow down on very long paths, and XML parsers refuse them.
const PATH_BYTES: usize = 2048;

/// The smallest upright rectangle around some places.
#[derive(Clone, Copy, Default)]
pub struct Bounds {
    pub low: Place,
    pub high: Place,
}

impl Bounds {
    /// The origin alone if there are no places.
    pub fn around(places: impl IntoIterator<Item = Place>) -> Self {
        let mut places = places.into_iter();
        let first = places.next().unwrap_or_default();
        let mut bounds = Self { low: first, high: first };
        places.for_each(|place| bounds.include(place));
        bounds
    }

    fn include(&mut self, place: Place) {
        self.low = [0, 1].map(|i| self.low[i].min(place[i]));
        self.high = [0, 1].map(|i| self.high[i].max(place[i]));
    }

    pub fn longer_side(&self) -> f64 {
        (self.high[0] - self.low[0]).max(self.high[1] - self.low[1])
    }
}

pub fn distance(from: Place, to: Place) -> f64 {
    // Unlike `hypot`, `sqrt` rounds alike on every platform.
    let [across, down] = [to[0] - from[0], to[1] - from[1]];
    (across * across + down * down).sqrt()
}

/// How the shapes of a group are filled and outlined.
#[derive(Clone, Copy, PartialEq)]
pub struct Paint {
    fill: Option<Color>,
    /// Without a width, a line has that of the picture's pen.
    stroke: Option<(Color, Option<f64>)>,
    /// The lengths of the dashes and gaps of that line, if it has any.
    dashes: Option<&'static str>,
}

impl Paint {
    pub fn fill(color: Color) -> Self {
        Self { fill: Some(color), stroke: None, dashes: None }
    }

    pub fn line(color: Color, width: impl Into<Option<f64>>) -> Self {
        Self { fill: None, stroke: Some((color, width.into())), dashes: None }
    }

    pub fn outlined(self, color: Color, width: impl Into<Option<f64>>) -> Self {
        Self { stroke: Some((color, width.into())), ..self }
    }

    pub fn dashed(self, dashes: Option<&'static str>) -> Self {
        Self { dashes, ..self }
    }
}

/// A picture being drawn, back to front. Successive shapes with one paint share a group.
#[derive(Default)]
pub struct Canvas {
    body: String,
    /// Path data that is not yet in the body.
    path: String,
    paint: Option<Paint>,
    bounds: Bounds,
}

impl Canvas {
    pub fn new() -> Self {
        Self::default()
    }

    /// An area within closed loops.
    pub fn area<L: IntoIterator<Item = Place>>(
        &mut self,
        paint: Paint,
        loops: impl IntoIterator<Item = L>,
    ) {
        self.start_shape(paint);
        for corners in loops {
            if self.trace(corners) {
                self.path.push('Z');
            }
        }
    }

    pub fn line(&mut self, paint: Paint, places: impl IntoIterator<Item = Place>) {
        self.start_shape(paint);
        self.trace(places);
    }

    pub fn circle(&mut self, paint: Paint, center: Place, radius: f64) {
        self.reserve(center, [radius; 2]);
        let ([x, y], radius) = (center.map(Number), Number(radius));
        self.element(Some(paint), format_args!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>"));
    }

    pub fn rounded_box(&mut self, paint: Paint, center: Place, size: [f64; 2]) {
        self.reserve(center, size.map(|side| side / 2.0));
        let [x, y] = [0, 1].map(|i| Number(center[i] - size[i] / 2.0));
        let [width, height] = size.map(Number);
        let place = format_args!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
        self.element(Some(paint), format_args!("<rect {place} rx=\"6\"/>"));
    }

    /// A line of [`text::printable`] text around a centre. An outline goes behind the letters.
    pub fn text(&mut self, paint: Paint, center: Place, size: f64, text: &str) {
        let width = text::width(text) * size;
        self.reserve(center, [width / 2.0, size / 2.0]);
        let [x, y, size] = [center[0], center[1] + 0.36 * size, size].map(Number);
        let order = if paint.stroke.is_some() { " paint-order=\"stroke\"" } else { "" };
        let length = long_line::attributes(text, width);
        let place = format_args!("x=\"{x}\" y=\"{y}\" font-size=\"{size}\"{order}{length}");
        self.element(Some(paint), format_args!("<text {place}>{}</text>", Escaped(text)));
    }

    /// Lines of text that hang from the middle of their top edge.
    pub fn paragraph(&mut self, color: Color, [x, top]: Place, size: f64, lines: &[&str]) {
        for (row, line) in lines.iter().enumerate() {
            self.text(
                Paint::fill(color),
                [x, top + (row as f64 + 0.5) * LEADING * size],
                size,
                line,
            );
        }
    }

    /// Another picture, scaled and centred.
    pub fn inset(&mut self, picture: &Picture, center: Place, scale: f64) {
        self.reserve(center, picture.size.map(|side| side * scale / 2.0));
        let middle = |i: usize| picture.top_left[i] + picture.size[i] / 2.0;
        let [x, y] = [0, 1].map(|i| Number(center[i] - scale * middle(i)));
        let transform = format_args!("translate({x} {y}) scale({})", scale as f32);
        let (pen, body) = (picture.pen_attribute(DENSITY * scale), &picture.body);
        self.element(None, format_args!("<g transform=\"{transform}\"{pen}>\n{body}</g>"));
    }

    /// Makes the picture reach so far to each side of a centre.
    pub fn reserve(&mut self, center: Place, reach: [f64; 2]) {
        for sign in [-1.0, 1.0] {
            self.bounds.include([0, 1].map(|i| center[i] + sign * reach[i]));
        }
    }

    pub fn finish(mut self) -> Picture {
        self.use_paint(None);
        let top_left = self.bounds.low.map(|low| (low - MARGIN).floor());
        let size = [0, 1].map(|i| (self.bounds.high[i] + MARGIN).ceil() - top_left[i]);
        Picture { body: self.body, top_left, size, pen: None }
    }

    /// Adds to the path, and tells whether there were any places.
    fn trace(&mut self, places: impl IntoIterator<Item = Place>) -> bool {
        let mut command = 'M';
        for place in places {
            self.bounds.include(place);
            let [x, y] = place.map(Number);
            append(&mut self.path, format_args!("{command}{x} {y}"));
            command = 'L';
        }
        command == 'L'
    }

    fn start_shape(&mut self, paint: Paint) {
        self.use_paint(Some(paint));
        if self.path.len() > PATH_BYTES {
            self.end_path();
        }
    }

    fn element(&mut self, paint: Option<Paint>, markup: fmt::Arguments) {
        self.use_paint(paint);
        self.end_path();
        append(&mut self.body, format_args!("{markup}\n"));
    }

    fn end_path(&mut self) {
        if !self.path.is_empty() {
            self.body.extend(["<path d=\"", &self.path, "\"/>\n"]);
            self.path.clear();
        }
    }

    fn use_paint(&mut self, paint: Option<Paint>) {
        if paint == self.paint {
            return;
        }
        self.end_path();
        let body = &mut self.body;
        if std::mem::replace(&mut self.paint, paint).is_some() {
            body.push_str("</g>\n");
        }
        let Some(Paint { fill, stroke, dashes }) = paint else { return };
        match fill {
            Some(color) => append(body, format_args!("<g fill=\"{color}\"")),
            None => body.push_str("<g fill=\"none\""),
        }
        if let Some((color, width)) = stroke {
            append(body, format_args!(" stroke=\"{color}\""));
            if let Some(width) = width {
                append(body, format_args!(" stroke-width=\"{}\"", Number(width)));
            }
        }
        if let Some(dashes) = dashes {
            append(body, format_args!(" stroke-dasharray=\"{dashes}\""));
        }
        body.push_str(">\n");
    }
}

pub fn append(text: &mut String, more: fmt::Arguments) {
    text.write_fmt(more).expect("writing to a string cannot fail");
}
