//! The graph of a corner polyhedron on the hexagonal grid, hidden vertex included.

use super::{Color, Picture, PictureError, View};
use orthohedra_geometry::Polyhedron;
use orthohedra_geometry::projection::{FlatPoint, HexagonalDrawing};
use orthohedra_graph::Axis;
use orthohedra_picture::toolkit::canvas::{Bounds, Canvas, Paint, distance};
use orthohedra_picture::toolkit::fit::{Fit, lower_quartile};
use orthohedra_picture::toolkit::labels::{FONT_SIZE, Labeler};
use orthohedra_picture::toolkit::text;
use std::fmt::Display;

/// The grid is left out when its points would lie closer than this many pixels.
const FINEST_GRID: f64 = 7.0;

/// The grid is left out when it has more lines of one slope than this.
const MAX_GRID_LINES: i64 = 1000;

/// A picture of a [`HexagonalDrawing`]: edges take the colour of their axis, and the hidden vertex
/// is a ring.
///
/// # Examples
///
/// ```
/// use orthohedra_export::picture::HexagonalFigure;
#[doc = include_str!("../cube.md")]
///
/// let picture = HexagonalFigure::new(&cube).labels(0..).size(200).draw()?;
/// picture.write_svg(std::io::sink())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct HexagonalFigure<'a> {
    polyhedron: &'a Polyhedron,
    labels: Vec<String>,
    size: Option<u32>,
}

impl<'a> HexagonalFigure<'a> {
    /// The drawing of a corner polyhedron, without labels.
    pub fn new(polyhedron: &'a Polyhedron) -> Self {
        Self { polyhedron, labels: Vec::new(), size: None }
    }

    /// Gives labels in the order of the vertices.
    pub fn labels(self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        Self { labels: text::labels(labels, self.polyhedron.points().len()), ..self }
    }

    /// Fixes the longer side of the drawing, in CSS pixels. Otherwise it grows with the detail.
    pub fn size(self, size: u32) -> Self {
        Self { size: Some(size), ..self }
    }

    /// Checks the polyhedron and draws it. O(n) time and space.
    ///
    /// # Errors
    ///
    /// If it is not a corner polyhedron.
    pub fn draw(&self) -> Result<Picture, PictureError> {
        let drawing = HexagonalDrawing::new(self.polyhedron)?;
        let project = |point| View::ISOMETRIC.project_flat(point);
        let paths = drawing.edges().map(|(ends, axis, bend)| {
            let [from, to] = ends.map(|end| drawing.points()[end.index()]);
            (axis, [Some(from), bend, Some(to)].into_iter().flatten())
        });
        let segments = paths.clone().flat_map(|(_, path)| path.clone().zip(path.skip(1)));
        let corners = paths.clone().flat_map(|(_, path)| path);
        let spacing =
            lower_quartile(segments.clone().map(|(a, b)| distance(project(a), project(b))));
        let fit = Fit::new(Bounds::around(corners.clone().map(project)), spacing, self.size);
        let (place, detail) = (|point| fit.place(project(point)), fit.detail());

        let mut canvas = Canvas::new();
        if distance(place([0, 0]), place([1, 0])) >= FINEST_GRID {
            for ends in grid_lines(corners) {
                canvas.line(Paint::line(Color::GRAY.pale(), 0.7), ends.map(place));
            }
        }
        for axis in Axis::ALL {
            for (_, path) in paths.clone().filter(|path| path.0 == axis) {
                canvas.line(Paint::line(Color::of_axis(axis), 2.8 * detail), path.map(place));
            }
        }
        let (vertices, radius) = (drawing.points().iter().map(|&point| place(point)), 4.0 * detail);
        vertices.clone().for_each(|vertex| canvas.circle(Paint::fill(Color::INK), vertex, radius));
        let ring = Paint::fill(Color::WHITE).outlined(Color::INK, 0.5 * radius);
        canvas.circle(ring, place(drawing.points()[drawing.hidden().index()]), 1.2 * radius);
        if !self.labels.is_empty() {
            let mut labeler = Labeler::new(vertices.clone(), FONT_SIZE * detail, radius);
            segments.for_each(|(from, to)| labeler.avoid_line(place(from), place(to)));
            vertices.zip(&self.labels).for_each(|(at, text)| labeler.label(&mut canvas, at, text));
        }
        Ok(canvas.finish())
    }
}

/// The lines of the grid within the smallest hexagon of the grid around some points.
fn grid_lines(points: impl Iterator<Item = FlatPoint> + Clone) -> Vec<[FlatPoint; 2]> {
    // Each of these three coordinates is constant along one slope, and their sum is zero.
    let spots = points.map(|[u, v]| [u, -v, v - u]);
    let on = |axis: Axis| spots.clone().map(move |spot| spot[axis]);
    let low = Axis::ALL.map(|axis| on(axis).min().unwrap_or(0));
    let high = Axis::ALL.map(|axis| on(axis).max().unwrap_or(0));
    if Axis::ALL.iter().any(|&axis| high[axis] - low[axis] > MAX_GRID_LINES) {
        return Vec::new();
    }
    let line = |axis: Axis, value: i64| {
        let (next, last) = (axis.next(), axis.previous());
        [low[next].max(-value - high[last]), high[next].min(-value - low[last])].map(|along| {
            let mut spot = [-value - along; 3];
            (spot[axis], spot[next]) = (value, along);
            [spot[0], -spot[1]]
        })
    };
    let lines = |axis| (low[axis]..=high[axis]).map(move |value| line(axis, value));
    Axis::ALL.into_iter().flat_map(lines).collect()
}
