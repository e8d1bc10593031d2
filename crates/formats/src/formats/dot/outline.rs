//! The outlines of Graphviz's node shapes: the room that they need, and where an edge meets them.

use super::attributes::{Known, View};
use std::f64::consts::{PI, SQRT_2};

/// The shape of a node, which Graphviz stretches to fill the node's box.
#[derive(Clone, Copy)]
pub(super) enum Outline {
    Box,
    Ellipse,
    Polygon(Polygon),
}

/// A regular polygon with a side at the bottom, which is then slanted and turned.
#[derive(Clone, Copy)]
pub(super) struct Polygon {
    sides: u32,
    /// How far the top is shifted to the right.
    skew: f64,
    /// How much wider the top is than the bottom.
    distortion: f64,
    /// In degrees, counterclockwise.
    turn: f64,
}

/// An ellipse is treated as a polygon of so many sides, and no polygon has more.
const MOST_SIDES: u32 = 120;

/// The greatest skew and distortion that Graphviz takes.
const MOST_SLANT: f64 = 100.0;

/// By this share of half a side, an edge may end nearer to a corner than the diagonal and still run straight.
const STRAIGHT_TOLERANCE: f64 = 0.12;

/// The least length of a slanting end, where there is room for it.
const SLANT_LENGTH: f64 = 12.0;

impl Polygon {
    const fn regular(sides: u32) -> Self {
        Self { sides, skew: 0.0, distortion: 0.0, turn: 0.0 }
    }

    /// The corners of the polygon that starts out inside the unit circle, with y running down.
    fn corners(self) -> impl Iterator<Item = [f64; 2]> + Clone {
        let half_angle = PI / f64::from(self.sides);
        let width = (self.skew.abs() + self.distortion.abs()).hypot(1.0);
        let taper = self.distortion / (SQRT_2 * half_angle.cos());
        let (sine, cosine) = self.turn.to_radians().sin_cos();
        (0..self.sides).map(move |at| {
            let angle = half_angle * f64::from(2 * at + 1);
            let up = -angle.cos();
            let right = angle.sin() * (width + up * taper) + up * self.skew / 2.0;
            [right * cosine - up * sine, -(right * sine + up * cosine)]
        })
    }

    /// How far the corners reach from the centre, along x and along y.
    fn reach(self) -> [f64; 2] {
        [0, 1].map(|axis| self.corners().map(|corner| corner[axis].abs()).fold(0.0, f64::max))
    }
}

impl Outline {
    pub(super) fn of(node: View) -> Self {
        let number = |known| node.number(known).unwrap_or(0.0);
        let slant = |known| number(known).clamp(-MOST_SLANT, MOST_SLANT);
        let shape = node.text(Known::Shape).unwrap_or("ellipse");
        let polygon = match shape.strip_prefix("inv").unwrap_or(shape) {
            "ellipse" | "oval" | "egg" | "circle" | "doublecircle" | "Mcircle" | "point" => {
                return Self::Ellipse;
            }
            "polygon" => Polygon {
                skew: slant(Known::Skew),
                distortion: slant(Known::Distortion),
                ..Polygon::regular(
                    node.number(Known::Sides).map_or(4, |it| it as u32).min(MOST_SIDES),
                )
            },
            "triangle" => Polygon::regular(3),
            "diamond" | "Mdiamond" => Polygon { turn: 45.0, ..Polygon::regular(4) },
            "trapezium" => Polygon { distortion: -0.4, ..Polygon::regular(4) },
            "parallelogram" => Polygon { skew: 0.6, ..Polygon::regular(4) },
            "house" => Polygon { distortion: -0.64, ..Polygon::regular(5) },
            "pentagon" | "star" => Polygon::regular(5),
            "hexagon" => Polygon::regular(6),
            "septagon" => Polygon::regular(7),
            "octagon" | "doubleoctagon" | "tripleoctagon" => Polygon::regular(8),
            _ => return Self::Box,
        };
        let turn = polygon.turn
            + number(Known::Orientation)
            + if shape.starts_with("inv") { 180.0 } else { 0.0 };
        match polygon.sides {
            0..=2 => Self::Ellipse,
            4 if [turn % 90.0, polygon.skew, polygon.distortion] == [0.0; 3] => Self::Box,
            _ => Self::Polygon(Polygon { turn, ..polygon }),
        }
    }

