//! Many small pictures with captions, in rows.

use crate::toolkit::canvas::{Canvas, LEADING, Paint};
use crate::toolkit::text;
use crate::{Color, Picture, PictureError};
use std::fmt::Display;

const FONT_SIZE: f64 = 12.0;
const GUTTER: f64 = 12.0;

/// The side of the square for a picture, with the picture's own margin.
const FRAME: f64 = ContactSheet::CELL_SIZE as f64 + 30.0;

/// A grid of captioned pictures, filled row by row.
///
/// # Examples
///
/// ```
/// use orthohedra_picture::{ContactSheet, Graph, GraphFigure};
///
/// let triangle = Graph::from_edges([(0, 1), (1, 2), (2, 0)])?;
/// let figure = GraphFigure::circular(&triangle, []).size(ContactSheet::CELL_SIZE);
/// let mut sheet = ContactSheet::new().columns(2);
/// sheet.push(figure.draw()?, "K3")?;
/// sheet.push_missing("not planar", "K3,3")?;
/// let [width, height] = sheet.draw().size();
/// assert!(width > height);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ContactSheet {
    cells: Vec<(Content, String)>,
    columns: Option<usize>,
}

#[derive(Clone, Debug)]
enum Content {
    Picture(Picture),
    Missing(String),
}

impl ContactSheet {
    /// The `size` at which a figure fills a cell. A larger picture is shrunk, lines and all.
    pub const CELL_SIZE: u32 = 150;

    /// The most cells on a sheet.
    pub const MAX_CELLS: usize = crate::error::MAX_CELLS;

    /// An empty sheet that will be about as wide as it is high.
    pub fn new() -> Self {
        Self::default()
    }

    /// Fixes the number of columns, which is at least 1.
    #[must_use]
    pub fn columns(self, columns: usize) -> Self {
        Self { columns: Some(columns.max(1)), ..self }
    }

    /// Adds a picture.
    ///
    /// # Errors
    ///
    /// If the sheet is full.
    pub fn push(&mut self, picture: Picture, caption: impl Display) -> Result<(), PictureError> {
        self.push_cell(Content::Picture(picture), caption)
    }

    /// Adds a cell that says why it has no picture.
    ///
    /// # Errors
    ///
    /// If the sheet is full.
    pub fn push_missing(
        &mut self,
        reason: impl Display,
        caption: impl Display,
    ) -> Result<(), PictureError> {
        self.push_cell(Content::Missing(text::printable(reason)), caption)
    }

    fn push_cell(&mut self, content: Content, caption: impl Display) -> Result<(), PictureError> {
        if self.cells.len() == Self::MAX_CELLS {
            return Err(PictureError::SheetFull);
        }
        self.cells.push((content, text::printable(caption)));
        Ok(())
    }

    /// Lays out the cells, in time and space linear in their pictures and captions.
    pub fn draw(&self) -> Picture {
        let columns = self.columns.unwrap_or_else(|| self.cells.len().isqrt() + 1);
        let mut canvas = Canvas::new();
        let mut top = 0.0;
        for row in self.cells.chunks(columns) {
            let mut caption_height: f64 = 0.0;
            for (column, (content, caption)) in row.iter().enumerate() {
                let [x, y] = [column as f64 * (FRAME + GUTTER) + FRAME / 2.0, top + FRAME / 2.0];
                canvas.reserve([x, y], [FRAME / 2.0; 2]);
                match content {
                    Content::Picture(picture) => {
                        let scale = FRAME / picture.size[0].max(picture.size[1]);
                        canvas.inset(picture, [x, y], scale.min(1.0));
                    }
                    Content::Missing(reason) => {
                        let side = f64::from(Self::CELL_SIZE);
                        let blank = Paint::fill(Color::GRAY.with_white(88));
                        canvas.rounded_box(blank, [x, y], [side; 2]);
                        let (lines, size, height) = typeset(reason, side - GUTTER);
                        canvas.paragraph(
                            Color::INK.with_white(30),
                            [x, y - height / 2.0],
                            size,
                            &lines,
                        );
                    }
                }
                let (lines, size, height) = typeset(caption, FRAME);
                canvas.paragraph(Color::INK, [x, top + FRAME - GUTTER / 2.0], size, &lines);
                caption_height = caption_height.max(height);
            }
            top += FRAME + caption_height + GUTTER;
        }
        canvas.finish()
    }
}

/// The lines, font size and height with which a text fits a square.
fn typeset(text: &str, side: f64) -> (Vec<&str>, f64, f64) {
    let lines = text::wrap(text, side / FONT_SIZE);
    let rows = lines.len() as f64 * LEADING;
    let size = FONT_SIZE.min(side / text::block_width(&lines).max(rows));
    (lines, size, rows * size)
}
