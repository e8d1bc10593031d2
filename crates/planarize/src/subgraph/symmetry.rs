//! Deciding whether a matrix is symmetric up to rounding.
//!
//! Rounding errors are in proportion to the largest entries that went into a computation, not to the
//! entry in which they show. So differences are measured against the largest entry of the matrix.

use super::heaviest::Preference;
use super::matrix::Weight;
use crate::error::PlanarizeError;
use crate::watch::Watch;
use alloc::vec;
use alloc::vec::Vec;

/// The side of the squares in which a matrix is compared with its transpose, to suit the cache.
const TILE: usize = 128;

/// The difference that any pair may have, in machine epsilons. Correlations differ by about 1, and
/// products of large matrices by about 10.
const ROUNDING_EPSILONS: f64 = 64.0;

/// Inverting a matrix magnifies rounding errors by its condition number, and spreads them over most
/// pairs. So if at least one pair in this many differs, only half of the digits have to agree.
const WIDESPREAD_DIVISOR: usize = 4;

/// What one pass over the entries off the diagonal finds.
pub(super) struct Survey {
    /// The greatest score of a pair at each vertex.
    pub(super) best_scores: Vec<f64>,
    /// The greatest difference between an entry and its mirror image. A NaN counts as infinite.
    pub(super) asymmetry: f64,
    /// The greatest finite magnitude of an entry above the diagonal.
    largest: f64,
    unequal_pairs: usize,
}

impl Survey {
    /// Fails at the first pair, row by row, that has a NaN or differs by more than rounding.
    pub(super) fn new<T: Weight>(
        rows: &[&[T]],
        preference: Preference,
        watch: &mut Watch<'_>,
    ) -> Result<Self, PlanarizeError> {
        let side = rows.len();
        let best_scores = vec![f64::NEG_INFINITY; side];
        let mut survey = Self { best_scores, asymmetry: 0.0, largest: 0.0, unequal_pairs: 0 };
        for top in (0..side).step_by(TILE) {
            for left in (top..side).step_by(TILE) {
                watch.spend(TILE * TILE)?;
                survey.add_tile(rows, [top, left], preference);
            }
        }
        let is_widespread =
            WIDESPREAD_DIVISOR * survey.unequal_pairs >= side * side.saturating_sub(1) / 2;
        let relative =
            if is_widespread { T::SQRT_EPSILON } else { ROUNDING_EPSILONS * T::MACHINE_EPSILON };
        let tolerance = relative * survey.largest;
        if survey.asymmetry > tolerance {
            check_pairs(rows, tolerance, watch)?;
        }
        Ok(survey)
    }

    fn add_tile<T: Weight>(
        &mut self,
        rows: &[&[T]],
        [top, left]: [usize; 2],
        preference: Preference,
    ) {
        // Unlike `f64::max`, this compiles to one instruction.
        let greater = |a: f64, b: f64| if a > b { a } else { b };
        for (row, entries) in rows.iter().enumerate().skip(top).take(TILE) {
            let (mut best, mut largest) = (self.best_scores[row], self.largest);
            for column in left.max(row + 1)..rows.len().min(left + TILE) {
                let (upper, lower): (f64, f64) = (entries[column].into(), rows[column][row].into());
                if upper != lower {
                    self.unequal_pairs += 1;
                    let difference = (upper - lower).abs();
                    self.asymmetry = if difference.is_nan() {
                        f64::INFINITY
                    } else {
                        greater(difference, self.asymmetry)
                    };
                }
                if upper.abs() > largest && upper.is_finite() {
                    largest = upper.abs();
                }
                let score = preference.score(upper);
                best = greater(score, best);
                self.best_scores[column] = greater(score, self.best_scores[column]);
            }
            (self.best_scores[row], self.largest) = (best, largest);
        }
    }
}

fn check_pairs<T: Weight>(
    rows: &[&[T]],
    tolerance: f64,
    watch: &mut Watch<'_>,
) -> Result<(), PlanarizeError> {
    for (row, entries) in rows.iter().enumerate() {
        watch.spend(rows.len() - row)?;
        for column in row + 1..rows.len() {
            let (upper, lower): (f64, f64) = (entries[column].into(), rows[column][row].into());
            if upper.is_nan() {
                return Err(PlanarizeError::NanEntry { row, column });
            } else if lower.is_nan() {
                return Err(PlanarizeError::NanEntry { row: column, column: row });
            } else if upper != lower && (upper - lower).abs() > tolerance {
                return Err(PlanarizeError::NotSymmetric { row, column });
            }
        }
    }
    Ok(())
}