    /// The `width` and `height` that hold a rectangle of text, in a node of at least this height.
    pub(super) fn around(self, [width, height]: [f64; 2], least_height: f64) -> [f64; 2] {
        // A polygon is drawn around the ellipse that holds the text.
        let widening = match self {
            Self::Box => return [width, height],
            Self::Ellipse => 1.0,
            Self::Polygon(polygon) => 1.0 / (PI / f64::from(polygon.sides)).cos(),
        };
        let ellipse_height = least_height.max(SQRT_2 * height);
        let share = if height > 0.0 { height / ellipse_height } else { 0.0 };
        [widening * width / (1.0 - share * share).sqrt(), widening * SQRT_2 * height]
    }

    /// The factors by which a slanted polygon is larger than its `width` and `height`.
    pub(super) fn overhang(self) -> [f64; 2] {
        const ROUNDING: f64 = 1e-9;
        let Self::Polygon(polygon) = self else { return [1.0; 2] };
        polygon.reach().map(|reach| (reach - ROUNDING).max(1.0))
    }

    /// The corners around the origin, for a node of twice this size.
    fn corners(self, half: [f64; 2]) -> Vec<[f64; 2]> {
        let polygon = match self {
            Self::Box => Polygon::regular(4),
            Self::Ellipse => Polygon::regular(MOST_SIDES),
            Self::Polygon(polygon) => polygon,
        };
        let reach = polygon.reach();
        polygon.corners().map(|it| [0, 1].map(|axis| it[axis] * half[axis] / reach[axis])).collect()
    }

    /// Continues a path, which ends at the border of a node's box, up to the outline. The outline has
    /// twice the size `half`.
    ///
    /// Near a corner of the box, a straight continuation would miss or graze the outline, or cross those
    /// from the next side. There the path slants to where the diagonal of the box meets the outline.
    pub(super) fn extend(self, path: &mut Vec<[f64; 2]>, center: [f64; 2], half: [f64; 2]) {
        let [.., before, end] = path[..] else { return };
        let (along, across) = if before[1] == end[1] { (0, 1) } else { (1, 0) };
        let (corners, offset) = (self.corners(half), [0, 1].map(|axis| end[axis] - center[axis]));
        let corner = [0, 1].map(|axis| half[axis].copysign(offset[axis]));
        let diagonal = first_hit(&corners, corner, [0.0; 2]).unwrap_or_default();
        let mut opposite = offset;
        opposite[along] = -offset[along];
        let widest = diagonal[across].abs() + STRAIGHT_TOLERANCE * half[across];
        let straight =
            first_hit(&corners, offset, opposite).filter(|_| offset[across].abs() <= widest);
        path.pop();
        if straight.is_none() {
            // The slant starts early enough to hold an arrowhead, but on the last third of the segment.
            let lacking = SLANT_LENGTH - (offset[along] - diagonal[along]).abs();
            let outward = before[along] - end[along];
            let mut start = end;
            start[along] += lacking.min(outward.abs() / 3.0).max(0.0).copysign(outward);
            path.push(start);
        }
        let tip = straight.unwrap_or(diagonal);
        path.push([0, 1].map(|axis| center[axis] + tip[axis]));
    }
}

/// The first point of a polygon's outline on the way from one point towards another.
fn first_hit(corners: &[[f64; 2]], from: [f64; 2], towards: [f64; 2]) -> Option<[f64; 2]> {
    const ROUNDING: f64 = 1e-9;
    let between = |from: [f64; 2], to: [f64; 2]| [to[0] - from[0], to[1] - from[1]];
    let cross = |one: [f64; 2], other: [f64; 2]| one[0] * other[1] - one[1] * other[0];
    let way = between(from, towards);
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let shares = sides.filter_map(|(&one, &other)| {
        let (side, to_side) = (between(one, other), between(from, one));
        let on_side = cross(to_side, way) / cross(way, side);
        (-ROUNDING..=1.0 + ROUNDING)
            .contains(&on_side)
            .then(|| cross(to_side, side) / cross(way, side))
    });
    let share = shares.min_by(f64::total_cmp)?;
    Some([0, 1].map(|axis| from[axis] + share * way[axis]))
}
