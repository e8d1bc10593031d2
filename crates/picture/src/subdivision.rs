//! A subdivision of K5 or K3,3, in the usual drawing of those graphs.

use crate::toolkit::canvas::{Canvas, LEADING, Paint, Place};
use crate::toolkit::text;
use crate::{Axis, Color, Picture};
use std::fmt::Display;

/// A regular pentagon, clockwise from the top.
const PENTAGON: [Place; 5] =
    [[0.0, -280.0], [266.3, -86.5], [164.6, 226.5], [-164.6, 226.5], [-266.3, -86.5]];
const COLUMNS: [Place; 6] =
    [[0.0, 0.0], [0.0, 200.0], [0.0, 400.0], [560.0, 0.0], [560.0, 200.0], [560.0, 400.0]];

/// The inner vertices of a path that are all named.
const MOST_NAMED: usize = 3;

/// A picture of a Kuratowski subdivision. Each path is one line, with its inner vertices on it.
///
/// # Examples
///
/// ```
/// use orthohedra_picture::SubdivisionFigure;
///
/// let figure = SubdivisionFigure::k33(["a", "b", "c"], ["gas", "water", "power"]);
/// figure.path([0, 3], ["meter"]).draw().write_svg(std::io::sink())?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct SubdivisionFigure {
    branch_vertices: Vec<String>,
    /// The ends of each path with inner vertices, lower first, and the text for those.
    paths: Vec<([usize; 2], String)>,
}

impl SubdivisionFigure {
    /// K5 with these labels, on a pentagon.
    pub fn k5(labels: [impl Display; 5]) -> Self {
        Self { branch_vertices: text::labels(labels, 5), paths: Vec::new() }
    }

    /// K3,3 with these labels, in two columns. They count as vertices 0 to 2 and 3 to 5.
    pub fn k33<L: Display>(left: [L; 3], right: [L; 3]) -> Self {
        Self { branch_vertices: text::labels(left.into_iter().chain(right), 6), paths: Vec::new() }
    }

    /// Names the inner vertices of the path from one branch vertex to another. A path between
    /// two branch vertices that are not adjacent in K5 or K3,3 is not drawn.
    pub fn path(
        mut self,
        [from, to]: [usize; 2],
        inner: impl IntoIterator<Item = impl Display>,
    ) -> Self {
        let mut inner = Vec::from_iter(inner.into_iter().map(text::printable));
        if from > to {
            inner.reverse();
        }
        let caption = match &inner[..] {
            [] => return self,
            [first, between @ .., last] if inner.len() > MOST_NAMED => {
                format!("{first}, ({}\u{a0}more), {last}", between.len())
            }
            _ => inner.join(", "),
        };
        self.paths.push(([from.min(to), from.max(to)], caption));
        self
    }

    /// Draws the figure, with a caption that names the graph.
    pub fn draw(&self) -> Picture {
        let is_k5 = self.branch_vertices.len() == 5;
        let places = if is_k5 { &PENTAGON[..] } else { &COLUMNS[..] };
        let pairs = (0..places.len()).flat_map(|high| (0..high).map(move |low| [low, high]));
        let edges = pairs.filter(|&[low, high]| is_k5 || (low < 3 && high >= 3));
        let mut canvas = Canvas::new();
        for ends in edges.clone() {
            canvas.line(Paint::line(Color::INK, 2.0), ends.map(|end| places[end]));
        }
        // No two lines cross there.
        let share = if is_k5 { 0.5 } else { 0.25 };
        for (ends, caption) in
            self.paths.iter().filter(|path| edges.clone().any(|ends| ends == path.0))
        {
            let [from, to] = ends.map(|end| places[end]);
            let place = [0, 1].map(|i| from[i] + share * (to[i] - from[i]));
            tag(
                &mut canvas,
                Paint::fill(Color::WHITE).outlined(Color::GRAY, 1.0),
                Color::INK,
                place,
                11.0,
                caption,
            );
        }
        for (vertex, (label, &place)) in self.branch_vertices.iter().zip(places).enumerate() {
            let color = if is_k5 || vertex < 3 { Color::ACCENT } else { Color::of_axis(Axis::Y) };
            tag(&mut canvas, Paint::fill(color), Color::WHITE, place, 17.0, label);
        }
        let (name, foot) = if is_k5 { ("K5", [0.0, 290.0]) } else { ("K3,3", [280.0, 460.0]) };
        canvas.paragraph(
            Color::INK,
            foot,
            16.0,
            &[&format!("Not planar: a subdivision of {name}")],
        );
        canvas.finish()
    }
}

/// Text in a box that fits it.
fn tag(canvas: &mut Canvas, paint: Paint, color: Color, center: Place, size: f64, text: &str) {
    const ROOM: f64 = 7.5;
    let lines = text::wrap(text, ROOM);
    let height = LEADING * size * lines.len().max(1) as f64;
    let width = (text::block_width(&lines) * size).max(LEADING * size);
    canvas.rounded_box(paint, center, [width + 0.8 * size, height + 0.6 * size]);
    canvas.paragraph(color, [center[0], center[1] - height / 2.0], size, &lines);
}
