//! The pictures and the meshes of a polyhedron.

use crate::error::{Error, Result};
use crate::{Advice, Host, Labels, Message, Remark};
use orthohedra::{Class, Realization, VertexId};
use orthohedra_export::mesh::{MeshFormat, WriteOptions, write_mesh};
use orthohedra_export::picture::{HexagonalFigure, Picture, SolidFigure, View, Viewer};
use orthohedra_geometry::projection::Projection;

/// How the picture or the mesh of a polyhedron looks.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Look {
    /// The direction from which the solid is seen. The default is [`View::clearest`].
    pub view: Option<View>,
    /// Whether a picture shows the labels of the visible vertices.
    pub labels: bool,
    /// Whether a picture of a corner polyhedron shows its cycle cover.
    pub overlay: bool,
    /// Whether the picture and the JSON of a corner polyhedron have its hexagonal grid drawing.
    pub hexagonal: bool,
    /// The longer side of the solid in a picture, in CSS pixels.
    pub size: Option<u32>,
    /// The length of one grid step in a mesh.
    pub scale: Option<f64>,
    /// The length of the longest side of a mesh, if there is no `scale`.
    pub fit: Option<f64>,
    /// Whether a mesh keeps each face as one polygon, where its format allows that.
    pub polygons: bool,
}

impl Look {
    fn view(&self, shape: &Realization) -> View {
        self.view.unwrap_or_else(|| View::clearest(shape.polyhedron()))
    }

    /// The number of vertices that the default view hides. It is `None` if another picture is asked
    /// for, or if the shape is a corner polyhedron, which hides only one.
    pub(super) fn vertices_out_of_sight(&self, shape: &Realization) -> Option<usize> {
        if self.view.is_some() || self.hexagonal || shape.class() == Class::Corner {
            return None;
        }
        let projection = Projection::new(shape.polyhedron(), self.view(shape)).ok()?;
        let vertices = (0..shape.polyhedron().points().len() as u32).map(VertexId::new);
        Some(vertices.filter(|&vertex| !projection.is_visible(vertex)).count())
    }

    pub(super) fn draw(
        &self,
        shape: &Realization,
        labels: &Labels,
        cell: Option<u32>,
    ) -> Result<Picture> {
        let labels = self.labels.then(|| labels.iter()).into_iter().flatten();
        let size = cell.or(self.size).into_iter();
        let picture = if self.hexagonal {
            size.fold(
                HexagonalFigure::new(shape.polyhedron()).labels(labels),
                HexagonalFigure::size,
            )
            .draw()
        } else {
            let figure = SolidFigure::new(shape.polyhedron()).labels(labels);
            size.fold(figure.view(self.view(shape)).cover(self.overlay), SolidFigure::size).draw()
        };
        picture.map_err(Error::misuse)
    }

    pub(super) fn write_page(
        &self,
        shape: &Realization,
        labels: &Labels,
        out: &mut Vec<u8>,
    ) -> Result {
        let viewer = Viewer::new(shape.polyhedron()).map_err(Error::misuse)?;
        let viewer = viewer.title(headline(shape)).labels(labels.iter());
        viewer.view(self.view(shape)).cover(self.overlay).write_html(out).map_err(Error::misuse)
    }

    pub(super) fn write_mesh(
        &self,
        shape: &Realization,
        format: MeshFormat,
        host: &mut dyn Host,
        out: &mut Vec<u8>,
    ) -> Result {
        let ([_, sides], mut options) = (shape.polyhedron().bounds(), WriteOptions::default());
        let fitted = self.fit.map(|length| length / f64::from(sides.into_iter().fold(1, i32::max)));
        let step = self.scale.or(fitted).unwrap_or(options.scale);
        (options.scale, options.polygons) = (step, self.polygons);
        write_mesh(out, shape.polyhedron(), format, &options).map_err(Error::misuse)?;
        if matches!(format, MeshFormat::Stl | MeshFormat::ThreeMf) {
            // Four significant digits, and no zeros after them.
            let length =
                |steps: i32| format!("{:.3e}", f64::from(steps) * step).parse().unwrap_or(step);
            let [x, y, z] = sides.map(length);
            let size =
                format!("the model measures {x} x {y} x {z} mm, in steps of {} mm", length(1));
            let has_length = self.scale.or(self.fit).is_some();
            let note = if has_length { size.into() } else { Message::advising(size, Advice::Fit) };
            host.remark(Remark::Note, note);
        }
        Ok(())
    }
}

pub(super) fn headline(shape: &Realization) -> String {
    let kind =
        if shape.class() == Class::Simple { "simple orthogonal" } else { shape.class().name() };
    let (vertices, faces) = (shape.polyhedron().points().len(), shape.polyhedron().faces().len());
    format!("{kind} polyhedron with {vertices} vertices and {faces} faces")
}
