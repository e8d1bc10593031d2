//! The colours of pictures, chosen to stay apart in grey and to colour-blind eyes.

use orthohedra_graph::Axis;
use std::fmt;

/// A colour in sRGB. It displays as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color([u8; 3]);

impl Color {
    /// The background of every picture.
    pub const WHITE: Color = Color([0xff, 0xff, 0xff]);
    /// The near-black of lines and text.
    pub const INK: Color = Color([0x1f, 0x26, 0x30]);
    /// The grey of less important lines.
    pub const GRAY: Color = Color([0x9a, 0xa2, 0xad]);
    /// The red of marked vertices and edges.
    pub const ACCENT: Color = Color([0xb0, 0x12, 0x4a]);

    /// The colour with these red, green and blue components.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue])
    }

    /// Red for x, blue for y and amber for z, strong enough for a line.
    pub const fn of_axis(axis: Axis) -> Self {
        Self([[0xd9, 0x5f, 0x3b], [0x2f, 0x6c, 0xa3], [0xe8, 0xae, 0x2c]][axis.index()])
    }

    /// A pale tint of this colour, for an area behind lines and text.
    pub fn pale(self) -> Self {
        self.with_white(72)
    }

    /// The red, green and blue components.
    pub fn channels(self) -> [u8; 3] {
        self.0
    }

    /// This colour mixed with white: 0 percent leaves it as it is, and 100 or more gives white.
    pub fn with_white(self, percent: u32) -> Self {
        let percent = percent.min(100);
        Self(self.0.map(|part| part + (u32::from(255 - part) * percent / 100) as u8))
    }

    /// Ink or white, whichever reads better on this colour.
    pub(crate) fn contrast(self) -> Self {
        let [red, green, blue] = self.0.map(u32::from);
        if 3 * red + 6 * green + blue > 1400 { Self::INK } else { Self::WHITE }
    }
}

impl fmt::Display for Color {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(formatter, "#{red:02x}{green:02x}{blue:02x}")
    }
}
