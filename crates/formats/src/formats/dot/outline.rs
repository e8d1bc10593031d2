//! The outlines of Graphviz's node shapes: the room that they need, and where an edge meets them.

use super::attributes::{Known, View};
use std::f64::consts::{PI, SQRT_2, TAU};

/// The shape of a node, which Graphviz stretches to fill the node's box.
#[derive(Clone, Copy)]
pub(super) enum Outline {
    Box,
    Ellipse,
    /// A regular polygon. Before it is turned by so many degrees, it has a side at the bottom.
    /// `slant` is the sum of its skew and its distortion, which only count for its size.
    Polygon {
        sides: u32,
        turn: f64,
        slant: f64,
    },
    /// With the x at which the top starts and ends, and the same for the bottom, from −1 to 1.
    Trapezoid {
        top: [f64; 2],
        bottom: [f64; 2],
    },
}

/// An ellipse is treated as a polygon of so many sides, and no polygon has more.
const MOST_SIDES: u32 = 120;

/// Where the short side of Graphviz's trapezium and parallelogram ends.
const SHORT: f64 = 0.59;

/// How much wider those shapes are than a square around the same ellipse.
const TRAPEZOID_STRETCH: f64 = 1.06;

impl Outline {
    pub(super) fn of(node: View) -> Self {
        let turn = node.number(Known::Orientation).unwrap_or(0.0);
        let slant = [Known::Skew, Known::Distortion]
            .iter()
            .filter_map(|&it| node.number(it))
            .map(f64::abs)
            .sum();
        let polygon = |sides, own_turn: f64| match (sides, (own_turn + turn) % 90.0) {
            (0..=2, _) => Self::Ellipse,
            (4, 0.0) if slant == 0.0 => Self::Box,
            _ => Self::Polygon { sides, turn: own_turn + turn, slant },
        };
        match node.text(Known::Shape).unwrap_or("ellipse") {
            "ellipse" | "oval" | "egg" | "circle" | "doublecircle" | "Mcircle" | "point" => {
                Self::Ellipse
            }
            "polygon" => {
                polygon(node.number(Known::Sides).map_or(4, |it| it as u32).min(MOST_SIDES), 0.0)
            }
            "triangle" => polygon(3, 0.0),
            "invtriangle" => polygon(3, 180.0),
            "diamond" | "Mdiamond" => polygon(4, 45.0),
            "pentagon" | "house" | "star" => polygon(5, 0.0),
            "invhouse" => polygon(5, 180.0),
            "hexagon" => polygon(6, 0.0),
            "septagon" => polygon(7, 0.0),
            "octagon" | "doubleoctagon" | "tripleoctagon" => polygon(8, 0.0),
            "trapezium" => Self::Trapezoid { top: [-SHORT, SHORT], bottom: [-1.0, 1.0] },
            "invtrapezium" => Self::Trapezoid { top: [-1.0, 1.0], bottom: [-SHORT, SHORT] },
            "parallelogram" => Self::Trapezoid { top: [-SHORT, 1.0], bottom: [-1.0, SHORT] },
            _ => Self::Box,
        }
    }

    /// The size of the outline that holds a rectangle of text, in a node of at least this height.
    pub(super) fn around(self, [width, height]: [f64; 2], least_height: f64) -> [f64; 2] {
        // A polygon is drawn around the ellipse that holds the text.
        let (widening, stretch) = match self {
            Self::Box => return [width, height],
            Self::Ellipse => (1.0, 1.0),
            Self::Polygon { sides, slant, .. } => {
                (1.0 / (PI / f64::from(sides)).cos(), slant.hypot(1.0) + slant / 2.0)
            }
            Self::Trapezoid { .. } => (SQRT_2, TRAPEZOID_STRETCH),
        };
        let ellipse_height = least_height.max(SQRT_2 * height);
        let share = if height > 0.0 { height / ellipse_height } else { 0.0 };
        [stretch * widening * width / (1.0 - share * share).sqrt(), widening * SQRT_2 * height]
    }

    /// The corners around the origin, with y running down, for a node of twice this size.
    fn corners(self, half: [f64; 2]) -> Vec<[f64; 2]> {
        let regular = |sides: u32, turn: f64| {
            let angle = |at| turn.to_radians() + (f64::from(at) + 0.5) * TAU / f64::from(sides);
            Vec::from_iter((0..sides).map(|at| [-angle(at).sin(), angle(at).cos()]))
        };
        let corners = match self {
            Self::Box => regular(4, 0.0),
            Self::Ellipse => regular(MOST_SIDES, 0.0),
            Self::Polygon { sides, turn, .. } => regular(sides, turn),
            Self::Trapezoid { top, bottom } => {
                vec![[top[0], -1.0], [top[1], -1.0], [bottom[1], 1.0], [bottom[0], 1.0]]
            }
        };
        let reach = [0, 1].map(|axis| corners.iter().map(|it| it[axis].abs()).fold(0.0, f64::max));
        corners.iter().map(|it| [0, 1].map(|axis| it[axis] * half[axis] / reach[axis])).collect()
    }

    /// Continues a path, which ends at the border of a node's box, up to the outline. If it would
    /// miss the outline, it turns towards the centre. The outline has twice the size `half`.
    pub(super) fn extend(self, path: &mut Vec<[f64; 2]>, center: [f64; 2], half: [f64; 2]) {
        let [.., before, end] = path[..] else { return };
        let (along, across) = if before[1] == end[1] { (0, 1) } else { (1, 0) };
        let corners = self.corners(half);
        // The point of the outline that is nearest to `from`, on the line through it along an axis.
        let hit = |from: [f64; 2], along: usize, across: usize| {
            let level = from[across] - center[across];
            let sides = corners.iter().zip(corners.iter().cycle().skip(1));
            let crossings = sides.filter_map(|(one, other)| {
                let share = (level - one[across]) / (other[across] - one[across]);
                (0.0..=1.0)
                    .contains(&share)
                    .then(|| center[along] + one[along] + share * (other[along] - one[along]))
            });
            let distance = |at: &f64| (at - from[along]).abs();
            let mut point = from;
            point[along] = crossings.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
            Some(point)
        };
        path.pop();
        match hit(end, along, across) {
            Some(point) => path.push(point),
            None => {
                let mut bend = end;
                bend[along] = center[along];
                path.extend([bend].into_iter().chain(hit(bend, across, along)));
            }
        }
    }
}
