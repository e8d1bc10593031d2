//! A polyhedron shaded by axis, with its hidden parts removed.

use super::{Color, Picture, PictureError, View, face_color};
use orthohedra_geometry::Polyhedron;
use orthohedra_geometry::projection::{CoverCurve, FlatPoint, Projection, cover_curves};
use orthohedra_graph::{Axis, Id, VertexId};
use orthohedra_picture::toolkit::canvas::{Bounds, Canvas, Paint, Place, distance};
use orthohedra_picture::toolkit::fit::{Fit, lower_quartile};
use orthohedra_picture::toolkit::labels::{FONT_SIZE, Labeler};
use orthohedra_picture::toolkit::text;
use std::fmt::Display;

/// A picture of a simple orthogonal polyhedron.
///
/// # Examples
///
/// ```
/// use orthohedra_export::picture::SolidFigure;
#[doc = include_str!("../cube.md")]
///
/// let picture = SolidFigure::new(&cube).view("5,3,2".parse()?).labels('a'..).draw()?;
/// let mut svg = Vec::new();
/// picture.write_svg(&mut svg)?;
/// assert!(String::from_utf8(svg)?.contains(">h</text>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct SolidFigure<'a> {
    polyhedron: &'a Polyhedron,
    view: View,
    labels: Vec<String>,
    cover: bool,
    size: Option<u32>,
}

impl<'a> SolidFigure<'a> {
    /// The isometric picture, without labels or cover.
    pub fn new(polyhedron: &'a Polyhedron) -> Self {
        Self { polyhedron, view: View::ISOMETRIC, labels: Vec::new(), cover: false, size: None }
    }

    /// Looks from another direction.
    pub fn view(self, view: View) -> Self {
        Self { view, ..self }
    }

    /// Gives labels in the order of the vertices. Those of visible vertices are shown.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        Self { labels: text::labels(labels, self.polyhedron.points().len()), ..self }
    }

    /// Overlays the cycle cover. That takes a corner polyhedron and a [frontal](View::is_frontal)
    /// view.
    pub fn cover(self, cover: bool) -> Self {
        Self { cover, ..self }
    }

    /// Fixes the longer side of the solid, in CSS pixels. Otherwise it grows with the detail.
    pub fn size(self, size: u32) -> Self {
        Self { size: Some(size), ..self }
    }

    /// Checks the polyhedron and draws it, within the time and space of [`Projection::new`].
    ///
    /// # Errors
    ///
    /// If the polyhedron is not valid, or the cover is asked for where there is none or in a view
    /// that hides it.
    pub fn draw(&self) -> Result<Picture, PictureError> {
        let view = self.view;
        let curves = if self.cover { cover_curves(self.polyhedron)? } else { Vec::new() };
        if self.cover && !view.is_frontal() {
            return Err(PictureError::CoverOutOfSight(view));
        }
        let projection = Projection::new(self.polyhedron, view)?;
        let sides = sides(&projection).map(|ends| ends.map(|end| view.project_flat(end)));
        let spacing = lower_quartile(sides.clone().map(|[from, to]| distance(from, to)));
        let fit = Fit::new(Bounds::around(sides.clone().map(|[from, _]| from)), spacing, self.size);
        let line_width = line_width(sides.clone(), &fit);

        let mut canvas = Canvas::new();
        // Lines and text need a quieter ground.
        let whiter = if self.cover || !self.labels.is_empty() { 35 } else { 0 };
        for axis in Axis::ALL {
            let fill = face_color(axis).with_white(whiter);
            let paint = Paint::fill(fill).outlined(Color::INK, line_width);
            let place = |&corner: &FlatPoint| fit.place(view.project_flat(corner));
            for region in projection.regions().filter(|region| region.axis() == axis) {
                canvas.area(paint, region.loops().map(|corners| corners.iter().map(place)));
            }
        }
        let place = |point: [f64; 3]| fit.place(view.project(point));
        draw_cover(&mut canvas, &curves, place, line_width);
        if !self.labels.is_empty() {
            let edges = sides.map(|ends| ends.map(|end| fit.place(end)));
            let cover = curves.iter().flat_map(|curve| curve.points().windows(2));
            let lines = edges.chain(cover.map(|ends| [place(ends[0]), place(ends[1])]));
            self.draw_labels(&mut canvas, &projection, &fit, lines);
        }
        Ok(canvas.finish())
    }

    fn draw_labels(
        &self,
        canvas: &mut Canvas,
        projection: &Projection,
        fit: &Fit,
        lines: impl Iterator<Item = [Place; 2]>,
    ) {
        let place = |v| fit.place(self.view.project(self.polyhedron.point(v).map(f64::from)));
        let shown = VertexId::range(self.labels.len()).filter(|&v| projection.is_visible(v));
        let detail = (1.3 * fit.detail()).min(1.0);
        let radius = 2.6 * detail;
        let mut labeler = Labeler::new(shown.clone().map(place), FONT_SIZE * detail, radius);
        lines.for_each(|[from, to]| labeler.avoid_line(from, to));
        shown.clone().for_each(|v| canvas.circle(Paint::fill(Color::INK), place(v), radius));
        shown.for_each(|v| labeler.label(canvas, place(v), &self.labels[v.index()]));
    }
}

fn sides(projection: &Projection) -> impl Iterator<Item = [FlatPoint; 2]> + Clone {
    let loops = projection.regions().flat_map(|region| region.loops());
    loops.flat_map(|corners| {
        corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
    })
}

/// Lines thin out so that they never take more than a small share of the picture's area.
fn line_width(sides: impl Iterator<Item = [[f64; 2]; 2]>, fit: &Fit) -> f64 {
    let (mut length, mut twice_area) = (0.0, 0.0);
    for [from, to] in sides.map(|ends| ends.map(|end| fit.place(end))) {
        length += distance(from, to);
        twice_area += from[0] * to[1] - from[1] * to[0];
    }
    (0.09 * twice_area.abs() / length).clamp(0.01, 1.6)
}

fn draw_cover(
    canvas: &mut Canvas,
    curves: &[CoverCurve],
    place: impl Fn([f64; 3]) -> Place,
    line_width: f64,
) {
    for curve in curves {
        let points = curve.points().iter().map(|&point| place(point));
        canvas.line(Paint::line(Color::ACCENT, 1.9 * line_width), points);
    }
    let dual_vertex = Paint::fill(Color::WHITE).outlined(Color::ACCENT, 1.4 * line_width);
    for curve in curves {
        canvas.circle(dual_vertex, place(curve.center()), 2.8 * line_width);
    }
}
