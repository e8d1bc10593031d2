//! The orthogonal drawings of the samples.

use anyhow::{Context, Result};
use orthohedra_answers::Answer;
use orthohedra_answers::layout::{Content, Drawing, Options};
use orthohedra_export::picture::Picture;
use orthohedra_formats::{ReadOptions, Reader};
use std::fs::File;
use std::path::Path;

pub(super) fn draw(file: &Path) -> Result<Picture> {
    let mut options = ReadOptions::default();
    options.diagram = true;
    let graph = Reader::new(File::open(file)?, &options)?.next().context("it is empty")??;
    let drawing = Drawing::new(Content::new(&graph)?, &Options::default(), &mut ())?;
    Ok(drawing.picture(None, &mut ())?.0)
}
