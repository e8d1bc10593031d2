//! Putting each label beside its vertex, where it covers least.

use super::canvas::{Bounds, Canvas, Paint, Place, distance};
use super::text;
use crate::Color;
use std::f64::consts::FRAC_1_SQRT_2 as DIAGONAL;

/// The font size of labels that have room.
pub const FONT_SIZE: f64 = 13.0;

/// The ways from a vertex to its label, best first.
const DIRECTIONS: [Place; 8] = [
    [0.0, -1.0],
    [0.0, 1.0],
    [1.0, 0.0],
    [-1.0, 0.0],
    [DIAGONAL, -DIAGONAL],
    [-DIAGONAL, -DIAGONAL],
    [DIAGONAL, DIAGONAL],
    [-DIAGONAL, DIAGONAL],
];

/// The cost of covering a square that holds a line, and one that holds a vertex or a label.
const LINE: u8 = 1;
const MARK: u8 = 6;

/// The most squares along a side of the figure, which bounds the work for a line or a label.
const MAX_SQUARES: f64 = 1024.0;

/// A coarse map of what is on the page.
pub struct Labeler {
    costs: Vec<u8>,
    squares: usize,
    square: f64,
    top_left: Place,
    font_size: f64,
    /// The radius of a vertex.
    radius: f64,
}

impl Labeler {
    pub fn new(vertices: impl Iterator<Item = Place> + Clone, font_size: f64, radius: f64) -> Self {
        let bounds = Bounds::around(vertices.clone());
        let border = 3.0 * font_size + radius;
        let side = bounds.longer_side() + 2.0 * border;
        let square = (font_size / 5.0).max(side / MAX_SQUARES);
        let squares = (side / square) as usize + 1;
        let top_left = bounds.low.map(|low| low - border);
        let costs = vec![0; squares * squares];
        let mut labeler = Self { costs, squares, square, top_left, font_size, radius };
        vertices.for_each(|vertex| labeler.occupy(vertex, [radius; 2], MARK));
        labeler
    }

    pub fn avoid_line(&mut self, from: Place, to: Place) {
        let steps = (distance(from, to) / self.square).ceil().clamp(1.0, 2.0 * MAX_SQUARES);
        for step in 0..=steps as u32 {
            let place = [0, 1].map(|i| from[i] + (to[i] - from[i]) * f64::from(step) / steps);
            self.occupy(place, [0.0; 2], LINE);
        }
    }

    pub fn label(&mut self, canvas: &mut Canvas, vertex: Place, text: &str) {
        if text.is_empty() {
            return;
        }
        let reach = [text::width(text) / 2.0, 0.42].map(|ems| ems * self.font_size);
        let gap = self.radius + 0.3 * self.font_size;
        let beside = |way: Place| [0, 1].map(|i| vertex[i] + way[i] * (gap + reach[i]));
        let cost = |center: &Place| -> u32 {
            self.rows(*center, reach).flat_map(|row| &self.costs[row]).map(|&c| u32::from(c)).sum()
        };
        let center = DIRECTIONS.map(beside).into_iter().min_by_key(cost).unwrap_or(vertex);
        self.occupy(center, reach, MARK);
        let paint = Paint::fill(Color::INK).outlined(Color::WHITE, 0.22 * self.font_size);
        canvas.text(paint, center, self.font_size, text);
    }

    fn occupy(&mut self, center: Place, reach: [f64; 2], cost: u8) {
        for row in self.rows(center, reach) {
            self.costs[row].iter_mut().for_each(|held| *held = cost.max(*held));
        }
    }

    /// The squares under a box, row by row.
    fn rows(
        &self,
        center: Place,
        reach: [f64; 2],
    ) -> impl Iterator<Item = std::ops::RangeInclusive<usize>> + use<> {
        let squares = self.squares;
        let [[left, right], [top, bottom]] = [0, 1].map(|i| {
            let ends = [-reach[i], reach[i]].map(|shift| center[i] + shift - self.top_left[i]);
            ends.map(|end| ((end / self.square) as usize).min(squares - 1))
        });
        (top..=bottom).map(move |row| row * squares + left..=row * squares + right)
    }
}
