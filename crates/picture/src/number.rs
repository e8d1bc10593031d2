//! Short numbers for SVG, DOT and GraphML.

use std::fmt;

/// Displays with at most three decimals.
#[derive(Clone, Copy)]
pub(crate) struct Number(pub(crate) f64);

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let thousandths = (self.0 * 1000.0).round() as i64;
        let sign = if thousandths < 0 { "-" } else { "" };
        let (whole, part) = (thousandths.unsigned_abs() / 1000, thousandths.unsigned_abs() % 1000);
        match part {
            0 => write!(formatter, "{sign}{whole}"),
            _ if part % 100 == 0 => write!(formatter, "{sign}{whole}.{}", part / 100),
            _ => write!(formatter, "{sign}{whole}.{part:03}"),
        }
    }
}
