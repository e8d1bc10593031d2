//! Painting a box figure: containers, then edges, arrowheads, boxes and texts.

use super::figure::{BoxFigure, Step};
use super::frame::Lettering;
use super::style::{Arrowhead, Stroke};
use crate::toolkit::canvas::{Canvas, LEADING, Paint, Place, distance};
use crate::{Color, Picture, VertexId};

const PEN: f64 = 1.2;

impl BoxFigure<'_> {
    /// Draws one unit as one CSS pixel. For a drawing of size n it takes O(n log n) time at most.
    pub fn draw(&self) -> Picture {
        let mut canvas = Canvas::new();
        let edges = || {
            let all = self.routes.ids().map(|edge| (edge, self.edge_style(edge)));
            all.filter(|(_, style)| style.stroke != Stroke::Invisible)
        };
        let is_visible = |&vertex: &VertexId| self.vertex_style(vertex).stroke != Stroke::Invisible;
        let draw_box = |canvas: &mut Canvas, vertex| {
            let [fill, line, _] = self.colors(vertex);
            let paint = Paint::fill(fill).outlined(line, None);
            let dashes = self.vertex_style(vertex).stroke.dashes();
            canvas.area(paint.dashed(dashes), [self.boxes[vertex].corners()]);
        };
        let entered = |step| if let Step::Enter(container) = step { Some(container) } else { None };
        for container in self.steps().into_iter().filter_map(entered).filter(is_visible) {
            draw_box(&mut canvas, container);
        }
        for (edge, style) in edges() {
            let paint = Paint::line(style.line.unwrap_or(Color::INK), None);
            canvas.line(paint.dashed(style.stroke.dashes()), self.shaft(edge));
        }
        for (edge, style) in edges() {
            for (shape, ends) in self.placed_heads(edge).into_iter().flatten() {
                draw_arrowhead(&mut canvas, shape, ends, style.line.unwrap_or(Color::INK));
            }
        }
        for vertex in self.boxes.ids().filter(is_visible).filter(|&it| !self.is_container(it)) {
            draw_box(&mut canvas, vertex);
        }
        for vertex in self.boxes.ids().filter(is_visible) {
            draw_text(&mut canvas, self.lettering(vertex), self.colors(vertex)[2]);
        }
        for (edge, style) in edges() {
            if let Some(label) = self.edge_lettering(edge) {
                draw_text(&mut canvas, label, style.text.unwrap_or(Color::INK));
            }
        }
        Picture { pen: Some(PEN), ..canvas.finish() }
    }
}

fn draw_text(canvas: &mut Canvas, Lettering { frame, lines, font_size }: Lettering, color: Color) {
    let top = frame.center[1] - lines.len() as f64 * LEADING * font_size / 2.0;
    canvas.paragraph(color, [frame.center[0], top], font_size, &lines);
}

fn draw_arrowhead(canvas: &mut Canvas, shape: Arrowhead, [tip, base]: [Place; 2], color: Color) {
    // A point so far from the base toward the tip, and so far to the side, in lengths of the head.
    let [across, down] = [tip[0] - base[0], tip[1] - base[1]];
    let at = |along: f64, side: f64| {
        [base[0] + along * across + side * down, base[1] + along * down - side * across]
    };
    let (filled, line) = (Paint::fill(color), Paint::line(color, None));
    let hollow = Paint::fill(Color::WHITE).outlined(color, None);
    let triangle = [tip, at(0.0, 0.4), at(0.0, -0.4)];
    let diamond = [tip, at(0.5, 0.3), base, at(0.5, -0.3)];
    let radius = distance(tip, base) / 2.0;
    match shape {
        Arrowhead::HollowTriangle => canvas.area(hollow, [triangle]),
        Arrowhead::Diamond => canvas.area(filled, [diamond]),
        Arrowhead::HollowDiamond => canvas.area(hollow, [diamond]),
        Arrowhead::Circle => canvas.circle(filled, at(0.5, 0.0), radius),
        Arrowhead::HollowCircle => canvas.circle(hollow, at(0.5, 0.0), radius),
        Arrowhead::Open => canvas.line(line, [base, tip, at(0.0, 0.45), tip, at(0.0, -0.45)]),
        Arrowhead::Bar => canvas.line(line, [base, at(0.5, 0.0), at(0.5, 0.6), at(0.5, -0.6)]),
        _ => canvas.area(filled, [triangle]),
    }
}
