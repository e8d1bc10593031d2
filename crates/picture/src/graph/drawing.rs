//! Painting a graph figure: polygons, then edges, arrowheads, vertices and labels.

use super::clearance::is_clear;
use super::layout::{self, Routes};
use super::{GraphFigure, Style};
use crate::toolkit::canvas::{Bounds, Canvas, Paint, Place};
use crate::toolkit::fit::Fit;
use crate::toolkit::labels::{FONT_SIZE, Labeler};
use crate::toolkit::text;
use crate::{Color, Picture, PictureError};

/// The widest label that goes inside a vertex, in units of its font size.
const INNER_LABEL: f64 = 2.0;

/// Where the vertices are on the page, and how large.
struct Discs {
    places: Vec<Place>,
    radius: f64,
    detail: f64,
    /// The width of the widest label, if the labels go inside.
    inner_width: Option<f64>,
}

impl GraphFigure<'_> {
    /// Draws the graph. O((n + m) log (n + m)) time and O(n + m) space.
    ///
    /// # Errors
    ///
    /// If there is not one point for each vertex, or the figure names a vertex or an edge that the
    /// graph lacks.
    pub fn draw(&self) -> Result<Picture, PictureError> {
        self.error.clone().map_or_else(|| Ok(draw(self)), Err)
    }

    /// Whether no edge passes under a vertex, and no crowding makes the labels small. O(nm).
    pub fn is_legible(&self) -> bool {
        self.error.is_none() && {
            let Discs { places, radius, detail, .. } = discs(self);
            let least_detail = if self.labels.is_empty() { 0.3 } else { 0.75 };
            detail >= least_detail && is_clear(self.graph, &places, radius + 2.0 * detail)
        }
    }
}

fn discs(figure: &GraphFigure) -> Discs {
    let bounds = Bounds::around(figure.points.iter().copied());
    let fit = Fit::new(bounds, layout::spacing(&figure.points), figure.size);
    let places: Vec<Place> = figure.points.iter().map(|&point| fit.place(point)).collect();
    let widest = figure.labels.iter().map(|label| text::width(label)).reduce(f64::max);
    let inner_width = widest.filter(|&width| width <= INNER_LABEL);
    let detail = fit.detail();
    let radius = detail * if inner_width.is_some() { 12.0 } else { 5.5 };
    Discs { places, radius, detail, inner_width }
}

/// Draws a figure whose ids are all known.
fn draw(figure: &GraphFigure) -> Picture {
    let Discs { places, radius, detail, inner_width } = discs(figure);
    let routes = Routes::new(figure.graph, &places, radius);

    let mut canvas = Canvas::new();
    for (corners, color) in &figure.polygons {
        canvas.area(Paint::fill(*color), [corners.iter().map(|corner| places[corner.index()])]);
    }
    draw_edges(&mut canvas, figure, &routes, radius, detail);
    for (&place, style) in places.iter().zip(figure.vertices.values()) {
        let outline = detail * if style.is_marked && style.color.is_some() { 3.2 } else { 1.3 };
        canvas.circle(Paint::fill(fill(style)).outlined(Color::INK, outline), place, radius);
    }
    let labels = figure.labels.iter().zip(&places);
    if let Some(width) = inner_width {
        let size = detail * (19.0 / width).min(12.5);
        for ((label, &place), style) in labels.zip(figure.vertices.values()) {
            canvas.text(Paint::fill(fill(style).contrast()), place, size, label);
        }
    } else if !figure.labels.is_empty() {
        let mut labeler = Labeler::new(places.iter().copied(), FONT_SIZE * detail, radius);
        for edge in figure.edges.ids() {
            routes.path(edge).windows(2).for_each(|leg| labeler.avoid_line(leg[0], leg[1]));
        }
        labels.for_each(|(label, &place)| labeler.label(&mut canvas, place, label));
    }
    canvas.finish()
}

fn fill(style: &Style) -> Color {
    style.color.unwrap_or(if style.is_marked { Color::ACCENT } else { Color::WHITE })
}

fn draw_edges(
    canvas: &mut Canvas,
    figure: &GraphFigure,
    routes: &Routes,
    radius: f64,
    detail: f64,
) {
    let has_marks = figure.edges.values().iter().any(|style| style.is_marked);
    let plain = if has_marks { Color::GRAY } else { Color::INK };
    // Lines shrink more slowly than vertices, or a crowded graph would fade away.
    let pen = |style: Style| match style {
        Style { is_marked: true, color } => (color.unwrap_or(Color::ACCENT), 3.6 * detail.sqrt()),
        Style { color: Some(color), .. } => (color, 1.8 * detail.sqrt()),
        Style { color: None, .. } => (plain, 1.3 * detail.sqrt()),
    };
    let mut edges: Vec<_> = figure.edges.iter().collect();
    edges.sort_by_key(|(_, style)| (style.is_marked, style.color));
    for (edge, &style) in edges {
        let (color, width) = pen(style);
        canvas.line(Paint::line(color, width), routes.path(edge));
    }
    for &dart in &figure.arrows {
        let (color, width) = pen(figure.edges[dart.edge()]);
        let mut from_head = routes.path(dart.edge());
        if dart.is_forward() {
            from_head.reverse();
        }
        let (start, length) = (radius + detail, 6.0 * detail + 2.4 * width);
        let [Some(tip), Some(base)] = [start, start + length].map(|r| layout::exit(&from_head, r))
        else {
            continue;
        };
        let barb =
            |side: f64| [base[0] + side * (tip[1] - base[1]), base[1] - side * (tip[0] - base[0])];
        canvas.area(Paint::fill(color), [[tip, barb(0.4), barb(-0.4)]]);
    }
}
