//! Writing OBJ and OFF, through a buffer that prints numbers quickly.

use super::scale::DecimalScale;
use super::{COLORS, Triangles, axis_of};
use orthohedra_geometry::{FaceId, Polyhedron, VertexId};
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
    fn points(&mut self, prefix: &str, polyhedron: &Polyhedron) -> io::Result<()> {
        polyhedron.points().iter().try_for_each(|&[x, y, z]| {
            self.text(prefix).coordinate(x).text(" ").coordinate(y).text(" ").coordinate(z);
            self.end_line()
        })
    }

    #[inline]
    fn corners(&mut self, corners: &[VertexId], first_number: usize) -> &mut Self {
        corners.iter().fold(self, |line, v| line.text(" ").number(v.index() + first_number))
    }
}

pub(super) fn write_obj(
    out: &mut dyn Write,
    polyhedron: &Polyhedron,
    triangles: Option<Triangles>,
    scale: DecimalScale,
) -> io::Result<()> {
    let mut printer = Printer::new(out, scale);
    printer.points("v ", polyhedron)?;
    // Without this some viewers shade the edges as if they were rounded.
    printer.text("s off").end_line()?;
    for (face, _) in polyhedron.faces().iter() {
        for polygon in polygons(polyhedron, &triangles, face) {
            printer.text("f").corners(polygon, 1).end_line()?;
        }
    }
    printer.finish()
}

pub(super) fn write_off(
    out: &mut dyn Write,
    polyhedron: &Polyhedron,
    triangles: Option<Triangles>,
    scale: DecimalScale,
) -> io::Result<()> {
    let faces = polyhedron.faces();
    let (count, sides) = match &triangles {
        Some(triangles) => (triangles.items().len(), 3 * triangles.items().len()),
        None => (faces.len(), faces.items().len()),
    };
    let mut printer = Printer::new(out, scale);
    printer.text("OFF\n").number(polyhedron.points().len());
    printer.text(" ").number(count).text(" ").number(sides / 2).end_line()?;
    printer.points("", polyhedron)?;
    let colors = COLORS.map(|[red, green, blue]| format!(" {red} {green} {blue}"));
    for (face, corners) in faces.iter() {
        let color = &colors[axis_of(polyhedron, corners)];
        for polygon in polygons(polyhedron, &triangles, face) {
            printer.number(polygon.len()).corners(polygon, 0).text(color).end_line()?;
        }
    }
    printer.finish()
}

/// The triangles of a face if there are any, and otherwise the face itself.
#[inline]
fn polygons<'a>(
    polyhedron: &'a Polyhedron,
    triangles: &'a Option<Triangles>,
    face: FaceId,
) -> impl Iterator<Item = &'a [VertexId]> {
    match triangles {
        Some(triangles) => triangles[face].as_flattened().chunks(3),
        None => polyhedron.faces()[face].chunks(usize::MAX),
    }
}
