//! Choosing how large to draw a figure, and its dots and labels.

use super::canvas::{Bounds, Place};

/// The distance at which two vertices have room for marks of full size.
const ROOMY: f64 = 34.0;

/// The range of the longer side when the figure does not fix it.
const SIDES: [f64; 2] = [360.0, 1200.0];

/// A map from a figure's own coordinates, right and up, to the page.
pub struct Fit {
    bounds: Bounds,
    scale: f64,
    spacing: f64,
}

impl Fit {
    /// `spacing` is the distance between vertices that lie close, and `side` the longer side.
    pub fn new(bounds: Bounds, spacing: f64, side: Option<u32>) -> Self {
        let extent = Some(bounds.longer_side()).filter(|&extent| extent > 0.0).unwrap_or(1.0);
        let roomy = (extent / spacing * ROOMY).clamp(SIDES[0], SIDES[1]);
        Self { bounds, scale: side.map_or(roomy, |side| f64::from(side.max(1))) / extent, spacing }
    }

    pub fn place(&self, [right, up]: [f64; 2]) -> Place {
        [(right - self.bounds.low[0]) * self.scale, (self.bounds.high[1] - up) * self.scale]
    }

    /// The factor by which marks shrink in a crowded figure.
    pub fn detail(&self) -> f64 {
        (self.spacing * self.scale / ROOMY).clamp(0.02, 1.0)
    }
}

/// The length that a quarter of the positive lengths fall short of, or infinity if there are none.
pub fn lower_quartile(lengths: impl Iterator<Item = f64>) -> f64 {
    let mut lengths: Vec<f64> = lengths.filter(|&length| length > 0.0).collect();
    match lengths.len() {
        0 => f64::INFINITY,
        count => *lengths.select_nth_unstable_by(count / 4, f64::total_cmp).1,
    }
}
