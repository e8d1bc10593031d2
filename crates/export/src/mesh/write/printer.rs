//! A buffer that prints numbers quickly.

use super::scale::DecimalScale;
use orthohedra_geometry::{Polyhedron, VertexId};
use std::io::{self, Write};

/// Lines on their way to a writer.
pub(super) struct Printer<'a> {
    out: &'a mut dyn Write,
    text: Vec<u8>,
    scale: DecimalScale,
}

impl<'a> Printer<'a> {
    const CHUNK: usize = 1 << 16;

    pub(super) fn new(out: &'a mut dyn Write, scale: DecimalScale) -> Self {
        Self { out, text: Vec::new(), scale }
    }

    #[inline]
    pub(super) fn text(&mut self, text: &str) -> &mut Self {
        self.text.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    pub(super) fn number(&mut self, number: usize) -> &mut Self {
        self.text(itoa::Buffer::new().format(number))
    }

    #[inline]
    pub(super) fn coordinate(&mut self, coordinate: i32) -> &mut Self {
        self.scale.print(coordinate, &mut self.text);
        self
    }

    #[inline]
    pub(super) fn end_line(&mut self) -> io::Result<()> {
        self.text.push(b'\n');
        if self.text.len() >= Self::CHUNK {
            self.out.write_all(&self.text)?;
            self.text.clear();
        }
        Ok(())
    }

    pub(super) fn finish(self) -> io::Result<()> {
        self.out.write_all(&self.text)
    }

    #[inline]
    pub(super) fn points(&mut self, prefix: &str, polyhedron: &Polyhedron) -> io::Result<()> {
        polyhedron.points().iter().try_for_each(|&[x, y, z]| {
            self.text(prefix).coordinate(x).text(" ").coordinate(y).text(" ").coordinate(z);
            self.end_line()
        })
    }

    #[inline]
    pub(super) fn corners(&mut self, corners: &[VertexId], first_number: usize) -> &mut Self {
        corners.iter().fold(self, |line, v| line.text(" ").number(v.index() + first_number))
    }
}
