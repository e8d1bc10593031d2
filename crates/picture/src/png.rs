//! Turning a picture into pixels, with a font of its own so that no machine's fonts matter.

use crate::document::{DENSITY, Picture};
use crate::long_line;
use resvg::{tiny_skia, usvg};
use std::io::{self, Write};
use std::sync::{Arc, LazyLock};

/// The most pixels along a side that are spent on sharpness alone.
const USUAL_SIDE: u32 = 4096;

/// A picture that shrinks by more than this factor has fewer than six pixels for a line of text.
const MOST_SHRINKING: f64 = 2.0;

static FONTS: LazyLock<Arc<usvg::fontdb::Database>> = LazyLock::new(|| {
    let mut fonts = usvg::fontdb::Database::new();
    fonts.load_font_source(usvg::fontdb::Source::Binary(Arc::new(dejavu::sans::regular())));
    Arc::new(fonts)
});

impl Picture {
    /// The most pixels along a side of a PNG.
    pub const MAX_PNG_SIDE: u32 = 8192;

    /// The number of pixels along the longer side at which a PNG shows this picture well.
    ///
    /// A small picture gets two pixels for each CSS pixel, up to 4096 in all. A picture that is
    /// larger than that gets one for each, because its labels would blur with fewer. No picture
    /// gets more than [`Picture::MAX_PNG_SIDE`].
    pub fn png_side(&self) -> u32 {
        let side = self.longer_side();
        let dense = (DENSITY * side).min(USUAL_SIDE.into());
        (dense.max(side) as u32).min(Self::MAX_PNG_SIDE)
    }

    /// Whether the labels can still be read in a PNG of [`png_side`](Self::png_side) pixels.
    pub fn is_legible_as_png(&self) -> bool {
        self.longer_side() <= MOST_SHRINKING * f64::from(Self::MAX_PNG_SIDE)
    }

    fn longer_side(&self) -> f64 {
        self.size[0].max(self.size[1])
    }

    /// Writes a PNG of [`png_side`](Self::png_side) pixels along its longer side, but at most 4096.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn write_png(&self, out: impl Write) -> io::Result<()> {
        self.write_png_sized(out, self.png_side().min(USUAL_SIDE))
    }

    /// Writes a PNG with this many pixels along its longer side.
    ///
    /// Time and space grow with the number of pixels and with the length of the SVG.
    ///
    /// # Errors
    ///
    /// If `out` fails. A number outside 1 to [`Picture::MAX_PNG_SIDE`] is refused as
    /// [`InvalidInput`](io::ErrorKind::InvalidInput).
    pub fn write_png_sized(&self, mut out: impl Write, longer_side: u32) -> io::Result<()> {
        if !(1..=Self::MAX_PNG_SIDE).contains(&longer_side) {
            let message = format!("a PNG is from 1 to {} pixels on a side", Self::MAX_PNG_SIDE);
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        let options = usvg::Options { fontdb: FONTS.clone(), ..Default::default() };
        let scale = f64::from(longer_side) / self.longer_side();
        let document = long_line::shortened(self.document(scale).concat());
        let tree = usvg::Tree::from_str(&document, &options).map_err(io::Error::other)?;
        let [width, height] = self.size.map(|side| (side * scale).round().max(1.0) as u32);
        let mut pixels = tiny_skia::Pixmap::new(width, height).ok_or(io::ErrorKind::OutOfMemory)?;
        pixels.fill(tiny_skia::Color::WHITE);
        let transform = tiny_skia::Transform::from_scale(scale as f32, scale as f32);
        resvg::render(&tree, transform, &mut pixels.as_mut());
        out.write_all(&pixels.encode_png().map_err(io::Error::other)?)?;
        out.flush()
    }
}
