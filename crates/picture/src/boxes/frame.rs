//! A rectangle, and fitting a text into it.

use crate::toolkit::canvas::{LEADING, Place};
use crate::toolkit::text;
use std::fmt::Display;

const FONT_SIZE: f64 = 12.0;
/// The width at which a line wraps, in units of its font size.
const LINE_WIDTH: f64 = 16.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub(super) center: Place,
    pub(super) size: [f64; 2],
}

/// A text that is set in a frame.
pub(super) struct Lettering<'a> {
    pub(super) frame: Frame,
    pub(super) lines: Vec<&'a str>,
    pub(super) font_size: f64,
}

impl Frame {
    /// From x, y, width and height.
    pub(super) fn new(rectangle: [u32; 4]) -> Self {
        let [x, y, width, height] = rectangle.map(f64::from);
        Self { center: [x + width / 2.0, y + height / 2.0], size: [width, height] }
    }

    /// The corners, clockwise from the top left.
    pub(super) fn corners(self) -> [Place; 4] {
        let corner = |way: [f64; 2]| [0, 1].map(|i| self.center[i] + way[i] * self.size[i]);
        [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]].map(corner)
    }

    /// Sets [`printable_lines`] at the largest size that leaves `margin` free in each dimension.
    pub(super) fn fit(self, text: &str, margin: f64) -> Lettering<'_> {
        let lines = wrapped(text);
        let needed = block_size(&lines);
        let [across, down] = [0, 1].map(|i| (self.size[i] - margin).max(1.0) / needed[i]);
        Lettering { frame: self, lines, font_size: FONT_SIZE * across.min(down).min(1.0) }
    }
}

/// The width and height of a text at full size.
pub(super) fn full_size(text: impl Display) -> [f64; 2] {
    block_size(&wrapped(&printable_lines(text)))
}

/// The text with all its control characters spelled out, except for its line feeds.
pub(super) fn printable_lines(text: impl Display) -> String {
    Vec::from_iter(text.to_string().lines().map(text::printable)).join("\n")
}

fn wrapped(text: &str) -> Vec<&str> {
    text.lines().flat_map(|line| text::wrap(line, LINE_WIDTH)).collect()
}

fn block_size(lines: &[&str]) -> [f64; 2] {
    [text::block_width(lines), LEADING * lines.len().max(1) as f64].map(|side| side * FONT_SIZE)
}
